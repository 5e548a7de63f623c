-- The benchmark's tables, in Markdown.  A table whose part did not run is left out.
-- update-docs finds each table's place in the docs by its title.

CREATE FUNCTION cells(VARIADIC text[]) RETURNS text
RETURN '| ' || array_to_string($1, ' | ', '') || ' |';

CREATE FUNCTION code(text) RETURNS text
RETURN '`' || replace($1, '|', '\|') || '`';

-- A heading that ends in ":" is that of a column of numbers.
CREATE FUNCTION section(title text, headings text[], body text[]) RETURNS SETOF text
BEGIN ATOMIC
	SELECT format(E'## %s\n\n%s\n%s\n%s\n', title,
		cells(VARIADIC array_agg(rtrim(heading, ':'))),
		cells(VARIADIC array_agg(CASE WHEN heading LIKE '%:' THEN '--:' ELSE '---' END)),
		array_to_string(body, E'\n'))
	FROM unnest(headings) heading
	HAVING cardinality(body) > 0;
END;

SELECT section('Summary', '{Over all queries, Ratio:}', ARRAY(
	SELECT cells(what, shown(ratio))
	FROM (VALUES
		('BaseX ÷ xpra, geometric mean', (SELECT exp(avg(ln(speedup))) FROM queries)),
		('`xpath()` ÷ xpra, geometric mean', (SELECT exp(avg(ln(builtin / xpra))) FROM queries)),
		('xpra at default ÷ tuned settings, geometric mean', (SELECT exp(avg(ln(defaults / xpra))) FROM queries)),
		('xpra at default ÷ tuned settings, worst query', (SELECT max(defaults / xpra) FROM queries))
	) AS ratios (what, ratio)
	WHERE ratio IS NOT NULL));

SELECT section('Corpora',
	'{Corpus, BaseX ÷ xpra:, `xpath()` ÷ xpra:, Worst query against BaseX, Its BaseX ÷ xpra:}', ARRAY(
	SELECT cells(corpus, shown(exp(avg(ln(speedup)))), shown(exp(avg(ln(builtin / xpra)))),
		code((array_agg(item ORDER BY speedup))[1]), shown(min(speedup)))
	FROM queries WHERE speedup IS NOT NULL GROUP BY corpus ORDER BY min(line)));

SELECT section('Queries that xpra loses', '{Corpus, Query, xpra ms:, BaseX ms:}', ARRAY(
	SELECT cells(corpus, code(item), shown(xpra), shown(basex)) FROM queries WHERE speedup < 1 ORDER BY speedup));

SELECT section('Queries',
	'{Corpus, Query, Nodes:, xpra ms:, BaseX ms:, BaseX ÷ xpra:, `xpath()` ms:, xpra at default settings ms:}',
	ARRAY(
	SELECT cells(corpus, code(item), whole(nodes), shown(xpra), shown(basex), shown(speedup),
		shown(builtin), shown(defaults))
	FROM queries ORDER BY line));

SELECT section('Strategies', '{Corpus, Query, `auto` ms:, `closure` ms:, `interval` ms:, `auto` ÷ best:}', ARRAY(
	SELECT cells(corpus, code(item), shown(xpra), shown(closure), shown(intervals), shown(against_forced))
	FROM queries WHERE against_forced IS NOT NULL ORDER BY line));

SELECT section('Load and size',
	'{Corpus, XML MB:, xpra s:, `CREATE DB` s:, `xmllint` s:, Tables and indexes MB:, Size ÷ XML:}', ARRAY(
	SELECT cells(corpus, shown(xml_bytes / 1e6), shown(xpra / 1e3), shown(basex / 1e3), shown(xmllint / 1e3),
		shown(bytes / 1e6), shown(bytes / xml_bytes))
	FROM loads ORDER BY line));

SELECT section('Ten times the data', '{Query, Kind, Nodes:, Nodes at 10×:, ms:, ms at 10×:, Ratio:}', ARRAY(
	SELECT cells(code(item), CASE WHEN lookup THEN 'lookup' ELSE 'scan' END, whole(small_nodes),
		whole(large_nodes), shown(small), shown(large), shown(large / small))
	FROM growth ORDER BY line));

SELECT section('Correlated paths', '{On mame, Rows:, xpra ms:, `XMLTABLE` ms:, BaseX ms:}', ARRAY(
	SELECT cells(item, whole(nodes), shown(xpra), shown(builtin), shown(basex))
	FROM figures WHERE item NOT LIKE '/%' AND xpra IS NOT NULL ORDER BY line));

SELECT section('Closures beside SQLGen-R',
	'{Query, Document, SQLGen-R ms:, CST closure ms:, SQLGen-R ÷ CST:, `auto` ms:}', ARRAY(
	SELECT cells(code(item), corpus, shown(sqlgen), shown(cst), shown(sqlgen / cst), shown(auto))
	FROM figures WHERE sqlgen IS NOT NULL ORDER BY item, line));

SELECT section('Rows visited under `closure`', '{Corpus, Query, No summaries:, NodeInfo:, MergeNodeInfo:}', ARRAY(
	SELECT cells(corpus, code(item), whole(no_summaries),
		whole(node_info), whole(merge_node_info))
	FROM figures WHERE no_summaries IS NOT NULL ORDER BY line));
