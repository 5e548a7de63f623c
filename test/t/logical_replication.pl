# A logical subscriber follows loads, and goes on after both sides are upgraded from format 1.
use strict;
use warnings;

use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;
use StoreTest;
use XpraTest;

my $publisher = start_node('publisher', allows_streaming => 'logical');
my $subscriber = start_node('subscriber');
my $directory = PostgreSQL::Test::Utils::tempdir;

$subscriber->append_conf('postgresql.conf', 'wal_retrieve_retry_interval = 100ms');
$subscriber->reload;

sub catch_up
{
	my ($subscription, $database) = @_;

	$subscriber->poll_query_until($database, q{SELECT bool_and(srsubstate IN ('r', 's')) FROM pg_subscription_rel})
	  or die 'the tables are not copied';
	$publisher->wait_for_catchup($subscription);
	return;
}

sql($publisher, add_packed() . 'CREATE PUBLICATION packed FOR TABLE packed, TABLES IN SCHEMA prose, loose');
$publisher->command_ok([ 'pg_dump', '--schema-only', '--no-publications', "--file=$directory/schema", 'postgres' ], 'the schema is dumped');
sql($subscriber, slurp_file("$directory/schema"));
sql($subscriber, "CREATE SUBSCRIPTION packed CONNECTION '@{[ $publisher->connstr ]} dbname=postgres' PUBLICATION packed");
catch_up('packed', 'postgres');
check_packed('copied', $subscriber, 'postgres');

sql($publisher, q{
	UPDATE packed SET document = prose_document(3, 3100) WHERE name = 'large';
	UPDATE packed SET name = 'renamed' WHERE name = 'small';
	SELECT xpra.unload(c, 'small') FROM unnest('{prose, loose}'::text[]) AS c;
	SELECT xpra.load(c, name, document, true) FROM unnest('{prose, loose}'::text[]) AS c, packed});
catch_up('packed', 'postgres');
check_packed('followed', $subscriber, 'postgres');

# One publication lists the tables of a collection, and the other has a whole schema.
restore_in_use($_, 'old', '1.0') foreach $publisher, $subscriber;
sql($publisher, q{
	SELECT 'CREATE PUBLICATION listed FOR TABLE ' || string_agg(format('%I.%I', schemaname, tablename), ', ')
	FROM pg_tables WHERE schemaname = 'The press' \gexec
	CREATE PUBLICATION whole FOR TABLES IN SCHEMA lab}, 'old');
sql($subscriber, "CREATE SUBSCRIPTION old CONNECTION '@{[ $publisher->connstr ]} dbname=old' PUBLICATION listed, whole
	WITH (copy_data = false)", 'old');
catch_up('old', 'old');

is(join(', ', messages($_, 'ALTER EXTENSION xpra UPDATE', 'old') =~ /^WARNING:  subscriptions do not yet follow .*"(.*)"/mg),
	'The press, lab', $_->name . ': the update warns') foreach $subscriber, $publisher;

my $load = q{
	SELECT xpra.load('lab', '%1$s', '<log><note>%1$s <b>!</b></note></log>');
	SELECT xpra.load('The press', '%1$s', '<book><title/><sec><title/><p>%1$s <em>!</em></p></sec></book>')};

sql($publisher, sprintf($load, 'early'), 'old');
sql($subscriber, "TRUNCATE $_._xpra_runs, $_._xpra_names, $_._xpra_bindings", 'old') foreach 'lab', '"The press"';
sql($subscriber, 'ALTER SUBSCRIPTION old REFRESH PUBLICATION', 'old');
catch_up('old', 'old');
sql($publisher, sprintf($load, 'late') . q{; SELECT xpra.unload('The press', 'long')}, 'old');
catch_up('old', 'old');
is(sql($subscriber, 'TABLE answers', 'old'), sql($publisher, 'TABLE answers', 'old'), 'the upgraded subscriber has the same nodes');
is(sql($subscriber, q{SELECT value FROM xpath_rel('The press', '//p[em = "!"]')}, 'old'), "early !\nlate !", 'with those loaded since');

$subscriber->stop;
$publisher->stop;
done_testing();
