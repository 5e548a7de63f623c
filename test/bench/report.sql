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
		('BaseX ÷ xpra on open collections, geometric mean', (SELECT exp(avg(ln(open_speedup))) FROM queries)),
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

SELECT section('Queries on open collections',
	'{Corpus, BaseX ÷ open:, With a DTD ÷ open:, Worst query against BaseX, Its BaseX ÷ open:}', ARRAY(
	SELECT cells(corpus, shown(exp(avg(ln(open_speedup)))), shown(exp(avg(ln(xpra / open)))),
		code((array_agg(item ORDER BY open_speedup))[1]), shown(min(open_speedup)))
	FROM queries WHERE open_speedup IS NOT NULL GROUP BY corpus ORDER BY min(line)));

SELECT section('Queries that xpra loses', '{Corpus, Query, xpra ms:, BaseX ms:}', ARRAY(
	SELECT cells(corpus, code(item), shown(xpra), shown(basex)) FROM queries WHERE speedup < 1 ORDER BY speedup));

SELECT section('Queries',
	'{Corpus, Query, Nodes:, xpra ms:, Open ms:, BaseX ms:, BaseX ÷ xpra:, `xpath()` ms:, xpra at default settings ms:}',
	ARRAY(
	SELECT cells(corpus, code(item), whole(nodes), shown(xpra), shown(open), shown(basex), shown(speedup),
		shown(builtin), shown(defaults))
	FROM queries ORDER BY line));

SELECT section('Strategies', '{Corpus, Query, `auto` ms:, `closure` ms:, `interval` ms:, `auto` ÷ best:}', ARRAY(
	SELECT cells(corpus, code(item), shown(xpra), shown(closure), shown(intervals), shown(against_forced))
	FROM queries WHERE against_forced IS NOT NULL ORDER BY line));

SELECT section('Load and size',
	'{Corpus, XML MB:, xpra s:, `CREATE DB` s:, `xmllint --valid` s:, Tables and indexes MB:, Size ÷ XML:, Peak memory MB:}',
	ARRAY(
	SELECT cells(corpus, shown(xml_bytes / 1e6), shown(xpra / 1e3), shown(basex / 1e3), shown(validating / 1e3),
		shown(bytes / 1e6), shown(bytes / xml_bytes), shown(memory / 1e6))
	FROM loads WHERE bytes IS NOT NULL ORDER BY line));

SELECT section('Load and size of open collections',
	'{Corpus, XML MB:, xpra s:, `xmllint` s:, xpra ÷ `xmllint`:, `CREATE DB` s:, Peak memory MB:,
	  Tables and indexes MB:, Size ÷ XML:, BaseX MB:}', ARRAY(
	SELECT cells(corpus, shown(xml_bytes / 1e6), shown(open / 1e3), shown(xmllint / 1e3),
		shown(open / nullif(xmllint, 0)), shown(basex / 1e3), shown(open_memory / 1e6),
		shown(open_bytes / 1e6), shown(open_bytes / xml_bytes), shown(basex_bytes / 1e6))
	FROM loads ORDER BY line));

SELECT section('An attached column', '{On orders, Plain table:, xpra:, Ratio:}', ARRAY(
	SELECT cells('Size, MB', shown(column_bytes / 1e6), shown(open_bytes / 1e6), shown(open_bytes / column_bytes))
	FROM loads WHERE column_bytes IS NOT NULL) || ARRAY(
	SELECT cells('`INSERT`, µs a row, with ' || way, whole(plain), whole(attached), shown(attached / nullif(plain, 0)))
	FROM inserts ORDER BY line));

SELECT section('Targets', '{Figure, Worst corpus, Measured:, At most:, Missed on}', ARRAY(
	SELECT cells(target, (array_agg(corpus ORDER BY figure / most DESC))[1],
		shown((array_agg(figure ORDER BY figure / most DESC))[1]), (array_agg(most ORDER BY figure / most DESC))[1]::text,
		string_agg(corpus, ', ' ORDER BY corpus) FILTER (WHERE round(figure, 2) > most))
	FROM targets GROUP BY number, target ORDER BY number, target));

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
