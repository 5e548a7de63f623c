-- Every axis from every kind of node, by section 2.2 of the recommendation.  The document is stored
-- in tables with inlined types, packed under a DTD, and in an open collection with many windows.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

\set document '<?top t?><r><h xmlns:p="urn:p" k="1" l="2"><t>T</t></h><!--c--><s><m>x<i>y</i>z</m><?pi d?><s/></s><e/></r><!--end-->'
\set attributes '<!ATTLIST h xmlns:p CDATA #IMPLIED k CDATA #IMPLIED l CDATA #IMPLIED>'
SELECT pg_temp.collection('typed', :'attributes' || '<!ELEMENT r (h, s*, e?)> <!ELEMENT h (t)>
	<!ELEMENT t (#PCDATA)> <!ELEMENT s (m?, s*)> <!ELEMENT m (#PCDATA | i)*> <!ELEMENT i (#PCDATA)>
	<!ELEMENT e EMPTY>', 'r', :'document');
SELECT pg_temp.collection('loose', :'attributes' || string_agg(format('<!ELEMENT %s ANY>', t), ''),
	'r', :'document')
FROM unnest('{r,h,t,s,m,i,e}'::text[]) AS t;
SET xpra.window_nodes = 2;
SELECT pg_temp.open_collection('open', :'document');

SELECT dtd, pg_temp.check_paths(dtd, $$
	-- The root
	/self::node() => /
	/child::node() => ?top r !end
	/descendant::node() => ?top r h t 'T' !c s1 m 'x' i 'y' 'z' ?pi s2 e !end
	/descendant-or-self::node() => / ?top r h t 'T' !c s1 m 'x' i 'y' 'z' ?pi s2 e !end
	/ancestor-or-self::node() => /
	/parent::node() | /ancestor::node() | /attribute::node() | /namespace::node() => none
	/following::node() | /following-sibling::node() => none
	/preceding::node() | /preceding-sibling::node() => none

	-- An element that can be inlined
	//h/self::node() => h
	//h/child::node() => t
	//h/descendant::node() => t 'T'
	//h/descendant-or-self::node() => h t 'T'
	//h/parent::node() => r
	//t/ancestor::node() => / r h
	//t/ancestor-or-self::node() => / r h t
	//h/attribute::node() => @k=1 @l=2
	//h/namespace::node() => ns:xml ns:p
	//h/following-sibling::node() => !c s1 e
	//e/preceding-sibling::node() => h !c s1
	//t/following::node() => !c s1 m 'x' i 'y' 'z' ?pi s2 e !end
	//e/preceding::node() => ?top h t 'T' !c s1 m 'x' i 'y' 'z' ?pi s2

	-- Elements that repeat and nest
	//s/self::node() => s1 s2
	//s/child::node() => m ?pi s2
	//s/descendant::node() => m 'x' i 'y' 'z' ?pi s2
	//s/descendant-or-self::s => s1 s2
	//s/parent::node() => r s1
	//s/ancestor::node() => / r s1
	//s/ancestor-or-self::node() => / r s1 s2
	//s/attribute::node() => none
	//s/namespace::node() => ns:xml ns:xml
	//s/following-sibling::node() => e
	//s/preceding-sibling::node() => h !c m ?pi
	//s/following::node() => e !end
	//s/preceding::node() => ?top h t 'T' !c m 'x' i 'y' 'z' ?pi

	-- An element in mixed content
	//i/descendant-or-self::node() => i 'y'
	//i/ancestor::node() => / r s1 m
	//i/following-sibling::node() => 'z'
	//i/preceding-sibling::node() => 'x'
	//i/following::node() => 'z' ?pi s2 e !end
	//i/preceding::node() => ?top h t 'T' !c 'x'

	-- An attribute has a parent, but is not its child
	//@k/self::node() => @k=1
	//@k/self::* | //@k/self::k => none
	//@k/descendant-or-self::node() => @k=1
	//@k/parent::node() => h
	//@k/ancestor::node() => / r h
	//@k/ancestor-or-self::node() => / r h @k=1
	//@k/child::node() | //@k/descendant::node() | //@k/@* | //@k/namespace::* => none
	//@*/following-sibling::node() | //@*/preceding-sibling::node() => none
	//@k/following::node() => t 'T' !c s1 m 'x' i 'y' 'z' ?pi s2 e !end
	//@l/preceding::node() => ?top

	-- A namespace node
	//t/namespace::p/self::node() => ns:p
	//t/namespace::p/self::* => none
	//t/namespace::p/descendant-or-self::node() => ns:p
	//namespace::p/parent::node() => h t
	//t/namespace::p/ancestor::node() => / r h t
	//h/namespace::p/ancestor-or-self::node() => / r h ns:p
	//namespace::*/node() | //namespace::*/descendant::node() => none
	//namespace::*/@* | //namespace::*/namespace::* => none
	//namespace::*/following-sibling::node() | //namespace::*/preceding-sibling::node() => none
	//t/namespace::p/following::node() => 'T' !c s1 m 'x' i 'y' 'z' ?pi s2 e !end
	//e/namespace::xml/preceding::* => h t s1 m i s2

	-- Text
	//text()/self::node() => 'T' 'x' 'y' 'z'
	//text()/descendant-or-self::node() => 'T' 'x' 'y' 'z'
	//text()/parent::node() => t m i
	//t/text()/ancestor::node() => / r h t
	//m/text()/ancestor-or-self::node() => / r s1 m 'x' 'z'
	//text()/node() | //text()/descendant::node() | //text()/@* | //text()/namespace::* => none
	//text()/following-sibling::node() => i 'z'
	//text()/preceding-sibling::node() => 'x' i
	//i/text()/following::node() => 'z' ?pi s2 e !end
	//m/text()[2]/preceding::node() => ?top h t 'T' !c 'x' i 'y'

	-- Comments
	//comment()/self::node() => !c !end
	//comment()/descendant-or-self::node() => !c !end
	//comment()/parent::node() => / r
	/comment()/ancestor::node() => /
	/r/comment()/ancestor-or-self::node() => / r !c
	//comment()/node() | //comment()/descendant::node() | //comment()/@* | //comment()/namespace::* => none
	//comment()/following-sibling::node() => s1 e
	//comment()/preceding-sibling::node() => ?top r h
	//comment()/following::* => s1 m i s2 e
	/r/comment()/preceding::node() => ?top h t 'T'

	-- Processing instructions
	//processing-instruction() => ?top ?pi
	//processing-instruction('pi')/descendant-or-self::node() => ?pi
	//processing-instruction('other') => none
	//processing-instruction()/parent::node() => / s1
	//processing-instruction('pi')/ancestor::node() => / r s1
	/processing-instruction()/ancestor-or-self::node() => / ?top
	//processing-instruction()/node() | //processing-instruction()/@* => none
	//processing-instruction()/following-sibling::node() => r s2 !end
	//processing-instruction()/preceding-sibling::node() => m
	//processing-instruction('pi')/following::node() => s2 e !end
	//processing-instruction('pi')/preceding::* => h t m i

	-- Unions are in document order, without duplicates
	//e | //@l | //h | //t/text() | //h/namespace::p | / | //* [t] => / h ns:p @l=2 'T' e

	-- String-values and names, by section 5
	string(/) => "Txyz"
	concat(//s, '|', //comment(), '|', /processing-instruction(), '|', //namespace::p) => "xyz|c|t|urn:p"
	concat(name(/), name(//text()), name(//comment()), '|', name(/node()), '|', name(//@*)) => "|top|k"
$$) FROM unnest('{typed, loose, open}'::text[]) AS dtd;

-- The columns of each kind of result.
SELECT doc, kind, name, value
FROM xpath_rel('typed', '/ | /r/comment() | //h/namespace::p | //@k | //m | //i/text() | /node()[1]');
SELECT doc, id, kind, name, value
FROM unnest('{count(//s), string(//m), boolean(//e)}'::text[]) AS path, xpath_rel('typed', path);

-- Any node can be the context.
SELECT dtd, count(*), count(*) FILTER (WHERE ARRAY[n] = ARRAY(SELECT xpath_rel(dtd, '.', context => n.id)))
FROM unnest('{typed, loose, open}'::text[]) AS dtd,
	LATERAL (SELECT * FROM xpath_rel(dtd, '/ | //node() | //@* | //h/namespace::*')) AS n
GROUP BY dtd ORDER BY dtd;

SELECT xpra.drop_dtd('typed'), xpra.drop_dtd('loose'), xpra.drop_dtd('open');
