-- Large honest input loads; input past a limit is refused.
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all

\set dtd '<!ELEMENT a (#PCDATA | a)*><!ATTLIST a x CDATA #IMPLIED><!ENTITY o "Ö"><!ENTITY m "<a>&o;</a>">'
SELECT xpra.register_dtd('limits', :'dtd', 'a');
CREATE FUNCTION pg_temp.try(document text, expected text = NULL) RETURNS text LANGUAGE sql AS $$
	SELECT CASE result WHEN coalesce(expected, document) THEN 'kept' ELSE left(result, 200) END
	FROM pg_temp.loaded('limits', document) result
$$;
CREATE FUNCTION pg_temp.numbered(pattern text, count int, separator text = '') RETURNS text
LANGUAGE sql AS $$ SELECT string_agg(format(pattern, i), separator) FROM generate_series(1, count) i $$;

-- Depth and width.
SELECT depth, pg_temp.try(repeat('<a>', depth) || 'x' || repeat('</a>', depth))
FROM unnest('{2000,10000,10001,200000}'::int[]) depth;
SELECT pg_temp.try('<a>' || repeat('<a/>', 100000) || '</a>');

-- Long text and markup.
SELECT pg_temp.try('<a>' || repeat('0123456789', 5000000) || '</a>');
SELECT pg_temp.try(format(markup, repeat('a>é ', 2100000)), format(expected, repeat(rebuilt, 2100000)))
FROM (VALUES ('<a><![CDATA[%s]]></a>', '<a>%s</a>', 'a&gt;é '), ('<a><!--%s--></a>', '<a><!--%s--></a>', 'a>é '),
			 ('<a><?p %s?></a>', '<a><?p %s?></a>', 'a>é ')) v(markup, expected, rebuilt);
SELECT pg_temp.try('<a x="' || repeat('0123456789', 1200000) || '"/>');
SELECT pg_temp.try('<a><!--' || repeat('0123456789', 7000000));
SELECT pg_temp.try('<a><!--' || repeat('a--', 1000000) || 'a--></a>');
SELECT pg_temp.try(E'<a>\nAT&T' || repeat(' no semicolon', 100000) || '</a>');
SELECT pg_temp.try('<a ' || pg_temp.numbered('x%s="" ', 100000) || '/>');
SELECT pg_temp.try('<!DOCTYPE a [<!ENTITY e "<a ' || pg_temp.numbered('x%s='''' ', 100000) || '/>">]><a>&e;</a>');
SELECT pg_temp.try('<a>' || pg_temp.numbered('<?p%s?>', 150000) || '</a>');

-- Honest entities.
SELECT pg_temp.try('<a>' || repeat('&o;', 3000000) || '</a>', '<a>' || repeat('Ö', 3000000) || '</a>');
SELECT pg_temp.try('<a>' || repeat('&m;', 100000) || '</a>', '<a>' || repeat('<a>Ö</a>', 100000) || '</a>');

SELECT pg_temp.try('<!DOCTYPE a [<!ENTITY e "' || repeat('0123456789', 20) || '">]><a>' || repeat('<a x="&e;"/>', 30000) || '</a>',
				   '<a>' || repeat('<a x="' || repeat('0123456789', 20) || '"/>', 30000) || '</a>');
-- Entity bombs: in content, in attributes, in defaults, flat, and circular.
CREATE FUNCTION pg_temp.bomb(leaf text, kind text = '', mark text = '&') RETURNS text LANGUAGE sql AS $$
	SELECT format('<!ENTITY %s e0 "%s">', kind, leaf) ||
		string_agg(format('<!ENTITY %s e%s "%s">', kind, i, repeat(mark || 'e' || i - 1 || ';', 10)), '')
	FROM generate_series(1, 12) i
$$;
SELECT pg_temp.try('<!DOCTYPE a [' || subset || ']>' || root) FROM (VALUES
	(pg_temp.bomb('lol'), '<a>&e12;</a>'),
	(pg_temp.bomb(''), '<a>&e12;</a>'),
	(pg_temp.bomb(repeat('<a/>', 1000)), '<a>&e12;</a>'),
	(pg_temp.bomb('lol'), '<a x="&e12;"/>'),
	(pg_temp.bomb('lol') || '<!ATTLIST a x CDATA "&e12;">', '<a/>'),
	('<!ENTITY e "' || repeat('x', 100000) || '">', '<a>' || repeat('&e;', 100000) || '</a>'),
	('<!ENTITY e "&f;"><!ENTITY f "&e;">', '<a>&e;</a>')) v(subset, root);
SELECT depth, pg_temp.try('<!DOCTYPE a [<!ENTITY e1 "x">' ||
	(SELECT string_agg(format('<!ENTITY e%s "&e%s;">', i, i - 1), '') FROM generate_series(2, depth) i) ||
	format(']><a>&e%s;</a>', depth), '<a>x</a>')
FROM unnest('{20,21}'::int[]) depth;

SELECT depth, pg_temp.try('<!DOCTYPE a [<!ENTITY e1 "x">' ||
	(SELECT string_agg(format('<!ENTITY e%s "&e%s;">', i, i - 1), '') FROM generate_series(2, depth) i) ||
	format(']><a x="&e%s;"/>', depth), '<a x="x"/>')
FROM unnest('{40,41}'::int[]) depth;
SELECT pg_temp.try('<!DOCTYPE a [<!--' || repeat('0123456789', 900000) || '-->]><a/>');
-- A failed expansion does not harm the DTD's entities.
SELECT pg_temp.try('<!DOCTYPE a [<!ENTITY o "&m;">]><a>&m;</a>');
SELECT pg_temp.try('<a>&m;</a>', '<a><a>Ö</a></a>');

-- gzip: 40 MB of blanks are read to their end, and 4 GB are not.
SELECT members, pg_temp.loaded('limits', decode(repeat(encode(spaces, 'hex'), members), 'hex'))
FROM pg_read_binary_file(:'data' || '/spaces.gz') spaces, unnest('{10,1000}'::int[]) members;
SELECT xpra.drop_dtd('limits');

-- DTDs.
SELECT depth, pg_temp.registered('<!ELEMENT b EMPTY><!ELEMENT a ' || repeat('(b,', depth) || 'b' || repeat(')?', depth) || '>')
FROM unnest('{2048,2049,9000}'::int[]) depth;
SELECT pg_temp.registered(dtd, 'a') FROM unnest(ARRAY[
	'<!ELEMENT a ' || repeat('(', 200000) || 'a' || repeat(')', 200000) || '>',
	repeat('<![INCLUDE[', 200000) || '<!ELEMENT a EMPTY>' || repeat(']]>', 200000),
	pg_temp.bomb('lol', '%', '%'),
	'<!ENTITY % p "&#37;p;">%p;',
	'<!--' || repeat('0123456789', 900000) || '-->',
	'<!ELEMENT a EMPTY><!ATTLIST a x (' || pg_temp.numbered('v%s', 100000, '|') || ') #IMPLIED>',
	'<!ENTITY % p "' || repeat('a,', 9000) || '"><!ELEMENT a (%p; %p; a)>',
	'<!ENTITY % p "(' || repeat('a,', 9000) || 'a)">' || pg_temp.numbered('<!ELEMENT e%s %%p;>', 200),
	pg_temp.numbered('<!ELEMENT e%s EMPTY>', 10001),
	'<!ELEMENT a EMPTY><!ATTLIST a ' || pg_temp.numbered('xmlns:p%s CDATA #IMPLIED ', 251) || '>']) dtd;
SELECT depth, pg_temp.registered('<!ENTITY % p1 "<!ELEMENT a EMPTY>">' ||
	(SELECT string_agg(format('<!ENTITY %% p%s "&#37;p%s;">', i, i - 1), '') FROM generate_series(2, depth) i) ||
	format('%%p%s;', depth))
FROM unnest('{40,41}'::int[]) depth;
SELECT pg_temp.registered('<!ENTITY % m SYSTEM "m">%m;', NULL, '{"m": "%m;"}');

-- The external entities of one document.
SELECT count, size, left(pg_temp.registered('<!ELEMENT a (#PCDATA)>', NULL, jsonb_build_object('m', repeat('x', size)),
	'<!DOCTYPE a [' || pg_temp.numbered('<!ENTITY e%s SYSTEM "m">', count) || ']><a>' ||
	pg_temp.numbered('&e%s;', count) || '</a>'), 90)
FROM (VALUES (1000, 0), (1001, 0), (3, 3000000)) v(count, size);

-- Matching this model needs to remember the last 30 children.
SELECT setseed(0);
SELECT pg_temp.registered('<!ELEMENT a ((b | c)*, b' || repeat(', (b | c)', 30) || ')><!ELEMENT b EMPTY><!ELEMENT c EMPTY>',
	document => '<a>' || string_agg(CASE WHEN random() < 0.5 THEN '<b/>' ELSE '<c/>' END, '') || '</a>')
FROM generate_series(1, 300000);
