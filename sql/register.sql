-- Registration: shared inlining, the views that describe it, and dropping.
\set VERBOSITY terse

-- Chen's DTD gives the paper's tables: dept, course, student and professor.
SELECT xpra.register_dtd('dept', $$
	<!ELEMENT dept (course*)>
	<!ELEMENT course (cno, title, prereq, takenBy, taughtBy)>
	<!ELEMENT prereq (course*)> <!ELEMENT takenBy (student*)> <!ELEMENT taughtBy (professor*)>
	<!ELEMENT student (sno, qualified)> <!ELEMENT qualified (course*)>
	<!ELEMENT professor (pno, teaching)> <!ELEMENT teaching (course*)>
	<!ELEMENT cno (#PCDATA)> <!ELEMENT title (#PCDATA)>
	<!ELEMENT sno (#PCDATA)> <!ELEMENT pno (#PCDATA)>$$);
SELECT element, storage, table_name, column_name FROM xpra.mapping WHERE dtd = 'dept'
ORDER BY table_name, element;

-- Mixed types and all below them are shared.  So is nothing else here: "note" has two parents and
-- gets a table.  An optional element needs a column of its own only if no other shows it.
SELECT xpra.register_dtd('book', $$
	<!ELEMENT book (head?, flag?, cover?, note?, p*, ghost?)> <!ATTLIST book id ID #IMPLIED>
	<!ELEMENT head (title, note?)> <!ELEMENT title (#PCDATA)> <!ELEMENT note (#PCDATA)>
	<!ELEMENT flag EMPTY> <!ELEMENT cover EMPTY> <!ATTLIST cover src CDATA #REQUIRED>
	<!ELEMENT p (#PCDATA | em)*> <!ELEMENT em (#PCDATA)> <!ATTLIST em role CDATA #IMPLIED>
	<!ELEMENT unused EMPTY>$$, 'book');
SELECT element, attribute, storage, table_name, column_name, view_name FROM xpra.mapping
WHERE dtd = 'book' ORDER BY 1, 2 NULLS FIRST;
SELECT attname, atttypid::regtype, col_description(attrelid, attnum) FROM pg_attribute
WHERE attrelid = 'book.book'::regclass AND attnum > 0 ORDER BY attnum;
SELECT xpra.load('book', 'b', '<book id="x"><head><title/></head><flag/><p>a <em role="r">b</em></p></book>');
SELECT id_attribute, head, flag, cover_src, title FROM book.book;
SELECT p.value, em.value, em.role FROM book.p JOIN book.em ON em.parent = p.id;

-- ID attributes are indexed.
SET enable_seqscan = off;
EXPLAIN (COSTS OFF) SELECT id FROM book.book WHERE hashtext(id_attribute) = 0 AND id_attribute = 'x';
RESET enable_seqscan;

-- Nothing lacks a comment.
SELECT c.relname, a.attname FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid
WHERE relnamespace = 'book'::regnamespace AND relkind IN ('r', 'v') AND attnum > 0
	AND (obj_description(c.oid, 'pg_class') IS NULL OR col_description(c.oid, attnum) IS NULL);

SELECT name, roots, types, documents, format_version FROM xpra.dtds ORDER BY name;

-- The number of tables is bounded, and the types with most to store get them.
SELECT xpra.register_dtd('many', '<!ELEMENT r (' || string_agg('t' || i, '|') || ')*>'
	|| string_agg(format('<!ELEMENT t%s EMPTY>', i), '')
	|| '<!ATTLIST t99 a CDATA #IMPLIED b CDATA #IMPLIED>') FROM generate_series(1, 99) i;
SELECT storage, count(*), bool_or(element = 't99') AS has_t99 FROM xpra.mapping
WHERE dtd = 'many' AND attribute IS NULL GROUP BY 1 ORDER BY 1;

-- Refusals.
SELECT xpra.register_dtd('dept', '<!ELEMENT a EMPTY>');
SELECT xpra.register_dtd('public', '<!ELEMENT a EMPTY>');
SELECT xpra.register_dtd('', '<!ELEMENT a EMPTY>');
SELECT xpra.register_dtd(repeat('n', 64), '<!ELEMENT a EMPTY>');
SELECT xpra.register_dtd('pg_a', '<!ELEMENT a EMPTY>');
SELECT xpra.register_dtd(NULL, '<!ELEMENT a EMPTY>');
SELECT xpra.register_dtd('a', NULL);
SELECT xpra.register_dtd('a', '<!ELEMENT a EMPTY>', modules => '["m"]');
SELECT xpra.register_dtd('a', '<!ELEMENT a EMPTY>', modules => '{"m": 1}');
SELECT xpra.drop_dtd('public');
SELECT xpra.drop_dtd('nowhere');

-- Modules are stored, and a rolled-back registration leaves nothing in the cache.
BEGIN;
SELECT xpra.register_dtd('a', '<!ELEMENT old EMPTY>');
SELECT xpra.load('a', 'd', '<old/>');
ROLLBACK;
SELECT xpra.load('a', 'd', '<old/>');
SELECT xpra.register_dtd('a', '<!ENTITY % m SYSTEM "m.ent">%m;', modules => '{"m.ent": "<!ELEMENT new EMPTY>"}');
SELECT xpra.load('a', 'd', '<new/>');

-- What depends on a collection from outside stops a drop.
CREATE VIEW public.titles AS SELECT title FROM dept.course;
SELECT xpra.drop_dtd('dept');
DROP VIEW titles;
SELECT count(xpra.drop_dtd(name)) FROM unnest('{a,book,dept,many}'::text[]) name;
SELECT count(*) FROM pg_namespace WHERE nspname IN ('a', 'book', 'dept', 'many');
