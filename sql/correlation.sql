-- Subqueries that depend on an outer row are computed again for each, also where PostgreSQL's planner
-- would forget to: see src/algebra/correlation.h.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

SELECT pg_temp.collection('c', '<!ELEMENT a (c? | b+)> <!ELEMENT b ((b* | a*)* | c)> <!ELEMENT c (#PCDATA)>', 'a',
	'<a><b><a><c>x</c></a></b><b><a><c>2</c></a></b></a>');

-- Many plans for one path.  The text of xpra.to_sql calls no query function, so no hook mends its plan.
CREATE FUNCTION pg_temp.under_seed(seed int, path text, OUT called text, OUT as_text text) LANGUAGE plpgsql AS $$
BEGIN
	PERFORM set_config('xpra.plan_seed', seed::text, true);
	called := (SELECT string_agg(value, ' ') FROM xpath_rel('c', path));
	EXECUTE format($q$SELECT string_agg(value, ' ') FROM (%s) AS s$q$, xpra.to_sql('c', path)) INTO as_text;
END $$;
SELECT DISTINCT s.* FROM generate_series(0, 200) AS seed, pg_temp.under_seed(seed, '//b[number(.//*/(self::a/node()))]') AS s;

-- The caller's own subquery, above a union of tables of which its condition leaves one.  Of the two
-- elements c, both have a value other than "y", and one a value other than "x".
SELECT x, (SELECT count(*) FROM (
	SELECT FROM (SELECT value, 1 AS branch FROM xpath_rel('c', '//c') UNION ALL SELECT value, 2 FROM xpath_rel('c', '//b')) AS u
	WHERE branch = 1 AND value <> (SELECT x) OFFSET 0) AS s)
FROM unnest('{y, x}'::text[]) AS x;

SELECT xpra.drop_dtd('c');
