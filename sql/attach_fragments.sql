-- An open collection leaves out the fragments of an attached column, and takes all its documents.
\pset format unaligned
\pset tuples_only on

SELECT xpra.create_collection('inbox');
CREATE TABLE messages (id int UNIQUE, body xml);
CREATE VIEW followed AS SELECT string_agg(doc || '=' || value, ' ' ORDER BY doc) FROM xpath_rel('inbox', '/*');

-- On the first attach, on INSERT, and on UPDATE.
INSERT INTO messages VALUES (1, '<a>1</a>'), (2, '<a/><a/>');
SELECT xpra.attach('inbox', 'messages', 'id', 'body');
\set VERBOSITY terse
INSERT INTO messages VALUES (3, 'text'), (4, '<new xmlns:xsi="urn:x" k="v">4</new>'), (NULL, 'no key');
TABLE followed;
UPDATE messages SET body = CASE id WHEN 1 THEN 'now <b>text</b>'::xml ELSE '<a>2</a>' END WHERE id <= 2;
TABLE followed;
UPDATE messages SET id = 5 WHERE id = 3;
DELETE FROM messages WHERE id IN (1, 2);
TABLE followed;
TRUNCATE messages;

-- A value is followed exactly if PostgreSQL takes it for a document.
SET client_min_messages = error;
INSERT INTO messages SELECT n, body::xml FROM unnest(ARRAY[
	'', ' ', '<!--c-->', '<?pi?>', '<a/>x', 'x<a/>', '<a/>&#32;', '<a/><![CDATA[]]>', '<a></a><a></a>',
	'<?xml version="1.0"?>', '<?xml version="1.0"?><a/><b/>', '<a/><!-- <b/> -->x',
	'<a/><a></a>', '<a ></a ><a></a>', '<a></a><a ></a >', '<ab></ab><a></a>', '<a></a><ab></ab>', '<a> </a>>', '<a ></a><a></a >',
	'<a><a></a></a>',
	'<a/>', E' <a/>\n', '<?xml version="1.0"?><!--c--><a/><?pi <b/>?>', '<a k="/>" l=''>''><![CDATA[</a><b>]]></a>',
	'<a k="/"></a>', '<!DOCTYPE a [<!ENTITY e "<b/><b/>">]><a>&e;</a>']) WITH ORDINALITY t(body, n);
SELECT body IS DOCUMENT, count(*), count(doc)
FROM messages LEFT JOIN xpath_rel('inbox', '/') ON doc = messages.id::text GROUP BY 1 ORDER BY 1;
TRUNCATE messages;
RESET client_min_messages;

-- A fragment has no claim on the name of another table's document.
CREATE TABLE others (id int, body text);
SELECT xpra.attach('inbox', 'others', 'id', 'body');
INSERT INTO messages VALUES (1, '<a>kept</a>');
INSERT INTO others VALUES (1, 'text');
DELETE FROM others;
TABLE followed;
INSERT INTO others VALUES (1, '<a>clash</a>');

-- What is not well-formed still fails the statement.
INSERT INTO others VALUES (2, '<a><b></a>');
INSERT INTO messages VALUES (2, '<p:a/>');

-- Bytes are decoded first: UTF-16, and gzip of <a>gz</a>.
CREATE TABLE files (name text, body bytea);
SELECT xpra.attach('inbox', 'files', 'name', 'body');
INSERT INTO files VALUES ('wide', '\xfffe3c0061002f003e00'), ('wide text', '\xfffe3c0061002f003e007800'),
	('zipped', '\x1f8b0800000000000003b349b44bafb2d14fb40300479fe95809000000');
TABLE followed;

-- The first attach warns of a few rows, and counts the rest.
CREATE TABLE notes AS SELECT i AS id, 'note' AS body FROM generate_series(100, 149) i;
SELECT xpra.attach('inbox', 'notes', 'id', 'body');

-- Keys can be swapped with that of a fragment.
CREATE TABLE swapped (id int PRIMARY KEY DEFERRABLE, body xml);
SELECT xpra.attach('inbox', 'swapped', 'id', 'body');
INSERT INTO swapped VALUES (7, '<a>seven</a>'), (8, 'text');
UPDATE swapped SET id = 15 - id;
TABLE followed;
UPDATE swapped SET id = 15 - id;
TABLE followed;

-- A schema refuses a fragment.
SELECT xpra.register_dtd('strict', '<!ELEMENT a EMPTY>');
SELECT xpra.attach('strict', 'notes', 'id', 'body');

SET client_min_messages = warning;
DROP VIEW followed;
DROP TABLE messages, others, files, notes, swapped;
SELECT xpra.drop_collection('inbox'), xpra.drop_collection('strict');
