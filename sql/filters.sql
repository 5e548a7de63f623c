-- The caller's conditions on columns, and tests of text(), reach the indexes and lose no row.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

-- Item n has the number n, but those named "odd" spell 7 in other ways that SQL reads.
SELECT pg_temp.collection('c', '
	<!ELEMENT r (item*)> <!ELEMENT item (name, n, tag*, note?)> <!ATTLIST item code CDATA #IMPLIED>
	<!ELEMENT name (#PCDATA)> <!ELEMENT n (#PCDATA)> <!ELEMENT tag (#PCDATA)>
	<!ELEMENT note (#PCDATA | b)*> <!ELEMENT b (#PCDATA)>', 'r',
	(SELECT '<r>' || string_agg(format('<item code="%s"><name>i%1$s</name><n>%1$s</n><tag>t%1$s</tag><tag>x</tag>
		<note>m%1$s<b>%1$s</b></note></item>', i), '') || '</r>' FROM generate_series(1, 3000) AS i),
	'<r><item code="+7"><name>odd1</name><n> 7 </n></item>
		<item code="07"><name>odd2</name><n>+7</n></item>
		<item><name>odd3</name><n>007</n><note>0<b>7</b></note></item>
		<item><name>i<!-- -->9<!-- -->i9</name><n>-0</n></item></r>');
SELECT count(xpra.create_index('c', path)) FROM unnest('{//name, //n, //tag, //note, //@code}'::text[]) AS path;
ANALYZE c.item, c.tag, c._xpra_runs;

CREATE VIEW pg_temp.items AS
SELECT * FROM xpra.xpath_table('c', '//item', '{name, n, n, @code, note, tag[1], name}')
	AS t(name text, n int, amount numeric, code bigint, note text, tag text, label varchar);
SELECT $$
	n = 7 => (i7) (odd1) (odd2) (odd3)
	7 = n and name <> 'i7' => (odd1) (odd2) (odd3)
	n = 0 => (i9i9)
	code = 7 => (i7) (odd1) (odd2)
	note = 'm88' => (i8)
	note = '07' => (odd3)
	tag = 't12' => (i12)
	label = 'i9i9' => (i9i9)
$$ AS by_value, $$
	n > 2998 => (i2999) (i3000)
	2 > n => (i1) (i9i9)
	amount = 7.0 => (i7) (odd1) (odd2) (odd3)
	amount <= 1.5 => (i1) (i9i9)
$$ AS by_number \gset
SELECT pg_temp.check_rows('SELECT name FROM pg_temp.items WHERE %s', :'by_value' || :'by_number');

CREATE FUNCTION pg_temp.without_index(kind text, template text, lines text) RETURNS text LANGUAGE sql
	RETURN (SELECT coalesce(string_agg(question, '; '), 'none') FROM pg_temp.cases(lines)
			WHERE pg_temp.plan(format(template, question)) !~ ('_xpra_' || kind));
SELECT pg_temp.without_index('value', 'SELECT name FROM pg_temp.items WHERE %s', :'by_value');
SELECT xpra.create_index('c', '//n', 'number');
SELECT pg_temp.without_index('number', 'SELECT name FROM pg_temp.items WHERE %s', :'by_number');
SELECT pg_temp.check_rows('SELECT name FROM pg_temp.items WHERE %s', :'by_number');

-- A condition stays above a LIMIT, and drops the rows that an outer join makes up.
SELECT pg_temp.check_rows('SELECT %s', $$
	name FROM (SELECT * FROM pg_temp.items LIMIT 5) AS t WHERE n = 7 => none
	k, name FROM (VALUES (7), (8)) AS v(k) LEFT JOIN pg_temp.items ON code = k WHERE tag = 't8' => (8,i8)
	* FROM xpra.match('c', 'for $i in //item where $i/@code return $i/name, $i/n') AS t(a text, n int) WHERE n = 7 => (i7,7) (odd1,7) (odd2,7)
	value FROM xpath_rel('c', '//n') WHERE doc = 'd2' AND value = '007' => (007)
	value FROM xpath_rel('c', 'count(//n)') WHERE doc = 'd2' => (4)
	value FROM xpath_rel('c', '//n') WHERE doc = 'unknown' => none
	value FROM xpath_rel('c', '/n') WHERE doc = 'unknown' => none
	name FROM xpra.xpath_table('c', '//item', '{name}', '{"2": "i5", "1": "i5"}') AS t(name text) WHERE name = 'i6' => (i6)
$$);

-- The condition of a MERGE drops no source row, and a materialized CTE is computed whole.
CREATE TEMP TABLE target (n int);
MERGE INTO target USING xpra.xpath_table('c', '//item[n <= 3]', '{n}', document => 'd1') AS x(n int)
	ON target.n = x.n AND x.n >= 3 WHEN NOT MATCHED THEN INSERT VALUES (x.n);
SELECT array_agg(n ORDER BY n) FROM target;
CREATE TEMP SEQUENCE serials;
WITH x AS MATERIALIZED (SELECT nextval('serials') AS serial, n FROM pg_temp.items) SELECT * FROM x WHERE n = 30;
WITH x AS (SELECT nextval('serials') AS serial, n FROM pg_temp.items) SELECT serial - 3004, n FROM x WHERE n = 30;

-- Conditions do reach the index through a plain CTE and a subquery.
SELECT pg_temp.without_index('value', '%s', $$
	WITH x AS (SELECT * FROM pg_temp.items) SELECT name FROM x WHERE n = 7 => index
	SELECT name FROM (SELECT * FROM pg_temp.items ORDER BY name) AS x WHERE n = 7 => index
	UPDATE target SET n = 1 FROM pg_temp.items AS x WHERE x.n = 7 => index
$$);

-- A comment splits an element's text, and so does a child.
SELECT $$
	//item[name/text() = 'i9']/n => (9) (-0)
	//name[text() = '9'] => (i9i9)
	//name/text()[. = 'i'] => (i)
	//name[text() = 'i9i9'] => none
$$ AS by_text \gset
SELECT pg_temp.check_rows($$SELECT value FROM xpath_rel('c', %L)$$, :'by_text' || $$
	//note[text() = 'm8'] => (m88)
	//note[text() = '0'] => (07)
$$);
SELECT pg_temp.without_index('value', $$SELECT value FROM xpath_rel('c', %L)$$, :'by_text');

-- A domain's check names the place, as a type's does.
CREATE DOMAIN pg_temp.small AS int CHECK (VALUE < 3);
SELECT * FROM xpra.xpath_table('c', '/r/item[3]', '{n}', document => 'd1') AS t(n pg_temp.small);

DROP VIEW pg_temp.items;
SELECT xpra.drop_dtd('c');
