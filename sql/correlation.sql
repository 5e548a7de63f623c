-- Subqueries that depend on an outer row are computed again for each, also where PostgreSQL's planner
-- would forget to: see src/query/repair.c.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

SELECT pg_temp.collection('c', '<!ELEMENT a (c? | b+)> <!ELEMENT b ((b* | a*)* | c)> <!ELEMENT c (#PCDATA)>', 'a',
	'<a><b><a><c>x</c></a></b><b><a><c>2</c></a></b></a>');

-- Many plans for one path.
CREATE FUNCTION pg_temp.under_seed(seed int, path text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	PERFORM set_config('xpra.plan_seed', seed::text, true);
	RETURN (SELECT string_agg(value, ' ') FROM xpath_rel('c', path));
END $$;
SELECT DISTINCT pg_temp.under_seed(seed, '//b[number(.//*/(self::a/node()))]') FROM generate_series(0, 300) AS seed;

-- The same in plain SQL: of the numbers from 1 to 5, 4 are above 1, 3 above 2, and 2 above 3.
CREATE TEMP TABLE numbers AS SELECT generate_series(1, 5) AS n;
SELECT x, (SELECT count(*) FROM (
	SELECT FROM (SELECT n, 1 AS branch FROM numbers UNION ALL SELECT n, 2 FROM numbers) AS u
	WHERE branch = 1 AND n > (SELECT x) OFFSET 0) AS s)
FROM generate_series(1, 3) AS x;

SELECT xpra.drop_dtd('c');
