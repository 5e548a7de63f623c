-- xpra.node_table
\pset format unaligned
\pset tuples_only on
\pset null NULL
SET client_min_messages = warning;
SELECT xpra.register_dtd('nt_dtd', '<!ELEMENT s (t*)> <!ELEMENT t (h, p*)> <!ELEMENT h (#PCDATA)>
	<!ATTLIST t n CDATA #IMPLIED> <!ELEMENT p (#PCDATA)> <!ATTLIST p k CDATA #IMPLIED>'),
	xpra.create_collection('nt_open');
SELECT count(xpra.load(c, name, document)) FROM unnest('{nt_dtd, nt_open}'::text[]) AS c, (VALUES
	('a', '<s><t n="t1"><h>H1</h><p k="1">u</p><p k="2">v</p></t><t n="t2"><h>H2</h></t></s>'),
	('b', '<s><t n="t3"><h>H3</h><p>w</p></t></s>')) AS d(name, document);

SELECT c, e.doc, t.* FROM unnest('{nt_dtd, nt_open}'::text[]) AS c, xpath_rel(c, '//t') AS e
	LEFT JOIN xpra.node_table(c, e.id, 'p', '{../@n, @k, ., ../p}') AS t(n text, k int, p xml, all_p text[]) ON true;

-- From every kind of node, it gives the rows that xpath_rel gives with a context.
CREATE VIEW nt_differences AS
SELECT count(*) AS cases, count(*) FILTER (WHERE
	ARRAY(SELECT (name, value) FROM xpath_rel(c, path, context => n.id)) <>
	ARRAY(SELECT (name, value) FROM xpra.node_table(c, n.id, path, '{name(), .}') AS t(name text, value text)))
FROM unnest('{nt_dtd, nt_open}'::text[]) AS c, xpath_rel(c, '/ | //node() | //@* | /s/namespace::*') AS n,
	unnest('{., .., .//p, @*, following::h, /s/t[1], ancestor::*[1]/*}'::text[]) AS path;
TABLE nt_differences;
SET xpra.enable_batches = off;
TABLE nt_differences;
RESET xpra.enable_batches;

SELECT id AS t1 FROM xpath_rel('nt_dtd', '//t[@n = "t1"]') \gset
SELECT * FROM xpra.node_table(namespaces => '{"x": "urn:x"}', vars => '{"k": 2}', columns => '{., count(x:y)}',
	rows => 'p[@k = $k]', node => :t1, collection => 'nt_dtd') AS t(p text, y int);
SELECT * FROM xpra.node_table('nt_dtd', :t1, 'p', '{@k, .}') AS t(k int, p text) WHERE k = 2;

-- Sequences, JSON and durations in its columns.
SELECT * FROM xpra.node_table('nt_dtd', :t1, '.', ARRAY['reverse(p) ! string()', 'map {"k": array {p/@k}}',
	'xs:dayTimeDuration("-PT90M")', 'h eq "H1"', 'p ! (@k = 2)'])
	AS t(p text[], k jsonb, d interval, equal int, second float8[]);

-- A null node gives no rows, wherever it comes from.
SELECT count(*) FROM xpra.node_table('nt_dtd', NULL, '//p', '{.}') AS t(p text);
SELECT count(*) FROM (VALUES (NULL), (:t1)) AS v(id), xpra.node_table('nt_dtd', id, '//p', '{.}') AS t(p text);
PREPARE from_node(bigint) AS SELECT count(*) FROM xpra.node_table('nt_dtd', $1, '//p', '{.}') AS t(p text);
EXECUTE from_node(NULL);
SET plan_cache_mode = force_generic_plan;
EXECUTE from_node(NULL);
EXECUTE from_node(:t1);
RESET plan_cache_mode;

-- As an ordinary function, beside FOR UPDATE.
CREATE TABLE nt_nodes AS SELECT id FROM xpath_rel('nt_dtd', '//t') UNION ALL SELECT NULL;
SELECT t.* FROM nt_nodes, xpra.node_table('nt_dtd', id, '//p', '{.}') AS t(p text) FOR UPDATE OF nt_nodes;

-- In a join it is a call scan, whose one statement is rewound for each node.
CREATE FUNCTION nt_statements(query text) RETURNS TABLE (statements int, loops int) LANGUAGE plpgsql AS $$
DECLARE
	plan jsonb;
BEGIN
	EXECUTE 'EXPLAIN (ANALYZE, FORMAT JSON) ' || query INTO plan;
	RETURN QUERY SELECT jsonb_array_length(s), (s #> '{0, Plan, Actual Loops}')::int
		FROM jsonb_path_query(plan, 'strict $.** ? (@.Function == "node_table").Statements') AS s;
END$$;
SELECT * FROM nt_statements($$SELECT t.* FROM nt_nodes, xpra.node_table('nt_dtd', id, 'p', '{.}') AS t(p text)$$);

SELECT xpra.to_sql('nt_dtd', 'p', context => :t1, columns => '{@k, ../h}') AS statement \gset
:statement;
SELECT xpra.to_sql('nt_dtd', 'for $p in p return $p', context => :t1, columns => '{@k}') AS statement \gset
:statement;
SELECT xpra.to_sql('nt_dtd', '(for $p in //p return string($p))') AS statement \gset
:statement;
SELECT count(*) > 0 FROM xpra.explain('nt_dtd', 'p', context => :t1, columns => '{@k}') AS line WHERE line ~ '@k';

SELECT * FROM xpra.node_table('nt_dtd', 1, 'p', '{.}') AS t(p text);
SELECT * FROM xpra.node_table('nt_dtd', :t1, '.', '{p}') AS t(p text);
SELECT * FROM xpra.node_table('nt_dtd', :t1, '.', '{p, h}') AS t(p text);
CREATE TABLE nt_row (id int PRIMARY KEY);
SELECT xpra.register_tables('nt_tables', '{nt_row}');
SELECT * FROM xpra.node_table('nt_tables', 1, '.', '{@id}') AS t(id int);

DROP VIEW nt_differences;
DROP FUNCTION nt_statements;
SELECT count(xpra.drop_collection(name)) FROM xpra.collections WHERE name LIKE 'nt\_%';
DROP TABLE nt_nodes, nt_row;
