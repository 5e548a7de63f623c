-- An open collection takes every namespace-well-formed document, and loses nothing of it.
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all

SELECT xpra.create_collection('anything');

-- These are written as xpra writes them, so each comes back byte for byte.
SELECT document, pg_temp.loaded('anything', document) FROM (VALUES
	(E'<a>\n  <b>x</b>\n\t<b/> \n</a>'),
	('<!--before--><?pi data ?><a><!----><?empty?>x<!-- y -->z</a><!--after--><?last?>'),
	('<a z="1" b="" m=" two  spaces "/>'),
	('<a b="&#9;&#10;&#13;&lt;&amp;&quot;">&#13;&lt;&amp;]]&gt;</a>'),
	('<é·:名 xmlns:é·="urn:é" é·:ü="😀">😀</é·:名>'),
	('<a xmlns="urn:1"><b xmlns=""><c xmlns="urn:2"/></b><d/></a>'),
	('<p:a xmlns:p="urn:1" xmlns:unused="urn:u"><p:a xmlns:p="urn:2" p:k="2"/><p:a p:k="1"/></p:a>'),
	('<p:a xmlns:p="urn:1" xmlns:q="urn:1"><q:a k="0" p:k="1"/></p:a>'),
	('<a xml:lang="de" xml:space="preserve" xml:base="x/"> </a>'),
	('<xmlnsx xmlx="1"><id parent="2"/><_xpra_runs/></xmlnsx>')) t(document)
WHERE pg_temp.loaded('anything', document) IS DISTINCT FROM document;

-- What canonical XML does not tell apart.
SELECT pg_temp.loaded('anything', document) FROM (VALUES
	(E'<?xml version="1.0" standalone="yes"?>\n<!DOCTYPE a SYSTEM "unread.dtd">\n<a  b = ''"'' ></a >\n'),
	('<?xml version="1.1"?><a/>'),
	(E'<a b="x\ty\r\nz">1<![CDATA[<2>]]>&#x33;</a>'),
	('<a xmlns:xml="http://www.w3.org/XML/1998/namespace" xmlns:p="urn:1"><b xmlns:p="urn:1"/></a>')) t(document);

-- Any number of names and prefixes, long names, and a deep document.
SELECT what, pg_temp.loaded('anything', document) = document FROM (VALUES
	('names', (SELECT '<r>' || string_agg(format('<e%s a%1$s="%1$s"/>', i), '') || '</r>'
			   FROM generate_series(1, 60000) i)),
	('prefixes', (SELECT '<r>' || string_agg(format('<p%s:e xmlns:p%1$s="urn:%1$s"/>', i), '') || '</r>'
				  FROM generate_series(1, 40000) i)),
	('prefixes in scope', (SELECT '<r' || string_agg(format(' xmlns:p%s="urn:%1$s"', i), '') || '>' ||
								  string_agg(format('<p%s:e/>', i), '') || '</r>'
						   FROM generate_series(1000, 3000) i)),
	('attributes', (SELECT '<r' || string_agg(format(' a%s="%1$s"', i), '') || '/>'
					FROM generate_series(1, 3000) i)),
	('long names', format('<%s:%1$s xmlns:%1$s="%1$s" %1$s="%1$s">x</%1$s:%1$s>', repeat('né', 30000))),
	('long text', '<r>' || repeat('é&amp;😀 ', 100000) || '</r>'),
	('depth', repeat('<a>x', 10000) || repeat('</a>', 10000))) t(what, document);

-- A breach of the rules of namespaces is an error.
SELECT pg_temp.loaded('anything', document) FROM (VALUES
	('<r><p:a/></r>'),
	('<r p:k="1"/>'),
	('<r><a xmlns:p="urn:x"/><p:a/></r>'),
	('<r xmlns:p="urn:x" xmlns:q="urn:x" p:k="1" q:k="2"/>'),
	('<a:b:c xmlns:a="urn:x"/>'),
	('<xmlns:a/>'),
	('<r xmlns:p=""/>'),
	('<r xmlns:xml="urn:x"/>'),
	('<r><?a:b?></r>'),
	('<!DOCTYPE r [<!ENTITY a:b "x">]><r/>'),
	('<!DOCTYPE r [<!ATTLIST r p:k CDATA "1">]><r/>')) t(document);

-- The internal subset is applied, and nothing is validated against it.
SELECT pg_temp.loaded('anything', document) FROM (VALUES
	('<!DOCTYPE price [<!ATTLIST price currency CDATA "EUR">]><price>5</price>'),
	('<!DOCTYPE r [<!ATTLIST a k CDATA "first" f CDATA #FIXED "f" n CDATA #REQUIRED>
				   <!ATTLIST a k CDATA "second">]><r><a/><a f="other" k="own"/></r>'),
	('<!DOCTYPE r [<!ATTLIST r t NMTOKENS #IMPLIED c CDATA #IMPLIED d NMTOKENS " 1  2 ">]><r t=" a  b " c=" a  b "/>'),
	('<!DOCTYPE p:r [<!ATTLIST p:r xmlns:p CDATA "urn:p" p:k CDATA "1">]><p:r><p:a/></p:r>'),
	('<!DOCTYPE r [<!ENTITY % list "<!ATTLIST b k CDATA ''&w;''>"><!ENTITY w "word">%list;
				   <!ENTITY m "<b>&w;</b>">]><r>&m;</r>'),
	('<!DOCTYPE other [<!ELEMENT r (a)>]><r> <b/> </r>'),
	('<!DOCTYPE r [<!ENTITY % unread SYSTEM "x.ent">%unread;<!ATTLIST r k CDATA "1">]><r/>'),
	('<!DOCTYPE r [<!ENTITY file SYSTEM "chapter.xml">]><r>&file;</r>')) t(document);

-- A default namespace that the subset gives is the element's namespace.
SELECT xpra.load('anything', 'default', '<!DOCTYPE r [<!ATTLIST r xmlns CDATA "urn:d">]><r><a/></r>') > 0;
SELECT value FROM xpath_rel('anything', 'namespace-uri(/*/*)');
SELECT xpra.unload('anything', 'default');

-- IDs are those that the document's own subset declares, and xml:id.
SELECT xpra.load('anything', name, document) > 0 FROM (VALUES
	('declared', '<!DOCTYPE r [<!ATTLIST a k ID #IMPLIED>]><r><b k="x">b</b><a k=" x ">a</a></r>'),
	('undeclared', '<r><a k="x" id="x">a</a></r>'),
	('xml:id', '<r><a xml:id="y">a</a><b xml:id="x">b</b></r>'),
	('repeated', '<r><a xml:id="x">first</a><a xml:id="x">second</a></r>')) t(name, document);
SELECT doc, value FROM xpath_rel('anything', 'id("x")');

-- The collection's entities.  A document's own declaration wins, and the other declarations do nothing.
SELECT pg_temp.loaded('anything', '<!DOCTYPE r SYSTEM "r.dtd"><r>&uuml;</r>'::text);
SELECT xpra.create_collection('latin', $$
	<!ENTITY % code "252"><!ENTITY uuml "&#252;"><!ENTITY sig "<i>M&uuml;ller</i>">
	<!ELEMENT r EMPTY><!ATTLIST r k CDATA "unused">$$);
SELECT pg_temp.loaded('latin', document) FROM (VALUES
	('<r a="&uuml;">&sig;</r>'),
	('<!DOCTYPE r SYSTEM "r.dtd" [<!ENTITY uuml "ue">]><r>&sig;</r>'),
	('<r>&ouml;</r>')) t(document);
SELECT pg_temp.outcome($$SELECT xpra.create_collection('bad', $1)$$, entities) FROM (VALUES
	('<!ENTITY a "x"'),
	('<!ENTITY % m SYSTEM "m.ent">%m;')) t(entities);

-- Defaults cannot blow a document up.
SELECT pg_temp.loaded('anything',
	format('<!DOCTYPE r [<!ATTLIST a k CDATA "%s">]><r>%s</r>', repeat('x', 500000), repeat('<a/>', 1000)));

-- A prepared statement finds a name that came after it.
SET plan_cache_mode = force_generic_plan;
PREPARE late AS SELECT doc, value FROM xpath_rel('latin', '//late/@name');
EXECUTE late;
SELECT xpra.load('latin', 'new', '<r><late name="found"/></r>') > 0;
EXECUTE late;

SET client_min_messages = warning;
SELECT xpra.drop_collection('anything'), xpra.drop_collection('latin');
