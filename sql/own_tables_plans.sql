-- Users' tables: a closure is the CSTs' path expression, starts at the selective end, and does linear work.
\pset tuples_only on
\pset format unaligned
SET client_min_messages = warning;
SET max_parallel_workers_per_gather = 0;
CREATE SCHEMA chen;
SET search_path = chen, public;

-- Course n > 3 hangs below course n / 2: directly, through its student, or through its professor.
CREATE TABLE dept (id int PRIMARY KEY);
CREATE TABLE course (id int PRIMARY KEY, dept int REFERENCES dept, prereq_of int REFERENCES course, student int, professor int);
CREATE TABLE student (id int PRIMARY KEY, course int NOT NULL REFERENCES course);
CREATE TABLE professor (id int PRIMARY KEY, course int NOT NULL REFERENCES course, name text);
INSERT INTO dept VALUES (1);
INSERT INTO course SELECT n, CASE WHEN n < 4 THEN 1 END, CASE WHEN n > 3 AND n % 3 = 0 THEN n / 2 END,
	CASE WHEN n > 3 AND n % 3 = 1 THEN n / 2 END, CASE WHEN n > 3 AND n % 3 = 2 THEN n / 2 END FROM generate_series(2, 8191) n;
INSERT INTO student SELECT id, id FROM course;
INSERT INTO professor SELECT id, id, 'P' || id FROM course;
ALTER TABLE course ADD FOREIGN KEY (student) REFERENCES student, ADD FOREIGN KEY (professor) REFERENCES professor;
ANALYZE dept, course, student, professor;
SELECT xpra.register_tables('uni', '{dept, course, student, professor}');

SELECT * FROM xpra.cst('uni', 'course', 'professor');
SELECT * FROM xpra.path_expression('uni', 'course', 'professor');
SELECT xpra.graph('uni', 'mermaid');
SELECT line FROM xpra.explain('uni', '//course[@id = 2]//professor[@name = "P9"]') AS line WHERE line LIKE '%CREATE%';

-- The path's nodes, its recursive queries, the rows that they make, and the rows that it reads from tables.
CREATE FUNCTION work(path text, OUT nodes bigint, OUT fixpoints bigint, OUT visited bigint, OUT read bigint) LANGUAGE plpgsql AS $$
DECLARE
	plan jsonb;
BEGIN
	EXECUTE 'EXPLAIN (ANALYZE, FORMAT JSON) SELECT * FROM ' || format(
		CASE WHEN path LIKE 'for %' THEN 'xpra.match(''uni'', %L) AS t(a text)' ELSE 'xpath_rel(''uni'', %L)' END, path) INTO plan;
	nodes := (plan #> '{0, Plan, Actual Rows}')::numeric;
	SELECT count(*) FILTER (WHERE kind = 'Recursive Union'), coalesce(sum(rows) FILTER (WHERE kind = 'Recursive Union'), 0),
		sum(rows + removed) FILTER (WHERE node ? 'Relation Name')
	INTO fixpoints, visited, read
	FROM jsonb_path_query(plan, 'strict $.** ? (exists (@."Node Type"))') node,
		LATERAL (SELECT node ->> 'Node Type', (node -> 'Actual Loops')::numeric) AS a (kind, loops),
		LATERAL (SELECT loops * (node -> 'Actual Rows')::numeric, loops * coalesce((node -> 'Rows Removed by Filter')::numeric, 0))
			AS b (rows, removed);
END
$$;

-- With no index on a foreign key, each table is still read only a few times.
SELECT nodes, fixpoints, visited, read < 8 * 8190 FROM work('//course[@id = 2]//professor');
CREATE INDEX ON course (prereq_of);
CREATE INDEX ON course (student);
CREATE INDEX ON course (professor);
CREATE INDEX ON student (course);
CREATE INDEX ON professor (course);
CREATE INDEX ON professor (name);
SELECT count(*) FROM xpra.explain('uni', '//course[@id = 2]//professor[@name = "P9"]') AS line WHERE line LIKE '%CREATE%';

-- Course 512 has 15 courses in its subtree, and course 8191 has 11 above it.  The fixpoint holds those
-- alone, where one over all foreign keys would hold their students and professors too.
SELECT hits + misses AS lookups FROM xpra.cache_stats \gset
SELECT nodes, fixpoints, visited, read < 100 FROM work('//course[@id = 512]//professor');
SELECT nodes, fixpoints, visited, read < 100 FROM work('//student[@id = 8191]/ancestor::course');
SELECT hits + misses > :lookups FROM xpra.cache_stats;
SELECT line FROM xpra.explain('uni', '//student[@id = 8191]/ancestor::course') AS line WHERE line LIKE '  ancestor::%';

-- A selection at the far end seeds the fixpoint, also that of a regular closure.
SELECT path, nodes, visited <= 26, read < 100 FROM unnest(ARRAY[
	'/dept/course//professor[@name = "P8191"]', '//course[.//professor[@name = "P8191"]]',
	'/dept/course/(course | student/course | professor/course)*/professor[@name = "P8191"]',
	'//course[(.//professor)[@name = "P8191"]]',
	'for $c in //course, $p in $c//professor[@name = "P8191"] return $c',
	'for $s in //student[@id = 7], $c in //course where $s/parent::course is $c return $c']) path, work(path);

-- An existence test stops at its first match, or is computed once for all rows.
SELECT nodes, visited <= 2 FROM work('/dept/course[.//professor]');
SELECT nodes, visited <= 13 FROM work('//course[not(.//professor[@name = "P8191"])]');
SELECT nodes, visited <= 13 FROM work('//course[.//professor/@name = //professor[@id = 8191]/@name]');
SELECT nodes, visited <= 4 * 8190 FROM work('//course[not(.//course//professor)]');

-- A link map that outgrows work_mem moves to a file.
SET work_mem = 64;
SELECT nodes, fixpoints, visited, sql LIKE '%link_map%' FROM work('/dept/course//professor'), xpra.to_sql('uni', '/dept/course//professor') sql;
RESET work_mem;

-- With no cycle on the way there is no recursion.
SELECT xpra.register_tables('uni', '{dept, course, student, professor}', '{course_dept_fkey, student_course_fkey}');
SELECT nodes, fixpoints FROM work('//dept[@id = 1]//student');

-- This graph does not reduce, as b and c each have a way in.  Its nested closures are one fixpoint.
CREATE TABLE a (id int PRIMARY KEY);
CREATE TABLE b (id int PRIMARY KEY, a int REFERENCES a, b int REFERENCES b, c int);
CREATE TABLE c (id int PRIMARY KEY, a int REFERENCES a, b int REFERENCES b);
INSERT INTO a VALUES (1), (2);
INSERT INTO b VALUES (1, 1, NULL, 2), (2, NULL, 1, NULL), (3, NULL, NULL, 1), (4, 2, NULL, NULL);
INSERT INTO c VALUES (1, 1, NULL), (2, NULL, 2), (3, NULL, 3), (4, NULL, 4);
ALTER TABLE b ADD FOREIGN KEY (c) REFERENCES c;
SELECT xpra.register_tables('uni', '{a, b, c}');
SELECT reducible, nodes, fixpoints <= closures FROM xpra.path_expression('uni', 'a', 'c'), work('//a[@id = 1]//c');

-- A plan that was made for one row is not kept for a table that has grown.
CREATE TABLE chain (id int PRIMARY KEY, up int REFERENCES chain) WITH (autovacuum_enabled = off);
CREATE INDEX ON chain (up);
INSERT INTO chain VALUES (1, NULL);
ANALYZE chain;
SELECT xpra.register_tables('uni', '{chain}');
SELECT count(*) FROM xpath_rel('uni', '//chain[@id = 1]//chain');
BEGIN;
INSERT INTO chain SELECT n, n - 1 FROM generate_series(2, 3000) n;
SELECT pg_stat_get_xact_tuples_returned('chain'::regclass) AS before \gset
SELECT count(*) FROM xpath_rel('uni', '//chain[@id = 1]//chain');
SELECT pg_stat_get_xact_tuples_returned('chain'::regclass) - :before < 10 * 3000;
COMMIT;

SELECT xpra.drop_collection('uni');
DROP SCHEMA chen CASCADE;
