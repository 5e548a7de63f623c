-- An error says what is wrong, where, and how to repair it.
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all

SELECT xpra.register_dtd('places', $$
	<!ELEMENT d (a*)> <!ELEMENT a (#PCDATA)>
	<!ATTLIST a k CDATA #IMPLIED size (s | m) #IMPLIED id ID #IMPLIED to IDREF #IMPLIED>
	<!ENTITY inner "<a>1</a>
	<a>2 &#38; 3</a>"> <!ENTITY outer "<a/>&inner;">$$);

-- Text and references.
SELECT xpra.load('places', 'd', '<d><a>salt & pepper</a></d>');
SELECT xpra.load('places', 'd', '<d><a k="?x=1&y=2"/></d>');
SELECT xpra.load('places', 'd', '<d><a>1 < 2</a></d>');
SELECT xpra.load('places', 'd', '<d><a>x[y[0]]>1</a></d>');
SELECT xpra.load('places', 'd', '<d><a>&#x0E;</a></d>');
SELECT xpra.load('places', 'd', E'<d><a>\x1b[0m</a></d>');
SELECT xpra.load('places', 'd', '<d><a>&#55357;&#56832;</a></d>');
SELECT xpra.load('places', 'd', '<d><a>&#X41;</a></d>');
SELECT xpra.load('places', 'd', '<d><a>&nbsp;</a></d>');

-- Markup.
SELECT xpra.load('places', 'd', '<d><a k=1/></d>');
SELECT xpra.load('places', 'd', '<d><a k/></d>');
SELECT xpra.load('places', 'd', '<d><a k="1"size="s"/></d>');
SELECT xpra.load('places', 'd', '<d><a k="1" k="2"/></d>');
SELECT xpra.load('places', 'd', '<d><a k="1/><a k="2"/></d>');
SELECT xpra.load('places', 'd', '<d><a></d>');
SELECT xpra.load('places', 'd', '<d><!-- a -- b --></d>');
SELECT xpra.load('places', 'd', '<d><![cdata[x]]></d>');
SELECT xpra.load('places', 'd', '<!-- c --><?xml version="1.0"?><d/>');
SELECT xpra.load('places', 'd', '<?xml encoding="UTF-8"?><d/>');
SELECT xpra.load('places', 'd', '<!DOCTYPE d><!DOCTYPE d SYSTEM "d.dtd"><d/>');

-- A slip in the internal subset.
SELECT xpra.load('places', 'd', E'<!DOCTYPE d [\n<!ATTLIST lens kind CDATA #IMPLIED\n<!ELEMENT eye EMPTY>\n]><d/>');

-- Validity.  Columns count characters, from the start of the line.
SELECT xpra.load('places', 'd', E'  <d><a>é𝄞</a><a\n\tk="size=\'s\'" size="xl"/></d>');
SELECT xpra.load('places', 'd', E'  <d><a>é𝄞</a> stray</d>');
SELECT xpra.load('places', 'd', '<d><a id="x"/><a to="y"/><a to="z"/></d>');

-- In an entity, both places are given.
SELECT xpra.load('places', 'd', '<d><a/>&outer;</d>');
SELECT xpra.register_dtd('trial', E'<!ENTITY % inline "b | i,u">\n<!ELEMENT p (%inline;)>');

-- A value without a name is known by its start.
SELECT xpra.infer_dtd(x) FROM (VALUES ('<d/>'::xml), ('<d n="2"/> and more')) v(x);
SELECT xpra.infer_dtd(x) FROM (VALUES ('<d/>'::xml), ('')) v(x);

-- Wherever a document or a DTD is cut off, the error says so.
SELECT count(*), result LIKE '%: input ends early, inside %' AS says_so
FROM (VALUES ($$<d><a k="1 &amp; &#50;" size = 's'>t&lt;<![CDATA[<]]><!--c--><?p d?></a ><a/></d>$$)) v(whole),
	generate_series(1, length(whole) - 1) cut, pg_temp.loaded('places', left(whole, cut)) result
GROUP BY 2;
SELECT pg_temp.loaded('places', d) FROM unnest(ARRAY[
	'<?xml version="1.', '<!DOCT', '<!DOCTYPE d [<!ENTITY e "1', '<!DOCTYPE d [<!ELEM', '<d><a k="192.0']) d;
SELECT pg_temp.registered(d) FROM unnest(ARRAY[
	'<!ELEMENT a (b,', '<!ATTLIST a b CDA', '<![INCLUDE[<!ELEMENT a ANY>', '<!-- a']) d;

-- The place is right at any distance from the end of a buffer, in one line and in many.
CREATE FUNCTION pg_temp.place(document text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	detail text;
BEGIN
	PERFORM xpra.load('places', 'd', document);
	RETURN 'loaded';
EXCEPTION WHEN invalid_xml_document THEN
	GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
	RETURN substring(SQLERRM FROM 'line \d+: ') || detail;
END
$$;
SELECT lead || fault, count(*) AS tried, count(*) FILTER (WHERE starts_with(
		pg_temp.place(before || lead || fault || repeat('<a/>', 300) || '</d>'),
		format('line %s: At column %s: "%s', cardinality(lines), length(lines[cardinality(lines)] || lead) + 1,
			   left(fault, 1)))) AS placed
FROM (VALUES ('<a>a ', '& b</a>'), ('<a><![CDATA[<x>]]>', ']]></a>'), ('<!--<x>--> ', 'stray'),
			 ('<a k="1" ', 'size="xl"/>'), ('<?p <x>?>', '<x/>'), ('<a>', '</b>'), ('<a>&#38;', '&x;</a>'),
			 ('<a id="i"/>', '<a id="i"/>')) v(lead, fault),
	unnest(ARRAY['', E'\n']) ending, generate_series(64480, 64520) size,
	LATERAL (SELECT '<d>' || repeat(rpad('<a>é𝄞', 992 - length(ending), 'x') || '</a>' || ending, 64) ||
					repeat(' ', size - 64003)) b(before),
	string_to_array(before, E'\n') lines
GROUP BY 1 ORDER BY 1;

SELECT xpra.drop_dtd('places');
