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
	'text(1)', '$ a', 'a : b', '/ * 2', '1 div2', 'a/(/b)', 'a/(b + 1)', '(a | b)*',
	'*:*', '* :a', 'Q{a', 'Q{a{b}c', 'Q{a} b', 'Q{a}b:c', 'Q {a}b', 'Q{a}count(b)'
]) AS query;

-- Later versions of it.
SELECT pg_temp.refusal(query) FROM unnest(ARRAY[
	'a[for $b in c return $b]', 'if (a) then b else c', 'some $a in b satisfies $a', 'a eq 1',
	'a << b', 'a except b', 'a[1 to 3]', '(a, b)', '()', 'a/string()', 'a/$b', '1e3', '+1',
	'a (: b :)', $$'it''s'$$, '.[a]', '//element(a)', 'processing-instruction(a)', 'a || b'
]) AS query;

-- Functions and types.
SELECT pg_temp.refusal(query) FROM unnest(ARRAY[
	'cuont(a)', 'max(a)', 'current()', 'fn:count(a)', 'count()', 'concat(a)', 'substring(a)',
	'count(1)', 'a | "b"', '$a/b', 'true()[1]'
]) AS query;

-- Queries for xpra.match.
SELECT pg_temp.refusal(query) FROM unnest(ARRAY[
	'for $a b', 'for $a in b', 'for $a in b, $a in c return $a', 'for $a in $a/b return $a',
	'for $a in 1 return $a', 'for $a in b where $a is 1 return $a',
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
	('10,000 alternatives', repeat('a=1 or ', 9999) || 'b'),
	('100,000 bytes', repeat('a', 100000)),
	('100,001 bytes', repeat('a', 100001)),
	('200,000 brackets', repeat('a[', 200000))
) AS t(name, query);

DROP FUNCTION pg_temp.echo, pg_temp.refusal;
