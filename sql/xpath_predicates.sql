-- Positions (section 2.4 of the recommendation) and comparisons (section 3.4).
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

SELECT pg_temp.collection('c', '<!ELEMENT r (g*)> <!ELEMENT g (a | b | g)*> <!ATTLIST g k CDATA #IMPLIED>
	<!ELEMENT a (#PCDATA)> <!ELEMENT b (#PCDATA)>', 'r',
	'<r>
	  <g k="1"><a>1</a><b>2</b><a>3</a><g k=""><a>2.0</a><a>x</a></g><a>10</a></g>
	  <g><b> 2 </b><b/></g>
	</r>');

SELECT pg_temp.check_paths('c', $$
	//a[1] => a1 a3
	(//a)[1] => a1
	/descendant::a[1] => a1
	//a[last()] => a4 a5
	(//a)[last()] => a5
	//a[last() - 1] => a2 a3
	//a[position() > 1] => a2 a4 a5
	//a[position() mod 2 = 1] => a1 a3 a5
	//a[last() = 2] => a3 a4
	//g/*[2] => b1 a4 b3
	//a[0] | //a[1.5] | //a[-1] | //a[4] | //a[0 div 0] | //a[1 div 0] => none
	//a['0'] => a1 a2 a3 a4 a5
	//a[number(.)] => a1
	//g/*[number(.)] => a1 b1 a2
	//g/descendant::a[2] => a2 a4

	-- Each predicate counts among what the one before left.
	//a[. > 1][1] => a2 a3
	//a[1][. > 1] => a3
	//a[. > 1 and position() = 1] => a3
	//a[position() > 1][last()][1] => a4 a5
	(//a | //b)[position() > 1][2] => a2
	(//g)[2]/a[2] => a4

	-- Reverse axes count backward, but a filter always counts in document order.
	//a[. = 'x']/ancestor::*[1] => g2
	//a[. = 'x']/ancestor::*[last()] => r
	(//a[. = 'x']/ancestor::*)[1] => r
	//a[. = 'x']/ancestor-or-self::*[2] => g2
	//a/preceding-sibling::*[1] => b1 g2 a3
	//a/preceding-sibling::a[last()] => a1 a3
	//a[. = 10]/preceding::a[2] => a3
	(//a[. = 10]/preceding::a)[2] => a2
	//a/following-sibling::a[1] => a2 a4 a5
	//b/following::*[2] => g2
	//a/parent::*[1] => g1 g2
	//a/parent::*[2] | //a/self::*[2] => none

	//g[count(a) = 2] => g2
	//g[count(a) > 2] => g1
	//g[count(a) < 1] => g3
	//g[count(a) >= 1.5] => g1 g2

	-- A comparison with a node-set holds if it holds for some node.
	//g[a = 3] => g1
	//g[a != 3] => g1 g2
	//g[not(a = 3)] => g2 g3
	//g[a = 1 and a = 3] => g1
	//g[a[. = 1 and . = 3]] => none
	//g[@k = ''] => g2
	//g[@k != '1'] => g2
	//g[@k] => g1 g2
	//b[. = ''] => b3

	-- A number makes it numeric, and so does any operator but = and !=.
	//g/*[. = 2] => b1 a3 b2
	//g/*[. = '2'] => b1
	//a[. > '9'] => a5
	//a['9' < .] => a5
	//a[. <= 2] => a1 a3
	//a[. != 1] => a2 a3 a4 a5
	//a[. < 'y'] | //a[. >= 'x'] => none

	-- Path with path
	//a = //b => false
	//a != //a => true
	//g[a < b] => g1
	//g[a != a] => g1 g2
	//g[@k = a] => g1
	//a[. > //b] => a2 a5
	//a[number() = //b] => a3
	//a[. = /r/g/@k] => a1
	//a[not(. < //a)] => a4 a5
	//g[@k = 7] != //g[@k = 7] => false

	-- A boolean converts the whole node-set.
	//g[a = true()] => g1 g2
	//g[a = false()] => g3
	//g[a < true()] => g3
	'0' = true() => true
	2 = true() => true
	2 > true() => true
	'1.0' = 1 => true
	'1.0' = '1' => false
	3 > 2 > 1 => false
	0 div 0 = 0 div 0 => false
	0 div 0 != 0 div 0 => true
	0 div 0 > 1 or 0 div 0 <= 1 => false
	0 = -0 => true
$$);

SELECT xpra.drop_dtd('c');
