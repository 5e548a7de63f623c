-- An open collection gets a DTD, and a DTD's collection becomes open.
\pset format unaligned
\pset tuples_only on
CREATE ROLE regress_xpra_owner;
CREATE ROLE regress_xpra_reader;
GRANT CREATE ON DATABASE :DBNAME TO regress_xpra_owner;
SET ROLE regress_xpra_owner;
SELECT xpra.create_collection('c', '<!ENTITY odd "<b>&#38;#60;&#37;&#34;</b>&amp;">');
SELECT xpra.collection_dtd('c');
SELECT count(xpra.load('c', name, body)) FROM (VALUES
	('z', E'<!DOCTYPE r [<!ATTLIST item key ID #IMPLIED>]><r xmlns:x="urn:x">\n <item key="k" x:n="1"><title>T</title></item>\n <item><title>U</title></item>\n</r>'),
	('gone', '<gone/>'),
	('a', E'<!--c--><r><item xml:id="i"><title/><p>One <q>\n<b>two</b>\n<b>three</b>\n</q></p><pair><b>four</b> <b>five</b></pair></item></r>')
) d(name, body);
SELECT xpra.unload('c', 'gone');
SELECT xpra.set_namespaces('c', '{"y": "urn:x"}');
SELECT xpra.create_index('c', '//title'), xpra.create_index('c', '//@y:n', 'number');
CREATE INDEX mine ON c._xpra_runs (_extent);
GRANT USAGE ON SCHEMA c TO regress_xpra_reader;
GRANT SELECT ON ALL TABLES IN SCHEMA c TO regress_xpra_reader;
RESET ROLE;
CREATE TABLE source (key text PRIMARY KEY, body xml);
SELECT xpra.attach('c', 'source', 'key', 'body');

CREATE PROCEDURE pg_temp.check_belongings(key text, OUT answers text) LANGUAGE plpgsql AS $$
BEGIN
	INSERT INTO source VALUES (key, format('<r><item><title>%s</title></item></r>', key)::xml);
	SET LOCAL ROLE regress_xpra_reader;
	answers := concat_ws(E'\n',
		(SELECT kind || ' ' || owner FROM xpra.collections WHERE name = 'c'),
		(SELECT string_agg((id >> 32) || ':' || name, ' ' ORDER BY id) FROM c._xpra_documents),
		(SELECT string_agg(path || ':' || kind, ' ' ORDER BY path) FROM c._xpra_indexes),
		(SELECT string_agg(tablename, ' ' ORDER BY tablename) FROM pg_indexes
			WHERE schemaname = 'c' AND indexname ~ '^(mine|_xpra_(value|number)_)'),
		(SELECT string_agg(doc || ':' || name, ' ') FROM xpath_rel('c', 'id("k i") | //@y:n')));
END $$;

-- Blanks between words stay, in "q" and "pair".  So do the IDs and the entity.
SELECT xpra.collection_dtd('c');
SET client_min_messages = warning;
SELECT xpra.alter_dtd('c', xpra.collection_dtd('c'));
RESET client_min_messages;
SELECT key, title FROM c.item ORDER BY id;
SELECT xpra.document('c', name) FROM c._xpra_documents ORDER BY id;
CALL pg_temp.check_belongings('first', NULL);
SELECT xpra.load('c', 'odd', '<r><item><title/><p><q>&odd;</q></p></item></r>') > 0;
SELECT xpra.document('c', 'odd');

-- What would go with the tables stops the removal.
BEGIN;
SAVEPOINT s;
ALTER TABLE c.item ADD remark text;
SELECT xpra.remove_dtd('c');
ROLLBACK TO s;
CREATE VIEW c.titles AS SELECT title FROM c.item;
SELECT xpra.remove_dtd('c');
ROLLBACK TO s;
CREATE INDEX by_title ON c.item (title);
SELECT xpra.remove_dtd('c');
ROLLBACK TO s;
SET ROLE regress_xpra_reader;
SELECT xpra.remove_dtd('c');
ROLLBACK;

CREATE TEMP TABLE before AS SELECT name, xpra.document('c', name)::text AS body, xpra.collection_dtd('c') AS dtd
FROM c._xpra_documents;
SELECT xpra.remove_dtd('c');
SELECT count(*), bool_and(body = xpra.document('c', name)::text), bool_and(dtd = xpra.collection_dtd('c')) FROM before;
SELECT count(*) FROM pg_class WHERE relnamespace = 'c'::regnamespace AND relname !~ '^(_xpra_|mine)';
CALL pg_temp.check_belongings('second', NULL);
SELECT xpra.remove_dtd('c');
SELECT xpra.drop_collection('c');
DROP TABLE source, before;
DROP PROCEDURE pg_temp.check_belongings;
DROP ROLE regress_xpra_reader;
DROP OWNED BY regress_xpra_owner;
DROP ROLE regress_xpra_owner;

-- Stored documents keep their defaults and IDs.  New ones get only the entities, even from modules.
SELECT xpra.register_dtd('m', '<!ENTITY % m SYSTEM "sub/m.ent"> %m; <!ELEMENT r (#PCDATA | e)*> <!ELEMENT e EMPTY>
	<!ATTLIST e id ID #IMPLIED lang CDATA "en" xmlns CDATA "urn:e">', modules => jsonb_build_object(
	'sub/m.ent', '<!ENTITY in "é"> <!ENTITY out SYSTEM "out.xml"> <!ENTITY absent SYSTEM "absent.xml">',
	'sub/out.xml', '<?xml encoding="UTF-8"?><e/>&in;'));
SELECT xpra.load('m', 'old', '<r><e id=" k "/></r>') > 0;
SELECT xpra.remove_dtd('m');
SELECT xpra.load('m', 'new', '<r>&out;<e id="k"/></r>') > 0;
SELECT xpra.document('m', name) FROM m._xpra_documents ORDER BY id;
SELECT doc FROM xpath_rel('m', 'id("k")');

-- No DTD can say that an attribute is an ID in only some documents.
SELECT xpra.collection_dtd('m');
SELECT xpra.drop_collection('m');

-- Nor can it have IDs that repeat, that are not names, or that share an element.
SELECT xpra.create_collection('ids');
SELECT xpra.load('ids', 'd', '<!DOCTYPE r [<!ATTLIST twice k ID #IMPLIED> <!ATTLIST number k ID #IMPLIED>
	<!ATTLIST both k ID #IMPLIED l ID #IMPLIED>]>
	<r><twice k="a"/><twice k="a"/><number k="1"/><both xml:id="b" k="c" l="d"/><x xml:id="e"/><x xml:id="e"/></r>'::text) > 0;
SELECT xpra.collection_dtd('ids') AS dtd \gset
\echo :dtd
SELECT xpra.alter_dtd('ids', :'dtd');
SELECT name FROM xpath_rel('ids', 'id("a b")');
SELECT xpra.drop_collection('ids');

-- Indentation is kept between paragraphs, and dropped between fields.
SELECT xpra.create_collection('prose');
SELECT xpra.load('prose', 'd', '<doc>
 <author>A</author>
 <author>B</author>
 <sec>
  <p>first <i>one</i></p>
  <p>second</p>
 </sec>
</doc>') > 0;
SELECT xpra.alter_dtd('prose', xpra.collection_dtd('prose'));
SELECT value FROM xpath_rel('prose', 'normalize-space(//sec)');
SELECT value FROM prose.author ORDER BY id;
SELECT xpra.drop_collection('prose');

-- A DTD takes the place of an XML Schema.
SELECT xpra.register_xsd('x', '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="n" type="int"/></schema>');
SELECT xpra.load('x', 'd', '<n>1</n>') > 0;
SELECT xpra.alter_dtd(name, xpra.collection_dtd(name)) FROM xpra.collections WHERE name = 'x';
SELECT kind, value FROM xpra.collections, x.n WHERE name = 'x';
SELECT xpra.drop_collection('x');
