# A call of xpra in a SELECT, and the same SELECT on the rows that the walk finds.
#
# query    function, settings; and by function:
#            xpath_rel    path, select
#            xpath_table  path, columns
#            match        bindings, conditions, columns
#          filters, which are the SELECT's own conditions
# binding  name, path
# column   name, path, type
# filter   column, op, value
package Tables::Query;

use strict;
use warnings;

use Exporter 'import';
use Tables::Expression;
use Tables::Types;
use Tables::Values;
use Tables::Walk;

our @EXPORT = qw(walked_rows settings_sql query_sql reference_sql);

my $most_bindings = 300;
my @rel_columns = map { { name => $_, type => $_ eq 'id' ? 'bigint' : 'text' } } qw(doc id kind name value);

sub columns_of
{
	my ($query) = @_;

	return @{ $query->{columns} // \@rel_columns };
}

sub rel_rows
{
	my ($value) = @_;

	return [ undef, undef, $value->[0], undef, as_string($value) ] if $value->[0] ne 'nodes';
	return map { [ $_->{doc}, undef, @$_{qw(kind name value)} ] } as_nodes($value);
}

# A string, undef, or an array of strings.
sub cell
{
	my ($scope, $column, $context) = @_;
	my $value = evaluate($scope, $column->{path}, $context);

	return [ $value->[0] eq 'nodes' ? map { $_->{value} } as_nodes($value) : as_string($value) ] if $column->{type} eq 'text[]';
	return $value->[0] eq 'nodes' && !as_node($value) ? undef : as_string($value);
}

sub cells
{
	my ($scope, $query, $context) = @_;

	return [ map { cell($scope, $_, $context) } columns_of($query) ];
}

sub match_rows
{
	my ($graph, $query) = @_;
	my $root = $graph->{root};
	my @scopes = ({ graph => $graph, bindings => {} });

	foreach my $binding (@{ $query->{bindings} })
	{
		@scopes = map {
			my $outer = $_;

			map { { graph => $graph, bindings => { %{ $outer->{bindings} }, $binding->{name} => $_ } } }
			  as_nodes(evaluate($outer, $binding->{path}, $root))
		} @scopes;
		no_answer('too many bindings to walk') if @scopes > $most_bindings;
	}
	foreach my $condition (@{ $query->{conditions} })
	{
		@scopes = grep { as_boolean(evaluate($_, $condition, $root)) } @scopes;
	}
	return map { cells($_, $query, $root) } @scopes;
}

# The rows of the call, before the SELECT filters them.
sub walked_rows
{
	my ($graph, $query) = @_;
	my $scope = { graph => $graph };

	return match_rows($graph, $query) if $query->{function} eq 'match';

	my $value = evaluate($scope, $query->{path}, $graph->{root});

	return $query->{function} eq 'xpath_rel' ? rel_rows($value) : map { cells($scope, $query, $_) } as_nodes($value);
}

sub match_text
{
	my ($query) = @_;

	return join ' ',
	  'for ' . join(', ', map { "\$$_->{name} in " . clause_text($_->{path}) } @{ $query->{bindings} }),
	  (map { 'where ' . clause_text($_) } @{ $query->{conditions} }),
	  'return ' . join(', ', map { clause_text($_->{path}) } columns_of($query));
}

# A keyword after a lone slash or after the sign of a closure would be read as a name.
sub clause_text
{
	my $text = expression_text(@_);

	return $text =~ m{^/$|\)[*+]$} ? "($text)" : $text;
}

sub json_text
{
	my ($type, $value) = @{ $_[0] }{qw(type value)};

	return $value ? 'true' : 'false' if $type eq 'boolean';
	return $type eq 'number' ? $value : '"' . ($value =~ s/(["\\])/\\$1/gr) . '"';
}

sub vars_argument
{
	my ($query) = @_;
	my @variables = grep { ($_->{op} // '') eq 'literal' && $_->{name} } parts_of($query) or return '';

	return ', vars => ' . sql_literal('{' . join(', ', map { qq{"$_->{name}": } . json_text($_) } @variables) . '}');
}

sub call_sql
{
	my ($query) = @_;
	my $vars = vars_argument($query);
	my $alias = 't(' . join(', ', map { "$_->{name} $_->{type}" } columns_of($query)) . ')';

	return "xpra.match('g', " . sql_literal(match_text($query)) . "$vars) AS $alias" if $query->{function} eq 'match';

	my $path = sql_literal(expression_text($query->{path}));

	return "xpath_rel('g', $path$vars)" if $query->{function} eq 'xpath_rel';
	return "xpra.xpath_table('g', $path, ARRAY["
	  . join(', ', map { sql_literal(expression_text($_->{path})) } columns_of($query))
	  . "]$vars) AS $alias";
}

sub select_sql
{
	my ($query, $source) = @_;
	my %type_of = map { $_->{name} => $_->{type} } columns_of($query);
	my $select = $query->{select} // join ', ',
	  map { $_->{type} eq 'text[]' ? "ARRAY(SELECT unnest($_->{name}) ORDER BY 1)" : $_->{name} } columns_of($query);
	my $where = join ' AND ',
	  map { "$_->{column} $_->{op} " . sql_literal($_->{value}) } grep { $type_of{ $_->{column} } } @{ $query->{filters} };

	return "SELECT $select FROM $source" . ($where ? " WHERE $where" : '') . ";\n";
}

sub settings_sql
{
	my ($query) = @_;

	return join '', map { "SET $_;\n" } @{ $query->{settings} };
}

sub query_sql
{
	my ($query) = @_;

	return select_sql($query, call_sql($query));
}

sub cell_sql
{
	my ($cell, $type) = @_;

	return (ref $cell ? 'ARRAY[' . join(', ', map { sql_literal($_) } @$cell) . ']' : sql_literal($cell)) . "::$type";
}

# Leaves it to PostgreSQL to convert, filter and print the walked rows, as it does for the call's.
sub reference_sql
{
	my ($query, @rows) = @_;
	my @columns = columns_of($query);
	my $values = join ', ', map {
		my $row = $_;

		'(' . join(', ', map { cell_sql($row->[$_], $columns[$_]{type}) } 0 .. $#columns) . ')'
	} @rows ? @rows : [];

	return select_sql($query, "(VALUES $values LIMIT ${\ scalar @rows}) AS t(" . join(', ', map { $_->{name} } @columns) . ')');
}

1;
