-- Loading and unloading: what the rows hold, and what a failure leaves.
\set VERBOSITY terse

SELECT xpra.register_dtd('c', $$
	<!ELEMENT r (head?, item*)>
	<!ELEMENT head (#PCDATA)>
	<!ELEMENT item (item*, p?)> <!ATTLIST item a CDATA #IMPLIED b CDATA #IMPLIED>
	<!ELEMENT p (#PCDATA | i)*> <!ELEMENT i (#PCDATA)>$$);

-- Every element reserves one id for its "xml" namespace node, and item two for attributes.
SELECT xpra.load('c', 'one', '<r><head>h</head><item b="1" a=""><item/></item><item><p>x<i>y</i> <i/>z</p></item></r>');
SELECT id - 2^32 AS id, _extent, head, xpra.slot_id(id, _layout, 1) - 2^32 AS head_id,
	xpra.slot_last(id, _layout, 1) - 2^32 AS head_last FROM c.r;
SELECT id - 2^32 AS id, parent - 2^32 AS parent, _extent, _position,
	xpra.label_name('c', _parent_code) AS under, quote_nullable(a) AS a, b,
	xpra.attribute_rank(_layout, 0, 0, 0) AS rank_of_a FROM c.item;
SELECT id - 2^32 AS id, _extent FROM c._xpra_runs;
SELECT id - 2^32 AS id, xpra.last_id('c', id) - 2^32 AS last, kind, name, quote_nullable(value) AS value
FROM xpath_rel('c', '//p | //p//node()');

-- All three types of argument.  An untyped literal is text.
SELECT xpra.load('c', 'xml', '<r/>'::xml) >> 32,
	xpra.load('c', 'latin', convert_to('<?xml version="1.0" encoding="ISO-8859-1"?><r><head>é</head></r>', 'LATIN1')) >> 32;
SELECT xpra.document('c', 'latin');

-- A name is taken once, also within one statement.  A replacement goes to the end.
SELECT xpra.load('c', 'one', '<r/>');
SELECT xpra.load('c', 'twice', '<r/>') FROM generate_series(1, 2);
SELECT count(xpra.load('c', 'one', format('<r><head>%s</head></r>', i), replace => true)) FROM generate_series(1, 3) i;
SELECT name, left(xpra.document('c', name)::text, 30) FROM c._xpra_documents ORDER BY id;

-- A document that turns out invalid after many batches leaves no row, and replaces nothing.
CREATE VIEW row_counts AS SELECT (SELECT count(*) FROM c._xpra_documents) AS documents,
	(SELECT count(*) FROM c.r) AS r, (SELECT count(*) FROM c.item) AS item,
	(SELECT count(*) FROM c._xpra_runs) AS windows;
TABLE row_counts;
SELECT xpra.load('c', 'one', '<r>' || repeat('<item a="x"/>', 50000) || E'\n<head/></r>', true);
TABLE row_counts;
SELECT xpra.document('c', 'one');
SELECT xpra.load('c', 'two', '<r/><r/>');
SELECT xpra.load('c', NULL, '<r/>');
SELECT xpra.load('c', 'n', NULL);
SELECT xpra.load('c', repeat('n', 2001), '<r/>');
SELECT xpra.unload('c', 'none');
SELECT count(xpra.unload('c', name)) FROM c._xpra_documents;
TABLE row_counts;
DROP VIEW row_counts;

-- A large load keeps every kind of index, lands nearly in order, and leaves statistics.
CREATE EXTENSION amcheck;
TRUNCATE c.item;
CREATE INDEX by_expression ON c.item (lower(a));
CREATE INDEX partial ON c.item (b) WHERE b < '5';
CREATE INDEX descending ON c.item (parent DESC, id);
SELECT xpra.create_index('c', '//i');
CREATE TEMP TABLE big AS SELECT '<r>' || string_agg(format('<item a="A%s">%s<p>%s<i>%s</i></p></item>',
	i, repeat(format('<item b="%s"/>', i % 10), i % 4), i, CASE i WHEN 7 THEN repeat(md5('x'), 9999) END), '')
	|| '</r>' AS document FROM generate_series(1, 10000) i;
SELECT count(xpra.load('c', 'big' || i, document)) FROM big, generate_series(1, 2) i;
SELECT xpra.unload('c', 'big1');
VACUUM c.item, c._xpra_runs;
SELECT count(xpra.load('c', 'big3', document)) FROM big;
SELECT count(bt_index_parent_check(oid, heapallindexed => true, rootdescend => true)) > 10 AS checked
FROM pg_class WHERE relnamespace = 'c'::regnamespace AND relam = (SELECT oid FROM pg_am WHERE amname = 'btree');
SET enable_seqscan = off;
SELECT count(*) FROM xpath_rel('c', '//i[. = $long]', jsonb_build_object('long', repeat(md5('x'), 9999)));
RESET enable_seqscan;
SELECT xpra.register_dtd('fresh', dtd) FROM c._xpra_collection;
SELECT count(xpra.load('fresh', 'big', document)) FROM big;
SELECT tablename, correlation > 0.99 AS in_order FROM pg_stats
WHERE schemaname = 'fresh' AND tablename = 'item' AND attname = 'id' ORDER BY 1;
SELECT reltuples FROM pg_class WHERE oid = 'fresh.item'::regclass;
DROP EXTENSION amcheck;

-- Ids that are taken are refused, also in the middle of a run of new ones.
BEGIN;
SELECT xpra.load('fresh', 'trial', document) AS trial FROM big \gset
SELECT id AS taken FROM fresh.item WHERE id > :trial ORDER BY id OFFSET 100 LIMIT 1 \gset
ROLLBACK;
ALTER SEQUENCE fresh._xpra_document_numbers RESTART 2;
INSERT INTO fresh.item (id, parent, _position, _extent, _parent_code, _summary) VALUES (:taken, 0, 1, 0, 1, '');
SELECT xpra.load('fresh', 'clash', document) FROM big;

-- Hash joins need the ids of like documents to hash apart.
SELECT xpra.register_dtd('alike', '<!ELEMENT r (a*)> <!ELEMENT a EMPTY>');
SELECT count(xpra.load('alike', n::text, '<r>' || repeat('<a/>', 100) || '</r>')) FROM generate_series(1, 100) n;
SELECT count(*), count(DISTINCT hashint8(id)) > 9990 AS apart FROM alike.a;
SELECT xpra.drop_dtd('alike');

-- Added columns and constraints hold.  What a load cannot honour, it refuses.
ALTER TABLE fresh.r ADD seen boolean DEFAULT true;
SELECT xpra.load('fresh', 'd', '<r/>');
ALTER TABLE fresh.r ALTER seen DROP DEFAULT, ADD CHECK (head <> 'no');
SELECT xpra.load('fresh', 'd', '<r><head>no</head></r>');
SELECT count(xpra.load('fresh', 'd', '<r/>'));
SELECT seen FROM fresh.r ORDER BY id;

-- A stream may be cut anywhere, and may hold several documents.
CREATE FUNCTION pg_temp.stream(name text, content text, replace boolean = false) RETURNS SETOF text
LANGUAGE plpgsql AS $$
DECLARE
	bytes bytea = convert_to(content, 'UTF8');
	chunks CURSOR FOR SELECT substr(bytes, i, 3) FROM generate_series(1, length(bytes) + 6, 3) i;
BEGIN
	OPEN chunks;
	RETURN QUERY SELECT * FROM xpra.load_stream('c', name, chunks, replace);
	CLOSE chunks;
END $$;
SELECT pg_temp.stream('s', '<r><head>水水</head></r><r/><?xml version="1.0"?><r><item/></r>');
SELECT name, xpra.document('c', name) FROM c._xpra_documents WHERE name LIKE 's%' ORDER BY id;
SELECT pg_temp.stream('s', '<r/><r/>');
SELECT pg_temp.stream('s', '<r/><r/>', true);
SELECT string_agg(name, ' ' ORDER BY id) FROM c._xpra_documents WHERE name LIKE 's%';
SELECT pg_temp.stream('s', '<r/>', true);
SELECT string_agg(name, ' ' ORDER BY id) FROM c._xpra_documents WHERE name LIKE 's%';
SELECT xpra.load_stream('c', 't', 'nowhere');
BEGIN;
DECLARE words CURSOR FOR SELECT '<r/>'::text;
SELECT xpra.load_stream('c', 't', 'words');
ROLLBACK;

SELECT xpra.drop_dtd('c'), xpra.drop_dtd('fresh');
