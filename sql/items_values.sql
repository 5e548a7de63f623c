-- Items to and from SQL's values, and how their errors are raised.
\pset null (null)

SELECT xpra.item_kind(i), xpra.item_id(i), xpra.item_name(i), xpra.item_value(i), xpra.number_of(i) FROM (VALUES
	(xpra.node_item(7, 'attribute', 'a', ' 12 ')), (xpra.node_item(NULL, 'text', NULL, 'é')),
	(xpra.atomized(xpra.node_item(7, 'attribute', 'a', '12'))), (xpra.integer_item(-3)),
	(xpra.double_item(1e7)), (xpra.double_item('-Infinity')), (xpra.double_item(NULL)), (xpra.boolean_item(NULL)),
	(xpra.cast_item(xpra.string_item('2024-01-31'), 'date')),
	(xpra.cast_item(xpra.string_item('2024-01-31T12:00:00'), 'dateTime')),
	(xpra.cast_item(xpra.string_item('PT60M'), 'dayTimeDuration'))
) AS t(i);
SELECT xpra.string_of(NULL) = '' AS empty, xpra.checked(NULL, NULL, NULL);
SELECT xpra.item_kind(i), xpra.item_value(i) FROM xpra.json_items('["a\"b", 1.50, 1e400, true]') AS i;
SELECT count(*) FROM xpra.json_items('[]');

-- An error is raised where the item is used, and names the document if it can.
SELECT FROM xpra.register_dtd('items', '<!ELEMENT a (#PCDATA)>');
SELECT xpra.load('items', 'a.xml', '<a>x</a>') + 1 AS node \gset
CREATE FUNCTION pg_temp.raised(item bytea, node bigint) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	RETURN xpra.string_of(xpra.checked(item, 'items', node));
EXCEPTION WHEN OTHERS THEN
	RETURN SQLSTATE || ' ' || SQLERRM;
END $$;
\pset format unaligned
SELECT pg_temp.raised(item, node) FROM (VALUES
	(xpra.string_item('no error'), :node), (xpra.cast_item(xpra.untyped_item('x'), 'date'), :node),
	(xpra.cast_item(xpra.untyped_item(repeat('é', 61)), 'integer'), NULL),
	(xpra.item_modulo(xpra.integer_item(1), xpra.integer_item(0)), NULL),
	(xpra.compare_items(xpra.untyped_item('1'), '=', xpra.integer_item(1)), NULL),
	(xpra.error_item('FOER0000', '100%s'), NULL)
) AS t(item, node);
SELECT xpra.boolean_of(xpra.error_item('FOAR0001', 'given'));

-- Arguments that no compiled query has.
SELECT xpra.error_item('oops', 'given');
SELECT xpra.cast_item(xpra.integer_item(1), 'float');
SELECT xpra.compare_items(xpra.integer_item(1), '==', xpra.integer_item(1));
SELECT xpra.json_items('1');
SELECT xpra.json_items('[null]');

-- Values that are no items: empty, of no kind, too short, too long, not UTF-8, an integer with a
-- fraction, a long number without digits, a date out of range, and a node whose kind has no end.
SELECT pg_temp.raised(item, NULL), count(*) FROM unnest(ARRAY[
	'', '\x7f', '\x0400', '\x010000', '\x00ff', '\x02010101010101010101', '\x03ff2d', '\x067f7f7f7f7f7f7f7f0000',
	'\x0900000000000000000061']::bytea[]) AS item GROUP BY 1;
SELECT FROM xpra.drop_collection('items');
