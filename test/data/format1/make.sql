-- Made dump.sql, followed by "pg_dump --no-owner --no-comments --schema=shelf".  Run it from this directory.
--
-- Never make dump.sql again: it stands for what users have stored.  A new format gets a directory of its own.
CREATE EXTENSION xpra;
CREATE EXTENSION pg_trgm;
SELECT xpra.register_dtd('shelf', $$
	<!ENTITY % text SYSTEM "text.ent"> %text;
	<!ELEMENT shelf (head?, book*)> <!ATTLIST shelf xmlns:x CDATA #IMPLIED version CDATA "1">
	<!ELEMENT head (title, flag?)> <!ATTLIST head kind CDATA #IMPLIED lang CDATA #IMPLIED>
	<!ELEMENT book (title, author*, (note | part)?)> <!ATTLIST book id ID #REQUIRED year CDATA #IMPLIED next IDREF #IMPLIED>
	<!ELEMENT part (part | note)>
	<!ELEMENT title (#PCDATA)> <!ELEMENT author (#PCDATA)> <!ELEMENT flag EMPTY>$$,
	modules => jsonb_build_object('text.ent', $$<!ENTITY press "Tidal Press">
	<!ELEMENT note (#PCDATA | em)*> <!ATTLIST note xmlns:x CDATA #IMPLIED x:role CDATA #IMPLIED>
	<!ELEMENT em (#PCDATA)> <!ATTLIST em $$ || string_agg(format('a%s CDATA #IMPLIED', i), ' ') || '>'))
FROM generate_series(1, 203) AS i;
\set first `cat first.xml`
\set second `cat second.xml`
SELECT xpra.load('shelf', 'first', :'first'), xpra.load('shelf', 'gone', :'second'), xpra.load('shelf', 'second', :'second');
SELECT xpra.unload('shelf', 'gone');
SELECT xpra.create_index('shelf', '//author'), xpra.create_index('shelf', '//@year', 'number'),
	xpra.create_index('shelf', '//note', 'substring');
