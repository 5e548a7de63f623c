# Calls become part of the caller's query wherever they stand, from a connection's first statement
# on, and keep their answers and their order.
use strict;
use warnings;

use PostgreSQL::Test::Utils;
use Test::More;
use XpraTest;

my $node = start_node('inlining');

# The nodes come from three tables, so no scan gives their order by chance.
my $path = q{'//cno | //sno | //pno'};
my $call = "xpath_rel('dept', $path)";
my @codes = qw(CS402 CS301 CS102 S3 S1 CS210 P3 P2 S2 P1 CS350);
my $all = "@codes";
my $courses = q{xpra.xpath_table('dept', '//course', '{cno, time}') AS t(cno text, year int)};

sql($node, add_dept('dept') . qq{
	CREATE VIEW codes AS SELECT * FROM $call;
	CREATE VIEW guarded WITH (security_barrier) AS SELECT value FROM codes;
	CREATE VIEW courses AS SELECT * FROM $courses;
	CREATE FUNCTION find(path text) RETURNS TABLE (id bigint, value text) STABLE LANGUAGE sql
		AS \$\$SELECT id, value FROM xpath_rel('dept', path)\$\$;
	CREATE FUNCTION atomic() RETURNS SETOF text STABLE
		BEGIN ATOMIC SELECT value FROM $call; END;
	CREATE TABLE wanted AS SELECT * FROM unnest('{P1, S1, none}'::text[]) AS code;
	CREATE TABLE copied (n serial, value text);
	CREATE SEQUENCE counter;});

sub rows
{
	return join ' ', split /\n/, sql($node, @_);
}

# With these settings, any plan that may use JIT does.
my $eager_jit = 'SET jit = on; SET jit_above_cost = 0;';

# As a connection's first statement, then with the library loaded, then through SPI.
sub check
{
	my ($name, $query, $expected, $setup) = @_;
	my $explain = "$eager_jit EXPLAIN $query";
	my @steps = ($explain, '\connect', $query, $explain, $query, "SET xpra.enable_inlining = off; $query");
	my $script = join "\n\\echo ---\n",
	  map { $_ eq '\connect' ? $_ : 'BEGIN; ' . ($setup // '') . " $_; ROLLBACK; DEALLOCATE ALL;" } @steps;
	my @results = map { s/^ +| +$//gr } split /---/, rows($script), -1;

	like($_, qr/^(?!.*(Function Scan on (xpath_|match|find|atomic)|xpra call|JIT)).* on course/,
		"$name: inlined, without JIT") for @results[ 0, 3 ];
	is_deeply([ @results[ 2, 4, 5 ] ], [ ($expected) x 3 ], $name);
	return;
}

check('plain', "SELECT value FROM $call", $all);
check('subquery', "SELECT v FROM (SELECT id, value AS v FROM $call) AS s WHERE v < 'D'",
	'CS402 CS301 CS102 CS210 CS350');
check('CTE', "WITH c AS (SELECT * FROM $call) SELECT value FROM c", $all);
check('CTE read twice',
	"WITH c AS (SELECT * FROM $call) SELECT (SELECT max(name) FROM c), value FROM c LIMIT 1",
	'sno|CS402');
check('recursive CTE', qq{
	WITH RECURSIVE c AS (SELECT 0::bigint AS id, '' AS value UNION ALL
		(SELECT x.id, x.value FROM c, $call AS x WHERE x.id > c.id ORDER BY x.id LIMIT 1))
	SELECT value FROM c WHERE id > 0}, $all);
check('view', 'SELECT value FROM codes', $all);
check('view on a view', q{SELECT string_agg(value, ' ') FROM guarded}, $all);
check('view joined to itself',
	'SELECT count(*) FROM codes AS a JOIN codes AS b USING (name) WHERE a.id < b.id', 16);
check('view of a table function', 'SELECT cno FROM courses WHERE year = 2017', 'CS102 CS210');
check('SQL function', "SELECT value FROM find($path)", $all);
check('SQL function with a stored body', 'SELECT * FROM atomic()', $all);
check('SQL function in a sublink',
	"SELECT code FROM wanted WHERE code NOT IN (SELECT value FROM find($path))", 'none');
check('parameters', q{EXECUTE p('dept', '//course[time = $y]/cno', '{"y": 2019}')}, 'CS402 CS350',
	'PREPARE p(text, varchar, jsonb) AS SELECT value FROM xpath_rel($1, $2, $3);');
check('parameters of both queries', q{EXECUTE p('CS402')}, 'CS350',
	q{PREPARE p AS SELECT value FROM xpath_rel('dept', '//course[time = $y]/cno', '{"y": 2019}')
		WHERE value <> $1;});
check('named arguments',
	"SELECT value FROM xpath_rel(document => 'cs', path => $path, dtd => 'dept')", $all);
check('INSERT', "INSERT INTO copied (value) SELECT value FROM $call RETURNING value", $all);
check('UPDATE',
	"UPDATE wanted SET code = name FROM $call WHERE value = code AND code < 'Q' RETURNING code", 'pno');
check('MERGE', qq{MERGE INTO wanted USING $call ON value = code WHEN MATCHED THEN DELETE;
	TABLE wanted}, 'none');
check('FOR UPDATE', "SELECT code FROM wanted, $call WHERE value = code ORDER BY id FOR UPDATE", 'S1 P1');
check('lateral', qq{SELECT code, next FROM wanted,
	LATERAL (SELECT value AS next FROM $call WHERE value > code LIMIT 1) AS s}, 'P1|S3 S1|S3');
check('lateral reference to a call', qq{SELECT y.value FROM $call AS x,
	unnest(ARRAY[x.value]) AS y(value) ORDER BY x.id}, $all);
check('left join', "SELECT code, kind FROM wanted LEFT JOIN $call ON value = code ORDER BY 1",
	'P1|element S1|element none|');
check('full join', qq{SELECT count(*), count(kind) FROM wanted AS w(value) FULL JOIN $call USING (value)},
	'12|11');
check('whole row', "SELECT to_jsonb(x) - 'id' FROM $call AS x LIMIT 1",
	'{"doc": "cs", "kind": "element", "name": "cno", "value": "CS402"}');
check('whole row of a view', 'SELECT c FROM courses AS c LIMIT 2', '(CS402,2019) (CS301,2018)');
check('whole row with aliases', "SELECT to_jsonb(x) ->> 'e' FROM $call AS x(a, b, c, d, e)", $all);
check('whole row of an outer join',
	"SELECT t FROM wanted LEFT JOIN $courses ON code = 'P1' AND year = 2018 ORDER BY code",
	'(CS301,2018)');
check('whole row of a join', "SELECT j FROM (wanted JOIN $courses ON code = 'P1' AND year = 2018) AS j",
	'(P1,CS301,2018)');
check('EXISTS', "SELECT code FROM wanted WHERE EXISTS (SELECT * FROM $call WHERE value = code) ORDER BY 1",
	'P1 S1');
check('UNION ALL', "SELECT v FROM (SELECT id, value FROM $call UNION ALL SELECT 0, 'z') AS s(i, v)", "$all z");
check('EXCEPT', "SELECT code FROM wanted EXCEPT SELECT value FROM $call", 'none');
check('DISTINCT below', "SELECT count(*) FROM (SELECT DISTINCT name FROM $call) AS s", 3);
check('match', q{SELECT * FROM xpra.match('dept',
	'for $c in //course, $p in $c/taughtBy/professor return $c/cno, $p/pno') AS t(c text, p text COLLATE "C")},
	'CS402|P1 CS301|P2 CS210|P3');

# The caller's conversions see no node outside the result: of all titles, only this one is a number.
my $numbers = q{xpath_rel('dept', '//student//course/title[. != "Logic"]')};
sql($node, qq{
	SELECT xpra.load('dept', 'numbers', '<dept><course><cno/><title>text</title><time/><prereq/>
		<takenBy><student><sno/><sname/><qualified><course><cno/><title>7</title><time/><prereq/><takenBy/>
		<taughtBy/></course></qualified></student></takenBy><taughtBy/></course></dept>');
	CREATE VIEW numbers AS SELECT value FROM $numbers;
	CREATE FUNCTION small(text) RETURNS boolean IMMUTABLE COST 1 LANGUAGE plpgsql
		AS 'BEGIN RETURN \$1::int < 9; END';});
check('a cast', "SELECT count(*) FROM $numbers WHERE value::int > 5", 1);
check('a function', "SELECT count(*) FROM $numbers WHERE small(value) AND to_number(value, '9') = 7", 1);
check('a cast above a view', 'SELECT count(*) FROM numbers WHERE value::int > 5', 1);
check('a cast below a condition', "SELECT count(*) FROM (SELECT value::int AS n FROM $numbers) AS s WHERE n > 5", 1);
check('a cast in a join', "SELECT count(*) FROM $numbers JOIN (VALUES (7)) AS v(n) ON n = value::int", 1);
check('a cast in IN', "SELECT code FROM wanted WHERE length(code) + 3 IN (SELECT value::int FROM $numbers)", 'none');
check('a cast above a CTE',
	"WITH c AS (SELECT * FROM $numbers) SELECT (SELECT count(*) FROM c WHERE value::int > 5)", 1);
like(sql($node, "EXPLAIN SELECT value::int FROM $numbers WHERE value LIKE '7%'"), qr/Filter: .*title ~~/,
	'harmless conditions still reach the tables');
sql($node, q{SELECT xpra.unload('dept', 'numbers')});

# Wherever the order can be observed.
check('string_agg', "SELECT string_agg(value, ' ') FROM (SELECT * FROM $call) AS s", $all);
check('string_agg beside a table',
	"SELECT string_agg(value, ' ') FROM wanted, $call WHERE code = 'none'", $all, 'SET enable_material = off; ANALYZE wanted;');
check('LIMIT', "SELECT value FROM $call OFFSET 3 LIMIT 3", 'S3 S1 CS210');
check('LIMIT below an aggregate', "SELECT max(value) FROM (SELECT * FROM $call LIMIT 4) AS s", 'S3');
check('ARRAY', "SELECT array_to_string(ARRAY(SELECT value FROM $call), ' ')", $all);
check('scalar subquery', "SELECT (SELECT value FROM $call OFFSET 6 LIMIT 1)", 'P3');
check('window', "SELECT n FROM (SELECT value, row_number() OVER () AS n FROM $call) AS s WHERE value = 'P1'", 10);
check('volatile function', qq{SELECT n - min(n) OVER () FROM (SELECT * FROM
	(SELECT value, nextval('counter') AS n FROM $call) AS s ORDER BY value) AS s OFFSET 10}, 3);
unlike(sql($node, "EXPLAIN SELECT count(value) FROM $call"), qr/Sort|Merge Append/,
	'an order that cannot be observed costs nothing');

check('cursor', 'DECLARE c CURSOR FOR SELECT value FROM codes', '');
is(rows(qq{BEGIN; DECLARE c SCROLL CURSOR WITH HOLD FOR SELECT value FROM $call;
	FETCH 4 FROM c; FETCH BACKWARD 2 FROM c; COMMIT; FETCH LAST FROM c}),
	'CS402 CS301 CS102 S3 CS102 CS301 CS350', 'a cursor scrolls, and outlives its transaction');

# Calls that run through SPI.
is(sql($node, q{CREATE FUNCTION all_in_one() RETURNS text LANGUAGE sql AS $$
		SELECT xpra.register_dtd('late', '<!ELEMENT a (#PCDATA)>');
		SELECT xpra.load('late', 'd', '<a>x</a>');
		SELECT value FROM xpath_rel('late', '/a') $$;
	SELECT all_in_one()}), 'x', 'a call that is planned before its collection is registered');
is(rows("SELECT ordinality, value FROM $call WITH ORDINALITY WHERE name = 'sno'"), '4|S3 5|S1 9|S2',
	'WITH ORDINALITY');
is(rows("SELECT value, n FROM ROWS FROM ($call, generate_series(1, 2)) AS t(d, i, k, m, value, n) LIMIT 3"),
	'CS402|1 CS301|2 CS102|', 'ROWS FROM');
is(rows("SELECT ($call).value"), $all, 'the select list');
is(rows(q{SELECT p.value FROM xpath_rel('dept', '//professor') AS x, xpath_rel('dept', 'pno', context => x.id) AS p}),
	'P3 P2 P1', 'a context from another call');
is(rows(qq{SET plan_cache_mode = force_generic_plan;
	PREPARE p(text) AS SELECT value FROM xpath_rel('dept', \$1); EXECUTE p('//pno'); EXECUTE p('//sno')}),
	'P3 P2 P1 S3 S1 S2', 'a generic plan');
is(rows(qq{SELECT count(*) FROM xpath_rel(NULL, '/'); SELECT count(*) FROM xpath_rel('dept', NULL)}), '0 0',
	'null arguments');

SKIP:
{
	skip 'the server has no JIT', 2 if sql($node, 'SET jit = on; SELECT pg_jit_available()') ne 't';
	like(sql($node, "LOAD 'xpra'; $eager_jit EXPLAIN SELECT code || 'x' FROM wanted"), qr/JIT/,
		'other queries keep JIT');
	my (undef, undef, $log) = $node->psql('postgres', qq{LOAD 'auto_explain'; SET auto_explain.log_min_duration = 0;
		SET auto_explain.log_nested_statements = on; SET auto_explain.log_level = warning; $eager_jit
		SELECT $call});
	my ($plan) = grep { / on course/ } split /WARNING/, $log;
	like($plan, qr/^(?!.*JIT)/s, 'no JIT through SPI');
}

# A statement without a call is planned as if the library were not there.  The first meets a fault of
# PostgreSQL's in most versions; the others have functions that plan statements of their own.
sql($node, q{CREATE TABLE five AS SELECT generate_series(1, 5) AS n;
	CREATE TABLE many AS SELECT n % 5 AS n FROM generate_series(1, 5000) AS n;
	ANALYZE many;
	CREATE FUNCTION plans_memoize() RETURNS boolean LANGUAGE plpgsql AS $$
	DECLARE plan json;
	BEGIN
		EXECUTE 'EXPLAIN (FORMAT JSON) SELECT * FROM many, LATERAL (SELECT * FROM five WHERE n = many.n OFFSET 0) AS s' INTO plan;
		RETURN plan::text ~ 'Memoize';
	END $$;
	CREATE FUNCTION while_planning() RETURNS boolean IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN plans_memoize(); END';
	CREATE FUNCTION count_codes() RETURNS bigint IMMUTABLE LANGUAGE plpgsql AS
		$$ BEGIN RETURN (SELECT count(*) FROM find('//cno')); END $$;});
my $correlated = q{SELECT (SELECT count(*) FROM (
		SELECT FROM (SELECT n, 1 AS branch FROM five UNION ALL SELECT n, 2 FROM five) AS u
		WHERE branch = 1 AND n > (SELECT x) OFFSET 0) AS s)
	FROM generate_series(1, 3) AS x};
is(rows("LOAD 'xpra'; $correlated"), rows($correlated), 'other statements are not repaired');
is(rows("LOAD 'xpra'; $eager_jit EXPLAIN SELECT n + count_codes() FROM five") =~ /JIT/ ? 't' : 'f',
	sql($node, 'SET jit = on; SELECT pg_jit_available()'), 'nor changed by a call that the planner runs');
is(rows(q{SELECT while_planning() FROM xpath_rel('dept', '/dept'); SELECT plans_memoize()}), 't t',
	'nor planned without Memoize while a call is');

# A null from a column, in a view that is read before the library is loaded.
sql($node, q{CREATE VIEW by_file AS SELECT file, value
	FROM unnest('{cs, NULL}'::text[]) AS file, xpath_rel('dept', 'count(//cno)', document => file)});
is(rows('TABLE by_file'), 'cs|5', 'a null document from a column, in a first statement');

# Cached plans, both inlined and through SPI, while what they rest on is replaced.
my $prepare = qq{
	PREPARE inlined AS SELECT string_agg(value, '') FROM xpath_rel('c', '//a');
	PREPARE spi AS SELECT string_agg(value, '') FROM xpath_rel('c', '//a') WITH ORDINALITY;};
my $execute = 'EXECUTE inlined; EXECUTE spi;';

sub collection
{
	my ($name, $dtd, $document) = @_;

	return qq{DO \$\$ BEGIN PERFORM xpra.register_dtd('$name', '<!ELEMENT a (#PCDATA)> $dtd'),
		xpra.load('$name', 'd', '$document'); END \$\$;};
}
my $first = collection('c', '<!ELEMENT r (a*)>', '<r><a>1</a><a>2</a></r>');
my $second = collection('c', '<!ELEMENT s (#PCDATA | a)*>', '<s>x<a>3</a></s>');
my $drop = q{DO $$ BEGIN PERFORM xpra.drop_dtd('c'); END $$;};
my $gone = 'ERROR:  collection "c" does not exist';

is(outcome($node, "$first $prepare $execute $drop $execute $second $execute $drop"),
	"12\n12\n3\n3\n$gone\n$gone", 'a drop and a new registration');
is(outcome($node, "$first $prepare $execute BEGIN; $drop $second $execute ROLLBACK; $execute $drop"),
	"12\n12\n3\n3\n12\n12", 'a new registration that is rolled back');
is(outcome($node, "$first $prepare $execute ALTER SCHEMA c RENAME TO old; $second $execute $drop DROP SCHEMA old CASCADE"),
	"12\n12\n3\n3", 'another collection takes the name');
is(outcome($node, qq{$first $prepare $execute
	DO \$\$ BEGIN PERFORM xpra.alter_dtd('c', '<!ELEMENT r (#PCDATA | a)*> <!ELEMENT a (#PCDATA)>'); END \$\$;
	$execute $drop}), "12\n12\n12\n12", 'a new DTD');
is(outcome($node, qq{CREATE TYPE digit AS ENUM ('1', '2'); $first
	SELECT * FROM xpra.xpath_table('c', '//a', '{.}') AS t(a digit); ALTER TYPE digit RENAME TO figure;
	SELECT * FROM xpra.xpath_table('c', '//a', '{.}') AS t(a figure); $drop}),
	"1\n2\n1\n2", 'the type of a column is renamed');
is(outcome($node, qq{$first $prepare $execute DROP EXTENSION xpra CASCADE; CREATE EXTENSION xpra; $execute
	$drop $second $execute}), "12\n12\n12\n12\n3\n3", 'the extension is dropped and created again');

sql($node, 'DROP EXTENSION xpra CASCADE; CREATE SCHEMA "Else where"; CREATE EXTENSION xpra SCHEMA "Else where"');
sql($node, qq{CREATE VIEW codes AS SELECT * FROM "Else where".$call});
check('another schema', qq{SELECT value FROM "Else where".$call}, $all);
check('a view, with the extension in another schema', 'SELECT value FROM codes', $all);

$node->stop;
done_testing();
