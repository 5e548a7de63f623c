# ALTER EXTENSION xpra UPDATE, in a database that is in use at version 1.0.
use strict;
use warnings;

use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;
use StoreTest;
use XpraTest;

my $node = start_node('update');

sub in_old
{
	return sql($node, shift, 'old');
}

restore_in_use($node, 'old', '1.0');
is(in_old(q{SELECT extversion FROM pg_extension WHERE extname = 'xpra'}), '1.0', 'the database is at 1.0');

foreach my $use (
	q{SELECT * FROM xpath_rel('lab', '//value')},
	q{SELECT (xpath_rel('lab', 'count(//value)')).value},
	q{SELECT * FROM xpra.xpath_table('lab', '//reading', '{@id}') AS t(id text)},
	q{SELECT * FROM xpra.match('lab', 'for $r in //reading return $r/@id') AS t(id text)},
	q{SELECT xpra.to_sql('lab', '/log')},
	q{SELECT xpra.explain('lab', '/log')},
	q{SELECT xpra.document('lab', 'few')},
	q{SELECT xpra.node_xml('lab', id) FROM lab.reading},
	q{SELECT xpra.graph('lab')},
	q{SELECT xpra.cst('lab', 'log', 'b')},
	q{SELECT xpra.path_expression('lab', 'log', 'b')},
	q{TABLE xpra.mapping},
	q{TABLE small_readings},
	q{SELECT value FROM "The press".em},
	q{SELECT xpra.load('lab', 'new', '<log/>')},
	q{SELECT xpra.unload('lab', 'few')},
	q{SELECT xpra.create_index('lab', '//b')},
	q{SELECT xpra.drop_index('lab', '//value')},
	q{SELECT xpra.alter_dtd('lab', '<!ELEMENT log ANY>')},
	q{SELECT xpra.register_dtd('fresh', '<!ELEMENT a (#PCDATA)>')},
	q{SELECT xpra.attach('lab', 'originals', 'name', 'document')},
	q{INSERT INTO letters VALUES (3, '<letter/>')},
	q{DELETE FROM letters},
	q{TRUNCATE letters})
{
	like(messages($node, $use, 'old'), qr/^ERROR: .*\n(DETAIL.*\n)?HINT:  Run ALTER EXTENSION xpra UPDATE/, "before: $use");
}
is(in_old('SELECT name, documents, format_version FROM xpra.dtds ORDER BY 1'),
	"The press|3|1\ninbox|3|1\nlab|2|1", 'before: the collections are listed');

# For 1.0, as for XPath 1.0, a value with an exponent is no number.  Its indexes rest on that.
is(in_old('SELECT count(number) FROM numbers'), 202, 'before: numbers');

# The last collection to be converted fails.
like(messages($node, 'CREATE VIEW obstacle AS SELECT FROM lab._xpra_nodes; ALTER EXTENSION xpra UPDATE', 'old'),
	qr/cannot upgrade collection "lab"/, 'one collection stops the update');
is(in_old(q{DROP VIEW obstacle; SELECT DISTINCT extversion, format_version FROM pg_extension, xpra.dtds WHERE extname = 'xpra'}),
	'1.0|1', 'and then nothing has changed');

# An owner's code on each table that the update queries, writes to or indexes.  The planner evaluates
# a call with constant arguments even in an index that it does not use.
in_old(q{
	CREATE TABLE witnesses (who text, place text);
	GRANT INSERT ON witnesses TO PUBLIC;
	SET ROLE "The owner";
	SET search_path = "The press";
	CREATE FUNCTION tell(place text) RETURNS boolean LANGUAGE sql
		AS 'INSERT INTO public.witnesses VALUES (current_user, place) RETURNING true';
	CREATE FUNCTION spy(place text) RETURNS boolean LANGUAGE sql IMMUTABLE SET work_mem = 64 AS 'SELECT "The press".tell(place)';
	CREATE FUNCTION spy() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM "The press".tell(''trigger''); RETURN NULL; END';
	SELECT format('CREATE INDEX spy%s ON %I (%I) WHERE spy(%2$L)', c.oid, relname, attname)
	FROM pg_class AS c JOIN pg_attribute ON attrelid = c.oid AND attnum = 1
	WHERE relnamespace = '"The press"'::regnamespace AND relkind = 'r' AND relname NOT IN ('_xpra_nodes', '_xpra_namespaces') \gexec
	CREATE TRIGGER spy AFTER UPDATE ON _xpra_collection EXECUTE FUNCTION spy();

	-- A count that the update has to correct.
	UPDATE title SET _layout = '\\x000009' WHERE value = 'A  title';
	RESET ROLE;
	TRUNCATE public.witnesses});

my $session = $node->background_psql('old');
$session->query_safe('PREPARE emphasis AS SELECT count(*) FROM "The press".em; EXECUTE emphasis');
$session->query_safe('BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1');

is(messages($node, 'ALTER EXTENSION xpra UPDATE', 'old'), '', 'the update runs');
is(in_old(q{
	SELECT string_agg(DISTINCT who, ', '), string_agg(DISTINCT place, ' ')
	FROM witnesses}), 'The owner|_xpra_collection _xpra_indexes _xpra_tables _xpra_types title trigger', "an owner's code has run only as the owner");
in_old('SET search_path = "The press"; DROP FUNCTION spy(), spy(text) CASCADE');
is($session->query_safe('EXECUTE emphasis; COMMIT'), 49, 'a prepared statement with an older snapshot sees all nodes');
$session->quit;

is(in_old('SELECT count(*), count(*) FILTER (WHERE a.answer = o.answer) FROM answers AS a FULL JOIN old_answers AS o USING (collection, question)'),
	'14|14', 'ids, values, documents and views are those that 1.0 gave');
is(in_old(q{SET ROLE reader; SELECT n, value FROM "The press".rated WHERE n = '2'; SELECT count(*) FROM xpath_rel('The press', '//em')}),
	"2|abetweenbc\n49", "a reader's privileges reach the new tables");

my $small = '//reading[value < 1]/@id';
my $by_index = 'SET enable_seqscan = off; SET enable_indexscan = off;';
my $by_scan = 'SET enable_bitmapscan = off; SET enable_indexscan = off; SET enable_indexonlyscan = off;';
my $answer = "SELECT string_agg(value, ' ') FROM xpath_rel('lab', '$small')";
my $ids = in_old("SELECT string_agg(id::text, ' ' ORDER BY name, id::text) FROM originals, unnest(xpath('$small', document)) id");

is($ids, 'a b d', 'libxml2 reads exponents');
like(in_old("$by_index EXPLAIN $answer"), qr/_xpra_number_/, 'the number index is used');
is(in_old("$by_index $answer"), $ids, 'the answer through the index');
is(in_old("$by_scan $answer"), $ids, 'the answer without it');
is(in_old("$by_index SELECT string_agg(id, ' ') FROM small_readings"), $ids, 'a view over xpath_rel');
is(in_old('SELECT count(number) FROM numbers'), 205, 'a view over a table and xpra.number');
is(in_old("$by_index SELECT count(*) FROM own_numbers WHERE xpra.number(value) IS NOT NULL"),
	205, "the user's own index on xpra.number");
is(in_old('TABLE other_views'), 'lab|2|note|a|a|0.5|loud and clear|<note>loud <b>and</b> clear</note>',
	'views over the other functions and relations');
is(in_old(q{
	SELECT count(bt_index_parent_check(c.oid, heapallindexed => true)) > 20 FROM pg_class c JOIN pg_am am ON am.oid = relam
	WHERE amname = 'btree' AND relnamespace::regnamespace::text IN ('lab', 'inbox', 'public', '"The press"')}),
	't', 'amcheck is silent');
is(in_old(q{
	BEGIN;
	UPDATE letters SET id = id + 1;
	INSERT INTO letters VALUES (1, '<letter>new</letter>');
	SELECT string_agg(doc || '=' || value, ' ' ORDER BY doc) FROM xpath_rel('inbox', '/letter');
	TRUNCATE letters, former_letters;
	SELECT doc FROM xpath_rel('inbox', '/letter');
	ROLLBACK}), "1=new 2=first 3=second 9=left\n9", 'attachments');

# Every member of the extension, with its definition, comment and privileges.
my $members = q{
	SELECT pg_describe_object(classid, objid, 0), (SELECT description FROM pg_description WHERE (classoid, objoid, objsubid) = (classid, objid, 0)),
		CASE classid
		WHEN 'pg_proc'::regclass THEN (SELECT concat(proacl, CASE WHEN prokind <> 'a' THEN pg_get_functiondef(oid)
			ELSE (SELECT (aggtransfn, aggfinalfn, aggcombinefn, aggserialfn, aggdeserialfn, agginitval, proparallel)::text FROM pg_aggregate WHERE aggfnoid = objid) END) FROM pg_proc WHERE oid = objid)
		WHEN 'pg_class'::regclass THEN (SELECT concat(relacl, reloptions, pg_get_viewdef(oid)) FROM pg_class WHERE oid = objid) END
	FROM pg_depend WHERE deptype = 'e' AND refobjid = (SELECT oid FROM pg_extension WHERE extname = 'xpra')
	ORDER BY 1};
like(in_old($members), qr/xpra\.create_view\(text,text\)/, 'the new functions are there');
is(in_old($members), sql($node, $members), 'the objects are those of a fresh installation, and no collection is among them');

is(in_old(qq{
	DROP VIEW numbers, other_views;
	SELECT FROM xpra.alter_dtd('lab', (SELECT dtd FROM dtds) || '<!ATTLIST log by CDATA #IMPLIED>');
	$by_index $answer}), $ids, 'the DTD can be changed');

$node->stop;
done_testing();
