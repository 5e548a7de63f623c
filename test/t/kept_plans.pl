# A session's kept plans follow what other sessions commit, on the primary and on a standby.
use strict;
use warnings;

use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;
use XpraTest;

my $primary = start_node('primary', allows_streaming => 1);
$primary->backup('base');
my $standby = PostgreSQL::Test::Cluster->new('standby');
$standby->init_from_backup($primary, 'base', has_streaming => 1);
$standby->start;

# A commit returns when the standby has applied it.
$primary->append_conf('postgresql.conf', "synchronous_standby_names = '*'\nsynchronous_commit = remote_apply");
$primary->reload;
$primary->poll_query_until('postgres', q{SELECT sync_state = 'sync' FROM pg_stat_replication})
  or die 'the standby does not connect';

my $reset = q{
	SET client_min_messages = warning;
	DROP SCHEMA IF EXISTS c, renamed CASCADE;
	DROP ROLE IF EXISTS reader;
	CREATE ROLE reader IN ROLE pg_read_all_data;
	GRANT EXECUTE ON FUNCTION xpath_rel TO PUBLIC;
	SELECT xpra.create_collection('c');
	SELECT xpra.set_namespaces('c', '{"p": "urn:one"}');
	SELECT xpra.load('c', 'd', '<r><a xmlns="urn:one" k="x">one</a><a xmlns="urn:two" k="x">two</a></r>');};

# One for each way in which a plan is kept.
my $queries = q{
	SELECT string_agg(value, ' ') FROM xpath_rel('c', '//p:a[@k = "x"]');
	SELECT string_agg(value, ' ') FROM xpath_rel('c', '//p:a[@k = $k]', '{"k": "x"}');
	EXECUTE by_key('{"k": "x"}');
	SELECT string_agg(a.value, ' ') FROM xpath_rel('c', '/r') AS r, xpath_rel('c', 'p:a', context => r.id) AS a;};
my $runs = 7;

my @changes = (
	[ q{SELECT xpra.load('c', 'e', '<r><q:a xmlns:q="urn:one" k="x">new</q:a></r>')}, 'one new' ],
	[ q{SELECT xpra.set_namespaces('c', '{"p": "urn:two"}')}, 'two' ],
	[ q{SELECT xpra.create_index('c', '//@k')}, 'one' ],
	[ q{SELECT xpra.alter_dtd('c', xpra.collection_dtd('c'))}, 'one' ],
	[
		q{SELECT xpra.drop_collection('c'); SELECT xpra.create_collection('c'); SELECT xpra.set_namespaces('c', '{"p": "u"}');
		SELECT xpra.load('c', 'd', '<r><a xmlns="u" k="x">other</a></r>')}, 'other'
	],
	[ 'ALTER SCHEMA c RENAME TO renamed', 'ERROR:  collection "c" does not exist' ],
	[ 'REVOKE pg_read_all_data FROM reader', 'ERROR:  permission denied for schema c' ],
	[ 'REVOKE EXECUTE ON FUNCTION xpath_rel FROM PUBLIC', 'ERROR:  permission denied for function xpath_rel' ],
	[ 'ALTER TABLE c._xpra_runs ENABLE ROW LEVEL SECURITY', 'ERROR:  collection "c" cannot be used under row-level security' ]);

my $script = PostgreSQL::Test::Utils::tempdir . '/change.sql';

foreach my $node ($primary, $standby)
{
	foreach my $case (@changes)
	{
		my ($change, $expected) = @$case;

		sql($primary, $reset);
		unlink $script;
		append_to_file($script, $change);
		is( outcome(
				$node, join "\n",
				'SET ROLE reader;',
				q{PREPARE by_key(jsonb) AS SELECT string_agg(value, ' ') FROM xpath_rel('c', '//p:a[@k = $k]', $1);},
				$queries x $runs,
				sprintf(q{\! psql -Xq -o /dev/null -f '%s' "%s"}, $script, $primary->connstr('postgres')),
				$queries),
			join("\n", ('one') x (4 * $runs), ($expected) x 4),
			$node->name . ': ' . $change =~ s/\n.*//r);
	}
}

done_testing();
