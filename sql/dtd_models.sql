-- Random content models, ambiguous ones too, against the server's regular expressions.
\set ECHO none
\i test/data/input/helpers.sql
\set ECHO all

SELECT setseed(0.25);
CREATE FUNCTION pg_temp.model(depth int) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	separator text = pg_temp.pick(',', '|');
BEGIN
	IF depth = 0 OR (depth < 3 AND random() < 0.4) THEN
		RETURN pg_temp.pick('a', 'b', 'c') || pg_temp.pick('', '', '', '', '?', '*', '+');
	END IF;
	RETURN (SELECT '(' || string_agg(pg_temp.model(depth - 1), separator) || ')'
			FROM generate_series(1, 1 + floor(random() * 2.5)::int))
		|| pg_temp.pick('', '', '', '', '', '?', '*', '+');
END
$$;
CREATE TEMP TABLE models AS SELECT n, pg_temp.model(3) AS model FROM generate_series(1, 120) n;
CREATE TEMP TABLE words AS
WITH RECURSIVE w(word) AS (
	VALUES ('') UNION ALL
	SELECT word || letter FROM w, unnest('{a,b,c}'::text[]) letter WHERE length(word) < 4)
SELECT word FROM w;

SELECT xpra.register_dtd('models', '<!ELEMENT a EMPTY><!ELEMENT b EMPTY><!ELEMENT c EMPTY>' ||
						 string_agg(format('<!ELEMENT r%s %s>', n, model), ''))
FROM models;
CREATE TEMP TABLE verdicts AS
SELECT model, word, word ~ ('^' || replace(model, ',', '') || '$') AS expected,
	   pg_temp.loaded('models', document) = document AS accepted
FROM models, words,
	LATERAL (SELECT CASE word WHEN '' THEN format('<r%s/>', n) ELSE
		format('<r%s>%s</r%1$s>', n, regexp_replace(word, '.', '<\&/>', 'g')) END) d(document);
SELECT count(*), count(*) FILTER (WHERE expected) > 1000 AS many_valid FROM verdicts;
SELECT * FROM verdicts WHERE accepted IS DISTINCT FROM expected LIMIT 10;
SELECT xpra.drop_dtd('models');

-- A child is inlined exactly if it cannot repeat.
CREATE FUNCTION pg_temp.inlined(model text) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	PERFORM xpra.register_dtd('trial', format(
		'<!ELEMENT r %s><!ELEMENT a EMPTY><!ELEMENT b EMPTY><!ELEMENT c EMPTY>', model), 'r');
	RETURN (SELECT string_agg(element, ' ' ORDER BY element) FROM xpra.mapping
			WHERE dtd = 'trial' AND storage = 'inlined');
END
$$;
SELECT model, pg_temp.outcome('SELECT pg_temp.inlined($1)', model) FROM unnest(ARRAY[
	'(a, b?, c*)', '(a, b, a?)', '((a, b) | (b, a) | (c, c))', '(a, (b | c)+)', '((a | b), (a | c))']) model;
