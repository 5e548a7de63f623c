
-- Plain SQL reads these, so that a collection that cannot be opened is still listed.
CREATE FUNCTION xpra.facts_of(collection text, OUT roots text, OUT types integer,
	OUT documents bigint, OUT format_version integer)
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
	EXECUTE format($q$
		SELECT roots, (SELECT count(*) FROM %1$I._xpra_types WHERE code > 0 AND table_number >= 0),
			(SELECT count(*) FROM %1$I._xpra_documents), format_version
		FROM %1$I._xpra_collection$q$, collection)
	INTO roots, types, documents, format_version;
EXCEPTION WHEN insufficient_privilege OR undefined_table OR undefined_column THEN
	RETURN;
END
$$;
COMMENT ON FUNCTION xpra.facts_of IS 'internal: the contents of a row of xpra.dtds';

CREATE VIEW xpra.dtds WITH (security_invoker) AS
SELECT n.nspname::text COLLATE "default" AS name, pg_catalog.pg_get_userbyid(c.relowner) AS owner,
	facts.roots, facts.types, facts.documents, facts.format_version
FROM pg_catalog.pg_class c
	JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
	LEFT JOIN LATERAL (SELECT * FROM xpra.facts_of(n.nspname::text) OFFSET 0) facts ON true
WHERE c.relname = '_xpra_documents' AND c.relkind = 'r' AND c.relpersistence <> 't';
COMMENT ON VIEW xpra.dtds IS 'the collections; what the caller may not read is null';
COMMENT ON COLUMN xpra.dtds.name IS 'Name of the collection and of its schema';
COMMENT ON COLUMN xpra.dtds.owner IS 'The role that owns its tables';
COMMENT ON COLUMN xpra.dtds.roots IS 'The allowed root types, separated by spaces';
COMMENT ON COLUMN xpra.dtds.types IS 'Number of element types that a document can contain';
COMMENT ON COLUMN xpra.dtds.documents IS 'Number of documents';
COMMENT ON COLUMN xpra.dtds.format_version IS 'Version of the storage format';

CREATE FUNCTION xpra.mapping_of(collection text)
RETURNS TABLE (element text, attribute text, storage text, table_name text, column_name text,
	view_name text)
AS 'MODULE_PATHNAME', 'xpra_mapping_of' LANGUAGE c STABLE STRICT;
COMMENT ON FUNCTION xpra.mapping_of IS 'internal: the rows of xpra.mapping for one collection';

CREATE VIEW xpra.mapping WITH (security_invoker) AS
SELECT n.nspname::text COLLATE "default" AS dtd, m.*
FROM pg_catalog.pg_class c
	JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace,
	xpra.mapping_of(CASE WHEN c.relname = '_xpra_documents'
		AND pg_catalog.has_schema_privilege(n.oid, 'USAGE')
		AND pg_catalog.has_table_privilege(c.oid, 'SELECT') THEN n.nspname::text END) m
WHERE c.relname = '_xpra_documents' AND c.relkind = 'r' AND c.relpersistence <> 't';
COMMENT ON VIEW xpra.mapping IS
	'where each element and attribute is stored, in the collections that the caller may read';
COMMENT ON COLUMN xpra.mapping.dtd IS 'Name of the collection';
COMMENT ON COLUMN xpra.mapping.element IS 'Name of the element type';
COMMENT ON COLUMN xpra.mapping.attribute IS 'Name of the attribute; null for the element itself';
COMMENT ON COLUMN xpra.mapping.storage IS
	'table, inlined or shared for an element; column or row for an attribute';
COMMENT ON COLUMN xpra.mapping.table_name IS 'The table that stores it';
COMMENT ON COLUMN xpra.mapping.column_name IS 'The column with its text, if it has any';
COMMENT ON COLUMN xpra.mapping.view_name IS 'The view of a type in the shared table';

GRANT SELECT ON xpra.dtds, xpra.mapping TO PUBLIC;
