-- Paths that a naive plan runs in quadratic time give libxml2's answers, and their work grows as the document does.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

-- Records that refer to each other, then sections, then one long paragraph: each part has about n children.
CREATE TEMP TABLE documents AS
SELECT n, xmlparse(DOCUMENT '<doc>'
	|| string_agg(format('<a xml:id="a%1$s" ref="b%2$s" k="%3$s" n="%1$s"><t>T%1$s</t><v>%3$s</v><v>%1$s</v></a>'
		'<b xml:id="b%1$s" ref="a%2$s" k="%3$s"><t>T%2$s</t></b>', i, i * 7 % (n + n / 2) + 1, i % 50), '')
	|| '<sec><h>all</h>'
	|| string_agg(format('<sec><h>H%1$s</h><p>one <em>two <em>%1$s</em></em> three</p><sec><h>s</h><p>x</p></sec></sec>', i), '')
	|| '</sec><p>' || string_agg(format('w%s <em>e%s</em>', i, i % 9), '') || '</p></doc>') AS body
FROM unnest('{200, 800}'::int[]) AS n, generate_series(1, n) AS i GROUP BY n;

SELECT count(pg_temp.collection('dtd' || n, '<!ELEMENT doc ((a | b)*, sec, p)> <!ELEMENT a (t, v*)> <!ELEMENT b (t)>
		<!ATTLIST a xml:id ID #REQUIRED ref CDATA #IMPLIED k CDATA #IMPLIED n CDATA #IMPLIED>
		<!ATTLIST b xml:id ID #REQUIRED ref CDATA #IMPLIED k CDATA #IMPLIED>
		<!ELEMENT t (#PCDATA)> <!ELEMENT v (#PCDATA)> <!ELEMENT sec (h, p*, sec*)> <!ELEMENT h (#PCDATA)>
		<!ELEMENT p (#PCDATA | em)*> <!ELEMENT em (#PCDATA | em)*>', 'doc', body::text)),
	count(pg_temp.open_collection('open' || n, body::text))
FROM documents;

CREATE PROCEDURE pg_temp.analyse(pattern text) LANGUAGE plpgsql AS $$
BEGIN
	EXECUTE (SELECT 'ANALYZE ' || string_agg(oid::regclass::text, ', ') FROM pg_class
			 WHERE relkind = 'r' AND relnamespace::regnamespace::text ~ pattern);
END
$$;
CALL pg_temp.analyse('^(dtd|open)[28]00$');

-- The rows that all steps of the plan looked at, and the buffers that it read.
CREATE FUNCTION pg_temp.work(query text) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
	plan jsonb;
BEGIN
	EXECUTE 'EXPLAIN (ANALYZE, BUFFERS, TIMING OFF, FORMAT JSON) ' || query INTO plan;
	RETURN (plan #>> '{0, Plan, Shared Hit Blocks}')::numeric + (plan #>> '{0, Plan, Shared Read Blocks}')::numeric
		+ sum((step ->> 'Actual Loops')::numeric * ((step ->> 'Actual Rows')::numeric
			+ coalesce((step ->> 'Rows Removed by Filter')::numeric, 0)
			+ coalesce((step ->> 'Rows Removed by Join Filter')::numeric, 0)))
	FROM jsonb_path_query(plan, 'strict $.**?(exists(@."Actual Loops"))') AS step;
END
$$;

-- A question is a path, or "rows ## column", or a query of xpra.match with one column.
CREATE FUNCTION pg_temp.statement(collection text, question text) RETURNS text LANGUAGE sql AS $$
	SELECT CASE
		WHEN question LIKE 'for %' THEN format('SELECT * FROM xpra.match(%L, %L) AS t(value text)', collection, question)
		WHEN question LIKE '% ## %' THEN format('SELECT * FROM xpra.xpath_table(%L, %L, ARRAY[%L]) AS t(value text)',
			collection, split_part(question, ' ## ', 1), split_part(question, ' ## ', 2))
		ELSE format('SELECT value FROM xpath_rel(%L, %L)', collection, question) END
$$;

CREATE FUNCTION pg_temp.values_of(query text, OUT list text[]) LANGUAGE plpgsql AS $$
BEGIN
	EXECUTE format('SELECT ARRAY(SELECT coalesce(value, '''') FROM (%s) AS t)', query) INTO list;
END
$$;

CREATE FUNCTION pg_temp.libxml2(question text) RETURNS text[] LANGUAGE sql AS $$
	SELECT array_agg(value ORDER BY place)
	FROM documents, XMLTABLE(split_part(question, ' ## ', 1) PASSING body COLUMNS place FOR ORDINALITY,
		value text PATH ('string(' || split_part(question, ' ## ', 2) || ')'))
	WHERE n = 200
$$;

-- Each line is a question whose answer has rows.  After "<=>" comes one that means the same, if libxml2 cannot take the first.
-- On four times the data, linear work grows by 4 and quadratic work by 16.
CREATE FUNCTION pg_temp.check_growth(lines text) RETURNS SETOF text LANGUAGE sql AS $$
	WITH cases AS MATERIALIZED (
		SELECT split_part(line, ' <=> ', 1) AS question, pg_temp.libxml2(split_part(line, ' <=> ', -1)) AS expected
		FROM string_to_table(lines, E'\n') AS padded, btrim(padded, E'\t') AS line WHERE line <> '')
	SELECT format('%s on %s: %s', verdict, kind, question)
	FROM cases, unnest('{dtd, open}'::text[]) AS kind,
		pg_temp.statement(kind || 200, question) AS small, pg_temp.statement(kind || 800, question) AS large,
		LATERAL (SELECT CASE WHEN pg_temp.values_of(small) IS DISTINCT FROM expected THEN 'WRONG'
			WHEN pg_temp.work(large) > 7 * pg_temp.work(small) THEN 'QUADRATIC' END OFFSET 0) AS t(verdict)
	WHERE verdict IS NOT NULL
	UNION ALL
	SELECT count(*) || ' cases' FROM cases
$$;

-- The check does see a quadratic plan.  A sum must add its terms in document order, so these share no work.
-- With the DTD, some versions scan the smaller table for each node, which hides the growth.
SELECT line FROM pg_temp.check_growth('//a ## sum(following-sibling::a/@n)') AS line WHERE line NOT LIKE 'QUADRATIC on dtd%';

-- Value joins.
SELECT pg_temp.check_growth($$
	//a[@ref = ancestor::doc//b/@xml:id]
	//a[@ref = ancestor::*//b/@xml:id]
	//a[not(@ref = /doc/b/@xml:id)]
	//a[t = ../b/t]
	//a[@ref = following::b/@xml:id]
	//a[concat('b', @n * 2) = //b/@xml:id]
	//a[@n = (../a/@k | ../b/@k)]
	//a[not(following-sibling::a/@n > @n)]
	//a[not(../a/@n > @n)]
	//v[. = ../../b/@k]
	//a[(../a)[last()]/@k = @k]
	//a ## @ref = ancestor::doc//b/@xml:id
$$);

-- Value joins with a variable.
SELECT pg_temp.check_growth($$
	for $a in //a return //b[@xml:id = $a/@ref]/t <=> //a ## id(@ref)/t
	for $a in //a return $a/../b[@xml:id = $a/@ref]/t <=> //a ## id(@ref)/t
	for $d in /doc, $a in $d/a return $d/b[$a/@ref = @xml:id][1]/t <=> //a ## id(@ref)/t
	for $a in //a return count($a/ancestor::doc//b[@xml:id = $a/@ref]) <=> //a ## count(id(@ref))
	for $a in //a return count($a/following-sibling::b[@xml:id = $a/@ref]) <=> //a ## number(id(@ref) and substring(@ref, 2) >= @n)
	for $a in //a return //a[v[2] = $a/@n + 1]/t <=> //a ## following-sibling::a[1]/t
	for $a in //a[@n > 50] return count(//a[v = $a/v[2]]) <=> //a[@n > 50] ## 1
	for $a in //a where not(//b[@xml:id = $a/@ref]) return $a/t <=> //a[not(id(@ref))]/t
	for $a in //a where not($a/../b[@xml:id = $a/@ref]) return $a/t <=> //a[not(id(@ref))]/t
	for $a in //a, $b in //b where $b/t = concat('T', substring($a/@ref, 2)) and $b/@k = $a/@n mod 50 and $b/@xml:id = concat('b', $a/@n) return $b/t <=> //b/t
	for $a in //a[@n > 50], $b in //a where $a/@n + 1 = $b/v return $b/t <=> //a[@n > 51]/t
	for $a in //a, $b in $a/../b[@xml:id = $a/@ref] return $b/t <=> //a[id(@ref)] ## id(@ref)/t
	for $a in //a, $b in $a/ancestor::doc//b where $b/@xml:id = $a/@ref return $b/t <=> //a[id(@ref)] ## id(@ref)/t
$$);

-- Sequences.  In parentheses, a "for" is not one of xpra.match.
SELECT pg_temp.check_growth($$
	//a[@ref = tokenize(string-join(//b/@xml:id, ' '))] <=> //a[id(@ref)]
	//a[lower-case(t) != ''][t = //b/upper-case(t)] <=> //a[t = //b/t]
	//a[v = max(//@k)] <=> //a[v = 49]
	//a/string-join(v, '-') <=> //a ## concat(v[1], '-', v[2])
	//sec[h != 'all'] ## string-join(sec/h | sec/p) <=> //sec[h != 'all'] ## concat(sec/h, sec/p)
	//*[not(self::doc)][h != 'all'] ## string-join(*/h) <=> //sec[h != 'all'] ## sec/h
	//a ## sum(v/xs:integer(.)) <=> //a ## sum(v)
	(for $a in //a, $b in //b[@xml:id = $a/@ref] return $b/t) <=> //a[id(@ref)] ## id(@ref)/t
	(for $n in distinct-values(//a/@n) return count(//a[v = $n][@n > 50])) <=> //a ## (@n > 50) + (@n < 50) * 3
$$);

-- On packed nodes, siblings share their parent's maximum.
SELECT line FROM pg_temp.check_growth('//a[@n = max(../a/@n)] <=> //a[last()]') AS line WHERE line NOT LIKE 'QUADRATIC on dtd%';

-- Counts and sums.
SELECT pg_temp.check_growth($$
	//em ## count(ancestor::*)
	//*[count(ancestor::*) > 4]
	//a ## count(preceding-sibling::a | preceding-sibling::b)
	//a ## count(preceding-sibling::a/v)
	//a ## sum(preceding-sibling::a/@n)
	//a ## sum(../a/@n)
	//v ## count(../preceding-sibling::a)
	//v ## count(ancestor::a/preceding-sibling::*)
	//em/node() ## count(ancestor-or-self::node())
	//h ## count(preceding::h | ancestor::sec)
	//em ## count(../em)
	//a ## count(. | ../a[2])
	//a ## count(following-sibling::a[1] | .)
	//em[count(../node()) > 5]
	//sec ## count(.//p//em)
	//sec[count(.//sec[count(.//em) > 1]) > 0]/h
$$);

-- Positions.
SELECT pg_temp.check_growth($$
	//a ## preceding-sibling::b[1]/@ref
	//a ## preceding-sibling::*[1]/@ref
	//a ## ../b[last()]/@ref
	//a/following-sibling::b[position() > 1 and position() < 4]
	//a ## following-sibling::*[last() - 1]/h
	//a[following::b[ceiling(1.5)]/@k = 7]
	//a ## following-sibling::b[position() = 1 + 2]/@ref
	//a ## count(preceding-sibling::b[3 div 2] | preceding-sibling::a[0 - 1] | preceding-sibling::b[1 div 0])
	//a ## string(v/preceding::t)
	//a ## (preceding-sibling::b)[last()]/@ref
	//a ## /doc/b[1]/@ref
	//a ## (../b | ../a)[3]/@ref
	//v ## (ancestor::doc/b)[2]/@ref
	for $a in //a return ($a/following::t)[1] <=> //a ## following::t[1]
	//a ## (//b)[2]/@ref
	//em ## ancestor::*[last()]/a[1]/@ref
	//text()[1]
	//*[text()[1] = 'one ']
	//* ## text()[1]
	//em ## ../text()[1]
	//em ## preceding-sibling::text()[1]
$$);

-- The string-value of a shared ancestor.
SELECT pg_temp.check_growth($$
	//em ## string-length(..)
	//a[contains(ancestor::doc, 'w77 ')]
	//v ## contains(ancestor::*[2], 'w77 ') and not(number(../..))
	//a[. != ancestor::doc]
	//a ## string-length(/)
$$);

-- id().
SELECT pg_temp.check_growth($$
	//a[id(@ref)]
	//a[id(@ref)/@k > @k]
	//a[id(id(@ref)/@ref)]
	//a ## id(@ref)/t
	//a[id(@ref)/following-sibling::b/@k = 7]
$$);

-- The nodes that are gathered for an or-self axis include attributes.
SELECT pg_temp.check_growth($$
	//b[@*/ancestor-or-self::node() = 'a8']
	//*[@*[ancestor-or-self::node()[. = '7']]]
$$);

-- A test of a union is one of each branch, whether or not that reads a table.
SELECT pg_temp.check_growth($$
	//a ## t[(parent::a | text())/..]
	//t[(parent::b | ../v)/../sec]
$$);

-- Closures inside closures.
SELECT pg_temp.check_growth($$
	/doc/((sec)*/p)*/em <=> //p/em
	/doc/(sec/(sec)*)+/p/(em)+ <=> //sec//em
	/doc/a[1]/(following-sibling::a)* <=> //a
	/doc/a[1]/(../a)* <=> //a
	//sec[./(sec)*/p/(em)+/em]/h <=> //sec[.//em/em]/h
$$);

SELECT count(xpra.drop_collection(kind || n)) FROM documents, unnest('{dtd, open}'::text[]) AS kind;

-- One large family among many small ones.
SELECT pg_temp.collection('plist', '<!ELEMENT plist (dict)> <!ELEMENT dict (key, (dict | string))*>
		<!ELEMENT key (#PCDATA)> <!ELEMENT string (#PCDATA)>', 'plist',
	'<plist><dict>' || string_agg(format('<key>%s</key><dict>%s</dict>', i, repeat('<key>k</key><string/>', 12)), '')
		|| '</dict></plist>')
FROM generate_series(1, 2000) AS i;
CALL pg_temp.analyse('^plist$');
SELECT question, pg_temp.values_of(query) = ARRAY(SELECT generate_series(1, 2000)::text) AS is_right,
	pg_temp.work(query) < 5 * pg_temp.work($$SELECT id FROM xpath_rel('plist', '//*')$$) AS is_linear
FROM unnest('{preceding-sibling::key[1], preceding-sibling::*[1]}'::text[]) AS question,
	pg_temp.statement('plist', '/plist/dict/dict ## ' || question) AS query;
SELECT xpra.drop_collection('plist');

-- Text is embedded in its element's row, and a search for what follows starts at that row.
SELECT pg_temp.collection('flat', '<!ELEMENT r (e*)> <!ELEMENT e (#PCDATA)>', 'r', '<r>' || repeat('<e>1</e>', 1000) || '</r>');
CALL pg_temp.analyse('^flat$');
SELECT cardinality(array_remove(pg_temp.values_of(query), '')) AS followed, pg_temp.work(query) < 50 * 1000 AS is_linear
FROM pg_temp.statement('flat', 'for $e in //e return $e/text()[. = 1][following::text()]') AS query;
SELECT xpra.drop_collection('flat');

-- A wildcard's predicate is tested where the type is known, and so runs no subquery for each node.
SELECT pg_temp.collection('wide',
	format('<!ELEMENT r (%s)*>', string_agg('e' || i, ' | '))
		|| string_agg(format('<!ELEMENT e%1$s (x%1$s?)> <!ATTLIST e%1$s a CDATA #IMPLIED b CDATA #IMPLIED c CDATA #IMPLIED>
			<!ELEMENT x%1$s EMPTY> <!ATTLIST x%1$s a CDATA #IMPLIED>', i), ''), 'r',
	'<r>' || repeat(string_agg(format('<e%1$s/><e%1$s c="k%1$s"><x%1$s/></e%1$s>', i), ''), 20) || '</r>')
FROM generate_series(1, 12) AS i;
CALL pg_temp.analyse('^wide$');
SELECT question, cardinality(pg_temp.values_of(query)) = expected::int AS is_right,
	pg_temp.work(query) < 3 * pg_temp.work($$SELECT id FROM xpath_rel('wide', '//*')$$) AS is_one_pass
FROM pg_temp.cases($$
	//*[not(*) and not(@*)] => 480
	//*[@*[contains(., 'k7')]] => 20
	//*[@*] => 240
$$), format('SELECT kind AS value FROM xpath_rel(''wide'', %L)', question) AS query;
SELECT xpra.drop_collection('wide');

-- Where a few of a step's nodes are in tables, the packed ones are still tested on batches.
SELECT pg_temp.collection('page', '<!ELEMENT html (meta*, body)> <!ELEMENT meta (#PCDATA)> <!ATTLIST meta n CDATA #IMPLIED>
		<!ELEMENT body (#PCDATA | b)*> <!ELEMENT b (#PCDATA | b)*> <!ATTLIST b n CDATA #IMPLIED>', 'html',
	'<html><meta n="1">x</meta><meta>y</meta><body>' || repeat('<b>y</b>', 2000) || '<b n="2">y<b>x</b></b></body></html>');
CALL pg_temp.analyse('^page$');
SELECT question, pg_temp.values_of(query), pg_temp.work(query) < 200 AS makes_few_rows
FROM unnest(ARRAY['//text()[. = "x"]', '//*[@n]/text()']) AS question, pg_temp.statement('page', question) AS query;
SELECT xpra.drop_collection('page');
