-- A collection follows a column of a table.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on

SELECT xpra.register_dtd('c', '<!ELEMENT r (#PCDATA)>');
SELECT count(xpra.load('c', 'loose', '<r>loose</r>'));
CREATE TABLE notes (junk int, id int UNIQUE, body xml, seen boolean);
ALTER TABLE notes DROP junk;
INSERT INTO notes VALUES (1, '<r>one</r>'), (2, '<r>two</r>'), (3, NULL);
CREATE FUNCTION pg_temp.contents(c text = 'c', OUT list text) LANGUAGE plpgsql AS $$
BEGIN
	EXECUTE format('SELECT string_agg(name || ''='' || value, '' '' ORDER BY name) '
		'FROM %I._xpra_documents d JOIN %1$I.r ON parent = d.id', c) INTO list;
END $$;

SELECT xpra.attach('c', 'notes', 'id', 'body');
SELECT pg_temp.contents();
INSERT INTO notes VALUES (4, '<r>four</r>'), (1, '<r>uno</r>') ON CONFLICT (id) DO UPDATE SET body = excluded.body;
UPDATE notes SET id = 20 WHERE id = 2;
UPDATE notes SET body = CASE id WHEN 3 THEN '<r>three</r>'::xml END WHERE id IN (3, 4);
SELECT pg_temp.contents();
DELETE FROM notes WHERE id IN (1, 4);
SELECT pg_temp.contents();

-- A change to other columns leaves the ids alone.
SELECT xpra.document_id('c', '3') AS before \gset
UPDATE notes SET seen = true, body = body;
SELECT xpra.document_id('c', '3') = :before;

-- What the collection cannot take, the table cannot either.
INSERT INTO notes VALUES (5, '<r>five</r>'), (6, '<q/>');
INSERT INTO notes VALUES (NULL, '<r/>');
SELECT count(*), pg_temp.contents() FROM notes;
BEGIN;
TRUNCATE notes;
SELECT pg_temp.contents();
ROLLBACK;
SELECT pg_temp.contents();

-- A trigger that fires earlier and changes the row again has the last word.
CREATE FUNCTION revise() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	UPDATE notes SET body = '<r>revised</r>' WHERE id = 7 AND NEW.id = 7;
	UPDATE notes SET seen = true WHERE id = 8 AND NEW.id = 8;
	DELETE FROM notes WHERE id = 9;
	RETURN NULL;
END $$;
CREATE TRIGGER early AFTER INSERT ON notes FOR EACH ROW EXECUTE FUNCTION revise();
INSERT INTO notes VALUES (7, '<r>draft</r>'), (8, '<r>eight</r>'), (9, '<r>nine</r>');
SELECT pg_temp.contents();
DROP TRIGGER early ON notes;
DROP FUNCTION revise;
DELETE FROM notes WHERE id IN (7, 8);

-- Everything can be renamed, and the columns cannot be dropped by accident.
ALTER TABLE notes RENAME TO memos;
ALTER TABLE memos RENAME id TO "Key";
ALTER TABLE memos RENAME body TO content;
ALTER SCHEMA c RENAME TO d;
INSERT INTO memos VALUES (5, '<r>five</r>');
SELECT pg_temp.contents('d');
ALTER TABLE memos DROP content;
ALTER SCHEMA d RENAME TO c;

-- Detaching keeps the documents, and attaching again brings them up to date.
SELECT xpra.attach('c', 'memos', 'Key', 'content');
SELECT xpra.detach('c', 'memos', 'seen', 'content');
SELECT xpra.detach('c', 'memos', 'Key', 'content');
SELECT xpra.detach('c', 'memos');
UPDATE memos SET content = '<r>new</r>';
SELECT pg_temp.contents();
SELECT xpra.attach('c', 'memos', 'Key', 'content');
SELECT pg_temp.contents();

-- Partitions are attached one by one.  No table takes over another's documents.
CREATE TABLE parts (key char(4), bytes bytea) PARTITION BY LIST (key);
CREATE TABLE part_a PARTITION OF parts FOR VALUES IN ('a');
CREATE TABLE part_b PARTITION OF parts DEFAULT;
INSERT INTO parts VALUES ('a', '<r>A</r>'), ('3', '<r/>');
SELECT xpra.attach('c', 'parts', 'key', 'bytes');
SELECT xpra.attach('c', 'part_b', 'key', 'bytes');
DELETE FROM part_b;
SELECT xpra.attach('c', 'part_a', 'key', 'bytes'), xpra.attach('c', 'part_b', 'key', 'bytes');
UPDATE parts SET key = 'b';
SELECT pg_temp.contents();
TRUNCATE parts;
SELECT pg_temp.contents();

-- Refusals.
CREATE TABLE odd (day date, n int, body xml);
SELECT xpra.attach('c', 'odd', 'day', 'body');
SELECT xpra.attach('c', 'odd', 'n', 'n');
SELECT xpra.attach('c', 'odd', 'ctid', 'body');
INSERT INTO odd VALUES (NULL, 99, '<r/>'), (NULL, 99, '<r/>');
SELECT xpra.attach('c', 'odd', 'n', 'body');
CREATE TRIGGER forged AFTER DELETE ON odd FOR EACH ROW WHEN (OLD.n > 0) EXECUTE FUNCTION xpra.follow_source();
DELETE FROM odd;
CREATE ROLE regress_xpra_stranger;
GRANT USAGE ON SCHEMA c TO regress_xpra_stranger;
GRANT ALL ON memos TO regress_xpra_stranger;
GRANT ALL ON ALL TABLES IN SCHEMA c TO regress_xpra_stranger;
SET ROLE regress_xpra_stranger;
SELECT xpra.attach('c', 'odd', 'n', 'body');
SELECT xpra.detach('c', 'memos');
RESET ROLE;

-- Dropping the collection frees the tables.
SELECT xpra.drop_dtd('c');
SELECT count(*) FROM pg_trigger WHERE tgname LIKE 'xpra%';
DROP TABLE memos, parts, odd;
DROP ROLE regress_xpra_stranger;
