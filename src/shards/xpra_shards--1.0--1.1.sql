\echo Use "ALTER EXTENSION xpra_shards UPDATE" to load this file. \quit

-- No setting of the caller's connection or of a shard's may break a call.  So no string here has a
-- backslash, whose meaning depends on standard_conforming_strings.

CREATE OR REPLACE FUNCTION xpra_shards.shard_count() RETURNS integer
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
	shards integer := count(*) FROM pg_foreign_server, pg_options_to_table(srvoptions)
		WHERE srvname = 'xpra_shards' AND option_name ~ '^(p|partition_)[0-9]+$';
BEGIN
	IF shards = 0 THEN
		RAISE undefined_object USING MESSAGE = 'no shards are defined',
			HINT = 'List them with CREATE SERVER xpra_shards FOREIGN DATA WRAPPER plproxy '
				'OPTIONS (p0 ''host=...'', p1 ''host=...'').';
	END IF;
	RETURN shards;
END
$$;

-- PL/Proxy sends bytes as text, which in the other format can be twice as long again.
ALTER FUNCTION xpra_shards.load(text, text, bytea, boolean) SET bytea_output = hex;

-- On a shard, xpath_rel is in whichever schema xpra was created in, and PL/Proxy cannot vary the
-- text of a statement.  The setting lasts as long as the connection.  The notices would be
-- PL/Proxy's, about connections that a failed call left busy.
CREATE FUNCTION xpra_shards.extend_search_path_on(numbers integer[]) RETURNS SETOF text
LANGUAGE plproxy SET client_min_messages = warning AS $$
	CLUSTER 'xpra_shards';
	SPLIT numbers;
	RUN ON numbers;
	SELECT pg_catalog.set_config('search_path', pg_catalog.concat_ws(', ',
		VARIADIC pg_catalog.array_remove(ARRAY[pg_catalog.current_setting('search_path'),
			pg_catalog.quote_ident(n.nspname)], '')), false)
	FROM pg_catalog.pg_extension e JOIN pg_catalog.pg_namespace n ON n.oid = e.extnamespace
	WHERE e.extname = 'xpra' AND n.nspname <> ALL (pg_catalog.current_schemas(true));
$$;
COMMENT ON FUNCTION xpra_shards.extend_search_path_on IS
	'internal: makes xpath_rel visible in the connections to some shards';

CREATE OR REPLACE FUNCTION xpra_shards.documents(dtd text) RETURNS TABLE (shard integer, doc text)
BEGIN ATOMIC
	SELECT FROM xpra_shards.extend_search_path_on(xpra_shards.all_shards());
	SELECT * FROM xpra_shards.documents_on(xpra_shards.all_shards(), dtd);
END;

-- Collections of all kinds.

CREATE FUNCTION xpra_shards.collections_on(numbers integer[])
RETURNS TABLE (shard integer, name text, kind text, documents bigint) LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	SPLIT numbers;
	RUN ON numbers;
	SELECT unnest(numbers) AS shard, name, kind, documents FROM xpra.collections;
$$;
COMMENT ON FUNCTION xpra_shards.collections_on IS 'internal: the rows of xpra_shards.collections';

CREATE VIEW xpra_shards.collections AS SELECT * FROM xpra_shards.collections_on(xpra_shards.all_shards());
COMMENT ON VIEW xpra_shards.collections IS 'the collections of each shard, with their kinds';
GRANT SELECT ON xpra_shards.collections TO PUBLIC;

CREATE OR REPLACE FUNCTION xpra_shards.change_on(numbers integer[], action text, collection text,
	arg1 text, arg2 text, modules jsonb)
RETURNS SETOF text LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	SPLIT numbers;
	RUN ON numbers;
	SELECT CASE action
		WHEN 'create_collection' THEN xpra.create_collection(collection, arg1)::text
		WHEN 'register_xsd' THEN xpra.register_xsd(collection, arg1, modules)::text
		WHEN 'register_dtd' THEN xpra.register_dtd(collection, arg1, arg2, modules)::text
		WHEN 'alter_dtd' THEN xpra.alter_dtd(collection, arg1, arg2, modules)::text
		WHEN 'remove_dtd' THEN xpra.remove_dtd(collection)::text
		WHEN 'drop_dtd' THEN xpra.drop_collection(collection)::text
		WHEN 'set_namespaces' THEN xpra.set_namespaces(collection, modules)::text
		WHEN 'create_index' THEN xpra.create_index(collection, arg1, arg2)::text
		WHEN 'drop_index' THEN xpra.drop_index(collection, arg1, arg2)::text
	END AS done;
$$;

-- Asking every shard first keeps a change from starting that is sure to reach only some.  A removal
-- of the DTD that did reach only some is finished by the next call.
CREATE OR REPLACE FUNCTION xpra_shards.change(action text, collection text, arg1 text = NULL,
	arg2 text = NULL, modules jsonb = NULL)
RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
	everywhere integer[] := xpra_shards.all_shards();
	holders integer[];
	with_dtd integer[];
BEGIN
	SELECT array_agg(shard ORDER BY shard), array_agg(shard) FILTER (WHERE kind = 'dtd')
	INTO holders, with_dtd FROM xpra_shards.collections WHERE name = collection;
	IF holders <> everywhere AND action <> 'drop_dtd' THEN
		RAISE object_not_in_prerequisite_state USING
			MESSAGE = format('collection "%s" exists on only some shards', collection),
			DETAIL = format('The shards that have it are %s.', array_to_string(holders, ', ')),
			HINT = 'Create it on each of the others, or drop it with xpra_shards.drop_collection.';
	END IF;
	PERFORM FROM xpra_shards.change_on(
		coalesce(CASE WHEN action = 'remove_dtd' THEN with_dtd END, holders, everywhere), action,
		collection, arg1, arg2, modules);
END
$$;

CREATE FUNCTION xpra_shards.create_collection(name text, entities text = NULL)
RETURNS void RETURN xpra_shards.change('create_collection', name, entities);
COMMENT ON FUNCTION xpra_shards.create_collection IS 'creates an open collection on all shards';

CREATE FUNCTION xpra_shards.register_xsd(name text, xsd text, modules jsonb = '{}')
RETURNS void RETURN xpra_shards.change('register_xsd', name, xsd, NULL, modules);
COMMENT ON FUNCTION xpra_shards.register_xsd IS
	'creates an open collection that an XML Schema guards, on all shards';

CREATE FUNCTION xpra_shards.remove_dtd(name text)
RETURNS void RETURN xpra_shards.change('remove_dtd', name);
COMMENT ON FUNCTION xpra_shards.remove_dtd IS 'makes a DTD''s collection an open one on all shards';

CREATE FUNCTION xpra_shards.set_namespaces(collection text, namespaces jsonb)
RETURNS void RETURN xpra_shards.change('set_namespaces', collection, NULL, NULL, namespaces);
COMMENT ON FUNCTION xpra_shards.set_namespaces IS 'stores namespace bindings on all shards';

CREATE FUNCTION xpra_shards.drop_collection(name text)
RETURNS void RETURN xpra_shards.change('drop_dtd', name);
COMMENT ON FUNCTION xpra_shards.drop_collection IS 'drops a collection from the shards that have it';

CREATE FUNCTION xpra_shards.describe_on(numbers integer[], collection text)
RETURNS TABLE (shard integer, path text, nodes bigint, documents bigint, example text)
LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	SPLIT numbers;
	RUN ON numbers;
	SELECT unnest(numbers) AS shard, path, nodes, documents, example FROM xpra.describe(collection);
$$;
COMMENT ON FUNCTION xpra_shards.describe_on IS 'internal: the rows of xpra.describe on some shards';

-- No document is on two shards, so the counts add up.
CREATE FUNCTION xpra_shards.describe(collection text)
RETURNS TABLE (path text, nodes bigint, documents bigint, example text)
BEGIN ATOMIC
	SELECT path, sum(nodes)::bigint, sum(documents)::bigint,
		(array_agg(example ORDER BY example IS NULL, shard))[1]
	FROM xpra_shards.describe_on(xpra_shards.all_shards(), collection)
	GROUP BY path ORDER BY string_to_array(path, '/') COLLATE "C";
END;
COMMENT ON FUNCTION xpra_shards.describe IS 'the paths of names in a collection''s documents';

-- Queries.  A null parameter means all documents, so that is what a null means to the shards.

CREATE FUNCTION xpra_shards.nodes_on(dtd text, path text, vars jsonb, document text, context bigint,
	namespaces jsonb)
RETURNS TABLE (doc text, id bigint, kind text, name text, value text) LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	RUN ON xpra_shards.shards_for(document, context);
	SELECT * FROM xpath_rel(dtd, path, vars, document, context, namespaces);
$$;
COMMENT ON FUNCTION xpra_shards.nodes_on IS 'internal: calls xpath_rel on the shards';

-- Trying first spares the usual call a second round trip.  PL/Proxy gives no row before it has all.
CREATE FUNCTION xpra_shards.nodes(dtd text, path text, vars jsonb, document text, context bigint,
	namespaces jsonb)
RETURNS TABLE (doc text, id bigint, kind text, name text, value text) LANGUAGE plpgsql AS $$
BEGIN
	RETURN QUERY SELECT * FROM xpra_shards.nodes_on(dtd, path, vars, document, context, namespaces);
EXCEPTION WHEN undefined_function THEN
	PERFORM FROM xpra_shards.extend_search_path_on(
		ARRAY(SELECT xpra_shards.shards_for(document, context)));
	RETURN QUERY SELECT * FROM xpra_shards.nodes_on(dtd, path, vars, document, context, namespaces);
END
$$;
COMMENT ON FUNCTION xpra_shards.nodes IS 'internal: the rows of xpra_shards.xpath_rel';

CREATE FUNCTION xpra_shards.query_support(internal) RETURNS internal
AS 'MODULE_PATHNAME', 'xpra_query_support' LANGUAGE c STRICT;
COMMENT ON FUNCTION xpra_shards.query_support IS 'internal: notes which arguments come from columns';

CREATE OR REPLACE FUNCTION xpra_shards.xpath_rel(dtd text, path text, vars jsonb = '{}',
	document text = NULL, context bigint = NULL, namespaces jsonb = '{}')
RETURNS TABLE (doc text, id bigint, kind text, name text, value text)
AS 'MODULE_PATHNAME', 'xpra_shards_xpath_rel' LANGUAGE c COST 100 SUPPORT xpra_shards.query_support;

ALTER FUNCTION xpra_shards.xpath_table SUPPORT xpra_shards.query_support;

-- Single nodes.

-- With RETURNS record, PL/Proxy sends the shard all arguments and no others.  So the document's name,
-- which chooses the shard, travels in "vars", under a key that is no variable's name.  A "vars"
-- that is no object loses the name, and any shard will do to refuse it.
CREATE FUNCTION xpra_shards.with_route(vars jsonb, doc text) RETURNS jsonb STABLE
RETURN coalesce(vars, '{}') || jsonb_build_object(' doc', doc);
COMMENT ON FUNCTION xpra_shards.with_route IS 'internal: variables, with a document''s name added';

CREATE FUNCTION xpra_shards.route_of(vars jsonb) RETURNS integer STABLE
RETURN xpra_shards.shard_of(coalesce(vars ->> ' doc', ''));
COMMENT ON FUNCTION xpra_shards.route_of IS 'internal: the shard of that document';

CREATE FUNCTION xpra_shards.node_table_on(collection text, node bigint, rows text, columns text[],
	vars jsonb, namespaces jsonb)
RETURNS SETOF record LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	RUN ON xpra_shards.route_of(vars);
	TARGET xpra.node_table;
$$;
COMMENT ON FUNCTION xpra_shards.node_table_on IS 'internal: the rows of xpra_shards.node_table';

CREATE FUNCTION xpra_shards.node_table(collection text, doc text, node bigint, rows text,
	columns text[], vars jsonb = '{}', namespaces jsonb = '{}')
RETURNS SETOF record AS 'MODULE_PATHNAME', 'xpra_shards_node_table' LANGUAGE c COST 100;
COMMENT ON FUNCTION xpra_shards.node_table IS 'runs xpra.node_table on a document''s shard';

-- The names go as JSON, as the text of an array depends on the shard's array_nulls.
CREATE FUNCTION xpra_shards.json_in(collection text, doc text, id bigint, arrays jsonb)
RETURNS jsonb LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	RUN ON xpra_shards.shard_of(doc);
	SELECT CASE WHEN xpra.document_id(collection, doc) >> 32 = id >> 32
		THEN xpra.node_json(collection, id, ARRAY(SELECT pg_catalog.jsonb_array_elements_text(arrays)))
	END AS node;
$$;
COMMENT ON FUNCTION xpra_shards.json_in IS
	'internal: a node as JSON, or null if it is in another document';

CREATE FUNCTION xpra_shards.node_json(collection text, doc text, id bigint, arrays text[] = '{}')
RETURNS jsonb LANGUAGE plpgsql STRICT SET search_path = pg_catalog, pg_temp AS $$
DECLARE
	node jsonb := xpra_shards.json_in(collection, doc, id, to_jsonb(ARRAY(SELECT unnest(arrays))));
BEGIN
	IF node IS NULL THEN
		RAISE undefined_object USING MESSAGE = format('document "%s" has no node with id %s', doc, id);
	END IF;
	RETURN node;
END
$$;
COMMENT ON FUNCTION xpra_shards.node_json IS 'one node of a document as JSON';
