-- Made in_use.sql with xpra 1.0, followed by "pg_dump", less its remarks, empty lines and psql commands.
-- It ran as the superuser "admin", and needs the roles "The owner" and "reader".
--
-- Never make in_use.sql again: it stands for a database in use, with users' objects that depend on xpra's.
CREATE EXTENSION xpra;
CREATE EXTENSION amcheck;
CREATE EXTENSION pg_trgm;

CREATE TABLE dtds (dtd) AS VALUES ('<!ELEMENT log (reading*, note?)> <!ELEMENT reading (value)>
	<!ATTLIST reading id ID #IMPLIED> <!ELEMENT value (#PCDATA)> <!ELEMENT note (#PCDATA | b)*> <!ELEMENT b (#PCDATA)>');
CREATE TABLE originals (name, document) AS VALUES
	('few', xml '<log><reading id="a"><value>0.5</value></reading><reading id="b"><value>4.0e-05</value></reading>'
		'<reading id="c"><value>1E3</value></reading><reading id="d"><value>-2e+2</value></reading>'
		'<reading id="e"><value>7</value></reading><reading id="f"><value>e</value></reading>'
		'<note>loud <b>and</b> clear</note></log>'),
	('many', (SELECT xmlelement(NAME log, xmlagg(xmlelement(NAME reading, xmlelement(NAME value, n))))
		FROM generate_series(1, 200) n));
SELECT xpra.register_dtd('lab', dtd) FROM dtds;
SELECT xpra.load('lab', name, document) FROM originals;
SELECT xpra.create_index('lab', '//value', 'number'), xpra.create_index('lab', '//value');

CREATE VIEW small_readings AS SELECT value AS id FROM xpath_rel('lab', '//reading[value < 1]/@id');
CREATE VIEW numbers AS SELECT xpra.number(value) FROM lab.reading;
CREATE TABLE own_numbers AS SELECT value FROM lab.reading;
CREATE INDEX ON own_numbers (xpra.number(value));
CREATE VIEW other_views AS
SELECT d.name, d.documents, m.view_name, t.id, f.id AS matched, f.value AS reading, n.value, xpra.node_xml('lab', n.id)
FROM xpra.dtds d, xpra.mapping m, lab.note n,
	xpra.xpath_table('lab', 'id("a")', '{@id}') AS t(id text),
	xpra.match('lab', 'for $r in //reading where $r/@id = "a" return $r/@id, $r/value') AS f(id text, value text)
WHERE d.name = 'lab' AND m.dtd = 'lab' AND m.element = 'note';

SELECT xpra.register_dtd('inbox', '<!ELEMENT letter (#PCDATA)>');
CREATE TABLE letters (id integer PRIMARY KEY DEFERRABLE, body xml);
SELECT xpra.attach('inbox', 'letters', 'id', 'body');
INSERT INTO letters VALUES (1, '<letter>first</letter>'), (2, '<letter>sec<!--c-->ond</letter>');

-- This table keeps only its trigger for TRUNCATE.
CREATE TABLE former_letters (id integer PRIMARY KEY, body xml);
SELECT xpra.attach('inbox', 'former_letters', 'id', 'body');
INSERT INTO former_letters VALUES (9, '<letter>left</letter>');
ALTER TABLE former_letters DROP body CASCADE;

-- An ordinary user's collection.  Some of the attributes of "sec" and "ref" have no column.
SELECT format('GRANT CREATE ON DATABASE %I TO "The owner"', current_database()) \gexec
SET ROLE "The owner";
SELECT xpra.register_dtd('The press', format($$
	<!ELEMENT book (title, sec*)> <!ATTLIST book xmlns CDATA #IMPLIED xmlns:x CDATA #IMPLIED>
	<!ELEMENT sec (title, p*)> <!ATTLIST sec xml:id CDATA #IMPLIED xmlns:x CDATA #IMPLIED %s x:late CDATA #IMPLIED>
	<!ELEMENT title (#PCDATA)>
	<!ELEMENT p (#PCDATA | em | ref | list | x:é)*>
	<!ATTLIST p xml:id CDATA #IMPLIED n CDATA #IMPLIED xmlns CDATA #IMPLIED xmlns:x CDATA #IMPLIED>
	<!ELEMENT em (#PCDATA | em)*> <!ATTLIST em key ID #IMPLIED>
	<!ELEMENT ref EMPTY> <!ATTLIST ref %1$s x:late CDATA #IMPLIED>
	<!ELEMENT list (item+)> <!ELEMENT item (#PCDATA)> <!ELEMENT x:é (#PCDATA)> <!ATTLIST x:é xmlns:x CDATA #IMPLIED>$$,
	string_agg(format('a%s CDATA #IMPLIED', i), ' ')), 'book')
FROM generate_series(1, 203) AS i;
SELECT xpra.load('The press', 'odd', '<?first?><!--before--><book xmlns="urn:book" xmlns:x="urn:one">'
	'<title>A <!--split--> ti<?p i?><!---->tle</title><!--between-->'
	'<sec x:late="z" a1="y" a203="" xml:id="s1"><title/>'
	'<p/><p n="1.5" xml:id="p1">Größe <em key="k">one <em>two</em></em><em/><!--c-->after<?pi data?></p>'
	'<p xmlns="" xmlns:x="urn:two" n="2"><ref a202="1" a2="2" x:late="3" a1="" a203="&lt;5"/><ref/>'
	'<x:é xmlns:x="urn:three">a</x:é><x:é xmlns:x="urn:three"/>between<x:é>b<!--c-->c</x:é></p>'
	'<p><list><!--first--><item>i</item><item/><item><?only?></item></list>end</p></sec>'
	'<sec xmlns:x="urn:two"><title><!--only--></title></sec></book><!--after-->');
SELECT xpra.load('The press', 'gone', '<book><title>x</title></book>'), xpra.unload('The press', 'gone');
SELECT xpra.load('The press', 'plain', '<book><title>Nothing is shared</title></book>');
SELECT xpra.load('The press', 'long', '<book xmlns:x="urn:long"><title/><sec><title/><p n="0"><em>' ||
	string_agg(format('%s <em key="k%s">word%2$s</em>', repeat('é tide ', 30), i), '') || '</em>end</p><p>last</p></sec></book>')
FROM generate_series(1, 45) AS i;
SELECT xpra.create_index('The press', path, kind)
FROM (VALUES ('//em', 'value'), ('//title', 'value'), ('//p/@n', 'number'), ('//p', 'substring'), ('//@a203', 'value'),
	('//@key', 'value')) AS v (path, kind);

ALTER TABLE "The press".sec ADD rating integer;
ALTER TABLE "The press"._xpra_documents ADD remark text;
UPDATE "The press".sec SET rating = 5 WHERE a1 = 'y';
UPDATE "The press"._xpra_documents SET remark = 'checked' WHERE name = 'odd';
CREATE INDEX by_rating ON "The press".sec (rating);
CREATE VIEW "The press".rated AS SELECT rating, p.n, p.value FROM "The press".sec JOIN "The press".p ON p.parent = sec.id WHERE rating > 0;
COMMENT ON VIEW "The press".em IS 'Emphasis';
GRANT USAGE ON SCHEMA "The press" TO reader;
GRANT SELECT ON ALL TABLES IN SCHEMA "The press" TO reader;
RESET ROLE;

-- What this release answered.
CREATE VIEW answers (collection, question, answer) AS
SELECT c.name, q.* FROM xpra.dtds AS c, LATERAL (
	SELECT 'nodes', md5(string_agg((doc, id, kind, name, value)::text, ' ' ORDER BY id))
	FROM xpath_rel(c.name, '//node() | //@* | //namespace::*')
	UNION ALL
	SELECT 'documents', md5(string_agg(xpra.document(c.name, doc)::text, ' ' ORDER BY id)) FROM xpath_rel(c.name, '/')
	UNION ALL
	SELECT 'view ' || view_name,
		md5(query_to_xml(format('SELECT t::text FROM %I.%I AS t ORDER BY id', dtd, view_name), true, true, '')::text)
	FROM xpra.mapping WHERE dtd = c.name AND attribute IS NULL AND view_name IS NOT NULL) AS q
WHERE c.name IN ('lab', 'inbox', 'The press');
CREATE TABLE old_answers AS TABLE answers;
CREATE TABLE old_nodes AS SELECT doc, id, kind, name, value FROM xpath_rel('The press', '//node() | //@* | //namespace::*', document => 'odd');
