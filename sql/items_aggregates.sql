-- Aggregates of items.  Each query lists the cases whose result is not the one written beside them.
\set ECHO none
\i test/data/items/helpers.sql
\set ECHO all

CREATE FUNCTION pg_temp.reduce(call text, items text[]) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	result bytea;
BEGIN
	EXECUTE format('SELECT xpra.%s FROM unnest($1) AS w, pg_temp.item(w) AS i', call) INTO result USING items;
	RETURN pg_temp.written(result);
END $$;

SELECT call, items, got FROM (VALUES
	('sum_items(i)', '{}'::text[], NULL), ('sum_items(i)', '{NULL, integer 1, integer 2}', 'integer 3'),
	('sum_items(i)', '{decimal 0.1, decimal 0.2, integer 1}', 'decimal 1.3'), ('sum_items(i)', '{node 1e1, integer 1}', 'double 11'),
	('sum_items(i)', '{integer 9223372036854775807, integer 1, integer 1, integer -3}', 'integer 9223372036854775806'),
	('sum_items(i)', '{duration PT12H, duration PT13H}', 'duration P1DT1H'),
	('sum_items(i)', '{duration PT12H, integer 1}', 'error FORG0006'), ('sum_items(i)', '{string 1}', 'error FORG0006'),
	('sum_items(i)', '{integer 1, node x, error FOAR0001}', 'error FORG0001'),
	('avg_items(i)', '{NULL}', NULL), ('avg_items(i)', '{integer 3, NULL, integer 4}', 'decimal 3.5'),
	('avg_items(i)', '{duration P1D, duration P2D}', 'duration P1DT12H'), ('avg_items(i)', '{double INF, double -INF}', 'double NaN'),
	('max_item(i)', '{integer 5, decimal 4.5}', 'integer 5'), ('max_item(i)', '{integer 5, node 4, integer 3}', 'double 5'),
	('max_item(i)', '{node 9, node 10}', 'double 10'), ('max_item(i)', '{string 10, string 9, string 11}', 'string 9'),
	('max_item(i)', '{integer 1, double NaN, integer 2}', 'double NaN'), ('max_item(i)', '{double NaN, string a}', 'error FORG0006'),
	('min_item(i)', '{date 2024-01-01, date 2024-01-01+01:00}', 'date 2024-01-01+01:00'),
	('min_item(i)', '{boolean true, boolean false}', 'boolean false'), ('min_item(i)', '{integer 1, node x}', 'error FORG0001'),
	('first_item(i)', '{NULL, node a, node b}', 'node a'), ('first_item(i)', '{node a, error FOAR0001}', 'error FOAR0001'),
	('only_item(i, ''SERE0023'', ''two'')', '{string a, NULL}', 'string a'),
	('only_item(i, ''SERE0023'', ''two'')', '{string a, string a}', 'error SERE0023'),
	('effective_boolean_of(i)', '{}', 'boolean false'), ('effective_boolean_of(i)', '{integer 0}', 'boolean false'),
	('effective_boolean_of(i)', '{node a, integer 0}', 'boolean true'), ('effective_boolean_of(i)', '{integer 1, node a}', 'error FORG0006')
) AS t(call, items, wanted), pg_temp.reduce(call, items) AS got WHERE got IS DISTINCT FROM wanted;
