-- Paths over many siblings give the right answer without work for each pair of them.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

-- 2,000 a, numbered from 1, with k = number mod 10; then one b with the text 7.
SELECT '<r>' || string_agg(format('<a k="%s">%s</a>', i % 10, i), '') || '<b>7</b></r>' AS document
FROM generate_series(1, 2000) AS i \gset
SELECT pg_temp.collection('own', '<!ELEMENT r (a | b)*> <!ELEMENT a (#PCDATA)> <!ELEMENT b (#PCDATA)>
	<!ATTLIST a k CDATA #IMPLIED>', 'r', :'document');
SELECT pg_temp.collection('mixed', '<!ELEMENT r (#PCDATA | a | b)*> <!ELEMENT a (#PCDATA | a)*>
	<!ELEMENT b (#PCDATA)> <!ATTLIST a k CDATA #IMPLIED>', 'r', :'document');
ANALYZE own.a, own.b, own.r, mixed._xpra_runs;

-- The number of nodes, and the most rows that any step of the plan looked at.
CREATE FUNCTION pg_temp.measure(dtd text, path text, OUT nodes bigint, OUT most numeric) LANGUAGE plpgsql AS $$
DECLARE
	plan jsonb;
BEGIN
	EXECUTE format('EXPLAIN (ANALYZE, TIMING OFF, FORMAT JSON) SELECT id FROM xpath_rel(%L, %L)', dtd, path) INTO plan;
	nodes := (plan #>> '{0, Plan, Actual Rows}')::numeric;
	SELECT max((step ->> 'Actual Loops')::numeric * ((step ->> 'Actual Rows')::numeric
			+ coalesce((step ->> 'Rows Removed by Filter')::numeric, 0)
			+ coalesce((step ->> 'Rows Removed by Join Filter')::numeric, 0)))
	INTO most FROM jsonb_path_query(plan, 'strict $.**?(exists(@."Actual Loops"))') AS step;
END
$$;

SELECT count(*) AS cases,
	string_agg(dtd || ' ' || question, '; ') FILTER (WHERE nodes <> expected::int) AS wrong,
	string_agg(dtd || ' ' || question, '; ') FILTER (WHERE most > 20 * 2000) AS quadratic
FROM unnest('{own, mixed}'::text[]) AS dtd, pg_temp.cases($$
	//a/following-sibling::a => 1999
	//a/following-sibling::*[1] => 2000
	//a/preceding-sibling::a[position() < 3] => 1999
	//a/following-sibling::a[position() > 3] => 1996
	//a/following-sibling::a[last() - 1] => 1
	//a/preceding::a[2] => 1998
	//a/following::b => 1
	//a[following-sibling::b] => 2000
	//a[count(preceding-sibling::a) = 5] => 1
	//a[string(following-sibling::a) = '9'] => 1
	//a[number(.) > number(preceding-sibling::a[1])] => 1999
	//a[not(@k = preceding-sibling::a/@k)] => 10
	//a[not(@k = preceding::a/@k)] => 10
	//a[. = ../b] => 1
	//a[. = ../a[last()]] => 1
	//a[@k = ../a[5]/@k] => 200
	//a[count(../a) > 1999] => 2000
	//a[. = //b] => 1
	/r/a/../a/../a/../a/../a/../a => 2000
$$), pg_temp.measure(dtd, question);

-- The document node is nobody's sibling.  Each text here is an only child; the many names have all nodes read.
SELECT pg_temp.open_collection('only', VARIADIC array_agg('<r>' || repeat('<g>x</g>', n) || '</r>')) FROM generate_series(1, 60) AS n;
SELECT count(*) FROM xpra.match('only', 'for $t in //following-sibling::text() return $t/preceding::c/g/h') AS t(h text);
SELECT xpra.drop_collection('only');

SELECT xpra.drop_dtd('own'), xpra.drop_dtd('mixed');
