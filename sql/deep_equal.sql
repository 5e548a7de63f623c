-- xpra.deep_equal follows fn:deep-equal().
\pset format unaligned
\pset tuples_only on
SET client_min_messages = warning;
SELECT xpra.register_dtd('deep_dtd', $$
	<!ELEMENT r (case*)> <!ELEMENT case ANY> <!ATTLIST case is CDATA #REQUIRED why CDATA #REQUIRED>
	<!ATTLIST r xmlns:p CDATA #IMPLIED xmlns:q CDATA #IMPLIED>
	<!ELEMENT a (#PCDATA | a | b)*> <!ELEMENT b (#PCDATA)> <!ELEMENT p:a EMPTY> <!ELEMENT q:a EMPTY>
	<!ATTLIST a x CDATA #IMPLIED y CDATA #IMPLIED p:x CDATA #IMPLIED q:x CDATA #IMPLIED
		xmlns CDATA #IMPLIED xmlns:q CDATA #IMPLIED>
	<!ELEMENT row (title, item*)> <!ELEMENT title (#PCDATA)> <!ELEMENT item (#PCDATA)>$$, 'r'),
	xpra.create_collection('deep_open');
SELECT count(xpra.load(c, 'cases', $$<r xmlns:p="urn:1" xmlns:q="urn:1">
	<case is="t" why="order of attributes"><a x="1" y="2"/><a y="2" x="1"/></case>
	<case is="f" why="values of attributes"><a x="1" y="2"/><a x="2" y="1"/></case>
	<case is="f" why="values are strings"><a x="1"/><a x="1.0"/></case>
	<case is="f" why="one more attribute"><a/><a x=""/></case>
	<case is="f" why="whose attribute"><a x="1"><a/></a><a><a x="1"/></a></case>
	<case is="t" why="prefixes of elements"><p:a/><q:a/></case>
	<case is="t" why="a default namespace"><p:a/><a xmlns="urn:1"/></case>
	<case is="f" why="namespaces of elements"><a/><a xmlns="urn:1"/></case>
	<case is="t" why="prefixes of attributes"><a p:x="1" x="2"/><a x="2" q:x="1"/></case>
	<case is="f" why="namespaces of attributes"><a q:x="1"/><a xmlns:q="urn:2" q:x="1"/></case>
	<case is="t" why="declarations"><a/><a xmlns:q="urn:2"/></case>
	<case is="t" why="comments and instructions"><a><!--c-->t<?p?></a><a>t</a></case>
	<case is="f" why="a comment splits text"><a>t<!--c-->u</a><a>tu</a></case>
	<case is="t" why="in the same place"><b>t<!--c-->u</b><b>t<?p?>u</b></case>
	<case is="t" why="CDATA"><b>t<![CDATA[u]]></b><b>tu</b></case>
	<case is="f" why="whitespace"><a> </a><a/></case>
	<case is="f" why="nesting"><a><a/><a/></a><a><a><a/></a></a></case>
	<case is="f" why="whose text"><a><b/>t</a><a><b>t</b></a></case>
	<case is="f" why="order of children"><a><a/><b/></a><a><b/><a/></a></case>
	<case is="t" why="comments"><!--c--><!--c--></case>
	<case is="f" why="values of comments"><!--c--><!--d--></case>
	<case is="f" why="kinds"><!--c-->c</case>
	<case is="t" why="instructions"><?p v?><?p v?></case>
	<case is="f" why="targets"><?p v?><?q v?></case>
	</r>$$)) FROM unnest('{deep_dtd, deep_open}'::text[]) AS c;

CREATE FUNCTION nodes_of(c text, path text, document text = 'cases', context bigint = NULL) RETURNS bytea[]
	RETURN ARRAY(SELECT xpra.node_item(id, kind, name, value) FROM xpath_rel(c, path, '{}', document, context));
CREATE FUNCTION deep_equal(c text, a bytea[], b bytea[]) RETURNS boolean
	RETURN xpra.boolean_of(xpra.deep_equal(c, a, b));
CREATE VIEW deep_kinds AS SELECT unnest('{deep_dtd, deep_open}'::text[]) AS c;

SELECT count(*), string_agg(c || ': ' || why, ', ') FILTER (WHERE equal <> deep_equal(c,
	nodes_of(c, 'node()[1]', context => n.id), nodes_of(c, 'node()[2]', context => n.id))) AS wrong
FROM deep_kinds, xpath_rel(c, '//case') AS n, xpra.node_table(c, n.id, '.', '{@is, @why}') AS t(equal boolean, why text);

-- Nodes of other kinds, and sequences.
SELECT a, b, array_agg(deep_equal(c, nodes_of(c, a), nodes_of(c, b))) FROM deep_kinds, (VALUES
	(1, '//case[1]/a[1]/@x', '//case[1]/a[2]/@x'), (2, '//case[2]/a[1]/@x', '//case[2]/a[2]/@y'),
	(3, '(//@p:x)[1]', '(//@q:x)[1]'), (4, '/r/namespace::p', '//case[1]/namespace::p'),
	(5, '/r/namespace::p', '/r/namespace::q'), (6, '/', '/r'), (7, '(//b/text())[1]', '(//a/text())[1]'),
	(8, '//case[1]/a', '//case[1]/a[2] | //case[2]/a[1]'), (9, '//case[1]/a', '//case[1]/a[1]'),
	(10, '/r/r', '/r/r')) AS v(n, a, b)
GROUP BY n, a, b ORDER BY n;

-- Two long subtrees that are read from the same tables by turns.
SELECT count(xpra.load(c, name, before || '<r><case is="" why=""><row><title>t</title>' ||
	repeat('<item>some text</item>', 20000) || last || '</row></case></r>'))
FROM deep_kinds, (VALUES ('one', '', '<item>x</item>'), ('same', '<!--c-->', '<item>x</item>'),
	('other', '', '<item>y</item>'), ('shorter', '', '')) AS d(name, before, last);
SELECT name, array_agg(deep_equal(c, nodes_of(c, '/', 'one'), nodes_of(c, '/', name)))
FROM deep_kinds, unnest('{same, other, shorter}'::text[]) AS name GROUP BY name ORDER BY name;

-- Atomic items need no collection.
SELECT deep_equal('', ARRAY[a], ARRAY[b]) FROM (VALUES
	(xpra.integer_item(1), xpra.double_item(1)), (xpra.double_item('NaN'), xpra.double_item('NaN')),
	(xpra.untyped_item('1'), xpra.string_item('1')), (xpra.untyped_item('1'), xpra.integer_item(1)),
	(xpra.node_item(1, 'text', NULL, '1'), xpra.untyped_item('1')), (NULL, xpra.string_item(''))) AS v(a, b);

SELECT deep_equal('', ARRAY[xpra.error_item('FOAR0001', 'division by zero')], '{}');
SELECT deep_equal('', '{}', ARRAY[xpra.json_array('{}')]);
SELECT deep_equal('', ARRAY[xpra.node_item(NULL, 'element', 'row', '1')], '{}');

DROP VIEW deep_kinds;
DROP FUNCTION nodes_of, deep_equal;
SELECT count(xpra.drop_collection(name)) FROM xpra.collections WHERE name LIKE 'deep\_%';
