-- Arithmetic and the function library.  Most values are the examples of sections 3.5 and 4 of the
-- recommendation.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

SELECT pg_temp.collection('c', '<!ELEMENT r (p*, n*)> <!ATTLIST r xml:lang CDATA #IMPLIED>
	<!ELEMENT p (#PCDATA | q)*> <!ELEMENT q (#PCDATA)> <!ELEMENT n (#PCDATA)>
	<!ATTLIST p key ID #IMPLIED see IDREFS #IMPLIED id CDATA #IMPLIED xml:lang CDATA #IMPLIED>
	<!ATTLIST n code ID #IMPLIED>', 'r',
	'<r xml:lang="de">
	  <p key="a" see="c b" xml:lang="en"> one  <q>two</q> <q>&lt;3&gt;</q></p>
	  <p key="b" xml:lang="EN-us">Öl</p>
	  <p id="z" xml:lang="eng"/>
	  <p xml:lang=""/>
	  <n code="c">1.5</n><n> -4 </n>
	</r>');

SELECT pg_temp.check_paths('c', $$
	1 + 2 * 3 - 4 div 8 => 6.5
	5 mod 2 => 1
	5 mod -2 => 1
	-5 mod 2 => -1
	5.5 mod 2 => 1.5
	5 mod 0 => NaN
	1 div 0 => Infinity
	1 div -0 => -Infinity
	0 div 0 => NaN
	-0 => 0
	- -//n => 1.5
	//n[2] * //n[1] => -6
	//p + 1 => NaN

	-- Node-sets
	concat(position(), last()) => "11"
	count(//p | //q | //p) => 6
	concat(name(//@xml:lang), ' ', local-name(//@xml:lang)) => "xml:lang lang"
	namespace-uri(//@xml:lang) => "http://www.w3.org/XML/1998/namespace"
	concat(name(//n/@code/*), local-name(), namespace-uri(/r)) => ""
	//*[name() = 'q'] => q1 q2

	-- id() goes by the attribute's type, not by its name.
	id('b') => p2
	id('c a c') => p1 n1
	id('z') | id('') => none
	id(//@see) => p2 n1
	id(//@key | //@code)[2] => p2
	id('a')/q[2] => q2
	//p[id(@see) = 1.5] => p1

	-- Strings
	string(//p) => " one  two <3>"
	string(//p[3]/q) => ""
	string(1 = 1) => "true"
	concat('a', 1, false(), //q) => "a1falsetwo"
	starts-with('abc', 'ab') and starts-with('', '') and not(starts-with('abc', 'b')) => true
	//p[contains(., 'two <')] => p1
	//p[contains(q, '3')] => none
	//p[contains(q, '')] => p1 p2 p3 p4
	//p[contains(., '%') or contains(., '_')] => none
	substring-before('1999/04/01', '/') => "1999"
	substring-after('1999/04/01', '/') => "04/01"
	substring-after('1999/04/01', '19') => "99/04/01"
	substring('12345', 2, 3) => "234"
	substring('12345', 2) => "2345"
	substring('12345', 1.5, 2.6) => "234"
	substring('12345', 0, 3) => "12"
	substring('12345', 0 div 0, 3) => ""
	substring('12345', 1, 0 div 0) => ""
	substring('12345', -42, 1 div 0) => "12345"
	substring('12345', -1 div 0, 1 div 0) => ""
	//p[string-length() = 2] => p2
	string-length('𝄞é') => 2
	normalize-space(//p) => "one two <3>"
	//n[normalize-space() = '-4'] => n2
	translate('bar', 'abc', 'ABC') => "BAr"
	translate('--aaa--', 'abc-', 'ABC') => "AAA"

	-- Booleans
	concat(boolean(0), boolean(0 div 0), boolean(''), boolean(//q/@*)) => "falsefalsefalsefalse"
	concat(boolean(-1), boolean('false'), boolean(//p[4]), not(false())) => "truetruetruetrue"
	//*[lang('en')] => p1 q1 q2 p2
	//*[lang('en-US')] => p2
	//*[lang('de')] => r n1 n2
	//text()[lang('de')] => '1.5' ' -4 '
	//@key[lang('en-us')] => @key=b
	lang('de') => false

	-- Numbers
	number(' 12.50 ') + number('.5') + number('1.') + number(true()) => 15
	concat(number(''), number('+1'), number('1 2'), number('Infinity')) => "NaNNaNNaNNaN"
	sum(//n) => -2.5
	sum(//n | //q) => NaN
	sum(//n[3]) => 0
	concat(floor(-1.5), ' ', ceiling(-1.5), ' ', floor(1 div 0)) => "-2 -1 Infinity"
	concat(round(2.5), ' ', round(-2.5), ' ', round(0 div 0)) => "3 -2 NaN"
	1 div round(-0.2) => -Infinity

	-- The additions, by the examples of XPath 2.0's Functions and Operators
	ends-with('tattoo', 'too') and not(ends-with('tattoo', 'att')) => true
	upper-case('abCd0') => "ABCD0"
	lower-case(//p[2]) => "öl"
	matches('abracadabra', '^a.*a$') and not(matches('abracadabra', '^bra')) => true
	//p[matches(., '^öL$', 'i')] => p2
	matches('a', '(') => error 2201B
$$);

-- xml:id is an ID whatever the DTD says.  If a value repeats, the first counts.
SELECT pg_temp.collection('twice', '<!ELEMENT r (a*, b*)> <!ELEMENT a EMPTY> <!ELEMENT b (#PCDATA | b)*>
	<!ATTLIST a xml:id CDATA #IMPLIED> <!ATTLIST b xml:id CDATA #IMPLIED>', 'r',
	'<r><a xml:id="e"/><a xml:id="e"/><b xml:id="e"/><b xml:id="f"/></r>', '<r><b xml:id="e"/></r>');
SELECT pg_temp.check_paths('twice', $$
	id('e f') => a1 b2 b3
	id(//@xml:id) => a1 b2 b3
	//a[id('e')/following-sibling::a] => a1 a2
$$);

SELECT xpra.drop_dtd('c'), xpra.drop_dtd('twice');
