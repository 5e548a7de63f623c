-- The functions that join items into strings and JSON, and those on code points.  A query with a
-- column "wanted" lists the cases that have another result.

-- An item's value, or the code of its error.
CREATE FUNCTION pg_temp.shown(item bytea) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	RETURN xpra.item_value(item);
EXCEPTION WHEN OTHERS THEN
	RETURN substring(SQLERRM FROM '^\[(\w+)\]');
END $$;
CREATE FUNCTION pg_temp.s(text) RETURNS bytea RETURN xpra.string_item($1);
CREATE FUNCTION pg_temp.typed(type text, value text) RETURNS bytea
	RETURN xpra.cast_item(xpra.string_item(value), type);
CREATE FUNCTION pg_temp.characters(VARIADIC codes numeric[]) RETURNS bytea
	RETURN (SELECT xpra.codepoints_to_string(pg_temp.typed('integer', c::text)) FROM unnest(codes) AS c);
CREATE TEMP VIEW items AS
	SELECT pg_temp.s('a b') AS string, xpra.integer_item(1) AS one, xpra.node_item(7, 'element', 'p', '12') AS node,
		   xpra.json_array('{}') AS empty, xpra.error_item('FOAR0001', 'division by zero') AS error;

SELECT n, pg_temp.shown(item) AS found, wanted FROM items, LATERAL (VALUES
	(1, xpra.compare_strings(string, string), '0'), (2, xpra.compare_strings(pg_temp.s('a'), string), '-1'),
	(3, xpra.compare_strings(pg_temp.s('a'), pg_temp.s('B')), '1'), (4, xpra.compare_strings(node, one), '1'),
	(5, xpra.compare_strings(pg_temp.s(U&'\FFFD'), pg_temp.s('😀')), '-1'),
	(6, xpra.compare_strings(string, error), 'FOAR0001'), (7, xpra.compare_strings(empty, one), 'FOTY0013'),
	(8, xpra.normalize_unicode(U&'e\0301'), 'é'), (9, xpra.normalize_unicode('é', ' nfd '), U&'e\0301'),
	(10, xpra.normalize_unicode('ﬁé', 'NFKC'), 'fié'), (11, xpra.normalize_unicode('ﬁé', 'NFKD'), U&'fie\0301'),
	(12, xpra.normalize_unicode(U&'e\0301', ''), U&'e\0301'), (13, xpra.normalize_unicode('a', 'NFX'), 'FOCH0003'),
	(14, pg_temp.characters(97, 233, 128512, 9), E'aé😀\t'), (15, pg_temp.characters(VARIADIC '{}'), ''),
	(16, pg_temp.characters(97, 0), 'FOCH0001'), (17, pg_temp.characters(8), 'FOCH0001'),
	(18, pg_temp.characters(55296), 'FOCH0001'), (19, pg_temp.characters(65535), 'FOCH0001'),
	(20, pg_temp.characters(1114112), 'FOCH0001'), (21, pg_temp.characters(4294967393), 'FOCH0001'),
	(22, pg_temp.characters(1e30), 'FOCH0001')
) AS t(n, item, wanted) WHERE pg_temp.shown(item) IS DISTINCT FROM wanted;

SELECT s, ARRAY(SELECT xpra.string_of(xpra.string_to_codepoints(s))) FROM unnest('{aé😀, ""}'::text[]) AS s;

-- The aggregates skip nulls, give the first error, and have a result for no rows.
SELECT label, aggregated.* FROM items, LATERAL (VALUES
	('none', '{}'), ('null', ARRAY[NULL::bytea]), ('mixed', ARRAY[pg_temp.s(''), string, NULL, one, node]),
	('error', ARRAY[string, error, empty]), ('array', ARRAY[string, empty])
) AS t(label, sequence), LATERAL (
	SELECT pg_temp.shown(xpra.string_join(i)) AS joined, pg_temp.shown(xpra.string_join(i, ', ')) AS separated,
		   pg_temp.shown(xpra.contains_token(i, ' b ')) AS has_b, pg_temp.shown(xpra.json_array_of(i)) AS json
	FROM unnest(sequence) AS i) AS aggregated;
SELECT token, xpra.boolean_of(xpra.contains_token(pg_temp.s(E' red\tgreen '), token))
FROM unnest('{red, green, gree, Red, "", "red green"}'::text[]) AS token GROUP BY token ORDER BY token;

-- A final function leaves the state as it was.
SELECT xpra.item_value(xpra.json_array_of(xpra.integer_item(i)) OVER w) AS json,
	   xpra.item_value(xpra.codepoints_to_string(xpra.integer_item(i)) OVER w) AS string
FROM generate_series(97, 99) AS i WINDOW w AS (ORDER BY i);
SELECT xpra.string_of(xpra.string_join(xpra.integer_item(i), '-')) = string_agg(i::text, '-') AS same
FROM generate_series(1, 20000) AS i;

SELECT n, pg_temp.shown(item) AS found, wanted FROM items, LATERAL (VALUES
	(1, empty, '[]'), (2, xpra.json_map('{}', '{}'), '{}'),
	(3, xpra.json_array(ARRAY[string, one, node, NULL, empty, xpra.boolean_item(true)]), '["a b",1,"12",null,[],true]'),
	(4, xpra.json_array(ARRAY[pg_temp.typed('decimal', '-.100000000000000000000010'), xpra.double_item(1e21)]),
	 '[-0.10000000000000000000001,1000000000000000000000]'),
	(5, xpra.json_array(ARRAY[pg_temp.typed('date', '2024-02-29'), pg_temp.typed('dayTimeDuration', 'PT36H')]),
	 '["2024-02-29","P1DT12H"]'),
	(6, xpra.json_array(ARRAY[pg_temp.s(E'"\\/\n\t\x01é')]), '["\"\\/\n\t\u0001é"]'),
	(7, xpra.json_array(ARRAY[xpra.double_item('NaN')]), 'SERE0020'),
	(8, xpra.json_map(ARRAY[one], ARRAY[xpra.double_item('-Infinity')]), 'SERE0020'),
	(9, xpra.json_array(ARRAY[one, error]), 'FOAR0001'),
	(10, xpra.json_map(ARRAY[string, node, one], ARRAY[NULL, xpra.json_map(ARRAY[pg_temp.s('"')], ARRAY[one]), node]),
	 '{"a b":null,"12":{"\"":1},"1":"12"}'),
	(11, xpra.json_map(ARRAY[NULL::bytea], ARRAY[one]), 'XPTY0004'),
	(12, xpra.json_map(ARRAY[one, xpra.double_item(1)], ARRAY[one, one]), 'XQDY0137'),
	(13, xpra.json_map(ARRAY[node, pg_temp.s('12')], ARRAY[one, one]), 'XQDY0137'),
	(14, xpra.json_map(ARRAY[one, pg_temp.s('1')], ARRAY[one, one]), 'SERE0022'),
	(15, xpra.json_map(ARRAY[empty], ARRAY[one]), 'FOTY0013'), (16, xpra.json_map(ARRAY[error], ARRAY[one]), 'FOAR0001')
) AS t(n, item, wanted) WHERE pg_temp.shown(item) IS DISTINCT FROM wanted;
SELECT xpra.json_map(ARRAY[one], '{}') FROM items;

-- jsonb reads every character back, in a key and in a member.
SELECT xpra.item_value(xpra.json_map(ARRAY[pg_temp.s(s)], ARRAY[pg_temp.s(s)]))::jsonb ->> s = s AS same
FROM (SELECT string_agg(chr(i), '') FROM generate_series(1, 9000) AS i) AS t(s);

DROP VIEW items;
DROP FUNCTION pg_temp.shown, pg_temp.characters, pg_temp.typed, pg_temp.s;
