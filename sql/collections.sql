-- Listing and dropping collections of each kind.
\pset format unaligned
\pset null (null)
SELECT xpra.create_collection('open'), xpra.register_dtd('typed', '<!ELEMENT n (#PCDATA)>'),
	xpra.register_xsd('checked', '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="n" type="int"/></schema>'),
	xpra.register_dtd('old', '<!ELEMENT n (#PCDATA)>');
SELECT count(xpra.load(name, 'd', '<n>1</n>')) FROM xpra.collections;

-- What only a DTD has is null or absent for the others.
SELECT name, roots, types, documents FROM xpra.dtds ORDER BY name;
SELECT dtd, element FROM xpra.mapping ORDER BY 1;
SELECT xpra.create_view('open', 'n');
CALL xpra.drop_views('checked');

-- Format 1 does not store the kind.
ALTER TABLE old._xpra_collection DROP kind;
UPDATE old._xpra_collection SET format_version = 1;
SELECT name, kind, owner = current_user AS mine, documents, format_version FROM xpra.collections ORDER BY name;

-- A stranger sees the names, and can drop nothing.
CREATE ROLE regress_xpra_stranger;
GRANT USAGE ON SCHEMA open TO regress_xpra_stranger;
SET ROLE regress_xpra_stranger;
SELECT name, kind, documents, format_version FROM xpra.collections ORDER BY name;
SELECT xpra.drop_collection('open');
RESET ROLE;

SELECT xpra.drop_collection('public');
SELECT xpra.drop_collection(NULL);
BEGIN READ ONLY;
SELECT xpra.drop_collection('open');
ROLLBACK;

-- An attached table loses its triggers.
CREATE TABLE source (key text PRIMARY KEY, body xml);
SELECT xpra.attach('open', 'source', 'key', 'body');
SELECT count(xpra.drop_collection(name)) FROM xpra.collections;
SELECT count(*) FROM pg_namespace WHERE nspname IN ('open', 'typed', 'checked', 'old');
SELECT count(*) FROM pg_trigger WHERE tgrelid = 'source'::regclass;
DROP TABLE source;
DROP ROLE regress_xpra_stranger;
