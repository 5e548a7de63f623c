# The nodes that a schema's rows stand for, and the axes between them.
#
# A node has a number, which is its place in the graph's "nodes", and the kind, doc, name and value
# that xpath_rel gives.  Its parents, children and attributes are lists of numbers.
package Tables::Graph;

use strict;
use warnings;

use Exporter 'import';
use List::Util 'uniq';
use Tables::Schema;
use Tables::Types;

our @EXPORT = qw(graph_of axis reached);

sub add_node
{
	my ($nodes, %fields) = @_;

	push @$nodes, { number => scalar @$nodes, parents => [], children => [], attributes => [], %fields };
	return $nodes->[-1];
}

sub add_row
{
	my ($nodes, $table, $row) = @_;
	my @key = map { [ type_of($table, $_), $row->{cells}{$_} ] } @{ $table->{key} };
	my $element = add_node($nodes, kind => 'element', doc => $table->{name}, name => $table->{name},
		value => @key == 1 ? column_text(@{ $key[0] }) : row_text(@key));

	foreach my $column (@{ $table->{columns} })
	{
		my $literal = $row->{cells}{ $column->{name} } // next;
		my $attribute = add_node($nodes, kind => 'attribute', doc => $table->{name}, name => $column->{name},
			value => column_text($column->{type}, $literal), parents => [ $element->{number} ]);

		push @{ $element->{attributes} }, $attribute->{number};
	}
	return $element;
}

sub graph_of
{
	my ($schema) = @_;
	my (@nodes, @elements, %element_of);
	my $root = add_node(\@nodes, kind => 'document', name => '', value => '');

	foreach my $table (registered_tables($schema))
	{
		push @elements, $element_of{$_} = add_row(\@nodes, $table, $_)
		  foreach grep { !$_->{hidden} && !$_->{deleted} } @{ $table->{rows} };
	}
	foreach my $link (chosen_links($schema))
	{
		foreach my $row (grep { $element_of{$_} } @{ table_named($schema, $link->{child})->{rows} })
		{
			my $parent = $element_of{ referred_row($schema, $link, $row) // '' } or next;

			push @{ $element_of{$row}{parents} }, $parent->{number};
		}
	}
	foreach my $element (@elements)
	{
		$element->{parents} = [ @{ $element->{parents} } ? uniq @{ $element->{parents} } : $root->{number} ];
		push @{ $nodes[$_]{children} }, $element->{number} foreach @{ $element->{parents} };
	}
	return { nodes => \@nodes, root => $root, elements => \@elements };
}

# The nodes at the end of one or more edges from a node.  $edges is "parents" or "children".
sub reached
{
	my ($graph, $node, $edges) = @_;
	my @pending = @{ $node->{$edges} };
	my (%seen, @found);

	while (defined(my $number = shift @pending))
	{
		next if $seen{$number}++;
		push @found, $graph->{nodes}[$number];
		push @pending, @{ $found[-1]{$edges} };
	}
	return @found;
}

my %edges = (child => 'children', parent => 'parents', attribute => 'attributes');

sub walk_axis
{
	my ($graph, $node, $axis) = @_;
	my $is_root = $node == $graph->{root};

	return $node if $axis eq 'self';
	return @{ $graph->{nodes} }[ @{ $node->{ $edges{$axis} } } ] if $edges{$axis};
	return uniq $node, axis($graph, $node, $axis =~ s/-or-self$//r) if $axis =~ /-or-self$/;

	# The root is above every row, even on a cycle that no edge from the root leads to.
	return $is_root ? @{ $graph->{elements} } : reached($graph, $node, 'children') if $axis eq 'descendant';
	return $is_root ? () : uniq reached($graph, $node, 'parents'), $graph->{root} if $axis eq 'ancestor';
	die "unknown axis $axis";
}

sub axis
{
	my ($graph, $node, $axis) = @_;

	return @{ $graph->{axes}{$axis}[ $node->{number} ] //= [ walk_axis($graph, $node, $axis) ] };
}

1;
