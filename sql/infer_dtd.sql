-- xpra.infer_dtd
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all

CREATE FUNCTION pg_temp.inferred(VARIADIC documents xml[]) RETURNS text
LANGUAGE sql AS $$ SELECT xpra.infer_dtd(document) FROM unnest(documents) document $$;

-- Sequences, with quantifiers as tight as the samples allow.
SELECT pg_temp.inferred(
	'<book id="1" lang="en"><title>A</title><author>B</author><author>C</author><year>1</year></book>',
	NULL,
	'<book id="2"><title/><subtitle>D</subtitle><author>E</author><cover/><tag/><tag/></book>');

-- Children in no fixed order are a choice.
SELECT pg_temp.inferred('<r><h/><a/><b/><c/><a/><z/></r>', '<r><h/><c/></r>');
SELECT pg_temp.inferred('<r><a/><b/></r>', '<r><b/><a/></r>', '<r/>');

-- Indentation is no text.  A lone space, CDATA and xml:space are; a comment rules out EMPTY.
SELECT pg_temp.inferred(E'<r>\n <lone><e/> <e/></lone>\n <cdata><e/><![CDATA[\n]]></cdata>
	<kept xml:space="preserve"><in>\n<e/></in></kept>\n <note><!-- --></note>\n <blank>\n</blank>\n</r>');

-- Namespace declarations are declared, and entities are expanded.
SELECT pg_temp.inferred(xmlparse(document
	'<!DOCTYPE m:r [<!ENTITY e "<m:e xlink:href=''x''/>">]><m:r xmlns:m="urn:m" xmlns:xlink="urn:x">&e;</m:r>'));

-- A root that is also a child is named, so that the DTD registers as it is.
SELECT dtd, pg_temp.registered(dtd) FROM pg_temp.inferred('<dir><dir/><file/></dir>', '<link/>') dtd;

-- Long models are wrapped.
SELECT split_part(xpra.infer_dtd(x), '>', 1)
FROM (SELECT xmlelement(name r, xmlagg(format('<column%s/>', i)::xml)) FROM generate_series(1, 20) i) d(x);

-- No input, groups, windows, and what is no document.
SELECT xpra.infer_dtd(NULL) IS NULL, (SELECT xpra.infer_dtd('<a/>') WHERE false) IS NULL;
SELECT n, xpra.infer_dtd(x) OVER (ORDER BY n) FROM (VALUES (1, '<a><b/></a>'::xml), (2, '<a/>')) v(n, x);
SELECT pg_temp.outcome('SELECT xpra.infer_dtd($1)', x) FROM unnest('{text,<a/><b/>}'::xml[]) x;

-- Text and bytes are read as xpra.load reads them: a mark, a blank line, Latin-1, UTF-16, gzip.
SELECT xpra.infer_dtd(E'\n<?xml version="1.0" encoding="ISO-8859-1"?><é/>'::text);
SELECT xpra.infer_dtd(x ORDER BY n) FROM unnest(ARRAY[
	'\xefbbbf'::bytea || '<r><bom/></r>'::bytea,
	convert_to(E'\n<?xml version="1.0" encoding="ISO-8859-1"?><r><é/></r>', 'LATIN1'),
	NULL,
	pg_temp.wide('<?xml version="1.0" encoding="UTF-16"?><r><wide/></r>', 2, false),
	'\x1f8b0800000000000203b329b2b349afca2cd0b7b3d12fb20300b6954d9d0e000000']) WITH ORDINALITY AS samples(x, n);
SELECT pg_temp.outcome('SELECT xpra.infer_dtd($1)', x) FROM unnest(ARRAY['\x3c723ee93c2f723e', '']::bytea[]) x;

-- No call is ambiguous.
PREPARE untyped AS SELECT xpra.infer_dtd($1);
EXECUTE untyped('<literal/>');
EXECUTE untyped('<typed/>'::xml);
DEALLOCATE untyped;
SELECT xpra.infer_dtd('<literal/>'), xpra.infer_dtd('<varying/>'::varchar), xpra.infer_dtd('<padded/>'::char(20));

-- Dropped whitespace gets one notice, also in a window.  Blanks that are kept get none.
SELECT length(xpra.infer_dtd(x) OVER (ORDER BY n))
FROM (VALUES (1, E'<title><i>Genus</i>\n<i>species</i></title>'), (2, '<title><i/></title>')) v(n, x);
SELECT xpra.infer_dtd(E'<a>\n<b>\n<c>\n<d>\n<e>\n<f>\n<g>\n<h/></g></f></e></d></c></b></a>') IS NOT NULL;
SELECT xpra.infer_dtd(E'<p>A <b>\n</b>\n<c><b/>&#10;<b/></c></p>');

-- The defaults of internal subsets are kept if they fit all samples.  The first declaration binds.
SELECT dtd, pg_temp.registered(dtd, document => x)
FROM (VALUES ('<!DOCTYPE r [<!ATTLIST p c CDATA "EUR" n CDATA #IMPLIED odd CDATA "&lt;&amp;&quot;&#10;">
	<!ATTLIST p c CDATA "USD" n CDATA "1"><!ATTLIST r xmlns CDATA #FIXED "urn:r" v CDATA "1">
	<!ATTLIST unused a CDATA "x">]><r v="2"><p/><p c="CHF"/></r>')) v(x), pg_temp.inferred(x::xml) dtd;
SELECT xpra.infer_dtd(E'<!DOCTYPE r [<!ATTLIST r xml:space (preserve) "preserve">]><r>\n<e/></r>');
SELECT xpra.infer_dtd(x) FROM (VALUES
	('<!DOCTYPE r [<!ATTLIST r differs CDATA "1" lacks CDATA "1" written CDATA "1">]><r/>'),
	('<!DOCTYPE r [<!ATTLIST r differs CDATA "2">]><r written="2"/>')) v(x);

-- Any value of xml:id loads.
SELECT pg_temp.registered(xpra.infer_dtd(x), document => x)
FROM (VALUES ('<r xml:id="1 2"><r xml:id="1 2"/><r xml:id=""/></r>')) v(x) GROUP BY x;

-- Property: infer, register, load and rebuild loses nothing.  The documents are written as
-- xpra.document writes them.  Half of the sets are regular enough to give sequences.
SELECT setseed(0.75);
CREATE FUNCTION pg_temp.element(name text, depth int, regular boolean) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	content text = '';
	child text;
BEGIN
	FOREACH child IN ARRAY '{a,b,c,p:d,e}'::text[] LOOP
		WHILE depth > 0 AND random() < 0.3 LOOP
			content = content || pg_temp.element(
				CASE WHEN regular OR random() < 0.8 THEN child ELSE pg_temp.pick('a', 'c', 'e') END,
				depth - 1, regular);
			EXIT WHEN child IN ('b', 'e');
		END LOOP;
		IF random() < 0.02 OR (name = 'c' AND random() < 0.3) THEN
			content = content || pg_temp.pick(' ', 'é', 'x &amp; y', '<!--c-->', '<?p d?>');
		END IF;
	END LOOP;
	RETURN '<' || name || CASE WHEN depth = 3 THEN ' xmlns:p="urn:p"' ELSE '' END ||
		CASE WHEN name = 'b' THEN ' id="1"' ELSE '' END || pg_temp.pick('', '', ' x=" 1  2"', ' p:x=""') ||
		CASE content WHEN '' THEN '/>' ELSE '>' || content || '</' || name || '>' END;
END
$$;
CREATE FUNCTION pg_temp.losses(documents text[]) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	PERFORM xpra.register_dtd('trial', pg_temp.inferred(VARIADIC documents::xml[]));
	RETURN (SELECT string_agg(document || ' became ' || result, E'\n')
			FROM unnest(documents) document, pg_temp.loaded('trial', document) result
			WHERE result IS DISTINCT FROM document);
END
$$;
CREATE TEMP TABLE samples AS
SELECT array_agg(pg_temp.element(pg_temp.pick('a', 'a', 'r'), 3, n % 2 = 0)) AS documents
FROM generate_series(1, 150) n, generate_series(0, n % 6) GROUP BY n;
SELECT count(*), count(*) FILTER (WHERE dtd ~ ', ') > 75 AS many_sequences,
	   count(*) FILTER (WHERE dtd ~ '\([a-e] \|') > 20 AS many_choices
FROM samples, pg_temp.inferred(VARIADIC documents::xml[]) dtd;
SELECT loss FROM samples, pg_temp.outcome('SELECT pg_temp.losses($1)', documents) loss WHERE loss IS NOT NULL;
