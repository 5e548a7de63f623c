# Stored bindings and the list of names, on a standby, after a restore and on a subscriber.
use strict;
use warnings;

use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;
use XpraTest;

my $node = start_node('primary', allows_streaming => 'logical');
sql(
	$node, q{
	SELECT xpra.create_collection('c');
	SELECT xpra.load('c', 'first', '<a xmlns="urn:a">1</a>');
	SELECT xpra.create_index('c', '/x:a')});
$node->backup('base');
my $standby = PostgreSQL::Test::Cluster->new('standby');
$standby->init_from_backup($node, 'base', has_streaming => 1);
$standby->start;

# One session on the standby, which changes the primary between its statements.
sub on_primary
{
	my ($statement) = @_;
	my $script = PostgreSQL::Test::Utils::tempdir . '/change.sql';

	append_to_file($script, "SET synchronous_commit = remote_apply; $statement");
	return "\\! psql -qX -o /dev/null -d \"@{[ $node->connstr('postgres') ]}\" -f $script";
}

$node->append_conf('postgresql.conf', "synchronous_standby_names = '*'");
$node->reload;
$node->poll_query_until('postgres', q{SELECT sync_state = 'sync' FROM pg_stat_replication})
  or die 'the standby does not stream';
my (undef, $rows, $notices) = $standby->psql(
	'postgres', qq{
	PREPARE total AS SELECT sum(value::int) FROM xpath_rel('c', '/a');
	EXECUTE total;
	@{[ on_primary(q{SELECT xpra.load('c', 'second', '<p:a xmlns:p="urn:a">10</p:a>')}) ]}
	EXECUTE total;
	@{[ on_primary(q{SELECT xpra.set_namespaces('c', '{"": "urn:a", "x": "urn:a"}')}) ]}
	EXECUTE total;});
is($rows, "1\n1\n11", 'a prepared statement on a standby sees new bindings');
like($notices, qr/^[^\n]*NOTICE:  step "a" does not match "p:a"[^\n]*\nHINT[^\n]*$/,
	'and gives one notice of the new spelling');

my $dump = PostgreSQL::Test::Utils::tempdir . '/dump';
sql($node, 'CREATE DATABASE restored');
$node->command_ok([ 'pg_dump', '-Fc', '-f', $dump, 'postgres' ], 'dump');
$node->command_ok([ 'pg_restore', '--exit-on-error', '-d', 'restored', $dump ], 'restore');
is(sql($node, q{SELECT sum(value::int) FROM xpath_rel('c', '/a')}, 'restored'),
	11, 'the bindings are restored');
like(
	sql($node, q{SET enable_seqscan = off; EXPLAIN SELECT FROM xpath_rel('c', '//a[. = "10"]')}, 'restored'),
	qr/_xpra_value/, 'so is the index that follows them');
(undef, undef, $notices) = $node->psql('restored', q{SELECT FROM xpath_rel('c', '/p:a')});
like($notices, qr/step "p:a" does not match "a"/, 'and the list of names');

# The subscriber takes the standby's place as the one that a commit waits for.
$standby->stop;
my $subscriber = start_node('subscriber');
$node->command_ok([ 'pg_dump', '--schema-only', '--schema=c', '-f', $dump, 'postgres' ], 'dump the schema');
$subscriber->command_ok([ 'psql', '-qX', '-v', 'ON_ERROR_STOP=1', '-f', $dump, 'postgres' ], 'copy it');
sql($node, 'SET synchronous_commit = local; CREATE PUBLICATION p FOR TABLES IN SCHEMA c');
my $publisher = $node->connstr;
sql($subscriber, "CREATE SUBSCRIPTION s CONNECTION '$publisher dbname=postgres' PUBLICATION p");
$subscriber->wait_for_subscription_sync($node, 's');
is( sql($subscriber, qq{
	PREPARE total AS SELECT sum(value::int) FROM xpath_rel('c', '/a');
	EXECUTE total;
	@{[ on_primary(q{SELECT xpra.set_namespaces('c', '{}')}) ]}
	EXECUTE total;}),
	"11\n1", 'a prepared statement on a subscriber sees new bindings');

done_testing();
