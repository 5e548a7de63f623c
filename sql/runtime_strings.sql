-- XPath's string functions.  Each query lists the cases whose result is not the one written
-- beside them.  Many are the recommendation's own examples.

SELECT * FROM (VALUES
	(1, xpra.contains('abc', 'bc'), true), (2, xpra.contains('abc', ''), true),
	(3, xpra.contains('', ''), true), (4, xpra.contains('', 'a'), false),
	(5, xpra.contains('aab', 'ab'), true), (6, xpra.contains('abc', 'B'), false),
	(7, xpra.contains('abc', 'cd'), false), (8, xpra.contains(repeat('ab', 99) || 'é', 'bé'), true),
	(9, xpra.contains(repeat('ab', 99), 'bb'), false),
	(10, xpra.starts_with('abc', 'ab'), true), (11, xpra.starts_with('abc', ''), true),
	(12, xpra.starts_with('ab', 'abc'), false), (13, xpra.starts_with('abc', 'b'), false),
	(14, xpra.ends_with('abé', 'bé'), true), (15, xpra.ends_with('', ''), true),
	(16, xpra.ends_with('bc', 'abc'), false), (17, xpra.ends_with('abc', 'b'), false),
	(18, xpra.lang_matches('en', 'en'), true), (19, xpra.lang_matches('EN-us', 'en'), true),
	(20, xpra.lang_matches('eng', 'en'), false), (21, xpra.lang_matches('en', 'en-us'), false),
	(22, xpra.lang_matches('en', ''), false),
	(23, 'a%_\b' LIKE xpra.like_escape('a%_\b'), true), (24, 'ab' LIKE xpra.like_escape('a_'), false)
) AS t(n, found, wanted) WHERE found IS DISTINCT FROM wanted;

SELECT * FROM (VALUES
	(xpra.substring_before('1999/04/01', '/'), '1999'), (xpra.substring_before('abc', 'x'), ''),
	(xpra.substring_before('abc', ''), ''), (xpra.substring_after('1999/04/01', '/'), '04/01'),
	(xpra.substring_after('1999/04/01', '19'), '99/04/01'), (xpra.substring_after('abc', 'x'), ''),
	(xpra.substring_after('abc', ''), 'abc'),
	(xpra.substring('12345', 2, 3), '234'), (xpra.substring('12345', 2), '2345'),
	(xpra.substring('12345', 1.5, 2.6), '234'), (xpra.substring('12345', 0, 3), '12'),
	(xpra.substring('12345', NULL, 3), ''), (xpra.substring('12345', 1, NULL), ''),
	(xpra.substring('12345', NULL), ''), (xpra.substring('12345', -42, 'Infinity'), '12345'),
	(xpra.substring('12345', '-Infinity', 'Infinity'), ''),
	(xpra.substring('12345', '-Infinity'), '12345'), (xpra.substring('12345', 'Infinity'), ''),
	(xpra.substring('12345', 3, -1), ''), (xpra.substring('12345', 1e18, 1e18), ''),
	(xpra.substring('aé😀z', 2, 2), 'é😀'), (xpra.substring('éé', 4), ''),
	(xpra.substring(NULL, 1), NULL),
	(xpra.string_length('aé😀')::text, '3'), (xpra.string_length('')::text, '0'),
	(xpra.normalize_space(E' \t a \r\n b  c\n'), 'a b c'), (xpra.normalize_space('  '), ''),
	(xpra.normalize_space(U&'\00A0a'), U&'\00A0a'),
	(xpra.translate('bar', 'abc', 'ABC'), 'BAr'), (xpra.translate('--aaa--', 'abc-', 'ABC'), 'AAA'),
	(xpra.translate('aba', 'aa', 'xy'), 'xbx'), (xpra.translate('aéb😀', 'éa😀', 'e€'), '€eb'),
	(xpra.translate('abc', '', 'x'), 'abc'),
	(xpra.lower_case('ABc!D@[Z'), 'abc!d@[z'), (xpra.upper_case('abCd0`{z'), 'ABCD0`{Z'),
	(xpra.upper_case('straße é'), 'STRASSE É'), (xpra.lower_case('ΟΔΟΣ I'), 'οδος i'),
	(xpra.lower_case('İ'), U&'i\0307'), (xpra.upper_case('ΐΐ'), repeat(U&'\0399\0308\0301', 2)),
	(xpra.lower_case('É' COLLATE "C"), 'é'),
	(xpra.local_name('m:math'), 'math'), (xpra.local_name('p'), 'p'), (xpra.local_name(':a'), ':a'),
	(xpra.prefix('m:math'), 'm'), (xpra.prefix('p'), ''), (xpra.prefix(''), ''),
	(xpra.tokens(E' a\tb\n\ncd ')::text, '{a,b,cd}'), (xpra.tokens(' ')::text, '{}')
) AS t(found, wanted) WHERE found IS DISTINCT FROM wanted;

-- Arguments that change from row to row, and values that are compressed or stored out of line.
SELECT xpra.translate('abc', f, t) FROM (VALUES ('a', 'x'), ('a', 'y'), ('b', 'y')) AS t(f, t);
CREATE TEMP TABLE long_values AS
	SELECT 'start' || repeat('é', n) || 'end' AS v FROM unnest('{3000, 500000}'::int[]) AS n;
SELECT xpra.starts_with(v, 'starté'), xpra.starts_with(v, v || 'x') AS longer,
	   xpra.ends_with(v, 'éend'), xpra.contains(v, 'ée'), xpra.string_length(v) FROM long_values;
DROP TABLE long_values;
