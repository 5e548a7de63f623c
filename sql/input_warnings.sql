-- Flaws that are tolerated: the input is taken, with a warning.
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all

-- A warning has the SQLSTATE that the error would have, and a place.
\set VERBOSITY sqlstate
SELECT pg_temp.registered('<!ELEMENT r EMPTY><!ATTLIST r key ID "k">');
\set VERBOSITY default
SELECT pg_temp.registered('<!ELEMENT r EMPTY><!ENTITY % m SYSTEM "m.mod">%m;', NULL,
						  '{"m.mod": "\n<!ATTLIST r size (s | m) \"xl\">"}');
\set VERBOSITY terse

-- Validity constraints on the DTD itself.  One warning each.
SELECT pg_temp.registered('<!ELEMENT r ANY><!NOTATION png SYSTEM "png">' || flaw, 'r') FROM unnest(ARRAY[
	'<!ATTLIST r key ID #FIXED "k">',
	'<!ATTLIST r size (s | m | s) #IMPLIED>',
	'<!ATTLIST r f NOTATION (png | tex) #IMPLIED>',
	'<!ATTLIST r f NOTATION (png) "gif">',
	'<!ATTLIST r f NOTATION (png) #IMPLIED g NOTATION (png) #IMPLIED>',
	'<!ATTLIST e f NOTATION (png) #IMPLIED><!ELEMENT e EMPTY>',
	'<!ENTITY picture SYSTEM "a.gif" NDATA gif>',
	'<!NOTATION png SYSTEM "other">',
	'<!ELEMENT p (#PCDATA | r | p | r)*>']) flaw;
SELECT pg_temp.registered('<!DOCTYPE r SYSTEM "r.dtd" [<!ATTLIST r a ID #IMPLIED>]>', NULL,
						  '{"r.dtd": "<!ELEMENT r EMPTY><!ATTLIST r b ID #IMPLIED>"}');

-- Slips of form in a DTD.  One warning each.
SELECT pg_temp.registered(flaw || '<!ELEMENT r EMPTY>') FROM unnest(ARRAY[
	'<?xml version="1.0"?>',
	'<?xml version="1.0" encoding="UTF-8" standalone="no"?>',
	'<?xml encoding="UTF-8" version="1.0"?>',
	'<?xml version="1.1" encoding="UTF-8"?>',
	'<!NOTATION png >',
	'<!ENTITY picture SYSTEM "a.png" NDATA >',
	'<!ENTITY part SYSTEM "a.xml#part">',
	'<!ENTITY lt "<">',
	'<!ENTITY % amp "&#38;"><!ENTITY e "%amp; co">',
	E'<![IGNORE[\f]]>',
	'<!ENTITY a:b "c">', '<!NOTATION a:b SYSTEM "c">', '<?a:b c?>']) flaw;

-- None of this is a flaw.
SELECT pg_temp.registered($$<?xml encoding="UTF-8"?>
	<!ELEMENT r (#PCDATA | e)*> <!ELEMENT e (r | r | ghost)>
	<!ENTITY picture SYSTEM "a.png" NDATA png> <!ATTLIST r f NOTATION (png) "png" unused ENTITY "none">
	<!NOTATION png PUBLIC "png">
	<!ATTLIST r f NOTATION (png) #IMPLIED key ID #IMPLIED key ID "ignored">
	<!ENTITY lt "&#38;#60;"> <!ENTITY amp "&#38;#x26;"> <!ENTITY gt ">"> <!ENTITY picture "ignored">$$, 'r');

-- A file is read twice, and warned of once.
SELECT pg_temp.outcome($$SELECT xpra.register_dtd_file('trial', $1)$$, pg_temp.write_file('regress.dtd',
	'<?xml encoding="UTF-16" standalone="no"?><!ELEMENT r EMPTY><!NOTATION png >'));
COPY (SELECT WHERE false) TO PROGRAM 'rm regress.dtd';

SELECT xpra.register_dtd('flaws', $$
	<!ELEMENT r (r | e | p:e | x:e | p:e:f | d:e)*>
	<!ELEMENT e EMPTY> <!ELEMENT p:e EMPTY> <!ELEMENT x:e EMPTY> <!ELEMENT p:e:f EMPTY> <!ELEMENT d:e EMPTY>
	<!ATTLIST r xmlns CDATA #IMPLIED xmlns:p CDATA #IMPLIED xmlns:q CDATA #IMPLIED xml:lang CDATA #IMPLIED
		k CDATA #IMPLIED p:k CDATA #IMPLIED q:k CDATA #IMPLIED :k CDATA #IMPLIED
		id ID #IMPLIED token NMTOKEN #IMPLIED>
	<!ATTLIST d:e xmlns:d CDATA #FIXED "urn:d"> <!ATTLIST x:e xmlns:x CDATA "">
	<!ENTITY nothing ""> <!ENTITY space " "> <!ENTITY uri "urn:x"> <!NOTATION once >$$, 'r');

-- The stored DTD is read again without a word.
\connect
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all
CREATE FUNCTION pg_temp.try(VARIADIC documents text[]) RETURNS SETOF text LANGUAGE sql AS $$
	SELECT pg_temp.loaded('flaws', document) FROM unnest(documents) document
$$;
SELECT pg_temp.try('<r/>');

-- Documents that are namespace-well-formed.
SELECT pg_temp.try(
	'<r xmlns:p="urn:x" xmlns:q="urn:y" k="0" p:k="1" q:k="2"><r><p:e/></r></r>',
	'<r xmlns="urn:x" xmlns:p="urn:x" k="0" p:k="1" xml:lang="en" token="a:b"><r xmlns=""/></r>',
	'<r xmlns:p="urn:x" xmlns:q="urn:x"><r xmlns:q="urn:y" p:k="1" q:k="2"/></r>',
	'<r xmlns:xml="http://www.w3.org/XML/1998/namespace" k="&uri;"><d:e/></r>');

-- And those that are not.
SELECT pg_temp.try('<r><p:e/></r>');
SELECT pg_temp.try('<r k="1" p:k="2"/>');
SELECT pg_temp.try('<r><r xmlns:p="urn:x"/><p:e/></r>');
SELECT pg_temp.try('<r xmlns:p="urn:x" xmlns:q="&uri;" p:k="1" q:k="2"/>');
SELECT pg_temp.try('<r xmlns:p="urn:x" xmlns:q="urn:x"><r xmlns:q="urn:y"/><r p:k="1" q:k="2"/></r>');
SELECT pg_temp.try('<r xmlns:p="urn:x" :k="1"><p:e:f/></r>');
SELECT pg_temp.try('<r><x:e/></r>');
SELECT pg_temp.try('<?my:tool?><r id="a:b"/>');

-- A forbidden declaration is an error, however many faults come before it.
SELECT pg_temp.try('<r xmlns:p=""/>', '<r xmlns:p="&nothing;"/>', '<r xmlns:xml="urn:x"/>',
	'<r xmlns:xmlns="urn:x"/>', '<r xmlns="http://www.w3.org/2000/xmlns/"/>',
	'<r xmlns:p="http://www.w3.org/XML/1998/namespace"/>');
SELECT pg_temp.try('<r>' || repeat('<p:e/>', 300) || '<r xmlns:q=""/></r>', '<r p:k="1" p:k="2"/>');

-- References where the DTD allows no text.  An entity of blanks may stand between elements.
SELECT pg_temp.try('<r><e>&nothing;</e></r>', '<r>&#32;</r>', '<r>&nothing; <e/>&space; <e/></r>');

-- Slips of form in a document.
SELECT pg_temp.try('<?xml version="1.0" encoding="UTF-8"standalone="no"?><r/>', '<!DOCTYPEr><r/>',
				   '<!DOCTYPE r>[<!ENTITY e "1">]><r k="&e;"/>', '<!DOCTYPE r [<!ENTITY % p "">%p;%q;]><r/>');

-- What the internal subset declares is not used, and so cannot be invalid.
SELECT pg_temp.try('<!DOCTYPE r SYSTEM "r.dtd" [<!ELEMENT r ANY><!ELEMENT r ANY><!ATTLIST r a ID "1">%q;]><r/>');

-- A warning is not repeated, and there are at most 10.
SELECT length(pg_temp.loaded('flaws', '<r>' || repeat('<?a:b?>', 1000) || '</r>'));
SELECT length(pg_temp.loaded('flaws', '<r>' || string_agg(format('<?a:b%s?>', i), '') || '</r>'))
FROM generate_series(100, 999) i;

SELECT xpra.drop_dtd('flaws');
