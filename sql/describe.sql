-- xpra.describe.
\pset format unaligned
\pset null (null)
\set first '<feed><!--c--><entry id="1">\n <title> </title><p>a <b>bold</b></p></entry><entry x:y="" xmlns:x="u" id="2"><title>  Two\n\twords </title></entry></feed>'
\set second '<feed><entry><p><b><b><b><b>deep</b><i k="v"/></b></b></b> tail</p></entry></feed>'

SELECT xpra.create_collection('open');
SELECT * FROM xpra.describe('open');
SELECT xpra.register_dtd('typed', '<!ELEMENT feed (entry*)> <!ELEMENT entry (title?, p?)>
	<!ATTLIST entry id CDATA #IMPLIED x:y CDATA #IMPLIED xmlns:x CDATA #IMPLIED> <!ELEMENT title (#PCDATA)>
	<!ELEMENT p (#PCDATA | b)*> <!ELEMENT b (#PCDATA | b | i)*> <!ELEMENT i EMPTY> <!ATTLIST i k CDATA #REQUIRED>');
SELECT count(xpra.load(collection, name, body))
FROM unnest('{open,typed}'::text[]) collection, (VALUES ('a', :'first'), ('b', :'second'), ('gone', '<feed/>')) d(name, body);
SELECT xpra.unload('open', 'gone'), xpra.unload('typed', 'gone');
SELECT * FROM xpra.describe('open');

-- Tables and runs give the same.
SELECT * FROM xpra.describe('typed') WITH ORDINALITY EXCEPT SELECT * FROM xpra.describe('open') WITH ORDINALITY;
SELECT count(*) FROM xpra.describe('typed');

-- Makes "open" hold one document, and says how it is described.
CREATE FUNCTION pg_temp.summary(body text, OUT paths bigint, OUT nodes numeric, OUT last text)
LANGUAGE sql AS $$
	SELECT xpra.unload('open', name) FROM open._xpra_documents;
	SELECT xpra.load('open', 'd', body);
	SELECT count(*), sum(nodes), right((array_agg(path ORDER BY ordinality DESC))[1], 30)
	FROM xpra.describe('open') WITH ORDINALITY;
$$;

-- Each path selects its own nodes, and no node is left out, in a document of several windows.  libxml2 counts them.
SELECT '<r>' || string_agg(format('<a n="%s"><b><a><%2$s><a><b>x</b><a m="1"/></a></%2$s></a></b></a>', i, chr(97 + i % 4)), '')
	|| '</r>' AS body FROM generate_series(1, 3000) i \gset
SELECT nodes = (xpath('count(//* | //@*)', :'body'))[1]::text::int AS complete FROM pg_temp.summary(:'body');
SELECT path, nodes, nodes = (xpath(format('count(%s)', path), :'body'))[1]::text::int AS agrees FROM xpra.describe('open');

-- Deep recursion, and a long path without any.
SELECT * FROM pg_temp.summary(repeat('<a>', 5000) || repeat('</a>', 5000));
SELECT * FROM pg_temp.summary((SELECT string_agg(format('<e%s>', i), '' ORDER BY i) || string_agg(format('</e%s>', i), '' ORDER BY i DESC)
	FROM generate_series(1, 60) i));

-- With many paths, the second level of a recursion is folded too.
SELECT * FROM pg_temp.summary((SELECT '<a><a>' || string_agg(format('<e%s><f%s/></e%1$s>', i / 40, i % 40), '') || '</a></a>'
	FROM generate_series(0, 1599) i));

-- With very many, only names are left, and at last not even all of those.
SELECT * FROM pg_temp.summary((SELECT '<r>' || string_agg(format('<e%s><f%s/></e%1$s>', i / 320, i % 320), '') || '</r>'
	FROM generate_series(0, 320 * 320 - 1) i));
SELECT * FROM pg_temp.summary((SELECT '<r>' || string_agg(format('<e%s/>', i), '') || '</r>' FROM generate_series(1, 100010) i));

-- An example is cut between characters.
SELECT paths FROM pg_temp.summary(format('<r a="%s">%s</r>', repeat('水', 100), 'x' || repeat('𝄞', 100000)));
SELECT path, length(example), left(example, 3) FROM xpra.describe('open');

-- It takes the privileges of a query.
CREATE ROLE regress_xpra_describer;
GRANT USAGE ON SCHEMA open, typed TO regress_xpra_describer;
GRANT SELECT ON open._xpra_documents, typed._xpra_documents, typed._xpra_runs TO regress_xpra_describer;
SET ROLE regress_xpra_describer;
SELECT * FROM xpra.describe('open');
SELECT * FROM xpra.describe('typed');
RESET ROLE;
GRANT SELECT ON open._xpra_runs TO regress_xpra_describer;
SET ROLE regress_xpra_describer;
SELECT count(*) FROM xpra.describe('open');
RESET ROLE;
SELECT * FROM xpra.describe('nowhere');

SELECT xpra.drop_dtd('open'), xpra.drop_dtd('typed');
DROP FUNCTION pg_temp.summary;
DROP ROLE regress_xpra_describer;
