\echo Use "ALTER EXTENSION xpra UPDATE" to load this file. \quit

/*
 * Numbers in data may have an exponent.  The function gets a new symbol, so that until this script
 * has run, the indexes on it agree with what it returns.
 */

CREATE OR REPLACE FUNCTION xpra.number(text) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_number_with_exponent' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;

DO $$
DECLARE
	stale regclass;
BEGIN
	FOR stale IN
		SELECT DISTINCT c.oid
		FROM pg_catalog.pg_depend d JOIN pg_catalog.pg_class c ON c.oid = d.objid
		WHERE d.classid = 'pg_catalog.pg_class'::regclass
			AND d.refclassid = 'pg_catalog.pg_proc'::regclass
			AND d.refobjid = 'xpra.number(text)'::regprocedure
			AND c.relkind = 'i' AND NOT pg_catalog.pg_is_other_temp_schema(c.relnamespace)
		ORDER BY c.oid
	LOOP
		EXECUTE pg_catalog.format('REINDEX INDEX %s', stale);
	END LOOP;
END
$$;

/*
 * A collection with many types gets its views on request.
 */

CREATE FUNCTION xpra.create_view(collection text, element text)
RETURNS regclass AS 'MODULE_PATHNAME', 'xpra_create_view' LANGUAGE c;
COMMENT ON FUNCTION xpra.create_view IS 'makes the view of an element type in the shared table';

-- A procedure that commits cannot set search_path, so every name is qualified.
CREATE PROCEDURE xpra.drop_views(collection text) LANGUAGE plpgsql AS $$
DECLARE
	batch pg_catalog.text;
BEGIN
	IF collection IS NULL THEN
		RAISE null_value_not_allowed USING MESSAGE = 'argument "collection" must not be null';
	END IF;
	FOR batch IN
		SELECT pg_catalog.string_agg(name, ', ')
		FROM (SELECT pg_catalog.format('%I.%I', collection, view_name), pg_catalog.row_number() OVER ()
			FROM xpra.mapping_of(collection)
			WHERE attribute IS NULL AND view_name IS NOT NULL) AS views (name, number)
		GROUP BY number OPERATOR(pg_catalog./) 200
	LOOP
		EXECUTE pg_catalog.concat('DROP VIEW ', batch);
		COMMIT;
	END LOOP;
END
$$;
COMMENT ON PROCEDURE xpra.drop_views IS 'drops the views of a collection''s types, in many transactions';
