-- Validating documents, and what is kept of them.
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all

SELECT xpra.register_dtd('valid', $$
	<!ELEMENT r (head?, (p | e)*, tail?)>
	<!ELEMENT head (e, e+)> <!ELEMENT tail (#PCDATA)> <!ELEMENT p (#PCDATA | i)*> <!ELEMENT i (#PCDATA)>
	<!ELEMENT e EMPTY>
	<!ATTLIST e id ID #IMPLIED ref IDREF #IMPLIED refs IDREFS #IMPLIED text CDATA #IMPLIED
		token NMTOKEN #IMPLIED tokens NMTOKENS #IMPLIED size (s | m) #IMPLIED
		image ENTITY #IMPLIED images ENTITIES #IMPLIED>
	<!ATTLIST tail need CDATA #REQUIRED fixed CDATA #FIXED "f" list NMTOKENS " a  b "
		format NOTATION (png) #IMPLIED>
	<!NOTATION png SYSTEM "image/png"> <!ENTITY logo SYSTEM "logo.png" NDATA png>
	<!ENTITY Ouml "&#214;"> <!ENTITY word "<i>&Ouml;l</i>"> <!ENTITY nothing "">
	<!ENTITY chapter SYSTEM "chapter.xml">$$);
CREATE FUNCTION pg_temp.try(VARIADIC documents text[]) RETURNS SETOF text LANGUAGE sql AS $$
	SELECT pg_temp.loaded('valid', document) FROM unnest(documents) document
$$;

-- Content.
SELECT pg_temp.try(
	'<p/>', '<r><x/></r>', '<r><p/><head/></r>', '<r><head><e/></head></r>', '<r><p><e/></p></r>',
	'<r><p><i><i/></i></p></r>', '<r>text</r>', '<r><![CDATA[ ]]></r>', '<r><e> </e></r>',
	'<r><e><!-- --></e></r>', '<r><e><e/></e></r>');

-- Whitespace is dropped only between elements that allow no text.
SELECT pg_temp.try(
	E'<r>\n\t<p> </p> <p><i>a</i> <i>b</i></p> <e></e>\n</r>',
	'<?a?><!--b--><r><!--c--><p>1<![CDATA[<2>]]><![CDATA[]]>3<?d e?>4</p></r><!----><?f ?>');

-- Attributes: defaults, and normalization by type.
SELECT pg_temp.try(
	'<r><tail need="" format="png"/></r>',
	E'<r><e text=" a\n\tb&#10;" token=" a " tokens="\na   b " size=" m"/></r>',
	'<r><tail/></r>', '<r><tail need="" fixed="g"/></r>', '<r><tail need="" format="gif"/></r>',
	'<r other="1"/>', '<r><e size="M"/></r>', '<r><e token="a b"/></r>', '<r><e tokens=" "/></r>',
	'<r><e tokens="a&#9;b"/></r>', '<r><e id="1"/></r>', '<r><e refs="a 1"/></r>',
	'<r><e image="logo" images="logo logo"/></r>', '<r><e images="logo Ouml"/></r>');

-- IDs.  The first fault is the one reported.
SELECT pg_temp.try(
	'<r><e ref="b" refs="a b a"/><e id=" a "/><e id="b"/></r>',
	E'<r><e id="a"/>\n<e id="A"/>\n<e id="a"/>\n<e ref="z"/></r>',
	E'<r><e id="ab"/>\n<e refs="ab a"/>\n<e id="ab"/></r>');

-- The registered DTD stands in for any other.  Of the internal subset, only entities count.
SELECT pg_temp.try(doctype || '<r><p>&Ouml;&word;&nothing;</p><e text="&Ouml;  &amp;"/></r>')
FROM unnest(ARRAY[
	'', '<?xml version="1.0" standalone="yes"?>', '<!DOCTYPE other>',
	'<!DOCTYPE r PUBLIC "-//T//DTD Old//EN" "http://example.invalid/old.dtd">',
	'<!DOCTYPE r [<!ELEMENT r EMPTY><!ATTLIST e text NMTOKENS #IMPLIED size CDATA "s" xmlns CDATA "u">]>',
	'<!DOCTYPE r [<!-- it''s ]> --><?note it''s ]>?>]>',
	'<!DOCTYPE r [<!ENTITY Ouml "Oe">]>',
	'<!DOCTYPE r [<!ENTITY % own "<!ENTITY word ''w''>"> %own;]>']) doctype;

-- An entity is never dropped, and what it holds is validated.
SELECT pg_temp.try(
	'<r><p>&auml;</p></r>', '<!DOCTYPE r SYSTEM "r.dtd"><r><e text="&auml;"/></r>',
	'<!DOCTYPE r [<!ENTITY a "&b;">]><r><p>&a;</p></r>', '<r>&word;</r>', '<r><e text="&word;"/></r>',
	'<!DOCTYPE r [<!ENTITY a "</p><p>">]><r><p>&a;</p></r>');

-- No file is opened, though these exist.
SELECT pg_temp.try(
	'<r><p>&chapter;</p></r>',
	format('<!DOCTYPE r [<!ENTITY a SYSTEM "%s/modular/names.ent">]><r><p>&a;</p></r>', :'data'),
	format('<!DOCTYPE r SYSTEM "%s/modular/names.ent"><r><p>&outer;</p></r>', :'data'),
	format('<!DOCTYPE r [<!ENTITY %% a SYSTEM "%s/modular/names.ent">%%a;]><r><p>&outer;</p></r>', :'data'));

-- Broken documents.  Lines count from the start of the input.
SELECT pg_temp.try(
	'', '{"r": 1}', E'\n\n<?xml version="1.0"?>\n<r>\n<p>', E'<r>\n<p></i></r>', E'<r>\n\nstray\n\n</r>',
	'<r><p>AT&T</p></r>', E'<r/>\ntext', E'<r/>\n<r/>', E'<r/>\n<?xml version="1.0"?><r/>',
	'<!DOCTYPE r [<!ENTITY a "b"><r/>', E'<r><x/>\n<</r>');

-- After all those errors, the built-in type still reports its own, and still reads no file.
SELECT left(pg_temp.outcome('SELECT xmlparse(document $1)', '<a></b>'::text), 34);
SELECT xpath('string(/a)', xmlparse(document
	format('<!DOCTYPE a [<!ENTITY f SYSTEM "%s/modular/title.mod">]><a>[&f;]</a>', :'data')));

SELECT xpra.drop_dtd('valid');
