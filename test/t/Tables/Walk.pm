# Evaluates an expression by walking the graph, a node at a time.
#
# A scope has the graph, and the "bindings" of xpra.match's variables to nodes.
package Tables::Walk;

use strict;
use warnings;

use Exporter 'import';
use List::Util qw(all any sum0 uniq);
use POSIX qw(floor fmod isnan);
use Tables::Graph;
use Tables::Values;

our @EXPORT = qw(evaluate follow);

sub passes_test
{
	my ($node, $step) = @_;
	my $test = $step->{test};

	return 1 if $test eq 'node()';
	return $node->{kind} eq ($step->{axis} eq 'attribute' ? 'attribute' : 'element') && ($test eq '*' || $test eq $node->{name});
}

sub holds
{
	my ($scope, $predicate, $node) = @_;

	return $scope->{verdicts}{$predicate}[ $node->{number} ] //= do {
		my $value = value_of($scope, $predicate, $node);

		no_answer('rows have no position') if $value->[0] eq 'number';
		as_boolean($value);
	};
}

sub filtered
{
	my ($scope, $predicates, @nodes) = @_;

	foreach my $predicate (@$predicates)
	{
		@nodes = grep { holds($scope, $predicate, $_) } @nodes;
	}
	return @nodes;
}

sub after_group
{
	my ($scope, $step, @nodes) = @_;
	my @found = $step->{repeat} eq '*' ? @nodes : ();
	my %seen = map { $_->{number} => 1 } @found;

	while (@nodes)
	{
		@nodes = grep { !$seen{ $_->{number} }++ } map { after_steps($scope, $_->{steps}, @nodes) } @{ $step->{paths} };
		push @found, @nodes;
		last unless $step->{repeat};
	}
	return @found;
}

sub after_steps
{
	my ($scope, $steps, @nodes) = @_;

	foreach my $step (@$steps)
	{
		@nodes = filtered($scope, $step->{predicates},
			$step->{paths}
			? after_group($scope, $step, @nodes)
			: grep { passes_test($_, $step) } uniq map { axis($scope->{graph}, $_, $step->{axis}) } @nodes);
	}
	return @nodes;
}

sub path_nodes
{
	my ($scope, $path, $context) = @_;
	my $from = $path->{from};

	return after_steps($scope, $path->{steps},
		ref $from ? as_nodes(value_of($scope, $from, $context)) : $from eq 'root' ? $scope->{graph}{root} : $context);
}

# Small multiples of a quarter add up exactly, so in any order.
sub total
{
	my @numbers = map { text_to_number($_->{value}) } @_;

	no_answer('the sum depends on the order')
	  unless @numbers <= 2 || (any { isnan($_) } @numbers) || all { abs $_ < 2**40 && 4 * $_ == int(4 * $_) } @numbers;
	return double(sum0 @numbers);
}

sub characters
{
	my ($text) = @_;

	utf8::decode($text);
	return length $text;
}

sub name_of
{
	return [ string => (as_node(@_) // { name => '' })->{name} ];
}

my %functions = (
	count => sub { [ number => scalar(my @nodes = as_nodes(@_)) ] },
	sum => sub { [ number => total(as_nodes(@_)) ] },
	name => \&name_of,
	'local-name' => \&name_of,
	string => sub { [ string => as_string(@_) ] },
	number => sub { [ number => as_number(@_) ] },
	boolean => sub { [ boolean => as_boolean(@_) ] },
	not => sub { [ boolean => !as_boolean(@_) ] },
	floor => sub { [ number => floor(as_number(@_)) ] },
	concat => sub { [ string => join '', map { as_string($_) } @_ ] },
	contains => sub { [ boolean => index(as_string($_[0]), as_string($_[1])) >= 0 ] },
	'starts-with' => sub { [ boolean => index(as_string($_[0]), as_string($_[1])) == 0 ] },
	'string-length' => sub { [ number => characters(as_string(@_)) ] },
	'normalize-space' => sub { [ string => join ' ', as_string(@_) =~ /[^ ]+/g ] });

my %operators = (
	'|' => sub { [ nodes => [ uniq map { as_nodes($_) } @_ ] ] },
	is => sub { my %left = map { $_ => 1 } as_nodes($_[0]); [ boolean => any { $left{$_} } as_nodes($_[1]) ] },
	and => sub { [ boolean => all { as_boolean($_) } @_ ] },
	or => sub { [ boolean => any { as_boolean($_) } @_ ] },
	'+' => sub { [ number => double(as_number($_[0]) + as_number($_[1])) ] },
	'-' => sub { [ number => double(as_number($_[0]) - as_number($_[1])) ] },
	'*' => sub { [ number => double(as_number($_[0]) * as_number($_[1])) ] },
	mod => sub { [ number => fmod(as_number($_[0]), as_number($_[1])) ] });

sub value_of
{
	my ($scope, $expression, $context) = @_;
	my ($op, $name, $type) = @$expression{qw(op name type)};

	return [ nodes => [ path_nodes($scope, $expression, $context) ] ] if $op eq 'path';
	return [ nodes => [ filtered($scope, $expression->{predicates}, as_nodes(value_of($scope, $expression->{set}, $context))) ] ]
	  if $op eq 'filter';
	return [ nodes => [ $scope->{bindings}{$name} // no_answer("\$$name is not bound") ] ] if $op eq 'variable';
	return [ $type, $type eq 'number' ? text_to_number($expression->{value}) : $expression->{value} ] if $op eq 'literal';

	my @args = map { value_of($scope, $_, $context) } @{ $expression->{args} };

	return $functions{$name}->(@args ? @args : [ nodes => [$context] ]) if $op eq 'call';
	return $operators{$op} ? $operators{$op}->(@args) : [ boolean => compare($op, @args) ];
}

# The value of an expression at a context node.  The verdicts of predicates are kept during one call.
sub evaluate
{
	my ($scope, $expression, $context) = @_;

	return value_of({%$scope}, $expression, $context);
}

# The nodes that a step leads to from any of these.
sub follow
{
	my ($scope, $step, @nodes) = @_;

	return after_steps({%$scope}, [$step], @nodes);
}

1;
