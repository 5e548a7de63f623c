-- The arguments of xpath_rel: vars, document, context and namespaces; several documents; notices.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

SELECT pg_temp.collection('c', '<!ELEMENT list (item*)> <!ELEMENT item (name, price?)>
	<!ATTLIST item key ID #REQUIRED> <!ELEMENT name (#PCDATA)> <!ELEMENT price (#PCDATA)>', 'list',
	'<list><item key="a"><name>it''s "x"</name><price>2.0</price></item><item key="b"><name>2</name></item></list>',
	'<list/>',
	'<list><item key="a"><name>\</name><price>7</price></item></list>');

-- A path sees one document at a time.
SELECT pg_temp.check_paths('c', $$
	//item => item1 item2 item3
	(//item)[1] => item1 item3
	count(//item) => 2 0 1
	string(//price) => "2.0" "" "7"
	1 + 1 => 2 2 2
	id('a') => item1 item3
	//item[//price = 7] => item3
	//item/following::item => item2
	//item/preceding::item => item1
	list/item[2] => item2
$$);

SELECT pg_temp.check_paths('c', $$
	//item[name = $quotes] => item1
	//item[name = $backslash] => item3
	//item[price = $number] => item1
	//item[price = $string] => none
	//item[$number] => item2
	//item[$string] => item1 item2 item3
	//item[$empty] => none
	//item[price = $no] => item2
	//item[contains(name, $empty)] => item1 item2 item3
	$number * $string => 4 4 4
	$missing => error 42P02
	$list => 1 1 1
	$nested => error 22023
	$null => error 22023
	$string/item => error 42804
$$, vars => $${"quotes": "it's \"x\"", "backslash": "\\", "number": 2, "string": "2", "empty": "",
	"no": false, "list": [1], "nested": [[1]], "null": null}$$);

-- One statement serves variables of any value and type.
SELECT v, (SELECT string_agg(value, ' ') FROM xpath_rel('c', '//item[price = $v]/@key', jsonb_build_object('v', v)))
FROM jsonb_array_elements('[2, "2", "2.0", 7, false, 3]') AS v;

SELECT pg_temp.check_paths('c', $$
	//item => item3
	count(//item) => 1
	id('a')/price => price2
$$, document => 'd3');

SELECT pg_temp.check_paths('c', $$
	. => item2
	name => name2
	string(@key) => "b"
	preceding-sibling::item/price => price1
	//item => item1 item2
	concat(position(), last()) => "11"
$$, context => (SELECT id FROM xpath_rel('c', 'id("b")')));

SELECT i.doc, n.value
FROM xpath_rel('c', '//item') AS i, xpath_rel('c', 'count(*)', context => i.id) AS n;

-- With both, the node must be in the document.
SELECT d, (SELECT count(*) FROM xpath_rel('c', '.', document => d, context => id))
FROM xpath_rel('c', 'id("b")'), unnest('{d1,d3}'::text[]) AS d;

-- The path may be any text, and the call may stand anywhere.
PREPARE by_text(text) AS SELECT value FROM xpath_rel('c', $1);
EXECUTE by_text('//price');
SELECT (xpath_rel('c', '//price'::varchar)).value;
SELECT count(*) FROM xpath_rel('c', NULL);
SELECT count(*) FROM xpath_rel('c', '//item', NULL, NULL, NULL, NULL);

-- A null document or context means all if it is a literal or a parameter, and none if it comes from a
-- column; also where the planner makes a constant of that column.
CREATE TEMP TABLE files (n, name, node) AS VALUES (1, 'd1', xpra.document_id('c', 'd3')), (2, NULL, NULL);
CREATE TEMP VIEW by_file AS SELECT n, value FROM files, xpath_rel('c', '//@key', document => files.name);
CREATE FUNCTION pg_temp.keys_of_nothing() RETURNS SETOF text STABLE LANGUAGE sql AS $$
	SELECT value FROM (SELECT NULL::text) AS k(name), xpath_rel('c', '//@key', document => k.name) $$;
CREATE FUNCTION pg_temp.keys_of(name text) RETURNS SETOF text STABLE LANGUAGE sql AS $$
	SELECT value FROM xpath_rel('c', '//@key', document => keys_of.name) $$;
PREPARE by_document(text, bigint) AS
	SELECT count(*) FROM xpath_rel('c', '//@key', document => nullif($1, ''), context => $2);
SELECT pg_temp.check_rows('%s', $$
	SELECT n, value FROM files, xpath_rel('c', '//@key', document => files.name) => (1,a) (1,b)
	SELECT n, value FROM files LEFT JOIN xpath_rel('c', '//@key', context => node) ON true => (1,a) (2,)
	SELECT n, key FROM files, xpra.xpath_table('c', '//item', '{@key}', '{}', lower(files.name)) AS t(key text) => (1,a) (1,b)
	SELECT n, (xpath_rel('c', '//@key', context => node)).value FROM files => (1,a)
	SELECT n, ordinality FROM files, xpath_rel('c', '//@key', context => node) WITH ORDINALITY => (1,1)
	SELECT (SELECT count(*) FROM xpath_rel('c', '//@key', context => node)) FROM files => (1) (0)
	SELECT value FROM xpath_rel('c', '//@key', document => (SELECT name FROM files WHERE n = 3)) => none
	SELECT value FROM (VALUES (NULL::text)) AS k(file), xpath_rel('c', '//@key', document => file) => none
	SELECT y.value FROM xpath_rel('c', '1') AS x, xpath_rel('c', '//@key', context => x.id) AS y => none
	SELECT xpath_rel('c', '//@key', context => nullif(count(*), 2)) FROM files => none
	SELECT * FROM by_file => (1,a) (1,b)
	SELECT * FROM pg_temp.keys_of_nothing() => none
	SELECT count(*) FROM files, xpath_rel('c', '//@key', jsonb_build_object('n', n), NULL, NULL) => (6)
	SELECT n, value FROM files, xpath_rel('c', '//@key', document => files.name, context => NULL) => (1,a) (1,b)
	SELECT count(*) FROM pg_temp.keys_of(NULL) => (3)
	EXECUTE by_document('', NULL) => (3)
$$);
SET plan_cache_mode = force_generic_plan;
EXECUTE by_document('', NULL);
RESET plan_cache_mode;

-- A replaced document comes last, and the ids in the others stay.
SELECT id AS kept FROM xpath_rel('c', '//item', document => 'd3') \gset
SELECT id AS stale FROM xpath_rel('c', 'id("b")') \gset
SELECT xpra.load('c', 'd1', '<list><item key="n"><name/></item></list>', true) > 0;
SELECT doc, id = :kept FROM xpath_rel('c', '//item');

\set VERBOSITY sqlstate
SELECT * FROM xpath_rel('c', '.', context => :stale);
\set VERBOSITY default
SELECT * FROM xpath_rel('c', '.', document => 'd9');
SELECT * FROM xpath_rel('c', '$v');
SELECT * FROM xpath_rel('c', '.', '[]');
SELECT * FROM xpath_rel('c', '.', namespaces => '{"d": 1}');
SELECT * FROM xpath_rel('nowhere', '.');
SELECT count(*) FROM xpath_rel('c', '/list' || repeat('/item/..', 250));

SELECT pg_temp.collection('n', '<!ELEMENT r (p | m:p | k:p)*> <!ATTLIST r xmlns CDATA #IMPLIED
	xmlns:m CDATA #FIXED "urn:m" xmlns:k CDATA #IMPLIED> <!ELEMENT p EMPTY> <!ELEMENT k:p EMPTY>
	<!ELEMENT m:p EMPTY> <!ATTLIST p xmlns CDATA #IMPLIED a CDATA #IMPLIED m:a CDATA #IMPLIED>
	<!ATTLIST k:p xmlns:k CDATA #IMPLIED>', 'r',
	'<r xmlns="urn:d" xmlns:k="urn:m"><p a="1" m:a="2"/><p xmlns=""/><m:p/><k:p/><k:p xmlns:k="urn:k"/></r>');

-- Without bindings, names match as the DTD spells them.
SELECT pg_temp.check_paths('n', $$
	//p => p1 p2
	//m:p => m:p
	//k:* => k:p1 k:p2
	//@* => @a=1 @m:a=2
	//*[local-name() = 'p'] => p1 p2 m:p k:p1 k:p2
	//*[namespace-uri() = 'urn:m'] => m:p k:p1
	//*[namespace-uri() = ''] => p2
	//@*[namespace-uri() = ''] => @a=1
	//*[namespace::k = 'urn:k'] => k:p2
	count(/r/namespace::*) => 4
$$);

-- A bound prefix matches by URI, whatever the document's prefix.
SELECT pg_temp.check_paths('n', $$
	/d:r/d:p => p1
	//x:p => m:p k:p1
	//x:*[2] => k:p1
	//k:p => k:p2
	//@x:a => @m:a=2
	//@d:a => none
	//p => p1 p2
	//m:p => m:p
$$, namespaces => '{"d": "urn:d", "x": "urn:m", "k": "urn:k"}');

-- A name that the DTD does not allow gets a notice, each time and by either route.
SELECT count(*) FROM xpath_rel('c', '//item/nane');
SELECT count(*) FROM xpath_rel('c', '//item/nane');
SELECT xpath_rel('c', '//item/nane');
SELECT xpath_rel('c', '//item/nane');
SELECT count(*) FROM xpath_rel('c', '/item');
SELECT count(*) FROM xpath_rel('c', '//item[key]');
SELECT count(*) FROM xpath_rel('c', '//item[not(@Key)]');
SELECT count(*) FROM xpath_rel('c', '//p:nane', namespaces => '{"p": "urn:p"}');
-- One that is allowed, but absent, gets none.
SELECT count(*) FROM xpath_rel('c', '//item[@key = "n"]/price | //item[lang("en")]');

-- So does an order comparison with a string that is no number.
SELECT count(*) FROM xpath_rel('c', '//item[name >= "2020-01-01"]');
SELECT count(*) FROM xpath_rel('c', '//item[$from < price]', '{"from": "1"}');
SELECT count(*) FROM xpath_rel('c', '//item[$from < price]', '{"from": "m"}');
SELECT * FROM xpra.match('c', 'for $i in //item where $i/name > "a" return $i') AS t(i text);
SELECT count(*) FROM xpath_rel('c', '//item[price > " 1e0 " and name != "x"]');

SELECT xpra.drop_dtd('c'), xpra.drop_dtd('n');
