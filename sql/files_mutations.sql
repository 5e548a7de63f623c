-- Seeded mutations of a valid DTD and document give a clear error or the right answer.
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all

SET client_min_messages = error;
SELECT setseed(0.5);
CREATE TEMP TABLE seed AS SELECT
$$<!ENTITY % inline "#PCDATA | i"><!ENTITY % on "INCLUDE">
<!ELEMENT r (h?, (p | e)+)><!ELEMENT h (#PCDATA)><!ELEMENT p (%inline;)*><!ELEMENT i ANY>
<![%on;[<!ELEMENT e EMPTY>]]><!-- note --><!ENTITY unused "&#38;#60;<i/>">
<!ATTLIST r xmlns:n CDATA #IMPLIED>
<!ATTLIST e id ID #IMPLIED to IDREFS #IMPLIED k (a | b) #IMPLIED n:t CDATA #IMPLIED>$$ AS dtd,
$$<?xml version="1.0"?><!DOCTYPE r [<!ENTITY w "wörd"><!ENTITY m "<i>&w;</i>">]>
<r xmlns:n="urn:n"><h>one &amp; &#50; three</h><!-- four --><p>five <i>six <p>seven</p></i>&m; <![CDATA[<eight>]]></p>
<e id="a" k="b" n:t="nine &w;"/><?ten eleven?><e to="a a"/><p>twelve, thirteen and fourteen</p></r>$$ AS document;

-- Deletes, repeats, moves or inserts a few bytes.
CREATE FUNCTION pg_temp.mutated(original bytea) RETURNS bytea LANGUAGE plpgsql AS $$
DECLARE
	result bytea = original;
	piece bytea;
BEGIN
	FOR round IN 0 .. floor(random() * 1.5) LOOP
		piece = CASE floor(random() * 4)
			WHEN 0 THEN ''
			WHEN 1 THEN substr(result, 1 + floor(random() * length(result))::int, floor(random() * 12)::int)
			WHEN 2 THEN set_byte('\x00', 0, floor(random() * 256)::int)
			ELSE pg_temp.pick('<', '>', '&', '"', '%', '(', ')', '*', '|', ' ', E'\r', ']]>', '--', ':', '<i/>',
							  '<e/>', '&m;', '&#0;', '%on;', '<!--x-->', '<?xml ?>', 'é')::bytea END;
		result = overlay(result PLACING piece FROM 1 + floor(random() * length(result))::int
						 FOR floor(random() ^ 3 * 8)::int);
	END LOOP;
	RETURN result;
END
$$;

-- What the built-in type sees of a document, apart from the blanks between the root's children.
CREATE FUNCTION pg_temp.essence(document text) RETURNS text LANGUAGE sql AS $$
	SELECT concat_ws('|', xpath('count(//*)', x), xpath('count(//@*)', x), xpath('/*//comment()', x),
					 xpath('count(/*//processing-instruction())', x), xpath('string(//h)', x),
					 xpath('string(/*/p[1])', x), xpath('string(/*/p[last()])', x),
					 xpath('string(//@*[name() = "n:t"])', x))
	FROM (SELECT xmlparse(document document)) d(x)
$$;

-- The built-in type expands no entities, so they are written out for it, except in CDATA.
CREATE FUNCTION pg_temp.expanded(document text) RETURNS text
RETURN regexp_replace(regexp_replace(regexp_replace(document, '^.*?\]>', ''),
	'&m;(?![^[]*\]\]>)', '<i>&w;</i>', 'g'), '&w;(?![^[]*\]\]>)', 'wörd', 'g');

SELECT xpra.register_dtd('mutants', dtd) FROM seed;
CREATE TEMP TABLE documents AS
SELECT mutant, pg_temp.loaded('mutants', mutant) AS result
FROM (SELECT pg_temp.mutated(convert_to(document, 'UTF8')) FROM seed, generate_series(1, 6000) OFFSET 0) m(mutant);
SELECT xpra.drop_dtd('mutants');

-- Every error names the line, blames the input, and says what is wrong.
SELECT * FROM documents
WHERE result !~ '^(<|(2200M|22021|0A000|54000) document "d", line \d+: )' OR result LIKE '%not well-formed';

-- What is refused as malformed is so for the built-in type too, and what loads is all there.
-- That needs the entities and the namespace intact.
CREATE TEMP TABLE comparable AS
SELECT convert_from(mutant, 'UTF8') AS mutant, result,
	result ~ ': (expected|character|input ends|end tag|text (follows|precedes)|"|attribute \S+ (has|is given))' AS is_malformed
FROM documents, seed
WHERE pg_temp.outcome($$SELECT convert_from($1, 'UTF8')$$, mutant) LIKE split_part(document, '<h>', 1) || '%';
SELECT count(*) FILTER (WHERE result LIKE '<%') > 500 AS many_loaded,
	   count(*) FILTER (WHERE is_malformed) > 500 AS many_malformed
FROM comparable;
SELECT * FROM comparable
WHERE CASE WHEN result LIKE '<%' THEN
			NOT xml_is_well_formed_document(mutant) OR
			pg_temp.essence(result) <>
			pg_temp.essence(pg_temp.expanded(mutant))
		WHEN is_malformed THEN
			xml_is_well_formed_document(mutant) END;

-- A mutated DTD is refused, or refuses the document, or gives back its text.
CREATE TEMP TABLE dtds AS
SELECT mutant, pg_temp.registered(mutant, 'r', document => document) AS result
FROM (SELECT encode(pg_temp.mutated(dtd::bytea), 'escape'), document FROM seed, generate_series(1, 1500) OFFSET 0)
	m(mutant, document);
SELECT count(*) FILTER (WHERE result LIKE '<%') > 50 AS many_loaded,
	   count(*) FILTER (WHERE result LIKE '2200M DTD%') > 500 AS many_refused
FROM dtds;
SELECT mutant, result FROM dtds, seed
WHERE CASE WHEN result LIKE '<%' THEN pg_temp.essence(result) <> pg_temp.essence(pg_temp.expanded(document))
		   ELSE result !~ '^(2200M DTD|2200M document "d", line|22023 root element)' END;
