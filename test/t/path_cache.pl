# The shared cache of path expressions: many backends at once, cancellation, and a server that is
# short of shared memory.
use strict;
use warnings;

use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = PostgreSQL::Test::Cluster->new('path_cache');
$node->init;
$node->start;

# The 100 sources of a complete graph need 800 MB, so the cache keeps evicting.
$node->safe_psql(
	'postgres', q{
	CREATE EXTENSION xpra;
	SELECT xpra.register_dtd('complete', string_agg(format('<!ELEMENT t%s ANY>', i), ''), 't1')
	FROM generate_series(1, 100) AS i;
	SELECT xpra.register_dtd('ring',
		string_agg(format('<!ELEMENT t%s (t%s | t%s)?>', i, i % 30 + 1, (i + 6) % 30 + 1), ''), 't1')
	FROM generate_series(1, 30) AS i;
	CREATE TABLE wanted AS
	SELECT i, expression FROM generate_series(1, 30) AS i,
		xpra.path_expression('ring', 't' || i, 't1');
});

my $count_right = q{
	SELECT count(*) FROM wanted, xpra.path_expression('ring', 't' || i, 't1') AS found
	WHERE found.expression = wanted.expression};

# A wrong answer divides by zero.
my %scripts = (
	read => "SELECT 1 / (($count_right) = 30)::int;",
	evict => q{
		\set i random(1, 100)
		SELECT 1 / (count(*) = 100)::int FROM xpra.cst('complete', 't' || :i, 't1');});

foreach my $preload ('', 'xpra')
{
	my $how = $preload ? 'preloaded' : 'not preloaded';

	# After the restart the clients race to create the cache.
	$node->append_conf('postgresql.conf', "shared_preload_libraries = '$preload'");
	$node->restart;
	$node->pgbench(
		'--no-vacuum --client=8 --transactions=10 --random-seed=1',
		0, [qr{processed: 80/80}], [qr{random seed}],
		"concurrent readers and evictions, $how",
		{ map { ("path_cache_${_}_$preload" => $scripts{$_}) } keys %scripts });
	is( $node->safe_psql(
			'postgres',
			'SELECT hits > 0, misses > entries, bytes <= 32 * 2 ^ 20 FROM xpra.cache_stats'),
		't|t|t',
		"the cache is shared and bounded, $how");
}

# The timeouts fall at different points of a derivation.
my $cancelled = join '', map {
	"SET statement_timeout = $_;
	SELECT count(*) FROM generate_series(1, 100) AS i, xpra.cst('complete', 't' || i, 't1');\n"
} (1 .. 20);
my (undef, $answer, $errors) = $node->psql(
	'postgres',
	"$cancelled RESET statement_timeout; $count_right",
	on_error_stop => 0);
like($errors, qr/statement timeout/, 'derivations are cancelled');
is($answer, 30, 'the same backend then gets the right expressions');

# A lock table that overflows takes the spare shared memory, but for a scrap, until the next restart.
$node->restart;
(undef, undef, $errors) = $node->psql('postgres',
	'SELECT count(pg_advisory_xact_lock(i)) FROM generate_series(1, 1000000) AS i');
like($errors, qr/out of shared memory/, 'the lock table overflows');
is($node->safe_psql('postgres', $count_right), 30, 'expressions are still right');

$node->stop;
done_testing();
