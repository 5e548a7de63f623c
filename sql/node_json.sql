-- xpra.node_json
\pset format unaligned
\pset tuples_only on
SELECT xpra.register_dtd('json_dtd', $$
	<!ELEMENT r (head, (line | note)*)> <!ATTLIST r id CDATA #IMPLIED xmlns:p CDATA #IMPLIED>
	<!ELEMENT head (title, p:empty, note*)> <!ELEMENT title (#PCDATA)> <!ELEMENT p:empty EMPTY>
	<!ELEMENT line (#PCDATA)> <!ATTLIST line n CDATA #IMPLIED p:unit CDATA #IMPLIED>
	<!ELEMENT note (#PCDATA | note)*>$$, 'r'), xpra.create_collection('json_open');
SELECT xpra.register_xsd('json_xsd',
	'<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"/></schema>');
SELECT count(xpra.load(c, 'a', $$<!--first--><r xmlns:p="urn:p" id="007">
	<head><title>"A" <!--c-->\ &amp; <![CDATA[<é>]]></title><p:empty/><note>one</note></head>
	<line n="1" p:unit="">2.50</line>
	<note>a <note>b</note> c<?go on?></note>
	<line n="2"/>
	<note><note>d</note> <note/></note>
	<line> </line><line n="3"> </line><line><!--none--></line>
</r>$$)) FROM unnest('{json_dtd, json_open, json_xsd}'::text[]) AS c;

-- One row means that all kinds of collection agree.
CREATE FUNCTION json_of(path text, arrays text[] = '{}') RETURNS SETOF jsonb LANGUAGE sql AS $$
	SELECT DISTINCT xpra.node_json(c, id, arrays)
	FROM unnest('{json_dtd, json_open, json_xsd}'::text[]) AS c, xpath_rel(c, path)$$;
SELECT jsonb_pretty(json_of('/'));
SELECT path, json_of(path) FROM unnest(ARRAY['//title', '//p:empty', '/r/line[1]', '/r/note[1]', '/r/@id',
	'//@p:unit', '//title/text()[1]', '/comment()', '//processing-instruction()', '/r/namespace::p']) AS path;

-- "arrays" names children, at any depth.  A name that is absent gets no key.
SELECT json_of('//head', '{note, p:empty, line, head}');
SELECT json_of('/r/line[1]', '{@n, n, #text}');
SELECT json_of('/', '{r, title}') #> '{r, 0, head, title}';
SELECT json_of('/', '{r, NULL}');

-- Keys are found, so they are in jsonb's order.
SELECT xpra.load('json_open', 'keys', '<k z="1"><bb/><c/><é/><a/><bb/><ab/></k>') > 0;
SELECT xpra.node_json('json_open', xpra.document_id('json_open', 'keys'))
	= '{"k": {"@z": "1", "a": null, "ab": null, "bb": [null, null], "c": null, "é": null}}';

-- A subtree of many windows.
SET xpra.window_nodes = 20;
SELECT xpra.load('json_dtd', 'wide', '<r xmlns:p="u"><head><title/><p:empty/></head>' ||
	string_agg(format('<line n="%s"/><note>%s</note>', i, i), '') || '</r>') > 0 FROM generate_series(1, 500) AS i;
RESET xpra.window_nodes;
SELECT (xpra.node_json('json_dtd', xpra.document_id('json_dtd', 'wide')) -> 'r') - 'head' =
	jsonb_build_object('line', jsonb_agg(jsonb_build_object('@n', i::text)), 'note', jsonb_agg(i::text))
FROM generate_series(1, 500) AS i;

-- The depth is limited.
SELECT xpra.load('json_open', 'deep', repeat('<a>', 1001) || repeat('</a>', 1001)) > 0;
SELECT length(xpra.node_json('json_open', id, '{a}')::text) FROM xpath_rel('json_open', '/a/a');
SELECT xpra.node_json('json_open', id) FROM xpath_rel('json_open', '/a');

SELECT xpra.node_json('json_open', NULL) IS NULL;
SELECT xpra.node_json('json_open', 1);

DROP FUNCTION json_of;
SELECT count(xpra.drop_collection(name)) FROM xpra.collections WHERE name LIKE 'json\_%';
