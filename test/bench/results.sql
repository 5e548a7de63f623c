-- The benchmark's figures, from standard input, and the ratios that its report and chart show.

CREATE TABLE results (
	line serial,
	side text,
	corpus text,
	item text,
	figure numeric,
	nodes bigint,
	length bigint
);
\copy results (side, corpus, item, figure, nodes, length) FROM pstdin WITH (NULL '')

-- A row for each thing measured, a column for each side.
CREATE VIEW figures AS
SELECT min(line) AS line, corpus, item, max(nodes) AS nodes,
	max(figure) FILTER (WHERE side = 'xpra') AS xpra,
	max(figure) FILTER (WHERE side = 'open') AS open,
	max(figure) FILTER (WHERE side = 'basex') AS basex,
	max(figure) FILTER (WHERE side = 'builtin') AS builtin,
	max(figure) FILTER (WHERE side = 'defaults') AS defaults,
	max(figure) FILTER (WHERE side = 'closure') AS closure,
	max(figure) FILTER (WHERE side = 'interval') AS intervals,
	max(figure) FILTER (WHERE side = 'off') AS no_summaries,
	max(figure) FILTER (WHERE side = 'children') AS node_info,
	max(figure) FILTER (WHERE side = 'all') AS merge_node_info,
	max(figure) FILTER (WHERE side = 'sqlgen') AS sqlgen,
	max(figure) FILTER (WHERE side = 'cst') AS cst,
	max(figure) FILTER (WHERE side = 'auto') AS auto
FROM results
WHERE side NOT IN ('load', 'size', 'memory', 'plain', 'attached')
GROUP BY corpus, item;

CREATE VIEW queries AS
SELECT *, basex / xpra AS speedup, basex / open AS open_speedup,
	xpra / least(closure, intervals) AS against_forced
FROM figures
WHERE item LIKE '/%' AND corpus <> 'dept10' AND coalesce(xpra, open) IS NOT NULL;

CREATE VIEW loads AS
SELECT min(line) AS line, corpus,
	max(figure) FILTER (WHERE (side, item) = ('load', 'xpra')) AS xpra,
	max(figure) FILTER (WHERE (side, item) = ('load', 'open')) AS open,
	max(figure) FILTER (WHERE (side, item) = ('load', 'basex')) AS basex,
	max(figure) FILTER (WHERE (side, item) = ('load', 'xmllint')) AS xmllint,
	max(figure) FILTER (WHERE (side, item) = ('load', 'validating')) AS validating,
	max(figure) FILTER (WHERE (side, item) = ('memory', 'xpra')) AS memory,
	max(figure) FILTER (WHERE (side, item) = ('memory', 'open')) AS open_memory,
	max(figure) FILTER (WHERE (side, item) = ('size', 'xml')) AS xml_bytes,
	max(figure) FILTER (WHERE (side, item) = ('size', 'xpra')) AS bytes,
	max(figure) FILTER (WHERE (side, item) = ('size', 'open')) AS open_bytes,
	max(figure) FILTER (WHERE (side, item) = ('size', 'basex')) AS basex_bytes,
	max(figure) FILTER (WHERE (side, item) = ('size', 'column')) AS column_bytes
FROM results
WHERE side IN ('load', 'size', 'memory')
GROUP BY corpus;

CREATE VIEW inserts AS
SELECT min(line) AS line,
	CASE item WHEN 'single' THEN 'a transaction for each row' ELSE 'one statement for all rows' END AS way,
	max(figure) FILTER (WHERE side = 'plain') AS plain,
	max(figure) FILTER (WHERE side = 'attached') AS attached
FROM results
WHERE side IN ('plain', 'attached')
GROUP BY item;

-- With a DTD, records may take as much space as in version 1.0, and the other corpora less.
CREATE VIEW targets (number, target, corpus, figure, most) AS
SELECT * FROM (
	SELECT 1, 'Open collection ÷ XML', corpus, open_bytes / xml_bytes, 1.1 FROM loads WHERE corpus <> 'orders'
	UNION ALL
	SELECT 2, 'Open collection ÷ BaseX''s database', corpus, open_bytes / basex_bytes, 1 FROM loads WHERE corpus <> 'orders'
	UNION ALL
	SELECT 3, 'Collection with a DTD ÷ XML', corpus, bytes / xml_bytes, most
	FROM loads JOIN (VALUES ('mame', 1.68), ('kanjidic', 2.93), ('cldr', 1.5), ('xhtml', 1.5), ('dept', 1.31))
		AS limits (corpus, most) USING (corpus)
	UNION ALL
	SELECT 4, 'Open collection ÷ `xml` column', corpus, open_bytes / column_bytes, 2 FROM loads
	UNION ALL
	SELECT 5, 'Attached ÷ plain `INSERT`, ' || way, 'orders', attached / nullif(plain, 0), 2 FROM inserts
	UNION ALL
	SELECT 6, 'Open load ÷ `xmllint --stream`', corpus, open / nullif(xmllint, 0), 3 FROM loads
	UNION ALL
	SELECT 7, 'Peak memory of an open load, MB', corpus, open_memory / 1e6, 100 FROM loads
) AS measured (number, target, corpus, figure, most)
WHERE figure IS NOT NULL;

CREATE VIEW growth AS
SELECT large.line, item, item ~ $$\[(title|pno|sname)='\w+'\]$$ AS lookup,
	small.nodes AS small_nodes, large.nodes AS large_nodes, small.xpra AS small, large.xpra AS large
FROM figures small JOIN figures large USING (item)
WHERE small.corpus = 'dept' AND large.corpus = 'dept10' AND small.xpra IS NOT NULL;

-- A DTD fills in attributes, so on one query the sides that have it are compared only with each other.
CREATE VIEW disagreements AS
SELECT corpus, item, string_agg(side || ' ' || nodes, ', ' ORDER BY line)
FROM results
GROUP BY corpus, item, item LIKE '%not(@*)%' AND side IN ('open', 'basex', 'builtin')
HAVING count(DISTINCT nodes) > 1;

CREATE FUNCTION whole(numeric) RETURNS text
RETURN to_char($1, 'FM999,999,999,990');

-- Three significant digits, or a whole number.
CREATE FUNCTION shown(numeric) RETURNS text
RETURN CASE
	WHEN $1 = 0 OR $1 >= 100 THEN whole($1)
	ELSE round($1, 2 - floor(log($1))::int)::text
END;
