-- xpra.graph.  The DTD has own tables, an inlined type, the shared table, a cycle of two types,
-- a loop, each kind of occurrence, and a type that no document can hold.
\pset format unaligned
\pset tuples_only on

SELECT xpra.register_dtd('book', '
  <!ELEMENT book (part+)>
  <!ELEMENT part (end, parts?, p*)>
  <!ELEMENT end (#PCDATA)>
  <!ELEMENT parts (part*)>
  <!ELEMENT p (#PCDATA | x:é_m)*>
  <!ELEMENT x:é_m (#PCDATA | x:é_m)*>
  <!ELEMENT unused EMPTY>', 'book');
SELECT xpra.graph('book');
SELECT xpra.graph('book', 'mermaid');

-- Eleven types that may hold each other are one node.
SELECT xpra.register_dtd('tangle', format('<!ELEMENT r (#PCDATA | t1 | t2)*> <!ELEMENT br EMPTY> %s',
	string_agg(format('<!ELEMENT t%s (#PCDATA|t1|t2|t3|t4|t5|t6|t7|t8|t9|t10|t11|br)*>', i), '')))
FROM generate_series(1, 11) AS i;
SELECT xpra.graph('tangle');
SELECT line FROM string_to_table(xpra.graph('tangle', 'mermaid'), E'\n') AS line WHERE line ~ 't11';
SELECT xpra.drop_dtd('tangle');

-- Names stay text.
ALTER SCHEMA book RENAME TO "a""] \N <b>&lt; `#1;";
SELECT line FROM unnest('{dot,mermaid}'::text[]) AS format,
	 string_to_table(xpra.graph('a"] \N <b>&lt; `#1;', format), E'\n') AS line
WHERE line LIKE '%.part"%';
ALTER SCHEMA "a""] \N <b>&lt; `#1;" RENAME TO book;

-- An open collection has the graph that its documents show now.
SELECT xpra.create_collection('open');
SELECT xpra.graph('open');
SELECT count(xpra.load('open', body, body)) FROM unnest('{<r><p><p/><b/></p></r>,<b/>,<r><gone/></r>}'::text[]) body;
SELECT xpra.unload('open', '<r><gone/></r>');
SELECT xpra.graph('open');
SELECT xpra.load('open', 'many', '<r>' || string_agg(format('<e%s/>', i), '') || '</r>') > 0 FROM generate_series(1, 10000) i;
SELECT xpra.graph('open');
SELECT xpra.drop_collection('open');

SELECT xpra.graph('book', 'svg');
SELECT xpra.drop_dtd('book');
