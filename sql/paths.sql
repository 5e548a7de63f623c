-- xpra.cst and xpra.path_expression.  test/unit checks the algorithms on random graphs.

-- Chen's example: one closure, at the one type that has loop edges.
SELECT xpra.register_dtd('dept', '
  <!ELEMENT dept (course*)>
  <!ELEMENT course (cno, title, time, prereq, takenBy, taughtBy)>
  <!ELEMENT prereq (course*)>
  <!ELEMENT takenBy (student*)>
  <!ELEMENT taughtBy (professor*)>
  <!ELEMENT student (sno, sname, qualified)>
  <!ELEMENT qualified (course*)>
  <!ELEMENT professor (pno, pname, teaching)>
  <!ELEMENT teaching (course*)>
  <!ELEMENT cno (#PCDATA)> <!ELEMENT title (#PCDATA)> <!ELEMENT time (#PCDATA)>
  <!ELEMENT sno (#PCDATA)> <!ELEMENT sname (#PCDATA)>
  <!ELEMENT pno (#PCDATA)> <!ELEMENT pname (#PCDATA)>');
SELECT * FROM xpra.cst('dept', 'course', 'professor');
\pset format unaligned
SELECT * FROM xpra.path_expression('dept', 'course', 'professor');

-- From the document node, from a type to itself, and where there is no walk.
SELECT source, target, e.*, (SELECT count(*) FROM xpra.cst('dept', source, target)) AS nodes
FROM (VALUES ('/', 'dept'), ('dept', 'dept'), ('cno', 'dept')) AS t(source, target),
	 xpra.path_expression('dept', source, target) AS e;

-- Every expression is regular XPath.
SELECT count(xpra.xpath_in(expression::cstring))
FROM unnest('{/,dept,course,student,pno}'::text[]) AS source,
	 unnest('{/,dept,course,student,pno}'::text[]) AS target,
	 xpra.path_expression('dept', source, target);

-- Only b and c are stuck: the graph reduces toward e, which they do not lead to.
SELECT xpra.register_dtd('stuck', '
  <!ELEMENT a (b | c | e)> <!ELEMENT b (c?)> <!ELEMENT c (b?, d)>
  <!ELEMENT d (d?)> <!ELEMENT e EMPTY>');
SELECT * FROM xpra.cst('stuck', 'a', 'd');
SELECT target, e.* FROM unnest('{b,d,e}'::text[]) AS target,
	 xpra.path_expression('stuck', 'a', target) AS e;

-- Types t1 to tN may each hold any of them, and "head" lies beside that tangle.
CREATE FUNCTION pg_temp.tangle(n int) RETURNS text LANGUAGE sql AS $$
	SELECT '<!ELEMENT doc (head, t1)> <!ELEMENT head (head?)>' ||
		   string_agg(format('<!ELEMENT t%s (%s)*>', i, model), '' ORDER BY i)
	FROM generate_series(1, n) AS i,
		 (SELECT string_agg('t' || j, '|' ORDER BY j) FROM generate_series(1, n) AS j) AS m(model)
$$;

-- A long expression names what it shares, and its text is as large as its counts say.
SELECT xpra.register_dtd('dense', pg_temp.tangle(40));
SELECT reducible, closures, expression LIKE '$e1 := %' AS named,
	   regexp_count(expression, '\*') = closures AS all_closures,
	   regexp_count(expression, '/') - 1 = joins AS all_joins, joins < 40 ^ 3 AS cubic
FROM xpra.path_expression('dense', 'doc', 't2');

-- Past the limit there is no expression, but the trees and the targets beside the tangle remain.
SELECT xpra.register_dtd('denser', pg_temp.tangle(200));
SELECT * FROM xpra.path_expression('denser', 'doc', 't2');
SELECT count(*) AS nodes, count(contractor) AS contracted,
	   sum(cardinality(loop_edges) + cardinality(non_loop_edges)) AS edges
FROM xpra.cst('denser', 'doc', 't2');
SELECT * FROM xpra.path_expression('denser', 'doc', 'head');

SELECT * FROM xpra.cst('dept', 'Course', 'professor');
SELECT * FROM xpra.path_expression('dept', 'course', '');

-- An open collection whose documents show all of Chen's cycles has his answers.
SELECT xpra.create_collection('shown');
SELECT xpra.load('shown', 'a', '<dept><course><prereq><course/></prereq>
	<takenBy><student><qualified><course/></qualified></student></takenBy></course></dept>') > 0 AS loaded;
SELECT * FROM xpra.cst('shown', 'course', 'professor');
SELECT xpra.load('shown', 'b', '<dept><course>
	<taughtBy><professor><teaching><course/></teaching></professor></taughtBy></course></dept>') > 0 AS loaded;
SELECT * FROM xpra.path_expression('shown', 'course', 'professor');
SELECT count(*) AS nodes, count(*) FILTER (WHERE s.contractor IS NOT DISTINCT FROM d.contractor
	AND s.loop_edges @> d.loop_edges AND s.loop_edges <@ d.loop_edges AND s.non_loop_edges = d.non_loop_edges) AS alike
FROM xpra.cst('shown', 'course', 'professor') s FULL JOIN xpra.cst('dept', 'course', 'professor') d USING (node);

-- The DTD is the collection's data.
CREATE ROLE regress_xpra_paths;
SET ROLE regress_xpra_paths;
\set VERBOSITY sqlstate
SELECT * FROM xpra.cst('dept', 'course', 'professor');
SELECT * FROM xpra.path_expression('dept', 'course', 'professor');
SELECT hits > 0 AS visible FROM xpra.cache_stats;
RESET ROLE;
DROP ROLE regress_xpra_paths;

DROP FUNCTION pg_temp.tangle;
SELECT count(*) FROM unnest('{dept,stuck,dense,denser,shown}'::text[]) AS name, xpra.drop_dtd(name);
