-- xpra.match, after Zhang and Özsu.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

SELECT pg_temp.collection('auction', '
	<!ELEMENT users (user_tuple*)> <!ELEMENT user_tuple (userid, name)>
	<!ELEMENT items (item_tuple*)> <!ELEMENT item_tuple (itemno, description, offered_by)>
	<!ELEMENT bids (bid_tuple*)> <!ELEMENT bid_tuple (userid, itemno, bid)>
	<!ELEMENT userid (#PCDATA)> <!ELEMENT name (#PCDATA)> <!ELEMENT itemno (#PCDATA)>
	<!ELEMENT description (#PCDATA)> <!ELEMENT offered_by (#PCDATA)> <!ELEMENT bid (#PCDATA)>',
	'users items bids',
	'<users>
	  <user_tuple><userid>U1</userid><name>Seller</name></user_tuple>
	  <user_tuple><userid>U2</userid><name>Early</name></user_tuple>
	  <user_tuple><userid>U3</userid><name>Late</name></user_tuple>
	</users>',
	'<items>
	  <item_tuple><itemno>1</itemno><description>Red Bicycle</description><offered_by>U1</offered_by></item_tuple>
	  <item_tuple><itemno>2</itemno><description>Kettle</description><offered_by>U1</offered_by></item_tuple>
	  <item_tuple><itemno>3</itemno><description>Old Bicycle</description><offered_by>U2</offered_by></item_tuple>
	  <item_tuple><itemno>4</itemno><description>Bicycle bell</description><offered_by>U1</offered_by></item_tuple>
	</items>',
	'<bids>
	  <bid_tuple><userid>U3</userid><itemno>1</itemno><bid>100</bid></bid_tuple>
	  <bid_tuple><userid>U2</userid><itemno>1</itemno><bid>35</bid></bid_tuple>
	  <bid_tuple><userid>U2</userid><itemno>2</itemno><bid>5</bid></bid_tuple>
	  <bid_tuple><userid>U3</userid><itemno>3</itemno><bid>20</bid></bid_tuple>
	</bids>');

-- The paper's figure 1: who bid on the seller's bicycles?  Rows are in the order of the variables.
-- A comparison with the other bids stands in for its aggregate.
SELECT pg_temp.rows_of(format($$SELECT * FROM xpra.match('auction', '
	for $seller in //user_tuple, $buyer in //user_tuple, $item in //item_tuple, $bid in //bid_tuple
	where $seller/name = $who and $seller/userid = $item/offered_by
		and contains($item/description, "Bicycle") and $item/itemno = $bid/itemno
		and $bid/userid = $buyer/userid %s
	return $item/itemno, $item/description, $bid/bid, $buyer/name', '{"who": "Seller"}')
	AS t(item int, description text, bid numeric, buyer text)$$, highest))
FROM unnest(ARRAY['', 'and not(//bid_tuple[itemno = $item/itemno]/bid > $bid/bid)']) AS highest;

-- Absolute paths range over the collection.  What is returned does not filter.
SELECT pg_temp.rows_of($$SELECT * FROM xpra.match('auction', '
	for $i in //item_tuple
	return $i/itemno, //bid_tuple[itemno = $i/itemno]/bid, //bid_tuple[itemno = $i/itemno][bid > 50]/userid')
	AS t(item int, bids int[], high text)$$);
SELECT pg_temp.rows_of($$SELECT * FROM xpra.match('auction',
	'for $r in (/*)[last()] return name($r), count(/*), $r/*[1]/bid') AS t(a text, b int, c xml)$$);

SELECT pg_temp.collection('c', '<!ELEMENT r (a*)> <!ELEMENT a (a | b | c)*> <!ELEMENT b (c*)> <!ELEMENT c EMPTY>
	<!ATTLIST a n CDATA #REQUIRED> <!ATTLIST b n CDATA #REQUIRED ref CDATA #IMPLIED>
	<!ATTLIST c n CDATA #REQUIRED>', 'r',
	'<r>
	  <a n="1"><b n="2" ref="7"><c n="3"/></b><a n="4"><b n="5" ref="1"/></a><b n="6"/></a>
	  <a n="7"><c n="8"/></a>
	</r>');
\set pairs 'SELECT * FROM xpra.match(''c'', %L || '' return $x/@n, $y/@n'') AS t(x int, y int)'

-- The paper's formulas, corrected.
SELECT pg_temp.check_rows(:'pairs', $$
	-- Siblings have one parent: 5 and 8 are cousins.
	for $x in //b, $y in $x/following-sibling::* => (2,4) (2,6)
	for $x in //c, $y in $x/preceding-sibling::* => none

	-- Document order takes in descendants and ancestors; following and preceding do not.
	for $x in //a[@n = 4], $y in //b where $x << $y => (4,5) (4,6)
	for $x in //a[@n = 4], $y in $x/following::b => (4,6)
	for $x in //b[@n = 5], $y in //a where $x >> $y => (5,1) (5,4)
	for $x in //b[@n = 5], $y in $x/preceding::* => (5,2) (5,3)

	-- Two roots may reach a vertex at different levels.
	for $x in //a/b/c, $y in $x/parent::* => (3,2)
	for $x in //a/b/c/parent::*, $y in /r/a/b where $x is $y => (2,2)

	-- Variables that no path connects give all their combinations.
	for $x in //c, $y in /r/a => (3,1) (3,7) (8,1) (8,7)

	-- Two ordered vertices are never one node.
	for $p in //a, $x in $p/b, $y in $p/b where $x << $y => (2,6)
	for $p in //a[@n = 4], $x in $p/b, $y in $p/b where $x << $y => none
$$);

-- Each rewrite applies where it should, and rows_of runs the query with and without it.
CREATE TEMP TABLE rules (rule, query, expected) AS VALUES
	('merge-paths', 'for $x in //a, $y in $x/b where $y/@ref = 1', '(4,5)'),
	('merge-vertices', 'for $p in //a, $x in $p/b, $y in $x/..', '(2,1) (6,1) (5,4)'),
	('merge-vertices', 'for $x in //a/*[1], $y in //b where $x is $y', '(2,2) (5,5)'),
	('localise-order', 'for $p in //a, $x in $p/*, $y in $p/b where $x >> $y', '(4,2) (6,2)'),
	('lift-join', 'for $x in //b, $y in //a[@n = $x/@ref]', '(2,7) (5,1)'),
	('push-join', 'for $x in //b, $y in $x/ancestor::r//a where $y/@n = $x/@ref', '(2,7) (5,1)'),
	('unsatisfiable', 'for $x in //a, $y in $x//b where $y << $x', 'none'),
	('unsatisfiable', 'for $x in //c, $y in $x/*', 'none'),
	('join-axes', 'for $x in //b, $y in $x//c', '(2,3)'),
	('drop-self', 'for $x in //b, $y in $x/c/self::node()[@n = 3]', '(2,3)'),
	('merge-parent', 'for $x in //b/c/.., $y in $x/c', '(2,3)'),
	('drop-implied', 'for $x in /r/a, $y in $x/b[.//c][c]', '(1,2)'),
	('count-to-position', 'for $x in //a[count(b) > 1], $y in $x/a', '(1,4)'),
	('push-selection', 'for $x in //a[b/@ref = 7], $y in $x/a', '(1,4)');
SELECT rule, rewrites ~ rule AS applies,
	pg_temp.rows_of(format(:'pairs', query)) = expected AS right_answer
FROM rules, pg_temp.rewrites('c', query || ' return $x/@n, $y/@n') AS rewrites;

-- An optional rule changes the SQL, and not only what xpra.explain says.
CREATE FUNCTION pg_temp.sql_with(rewrites text, query text) RETURNS text LANGUAGE sql AS $$
	SELECT set_config('xpra.enable_rewrites', rewrites, true);
	SELECT xpra.to_sql('c', query || ' return $x/@n, $y/@n') $$;
SELECT rule, pg_temp.sql_with('on', query) <> pg_temp.sql_with('off', query) AS changes_the_sql
FROM rules WHERE rule !~ '^(unsatisfiable|join-axes|drop-self|push-selection)$';

-- Cousins are not localised, and the setting turns the optional rules off.
SELECT pg_temp.rewrites('c', 'for $p in //a, $x in $p//b, $y in $p/b where $x << $y return $x') ~ 'localise-order';
\set query 'for $p in //a[count(b) > 1][.//b][b], $x in $p/b/c/.., $y in $p/b, $z in $y/.., $w in //c[@n = $x/@n] where $y/@n = 2 and $x << $y return $x'
SET xpra.enable_rewrites = off;
SELECT pg_temp.rewrites('c', :'query');
RESET xpra.enable_rewrites;

-- An unsatisfiable graph reads no table.
SELECT pg_temp.scans(format(:'pairs', 'for $x in //a, $y in //b where $x << $y and $y << $x'));
SELECT pg_temp.scans(format(:'pairs', 'for $x in //a, $y in $x/c/b'));

-- Errors
SELECT * FROM xpra.match('c', 'for $x in //a return $x/@n, $x/@n') AS t(n int);
SELECT * FROM xpra.match('c', 'for $x in //a return $y') AS t(n int);
\set VERBOSITY sqlstate
SELECT * FROM xpra.match('c', '//a') AS t(n int);
SELECT * FROM xpra.match('c', 'for $x in //a return $x/b/@n') AS t(n int);
SELECT * FROM xpra.match('c', 'for $x in //a return name($x)') AS t(n int);
\set VERBOSITY default

SELECT xpra.drop_dtd('auction'), xpra.drop_dtd('c');
