-- Tables edited by hand cause errors, and never a crash or injected SQL.
\pset format unaligned
\pset tuples_only on

SELECT xpra.register_dtd('c', $$
	<!ELEMENT r (head?, s*)> <!ATTLIST r xmlns CDATA #IMPLIED>
	<!ELEMENT head (#PCDATA)> <!ATTLIST head a CDATA #IMPLIED b ID #IMPLIED>
	<!ELEMENT s (s*, p?)> <!ELEMENT p (#PCDATA | i)*> <!ELEMENT i (#PCDATA)> <!ATTLIST i a CDATA #IMPLIED c CDATA #IMPLIED>$$);
CREATE TEMP TABLE sample AS SELECT text '<r xmlns="u"><head b="b" a="a">x<!--c-->y</head>'
	'<s><s><p>1<i a="1" c="2">2</i><?t d?>3</p></s></s></r>' AS document;
SELECT xpra.load('c', 'd', document) FROM sample;

-- Makes a change, uses the collection, and rolls back.  ALTER TABLE has the mapping read again.
CREATE FUNCTION pg_temp.after(change text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	detail text;
	d constant bigint = 1::bigint << 32;
BEGIN
	EXECUTE change;
	ALTER TABLE c._xpra_documents SET (fillfactor = 100);
	PERFORM count(*) FROM xpra.mapping;
	PERFORM xpra.string_value('c', d, d, d + 99, 0, NULL), xpra.document('c', 'd');
	FOR i IN 1 .. 35 LOOP
		BEGIN
			PERFORM xpra.node_xml('c', d + i);
		EXCEPTION WHEN undefined_object THEN
		END;
	END LOOP;
	PERFORM xpra.load('c', 'd', document, true) FROM sample;
	RAISE 'works';
EXCEPTION WHEN OTHERS THEN
	GET STACKED DIAGNOSTICS detail = pg_exception_detail;
	RETURN concat_ws(' ', sqlstate, CASE sqlstate WHEN 'XX001' THEN detail ELSE sqlerrm END);
END $$;

SELECT change || E'\n\t' || pg_temp.after(change) FROM unnest(ARRAY[
	'SELECT',
	'UPDATE c._xpra_collection SET format_version = 3',
	'DELETE FROM c._xpra_collection',
	'UPDATE c._xpra_collection SET dtd = ''<!ELEMENT r EMPTY>''',
	'UPDATE c._xpra_collection SET prefixes = ''{}''',
	'UPDATE c._xpra_collection SET attribute_names = ''{a,NULL}''',
	'ALTER TABLE c._xpra_types ALTER children TYPE text',
	'ALTER TABLE c._xpra_types ALTER name DROP NOT NULL; UPDATE c._xpra_types SET name = NULL',
	'DELETE FROM c._xpra_types WHERE code = 2',
	'UPDATE c._xpra_types SET children = ''{99}'' WHERE code = 1',
	'UPDATE c._xpra_types SET slot = 64 WHERE slot = 1',
	'UPDATE c._xpra_types SET value_column = 1 WHERE slot = 1',
	'UPDATE c._xpra_types SET table_number = -1 WHERE code = 1',
	'UPDATE c._xpra_tables SET name = ''s; DROP TABLE sample'' WHERE name = ''s''',
	'UPDATE c._xpra_tables SET value_columns[1] = ''a" FROM x; --'' WHERE name = ''r''',
	'DROP TABLE c.s; CREATE VIEW c.s AS SELECT 1 AS id',
	'ALTER TABLE c.r DROP head',
	'ALTER TABLE c.r ALTER head TYPE integer USING 1',
	'ALTER TABLE c.s RENAME parent TO mother',
	'ALTER TABLE c.s DROP CONSTRAINT s_pkey',
	'ALTER TABLE c.s DROP CONSTRAINT s_pkey, ADD PRIMARY KEY (_summary)',
	'ALTER TABLE c._xpra_documents DROP CONSTRAINT _xpra_documents_name_key',
	'DROP SEQUENCE c._xpra_document_numbers',
	'CREATE RULE keep AS ON DELETE TO c._xpra_documents DO INSTEAD NOTHING',
	'UPDATE c._xpra_collection SET kind = ''other''',
	'UPDATE c._xpra_runs SET _extent = -1',
	'UPDATE c._xpra_runs SET _extent = 1',
	'UPDATE c._xpra_runs SET directory = substr(directory, 2)',
	'UPDATE c._xpra_runs SET body = substr(body, 1, length(body) - 1)',
	'ALTER TABLE c._xpra_runs ALTER body DROP NOT NULL; UPDATE c._xpra_runs SET body = NULL',
	'UPDATE c.s SET parent = id, _extent = 0',
	'ALTER TABLE c.s ALTER _extent DROP NOT NULL; UPDATE c.s SET _extent = NULL'
]) change;

-- Seeded random values in random places.  Each must end in an error of ours, or work.
SELECT setseed(0.5);
CREATE TEMP TABLE outcomes AS
SELECT change, pg_temp.after(change) AS outcome FROM (
	SELECT format('UPDATE %s SET %I = %L WHERE random() < 0.4', attrelid::regclass, attname,
		CASE atttypid
		WHEN 'bytea'::regtype THEN '\x' || left(md5(random()::text), 2 * (random() * 12)::int)
		WHEN 'int4[]'::regtype THEN ARRAY(SELECT (random() * 7)::int FROM generate_series(1, i % 4))::text
		WHEN 'text[]'::regtype THEN '{a,b}'
		WHEN 'text'::regtype THEN (ARRAY['', 'mixed', 'text', 'empty', 'r'])[1 + i % 5]
		WHEN 'int8'::regtype THEN ((1::bigint << 32) + (random() * 40)::int)::text
		ELSE (ARRAY[-6, -3, -1, 0, 1, 2, 3, 4, 5, 8, 9, 32767])[1 + (random() * 11)::int]::text END) AS change
	FROM pg_attribute JOIN pg_class c ON c.oid = attrelid, generate_series(1, 12) i
	WHERE relnamespace = 'c'::regnamespace AND relkind = 'r' AND attnum > 0
		AND attname NOT IN ('dtd', 'roots', 'format_version')
	ORDER BY relname, attnum, i OFFSET 0) changes;
SELECT count(*) > 500, count(*) FILTER (WHERE outcome LIKE 'XX001%') > 100 FROM outcomes;
SELECT * FROM outcomes WHERE left(outcome, 5) NOT IN ('XX001', 'P0001', '23505', '42704');

-- The helpers take any bytes and numbers.
SELECT count(*) FROM (
	SELECT xpra.slot_id(1, b, n), xpra.slot_last(1, b, n), xpra.attribute_rank(b, n, n, 0),
		xpra.last_text('éé', b, n), b OPERATOR(xpra.&&) substr(b, 3), xpra.label_name('c', n),
		xpra.string_value('c', m, m, ~m, n, b), xpra.string_value('c', m, 0, m, 0, b), xpra.namespace_uri('c', m, '')
	FROM generate_series(1, 200) i, decode(left(md5(i::text), i % 16 * 2), 'hex') b,
		unnest('{-2147483648,-1,0,1,3,64,2147483647}'::int[]) n,
		unnest('{-9223372036854775808,0,9223372036854775807}'::bigint[]) m) s
WHERE s::text <> '';

-- A collection that cannot be opened is still listed, and can be dropped.
DROP TABLE c._xpra_types;
SELECT name, types FROM xpra.dtds;
SELECT xpra.drop_dtd('c');
