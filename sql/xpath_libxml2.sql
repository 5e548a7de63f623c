-- Where libxml2 departs from the recommendation, the recommendation wins.  The numbers are those of
-- test/differential/departures.h.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

SELECT pg_temp.collection('c', '<!ELEMENT r (a, b)> <!ELEMENT a (#PCDATA | c)*> <!ELEMENT b EMPTY>
	<!ELEMENT c (#PCDATA)> <!ATTLIST r xmlns CDATA #IMPLIED xml:lang CDATA #IMPLIED>
	<!ATTLIST a k ID #IMPLIED> <!ATTLIST b xmlns CDATA #IMPLIED>', 'r',
	'<r xmlns="urn:d" xml:lang="en"><a k="x"><c>1e3</c>t</a><b xmlns=""/></r><!--end-->');

SELECT pg_temp.check_paths('c', $$
	-- 1. A number has at least one digit, as has its exponent, and is the nearest double (4.4).
	number('1e3') => 1000
	number('1e') => NaN
	number('-') => NaN
	//c[. = 1000] => c
	sum(//c) => 1000
	1e3 => 1000
	number('0.30000000000000004') = 0.1 + 0.2 => true

	-- 2. It is printed without an exponent, with as many digits as set it apart (4.2).
	0.1 + 0.2 => 0.30000000000000004
	1 div 3 => 0.3333333333333333
	1000000 * 1000000 * 1000000 * 1000 => 1000000000000000000000
	1 div 10000000 => 0.0000001

	-- 3. An element precedes its namespace nodes, these its attributes, and these its children (5).
	//b | //a/text() | //c | //@k | //a/namespace::xml | //a => a ns:xml @k=x c 't' b
	(//c | //@k | //a/namespace::xml)[2] => @k=x

	-- 4. So the children follow an attribute or a namespace node (2.2).
	//@k/following::* => c b
	//a/namespace::xml/following::* => c b

	-- 5. The root element precedes a comment after it (2.2).
	/comment()/preceding::* => r a c b

	-- 6. xmlns="" makes no namespace node (5.4).
	count(//a/namespace::*) => 2
	//b/namespace::* => ns:xml

	-- 7. A namespace node has the language of its ancestors (4.3).
	//b/namespace::*[lang('en')] => ns:xml

	-- 8. id() splits its argument at whitespace (4.1).
	id(' x') => a
$$);

SELECT pg_temp.collection('f', '<!ELEMENT r (s)> <!ATTLIST r xmlns:q CDATA #REQUIRED>
	<!ELEMENT s (q:t)> <!ATTLIST s xmlns:p CDATA #FIXED "urn:one" xmlns:q CDATA #FIXED "urn:two">
	<!ELEMENT q:t EMPTY>', 'r', '<r xmlns:q="urn:one"><s><q:t/></s><?empty?></r>');

SELECT pg_temp.check_paths('f', $$
	-- 9. Each declaration that the DTD fills in binds its prefix (Namespaces in XML, 3).
	//*[namespace-uri() = 'urn:two'] => q:t
	//*[namespace::q = 'urn:one'] => r

	-- 10. Two nodes are equal if their string-values are (3.4).
	/r/s = /r/processing-instruction() => true
	/r/s != /r/processing-instruction() => false
$$);

SELECT xpra.drop_dtd('c'), xpra.drop_dtd('f');
