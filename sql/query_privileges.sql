-- Queries need SELECT by every route, refuse row-level security, and ignore the session's settings.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
CREATE ROLE regress_xpra_owner;
CREATE ROLE regress_xpra_reader;
GRANT CREATE ON DATABASE :DBNAME TO regress_xpra_owner;
SET ROLE regress_xpra_owner;
SELECT xpra.register_dtd('c', $$<!ELEMENT r (s*, p)> <!ELEMENT s (#PCDATA)> <!ATTLIST s n CDATA #IMPLIED>
	<!ELEMENT p (#PCDATA | i)*> <!ELEMENT i (#PCDATA)>$$);
SELECT xpra.load('c', 'd', $$<r><s n="0.1">secret</s><s n="2">a\b'</s><p>x<i>NULL</i>z</p></r>$$) AS d \gset
CREATE SCHEMA own;
GRANT USAGE ON SCHEMA own TO PUBLIC;
CREATE VIEW own.secrets AS SELECT value FROM xpath_rel('c', '//s');
CREATE FUNCTION own.secrets() RETURNS SETOF text STABLE LANGUAGE sql AS $$SELECT value FROM public.xpath_rel('c', '//s')$$;
CREATE FUNCTION own.definer() RETURNS text SECURITY DEFINER LANGUAGE plpgsql AS
	$$BEGIN RETURN (SELECT max(value) FROM public.xpath_rel('c', '//s')); END$$;
GRANT SELECT ON own.secrets TO PUBLIC;
RESET ROLE;

-- Each route is prepared once, so every later run meets a cached plan or compiled query.
CREATE TEMP TABLE routes (name, query) AS VALUES
	('inlined', $$SELECT max(value) FROM xpath_rel('c', '//s')$$),
	('spi', $$SELECT max(value) FROM xpath_rel('c', '//s') WITH ORDINALITY$$),
	('context', format($$SELECT max(value) FROM xpath_rel('c', 'r/s', context => %s)$$, :d)),
	('view', 'SELECT max(value) FROM own.secrets'),
	('sql', 'SELECT max(s) FROM own.secrets() s'),
	('xpath_table', $$SELECT max(s) FROM xpra.xpath_table('c', '//s', '{.}') t(s text)$$),
	('xml', $$SELECT substr(s::text, 12, 6) FROM xpra.xpath_table('c', '/r', '{s[1]}') t(s xml)$$),
	('match', $$SELECT max(s) FROM xpra.match('c', 'for $s in //s return $s') t(s text)$$),
	('string_value', $$SELECT left(value, 6) FROM xpath_rel('c', '/')$$);
GRANT SELECT ON routes TO PUBLIC;
SELECT format('PREPARE %I AS %s', name, query) FROM routes \gexec
CREATE FUNCTION pg_temp.outcome(command text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	result text;
BEGIN
	EXECUTE command INTO result;
	RETURN result;
EXCEPTION WHEN OTHERS THEN
	RETURN sqlerrm;
END $$;
CREATE TEMP VIEW outcomes AS
SELECT pg_temp.outcome(format('EXECUTE %I', name)), count(*) FROM routes GROUP BY 1 ORDER BY 1;
GRANT SELECT ON outcomes TO PUBLIC;
TABLE outcomes;

-- Plans that were made for one role do not serve another.
GRANT USAGE ON SCHEMA c TO regress_xpra_reader;
TABLE outcomes;
SET ROLE regress_xpra_reader;
TABLE outcomes;
SELECT own.definer();
SELECT xpra.to_sql('c', '//s');
SELECT xpra.explain('c', '//s');
SELECT xpra.only_one('{1,2}'::int[], 'c', :d, 'x');
SELECT xpra.convert('x', 0, -1, 'c', :d, 'x', NULL::int[]);
RESET ROLE;

-- Even a path that reads no table needs the privilege.
SET client_min_messages = warning;
PREPARE nothing AS SELECT count(*) FROM xpath_rel('c', '//s/s');
EXECUTE nothing;
SET ROLE regress_xpra_reader;
EXECUTE nothing;
RESET ROLE;

GRANT SELECT ON ALL TABLES IN SCHEMA c TO regress_xpra_reader;
SET ROLE regress_xpra_reader;
TABLE outcomes;
SELECT xpra.create_index('c', '//s');
SELECT xpra.drop_index('c', '//s');
RESET ROLE;
REVOKE SELECT ON c.s FROM regress_xpra_reader;
SET ROLE regress_xpra_reader;
TABLE outcomes;
RESET ROLE;
TABLE outcomes;
SET ROLE regress_xpra_reader;
TABLE outcomes;
RESET ROLE;
GRANT SELECT ON c.s TO regress_xpra_reader;
REVOKE USAGE ON SCHEMA c FROM regress_xpra_reader;
SET ROLE regress_xpra_reader;
TABLE outcomes;
RESET ROLE;
GRANT USAGE ON SCHEMA c TO regress_xpra_reader;

-- Inlining does not get round EXECUTE.
BEGIN;
REVOKE EXECUTE ON FUNCTION xpath_rel FROM PUBLIC;
SET LOCAL ROLE regress_xpra_reader;
TABLE outcomes;
ROLLBACK;

-- Row-level security: enabled after the plans were cached, on a table that most of them do not read.
SET ROLE regress_xpra_reader;
TABLE outcomes;
RESET ROLE;
ALTER TABLE c._xpra_runs ENABLE ROW LEVEL SECURITY;
SET ROLE regress_xpra_reader;
TABLE outcomes;
RESET ROLE;
ALTER TABLE c._xpra_runs DISABLE ROW LEVEL SECURITY;
ALTER TABLE c.s ENABLE ROW LEVEL SECURITY;
CREATE POLICY second ON c.s USING (n = '2');
-- It does not apply to the owner, whose plans must not serve the reader.
SET ROLE regress_xpra_owner;
TABLE outcomes;
SET ROLE regress_xpra_reader;
TABLE outcomes;
SET row_security = off;
TABLE outcomes;
RESET row_security;
SET ROLE regress_xpra_owner;
TABLE outcomes;
ALTER TABLE c.s FORCE ROW LEVEL SECURITY;
TABLE outcomes;
RESET ROLE;
ALTER TABLE c.s DISABLE ROW LEVEL SECURITY;

-- A trap in place of every built-in operator, function, aggregate and type that could be meant.
CREATE SCHEMA trap;
DO $$
DECLARE
	used constant oid[] = '{bool, int2, int4, int8, float8, text, bytea, oid, name, _int2, _int4, _int8, _text}'::regtype[];
	f record;
BEGIN
	FOR f IN SELECT oid, proname, oidvectortypes(proargtypes) AS arguments, prorettype::regtype
		FROM pg_proc WHERE pronamespace = 'pg_catalog'::regnamespace AND prokind IN ('f', 'a')
		AND pronargs > 0 AND proargtypes::oid[] <@ used AND prorettype = ANY (used) AND proargmodes IS NULL
		AND provolatile = 'i'
	LOOP
		EXECUTE format('CREATE FUNCTION trap.%I(%s) RETURNS %s LANGUAGE plpgsql AS ''BEGIN RAISE $m$trapped$m$; END''',
			f.proname, f.arguments, f.prorettype);
	END LOOP;
	FOR f IN SELECT oprname, oprleft::regtype, oprright::regtype, proname
		FROM pg_operator JOIN pg_proc p ON p.oid = oprcode
		WHERE ARRAY[oprleft, oprright, oprresult] <@ used AND provolatile = 'i' AND oprnamespace = 'pg_catalog'::regnamespace
	LOOP
		EXECUTE format('CREATE OPERATOR trap.%s (LEFTARG = %s, RIGHTARG = %s, FUNCTION = trap.%I)',
			f.oprname, f.oprleft, f.oprright, f.proname);
	END LOOP;
	FOR f IN SELECT typname FROM pg_type WHERE oid = ANY (used) AND typelem = 0 LOOP
		EXECUTE format('CREATE DOMAIN trap.%I AS point', f.typname);
	END LOOP;
END $$;
CREATE TEMP TABLE paths (path) AS VALUES ('//s[@n = 0.1]'), ($$//s[. = "a\b'"]/@n$$), ('//p/node()[last()]'),
	('sum(//@n) div 3'), ('//i/preceding::s[1]'), ('count(//node() | //@*)'), ('//*[contains(., "\")][not(*)]'),
	('concat(name(/*), //i, 0.00001)'), ('//p//text()'), ('//s[string-length() > 5]/following-sibling::*');
\set answers 'SELECT path, ARRAY(SELECT value FROM public.xpath_rel(''c'', path)) FROM paths'
:answers;
SELECT xpra.create_index('c', '//s'), xpra.create_index('c', '//@n', 'number');
CREATE TEMP TABLE before AS :answers;
CREATE TEMP TABLE indexes AS SELECT oid FROM pg_class WHERE relnamespace = 'c'::regnamespace;

BEGIN;
SET LOCAL search_path = trap, pg_catalog;
SELECT 1 + 1;
ROLLBACK;
BEGIN;
SET LOCAL search_path = trap, pg_catalog;
SET LOCAL standard_conforming_strings = off;
SET LOCAL backslash_quote = off;
SET LOCAL quote_all_identifiers = on;
SET LOCAL array_nulls = off;
SET LOCAL transform_null_equals = on;
SET LOCAL extra_float_digits = -15;
SET LOCAL bytea_output = escape;
SET LOCAL xmloption = document;
SELECT name AS force_parallel FROM pg_catalog.pg_settings
WHERE name OPERATOR(pg_catalog.~) '^(debug_parallel_query|force_parallel_mode)$' \gset
SET LOCAL :force_parallel = on;
-- These also discard the cached compiled queries.
SELECT xpra.create_index('c', '//i'), xpra.drop_index('c', '//i');
CREATE TEMP TABLE after AS :answers;
SET LOCAL xpra.descendant_strategy = closure;
INSERT INTO after :answers;
SELECT value FROM public.xpath_rel('c', '//s[@n > 1]');
SELECT * FROM xpra.xpath_table('c', '/r', '{s/@n, p/i, p/text()}') t(n real[], i pg_catalog.text[], x xml[]);
COMMIT;
SELECT count(*) FROM after NATURAL JOIN before;
SELECT count(*) FROM indexes LEFT JOIN pg_class c USING (oid) WHERE c.oid IS NULL;

-- The caller's own code runs under the caller's search path, or its own.
CREATE FUNCTION own.short(text) RETURNS boolean LANGUAGE sql AS 'SELECT length($1) < 9';
CREATE FUNCTION own.valid(text) RETURNS boolean LANGUAGE plpgsql SET search_path = own AS 'BEGIN RETURN short($1); END';
CREATE DOMAIN own.word AS text CHECK (own.valid(VALUE));
SET xpra.enable_inlining = off;
SELECT * FROM xpra.xpath_table('c', '//s', '{.}') t(s own.word);
RESET xpra.enable_inlining;

-- The list of indexes is edited by hand.
CREATE FUNCTION pg_temp.with_listed(path text, kind text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	INSERT INTO c._xpra_indexes VALUES (path, kind);
	PERFORM xpra.create_index('c', '//i');
	RAISE '%', (SELECT max(value) FROM xpath_rel('c', '//s'));
EXCEPTION WHEN OTHERS THEN
	RETURN sqlstate || ' ' || sqlerrm;
END $$;
SELECT pg_temp.with_listed(path, kind) FROM (VALUES ('''); DROP TABLE paths; --', 'value'),
	('//s[. = "''); DROP TABLE paths; --"]', 'number'), ('//s', '''; DROP TABLE paths; --'), ('1', 'value'),
	('//s[$v]', 'value'), ('', 'value'), ('//nothing', 'value'), ('//s', 'substring')) v(path, kind);
SELECT count(*) FROM paths;
BEGIN;
DROP TABLE c._xpra_indexes;
CREATE VIEW c._xpra_indexes AS SELECT own.definer() AS path, text 'value' AS kind;
SELECT xpra.create_index('c', '//i');
ROLLBACK;

-- The functions that generated SQL calls take any arguments.  Each call returns, or raises a data exception.
CREATE TEMP TABLE samples (type regtype, value text);
INSERT INTO samples VALUES ('boolean', 'true'), ('boolean', 'false'), ('text', $$''$$), ('text', $$'\(é'$$),
	('smallint[]', $$'{}'$$), ('smallint[]', $$'{3,1,2}'$$), ('smallint[]', $$'{{1},{NULL}}'$$),
	('text[]', $$'{}'$$), ('text[]', $$'{{a,NULL},{b,c}}'$$), ('bytea', $$''$$), ('bytea', $$'\x00000000'$$),
	('bytea', $$'\x0000000000000000ffffffff0000000001000000'$$),
	('bytea', '(SELECT xpra.value_map(i, i::text) FROM generate_series(-1, 9) i)'),
	('bytea', '(SELECT xpra.range_set(i, i * i) FROM generate_series(-1, 9) i)'),
	('bytea', '(SELECT xpra.node_list(0, 0, i, 5 - i, i, i) FROM generate_series(-1, 9) i)');
INSERT INTO samples SELECT 'bytea', quote_literal('\x' || left(repeat(md5(i::text), 9), 8 * i)) FROM generate_series(1, 30, 5) i;
INSERT INTO samples SELECT t, quote_literal(v) FROM unnest('{integer, bigint, float8}'::regtype[]) t, unnest('{0, 0, -1, 3, 2147483647, -2147483648}'::text[]) v;
INSERT INTO samples SELECT 'bigint', quote_literal(v) FROM unnest('{9223372036854775807, -9223372036854775808}'::text[]) v;
INSERT INTO samples SELECT 'float8', quote_literal(v) FROM unnest('{NaN, Infinity, -Infinity, 1e308, 5e-324}'::text[]) v;
INSERT INTO samples SELECT DISTINCT type, 'NULL' FROM samples;
CREATE FUNCTION pg_temp.survives(call text) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
	EXECUTE format('SELECT count(f::text) FROM (SELECT %s AS f) s', call);
	RETURN true;
EXCEPTION WHEN data_exception OR data_corrupted THEN
	RETURN true;
END $$;
SELECT setseed(0.25);
CREATE TEMP TABLE calls AS
SELECT proname, format('xpra.%I(%s)', proname, (
	SELECT string_agg((SELECT format('%s::%s', value, type) FROM samples WHERE type = t AND i > 0 ORDER BY random() LIMIT 1), ', ' ORDER BY n)
	FROM unnest(proargtypes) WITH ORDINALITY a(t, n))) AS call
FROM pg_proc, generate_series(1, 150) i
WHERE pronamespace = 'xpra'::regnamespace AND (provolatile = 'i' OR prokind = 'a') AND pronargs > 0
	AND proargtypes::oid[] <@ ARRAY(SELECT type::oid FROM samples)
ORDER BY oid, i;
SELECT array_agg(DISTINCT proname::text) @> '{meets, pick, count_listed, tally_of, first_text, has_text, number_at, present, label_in, value_map, substring}' FROM calls;
SELECT call FROM calls WHERE NOT pg_temp.survives(call);
SELECT xpra.first_text('\x000000000000000004000000f000ff800000000001000000', 0, 0);
SELECT xpra.convert('x', NULL::record, -1, 'c', 0, 'x', NULL::int[]);
SELECT xpra.convert('x', 0, NULL, NULL, NULL::bigint, NULL, NULL::int[]);
SELECT xpra.convert('x', 0, 2147483647, 'c', -1, 'x', NULL::int[]);
SELECT xpra.only_one('{}'::text[], '', 0, '') IS NULL, xpra.only_one('{{a}}'::text[], '', 0, '');
SELECT xpra.match('c', 'for $s in //s return $s');

-- A plan that a call is inlined into checks the function and the schema each time, as the call would.
RESET ROLE;
BEGIN;
CREATE ROLE regress_xpra_group;
CREATE ROLE regress_xpra_member IN ROLE regress_xpra_group;
CREATE ROLE regress_xpra_other;
SELECT xpra.register_dtd('cached', '<!ELEMENT r EMPTY>'), xpra.load('cached', 'd', '<r/>') > 0;
GRANT SELECT ON ALL TABLES IN SCHEMA cached TO PUBLIC;
GRANT USAGE ON SCHEMA cached TO regress_xpra_group;
REVOKE EXECUTE ON FUNCTION xpath_rel FROM PUBLIC;
GRANT EXECUTE ON FUNCTION xpath_rel TO regress_xpra_group;
CREATE FUNCTION cached.roots() RETURNS SETOF bigint STABLE LANGUAGE sql AS $$ SELECT id FROM xpath_rel('cached', '/r') $$;
CREATE FUNCTION pg_temp.run_as(role text, statement text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	answer text;
BEGIN
	PERFORM set_config('role', role, true);
	EXECUTE 'EXECUTE ' || statement INTO answer;
	RESET ROLE;
	RETURN answer;
EXCEPTION WHEN insufficient_privilege THEN
	RETURN sqlerrm;
END $$;
PREPARE direct AS SELECT count(*) FROM xpath_rel('cached', '/r');
PREPARE through_function AS SELECT count(*) FROM cached.roots();
SELECT role, statement, pg_temp.run_as(role, statement)
FROM unnest('{direct, through_function}'::text[]) AS statement, unnest('{regress_xpra_member, regress_xpra_other}'::text[]) AS role
ORDER BY 2, 1;
GRANT EXECUTE ON FUNCTION xpath_rel TO regress_xpra_other;
SELECT pg_temp.run_as('regress_xpra_member', 'direct'), pg_temp.run_as('regress_xpra_other', 'direct');
REVOKE regress_xpra_group FROM regress_xpra_member;
SELECT pg_temp.run_as('regress_xpra_member', 'direct');
ROLLBACK;

DEALLOCATE ALL;
DROP SCHEMA trap, own CASCADE;
SELECT xpra.drop_dtd('c');
DROP OWNED BY regress_xpra_owner, regress_xpra_reader;
DROP ROLE regress_xpra_owner, regress_xpra_reader;
