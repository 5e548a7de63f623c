-- A DTD's refusal names the ways out.
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all

SELECT xpra.register_dtd('ways', $$
	<!ELEMENT order (item, t:total)>
	<!ATTLIST order xmlns:t CDATA "urn:t" xmlns:x CDATA #IMPLIED t:ref IDREF #IMPLIED>
	<!ELEMENT item (#PCDATA)>
	<!ELEMENT t:total EMPTY>$$);

-- A new element, a missing one, another order, text, a new attribute, and a reference to no ID.
SELECT pg_temp.loaded('ways', x) FROM unnest(ARRAY[
	'<order><item/><t:total/><note/></order>',
	'<order><item/></order>',
	'<order><t:total/><item/></order>',
	'<order>text</order>',
	'<order ref="a"/>',
	'<order t:ref="a"><item/><t:total/></order>']) x;

-- A new prefix: unused, on an element, taken off an element, and on an attribute.
SELECT pg_temp.loaded('ways', x) FROM unnest(ARRAY[
	'<order xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"/>',
	'<ns2:order xmlns:ns2="urn:t"/>',
	'<order><item/><total xmlns="urn:t"/></order>',
	'<order xmlns:x="urn:t" x:ref="a"/>']) x;

-- No DTD would take a malformed document.
SELECT pg_temp.loaded('ways', '<order><item>'::text);
SELECT xpra.drop_dtd('ways');
