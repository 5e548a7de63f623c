-- The benchmark's tables, in Markdown.  A table whose part did not run is left out.
-- update-docs finds a table's place in the docs by its title, and a row's by the cells before the first
-- column of numbers.

CREATE FUNCTION cells(VARIADIC text[]) RETURNS text
RETURN '| ' || array_to_string($1, ' | ', '') || ' |';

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

CREATE FUNCTION mean_of(part text, kind text, corpus text) RETURNS text
RETURN (SELECT shown(median(mean)) FROM means m WHERE (m.part, m.kind, m.corpus) = ($1, $2, $3));

CREATE FUNCTION ratio_of(part text, kind text, corpus text, item text) RETURNS text
RETURN (SELECT shown(ratio) FROM query_ratios r WHERE (r.part, r.kind, r.corpus, r.item) = ($1, $2, $3, $4));

CREATE FUNCTION figure_of(part text, side text, corpus text, item text) RETURNS numeric
RETURN (SELECT figure FROM medians m WHERE (m.part, m.side, m.corpus, m.item) = ($1, $2, $3, $4));

CREATE VIEW kinds (kind, label) AS VALUES ('open', 'open'), ('dtd', 'DTD');

SELECT '> ' || text || E'\n' FROM caveat;

SELECT section('Summary', '{Over all queries, Geometric mean:, Range:, Median:, Range:}', ARRAY(
	SELECT cells(format(title, label), shown(median(mean)), spread(mean), shown(median(median)), spread(median))
	FROM (VALUES (1, 'basex', 'BaseX ÷ %s'), (2, 'pugixml', 'pugixml ÷ %s'), (3, 'builtin', '`xpath()` ÷ %s'),
			(4, 'previous', 'Version 1.0 ÷ %s'), (5, 'defaults', 'Default ÷ tuned settings, %s'))
			AS parts (number, part, title)
		JOIN means USING (part) JOIN kinds USING (kind)
	WHERE corpus IS NULL GROUP BY kind, label, number, title ORDER BY kind DESC, number));

SELECT section('Targets', '{Figure, Target, Measured:, Range:, Met, Worst case}', ARRAY(
	SELECT cells(title, coalesce('≥ ' || at_least, '≤ ' || at_most), shown(figure), spread,
		CASE WHEN missed = 0 THEN 'yes' WHEN subjects = 1 THEN 'no'
			WHEN missed > 0 THEN format('no: %s of %s miss', missed, subjects) END,
		subject)
	FROM targets LEFT JOIN (
		SELECT DISTINCT ON (name) name, subject, figure, spread, count(*) OVER target AS subjects,
			count(*) FILTER (WHERE margin < 0) OVER target AS missed
		FROM verdicts WINDOW target AS (PARTITION BY name) ORDER BY name, margin, subject) AS worst USING (name)
	ORDER BY number));

SELECT section(title,
	'{Corpus, BaseX ÷ xpra:, Range:, pugixml ÷ xpra:, `xpath()` ÷ xpra:, Queries lost to BaseX:,
	  Worst query against BaseX, Its BaseX ÷ xpra:}', ARRAY(
	SELECT cells(corpus, mean_of('basex', t.kind, corpus),
		(SELECT spread(mean) FROM means m WHERE (m.part, m.kind, m.corpus) = ('basex', t.kind, c.corpus)),
		mean_of('pugixml', t.kind, corpus), mean_of('builtin', t.kind, corpus), lost, code(worst), shown(least))
	FROM (SELECT corpus, min(line) AS line FROM means m
			WHERE m.kind = t.kind AND part IN ('basex', 'pugixml', 'builtin') AND corpus IS NOT NULL GROUP BY corpus) AS c
		LEFT JOIN (SELECT corpus, count(*) FILTER (WHERE ratio < 1) || ' of ' || count(*) AS lost,
				(array_agg(item ORDER BY ratio))[1] AS worst, min(ratio) AS least
			FROM query_ratios r WHERE (part, r.kind) = ('basex', t.kind) GROUP BY corpus) AS q USING (corpus)
	ORDER BY line))
FROM (VALUES ('open', 'Open collections'), ('dtd', 'Collections with a DTD')) AS t (kind, title);

SELECT section('Queries on open collections',
	'{Corpus, Query, Nodes:, xpra ms:, BaseX ms:, BaseX ÷ xpra:, Range:, pugixml ms:, `xpath()` ms:, Default ÷ tuned:}',
	ARRAY(
	SELECT cells(corpus, code(item), whole(nodes), time_of('queries', 'open', corpus, item),
		time_of('basex', 'basex', corpus, item), shown(ratio), spread, time_of('pugixml', 'pugixml', corpus, item),
		time_of('builtin', 'builtin', corpus, item), ratio_of('defaults', 'open', corpus, item))
	FROM medians m LEFT JOIN (SELECT * FROM query_ratios WHERE (part, kind) = ('basex', 'open')) r USING (corpus, item)
	WHERE (m.part, side) = ('queries', 'open') ORDER BY m.line));

SELECT section('Queries with a DTD',
	'{Corpus, Query, Nodes:, xpra ms:, BaseX ÷ xpra:, Range:, 1.0 ms:, 1.0 ÷ xpra:, Default ÷ tuned:}', ARRAY(
	SELECT cells(corpus, code(item), whole(nodes), time_of('queries', 'dtd', corpus, item), shown(ratio), spread,
		time_of('previous', 'previous', corpus, item), ratio_of('previous', 'dtd', corpus, item),
		ratio_of('defaults', 'dtd', corpus, item))
	FROM medians m LEFT JOIN (SELECT * FROM query_ratios WHERE (part, kind) = ('basex', 'dtd')) r USING (corpus, item)
	WHERE (m.part, side) = ('queries', 'dtd') ORDER BY m.line));

SELECT section('Ten times the data',
	'{Collection, Query, Kind, Nodes at 10×:, ms:, ms at 10×:, Ratio:, Range:, Memory MB:, Memory at 10× MB:}', ARRAY(
	SELECT cells(label, code(item), CASE WHEN lookup THEN 'lookup' ELSE 'scan' END, whole(nodes),
		time_of(part, kind, corpus, item), time_of(part, side, corpus, item), shown(ratio), spread,
		shown(figure_of('memory', kind, corpus, item) / 1e6), shown(figure_of('memory', side, corpus, item) / 1e6))
	FROM query_ratios JOIN medians USING (line, part, corpus, item) JOIN kinds USING (kind)
	WHERE part = 'scale' AND side = kind || ' large' ORDER BY kind DESC, line));

SELECT section('Strategies', '{Corpus, Query, `auto` ms:, `closure` ms:, `interval` ms:, `auto` ÷ best:}', ARRAY(
	SELECT cells(corpus, code(item), time_of(part, side, corpus, item), time_of(part, 'closure', corpus, item),
		time_of(part, 'interval', corpus, item),
		shown(figure / least(figure_of(part, 'closure', corpus, item), figure_of(part, 'interval', corpus, item))))
	FROM medians WHERE (part, side) = ('strategies', 'auto') ORDER BY line));

SELECT section('Load and size',
	'{Corpus, XML MB:, xpra s:, `CREATE DB` s:, `xmllint --valid` s:, Tables and indexes MB:, Size ÷ XML:, Peak memory MB:}',
	ARRAY(
	SELECT cells(corpus, shown(xml_bytes / 1e6), shown(dtd / 1e3), shown(basex / 1e3), shown(validating / 1e3),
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

SELECT section('Correlated paths', '{On mame, Rows:, xpra ms:, `XMLTABLE` ms:, BaseX ms:}', ARRAY(
	SELECT cells(item, whole(nodes), time_of(part, side, corpus, item), time_of(part, 'builtin', corpus, item),
		time_of(part, 'basex', corpus, item))
	FROM medians WHERE (part, side) = ('correlated', 'dtd') ORDER BY line));

SELECT section('XPath 3.1',
	'{Corpus, Query, Items:, xpra ms:, BaseX ms:, BaseX ÷ xpra:, Range:, Growth at 10×:}', ARRAY(
	SELECT cells(corpus, code(item), whole(nodes), time_of(part, side, corpus, item), time_of(part, 'basex', corpus, item),
		shown(median(ratio)), spread(ratio), shown(median(growth)))
	FROM language_ratios JOIN medians USING (line, part, corpus, item)
	WHERE (part, side) = ('language', 'xpra') GROUP BY line, part, side, corpus, item, nodes ORDER BY line));

SELECT section('A table with a nested array',
	'{Corpus, Rows:, xpra ms:, `XMLTABLE` ms:, `XMLTABLE` ÷ xpra:, Range:}', ARRAY(
	SELECT cells(corpus, whole(nodes), time_of(part, side, corpus, item), time_of(part, 'nested', corpus, item),
		shown(median(ratio)), spread(ratio))
	FROM language_ratios JOIN medians USING (line, part, corpus, item)
	WHERE (part, side) = ('nested', 'xpra') GROUP BY part, side, corpus, item, nodes));

SELECT section('Beside hand-written SQL',
	'{Query, Rows:, xpra ms:, By hand ms:, xpra ÷ by hand:, Range:, SQLGen-R ms:, SQLGen-R ÷ xpra:}', ARRAY(
	SELECT cells(code(item), (SELECT whole(max(nodes)) FROM medians m WHERE (m.part, m.item) = ('tables', r.item)),
		time_of('tables', 'xpra', corpus, item), time_of('tables', 'hand', corpus, item),
		shown(median(own / other) FILTER (WHERE side = 'hand')), spread(own / other) FILTER (WHERE side = 'hand'),
		time_of('tables', 'flat', corpus, item), shown(median(other / own) FILTER (WHERE side = 'flat')))
	FROM table_ratios r WHERE side <> 'xpra large' GROUP BY line, corpus, item ORDER BY line) || ARRAY(
	SELECT cells('Geometric mean', '', '', '', shown(exp(avg(ln(own / other)) FILTER (WHERE side = 'hand'))), '', '',
		shown(exp(avg(ln(other / own)) FILTER (WHERE side = 'flat'))))
	FROM table_ratios WHERE side <> 'xpra large' HAVING count(*) > 0));

SELECT section('Lookups in larger tables', '{Query, Rows:, ms:, Rows at 10×:, ms at 10×:, Ratio:, Range:}', ARRAY(
	SELECT cells(code(item), whole(small.nodes), shown(small.figure), whole(large.nodes), shown(large.figure), ratio, spread)
	FROM (SELECT item, shown(median(other / own)) AS ratio, spread(other / own)
			FROM table_ratios WHERE side = 'xpra large' GROUP BY item) AS r
		JOIN (SELECT * FROM medians WHERE (part, side) = ('lookups', 'xpra')) AS small USING (item)
		JOIN (SELECT * FROM medians WHERE (part, side) = ('lookups', 'xpra large')) AS large USING (item)
	ORDER BY small.line));

SELECT section('Closures beside SQLGen-R',
	'{Query, Document, SQLGen-R ms:, CST closure ms:, SQLGen-R ÷ CST:, `auto` ms:}', ARRAY(
	SELECT cells(code(item), corpus, shown(figure), time_of(part, 'cst', corpus, item),
		shown(figure / figure_of(part, 'cst', corpus, item)), time_of(part, 'auto', corpus, item))
	FROM medians WHERE side = 'sqlgen' ORDER BY item, line));

SELECT section('Rows visited under `closure`', '{Corpus, Query, No summaries:, NodeInfo:, MergeNodeInfo:}', ARRAY(
	SELECT cells(corpus, code(item), whole(figure), whole(figure_of(part, 'children', corpus, item)),
		whole(figure_of(part, 'all', corpus, item)))
	FROM medians WHERE (part, side) = ('summaries', 'off') ORDER BY line));
