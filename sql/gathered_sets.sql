-- Sets that outgrow work_mem move to temporary files, and give the same answers.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
SET work_mem = '64kB';
SET jit = off;

-- The numbers from 0 to 19,999, out of order.
CREATE TABLE numbers AS SELECT i * 7919 % 20000 AS n FROM generate_series(1, 20000) AS i;
CREATE FUNCTION pg_temp.text_of(n int) RETURNS text LANGUAGE sql AS
	$$ SELECT n || repeat('x', CASE WHEN n % 5000 = 1 THEN 100000 ELSE n % 7 END) $$;
CREATE FUNCTION pg_temp.own_files() RETURNS bigint LANGUAGE sql AS
	$$ SELECT count(*) FROM pg_ls_tmpdir() WHERE name LIKE 'pgsql\_tmp' || pg_backend_pid() || '.xpra%' $$;

-- Each search is compared with arithmetic.  Every tenth node holds the next four.
CREATE TEMP VIEW wrong_answers AS
SELECT count(*) FILTER (WHERE xpra.meets(ranges, i, i) <> (i % 4 < 3 AND i < 80000)) AS meets,
	count(*) FILTER (WHERE xpra.tally_of(tally, i, 1) <> CASE WHEN i < 10000 THEN 2 ELSE 0 END) AS tally_of,
	count(*) FILTER (WHERE xpra.count_listed(list, i / 100, 0, 0, i) <> CASE WHEN i < 20000 THEN i % 100 + 1 ELSE 0 END) AS count_listed,
	count(*) FILTER (WHERE i < 20000 AND ARRAY(SELECT id::int FROM xpra.pick(list, i / 100, 0, 0, i - 1, true, 2, 2, 0))
		<> ARRAY(SELECT p FROM generate_series(i - 1, greatest(i - 3, i / 100 * 100), -1) AS p
			WHERE p % 10 <> 0 OR p + 4 < i OFFSET 1 LIMIT 1)) AS preceding,
	count(*) FILTER (WHERE i < 20000 AND ARRAY(SELECT id::int FROM xpra.pick(list, i / 100, 0, 0, i - 1, true, 1, 9, i))
		<> ARRAY(SELECT i / 10 * 10 WHERE i % 10 BETWEEN 1 AND 4)) AS ancestors,
	count(*) FILTER (WHERE xpra.first_text(texts, 2 * i - 1, 2 * i) IS DISTINCT FROM CASE WHEN i < 20000 THEN pg_temp.text_of(i) END) AS first_text,
	count(*) FILTER (WHERE xpra.has_text(by_text, 2 * i, 2 * i, pg_temp.text_of(i - i % 2)) <> (i < 20000 AND i % 2 = 0)) AS has_text,
	count(*) FILTER (WHERE xpra.number_at(halves, i, -1) <> CASE WHEN i < 20000 THEN i / 2.0 ELSE -1 END) AS number_at
FROM (SELECT xpra.range_set(4 * n + k, 4 * n + k + 1) FROM numbers, generate_series(0, 1) AS k) AS r(ranges),
	(SELECT xpra.tally(n / 2, 1), xpra.node_list(n / 100, 0, n, n + CASE n % 10 WHEN 0 THEN 4 ELSE 0 END, n, 1),
		xpra.value_map(2 * n, pg_temp.text_of(n)), xpra.value_set(2 * n, pg_temp.text_of(n)), xpra.value_map(n, n / 2::float8)
	 FROM numbers) AS s(tally, list, texts, by_text, halves),
	(SELECT n FROM numbers WHERE n % 3 = 1 UNION ALL VALUES (0), (19999), (20000), (79998), (80000)) AS probes(i);
TABLE wrong_answers;
SET work_mem = '16MB';
TABLE wrong_answers;
SELECT length(xpra.range_set(n, n)), pg_temp.own_files() FROM numbers;
SET work_mem = '64kB';
SELECT length(xpra.range_set(n, n)) < 100, pg_temp.own_files() > 0 FROM numbers;

-- The files go when the set is made again, with the query, and after an error.
SELECT k, (SELECT xpra.meets(xpra.range_set(3 * n + k, 3 * n + k), 301, 301) FROM numbers), pg_temp.own_files()
FROM generate_series(0, 2) AS k;
SELECT xpra.range_set(n, n) AS ended FROM numbers \gset
SELECT xpra.meets(:'ended', 1, 1);
SELECT xpra.meets(xpra.range_set(n, n), 1 / min(n), 1) FROM numbers;
SELECT xpra.range_set(n, n + 1 / n) FROM numbers;
SELECT pg_temp.own_files();
SET temp_file_limit = '100kB';
\set VERBOSITY sqlstate
SELECT xpra.range_set(n, n) FROM numbers;
\set VERBOSITY terse
RESET temp_file_limit;

-- Workers gather parts of a set, and search one that the leader has made.
SET parallel_setup_cost = 0;
SET parallel_tuple_cost = 0;
SET min_parallel_table_scan_size = 0;
SET parallel_leader_participation = off;
ANALYZE numbers;
PREPARE in_workers AS SELECT count(*) FROM numbers WHERE xpra.meets((SELECT xpra.range_set(2 * n, 2 * n) FROM numbers), n, n);
CREATE FUNCTION pg_temp.plan() RETURNS SETOF text LANGUAGE plpgsql AS $$ BEGIN RETURN QUERY EXPLAIN EXECUTE in_workers; END $$;
SELECT count(*) FROM pg_temp.plan() WHERE plan ~ 'Partial Aggregate';
EXECUTE in_workers;
SELECT pg_temp.own_files();

DROP VIEW wrong_answers;
DROP TABLE numbers;
