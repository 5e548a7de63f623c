# Runs queries in the server, and compares their rows with the walk's.
package Tables::Run;

use strict;
use warnings;

use Exporter 'import';
use Tables::Graph;
use Tables::Query;
use Tables::Schema;

our @EXPORT = qw(run_queries reproducer);

# Follows each statement whose outcome is needed.  No row begins like it.
my $end_marker = "\\echo '#end' :SQLSTATE :LAST_ERROR_MESSAGE\n";

# For each marker in psql's output, the sorted rows before it or the error.
sub outcomes
{
	my ($output) = @_;
	my (@outcomes, @rows);

	foreach my $line (split /\n/, $output)
	{
		if (my ($state, $message) = $line =~ /^#end (\w{5}) ?(.*)/)
		{
			push @outcomes, $state eq '00000' ? { rows => [ sort @rows ] } : { error => "$state $message" };
			@rows = ();
		}
		else
		{
			push @rows, $line;
		}
	}
	return @outcomes;
}

# Undef if the outcomes agree.  Otherwise a phrase that is the same for failures that look alike.
sub fault_of
{
	my ($expected, $got) = @_;

	return "the test's own query failed" if $expected->{error};
	return 'error ' . $got->{error} =~ s/"[^"]*"/"..."/gr =~ s/(?<=.{6})\d+/N/gr if $got->{error};
	return join('', map { "$_\n" } @{ $expected->{rows} }) eq join('', map { "$_\n" } @{ $got->{rows} }) ? undef : 'wrong rows';
}

# Returns {expected, got, fault} for each query that ran.  After a crash, or if the schema cannot be
# made, the last of them has that fault.
sub run_queries
{
	my ($node, $schema, @queries) = @_;
	my $graph = graph_of($schema);
	my $script = join '', "\\pset null '(null)'\nBEGIN;\n", schema_sql($schema), "\\set ON_ERROR_STOP off\nSAVEPOINT ready;\n",
	  map {
		reference_sql($_, walked_rows($graph, $_)), $end_marker, "ROLLBACK TO ready;\n",
		  settings_sql($_), query_sql($_), $end_marker, "ROLLBACK TO ready;\n"
	  } @queries;
	my ($status, $output, $errors) = $node->psql('postgres', $script);
	my @outcomes = outcomes($output);
	my @results;

	if ($status != 0)
	{
		my $crashed = $errors =~ /connection to server was lost/;

		push @outcomes, { rows => [] } if @outcomes % 2 == 0;
		push @outcomes, { error => $crashed ? 'XX000 the server crashed' : 'in the setup: ' . ($errors =~ /ERROR: +(.*)/)[0] };
		await_recovery($node) if $crashed;
	}
	while (my ($expected, $got) = splice @outcomes, 0, 2)
	{
		push @results, { expected => $expected, got => $got, fault => fault_of($expected, $got) };
	}
	return @results;
}

sub await_recovery
{
	my ($node) = @_;

	$node->poll_query_until('postgres', 'SELECT true') or die 'the server did not recover';
	return;
}

sub outcome_comment
{
	my ($title, $outcome) = @_;

	return "-- $title: ERROR $outcome->{error}\n" if $outcome->{error};
	return "-- $title: ${\ scalar @{ $outcome->{rows} }} rows\n", map { "--   $_\n" } @{ $outcome->{rows} };
}

# A script for psql, in a database that has the extension.
sub reproducer
{
	my ($schema, $query, $result) = @_;

	return join '', "BEGIN;\n", schema_sql($schema), settings_sql($query), query_sql($query),
	  outcome_comment('expected', $result->{expected}), outcome_comment('got', $result->{got}), "ROLLBACK;\n";
}

1;
