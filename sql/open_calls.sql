-- DDL on a collection while a call that is not inlined is still being read.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
SET client_min_messages = warning;
SET xpra.window_nodes = 16;
\set dtd '<!ELEMENT r (t*)> <!ELEMENT t (#PCDATA)>'
SELECT xpra.register_dtd('c', :'dtd'), xpra.create_collection('o');
SELECT count(xpra.load(c, 'd' || d, format('<r><t>%s1</t><t>%1$s2</t><t>%1$s3</t></r>', d)))
FROM unnest('{c, o}'::text[]) AS c, generate_series(1, 2) AS d;

-- Fetches a row, runs the command, and fetches the rest.  Then all is undone.
CREATE FUNCTION pg_temp.around(query text, command text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	rows refcursor;
	value text;
	result text;
BEGIN
	OPEN rows NO SCROLL FOR EXECUTE query;
	FETCH rows INTO result;
	EXECUTE command;
	LOOP
		FETCH rows INTO value;
		EXIT WHEN NOT FOUND;
		result := result || ' ' || value;
	END LOOP;
	CLOSE rows;
	RAISE SQLSTATE 'UNDO0';
EXCEPTION WHEN SQLSTATE 'UNDO0' THEN
	RETURN result;
END $$;
CREATE TEMP TABLE queries (query) AS VALUES
	($$SELECT value FROM xpath_rel('%s', '//t') WITH ORDINALITY$$),
	($$SELECT (xpath_rel('%s', '//t')).value$$),
	($$SELECT v FROM xpra.xpath_table((SELECT '%s'), '//t', '{.}') AS t(v text)$$),
	($$SELECT v FROM xpra.match((SELECT '%s'), 'for $t in //t return $t') AS t(v text)$$);
CREATE TEMP TABLE commands (command) AS VALUES
	($$SELECT xpra.create_index('%s', '//t')$$),
	($$SELECT xpra.alter_dtd('%s', '<!ELEMENT r (t | u)*> <!ELEMENT t (#PCDATA)> <!ELEMENT u EMPTY>')$$),
	($$SELECT xpra.drop_collection('%s')$$),
	($$SELECT xpra.unload('%s', 'd2'); SELECT xpra.create_index('%1$s', '//t', 'number')$$),
	('CREATE INDEX ON %s.%s ((1))'), ('ALTER TABLE %s.%s ADD more int'), ('TRUNCATE %s.%s'), ('REINDEX TABLE %s.%s'),
	('ALTER SCHEMA %s RENAME TO renamed'), ('DROP SCHEMA %s CASCADE');
SELECT pg_temp.around(format(query, c), format(command, c, tab)), count(*)
FROM queries, commands, (VALUES ('c', 't'), ('o', '_xpra_runs')) AS v (c, tab) GROUP BY 1;

-- A lateral call goes on with its next node.  The row of the outer call is in use throughout.
SELECT c, pg_temp.around(format($$SELECT r.doc || ':' || r.value || ':' || t.value
	FROM xpath_rel(%L, '/r') WITH ORDINALITY AS r, xpath_rel(%1$L, 't', context => r.id) AS t$$, c),
	format($$SELECT xpra.create_index(%L, '//t')$$, c))
FROM unnest('{c, o}'::text[]) AS c;
SELECT pg_temp.around($$SELECT t.value FROM unnest('{d1, d2}'::text[]) AS d, xpath_rel('c', '//t', document => d) AS t$$,
	$$SELECT xpra.drop_dtd('c')$$);

-- A call that is scanned again starts afresh.
SELECT pg_temp.around($$SELECT (SELECT v FROM (SELECT (xpath_rel('c', '//t')).value AS v OFFSET 0) AS t WHERE v::int > i LIMIT 1)
	FROM unnest('{12, 0, 21}'::int[]) AS i$$, $$SELECT xpra.create_index('c', '//t')$$);
SELECT pg_temp.around($$SELECT (SELECT value FROM xpath_rel('c', '//t') WITH ORDINALITY WHERE value::int > i LIMIT 1)
	FROM unnest('{12, 0, 21}'::int[]) AS i$$, $$SELECT xpra.create_index('c', '//t')$$);

-- The command may be in the same statement, or in a loop, which fetches ten rows ahead.
BEGIN;
SELECT value, xpra.create_index('c', '//t'), xpra.drop_index('c', '//t'), value FROM xpath_rel('c', '/r/t[1]') WITH ORDINALITY;
SELECT count(xpra.load('c', 'many', '<r>' || repeat('<t>1</t>', 5000) || '</r>'));
SET LOCAL work_mem = 64;
DO $$
DECLARE
	node record;
	total int := 0;
BEGIN
	FOR node IN SELECT * FROM xpath_rel('c', '//t', document => 'many') WITH ORDINALITY LOOP
		IF node.ordinality = 1 THEN
			PERFORM xpra.drop_dtd('c');
		END IF;
		total := total + node.value::int;
	END LOOP;
	RAISE WARNING '%', total;
END $$;
ROLLBACK;

-- Values in TOAST outlive their table.
BEGIN;
SELECT string_agg(md5(i::text), '') AS long FROM generate_series(1, 1000) AS i \gset
SELECT count(xpra.load('c', 'long', '<r>' || repeat('<t>' || :'long' || '</t>', 2) || '</r>'));
SELECT pg_temp.around(format($$SELECT (value = repeat(%L, i))::text
	FROM xpath_rel('c', '//t', document => 'long') WITH ORDINALITY, LATERAL generate_series(1, 2 + 0 * ordinality::int) AS i$$, :'long'),
	$$SELECT xpra.drop_dtd('c')$$);
ROLLBACK;

-- The stored rows, here in a file, outlive the command's subtransaction and the transaction.
BEGIN;
SELECT count(xpra.load('o', 'many', '<r>' || repeat('<t>1</t>', 5000) || '<t>end</t></r>'));
SET LOCAL work_mem = 64;
DECLARE held NO SCROLL CURSOR WITH HOLD FOR SELECT ordinality, value FROM xpath_rel('o', '//t', document => 'many') WITH ORDINALITY;
FETCH held;
SAVEPOINT s;
SELECT xpra.drop_collection('o');
FETCH held;
ROLLBACK TO s;
FETCH held;
SELECT xpra.unload('o', 'many');
COMMIT;
MOVE 4996 held;
FETCH ALL held;
CLOSE held;

-- A call does not go on reading an index that has been rolled back.
BEGIN;
SET LOCAL enable_seqscan = off;
SELECT count(xpra.load('c', 'many', '<r>' || (SELECT string_agg('<t>x' || i % 2500 || '</t>', '') FROM generate_series(1, 5000) AS i) || '</r>'));
DECLARE later CURSOR FOR SELECT (xpath_rel('c', format('//t[. = "%s"]', v))).value FROM unnest('{x1, x2}'::text[]) AS v;
SAVEPOINT s;
SELECT xpra.create_index('c', '//t');
FETCH later;
ROLLBACK TO s;
FETCH ALL later;
ROLLBACK;

-- An error in the remaining rows fails the command, and then the cursor, which can still be closed.
CREATE DOMAIN small AS int CHECK (VALUE < 20);
BEGIN;
DECLARE failing CURSOR FOR SELECT n FROM xpra.xpath_table((SELECT 'c'), '//t', '{.}') AS t(n small);
DECLARE closed CURSOR FOR SELECT n FROM xpra.xpath_table((SELECT 'o'), '//t', '{.}') AS t(n small);
DECLARE sound CURSOR FOR SELECT value FROM xpath_rel('c', '//t') WITH ORDINALITY;
FETCH sound;
FETCH failing;
FETCH closed;
SAVEPOINT s;
SELECT xpra.create_index('c', '//t');
ROLLBACK TO s;
SELECT xpra.create_index('c', '//t');
ROLLBACK TO s;
SELECT xpra.create_index('c', '//t');
CLOSE closed;
FETCH failing;
ROLLBACK TO s;
FETCH ALL sound;
SELECT current_user = session_user, current_setting('search_path');
COMMIT;

-- The same holds if the running statement itself catches the error.
CREATE FUNCTION pg_temp.try(command text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	EXECUTE command;
	RETURN 'done';
EXCEPTION WHEN OTHERS THEN
	RAISE WARNING '%', sqlerrm;
	RETURN 'failed';
END $$;
SELECT n, pg_temp.try('TRUNCATE c.t') FROM xpra.xpath_table((SELECT 'c'), '//t', '{.}') AS t(n small) LIMIT 1;
SELECT n, pg_temp.try('TRUNCATE c.t') FROM xpra.xpath_table((SELECT 'c'), '//t', '{.}') AS t(n small);

-- A cursor that has failed by itself is left alone.
BEGIN;
DECLARE failed CURSOR FOR SELECT 1 / (value::int - 12) FROM xpath_rel('c', '//t') WITH ORDINALITY;
FETCH failed;
SAVEPOINT s;
FETCH failed;
ROLLBACK TO s;
SELECT xpra.drop_dtd('c');
ROLLBACK;

-- A call that is making a row keeps its tables, and one that is being finished keeps its cursor.
CREATE DOMAIN truncating AS int CHECK (VALUE <> 12 OR pg_temp.try('TRUNCATE c.t') IS NOT NULL);
SELECT sum(n) FROM xpra.xpath_table((SELECT 'c'), '//t', '{.}') AS t(n truncating);
CREATE DOMAIN closing AS int CHECK (VALUE <> 12 OR pg_temp.try('CLOSE kept') || pg_temp.try('MOVE kept') IS NOT NULL);
BEGIN;
DECLARE kept CURSOR FOR SELECT n FROM xpra.xpath_table((SELECT 'c'), '//t', '{.}') AS t(n closing);
FETCH kept;
SELECT xpra.create_index('c', '//t');
FETCH ALL kept;
ROLLBACK;

-- The remaining rows are made as the user who began the call, and with that search path.
CREATE ROLE regress_xpra_caller;
GRANT USAGE ON SCHEMA c TO regress_xpra_caller;
GRANT SELECT ON ALL TABLES IN SCHEMA c TO regress_xpra_caller;
CREATE DOMAIN callers AS int CHECK (current_user = 'regress_xpra_caller' AND current_setting('search_path') = 'public, c');
BEGIN;
SET LOCAL ROLE regress_xpra_caller;
SET LOCAL search_path = public, c;
DECLARE theirs CURSOR FOR SELECT n FROM xpra.xpath_table((SELECT 'c'), '//t', '{.}') AS t(n callers);
FETCH theirs;
RESET ROLE;
SET LOCAL search_path = public;
SELECT xpra.drop_dtd('c');
SELECT current_user = session_user, current_setting('search_path');
FETCH ALL theirs;
ROLLBACK;

-- The rest of a call in the select list may not fit in memory.
SELECT xpra.create_collection('many');
SELECT xpra.load('many', 'd', '<r>' || string_agg(format('<t>%s</t>', i), '') || '</r>') > 0 FROM generate_series(1, 5000) AS i;
BEGIN;
SET LOCAL work_mem = '64kB';
DECLARE spilled NO SCROLL CURSOR FOR SELECT (xpath_rel('many', '//t')).value;
FETCH spilled;
CREATE TEMP TABLE unrelated ();
DROP TABLE unrelated;
MOVE 4997 IN spilled;
FETCH 3 FROM spilled;
ROLLBACK;

-- Two collections change names under a statement.
SELECT pg_temp.around(query, 'ALTER SCHEMA many RENAME TO earlier; ALTER SCHEMA o RENAME TO many')
FROM (VALUES ($$SELECT value FROM xpath_rel('many', '//t[. mod 1000 = 1]')$$)) AS q(query);
BEGIN;
DECLARE swapped NO SCROLL CURSOR FOR SELECT value FROM xpath_rel('many', '//t[. mod 1000 = 1]') WITH ORDINALITY;
FETCH swapped;
ALTER SCHEMA many RENAME TO earlier;
ALTER SCHEMA o RENAME TO many;
FETCH ALL swapped;
ROLLBACK;

SELECT xpra.drop_dtd('c'), xpra.drop_collection('o'), xpra.drop_collection('many');
DROP DOMAIN small, truncating, closing, callers;
DROP ROLE regress_xpra_caller;
