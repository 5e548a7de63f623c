-- xpra.xpath_table: rows, types and errors.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all

SELECT pg_temp.collection('c', '<!ELEMENT books (book*)> <!ELEMENT book (title, year?, author*, price?)>
	<!ATTLIST book id CDATA #REQUIRED sold CDATA #IMPLIED added CDATA #IMPLIED xmlns:x CDATA #FIXED "urn:x"
		x:shelf CDATA #IMPLIED>
	<!ELEMENT title (#PCDATA | i)*> <!ELEMENT i (#PCDATA)> <!ELEMENT year (#PCDATA)>
	<!ELEMENT author (#PCDATA)> <!ELEMENT price (#PCDATA)>', 'books',
	'<books>
	  <book id="1" sold="yes" added="2020-02-29"><title>On <i>E. coli</i> &amp; co</title><year> 1999 </year>
		<author>Z</author><author>A</author><price>9.999</price></book>
	  <book id="2" x:shelf="top"><title/><author>B</author></book>
	</books>',
	'<books><book id="3"><title>Third</title><year>n.d.</year></book></books>');

-- Nothing is null, but empty is not nothing.  Arrays are in document order.
SELECT pg_temp.check_rows($$SELECT * FROM xpra.xpath_table('c', '//book', %s$$, $$
	'{@id, title}') AS t(a int, b text) => (1,"On E. coli & co") (2,"") (3,Third)
	'{year}') AS t(a text) => (" 1999 ") () (n.d.)
	'{author}') AS t(a text[]) => ("{Z,A}") ({B}) ({})
	'{author[last()], (author | title)[1]/i}') AS t(a text, b text) => (A,"E. coli") (B,) (,)
	'{@sold, @added, price}') AS t(a boolean, b date, c numeric(4, 1)) => (t,2020-02-29,10.0) (,,) (,,)
	'{../book/@id}') AS t(a smallint[]) => ("{1,2}") ("{1,2}") ({3})
	'{//book[1]/@id, preceding-sibling::book/@id}') AS t(a int, b int) => (1,) (1,1) (3,)
	'{count(author), count(author)}') AS t(a int, b int[]) => (2,{2}) (1,{1}) (0,{0})
	'{boolean(year), boolean(year), boolean(year)}') AS t(a boolean, b int, c text) => (t,1,true) (f,0,false) (t,1,true)
	'{number(year), string(price)}') AS t(a float8, b text) => (1999,9.999) (NaN,"") (NaN,"")
	'{position(), last()}') AS t(a int, b int) => (1,1) (1,1) (1,1)
	'{author[$n]}', '{"n": 2}') AS t(a text) => (A) () ()
	'{@id}', document => 'd2') AS t(a int) => (3)
	'{@y:shelf}', namespaces => '{"y": "urn:x"}') AS t(a text) => () (top) ()
$$) FROM set_config('DateStyle', 'ISO', true);

-- Rows may be nodes of any kind.
SELECT pg_temp.check_rows($$SELECT * FROM xpra.xpath_table('c', %L, '{name(), name(..)}') AS t(a text, b text)$$, $$
	/ => ("","") ("","")
	//i/text() | //@sold | //price => (sold,book) ("",i) (price,book)
	//book[@id = 9] => none
$$);

-- An xml column takes the node itself, and escapes a string.
SELECT * FROM xpra.xpath_table('c', '//book[@id = 1]', '{title, author, string(title), title/text()[2]}')
	AS t(title xml, authors xml[], string xml, text xml);

-- Errors name the document, the node and the column.
SELECT id AS year FROM xpath_rel('c', '//year[. = "n.d."]') \gset
SELECT id AS book FROM xpath_rel('c', '//book[@id = 1]') \gset
CREATE FUNCTION pg_temp.error_of(query text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	EXECUTE query;
	RETURN 'no error';
EXCEPTION WHEN OTHERS THEN
	RETURN SQLSTATE || ' ' || SQLERRM;
END $$;
SELECT replace(replace(pg_temp.error_of($$SELECT * FROM xpra.xpath_table('c', '//book', $$ || call),
	:'year', 'YEAR'), :'book', 'BOOK')
FROM (VALUES ($$'{year}') AS t(published int)$$), ($$'{year}') AS t(published int[])$$),
	($$'{author}') AS t("Writer" text)$$), ($$'{author}') AS t(writer xml)$$),
	($$'{string(title)}') AS t(short varchar(5))$$),
	($$'{year, title}') AS t(a text)$$), ($$'{year, NULL}') AS t(a text, b text)$$),
	($$'{year[}') AS t(a text)$$)) AS t(call);
\set VERBOSITY terse
SELECT * FROM xpra.xpath_table('c', 'count(//book)', '{.}') AS t(a text);
\set VERBOSITY default
SELECT * FROM xpra.xpath_table('c', '//book[@id = 1]', '{@id, titel}') AS t(id int, title text);

-- A column that is not read, and a row that the path leaves out, raise no error.
SELECT id FROM xpra.xpath_table('c', '//book', '{@id, year, author}') AS t(id int, year int, author text);
SELECT * FROM xpra.xpath_table('c', '//book[@id < 3]', '{year}') AS t(year int) WHERE year > 0;

-- A domain's constraints hold.
CREATE DOMAIN pg_temp.small AS int CHECK (VALUE < 3);
SELECT pg_temp.error_of(format($$SELECT * FROM xpra.xpath_table('c', %L, '{@id}') AS t(n pg_temp.small)$$, path))
	~ '^23514'
FROM unnest('{//book[@id < 3], //book}'::text[]) AS path;

-- A computed number goes into a numeric column as a cast from float8 would.  Data keeps all its digits.
SELECT * FROM xpra.xpath_table('c', '//book[@id = 1]', ARRAY['0.1 + 0.2', '0.1 + 0.2', '1 div 3', '2 div 3', '0 div 0',
	'-1 div 0', '1 = 1', '"0.30000000000000004"', '0.1 + 0.2'])
	AS t(a numeric, b numeric[], c numeric, d numeric(3, 2), e numeric, f numeric, g numeric, h numeric, i float8);
SELECT * FROM xpra.match('c', 'for $b in //book[@id = 1] return $b/@id * 0.1 * 3') AS t(a numeric);

-- It joins with tables, and can be numbered.
SELECT label, title
FROM (VALUES (3, 'c'), (2, 'b')) AS labels(id, label)
	JOIN xpra.xpath_table('c', '//book', '{@id, title}') AS t(id int, title text) USING (id)
ORDER BY label;
SELECT * FROM ROWS FROM (xpra.xpath_table('c', '//author', '{.}') AS (author text)) WITH ORDINALITY;

SELECT xpra.drop_dtd('c');
