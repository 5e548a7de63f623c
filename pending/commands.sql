
-- Collections.

CREATE FUNCTION xpra.drop_collection(name text)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_drop_collection' LANGUAGE c;
COMMENT ON FUNCTION xpra.drop_collection IS 'drops a collection of any kind with its documents';

CREATE FUNCTION xpra.remove_dtd(name text)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_remove_dtd' LANGUAGE c;
COMMENT ON FUNCTION xpra.remove_dtd IS 'makes a DTD''s collection an open one';

CREATE FUNCTION xpra.collection_dtd(collection text)
RETURNS text AS 'MODULE_PATHNAME', 'xpra_collection_dtd' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION xpra.collection_dtd IS 'a DTD that all documents of a collection are valid against';

-- Looking inside.

CREATE FUNCTION xpra.describe(collection text)
	RETURNS TABLE (path text, nodes bigint, documents bigint, example text)
	AS 'MODULE_PATHNAME', 'xpra_describe' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100000 ROWS 100;
COMMENT ON FUNCTION xpra.describe IS 'the paths of names in a collection''s documents';

-- Format 1 has no such column, and only one kind.
CREATE FUNCTION xpra.kind_of(collection text, OUT kind text)
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
	EXECUTE format('SELECT c.kind FROM %I._xpra_collection c', collection) INTO kind;
EXCEPTION
	WHEN undefined_column THEN kind := 'dtd';
	WHEN insufficient_privilege OR undefined_table THEN RETURN;
END
$$;
COMMENT ON FUNCTION xpra.kind_of IS 'internal: the kind of a collection, for xpra.collections';

-- This takes the place of the definition in xpra--1.1.sql.  Only a DTD has roots.
CREATE OR REPLACE FUNCTION xpra.facts_of(collection text, OUT roots text, OUT types integer,
	OUT documents bigint, OUT format_version integer)
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
	EXECUTE format($q$
		SELECT nullif(roots, ''),
			(SELECT count(*) FROM %1$I._xpra_types WHERE code > 0 AND table_number >= 0 HAVING roots <> ''),
			(SELECT count(*) FROM %1$I._xpra_documents), format_version
		FROM %1$I._xpra_collection$q$, collection)
	INTO roots, types, documents, format_version;
EXCEPTION WHEN insufficient_privilege OR undefined_table OR undefined_column THEN
	RETURN;
END
$$;
COMMENT ON COLUMN xpra.dtds.roots IS 'The allowed root types, separated by spaces; null without a DTD';
COMMENT ON COLUMN xpra.dtds.types IS 'Number of element types that a document can contain; null without a DTD';

CREATE VIEW xpra.collections WITH (security_invoker) AS
SELECT name, xpra.kind_of(name) AS kind, owner, documents, format_version FROM xpra.dtds;
COMMENT ON VIEW xpra.collections IS 'the collections of all kinds; what the caller may not read is null';
COMMENT ON COLUMN xpra.collections.name IS 'Name of the collection and of its schema';
COMMENT ON COLUMN xpra.collections.kind IS 'dtd, open or xsd';
COMMENT ON COLUMN xpra.collections.owner IS 'The role that owns its tables';
COMMENT ON COLUMN xpra.collections.documents IS 'Number of documents';
COMMENT ON COLUMN xpra.collections.format_version IS 'Version of the storage format';
GRANT SELECT ON xpra.collections TO PUBLIC;
