-- Names that match by URI: *:name, Q{uri}name, the key "", and xpra.set_namespaces.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

-- The same documents in tables, packed under a DTD, in an open collection and under an XML Schema.
CREATE TEMP TABLE documents AS SELECT * FROM (VALUES
	('d1', '<r xmlns="urn:a"><e k="1">1</e><e xmlns="" k="2">2</e></r>'),
	('d2', '<p:r xmlns:p="urn:a"><p:e p:k="3">3</p:e><e xmlns="urn:b">4</e><p:e xmlns:p="urn:b" k="5" p:k="6">7</p:e></p:r>')
) AS t(name, body);
CREATE FUNCTION pg_temp.dtd(model text) RETURNS text LANGUAGE sql AS $$
	SELECT string_agg(format('<!ELEMENT %s %s><!ATTLIST %1$s xmlns CDATA #IMPLIED xmlns:p CDATA #IMPLIED k CDATA #IMPLIED p:k CDATA #IMPLIED>',
		name, CASE WHEN name LIKE '%r' THEN model ELSE '(#PCDATA)' END), '') FROM unnest('{r, p:r, e, p:e}'::text[]) name
$$;
CREATE TEMP TABLE kinds AS SELECT unnest('{tabled, mixed, open, checked}'::text[]) AS c;
SELECT xpra.register_dtd('tabled', pg_temp.dtd('(e | p:e)*')), xpra.register_dtd('mixed', pg_temp.dtd('(#PCDATA | e | p:e)*')),
	xpra.create_collection('open'), xpra.register_xsd('checked',
	'<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:a"><element name="r"/></schema>');
SELECT count(xpra.load(c, name, body)) FROM kinds, documents;

CREATE FUNCTION pg_temp.check_values(namespaces jsonb, lines text) RETURNS SETOF text LANGUAGE sql AS $$
	SELECT c || ': ' || pg_temp.check_rows(format('SELECT value FROM xpath_rel(%L, %%L, namespaces => %L) ORDER BY 1', c, namespaces), lines)
	FROM kinds
$$;

SELECT pg_temp.check_values('{}', $$
	//e => (1) (2) (4)
	//p:e => (3) (7)
	//*:e => (1) (2) (3) (4) (7)
	//*:e[not(self::e)] => (3) (7)
	//*:e[name() = 'p:e'] => (3) (7)
	/*:r/*:e[2] => (2) (4)
	//@*:k => (1) (2) (3) (5) (6)
	//*[count(@*:k) = 2] => (7)
	//Q{urn:a}e => (1) (3)
	//Q{}e => (2)
	/*/Q{urn:b}*[1] => (4)
	/*/Q{ urn:b }e[last()] => (7)
	//@Q{urn:a}k => (3)
	//@Q{}k => (1) (2) (5)
	//@Q{urn:b}* => (6)
	//Q{urn:c}e => none
	/*/namespace::*:p | /*/namespace::Q{urn:a}p => (urn:a)
	/*/namespace::Q{}p => (urn:a)
	/*/namespace::Q{urn:a}* => none
$$);

-- The key "" binds the names of elements, and nothing else.
SELECT pg_temp.check_values('{"": "urn:a", "p": "urn:b"}', $$
	/r/e => (1) (3)
	/r/* => (1) (2) (3) (4) (7)
	/r/*[self::e] => (1) (3)
	/r/p:e => (4) (7)
	/r/*:e[@k] => (1) (2) (7)
	//@p:* => (6)
	/r/namespace::p => (urn:a)
$$);
SELECT pg_temp.check_values('{"": ""}', '//e => (2)');

-- Stored bindings, and a call's own.
SELECT count(xpra.set_namespaces(c, '{"": "urn:a", "x": "urn:b"}')) FROM kinds;
SELECT pg_temp.check_values('{}', $$
	//e => (1) (3)
	//x:e => (4) (7)
	//p:e => (3) (7)
$$);
SELECT pg_temp.check_values('{"": "urn:b"}', '//e | /*/@x:k | //@x:k => (4) (6) (7)');
SELECT c, pg_temp.rows_of(format($$SELECT * FROM xpra.xpath_table(%L, '/r', '{e, x:e[1], "*:e[last()]/@Q{}k"}') AS t(a int, b int, c int)$$, c)),
	pg_temp.rows_of(format($$SELECT * FROM xpra.match(%L, 'for $a in //e, $b in //Q{urn:b}e where $b = $a + 4 return $a, $b') AS t(a int, b int)$$, c))
FROM kinds;

-- A prepared statement follows a change, and its rollback.
SET client_min_messages = warning;
PREPARE total AS SELECT sum(value::int) FROM xpath_rel('open', '//e');
EXECUTE total;
BEGIN;
SELECT xpra.set_namespaces('open', '{"": "urn:b"}');
EXECUTE total;
SAVEPOINT s;
SELECT xpra.set_namespaces('open', '{}');
EXECUTE total;
ROLLBACK TO s;
EXECUTE total;
ROLLBACK;
EXECUTE total;

-- A change of DTD keeps them.
SELECT xpra.alter_dtd('tabled', pg_temp.dtd('(p:e*, e*, p:e*)'));
SELECT * FROM tabled._xpra_bindings ORDER BY 1;
SELECT sum(value::int) FROM xpath_rel('tabled', '//e');
SELECT xpra.remove_dtd('tabled');
SELECT sum(value::int), (SELECT count(*) FROM tabled._xpra_names) FROM xpath_rel('tabled', '//e');
SELECT xpra.alter_dtd('tabled', pg_temp.dtd('(e | p:e)*'));
SELECT sum(value::int), (SELECT count(*) FROM tabled._xpra_names) FROM xpath_rel('tabled', '//e');

-- An index follows its path: it covers each spelling that the path can select, and serves the query.
SELECT count(xpra.set_namespaces(c, '{}')) FROM kinds;
SELECT count(xpra.load(c, 'filler' || i, '<r xmlns="urn:a">' || repeat('<e k="0">0</e>', 20) || '</r>')),
	count(xpra.load(c, 'p:filler' || i, '<p:r xmlns:p="urn:a">' || repeat('<p:e p:k="0">0</p:e>', 20) || '</p:r>'))
FROM kinds, generate_series(1, 100) i;
SELECT count(xpra.create_index(c, path)) FROM kinds, unnest('{//e, "//@Q{urn:b}k"}'::text[]) path;
CREATE FUNCTION pg_temp.lookup(c text, path text) RETURNS text LANGUAGE sql SET enable_seqscan = off AS $$
	SELECT format('%s %s', pg_temp.rows_of(query), CASE WHEN pg_temp.plan(query) ~ '_xpra_value' THEN 'by index' END)
	FROM format('SELECT value FROM xpath_rel(%L, %L)', c, path) AS query
$$;
SELECT c, pg_temp.lookup(c, '//e[. = "4"]'), pg_temp.lookup(c, '//e[. = "3"]'), pg_temp.lookup(c, '//@*:k[. = "6"]') FROM kinds;
SELECT count(xpra.set_namespaces(c, '{"": "urn:a"}')) FROM kinds;
SELECT c, pg_temp.lookup(c, '//e[. = "4"]'), pg_temp.lookup(c, '//e[. = "3"]'), pg_temp.lookup(c, '//p:e[. = "7"]') FROM kinds;
SELECT count(xpra.drop_index(c, path)) FROM kinds, unnest('{//e, "//@Q{urn:b}k"}'::text[]) path;
SELECT count(*) FROM pg_class WHERE relname ~ '^_xpra_value';

-- The indexes that xpra.explain suggests have paths, for any name too.
SELECT line FROM unnest('{//*[@*:k = $v], //e[. = $v], //*[. = $v], //p:e[@* = $v]}'::text[]) path,
	xpra.explain('open', path, '{"v": "1"}') line WHERE line ~ 'create_index';

-- Refusals.
SELECT xpra.set_namespaces('open', NULL);
SELECT xpra.set_namespaces('open', '["p", "urn:a"]');
SELECT xpra.set_namespaces('open', '{"p": null}');
SELECT xpra.set_namespaces('open', '{"urn:a": "p"}');
SELECT xpra.set_namespaces('nowhere', '{}');
BEGIN READ ONLY;
SELECT xpra.set_namespaces('open', '{}');
ROLLBACK;

-- A reader needs no privilege on the bindings, and only the owner may change them.
CREATE ROLE regress_xpra_names;
GRANT USAGE ON SCHEMA open TO regress_xpra_names;
GRANT ALL ON open._xpra_documents, open._xpra_runs TO regress_xpra_names;
SET ROLE regress_xpra_names;
SELECT sum(value::int) FROM xpath_rel('open', '//e');
SELECT xpra.set_namespaces('open', '{}');
RESET ROLE;

-- A URI is text, whatever it holds.
SELECT xpra.load('open', 'odd', $$<e xmlns="urn:'&quot;\;--">8</e>$$) > 0;
SELECT xpra.set_namespaces('open', jsonb_build_object('é', $$urn:'"\;--$$));
SELECT value FROM xpath_rel('open', $$/é:e/self::Q{urn:'"\;--}e$$);

SELECT count(xpra.drop_dtd(c)) FROM kinds;
DROP ROLE regress_xpra_names;
