-- An attached table with a deferrable key takes the statements that it would take unattached.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
SELECT xpra.register_dtd('c', '<!ELEMENT r (#PCDATA)>');
CREATE TABLE source (id integer PRIMARY KEY DEFERRABLE, body xml);
INSERT INTO source VALUES (1, '<r>one</r>'), (2, '<r>two</r>'), (3, NULL), (4, '<r>four</r>');
SELECT xpra.attach('c', 'source', 'id', 'body');
CREATE TEMP VIEW contents AS SELECT string_agg(doc || '=' || value, ' ' ORDER BY doc) FROM xpath_rel('c', '/r');

UPDATE source SET id = id + 1;
TABLE contents;
UPDATE source SET id = 7 - id;
TABLE contents;
MERGE INTO source USING (VALUES (2, 5), (5, 2)) AS swap (old, new) ON id = old WHEN MATCHED THEN UPDATE SET id = new;
TABLE contents;

-- While the constraint is deferred, two rows have one key.  Whichever stays has the document.
BEGIN;
SET CONSTRAINTS ALL DEFERRED;
INSERT INTO source VALUES (2, '<r>rival</r>');
SAVEPOINT rivals;
DELETE FROM source WHERE body::text = '<r>rival</r>';
TABLE contents;
ROLLBACK TO rivals;
UPDATE source SET id = 1 WHERE body::text = '<r>one</r>';
COMMIT;
TABLE contents;

-- A repeated key still fails, and so does a name that the table does not have.
INSERT INTO source VALUES (1, '<r>again</r>');
SELECT count(xpra.load('c', '6', '<r>loose</r>'));
UPDATE source SET id = id + 1;
TABLE contents;
SELECT xpra.unload('c', '6');

-- Seeded random permutations, also of keys that are equal and spelled differently.
CREATE TABLE numbers (key numeric UNIQUE DEFERRABLE INITIALLY DEFERRED, body text, n integer);
SELECT xpra.register_dtd('n', '<!ELEMENT r (#PCDATA)>');
SELECT xpra.attach('n', 'numbers', 'key', 'body');
INSERT INTO numbers SELECT n, '<r>' || n || '</r>', n FROM generate_series(1, 12) n;
SELECT setseed(0.25);
DO $$
DECLARE
	shuffled integer[];
BEGIN
	FOR round IN 1 .. 40 LOOP
		shuffled = ARRAY(SELECT generate_series(1, 12) ORDER BY random());
		FOR part IN 0 .. round % 3 LOOP
			UPDATE numbers SET key = round(shuffled[n], (random() < 0.2)::integer),
				body = CASE WHEN random() < 0.8 THEN format('<r>%s.%s</r>', round, n) END
			WHERE n % (round % 3 + 1) = part;
		END LOOP;
		COMMIT;
		ASSERT ARRAY(SELECT key || body FROM numbers WHERE body IS NOT NULL ORDER BY 1) =
			ARRAY(SELECT name || xpra.document('n', name) FROM n._xpra_documents ORDER BY 1);
	END LOOP;
END $$;

-- Dropping a column ends the attachment.  The documents stay, and the table can be attached again.
ALTER TABLE source DROP body CASCADE;
TRUNCATE source;
TABLE contents;
ALTER TABLE source ADD content text;
INSERT INTO source VALUES (1, '<r>anew</r>');
SELECT xpra.attach('c', 'source', 'id', 'content');
SELECT tgname FROM pg_trigger WHERE tgrelid = 'source'::regclass AND NOT tgisinternal ORDER BY 1;
TABLE contents;

SELECT xpra.drop_dtd('c'), xpra.drop_dtd('n');
DROP TABLE source, numbers;
