-- The notices of other spellings and unknown namespaces, and the list of names behind them.
\pset format unaligned
\pset tuples_only on
\set SHOW_CONTEXT never

SELECT xpra.create_collection('tax');
PREPARE inlined AS SELECT sum(value::int) FROM xpath_rel('tax', '//Total');
PREPARE called AS SELECT sum(value::int) FROM xpath_rel('tax', '//Total') WITH ORDINALITY;
PREPARE bound AS SELECT sum(value::int) FROM xpath_rel('tax', '//t:Total', namespaces => '{"t": "urn:tax"}');
EXECUTE bound;
SELECT xpra.load('tax', '1', '<Return xmlns="urn:tax" xml:lang="en"><Total>10</Total><o:Total xmlns:o="urn:other">1</o:Total></Return>') > 0;

-- The same local name in another namespace is another name.
EXECUTE inlined;
EXECUTE called;

-- A load that is rolled back lists nothing, and the next one does.
\set second '<tax:Return xmlns:tax="urn:tax"><tax:Total tax:unit="EUR">20</tax:Total></tax:Return>'
BEGIN;
SELECT xpra.load('tax', '2', :'second') > 0;
EXECUTE inlined;
ROLLBACK;
EXECUTE inlined;
EXECUTE called;
BEGIN;
SAVEPOINT s;
SELECT xpra.load('tax', '2', :'second') > 0;
ROLLBACK TO s;
SELECT xpra.load('tax', '2', :'second') > 0;
SELECT xpra.load('tax', '3', :'second') > 0;
COMMIT;
SELECT * FROM tax._xpra_names ORDER BY 1, 2;
EXECUTE inlined;
EXECUTE called;
EXECUTE bound;

CREATE FUNCTION pg_temp.hits(path text, namespaces jsonb = '{}', c text = 'tax') RETURNS bigint LANGUAGE plpgsql AS $$
BEGIN
	RETURN count(*) FROM xpath_rel(c, path, namespaces => namespaces);
END $$;

-- Nothing is missed here.
SELECT pg_temp.hits('//Total | //tax:Total'), pg_temp.hits('//*:Total'), pg_temp.hits('//Total', '{"": "urn:tax"}'),
	pg_temp.hits('//o:*', '{"unused": "urn:none"}'), pg_temp.hits('//Sum'), pg_temp.hits('//@xml:lang');

-- Here it is.
SELECT pg_temp.hits('//tax:*');
SELECT pg_temp.hits('/t:Return/t:Total', '{"t": "urn:tax/"}');
SELECT pg_temp.hits('//Q{urn:none}*');
SELECT pg_temp.hits('/t:Return');
SELECT pg_temp.hits('//Total', '{"": ""}');
SELECT pg_temp.hits('//@unit | //@lang');
SELECT pg_temp.hits('/Return', '{"": "urn:other"}');
SELECT count(*) FROM xpra.xpath_table('tax', '/*', '{Total}') AS t(total int);
SELECT count(*) FROM xpra.match('tax', 'for $r in /* return $r/Total') AS t(total int);
SELECT xpra.to_sql('tax', '//Total') <> '';
SELECT xpra.create_index('tax', '//Total');

-- A loader needs no privilege on the list.  Its URIs are for those who may read the documents.
CREATE ROLE regress_xpra_names;
GRANT USAGE ON SCHEMA tax TO regress_xpra_names;
GRANT SELECT, INSERT ON tax._xpra_documents TO regress_xpra_names;
GRANT INSERT ON tax._xpra_runs TO regress_xpra_names;
GRANT USAGE ON tax._xpra_document_numbers TO regress_xpra_names;
SET ROLE regress_xpra_names;
SELECT xpra.load('tax', '4', '<Total>5</Total>') > 0;
SELECT xpra.to_sql('tax', '//Total') <> '';
RESET ROLE;

-- A list that lacks some names proves no absence, and stops growing.
SELECT xpra.load('tax', 'many' || d, '<r>' || string_agg(format('<n%s-%s/>', d, i), '') || '<z xmlns="urn:late"/></r>') > 0
FROM generate_series(1, 2) d, generate_series(1, 10000) i GROUP BY d;
SELECT kind = 'more', count(*) FROM tax._xpra_names GROUP BY 1 ORDER BY 1;
SELECT pg_temp.hits('//Q{urn:late}z'), pg_temp.hits('/Return');
SELECT xpra.drop_dtd('tax');
DROP ROLE regress_xpra_names;

-- With a DTD, the names of rows, inlined elements and columns count, but not those only declared.
SELECT xpra.register_dtd('tax', '
	<!ELEMENT Return (Total | tax:Total)> <!ELEMENT Total (#PCDATA)> <!ELEMENT tax:Total (#PCDATA)>
	<!ATTLIST Return xmlns CDATA #FIXED "urn:tax" xmlns:tax CDATA "urn:tax" xmlns:t CDATA #FIXED "urn:tax"
		tax:year CDATA #IMPLIED t:year CDATA #IMPLIED>');
SELECT xpra.load('tax', '1', '<Return tax:year="2020"><Total>10</Total></Return>') > 0;
SELECT xpra.load('tax', '2', '<Return xmlns:tax="urn:other"><tax:Total>1</tax:Total></Return>') > 0;
SELECT pg_temp.hits('/Return[@tax:year]/Total');
SELECT xpra.load('tax', '3', '<Return t:year="2020"><tax:Total>20</tax:Total></Return>') > 0;
SELECT pg_temp.hits('/Return[@tax:year]/Total');
SELECT pg_temp.hits('/t:Return', '{"t": "urn:tax/"}');
SELECT pg_temp.hits('/Retrun', '{"": "urn:tax"}');

-- A name stays listed after its document has gone, until the list is made anew.
SELECT xpra.unload('tax', '3');
SELECT pg_temp.hits('//Total');
SELECT dtd FROM tax._xpra_collection \gset
SELECT xpra.alter_dtd('tax', :'dtd');
SELECT pg_temp.hits('//Total');
SELECT * FROM tax._xpra_names ORDER BY 1, 2;

-- The owner's changes to the list are refused where they would be ignored.
CREATE UNIQUE INDEX ON tax._xpra_names (name, uri);
SELECT xpra.load('tax', '3', '<Return><tax:Total>20</tax:Total></Return>');
SELECT xpra.drop_dtd('tax');
