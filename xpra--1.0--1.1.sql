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
