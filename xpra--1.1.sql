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


/*
 * The public interface, which docs/reference.md describes.
 *
 * An internal object is in this part only if a public one cannot be created without it.
 */

-- The type of a query.  Reading a literal of it loads the library before the statement is planned.

CREATE TYPE xpra.xpath;

CREATE FUNCTION xpra.xpath_in(cstring) RETURNS xpra.xpath
	AS 'MODULE_PATHNAME', 'xpra_xpath_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.xpath_in(cstring) IS 'I/O';

CREATE FUNCTION xpra.xpath_out(xpra.xpath) RETURNS cstring
	AS 'MODULE_PATHNAME', 'xpra_xpath_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.xpath_out(xpra.xpath) IS 'I/O';

CREATE FUNCTION xpra.xpath_recv(internal) RETURNS xpra.xpath
	AS 'MODULE_PATHNAME', 'xpra_xpath_recv' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.xpath_recv(internal) IS 'I/O';

CREATE FUNCTION xpra.xpath_send(xpra.xpath) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_xpath_send' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.xpath_send(xpra.xpath) IS 'I/O';

CREATE TYPE xpra.xpath (
	INPUT = xpra.xpath_in,
	OUTPUT = xpra.xpath_out,
	RECEIVE = xpra.xpath_recv,
	SEND = xpra.xpath_send,
	LIKE = pg_catalog.text
);
COMMENT ON TYPE xpra.xpath IS 'the text of an XPath expression, or of a query for xpra.match';

CREATE CAST (pg_catalog.text AS xpra.xpath) WITHOUT FUNCTION AS IMPLICIT;
CREATE CAST (pg_catalog.varchar AS xpra.xpath) WITHOUT FUNCTION AS IMPLICIT;
CREATE CAST (xpra.xpath AS pg_catalog.text) WITHOUT FUNCTION AS ASSIGNMENT;

-- Queries.

CREATE FUNCTION xpra.query_support(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_query_support' LANGUAGE c STRICT;
COMMENT ON FUNCTION xpra.query_support IS 'internal: inlines the calls that the planner hook cannot see';

CREATE FUNCTION xpath_rel(dtd text, path xpra.xpath, vars jsonb = '{}', document text = NULL,
	context bigint = NULL, namespaces jsonb = '{}')
	RETURNS TABLE (doc text, id bigint, kind text, name text, value text)
	AS 'MODULE_PATHNAME', 'xpra_xpath_rel'
	LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000 ROWS 100 SUPPORT xpra.query_support;
COMMENT ON FUNCTION xpath_rel IS 'evaluates XPath against the documents of a collection';

CREATE FUNCTION xpra.xpath_table(dtd text, rows xpra.xpath, columns text[], vars jsonb = '{}',
	document text = NULL, namespaces jsonb = '{}')
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'xpra_xpath_table'
	LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000 ROWS 100 SUPPORT xpra.query_support;
COMMENT ON FUNCTION xpra.xpath_table IS 'a row for each node of a path, with a path for each column';

CREATE FUNCTION xpra.match(dtd text, query xpra.xpath, vars jsonb = '{}', namespaces jsonb = '{}')
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'xpra_match'
	LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000 ROWS 100 SUPPORT xpra.query_support;
COMMENT ON FUNCTION xpra.match IS 'a row for each binding of correlated paths: for, where, return';

-- Collections.

CREATE FUNCTION xpra.create_collection(name text, entities text = NULL)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_create_collection' LANGUAGE c;
COMMENT ON FUNCTION xpra.create_collection IS 'creates a collection that takes any XML';

CREATE FUNCTION xpra.register_xsd(name text, xsd text, modules jsonb = '{}')
RETURNS void AS 'MODULE_PATHNAME', 'xpra_register_xsd' LANGUAGE c;
COMMENT ON FUNCTION xpra.register_xsd IS 'creates an open collection that an XML Schema guards';

CREATE FUNCTION xpra.register_xsd_file(name text, path text)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_register_xsd_file' LANGUAGE c;
COMMENT ON FUNCTION xpra.register_xsd_file IS
	'creates an open collection that an XML Schema in a server file guards';

CREATE FUNCTION xpra.register_dtd(name text, dtd text, root text = NULL, modules jsonb = '{}')
RETURNS void AS 'MODULE_PATHNAME', 'xpra_register_dtd' LANGUAGE c;
COMMENT ON FUNCTION xpra.register_dtd IS 'creates a collection, as a schema of tables, from a DTD';

CREATE FUNCTION xpra.register_dtd_file(name text, path text, root text = NULL)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_register_dtd_file' LANGUAGE c;
COMMENT ON FUNCTION xpra.register_dtd_file IS 'creates a collection from a DTD in a server file';

CREATE FUNCTION xpra.register_tables(name text, tables regclass[], links text[] = NULL)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_register_tables' LANGUAGE c;
COMMENT ON FUNCTION xpra.register_tables IS 'makes a collection of existing tables, linked by their foreign keys';

CREATE FUNCTION xpra.alter_dtd(name text, dtd text, root text = NULL, modules jsonb = '{}')
RETURNS void AS 'MODULE_PATHNAME', 'xpra_alter_dtd' LANGUAGE c;
COMMENT ON FUNCTION xpra.alter_dtd IS 'moves a collection and its documents to a new DTD';

CREATE FUNCTION xpra.alter_dtd_file(name text, path text, root text = NULL)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_alter_dtd_file' LANGUAGE c;
COMMENT ON FUNCTION xpra.alter_dtd_file IS
	'moves a collection and its documents to a DTD in a server file';

CREATE FUNCTION xpra.drop_dtd(name text)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_drop_dtd' LANGUAGE c;
COMMENT ON FUNCTION xpra.drop_dtd IS 'drops a collection with its documents';

CREATE FUNCTION xpra.drop_collection(name text)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_drop_collection' LANGUAGE c;
COMMENT ON FUNCTION xpra.drop_collection IS 'drops a collection of any kind with its documents';

CREATE FUNCTION xpra.remove_dtd(name text)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_remove_dtd' LANGUAGE c;
COMMENT ON FUNCTION xpra.remove_dtd IS 'makes a DTD''s collection an open one';

CREATE FUNCTION xpra.collection_dtd(collection text)
RETURNS text AS 'MODULE_PATHNAME', 'xpra_collection_dtd' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION xpra.collection_dtd IS 'a DTD that all documents of a collection are valid against';

CREATE FUNCTION xpra.set_namespaces(collection text, namespaces jsonb) RETURNS void
	AS 'MODULE_PATHNAME', 'xpra_set_namespaces' LANGUAGE c;
COMMENT ON FUNCTION xpra.set_namespaces IS 'stores the namespace bindings that all queries on a collection use';

CREATE FUNCTION xpra.upgrade(collection text)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_upgrade' LANGUAGE c;
COMMENT ON FUNCTION xpra.upgrade IS 'converts a collection of an earlier storage format';

CREATE FUNCTION xpra.create_view(collection text, element text)
RETURNS regclass AS 'MODULE_PATHNAME', 'xpra_create_view' LANGUAGE c;
COMMENT ON FUNCTION xpra.create_view IS 'makes the view of a packed element type';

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

CREATE FUNCTION xpra.infer_dtd_step(internal, xml) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_infer_dtd_step' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.infer_dtd_step IS 'transition function of xpra.infer_dtd';

CREATE FUNCTION xpra.infer_dtd_final(internal) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_infer_dtd_final' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.infer_dtd_final IS 'final function of xpra.infer_dtd';

CREATE AGGREGATE xpra.infer_dtd(xml) (
	SFUNC = xpra.infer_dtd_step,
	STYPE = internal,
	FINALFUNC = xpra.infer_dtd_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.infer_dtd(xml) IS 'a DTD that all the documents are valid against';

CREATE FUNCTION xpra.infer_dtd_text_step(internal, text) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_infer_dtd_step' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.infer_dtd_text_step IS 'transition function of xpra.infer_dtd';

CREATE AGGREGATE xpra.infer_dtd(text) (
	SFUNC = xpra.infer_dtd_text_step,
	STYPE = internal,
	FINALFUNC = xpra.infer_dtd_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.infer_dtd(text) IS 'a DTD that all the documents are valid against';

CREATE FUNCTION xpra.infer_dtd_bytes_step(internal, bytea) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_infer_dtd_bytes_step' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.infer_dtd_bytes_step IS 'transition function of xpra.infer_dtd';

CREATE AGGREGATE xpra.infer_dtd(bytea) (
	SFUNC = xpra.infer_dtd_bytes_step,
	STYPE = internal,
	FINALFUNC = xpra.infer_dtd_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.infer_dtd(bytea) IS 'a DTD that all the documents are valid against';

-- Documents.

CREATE FUNCTION xpra.load(dtd text, name text, document text, replace boolean = false)
RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_load_text' LANGUAGE c;
COMMENT ON FUNCTION xpra.load(text, text, text, boolean) IS
	'validates and stores a document, and returns the id of its document node';

CREATE FUNCTION xpra.load(dtd text, name text, document xml, replace boolean = false)
RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_load_text' LANGUAGE c;
COMMENT ON FUNCTION xpra.load(text, text, xml, boolean) IS
	'validates and stores a document, and returns the id of its document node';

CREATE FUNCTION xpra.load(dtd text, name text, document bytea, replace boolean = false)
RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_load_bytes' LANGUAGE c;
COMMENT ON FUNCTION xpra.load(text, text, bytea, boolean) IS
	'validates and stores a document in any encoding, gzipped or not';

CREATE FUNCTION xpra.load_files(dtd text, pattern text, replace boolean = false,
	on_error text = 'stop')
RETURNS TABLE (doc text, error text) AS 'MODULE_PATHNAME', 'xpra_load_files' LANGUAGE c;
COMMENT ON FUNCTION xpra.load_files IS 'loads the server files that a glob matches';

CREATE FUNCTION xpra.load_stream(dtd text, name text, chunks refcursor, replace boolean = false)
RETURNS TABLE (doc text) AS 'MODULE_PATHNAME', 'xpra_load_stream' LANGUAGE c;
COMMENT ON FUNCTION xpra.load_stream IS 'loads a file of any size from a cursor of bytea chunks';

CREATE FUNCTION xpra.load_records(collection text, pattern text, element text, key text = NULL,
	replace boolean = false, on_error text = 'stop')
RETURNS TABLE (doc text, error text) AS 'MODULE_PATHNAME', 'xpra_load_records' LANGUAGE c;
COMMENT ON FUNCTION xpra.load_records IS 'loads each record of some server files as a document';

CREATE FUNCTION xpra.load_stream_records(collection text, name text, chunks refcursor,
	element text = NULL, key text = NULL, replace boolean = false, on_error text = 'stop')
RETURNS TABLE (doc text, error text) AS 'MODULE_PATHNAME', 'xpra_load_stream_records' LANGUAGE c;
COMMENT ON FUNCTION xpra.load_stream_records IS 'loads records from a cursor of bytea chunks';

CREATE FUNCTION xpra.unload(dtd text, name text)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_unload' LANGUAGE c;
COMMENT ON FUNCTION xpra.unload IS 'removes a document from a collection';

CREATE FUNCTION xpra.attach(dtd text, source regclass, key name, document name)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_attach' LANGUAGE c;
COMMENT ON FUNCTION xpra.attach IS
	'loads the documents in a table''s column, and keeps the collection in step with it';

CREATE FUNCTION xpra.detach(dtd text, source regclass, key name = NULL, document name = NULL)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_detach' LANGUAGE c;
COMMENT ON FUNCTION xpra.detach IS 'stops following a table; its documents stay';

CREATE FUNCTION xpra.document(dtd text, name text)
RETURNS xml AS 'MODULE_PATHNAME', 'xpra_document' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION xpra.document IS 'rebuilds a stored document';

CREATE FUNCTION xpra.document_id(collection text, name text)
RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_document_id' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION xpra.document_id IS 'the id of a document''s document node';

CREATE FUNCTION xpra.node_xml(dtd text, id bigint)
RETURNS xml AS 'MODULE_PATHNAME', 'xpra_node_xml' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION xpra.node_xml IS 'rebuilds one stored node';

-- Indexes.

CREATE FUNCTION xpra.create_index(dtd text, path text, kind text = 'value') RETURNS void
	AS 'MODULE_PATHNAME', 'xpra_create_index' LANGUAGE c;
COMMENT ON FUNCTION xpra.create_index IS 'indexes the values of the nodes that a path can select';

CREATE FUNCTION xpra.drop_index(dtd text, path text, kind text = 'value') RETURNS void
	AS 'MODULE_PATHNAME', 'xpra_drop_index' LANGUAGE c;
COMMENT ON FUNCTION xpra.drop_index IS 'undoes xpra.create_index';

-- Looking inside.

CREATE FUNCTION xpra.describe(collection text)
	RETURNS TABLE (path text, nodes bigint, documents bigint, example text)
	AS 'MODULE_PATHNAME', 'xpra_describe' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100000 ROWS 100;
COMMENT ON FUNCTION xpra.describe IS 'the paths of names in a collection''s documents';

CREATE FUNCTION xpra.to_sql(dtd text, path xpra.xpath, vars jsonb = '{}', document text = NULL,
	context bigint = NULL, namespaces jsonb = '{}', columns text[] = NULL)
	RETURNS text AS 'MODULE_PATHNAME', 'xpra_to_sql' LANGUAGE c STABLE PARALLEL RESTRICTED;
COMMENT ON FUNCTION xpra.to_sql IS 'the statement that xpath_rel, xpath_table or match would run';

CREATE FUNCTION xpra.explain(dtd text, path xpra.xpath, vars jsonb = '{}', document text = NULL,
	context bigint = NULL, namespaces jsonb = '{}', columns text[] = NULL)
	RETURNS SETOF text AS 'MODULE_PATHNAME', 'xpra_explain' LANGUAGE c STABLE PARALLEL RESTRICTED;
COMMENT ON FUNCTION xpra.explain IS 'the tree, rewrites, strategies and algebra of a query';

CREATE FUNCTION xpra.graph(dtd text, format text = 'dot') RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_graph' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.graph(text, text)
	IS 'the graph of a DTD with its tables and cycles, as dot or mermaid';

CREATE FUNCTION xpra.cst(dtd text, source text, target text)
	RETURNS TABLE (node text, contractor text, loop_edges text[], non_loop_edges text[])
	AS 'MODULE_PATHNAME', 'xpra_cst' LANGUAGE c STABLE STRICT PARALLEL SAFE ROWS 20;
COMMENT ON FUNCTION xpra.cst(text, text, text)
	IS 'the contraction spanning trees of the walks between two element types';

CREATE FUNCTION xpra.path_expression(dtd text, source text, target text, OUT reducible boolean,
									 OUT expression text, OUT closures integer, OUT joins integer)
	AS 'MODULE_PATHNAME', 'xpra_path_expression' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.path_expression(text, text, text)
	IS 'all walks between two element types, as regular XPath';

-- Plain SQL reads these, so that a collection that cannot be opened is still listed.
CREATE FUNCTION xpra.facts_of(collection text, OUT roots text, OUT types integer,
	OUT documents bigint, OUT format_version integer)
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
	EXECUTE format($q$
		SELECT nullif(roots, ''), (SELECT count(*) FROM %1$I._xpra_documents), format_version
		FROM %1$I._xpra_collection$q$, collection)
	INTO roots, documents, format_version;
	IF roots IS NOT NULL THEN
		EXECUTE format('SELECT count(*) FROM %I._xpra_types WHERE code > 0 AND table_number >= 0', collection)
		INTO types;
	END IF;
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
COMMENT ON COLUMN xpra.dtds.roots IS 'The allowed root types, separated by spaces; null without a DTD';
COMMENT ON COLUMN xpra.dtds.types IS 'Number of element types that a document can contain; null without a DTD';
COMMENT ON COLUMN xpra.dtds.documents IS 'Number of documents';
COMMENT ON COLUMN xpra.dtds.format_version IS 'Version of the storage format';
GRANT SELECT ON xpra.dtds TO PUBLIC;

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

CREATE VIEW xpra.collections WITH (security_invoker) AS
SELECT name, xpra.kind_of(name) AS kind, owner, documents, format_version FROM xpra.dtds;
COMMENT ON VIEW xpra.collections IS 'the collections of all kinds; what the caller may not read is null';
COMMENT ON COLUMN xpra.collections.name IS 'Name of the collection and of its schema';
COMMENT ON COLUMN xpra.collections.kind IS 'dtd, open, xsd or tables';
COMMENT ON COLUMN xpra.collections.owner IS 'The role that owns its tables';
COMMENT ON COLUMN xpra.collections.documents IS 'Number of documents';
COMMENT ON COLUMN xpra.collections.format_version IS 'Version of the storage format';
GRANT SELECT ON xpra.collections TO PUBLIC;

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
COMMENT ON COLUMN xpra.mapping.view_name IS 'The view of a packed type';
GRANT SELECT ON xpra.mapping TO PUBLIC;

CREATE FUNCTION xpra.cache_stats(OUT hits bigint, OUT misses bigint, OUT entries bigint,
								 OUT bytes bigint)
	AS 'MODULE_PATHNAME', 'xpra_cache_stats' LANGUAGE c VOLATILE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.cache_stats() IS 'the row of the view xpra.cache_stats';

CREATE VIEW xpra.cache_stats AS SELECT hits, misses, entries, bytes FROM xpra.cache_stats();
COMMENT ON VIEW xpra.cache_stats IS 'the shared cache of path expressions, since the server started';
GRANT SELECT ON xpra.cache_stats TO PUBLIC;


/*
 * What stored indexes depend on.
 *
 * If one of these functions changes its result, the indexes on it give wrong answers.  Such a change
 * needs a new symbol, and an update script that rebuilds them.
 */

CREATE FUNCTION xpra.number(text) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_number_with_exponent' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.number(text) IS 'XPath number(); null for NaN';

CREATE FUNCTION xpra.rarely_true(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_rarely_true' LANGUAGE c STRICT;
COMMENT ON FUNCTION xpra.rarely_true IS 'internal: planner support for conditions that seldom hold';

CREATE FUNCTION xpra.odd_integer(value text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_odd_integer' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE
	SUPPORT xpra.rarely_true;
COMMENT ON FUNCTION xpra.odd_integer IS 'internal: may it be an integer with blanks, a plus or leading zeros?';

CREATE FUNCTION xpra.last_text(value text, layout bytea, slot integer)
RETURNS text AS 'MODULE_PATHNAME', 'xpra_last_text' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.last_text IS 'internal: the text that follows an element''s last comment or processing instruction';

CREATE FUNCTION xpra.differs(text, text) RETURNS boolean
	AS 'textne' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE SUPPORT xpra.rarely_true;
COMMENT ON FUNCTION xpra.differs IS 'internal: <>, for strings that are nearly always equal';

CREATE FUNCTION xpra.value_key(text, internal)
RETURNS internal AS 'MODULE_PATHNAME', 'xpra_value_key' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.value_key IS 'GIN support for xpra.value_ops';

CREATE FUNCTION xpra.value_query_key(text, internal, smallint, internal, internal)
RETURNS internal AS 'MODULE_PATHNAME', 'xpra_value_key' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.value_query_key IS 'GIN support for xpra.value_ops';

CREATE FUNCTION xpra.value_consistent(internal, smallint, text, integer, internal, internal, internal)
RETURNS "char" AS 'MODULE_PATHNAME', 'xpra_value_consistent'
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.value_consistent IS 'GIN support for xpra.value_ops';

CREATE OPERATOR CLASS xpra.value_ops FOR TYPE text USING gin AS
	OPERATOR 1 pg_catalog.= (text, text),
	FUNCTION 1 pg_catalog.btint4cmp(integer, integer),
	FUNCTION 2 xpra.value_key(text, internal),
	FUNCTION 3 xpra.value_query_key(text, internal, smallint, internal, internal),
	FUNCTION 6 xpra.value_consistent(internal, smallint, text, integer, internal, internal, internal),
	STORAGE integer;
COMMENT ON OPERATOR CLASS xpra.value_ops USING gin IS 'equality of text values of any length';


CREATE FUNCTION xpra.run_keys(id bigint, extent integer, directory bytea, body bytea, test text)
	RETURNS integer[] AS 'MODULE_PATHNAME', 'xpra_run_keys'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION xpra.run_keys
	IS 'internal: hashes of the values of some nodes in a window';

CREATE FUNCTION xpra.wanted_keys(value text, lossy boolean)
	RETURNS integer[] AS 'MODULE_PATHNAME', 'xpra_wanted_keys'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.wanted_keys
	IS 'internal: what to look for among xpra.run_keys';

CREATE FUNCTION xpra.run_text(id bigint, extent integer, directory bytea, body bytea, test text)
	RETURNS text AS 'MODULE_PATHNAME', 'xpra_run_text'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION xpra.run_text
	IS 'internal: the values of some nodes in a window, as lines';

CREATE FUNCTION xpra.run_numbers(id bigint, extent integer, directory bytea, body bytea, test text)
	RETURNS float8[] AS 'MODULE_PATHNAME', 'xpra_run_numbers'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION xpra.run_numbers
	IS 'internal: the values of some nodes in a window, as numbers';

CREATE FUNCTION xpra.date_key(value text)
	RETURNS float8 AS 'MODULE_PATHNAME', 'xpra_date_key'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.date_key
	IS 'internal: the instant of a date or dateTime; NaN for any other string';

CREATE FUNCTION xpra.run_dates(id bigint, extent integer, directory bytea, body bytea, test text)
	RETURNS float8[] AS 'MODULE_PATHNAME', 'xpra_run_dates'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100000;
COMMENT ON FUNCTION xpra.run_dates
	IS 'internal: the values of some nodes in a window, as xpra.date_key gives them';

CREATE FUNCTION xpra.any_between(numbers float8[], bounds float8[])
	RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_any_between'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.any_between
	IS 'implementation of the xpra.@@ operator';

CREATE OPERATOR xpra.@@ (
	LEFTARG = float8[], RIGHTARG = float8[], FUNCTION = xpra.any_between,
	RESTRICT = pg_catalog.contsel, JOIN = pg_catalog.contjoinsel);
COMMENT ON OPERATOR xpra.@@ (float8[], float8[])
	IS 'internal: may one of xpra.run_numbers lie between two bounds?';

CREATE FUNCTION xpra.number_query_keys(float8[], internal, smallint, internal, internal, internal, internal)
	RETURNS internal AS 'MODULE_PATHNAME', 'xpra_number_query_keys'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.number_query_keys
	IS 'GIN support for xpra.number_ops';

CREATE FUNCTION xpra.number_in_range(float8, float8, smallint, internal)
	RETURNS integer AS 'MODULE_PATHNAME', 'xpra_number_in_range'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.number_in_range
	IS 'GIN support for xpra.number_ops';

CREATE FUNCTION xpra.number_consistent(internal, smallint, float8[], integer, internal, internal, internal)
	RETURNS "char" AS 'MODULE_PATHNAME', 'xpra_number_consistent'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.number_consistent
	IS 'GIN support for xpra.number_ops';

CREATE OPERATOR CLASS xpra.number_ops FOR TYPE float8[] USING gin AS
	OPERATOR 1 xpra.@@ (float8[], float8[]),
	FUNCTION 1 pg_catalog.btfloat8cmp(float8, float8),
	FUNCTION 2 pg_catalog.ginarrayextract(anyarray, internal, internal),
	FUNCTION 3 xpra.number_query_keys(float8[], internal, smallint, internal, internal, internal, internal),
	FUNCTION 5 xpra.number_in_range(float8, float8, smallint, internal),
	FUNCTION 6 xpra.number_consistent(internal, smallint, float8[], integer, internal, internal, internal),
	STORAGE float8;
COMMENT ON OPERATOR CLASS xpra.number_ops USING gin IS 'ranges of the numbers in a window';

/*
 * What collections' views and triggers refer to.  Dumps hold these names and arguments.
 */

CREATE FUNCTION xpra.attached(documents regclass)
RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_attached' LANGUAGE c PARALLEL SAFE;
COMMENT ON FUNCTION xpra.attached(regclass) IS
	'internal: always true; names the collection in the trigger of an attached table';

CREATE FUNCTION xpra.attached(documents regclass, key "any", document "any")
RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_attached' LANGUAGE c PARALLEL SAFE;
COMMENT ON FUNCTION xpra.attached(regclass, "any", "any") IS
	'internal: always true; names the collection and columns in the triggers of an attached table';

CREATE FUNCTION xpra.follow_source()
RETURNS trigger AS 'MODULE_PATHNAME', 'xpra_follow_source' LANGUAGE c;
COMMENT ON FUNCTION xpra.follow_source IS 'internal: the trigger function of an attached table';

CREATE FUNCTION xpra.collection_of(relation oid)
RETURNS text AS 'MODULE_PATHNAME', 'xpra_collection_of' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.collection_of IS 'internal: the collection that a table belongs to';

CREATE FUNCTION xpra.string_value(collection text, row_id bigint, id bigint, last_id bigint,
	label integer, summary bytea)
RETURNS text AS 'MODULE_PATHNAME', 'xpra_string_value' LANGUAGE c STABLE PARALLEL SAFE COST 20;
COMMENT ON FUNCTION xpra.string_value IS 'internal: all text inside an element or document';


-- Batches: see src/runtime/batches/batch.h.

CREATE FUNCTION xpra.frame(collection text, id bigint, anchors text)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_frame'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION xpra.frame(text, bigint, text)
	IS 'internal: the batch at which the paths in a frame start';

CREATE FUNCTION xpra.frame(collection text, id bigint, anchors text, extent integer, directory bytea, body bytea)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_frame'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION xpra.frame(text, bigint, text, integer, bytea, bytea)
	IS 'internal: the same, for a window whose row is at hand';

CREATE FUNCTION xpra.frames(collection text, windows bigint[], anchors text)
	RETURNS SETOF bytea AS 'MODULE_PATHNAME', 'xpra_frames'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 200 ROWS 10;
COMMENT ON FUNCTION xpra.frames
	IS 'internal: for each frame, a batch that stands for its part of some windows';

CREATE FUNCTION xpra.frame_of(batch bytea)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_frame_of'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.frame_of
	IS 'internal: xpra.frame, for the frame of a batch';

CREATE FUNCTION xpra.document_of_batch(batch bytea)
	RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_document_of_batch'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.document_of_batch
	IS 'internal: the id of the document in which a batch lies';

CREATE FUNCTION xpra.may_contain(directory bytea, body bytea, wanted text)
	RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_may_contain'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.may_contain
	IS 'internal: false if no value in a window has this string in it';

CREATE FUNCTION xpra.step(collection text, batch bytea, axis text, test text)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_step'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION xpra.step
	IS 'internal: the nodes on an axis of a batch that pass a test';

CREATE FUNCTION xpra.step_by_string(collection text, batch bytea, axis text, test text,
	comparison text, operand text)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_step_by_string'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION xpra.step_by_string
	IS 'internal: the same, if their value or name compares so with a string';

CREATE FUNCTION xpra.step_by_number(collection text, batch bytea, axis text, test text,
	signs text, operand float8)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_step_by_number'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION xpra.step_by_number
	IS 'internal: the same, if their value compares so with a number';

CREATE FUNCTION xpra.reaching(batch bytea, axis text, others bytea)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_reaching'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.reaching
	IS 'internal: the nodes that have one of the others on an axis';

CREATE FUNCTION xpra.unite(batch bytea, others bytea)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_unite'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.unite
	IS 'internal: the nodes of either batch';

CREATE FUNCTION xpra.without(batch bytea, others bytea)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_without'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.without
	IS 'internal: the nodes of a batch but the others';

CREATE FUNCTION xpra.among(batch bytea, ids bigint[])
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_among'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.among
	IS 'internal: the nodes of a batch that have these ids';

CREATE FUNCTION xpra.at_positions(batch bytea, first integer, last integer)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_at_positions'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.at_positions
	IS 'internal: the nodes at some positions among their siblings';

CREATE FUNCTION xpra.hoist(parents bytea, batch bytea)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_hoist'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.hoist
	IS 'internal: nodes as children of their grandparents';

CREATE FUNCTION xpra.by_parent(batch bytea)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_by_parent'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.by_parent
	IS 'internal: nodes in the order of their parents';

CREATE FUNCTION xpra.child_ids(by_parent bytea, parent bigint)
	RETURNS SETOF bigint AS 'MODULE_PATHNAME', 'xpra_child_ids'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 3;
COMMENT ON FUNCTION xpra.child_ids
	IS 'internal: the ids of those nodes that have this parent';

CREATE FUNCTION xpra.only_child(collection text, by_parent bytea, parent bigint, code text, message text)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_only_child'
	LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.only_child
	IS 'internal: only_item() of their values';

CREATE FUNCTION xpra.join_children(collection text, by_parent bytea, parent bigint, separator text)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_join_children'
	LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.join_children
	IS 'internal: string-join() of their values';

CREATE FUNCTION xpra.extreme_child(collection text, by_parent bytea, parent bigint, greatest_one boolean)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_extreme_child'
	LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.extreme_child
	IS 'internal: max() or min() of their values';

CREATE FUNCTION xpra.any_child(collection text, by_parent bytea, parent bigint, signs text, operand float8)
	RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_any_child'
	LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.any_child
	IS 'internal: does one of their values compare so with the number?';

CREATE FUNCTION xpra.with_counts(batch bytea, axis text, others bytea)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_with_counts'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.with_counts
	IS 'internal: nodes marked with how many others are on an axis';

CREATE FUNCTION xpra.with_sums(collection text, batch bytea, axis text, others bytea)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_with_sums'
	LANGUAGE c STABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.with_sums
	IS 'internal: nodes marked with the sum of the others on an axis';

CREATE FUNCTION xpra.with_first(batch bytea, axis text, others bytea)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_with_first'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.with_first
	IS 'internal: nodes marked with the first of the others on an axis';

CREATE FUNCTION xpra.with_picked(batch bytea, axis text, others bytea, place integer)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_with_picked'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.with_picked
	IS 'internal: nodes marked with the one at a position on an axis';

CREATE FUNCTION xpra.with_positions(batch bytea)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_with_positions'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.with_positions
	IS 'internal: nodes marked with their position among their siblings';

CREATE FUNCTION xpra.with_sizes(batch bytea)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_with_sizes'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.with_sizes
	IS 'internal: nodes marked with the number of their siblings';

CREATE FUNCTION xpra.marked(batch bytea, targets bytea)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_marked'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.marked
	IS 'internal: the targets that the marks of a batch name';

CREATE FUNCTION xpra.through(batch bytea, targets bytea)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_through'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.through
	IS 'internal: the nodes whose marks name a target';

CREATE FUNCTION xpra.mark_is(batch bytea, signs text, operand float8)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_mark_is'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.mark_is
	IS 'internal: the nodes whose marks compare so with a number';

CREATE FUNCTION xpra.expected_rows(internal)
	RETURNS internal AS 'MODULE_PATHNAME', 'xpra_expected_rows' LANGUAGE c STRICT;
COMMENT ON FUNCTION xpra.expected_rows
	IS 'internal: planner support for functions whose last argument is an estimate of their rows';

CREATE FUNCTION xpra.ids(batch bytea, expected integer)
	RETURNS SETOF bigint AS 'MODULE_PATHNAME', 'xpra_ids'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE SUPPORT xpra.expected_rows;
COMMENT ON FUNCTION xpra.ids
	IS 'internal: the ids of a batch''s nodes in its frame';

CREATE FUNCTION xpra.all_ids(batch bytea)
	RETURNS SETOF bigint AS 'MODULE_PATHNAME', 'xpra_all_ids'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 50;
COMMENT ON FUNCTION xpra.all_ids
	IS 'internal: the same, with those in its spine';

CREATE FUNCTION xpra.properties(collection text, batch bytea, property text, expected integer)
	RETURNS SETOF text AS 'MODULE_PATHNAME', 'xpra_properties'
	LANGUAGE c STABLE STRICT PARALLEL SAFE SUPPORT xpra.expected_rows;
COMMENT ON FUNCTION xpra.properties
	IS 'internal: the value, name, uri or kind of each of xpra.ids';

CREATE FUNCTION xpra.property_of(collection text, batch bytea, property text, id bigint)
	RETURNS text AS 'MODULE_PATHNAME', 'xpra_property_of'
	LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.property_of
	IS 'internal: the same of one node';

CREATE FUNCTION xpra.has_node(batch bytea, id bigint)
	RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_has_node'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.has_node
	IS 'internal: is a node in a batch?';

CREATE FUNCTION xpra.mark_of(batch bytea, id bigint)
	RETURNS float8 AS 'MODULE_PATHNAME', 'xpra_mark_of'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.mark_of
	IS 'internal: a node''s mark';

CREATE FUNCTION xpra.marked_id(batch bytea, id bigint)
	RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_marked_id'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.marked_id
	IS 'internal: the node that another is marked with';

CREATE FUNCTION xpra.count_nodes(collection text, document bigint, test text)
	RETURNS float8 AS 'MODULE_PATHNAME', 'xpra_count_nodes'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION xpra.count_nodes(text, bigint, text)
	IS 'internal: how many packed nodes of a document pass a test';

CREATE FUNCTION xpra.count_nodes(collection text, document bigint, test text, enough bigint)
	RETURNS float8 AS 'MODULE_PATHNAME', 'xpra_count_nodes'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION xpra.count_nodes(text, bigint, text, bigint)
	IS 'internal: the same, but it may stop at enough';

-- Packed nodes, one at a time.

CREATE FUNCTION xpra.scan(collection text, window_id bigint, test text)
	RETURNS SETOF bigint AS 'MODULE_PATHNAME', 'xpra_scan'
	LANGUAGE c STABLE STRICT PARALLEL SAFE ROWS 1000;
COMMENT ON FUNCTION xpra.scan
	IS 'internal: the nodes in one row of the runs table that pass a test';

CREATE FUNCTION xpra.parent_id(collection text, id bigint)
	RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_parent_id'
	LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.parent_id
	IS 'internal: the id of the row or packed node that holds a packed node';

CREATE FUNCTION xpra.node_value(collection text, id bigint)
	RETURNS text AS 'MODULE_PATHNAME', 'xpra_node_value'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION xpra.node_value
	IS 'internal: the string-value of a packed node';

CREATE FUNCTION xpra.attribute_value(collection text, id bigint, test text)
	RETURNS text AS 'MODULE_PATHNAME', 'xpra_attribute_value'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION xpra.attribute_value
	IS 'internal: the value of an attribute of a packed element';

/*
 * What only generated SQL calls.
 */

-- Stored nodes.

CREATE FUNCTION xpra.label_name(collection text, label integer)
RETURNS text AS 'MODULE_PATHNAME', 'xpra_label_name' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.label_name IS 'internal: the name of the nodes with a label';

CREATE FUNCTION xpra.label_kind(label integer) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_label_kind' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.label_kind(integer) IS 'internal: the kind of the nodes with this label';

CREATE FUNCTION xpra.label_in(label integer, sorted smallint[]) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_label_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.label_in(integer, smallint[]) IS 'internal: is the label in the sorted array?';

CREATE FUNCTION xpra.present(labels smallint[], texts text[])
	RETURNS TABLE (label smallint, rank integer, value text)
	AS 'MODULE_PATHNAME', 'xpra_present' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 2;
COMMENT ON FUNCTION xpra.present(smallint[], text[]) IS 'internal: a row for each text that is not null';

CREATE FUNCTION xpra.slot_id(id bigint, layout bytea, slot integer)
RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_slot_id' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.slot_id IS 'internal: the id of an inlined element; null if it is absent';

CREATE FUNCTION xpra.slot_last(id bigint, layout bytea, slot integer)
RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_slot_last' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.slot_last IS 'internal: the last id inside an inlined element';

CREATE FUNCTION xpra.attribute_rank(layout bytea, slot integer, name_index integer,
	default_rank integer)
RETURNS integer AS 'MODULE_PATHNAME', 'xpra_attribute_rank' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.attribute_rank IS 'internal: the place of an attribute in its start tag';

CREATE FUNCTION xpra.summary_matches(summary bytea, probe bytea)
RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_summary_matches'
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.summary_matches IS 'implementation of the xpra.&& operator';

CREATE OPERATOR xpra.&& (
	LEFTARG = bytea, RIGHTARG = bytea, FUNCTION = xpra.summary_matches,
	RESTRICT = pg_catalog.matchingsel, JOIN = pg_catalog.matchingjoinsel);
COMMENT ON OPERATOR xpra.&& (bytea, bytea) IS 'internal: does a label summary list a wanted type?';

CREATE FUNCTION xpra.ancestors(collection text, start_row bigint, start_label integer)
RETURNS TABLE (row_id bigint, node_label smallint)
AS 'MODULE_PATHNAME', 'xpra_ancestors' LANGUAGE c STABLE STRICT PARALLEL SAFE ROWS 8;
COMMENT ON FUNCTION xpra.ancestors IS 'internal: an element and all above it, by row and label';

CREATE FUNCTION xpra.namespace_uri(collection text, id bigint, prefix text)
RETURNS text AS 'MODULE_PATHNAME', 'xpra_namespace_uri' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION xpra.namespace_uri IS 'internal: the URI that a prefix stands for at a node';

-- Packed nodes.

CREATE FUNCTION xpra.children(collection text, id bigint, test text)
	RETURNS SETOF bigint AS 'MODULE_PATHNAME', 'xpra_children'
	LANGUAGE c STABLE STRICT PARALLEL SAFE ROWS 2;
COMMENT ON FUNCTION xpra.children(text, bigint, text)
	IS 'internal: the packed children, attributes and namespace nodes that pass a test';

CREATE FUNCTION xpra.children(collection text, row_id bigint, test text, label integer)
	RETURNS SETOF bigint AS 'MODULE_PATHNAME', 'xpra_children'
	LANGUAGE c STABLE STRICT PARALLEL SAFE ROWS 2;
COMMENT ON FUNCTION xpra.children(text, bigint, text, integer)
	IS 'internal: the same, of an element that may be in a table';

CREATE FUNCTION xpra.nodes_from(collection text, low bigint, test text, high bigint)
	RETURNS SETOF bigint AS 'MODULE_PATHNAME', 'xpra_nodes_from'
	LANGUAGE c STABLE STRICT PARALLEL SAFE ROWS 5;
COMMENT ON FUNCTION xpra.nodes_from
	IS 'internal: the packed nodes in a range of ids that pass a test';

CREATE FUNCTION xpra.nodes_from_last(collection text, low bigint, test text, high bigint)
	RETURNS SETOF bigint AS 'MODULE_PATHNAME', 'xpra_nodes_from_last'
	LANGUAGE c STABLE STRICT PARALLEL SAFE ROWS 5;
COMMENT ON FUNCTION xpra.nodes_from_last
	IS 'internal: the same, from the last one backward';

CREATE FUNCTION xpra.following_siblings(collection text, id bigint, test text)
	RETURNS SETOF bigint AS 'MODULE_PATHNAME', 'xpra_following_siblings'
	LANGUAGE c STABLE STRICT PARALLEL SAFE ROWS 2;
COMMENT ON FUNCTION xpra.following_siblings
	IS 'internal: those of a packed node that pass a test';

CREATE FUNCTION xpra.preceding_siblings(collection text, id bigint, test text)
	RETURNS SETOF bigint AS 'MODULE_PATHNAME', 'xpra_preceding_siblings'
	LANGUAGE c STABLE STRICT PARALLEL SAFE ROWS 2;
COMMENT ON FUNCTION xpra.preceding_siblings
	IS 'internal: those of a packed node that pass a test';

CREATE FUNCTION xpra.preceding_siblings_from_last(collection text, id bigint, test text)
	RETURNS SETOF bigint AS 'MODULE_PATHNAME', 'xpra_preceding_siblings_from_last'
	LANGUAGE c STABLE STRICT PARALLEL SAFE ROWS 2;
COMMENT ON FUNCTION xpra.preceding_siblings_from_last
	IS 'internal: the same, from the last one backward';

CREATE FUNCTION xpra.ancestor_nodes(collection text, id bigint, test text, or_self boolean)
	RETURNS SETOF bigint AS 'MODULE_PATHNAME', 'xpra_ancestor_nodes'
	LANGUAGE c STABLE STRICT PARALLEL SAFE ROWS 2;
COMMENT ON FUNCTION xpra.ancestor_nodes
	IS 'internal: those of a packed node that pass a test';

CREATE FUNCTION xpra.find_identifier(collection text, document bigint, value text)
	RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_find_identifier'
	LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.find_identifier
	IS 'internal: the packed ID attribute with a value';

CREATE FUNCTION xpra.node_is(collection text, id bigint, test text)
	RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_node_is'
	LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.node_is
	IS 'internal: does a packed node pass a test?';

CREATE FUNCTION xpra.parent_is(collection text, id bigint, test text)
	RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_parent_is'
	LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.parent_is
	IS 'internal: does a packed node''s parent pass a test?';

CREATE FUNCTION xpra.value_is(collection text, id bigint, value text)
	RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_value_is'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 2;
COMMENT ON FUNCTION xpra.value_is
	IS 'internal: has a packed node this string-value?';

CREATE FUNCTION xpra.last_id(collection text, id bigint)
	RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_last_id'
	LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.last_id
	IS 'internal: the last id inside a packed node';

CREATE FUNCTION xpra.node_name(collection text, id bigint)
	RETURNS text AS 'MODULE_PATHNAME', 'xpra_node_name'
	LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.node_name
	IS 'internal: the name of a packed node';

CREATE FUNCTION xpra.node_uri(collection text, id bigint)
	RETURNS text AS 'MODULE_PATHNAME', 'xpra_node_uri'
	LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.node_uri
	IS 'internal: the namespace of a packed node';

CREATE FUNCTION xpra.node_label(collection text, id bigint)
	RETURNS smallint AS 'MODULE_PATHNAME', 'xpra_node_label'
	LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.node_label
	IS 'internal: the label of a packed node';

CREATE FUNCTION xpra.parent_label(collection text, id bigint)
	RETURNS smallint AS 'MODULE_PATHNAME', 'xpra_parent_label'
	LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.parent_label
	IS 'internal: the label of a packed node''s parent';

CREATE FUNCTION xpra.document_name(collection text, id bigint)
	RETURNS text AS 'MODULE_PATHNAME', 'xpra_document_name'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 5;
COMMENT ON FUNCTION xpra.document_name
	IS 'internal: the name of a node''s document';

CREATE FUNCTION xpra.graph_digest(collection text)
	RETURNS text AS 'MODULE_PATHNAME', 'xpra_graph_digest'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 10000;
COMMENT ON FUNCTION xpra.graph_digest
	IS 'internal: a hash of the edges that the documents show';

-- Aggregates that gather nodes, and searches in their results.

CREATE FUNCTION xpra.collect_combine(internal, internal)
	RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_collect_combine' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.collect_combine(internal, internal)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.collect_serialize(internal)
	RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_collect_serialize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.collect_serialize(internal)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.collect_deserialize(bytea, internal)
	RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_collect_deserialize' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.collect_deserialize(bytea, internal)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.range_set_add(internal, bigint, bigint)
	RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_range_set_add' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.range_set_add(internal, bigint, bigint)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.range_set_finish(internal)
	RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_range_set_finish' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.range_set_finish(internal)
	IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.range_set(low bigint, high bigint) (
	SFUNC = xpra.range_set_add, STYPE = internal, FINALFUNC = xpra.range_set_finish,
	COMBINEFUNC = xpra.collect_combine, SERIALFUNC = xpra.collect_serialize,
	DESERIALFUNC = xpra.collect_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.range_set(low bigint, high bigint)
	IS 'internal: the ids in any of the ranges';

CREATE FUNCTION xpra.meets(range_set bytea, low bigint, high bigint)
	RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_meets' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 3;
COMMENT ON FUNCTION xpra.meets(range_set bytea, low bigint, high bigint)
	IS 'internal: has the set an id from low to high?';

CREATE FUNCTION xpra.node_list_add(internal, bigint, integer, bigint, bigint, bigint, integer)
	RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_node_list_add' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.node_list_add(internal, bigint, integer, bigint, bigint, bigint, integer)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.node_list_finish(internal)
	RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_node_list_finish' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.node_list_finish(internal)
	IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.node_list(bigint, integer, bigint, bigint, bigint, integer) (
	SFUNC = xpra.node_list_add, STYPE = internal, FINALFUNC = xpra.node_list_finish,
	COMBINEFUNC = xpra.collect_combine, SERIALFUNC = xpra.collect_serialize,
	DESERIALFUNC = xpra.collect_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.node_list(bigint, integer, bigint, bigint, bigint, integer)
	IS 'internal: nodes (parent row, parent label, id, last id, row, label) in order';

CREATE FUNCTION xpra.count_listed(bytea, bigint, integer, low bigint, high bigint)
	RETURNS bigint
	AS 'MODULE_PATHNAME', 'xpra_count_listed' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.count_listed(bytea, bigint, integer, low bigint, high bigint)
	IS 'internal: how many nodes of a parent (row, label) a node list has from low to high';

CREATE FUNCTION xpra.count_holders(bytea, bigint, integer, low bigint, high bigint, id bigint)
	RETURNS bigint
	AS 'MODULE_PATHNAME', 'xpra_count_holders' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.count_holders
	IS 'internal: of the nodes that count_listed counts, how many hold an id';

CREATE FUNCTION xpra.pick(bytea, bigint, integer, bigint, bigint, boolean, integer, integer, holding bigint)
	RETURNS TABLE (id bigint, row_id bigint, label smallint)
	AS 'MODULE_PATHNAME', 'xpra_pick' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 1;
COMMENT ON FUNCTION xpra.pick(bytea, bigint, integer, bigint, bigint, boolean, integer, integer, holding bigint)
	IS 'internal: of the nodes that count_listed counts, backward or not, those between two positions; only ancestors of "holding", unless it is 0';

CREATE FUNCTION xpra.tally_add(internal, bigint, integer)
	RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_tally_add' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.tally_add(internal, bigint, integer)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.tally_finish(internal)
	RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_tally_finish' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.tally_finish(internal)
	IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.tally(bigint, integer) (
	SFUNC = xpra.tally_add, STYPE = internal, FINALFUNC = xpra.tally_finish,
	COMBINEFUNC = xpra.collect_combine, SERIALFUNC = xpra.collect_serialize,
	DESERIALFUNC = xpra.collect_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.tally(bigint, integer)
	IS 'internal: counts nodes by their parent (row, label)';

CREATE FUNCTION xpra.tally_of(tally bytea, bigint, integer)
	RETURNS bigint
	AS 'MODULE_PATHNAME', 'xpra_tally_of' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.tally_of(tally bytea, bigint, integer)
	IS 'internal: how many nodes a tally has for a parent (row, label)';

CREATE FUNCTION xpra.value_map_add(internal, bigint, text)
	RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_text_map_add' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.value_map_add(internal, bigint, text)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.value_map_add(internal, bigint, float8)
	RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_number_map_add' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.value_map_add(internal, bigint, float8)
	IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.value_map_finish(internal)
	RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_value_map_finish' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.value_map_finish(internal)
	IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.value_map(key bigint, text) (
	SFUNC = xpra.value_map_add, STYPE = internal, FINALFUNC = xpra.value_map_finish,
	COMBINEFUNC = xpra.collect_combine, SERIALFUNC = xpra.collect_serialize,
	DESERIALFUNC = xpra.collect_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.value_map(key bigint, text)
	IS 'internal: strings by key';

CREATE FUNCTION xpra.value_set_finish(internal)
	RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_value_set_finish' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.value_set_finish(internal)
	IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.value_set(key bigint, text) (
	SFUNC = xpra.value_map_add, STYPE = internal, FINALFUNC = xpra.value_set_finish,
	COMBINEFUNC = xpra.collect_combine, SERIALFUNC = xpra.collect_serialize,
	DESERIALFUNC = xpra.collect_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.value_set(key bigint, text)
	IS 'internal: keys by string';

CREATE FUNCTION xpra.keys_with(value_set bytea, value text)
	RETURNS SETOF bigint AS 'MODULE_PATHNAME', 'xpra_keys_with'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 3;
COMMENT ON FUNCTION xpra.keys_with
	IS 'internal: the keys under which the set has this string, each once';

CREATE FUNCTION xpra.string_set_add(internal, item bytea)
	RETURNS internal AS 'MODULE_PATHNAME', 'xpra_string_set_add'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.string_set_add
	IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.string_set(item bytea) (
	SFUNC = xpra.string_set_add, STYPE = internal, FINALFUNC = xpra.value_set_finish,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.string_set(item bytea)
	IS 'internal: a value set of the items'' strings, all under the key 0';

CREATE AGGREGATE xpra.value_map(key bigint, float8) (
	SFUNC = xpra.value_map_add, STYPE = internal, FINALFUNC = xpra.value_map_finish,
	COMBINEFUNC = xpra.collect_combine, SERIALFUNC = xpra.collect_serialize,
	DESERIALFUNC = xpra.collect_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.value_map(key bigint, float8)
	IS 'internal: numbers by key';

CREATE FUNCTION xpra.first_text(value_map bytea, low bigint, high bigint)
	RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_first_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.first_text(value_map bytea, low bigint, high bigint)
	IS 'internal: the string with the least key from low to high';

CREATE FUNCTION xpra.has_text(value_set bytea, low bigint, high bigint, value text)
	RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_has_text' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.has_text(value_set bytea, low bigint, high bigint, value text)
	IS 'internal: has the set this string under a key from low to high?';

CREATE FUNCTION xpra.number_at(value_map bytea, key bigint, missing float8)
	RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_number_at' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.number_at(value_map bytea, key bigint, missing float8)
	IS 'internal: the number under this key; null for NaN';

-- Conditions that guide the planner.

CREATE FUNCTION xpra.probe_support(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_probe_support' LANGUAGE c STRICT;
COMMENT ON FUNCTION xpra.probe_support IS 'internal: planner support for xpra.equal';

CREATE FUNCTION xpra.equal(key bigint, value bigint) RETURNS boolean
	AS 'int8eq' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE COST 1000
	SUPPORT xpra.probe_support;
COMMENT ON FUNCTION xpra.equal IS 'internal: =, through an index';

-- XPath's numbers.  Null stands for NaN.

CREATE FUNCTION xpra.string(float8) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_string' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.string(float8) IS 'XPath string() of a number; null is NaN';

CREATE FUNCTION xpra.add(float8, float8) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_add' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.add(float8, float8) IS 'XPath +; null for NaN';

CREATE FUNCTION xpra.subtract(float8, float8) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_subtract' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.subtract(float8, float8) IS 'XPath -; null for NaN';

CREATE FUNCTION xpra.multiply(float8, float8) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_multiply' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.multiply(float8, float8) IS 'XPath *; null for NaN';

CREATE FUNCTION xpra.divide(float8, float8) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_divide' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.divide(float8, float8) IS 'XPath div; null for NaN';

CREATE FUNCTION xpra.modulo(float8, float8) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_modulo' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.modulo(float8, float8) IS 'XPath mod; null for NaN';

CREATE FUNCTION xpra.round(float8) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_round' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.round(float8) IS 'XPath round()';

CREATE FUNCTION xpra.sum_step(float8, float8) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_sum_step' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.sum_step(float8, float8) IS 'transition function of xpra.sum';

-- It has no combine function, because the result depends on the order of the additions.
CREATE AGGREGATE xpra.sum(float8) (
	SFUNC = xpra.sum_step,
	STYPE = float8,
	INITCOND = '0',
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.sum(float8) IS 'XPath sum(): 0 for no rows, null (NaN) if any input is';

-- XPath's string functions.  None depends on a collation.

CREATE FUNCTION xpra.contains(text, text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_contains' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.contains(text, text) IS 'XPath contains()';

CREATE FUNCTION xpra.starts_with(text, text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_starts_with' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.starts_with(text, text) IS 'XPath starts-with()';

CREATE FUNCTION xpra.ends_with(text, text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_ends_with' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.ends_with(text, text) IS 'XPath ends-with()';

CREATE FUNCTION xpra.substring_before(text, text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_substring_before' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.substring_before(text, text) IS 'XPath substring-before()';

CREATE FUNCTION xpra.substring_after(text, text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_substring_after' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.substring_after(text, text) IS 'XPath substring-after()';

CREATE FUNCTION xpra.substring(text, float8) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_substring' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.substring(text, float8) IS 'XPath substring(); a null number is NaN';

CREATE FUNCTION xpra.substring(text, float8, float8) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_substring' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.substring(text, float8, float8) IS 'XPath substring(); a null number is NaN';

CREATE FUNCTION xpra.string_length(text) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_string_length' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.string_length(text) IS 'XPath string-length()';

CREATE FUNCTION xpra.normalize_space(text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_normalize_space' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.normalize_space(text) IS 'XPath normalize-space()';

CREATE FUNCTION xpra.lower_case(text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_lower_case' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.lower_case(text) IS 'XPath lower-case()';

CREATE FUNCTION xpra.upper_case(text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_upper_case' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.upper_case(text) IS 'XPath upper-case()';

CREATE FUNCTION xpra.translate(text, text, text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_translate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.translate(text, text, text) IS 'XPath translate()';

CREATE FUNCTION xpra.matches(text, text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_matches' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION xpra.matches(text, text) IS 'XPath matches()';

CREATE FUNCTION xpra.matches(text, text, flags text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_matches' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION xpra.matches(text, text, flags text) IS 'XPath matches(), with flags';

CREATE FUNCTION xpra.like_escape(text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_like_escape' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.like_escape(text) IS 'the LIKE pattern that matches this string alone';

CREATE FUNCTION xpra.local_name(text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_local_name' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.local_name(text) IS 'a qualified name without its prefix';

CREATE FUNCTION xpra.prefix(text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_prefix' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.prefix(text) IS 'the prefix of a qualified name, or the empty string';

CREATE FUNCTION xpra.lang_matches(xml_lang text, wanted text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_lang_matches' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.lang_matches(xml_lang text, wanted text) IS 'is xml_lang the wanted language or a sublanguage of it?';

CREATE FUNCTION xpra.tokens(text) RETURNS text[]
	AS 'MODULE_PATHNAME', 'xpra_tokens' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.tokens(text) IS 'a string split at XML whitespace';

-- Typed columns.

-- These two are volatile so that the planner never runs them on a node outside the result.
CREATE FUNCTION xpra.convert(value text, model anyelement, typmod integer, dtd text, id bigint,
	column_name text, declared "any")
	RETURNS anyelement AS 'MODULE_PATHNAME', 'xpra_convert' LANGUAGE c VOLATILE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.convert IS 'internal: a value in the type of a column';

CREATE FUNCTION xpra.only_one(items anyarray, dtd text, id bigint, column_name text)
	RETURNS anyelement AS 'MODULE_PATHNAME', 'xpra_only_one' LANGUAGE c VOLATILE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.only_one IS 'internal: the item of a scalar column, of which there may be none';

-- Users' tables.

CREATE FUNCTION xpra.convert(value text, model anyelement, typmod integer, collection text, node text,
	column_name text, declared "any")
	RETURNS anyelement AS 'MODULE_PATHNAME', 'xpra_convert' LANGUAGE c VOLATILE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.convert(text, anyelement, integer, text, text, text, "any")
	IS 'internal: the value of a row or of its attribute in the type of a column';

CREATE FUNCTION xpra.only_one(items anyarray, collection text, node text, column_name text)
	RETURNS anyelement AS 'MODULE_PATHNAME', 'xpra_only_one' LANGUAGE c VOLATILE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.only_one(anyarray, text, text, text)
	IS 'internal: the item of a row''s scalar column, of which there may be none';

CREATE FUNCTION xpra.sole_value(items text[], path text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_sole_value' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION xpra.sole_value IS 'internal: the value of an unordered set, which must not have two';

CREATE FUNCTION xpra.parse_as(value text, model anyelement) RETURNS anyelement
	AS 'MODULE_PATHNAME', 'xpra_parse_as' LANGUAGE c STABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.parse_as IS 'internal: a string as a value of a type, or null if it is none';

CREATE FUNCTION xpra.bound(number float8, upper boolean, model anyelement) RETURNS anyelement
	AS 'MODULE_PATHNAME', 'xpra_bound' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.bound IS 'internal: a bound on the values of a type that XPath takes for this number';

CREATE FUNCTION xpra.fields(VARIADIC "any") RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_fields' LANGUAGE c STABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.fields IS 'internal: some columns of a row, for a link map';

CREATE FUNCTION xpra.field(fields bytea, number integer, model anyelement) RETURNS anyelement
	AS 'MODULE_PATHNAME', 'xpra_field' LANGUAGE c STABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.field IS 'internal: one of the values that xpra.fields was given';

CREATE FUNCTION xpra.link_map_add(internal, bigint, bytea) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_link_map_add' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.link_map_add IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.link_map_finish(internal) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_link_map_finish' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.link_map_finish IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.link_map(key bigint, fields bytea) (
	SFUNC = xpra.link_map_add, STYPE = internal, FINALFUNC = xpra.link_map_finish,
	COMBINEFUNC = xpra.collect_combine, SERIALFUNC = xpra.collect_serialize,
	DESERIALFUNC = xpra.collect_deserialize, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.link_map(bigint, bytea) IS 'internal: rows by key';

CREATE FUNCTION xpra.linked(link_map bytea, key bigint) RETURNS SETOF bytea
	AS 'MODULE_PATHNAME', 'xpra_linked' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 1;
COMMENT ON FUNCTION xpra.linked IS 'internal: the rows that a link map has under a key';

-- Items: making, casting, comparing and reading them.

CREATE FUNCTION xpra.untyped_item(text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_untyped_item' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.untyped_item IS 'internal: a node''s value as an item';

CREATE FUNCTION xpra.string_item(text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_string_item' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.string_item IS 'internal: a string as an item';

CREATE FUNCTION xpra.integer_item(bigint) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_integer_item' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.integer_item IS 'internal: an integer as an item';

CREATE FUNCTION xpra.double_item(float8) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_double_item' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.double_item IS 'internal: a double as an item; null is NaN';

CREATE FUNCTION xpra.boolean_item(boolean) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_boolean_item' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.boolean_item IS 'internal: a boolean as an item; null is false';

CREATE FUNCTION xpra.node_item(id bigint, kind text, name text, value text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_node_item' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.node_item IS 'internal: a node as an item';

CREATE FUNCTION xpra.error_item(code text, message text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_error_item' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.error_item IS 'internal: an error that is raised if the item is used';

CREATE FUNCTION xpra.json_items(text) RETURNS SETOF bytea
	AS 'MODULE_PATHNAME', 'xpra_json_items' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 10;
COMMENT ON FUNCTION xpra.json_items IS 'internal: the members of a JSON array as items';

CREATE FUNCTION xpra.atomized(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_atomized' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.atomized IS 'internal: a node''s untyped value, or any other item';

CREATE FUNCTION xpra.cast_item(item bytea, type text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_cast_item' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.cast_item IS 'internal: XPath''s "cast as"';

CREATE FUNCTION xpra.castable(item bytea, type text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_castable' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.castable IS 'internal: XPath''s "castable as"';

CREATE FUNCTION xpra.compare_items(a bytea, op text, b bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_compare_items' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.compare_items IS 'internal: a value comparison';

CREATE FUNCTION xpra.compare_general(a bytea, op text, b bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_compare_general' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.compare_general IS 'internal: one pair of a general comparison';

CREATE FUNCTION xpra.same_item(a bytea, b bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_same_item' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.same_item IS 'internal: the equality of index-of()';

CREATE FUNCTION xpra.item_key(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_key' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_key
	IS 'internal: equal for the items that distinct-values() takes for one';

CREATE FUNCTION xpra.effective_boolean(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_effective_boolean' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.effective_boolean IS 'internal: the effective boolean value of one item';

CREATE FUNCTION xpra.holds_at(item bytea, "position" bigint) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_holds_at' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.holds_at IS 'internal: the truth of a predicate''s value at a position';

CREATE FUNCTION xpra.range_items(first bytea, last bytea) RETURNS SETOF bytea
	AS 'MODULE_PATHNAME', 'xpra_range_items' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 20;
COMMENT ON FUNCTION xpra.range_items IS 'internal: the XPath operator "to"';

-- This is volatile so that the planner never runs it on an item that is not used.
CREATE FUNCTION xpra.checked(item bytea, collection text, node bigint) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_checked' LANGUAGE c VOLATILE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.checked
	IS 'internal: the item, unless it is an error to raise for the node''s document';

CREATE FUNCTION xpra.string_of(item bytea) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_string_of' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.string_of IS 'internal: XPath''s string() of an item';

CREATE FUNCTION xpra.number_of(item bytea) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_number_of' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.number_of IS 'internal: XPath''s number() of an item; null is NaN';

CREATE FUNCTION xpra.boolean_of(item bytea) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_boolean_of' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.boolean_of IS 'internal: the value of a boolean item';

CREATE FUNCTION xpra.item_kind(item bytea) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_item_kind' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_kind IS 'internal: the column "kind" for an item';

CREATE FUNCTION xpra.item_value(item bytea) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_item_value' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_value IS 'internal: the column "value" for an item';

CREATE FUNCTION xpra.item_numeral(item bytea, is_decimal boolean) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_item_numeral' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_numeral IS 'internal: an item''s text for a numeric column';

CREATE FUNCTION xpra.item_id(item bytea) RETURNS bigint
	AS 'MODULE_PATHNAME', 'xpra_item_id' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_id IS 'internal: the id of an item that is a node';

CREATE FUNCTION xpra.item_name(item bytea) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_item_name' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_name IS 'internal: the name of an item that is a node';

-- Items: arithmetic, dates and aggregates.

CREATE FUNCTION xpra.item_add(a bytea, b bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_add' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_add IS 'internal: XPath''s + on items';

CREATE FUNCTION xpra.item_subtract(a bytea, b bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_subtract' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_subtract IS 'internal: XPath''s - on items';

CREATE FUNCTION xpra.item_multiply(a bytea, b bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_multiply' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_multiply IS 'internal: XPath''s * on items';

CREATE FUNCTION xpra.item_divide(a bytea, b bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_divide' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_divide IS 'internal: XPath''s div on items';

CREATE FUNCTION xpra.item_idiv(a bytea, b bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_idiv' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_idiv IS 'internal: XPath''s idiv on items';

CREATE FUNCTION xpra.item_modulo(a bytea, b bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_modulo' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_modulo IS 'internal: XPath''s mod on items';

CREATE FUNCTION xpra.item_negate(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_negate' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_negate IS 'internal: XPath''s unary - on an item';

CREATE FUNCTION xpra.item_plus(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_plus' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_plus IS 'internal: XPath''s unary + on an item';

CREATE FUNCTION xpra.item_abs(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_abs' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_abs IS 'internal: XPath''s abs() of an item';

CREATE FUNCTION xpra.item_floor(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_floor' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_floor IS 'internal: XPath''s floor() of an item';

CREATE FUNCTION xpra.item_ceiling(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_ceiling' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_ceiling IS 'internal: XPath''s ceiling() of an item';

CREATE FUNCTION xpra.item_round(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_round' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_round(item bytea) IS 'internal: XPath''s round() of an item';

CREATE FUNCTION xpra.item_round(item bytea, places bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_round' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_round(item bytea, places bytea)
	IS 'internal: XPath''s round() of an item';

CREATE FUNCTION xpra.item_round_to_even(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_round_to_even' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_round_to_even(item bytea)
	IS 'internal: XPath''s round-half-to-even() of an item';

CREATE FUNCTION xpra.item_round_to_even(item bytea, places bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_item_round_to_even' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.item_round_to_even(item bytea, places bytea)
	IS 'internal: XPath''s round-half-to-even() of an item';

CREATE FUNCTION xpra.today() RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_today' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.today IS 'internal: XPath''s current-date()';

CREATE FUNCTION xpra.now() RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_now' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.now IS 'internal: XPath''s current-dateTime()';

CREATE FUNCTION xpra.year_from_date(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_year_from_date' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.year_from_date IS 'internal: XPath''s year-from-date()';

CREATE FUNCTION xpra.month_from_date(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_month_from_date' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.month_from_date IS 'internal: XPath''s month-from-date()';

CREATE FUNCTION xpra.day_from_date(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_day_from_date' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.day_from_date IS 'internal: XPath''s day-from-date()';

CREATE FUNCTION xpra.timezone_from_date(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_timezone_from_date' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.timezone_from_date IS 'internal: XPath''s timezone-from-date()';

CREATE FUNCTION xpra.year_from_datetime(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_year_from_datetime' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.year_from_datetime IS 'internal: XPath''s year-from-dateTime()';

CREATE FUNCTION xpra.month_from_datetime(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_month_from_datetime' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.month_from_datetime IS 'internal: XPath''s month-from-dateTime()';

CREATE FUNCTION xpra.day_from_datetime(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_day_from_datetime' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.day_from_datetime IS 'internal: XPath''s day-from-dateTime()';

CREATE FUNCTION xpra.hours_from_datetime(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_hours_from_datetime' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.hours_from_datetime IS 'internal: XPath''s hours-from-dateTime()';

CREATE FUNCTION xpra.minutes_from_datetime(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_minutes_from_datetime' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.minutes_from_datetime IS 'internal: XPath''s minutes-from-dateTime()';

CREATE FUNCTION xpra.seconds_from_datetime(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_seconds_from_datetime' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.seconds_from_datetime IS 'internal: XPath''s seconds-from-dateTime()';

CREATE FUNCTION xpra.timezone_from_datetime(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_timezone_from_datetime' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.timezone_from_datetime IS 'internal: XPath''s timezone-from-dateTime()';

CREATE FUNCTION xpra.years_from_duration(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_years_from_duration' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.years_from_duration IS 'internal: XPath''s years-from-duration()';

CREATE FUNCTION xpra.months_from_duration(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_months_from_duration' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.months_from_duration IS 'internal: XPath''s months-from-duration()';

CREATE FUNCTION xpra.days_from_duration(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_days_from_duration' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.days_from_duration IS 'internal: XPath''s days-from-duration()';

CREATE FUNCTION xpra.hours_from_duration(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_hours_from_duration' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.hours_from_duration IS 'internal: XPath''s hours-from-duration()';

CREATE FUNCTION xpra.minutes_from_duration(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_minutes_from_duration' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.minutes_from_duration IS 'internal: XPath''s minutes-from-duration()';

CREATE FUNCTION xpra.seconds_from_duration(item bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_seconds_from_duration' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.seconds_from_duration IS 'internal: XPath''s seconds-from-duration()';

CREATE FUNCTION xpra.kept_item(internal) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_kept_item' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.kept_item IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.avg_items_final(internal) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_avg_items_final' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.avg_items_final IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.effective_boolean_of_final(internal) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_effective_boolean_of_final' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.effective_boolean_of_final IS 'internal: part of an aggregate';

CREATE FUNCTION xpra.sum_items_step(internal, bytea) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_sum_items_step' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.sum_items_step IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.sum_items(item bytea) (
	SFUNC = xpra.sum_items_step, STYPE = internal, SSPACE = 128,
	FINALFUNC = xpra.kept_item, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.sum_items(item bytea)
	IS 'internal: XPath''s sum(), but null for no items';

CREATE AGGREGATE xpra.avg_items(item bytea) (
	SFUNC = xpra.sum_items_step, STYPE = internal, SSPACE = 128,
	FINALFUNC = xpra.avg_items_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.avg_items(item bytea) IS 'internal: XPath''s avg()';

CREATE FUNCTION xpra.min_item_step(internal, bytea) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_min_item_step' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.min_item_step IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.min_item(item bytea) (
	SFUNC = xpra.min_item_step, STYPE = internal, SSPACE = 128,
	FINALFUNC = xpra.kept_item, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.min_item(item bytea) IS 'internal: XPath''s min()';

CREATE FUNCTION xpra.max_item_step(internal, bytea) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_max_item_step' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.max_item_step IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.max_item(item bytea) (
	SFUNC = xpra.max_item_step, STYPE = internal, SSPACE = 128,
	FINALFUNC = xpra.kept_item, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.max_item(item bytea) IS 'internal: XPath''s max()';

CREATE FUNCTION xpra.first_item_step(internal, bytea) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_first_item_step' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.first_item_step IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.first_item(item bytea) (
	SFUNC = xpra.first_item_step, STYPE = internal, SSPACE = 128,
	FINALFUNC = xpra.kept_item, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.first_item(item bytea) IS 'internal: the first item';

CREATE FUNCTION xpra.only_item_step(internal, bytea, text, text) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_only_item_step' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.only_item_step IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.only_item(item bytea, code text, message text) (
	SFUNC = xpra.only_item_step, STYPE = internal, SSPACE = 128,
	FINALFUNC = xpra.kept_item, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.only_item(item bytea, code text, message text)
	IS 'internal: the one item, or this error if there are more';

CREATE FUNCTION xpra.effective_boolean_of_step(internal, bytea) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_effective_boolean_of_step' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.effective_boolean_of_step IS 'internal: part of an aggregate';

CREATE AGGREGATE xpra.effective_boolean_of(item bytea) (
	SFUNC = xpra.effective_boolean_of_step, STYPE = internal, SSPACE = 128,
	FINALFUNC = xpra.effective_boolean_of_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.effective_boolean_of(item bytea)
	IS 'internal: the effective boolean value of a sequence';

-- Items: strings and patterns.

CREATE FUNCTION xpra.match_item(text, pattern text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_match_item'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION xpra.match_item(text, pattern text)
	IS 'internal: XPath matches() as an item';

CREATE FUNCTION xpra.match_item(text, pattern text, flags text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_match_item'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION xpra.match_item(text, pattern text, flags text)
	IS 'internal: XPath matches() as an item, with flags';

CREATE FUNCTION xpra.replace(text, pattern text, replacement text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_replace'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION xpra.replace(text, pattern text, replacement text)
	IS 'internal: XPath replace()';

CREATE FUNCTION xpra.replace(text, pattern text, replacement text, flags text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_replace'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION xpra.replace(text, pattern text, replacement text, flags text)
	IS 'internal: XPath replace(), with flags';

CREATE FUNCTION xpra.tokenize(text) RETURNS SETOF bytea
	AS 'MODULE_PATHNAME', 'xpra_tokenize_words'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 5;
COMMENT ON FUNCTION xpra.tokenize(text)
	IS 'internal: XPath tokenize() at white space';

CREATE FUNCTION xpra.tokenize(text, pattern text) RETURNS SETOF bytea
	AS 'MODULE_PATHNAME', 'xpra_tokenize'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 5;
COMMENT ON FUNCTION xpra.tokenize(text, pattern text)
	IS 'internal: XPath tokenize()';

CREATE FUNCTION xpra.tokenize(text, pattern text, flags text) RETURNS SETOF bytea
	AS 'MODULE_PATHNAME', 'xpra_tokenize'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10 ROWS 5;
COMMENT ON FUNCTION xpra.tokenize(text, pattern text, flags text)
	IS 'internal: XPath tokenize(), with flags';

CREATE FUNCTION xpra.compare_strings(bytea, bytea) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_compare_strings'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.compare_strings(bytea, bytea)
	IS 'internal: XPath compare()';

CREATE FUNCTION xpra.normalize_unicode(text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_normalize_unicode'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.normalize_unicode(text)
	IS 'internal: XPath normalize-unicode() to NFC';

CREATE FUNCTION xpra.normalize_unicode(text, form text) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_normalize_unicode'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.normalize_unicode(text, form text)
	IS 'internal: XPath normalize-unicode()';

CREATE FUNCTION xpra.string_to_codepoints(text) RETURNS SETOF bytea
	AS 'MODULE_PATHNAME', 'xpra_string_to_codepoints'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 20;
COMMENT ON FUNCTION xpra.string_to_codepoints(text)
	IS 'internal: XPath string-to-codepoints()';

CREATE FUNCTION xpra.codepoints_to_string_step(internal, item bytea) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_codepoints_to_string_step'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.codepoints_to_string_step(internal, item bytea)
	IS 'internal: transition function of xpra.codepoints_to_string';

CREATE FUNCTION xpra.codepoints_to_string_final(internal) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_codepoints_to_string_final'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.codepoints_to_string_final(internal)
	IS 'internal: final function of xpra.codepoints_to_string';

CREATE AGGREGATE xpra.codepoints_to_string(item bytea) (
	SFUNC = xpra.codepoints_to_string_step, STYPE = internal, SSPACE = 128,
	FINALFUNC = xpra.codepoints_to_string_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.codepoints_to_string(item bytea)
	IS 'internal: XPath codepoints-to-string()';

CREATE FUNCTION xpra.string_join_step(internal, item bytea) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_string_join_step'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.string_join_step(internal, item bytea)
	IS 'internal: transition function of xpra.string_join';

CREATE FUNCTION xpra.string_join_step(internal, item bytea, separator text) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_string_join_step'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.string_join_step(internal, item bytea, separator text)
	IS 'internal: transition function of xpra.string_join';

CREATE FUNCTION xpra.string_join_final(internal) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_string_join_final'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.string_join_final(internal)
	IS 'internal: final function of xpra.string_join';

CREATE AGGREGATE xpra.string_join(item bytea) (
	SFUNC = xpra.string_join_step, STYPE = internal, SSPACE = 128,
	FINALFUNC = xpra.string_join_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.string_join(item bytea)
	IS 'internal: XPath string-join()';

CREATE AGGREGATE xpra.string_join(item bytea, separator text) (
	SFUNC = xpra.string_join_step, STYPE = internal, SSPACE = 128,
	FINALFUNC = xpra.string_join_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.string_join(item bytea, separator text)
	IS 'internal: XPath string-join()';

CREATE FUNCTION xpra.contains_token_step(internal, item bytea, token text) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_contains_token_step'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.contains_token_step(internal, item bytea, token text)
	IS 'internal: transition function of xpra.contains_token';

CREATE FUNCTION xpra.contains_token_final(internal) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_contains_token_final'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.contains_token_final(internal)
	IS 'internal: final function of xpra.contains_token';

CREATE AGGREGATE xpra.contains_token(item bytea, token text) (
	SFUNC = xpra.contains_token_step, STYPE = internal, SSPACE = 128,
	FINALFUNC = xpra.contains_token_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.contains_token(item bytea, token text)
	IS 'internal: XPath contains-token()';

-- Items: JSON.

CREATE FUNCTION xpra.json_map(keys bytea[], members bytea[]) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_json_map'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.json_map(keys bytea[], members bytea[])
	IS 'internal: an XPath map';

CREATE FUNCTION xpra.json_array(members bytea[]) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_json_array'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.json_array(members bytea[])
	IS 'internal: an XPath array with these members';

CREATE FUNCTION xpra.json_array_of_step(internal, item bytea) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_json_array_of_step'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.json_array_of_step(internal, item bytea)
	IS 'internal: transition function of xpra.json_array_of';

CREATE FUNCTION xpra.json_array_of_final(internal) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_json_array_of_final'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.json_array_of_final(internal)
	IS 'internal: final function of xpra.json_array_of';

CREATE AGGREGATE xpra.json_array_of(item bytea) (
	SFUNC = xpra.json_array_of_step, STYPE = internal, SSPACE = 128,
	FINALFUNC = xpra.json_array_of_final, PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.json_array_of(item bytea)
	IS 'internal: an XPath array with a member for each item';

-- Selections on lists of values, which are JSON arrays, and on ranges of dates.

CREATE FUNCTION xpra.among_strings(value text, list text)
	RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_among_strings'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.among_strings
	IS 'internal: is the value one of the strings of a list?';

CREATE FUNCTION xpra.among_numbers(value text, list text)
	RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_among_numbers'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.among_numbers
	IS 'internal: is the value one of the numbers of a list?';

CREATE FUNCTION xpra.list_strings(list text)
	RETURNS text[] AS 'MODULE_PATHNAME', 'xpra_list_strings'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.list_strings
	IS 'internal: the strings of a list';

CREATE FUNCTION xpra.list_numbers(list text)
	RETURNS float8[] AS 'MODULE_PATHNAME', 'xpra_list_numbers'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.list_numbers
	IS 'internal: the numbers of a list, in ascending order';

CREATE FUNCTION xpra.string_member(value text)
	RETURNS text AS 'MODULE_PATHNAME', 'xpra_string_member'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.string_member
	IS 'internal: a string as a member of a list';

CREATE FUNCTION xpra.number_member(value float8)
	RETURNS text AS 'MODULE_PATHNAME', 'xpra_number_member'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.number_member
	IS 'internal: a number as a member of a list';

CREATE FUNCTION xpra.wanted_list_keys(list text, lossy boolean)
	RETURNS integer[] AS 'MODULE_PATHNAME', 'xpra_wanted_list_keys'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.wanted_list_keys
	IS 'internal: what to look for among xpra.run_keys';

CREATE FUNCTION xpra.wanted_numbers(list text)
	RETURNS float8[] AS 'MODULE_PATHNAME', 'xpra_wanted_numbers'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.wanted_numbers
	IS 'internal: what to look for among xpra.run_numbers';

CREATE FUNCTION xpra.step_by_list(collection text, batch bytea, axis text, test text,
	as_numbers boolean, list text)
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_step_by_list'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION xpra.step_by_list
	IS 'internal: as xpra.step, for the nodes whose value is in a list';

CREATE FUNCTION xpra.date_range(item bytea, is_low boolean, is_high boolean)
	RETURNS float8[] AS 'MODULE_PATHNAME', 'xpra_date_range'
	LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.date_range
	IS 'internal: the range of the keys of dates that an item bounds';

CREATE FUNCTION xpra.common_range(a float8[], b float8[])
	RETURNS float8[] AS 'MODULE_PATHNAME', 'xpra_common_range'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.common_range
	IS 'internal: the part that two ranges of dates share';

CREATE FUNCTION xpra.range_end(dates float8[], upper boolean)
	RETURNS float8 AS 'MODULE_PATHNAME', 'xpra_range_end'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.range_end
	IS 'internal: a bound of a range of dates';

CREATE FUNCTION xpra.may_be_within(value text, dates float8[])
	RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_may_be_within'
	LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.may_be_within
	IS 'internal: is the value in a range of dates, or no date at all?';

CREATE FUNCTION xpra.step_by_dates(collection text, batch bytea, axis text, test text,
	dates float8[])
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_step_by_dates'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION xpra.step_by_dates
	IS 'internal: as xpra.step, for the nodes that pass xpra.may_be_within';

-- Whole nodes.

CREATE FUNCTION xpra.node_json(collection text, id bigint, arrays text[] = '{}')
	RETURNS jsonb AS 'MODULE_PATHNAME', 'xpra_node_json'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION xpra.node_json IS 'one stored node as JSON';

CREATE FUNCTION xpra.node_path(collection text, id bigint)
	RETURNS text AS 'MODULE_PATHNAME', 'xpra_node_path'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION xpra.node_path IS 'internal: XPath''s path()';

CREATE FUNCTION xpra.deep_equal(collection text, a bytea[], b bytea[])
	RETURNS bytea AS 'MODULE_PATHNAME', 'xpra_deep_equal'
	LANGUAGE c STABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION xpra.deep_equal IS 'internal: XPath''s deep-equal() on two arrays of items';

CREATE FUNCTION xpra.node_table(collection text, node bigint, rows xpra.xpath, columns text[],
	vars jsonb = '{}', namespaces jsonb = '{}')
	RETURNS SETOF record
	AS 'MODULE_PATHNAME', 'xpra_node_table'
	LANGUAGE c STABLE PARALLEL RESTRICTED COST 1000 ROWS 100 SUPPORT xpra.query_support;
COMMENT ON FUNCTION xpra.node_table IS 'xpra.xpath_table from one node';


-- Indexes on dates and on lists of values.

