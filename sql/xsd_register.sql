-- xpra.register_xsd and xpra.register_xsd_file: modules, and faults of a schema.
\set ECHO none
\i test/data/input/xsd_helpers.sql
\set ECHO all

-- A fault has its place, also in a module.
SELECT xpra.register_xsd('x', pg_temp.xsd(E'\n<xs:element name="a"/>\n  <xs:element name="b" type="absent"/>'));
\echo :LAST_ERROR_SQLSTATE
SELECT xpra.register_xsd('x', pg_temp.xsd('<xs:include schemaLocation="m.xsd"/>'), jsonb_build_object(
	'm.xsd', pg_temp.xsd(E'<xs:annotation><xs:documentation><p/>\n</xs:documentation></xs:annotation>\n<xs:element/>')));

-- What is no XML Schema 1.0.
SELECT pg_temp.tried(x) FROM unnest(ARRAY[
	NULL, '', '<!ELEMENT a EMPTY>', '<!DOCTYPE html><html><br>', '<schema/>', '<xs:schema/>',
	'<grammar xmlns="http://relaxng.org/ns/structure/1.0"/>',
	pg_temp.xsd('<xs:element name="a">'), pg_temp.xsd('words')]) x;
SELECT pg_temp.tried(pg_temp.xsd(x)) FROM unnest(ARRAY[
	'<xs:element name="a"/><xs:element name="a"/>',
	'<xs:complexType name="t"><xs:assert test="true()"/></xs:complexType>',
	'<xs:complexType name="t"><xs:sequence><xs:element name="a" minOccurs="0"/><xs:element name="a"/></xs:sequence></xs:complexType>',
	'<xs:simpleType name="t"><xs:restriction base="xs:string"><xs:pattern value="("/></xs:restriction></xs:simpleType>',
	'<xs:group name="g"><xs:sequence><xs:group ref="g"/></xs:sequence></xs:group>',
	'<xs:complexType name="t"><xs:attribute ref="xml:lang"/></xs:complexType>']) x;

-- A schema's internal subset is applied.
SELECT pg_temp.tried('<!DOCTYPE xs:schema SYSTEM "XMLSchema.dtd" [<!ENTITY n "a"><!ATTLIST xs:element type CDATA "xs:int">]>' ||
	pg_temp.xsd('<xs:element name="&n;"/>'), '{<a>1</a>,<a>x</a>}');

-- A module is found under its address, its namespace, or the last part of its address.
SELECT pg_temp.tried(pg_temp.xsd('<xs:import namespace="urn:m" schemaLocation="sub/../lib/m.xsd"/>'),
	ARRAY['<m xmlns="urn:m"/>'], jsonb_build_object(key, pg_temp.xsd('<xs:element name="m"/>', 'targetNamespace="urn:m"')))
FROM unnest('{lib/m.xsd,sub/../lib/m.xsd,urn:m,m.xsd,other.xsd}'::text[]) key;

-- An import without a location takes a module if there is one.
SELECT pg_temp.tried(pg_temp.xsd('<xs:import namespace="urn:m"/>'), ARRAY['<m xmlns="urn:m"/>'],
	jsonb_build_object(key, pg_temp.xsd('<xs:element name="m"/>', 'targetNamespace="urn:m"')))
FROM unnest('{urn:m,m.xsd}'::text[]) key;

-- A redefinition.
SELECT pg_temp.tried(pg_temp.xsd('<xs:redefine schemaLocation="m.xsd"><xs:simpleType name="t">
		<xs:restriction base="t"><xs:maxInclusive value="5"/></xs:restriction></xs:simpleType></xs:redefine>'),
	'{<m>5</m>,<m>6</m>}', jsonb_build_object('m.xsd', pg_temp.xsd(
		'<xs:element name="m" type="t"/><xs:simpleType name="t"><xs:restriction base="xs:int"/></xs:simpleType>')));

-- libxml2 takes one module for each namespace.
SELECT pg_temp.tried(pg_temp.xsd(
		'<xs:import namespace="urn:m" schemaLocation="1.xsd"/><xs:import namespace="urn:m" schemaLocation="2.xsd"/>'),
	modules => jsonb_build_object('1.xsd', pg_temp.xsd('<xs:element name="a"/>', 'targetNamespace="urn:m"'),
								  '2.xsd', pg_temp.xsd('<xs:element name="b"/>', 'targetNamespace="urn:m"')));

-- xml:lang and its kin need no module, but one that is given wins.
SELECT pg_temp.tried(pg_temp.xsd('<xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="xml.xsd"/>
		<xs:element name="a"><xs:complexType><xs:attribute ref="xml:lang"/></xs:complexType></xs:element>'),
	ARRAY['<a xml:lang="de-CH"/>', '<a xml:lang=""/>', '<a xml:lang="de_CH"/>'], modules)
FROM unnest(ARRAY['{}', jsonb_build_object('xml.xsd',
	pg_temp.xsd('<xs:attribute name="lang"/>', 'targetNamespace="http://www.w3.org/XML/1998/namespace"'))]) modules;

-- IDs get a notice, as only their form is checked.
SELECT pg_temp.tried(pg_temp.xsd('<xs:element name="a" type="xs:ID"/>'), '{<a>x</a>,<a>1</a>}');

-- Files.  The modules include each other and the schema, and one is a copy of a file on the web.
SELECT pg_temp.write_file('xsd_main.xsd', convert_to(pg_temp.xsd('<xs:include schemaLocation="xsd_part.xsd"/>
		<xs:import namespace="urn:w" schemaLocation="http://example.invalid/v1/xsd_web.xsd"/>
		<xs:import namespace="http://www.w3.org/XML/1998/namespace" schemaLocation="http://example.invalid/xml.xsd"/>
		<xs:element name="r" type="é"/>'), 'UTF8')),
	pg_temp.write_file('xsd_part.xsd', convert_to('<?xml version="1.0" encoding="ISO-8859-1"?>' || pg_temp.xsd(
		'<xs:include schemaLocation="./xsd_main.xsd"/>
		<xs:simpleType name="é"><xs:restriction base="xs:int"/></xs:simpleType>'), 'LATIN1')),
	pg_temp.write_file('xsd_web.xsd', convert_to(pg_temp.xsd('<xs:element name="w"/>', 'targetNamespace="urn:w"'), 'UTF8'));
SELECT xpra.register_xsd_file('filed', 'xsd_main.xsd');

-- register_xsd opens no file, and a collection needs its files no more.
SELECT pg_temp.tried(pg_temp.xsd('<xs:include schemaLocation="xsd_part.xsd"/>'));
SELECT pg_temp.write_file(name, 'gone') FROM unnest('{xsd_part.xsd,xsd_web.xsd}'::text[]) name;
SELECT pg_temp.verdict('filed', x) FROM unnest(ARRAY['<r>1</r>', '<r>x</r>', '<w xmlns="urn:w"/>']) x;
SELECT xpra.drop_collection('filed');

SELECT pg_temp.outcome('SELECT xpra.register_xsd_file(''x'', $1)', path) FROM unnest(ARRAY[
	'xsd_main.xsd', 'xsd_absent.xsd',
	pg_temp.write_file('xsd_lacking.xsd', convert_to(pg_temp.xsd('<xs:include schemaLocation="xsd_absent.xsd"/>'), 'UTF8'))]) path;
\set VERBOSITY terse
CREATE ROLE regress_xsd_user;
SET ROLE regress_xsd_user;
SELECT xpra.register_xsd_file('x', 'xsd_main.xsd');
RESET ROLE;
DROP ROLE regress_xsd_user;

-- Limits: depth, groups that double, a long chain of base types, and a long optional sequence.
SELECT pg_temp.tried(pg_temp.xsd(x)) FROM unnest(ARRAY[
	'<xs:group name="g">' || repeat('<xs:sequence>', 300) || repeat('</xs:sequence>', 300) || '</xs:group>',
	(SELECT string_agg(format('<xs:group name="g%s"><xs:sequence><xs:group ref="g%s"/><xs:group ref="g%2$s"/></xs:sequence></xs:group>',
							  i, i + 1), '') FROM generate_series(1, 40) i),
	(SELECT string_agg(format('<xs:simpleType name="t%s"><xs:restriction base="t%s"/></xs:simpleType>', i, i + 1), '')
	 FROM generate_series(1, 2000) i),
	(SELECT '<xs:group name="g"><xs:sequence>' || string_agg(format('<xs:element name="e%s" minOccurs="0"/>', i), '') ||
			'</xs:sequence></xs:group>' FROM generate_series(1, 2001) i)]) x;
