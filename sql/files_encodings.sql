-- Files as people have them.
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all

\set dtd '<!ELEMENT t (#PCDATA)><!ATTLIST t a CDATA #IMPLIED>'
SELECT xpra.register_dtd('files', :'dtd');
CREATE FUNCTION pg_temp.declared(encoding text, content text) RETURNS text
RETURN format('<?xml version="1.0" encoding="%s"?>', encoding) || content;
CREATE FUNCTION pg_temp.utf8(content text) RETURNS bytea RETURN convert_to(content, 'UTF8');

-- Declared encodings.
SELECT name, pg_temp.loaded('files', convert_to(pg_temp.declared(name, '<t>' || sample || '</t>'), encoding))
FROM (VALUES ('utf-8', 'UTF8', 'é𝄞'), ('utf8', 'UTF8', 'é'), ('ISO-8859-1', 'LATIN1', 'Größe'), ('windows-1252', 'WIN1252', '€“œ”'),
			 ('Shift_JIS', 'SJIS', '表示ソ'), ('EUC-KR', 'EUC_KR', '한글'), ('KOI8-R', 'KOI8R', 'щука'),
			 ('UTF-16', 'UTF8', 'saved as UTF-8: é')) v(name, encoding, sample);

-- Wide encodings, with and without a mark, a declaration and blank lines.
SELECT count(*), pg_temp.loaded('files', pg_temp.wide(mark || blanks || declaration || '<t>é𝄞</t>', width, big))
FROM unnest('{2,4}'::int[]) width, unnest('{t,f}'::boolean[]) big, unnest(ARRAY['', U&'\FEFF']) mark,
	unnest(ARRAY['', E'\r\n ']) blanks, unnest(ARRAY['', pg_temp.declared('UTF-' || 8 * width, '')]) declaration
GROUP BY 2;

-- A mark overrules the declaration, blanks do not, and text has no encoding to declare.
SELECT pg_temp.loaded('files', pg_temp.utf8(U&'\FEFF' || pg_temp.declared('ISO-8859-1', '<t>é</t>')));
SELECT pg_temp.loaded('files', convert_to(E'\r\n\n' || pg_temp.declared('ISO-8859-1', '<t>é</t>'), 'LATIN1'));
SELECT pg_temp.loaded('files', mark || pg_temp.declared(name, '<t>é</t>'))
FROM unnest(ARRAY['', U&'\FEFF']) mark, unnest('{Shift_JIS,unheard-of}'::text[]) name;

-- Bytes that are not what they claim to be.
SELECT pg_temp.loaded('files', bytes) FROM unnest(ARRAY[
	convert_to(E'<t>\n\ncafé</t>', 'LATIN1'),
	'<t><![CDATA[\301\201]]></t>',
	'<t>\000</t>',
	pg_temp.utf8(pg_temp.declared('US-ASCII', '<t>é</t>')),
	pg_temp.utf8(pg_temp.declared('unheard-of', '<t/>')),
	pg_temp.wide('<t/>', 2, false) || '\x0a'::bytea,
	pg_temp.wide('<t/>', 2, false) || '\x00000a00'::bytea,
	'PK\003\004', 'BZh9']) bytes;

-- Line ends become line feeds everywhere, and count once.
SELECT to_json(pg_temp.loaded('files', replace(E'<!--\n--><t a="1\n2">a\nb<![CDATA[\n]]>&#13;</t>', E'\n', ending)))
FROM unnest(ARRAY[E'\n', E'\r\n', E'\r']) ending;
SELECT pg_temp.loaded('files', E'\r\n<t>\r\n\r<x/></t>'::text);

-- Characters, line ends and terminators survive at every offset from a buffer's end.
SELECT kind, count(*) FILTER (WHERE pg_temp.loaded('files', bytes) = expected) FROM
	generate_series(0, 11) shift,
	LATERAL (SELECT repeat(' ', shift) || repeat(E'表a\r\n', 14000)) c(content),
	LATERAL (SELECT '<t>' || replace(content, E'\r', '') || '</t>') e(expected),
	LATERAL (VALUES
		('CDATA', pg_temp.utf8('<t><![CDATA[' || content || ']]></t>')),
		('Shift_JIS', convert_to(pg_temp.declared('Shift_JIS', '<t>' || content || '</t>'), 'SJIS')),
		('UTF-16', pg_temp.wide('<t>' || repeat(' ', shift), 2, true) ||
				   decode(repeat('88680061000d000a', 14000), 'hex') || pg_temp.wide('</t>', 2, true))
	) v(kind, bytes)
GROUP BY kind ORDER BY kind;

-- gzip.
SELECT pg_temp.loaded('files', pg_read_binary_file(:'data' || '/members.xml.gz'));
SELECT pg_temp.loaded('files', bytes)
FROM pg_read_binary_file(:'data' || '/packed.xml.gz') packed,
	unnest(ARRAY[packed, packed || '\x0000'::bytea, substr(packed, 1, length(packed) - 4),
				 set_byte(packed, length(packed) - 6, 0), packed || 'junk'::bytea]) bytes;

-- Several documents in one file, each with its own encoding and entities.
CREATE FUNCTION pg_temp.split(content bytea) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
	result record;
BEGIN
	FOR result IN SELECT * FROM xpra.load_files('files', pg_temp.write_file('regress.xml', content),
												on_error => 'skip') LOOP
		RETURN NEXT result.doc || ' ' || coalesce(result.error, xpra.document('files', result.doc)::text);
		CONTINUE WHEN result.error IS NOT NULL;
		PERFORM xpra.unload('files', result.doc);
	END LOOP;
END
$$;
SELECT pg_temp.split(
	convert_to(pg_temp.declared('ISO-8859-1', E'<t>é</t><!--1-->\n'), 'LATIN1') ||
	convert_to(pg_temp.declared('KOI8-R', '<t>щ<![CDATA[<?xml version="1.0"?>]]></t>'), 'KOI8R') ||
	pg_temp.utf8(pg_temp.declared('UTF-8', '<t>é</t>') || U&'\FEFF' || pg_temp.declared('UTF-8', '<t>4</t>') ||
				 E'<!DOCTYPE t [<!ENTITY e "5">]><t>&e;</t>\n<t>6</t>\n\n'));
SELECT pg_temp.split(pg_temp.wide(repeat(U&'\FEFF' || pg_temp.declared('UTF-16', '<t>é</t>'), 2), 2, false));
SELECT pg_temp.split(pg_temp.utf8(E'<!DOCTYPE t [<!ENTITY e "1">]>\n<t>&e;</t>\n\n<t>&e;</t>'));
SELECT pg_temp.split(pg_temp.utf8(E'<t/>\n' || pg_temp.declared('UTF-8', E'\n<t/>\n') || pg_temp.declared('UTF-8', '<x/>')));

-- Wherever a buffer ends, the next document is found.
SELECT count(*), count(DISTINCT split_part(result, ' ', 2))
FROM unnest(ARRAY['', '<!DOCTYPE t>', '<?xml version="1.0"?>']) prolog, generate_series(32235, 32262) length,
	pg_temp.split(pg_temp.utf8('<t' || repeat(' ', length) || '/>' || prolog || '<t/>' || repeat(' ', 2000))) result;
-- And so is a DOCTYPE, after a comment or a processing instruction.
SELECT count(*), pg_temp.loaded('files', pg_temp.utf8(
	remark || repeat(' ', length) || '<?p?><!DOCTYPE t [<!ENTITY e "1">]><t>&e;</t>' || repeat(' ', 2000)))
FROM unnest(ARRAY['', '<!---->']) remark, generate_series(32200, 32260) length
GROUP BY 2 ORDER BY 2;
SELECT xpra.drop_dtd('files');

-- A DTD file is read like a document.
CREATE FUNCTION pg_temp.from_file(content bytea) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	PERFORM xpra.register_dtd_file('trial', pg_temp.write_file('regress.xml', content));
	RETURN pg_temp.round_trip('trial', '<é>&e;</é>'::text);
END
$$;
SELECT pg_temp.outcome('SELECT pg_temp.from_file($1)', bytes)
FROM (VALUES (E'<!ELEMENT é (#PCDATA)>\r\n<!ENTITY e "€">\r\n')) v(dtd),
	unnest(ARRAY[pg_temp.utf8(U&'\FEFF' || dtd), pg_temp.wide(U&'\FEFF' || dtd, 2, false),
				 convert_to(E'\n' || pg_temp.declared('windows-1252', dtd), 'WIN1252'),
				 convert_to(dtd, 'WIN1252')]) bytes;
COPY (SELECT WHERE false) TO PROGRAM 'rm regress.xml';

-- Databases that are not UTF-8.
\set original :DBNAME
CREATE DATABASE regress_xpra_latin1 TEMPLATE template0 ENCODING 'LATIN1' LOCALE 'C';
CREATE DATABASE regress_xpra_ascii TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE 'C';

\connect regress_xpra_latin1
SET client_encoding = 'UTF8';
CREATE EXTENSION xpra;
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all
SELECT xpra.register_dtd('latin', '<!ELEMENT é (#PCDATA)><!ATTLIST é à (ü | ö) "ü"><!ENTITY euro "&#8364;">');
SELECT pg_temp.loaded('latin', d) FROM unnest(ARRAY['<é>ß&#233;<!--ñ--><?ø å?></é>', '<é>&euro;</é>', '<è/>']) d;
SELECT pg_temp.loaded('latin', convert_to('<é à="ö">ß</é>', 'UTF8'));
SELECT pg_temp.loaded('latin', '<\342\202\254/>'::bytea);
-- An excerpt shows what the encoding lacks as references.
SELECT xpra.load('latin', 'd', convert_to('<é>ß', 'UTF8') || '\342\202\254 and \342\202\254 & co</\303\251>'::bytea);
SELECT xpra.load('latin', 'd', '<!-- --><\303\251 \342\202\254=1/>'::bytea);
SELECT length(pg_temp.loaded('latin', '<é>' || repeat('aé', 50000) || '</é>'));
SELECT xpra.infer_dtd('<é à="1"/>');
-- A DTD file may hold characters that the database cannot, as long as no document uses them.
SELECT xpra.register_dtd_file('wider', pg_temp.write_file('regress.xml',
	'<!-- \342\202\254 --><!ELEMENT t (#PCDATA)><!ENTITY e "\303\251"><!ENTITY euro "\342\202\254">'));
SELECT pg_temp.loaded('wider', d) FROM unnest(ARRAY['<t>&e;</t>', '<t>&euro;</t>']) d;
COPY (SELECT WHERE false) TO PROGRAM 'rm regress.xml';

\connect regress_xpra_ascii
CREATE EXTENSION xpra;
SELECT xpra.register_dtd('bytes', '<!ELEMENT t (#PCDATA)>');
SELECT xpra.load('bytes', 'd', '<?xml version="1.0" encoding="ISO-8859-1"?><t>\351</t>'::bytea) > 0;
SELECT xpra.document('bytes', 'd')::text::bytea = '<t>\303\251</t>';

\connect :original
DROP DATABASE regress_xpra_latin1;
DROP DATABASE regress_xpra_ascii;
