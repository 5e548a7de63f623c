-- Queries on open collections: names that arrive later, closures, indexes and long values.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

SELECT pg_temp.open_collection('c',
	E'<a xml:id="top">\n <b k="1">one</b> <b k="2"><a><c>two</c></a></b>\n</a>',
	'<!DOCTYPE x [<!ATTLIST y n ID #IMPLIED>]><x><y n="first"/><z n="second"/></x>');

-- Whitespace is text, and each document declares its own IDs.
SELECT pg_temp.check_paths('c', $$
	count(/*/text()) => 3 0
	/a/b[1]/following-sibling::node()[1] => ' '
	normalize-space(/) => "one two" ""
	id('top first second') => a1 y
	//*[not(self::a or self::b)] => c x y z
	//@*[name() != 'k'] => @xml:id=top @n=first @n=second
	//unknown | //b/@unknown => none
$$);

-- Prepared statements see the names and the edges that come after them.
SET xpra.descendant_strategy = closure;
SET client_min_messages = warning;
PREPARE inlined AS SELECT string_agg(value, ' ') FROM xpath_rel('c', '/a//c | //new');
PREPARE called(text) AS SELECT string_agg(value, ' ') FROM xpath_rel('c', $1);
SET plan_cache_mode = force_generic_plan;
EXECUTE inlined;
EXECUTE called('/a//c | //new');
SELECT line FROM xpra.explain('c', '/a//c') AS line WHERE line ~ 'by the path expression';
SELECT count(xpra.load('c', 'd3', '<a><new><c>three</c></new><c>four</c></a>'));
EXECUTE inlined;
EXECUTE called('/a//c | //new');
RESET ALL;

-- An index leads to the right windows, also for values that go on into the next.
SET xpra.window_nodes = 8;
SELECT pg_temp.open_collection('shop', VARIADIC ARRAY(
	SELECT format('<shop>%s</shop>', string_agg(format(
		'<item code="c%1$s"><price>%1$s</price><note>n%1$s <b>b%1$s</b>%2$s.</note></item>',
		n, CASE n WHEN 77 THEN repeat('<i>x</i>', 40) END), '' ORDER BY n))
	FROM generate_series(1, 4000) AS n GROUP BY (n - 1) / 1000 ORDER BY (n - 1) / 1000));
CREATE EXTENSION pg_trgm;
SELECT xpra.create_index('shop', '//item/@code'), xpra.create_index('shop', '//price', 'number'),
	xpra.create_index('shop', '//note'), xpra.create_index('shop', '//note', 'substring');
ANALYZE shop._xpra_runs;
SELECT $$
	//item[@code = 'c7']/price => (7)
	//item[price > 3998]/@code => (c3999) (c4000)
	//item[note = 'n9 b9.']/price => (9)
	//item[note = 'n77 b77xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx.']/price => (77)
	//item[contains(note, '234 b234')]/price => (234)
	//item[contains(note, 'xxxxxxxxxxxxxxxxxxxx.')]/price => (77)
$$ AS lookups \gset
SELECT pg_temp.check_rows($$SELECT value FROM xpath_rel('shop', %L)$$, :'lookups');
SELECT question AS without_index FROM pg_temp.cases(:'lookups')
WHERE pg_temp.plan(format($$SELECT value FROM xpath_rel('shop', %L)$$, question)) !~ '_xpra_(value|number|substring)';

-- A text node of any length is one node.
RESET xpra.window_nodes;
SELECT repeat('é&amp;水', 300000) AS long \gset
SELECT pg_temp.open_collection('long', format('<r>%s<e/>%1$s</r>', :'long'));
SELECT pg_temp.check_paths('long', $$
	count(/r/node()) => 3
	string-length(/r/text()[2]) => 900000
	string-length(/) => 1800000
	count(//text()/following::node()) => 2
$$);
SELECT xpra.document('long', 'd1')::text = format('<r>%s<e/>%1$s</r>', :'long');

SELECT xpra.drop_dtd('c'), xpra.drop_dtd('shop'), xpra.drop_dtd('long');
DROP EXTENSION pg_trgm;
