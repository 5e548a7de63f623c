# Makes a failing schema and query smaller, by trying one edit at a time.
package Tables::Shrink;

use strict;
use warnings;

use Exporter 'import';
use List::Util 'any';
use Storable 'dclone';
use Tables::Expression;
use Tables::Schema;

our @EXPORT = qw(shrink);

# The functions below return edits, which are closures that change their argument in place.

# Removes one item that $may_go allows, from a list that must keep $least.
sub removals
{
	my ($list, $least, $may_go) = @_;

	return if @$list <= $least;
	return map { my $i = $_; sub { splice @$list, $i, 1 } } grep { !$may_go || $may_go->($list->[$_]) } 0 .. $#$list;
}

sub clearings
{
	my ($hash, @flags) = @_;

	return map { my $flag = $_; sub { delete $hash->{$flag} } } grep { $hash->{$_} } @flags;
}

# Puts one of an expression's operands in its place.
sub hoistings
{
	my ($part) = @_;

	return map { my $inner = $_; sub { %$part = %$inner } } grep { ref } @{ $part->{args} // [] }, @$part{qw(set from)};
}

my %shortest = (steps => 0, predicates => 0, conditions => 0, filters => 0, settings => 0, paths => 1, columns => 1, bindings => 1);

sub query_edits
{
	my ($query) = @_;

	return map {
		my $part = $_;

		(map { removals($part->{$_}, $shortest{$_}) } grep { $part->{$_} } sort keys %shortest), hoistings($part),
		  clearings($part, 'spelt_out', ($part->{op} // '') eq 'literal' ? 'name' : ())
	} parts_of($query);
}

sub table_removal
{
	my ($schema, $table) = @_;

	return unless any { $_ != $table } registered_tables($schema);
	return sub {
		@{ $schema->{tables} } = grep { $_ != $table } @{ $schema->{tables} };
		@{ $schema->{links} } = grep { $_->{parent} ne $table->{name} && $_->{child} ne $table->{name} } @{ $schema->{links} };
	};
}

sub table_edits
{
	my ($schema, $table) = @_;
	my $rows = $table->{rows};
	my %needed = map { $_ => 1 } @{ $table->{key} }, $table->{unique} // (),
	  map { @{ $_->{columns} } } grep { $_->{child} eq $table->{name} } @{ $schema->{links} };
	my $is_referred_to = any { $_->{parent} eq $table->{name} } @{ $schema->{links} };

	return (@$rows > 3 ? (sub { splice @$rows, @$rows / 2 }, sub { splice @$rows, 0, @$rows / 2 }) : ()), removals($rows, 0),
	  removals($table->{columns}, 1, sub { !$needed{ $_[0]{name} } }),
	  clearings($table, qw(partitioned has_dropped_column), $is_referred_to ? () : 'unique'),
	  (map { clearings($_, 'not_null') } @{ $table->{columns} }), map { clearings($_, qw(hidden deleted)) } @$rows;
}

sub edits
{
	my ($schema, $query) = @_;

	return query_edits($query), (map { table_removal($schema, $_) } @{ $schema->{tables} }), removals($schema->{links}, 0),
	  (map { table_edits($schema, $_) } @{ $schema->{tables} }),
	  (map { clearings($_, qw(not_valid deferred indexed)) } @{ $schema->{links} }), clearings($schema, qw(analyzed names_links));
}

# Returns the smallest schema and query that it finds within $seconds for which $still_fails holds.
sub shrink
{
	my ($schema, $query, $still_fails, $seconds) = @_;
	my $deadline = time + $seconds;
	my ($next, $shrank) = (0, 0);

	while (time < $deadline)
	{
		my @copy = @{ dclone([ $schema, $query ]) };
		my $edit = (edits(@copy))[$next];

		if (!$edit)
		{
			last unless $shrank;
			($next, $shrank) = (0, 0);
			next;
		}
		$edit->();
		if ($still_fails->(@copy))
		{
			($schema, $query, $shrank) = (@copy, 1);
		}
		else
		{
			$next++;
		}
	}
	return ($schema, $query);
}

1;
