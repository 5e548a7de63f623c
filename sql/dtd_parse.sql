-- Reading DTDs.
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all

-- Roots: the argument, the DOCTYPE's name, the instruction, or the types that no model names.
\set types '<!ELEMENT a (b)><!ELEMENT b (c?)><!ELEMENT c EMPTY><!ELEMENT d (c)>'
SELECT pg_temp.registered(:'types');
SELECT pg_temp.registered(:'types', E' c \n b b');
SELECT pg_temp.registered('<!DOCTYPE b [' || :'types' || ']><b/>');
SELECT pg_temp.registered('<!DOCTYPE b [' || :'types' || ']><b/>', 'a');
SELECT pg_temp.registered('<?xpra-root b d?>' || :'types');
SELECT pg_temp.registered(:'types', 'e');
SELECT pg_temp.registered('<!ELEMENT a (a*)>');

-- ANY names no type, and allows all that are declared.
SELECT pg_temp.registered('<!ELEMENT a ANY><!ELEMENT b EMPTY>');
SELECT pg_temp.registered('<!ELEMENT a ANY><!ELEMENT b (c?)>', 'a', document => d)
FROM unnest(ARRAY['<a>x<b/><a> </a></a>', '<a><c/></a>']) d;

-- A type that is only named cannot occur.
SELECT pg_temp.registered('<!ELEMENT a (b | ghost)><!ELEMENT b EMPTY><!ATTLIST ghost x CDATA "1">',
						  document => d)
FROM unnest(ARRAY[NULL, '<a><b/></a>', '<a><ghost/></a>']) d;

-- Parameter entities and conditional sections.  The first declaration wins.
SELECT pg_temp.registered(switch || $$
	<!ENTITY % draft "IGNORE">
	<!ENTITY % inline "#PCDATA | em">
	<![%draft;[ <!ATTLIST p status CDATA "draft"> <![IGNORE[ <!ELEMENT p EMPTY> ]]> ]]>
	<!ATTLIST p status CDATA "final">
	<!ELEMENT p (%inline;)*> <!ELEMENT em (#PCDATA)>$$, document => '<p>a<em>b</em></p>')
FROM unnest(ARRAY['', '<!ENTITY % draft "INCLUDE">']) switch;

-- Prefixes are part of names, and a default can bind them.
SELECT pg_temp.registered($$
	<!ELEMENT m:math (m:mi, mi)> <!ELEMENT m:mi EMPTY> <!ELEMENT mi EMPTY>
	<!ATTLIST m:math xmlns:m CDATA #FIXED "urn:m" xmlns CDATA #IMPLIED>
	<!ATTLIST mi m:size CDATA #IMPLIED size CDATA #IMPLIED xml:lang CDATA "en">$$, document => d)
FROM unnest(ARRAY['<m:math><m:mi/><mi size="1" m:size="2"/></m:math>',
				  '<m:math xmlns="urn:d"><m:mi/><mi/></m:math>',
				  '<m:math><mi/><m:mi/></m:math>',
				  '<m:math xmlns:m="urn:other"/>',
				  '<m:math xmlns:n="urn:n"/>']) d;

-- A module is found by its public identifier, its system identifier, or the last part of that.
\set modular '<!ENTITY % m PUBLIC "-//T//M" "http://example.invalid/m.mod"> %m; <!ELEMENT a (b)>'
SELECT identifier, pg_temp.registered(:'modular', NULL,
	jsonb_build_object(identifier, '<?xml version="1.0" encoding="UTF-16"?><!ELEMENT b EMPTY>'))
FROM unnest(ARRAY['-//T//M', 'http://example.invalid/m.mod', 'm.mod', 'other.mod']) identifier;

-- A DOCTYPE may name its DTD, and adjust it.
SELECT pg_temp.registered('<!DOCTYPE a SYSTEM "a.dtd" [<!ENTITY % d "''own''">]><a>never read', NULL,
	'{"a.dtd": "<!ENTITY % d ''\"given\"''><!ELEMENT a EMPTY><!ATTLIST a x CDATA %d;>"}', '<a/>');

-- Without a file name, no file is opened.
SELECT replace(pg_temp.registered(format('<!ENTITY %% m SYSTEM "%s/modular/title.mod">%%m;', :'data')),
			   :'data', 'DATA');

-- Files: modules are relative to the file that names them, and each has its own encoding.
SELECT xpra.register_dtd_file('from_dtd', :'data' || '/modular/main.dtd');
SELECT pg_temp.loaded('from_dtd', pg_read_binary_file(:'data' || '/modular/book.xml'));
SELECT xpra.register_dtd_file('from_document', :'data' || '/modular/book.xml');
SELECT pg_temp.loaded('from_document', pg_read_binary_file(:'data' || '/modular/book.xml'));
SELECT xpra.register_dtd_file('from_gzip', :'data' || '/packed.xml.gz');
SELECT pg_temp.loaded('from_gzip', '<t>x</t>'::text);
SELECT xpra.drop_dtd('from_dtd'), xpra.drop_dtd('from_document'), xpra.drop_dtd('from_gzip');

-- The files are not needed again.
SELECT pg_temp.write_file('regress_main.dtd', '<!ENTITY % m SYSTEM "regress_module.dtd">%m;'),
	   pg_temp.write_file('regress_module.dtd', '<!ELEMENT kept EMPTY>');
SELECT xpra.register_dtd_file('stored', 'regress_main.dtd');
COPY (SELECT WHERE false) TO PROGRAM 'rm regress_module.dtd';
SELECT pg_temp.outcome($$SELECT xpra.register_dtd_file('trial', $1)$$, path)
FROM unnest(ARRAY['regress_main.dtd', 'regress_module.dtd', 'base']) path;
COPY (SELECT WHERE false) TO PROGRAM 'rm regress_main.dtd';
\connect
SELECT xpra.load('stored', 'd', '<kept/>'::text) > 0, xpra.drop_dtd('stored');
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all

-- What is no DTD is named.
SELECT pg_temp.registered(given) FROM unnest(ARRAY[
	'<?xml version="1.0"?><xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"/>',
	'<grammar xmlns="http://relaxng.org/ns/structure/1.0"/>',
	'<html><body>404</body></html>',
	'<!doctype html><title>Not found</title>',
	'<!DOCTYPE HTML PUBLIC "-//IETF//DTD HTML 2.0//EN"><html>',
	'<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "strict.dtd"><html/>',
	'<!-- data --><rows><row/></rows>',
	'<!DOCTYPE rows><rows/>',
	'']) given;
SELECT pg_temp.registered('<!ENTITY % m SYSTEM "m.mod">%m;', NULL, '{"m.mod": "<!DOCTYPE html><p>Moved"}');

-- Faults come with their module and line.
SELECT pg_temp.registered(E'\n<?xml encoding="UTF-8"\n?>\n<!ELEMENT a EMPTY>\n' || fault) FROM unnest(ARRAY[
	'<!ELEMENT b (a, a | a)>',
	'<!ELEMENT a ANY>',
	'%missing;',
	'<!ATTLIST a x NMTOKEN "two words">',
	'<!ATTLIST a x ID #IMPLIED y ID #IMPLIED>']) fault;
SELECT pg_temp.registered('<!ENTITY % m SYSTEM "m.mod">%m;', NULL, '{"m.mod": "\n\n<!ELEMENT a (b>"}');
