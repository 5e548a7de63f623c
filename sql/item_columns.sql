-- Sequences, maps and arrays in the typed columns of xpra.xpath_table, xpra.node_table and xpra.match.
\set ECHO none
\i test/data/query/invoices.sql
\set ECHO all
SET DateStyle = ISO;
SET TimeZone = UTC;
SET IntervalStyle = postgres;

-- A question is a path and its column's type.
CREATE FUNCTION pg_temp.cells(c text, question text) RETURNS SETOF text LANGUAGE plpgsql AS $$
BEGIN
	RETURN QUERY EXECUTE format('SELECT v::text FROM xpra.xpath_table(%L, %L, ARRAY[%L]) AS t(v %s)',
		c, '//i[@n < 3]', split_part(question, ' AS ', 1), split_part(question, ' AS ', 2));
END
$$;
SELECT pg_temp.check_outcomes('SELECT * FROM pg_temp.cells(@C, %L)', $$
	l ! xs:decimal(.) AS numeric[] => ("{0.1,0.2}") ({})
	reverse(l) AS text[] => ("{0.2,0.1}") ({})
	(@k, 1 to 2, d) AS text[] => ("{x,1,2,2020-01-05}") ("{y,1,2,soon}")
	max(l) AS float8[] => ({0.2}) ({})
	max(l) AS float8 => (0.2) ()
	(l, @n)[1] AS numeric => (0.1) (2)
	sum(l/xs:decimal(.)) AS numeric(4, 2) => (0.30) (0.00)
	sum(l/number()) AS numeric => (0.3) (0)
	xs:integer(@n) + 9007199254740992 AS bigint => (9007199254740993) (9007199254740994)
	d[. castable as xs:date]/xs:date(.) AS date => (2020-01-05) ()
	xs:dayTimeDuration('PT13H') * @n AS interval => (13:00:00) ("1 day 02:00:00")
	xs:dayTimeDuration('-PT13H') * @n AS interval => (-13:00:00) ("-1 days -02:00:00")
	@k eq 'x' AS boolean => (true) (false)
	@k eq 'x' AS int => (1) (0)
	if (l) then true() else 7 AS float8 => (1) (7)
	l ! (. > 0.1) AS int[] => ("{0,1}") ({})
	array {l/number()} AS jsonb => ("[0.1, 0.2]") ([])
	l/[number()] AS jsonb[] => ("{[0.1],[0.2]}") ({})
	map {@k: count(l)} AS jsonb => ("{""x"": 2}") ("{""y"": 0}")
	head((l, d)) AS xml => (<l>0.1</l>) (<d>soon</d>)
	(l[1], '<') AS xml[] => ("{<l>0.1</l>,&lt;}") ({&lt;})
	if (l) then l[1] else 'none' AS xml => (<l>0.1</l>) (none)
	(l, 0)[1] AS xml => (<l>0.1</l>) (0)
	1 to count(l) AS int => 21000 document "d1"...
	string-join(d) AS date => 22007 document "d1"...
$$);

-- A row can say where it came from.
SELECT pg_temp.check_outcomes('SELECT %s', $$
	* FROM xpra.xpath_table(@C, '//i[@n > 2]', '{document-uri(/), @n}') AS t(doc text, n int) => (d1,3) (d2,4)
	n FROM xpra.xpath_table(@C, '//i', '{document-uri(/), @n}') AS t(doc text, n int) WHERE doc = 'd2' => (4)
	xpra.node_xml(@C, id) FROM xpra.xpath_table(@C, '//l[. > 6]', '{generate-id()}') AS t(id bigint) => (<l>7</l>)
	* FROM xpra.xpath_table(@C, '//l[. > 6]', '{path()}') AS t(path text) => (/Q{}r[1]/Q{}i[1]/Q{}l[1])
	* FROM xpra.match(@C, 'for $l in //l[. > 1] return document-uri(root($l)), $l') AS t(doc text, l int) => (d1,5) (d2,7)
	n, l FROM xpra.xpath_table(@C, '//i', '{generate-id(), @n}') AS i(id bigint, n int) LEFT JOIN xpra.node_table(@C, id, 'l', '{xs:decimal(.) * 2}') AS l(l numeric) ON true => (1,0.2) (1,0.4) (2,) (3,10) (4,14)
	t.* FROM xpath_rel(@C, '/r') AS r, xpra.node_table(@C, r.id, 'i[@k = $k]', ARRAY['@n', 'array {l ! 1}'], '{"k": ["y", "z"]}') AS t(n int, l jsonb) => (2,[]) (4,[1])
$$);

-- "let" and "allowing empty"
SELECT pg_temp.check_outcomes('SELECT * FROM xpra.match(@C, %L) AS t(a text, b text)', $$
	for $i in //i, $l allowing empty in $i/l return $i/@n, $l => (1,0.1) (1,0.2) (2,) (3,5) (4,7)
	for $i in //i, $l allowing empty in $i/l[. > 1] return $i/@n, count($l) => (1,0) (2,0) (3,1) (4,1)
	for $i in //i, $l allowing empty in $i/l where empty($l) return $i/@n, string($l) => (2,"")
	for $i in //i, $l allowing empty in $i/l where $l > 1 return $i/@n, $l => (3,5) (4,7)
	for $i in //i, $l allowing empty in $i/l where not($l < 6) return $i/@n, $l => (2,) (4,7)
	for $i in //i, $l allowing empty in $i/l[2], $t in $l/text() return $i/@n, $t => (1,0.2)
	for $i in //i[@n < 3], $l allowing empty in $i/l[2], $t allowing empty in $l/text() return $i/@n, $t => (1,0.2) (2,)
	for $i in //i, $j allowing empty in //i[@k = $i/@k][. >> $i] return $i/@n, $j/@n => (1,3) (2,) (3,) (4,)
	for $i allowing empty in //i[@n = 9] return $i/@n, 'row' => (,row)
	for $i allowing empty in //i[@n > 2] return $i/@n, 'row' => (3,row) (4,row)
	for $x allowing empty in //absent, $i allowing empty in //i[@n = 9] return $x, $i => (,)
	for $i in //i let $sum := sum($i/l/xs:decimal(.)) where $sum lt 1 return $i/@n, $sum => (1,0.3) (2,0)
	for $i in //i let $lines := $i/l for $l in $lines where count($lines) > 1 return $l, string-join($lines, '+') => (0.1,0.1+0.2) (0.2,0.1+0.2)
	for $i in //i let $top := max(//l) where $i/l = $top return $i/@n, $top => (4,7)
	for $i in //i where $i/@k = ('y', 'z') return $i/@n, array {$i/l ! number()} => (2,[]) (4,[7])
$$);

-- The caller's conditions keep their meaning, with indexes and without.
\set conditions 'SELECT n, l FROM xpra.match(@C, ''for $i in //i, $l allowing empty in $i/l let $k := $i/@k return $i/@n, $k, $l, max($i/l), array {$i/l}'') AS t(n int, k text, l numeric, top float8, lines jsonb) WHERE %s'
CREATE TEMP TABLE filters AS SELECT $$
	n = 2 => (2,)
	k = 'y' => (2,)
	l = 5 => (3,5)
	l < 1 => (1,0.1) (1,0.2)
	l IS NULL => (2,)
	l IS DISTINCT FROM 0.1 AND n < 3 => (1,0.2) (2,)
	l = 7 OR n = 2 => (2,) (4,7)
	top = 0.2 => (1,0.1) (1,0.2)
	lines ? '5' => (3,5)
$$::text AS lines;
SELECT pg_temp.check_outcomes(:'conditions', lines) FROM filters;
SELECT xpra.create_index(c, '//l | //@n | //@k', kind) FROM unnest('{o, t}'::text[]) AS c, unnest('{value, number}'::text[]) AS kind \g /dev/null
SELECT pg_temp.check_outcomes(:'conditions', lines) FROM filters;
SELECT pg_temp.check_outcomes($$SELECT n FROM xpra.xpath_table(@C, '//i', ARRAY['@n', '(l, @n)[1]', 'if (l) then @k else "none"', 'tail(l)'])
	AS t(n int, first numeric, k text, rest numeric) WHERE %s$$, $$
	first = 2 => (2)
	first = 0.2 => none
	k = 'y' => none
	k = 'none' => (2)
	rest < 1 => (1)
	rest = 5 => none
$$);

SELECT xpra.drop_collection('o'), xpra.drop_collection('t');
