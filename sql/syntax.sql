-- The type xpra.xpath, and the parser's errors.  test/unit checks the trees.
\pset format unaligned
\pset tuples_only on

-- The text is kept as written.
SELECT ' child::a [ 1 ] '::xpra.xpath, 'for $a in //b return $a/c'::xpra.xpath, 'for'::xpra.xpath;

CREATE FUNCTION pg_temp.echo(path xpra.xpath) RETURNS text LANGUAGE sql AS 'SELECT path';
SELECT pg_temp.echo('a'), pg_temp.echo('a' || '/b'), pg_temp.echo('c'::varchar(9));
SELECT xpra.xpath_send('//é');

-- The error gives the place in characters, with a caret that allows for wide ones.
SELECT '//é[漢字 = ]'::xpra.xpath;

CREATE FUNCTION pg_temp.refusal(query text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	detail text;
	hint text;
BEGIN
	PERFORM xpra.xpath_in(query::cstring);
	RETURN 'accepted';
EXCEPTION WHEN OTHERS THEN
	GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL, hint = PG_EXCEPTION_HINT;
	RETURN concat_ws(E'\n', SQLSTATE || ' ' || SQLERRM, detail, nullif(hint, ''), '');
END $$;

SELECT pg_temp.refusal(repeat('long/', 20) || E'a[\n@]' || repeat('/long', 20));

-- Not XPath.
SELECT pg_temp.refusal(query) FROM unnest(ARRAY[
	'', 'a/', 'a[1', 'a b', '(a', 'count(a b)', 'a[@b = "c]', 'a[@b = “c”]', 'a == 1', 'sibling::a',
	'text(1)', '$ 1', 'a : b', '/ * 2', '1 div2', '(a | b)*', 'a/(b, c)+',
	'*:*', '* :a', 'Q{a', 'Q{a{b}c', 'Q{a} b', 'Q{a}b:c', 'Q {a}b', 'Q{a}count(b)',
	'a (: b (: c :)', '1to 2', 'a eq b = c', '1 to 2 to 3', 'if (a) then b', '1 + if (a) then b else c',
	'a or some $b in c satisfies $b', 'let $a := 1 where $a return $a', 'map{a:b}', 'item()',
	'element(*:a)', 'processing-instruction(a:b)', 'a => 1', '1 cast as item()'
]) AS query;

-- XPath 3.1 that xpra takes.
SELECT query, pg_temp.refusal(query) FROM unnest(ARRAY[
	'a[for $b in c return $b]', 'for $a in b, $a in $a/c return $a', 'for $a in 1 return $a',
	'a[@b = ("x", "y")]', 'a/b/string()', 'sum(a/(b * b))', 'count(1)', '$a[1]/b'
]) AS query;

-- The rest of it.
SELECT pg_temp.refusal(query) FROM unnest(ARRAY[
	'a instance of node()', 'a treat as node()', '$a?b', 'a[?1]', 'function($a) { $a }', 'count#1',
	'concat(?, "a")', '$a(1)', 'a => $b()', 'element(a, xs:string)', 'schema-element(a)',
	'a cast as xs:float', 'xs:time(a)', 'compare(a, b, "c")', 'lang("en", a)', 'fn:sort(a)',
	'math:pi()', 'Q{http://www.w3.org/2005/xpath-functions/map}size($a)'
]) AS query;

-- Functions and types.
SELECT pg_temp.refusal(query) FROM unnest(ARRAY[
	'cuont(a)', 'current()', 'math:count(a)', 'count()', 'concat(a)', 'substring(a)', 'tokenize()',
	'xs:date(a, b)', 'a cast as integer', 'a castable as xs:NOTATION',
	'name(1)', 'a | "b"', 'true() except a', '"a"/b', 'a/count(b)/c'
]) AS query;

-- Queries for xpra.match.
SELECT pg_temp.refusal(query) FROM unnest(ARRAY[
	'for $a b', 'for $a in b', 'for $a in b for $a in c return $a', 'for $a in b let $a := c return $a',
	'for $a allowing in b return $a', 'for $a in b where $a is 1 return $a',
	'for $a in b order by $a return $a', 'for $a in b return $a $a'
]) AS query;

-- The limits, and one past them.
SELECT name, split_part(pg_temp.refusal(query), E'\n', 1) FROM (VALUES
	('200 parentheses', repeat('(', 200) || 'a' || repeat(')', 200)),
	('201 parentheses', repeat('(', 201) || 'a' || repeat(')', 201)),
	('200 levels of predicates', repeat('a[', 199) || 'a' || repeat(']', 199)),
	('201 levels of predicates', repeat('a[', 200) || 'a' || repeat(']', 200)),
	('200 terms', repeat('1+', 199) || '1'),
	('201 terms', repeat('1+', 200) || '1'),
	('50,000 terms', repeat('1+', 49999) || '1'),
	('99,999 minus signs', repeat('-', 99999) || '1'),
	('99,998 open groups', './' || repeat('(', 99998)),
	('30,000 members', repeat('1,', 29999) || '1'),
	('20,000 entries', 'map{' || repeat('1:2,', 19999) || '1:2}'),
	('20,000 joined strings', repeat('a||', 19999) || 'a'),
	('20,000 nested comments', repeat('(:', 20000) || repeat(':)', 20000) || 'a'),
	('99 steps in steps', repeat('a/(1,', 99) || 'a' || repeat(')', 99)),
	('100 steps in steps', repeat('a/(1,', 100) || 'a' || repeat(')', 100)),
	('10,000 bindings', 'let ' || repeat('$a:=1,', 9999) || '$a:=1 return 1'),
	('5,000 conditionals', repeat('if(1)then 1 else ', 5000) || '1'),
	('10,000 arrows', '1' || repeat('=>abs()', 10000)),
	('40,000 mappings', '1' || repeat('!1', 40000)),
	('99,999 plus signs', repeat('+', 99999) || '1'),
	('100,000 open arrays', repeat('[', 100000)),
	('20,000 open maps', repeat('map{', 20000)),
	('10,000 alternatives', repeat('a=1 or ', 9999) || 'b'),
	('100,000 bytes', repeat('a', 100000)),
	('100,001 bytes', repeat('a', 100001)),
	('200,000 brackets', repeat('a[', 200000))
) AS t(name, query);

DROP FUNCTION pg_temp.echo, pg_temp.refusal;
