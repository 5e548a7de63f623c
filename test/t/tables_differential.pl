# XPath over registered tables gives what a plain walk of their rows gives, on random schemas, rows
# and queries.  A case is a schema with some queries, and follows from the seed and its number.
#
# TABLES_SEED     another seed than 1
# TABLES_CASES    how many cases to run
# TABLES_CASE     the one case to run
# TABLES_REPORTS  how many failures to shrink and print
use strict;
use warnings;

use Tables::Dice;
use Tables::Graph;
use Tables::RandomQuery;
use Tables::RandomSchema;
use Tables::Run;
use Tables::Shrink;
use Tables::Traits;
use Tables::Values;
use Test::More;
use XpraTest;

my $usual_cases = 64;
my $queries_per_case = 16;
my $seconds_to_shrink = 20;

my $seed = $ENV{TABLES_SEED} // 1;
my @cases = $ENV{TABLES_CASE} // (1 .. $ENV{TABLES_CASES} // $usual_cases);
my $reports_left = $ENV{TABLES_REPORTS} // 3;

# The least percentages of cases, and of queries, that must have each trait.
my %least_of_cases = (
	'a cycle in the data' => 30,
	'no cycle in the data' => 10,
	'rows that no edge from the root leads to' => 15,
	'a row with several parents' => 30,
	'an irreducible type graph' => 8,
	'two links between the same tables' => 15,
	'a composite link' => 15,
	'a link to a unique column' => 10,
	'a dangling reference' => 10,
	'a deferred violation' => 5,
	'hidden rows' => 8,
	'a partitioned table' => 8,
	'a foreign key that is no link' => 5);
my %least_of_queries = (
	'rows' => 67,
	'rows from xpath_rel' => 40,
	'rows from xpath_table' => 8,
	'rows from match' => 5,
	'rows and a descendant axis' => 40,
	'rows and an ancestor axis' => 12,
	'rows and a closure' => 8,
	'rows and a predicate' => 25,
	'rows and a WHERE' => 8);

my $node = start_node('tables_differential');

$node->append_conf('postgresql.conf', join "\n", 'restart_after_crash = on', 'jit = off', 'client_min_messages = warning',
	'statement_timeout = ' . ($ENV{SANITIZE} ? '120s' : '20s'));
$node->reload;

sub report
{
	my ($case, $schema, $query, $result) = @_;
	my $still_fails = sub {
		my @attempt = @_;
		my $other = if_answered(sub { (run_queries($node, @attempt))[0] });

		return 0 unless $other && ($other->{fault} // '') eq $result->{fault};
		$result = $other;
		return 1;
	};
	my $note = $still_fails->($schema, $query) ? '' : ', only after the queries before it';

	($schema, $query) = shrink($schema, $query, $still_fails, $seconds_to_shrink) unless $note;
	diag("-- TABLES_SEED=$seed TABLES_CASE=$case: $result->{fault}$note\n" . reproducer($schema, $query, $result));
	return;
}

my (%traits, %faults);
my $queries_run = 0;

foreach my $case (@cases)
{
	seed_dice($seed, $case);

	my $schema = random_schema();
	my $graph = graph_of($schema);
	my @queries = map { random_query($schema, $graph) } 1 .. $queries_per_case;
	my @results = run_queries($node, $schema, @queries);

	$queries_run += @results;
	$traits{$_}++ foreach schema_traits($schema, $graph), map { query_traits($queries[$_], $results[$_]{expected}) } 0 .. $#results;
	foreach my $i (grep { $results[$_]{fault} } 0 .. $#results)
	{
		my $fault = $results[$i]{fault};

		# The same error again is probably the same defect.
		next if $faults{$fault}++ && $fault =~ /^error/;
		report($case, $schema, $queries[$i], $results[$i]) if $reports_left-- > 0;
	}
}

is($queries_run, @cases * $queries_per_case, 'all queries ran');
ok(!%faults, 'all answers are those of the walk') or diag(map { "$faults{$_} times: $_\n" } sort keys %faults);

# A few cases may lack a trait by chance.
if (@cases >= $usual_cases)
{
	cmp_ok(100 * ($traits{$_} // 0) / @cases, '>=', $least_of_cases{$_}, "cases with $_") foreach sort keys %least_of_cases;
	cmp_ok(100 * ($traits{$_} // 0) / $queries_run, '>=', $least_of_queries{$_}, "queries with $_") foreach sort keys %least_of_queries;
}

done_testing();
