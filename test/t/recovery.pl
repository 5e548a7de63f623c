# A crash in mid-load, a hot standby, and read-only transactions.
use strict;
use warnings;

use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;
use Time::HiRes 'usleep';
use StoreTest;
use XpraTest;

my $node = start_node('primary', allows_streaming => 1);

$node->append_conf('postgresql.conf', "restart_after_crash = on\nautovacuum = off\nshared_buffers = 16MB");

# The checkpoint after a crash would remove WAL that a lagging standby has yet to fetch.
$node->append_conf('postgresql.conf', 'wal_keep_size = 1GB');
$node->restart;
sql($node, add_dept('dept') . add_tangle() . add_packed() . q{
	SELECT xpra.create_index('tangle', '//@n');
	CREATE TABLE texts AS SELECT n, tangle_document(n, 30) AS document FROM generate_series(0, 4) AS n;
	CREATE TABLE committed (name text PRIMARY KEY, n int);
	CREATE SEQUENCE progress;
	CREATE PROCEDURE keep_loading() LANGUAGE plpgsql AS $$
	BEGIN
		FOR i IN 1 .. 100000 LOOP
			PERFORM xpra.load('tangle', 'd' || i % 7, document, true) FROM texts WHERE n = i % 5;
			INSERT INTO committed VALUES ('d' || i % 7, i % 5) ON CONFLICT (name) DO UPDATE SET n = i % 5;
			IF i % 4 = 0 THEN
				UPDATE packed SET document = prose_document(i, 3000) WHERE name = 'large';
				PERFORM xpra.load(c, name, document, true) FROM packed, unnest('{prose, loose}'::text[]) AS c WHERE name = 'large';
			END IF;
			COMMIT;
			PERFORM nextval('progress');
		END LOOP;
	END $$;

	-- Counts the rows of each table that belong to no document.
	CREATE FUNCTION orphans() RETURNS SETOF bigint LANGUAGE plpgsql AS $$
	DECLARE
		relation regclass;
	BEGIN
		FOR relation IN SELECT attrelid FROM pg_attribute JOIN pg_class AS c ON c.oid = attrelid
			WHERE relnamespace = 'tangle'::regnamespace AND relkind = 'r' AND attname = 'id'
		LOOP
			RETURN QUERY EXECUTE format('SELECT count(*) FROM %s
				WHERE id >> 32 NOT IN (SELECT id >> 32 FROM tangle._xpra_documents)', relation);
		END LOOP;
	END $$;});
$node->backup('backup');
my $standby = PostgreSQL::Test::Cluster->new('standby');
$standby->init_from_backup($node, 'backup', has_streaming => 1);
$standby->start;

# A load that builds its indexes afterwards, and skips a file that is found bad only at its end.
my $files = PostgreSQL::Test::Utils::tempdir;
append_to_file("$files/$_", '<r>' . "<i>$_</i>" x 50_000 . ($_ eq 'b' ? '<bad/>' : '') . '</r>') for qw(a b c);
is(sql($node, qq{
	CREATE EXTENSION amcheck;
	BEGIN;
	SELECT FROM xpra.register_dtd('bulk', '<!ELEMENT r (i*)> <!ELEMENT i (#PCDATA)>');
	SELECT doc FROM xpra.load_files('bulk', '$files/*', on_error => 'skip') WHERE error IS NOT NULL;
	COMMIT;
	SELECT relfilenode <> oid FROM pg_class WHERE oid = 'bulk.i_pkey'::regclass}), "b\nt", 'indexes are built after the files');

my $is_whole = q{
	SET enable_seqscan = off;
	SELECT bool_and(xpra.document('tangle', name)::text IS NOT DISTINCT FROM document),
		count(*) = 7, (SELECT sum(o) FROM orphans() AS o),
		sum(cardinality(xpath('//*[@n = "3"]', document::xml))) = (SELECT count(*) FROM xpath_rel('tangle', '//*[@n = "3"]'))
	FROM tangle._xpra_documents FULL JOIN (committed JOIN texts USING (n)) USING (name)};

sub start_psql
{
	my ($statement) = @_;

	return IPC::Run::start([ 'psql', '-X', '-c', $statement, $node->connstr('postgres') ], '>&', \my $output);
}

# poll_query_until() writes to psql's input, and dies if a refused psql has closed it already.
sub wait_for_restart
{
	foreach (1 .. 10 * $PostgreSQL::Test::Utils::timeout_default)
	{
		return if start_psql('SELECT')->finish;
		usleep(100_000);
	}
	die 'the server does not come back';
}

# One connection commits documents while another is in the middle of a large one.
foreach my $crash ([ 'a backend is killed', 'tangle' ], [ 'the server stops at once', 'loose' ])
{
	my ($how, $collection) = @$crash;
	my @clients;

	sql($node, q{SELECT setval('progress', 1)});
	push @clients, start_psql('CALL keep_loading()');
	$node->poll_query_until('postgres', 'SELECT last_value > 10 FROM progress') or die 'nothing is loaded';
	push @clients, start_psql(qq{SELECT xpra.load('$collection', 'endless',
		'<top>' || repeat('<m0 n="3">x<m1>y</m1></m0>', 4000000) || '</top>')});

	# The load locks the TOAST table when it writes its first windows.
	$node->poll_query_until('postgres', qq{
		SELECT count(*) > 0 FROM pg_locks JOIN pg_stat_activity USING (pid)
		WHERE query LIKE 'SELECT xpra.load%' AND mode = 'RowExclusiveLock'
			AND relation = (SELECT reltoastrelid FROM pg_class WHERE oid = '$collection._xpra_runs'::regclass)})
	  or die 'the large load does not start';
	if ($how =~ /backend/)
	{
		my $pid = sql($node, q{SELECT pid FROM pg_stat_activity WHERE query LIKE 'SELECT xpra.load%'});

		ok(kill('KILL', $pid), 'the large load was still running');
		$_->finish for @clients;
		wait_for_restart();
	}
	else
	{
		$node->stop('immediate');
		$_->finish for @clients;
		$node->start;
	}
	is(sql($node, $is_whole), 't|t|0|t', "$how: committed documents are whole, and nothing else is left");
	check_packed($how, $node, 'postgres');
}

$node->wait_for_catchup($standby);
is(sql($standby, $is_whole), 't|t|0|t', 'the standby has the same');
check_packed('standby', $standby, 'postgres');
is(sql($_, q{
	SELECT count(bt_index_check(indexrelid, true)) FROM pg_index WHERE indrelid = 'bulk.i'::regclass;
	SELECT doc, length(value) FROM xpath_rel('bulk', '/r')}), "2\na|50000\nc|50000", $_->name . ': those indexes are whole')
  foreach $node, $standby;

my $queries = q{
	SELECT string_agg(value, ' ') FROM xpath_rel('dept', '//course[time = 2019]//pno');
	SELECT (xpath_rel('dept', 'count(//course)')).value;
	SELECT p.value FROM xpath_rel('dept', '(//student)[1]') AS s, xpath_rel('dept', 'sno', context => s.id) AS p;
	SELECT * FROM xpra.xpath_table('dept', '//student[sno = "S2"]', '{sname}') AS t(x xml);
	SELECT * FROM xpra.match('dept', 'for $c in /dept/course return $c/time') AS t(y int);
	SET xpra.descendant_strategy = closure;
	SELECT count(*) FROM xpath_rel('dept', '/dept/course//professor');
	SELECT closures FROM xpra.path_expression('dept', 'course', 'professor');
	SELECT count(*) > 0 FROM xpra.explain('dept', '//pno');
	SELECT xpra.create_index('dept', '//pno');
	SELECT xpra.load('dept', 'new', '<dept/>');};
my $answers = join "\n", 'P3 P2 P1', 5, 'S3', '<sname>Student Two</sname>', 2019, 3, 1, 't',
  map { "ERROR:  cannot execute xpra.$_() in a read-only transaction" } 'create_index', 'load';
is(outcome($standby, $queries), $answers, 'queries run on a hot standby');
is(outcome($node, "SET default_transaction_read_only = on; $queries"), $answers, 'and in read-only transactions');

# A connection to the standby has plans cached when the primary replaces the collection's tables.
my $count = q{EXECUTE count_courses;};
my $primary = $node->connstr('postgres');
append_to_file($node->basedir . '/alter.sql', q{
	SELECT xpra.unload('dept', 'cs');
	SELECT xpra.alter_dtd('dept', '<!ELEMENT dept (#PCDATA | course)*> <!ELEMENT course EMPTY>');
	SELECT xpra.load('dept', 'new', '<dept>x<course/></dept>');});
$node->safe_psql('postgres', q{ALTER SYSTEM SET synchronous_standby_names = '*';
	ALTER SYSTEM SET synchronous_commit = remote_apply});
$node->restart;
is(sql($standby, qq{PREPARE count_courses AS SELECT count(*) FROM xpath_rel('dept', '//course'); $count
	\\! psql -Xq -o /dev/null -f '@{[ $node->basedir ]}/alter.sql' "$primary"
	$count}), "5\n1", 'cached plans on the standby follow the primary');

$standby->promote;
is(sql($standby, q{SELECT xpra.load('dept', 'newer', '<dept><course/></dept>') > max(id) FROM xpath_rel('dept', '//*')}),
	't', 'loading goes on after a promotion');

$standby->stop;
$node->stop;
done_testing();
