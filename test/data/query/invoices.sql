-- For the tests of XPath 3.1: the same two documents in the open collection "o", and in "t" with a DTD.
\i test/data/query/helpers.sql

CREATE TEMP TABLE invoices AS SELECT ARRAY[
	'<r><i n="1" k="x"><d>2020-01-05</d><l>0.1</l><l>0.2</l></i>'
		'<i n="2" k="y"><d>soon</d></i>'
		'<i n="3" k="x"><d>2021-03-01+02:00</d><l>5</l></i><!--c--><?p q?></r>',
	'<r><i n="4" k="z"><d>2019-12-31</d><l>7</l></i></r>'] AS documents;
SELECT pg_temp.open_collection('o', VARIADIC documents),
	pg_temp.collection('t', '<!ELEMENT r (i*)> <!ELEMENT i (d, l*)> <!ATTLIST i n CDATA #REQUIRED k CDATA #IMPLIED>
		<!ELEMENT d (#PCDATA)> <!ELEMENT l (#PCDATA)>', 'r', VARIADIC documents)
FROM invoices \gset

-- check_paths on both collections.  "context" is a path to the context node.
CREATE FUNCTION pg_temp.check_both(lines text, vars jsonb = '{}', document text = 'd1', context text = NULL)
RETURNS SETOF text LANGUAGE sql AS $$
	SELECT c || ': ' || verdict
	FROM unnest('{o, t}'::text[]) AS c,
		pg_temp.check_paths(c, lines, vars, document, (SELECT id FROM xpath_rel(c, context))) AS verdict
$$;

-- The rows of a statement as rows_of gives them, or its error.  The settings must agree on that too.
CREATE FUNCTION pg_temp.outcome(query text) RETURNS text LANGUAGE plpgsql SET client_min_messages = warning AS $$
DECLARE
	result record;
	actual text;
	outcomes text[];
BEGIN
	FOR n IN REVERSE 4..1 LOOP
		PERFORM pg_temp.use_settings(n);
		actual := NULL;
		BEGIN
			FOR result IN EXECUTE query LOOP
				actual := concat_ws(' ', actual, result::text);
			END LOOP;
		EXCEPTION WHEN OTHERS THEN
			actual := SQLSTATE || ' ' || SQLERRM;
		END;
		outcomes := outcomes || coalesce(actual, 'none');
	END LOOP;
	RETURN (SELECT string_agg(DISTINCT o, ', or ') FROM unnest(outcomes) AS o);
END
$$;

-- As check_rows, with the collection in the place of "@C".  An expected error may end in "...".
CREATE FUNCTION pg_temp.check_outcomes(template text, lines text, collections text[] = '{o, t}')
RETURNS SETOF text LANGUAGE sql AS $$
	SELECT format('WRONG in %s: %s => %s', c, question, actual)
	FROM unnest(collections) AS c, pg_temp.cases(lines),
		pg_temp.outcome(replace(format(template, question), '@C', quote_literal(c))) AS actual
	WHERE actual <> expected
		AND NOT (expected LIKE '%...' AND starts_with(actual, left(expected, -3)) AND actual NOT LIKE '%, or %')
	UNION ALL
	SELECT count(*) || ' cases' FROM pg_temp.cases(lines)
$$;
