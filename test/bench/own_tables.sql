-- Ordinary tables for the part "tables", in the schema :schema and at the size :scale.
--
-- Chen's course schema has the shape that generate_dept.c gives its document: 300,000 courses, nested up
-- to 8 deep.  The hierarchy has one root, over 1,000 random trees of 1,000 rows.  The ranges of the names
-- grow with the scale, so that a lookup by value finds as many rows at every scale.
CREATE SCHEMA :schema;
SET search_path = :schema;
SET xpra_bench.scale = :scale;
SET max_parallel_workers_per_gather = 0;
SELECT FROM setseed(0.2005);

CREATE TABLE dept (id integer NOT NULL, name text NOT NULL);
CREATE TABLE course (id integer GENERATED ALWAYS AS IDENTITY, dept integer, prereq_of integer, student integer,
	professor integer, cno text NOT NULL, title text NOT NULL, time integer NOT NULL);
CREATE TABLE student (id integer GENERATED ALWAYS AS IDENTITY, course integer NOT NULL, sname text NOT NULL);
CREATE TABLE professor (id integer GENERATED ALWAYS AS IDENTITY, course integer NOT NULL, pno text NOT NULL);
CREATE TABLE part (id integer NOT NULL, parent integer, kind integer NOT NULL, name text NOT NULL);

CREATE FUNCTION any_name(prefix text, range integer) RETURNS text LANGUAGE sql
	RETURN prefix || floor(random() * range * greatest(current_setting('xpra_bench.scale')::float8, 1));

-- Uniform between 0 and twice the mean, then rounded at random, which keeps the mean.
CREATE FUNCTION any_count(mean float8) RETURNS integer LANGUAGE sql RETURN floor(random() * 2 * mean + random());

DO $$
DECLARE
	scale float8 := current_setting('xpra_bench.scale');
	courses integer := 300000 * scale;
	seen integer := 0;
	level integer;
BEGIN
	INSERT INTO dept VALUES (1, 'Computing');
	INSERT INTO course (dept, cno, title, time)
	SELECT 1, any_name('CS', 50000), any_name('T', 2000), 2000 + floor(random() * 20) FROM generate_series(1, courses / 28);
	FOR depth IN 1..8 LOOP
		level := seen;
		SELECT max(id) INTO seen FROM course;
		INSERT INTO student (course, sname)
		SELECT id, any_name('N', 9999) FROM (SELECT id, generate_series(1, any_count(1)) FROM course WHERE id > level) c;
		INSERT INTO professor (course, pno)
		SELECT id, any_name('P', 100000) FROM (SELECT id, generate_series(1, any_count(0.5)) FROM course WHERE id > level) c;
		EXIT WHEN depth = 8;
		INSERT INTO course (prereq_of, student, professor, cno, title, time)
		SELECT *, any_name('CS', 50000), any_name('T', 2000), 2000 + floor(random() * 20)
		FROM (SELECT id, NULL::integer, NULL::integer
				FROM (SELECT id, generate_series(1, any_count(0.8)) FROM course WHERE id > level) c
			UNION ALL SELECT NULL, id, NULL FROM student WHERE course > level AND random() < 0.35
			UNION ALL SELECT NULL, NULL, id FROM professor WHERE course > level AND random() < 0.4) parents
		LIMIT courses - seen;
	END LOOP;

	INSERT INTO part VALUES (0, NULL, 0, 'all');
	INSERT INTO part
	SELECT tree * 1000 + i, CASE WHEN i > 1 THEN tree * 1000 + 1 + floor(random() * (i - 1)) ELSE 0 END,
		floor(random() * 1000), any_name('N', 10000)
	FROM generate_series(0, (1000 * scale)::integer - 1) tree, generate_series(1, 1000) i;
END
$$;

ALTER TABLE dept ADD PRIMARY KEY (id);
ALTER TABLE course ADD PRIMARY KEY (id);
ALTER TABLE student ADD PRIMARY KEY (id), ADD FOREIGN KEY (course) REFERENCES course;
ALTER TABLE professor ADD PRIMARY KEY (id), ADD FOREIGN KEY (course) REFERENCES course;
ALTER TABLE course ADD FOREIGN KEY (dept) REFERENCES dept, ADD FOREIGN KEY (prereq_of) REFERENCES course,
	ADD FOREIGN KEY (student) REFERENCES student, ADD FOREIGN KEY (professor) REFERENCES professor;
ALTER TABLE part ADD PRIMARY KEY (id), ADD FOREIGN KEY (parent) REFERENCES part;
CREATE INDEX ON course (dept);
CREATE INDEX ON course (prereq_of);
CREATE INDEX ON course (student);
CREATE INDEX ON course (professor);
CREATE INDEX ON course (title);
CREATE INDEX ON student (course);
CREATE INDEX ON student (sname);
CREATE INDEX ON professor (course);
CREATE INDEX ON professor (pno);
CREATE INDEX ON part (parent);
CREATE INDEX ON part (name);
VACUUM (ANALYZE) dept, course, student, professor, part;
