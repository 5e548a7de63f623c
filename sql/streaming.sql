-- A query that wants one row reads a small part of the collection, by every route.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
SELECT xpra.register_dtd('c', '<!ELEMENT r (a*)> <!ELEMENT a (b)> <!ATTLIST a k CDATA #REQUIRED> <!ELEMENT b (#PCDATA)>'),
	xpra.create_collection('o');
SET xpra.window_nodes = 100;
SELECT xpra.load(c, 'd', '<r>' || string_agg(format('<a k="%s"><b>%s</b></a>', i % 2, repeat(md5(i::text), 6)), '') || '</r>') > 0
FROM generate_series(1, 4000) AS i, unnest('{c, o}'::text[]) AS c GROUP BY c;
ANALYZE c.a, o._xpra_runs;

CREATE FUNCTION pg_temp.pages_read(c text) RETURNS numeric LANGUAGE sql AS
	$$ SELECT sum(pg_stat_get_xact_blocks_fetched(r)) FROM pg_class, unnest(ARRAY[oid, reltoastrelid]) AS r
	   WHERE relnamespace = c::regnamespace $$;

-- The last of several runs is measured, which has a kept plan if the route has one.
CREATE FUNCTION pg_temp.pages(c text, query text, runs int) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
	before numeric;
BEGIN
	FOR i IN 1 .. runs LOOP
		before = pg_temp.pages_read(c);
		EXECUTE replace(query, '#', i::text);
	END LOOP;
	RETURN pg_temp.pages_read(c) - before;
END $$;
CREATE TEMP TABLE routes (route, query) AS VALUES
	('inlined', 'SELECT value FROM xpath_rel(%1$L, %2$L)'),
	('variables', $$SELECT value FROM xpath_rel(%1$L, %2$L, '{"v": #}')$$),
	('computed argument', $$SELECT value FROM xpath_rel(%1$L, %2$L, jsonb_build_object('v', #))$$),
	('ordinality', 'SELECT value FROM xpath_rel(%1$L, %2$L) WITH ORDINALITY'),
	('whole row', 'SELECT x FROM xpath_rel(%1$L, %2$L) WITH ORDINALITY AS x'),
	('select list', 'SELECT xpath_rel(%1$L, %2$L)'),
	('lateral document', $$SELECT value FROM unnest('{d}'::text[]) AS file, xpath_rel(%1$L, %2$L, document => file)$$),
	('table', $$SELECT * FROM unnest('{d}'::text[]) AS file, xpra.xpath_table(%1$L, %2$L, '{.}', document => file) AS t(v text)$$);
CREATE FUNCTION pg_temp.stops_early(c text, query text) RETURNS boolean LANGUAGE sql AS
	$$ SELECT pg_temp.pages(c, query || ' LIMIT 1', 5) * 5 < pg_temp.pages(c, query, 1) $$;
SELECT route, pg_temp.stops_early('c', format(query, 'c', '//b')), pg_temp.stops_early('o', format(query, 'o', '//b')) FROM routes;

SELECT pg_temp.stops_early('o', $$SELECT value FROM xpath_rel('o', '//b | /r/a/@k')$$),
	ARRAY(SELECT left(value, 4) FROM xpath_rel('o', '//b | /r/a/@k') LIMIT 3) = ARRAY['1', left(md5('1'), 4), '0'];

-- Context nodes are taken one at a time.
CREATE TEMP TABLE contexts AS SELECT c, id FROM unnest('{c, o}'::text[]) AS c, xpath_rel(c, '/r/a');
SELECT c, pg_temp.stops_early(c, format($$SELECT value FROM contexts, xpath_rel(c, 'b', context => contexts.id) WHERE c = %L$$, c))
FROM unnest('{c, o}'::text[]) AS c;

-- The nearest node on an axis is found without a look at the others.
CREATE TEMP TABLE middle AS SELECT id FROM xpath_rel('o', '/r/a[2000]');
SELECT axis, left(value, 32) = md5(n::text), pg_temp.pages('o', format(query, axis || '::a[1]'), 2) * 5 < pg_temp.pages('o', format(query, axis || '::a'), 2)
FROM (VALUES ('following-sibling', 2001), ('following', 2001), ('preceding-sibling', 1999), ('preceding', 1999)) AS axes(axis, n),
	concat($$SELECT x.id FROM middle, xpath_rel('o', %L, context => middle.id) AS x$$) AS query,
	middle, xpath_rel('o', axis || '::a[1]', context => middle.id);

SELECT xpra.drop_dtd('c'), xpra.drop_dtd('o');
