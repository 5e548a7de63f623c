-- The benchmark's figures, from standard input, and the ratios that its report and chart show.
--
-- The variable "trial" says why the figures are not fit to publish, if they are not.  In a quick run,
-- "quick" is its invocation.

CREATE TABLE history (
	line serial,
	invocation bigint,
	part text,
	run integer,
	side text,
	corpus text,
	item text,
	figure numeric,
	nodes bigint,
	length bigint
);
\copy history (invocation, part, run, side, corpus, item, figure, nodes, length) FROM pstdin WITH (FORMAT csv, DELIMITER E'\t', QUOTE E'\b')

-- The newest figures of each part.  A thing's line is where it first appeared.
CREATE TABLE results AS
SELECT first_line AS line, invocation, part, run, side, corpus, item, figure, nodes, length
FROM (SELECT *, max(invocation) OVER (PARTITION BY part, corpus, item) AS newest,
		min(line) OVER (PARTITION BY corpus, item) AS first_line
	FROM history) AS numbered
WHERE invocation = newest;

-- The part "language" alone loads too few corpora for the tables of loads.
DELETE FROM results
WHERE part = 'loads' AND (SELECT bool_and(part IN ('language', 'nested')) FROM results WHERE part <> 'loads');

-- A quick run's times take the place of xpra's beside each peer.
CREATE TABLE quick AS SELECT * FROM results WHERE invocation = nullif(:'quick', '')::bigint AND part = 'queries';
DELETE FROM results
WHERE :'quick' <> '' AND (side IN ('open', 'dtd') OR part NOT IN ('basex', 'pugixml', 'previous', 'builtin')
	OR (corpus, item) NOT IN (SELECT corpus, item FROM quick));
INSERT INTO results
SELECT line, invocation, peer, run, side, corpus, item, figure, nodes, length
FROM quick, unnest('{queries, basex, pugixml, previous, builtin}'::text[]) AS peer
WHERE peer <> 'previous' OR side = 'dtd';

-- update-docs reads the first word.
CREATE VIEW caveat (text) AS
SELECT 'Trial: ' || :'trial' WHERE :'trial' <> ''
UNION ALL
SELECT 'Partial: the summary, the targets and the chart do not cover every corpus.'
WHERE EXISTS (
	SELECT FROM results
	WHERE part IN ('loads', 'queries', 'basex', 'pugixml', 'previous', 'builtin', 'defaults') AND corpus <> 'dept10'
	GROUP BY part
	HAVING count(DISTINCT corpus) < CASE part WHEN 'previous' THEN 5 ELSE 7 END);

CREATE FUNCTION middle(numeric[]) RETURNS numeric
RETURN (SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY x) FROM unnest($1) x);
CREATE AGGREGATE median(numeric) (sfunc = array_append, stype = numeric[], finalfunc = middle);

CREATE FUNCTION whole(numeric) RETURNS text
RETURN to_char($1, 'FM999,999,999,990');

-- Three significant digits, or a whole number.
CREATE FUNCTION shown(numeric) RETURNS text
RETURN CASE
	WHEN $1 = 0 OR $1 >= 99.95 THEN whole($1)
	ELSE round($1, 2 - floor(log($1))::int)::text
END;

CREATE FUNCTION extremes(numeric[]) RETURNS text
RETURN (SELECT CASE WHEN count(*) > 1 THEN shown(min(x)) || '–' || shown(max(x)) ELSE 'once' END FROM unnest($1) x);
CREATE AGGREGATE spread(numeric) (sfunc = array_append, stype = numeric[], finalfunc = extremes);

CREATE FUNCTION code(text) RETURNS text
RETURN '`' || replace($1, '|', '\|') || '`';

-- Each side's median over the runs.
CREATE TABLE medians AS
SELECT line, part, side, corpus, item, median(figure) AS figure, max(nodes) AS nodes
FROM results
GROUP BY line, part, side, corpus, item;

-- A time without a count of nodes is that at which the query was stopped.
CREATE FUNCTION time_of(part text, side text, corpus text, item text) RETURNS text
RETURN (SELECT CASE WHEN nodes IS NULL THEN '> ' ELSE '' END || shown(figure) FROM medians m
	WHERE (m.part, m.side, m.corpus, m.item) = ($1, $2, $3, $4));

-- In each run, the other side's figure over that of xpra's collection of the same kind.
CREATE TABLE ratios AS
SELECT own.line, part, own.side AS kind, run, corpus, item, own.figure AS own, other.figure AS other,
	other.figure / own.figure AS ratio, item ~ $$\[(title|pno|sname)='\w+'\]$$ AS lookup
FROM results own JOIN results other USING (part, run, corpus, item)
WHERE own.side IN ('open', 'dtd') AND part <> 'correlated'
	AND (other.side = part OR other.side LIKE own.side || ' %');

CREATE TABLE query_ratios AS
SELECT line, part, kind, corpus, item, lookup, median(ratio) AS ratio, spread(ratio)
FROM ratios
GROUP BY line, part, kind, corpus, item, lookup;

-- In each run, over each corpus and, where that is null, over all.  In a kept directory some corpora may
-- have had more runs than others, and a run that lacks any query is left out.
CREATE TABLE means AS
SELECT * FROM (
	SELECT min(line) AS line, part, kind, run, corpus, exp(avg(ln(ratio))) AS mean, median(ratio),
		count(*) = max(count(*)) OVER (PARTITION BY part, kind, corpus) AS complete
	FROM ratios
	GROUP BY part, kind, run, ROLLUP (corpus)) AS runs
WHERE complete;

-- On users' tables, in each run: one side's time over another's.
CREATE VIEW table_ratios AS
SELECT own.line, own.run, own.corpus, own.item, other.side, own.figure AS own, other.figure AS other
FROM results own JOIN results other USING (part, run, corpus, item)
WHERE part IN ('tables', 'lookups') AND own.side = 'xpra' AND other.side IN ('hand', 'flat', 'xpra large');

-- For XPath 3.1, in each run: the peer's time over xpra's, and xpra's over that on a tenth of the data.
CREATE VIEW language_ratios AS
SELECT own.line, own.part, own.run, own.corpus, own.item, peer.figure / own.figure AS ratio,
	own.figure / tenth.figure AS growth
FROM results own JOIN results peer USING (part, run, corpus, item)
	LEFT JOIN results tenth
		ON (tenth.part, tenth.run, tenth.corpus, tenth.item) = (own.part, own.run, own.corpus || '_tenth', own.item)
WHERE own.part IN ('language', 'nested') AND own.side = 'xpra' AND peer.side <> 'xpra';

CREATE VIEW loads AS
SELECT min(line) AS line, corpus,
	max(figure) FILTER (WHERE (side, item) = ('load', 'dtd')) AS dtd,
	max(figure) FILTER (WHERE (side, item) = ('load', 'open')) AS open,
	max(figure) FILTER (WHERE (side, item) = ('load', 'basex')) AS basex,
	max(figure) FILTER (WHERE (side, item) = ('load', 'xmllint')) AS xmllint,
	max(figure) FILTER (WHERE (side, item) = ('load', 'validating')) AS validating,
	max(figure) FILTER (WHERE (side, item) = ('memory', 'dtd')) AS memory,
	max(figure) FILTER (WHERE (side, item) = ('memory', 'open')) AS open_memory,
	max(figure) FILTER (WHERE (side, item) = ('size', 'xml')) AS xml_bytes,
	max(figure) FILTER (WHERE (side, item) = ('size', 'dtd')) AS bytes,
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

-- On two queries, two groups of sides differ by design: a DTD fills in attributes, and version 1.0 and
-- pugixml read no exponent in a number.
CREATE VIEW disagreements AS
SELECT corpus, item, string_agg(DISTINCT side || ' ' || nodes, ', ')
FROM results
GROUP BY corpus, item, side LIKE '% large',
	item LIKE '%not(@*)%' AND side IN ('open', 'open defaults', 'basex', 'pugixml', 'builtin'),
	item LIKE '%td < 10%' AND side IN ('previous', 'pugixml')
HAVING count(DISTINCT nodes) > 1
UNION ALL
SELECT corpus, item, string_agg(DISTINCT side || ' length ' || length, ', ')
FROM results
WHERE part IN ('language', 'nested')
GROUP BY corpus, item
HAVING count(DISTINCT length) > 1;

\ir targets.sql
