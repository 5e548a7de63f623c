# What is hard about a schema or a query, so that a run can show that it met such things.
package Tables::Traits;

use strict;
use warnings;

use Exporter 'import';
use List::Util qw(any first pairs uniq);
use Tables::Expression;
use Tables::Graph;
use Tables::Schema;

our @EXPORT = qw(schema_traits query_traits);

# Takes pairs of a name and whether it holds.
sub holding
{
	return map { $_->key } grep { $_->value } pairs @_;
}

# A graph is reducible if merging each type into its only predecessor leaves just the source.
sub is_irreducible_from
{
	my ($source, @links) = @_;
	my %reached = ($source => 1);

	$reached{ $_->{child} } ||= $reached{ $_->{parent} } foreach (@links) x @links;

	my @edges = map { [ @$_{qw(parent child)} ] } grep { $reached{ $_->{parent} } && $_->{child} ne $source } @links;

	while (@edges = grep { $_->[0] ne $_->[1] } @edges)
	{
		my %predecessors;

		$predecessors{ $_->[1] }{ $_->[0] } = 1 foreach @edges;

		my $type = first { keys %{ $predecessors{$_} } == 1 } sort keys %predecessors or return 1;
		my ($into) = keys %{ $predecessors{$type} };

		@edges = map { [ map { $_ eq $type ? $into : $_ } @$_ ] } @edges;
	}
	return 0;
}

sub schema_traits
{
	my ($schema, $graph) = @_;
	my @tables = registered_tables($schema);
	my @links = chosen_links($schema);
	my @rows = map { @{ $_->{rows} } } @tables;
	my @elements = @{ $graph->{elements} };
	my @cyclic = grep { my $row = $_; any { $_ == $row } axis($graph, $row, 'ancestor') } @elements;
	my @rooted = reached($graph, $graph->{root}, 'children');

	return holding(
		'a cycle in the data' => scalar @cyclic,
		'no cycle in the data' => !@cyclic,
		'rows that no edge from the root leads to' => @rooted < @elements,
		'a row with several parents' => (any { @{ $_->{parents} } > 1 } @elements),
		'an irreducible type graph' => (any { is_irreducible_from($_->{name}, @links) } @tables),
		'two links between the same tables' => @links > uniq(map { "$_->{parent} $_->{child}" } @links),
		'a composite link' => (any { @{ $_->{columns} } > 1 } @links),
		'a link to a unique column' => (any { $_->{targets}[0] eq 'code' } @links),
		'a dangling reference' => (any { is_dangling($schema, $_) } @links),
		'a deferred violation' => (any { $_->{deleted} } @rows),
		'hidden rows' => (any { $_->{hidden} } @rows),
		'a partitioned table' => (any { is_partitioned($schema, $_) } @tables),
		'a foreign key that is no link' => @links < @{ $schema->{links} });
}

# Only a query with rows counts.
sub query_traits
{
	my ($query, $expected) = @_;
	my @parts = parts_of($query);
	my $axes = join ' ', map { $_->{axis} // () } @parts;

	return unless @{ $expected->{rows} // [] };
	return holding(
		'rows' => 1,
		"rows from $query->{function}" => 1,
		'rows and a descendant axis' => scalar($axes =~ /descendant/),
		'rows and an ancestor axis' => scalar($axes =~ /ancestor/),
		'rows and a closure' => (any { $_->{repeat} } @parts),
		'rows and a predicate' => (any { @{ $_->{predicates} // [] } } @parts),
		'rows and a WHERE' => scalar @{ $query->{filters} });
}

1;
