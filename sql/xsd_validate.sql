-- Documents under an XML Schema.
\set ECHO none
\i test/data/input/xsd_helpers.sql
\set ECHO all

SELECT xpra.register_xsd('orders', pg_temp.xsd($$
	<xs:element name="order">
		<xs:complexType>
			<xs:sequence>
				<xs:element name="item" type="item" maxOccurs="unbounded"/>
				<xs:element name="note" type="xs:string" minOccurs="0" nillable="true"/>
				<xs:element name="paid" minOccurs="0"><xs:complexType/></xs:element>
			</xs:sequence>
			<xs:attribute name="currency" default="EUR">
				<xs:simpleType><xs:restriction base="xs:string">
					<xs:enumeration value="EUR"/><xs:enumeration value="R&amp;D"/>
				</xs:restriction></xs:simpleType>
			</xs:attribute>
		</xs:complexType>
	</xs:element>
	<xs:complexType name="item">
		<xs:simpleContent><xs:extension base="xs:decimal">
			<xs:attribute name="n" type="xs:int" use="required"/>
		</xs:extension></xs:simpleContent>
	</xs:complexType>
	<xs:complexType name="gift">
		<xs:simpleContent><xs:extension base="item"><xs:attribute name="for"/></xs:extension></xs:simpleContent>
	</xs:complexType>$$, 'xmlns="urn:o" targetNamespace="urn:o" elementFormDefault="qualified"'));
SELECT kind FROM xpra.collections WHERE name = 'orders';

-- A document is stored as written: no default is added, and no value or whitespace is changed.
SELECT pg_temp.loaded('orders',
	E'<o:order xmlns:o="urn:o">\n <o:item n="01"> 1.<!--c-->50 </o:item>\n</o:order>'::text);

-- An error has the place, and a way out.
SELECT xpra.load('orders', 'a.xml', E'<order xmlns="urn:o">\n<item n="1">1</item>\n  <item n="two">2</item></order>');
\echo :LAST_ERROR_SQLSTATE
SELECT xpra.load('orders', 'a.xml', '<order/>');

-- Structure.
\set o '<order xmlns="urn:o" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">'
SELECT pg_temp.verdict('orders', x) FROM unnest(ARRAY[
	'<order/>', '<item xmlns="urn:o"/>', '<order xmlns="urn:o"/>',
	'<p:order xmlns:p="urn:o"><item/></p:order>',
	:'o' || '<item n="1">1</item><other/></order>',
	:'o' || '<item n="1">1</item>words</order>',
	:'o' || '<item n="1"><item/></item></order>',
	:'o' || '<item n="1">1</item><paid>yes</paid></order>',
	:'o' || '<item n="1">1</item><![CDATA[ ]]><?pi?><paid><!--c--></paid></order>']) x;

-- Attributes and values.  The internal subset is applied first.
SELECT pg_temp.verdict('orders', x) FROM unnest(ARRAY[
	:'o' || '<item>1</item></order>',
	:'o' || '<item n="1" xml:lang="en">1</item></order>',
	:'o' || '<item n="1">1,5</item></order>',
	:'o' || '<item n="1">1<!--c-->.5<![CDATA[.]]></item></order>',
	:'o' || '<item n="1"/></order>',
	'<order xmlns="urn:o" currency="R&amp;D"><item n="1">1</item></order>',
	'<order xmlns="urn:o" currency="R&amp;#38;D"><item n="1">1</item></order>',
	'<!DOCTYPE order [<!ATTLIST item n CDATA "1"><!ENTITY i "<item>1</item>">]>' || :'o' || '&i;</order>']) x;

-- xsi:type and xsi:nil count.  xsi:schemaLocation is not followed.
SELECT pg_temp.verdict('orders', :'o' || x || '</order>') FROM unnest(ARRAY[
	'<item xmlns:g="urn:o" xsi:type="g:gift" n="1" for="you">1</item>',
	'<item n="1" for="you">1</item>',
	'<item xsi:type="absent" n="1">1</item>',
	'<item n="1">1</item><note xsi:nil="true"/>',
	'<item n="1">1</item><note xsi:nil="true">x</note>',
	'<item n="1" xsi:schemaLocation="urn:o PG_VERSION">1</item>']) x;

-- Facets.
SELECT pg_temp.tried(pg_temp.xsd(format('<xs:element name="v"><xs:simpleType>
		<xs:restriction base="xs:%s"><xs:%s value="%s"/></xs:restriction></xs:simpleType></xs:element>',
		base, facet, bound)), ARRAY['<v>' || good || '</v>', '<v>' || bad || '</v>'])
FROM (VALUES ('string', 'pattern', '[A-Z]é\d', 'Aé1', 'Ae1'), ('string', 'length', '2', 'éé', 'é'),
			 ('token', 'minLength', '2', 'ab', ' a '), ('string', 'maxLength', '2', 'ab', 'abc'),
			 ('int', 'minInclusive', '5', '5', '4'), ('date', 'maxExclusive', '2020-01-01', '2019-12-31', '2020-01-01'),
			 ('decimal', 'totalDigits', '2', '1.2', '1.23'), ('decimal', 'fractionDigits', '1', '1.20', '1.23'))
	v(base, facet, bound, good, bad);

-- Whitespace around a value does not count, for any type but a string.
SELECT type, pg_temp.tried(pg_temp.xsd(format('<xs:element name="v"><xs:complexType><xs:simpleContent>
		<xs:extension base="xs:%s"><xs:attribute name="a" type="xs:%1$s"/></xs:extension>
		</xs:simpleContent></xs:complexType></xs:element>', type)), ARRAY[format(E'<v a=" %s ">\n %1$s\n</v>', value)])
FROM (VALUES ('boolean', 'true'), ('decimal', '1.5'), ('double', '1e3'), ('float', 'INF'), ('integer', '1'),
			 ('long', '1'), ('int', '1'), ('short', '1'), ('byte', '1'), ('unsignedInt', '1'), ('positiveInteger', '1'),
			 ('date', '2020-01-01'), ('dateTime', '2020-01-01T00:00:00Z'), ('time', '00:00:00'), ('gYear', '2020'),
			 ('duration', 'P1D'), ('anyURI', 'a'), ('hexBinary', 'ff'), ('base64Binary', 'AA=='),
			 ('language', 'en'), ('QName', 'xml:lang'), ('NMTOKENS', 'a b')) v(type, value);
SELECT pg_temp.tried(pg_temp.xsd('<xs:element name="v"><xs:simpleType>
		<xs:restriction base="xs:int"><xs:maxInclusive value="5"/></xs:restriction></xs:simpleType></xs:element>'),
	ARRAY['<v> 5 </v>', '<v> 6 </v>', '<v>1 1</v>', '<v> </v>']);

-- Wildcards, and identity constraints.
SELECT pg_temp.tried(pg_temp.xsd('<xs:element name="r">
		<xs:complexType><xs:sequence><xs:any processContents="skip" minOccurs="0"/>
		</xs:sequence></xs:complexType></xs:element>'), '{<r><any><thing/></any></r>,<r><a/><b/></r>}');
SELECT pg_temp.tried(pg_temp.xsd('<xs:element name="r">
		<xs:complexType><xs:sequence><xs:element name="e" maxOccurs="unbounded"><xs:complexType>
			<xs:attribute name="id" type="xs:int"/><xs:attribute name="to" type="xs:int"/>
		</xs:complexType></xs:element></xs:sequence></xs:complexType>
		<xs:key name="ids"><xs:selector xpath="e"/><xs:field xpath="@id"/></xs:key>
		<xs:keyref name="links" refer="ids"><xs:selector xpath="e"/><xs:field xpath="@to"/></xs:keyref>
	</xs:element>'),
	ARRAY['<r><e id="1" to="2"/><e id="2"/></r>', '<r><e id="1"/><e id="01"/></r>', '<r><e id="1" to="2"/></r>']);

-- A value that comes in many pieces is checked to its end.
SELECT left(pg_temp.tried(pg_temp.xsd('<xs:element name="v" type="xs:hexBinary"/>'),
						  ARRAY['<v>' || repeat('ab', 2500000) || tail || '</v>']), 50)
FROM unnest('{cd,cx}'::text[]) tail;

-- Each record is checked alone, with the namespaces of the elements around it.
SELECT doc, error FROM xpra.load_records('orders', pg_temp.write_file('xsd_dump.xml',
	'<dump xmlns="urn:o" xmlns:g="urn:o" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
		<order><item n="1" xsi:type="g:gift">1</item></order>
		<order><item n="2">two</item><note/></order>
		<order><item n="3">3</item></order></dump>'), 'order', on_error => 'skip');

-- So is each value of an attached column.
CREATE TABLE inbox (id int PRIMARY KEY, body xml);
SELECT xpra.attach('orders', 'inbox', 'id', 'body');
INSERT INTO inbox VALUES (1, '<order xmlns="urn:o"><item n="4">4</item></order>');
\set VERBOSITY terse
INSERT INTO inbox VALUES (2, '<order xmlns="urn:o"/>');
SELECT doc, value FROM xpath_rel('orders', '//item/@n');
SELECT xpra.detach('orders', 'inbox');
DROP TABLE inbox;

-- The built-in xml type shares libxml2, and still gets its errors.
SELECT xml_is_well_formed_document('<a>'), xpath('/a/text()', '<a>1</a>');
SELECT xpra.drop_collection('orders');

-- Property: choices and groups that repeat allow what the same regular expression does.
SELECT setseed(0.5);
CREATE FUNCTION pg_temp.particle(names text, OUT xsd text, OUT pattern text) LANGUAGE plpgsql AS $$
DECLARE
	least_times text = pg_temp.pick('0', '1');
	most_times text = pg_temp.pick('1', 'unbounded');
	occurs text = format('minOccurs="%s" maxOccurs="%s"', least_times, most_times);
	kind text = pg_temp.pick('sequence', 'choice', 'choice');
	half int = length(names) / 2;
BEGIN
	IF half = 0 THEN
		SELECT format('<xs:element name="%s" %s/>', names, occurs), names INTO xsd, pattern;
	ELSE
		SELECT format('<xs:%s %s>%s%s</xs:%1$s>', kind, occurs, a.xsd, b.xsd),
			   a.pattern || CASE kind WHEN 'choice' THEN '|' ELSE '' END || b.pattern INTO xsd, pattern
		FROM pg_temp.particle(left(names, half)) a, pg_temp.particle(substr(names, half + 1)) b;
	END IF;
	pattern = format('(%s){%s,%s}', pattern, least_times, nullif(most_times, 'unbounded'));
END
$$;
WITH RECURSIVE words(word) AS (
	SELECT '' UNION ALL SELECT word || name FROM words, unnest('{a,b,c}'::text[]) name WHERE length(word) < 3),
models AS MATERIALIZED (SELECT (particle).* FROM (SELECT pg_temp.particle('abc') FROM generate_series(1, 40) OFFSET 0) p),
trials AS (
	SELECT pattern, word, word ~ ('^' || pattern || '$') AS matches, verdict
	FROM models, (SELECT array_agg(word) AS list, array_agg('<r>' || regexp_replace(word, '.', '<\&/>', 'g') || '</r>') AS documents FROM words) w,
		unnest(list, string_to_array(pg_temp.tried(pg_temp.xsd(
			'<xs:element name="r"><xs:complexType>' || xsd || '</xs:complexType></xs:element>'), documents), E'\n')) t(word, verdict))
SELECT count(*), count(*) FILTER (WHERE NOT matches) > 200 AS many_refusals,
	   string_agg(DISTINCT pattern, E'\n') FILTER (WHERE matches IS DISTINCT FROM (verdict = 'valid')) AS wrong
FROM trials;
