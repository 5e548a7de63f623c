-- Paths on batches give libxml2's answers, wherever the windows are cut.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
CREATE TEMP TABLE files AS
SELECT 'd' || d AS name, xmlparse(DOCUMENT '<shop>' || string_agg(format(
	'<shelf n="%s">intro %1$s<book id="b%s" lang="%s"><title>Tï %s</title><price>%s</price>%s</book><!--c--><book><title/></book>%s</shelf>',
	i, i * d, (ARRAY['en', 'de', 'fr'])[i % 3 + 1], i % 7, i % 11 * 1.5, repeat('<by>Ann <b>Lee</b></by>', i % 4),
	CASE WHEN i % 5 = 0 THEN '<shelf><book lang="en"><price>3</price></book></shelf>' END), '' ORDER BY i) || '</shop>') AS doc
FROM generate_series(1, 3) AS d, generate_series(1, 40) AS i WHERE i <= 40 / d / d GROUP BY d;

CREATE TEMP TABLE sizes (c, nodes) AS VALUES ('w3', 3), ('w50', 50), ('w8192', 8192);
DO $$
DECLARE
	size record;
BEGIN
	FOR size IN TABLE sizes LOOP
		PERFORM xpra.create_collection(size.c), set_config('xpra.window_nodes', size.nodes::text, true);
		PERFORM xpra.load(size.c, name, doc::text) FROM files ORDER BY name;
	END LOOP;
END $$;

CREATE TEMP TABLE paths (path) AS VALUES
	('//book/@lang'), ('/shop/shelf//price'), ('//shelf//shelf//@*'), ('//by/text()'), ('//text()[contains(., "Lee")]'),
	('//book[@lang = "de"]/title'), ('//book[title = "Tï 3"]/../@n'), ('//*[@lang = "en"]/ancestor::shelf[last()]/@n'),
	('//shelf[contains(., "Ann Lee")]/@n'), ('//shelf[starts-with(., "intro 1")]/@n'), ('//book[not(by) and price]/@id'),
	('//book[price > 9 or @lang = "fr"]/@id'), ('//book[number(price) <= 3]/price'), ('//book[count(by) = 2]/@id'),
	('//shelf[sum(book/price) > 10]/@n'), ('//shelf[count(.//b) > 1]/book[1]/by[last()]'), ('//shelf/node()[3]'),
	('//title[. = "Tï 2"]/following-sibling::*[2]'), ('//by/preceding-sibling::price'), ('//b[count(ancestor::*) = 4]'),
	('//price[. = 3]/following::title[1]'), ('//price[. = 3]/preceding::price[2]'), ('//book[string-length(@id) = 2]/@id'),
	('//book[price > ../@n]/@id'), ('//by[position() mod 2 = 1][b]'), ('//*[local-name() = "b"]'),
	('//book[by]/title | //book[not(title)]/price');

CREATE TEMP VIEW wrong_answers AS
SELECT c, path FROM sizes, paths
WHERE ARRAY(SELECT doc || value FROM xpath_rel(c, path)) <>
	ARRAY(SELECT name || v FROM files, XMLTABLE(path PASSING doc COLUMNS n FOR ORDINALITY, v text PATH 'string(.)') ORDER BY name, n);

-- None is empty, and all run on batches.
SELECT path FROM paths WHERE NOT EXISTS (SELECT FROM xpath_rel('w3', path)) OR xpra.to_sql('w3', path) NOT LIKE '%xpra.step%';
TABLE wrong_answers;

-- A step's context nodes may be an element and one of its own attributes.
SELECT c, (SELECT count(lang) FROM xpra.xpath_table(c, '//book[@id] | //@id', '{@lang}') AS t(lang text)),
	(SELECT count(*) FROM xpath_rel(c, '/shop/shelf/(book | book/@id)[@lang]')),
	(SELECT sum(cardinality(xpath('/shop/shelf/book[@lang]', doc))) FROM files)
FROM sizes;

-- An index chooses the frames.
SELECT count(xpra.create_index(c, path, kind)) FROM sizes,
	(VALUES ('//@lang', 'value'), ('//title', 'value'), ('//price', 'number')) AS i(path, kind);
SELECT xpra.to_sql('w3', '//book[@lang = "de"]/title') LIKE '%xpra.frames(%xpra.run_keys(%';
TABLE wrong_answers;

-- The chunks of a value move, while this session remembers where they were.
SELECT xpra.create_collection('big');
SELECT count(xpra.load('big', 'd' || d, '<r>' || repeat(format('<a k="%s">%1$s</a>', d), 3000) || '</r>')) FROM generate_series(1, 6) AS d;
CREATE TEMP VIEW totals AS SELECT count(*), sum(value::int) FROM xpath_rel('big', '//a[@k > 0]');
TABLE totals;
SELECT xpra.unload('big', 'd1'), xpra.unload('big', 'd3');
VACUUM FULL big._xpra_runs;
TABLE totals;
SELECT xpra.unload('big', 'd6'), xpra.unload('big', 'd5');
VACUUM big._xpra_runs;
SELECT xpra.load('big', 'd7', '<r>' || repeat('<a k="7">7</a>', 3000) || '</r>') > 0;
TABLE totals;

-- Of two indexed values, the rarer one is looked up.
SELECT xpra.create_collection('skewed');
SELECT count(xpra.load('skewed', 'd' || d, format('<r><a x="%s" y="%s"/></r>', CASE WHEN d = 7 THEN 'rare' ELSE 'common' END,
	CASE WHEN d = 9 THEN 'rare' ELSE 'common' END))) FROM generate_series(1, 300) AS d;
SELECT count(xpra.create_index('skewed', path)) FROM unnest('{//a/@x, //a/@y}'::text[]) AS path;
ANALYZE skewed._xpra_documents;
SELECT substring(xpra.to_sql('skewed', path) FROM 'wanted_keys\(''(\w+)'), (SELECT string_agg(doc, ' ') FROM xpath_rel('skewed', path))
FROM unnest(ARRAY['//a[@x = "rare"][@y = "common"]', '//a[@x = "common"][@y = "rare"]']) AS path;

-- One small document is searched without the index.
SELECT xpra.to_sql('skewed', '//a[@x = "common"]', document => 'd8') LIKE '%run_keys%',
	(SELECT count(*) FROM xpath_rel('skewed', '//a[@x = "common"]', document => 'd8'));

-- A count makes no rows.
SELECT path, xpra.to_sql('w50', path) LIKE '%xpra.count_nodes(%',
	ARRAY(SELECT value FROM xpath_rel('w50', path)), ARRAY(SELECT (xpath(path, doc))[1] FROM files ORDER BY name)
FROM unnest(ARRAY['count(//by)', 'count(//book/@*)', 'boolean(//shelf/@n)', 'count(//text())']) AS path;

-- Workers share the frames, and aggregate their own nodes.
SELECT xpra.create_collection('long');
SELECT xpra.load('long', 'd', '<r>' || string_agg(format('<s><a>%s</a><a>1</a></s>', i), '') || '</r>') > 0 FROM generate_series(1, 300000) AS i;
ANALYZE long._xpra_runs, long._xpra_documents;
SET min_parallel_table_scan_size = '1MB';
SET parallel_setup_cost = 0;
CREATE FUNCTION pg_temp.plan(query text) RETURNS SETOF text LANGUAGE plpgsql AS
	$$ BEGIN RETURN QUERY EXECUTE 'EXPLAIN (COSTS OFF) ' || query; END $$;
SELECT btrim(line, ' ->') FROM pg_temp.plan($$SELECT sum(length(value)) FROM xpath_rel('long', '/r/s/a')$$) AS line WHERE line ~ 'Aggregate|Gather';
SELECT count(*), sum(value::bigint) = 300000::bigint * 300001 / 2 + 300000 FROM xpath_rel('long', '/r/s/a');
RESET ALL;

-- A few small documents do not hide that a frame may be very large.
SELECT xpra.create_collection('uneven');
SELECT xpra.load('uneven', 'd' || d, '<r>' || repeat('<i/>', CASE d WHEN 1 THEN 1200000 ELSE 1 END) || '</r>') > 0 FROM generate_series(1, 3) AS d;
ANALYZE uneven._xpra_documents;
SELECT xpra.to_sql('uneven', path) LIKE '%xpra.at_positions(%' FROM unnest('{/r/i[last()], //i/j[last()]}'::text[]) AS path;

-- Nor do as many nodes in small documents make it seem so.
SELECT xpra.unload('uneven', 'd1');
VACUUM FULL uneven._xpra_runs;
SELECT count(xpra.load('uneven', 'e' || d, '<r>' || repeat('<i/>', 4000) || '</r>')) FROM generate_series(1, 300) AS d;
ANALYZE uneven._xpra_documents;
SELECT xpra.to_sql('uneven', path) LIKE '%xpra.step(%' FROM unnest('{//*[i], /r/i[last()]}'::text[]) AS path;

SET xpra.enable_batches = off;
SELECT count(*) FROM paths WHERE xpra.to_sql('w3', path) LIKE '%xpra.step%';
TABLE wrong_answers;
RESET xpra.enable_batches;

-- Whatever a batch's bytes are, an operator gives an answer or a clear error.
SELECT xpra.ids('\x0102', 1);
SELECT xpra.step('w50', xpra.frame('w50', 4294967296, ''), 'sideways', '*');
CREATE FUNCTION pg_temp.outcome(batch bytea, axis text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	PERFORM xpra.properties('w50', xpra.step('w50', batch, axis, '* @* text()'), 'value', 1);
	PERFORM xpra.with_counts(batch, axis, batch), xpra.with_picked(batch, axis, batch, 2), xpra.reaching(batch, axis, batch);
	RETURN 'answer';
EXCEPTION WHEN invalid_parameter_value OR data_corrupted THEN
	RETURN 'error';
END $$;
SELECT DISTINCT pg_temp.outcome(set_byte(batch, place, byte), axis)
FROM substr(xpra.step('w50', xpra.frame('w50', (SELECT min(id) FROM w50._xpra_documents), ''), 'descendant', 'book'), 1) AS batch,
	generate_series(0, 79) AS place, unnest('{0, 3, 127, 255}'::int[]) AS byte,
	unnest('{child, descendant, attribute, parent, ancestor, self, following-sibling}'::text[]) AS axis
ORDER BY 1;

DROP VIEW wrong_answers, totals;
SELECT count(xpra.drop_dtd(c)) FROM unnest('{w3, w50, w8192, big, skewed, long, uneven}'::text[]) AS c;
