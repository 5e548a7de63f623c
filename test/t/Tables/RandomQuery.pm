# Random queries, in the form that Query.pm describes.
package Tables::RandomQuery;

use strict;
use warnings;

use Exporter 'import';
use List::Util qw(all pairs);
use Tables::Dice;
use Tables::Expression;
use Tables::Query;
use Tables::RandomExpression;
use Tables::Values;

our @EXPORT = qw(random_query);

# Longer queries take long to plan, and are hard to read.
my $most_steps = 16;

# The texts that each type of a result's column takes.
my $decimal = qr/^(-?\d+(\.\d+)?(e[-+]?\d\d?)?|NaN|-?Infinity)$/;
my @column_types = (
	int => qr/^-?\d{1,9}$/,
	bigint => qr/^-?\d{1,18}$/,
	numeric => $decimal,
	float8 => $decimal,
	'numeric(9, 0)' => qr/^-?\d{1,8}(\.\d+)?$/,
	date => qr/^\d{4}-\d\d-\d\d$/,
	uuid => qr/^\w{8}(-\w{4}){3}-\w{12}$/,
	boolean => qr/^(true|false)$/);

sub random_settings
{
	my @settings;

	push @settings, 'xpra.plan_seed = ' . between(1, 1_000_000) if chance(65);
	push @settings, 'xpra.enable_rewrites = off' if chance(25);
	push @settings, 'xpra.enable_inlining = off' if chance(25);
	push @settings, 'xpra.descendant_strategy = ' . pick(qw(closure interval)) if chance(10);
	push @settings, pick(qw(enable_seqscan enable_hashjoin enable_nestloop enable_hashagg)) . ' = off' if chance(25);
	return \@settings;
}

sub random_filter
{
	my ($column, @values) = @_;
	my $value = pick(grep { defined } @values) // return;

	return { column => $column, op => weighted(4 => '=', 1 => '<>', 4 => pick(qw(< <= > >=))), value => $value };
}

sub rel_query
{
	my ($scope) = @_;
	my $root = $scope->{graph}{root};
	my $query = {
		function => 'xpath_rel',
		path => weighted(
			5 => sub { random_set($scope, $root, 2, 25) },
			4 => sub { random_lookup($scope) },
			1 => sub { random_scalar($scope, $root, 2) })->(),
		select => weighted(16 => '*', 2 => 'value', 1 => 'doc, name', 1 => 'count(*)'),
		filters => [] };

	if (chance(15))
	{
		my ($column, $place) = @{ pick([ doc => 0 ], [ kind => 2 ], [ name => 3 ], ([ value => 4 ]) x 3) };

		push @{ $query->{filters} }, random_filter($column, map { $_->[$place] } walked_rows($scope->{graph}, $query));
	}
	return $query;
}

sub random_column
{
	my ($scope, $context, $number) = @_;
	my ($type, $path) = weighted(
		5 => sub { text => random_single($scope, $context) },
		3 => sub { 'text[]' => random_set($scope, $context, 1, 50) },
		2 => sub { text => random_scalar($scope, $context, 1) })->();

	return { name => "c$number", type => $type, path => $path };
}

# Adds columns, with types that their values convert to, and filters on them.
sub with_columns
{
	my ($scope, $context, $query) = @_;

	$query->{columns} = [ map { random_column($scope, $context, $_) } 1 .. between(1, 3) ];
	$query->{filters} = [];

	my @rows = walked_rows($scope->{graph}, $query);

	foreach my $i (0 .. $#{ $query->{columns} })
	{
		my $column = $query->{columns}[$i];
		my @values = grep { defined } map { $_->[$i] } @rows;

		next if $column->{type} ne 'text';

		# Only nodes and counts: a computed number is rounded on its way into a numeric column.
		if (($column->{path}{op} eq 'path' || ($column->{path}{name} // '') eq 'count') && @values && chance(75))
		{
			my @fitting = grep { my $pattern = $_->value; all { /$pattern/ } @values } pairs @column_types;

			$column->{type} = pick(map { $_->key } @fitting) // pick(qw(text varchar));
		}
		push @{ $query->{filters} }, random_filter($column->{name}, @values) if chance(35);
	}
	return $query;
}

sub table_query
{
	my ($scope) = @_;
	my $root = $scope->{graph}{root};
	my $path = random_set($scope, $root, pick(1, 1, 2), 8);

	return with_columns($scope, pick(nodes_of($scope, $path, $root)) // $root, { function => 'xpath_table', path => $path });
}

# The scope binds each variable to one of its nodes, as an example.
sub match_query
{
	my ($scope) = @_;
	my $root = $scope->{graph}{root};
	my @bindings;

	foreach my $name ((qw(i j k))[ 0 .. weighted(1 => 0, 6 => 1, 2 => 2) ])
	{
		my $path = random_path($scope, $root, pick(0, 1), @bindings && chance(75) ? random_variable($scope) : 'root', 8);
		my $example = pick(nodes_of($scope, $path, $root)) // $root;

		push @bindings, { name => $name, path => $path };
		$scope = { %$scope, bindings => { %{ $scope->{bindings} // {} }, $name => $example } };
	}
	return with_columns($scope, $root,
		{ function => 'match', bindings => \@bindings, conditions => [ chance(55) ? random_condition($scope, $root, 1) : () ] });
}

sub attempt_query
{
	my ($scope) = @_;
	my $query = weighted(8 => \&rel_query, 2 => \&table_query, 2 => \&match_query)->($scope);

	no_answer('too long') if (grep { $_->{axis} } parts_of($query)) > $most_steps;
	walked_rows($scope->{graph}, $query);
	return { %$query, settings => random_settings() };
}

# A query that the walk can answer.
sub random_query
{
	my ($schema, $graph) = @_;
	my $query;

	$query = if_answered(sub { attempt_query({ schema => $schema, graph => $graph }) }) until $query;
	return $query;
}

1;
