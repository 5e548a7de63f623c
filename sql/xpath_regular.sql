-- Regular XPath, after Fan et al.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

SELECT pg_temp.collection('c', '<!ELEMENT r (a*)> <!ELEMENT a (b?, d*, e?)> <!ATTLIST a k CDATA #IMPLIED>
	<!ELEMENT b (a*)> <!ELEMENT d (d*, e?)> <!ELEMENT e (#PCDATA)>', 'r',
	'<r>
	  <a>
		<b>
		  <a k="stop"><b><a><e>1</e></a></b><e>2</e></a>
		  <a><d><e>3</e></d></a>
		</b>
		<d><d><e>4</e></d></d>
		<e>5</e>
	  </a>
	</r>');

SELECT pg_temp.check_paths('c', $$
	/r/a/(b | e) => b1 e5
	/r/a/(b/a)* => a1 a2 a3 a4
	/r/a/(b/a)+ => a2 a3 a4
	/r/a/(b/a)*/e => e1 e2 e5
	/r/a/(b/a | d)*/e => e1 e2 e3 e4 e5
	/r/a/(d)+/e => e4
	./(r | a | b)+ => r a1 b1 a2 b2 a3 a4
	//(d | e)[. = 4] => d2 d3 e4
	/r/a/(b/a/@k | e/text()) => @k=stop '5'

	-- Predicates inside a closure stop it, and those after it do not.
	/r/a/(b/a[not(@k)])* => a1 a4
	/r/a/(b/a)*[not(@k)] => a1 a3 a4
	/r/a/(b/a[1])* => a1 a2 a3
	/r/a/(b/a)+[2] => a3
	//a/(b/a)*[last()] => a3 a4
	//a[./(b/a)+/e = 1] => a1 a2
	//a[not(./(d)+/e)] => a2 a3
	count(/r/a/(b/a)*) => 4

	-- Closures nest, take any axis, and end on cycles.
	/r/a/(b/a/(d)*)+ => a2 a3 a4 d1
	/r/a/(./(b/a)*/d)+ => d1 d2 d3
	//e[. = 1]/(..)+ => / r a1 b1 a2 b2 a3
	/r/a/b/(following-sibling::*[1])+ => d2 e5
	//e[. = 4]/(parent::d | d)+ => d2 d3
	/r/(.)* => r

	-- XPath 1.0 keeps its meaning.
	(//e)*2 => 2
	(//e)+1 => 2
	(//e)*(//e[. = 5]) => 5

	-- A closure starts at its context nodes, not at all pairs.
	//a[@k]/(b/a)*/e => e1 e2
	//a[@k]//e => e1 e2

	-- The slides' [//d] is [.//d]: XPath's [//d] starts at the root.
	//a[.//d]//e => e1 e2 e3 e4 e5
	//a[.//d] => a1 a4
	//a[//d] => a1 a2 a3 a4
	//a[not(.//d)]//e => e1 e2
$$);

-- The planner expects billions of rows here, but no memory is set aside for them.
BEGIN;
SET LOCAL work_mem = '64MB';
DECLARE nodes CURSOR FOR SELECT id FROM xpath_rel('c', '/r/(a | b | d)*/(.. | d)*/(a | ..)*/(b | ..)*');
SELECT sum(total_bytes) < 32e6 FROM pg_backend_memory_contexts;
COMMIT;

-- A node that two branches of a closure reach is still one node, whatever its kind and its length.
SET xpra.window_nodes = 2;
SELECT pg_temp.collection('kinds', '<!ELEMENT r (p*)> <!ELEMENT p (#PCDATA | p)*>', 'r',
	'<r><!--c--><?i?><p>' || repeat('&#120;', 100000) || '<p/></p></r>');
SELECT pg_temp.check_rows($$SELECT count(*) FROM xpath_rel('kinds', %L)$$, $$
	/(node() | comment() | p/p)* => (7)
	/(node() | preceding::text())*/descendant-or-self::node() => (7)
$$);

SELECT xpra.drop_dtd('c'), xpra.drop_dtd('kinds');
