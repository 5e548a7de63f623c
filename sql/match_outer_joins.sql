-- "allowing empty" in xpra.match.
\pset format unaligned
\pset tuples_only on
\pset null (null)
\set VERBOSITY terse
SELECT xpra.create_collection('outer');
SELECT xpra.load('outer', 'a.xml', '<r><a k="1"><b>x</b><b>y</b></a><a k="2"/></r>') > 0;

-- The first variable may allow empty too.
SELECT * FROM xpra.match('outer', 'for $a allowing empty in //a return $a/@k') AS t(k int);
SELECT * FROM xpra.match('outer', 'for $a allowing empty in //a[@k = 3] return $a/@k, count(//b)')
  AS t(k int, bs int);
SELECT * FROM xpra.match('outer', 'for $c allowing empty in //c, $a in //a return $c, $a/@k')
  AS t(c text, k int);
SELECT * FROM xpra.match('outer',
  'for $a allowing empty in //a, $b allowing empty in $a/b return $a/@k, $b') AS t(k int, b text);

-- A condition is tested after the join.
SELECT * FROM xpra.match('outer', 'for $a in //a, $b allowing empty in $a/b return $a/@k, $b')
  AS t(k int, b text) WHERE b = 'y';
SELECT * FROM xpra.match('outer',
  'for $a in //a, $b allowing empty in $a/b where empty($b) return $a/@k, $b') AS t(k int, b text);

-- Neither an outer join nor "eq" makes a join by values test all pairs: no step has 300 x 300 rows.
SELECT xpra.load('outer', 'many.xml', '<r>' || string_agg(format('<e><k>%s</k></e>', i), '') || '</r>') > 0
FROM generate_series(1, 300) AS i;
ANALYZE;
CREATE FUNCTION pg_temp.is_linear(query text) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  plan jsonb;
BEGIN
  EXECUTE format('EXPLAIN (ANALYZE, FORMAT JSON) SELECT * FROM xpra.match(%L, %L) AS t(k int)',
                 'outer', query) INTO plan;
  RETURN (SELECT max((step->>'Actual Rows')::float8 * (step->>'Actual Loops')::float8) BETWEEN 300 AND 9000
          FROM jsonb_path_query(plan, 'strict $.** ? (exists(@."Actual Loops"))') AS step);
END$$;
SELECT pg_temp.is_linear(query), (SELECT sum(k) FROM xpra.match('outer', query) AS t(k int))
FROM unnest(ARRAY[
  'for $x in //e, $y in //e, $b allowing empty in $x/b where $x/k = $y/k return $y/k',
  'for $x in //e, $y in //e where $x/k eq $y/k return $y/k']) AS query;

SELECT xpra.drop_collection('outer');
