-- The three ways of running "//", and the label summaries of Chung and Kim.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

SELECT pg_temp.collection('dept', '<!ELEMENT dept (course*)> <!ELEMENT course (title, prereq, taughtBy)>
	<!ELEMENT prereq (course*)> <!ELEMENT taughtBy (professor*)> <!ELEMENT professor (pname, teaching)>
	<!ELEMENT teaching (course*)> <!ELEMENT title (#PCDATA)> <!ELEMENT pname (#PCDATA)>', 'dept',
	'<dept>
	  <course><title>X</title>
		<prereq><course><title>X</title><prereq/><taughtBy><professor><pname>A</pname>
		  <teaching><course><title>Y</title><prereq/>
			<taughtBy><professor><pname>B</pname><teaching/></professor></taughtBy></course></teaching>
		</professor></taughtBy></course></prereq>
		<taughtBy/>
	  </course>
	  <course><title>Z</title><prereq/><taughtBy><professor><pname>C</pname><teaching/></professor></taughtBy></course>
	  <course><title>Y</title><prereq/><taughtBy/></course>
	</dept>');

-- Nested contexts find a node once, and no node is its own descendant.
SELECT pg_temp.check_paths('dept', $$
	//pname/text() => 'A' 'B' 'C'
	//course[title = 'X']//pname/text() => 'A' 'B'
	//course//course => course2 course3
	//professor//professor => professor2
	//prereq//title/text() => 'X' 'Y'
	//course[.//pname = 'B'] => course1 course2 course3
	//course[not(.//professor)] => course5
	//pname[. = 'B']/ancestor::course => course1 course2 course3
	//course[title = 'Y']//professor[pname = 'B'] => professor2
$$);

-- What xpra.explain says of the last step, and whether the plan has a recursion.
CREATE FUNCTION pg_temp.way(strategy text, path text, OUT said text, OUT recursive boolean)
LANGUAGE plpgsql AS $$
BEGIN
	PERFORM set_config('xpra.descendant_strategy', strategy, true);
	SELECT (array_agg(m[1]))[count(*)] INTO said
	FROM xpra.explain('dept', path) AS line,
		regexp_match(line, '^  (?:\.//|ancestor::).*: (scan|interval join|closure \w+)') AS m
	WHERE m IS NOT NULL;
	recursive := pg_temp.plan(format('SELECT * FROM xpath_rel(''dept'', %L)', path)) ~ 'Recursive Union';
END $$;
SELECT * FROM pg_temp.way('auto', '//professor');
SELECT * FROM pg_temp.way('closure', '//professor');
SELECT * FROM pg_temp.way('closure', '/dept/course[1]//professor');
SELECT * FROM pg_temp.way('interval', '/dept/course[1]//professor');
SELECT * FROM pg_temp.way('closure', '/dept/course[2]/taughtBy/professor/ancestor::course');
SELECT recursive FROM pg_temp.way('interval', '/dept/course/(prereq/course)+');

-- A closure follows the path expression of the CSTs: a recursion for each cycle on the way, and none
-- where there is no cycle.  One recursion over all edges would give 1 each time.
SELECT pg_temp.collection('chain', '<!ELEMENT r (a*, x*)> <!ELEMENT a (a*, b*)> <!ELEMENT b (b*, c*)> <!ELEMENT c EMPTY>
	<!ELEMENT x (y*)> <!ELEMENT y (z*)> <!ELEMENT z EMPTY>', 'r',
	'<r><a><a><b><b><c/></b></b></a><b><c/></b></a><x><y><z/></y></x></r>');
SET xpra.descendant_strategy = closure;
SELECT path, regexp_count(pg_temp.plan(format('SELECT * FROM xpath_rel(%L, %L)', dtd, path)), 'Recursive Union') AS recursions,
	closures, (SELECT count(*) FROM xpath_rel(dtd, path)) AS nodes
FROM (VALUES ('chain', '/r//z', 'r', 'z'), ('chain', '/r/a//c', 'a', 'c'),
		('dept', '/dept/course//professor', 'course', 'professor')) AS t(dtd, path, source, target),
	xpra.path_expression(dtd, source, target);
RESET xpra.descendant_strategy;
SELECT xpra.drop_dtd('chain');

-- What the DTD proves is a scan, and what it rules out reads no table.
SELECT path, pg_temp.scans(format('SELECT id FROM xpath_rel(''dept'', %L)', path))
FROM unnest('{//professor, //course//professor, //course/title/.., //course[title]/prereq,
	//title//course, /course, //course[pname], //professor/parent::course}'::text[]) AS path;

-- An element of (a | b)* may have both children, one, or none.
SELECT pg_temp.collection('c', '<!ELEMENT r (s*)> <!ELEMENT s (a | b)*> <!ELEMENT a (s*)> <!ELEMENT b EMPTY>', 'r',
	'<r><s><a/><b/></s><s><a/></s><s><b/></s><s/><s><a><s><b/></s></a></s></r>');
\set cases '//s[a and b] => s1\n//s[a] => s1 s2 s5\n//s[not(b)] => s2 s4 s5\n//s[not(a or b)] => s4\n//s[.//b] => s1 s3 s5 s6\n//s[a][not(.//b)] => s2\n/r/s//b => b1 b2 b3'
SELECT pg_temp.check_paths('c', :'cases');
SET xpra.summary_levels = children;
SELECT pg_temp.check_paths('c', :'cases');
RESET xpra.summary_levels;

-- With summaries, such a predicate is a test on the row.
CREATE FUNCTION pg_temp.scans_with(summaries text, levels text, path text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	PERFORM set_config('xpra.enable_summaries', summaries, true), set_config('xpra.summary_levels', levels, true);
	RETURN pg_temp.scans(format('SELECT id FROM xpath_rel(''c'', %L)', path));
END $$;
SELECT path, pg_temp.scans_with('on', 'all', path) = 's' AS with_all,
	pg_temp.scans_with('on', 'children', path) = 's' AS with_children,
	pg_temp.scans_with('off', 'all', path) = 's' AS with_none
FROM unnest('{//s[b], //s[not(b)], //s[.//b], //s[not(.//b)]}'::text[]) AS path;

-- An inlined element has none of its host's children, also where a step has too many types to list.
SELECT pg_temp.collection('w', '<!ELEMENT r (head, body)> <!ELEMENT body (#PCDATA | m2)*> <!ELEMENT head (m1 | m2)*>
	<!ELEMENT m1 (#PCDATA | ' || string_agg('m' || n, ' | ') || ')*>' || string_agg(format('<!ELEMENT m%s EMPTY>', n), ''),
	'r', '<r><head><m1><m9/></m1></head><body>b</body></r>')
FROM generate_series(2, 20) AS n;
SELECT pg_temp.check_paths('w', $$
	/r/head//* => m1 m9
	/r/head/* => m1
$$);
SELECT xpra.drop_dtd('w');

SELECT xpra.drop_dtd('dept'), xpra.drop_dtd('c');
