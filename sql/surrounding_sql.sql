-- Random SQL around a call gives what it gives around a plain table with the same rows.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

CREATE TEMP TABLE items AS
SELECT k, nullif(k * 7 % 6, 0) AS n, CASE WHEN k % 9 > 0 THEN chr(97 + k % 4) END AS s FROM generate_series(1, 24) AS k;
CREATE TEMP TABLE strings AS SELECT s AS value FROM items WHERE s IS NOT NULL;
CREATE TEMP TABLE other (k, n, s) AS VALUES (1, 1, 'b'), (2, 5, 'x'), (3, NULL, 'd'), (8, 2, NULL), (40, 3, 'a');
CREATE TEMP TABLE seen (s text);
CREATE TEMP SEQUENCE serials;
CREATE FUNCTION pg_temp.peek(s text) RETURNS boolean LANGUAGE plpgsql COST 0.001 AS
	$$ BEGIN INSERT INTO seen VALUES (s); RETURN true; END $$;
SELECT pg_temp.collection('c', '<!ELEMENT r (i*)> <!ELEMENT i (n?, s?)> <!ATTLIST i k CDATA #REQUIRED>
	<!ELEMENT n (#PCDATA)> <!ELEMENT s (#PCDATA)>', 'r', VARIADIC ARRAY(
	SELECT xmlelement(NAME r, xmlagg(xmlelement(NAME i, xmlattributes(k), xmlforest(n, s)) ORDER BY k))::text
	FROM items GROUP BY k > 10 ORDER BY k > 10));
SELECT xpra.create_index('c', '//s'), xpra.create_index('c', '//n', 'number');

-- Each source and each layer has the columns k, n and s.  Templates have @ for the layer below, and ?
-- for a condition on its columns.
CREATE TEMP TABLE sources (call, plain) AS VALUES
	($$xpra.xpath_table('c', '//i', '{@k, n, s}') AS x(k int, n int, s text)$$, 'items AS x'),
	($$xpra.match('c', 'for $i in //i return $i/@k, $i/n, $i/s') AS x(k int, n int, s text)$$, 'items AS x'),
	($$(SELECT ascii(value) - 96 AS k, 2 AS n, value AS s FROM xpath_rel('c', '//s')) AS x$$,
		'(SELECT ascii(value) - 96 AS k, 2 AS n, value AS s FROM strings) AS x');
CREATE TEMP TABLE templates (kind, template) AS SELECT kind, trim(E'\t' FROM line) FROM (VALUES
	('condition', $$
		x.n = 2
		x.n > 2
		3 >= x.n
		x.k < 9
		x.k = 8
		x.s = 'b'
		x.s = 'c' AND x.k > 5
		x.n = 1 OR x.s = 'a'
		NOT x.n = 2
		x.n IS NULL
		(x.n = 2) IS NOT TRUE
		x.n IN (1, 4)$$),
	-- These see the order of the rows, which only a source has.
	('first layer', $$
		SELECT * FROM @ LIMIT 7
		SELECT * FROM @ WHERE ? OFFSET 2
		SELECT row_number() OVER ()::int AS k, n, s FROM @
		SELECT 1 AS k, 2 AS n, string_agg(s, '') AS s FROM @
		WITH w AS MATERIALIZED (SELECT nextval('serials')::int AS k, n, s FROM @) SELECT * FROM w
		WITH w AS (SELECT nextval('serials')::int AS k, n, s FROM @) SELECT * FROM w AS x WHERE ?
		WITH w AS NOT MATERIALIZED (SELECT * FROM @ WHERE nextval('serials') % 2 = 0) SELECT * FROM w AS x WHERE ?$$),
	('layer', $$
		SELECT * FROM @
		SELECT * FROM @ WHERE ?
		SELECT n AS k, k AS n, s FROM @ WHERE ?
		SELECT k, coalesce(n, 2) AS n, s FROM @
		SELECT * FROM @ ORDER BY k, n, s LIMIT 6
		SELECT * FROM @ ORDER BY n FETCH FIRST 3 ROWS WITH TIES
		SELECT * FROM @ ORDER BY s
		SELECT DISTINCT 1 AS k, n, s FROM @
		SELECT DISTINCT ON (s) * FROM @ ORDER BY s, k, n
		SELECT count(*) OVER (PARTITION BY s)::int AS k, n, s FROM @
		SELECT count(*)::int AS k, n, s FROM @ GROUP BY n, s
		SELECT count(*)::int AS k, n, s FROM @ GROUP BY GROUPING SETS ((n), (s), ())
		SELECT count(*)::int AS k, n, max(s) AS s FROM @ GROUP BY ROLLUP (n) HAVING (n = 2) IS NOT FALSE
		SELECT generate_series(k, 3) AS k, n, s FROM @
		SELECT o.k, x.n, x.s FROM other AS o LEFT JOIN @ ON x.k = o.k AND (?)
		SELECT o.k, x.n, x.s FROM other AS o LEFT JOIN @ ON x.k = o.k WHERE ?
		SELECT x.k, x.n, o.s FROM other AS o RIGHT JOIN @ ON x.k = o.k AND (?)
		SELECT x.k, o.n, x.s FROM other AS o FULL JOIN @ ON x.k = o.k AND (?)
		SELECT k, n, x.s FROM other AS o FULL JOIN @ USING (k, n)
		SELECT x.k, o.n, x.s FROM other AS o JOIN @ ON x.n = o.n WHERE o.n = 2
		SELECT o.k, y.n, y.s FROM other AS o LEFT JOIN LATERAL (SELECT * FROM @ WHERE x.n = o.n AND (?)) AS y ON true
		SELECT * FROM other AS o WHERE NOT EXISTS (SELECT FROM @ WHERE x.k = o.k AND (?))
		SELECT * FROM other AS o WHERE o.n NOT IN (SELECT n FROM @ WHERE ?)
		SELECT k, (SELECT count(*)::int FROM @ WHERE x.n > (SELECT o.n) OFFSET 0) AS n, s FROM other AS o
		SELECT * FROM @ UNION ALL TABLE other
		SELECT * FROM other EXCEPT SELECT * FROM @
		SELECT 1 AS k, n, s FROM @ INTERSECT ALL SELECT 1, n, s FROM other
		WITH w AS (SELECT * FROM @) SELECT * FROM w AS x WHERE ?
		WITH w AS MATERIALIZED (SELECT * FROM @) SELECT * FROM w AS x WHERE ?
		WITH w AS NOT MATERIALIZED (SELECT * FROM @) SELECT (SELECT count(*)::int FROM w) AS k, n, s FROM w AS x WHERE ?
		WITH RECURSIVE w AS (SELECT * FROM @ UNION SELECT k, n + 1, s FROM w WHERE n < 3) SELECT * FROM w AS x WHERE ?$$),
	-- Several statements are separated by semicolons.  The rows of the last are compared.
	('statement', $$
		SELECT * FROM @ WHERE ?
		SELECT s FROM @ WHERE ?
		SELECT count(*) FROM @ WHERE ?
		SELECT x FROM @ WHERE ?
		SELECT nextval('serials') > 0, n FROM @ WHERE ?
		INSERT INTO other SELECT * FROM @ WHERE ?; TABLE other
		UPDATE other AS o SET s = 'changed' FROM @ WHERE x.k = o.k AND (?); TABLE other
		DELETE FROM other AS o USING @ WHERE x.n = o.n AND (?); TABLE other
		MERGE INTO other AS o USING @ ON x.k = o.k AND (?) WHEN NOT MATCHED THEN INSERT VALUES (x.k, x.n, x.s); TABLE other
		MERGE INTO other AS o USING @ ON x.k = o.k WHEN NOT MATCHED AND (?) THEN DO NOTHING WHEN NOT MATCHED THEN INSERT VALUES (x.k); TABLE other
		WITH w AS (INSERT INTO other SELECT * FROM @ RETURNING *) SELECT * FROM w AS x WHERE ?; TABLE other
		CREATE TEMP VIEW v WITH (security_barrier) AS SELECT * FROM @ WHERE ?; SELECT * FROM v AS x WHERE ?
		CREATE TEMP VIEW v WITH (security_barrier) AS SELECT * FROM @ WHERE ?; SELECT FROM v WHERE pg_temp.peek(s); SELECT DISTINCT s FROM seen$$)
	) AS t(kind, lines), string_to_table(lines, E'\n') AS line WHERE line <> '';

CREATE FUNCTION pg_temp.draw(wanted text) RETURNS text LANGUAGE sql
	RETURN (SELECT template FROM templates WHERE kind = wanted ORDER BY random() LIMIT 1);

CREATE FUNCTION pg_temp.random_statement() RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	statement text := pg_temp.draw('statement');
BEGIN
	FOR depth IN 1..floor(random() * 3) LOOP
		statement := replace(statement, '@', format('(%s) AS x', pg_temp.draw('layer')));
	END LOOP;
	IF random() < 0.3 AND statement !~ 'nextval' THEN
		statement := replace(statement, '@', format('(%s) AS x', pg_temp.draw('first layer')));
	END IF;
	WHILE statement ~ '\?' LOOP
		statement := regexp_replace(statement, '\?', pg_temp.draw('condition'));
	END LOOP;
	RETURN statement;
END $$;

-- The sorted rows.  Changes are undone.
CREATE FUNCTION pg_temp.outcome(statements text) RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
	statement text;
	result record;
	rows text[];
BEGIN
	PERFORM setval('serials', 1, false);
	FOREACH statement IN ARRAY string_to_array(statements, '; ') LOOP
		rows := '{}';
		IF statement ~ '^(SELECT|TABLE|WITH)' THEN
			FOR result IN EXECUTE statement LOOP
				rows := rows || result::text;
			END LOOP;
		ELSE
			EXECUTE statement;
		END IF;
	END LOOP;
	RAISE SQLSTATE 'XP001';
EXCEPTION WHEN SQLSTATE 'XP001' THEN
	RETURN ARRAY(SELECT unnest(rows) ORDER BY 1);
END $$;

-- A volatile CTE below a subquery that runs for each row would be computed as often as the plan likes.
SELECT setseed(0.5);
CREATE TEMP TABLE statements AS
SELECT n, statement FROM (SELECT n, pg_temp.random_statement() FROM generate_series(1, 1000) AS n OFFSET 0) AS t(n, statement)
WHERE statement !~ 'nextval.*AS x' OR statement !~ 'LATERAL|EXISTS|SELECT o\.n|FROM w\) AS k';
SET jit = off;
CREATE TEMP TABLE outcomes AS
SELECT replace(statement, '@', call) AS statement,
	pg_temp.outcome(replace(statement, '@', call)) AS actual, pg_temp.outcome(replace(statement, '@', plain)) AS expected
FROM statements JOIN (SELECT *, row_number() OVER () AS number FROM sources) AS s ON number = 1 + n % 3;

SELECT statement, actual, expected FROM outcomes WHERE actual <> expected LIMIT 5;
SELECT count(*) > 900, avg((expected <> '{}')::int) > 0.6 FROM outcomes;

SELECT xpra.drop_dtd('c');
