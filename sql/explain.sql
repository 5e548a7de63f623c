-- What the planner is given, and what xpra.explain and xpra.to_sql show.  Plans are tested by their
-- properties, not by their text.
\set ECHO none
\i test/data/query/helpers.sql
\i test/data/query/shop.sql
\set ECHO all

-- Is the call part of the caller's query?
CREATE VIEW pg_temp.names AS SELECT * FROM xpath_rel('shop', '//name');
CREATE FUNCTION pg_temp.tags() RETURNS SETOF text LANGUAGE sql STABLE
	AS $$ SELECT value FROM xpath_rel('shop', '//tag') $$;
SELECT pg_temp.check_rows($$SELECT pg_temp.plan(%L) !~ 'xpra call'
	FROM set_config('xpra.enable_inlining', 'on', true)$$, $$
	SELECT * FROM xpath_rel('shop', '//name') => (t)
	SELECT * FROM xpath_rel('shop', '//' || 'name[. = $v]', '{"v": 1}', 'd1') => (t)
	SELECT (SELECT max(value) FROM xpath_rel('shop', '//name')) => (t)
	WITH c AS MATERIALIZED (SELECT * FROM xpath_rel('shop', '//name')) SELECT * FROM c => (t)
	SELECT * FROM pg_temp.names => (t)
	SELECT * FROM pg_temp.tags() => (t)
	SELECT * FROM xpra.xpath_table('shop', '//item', '{name}') AS t(a text) => (t)
	SELECT * FROM xpra.match('shop', 'for $i in //item return $i/name') AS t(a text) => (t)
	SELECT * FROM shop.shop, xpath_rel('shop', '//item[' || id || ']') => (f)
$$);
SET xpra.enable_inlining = off;
SELECT pg_temp.plan($$SELECT * FROM xpath_rel('shop', '//name')$$) ~ 'xpra call';
RESET xpra.enable_inlining;

-- An order that the caller cannot observe costs nothing, and one that it can is kept.
\set union 'xpath_rel(''shop'', ''//tag | //name'')'
SELECT query, pg_temp.plan(format(query, :'union')) ~ 'Sort' AS sorts
FROM (VALUES ('SELECT value FROM %s'), ('SELECT count(*) FROM %s'), ('SELECT max(value) FROM %s'),
	('SELECT EXISTS (SELECT FROM %s)'), ('SELECT array_agg(value) FROM %s')) AS t(query);
SELECT (array_agg(value))[1:4] FROM :union;

-- Nor does a column that it does not read.
SELECT pg_temp.plan($$SELECT id FROM xpath_rel('shop', '//item')$$) ~ 'string_value|_xpra_documents',
	pg_temp.plan($$SELECT * FROM xpath_rel('shop', '//item')$$) ~ 'string_value';
SELECT pg_temp.scans($$SELECT name FROM xpra.xpath_table('shop', '//item', '{name, tag, note}')
	AS t(name text, tags text[], note text)$$);

-- A component that lies in one row is one scan.
SELECT pg_temp.scans($$SELECT * FROM xpra.xpath_table('shop', '//item[price > 5]', '{@code, name, price}')
	AS t(code int, name text, price numeric)$$);
SELECT pg_temp.scans($$SELECT * FROM xpra.match('shop',
	'for $i in //item, $n in $i/name, $p in $i/price where $p > 5 return $n, $i/@code') AS t(a text, b text)$$);

-- //a/b/.. scans a once.
SELECT regexp_count(pg_temp.scans($$SELECT id FROM xpath_rel('shop', '//item/tag/..')$$), 'item');

-- Components are joined by hashing or merging, not by a loop over a loop.
SELECT pg_temp.plan($$SELECT count(*) FROM xpra.match('shop',
	'for $a in //item, $b in //item where $a/price = $b/@code return $a') AS t(a text)$$) ~ '(Hash|Merge) Join';

-- LIMIT stops the scan.
SELECT pg_temp.plan($$SELECT value FROM xpath_rel('shop', '//tag') LIMIT 1$$) ~ '^Limit' AND
	pg_temp.plan($$SELECT value FROM xpath_rel('shop', '//tag') LIMIT 1$$) !~ 'Sort';

-- The SQL grows with the path, and not faster.
SELECT length(xpra.to_sql('shop', '/shop' || repeat('/item/*/../..', 16))) <
	3 * length(xpra.to_sql('shop', '/shop' || repeat('/item/*/../..', 8)));

-- The sections of xpra.explain, and its advice.
SELECT line FROM xpra.explain('shop', '//item[tag = "t7"][1]//b') AS line WHERE line !~ '^ ';
SELECT line FROM xpra.explain('shop', '//item[tag = "t7"][price > 1][contains(name, "abc")]') AS line
WHERE line ~ 'create_index' ORDER BY line;
SELECT line FROM xpra.explain('shop', 'for $i in //item, $t in //tag where $i/name = $t return $i/price') AS line
WHERE line ~ '^  (component|arc|optional)';
SELECT line FROM xpra.explain('shop', '//item', columns => '{name, tag}') AS line
WHERE line ~ '^  (component|optional:)';

-- The text of xpra.to_sql runs as it is, whatever the search path.  check_paths runs it for xpath_rel.
SET search_path = '';
SELECT pg_temp.rows_of(xpra.to_sql('shop', '//item[price = $p]', '{"p": 7}', columns => '{name, tag[1]}'));
SELECT pg_temp.rows_of(xpra.to_sql('shop', 'for $i in //item[price = 7], $t in $i/tag return $i/name, $t'));
RESET search_path;

DROP VIEW pg_temp.names;
SELECT xpra.drop_dtd('shop');
