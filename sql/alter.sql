-- A collection moves to a new DTD.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
\set old '<!ELEMENT r (item*)><!ELEMENT item (title)><!ATTLIST item id ID #IMPLIED><!ELEMENT title (#PCDATA)>'
\set new '<!ELEMENT r (item*, tag*)><!ELEMENT tag EMPTY><!ELEMENT item (title)><!ATTLIST item id ID #IMPLIED lang CDATA "en"><!ELEMENT title (#PCDATA|i)*><!ELEMENT i (#PCDATA)>'

CREATE ROLE regress_xpra_owner;
CREATE ROLE regress_xpra_reader;
GRANT CREATE ON DATABASE :DBNAME TO regress_xpra_owner;
SET ROLE regress_xpra_owner;
SELECT xpra.register_dtd('c', :'old');
SELECT count(xpra.load('c', name, format('<!--%s--><r><item id="%1$s"><title>é&#13;</title></item></r>', name)))
FROM unnest('{z,gone,a}'::text[]) name;
SELECT xpra.unload('c', 'gone');
SELECT count(xpra.load('c', 'big', '<r>' || repeat('<item><title>水</title></item>', 9000) || '</r>'));
GRANT USAGE ON SCHEMA c TO regress_xpra_reader;
GRANT SELECT ON ALL TABLES IN SCHEMA c TO regress_xpra_reader;
GRANT UPDATE (id_attribute) ON c.item TO regress_xpra_reader;
CREATE INDEX mine ON c.item (lower(id_attribute));
SELECT xpra.create_index('c', '//title');
RESET ROLE;
CREATE TABLE source (key text PRIMARY KEY, body xml);
SELECT xpra.attach('c', 'source', 'key', 'body');

-- A document that does not fit is named, and nothing changes.
SELECT xpra.alter_dtd('c', replace(:'old', '(item*)', '(item?)'));
SELECT xpra.document('c', 'a');

-- Nothing that the owner has added is lost in silence.
BEGIN;
SAVEPOINT s;
ALTER TABLE c.item ADD remark text;
SELECT xpra.alter_dtd('c', :'new');
ROLLBACK TO s;
ALTER TABLE c.item ENABLE ROW LEVEL SECURITY;
SELECT xpra.alter_dtd('c', :'new');
ROLLBACK TO s;
CREATE POLICY unused ON c.item USING (true);
CREATE STATISTICS c.together ON id, parent FROM c.item;
SELECT xpra.alter_dtd('c', :'new');
CREATE RULE ignored AS ON DELETE TO c.title DO INSTEAD NOTHING;
SELECT xpra.alter_dtd('c', :'new');
ROLLBACK TO s;
CREATE VIEW items AS TABLE c.item;
\set VERBOSITY default
SELECT xpra.alter_dtd('c', :'new');
\set VERBOSITY terse
ROLLBACK TO s;
CREATE INDEX ON c.item (title);
SELECT xpra.alter_dtd('c', :'new');
ROLLBACK;

-- A subscriber could not follow, however the tables got into a publication.
BEGIN;
SET LOCAL client_min_messages = error;
SAVEPOINT s;
\set VERBOSITY default
CREATE PUBLICATION listed FOR TABLE c._xpra_types;
SELECT xpra.alter_dtd('c', :'new');
ROLLBACK TO s;
\set VERBOSITY sqlstate
CREATE PUBLICATION listed FOR TABLE c.item;
SELECT xpra.alter_dtd('c', :'new');
ROLLBACK TO s;
CREATE PUBLICATION by_schema FOR TABLES IN SCHEMA c;
SELECT xpra.alter_dtd('c', :'new');
ROLLBACK TO s;
CREATE PUBLICATION everything FOR ALL TABLES;
SELECT xpra.alter_dtd('c', :'new');
ROLLBACK TO s;
CREATE PUBLICATION elsewhere FOR TABLES IN SCHEMA public;
SELECT xpra.alter_dtd('c', :'new');
ROLLBACK;

-- The statement that changes the DTD may have read the list of documents into an aggregate.
\set VERBOSITY terse
BEGIN;
SELECT xpra.alter_dtd('c', xpra.infer_dtd(document)), xpra.document('c', 'a') FROM (
	SELECT xpra.document('c', name) FROM c._xpra_documents UNION ALL SELECT '<r><other/></r>') s(document);
SELECT count(xpra.load('c', 'other', '<r><other/></r>'));
SELECT xpra.alter_dtd('c', (SELECT xpra.infer_dtd(xpra.document('c', name)) FROM c._xpra_documents));
DO $$
BEGIN
	PERFORM xpra.alter_dtd('c', xpra.infer_dtd(xpra.document('c', name))) FROM c._xpra_documents;
END $$;
SELECT name, left(xpra.document('c', name)::text, 60) FROM c._xpra_documents ORDER BY id;
ROLLBACK;
SELECT string_agg(name, ' ' ORDER BY id) FROM c._xpra_documents;

-- It must not be reading that list still, nor any other table of the collection.
\set VERBOSITY default
SELECT xpra.alter_dtd('c', :'new') FROM c._xpra_documents;
\set VERBOSITY terse
SELECT xpra.alter_dtd('c', (SELECT :'new' FROM c._xpra_documents HAVING count(*) > 0)) FROM c._xpra_documents;
SELECT xpra.alter_dtd('c', (SELECT :'new' FROM c.item HAVING count(*) > 0));
SELECT xpra.alter_dtd('c', dtd || '<!ELEMENT more EMPTY>') FROM c._xpra_collection;
BEGIN;
DECLARE held CURSOR FOR TABLE c._xpra_documents;
SELECT xpra.alter_dtd('c', :'new') FROM c._xpra_documents HAVING count(*) > 0;
ROLLBACK;
BEGIN;
CREATE TABLE remarks (document text REFERENCES c._xpra_documents (name));
SELECT xpra.alter_dtd('c', :'new') FROM c._xpra_documents HAVING count(*) > 0;
ROLLBACK;

-- Names, numbers, owner, grants, indexes and attachments stay.
SELECT xpra.alter_dtd('c', :'new');
SELECT current_user = session_user, current_setting('search_path');
INSERT INTO source VALUES ('attached', '<r><tag/></r>');
SET ROLE regress_xpra_reader;
SELECT id >> 32, name, left(xpra.document('c', name)::text, 80) FROM c._xpra_documents ORDER BY id;
SELECT count(*), count(DISTINCT value) FROM c.title;
SELECT count(*) FROM c.tag;
SELECT has_column_privilege('c.item', 'id_attribute', 'UPDATE'), has_column_privilege('c.item', 'lang', 'UPDATE');
RESET ROLE;
SELECT DISTINCT relowner::regrole FROM pg_class WHERE relnamespace = 'c'::regnamespace;
SELECT indexname FROM pg_indexes WHERE schemaname = 'c' AND tablename = 'item' ORDER BY 1;
TABLE c._xpra_indexes;
SELECT tablename FROM pg_indexes WHERE schemaname = 'c' AND indexname ~ '^_xpra_value_';
SELECT reltuples FROM pg_class WHERE oid = 'c.item'::regclass;

-- And back, twice in one transaction.  Defaults that were filled in are now part of the documents.
SELECT xpra.alter_dtd('c', :'old');
DELETE FROM source;
BEGIN;
SELECT xpra.alter_dtd('c', :'old' || '<!ATTLIST item lang CDATA #IMPLIED>');
SELECT count(*) FROM c.item WHERE title = '水';
SELECT xpra.alter_dtd('c', :'new');
COMMIT;
SELECT xpra.document('c', 'z');

SELECT xpra.drop_dtd('c');
DROP TABLE source;
DROP ROLE regress_xpra_reader;
DROP OWNED BY regress_xpra_owner;
DROP ROLE regress_xpra_owner;

-- A document may have declared an unparsed entity in its DOCTYPE, which is not stored.
\set figures '<!ELEMENT fig EMPTY> <!ATTLIST fig src ENTITY #REQUIRED> <!NOTATION png SYSTEM "png">'
SELECT xpra.register_dtd('figures', :'figures');
SELECT count(xpra.load('figures', 'a', '<!DOCTYPE fig [<!ENTITY f1 SYSTEM "f1.png" NDATA png>]><fig src="f1"/>'));
SELECT xpra.alter_dtd('figures', :'figures');
SELECT xpra.document('figures', 'a');
SELECT xpra.drop_dtd('figures');
