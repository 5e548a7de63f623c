-- Indexes serve eq, lists of values, array variables and ranges of dates.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all
SET client_min_messages = warning;
SET DateStyle = ISO;

-- Item n has the day 2000-01-01 plus n, and a time at 23:00 of it in the zone -05:00.
CREATE TABLE item AS
SELECT n, 'i' || n AS id, 'c' || n AS code, 'name ' || n AS name, n::bigint AS big, n / 4.0 AS price,
	(n / 4.0)::float8 AS weight, date '2000-01-01' + n AS day
FROM generate_series(1, 6000) AS n;
CREATE VIEW pg_temp.documents AS
SELECT 'd' || n / 20 AS name, '<shop>' || string_agg(format(
	'<item n="%s" id="%s" code="%s" at="%sT23:00:00-05:00"><name>%s</name><price>%s</price><day>%4$s</day>'
	'<tag>t%1$s</tag><tag>u%1$s</tag><seen>%4$s</seen><seen>%7$s</seen></item>',
	n, id, code, to_char(day, 'YYYY-MM-DD'), name, weight, to_char(day + 10000, 'YYYY-MM-DD')), '' ORDER BY n) || '</shop>' AS xml
FROM item GROUP BY n / 20;
SELECT $$<!ELEMENT shop (item*)> <!ELEMENT item (name, price, day, tag*, seen*)>
	<!ATTLIST item n CDATA #REQUIRED id ID #REQUIRED code CDATA #IMPLIED at CDATA #IMPLIED>
	<!ELEMENT name (#PCDATA)> <!ELEMENT price (#PCDATA)> <!ELEMENT day (#PCDATA)>
	<!ELEMENT tag (#PCDATA)> <!ELEMENT seen (#PCDATA)>$$ AS dtd \gset
SELECT xpra.register_dtd('typed', :'dtd') \gset
SELECT xpra.create_collection('loose') \gset
SELECT count(xpra.load(c, name, xml)) FROM pg_temp.documents, unnest('{typed, loose}'::text[]) AS c;
ANALYZE;

SELECT set_config('test.vars', '{"s": "name 7", "n": 2, "names": ["name 9", "none", "name 7", "name 9"],
	"prices": [2, 0.25, -1], "mixed": ["0.5", 1], "none": [], "ids": ["i5", "i3"], "ns": [5, 3, 3.5, 1e30],
	"d": "2000-01-04", "bad": "soon"}', false) \gset
CREATE FUNCTION pg_temp.query(c text, condition text) RETURNS text LANGUAGE sql
	RETURN format($$SELECT value FROM xpath_rel(%L, %L, %L)$$, c, '//item[' || condition || ']/@n', current_setting('test.vars'));
CREATE FUNCTION pg_temp.items(c text, condition text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	RETURN pg_temp.rows_of(format('SELECT value::int FROM (%s OFFSET 0) AS t ORDER BY 1', pg_temp.query(c, condition)));
EXCEPTION WHEN OTHERS THEN
	RETURN SQLERRM;
END
$$;
-- For each condition: the index in the plan on each collection, and any answer that is wrong.
CREATE FUNCTION pg_temp.try(lines text, VARIADIC collections text[]) RETURNS SETOF text LANGUAGE sql AS $$
	SELECT left(question, 90) || ':' || string_agg(format(' %s%s',
		coalesce(substring(pg_temp.plan(pg_temp.query(c, question))
			FROM '(?:_xpra_|item_id_attribute_|own_)(value|number|date|ids|index)'), 'none'),
		CASE WHEN actual <> expected THEN ' WRONG ' || actual END), '' ORDER BY c)
	FROM pg_temp.cases(lines) WITH ORDINALITY AS t(question, expected, n), unnest(collections) AS c,
		translate(pg_temp.items(c, question), '()', '') AS actual
	GROUP BY n, question ORDER BY n
$$;

SELECT $$
	name eq 'name 7' => 7
	$s eq name => 7
	@code eq 'c7' => 7
	number(price) eq $n => 8
	xs:decimal(price) eq 2 => 8
	xs:decimal(price) gt 1499.75 => 6000
	name = ('name 9', 'name 7', 'a "b" \') => 7 9
	('u3', 't3', 't5') = tag => 3 5
	name/text() = ('name 9', 'name 7') => 7 9
	name = ($s, 'name 2', concat('name ', 3)) => 2 3 7
	name = $names => 7 9
	@code = ('c1', 'c2') => 1 2
	@id = $ids => 3 5
	price = (1, 2.0, -3, 1e999) => 4 8
	price = ($n, $n + 1, 0 div 0) => 8 12
	price = $prices => 1 8
	xs:date(day) >= xs:date('2016-06-04') => 5999 6000
	day < xs:date($d) => 1 2
	xs:date($d) ge xs:date(day) => 1 2 3
	xs:date(day) eq xs:date($d) => 3
	day = xs:date('2000-01-04Z') => 3
	day <= xs:date('2000-01-04+01:00') => 1 2
	xs:date(day) gt xs:date('2008-01-01') and xs:date(day) lt xs:date('2008-01-04') => 2923 2924
	xs:dateTime(@at) lt xs:dateTime('2000-01-04T04:00:00Z') => 1
	@at <= xs:dateTime('2000-01-04T13:00:00+09:00') => 1 2
	@at > xs:dateTime('2008-01-02T04:00:00') and @at < xs:dateTime('2008-01-03T04:00:00.000001') => 2923
	seen < xs:date($d) and seen > xs:date('2020-01-01') => 1 2
	day < xs:date($d) - xs:dayTimeDuration('P1D') => 1
$$ AS served, format('name = (%s) => 1 6000', (SELECT string_agg(quote_literal('name ' || n), ', ') FROM generate_series(-98, 1) AS n) || ', "name 6000"')
	|| $$
	name = $none => none
	price = $mixed => 2 4
	price = ('1.0', '0.5') => 2
	price < (0.3, 0.6) => 1 2
	concat(@code, '') = ('c4', 'c6') => 4 6
	not(day > xs:date($d)) => 1 2 3
	day > xs:date('2016-06-01') and position() = 1 => 6000
	day < xs:date($d)][2][day > xs:date('2000-01-02') => 2
	day > xs:date($d) and day < xs:date('2000-01-02') => none
$$ AS others \gset

-- Without indexes.
SELECT line FROM pg_temp.try(:'served' || :'others', 'loose', 'typed') AS line WHERE line !~ ': none none$';
SELECT line FROM unnest('{loose, typed}'::text[]) AS c,
	xpra.explain(c, '//item[name = ("a", "b")][price = (1, 2)][xs:date(day) ge current-date()]') AS line
WHERE line ~ 'create_index' ORDER BY 1;

SELECT count(xpra.create_index(c, path, kind)) FROM unnest('{loose, typed}'::text[]) AS c,
	(VALUES ('//name', 'value'), ('//tag', 'value'), ('//@code', 'value'), ('//price', 'number'),
		('//day', 'date'), ('//seen', 'date'), ('//@at', 'date')) AS t(path, kind);
SELECT pg_temp.try(:'served', 'loose', 'typed');
SELECT line FROM pg_temp.try(:'others', 'loose', 'typed') AS line WHERE line ~ 'WRONG';
SELECT c, count(*) FILTER (WHERE line ~ 'for the date index'), count(*) FILTER (WHERE line ~ 'create_index')
FROM unnest('{loose, typed}'::text[]) AS c,
	xpra.explain(c, '//item[xs:date(day) ge xs:date("2008-01-01") and xs:date(day) lt xs:date("2008-02-01")]') AS line
GROUP BY c ORDER BY c;

-- Two bounds become one range if they test the same node.
SELECT c, condition, count(*) FILTER (WHERE line ~ 'merge-ranges.*both bounds')
FROM unnest('{loose, typed}'::text[]) AS c,
	unnest(ARRAY['xs:date(seen)', 'seen', 'day', '@at']) AS condition,
	xpra.explain(c, format('//item[%s > current-date() and %1$s < current-date()]', condition)) AS line
GROUP BY c, condition ORDER BY c, condition;

-- A predicate that can raise an error still sees only the nodes that those before it leave.
SELECT c, value FROM unnest('{loose, typed}'::text[]) AS c,
	xpath_rel(c, '//item[day < xs:date("2000-01-04")][@n != 1][1 idiv (xs:integer(@n) - 1) = 1]/@n') ORDER BY c;

-- The "where" of xpra.match reaches them too.
SELECT c, substring(pg_temp.plan(query) FROM '_xpra_(value|date)_'), pg_temp.rows_of(query)
FROM unnest('{loose, typed}'::text[]) AS c,
	unnest(ARRAY['$i/name eq "name 3"', '$i/name = ("name 3", "x")', 'xs:date($i/day) eq xs:date("2000-01-04")']) AS condition,
	format('SELECT * FROM xpra.match(%L, %L) AS t(n int)', c, 'for $i in //item where ' || condition || ' return $i/@n') AS query;

-- One statement serves every value of an array.
SELECT c, string_agg(value, ' ' ORDER BY n, value) FROM unnest('{loose, typed}'::text[]) AS c, generate_series(1, 9) AS n,
	xpath_rel(c, '//item[name = $a]/@n', jsonb_build_object('a', ARRAY['name ' || n, 'name ' || n * 100]))
GROUP BY c ORDER BY c;

-- Indexes follow loads and a new DTD.  A value that is no date raises the same error with and without them.
SELECT count(xpra.load(c, 'late', '<shop><item n="0" id="x"><name>x</name><price>+2</price><day> 1999-12-31 </day><seen>never</seen></item></shop>'))
FROM unnest('{loose, typed}'::text[]) AS c;
SELECT xpra.alter_dtd('typed', replace(:'dtd', 'seen*)>', 'seen*, note*)> <!ELEMENT note (#PCDATA)>')) \gset
SELECT $$
	day < xs:date($d) => 0 1 2
	xs:decimal(price) eq 2 => 0 8
	seen = xs:date($d) => [FORG0001] document "late": "never" is not a valid xs:date
	seen[. castable as xs:date] = xs:date($d) => 3
$$ AS late \gset
SELECT pg_temp.try(:'late', 'loose', 'typed');
SELECT pg_temp.items(c, 'day < xs:date($bad)') ~ 'FORG0001.*"soon"' FROM unnest('{loose, typed}'::text[]) AS c;
SELECT count(xpra.drop_index(c, path, 'date')) FROM unnest('{loose, typed}'::text[]) AS c, unnest('{//day, //seen, //@at}'::text[]) AS path;
SELECT count(*) FROM pg_indexes WHERE indexname ~ '^_xpra_date_' AND schemaname IN ('loose', 'typed');
SELECT pg_temp.try(:'late', 'loose', 'typed');

-- Users' own tables.
ALTER TABLE item ADD PRIMARY KEY (id);
UPDATE item SET big = 9007199254740993 WHERE n = 10;
SELECT xpra.register_tables('own', '{item}') \gset
SELECT $$
	@name eq 'name 7' => 7
	@name = ('name 9', 'name 7') => 7 9
	@name = $names => 7 9
	@n = $ns => 3 5
	@n = ('3', '05', 'x') => 3
	@n = (3, 5) => 3 5
	xs:integer(@n) eq 3 => 3
	@big = $ns => 3 5
	@big = $huge => 4 10
	@price = $prices => 1 8
	@weight = $prices => 1 8
	@day = ('2000-01-04', '2000-1-5', 'x') => 3
$$ AS own, set_config('test.vars', (current_setting('test.vars')::jsonb || '{"huge": [4, 9007199254740992]}')::text, false) \gset
SELECT line FROM pg_temp.try(:'own', 'own') AS line WHERE line !~ ': none$';
SELECT format('CREATE INDEX own_index_%s ON item (%1$s)', c) FROM unnest('{name, n, big, price, weight, day}'::text[]) AS c
\set ECHO none
\gexec
\set ECHO all
ANALYZE item;
SELECT pg_temp.try(:'own', 'own');

SELECT count(xpra.drop_dtd(c)) FROM unnest('{loose, typed, own}'::text[]) AS c;
DROP TABLE item CASCADE;
