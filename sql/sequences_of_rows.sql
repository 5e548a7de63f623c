-- Sequences over users' own tables, whose rows have no order.
\pset format unaligned
\pset tuples_only on
\set VERBOSITY terse
CREATE TABLE shelf (id int PRIMARY KEY, name text);
CREATE TABLE book (id int PRIMARY KEY, title text, shelf int REFERENCES shelf);
INSERT INTO shelf VALUES (1, 'top');
INSERT INTO book SELECT i, format('a%s b%s c%s', i, i, i), 1 FROM generate_series(1, 9) AS i;
SELECT xpra.register_tables('library', '{shelf, book}');

-- The rows come in any order, but the items of each stay together and in theirs.
CREATE FUNCTION pg_temp.triples(path text) RETURNS text LANGUAGE sql AS $$
  SELECT string_agg(triple, ', ' ORDER BY triple)
  FROM (SELECT string_agg(value, ' ' ORDER BY ordinality) AS triple
        FROM xpath_rel('library', path) WITH ORDINALITY GROUP BY (ordinality - 1) / 3) AS t$$;
SELECT pg_temp.triples('//book/tokenize(@title)');
SELECT pg_temp.triples('//book ! (@id, @shelf, .)');
SELECT pg_temp.triples('for $s in //shelf, $b in $s/book return reverse(tokenize($b/@title))');
SELECT count(*) FILTER (WHERE words[i + 1] = 'b' || substr(words[i], 2))
FROM xpra.xpath_table('library', '//shelf', '{book/tokenize(@title)}') AS t(words text[]),
     generate_series(1, 27, 3) AS i;

-- "doc" is the table of each node.
SELECT doc, kind, value FROM xpath_rel('library', '(//shelf, //book[@id = 2]/@title, //shelf)');

SELECT xpra.drop_collection('library');
DROP TABLE book, shelf;
