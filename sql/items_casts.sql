-- Casts.  Each query lists the cases whose result is not the one written beside them.
\set ECHO none
\i test/data/items/helpers.sql
\set ECHO all

SELECT input, type, got FROM (VALUES
	('string  1 ', 'boolean', 'boolean true'), ('untyped false', 'boolean', 'boolean false'),
	('string TRUE', 'boolean', 'error FORG0001'), ('double NaN', 'boolean', 'boolean false'),
	('decimal 0.1', 'boolean', 'boolean true'), ('boolean true', 'decimal', 'decimal 1'),
	('node +007', 'integer', 'integer 7'), ('string -0', 'integer', 'integer 0'),
	('string 1.0', 'integer', 'error FORG0001'), ('string ', 'integer', 'error FORG0001'),
	('string -9223372036854775808', 'integer', 'integer -9223372036854775808'),
	('string 9223372036854775808', 'integer', 'integer 9223372036854775808'),
	('string ' || repeat('1', 131073), 'integer', 'error FOCA0003'),
	('string .' || repeat('1', 16384), 'decimal', 'error FOCA0006'),
	('string -.50', 'decimal', 'decimal -0.5'), ('string 5.', 'decimal', 'decimal 5'),
	('string .', 'decimal', 'error FORG0001'), ('string 1e3', 'decimal', 'error FORG0001'),
	('string 0.00000000000000000010', 'decimal', 'decimal 0.0000000000000000001'),
	('decimal -2.9', 'integer', 'integer -2'), ('double -2.9', 'integer', 'integer -2'),
	('double 1e23', 'integer', 'integer 99999999999999991611392'), ('double INF', 'integer', 'error FOCA0002'),
	('double 0.1', 'decimal', 'decimal 0.1000000000000000055511151231257827021181583404541015625'),
	('string +1.5e0', 'double', 'double 1.5'), ('string +INF', 'double', 'double INF'),
	('string Infinity', 'double', 'error FORG0001'), ('string +-1', 'double', 'error FORG0001'),
	('double -0', 'string', 'string -0'), ('double 999999', 'string', 'string 999999'),
	('double 1000000', 'string', 'string 1.0E6'), ('double 0.000001', 'string', 'string 0.000001'),
	('double -0.000000125', 'string', 'string -1.25E-7'), ('double 1234567.5', 'string', 'string 1.2345675E6'),
	('string 2024-02-29+00:00', 'date', 'date 2024-02-29Z'), ('string 1900-02-29', 'date', 'error FORG0001'),
	('string 0000-02-29', 'date', 'date 0000-02-29'), ('string -0044-03-15-14:00', 'date', 'date -0044-03-15-14:00'),
	('string 99999-12-31', 'date', 'date 99999-12-31'), ('string 100000-01-01', 'date', 'error FODT0001'),
	('string 02024-01-01', 'date', 'error FORG0001'), ('string 2024-1-01', 'date', 'error FORG0001'),
	('string 2024-01-01+14:01', 'date', 'error FORG0001'), ('string 2024-01-01', 'dateTime', 'error FORG0001'),
	('string 1999-12-31T24:00:00', 'dateTime', 'dateTime 2000-01-01T00:00:00'),
	('string 1999-12-31T24:00:00.0000001', 'dateTime', 'error FORG0001'),
	('string 1999-12-31T23:59:60', 'dateTime', 'error FORG0001'),
	('string 1999-12-31T01:02:03.1234509Z', 'dateTime', 'dateTime 1999-12-31T01:02:03.12345Z'),
	('dateTime 1999-12-31T23:00:00-05:30', 'date', 'date 1999-12-31-05:30'),
	('date 1999-12-31Z', 'dateTime', 'dateTime 1999-12-31T00:00:00Z'),
	('string -PT36H61M0.50S', 'dayTimeDuration', 'duration -P1DT13H1M0.5S'),
	('string -P0D', 'dayTimeDuration', 'duration PT0S'), ('string P1DT', 'dayTimeDuration', 'error FORG0001'),
	('string P1M', 'dayTimeDuration', 'error FORG0001'), ('string PT1S1M', 'dayTimeDuration', 'error FORG0001'),
	('string P106751992D', 'dayTimeDuration', 'error FODT0002'),
	('integer 1', 'date', 'error XPTY0004'), ('duration P1D', 'double', 'error XPTY0004'),
	('error FOAR0001', 'string', 'error FOAR0001')
) AS t(input, type, wanted), pg_temp.written(xpra.cast_item(pg_temp.item(input), type)) AS got
WHERE got IS DISTINCT FROM wanted;

SELECT input, got FROM (VALUES
	('untyped 2024-01-31', 'boolean true'), ('untyped 2024-01-32', 'boolean false'),
	('integer 1', 'boolean false'), ('error FOAR0001', 'error FOAR0001')
) AS t(input, wanted), pg_temp.written(xpra.castable(pg_temp.item(input), 'date')) AS got
WHERE got IS DISTINCT FROM wanted;

SELECT first, last, got FROM (VALUES
	('node 3', 'double 4', 'integer 3, integer 4'), ('integer 3', 'integer 3', 'integer 3'),
	('integer 3', 'integer 2', ''), ('double 3.5', 'integer 4', 'error XPTY0004'),
	('integer 1', 'string 3', 'error XPTY0004'), ('untyped x', 'integer 1', 'error FORG0001'),
	('integer 9223372036854775807', 'integer 9223372036854775808',
	 'integer 9223372036854775807, integer 9223372036854775808'),
	('integer -9223372036854775809', 'integer -9223372036854775808',
	 'integer -9223372036854775809, integer -9223372036854775808'),
	('integer 0', 'integer 2147483647', 'error XPDY0130'), ('integer 1', 'double 1e30', 'error XPDY0130')
) AS t(first, last, wanted), array_to_string(ARRAY(
	SELECT pg_temp.written(xpra.range_items(pg_temp.item(first), pg_temp.item(last)))), ', ') AS got
WHERE got IS DISTINCT FROM wanted;

-- A double of any size comes back from its decimal and from its string.
SELECT x FROM generate_series(-1074, 1020, 7) AS e, LATERAL (SELECT 5 * 2::float8 ^ e) AS t(x),
	unnest('{decimal,string}'::text[]) AS type
WHERE xpra.number_of(xpra.cast_item(xpra.cast_item(xpra.double_item(x), type), 'double')) IS DISTINCT FROM x;

-- The calendar is the server's.
SELECT n FROM generate_series(0, 3000000, 367) AS n,
	to_char(timestamp '0001-01-01' + n * interval '1 day', 'YYYY-MM-DD') AS day
WHERE xpra.string_of(xpra.item_add(pg_temp.item('date 0001-01-01'), pg_temp.item('duration P' || n || 'D'))) <> day
	OR xpra.string_of(pg_temp.item('date ' || day)) <> day;
