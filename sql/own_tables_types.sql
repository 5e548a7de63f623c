-- Users' tables: comparisons give XPath's answer on a column of any type, and keys may have any type.
\pset tuples_only on
\pset format unaligned
SET client_min_messages = warning;
CREATE SCHEMA typed;
CREATE EXTENSION citext SCHEMA typed;
SET search_path = typed, public;
CREATE TYPE mood AS ENUM ('sad', 'glad');
CREATE TYPE pair AS (a int, b text);
CREATE DOMAIN small AS int CHECK (VALUE < 10);

CREATE TABLE t (id serial PRIMARY KEY, i int, big bigint, n numeric, r real, d float8, s text COLLATE "C", v varchar(9), c char(4),
	ci citext, b bool, u uuid, day date, at timestamptz, m mood, p pair, dom small, j json, a int[]);
INSERT INTO t (i, big, n, r, d, s, v, c, ci, b, u, day, at, m, p, dom, j, a) VALUES
	(5, 9007199254740993, 5.0, 0.1, 0.1, '5', '5.0', 'a', 'Ab', true, '00000000-0000-0000-0000-00000000000a', '2026-01-02',
		'2026-01-02 00:00+00', 'sad', (5, NULL), 5, '5', '{5}'),
	(-5, 9007199254740992, 'NaN', 'NaN', 'Infinity', ' 5 ', '%', 'a b', 'ab', false, NULL, '2026-02-01', NULL, 'glad', (NULL, NULL), 0, '{}', '{}'),
	(0, -9223372036854775808, 0.10000000000000000001, 1e38, '-0', 'a_', 'ab', '5', '5', NULL, NULL, 'infinity', NULL, NULL, NULL, NULL, NULL, NULL),
	(2147483647, 5, 1e400, 5, 5, '', '', '', '', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
SELECT xpra.register_tables('types', '{t}');

-- Lists the comparisons whose rows are not those that XPath's own operators find from the columns' text.
CREATE FUNCTION differences(OUT tried bigint, OUT matched bigint, OUT wrong text[]) LANGUAGE plpgsql AS $$
DECLARE
	test record;
	expected text;
BEGIN
	SELECT 0, 0, '{}' INTO tried, matched, wrong;
	FOR test IN
		SELECT attname, form, literal, value, format(condition, format('%I::text COLLATE "default"', attname), value #>> '{}') AS condition
		FROM pg_attribute, (
			SELECT format('%%s %s %%s', op), number::numeric::text, to_jsonb(number::numeric), format('xpra.number(%%s) %s xpra.number(%%L)', op)
			FROM unnest('{=, <, >=}'::text[]) op, unnest('{5, -5, 0, 0.1, 4.5, 9007199254740992, 1e38, 1e999}'::text[]) number
			UNION ALL
			SELECT form, format('"%s"', string), to_jsonb(string), condition
			FROM (VALUES ('%s = %s', '%s = %L'), ('%s[starts-with(., %s)]', 'starts_with(%s, %L)')) AS forms (form, condition),
				unnest(ARRAY['5', '05', '5.0', '', 'a', 'a ', 'a_', 'ab', '%', 'true', 't', 'sad', 'NaN', '(,)', '{5}', '2026-01-02', '01/02/2026',
					'2026-1-2', '00000000-0000-0000-0000-00000000000a', '00000000-0000-0000-0000-00000000000A']) string)
			AS tests (form, literal, value, condition)
		WHERE attrelid = 't'::regclass AND attnum > 1
	LOOP
		EXECUTE 'SELECT string_agg(id::text, '' '' ORDER BY id) FROM t WHERE ' || test.condition INTO expected;
		tried := tried + 1;
		matched := matched + num_nonnulls(expected);
		wrong := wrong || ARRAY(
			SELECT path FROM unnest(ARRAY[test.literal, '$v']) operand,
				format('//t[%s]', format(test.form, '@' || test.attname, operand)) path
			WHERE (SELECT string_agg(value, ' ' ORDER BY value) FROM xpath_rel('types', path, jsonb_build_object('v', test.value)))
				IS DISTINCT FROM expected);
	END LOOP;
END
$$;
SET DateStyle = ISO;
SELECT tried, matched > 200, wrong FROM differences();
SET DateStyle = 'SQL, YMD';
SELECT value FROM xpath_rel('types', '//t[@day = "01/02/2026"]');
RESET DateStyle;

-- The caller's conditions read a column as SQL does.
SELECT id FROM xpra.xpath_table('types', '//t', '{@id, @n}') AS t(id int, n numeric) WHERE n > 6 ORDER BY 1;
SELECT id FROM xpra.xpath_table('types', '//t[@id < 3]', '{@id, @s}') AS t(id int, s int) WHERE s = 5 ORDER BY 1;

-- The indexes serve them.
CREATE FUNCTION plan_of(query text) RETURNS SETOF text LANGUAGE plpgsql SET enable_seqscan = off AS $$
BEGIN
	RETURN QUERY EXECUTE 'EXPLAIN ' || query;
END
$$;
CREATE FUNCTION index_used(path text, vars jsonb) RETURNS text
RETURN (SELECT max(substring(line FROM 'Index Cond: \(+(\w+)'))
	FROM plan_of(format('SELECT * FROM xpath_rel(''types'', %L, %L)', path, vars)) line);
SELECT format('CREATE INDEX ON t (%s)', c) FROM unnest('{i, big, n, r, s, v, c, ci, u, day, m, dom}'::text[]) c \gexec
SELECT string_agg(coalesce(index_used(format('//t[%s]', test), '{"n": 4.5, "s": "5"}'), 'none for ' || test), ' ')
FROM unnest(ARRAY['@i = 5', '@i > $n', '@i = $s', '@big = $n', '@n <= 5', '@r = 0.1', '@s = $s', 'starts-with(@s, "a")', '@v = "x"', '@c = "a"',
	'@ci = "ab"', '@u = "00000000-0000-0000-0000-00000000000a"', '@day = "2026-01-02"', '@m = "sad"', '@dom < 3']) test;

SELECT substring(line FROM 'Index Cond') FROM plan_of($$SELECT * FROM xpra.xpath_table('types', '//t', '{@day}') AS t(day date)
	WHERE day < '2026-01-05'$$) line WHERE line LIKE '%Index Cond%';

-- A value passes through a link map whatever the session prints.
CREATE TABLE event (id int PRIMARY KEY, cause int REFERENCES event, during tstzrange);
INSERT INTO event VALUES (1, NULL, NULL), (2, 1, '[2020-01-13 00:00Z, 2020-01-14 00:00Z)');
SELECT xpra.register_tables('keys', '{event}');
BEGIN;
SET LOCAL DateStyle = 'SQL, YMD';
SET LOCAL TimeZone = 'Asia/Shanghai';
SELECT value = during::text FROM xpath_rel('keys', '//event[@id = 1]//event/@during'), event WHERE event.id = 2;
COMMIT;

-- A chain of three rows on a cycle, and a fourth apart.  The references are spelt otherwise where the type allows.
CREATE FUNCTION chain(key_type text, reference_type text, keys text[], refs text[]) RETURNS text LANGUAGE plpgsql
SET xpra.plan_seed = 0 AS $$
DECLARE
	answers text[];
BEGIN
	EXECUTE format('CREATE TABLE k (key %s PRIMARY KEY, up %s REFERENCES k, n int, j json DEFAULT ''1'')', key_type, reference_type);
	EXECUTE format('INSERT INTO k SELECT key::%s, up::%s, n FROM unnest($1, $2) WITH ORDINALITY AS u(key, up, n)', key_type, reference_type)
	USING keys, refs;
	EXECUTE 'SELECT xpra.register_tables(''keys'', ''{k}'')';
	FOR seed IN 0..11 LOOP
		PERFORM set_config('xpra.plan_seed', seed::text, true);
		IF seed = 6 THEN
			CREATE INDEX ON k (up);
		END IF;
		answers := answers || (SELECT value FROM xpath_rel('keys', 'concat(sum(//k[@n = 1]//k[@j]/@n), " ",
			sum(//k[@n = 2]/ancestor::k/@n), " ", sum(//k[not(.//k[@n = 3])]/@n), " ", //k[@n = 2]/..)'));
	END LOOP;
	DROP TABLE k;
	RETURN (SELECT string_agg(DISTINCT answer, ', ') FROM unnest(answers) answer);
END
$$;
SELECT key_type, chain(key_type, reference_type, keys::text[], refs::text[]) FROM (VALUES
	('bigint', 'smallint', '{-1, 2, 3, 4}', '{3, -1, 2}'),
	('numeric(4, 1)', 'numeric', '{1, 2, 3, 4}', '{3.00, 1, 2.000}'),
	('numeric', 'int', '{1.0, 2, 3, 4}', '{3, 1, 2}'),
	('citext', 'citext', '{a, b, c, d}', '{C, A, B}'),
	('text COLLATE "C"', 'varchar(3) COLLATE "POSIX"', '{a, b, c, d}', '{c, a, b}'),
	('char(3)', 'text', '{a, b, c, d}', '{"c ", a, b}'),
	('timestamp', 'date', '{2026-01-01, 2026-01-02, 2026-01-03, 2026-01-04}', '{2026-01-03, 2026-01-01, 2026-01-02}'),
	('bit(2)', 'bit(2)', '{00, 01, 10, 11}', '{10, 00, 01}'),
	('small', 'small', '{1, 2, 3, 4}', '{3, 1, 2}'),
	('int[]', 'int[]', '{"{}", "{2}", "{3,NULL}", "{4}"}', '{"{3,NULL}", "{}", "{2}"}'),
	('pair', 'pair', '{"(,)", "(2,)", "(3,c)", "(4,d)"}', '{"(3,c)", "(,)", "(2,)"}'))
	AS keys (key_type, reference_type, keys, refs);

-- Anyone may call the functions that generated SQL uses.
\set VERBOSITY terse
SELECT xpra.field(xpra.fields(1, NULL::text, 2.50), 3, NULL::numeric), xpra.field(xpra.fields(NULL::int), 1, NULL::int) IS NULL;
SELECT xpra.field(xpra.fields(1), 2, NULL::int);
SELECT xpra.field(xpra.fields(1), 1, NULL::bigint);
SELECT xpra.field(xpra.fields(-1), 1, NULL::text);
SELECT xpra.field(xpra.fields(10), 1, NULL::small);
SELECT xpra.linked('\x0100000001000000', 0);
SELECT xpra.parse_as('x', NULL::json);

SELECT xpra.drop_collection('types'), xpra.drop_collection('keys');
DROP SCHEMA typed CASCADE;
