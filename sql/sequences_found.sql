-- Expressions of XPath 3.1 in which the comparison with Saxon found faults.
\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse
SELECT xpra.create_collection('found');
SELECT xpra.load('found', 'n.xml', '<r><b k="x">1<b k="y">2</b></b><a>3</a></r>') > 0;
SELECT xpra.load('found', 'a.xml', '<r><b>4</b></r>') > 0;
CREATE FUNCTION pg_temp.items(path text) RETURNS text LANGUAGE sql
  AS $$SELECT string_agg(value, ' ') FROM xpath_rel('found', path)$$;

-- A step that gives no nodes, or reads the position, keeps the order and the duplicates of its input.
SELECT pg_temp.items('reverse(//b)/string()');
SELECT pg_temp.items('(//a, //b, //a)/name()');
SELECT pg_temp.items('(//a, //b, //a)/(if (position() = 1 and last() = 4) then . else ())');

-- A loop whose body has one node is in the order of its input.
SET xpra.descendant_strategy = closure;
SELECT pg_temp.items('for $e in //* return $e[@k or not(*)]');
RESET xpra.descendant_strategy;

-- A column chooses its node by a test on rows that come from batches.
SELECT * FROM xpra.xpath_table('found', '//b', ARRAY['if (@k = "x") then @k else .']) AS t(chosen text);

-- An operand that turns out to be a single boolean makes the other one a boolean.
SELECT pg_temp.items('//b/((@k eq "x") = *)');
SELECT pg_temp.items('//b/(* = (if (@k) then false() else "4"))');

-- The value of one node has a row for each document.
SELECT doc, value FROM xpath_rel('found', 'data(.)');
SELECT doc, value FROM xpath_rel('found', 'data(/r/b[1]/@k)');

-- Items that are the same for each node are kept, in their order and for one document.
SELECT pg_temp.items('//b ! (name(), reverse(//b/string()))');
SELECT pg_temp.items('//b[@k = "z" and . = //@k/xs:integer(.) or . = //a/(. - 1)]');

-- One node, or a set of them, from the root.
SELECT pg_temp.items('//b[. is (//b)[2]]/string()');
SELECT pg_temp.items('//b[not(. intersect //b[@k = "x"])]/string()');

-- A condition guards against an invalid pattern in a variable.
SELECT count(*) = (SELECT count(*) FROM xpath_rel('found', '//b')) AS all_pass
FROM xpath_rel('found', '//b[$p = "[" or matches(., $p)]', '{"p": "["}');

SELECT xpra.drop_collection('found');
