-- System identifiers, external entities, and the expansion of entities.
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all

-- A system identifier need not be a URI (XML 1.0, section 4.2.2).
SELECT name, pg_temp.registered('<!ELEMENT r EMPTY><!ATTLIST r f ENTITY #IMPLIED>',
		document => format('<!DOCTYPE r [<!ENTITY f SYSTEM "%s" NDATA png>]><r f="f"/>', name)),
	pg_temp.registered(format('<!ENTITY %% m SYSTEM "%s">%%m;', name), NULL,
					   jsonb_build_object(name, '<!ELEMENT r EMPTY>'))
FROM unnest(ARRAY['figure 1.png', 'größe.png', 'img\f1.png', 'C:\My Files\100%.png']) name;
SELECT name, pg_temp.registered(format('<!ENTITY %% m SYSTEM "%s">%%m;', name), NULL,
								'{"my module": "<!ELEMENT r EMPTY>"}')
FROM unnest(ARRAY['my%20module', 'C:\dtd\my module', 'my-module']) name;

-- External entities come from "modules", whether the DTD or the document declares them.
SELECT xpra.register_dtd('book', $$
	<!ELEMENT book (ch*)> <!ELEMENT ch (#PCDATA | i)*> <!ELEMENT i (#PCDATA)>
	<!ATTLIST ch title CDATA #IMPLIED tokens NMTOKENS #IMPLIED>
	<!ENTITY % parts SYSTEM "parts/parts.ent"> %parts;
	<!ENTITY word PUBLIC "-//T//Word" "elsewhere.txt"> <!ENTITY absent SYSTEM "absent.xml">
	<!ENTITY loop SYSTEM "loop.xml"> <!ENTITY open SYSTEM "open.xml"> <!ENTITY bell SYSTEM "bell.txt">
	<!ENTITY invalid SYSTEM "invalid.xml">
	<!NOTATION png SYSTEM "png"> <!ENTITY logo SYSTEM "open.xml" NDATA png>$$,
	modules => jsonb_build_object(
		'parts/parts.ent', '<!ENTITY one SYSTEM "one.xml">',
		'parts/one.xml', E'<?xml encoding="Shift_JIS"?>\r\n<ch>é<i>&word;</i></ch>',
		'one.xml', '<ch>beside the DTD</ch>',
		'-//T//Word', E'  a\r\nword ',
		'loop.xml', '<ch/>&loop;', 'open.xml', '<ch>', 'bell.txt', E'\007',
		'invalid.xml', E'<?xml encoding="UTF-8"?>\n<ch/>\n<ch><b/></ch>'));
CREATE FUNCTION pg_temp.try(VARIADIC documents text[]) RETURNS SETOF text LANGUAGE sql AS $$
	SELECT replace(pg_temp.loaded('book', document), E'\n', '\n') FROM unnest(documents) document
$$;
SELECT pg_temp.try(
	'<book>&one;&one;</book>',
	'<!DOCTYPE book [<!ENTITY own SYSTEM "one.xml"><!ENTITY word "mine">]><book>&own;&one;</book>',
	'<book>&absent;</book>', '<book>&loop;</book>', '<book>&open;</ch></book>', '<book><ch>&bell;</ch></book>',
	'<book><ch title="&word;"/></book>', '<book>&logo;</book>');
SELECT xpra.load('book', 'd', '<book>&invalid;</book>');

-- An entity that refers to itself is malformed, but only where it is used.
SELECT pg_temp.try('<!DOCTYPE book [<!ENTITY a "x&b;"><!ENTITY b "&a;">]><book>' || content || '</book>')
FROM unnest(ARRAY['<ch>&a;</ch>', '<ch title="&b;"/>', '<ch/>']) content;

-- An entity's text has to be balanced by itself.
SELECT value, pg_temp.try(format('<!DOCTYPE book [<!ENTITY e "%s">]><book><ch>&e;</ch></book>', value))
FROM unnest(ARRAY['<i>a</i>]', '<![CDATA[&e;]]><!--&e;-->', '&#38;#60;&lt;', '<i>', '</ch><ch>', '</entity>', '<i',
				  '&#38;', ']]>']) value;

-- In an attribute, a blank becomes a space unless it is still a reference (XML 1.0, section 3.3.3).
SELECT pg_temp.try($$<!DOCTYPE book [<!ENTITY feed "&#10;"> <!ENTITY kept "&#38;#10;"> <!ENTITY quotes "'&#34;">
	<!ENTITY both "&feed;&kept;&lt;"> <!ENTITY ch "<ch title='&both;'/>">]>
	<book><ch title="&feed;|&kept;|&quotes;" tokens="&feed;a&feed;&feed;b"/>&ch;</book>$$);
SELECT xpra.drop_dtd('book');

-- Files.  Those of general entities are stored too, if they are in the DTD's directory or below.
COPY (SELECT WHERE false) TO PROGRAM 'mkdir -p "regress_entities/my modules"';
SELECT count(pg_temp.write_file('regress_entities/' || name, convert_to(content, encoding))) FROM (VALUES
	('book.dtd', 'UTF8', '<!ENTITY % books SYSTEM "my modules\bücher.mod">%books;
		<!ENTITY one SYSTEM "chapter 1.xml"> <!ENTITY absent SYSTEM "absent.xml"> <!ENTITY broken SYSTEM "broken.xml">
		<!ENTITY up SYSTEM "../PG_VERSION"> <!ENTITY hidden SYSTEM "my%20modules/%2E%2E/%2E%2E/PG_VERSION">'),
	('my modules/bücher.mod', 'UTF8', '<!ENTITY % more SYSTEM "100%.mod">%more;'),
	('my modules/100%.mod', 'UTF8', '<!ELEMENT book (#PCDATA)>'),
	('chapter 1.xml', 'LATIN1', '<?xml encoding="ISO-8859-1"?> Größe'),
	('broken.xml', 'LATIN1', 'Größe'),
	('own.xml', 'UTF8', '<!DOCTYPE book [<!ELEMENT book ANY><!ENTITY one SYSTEM "chapter 1.xml">]><book/>')
) v(name, encoding, content);
SELECT xpra.register_dtd_file('book', 'regress_entities/book.dtd');
SELECT xpra.register_dtd_file('own', 'regress_entities/own.xml');
COPY (SELECT WHERE false) TO PROGRAM 'rm -r regress_entities';
SELECT name, split_part(pg_temp.loaded('book', format('<book>&%s;</book>', name)), ' | ', 1)
FROM unnest('{one,absent,broken,up,hidden}'::text[]) name;

-- A document's own DOCTYPE gets no file of a general entity opened.
SELECT split_part(pg_temp.loaded('own', '<book>&one;</book>'::text), ' | ', 1);
SELECT xpra.drop_dtd('book'), xpra.drop_dtd('own');

-- An entity whose text is missing does not get that of a file with the same name in another directory.
SELECT entity, left(pg_temp.registered($$<!ELEMENT r (#PCDATA)> <!ENTITY % de SYSTEM "de/names.ent"> %de;
		<!ENTITY en SYSTEM "terms.txt"> <!ENTITY fr SYSTEM "../fr/terms.txt">$$, NULL,
	'{"terms.txt": "English", "de/names.ent": "<!ENTITY de SYSTEM ''terms.txt''>"}', format('<r>&%s;</r>', entity)), 80)
FROM unnest('{en,fr,de}'::text[]) entity;
