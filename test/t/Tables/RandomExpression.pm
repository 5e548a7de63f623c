# Random expressions.  Each is built while it is evaluated, with names and values from the nodes
# that it meets, so most of them select something.
#
# A scope is that of Walk.pm, with the schema too.  $depth is how deeply an expression may yet nest.
package Tables::RandomExpression;

use strict;
use warnings;

use Exporter 'import';
use List::Util qw(any max);
use POSIX 'isfinite';
use Tables::Dice;
use Tables::Expression;
use Tables::Graph;
use Tables::Schema;
use Tables::Values;
use Tables::Walk;

our @EXPORT = qw(random_path random_set random_single random_scalar random_condition random_variable random_lookup nodes_of);

sub nodes_of
{
	return as_nodes(evaluate(@_));
}

# Mostly the first of a few attempts that selects a node from these.
sub fruitful_step
{
	my ($scope, $nodes, $attempt) = @_;
	my $step;

	foreach (1 .. (chance(96) ? 6 : 1))
	{
		$step = $attempt->();
		last if my @found = follow($scope, $step, @$nodes);
	}
	return $step;
}

sub random_test
{
	my ($scope, $axis, $nodes) = @_;
	my $example = pick(map { axis($scope->{graph}, $_, $axis) } @$nodes);
	my $table = pick(registered_tables($scope->{schema}));
	my $name = $axis eq 'attribute' ? pick(@{ $table->{columns} })->{name} : $table->{name};

	$name = $example->{name} if $example && $example->{name} ne '' && chance(90);

	# Of the tests on an upward axis, only node() shows whether it reaches the root.
	return weighted(65 => $name, 24 => '*', ($axis =~ /ancestor|parent/ ? 30 : 10) => 'node()', 1 => pick('text()', 'comment()'));
}

sub axis_step
{
	my ($scope, $nodes, @axes) = @_;
	my $axis = weighted(@axes);

	return { %{ step($axis, random_test($scope, $axis, $nodes)) }, spelt_out => chance(10) };
}

sub group_step
{
	my ($scope, $nodes, $depth) = @_;
	my $repeat = weighted(2 => '*', 3 => '+', 1 => '');
	my @seen = @$nodes;
	my @paths;

	foreach (1 .. ($repeat ? weighted(6 => 1, 3 => 2, 1 => 3) : 2))
	{
		my @steps = random_steps($scope, \@seen, $depth - 1, pick(1, 1, 2), 5);

		push @paths, path('context', @steps);
		push @seen, follow($scope, { paths => [ $paths[-1] ], repeat => '', predicates => [] }, @seen) if $repeat;
	}
	return { paths => \@paths, repeat => $repeat, predicates => [] };
}

sub with_predicate
{
	my ($scope, $step, $nodes, $depth) = @_;
	my @candidates = follow($scope, $step, @$nodes);

	return fruitful_step($scope, $nodes, sub {
		my $predicate = random_condition($scope, pick(@candidates) // $scope->{graph}{root}, $depth - 1);

		return { %$step, predicates => [ @{ $step->{predicates} }, $predicate ] };
	});
}

my @row_axes = (30 => 'child', 14 => 'descendant', 5 => 'descendant-or-self', 18 => 'parent', 14 => 'ancestor',
	5 => 'ancestor-or-self', 3 => 'self', 2 => 'attribute');

# The last step goes to attributes with a chance of $percent_attribute.
sub random_steps
{
	my ($scope, $nodes, $depth, $count, $percent_attribute) = @_;
	my @steps;

	foreach my $i (1 .. $count)
	{
		my $at_root = @$nodes == 1 && $nodes->[0] == $scope->{graph}{root};
		my @axes = $i == $count && chance($percent_attribute) ? (1 => 'attribute') : @row_axes;
		my $step;

		if (chance($at_root ? 65 : 15))
		{
			push @steps, step('descendant-or-self', 'node()');
			$nodes = [ follow($scope, $steps[-1], @$nodes) ];
			@axes = (1 => 'child') if @axes > 2 && chance(85);
		}
		$step = fruitful_step($scope, $nodes,
			$depth > 0 && chance($at_root ? 5 : 22) ? sub { group_step($scope, $nodes, $depth) } : sub { axis_step($scope, $nodes, @axes) });
		$step = with_predicate($scope, $step, $nodes, $depth) while $depth > 0 && chance(@{ $step->{predicates} } ? 12 : 32);
		push @steps, $step;
		$nodes = [ follow($scope, $step, @$nodes) ];
	}
	return @steps;
}

# A path from "root", "context" or an expression.
sub random_path
{
	my ($scope, $context, $depth, $from, $percent_attribute) = @_;
	my $count = $depth >= 2 ? weighted(3 => 1, 5 => 2, 3 => 3, 1 => 4) : weighted(6 => 1, 3 => 2, 1 => 3);

	return path($from, random_steps($scope, [ nodes_of($scope, path($from), $context) ], $depth, $count, $percent_attribute));
}

sub random_variable
{
	my ($scope) = @_;

	return { op => 'variable', name => pick(sort keys %{ $scope->{bindings} }) };
}

# Where a path starts.  At the root, a relative path would be the same as an absolute one.
sub random_origin
{
	my ($scope, $context, $percent_root) = @_;
	my $at_root = $context == $scope->{graph}{root};

	return random_variable($scope) if $scope->{bindings} && chance($at_root ? 90 : 25);
	return chance($at_root ? 90 : $percent_root) ? 'root' : 'context';
}

sub random_set
{
	my ($scope, $context, $depth, $percent_attribute) = @_;
	my $form = $depth > 0 ? weighted(80 => 'path', 10 => 'union', 5 => 'filter', 5 => 'continued') : 'path';

	return random_path($scope, $context, $depth, random_origin($scope, $context, 12), $percent_attribute) if $form eq 'path';

	my @sets = map { random_set($scope, $context, $depth - 1, $percent_attribute) } 1 .. ($form eq 'union' ? 2 : pick(1, 2));
	my $set = @sets == 2 ? binary('|', @sets) : $sets[0];

	if ($form eq 'filter')
	{
		my $example = pick(nodes_of($scope, $set, $context)) // $context;

		$set = { op => 'filter', set => $set, predicates => [ random_condition($scope, $example, $depth - 1) ] };
	}
	return $form eq 'union' || ($form eq 'filter' && chance(50))
	  ? $set
	  : random_path($scope, $context, $depth - 1, $set, $percent_attribute);
}

# Whether no row can have two parents in a table.
sub is_sole_parent
{
	my ($schema, $name) = @_;
	my %links_from;

	return !any { $_->{parent} eq $name && $links_from{ $_->{child} }++ } chosen_links($schema);
}

# A node-set that has at most one node in any context, by the schema.
sub random_single
{
	my ($scope, $context) = @_;
	my $graph = $scope->{graph};
	my $path = path(random_origin($scope, $context, 5));
	my ($node) = nodes_of($scope, $path, $context);
	my $row = pick(grep { $_->{value} !~ /^\(/ } @{ $graph->{elements} });

	if ($node == $graph->{root} && $row)
	{
		$path = path('root', step('descendant', $row->{name}, binary('=', path('context'), literal(string => $row->{value}))));
		$node = $row;
	}
	while (chance($node->{kind} eq 'attribute' ? 40 : 25))
	{
		my $parent = pick(grep { $_ != $graph->{root} && is_sole_parent($scope->{schema}, $_->{name}) } axis($graph, $node, 'parent'))
		  or last;

		push @{ $path->{steps} }, step('parent', $parent->{name});
		$node = $parent;
	}

	my $attribute = pick(axis($graph, $node, 'attribute'));

	push @{ $path->{steps} }, step('attribute', $attribute->{name}) if $attribute && chance(85);
	return $path;
}

sub random_number
{
	my ($scope, $context, $depth) = @_;

	return weighted(
		8 => sub { call('count', random_set($scope, $context, $depth, 15)) },
		3 => sub { call('sum', random_set($scope, $context, $depth, 85)) },
		2 => sub { call(pick(qw(number number floor string-length)), random_single($scope, $context)) },
		1 => sub { binary(pick(qw(+ - * mod)), random_single($scope, $context), literal(number => between(1, 3))) },
		1 => sub { binary(pick(qw(+ -)), map { random_number($scope, $context, 0) } 1, 2) })->();
}

sub random_string
{
	my ($scope, $context) = @_;

	return weighted(
		5 => sub { call(pick(qw(string string name local-name normalize-space)), random_single($scope, $context)) },
		2 => sub { call(pick(qw(string name))) },
		1 => sub { call('concat', random_single($scope, $context), literal(string => '-'), random_single($scope, $context)) })->();
}

sub random_scalar
{
	my ($scope, $context, $depth) = @_;

	return weighted(
		6 => sub { random_number($scope, $context, $depth) },
		2 => sub { random_string($scope, $context) },
		2 => sub { call(pick(qw(boolean not)), random_condition($scope, $context, max($depth - 1, 0))) })->();
}

sub maybe_variable
{
	my ($literal) = @_;

	$literal->{name} = 'v' . between(1, 999_999_999) if chance(20);
	return $literal;
}

# A literal that equals a text, or nearly does: the kind on which a column's own operators and XPath's differ.
sub literal_near
{
	my ($text) = @_;
	my $number = text_to_number($text);

	return literal(boolean => chance(50)) if chance(3);
	if (isfinite($number) && chance(65))
	{
		return literal(number => $text) if $text =~ /^-?[1-9]\d*(\.\d+)?$/ && chance(60);
		return literal(number => number_to_text(double($number + weighted(6 => 0, 1 => 1, 1 => -1, 1 => 0.5))));
	}
	return literal(number => pick(0, 1, 2, 1.5, -1, '3000000000', '100000000000000000000')) if chance(12);
	return literal(string => weighted(16 => $text, 1 => "$text ", 1 => "0$text", 1 => "$text.0", 1 => $text =~ tr/a-zA-Z/A-Za-z/r));
}

sub example_text
{
	my ($scope, $expression, $context) = @_;
	my $value = evaluate($scope, $expression, $context);

	return $value->[0] eq 'nodes' ? (pick(as_nodes($value)) // { value => '1' })->{value} : as_string($value);
}

sub comparison
{
	my ($ordered, @sides) = @_;

	return binary(weighted(8 => '=', 2 => '!=', ($ordered ? 7 : 1) => pick(qw(< <= > >=))), chance(85) ? @sides : reverse @sides);
}

sub comparison_with_literal
{
	my ($scope, $context, $expression) = @_;
	my $literal = literal_near(example_text($scope, $expression, $context));

	return comparison($literal->{type} eq 'number', $expression, maybe_variable($literal));
}

# The rows of a table with a condition on one column or on the key, then perhaps a few steps.  This is the
# shape that indexes serve, and in which a recursion starts from few rows.
sub random_lookup
{
	my ($scope) = @_;
	my $graph = $scope->{graph};
	my $row = pick(@{ $graph->{elements} }) // return path('root');
	my $operand = path('context', chance(85) ? step('attribute', pick(axis($graph, $row, 'attribute'))->{name}) : ());
	my $path = path('root', step('descendant-or-self', 'node()'),
		step('child', $row->{name}, comparison_with_literal($scope, $row, $operand)));

	push @{ $path->{steps} }, random_steps($scope, [ nodes_of($scope, $path, $graph->{root}) ], pick(0, 1), pick(0, 0, 1, 1, 2), 10);
	return $path;
}

sub substring_test
{
	my ($scope, $context) = @_;
	my $single = random_single($scope, $context);
	my ($start) = example_text($scope, $single, $context) =~ /^([ -~]{0,2})/;

	return call(pick(qw(contains starts-with)), $single, maybe_variable(literal(string => $start)));
}

# An expression that is no number, and so can be a predicate.
sub random_condition
{
	my ($scope, $context, $depth) = @_;
	my $set = sub { random_set($scope, $context, $depth, @_) };
	my $single = sub { random_single($scope, $context) };
	my $inner = sub { random_condition($scope, $context, max($depth - 1, 0)) };

	return weighted(
		22 => sub { $set->(15) },
		8 => sub { call('not', $set->(15)) },
		22 => sub { comparison_with_literal($scope, $context, $single->()) },
		14 => sub { comparison_with_literal($scope, $context, $set->(80)) },
		8 => sub { comparison_with_literal($scope, $context, random_number($scope, $context, $depth)) },
		3 => sub { comparison_with_literal($scope, $context, random_string($scope, $context)) },
		8 => sub { comparison(1, $set->(70), chance(50) ? $single->() : $set->(70)) },
		2 => sub { comparison(1, $set->(70), random_scalar($scope, $context, 0)) },
		3 => sub { substring_test($scope, $context) },
		10 => sub { binary(pick(qw(and or)), $inner->(), $inner->()) },
		3 => sub { call('not', $inner->()) },
		($scope->{bindings} ? 15 : 0) => sub { binary('is', chance(50) ? $set->(5) : $single->(), random_variable($scope)) })->();
}

1;
