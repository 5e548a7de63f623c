-- Dynamic errors, and the conditions that keep an expression from raising one.  The second invoice
-- has the date "soon", and no lines.
\set ECHO none
\i test/data/query/invoices.sql
\set ECHO all
\set values 'SELECT value FROM xpath_rel(@C, %L)'

-- An error has a SQLSTATE, the W3C's code and the document's name.
SELECT pg_temp.check_outcomes(:'values', $$
	//d/xs:date(.) => 22P02 [FORG0001] document "d1": "soon" is not a valid xs:date
	//i[xs:date(d) lt xs:date('2000-01-01')] => 22P02 [FORG0001] document "d1": "soon" is not a valid xs:date
	//i[d < xs:date('2000-01-01')] => 22P02 [FORG0001] document "d1": "soon" is not a valid xs:date
	count(//d/xs:date(.)) => 22P02 [FORG0001] document "d1": ...
	//i/map {'d': [xs:date(d)]} => 22P02 [FORG0001] document "d1": ...
	max(//d) => 22P02 [FORG0001] document "d1": ...
	//i/(1 idiv (@n - 4)) => 22012 [FOAR0001] document "d2": ...
	//i/(xs:decimal(@n) div count(l)) => 22012 [FOAR0001] document "d1": ...
	//i/xs:integer(number(l)) => 22003 [FOCA0002] document "d1": ...
	//i/xs:decimal(l) => 42804 [XPTY0004] document "d1": ...
	//i/(l eq '5') => 42804 [XPTY0004] document "d1": ...
	//i[@n = 4]/(@n eq 4) => 42804 [XPTY0004] document "d2": ...
	//i[@n = 4]/(xs:date(d) < '2020-01-01') => 42804 [XPTY0004] document "d2": ...
	//i[@n = 4][xs:date(d)] => 42804 [FORG0006] document "d2": ...
	//i[('a', string(@k))] => 42804 [FORG0006] document "d1": ...
	//i/map {'l': l} => 21000 [SERE0023] document "d1": ...
	//i/map {'z': 1, string(@k): 2} => 22030 [XQDY0137] document "d2": ...
	//i[@n = 4]/replace(d, '(', '') => 2201B [FORX0002] document "d2": ...
	//i[@n = 4]/tokenize(d, 'x*') => 2201B [FORX0003] document "d2": ...
	//i[@n = 4]/replace(d, 'a', '', 'k') => 22023 [FORX0001] document "d2": ...
	//i[@n = 4]/codepoints-to-string(xs:integer(@n) - 4) => 22021 [FOCH0001] document "d2": ...
$$);

-- What is outside the supported language is refused, even where no node would reach it.
SELECT pg_temp.check_outcomes(:'values', $$
	//i[@n = 9][[1] = 1] => 0A000 a map or an array can only be a result...
	//i/(d, 1) => 0A000 [XPTY0018] ...
	(//i, 1)/d => 0A000 ...
	map {'a': 1}?a => 42601 xpra does not support ...
	//i[. instance of element()] => 42601 xpra does not support "instance of"
	format-number(1, '0') => 42883 ...
$$);

-- Guards
SELECT pg_temp.check_outcomes(:'values', $$
	//i/(if (d castable as xs:date) then year-from-date(xs:date(d)) else 0) => (2020) (0) (2021) (2019)
	//i/(if (d = 'soon') then () else xs:date(d)) => (2020-01-05) (2021-03-01+02:00) (2019-12-31)
	//i/(if (l) then 6 idiv count(l) else ()) => (3) (6) (6)
	//i[d castable as xs:date and xs:date(d) gt xs:date('2020-01-01')]/@n => (1) (3)
	//i[d = 'soon' or xs:date(d) lt xs:date('2020-01-01')]/@n => (2) (4)
	//i[not(d = 'soon' or d < xs:date('2020-01-01'))]/@n => (1) (3)
	//i[l][xs:date(d) gt xs:date('2020-01-01')]/@n => (1) (3)
	//i[count(l) > 0][d = xs:date('2019-12-31')]/@n => (4)
	//i[1][d > xs:date('2020-01-01')]/@n => (1)
	//i[@k != 'y']/d[. > xs:date('2021-01-01')] => (2021-03-01+02:00)
	//l/../d[xs:date(.) lt xs:date('2020-01-01')] => (2019-12-31)
	//l/preceding-sibling::d/year-from-date(.) => (2020) (2021) (2019)
	/r[i[l]/d[. < xs:date('2020-01-01')]]/i/@n => (4)
	(//i except //i[@n = 2])/xs:date(d) ! day-from-date(.) => (5) (1) (31)
	for $i in //i return if ($i/l) then month-from-date($i/d) else () => (1) (3) (12)
	//i/(let $d := xs:date(d) return if (l) then day-from-date($d) else 0) => (5) (0) (1) (31)
	every $d in //i[l]/d satisfies xs:date($d) gt xs:date('2020-01-01') => (true) (false)
	max(//d[. castable as xs:date]/xs:date(.)) => (2021-03-01+02:00) (2019-12-31)

	-- A constant that is wrong raises nothing until it is reached.
	if (/r) then 1 else xs:date('never') => (1) (1)
	//i[@n = 9]/(1 idiv 0) => none
	//i[@n = 9][xs:integer('x') = 1] => none
	for $x in () return 1 idiv 0 => none
$$);

-- A bad value in a node that the path does not select, with indexes that could lead to it
SELECT xpra.create_index(c, path, kind)
FROM unnest('{o, t}'::text[]) AS c, (VALUES ('//d', 'value'), ('//@k', 'value'), ('//@n', 'number')) AS i(path, kind) \g /dev/null
CREATE FUNCTION pg_temp.under_random_plans(c text, path text) RETURNS SETOF text LANGUAGE plpgsql SET xpra.plan_seed = 0 AS $$
BEGIN
	FOR seed IN 1..6 LOOP
		PERFORM set_config('xpra.plan_seed', seed::text, true);
		RETURN NEXT (SELECT string_agg(value, '+') FROM xpath_rel(c, path));
	END LOOP;
END
$$;
SELECT pg_temp.check_outcomes('SELECT DISTINCT * FROM pg_temp.under_random_plans(@C, %L)', $$
	//i[@k = 'x']/d[xs:date(.) gt xs:date('2021-01-01')]/../@n => (3)
	//i[@n > 2]//d[. >= xs:date('2019-01-01')]/../@n => (3+4)
	//i[l and d = xs:date('2020-01-05')]/@n => (1)
	//i[@n = 4][matches(d, substring('(2019', @n - 2))]/@n => (4)
	//i[@n != 3 and matches(d, substring('xx(1', @n, 1))]/@n => (4)
	//l[../d[. < xs:date('2020-01-01')]] => (7)
	//i[@k = 'z'][xs:date(d) = //i[l]/xs:date(d)]/@n => (4)
$$);

-- The arguments, the caller's WHERE and the "where" of xpra.match
SELECT pg_temp.check_outcomes('SELECT %s', $$
	value FROM xpath_rel(@C, '//d/xs:date(.)', document => 'd2') => (2019-12-31)
	d.value FROM xpath_rel(@C, '//i[l]') AS i, xpath_rel(@C, 'year-from-date(d)', context => i.id) AS d => (2020) (2021) (2019)
	* FROM xpra.xpath_table(@C, '//i[l]', '{xs:date(d)}') AS t(d text) WHERE d < '2020' => (2019-12-31)
	* FROM xpra.xpath_table(@C, '//i', '{@n, xs:date(d)}') AS t(n int, d text) => 22P02 [FORG0001] document "d1": ...
$$);
SELECT pg_temp.check_outcomes('SELECT * FROM xpra.match(@C, %L) AS t(v text)', $$
	for $i in //i where $i/l return year-from-date($i/d) => (2020) (2021) (2019)
	for $i in //i where $i/d != 'soon' and xs:date($i/d) lt xs:date('2020-01-01') return $i/@n => (4)
	for $i in //i let $d := xs:date($i/d) where $i/l return day-from-date($d) => (5) (1) (31)
	for $i in //i[l], $d in $i/d[. > xs:date('2021-01-01')] return $i/@n => (3)
	for $i in //i, $l in $i/l where xs:date($i/d) gt xs:date('2021-01-01') return $l => (5)
	for $i in //i where xs:date($i/d) lt xs:date('2020-01-01') return $i/@n => 22P02 [FORG0001] document "d1": ...
$$);

SELECT xpra.drop_collection('o'), xpra.drop_collection('t');
