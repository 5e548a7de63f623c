-- matches(), replace() and tokenize().  A query with a column "wanted" lists the cases that have
-- another result.  test/t/patterns.pl has random cases.

SELECT * FROM (VALUES
	('abracadabra', 'bra', '', true), ('abracadabra', '^a.*a$', '', true),
	('abracadabra', '^bra', '', false), ('', '', '', true), ('b', '^(a|)b$', '', true),
	('aaa', '^a{2,3}?$', '', true), ('aaaa', '^a{2,3}$', '', false), ('abab', '^(?:ab){2,}$', '', true),
	('a.b', '^a\.b$', '', true), ('$^', '\$\^', '', true), ('***=a', '^\*+=a', '', true),
	-- lines
	(E'a\nb', 'a.b', '', false), (E'a\rb', 'a.b', '', false), (E'a\nb', 'a.b', 's', true),
	(E'a\nb', 'a[^x]b', '', true), (E'a\n', 'a$', '', false), (E'a\nb', '^b', '', false),
	(E'a\nb', '^b$', 'm', true), (E'a\nb', '^a$', 'm', true), (E'a\n', '^$', 'm', false),
	(E'a\n\nb', '^$', 'm', true), ('', '^$', 'm', true), (E'a\n', '\n$', 'm', false),
	-- classes
	('-', '[a-]', '', true), ('-', '[-a]', '', true), ('^', '[a^]', '', true), (']', '[\]]', '', true),
	('e', '[a-z-[aeiou]]', '', false), ('f', '[a-z-[aeiou]]', '', true),
	('e', '[a-z-[a-f-[e]]]', '', true), ('a', '[a-[a]]', '', false), ('5', '[^\D]', '', true),
	('é', '[à-ü]', '', true), ('😀', '^.$', '', true), ('😁', '[😀-😂]', '', true),
	-- Unicode's categories, not the locale's: "_" is punctuation, and "$" is not
	('٣', '\d', '', true), ('²', '\d', '', false), ('_', '\w', '', false), ('$', '\w', '', true),
	('漢é', '^\w+$', '', true), (U&'\00A0', '\s', '', false), (E'\f', '\s', '', false),
	('É', '\p{Lu}', '', true), ('É', '\P{L}', '', false), ('λ', '\p{IsGreek}', '', true),
	('é', '\p{IsBasicLatin}', '', false), ('a:b-1', '^\i\c*$', '', true), ('1', '\i', '', false),
	-- case
	('É', 'é', 'i', true), ('É', 'é', '', false), (U&'\212A', '[A-Z]', 'i', true),
	('q', '[^Q]', 'i', false), ('o', '[A-Z-[IO]]', 'i', false), ('a', '\p{Lu}', 'i', false),
	('ς', 'σ', 'i', true),
	-- whitespace
	('helloworld', 'hello world', 'x', true), ('helloworld', 'hello[ ]world', 'x', false),
	('hello world', 'hello\ sworld', 'x', true), ('a', 'a#b', 'x', false),
	-- the flag q
	('a.b', 'a.b', 'q', true), ('axb', 'a.b', 'q', false), ('A [', 'a [', 'qix', true),
	-- back-references
	('abab', '^(ab)\1$', '', true), ('abba', '^(ab)\1$', '', false), ('b', '^(a)?b\1$', '', true),
	('aa1', '^(a)\11$', '', true), ('Éé', '(.)\1', 'i', true), ('Éé', '(.)\1', '', false),
	('abcdefghijj', '(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)\10', '', true),
	('aabb', '^(?:(.)\1)+$', '', true), ('aaba', '^(?:(.)\1)+$', '', false),
	-- large counts, with strings that grow beyond what the pattern was last compiled for
	(repeat('a', 300), '^a{300}$', '', true), (repeat('a', 299), '^a{300}$', '', false),
	('a', '^a{3000}$', '', false), (repeat('a', 3000), '^a{3000}$', '', true),
	('a', '^a{0,3000}$', '', true), (repeat('a', 3001), '^a{0,3000}$', '', false),
	('a', '^(a?){2000}$', '', true), (repeat('a', 2001), '^(a?){2000}$', '', false),
	('aaa', 'a{99999999999999999999}', '', false), ('aaa', '^a{1,2147483647}$', '', true),
	('aa', repeat('(', 40) || 'a' || repeat(')+', 40), '', true),
	-- plain backtracking would not end
	(repeat('a', 5000), '^(a|a)*(a*)*b', '', false), (repeat('a', 60), '^(a|a)*(a*)*\1b', '', false),
	(repeat('a', 40) || 'cdd', '^(a|a)*b|(d)\2', '', true), (repeat('ab', 500000), '^(a|b)*$', '', true)
) AS t(string, pattern, flags, wanted)
WHERE xpra.matches(string, pattern, flags) IS DISTINCT FROM wanted;

-- This pattern has more states than an automaton may keep.
SELECT xpra.matches(s || '0' || repeat('f', 20) || '!', '[0-7].{20}!') AS yes,
	   xpra.matches(s || 'f' || repeat('0', 20) || '!', '[0-7].{20}!') AS no
FROM (SELECT string_agg(md5(i::text), '') FROM generate_series(1, 3000) AS i) AS t(s);

-- More patterns than a backend keeps, twice over.
SELECT count(*) FILTER (WHERE xpra.matches('n7', '^n' || i % 40 || '$')) AS two
FROM generate_series(1, 80) AS i;

CREATE FUNCTION pg_temp.refusal(pattern text, flags text = '') RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	RETURN xpra.matches('a', pattern, flags);
EXCEPTION WHEN OTHERS THEN
	RETURN SQLSTATE || ' ' || SQLERRM;
END $$;
\pset format unaligned
SELECT pattern, pg_temp.refusal(pattern) FROM unnest(ARRAY[
	'(a)\2', '(a\1)', '(a)[\1]', '\b', 'a\', '(?=a)', '(?i)a', '[[:alpha:]]', '[]', '[a', '[z-a]', '[\d-z]',
	'[a-\d]', '(a', 'a)', '*a', 'a**', 'a{', 'a{2', 'a{3,2}', 'a]', '\p{Letter}', '\p{IsNowhere}', '\pL'
]) AS pattern;
SELECT pg_temp.refusal('a', 'g');
SELECT pg_temp.refusal(repeat('\w', 1000));
SELECT pg_temp.refusal('(((a?){200}){200}){200}');
SELECT left(pg_temp.refusal(repeat('(', 1000000)), 5);
SELECT xpra.matches('a', 'é\b');
DROP FUNCTION pg_temp.refusal;
\pset format aligned

-- An item's value, or the code of its error.
CREATE FUNCTION pg_temp.shown(item bytea) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	RETURN xpra.item_value(item);
EXCEPTION WHEN OTHERS THEN
	RETURN substring(SQLERRM FROM '^\[(\w+)\]');
END $$;

SELECT n, pg_temp.shown(item) AS found, wanted FROM (VALUES
	(1, xpra.match_item('a', 'A', 'i'), 'true'), (2, xpra.match_item('a', 'A'), 'false'),
	(3, xpra.match_item('a', '('), 'FORX0002'), (4, xpra.match_item('a', 'a', 'g'), 'FORX0001'),
	(5, xpra.match_item(repeat('a', 9000000), '^(a).*\1b'), 'XPDY0130'),
	(6, xpra.replace('abracadabra', 'bra', '*'), 'a*cada*'),
	(7, xpra.replace('a', '(a?){1000}(b?){1000}a' || repeat('(c?)', 1000), '$1002'), 'XPDY0130')
) AS t(n, item, wanted) WHERE pg_temp.shown(item) IS DISTINCT FROM wanted;

SELECT *, pg_temp.shown(xpra.replace(string, pattern, replacement, flags)) AS found FROM (VALUES
	('abracadabra', 'a.*a', '*', '', '*'), ('abracadabra', 'a.*?a', '*', '', '*c*bra'),
	('abracadabra', 'a(.)', 'a$1$1', '', 'abbraccaddabbra'), ('', 'a', 'b', '', ''),
	('AAAA', 'A+?', 'b', '', 'bbbb'), ('darted', '^(.*?)d(.*)$', '$1c$2', '', 'carted'),
	('aaa', '^a', 'b', '', 'baa'), (E'a\na', '^a', 'b', 'm', E'b\nb'), ('é😀É', 'é', '<$0>', 'i', '<é>😀<É>'),
	-- the first alternative wins, and each quantifier is greedy or reluctant on its own
	('abcd', '(ab)|(a)', '[1=$1][2=$2]', '', '[1=ab][2=]cd'), ('abcd', 'a|ab', '*', '', '*bcd'),
	('aaabbb', '(a+?)(a*)(b+?)', '$1,$2,$3;', '', 'a,aa,b;bb'),
	-- a group has its last round, and an empty round is the last
	('abc', '(.)+', '$1', '', 'c'), ('aab', '(a*)*b', '<$1>', '', '<>'), ('xab', 'x(a||b)*', '*', '', '*b'),
	('ab', '(?:(a)|b)+', '$1', '', 'a'), ('aabcc', '(.)\1', '$1', '', 'abc'),
	-- replacements
	('a', 'a', '\$\\', '', '$\'), ('a', '(a)', '$2|$12|$01|$23', '', '|a2|a|3'),
	('abcdefghijk', '(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)(k)', '$11$12', '', 'ka2'),
	('a.b', '.', '$1\', 'q', 'a$1\b'),
	('a', 'a', 'b', 'g', 'FORX0001'), ('a', '[', 'b', '', 'FORX0002'), ('a', '.*?', 'b', '', 'FORX0003'),
	('a', '^', 'b', 'm', 'FORX0003'), ('a', '', 'b', 'q', 'FORX0003'), ('x', 'a', '$', '', 'FORX0004'),
	('a', 'a', '$x', '', 'FORX0004'), ('a', 'a', '\n', '', 'FORX0004'), ('a', 'a', 'b\', '', 'FORX0004')
) AS t(string, pattern, replacement, flags, wanted)
WHERE pg_temp.shown(xpra.replace(string, pattern, replacement, flags)) IS DISTINCT FROM wanted;

SELECT * FROM (VALUES
	('1, 15, 24', ',\s*', '', '{1,15,24}'), ('1,15,,24,', ',', '', '{1,15,"",24,""}'),
	(' a b', '\s+', '', '{"",a,b}'), ('', ',', '', '{}'), (',', ',', '', '{"",""}'),
	('abracadabra', '(ab)|(a)', '', '{"",r,c,d,r,""}'), ('é<br>ü<BR>', '<br>', 'i', '{é,ü,""}'),
	('a.b', '.', 'q', '{a,b}'), ('abba', '.?', '', '{FORX0003}'), ('', '(', '', '{FORX0002}'),
	('a', 'a', 'g', '{FORX0001}')
) AS t(string, pattern, flags, wanted),
	LATERAL (SELECT ARRAY(SELECT pg_temp.shown(xpra.tokenize(string, pattern, flags)))) AS f(found)
WHERE found <> wanted::text[];

SELECT s, ARRAY(SELECT xpra.string_of(xpra.tokenize(s))) FROM unnest(ARRAY['  red é  blue ', ' ', '']) AS s;

-- Between two tokens, other patterns push that of tokenize() from the cache.
SELECT xpra.string_of(token),
	   (SELECT count(*) FROM generate_series(1, 40) AS i WHERE xpra.matches(xpra.string_of(token), '^' || i || '$'))
FROM (SELECT xpra.tokenize('7;50;8', ';')) AS t(token);

SELECT xpra.string_of(xpra.replace('a', 'a*', 'b'));
SELECT xpra.string_of(xpra.replace('a', 'a', '$'));
DROP FUNCTION pg_temp.shown;
