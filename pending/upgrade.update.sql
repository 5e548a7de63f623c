
/*
 * Converts all collections to format 2.  This comes last: their new views and indexes call the
 * functions above.
 */

DO $$
DECLARE
	collection text;
BEGIN
	FOR collection IN
		SELECT n.nspname
		FROM pg_catalog.pg_namespace n JOIN pg_catalog.pg_class c ON c.relnamespace = n.oid
		WHERE c.relname IN ('_xpra_collection', '_xpra_documents', '_xpra_nodes')
			AND c.relkind = 'r' AND c.relpersistence <> 't'
		GROUP BY n.nspname HAVING pg_catalog.count(*) = 3
		ORDER BY n.nspname
	LOOP
		PERFORM xpra.upgrade(collection);
	END LOOP;
END
$$;
