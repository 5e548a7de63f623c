-- The targets, and the figures that are held against them.

CREATE TABLE targets (number serial, name text, title text, at_least numeric, at_most numeric);
INSERT INTO targets (name, title, at_least, at_most) VALUES
	('basex open mean', 'BaseX ÷ open, geometric mean', 12, NULL),
	('basex open median', 'BaseX ÷ open, median', 8, NULL),
	('basex open corpus', 'BaseX ÷ open, each corpus', 6, NULL),
	('basex dtd mean', 'BaseX ÷ DTD, geometric mean', 7, NULL),
	('previous dtd inverse', 'DTD ÷ version 1.0, each query', NULL, 1.3),
	('basex open allowance', 'Open ÷ allowance, each query', NULL, 1),
	('basex dtd allowance', 'DTD ÷ allowance, each query', NULL, 1),
	('pugixml open mean', 'pugixml ÷ open, geometric mean', 3, NULL),
	('builtin open corpus', '`xpath()` ÷ open, each corpus', 60, NULL),
	('builtin dtd corpus', '`xpath()` ÷ DTD, each corpus', 60, NULL),
	('scale open scan', 'Ten times the data, open, each scan', NULL, 12),
	('scale dtd scan', 'Ten times the data, DTD, each scan', NULL, 12),
	('scale open lookup', 'Ten times the data, open, each lookup', NULL, 2),
	('scale dtd lookup', 'Ten times the data, DTD, each lookup', NULL, 2),
	('memory open query', 'Ten times the data, open, memory of each query', NULL, 1.5),
	('memory dtd query', 'Ten times the data, DTD, memory of each query', NULL, 1.5),
	('defaults open query', 'Default ÷ tuned settings, open, each query', NULL, 2),
	('defaults dtd query', 'Default ÷ tuned settings, DTD, each query', NULL, 2),
	('open size', 'Open collection ÷ XML', NULL, 1.1),
	('basex size', 'Open collection ÷ BaseX''s database', NULL, 1),
	('dtd size', 'Collection with a DTD ÷ its limit', NULL, 1),
	('column size', 'Open collection ÷ `xml` column', NULL, 2),
	('insert', 'Attached ÷ plain `INSERT`', NULL, 2),
	('open load', 'Open load ÷ `xmllint --stream`', NULL, 3),
	('load memory', 'Peak memory of an open load, MB', NULL, 100),
	('language mean', 'XPath 3.1: BaseX ÷ open, geometric mean', 5, NULL),
	('language growth', 'XPath 3.1: ten times the data, each query', NULL, 20),
	('nested', 'XPath 3.1: `XMLTABLE` ÷ open, with a nested array', 10, NULL);

-- A row for each run of each subject: a corpus, a query, or null for all.
CREATE VIEW measures (name, subject, figure) AS
SELECT concat_ws(' ', part, kind, measure), corpus, figure
FROM means, LATERAL (VALUES
	(CASE WHEN corpus IS NULL THEN 'mean' ELSE 'corpus' END, mean),
	(CASE WHEN corpus IS NULL THEN 'median' END, median)) AS m (measure, figure)
UNION ALL
SELECT concat_ws(' ', part, kind, measure), corpus || ' ' || code(item), figure
FROM ratios, LATERAL (VALUES
	('query', ratio),
	('inverse', own / other),
	('allowance', own / greatest(1.5 * other, other + 0.3)),
	(CASE WHEN lookup THEN 'lookup' ELSE 'scan' END, ratio)) AS m (measure, figure)
UNION ALL
-- With a DTD, records may take as much space as in version 1.0, and the other corpora less.
SELECT name, corpus, figure
FROM loads
	LEFT JOIN (VALUES ('mame', 1.68), ('kanjidic', 2.93), ('cldr', 1.5), ('xhtml', 1.5), ('dept', 1.31))
		AS limits (corpus, most) USING (corpus),
	LATERAL (VALUES
		('open size', CASE WHEN corpus <> 'orders' THEN open_bytes / xml_bytes END),
		('basex size', CASE WHEN corpus <> 'orders' THEN open_bytes / basex_bytes END),
		('dtd size', bytes / xml_bytes / most),
		('column size', open_bytes / column_bytes),
		('open load', open / nullif(xmllint, 0)),
		('load memory', open_memory / 1e6)) AS m (name, figure)
UNION ALL
SELECT 'insert', way, attached / nullif(plain, 0) FROM inserts
UNION ALL
SELECT 'language mean', NULL, exp(avg(ln(ratio))) FROM language_ratios WHERE part = 'language' GROUP BY run
UNION ALL
SELECT 'language growth', corpus || ' ' || code(item), growth FROM language_ratios
UNION ALL
SELECT 'nested', NULL, ratio FROM language_ratios WHERE part = 'nested';

-- A subject is judged by its median over the runs.  The worst has the least margin.
CREATE VIEW verdicts AS
SELECT *, coalesce(round(figure, 2) - at_least, at_most - round(figure, 2)) AS margin
FROM targets JOIN (
	SELECT name, subject, median(figure) AS figure, spread(figure)
	FROM measures
	WHERE figure IS NOT NULL
	GROUP BY name, subject) AS subjects USING (name);
