-- xpra.node_path gives what fn:path() does, however a node is stored.
\pset format unaligned
\pset tuples_only on
SELECT $$
	<!ELEMENT r (head, q:head?, (s | p:s | q:s | note)*)>
	<!ATTLIST r xmlns CDATA #IMPLIED xmlns:p CDATA #IMPLIED xmlns:q CDATA #IMPLIED>
	<!ELEMENT head (title, note*)> <!ELEMENT q:head EMPTY> <!ELEMENT title (#PCDATA)>
	<!ELEMENT s (#PCDATA | s | note)*>
	<!ATTLIST s n CDATA #IMPLIED p:n CDATA #IMPLIED xml:lang CDATA #IMPLIED xmlns CDATA #IMPLIED>
	<!ELEMENT p:s EMPTY> <!ATTLIST p:s xmlns:p CDATA #IMPLIED> <!ELEMENT q:s (#PCDATA)>
	<!ELEMENT note (#PCDATA)>$$ AS dtd \gset
SELECT xpra.register_dtd('path_dtd', :'dtd', 'r'), xpra.create_collection('path_open');
SELECT xpra.register_xsd('path_xsd', '<schema xmlns="http://www.w3.org/2001/XMLSchema"
	targetNamespace="urn:q"><element name="r"/></schema>');
SELECT storage, string_agg(element, ' ' ORDER BY element) FROM xpra.mapping
WHERE dtd = 'path_dtd' AND attribute IS NULL GROUP BY 1 ORDER BY 1;

SELECT count(xpra.load(c, 'a', '<?go?><!--1--><r xmlns="urn:q" xmlns:p="urn:p" xmlns:q="urn:q">'
	'<head><title>a<!--2-->b<?go?><?stop?><?go on?>c</title><note/><note>n</note></head><q:head/>'
	'<s n="1" p:n="2" xml:lang="en">x<s/>y<![CDATA[z]]><note/><s/></s><p:s/><q:s>t</q:s>'
	'<s xmlns=""/><p:s xmlns:p="urn:q"/><note/><s/></r><!--3-->'))
FROM unnest('{path_dtd, path_open, path_xsd}'::text[]) AS c;

CREATE VIEW node_paths AS
SELECT c, n.id, xpra.node_path(c, n.id) AS path
FROM unnest('{path_dtd, path_open, path_xsd}'::text[]) AS c,
	xpath_rel(c, '/ | //node() | //@* | /*/namespace::* | /*/*[1]/*/namespace::p') AS n;
SELECT path FROM node_paths WHERE c = 'path_dtd' ORDER BY id;
SELECT count(*) AS differences FROM (SELECT FROM node_paths GROUP BY path HAVING count(*) <> 3) AS d;

-- Many siblings over many windows, against positions that SQL counts, and in three orders.
SET xpra.window_nodes = 50;
SELECT xpra.register_dtd('path_plain', '<!ELEMENT r (head, (s | note)*)> <!ELEMENT head (note*)>
	<!ELEMENT s (#PCDATA | s | note)*> <!ELEMENT note (#PCDATA)>', 'r');
SELECT count(xpra.load(c, 'b' || copy, '<r><head><title/></head>' || (
	SELECT string_agg((ARRAY['<s>a<s/>b<!--c--></s>', '<note>n</note>', '<!--c-->', '<?a?>', '<?b?>',
		'<s xmlns="urn:q"><s/></s>', '<p:s xmlns:p="urn:q"/>'])[(i * i + i / 3) % 7 + 1], '')
	FROM generate_series(1, 300) AS i) || '</r>'))
FROM unnest('{path_dtd, path_open}'::text[]) AS c, generate_series(1, 2) AS copy;
SELECT xpra.load('path_plain', 'b', '<r><head><note/><note/></head>' ||
	repeat('<s>a<s/>b<note/><s/></s><note>n<!--c-->m</note><?a?>', 100) || '</r>') > 0;
RESET xpra.window_nodes;

CREATE TABLE counted_paths AS
WITH RECURSIVE nodes AS (
	SELECT c, n.id, p.id AS parent, CASE n.kind
		WHEN 'element' THEN format('Q{%s}%s', u.value, regexp_replace(n.name, '.*:', ''))
		ELSE format('%s(%s)', n.kind, n.name) END AS test
	FROM unnest('{path_dtd, path_open, path_plain}'::text[]) AS c, xpath_rel(c, '//node()') AS n,
		xpath_rel(c, '..', context => n.id) AS p, xpath_rel(c, 'namespace-uri()', context => n.id) AS u),
steps AS (
	SELECT *, format('/%s[%s]', test, row_number() OVER (PARTITION BY c, parent, test ORDER BY id)) AS step
	FROM nodes),
paths AS (
	SELECT c, id, step AS path FROM steps WHERE parent & 4294967295 = 0
	UNION ALL
	SELECT s.c, s.id, p.path || s.step FROM paths AS p JOIN steps AS s ON (s.c, s.parent) = (p.c, p.id))
TABLE paths;
SELECT count(*), count(*) FILTER (WHERE xpra.node_path(c, id) <> path)
FROM (TABLE counted_paths ORDER BY c, id) AS p;
SELECT count(*) FILTER (WHERE xpra.node_path(c, id) <> path)
FROM (TABLE counted_paths ORDER BY c, id DESC) AS p;
SELECT count(*) FILTER (WHERE xpra.node_path(c, id) <> path)
FROM (TABLE counted_paths ORDER BY hashint8(id), c) AS p;

-- Far from its parent, the first child is counted among its like alone.  The others start again.
SELECT xpra.load('path_open', 'far', '<r xmlns:p="u">' || repeat('<a/>t<p:a/><b/>', 20000) || '<a/><a/>t<b/></r>') > 0;
SELECT xpra.node_path('path_open', id) FROM xpath_rel('path_open', '/r/node()[position() > 80000]', document => 'far');

SELECT xpra.node_path('path_open', 1);
SELECT c, xpra.document_name(c, max(id)) FROM node_paths WHERE id < 2::bigint << 32 GROUP BY c ORDER BY c;

DROP VIEW node_paths;
DROP TABLE counted_paths;
SELECT count(xpra.drop_collection(name)) FROM xpra.collections WHERE name LIKE 'path\_%';
