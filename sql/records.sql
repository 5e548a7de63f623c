-- A dump becomes one document for each record.
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all

\set SHOW_CONTEXT never
SET client_min_messages = warning;

-- Loads a file, and returns each row's name with its document or the first line of its error.
CREATE FUNCTION pg_temp.records(collection text, content bytea, element text, key text = NULL,
								replace boolean = false, on_error text = 'stop')
RETURNS TABLE (name text, result text) LANGUAGE plpgsql AS $$
DECLARE
	loaded record;
BEGIN
	FOR loaded IN SELECT * FROM xpra.load_records(collection, pg_temp.write_file('dump.xml', content),
												  element, key, replace, on_error) LOOP
		RETURN QUERY SELECT loaded.doc, CASE WHEN loaded.error IS NOT NULL THEN split_part(loaded.error, E'\n', 1)
											 ELSE xpra.document(collection, loaded.doc)::text END;
	END LOOP;
END
$$;
CREATE FUNCTION pg_temp.chunks(content bytea, size int) RETURNS refcursor LANGUAGE plpgsql AS $$
DECLARE
	chunks refcursor;
BEGIN
	OPEN chunks FOR SELECT substr(content, i, size) FROM generate_series(1, length(content), size) i;
	RETURN chunks;
END
$$;
CREATE FUNCTION pg_temp.contents(collection text) RETURNS text LANGUAGE sql AS $$
	SELECT string_agg(doc || '=' || value, ' ' ORDER BY doc) FROM xpath_rel(collection, '/*')
$$;
CREATE FUNCTION pg_temp.empty(collection text) RETURNS bigint LANGUAGE sql AS $$
	SELECT count(xpra.unload(collection, doc)) FROM xpath_rel(collection, '/')
$$;
SELECT xpra.create_collection('dump');

-- Only the outermost elements of the name are records, at any depth.  The rest is left out.
SELECT * FROM pg_temp.records('dump',
	'<!--c--><all>text<r>1<r>inner</r></r><group k="1"><r/><?pi?></group><s>2</s><r> <!--3--> </r></all>', 'r');
SELECT * FROM pg_temp.records('dump', '<all><r>1</r><other/><s>2</s></all>', 'r s', replace => true);
SELECT pg_temp.contents('dump');
SELECT * FROM pg_temp.records('dump', '<r>the root</r>', 'r', replace => true);
SELECT pg_temp.empty('dump');

-- A record has the namespaces in scope, and the entities and defaults of the internal subset.
SELECT * FROM pg_temp.records('dump', '<!DOCTYPE all [<!ENTITY two "<p:r>&#50;</p:r>">
	<!ATTLIST p:r k CDATA "d"><!ATTLIST g xmlns:g CDATA "urn:g">]>
	<all xmlns="urn:d" xmlns:p="urn:p"><p:r p:a="1"><x/></p:r>&two;<g xmlns="" xmlns:p="urn:p2"><p:r>3</p:r></g>
	<p:r xmlns="urn:own">4</p:r></all>', 'p:r');
SELECT pg_temp.empty('dump');

-- Keys.
SELECT * FROM pg_temp.records('dump', '<all><r id="a">1</r><r id=" b ">2</r></all>', 'r', '@id');
SELECT * FROM pg_temp.records('dump',
	'<all><r><ref><id>no</id></ref><id>no</id><head><id> c<i>1</i> </id></head></r></all>', 'r', 'head/id');
SELECT * FROM pg_temp.records('dump', '<all><r><head id="d"/></r></all>', 'r', 'head/@id');
SELECT pg_temp.empty('dump');
SELECT pg_temp.outcome(format('SELECT pg_temp.records(''dump'', $1, %L, %L)', element, key), content::bytea)
FROM (VALUES
	(E'<all>\n<r/></all>', 'r', '@id'),
	('<all><r id=" "/></all>', 'r', '@id'),
	('<all><r><id>1</id><id>2</id></r></all>', 'r', 'id'),
	('<all><r id="' || repeat('x', 2001) || '"/></all>', 'r', '@id'),
	('<all><r id="1"/><r id="1"/></all>', 'r', '@id'),
	('<all><r/></all>', 'r', '//id'),
	('<all><r/></all>', 'r', 'id[1]'),
	('<all><r/></all>', 'all/r', NULL),
	('<all><r/></all>', NULL, NULL),
	('<all xmlns:p="urn:p"><p:r/></all>', 'r', NULL)) t(content, element, key);

-- An update replaces the records that it has, and leaves the others.
SELECT count(*) FROM pg_temp.records('dump', '<all><r id="a">1</r><r id="b">1</r></all>', 'r', '@id');
\set update '<all><r id="b">2</r><r id="c">2</r></all>'
SELECT * FROM pg_temp.records('dump', :'update', 'r', '@id', on_error => 'skip');
SELECT pg_temp.contents('dump');
SELECT * FROM pg_temp.records('dump', :'update', 'r', '@id', replace => true);
SELECT pg_temp.contents('dump');

-- Of two records with one key, the later replaces the earlier.
SELECT * FROM pg_temp.records('dump', '<all><r id="c">first</r><r id="c">last</r></all>', 'r', '@id', true);

-- A bad record does not replace a good one.
SELECT * FROM pg_temp.records('dump', '<all><r id="a">&bad;</r><r id="b">3</r></all>', 'r', '@id', true, 'skip');
SELECT pg_temp.contents('dump');
SELECT pg_temp.empty('dump');

-- Each kind of fault costs one record, and no part of it passes for a record.
CREATE TEMP TABLE faults (fault bytea);
INSERT INTO faults VALUES
	('<r>a & b</r>'), ('<r>a < b</r>'), ('<r>&#x0E;</r>'), ('<r>\377</r>'), ('<r>\000</r>'), ('<r>]]></r>'),
	('<r><p:x/></r>'), ('<r p:k="1"/>'), ('<r k=1>x</r>'), ('<r k="1" k="2"/>'), ('<r k="1>x</r>'),
	('<r><x></r>'), ('<r></x></r>'), ('<r><x></y></r>'), ('<r>x</R>'), ('<r><!-- -- --></r>'),
	('<r>&bad;<r>inner</r></r>'), ('<r>&bad;<!-- </r><r>comment</r> --><![CDATA[</r><r>text</r>]]></r>');
CREATE FUNCTION pg_temp.skipping(content bytea, element text, size int) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	errors text = (SELECT string_agg(doc, ' ')
				   FROM xpra.load_stream_records('dump', 's', pg_temp.chunks(content, size), element,
												 on_error => 'skip') WHERE error IS NOT NULL);
	contents text = pg_temp.contents('dump');
BEGIN
	PERFORM pg_temp.empty('dump');
	RETURN contents || ', not ' || errors;
END
$$;
SELECT fault, form, result
FROM faults, unnest('{1, 10000}'::int[]) size,
	LATERAL (VALUES ('records', '<all><r>1</r>' || fault || '<r>3</r></all>', 'r'),
					('documents', '<r>1</r>' || fault || '<r>3</r>', NULL),
					('declared', '<?xml version="1.0"?><r>1</r><?xml version="1.0"?>' || fault ||
								 '<?xml version="1.0"?><r>3</r>', NULL)) t(form, content, element),
	pg_temp.skipping(content, element, size) result
WHERE result IS DISTINCT FROM 's#1=1 s#3=3, not s#2';

-- A fault between records costs none.  One that cannot be passed says so.
SELECT pg_temp.skipping('<all><r>1</r>a & b<r>2</r></x><r>3</r></all>', 'r', 100);
SELECT * FROM xpra.load_stream_records('dump', 's', pg_temp.chunks('<all><r>1</r><r>2<r>3</r></all>', 100), 'r',
									   on_error => 'skip');
SELECT * FROM xpra.load_stream_records('dump', 's', pg_temp.chunks('<all><r>1</r><r>cut sh', 100), 'r',
									   replace => true, on_error => 'skip');
SELECT pg_temp.empty('dump');

-- Without "skip", the first fault undoes the load.
SELECT pg_temp.records('dump', E'<all>\012<r>1</r>\012<r>&bad;</r></all>', 'r');
SELECT count(*) FROM xpath_rel('dump', '/');

-- Concatenated documents are split too, or named by a key.  Each has its own prolog.
SELECT * FROM pg_temp.records('dump', '<!DOCTYPE all [<!ENTITY e "1">]><all xmlns:p="urn:p"><r>&e;</r></all>
	<?xml version="1.0" encoding="ISO-8859-1"?><all><r>\351</r><r>&e;</r><r>4</r></all>', 'r', on_error => 'skip');
SELECT pg_temp.empty('dump');
SELECT doc, error IS NULL FROM xpra.load_stream_records('dump', 's',
	pg_temp.chunks('<r id="a">1</r><r>2</r><r id="c">3</r>', 7), key => '@id', on_error => 'skip');
SELECT pg_temp.contents('dump');
SELECT pg_temp.empty('dump');

-- Many records, and one that is too large to wait in memory.
SELECT count(*), string_agg(doc, ' ') FILTER (WHERE error IS NOT NULL)
FROM xpra.load_stream_records('dump', 's', pg_temp.chunks((
	SELECT convert_to('<all>' || string_agg(format('<r>%s<id>%s</id></r>',
		CASE i WHEN 2000 THEN repeat('<i>' || repeat('x', 1000) || '</i>', 9000) WHEN 4000 THEN '&' ELSE 'x' END,
		CASE i WHEN 5000 THEN 1 ELSE i END), '') || '</all>', 'UTF8')
	FROM generate_series(1, 6000) i), 1000000), 'r', 'id', on_error => 'skip');
SELECT count(*), sum(value::int) FROM xpath_rel('dump', 'string-length(/r) - string-length(/r/id)');

-- Under a DTD, a record is valid by itself.  The owner's constraints cost one record too.
SELECT xpra.register_dtd('dump_dtd', '<!ELEMENT r (n)><!ATTLIST r id ID #REQUIRED><!ELEMENT n (#PCDATA)>');
CREATE UNIQUE INDEX ON dump_dtd.r (n);
SELECT * FROM pg_temp.records('dump_dtd',
	'<all><r id="a"><n>1</n></r><r id="b"/><r id="c"><n>1</n></r><r id="d"><n>4</n></r></all>', 'r', '@id',
	on_error => 'skip');
SELECT * FROM pg_temp.records('dump_dtd', '<all><r id="a"><n>1</n></r><r id="d"><n>1</n></r></all>', 'r', '@id',
	true, 'skip');
SELECT id IS NOT NULL, n FROM dump_dtd.r ORDER BY n;
SELECT pg_temp.records('dump_dtd', '<all xmlns:p="urn:p"><r id="e"><n>5</n></r></all>', 'r');

-- And under an XML Schema.
SELECT xpra.register_xsd('dump_xsd', $$<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:r">
	<element name="r" type="int"/></schema>$$);
SELECT name, result LIKE '<%' FROM pg_temp.records('dump_xsd',
	'<all xmlns="urn:r"><r>1</r><r>two</r><r>3</r><r>&bad;</r><r>5</r></all>', 'r', on_error => 'skip');
SELECT pg_temp.contents('dump_xsd');

SELECT xpra.drop_collection('dump'), xpra.drop_collection('dump_dtd'), xpra.drop_collection('dump_xsd');
