-- A repeated query is not planned again, until something that its plan rests on has changed.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
SELECT xpra.register_dtd('c', '<!ELEMENT r (a*)> <!ELEMENT a (b*)> <!ATTLIST a k ID #REQUIRED> <!ELEMENT b (#PCDATA)>');
SELECT xpra.load('c', 'd', '<r>' || string_agg(format('<a k="k%s"><b>%s</b><b>%s</b></a>', i, i, -i), '') || '</r>') > 0
FROM generate_series(1, 20) AS i;

-- With constraint_exclusion on, the planner runs this function whenever it plans a filtered scan of c.a.
CREATE FUNCTION note_planning() RETURNS boolean IMMUTABLE LANGUAGE plpgsql AS
	$$ BEGIN RETURN set_config('test.planned', 'yes', false) IS NOT NULL; END $$;
ALTER TABLE c.a ADD CHECK (public.note_planning());
SET constraint_exclusion = on;

-- Another backend's invalidation may cost any one run its plan, so "kept" allows for a few runs.
CREATE FUNCTION run(query text, OUT answer text, OUT planned boolean) LANGUAGE plpgsql AS $$
BEGIN
	PERFORM set_config('test.planned', 'no', false);
	EXECUTE query INTO answer;
	planned = current_setting('test.planned');
END $$;
CREATE FUNCTION kept(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	outcome record;
BEGIN
	FOR i IN 1 .. 10 LOOP
		outcome = run(replace(query, '#', i::text));
		IF NOT outcome.planned THEN
			RETURN 'kept';
		END IF;
	END LOOP;
	RETURN 'planned each time';
END $$;
\set call 'xpath_rel(''c'', ''//a[@k = "k7"]/b'')'
SELECT format($$SELECT string_agg(value, ' ') FROM %s$$, :'call') AS lookup \gset
SELECT run(:'lookup'), kept(:'lookup');

-- New documents need no new plan.
SELECT xpra.load('c', 'e', '<r><a k="k7"><b>new</b></a></r>') > 0;
SELECT (run(:'lookup')).answer, kept(:'lookup');
SELECT xpra.unload('c', 'e');

-- Each of these changes is followed by planning.
CREATE ROLE regress_xpra_reader IN ROLE pg_read_all_data;
CREATE FUNCTION after_change(change text, query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	outcome text = kept(query);
BEGIN
	EXECUTE change;
	outcome = concat_ws(' ', outcome, run(query), kept(query));
	RAISE division_by_zero;
EXCEPTION WHEN division_by_zero THEN
	RETURN outcome;
END $$;
SELECT change, after_change(change, :'lookup') FROM (VALUES
	('ANALYZE c.b'), ('ANALYZE c.b'), ('CREATE INDEX ON c.b (value)'), ($$SELECT xpra.create_index('c', '//b')$$),
	($$SELECT xpra.set_namespaces('c', '{"p": "urn:p"}')$$), ('SET LOCAL enable_indexscan = off'),
	('SET LOCAL random_page_cost = 1.5'), ($$SET LOCAL work_mem = '1MB'$$), ('SET LOCAL xpra.enable_rewrites = off'),
	('SET LOCAL ROLE regress_xpra_reader'), ('ALTER FUNCTION xpath_rel COST 999'),
	('SET LOCAL xpra.enable_plan_reuse = off')) AS v(change);

-- The same text may mean something else.
CREATE VIEW found AS SELECT value FROM :call;
SELECT max(value) FROM found;
CREATE OR REPLACE VIEW found AS SELECT value FROM xpath_rel('c', '//a[@k = "k8"]/b');
SELECT max(value) FROM found;
CREATE TEMP VIEW found AS SELECT value FROM xpath_rel('c', '//a[@k = "k9"]/b');
SELECT max(value) FROM found;
SET datestyle = 'ISO, MDY';
SELECT date '1/2/2000' + max(value::int) FROM :call;
SET datestyle = 'ISO, DMY';
SELECT date '1/2/2000' + max(value::int) FROM :call;
RESET datestyle;
CREATE FUNCTION chosen() RETURNS text IMMUTABLE LANGUAGE plpgsql AS $$ BEGIN RETURN current_setting('test.path'); END $$;
SET test.path = 'count(//a)';
SELECT value FROM xpath_rel('c', chosen());
SET test.path = 'count(//b)';
SELECT value FROM xpath_rel('c', chosen());

-- Values that change: as variables, and as the parameters of a prepared statement.
SELECT kept($$SELECT max(value) FROM xpath_rel('c', '//a[@k = $k]/b', '{"k": "k#"}')$$);
SELECT kept($$SELECT max(value) FROM xpath_rel('c', '//a[@k = $k]/b', jsonb_build_object('k', 'k#'))$$);
SELECT kept($$SELECT xpath_rel('c', '//a[@k = $k]/b', '{"k": "k#"}')$$);
SELECT kept($$SELECT value FROM xpath_rel('c', '//a[@k = $k]', '{"k": "k#"}', 'd') LIMIT 1$$);
SELECT kept($$SELECT * FROM xpra.xpath_table('c', '//a[@k = $k]', '{b[2]}', '{"k": "k#"}') AS t(b int)$$);
PREPARE by_key(jsonb) AS SELECT string_agg(value, ' ') FROM xpath_rel('c', '//a[@k = $k]/b', $1);
SELECT kept($$EXECUTE by_key('{"k": "k#"}')$$);
SELECT string_agg((run(format($$EXECUTE by_key('{"k": "k%s"}')$$, i))).answer, ', ') FROM generate_series(1, 9) AS i;
SELECT string_agg((run(format($$SELECT value FROM xpath_rel('c', '//b[. = $v]', '{"v": %s}')$$, v))).answer, ' ')
FROM unnest('{1, 2, 3, 4, 5, "\"6\"", "\"-7\"", 8.0, "\"9.0\"", true}'::text[]) AS v;
SET plan_cache_mode = force_custom_plan;
SELECT kept($$SELECT xpath_rel('c', '//a[@k = $k]/b', '{"k": "k#"}')$$);
RESET plan_cache_mode;

-- A plan outlives its place in the cache while a cursor or a function runs it.
BEGIN;
DECLARE first CURSOR FOR SELECT value FROM :call;
DECLARE second CURSOR FOR SELECT value FROM :call;
DECLARE third CURSOR FOR SELECT xpath_rel('c', 'string(//a[1]/b)') UNION ALL SELECT xpath_rel('c', 'count(//b)');
FETCH first;
FETCH third;
SELECT count(run(format('SELECT xpath_rel(''c'', ''%s'')', i))) FROM generate_series(1, 450) AS i;
ANALYZE c.b;
FETCH ALL first;
FETCH ALL second;
FETCH ALL third;
COMMIT;

-- Notices come with each statement, and follow the names.
SELECT xpra.create_collection('o');
SELECT xpra.load('o', '1', '<r xmlns:p="urn:p"><p:a/></r>') > 0;
SELECT count(*) FROM xpath_rel('o', '//a');
SELECT count(*) FROM xpath_rel('o', '//a');
SELECT xpra.load('o', '2', '<a/>') > 0;
SELECT count(*) FROM xpath_rel('o', '//a');

-- A query is compiled anew for other settings.
CREATE FUNCTION uses_batches() RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
	plan text;
BEGIN
	EXPLAIN (VERBOSE, FORMAT JSON) SELECT * FROM xpath_rel('o', '//*[*]') INTO plan;
	RETURN plan LIKE '%xpra.frame(%';
END $$;
SELECT uses_batches();
SET xpra.enable_batches = off;
SELECT uses_batches();
RESET xpra.enable_batches;

-- A collection of the same name, and none.
BEGIN;
SELECT xpra.drop_dtd('o');
SELECT xpra.register_dtd('o', '<!ELEMENT a (a*)>', 'a'), xpra.load('o', '1', '<a><a/><a/></a>') > 0;
SELECT count(*) FROM xpath_rel('o', '//a');
ROLLBACK;
SELECT count(*) FROM xpath_rel('o', '//a');
SELECT xpra.drop_dtd('o');
SELECT count(*) FROM xpath_rel('o', '//a');

-- Privileges and row-level security.
SET ROLE regress_xpra_reader;
SELECT kept(:'lookup');
RESET ROLE;
ALTER TABLE c._xpra_runs ENABLE ROW LEVEL SECURITY;
SELECT run(:'lookup');
SET ROLE regress_xpra_reader;
SELECT run(:'lookup');
RESET ROLE;
ALTER TABLE c._xpra_runs DISABLE ROW LEVEL SECURITY;
SET ROLE regress_xpra_reader;
SELECT kept(:'lookup');
RESET ROLE;
REVOKE pg_read_all_data FROM regress_xpra_reader;
SET ROLE regress_xpra_reader;
SELECT run(:'lookup');
RESET ROLE;

DROP VIEW pg_temp.found, public.found;
SELECT xpra.drop_dtd('c');
DROP FUNCTION note_planning, run, kept, after_change, chosen, uses_batches;
DROP ROLE regress_xpra_reader;
