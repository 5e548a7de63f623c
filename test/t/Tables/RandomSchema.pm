# Random tables, foreign keys and rows, in the form that Schema.pm describes.
#
# While a row is made, its "numbers" say which value of its type each key or referring column has.
# Keys are small numbers, so that rows of different tables often have the same one.
package Tables::RandomSchema;

use strict;
use warnings;

use Exporter 'import';
use List::Util qw(all any first min);
use Tables::Dice;
use Tables::Schema;
use Tables::Types;

our @EXPORT = qw(random_schema);

# Some need quotes in SQL, and some are likely to occur in generated SQL.
my @table_names = qw(a b c d e f order Item node r);
my @key_names = qw(id k Key);
my @data_names = qw(x y z name value doc kind select a);

sub add_column
{
	my ($table, $name, $type) = @_;
	my $column = { name => $name, type => $type };

	push @{ $table->{columns} }, $column;
	return $column;
}

sub random_table
{
	my ($name, $usual_type) = @_;
	my $key_length = weighted(15 => 1, 4 => 2, 1 => 3);
	my $table = {
		name => $name,
		namespace => weighted(4 => 'public', 1 => 'other'),
		key => [ (chance(60) ? @key_names : shuffled(@key_names))[ 0 .. $key_length - 1 ] ],
		has_dropped_column => chance(10) };

	add_column($table, $_, chance(50) ? $usual_type : random_key_type()) foreach @{ $table->{key} };
	if (chance(25))
	{
		$table->{unique} = add_column($table, 'code', random_key_type())->{name};
	}
	else
	{
		$table->{partitioned} = chance(15);
	}
	return $table;
}

# Pairs of a parent and a child.
sub random_edges
{
	my @tables = @_;
	my @edges;

	if (@tables >= 3 && chance(30))
	{
		# A cycle with two entries, which makes the graph irreducible.
		my ($top, $left, $right) = shuffled(@tables);

		@edges = ([ $top, $left ], [ $top, $right ], [ $left, $right ], [ $right, $left ]);
	}
	else
	{
		@edges = map { [ $tables[ between(0, $_ - 1) ], $tables[$_] ] } grep { chance(90) } 1 .. $#tables;
		push @edges, [ $tables[-1], $tables[0] ] if chance(50);
	}
	foreach (1 .. between(@edges ? 0 : 1, 1 + @tables / 2))
	{
		push @edges, weighted(2 => [ (pick(@tables)) x 2 ], 3 => [ pick(@tables), pick(@tables) ], (@edges ? 1 : 0) => pick(@edges));
	}
	return @edges;
}

# A link's column may be one that the child has already: a part of its key, or of another link.
sub random_link
{
	my ($number, $parent, $child) = @_;
	my @targets = $parent->{unique} && chance(60) ? $parent->{unique} : shuffled(@{ $parent->{key} });
	my %taken;
	my @columns;

	foreach my $target (@targets)
	{
		my $type = type_of($parent, $target);
		my %fits = map { $_ => 1 } referring_types($type);
		my $column = chance(@targets > 1 ? 35 : 10)
		  && pick(grep { $fits{ $_->{type} } && !$taken{ $_->{name} } } @{ $child->{columns} });

		$column ||= add_column($child, (first { !has_column($child, $_) } qw(p q), map { "p$_" } 3 .. 99),
			chance(65) ? $type : pick(referring_types($type)));
		$taken{ $column->{name} } = 1;
		push @columns, $column->{name};
	}
	return {
		name => "fk$number",
		parent => $parent->{name},
		child => $child->{name},
		columns => \@columns,
		targets => \@targets,
		not_valid => chance(12),
		deferred => chance(20),
		indexed => chance(50),
		unchosen => chance(25) };
}

sub has_column
{
	my ($table, $name) = @_;

	return any { $_->{name} eq $name } @{ $table->{columns} };
}

sub set_number
{
	my ($table, $row, $column, $number) = @_;

	$row->{numbers}{$column} = $number;
	$row->{cells}{$column} = defined $number ? key_literal(type_of($table, $column), $number) : undef;
	return;
}

# Rows that have only their keys.  References in acyclic data go to rows of a lower "rank".
sub add_rows
{
	my ($table, $count) = @_;
	my @key = @{ $table->{key} };
	my $range = @key == 1 ? $count + 2 : 4;
	my @codes = shuffled(1 .. $count + 2);
	my %seen;

	$table->{rows} = [];
	while (@{ $table->{rows} } < min($count, $range**@key))
	{
		my @numbers = map { between(1, $range) } @key;
		my $row = { rank => rand };

		next if $seen{"@numbers"}++;
		set_number($table, $row, $_, shift @numbers) foreach @key;
		set_number($table, $row, $table->{unique}, chance(85) ? shift @codes : undef) if $table->{unique};
		push @{ $table->{rows} }, $row;
	}
	return;
}

# Whether a row can refer to another, given the columns that it has already.
sub can_refer
{
	my ($link, $row, $other) = @_;

	return all {
		my ($column, $wanted) = ($link->{columns}[$_], $other->{numbers}{ $link->{targets}[$_] });

		defined $wanted && (!exists $row->{numbers}{$column} || ($row->{numbers}{$column} // 0) == $wanted)
	} 0 .. $#{ $link->{columns} };
}

sub add_references
{
	my ($schema, $link, $acyclic) = @_;
	my ($child, $parent) = map { table_named($schema, $_) } @$link{qw(child parent)};
	my $percent_null = pick(0, 0, 15, 30, 60);

	foreach my $row (@{ $child->{rows} })
	{
		my @possible = grep { can_refer($link, $row, $_) } @{ $parent->{rows} };
		my @earlier = grep { $_->{rank} < $row->{rank} } @possible;
		my $other = chance($percent_null) ? undef : pick($acyclic && (@earlier || $percent_null) ? @earlier : @possible);
		my @open = shuffled(grep { !exists $row->{numbers}{ $link->{columns}[$_] } } 0 .. $#{ $link->{columns} });

		foreach my $i (@open)
		{
			my ($column, $target) = ($link->{columns}[$i], $link->{targets}[$i]);
			my $number = $other ? $other->{numbers}{$target} : $i != $open[0] && chance(60) ? between(1, 4) : undef;

			$number = 60 if $link->{not_valid} && chance(25);
			set_number($child, $row, $column, $number);

			# A key of type char(n) ignores the blank, and a comparison as text would not.
			$row->{cells}{$column} .= ' '
			  if defined $number && is_padded(type_of($parent, $target)) && !is_padded(type_of($child, $column)) && chance(30);
		}
	}
	return;
}

sub add_data
{
	my ($table) = @_;

	foreach my $name ((shuffled(@data_names[ 0 .. pick(2, $#data_names) ]))[ 0 .. between(0, 2) ])
	{
		my $type = add_column($table, $name, random_data_type())->{type};
		my $percent_null = pick(0, 20, 40);

		$_->{cells}{$name} = chance($percent_null) ? undef : random_data($type) foreach @{ $table->{rows} };
	}
	foreach my $column (@{ $table->{columns} })
	{
		$column->{not_null} = chance(75) && all { defined $_->{cells}{ $column->{name} } } @{ $table->{rows} };
	}
	$table->{columns} = [ shuffled(@{ $table->{columns} }) ] if chance(30);
	return;
}

# Deletes some rows that only deferred links refer to.  Those dangle then, though their constraints are valid.
sub delete_parents
{
	my ($schema) = @_;
	my (@parents, %needed);

	foreach my $link (@{ $schema->{links} })
	{
		my @rows = map { referred_row($schema, $link, $_) // () } @{ table_named($schema, $link->{child})->{rows} };

		push @parents, @rows;
		@needed{@rows} = () unless $link->{deferred};
	}
	$_->{deleted} = chance(25) foreach grep { !exists $needed{$_} } @parents;
	return;
}

sub random_schema
{
	my $usual_type = chance(50) ? 'int' : random_key_type();
	my $count = weighted(3 => 1, 4 => 2, 5 => 3, 4 => 4, 2 => 5, 2 => 6);
	my @tables = map { random_table($_, $usual_type) } (shuffled(@table_names))[ 0 .. $count - 1 ];
	my $number = 0;
	my @links = map { random_link(++$number, @$_) } random_edges(@tables);
	my $schema = { tables => \@tables, links => \@links, analyzed => chance(50), names_links => chance(25) };
	my $acyclic = chance(20);

	add_rows($_, weighted(1 => between(0, 1), 16 => between(3, 8), 3 => between(9, 20))) foreach @tables;
	add_references($schema, $_, $acyclic) foreach @links;
	add_data($_) foreach @tables;
	delete_parents($schema);
	pick(@tables)->{unregistered} = 1 if @tables > 2 && chance(10);
	if (chance(25))
	{
		$_->{hidden} = chance(25) foreach map { @{ $_->{rows} } } grep { chance(70) } @tables;
	}
	delete @$_{qw(numbers rank)} foreach map { @{ $_->{rows} } } @tables;
	return $schema;
}

1;
