-- Calls that are not inlined: lateral ones, those in the select list, and those with ordinality.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
SET client_min_messages = warning;
SET xpra.window_nodes = 16;
CREATE TEMP TABLE sources AS
SELECT 'd' || d AS name, '<r>' || string_agg(format('<s n="%s">%s<p>x<i>%s</i>y</p>%s</s>', 10 * d + n,
	repeat(format('<t>%s</t>', n), n % 3), d, repeat(format('<s n="%s"><t>0</t><p/></s>', n), n % 2)), '' ORDER BY n) || '</r>' AS xml
FROM generate_series(1, 3) AS d, generate_series(1, 5) AS n GROUP BY d ORDER BY d;
SELECT xpra.register_dtd('c', '<!ELEMENT r (s*)> <!ELEMENT s (t*, p, s*)> <!ATTLIST s n CDATA #REQUIRED>
	<!ELEMENT t (#PCDATA)> <!ELEMENT p (#PCDATA | i)*> <!ELEMENT i (#PCDATA)>'), xpra.create_collection('o');
SELECT count(xpra.load(c, name, xml)) FROM sources, unnest('{c, o}'::text[]) AS c;
ANALYZE c.s, c.t, c._xpra_runs, o._xpra_runs;

-- A rewound plan keeps nothing of the node before.  The reference is a statement for each node.
CREATE FUNCTION pg_temp.alone(c text, path text, node bigint) RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
	result text[];
BEGIN
	EXECUTE format('SELECT array_agg(concat(id, value)) FROM xpath_rel(%L, %L, context => %s)', c, path, node) INTO result;
	RETURN result;
END $$;
CREATE TEMP TABLE nodes AS
SELECT c, id FROM unnest('{c, o}'::text[]) AS c, xpath_rel(c, '/ | //node() | //@n') WHERE doc <> 'd3' ORDER BY c, hashint8(id);
CREATE TEMP TABLE paths (path) AS VALUES ('ancestor-or-self::*'), ('.//t[last()]'), ('count(preceding::t)'), ('(.//t | ..)[2]'),
	('following-sibling::*[t = ../t or not(t)]'), ('(s | t)*/.'), ('//s[@n > count(t) + 12][1]'), ('sum(ancestor::s/@n) + count(//t)');
SELECT c, path, count(*), count(*) FILTER (WHERE together IS DISTINCT FROM pg_temp.alone(c, path, id))
FROM (SELECT c, path, n.id, (SELECT array_agg(concat(id, value)) FROM xpath_rel(c, path, context => n.id)) AS together
	FROM (SELECT * FROM paths, nodes ORDER BY c, path) AS n) AS s
GROUP BY 1, 2 ORDER BY 1, 2;

-- The search for a context node learns from those before it, in whatever order they come.
SELECT c, sorting, count(*), count(*) FILTER (WHERE (x.id, x.kind, x.name, x.value) IS DISTINCT FROM (n.id, n.kind, n.name, n.value))
FROM (SELECT c, sorting, n.* FROM unnest('{c, o}'::text[]) AS c, unnest('{ascending, descending, name}'::text[]) AS sorting,
		xpath_rel(c, '/ | //node() | //@n | //namespace::*') AS n
	ORDER BY c, sorting, CASE sorting WHEN 'name' THEN name END, CASE sorting WHEN 'descending' THEN -id ELSE id END) AS n
	LEFT JOIN LATERAL xpath_rel(c, '.', context => n.id) AS x ON true
GROUP BY 1, 2 ORDER BY 1, 2;

-- Variables and documents from columns, against libxml2's answers.
SELECT c, count(*), count(*) FILTER (WHERE ours IS DISTINCT FROM theirs)
FROM unnest('{c, o}'::text[]) AS c, sources, generate_series(0, 5) AS v,
	LATERAL (SELECT ARRAY(SELECT value FROM xpath_rel(c, '//s[t = $v or count(t) = $v]/@n', jsonb_build_object('v', v), sources.name)),
		xpath(format('//s[t = %1$s or count(t) = %1$s]/@n', v), xml::xml)::text[]) AS s(ours, theirs)
GROUP BY 1 ORDER BY 1;

-- Calls that are abandoned half way, in FROM and in the select list.
SELECT string_agg((SELECT value FROM xpath_rel('o', './/t | @n', context => s.id) LIMIT 1), ' '),
	string_agg((SELECT (xpath_rel('o', './/t | @n', context => s.id)).value OFFSET 1 LIMIT 1), ' ')
FROM xpath_rel('o', '/r/s', document => 'd1') AS s;

-- Null arguments and another document between good ones.
SELECT n, x.value FROM xpath_rel('c', '/r/s[1]', document => 'd1') AS s,
	LATERAL (VALUES (1, s.id, 'd1'), (2, NULL, 'd1'), (3, s.id, 'd2'), (4, s.id, NULL), (5, s.id, 'd1')) AS v(n, node, file),
	xpath_rel('c', '@n', context => node, document => file) AS x;

-- A rescan with the same arguments gives the same rows, also after a part of them was read.
CREATE TEMP SEQUENCE calls;
SELECT n, ARRAY(SELECT ordinality || ':' || value FROM xpath_rel('c', '/r/s/@n', document => 'd' || nextval('calls'))
	WITH ORDINALITY LIMIT n)
FROM unnest('{1, 2, 1, 4, 9, 0, 3, 9}'::int[]) AS n;
SELECT file, ARRAY(SELECT (SELECT value FROM xpath_rel('c', '/r/s/@n', document => file) OFFSET n LIMIT 1)
	FROM generate_series(0, 3) AS n)
FROM unnest('{d1, d2, d3}'::text[]) AS file;

-- Whole rows, unread columns, and row locks.
SELECT to_jsonb(x) - 'id' FROM xpath_rel('c', '/r/s[2]/t', document => 'd1') WITH ORDINALITY AS x(file);
CREATE DOMAIN pg_temp.filled AS int NOT NULL;
SELECT sum(n) FROM sources, xpra.xpath_table('c', '/r/s', '{@n, @n}', document => name) AS t(n int, unread pg_temp.filled);
SELECT t FROM sources, xpra.xpath_table('c', '/r/s[1]', '{@n, p}', document => name) AS t(n int, p text);
SELECT value FROM sources, xpath_rel('c', '/r/s[1]/@n', document => sources.name) FOR UPDATE OF sources;

-- A cursor keeps its snapshot, and survives a rollback to a savepoint and the end of its transaction.
BEGIN;
DECLARE lateral_rows SCROLL CURSOR WITH HOLD FOR
	SELECT x.value FROM xpath_rel('o', '/r/s[1]') AS s, xpath_rel('o', '@n | .//i', context => s.id) AS x;
DECLARE listed_rows CURSOR WITH HOLD FOR SELECT (xpath_rel('o', '@n | .//i', context => id)).value FROM xpath_rel('o', '/r/s[1]');
SAVEPOINT fetching;
FETCH lateral_rows;
FETCH listed_rows;
SELECT 1 / 0;
ROLLBACK TO fetching;
SELECT xpra.unload('o', 'd2');
FETCH 2 lateral_rows;
FETCH 2 listed_rows;
FETCH BACKWARD lateral_rows;
COMMIT;
FETCH ALL lateral_rows;
FETCH ALL listed_rows;
CLOSE ALL;

-- Errors in the middle of a call, and between two, leave nothing behind.
DO $$
BEGIN
	FOR i IN 1 .. 3 LOOP
		BEGIN
			PERFORM sum(n) FROM sources, xpra.xpath_table('c', '//s/*', '{.}', document => name) AS t(n int);
		EXCEPTION WHEN invalid_text_representation THEN
			RAISE WARNING '%', sqlstate;
		END;
	END LOOP;
END $$;
SELECT 1 / (x.value::int - 22) FROM xpath_rel('c', '//s') AS s, xpath_rel('c', '@n', context => s.id) AS x;
SELECT count(*) FROM xpath_rel('c', '//s') AS s, xpath_rel('c', '.', context => s.id + CASE doc WHEN 'd2' THEN 9999 ELSE 0 END) AS x;

-- A finished call holds no table open, and a statement does not see what it loads.
SELECT xpra.create_index('c', '//' || max(name)) FROM xpath_rel('c', '//t') WITH ORDINALITY;
SELECT count(xpra.load('o', i || doc, '<r/>')) FROM generate_series(1, 3) AS i, xpath_rel('o', '/r[$i]', jsonb_build_object('i', sign(i)));

-- EXPLAIN shows the statements that the node ran.
CREATE FUNCTION pg_temp.plan_of(options text, query text) RETURNS jsonb LANGUAGE plpgsql AS $$
DECLARE
	plan jsonb;
BEGIN
	EXECUTE format('EXPLAIN (FORMAT JSON, %s) %s', options, query) INTO plan;
	RETURN plan;
END $$;
SELECT jsonb_path_query_array(plan, 'strict $.**.Statements[*].**."Relation Name"')
FROM pg_temp.plan_of('VERBOSE', $$SELECT value FROM xpath_rel('c', '//t') WITH ORDINALITY$$) AS plan;
SELECT jsonb_path_query_array(plan, 'strict $.**.Statements[*].Plan."Actual Loops"')
FROM pg_temp.plan_of('ANALYZE', $$SELECT FROM xpath_rel('c', '/r/s') AS s, xpath_rel('c', 't', context => s.id)$$) AS plan;

-- A call whose rows are read again gives no more of them under EXPLAIN ANALYZE.
CREATE TEMP TABLE counts (n bigint);
SELECT pg_temp.plan_of('ANALYZE', $$INSERT INTO counts
	SELECT (SELECT count(*) + 0 * i FROM xpath_rel('c', '//t', jsonb_build_object()) WHERE i > 0) FROM generate_series(1, 4) AS i$$) IS NULL;
SELECT n, count(*), (SELECT sum(cardinality(xpath('//t', xml::xml))) FROM sources) FROM counts GROUP BY n;

-- A cursor goes backward without SCROLL, whether its call is inlined or not.
BEGIN;
DECLARE inlined CURSOR FOR SELECT value FROM xpath_rel('o', '/r/s/@n');
DECLARE scanned CURSOR FOR SELECT value FROM xpath_rel('o', '/r/s/@n') WITH ORDINALITY;
MOVE 3 IN inlined;
FETCH BACKWARD 2 FROM inlined;
MOVE 3 IN scanned;
FETCH BACKWARD 2 FROM scanned;
COMMIT;

SELECT xpra.drop_dtd('c'), xpra.drop_dtd('o');
