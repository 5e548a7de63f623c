-- Documents and nodes come back as they were loaded.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on

SELECT xpra.register_dtd('c', $$
	<!ENTITY e "E&#38;#38;<b>!</b>">
	<!ELEMENT r (head?, (s | p)*)>
	<!ATTLIST r xmlns CDATA #IMPLIED xmlns:n CDATA #IMPLIED>
	<!ELEMENT head (title, flag?)> <!ATTLIST head x CDATA #IMPLIED y CDATA #IMPLIED>
	<!ELEMENT title (#PCDATA)> <!ELEMENT flag EMPTY>
	<!ELEMENT s (name, (s | p)*, end?)>
	<!ATTLIST s xmlns CDATA #IMPLIED xmlns:n CDATA #IMPLIED x CDATA #IMPLIED n:y CDATA #IMPLIED z CDATA #IMPLIED>
	<!ELEMENT name (#PCDATA)> <!ELEMENT end (#PCDATA)>
	<!ELEMENT p (#PCDATA | b | list | d)*> <!ATTLIST p x CDATA #IMPLIED z CDATA #IMPLIED>
	<!ELEMENT b (#PCDATA)> <!ELEMENT list (p*)> <!ELEMENT d EMPTY> <!ATTLIST d k CDATA "default">$$);

-- Entities, defaults and CDATA are resolved, and blanks go only where no text may stand.
SELECT count(xpra.load('c', 'plain', $$<?xml version="1.0"?>
<r> <p x="&#9;&#10;&#13; &lt;&quot;&amp;">&e; <![CDATA[<]]>]]&gt;&#13;<d/><list> <p> </p> </list></p> </r>$$));
SELECT xpra.document('c', 'plain');

-- Each id in the document, with its node.  The others are gaps.
CREATE FUNCTION pg_temp.nodes(document text) RETURNS TABLE (ord bigint, node text) LANGUAGE plpgsql AS $$
DECLARE
	d record;
BEGIN
	SELECT min(id) - 1 AS id, max(id) - min(id) + 1 AS extent INTO d FROM xpath_rel('c', '//node()', document => document);
	FOR i IN 0 .. d.extent + 2 LOOP
		BEGIN
			RETURN QUERY SELECT i::bigint, xpra.node_xml('c', d.id + i)::text;
		EXCEPTION WHEN undefined_object THEN
		END;
	END LOOP;
END $$;
SELECT count(xpra.load('c', 'kinds', '<?top?><r xmlns="u"><head y="1" x="&lt;"><title>a<!--c-->é<?t d?>z</title></head>'
	'<s xmlns="" xmlns:n="v" n:y="2"><name/><s><name>in</name></s><end>last</end></s><p>1<b>2</b>3</p></r><!--end-->'));
SELECT * FROM pg_temp.nodes('kinds') WHERE node NOT LIKE 'http:%';
SELECT xpra.node_xml('c', -1);
SELECT xpra.node_xml('c', 9223372036854775807);
SELECT xpra.document('c', 'none');

-- A binding ends with its element, also when the next sibling repeats or changes it.
SELECT count(xpra.load('c', 'scopes', '<r xmlns:n="a"><s xmlns:n="b"><name/></s><s xmlns:n="b"><name/></s>'
	'<s xmlns:n="c" xmlns="d"><name/></s><s xmlns:n="a"><name/></s></r>'));
SELECT xpra.document('c', 'scopes');
SELECT xpra.namespace_uri('c', id, 'n'), xpra.namespace_uri('c', id, ''), xpra.namespace_uri('c', id, 'other')
FROM c.s WHERE id > xpra.document_id('c', 'scopes') ORDER BY id;

-- Seeded random documents, spelt as xpra spells them, with libxml2's string-values as the oracle.
CREATE FUNCTION pg_temp.maybe(chance float8, markup text) RETURNS text LANGUAGE sql AS
	$$SELECT CASE WHEN random() < chance THEN markup ELSE '' END$$;
CREATE FUNCTION pg_temp.words() RETURNS text LANGUAGE sql AS $$
	SELECT pg_temp.maybe(0.6, repeat('é' || (random() * 99)::int, (random() ^ 3 * 30)::int))
		|| pg_temp.maybe(0.15, '<!--c-->') || pg_temp.maybe(0.3, ' ') || pg_temp.maybe(0.1, '<?t d?>')
		|| pg_temp.maybe(0.2, '&amp;')$$;
CREATE FUNCTION pg_temp.element(name text, depth int) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	content text = '';
	attributes text = '';
	children text[] = CASE name WHEN 'p' THEN '{b,list}' WHEN 'list' THEN '{p,p}' ELSE '{s,p}' END;
BEGIN
	IF name IN ('name', 'end', 'b') THEN
		content = pg_temp.words();
	ELSE
		WHILE depth > 0 AND random() < 0.65 LOOP
			content = content || CASE name WHEN 'p' THEN pg_temp.words() ELSE pg_temp.maybe(0.1, '<!--c-->') END
				|| pg_temp.element(children[1 + (random() < 0.5)::int], depth - 1);
		END LOOP;
	END IF;
	IF name = 's' THEN
		content = pg_temp.element('name', 0) || content || pg_temp.maybe(0.5, pg_temp.element('end', 0));
	ELSIF name = 'p' THEN
		content = content || pg_temp.words();
	END IF;
	IF name IN ('s', 'p') THEN
		attributes = (ARRAY['', ' x=""', ' z="1"', ' x="1" z="2"', ' z="2" x="1"'])[1 + floor(random() * 5)];
	END IF;
	RETURN '<' || name || attributes || CASE content WHEN '' THEN '/>' ELSE format('>%s</%s>', content, name) END;
END $$;
SELECT xpra.unload('c', 'plain'), xpra.unload('c', 'kinds'), xpra.unload('c', 'scopes'), setseed(0.25);
CREATE TEMP TABLE originals AS SELECT i::text AS name, pg_temp.element('r', 5) AS document FROM generate_series(1, 150) i;
SELECT count(xpra.load('c', name, document)), sum(length(document)) > 50000
FROM originals WHERE set_config('xpra.window_nodes', (2 + name::int % 5 * 4)::text, true) <> '';
SELECT name FROM originals WHERE xpra.document('c', name)::text <> document;

CREATE TEMP VIEW elements AS
SELECT id, xpra.last_id('c', id) AS last, xpra.node_label('c', id) AS label, NULL::bytea AS _summary, value
FROM xpath_rel('c', '//p | //p//*')
UNION ALL
SELECT id, id + _extent, (SELECT code FROM c._xpra_types WHERE name = 's'), _summary, NULL FROM c.s;
CREATE TEMP TABLE checked AS
SELECT e.*, whole FROM elements e,
	xmltable('/*' PASSING xpra.node_xml('c', id) COLUMNS whole text PATH 'string(.)');
SELECT count(*) > 1000, count(*) FILTER (WHERE value <> whole) FROM checked;

-- Forwards, backwards and at random, with the summary and without.
SELECT direction, count(*) FILTER (WHERE xpra.string_value('c', id, id, last, label, _summary) <> whole
	OR xpra.string_value('c', id, id, last, label, NULL) <> whole)
FROM (SELECT * FROM checked, generate_series(-1, 1) direction ORDER BY direction, id * direction, random() OFFSET 0) s
GROUP BY 1 ORDER BY 1;

-- In parallel workers, and from a cursor that outlives a savepoint and its transaction.
BEGIN;
SELECT name AS force_parallel FROM pg_settings WHERE name IN ('debug_parallel_query', 'force_parallel_mode') \gset
SET LOCAL :force_parallel = on;
SELECT sum(length(value)) AS total FROM c.p \gset
SET LOCAL :force_parallel = off;
SELECT sum(length(whole)) = :total FROM checked JOIN c.p USING (id);
DECLARE held CURSOR WITH HOLD FOR SELECT p.value = whole FROM c.p JOIN checked USING (id);
FETCH held;
SAVEPOINT s;
FETCH held;
ROLLBACK TO s;
FETCH held;
COMMIT;
FETCH held;
CLOSE held;

-- As deep as a document may be.
SELECT count(xpra.load('c', 'deep', '<r>' || repeat('<p>a<list>', 4999) || repeat('</list>b</p>', 4999) || '</r>'));
SELECT xpra.document('c', name)::text = replace('<r>' || repeat('<p>a<list>', 4999) || repeat('</list>b</p>', 4999) || '</r>',
		'<list></list>', '<list/>'),
	xpra.string_value('c', id, id, id + _extent, 0, _summary) = repeat('a', 4999) || repeat('b', 4999)
FROM c._xpra_documents WHERE name = 'deep';

-- A function's open scans end with its transaction, or with a failed part of it.
DO $$
DECLARE
	d record;
	size int;
BEGIN
	SELECT * INTO d FROM c._xpra_documents WHERE name = 'deep';
	FOR i IN 1 .. 3 LOOP
		BEGIN
			size = length(xpra.string_value('c', d.id, d.id, d.id + d._extent, 0, NULL));
			size = size / (i % 2);
		EXCEPTION WHEN division_by_zero THEN
			size = 0;
		END;
		RAISE NOTICE '%', size;
		IF i = 1 THEN
			COMMIT;
		END IF;
	END LOOP;
	DROP VIEW elements;
	PERFORM xpra.drop_dtd('c');
END $$;
