# Large DTDs fit in the default lock table, on a primary and on its standby.
use strict;
use warnings;

use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;
use XpraTest;

# The test module lowers max_connections, and with it the size of the lock table.
my $node = start_node('primary', allows_streaming => 1);
$node->append_conf('postgresql.conf', "max_connections = 100\nmax_wal_senders = 10\nshared_buffers = 32MB");
$node->restart;
$node->backup('base');
my $standby = PostgreSQL::Test::Cluster->new('standby');
$standby->init_from_backup($node, 'base', has_streaming => 1);
$standby->start;

sql($node, q{
	CREATE FUNCTION dtd(types integer) RETURNS text RETURN (
		SELECT '<!ELEMENT r ANY>' || string_agg(format('<!ELEMENT e%s EMPTY>', i), '') FROM generate_series(2, types) i)});

# Runs statements in one transaction, and counts the exclusive locks on relations that each server
# holds before it commits.
sub locks_of
{
	my ($statements) = @_;
	my $session = $node->background_psql('postgres');
	my $count = q{SELECT count(*) FROM pg_locks WHERE locktype = 'relation' AND mode = 'AccessExclusiveLock'};

	$session->query_safe("BEGIN; $statements");
	sql($node, 'SELECT pg_switch_wal()');
	$node->wait_for_catchup($standby, 'replay', $node->lsn('write'));
	my @counts = map { sql($_, $count) } $node, $standby;
	$session->query_safe('COMMIT');
	$session->quit;
	$node->wait_for_catchup($standby, 'replay', $node->lsn('write'));
	note "locks on the primary and the standby: @counts";
	return @counts;
}

# The standby keeps every lock until the commit, so it has more if the primary lets one go.
sub check_locks
{
	my ($name, $statements, $limit) = @_;
	my ($primary, $replayed) = locks_of($statements);

	cmp_ok($replayed, '>', 0, "$name: the standby has replayed it");
	cmp_ok($replayed, '<=', $primary, "$name: no lock is released early");
	cmp_ok($primary, '<', $limit, "$name: the locks are few");
	return;
}

sub views_of
{
	return sql($standby, "SELECT count(*) FROM pg_views WHERE schemaname = '$_[0]'");
}

check_locks('two DTDs of 9,999 types',
	q{SELECT xpra.register_dtd('a', dtd(9999), 'r'), xpra.register_dtd('b', dtd(9999), 'r');
	SELECT xpra.load('a', 'd', '<r><e9999/></r>')}, 100);
check_locks('altering one and dropping the other',
	q{SELECT xpra.alter_dtd('a', dtd(9999) || '<!ATTLIST r x CDATA "y">', 'r'), xpra.drop_dtd('b')}, 200);
is(sql($standby, q{SELECT xpra.document('a', 'd')}), '<r x="y"><e9999/></r>', 'the standby has the document');

check_locks('a DTD of 1,000 types', q{SELECT xpra.register_dtd('c', dtd(1000), 'r')}, 1100);
check_locks('altering it', q{SELECT xpra.alter_dtd('c', dtd(1000), 'r')}, 2100);
is(views_of('c'), 1000, 'it has all its views');
check_locks('dropping it', q{SELECT xpra.drop_dtd('c')}, 1100);

# Release 1.0 made the views of a DTD of any size.
sql($node, join '', map { "SELECT xpra.create_view('a', 'e' || i) FROM generate_series($_ + 2, $_ + 501) i;" }
	  map { 500 * $_ } 0 .. 4);
my $alter = q{SELECT xpra.alter_dtd('a', dtd(9999) || '<!ATTLIST r x CDATA #IMPLIED>', 'r')};
my $setting;
foreach my $statement (q{SELECT xpra.drop_dtd('a')}, $alter)
{
	my (undef, undef, $error) = $node->psql('postgres', $statement, extra_params => ['--set=VERBOSITY=verbose']);

	like($error, qr/53400: .*too many views.*CALL xpra\.drop_views\('a'\)/s, 'with thousands of views, the error names a way out');
	($setting) = $error =~ /max_locks_per_transaction to (\d+)/;
}

foreach my $server ($standby, $node)
{
	$server->append_conf('postgresql.conf', "max_locks_per_transaction = $setting");
	$server->restart;
}
check_locks('with the setting that it names', $alter, 5100);
is(views_of('a'), 2500, 'the views are kept');

$node->append_conf('postgresql.conf', 'max_locks_per_transaction = 64');
$node->restart;
sql($node, qq{CALL xpra.drop_views('a'); $alter; SELECT xpra.drop_dtd('a')});
$node->wait_for_catchup($standby, 'replay', $node->lsn('write'));
is(sql($standby, 'SELECT count(*) FROM xpra.dtds'), 0, 'after xpra.drop_views, the default setting serves');

$standby->stop;
$node->stop;
done_testing();
