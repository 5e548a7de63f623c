-- An attached table whose own triggers change it again, before xpra's have followed the first change.
\set VERBOSITY terse
\pset tuples_only on
\pset format unaligned
SELECT xpra.register_dtd('c', '<!ELEMENT r (#PCDATA)>');
CREATE TABLE plain (id integer PRIMARY KEY, body text);
CREATE TABLE busy (id integer PRIMARY KEY, body text, seen boolean);
SELECT xpra.attach('c', 'plain', 'id', 'body'), xpra.attach('c', 'busy', 'id', 'body');

-- The rows that lack their document, and the documents that lack their row.
CREATE VIEW mismatches AS
SELECT * FROM (SELECT id::text AS name, body FROM plain UNION ALL SELECT id::text, body FROM busy) AS rows
	FULL JOIN (SELECT name, xpra.document('c', name)::text AS document FROM c._xpra_documents) AS documents USING (name)
WHERE body IS DISTINCT FROM document;

-- The trigger runs the statement in a setting, with the row's key as $1.  Its name sorts before xpra's.
CREATE FUNCTION react() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
	statement text;
BEGIN
	FOREACH statement IN ARRAY string_to_array(current_setting('test.reaction'), ';') LOOP
		EXECUTE statement USING new.id;
	END LOOP;
	RETURN NULL;
END $$;
CREATE TRIGGER react AFTER INSERT OR UPDATE ON busy FOR EACH ROW WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION react();

-- Another table's document is never replaced or removed, whatever the trigger makes of the new row.
INSERT INTO plain VALUES (1, '<r>plain</r>');
SET test.reaction = 'UPDATE busy SET seen = true WHERE id = $1';
INSERT INTO busy VALUES (1, '<r>busy</r>');
INSERT INTO busy VALUES (2, '<r>busy</r>');
SET test.reaction = 'UPDATE busy SET body = replace(body, ''y'', ''ier'') WHERE id = $1';
INSERT INTO busy VALUES (1, '<r>busy</r>');
INSERT INTO busy VALUES (3, '<r>busy</r>');
UPDATE busy SET body = '<r>lazy</r>' WHERE id = 2;
SET test.reaction = 'DELETE FROM busy WHERE id = $1';
INSERT INTO busy VALUES (1, '<r>busy</r>');
TABLE mismatches;

-- The same where this transaction stored that document.
BEGIN;
INSERT INTO plain VALUES (4, '<r>plain</r>');
SET test.reaction = 'UPDATE busy SET id = 5 WHERE id = $1';
INSERT INTO busy VALUES (4, '<r>busy</r>');
COMMIT;
TABLE mismatches;

-- A new row takes the key of the changed one; with an index on the key, and without.
SET test.reaction = 'UPDATE busy SET id = (SELECT max(id) + 100 FROM busy) WHERE id = $1; INSERT INTO busy VALUES ($1, ''<r>stub</r>'')';
UPDATE busy SET body = '<r>first</r>' WHERE id IN (2, 3);
TABLE mismatches;
ALTER TABLE busy DROP CONSTRAINT busy_pkey;
UPDATE busy SET body = '<r>second</r>' WHERE id = 2;
TABLE mismatches;
SELECT doc, value FROM xpath_rel('c', '/r') ORDER BY doc::integer;

DROP VIEW mismatches;
DROP TABLE plain, busy;
DROP FUNCTION react;
SELECT xpra.drop_dtd('c');
