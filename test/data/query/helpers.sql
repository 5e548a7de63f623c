-- Helpers for the tests of queries.
\pset format unaligned
\pset tuples_only on
\set SHOW_CONTEXT never

-- Registers a DTD, and loads the documents as d1, d2 and so on.
CREATE FUNCTION pg_temp.collection(name text, dtd text, root text, VARIADIC documents text[])
RETURNS void LANGUAGE sql AS $$
	SELECT xpra.register_dtd(name, dtd, root);
	SELECT xpra.load(name, 'd' || n, document) FROM unnest(documents) WITH ORDINALITY AS t(document, n)
$$;

CREATE FUNCTION pg_temp.open_collection(name text, VARIADIC documents text[])
RETURNS void LANGUAGE sql AS $$
	SELECT xpra.create_collection(name);
	SELECT xpra.load(name, 'd' || n, document) FROM unnest(documents) WITH ORDINALITY AS t(document, n)
$$;

-- Sets one of several combinations of settings until the transaction ends, and describes it.
CREATE FUNCTION pg_temp.use_settings(n int) RETURNS text LANGUAGE sql AS $$
	SELECT string_agg(name || '=' || set_config('xpra.' || name, value, true), ' ')
	FROM unnest('{descendant_strategy, enable_inlining, enable_summaries, enable_rewrites}'::text[],
		('{"{auto, on, on, on}", "{closure, off, on, on}", "{interval, on, off, off}",
		   "{closure, on, off, off}"}'::text[])[n]::text[]) AS t(name, value)
$$;

-- The rows of a query that has the columns of xpath_rel, in their order.  An element is its name,
-- numbered in document order if the collection has several.
CREATE FUNCTION pg_temp.answer(query text, elements jsonb) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	node record;
	labels text[];
BEGIN
	FOR node IN EXECUTE query LOOP
		labels := labels || CASE node.kind
			WHEN 'document' THEN '/'
			WHEN 'element' THEN elements ->> node.id::text
			WHEN 'attribute' THEN format('@%s=%s', node.name, node.value)
			WHEN 'namespace' THEN format('ns:%s', node.name)
			WHEN 'processing-instruction' THEN '?' || node.name
			WHEN 'comment' THEN '!' || node.value
			WHEN 'text' THEN format('''%s''', node.value)
			WHEN 'string' THEN format('"%s"', node.value)
			ELSE node.value END;
	END LOOP;
	RETURN coalesce(array_to_string(labels, ' ', 'NULL'), 'none');
EXCEPTION WHEN OTHERS THEN
	RETURN 'error ' || SQLSTATE;
END
$$;

-- Lines of "question => expected"; blank lines and comments are skipped.
CREATE FUNCTION pg_temp.cases(lines text) RETURNS TABLE (question text, expected text)
LANGUAGE sql AS $$
	SELECT parts[1], parts[2]
	FROM string_to_table(lines, E'\n') AS line, regexp_match(line, '^\s*(.*) => (.*)$') AS parts
	WHERE line !~ '^\s*(-- |$)'
$$;

-- Runs each path under each combination of settings, and as the text of xpra.to_sql.  Returns the
-- wrong answers and the number of cases.
CREATE FUNCTION pg_temp.check_paths(dtd text, lines text, vars jsonb = '{}', document text = NULL,
	context bigint = NULL, namespaces jsonb = '{}')
RETURNS SETOF text LANGUAGE plpgsql SET client_min_messages = warning AS $$
DECLARE
	elements jsonb;
	c record;
	way text;
	query text;
	actual text;
BEGIN
	SELECT jsonb_object_agg(id, label) INTO elements
	FROM (SELECT id, name || CASE WHEN count(*) OVER (PARTITION BY name) = 1 THEN ''
				ELSE row_number() OVER (PARTITION BY name ORDER BY id)::text END AS label
		  FROM xpath_rel(dtd, '//*')) AS t;
	FOR c IN SELECT * FROM pg_temp.cases(lines) LOOP
		FOR n IN REVERSE 4..0 LOOP
			IF n > 0 THEN
				way := pg_temp.use_settings(n);
				query := format('SELECT * FROM xpath_rel(%L, %L, %L, %L, %L, %L)',
					dtd, c.question, vars, document, context, namespaces);
			ELSE
				CONTINUE WHEN c.expected LIKE 'error %';
				way := 'to_sql';
				query := xpra.to_sql(dtd, c.question, vars, document, context, namespaces);
			END IF;
			actual := pg_temp.answer(query, elements);
			IF actual IS DISTINCT FROM c.expected THEN
				RETURN NEXT format('WRONG: %s => %s (%s)', c.question, actual, way);
				EXIT;
			END IF;
		END LOOP;
	END LOOP;
	RETURN NEXT count(*) || ' cases' FROM pg_temp.cases(lines);
END
$$;

-- The rows of a statement on one line, which must be the same under each combination of settings.
CREATE FUNCTION pg_temp.rows_of(query text) RETURNS text LANGUAGE plpgsql
SET client_min_messages = warning AS $$
DECLARE
	way text;
	result record;
	actual text;
	first text;
BEGIN
	FOR n IN REVERSE 4..1 LOOP
		way := pg_temp.use_settings(n);
		actual := NULL;
		FOR result IN EXECUTE query LOOP
			actual := concat_ws(' ', actual, result::text);
		END LOOP;
		actual := coalesce(actual, 'none');
		first := coalesce(first, actual);
		IF actual <> first THEN
			RETURN format('%s, but %s with %s', first, actual, way);
		END IF;
	END LOOP;
	RETURN first;
END
$$;

-- Like check_paths, for any statement: each question takes the place of %L or %s in the template.
CREATE FUNCTION pg_temp.check_rows(template text, lines text) RETURNS SETOF text LANGUAGE sql AS $$
	SELECT format('WRONG: %s => %s', question, actual)
	FROM pg_temp.cases(lines), pg_temp.rows_of(format(template, question)) AS actual
	WHERE actual IS DISTINCT FROM expected
	UNION ALL
	SELECT count(*) || ' cases' FROM pg_temp.cases(lines)
$$;

-- A statement's plan, as text.
CREATE FUNCTION pg_temp.plan(query text) RETURNS text LANGUAGE plpgsql
SET client_min_messages = warning AS $$
DECLARE
	line text;
	plan text := '';
BEGIN
	FOR line IN EXECUTE 'EXPLAIN (VERBOSE, COSTS OFF) ' || query LOOP
		plan := plan || line || E'\n';
	END LOOP;
	RETURN plan;
END
$$;

-- The table of each scan in a statement's plan, sorted.
CREATE FUNCTION pg_temp.scans(query text) RETURNS text LANGUAGE sql AS $$
	SELECT coalesce(string_agg(m[1], ' ' ORDER BY m[1]), 'none')
	FROM regexp_matches(pg_temp.plan(query), ' Scan [^\n]*on \w+\.(\w+)', 'g') AS m
$$;

-- The rules that xpra.explain names for a query, sorted.
CREATE FUNCTION pg_temp.rewrites(dtd text, query text) RETURNS text LANGUAGE sql
SET client_min_messages = warning AS $$
	SELECT coalesce(string_agg(DISTINCT substring(line FROM '^  ([a-z-]+):'), ' '), 'none')
	FROM string_to_table((SELECT substring(string_agg(line, E'\n') FROM '\nRewrites:((\n  [^\n]*)*)')
						  FROM xpra.explain(dtd, query) AS line), E'\n') AS line
$$;
