-- xpra.create_index and xpra.drop_index.
\set ECHO none
\i test/data/query/helpers.sql
\i test/data/query/shop.sql
\set ECHO all

-- The kind of index that a statement's plan uses.
CREATE FUNCTION pg_temp.index_of(query text) RETURNS text LANGUAGE sql
	RETURN coalesce(substring(pg_temp.plan(query) FROM '_xpra_(value|number|substring)_'), 'none');
CREATE VIEW pg_temp.lookups AS
SELECT question AS path,
	pg_temp.index_of(format($$SELECT id FROM xpath_rel('shop', %L, '{"t": "t77", "n": 77}')$$, question)) AS index
FROM pg_temp.cases(current_setting('test.cases'));
CREATE VIEW pg_temp.built AS
SELECT count(*) FROM pg_indexes WHERE schemaname = 'shop' AND indexname ~ '^_xpra_(value|number|substring|irregular)_';

SELECT set_config('test.cases', $$
	//item[name = 'name 77.'] => item77
	//item[tag = $t] => item77
	//item[@code = '77' or @code = '3000'] => item77 item3000
	//note[. = 'n77 b77'] => note77
	//item[note/b = 'b77'] => item77
	//item[price = $n] => item77
	//item[price > 3998] => item3999 item4000
	//item[contains(name, 'e 777.')] => item777
	//item[starts-with(note, 'n777 ')] => item777
$$, false) AS cases \gset
SELECT DISTINCT index FROM pg_temp.lookups;

SELECT xpra.create_index('shop', '//name', 'substring');
CREATE EXTENSION pg_trgm;
SELECT count(xpra.create_index('shop', path, kind))
FROM (VALUES ('//name', 'value'), ('/shop/item/tag', 'value'), ('//@code', 'value'), ('//note | //b', 'value'),
	('//price', 'number'), ('//name', 'substring'), ('//note', 'substring')) AS t(path, kind);
SELECT * FROM pg_temp.lookups;
SELECT pg_temp.check_paths('shop', :'cases', '{"t": "t77", "n": 77}');
SELECT count(*) FROM xpra.explain('shop', '//item[tag = "t7"]') AS line WHERE line ~ 'create_index';

-- The caller's conditions reach them too.
SELECT pg_temp.index_of($$SELECT * FROM xpath_rel('shop', '//tag') WHERE value = 't7'$$);
SELECT pg_temp.index_of($$SELECT * FROM xpath_rel('shop', '//name') WHERE value LIKE '%e 777.%'$$);
SELECT pg_temp.index_of($$SELECT * FROM xpra.xpath_table('shop', '//item', '{@code, tag}')
	AS t(code text, tags text[]) WHERE code = '7'$$);
SELECT pg_temp.index_of($$SELECT * FROM xpra.match('shop', 'for $i in //item, $t in $i/tag return $i/name, $t')
	AS t(name text, tag text) WHERE tag = 't7'$$);

-- What stored indexes depend on.  The install script keeps these objects apart.
SELECT DISTINCT pg_describe_object(d.refclassid, d.refobjid, 0) AS object
FROM pg_class c JOIN pg_depend d ON (d.classid, d.objid) = (c.tableoid, c.oid)
	JOIN pg_depend member ON (member.classid, member.objid, member.deptype) = (d.refclassid, d.refobjid, 'e')
	JOIN pg_extension e ON e.oid = member.refobjid
WHERE c.relkind = 'i' AND c.relnamespace = 'shop'::regnamespace AND e.extname = 'xpra'
ORDER BY 1;

-- IDs need no create_index.
SELECT path, pg_temp.plan(format($$SELECT id FROM xpath_rel('shop', %L)$$, path)) ~ 'item_id_attribute_ids'
FROM unnest(ARRAY['id("i7")', '//item[@id = "i7"]', '//item[id(@code)]']) AS path;

-- Where documents share their IDs, a lookup stays in its own.  For many references one scan serves.
SELECT xpra.register_dtd('cited', '<!ELEMENT r (a*)> <!ELEMENT a EMPTY> <!ATTLIST a id ID #REQUIRED see IDREF #IMPLIED>');
SELECT count(xpra.load('cited', d::text, document))
FROM generate_series(1, 100) AS d,
	(SELECT '<r>' || string_agg(format('<a id="a%s" see="a%s"/>', n, (n + 1) / 2), '') || '</r>'
	FROM generate_series(1, 100) AS n) AS made(document);
ANALYZE cited.a;
SELECT path, (SELECT count(*) FROM xpath_rel('cited', path)),
	pg_temp.plan(format($$SELECT id FROM xpath_rel('cited', %L)$$, path)) ~ 'Index Cond: [^\n]*hashtext[^\n]*id > '
FROM unnest(ARRAY['//a[id(@see)/@see = "a1"]', 'id(//@see)']) AS path;
SELECT xpra.drop_dtd('cited');

-- Values far beyond a btree's limit load and are found, as are those that are no numbers.
SELECT string_agg(md5(n::text), '') AS long FROM generate_series(1, 3000) AS n \gset
SELECT xpra.load('shop', 'long', format('<shop><item id="a%1$s" code="%1$s"><name>%1$s</name><price>%2$s</price>
	<tag>%1$s</tag><note>%1$s<b>end</b></note></item><item id="b"><name/><price>free</price></item></shop>',
	:'long', '0.5' || repeat('0', 9000))) > 0;
SELECT pg_temp.check_paths('shop', $$
	//item[name = $long] => item4001
	//item[@code = $long] => item4001
	//item[tag = $long] => item4001
	//item[note = concat($long, 'end')] => item4001
	//item[contains(note, concat(substring($long, 95990), 'end'))] => item4001
	//item[ends-with(note, 'end')] => item4001
	id(concat('a', $long)) => item4001
	//item[price < 1] => item4001
	//item[price > 3999] => item4000
	//item[name = ''] => item4002
$$, jsonb_build_object('long', :'long'));

-- Two paths may need one index, which stays until both are dropped.
SELECT count AS before FROM pg_temp.built \gset
SELECT xpra.create_index('shop', '//tag'), xpra.create_index('shop', '// tag');
SELECT count = :before FROM pg_temp.built;
SELECT xpra.drop_index('shop', '/shop/item/tag');
SELECT index FROM pg_temp.lookups WHERE path ~ 'tag';
SELECT xpra.drop_index('shop', '//tag');
SELECT index FROM pg_temp.lookups WHERE path ~ 'tag';
SELECT count(xpra.drop_index('shop', path, kind)) FROM (SELECT * FROM shop._xpra_indexes ORDER BY path) AS t;
SELECT count FROM pg_temp.built;

SELECT xpra.drop_index('shop', '//tag');
SELECT xpra.create_index('shop', '//tag', 'btree');
SELECT xpra.create_index('shop', '//item');
SELECT xpra.create_index('shop', '//item/@cod');
\set VERBOSITY terse
SELECT xpra.create_index('shop', 'count(//tag)');

SELECT xpra.drop_dtd('shop');
DROP EXTENSION pg_trgm;
