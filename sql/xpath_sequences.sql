-- XPath 3.1: its syntax, types and functions.  The values follow from the recommendation, and from
-- the deviations that docs/xpath.md lists.
\set ECHO none
\i test/data/query/invoices.sql
\set ECHO all

-- Sequences keep their order and their duplicates; paths do not.
SELECT pg_temp.check_both($$
	() => none
	(1, ('a', ()), true(), 2.50) => 1 "a" true 2.5
	(//l, //i[1], //l[1]) => l1 l2 l3 i1 l1 l3
	(//i[3], //i[1], //i[3])/d => d1 d3
	//i ! (l, d) => l1 l2 d1 d2 l3 d3
	//i/(l, d) => d1 l1 l2 d2 d3 l3
	//l ! .. => i1 i1 i3
	(//i[2], 'a', //i[1]/@n) => i2 "a" @n=1
	2 to 4 => 2 3 4
	4 to 2 => none
	//i[2]/@n to count(//i) => 2 3
	(10 to 20)[. mod 5 = 0][last()] => 20
	(//l, //d)[4] => d1
	('a', 'b', 'c')[position() > 1] => "b" "c"
	//i[position() = (1, 3)] => i1 i3
	//i[position() = 2 to 9] => i2 i3

	(for $i in //i return count($i/l)) => 2 0 1
	(for $a in (2, 1), $b in 1 to $a return $a * 10 + $b) => 21 22 11
	(for $i in //i return //i[@k = $i/@k]) => i1 i3 i2 i1 i3
	(for $x in (1, 2) return for $x in ($x, 0) return $x) => 1 0 2 0
	(for $k in distinct-values(//@k) return $k || count(//i[@k = $k])) => "x2" "y1"
	let $m := max(//l), $i := //i[l = $m] return ($i, $m) => i3 5
	let $s := //l return (count($s), $s[2]) => 3 l2
	//i[let $here := . return ../i[@k = $here/@k][not(. is $here)]] => i1 i3
	//i[some $l in l satisfies $l > @n] => i3
	//i[every $l in l satisfies $l < 1] => i1 i2
	some $a in (1, 2), $b in (2, 3) satisfies $a = $b => true
	//i ! (if (l) then l[last()] else d) => l2 d2 l3
	if (()) then 1 else if ('') then 2 else 'c' => "c"

	-- Any expression as the last step
	//i/string(@k) => "x" "y" "x"
	//i/position() => 1 2 3
	//l/last() => 3 3 3
	//i/(@n * 2) => 2 4 6
	sum(//i/(@n * @n)) => 14
	//i/@n ! (. + 1) ! (. * 2) => 4 6 8
$$);

-- Operators and lexical forms
SELECT pg_temp.check_both($$
	//i[@k = ('y', 'z')] => i2
	//i[@k != ('x', 'y')] => i1 i2 i3
	//i[@n = (3, 1)] => i1 i3
	//i[@k = ()] => none
	//i[@k eq 'x'] => i1 i3
	//i[@k ne 'x'] => i2
	//i[d lt '2021'] => i1
	(1 le 1, 2 gt 10, '2' ge '10', 1 eq 1.0) => true false true true
	//i[2]/l eq 'a' => none
	(//i[1] is (//l)[1]/.., //i[1] << //i[2], //i[1] >> //i[1]/d) => true true false
	//d union //i[1] => i1 d1 d2 d3
	//i intersect //l/.. => i1 i3
	//i/* except //l => d1 d2 d3
	(7 idiv 2, -7 idiv 2, +3) => 3 -3 3
	'a' || 1 || () || //i/@k => "a1x"
	' a b ' => normalize-space() => upper-case() => "A B"
	//@n => string-join('+') => "1+2+3"
	//element(d)/../attribute(k) => @k=x @k=y @k=x
	/self::document-node(element(r))/element() => r1
	/r/(comment(), processing-instruction(p)) => !c ?p
	count(//*:l) => 3
	1 (: a (: nested :) comment :) + 1 => 2
	'it''s' || """" => "it's""
	1.5e2 + 1E-1 => 150.1
	fn:count(fn:tail(//i)) => 2
$$);

-- Types
SELECT pg_temp.check_both($$
	(xs:string(1.50), xs:boolean('1'), xs:integer(' 42 '), xs:integer(-2.9), xs:double('1e3')) => "1.5" true 42 -2 1000
	('12' cast as xs:integer, () cast as xs:date?) => 12
	//i/(d castable as xs:date) => true false true
	('1.5' castable as xs:integer, () castable as xs:integer, () castable as xs:integer?) => false false true
	//l castable as xs:decimal => false
	sum(//i[1]/l/xs:decimal(.)) => 0.3
	xs:decimal('0.1') + 0.2 eq 0.3 => true
	xs:integer('9007199254740993') + 2 => 9007199254740995
	xs:decimal('19.99') * 3 => 59.97
	xs:integer(1) div 8 => 0.125
	xs:date('2020-03-01') - xs:date('2020-02-01') => P29D
	xs:date(//i[1]/d) + xs:dayTimeDuration('P30D') => 2020-02-04
	xs:dateTime('2020-01-01T23:30:00Z') + xs:dayTimeDuration('PT45M') => 2020-01-02T00:15:00Z
	xs:dayTimeDuration('PT90M') * 2 => PT3H
	xs:dateTime('2020-01-01T12:00:00+02:00') eq xs:dateTime('2020-01-01T10:00:00Z') => true
	xs:date(//i[3]/d) lt xs:date('2021-03-01') => true
	//i[@k = 'x'][d > xs:date('2020-06-01')] => i3
	xs:date(xs:dateTime('2020-01-01T23:00:00-05:00')) => 2020-01-01-05:00

	-- Where XPath 1.0 wins
	0.1 + 0.2 => 0.30000000000000004
	sum(//i[1]/l) => 0.30000000000000004
	(1 div 0, string(1e7), xs:string(1e7), xs:string(1 div 0)) => Infinity "10000000" "1.0E7" "INF"
	2 < 3 < 4 => true
	//i[2]/l + 1 => NaN
	string-length(('abc', 'd')) => 3
$$);

-- Functions
SELECT pg_temp.check_both($$
	(exists(//l), exists(()), empty(//i[2]/l), empty('')) => true false true false
	distinct-values(//@k) => "x" "y"
	distinct-values((1, 1.0, 1e0, '1', 2)) => 1 "1" 2
	index-of(//@k, 'x') => 1 3
	index-of((10, 'a', 10.0), 10) => 1 3
	subsequence(//i, 2) => i2 i3
	subsequence(1 to 9, 1.5, 2.4) => 2 3
	reverse(//l) => l3 l2 l1
	reverse(//i)[1]/@n => @n=3
	(head(//l), tail(//d), head(()), tail(1)) => l1 d2 d3
	data(//i[1]/l) => "0.1" "0.2"
	(min(//l), max(//l), avg(//@n), sum(1 to 4)) => 0.1 5 2 10
	(max(()), avg(()), sum(()), sum((), 'none')) => 0 "none"
	max(('pear', 'apple')) => "pear"
	min(//i[@k = 'x']/xs:date(d)) => 2020-01-05
	(deep-equal(//i[1], //i[1]), deep-equal(//i[1], //i[3]), deep-equal((1, 'a'), (1.0, 'a'))) => true false true

	(string-join(//l, ', '), string-join(1 to 3), string-join((), '-')) => "0.1, 0.2, 5" "123" ""
	tokenize(' a  b ') => "a" "b"
	tokenize('1,,2', ',') => "1" "" "2"
	tokenize(//i[1]/d, '-')[2] => "01"
	replace(//i[1]/d, '(\d+)-(\d+)-(\d+)', '$3.$2.$1') => "05.01.2020"
	replace('aAa', 'a+?', 'b', 'i') => "bbb"
	(compare('a', 'b'), compare('a', 'a'), compare('a', 'B'), compare((), 'a')) => -1 0 1
	(contains-token('red green', 'green'), contains-token(('a b', 'c'), 'b c')) => true false
	string-to-codepoints(normalize-unicode('é', 'NFD')) => 101 769
	codepoints-to-string((72, 105)) => "Hi"

	(abs(-2.5), round(2.5), round(xs:decimal('1.125'), 2), round(1250, -2)) => 2.5 3 1.13 1300
	(round-half-to-even(2.5), round-half-to-even(xs:decimal('1.125'), 2)) => 2 1.12
	current-date() gt xs:date('2020-01-01') and xs:date(current-dateTime()) eq current-date() => true
	//i[3]/d ! (year-from-date(.), month-from-date(.), day-from-date(.), timezone-from-date(.)) => 2021 3 1 PT2H
	xs:dateTime('2020-01-02T03:04:05.5') ! (hours-from-dateTime(.), minutes-from-dateTime(.), seconds-from-dateTime(.)) => 3 4 5.5
	xs:dayTimeDuration('PT49H') ! (days-from-duration(.), hours-from-duration(.)) => 2 1

	(root(//l[2]), //i[2]/root()) => / /
	(//l[2], //i[2]/@k, /) ! path() => "/Q{}r[1]/Q{}i[1]/Q{}l[2]" "/Q{}r[1]/Q{}i[2]/@k" "/"
	(has-children(//i[1]), has-children(//i[1]/@n), has-children(())) => true false false
	innermost(//i | //l) => l1 l2 i2 l3
	outermost(//i[1] | //l) => i1 l3
	(document-uri(/), document-uri(/r)) => "d1"
	count(distinct-values(//*/generate-id())) = count(//*) => true
	generate-id(()) => ""

	map {} => {}
	[] => []
	count(([1, 2], map {'a': 1})) => 2
$$);
SELECT c, bool_and(i.id::text = g.value)
FROM unnest('{o, t}'::text[]) AS c, xpath_rel(c, '//*') AS i, xpath_rel(c, 'generate-id()', context => i.id) AS g
GROUP BY c ORDER BY c;

-- Maps and arrays
SELECT pg_temp.check_outcomes($$SELECT replace(value::jsonb::text, '"', '''') FROM xpath_rel(@C, %L, document => 'd1')$$, $$
	//i/array {l} => ("['0.1', '0.2']") ([]) (['5'])
	[1, (), 'a', true(), [2.50]] => ("[1, null, 'a', true, [2.5]]")
	//i[2]/map {'n': xs:integer(@n), 'l': l, string(@k): map {'d': d}} => ("{'l': null, 'n': 2, 'y': {'d': 'soon'}}")
	array {//i[l]/map {'n': count(l)}} => ("[{'n': 2}, {'n': 1}]")
	[xs:date('2020-01-05')] => (['2020-01-05'])
$$);

-- The columns of xpath_rel
SELECT doc, id IS NOT NULL, kind, name, value
FROM xpath_rel('t', $$(//@n, 'a', 1.0, false(), xs:date(//d), xs:dateTime('2020-01-01T00:00:00'),
	xs:dayTimeDuration('PT24H'), map {}, [])$$, document => 'd2');

-- Each document has a sequence of its own.
SELECT pg_temp.check_outcomes('SELECT doc, value FROM xpath_rel(@C, %L)', $$
	1 to 2 => (d1,1) (d1,2) (d2,1) (d2,2)
	(//l, //@n)[2] => (d1,0.2) (d2,4)
	reverse(//@n) => (d1,3) (d1,2) (d1,1) (d2,4)
	max(//l) => (d1,5) (d2,7)
	//i[l = max(//l)]/@n => (d1,3) (d2,4)
	//i/position() => (d1,1) (d1,2) (d1,3) (d2,1)
	//l ! last() => (d1,3) (d1,3) (d1,3) (d2,1)
	distinct-values(//i/name()) => (d1,i) (d2,i)
	string-join(//@k) => (d1,xyx) (d2,z)
	//l/document-uri(root()) => (d1,d1) (d1,d1) (d1,d1) (d2,d2)
	if (//comment()) then 'yes' else () => (d1,yes)
	for $i in //i, $j in //i[. >> $i] return $i/@n || $j/@n => (d1,12) (d1,13) (d1,23)
$$);

-- The argument "context"
SELECT pg_temp.check_both($$
	(l, ., ..) => l1 l2 i1 r1
	(for $l in l return $l * 10) => 1 2
	string-join(following-sibling::i/@n, '-') => "2-3"
	max(//l) => 5
	document-uri(/) => "d1"
	path() => "/Q{}r[1]/Q{}i[1]"
$$, document => NULL, context => '//i[@n = 1]');

-- An array in "vars" is a sequence.
SELECT pg_temp.check_both($$
	$mixed => "a" 2 true
	(count($keys), count($none), $numbers[2]) => 2 0 1
	//i[@k = $keys] => i2
	//i[@n = $numbers] => i1 i3
	//i[@k = $none] => none
	//i[not(@k = $none)] => i1 i2 i3
	(for $n in $numbers return //i[@n = $n]) => i3 i1
	(for $n in $numbers return //i[$n]) => i3 i1
	string-join($keys, '|') => "y|z"
	let $keys := 'x' return //i[@k = $keys] => i1 i3
	//i[@k = 'x'][xs:date(d) ge xs:date($day)] => i3
$$, '{"keys": ["y", "z"], "numbers": [3, 1], "none": [], "mixed": ["a", 2, true], "day": "2021-01-01"}');

-- One compiled query serves arrays of any length and type.
SELECT vars, (SELECT string_agg(value, ' ') FROM xpath_rel('o', '//i[@n = $v]/@k', vars))
FROM unnest('{"{\"v\": [1]}", "{\"v\": [4, 2]}", "{\"v\": []}", "{\"v\": [\"3\", \"1.0\"]}", "{\"v\": 2}"}'::jsonb[]) AS vars;
SELECT * FROM xpath_rel('o', '$v', '{"v": [[1]]}');
SELECT * FROM xpath_rel('o', '$v', '{"v": [1, null]}');

SELECT xpra.drop_collection('o'), xpra.drop_collection('t');
