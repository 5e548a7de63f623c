-- What needs a node, and is given another item, raises the error that XPath 3.1 names.
\set VERBOSITY terse
SELECT xpra.create_collection('misplaced');
SELECT xpra.load('misplaced', 'a.xml', '<r xml:id="x" xml:lang="en"/>') > 0 AS loaded;

SELECT value FROM xpath_rel('misplaced', '(1, 2)[id("x")]');
SELECT value FROM xpath_rel('misplaced', '(1, 2)[lang("en")]');
SELECT value FROM xpath_rel('misplaced', 'root((1, 2)[2])');
SELECT value FROM xpath_rel('misplaced', '(1, 2)[1]/string()');
SELECT value FROM xpath_rel('misplaced', 'for $n in (1, 2) return $n/r');

-- "for" leaves the context item as it is.
SELECT value FROM xpath_rel('misplaced', 'for $id in ("x", "y") return name(id($id)[lang("en")])');

-- A range is as exact as its bounds, and one that is too long names the document.
SELECT value FROM xpath_rel('misplaced', 'reverse(18446744073709551615 to 18446744073709551616)');
SELECT value FROM xpath_rel('misplaced', 'count(count(r) to 3000000000)');

SELECT xpra.drop_collection('misplaced');
