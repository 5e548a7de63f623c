-- A database at version 1.0, with users' objects that depend on xpra's.
CREATE EXTENSION xpra VERSION '1.0';
CREATE EXTENSION amcheck;

CREATE TABLE dtds (dtd) AS VALUES ('<!ELEMENT log (reading*, note?)> <!ELEMENT reading (value)>
	<!ATTLIST reading id ID #IMPLIED> <!ELEMENT value (#PCDATA)> <!ELEMENT note (#PCDATA | b)*> <!ELEMENT b (#PCDATA)>');
CREATE TABLE originals (name, document) AS VALUES
	('few', xml '<log><reading id="a"><value>0.5</value></reading><reading id="b"><value>4.0e-05</value></reading>'
		'<reading id="c"><value>1E3</value></reading><reading id="d"><value>-2e+2</value></reading>'
		'<reading id="e"><value>7</value></reading><reading id="f"><value>e</value></reading>'
		'<note>loud <b>and</b> clear</note></log>'),
	('many', (SELECT xmlelement(NAME log, xmlagg(xmlelement(NAME reading, xmlelement(NAME value, n))))
		FROM generate_series(1, 2000) n));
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
INSERT INTO letters VALUES (1, '<letter>first</letter>'), (2, '<letter>second</letter>');

-- This table keeps only its trigger for TRUNCATE.
CREATE TABLE former_letters (id integer PRIMARY KEY, body xml);
SELECT xpra.attach('inbox', 'former_letters', 'id', 'body');
INSERT INTO former_letters VALUES (9, '<letter>left</letter>');
ALTER TABLE former_letters DROP body CASCADE;
