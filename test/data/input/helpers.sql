-- Functions for the tests of DTDs and documents.  Each returns a result or an error as one text.
\getenv source PG_ABS_SRCDIR
\set data :source /test/data/input
\pset format unaligned
\pset tuples_only on
\pset fieldsep ' => '

-- Runs a query, returns its value, and undoes what it did.  Columns and excerpts are left out.
CREATE FUNCTION pg_temp.outcome(query text, argument anyelement) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	result text;
	detail text;
	hint text;
BEGIN
	EXECUTE query INTO result USING argument;
	RAISE SQLSTATE 'UNDO0';
EXCEPTION
	WHEN SQLSTATE 'UNDO0' THEN
		RETURN result;
	WHEN OTHERS THEN
		GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL, hint = PG_EXCEPTION_HINT;
		RETURN concat_ws(' | ', SQLSTATE || ' ' || SQLERRM,
						 CASE WHEN detail LIKE 'At column %' THEN substring(detail FROM '  (Expected .*)')
							  ELSE nullif(detail, '') END,
						 nullif(hint, ''));
END
$$;

CREATE FUNCTION pg_temp.round_trip(dtd text, document anyelement) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	PERFORM xpra.load(dtd, 'd', document);
	RETURN xpra.document(dtd, 'd');
END
$$;

-- The document as it comes back from the collection.
CREATE FUNCTION pg_temp.loaded(dtd text, document anyelement) RETURNS text LANGUAGE sql AS $$
	SELECT pg_temp.outcome(format('SELECT pg_temp.round_trip(%L, $1)', dtd), document)
$$;

CREATE FUNCTION pg_temp.register(dtd text, root text, modules jsonb, document text)
RETURNS text LANGUAGE plpgsql AS $$
BEGIN
	PERFORM xpra.register_dtd('trial', dtd, root, modules);
	IF document IS NOT NULL THEN
		RETURN pg_temp.round_trip('trial', document);
	END IF;
	RETURN (SELECT format('roots %s; %s types', roots, types) FROM xpra.dtds WHERE name = 'trial');
END
$$;

-- What the DTD registers as; with a document, how that comes back.
CREATE FUNCTION pg_temp.registered(dtd text, root text = NULL, modules jsonb = '{}',
								   document text = NULL) RETURNS text LANGUAGE sql AS $$
	SELECT pg_temp.outcome(format('SELECT pg_temp.register($1, %L, %L, %L)', root, modules, document),
						   dtd)
$$;

-- Writes a file into the server's data directory.
CREATE FUNCTION pg_temp.write_file(name text, content bytea) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
	object oid = lo_from_bytea(0, content);
BEGIN
	PERFORM lo_export(object, name), lo_unlink(object);
	RETURN name;
END
$$;

-- UTF-16 or UTF-32, which PostgreSQL cannot convert to.
CREATE FUNCTION pg_temp.wide(content text, width int, big_endian boolean) RETURNS bytea
LANGUAGE sql AS $$
	SELECT string_agg(substr(int4send(unit), CASE WHEN big_endian THEN 4 - width + i ELSE 5 - i END, 1),
					  '' ORDER BY n, half, i)
	FROM string_to_table(content, NULL) WITH ORDINALITY AS characters(c, n),
		unnest(CASE WHEN width = 4 OR ascii(c) < 65536 THEN ARRAY[ascii(c)]
					ELSE ARRAY[55232 + ascii(c) / 1024, 56320 + ascii(c) % 1024] END)
			WITH ORDINALITY AS units(unit, half),
		generate_series(1, width) i
$$;

CREATE FUNCTION pg_temp.pick(VARIADIC choices text[]) RETURNS text LANGUAGE sql AS $$
	SELECT choices[1 + floor(random() * cardinality(choices))::int]
$$;
