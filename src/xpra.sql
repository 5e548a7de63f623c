\echo Use "CREATE EXTENSION xpra" to load this file. \quit

-- The schema exists already when the extension is installed into it.
DO $$
BEGIN
	IF current_schema() <> 'xpra' THEN
		CREATE SCHEMA xpra;
	END IF;
END
$$;
GRANT USAGE ON SCHEMA xpra TO PUBLIC;
