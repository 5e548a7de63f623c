-- Comparisons of items.  Each query lists the cases whose result is not the one written beside them.
\set ECHO none
\i test/data/items/helpers.sql
\set ECHO all

SELECT a, op, b, by_value, in_general FROM (VALUES
	('integer 1', '=', 'decimal 1.0', 'true', 'true'), ('decimal 0.1', '=', 'double 0.1', 'true', 'true'),
	('integer 9007199254740993', '>', 'integer 9007199254740992', 'true', 'true'),
	('decimal 0.1', '<', 'decimal 0.10000000000000000000001', 'true', 'true'),
	('double NaN', '!=', 'double NaN', 'true', 'true'), ('double NaN', '>=', 'double NaN', 'false', 'false'),
	('double -0', '=', 'double 0', 'true', 'true'),
	('string 10', '<', 'string 9', 'true', 'false'), ('node 1.0', '=', 'untyped 1', 'false', 'false'),
	('string Z', '<', 'string a', 'true', 'false'), ('string a', '<=', 'string ab', 'true', 'false'),
	('node 1.0', '=', 'integer 1', 'XPTY0004', 'true'), ('string x', '!=', 'integer 1', 'XPTY0004', 'true'),
	('boolean false', '<', 'boolean true', 'true', 'true'), ('untyped 1', '=', 'boolean true', 'XPTY0004', 'true'),
	('date 2024-01-02+12:00', '=', 'date 2024-01-01-12:00', 'true', 'true'),
	('dateTime 2024-01-01T12:00:00', '=', 'dateTime 2024-01-01T13:00:00+01:00', 'true', 'true'),
	('date 2024-01-01', '=', 'dateTime 2024-01-01T00:00:00', 'XPTY0004', 'XPTY0004'),
	('node 2024-01-02', '>', 'date 2024-01-01', 'XPTY0004', 'true'),
	('date 2024-01-01', '=', 'node soon', 'XPTY0004', 'FORG0001'),
	('date 2024-01-01', '=', 'string 2024-01-01', 'XPTY0004', 'true'),
	('date 2024-01-02', '>', 'string 2024-01-01', 'XPTY0004', 'XPTY0004'),
	('duration PT24H', '<=', 'duration P1D', 'true', 'true'), ('duration PT1H', '<', 'untyped P1D', 'XPTY0004', 'true'),
	('integer 1', '=', 'error FOAR0001', 'FOAR0001', 'FOAR0001')
) AS t(a, op, b, wanted_by_value, wanted_in_general),
	split_part(pg_temp.written(xpra.compare_items(pg_temp.item(a), op, pg_temp.item(b))), ' ', 2) AS by_value,
	split_part(pg_temp.written(xpra.compare_general(pg_temp.item(a), op, pg_temp.item(b))), ' ', 2) AS in_general
WHERE (by_value, in_general) IS DISTINCT FROM (wanted_by_value, wanted_in_general);

-- For index-of() and for distinct-values().
SELECT a, b FROM (VALUES
	('string a', 'node a', true, true), ('string 1', 'integer 1', false, false),
	('integer 1', 'double 1', true, true), ('decimal 0.1', 'double 0.1', true, true),
	('integer 0', 'double -0', true, true), ('double NaN', 'double NaN', false, true),
	('integer 100000000000000000000', 'double 1e20', true, true),
	('integer 9007199254740993', 'decimal 9007199254740993', true, true),
	('integer 9007199254740993', 'integer 9007199254740992', false, false),
	('date 2024-01-02+12:00', 'date 2024-01-01-12:00', true, true), ('date 2024-01-01', 'date 2024-01-01Z', true, true),
	('date 2024-01-01', 'dateTime 2024-01-01T00:00:00', false, false), ('boolean true', 'integer 1', false, false)
) AS t(a, b, same, same_key)
WHERE xpra.boolean_of(xpra.same_item(pg_temp.item(a), pg_temp.item(b))) <> same
	OR (xpra.item_key(pg_temp.item(a)) = xpra.item_key(pg_temp.item(b))) <> same_key;

-- As a condition, and as a predicate at position 2.
SELECT input, condition, predicate FROM (VALUES
	('node ', 'true', 'true'), ('untyped ', 'false', 'false'), ('string 0', 'true', 'true'),
	('integer 2', 'true', 'true'), ('double 2', 'true', 'true'), ('decimal 2.5', 'true', 'false'),
	('double NaN', 'false', 'false'), ('decimal 0', 'false', 'false'), ('duration P1D', 'FORG0006', 'FORG0006')
) AS t(input, wanted_condition, wanted_predicate),
	split_part(pg_temp.written(xpra.effective_boolean(pg_temp.item(input))), ' ', 2) AS condition,
	split_part(pg_temp.written(xpra.holds_at(pg_temp.item(input), 2)), ' ', 2) AS predicate
WHERE (condition, predicate) IS DISTINCT FROM (wanted_condition, wanted_predicate);
