-- Rows that the owner has updated read as before, and reading them leaves the indexes whole.
\set ECHO none
\i test/data/query/helpers.sql
\set ECHO all
CREATE EXTENSION amcheck;

SELECT '<!ELEMENT shelf (book*)> <!ELEMENT book (title, info)> <!ELEMENT info (year)>
	<!ELEMENT title (#PCDATA)> <!ELEMENT year (#PCDATA)>' AS dtd \gset
SELECT pg_temp.collection('c', :'dtd', 'shelf', '<shelf><book><title>A</title><info><year>1999</year></info></book>
	<book><title>B</title><info><year>2001</year></info></book></shelf>');

-- No indexed column changes, so each update is a HOT update.
ALTER TABLE c.book ADD COLUMN reviewed boolean;
BEGIN;
UPDATE c.book SET reviewed = true;
SELECT pg_stat_get_xact_tuples_hot_updated('c.book'::regclass);
COMMIT;

SELECT string_agg(name || '=' || value, ' ') FROM xpath_rel('c', '//*');
SELECT xpra.document('c', 'd1');
SELECT bt_index_check('c.book_pkey', heapallindexed => true);

ALTER TABLE c.book DROP COLUMN reviewed;
SELECT xpra.alter_dtd('c', :'dtd' || '<!ATTLIST shelf x CDATA #IMPLIED>');
SELECT title, year FROM c.book ORDER BY id;

SELECT xpra.drop_dtd('c');
DROP EXTENSION amcheck;
