-- Arithmetic on items.  Each query lists the cases whose result is not the one written beside them.
\set ECHO none
\i test/data/items/helpers.sql
\set ECHO all

-- Calls a function on one or two items.
CREATE FUNCTION pg_temp.call(name text, VARIADIC items text[]) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	result bytea;
BEGIN
	EXECUTE format('SELECT xpra.%I(%s)', name, CASE cardinality(items) WHEN 1 THEN '$1' ELSE '$1, $2' END)
		INTO result USING pg_temp.item(items[1]), pg_temp.item(items[2]);
	RETURN pg_temp.written(result);
END $$;

SELECT a, op, left(b, 40), got FROM (VALUES
	('decimal 0.1', 'add', 'decimal 0.2', 'decimal 0.3'), ('decimal 0.1', 'add', 'double 0.2', 'double 0.30000000000000004'),
	('integer 9223372036854775807', 'add', 'integer 1', 'integer 9223372036854775808'),
	('integer 1', 'add', 'integer ' || repeat('9', 131072), 'error FOAR0002'),
	('integer 10', 'multiply', 'integer ' || repeat('9', 131072), 'error FOAR0002'),
	('integer ' || repeat('9', 131072), 'divide', 'decimal 0.1', 'error FOAR0002'),
	('node 2', 'multiply', 'boolean true', 'double 2'), ('string x', 'add', 'integer 1', 'double NaN'),
	(NULL, 'idiv', 'integer 1', 'double NaN'), ('date 2024-01-01', 'subtract', NULL, 'double NaN'),
	(NULL, 'add', 'error FORG0001', 'error FORG0001'),
	('integer 6', 'divide', 'integer 3', 'decimal 2'), ('integer -2', 'divide', 'integer 3', 'decimal -0.666666666666666667'),
	('integer 1', 'divide', 'integer 4' || repeat('0', 30), 'decimal 0.' || repeat('0', 30) || '25'),
	('integer 1', 'divide', 'integer 0', 'error FOAR0001'), ('integer 1', 'divide', 'double -0', 'double -INF'),
	('integer -9223372036854775808', 'idiv', 'integer -1', 'integer 9223372036854775808'),
	('integer -9223372036854775808', 'modulo', 'integer -1', 'integer 0'),
	('decimal -3.5', 'idiv', 'integer 3', 'integer -1'), ('double 31', 'idiv', 'integer 7', 'integer 4'),
	('double 1', 'idiv', 'double INF', 'integer 0'), ('double INF', 'idiv', 'double 1', 'error FOAR0002'),
	('double 1', 'idiv', 'double 0', 'error FOAR0001'), ('decimal 4.5', 'modulo', 'decimal 1.2', 'decimal 0.9'),
	('integer 1', 'modulo', 'integer 0', 'error FOAR0001'), ('double 1', 'modulo', 'integer 0', 'double NaN'),
	('date 2000-10-30+05:00', 'subtract', 'date 1999-11-28Z', 'duration P336DT19H'),
	('date 0001-01-01', 'subtract', 'date -0001-12-31', 'duration P367D'),
	('duration P2DT2H30M', 'add', 'date 2004-10-30Z', 'date 2004-11-01Z'),
	('date 2000-10-30', 'subtract', 'duration P3DT1H15M', 'date 2000-10-26'),
	('dateTime 2000-10-30T11:12:00', 'add', 'duration P3DT1H15M', 'dateTime 2000-11-02T12:27:00'),
	('date 99999-12-31', 'add', 'duration P1D', 'error FODT0001'),
	('duration P2DT12H', 'subtract', 'duration P1DT10H30M', 'duration P1DT1H30M'),
	('duration P106751991D', 'add', 'duration P1D', 'error FODT0002'),
	('double 2.1', 'multiply', 'duration PT2H10M', 'duration PT4H33M'),
	('duration P1DT2H30M10.5S', 'divide', 'decimal 1.5', 'duration PT17H40M7S'),
	('duration P1D', 'divide', 'duration PT16H', 'decimal 1.5'), ('duration P1D', 'divide', 'duration PT0S', 'error FOAR0001'),
	('duration P1D', 'divide', 'integer 0', 'error FODT0002'), ('duration P1D', 'divide', 'double INF', 'duration PT0S'),
	('duration P1D', 'multiply', 'double NaN', 'error FOCA0005'), ('duration P1D', 'multiply', 'double 1e30', 'error FODT0002'),
	('duration P1D', 'subtract', 'date 2024-01-01', 'error XPTY0004'), ('integer 1', 'divide', 'duration P1D', 'error XPTY0004'),
	('date 2024-01-01', 'add', 'integer 1', 'error XPTY0004'),
	('date 2024-01-01', 'subtract', 'dateTime 2024-01-01T00:00:00', 'error XPTY0004'),
	('decimal 1.125', 'round', 'integer 2', 'decimal 1.13'), ('decimal -1.125', 'round', 'integer 2', 'decimal -1.12'),
	('integer 8452', 'round', 'double -2', 'integer 8500'), ('double 35.425', 'round', 'integer 2', 'double 35.42'),
	('double -0.01', 'round', 'integer 1', 'double -0'), ('integer 999', 'round', 'integer -3', 'integer 1000'),
	('integer 999', 'round', 'integer -' || repeat('9', 30), 'integer 0'),
	('decimal 1.5', 'round', 'integer ' || repeat('9', 30), 'decimal 1.5'),
	('decimal 1.5', 'round', 'decimal 0.5', 'error XPTY0004'),
	('decimal 1.125', 'round_to_even', 'integer 2', 'decimal 1.12'), ('integer 2500', 'round_to_even', 'integer -3', 'integer 2000'),
	('integer 2501', 'round_to_even', 'integer -3', 'integer 3000')
) AS t(a, op, b, wanted), pg_temp.call('item_' || op, a, b) AS got WHERE got IS DISTINCT FROM wanted;

SELECT name, input, got FROM (VALUES
	('item_negate', 'integer -9223372036854775808', 'integer 9223372036854775808'), ('item_negate', 'node 0', 'double -0'),
	('item_negate', 'duration P1D', 'error XPTY0004'), ('item_plus', NULL, 'double NaN'),
	('item_abs', 'decimal -1.5', 'decimal 1.5'), ('item_abs', 'double -0', 'double 0'),
	('item_floor', 'string -1.5', 'double -2'), ('item_ceiling', 'double -0.5', 'double -0'),
	('item_round', 'decimal -2.5', 'decimal -2'), ('item_round_to_even', 'double 2.5', 'double 2'),
	('year_from_date', 'node -0002-06-01', 'integer -2'), ('month_from_date', 'date 1999-05-31-05:00', 'integer 5'),
	('day_from_date', 'date 2000-01-01+05:00', 'integer 1'), ('timezone_from_date', 'date 1999-05-31-05:30', 'duration -PT5H30M'),
	('year_from_date', 'string 2024-01-01', 'error XPTY0004'), ('timezone_from_datetime', 'dateTime 2004-08-27T00:00:00', NULL),
	('year_from_datetime', 'dateTime 1999-12-31T24:00:00', 'integer 2000'),
	('month_from_datetime', 'dateTime 1999-12-31T19:20:00-05:00', 'integer 12'),
	('day_from_datetime', 'dateTime 1999-12-31T19:20:00-05:00', 'integer 31'),
	('hours_from_datetime', 'dateTime 1999-12-31T19:20:00-05:00', 'integer 19'),
	('minutes_from_datetime', 'dateTime 1999-12-31T19:20:00-05:00', 'integer 20'),
	('seconds_from_datetime', 'dateTime 1999-12-31T19:20:07.25', 'decimal 7.25'),
	('years_from_duration', 'node P20Y15M', 'integer 21'), ('months_from_duration', 'node -P20Y15M', 'integer -3'),
	('years_from_duration', 'duration P400D', 'integer 0'), ('days_from_duration', 'duration P3DT55H', 'integer 5'),
	('hours_from_duration', 'duration -P3DT10H', 'integer -10'), ('minutes_from_duration', 'duration -P5DT12H30M', 'integer -30'),
	('seconds_from_duration', 'duration -PT256.5S', 'decimal -16.5'), ('days_from_duration', 'node P', 'error FORG0001')
) AS t(name, input, wanted), pg_temp.call(name, input) AS got WHERE got IS DISTINCT FROM wanted;

-- The session's time zone does not count.
SET TimeZone = 'Pacific/Kiritimati';
SELECT xpra.string_of(xpra.now())::timestamptz = statement_timestamp() AS now,
	xpra.string_of(xpra.today()) = to_char(statement_timestamp() AT TIME ZONE 'UTC', 'YYYY-MM-DD"Z"') AS today;

-- Decimals on both sides of 64 bits agree with numeric.
SELECT setseed(0.15);
CREATE TEMP TABLE decimals AS
SELECT x, pg_temp.item('decimal ' || x) AS item FROM (
	SELECT ((trunc((random() - 0.5)::numeric * 10::numeric ^ (n % 23 + 1)) + n) || 'e-' || floor(random() ^ 2 * 22))::numeric
	FROM generate_series(1, 69) AS n) AS t(x) WHERE x <> 0;
SELECT a.x, b.x, op FROM decimals AS a, decimals AS b, LATERAL (VALUES
	('+', xpra.item_add(a.item, b.item), a.x + b.x), ('-', xpra.item_subtract(a.item, b.item), a.x - b.x),
	('*', xpra.item_multiply(a.item, b.item), a.x * b.x), ('idiv', xpra.item_idiv(a.item, b.item), div(a.x, b.x)),
	('mod', xpra.item_modulo(a.item, b.item), a.x % b.x),
	('<', xpra.cast_item(xpra.compare_items(a.item, '<', b.item), 'integer'), (a.x < b.x)::int)
) AS t(op, got, wanted) WHERE xpra.string_of(got) <> trim_scale(wanted)::text;
SELECT a.x, b.x FROM decimals AS a, decimals AS b
WHERE abs(xpra.string_of(xpra.item_divide(a.item, b.item))::numeric - round(a.x, 60) / b.x) > 0.5e-18;
SELECT x, places FROM decimals, generate_series(-24, 24) AS places
WHERE xpra.string_of(xpra.item_round(item, xpra.integer_item(places)))::numeric <> round(x + 1e-40, places)
	OR xpra.string_of(xpra.item_floor(item))::numeric <> floor(x) OR xpra.string_of(xpra.item_ceiling(item))::numeric <> ceil(x);
