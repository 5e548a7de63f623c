-- "allowing empty" in xpra.match.
\pset format unaligned
\pset tuples_only on
\pset null (null)
\set VERBOSITY terse
SELECT xpra.create_collection('outer');
SELECT xpra.load('outer', 'a.xml', '<r><a k="1"><b>x</b><b>y</b></a><a k="2"/></r>') > 0;

-- The first variable may allow empty too.
SELECT * FROM xpra.match('outer', 'for $a allowing empty in //a return $a/@k') AS t(k int);
SELECT * FROM xpra.match('outer', 'for $a allowing empty in //a[@k = 3] return $a/@k, count(//b)')
  AS t(k int, bs int);
SELECT * FROM xpra.match('outer', 'for $c allowing empty in //c, $a in //a return $c, $a/@k')
  AS t(c text, k int);
SELECT * FROM xpra.match('outer',
  'for $a allowing empty in //a, $b allowing empty in $a/b return $a/@k, $b') AS t(k int, b text);

-- A condition is tested after the join.
SELECT * FROM xpra.match('outer', 'for $a in //a, $b allowing empty in $a/b return $a/@k, $b')
  AS t(k int, b text) WHERE b = 'y';
SELECT * FROM xpra.match('outer',
  'for $a in //a, $b allowing empty in $a/b where empty($b) return $a/@k, $b') AS t(k int, b text);

SELECT xpra.drop_collection('outer');
