-- Names that SQL cannot take as they are, and types wider than a table.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on

\set long aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaééééééééé
\set c 'Odd "name''; --'
CREATE TEMP TABLE names AS SELECT unnest(ARRAY[:'long' || '1', :'long' || '2', 'Name', 'name', 'a:x', 'b:x',
	'select', 'user', 'id', 'parent', 'value', 'ctid', 'xmin', '_extent', '_xpra_runs', 'r_pkey', '_r', 'id_attribute']) AS name;

-- Each name as a table, an inlined element, a view and an attribute.
CREATE FUNCTION pg_temp.try(c text, model text, separator text, suffix text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	document text;
	relation text;
BEGIN
	PERFORM xpra.register_dtd(c, format('<!ELEMENT r ' || model || '><!ATTLIST r xmlns:a CDATA #IMPLIED xmlns:b CDATA #IMPLIED %s>%s',
		string_agg(name || suffix, separator), string_agg(name || ' CDATA #IMPLIED', ' '),
		string_agg(format('<!ELEMENT %s (#PCDATA)>', name), ''))) FROM names;
	SELECT format('<r xmlns:a="a" xmlns:b="b" %s>%s</r>', string_agg(format('%s="@%1$s"', name), ' '),
		string_agg(format('<%s>%1$s</%1$s>', name), '')) INTO document FROM names;
	PERFORM xpra.load(c, '''; --', document);
	RETURN xpra.document(c, '''; --')::text = document;
END $$;

-- Reads each value from where xpra.mapping says it is.  A packed node has no column, but a view.
CREATE FUNCTION pg_temp.misplaced(c text) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
	m record;
	hits int;
BEGIN
	FOR m IN SELECT * FROM xpra.mapping WHERE dtd = c AND (element <> 'r' OR attribute IS NOT NULL) LOOP
		EXECUTE format('SELECT count(*) FROM %I.%I t, jsonb_each_text(to_jsonb(t)) AS j(k, v) WHERE k = coalesce(%L, k) AND v = %L',
			c, coalesce(m.view_name, m.table_name), m.column_name,
			coalesce('@' || m.attribute, m.element)) INTO hits;
		IF hits <> 1 THEN
			RETURN NEXT m::text;
		END IF;
	END LOOP;
END $$;

SELECT pg_temp.try(:'c', '(%s)', ',', '*'), pg_temp.try('inlined', '(%s)', ',', '?'),
	pg_temp.try('viewed', '(#PCDATA|%s)*', '|', '');
SELECT pg_temp.misplaced(name) FROM xpra.dtds;
SELECT element, table_name FROM xpra.mapping WHERE dtd = :'c' AND attribute IS NULL AND element <> table_name ORDER BY 1;
SELECT element, view_name FROM xpra.mapping WHERE dtd = 'viewed' AND attribute IS NULL AND element <> view_name ORDER BY 1;
SELECT coalesce('@' || attribute, element), column_name FROM xpra.mapping WHERE dtd = 'inlined' ORDER BY 1;
SELECT "select", "a:x", id_attribute, value_attribute, left(value, 3) FROM viewed.r;
SELECT n.value, m.value FROM viewed."Name" n, viewed.name m;
SELECT count(xpra.drop_dtd(name)) FROM (SELECT name FROM xpra.dtds OFFSET 0) d;

-- 2,000 optional children and 2,000 attributes, all filled, with values too long to stay in the row.
SELECT xpra.register_dtd('wide', format('<!ELEMENT r (%s, m)><!ELEMENT m (#PCDATA|m)*><!ATTLIST r %s><!ATTLIST m %2$s>%s',
	string_agg(format('%s%s?', :'long', i), ','), string_agg(format('a%s CDATA #IMPLIED', i), ' '),
	string_agg(format('<!ELEMENT %s%s (#PCDATA)>', :'long', i), ''))) FROM generate_series(1, 2000) i;
CREATE TEMP TABLE full_rows AS
SELECT size::text AS name, format('<r %s>%s<m %1$s/></r>',
	string_agg(format('a%s="%s"', 2001 - i, left(md5(i::text) || md5(i || 'x'), size)), ' '),
	string_agg(format('<%s%s>%s</%1$s%2$s>', :'long', i, left(md5(i::text) || md5(i || 'x'), size)), '')) AS document
FROM unnest('{20,23,64}'::int[]) size, generate_series(1, 2000) i GROUP BY size;
SELECT count(xpra.load('wide', name, document)) FROM full_rows;
SELECT name, xpra.document('wide', name)::text = document FROM full_rows ORDER BY 1;
SELECT storage, count(*) FROM xpra.mapping WHERE dtd = 'wide' GROUP BY 1 ORDER BY 1;
SELECT xpra.create_view('wide', 'm');
SELECT a1 = left(md5('2000'), 20), a900 = left(md5('1101'), 20) FROM wide.m WHERE length(a1) = 20;
SELECT xpra.drop_dtd('wide');

-- As many inlined elements and attributes as one row may have.
SELECT xpra.register_dtd('wide', format('<!ELEMENT r (%s)>%s', string_agg(format('e%s?', i), ','),
	string_agg(format('<!ELEMENT e%s (#PCDATA)><!ATTLIST e%1$s a CDATA "" b CDATA "" c CDATA "" d CDATA "">', i), '')))
FROM generate_series(1, 50) i;
SELECT '<r>' || string_agg(format('<e%s d="%s" c="%2$s" b="%2$s" a="%2$s">%2$s</e%1$s>', i, md5(i::text) || md5(i || 'x')), '')
	|| '</r>' AS document FROM generate_series(1, 50) i \gset
SELECT count(xpra.load('wide', 'd', :'document'));
SELECT xpra.document('wide', 'd')::text = :'document';
SELECT xpra.drop_dtd('wide');
