# ALTER EXTENSION xpra UPDATE, in a database that is in use at version 1.0.
use strict;
use warnings;

use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;
use XpraTest;

my $node = start_node('update');

sub in_old
{
	return sql($node, shift, 'old');
}

sql($node, 'CREATE DATABASE old');
in_old(slurp_file('test/data/update/in_use.sql'));
is(in_old(q{SELECT extversion FROM pg_extension WHERE extname = 'xpra'}), '1.0', 'the database is at 1.0');

my $small = '//reading[value < 1]/@id';
my $by_index = 'SET enable_seqscan = off; SET enable_indexscan = off;';
my $by_scan = 'SET enable_bitmapscan = off; SET enable_indexscan = off; SET enable_indexonlyscan = off;';
my $answer = "SELECT string_agg(value, ' ') FROM xpath_rel('lab', '$small')";

# Takes the ids of the readings below 1, and the number of the values that are numbers.
sub check_database
{
	my ($when, $ids, $numbers) = @_;

	like(in_old("$by_index EXPLAIN $answer"), qr/_xpra_number_/, "$when: the number index is used");
	is(in_old("$by_index $answer"), $ids, "$when: the answer through the index");
	is(in_old("$by_scan $answer"), $ids, "$when: the answer without it");
	is(in_old("$by_index SELECT string_agg(id, ' ') FROM small_readings"), $ids, "$when: a view over xpath_rel");
	is(in_old('SELECT count(number) FROM numbers'), $numbers, "$when: a view over a table and xpra.number");
	is(in_old("$by_index SELECT count(*) FROM own_numbers WHERE xpra.number(value) IS NOT NULL"),
		$numbers, "$when: the user's own index on xpra.number");
	is(in_old('TABLE other_views'), 'lab|2|note|a|a|0.5|loud and clear|<note>loud <b>and</b> clear</note>',
		"$when: views over the other functions and relations");
	is(in_old(q{
		SELECT count(bt_index_parent_check(c.oid, heapallindexed => true)) > 20 FROM pg_class c JOIN pg_am am ON am.oid = relam
		WHERE amname = 'btree' AND relnamespace::regnamespace::text IN ('lab', 'inbox', 'public')}),
		't', "$when: amcheck is silent");
	is(in_old(q{
		BEGIN;
		UPDATE letters SET id = id + 1;
		INSERT INTO letters VALUES (1, '<letter>new</letter>');
		SELECT string_agg(doc || '=' || value, ' ' ORDER BY doc) FROM xpath_rel('inbox', '/letter');
		TRUNCATE letters, former_letters;
		SELECT doc FROM xpath_rel('inbox', '/letter');
		ROLLBACK}), "1=new 2=first 3=second 9=left\n9", "$when: attachments");
	return;
}

# For 1.0, as for XPath 1.0, a value with an exponent is no number.
check_database('before', 'a', 2002);

my $session = $node->background_psql('old');
$session->query_safe("$by_index SET plan_cache_mode = force_generic_plan; PREPARE small AS $answer");
is($session->query_safe('EXECUTE small'), 'a', 'before: a prepared statement');

in_old('ALTER EXTENSION xpra UPDATE');

my $by_libxml2 = in_old("SELECT string_agg(id::text, ' ' ORDER BY name, id::text) FROM originals, unnest(xpath('$small', document)) id");
is($by_libxml2, 'a b d', 'libxml2 reads exponents');
check_database('after', $by_libxml2, 2005);
is($session->query_safe('EXECUTE small'), $by_libxml2, 'after: the prepared statement');
$session->quit;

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
is(in_old($members), sql($node, $members), 'the objects are those of a fresh installation');

is(in_old(qq{
	DROP VIEW numbers, other_views;
	SELECT FROM xpra.alter_dtd('lab', (SELECT dtd FROM dtds) || '<!ATTLIST log by CDATA #IMPLIED>');
	$by_index $answer}), $by_libxml2, 'the DTD can be changed');

$node->stop;
done_testing();
