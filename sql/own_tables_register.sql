-- xpra.register_tables: its arguments, changes to the tables, and privileges.
\pset tuples_only on
\pset format unaligned
SET client_min_messages = warning;
CREATE SCHEMA here;
CREATE SCHEMA "Over there";
SET search_path = here, public;
CREATE FUNCTION outcome(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	result text;
BEGIN
	EXECUTE query INTO result;
	RETURN result;
EXCEPTION WHEN OTHERS THEN
	RETURN SQLSTATE || ' ' || SQLERRM;
END
$$;
CREATE FUNCTION answer(path text) RETURNS text
RETURN outcome(format($$SELECT string_agg(value, ' ' ORDER BY value) FROM xpath_rel('reg', %L)$$, path));

CREATE TABLE folder (id int PRIMARY KEY, parent int CONSTRAINT inside REFERENCES folder, owner name);
CREATE TABLE "Over there"."odd ""file""" (id int PRIMARY KEY, folder int NOT NULL CONSTRAINT kept_in REFERENCES folder, "*it's" text)
	PARTITION BY RANGE (id);
CREATE TABLE low PARTITION OF "Over there"."odd ""file""" FOR VALUES FROM (0) TO (20);
CREATE TABLE high PARTITION OF "Over there"."odd ""file""" DEFAULT;
CREATE TABLE keyless (id int);
CREATE TABLE "Over there".folder (id int PRIMARY KEY);
CREATE VIEW seen AS TABLE folder;
CREATE TEMP TABLE brief (id int PRIMARY KEY);
INSERT INTO folder VALUES (1, NULL, 'nobody'), (2, 1, 'regress_xpra_owner'), (3, 2, 'regress_xpra_reader');
INSERT INTO "Over there"."odd ""file""" VALUES (10, 1, 'x'), (30, 3, 'y');
\set file '''"Over there"."odd ""file"""''::regclass'

SELECT outcome('SELECT xpra.register_tables(' || arguments || ')') FROM unnest(ARRAY[
	$$NULL, '{folder}'$$, $$'reg', NULL$$, $$'reg', '{}'$$, $$'reg', '{folder, NULL}'$$, $$'here', '{folder}'$$,
	$$'reg', '{1}'$$, $$'reg', '{keyless}'$$, $$'reg', '{seen}'$$, $$'reg', '{brief}'$$,
	$$'reg', ARRAY['folder', '"Over there".folder']::regclass[]$$,
	$$'reg', ARRAY['low', '"Over there"."odd ""file"""']::regclass[]$$,
	$$'reg', '{folder}', '{kept_in}'$$, $$'reg', '{folder}', '{NULL}'$$]) arguments;

SELECT xpra.register_tables('reg', ARRAY['folder', 'folder', :file]);
SELECT name, kind, documents, format_version FROM xpra.collections WHERE name = 'reg';
SELECT count(*) FROM xpra.mapping WHERE dtd = 'reg';
SELECT xpra.upgrade('reg');
SELECT answer('/folder//*'), answer('//*[name() = ''odd "file"'']/@*[name() = "*it''s"]');

-- Registering again replaces the links, also for a statement that is prepared.
PREPARE tops AS SELECT string_agg(value, ' ' ORDER BY value) FROM xpath_rel('reg', '/*');
EXECUTE tops;
SELECT xpra.register_tables('reg', ARRAY['folder', :file], '{kept_in}');
EXECUTE tops;
SELECT xpra.register_tables('reg', ARRAY['folder', :file], '{}');
EXECUTE tops;
SELECT xpra.register_tables('reg', ARRAY['folder', :file]);
EXECUTE tops;

-- Each change gives an error, which registering again mends.
CREATE FUNCTION after(change text, tables text) RETURNS SETOF text LANGUAGE plpgsql AS $$
BEGIN
	EXECUTE change;
	RETURN NEXT answer('/*//@id');
	RETURN NEXT '  ' || outcome(format('SELECT xpra.register_tables(''reg'', %L)', tables)) || answer('/*//@id');
	RAISE division_by_zero;
EXCEPTION WHEN division_by_zero THEN
END
$$;
SELECT after(change, tables) FROM (VALUES
	('ALTER TABLE folder RENAME TO directory', '{directory}'),
	('ALTER TABLE folder RENAME owner TO keeper', '{folder}'),
	('ALTER TABLE "Over there"."odd ""file""" DROP "*it''s"', '{folder}'),
	('DROP TABLE "Over there"."odd ""file"""', '{folder}'),
	('ALTER SCHEMA "Over there" RENAME TO elsewhere', '{folder}'),
	('ALTER TABLE folder DROP CONSTRAINT inside', '{folder}'),
	('ALTER TABLE folder DROP CONSTRAINT folder_pkey CASCADE', '{low}'),
	('ALTER TABLE folder RENAME CONSTRAINT inside TO below', '{folder}')) AS changes (change, tables);

-- A reference to no row is no parent, where the constraint allows one.
BEGIN;
ALTER TABLE folder ALTER CONSTRAINT inside DEFERRABLE INITIALLY DEFERRED;
UPDATE folder SET parent = 9 WHERE id = 3;
EXECUTE tops;
ROLLBACK;
BEGIN;
ALTER TABLE folder DROP CONSTRAINT inside;
UPDATE folder SET parent = 9 WHERE id = 2;
ALTER TABLE folder ADD FOREIGN KEY (parent) REFERENCES folder NOT VALID;
EXECUTE tops;
ROLLBACK;

-- A table's keys do not hold for those that inherit from it.
BEGIN;
CREATE TABLE heir () INHERITS (folder);
INSERT INTO heir VALUES (1, NULL, 'twin');
SELECT answer('count(//folder)');
ROLLBACK;

-- The tables' own privileges count, down to the columns and the schemas.
CREATE ROLE regress_xpra_reader;
CREATE ROLE regress_xpra_owner;
GRANT USAGE ON SCHEMA here TO PUBLIC;
SELECT answer('count(//*)');
SET ROLE regress_xpra_reader;
SELECT answer('//folder'), outcome($$SELECT xpra.explain('reg', '//folder')$$);
SELECT outcome($$SELECT xpra.register_tables('reg', '{folder}')$$), outcome($$SELECT xpra.drop_collection('reg')$$);
RESET ROLE;
GRANT SELECT (id, parent) ON folder TO PUBLIC;
GRANT SELECT ON "Over there"."odd ""file""" TO PUBLIC;
SET ROLE regress_xpra_reader;
SELECT answer('/folder//folder'), answer('//folder/@owner'), answer('count(//*)');
RESET ROLE;

-- The estimates tell nothing of a column that the caller may not read.
CREATE FUNCTION estimates_differ() RETURNS boolean
RETURN (SELECT count(DISTINCT line) > 1 FROM generate_series(1, 2) level,
	xpra.explain('reg', format('//folder[@level = %s]', level)) AS line WHERE line LIKE '  filter:%');
BEGIN;
ALTER TABLE folder ADD level int DEFAULT 1;
INSERT INTO folder SELECT n, NULL, 'nobody' FROM generate_series(4, 50) n;
ANALYZE folder;
SELECT estimates_differ();
SET ROLE regress_xpra_reader;
SELECT estimates_differ();
ROLLBACK;

-- A row whose parent is hidden has none, and nothing is found through a hidden row.
GRANT SELECT ON folder TO PUBLIC;
GRANT USAGE ON SCHEMA "Over there" TO PUBLIC;
ALTER TABLE folder ENABLE ROW LEVEL SECURITY;
CREATE POLICY own ON folder USING (owner IN (current_user, 'nobody'));
EXECUTE tops;
SET ROLE regress_xpra_reader;
EXECUTE tops;
SELECT answer('//folder[@id = 1]//*'), answer('//*[@id = 30]/ancestor::*');
SELECT path, (SELECT count(*) FROM xpath_rel('reg', path)) FROM (VALUES ('/*'), ('/*')) AS paths (path);
SET row_security = off;
SELECT path, (SELECT count(*) FROM xpath_rel('reg', path)) FROM (VALUES ('/*'), ('/*')) AS paths (path);
RESET row_security;
SET ROLE regress_xpra_owner;
EXECUTE tops;
RESET ROLE;

-- Dropping the collection never drops a table of the user's.
CREATE TABLE reg.mine (id int);
SELECT outcome($$SELECT xpra.drop_collection('reg')$$);
DROP TABLE reg.mine;
SELECT xpra.drop_collection('reg');
DROP SCHEMA here, "Over there" CASCADE;
DROP ROLE regress_xpra_reader, regress_xpra_owner;
