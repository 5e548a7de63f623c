\echo Use "CREATE EXTENSION xpra_shards" to load this file. \quit

-- This goes into the coordinator, which stores nothing.  The shards are the partitions of the
-- PL/Proxy server xpra_shards, and need xpra alone.
--
-- PL/Proxy replaces a function's argument names wherever they stand in its SELECT.

GRANT USAGE ON SCHEMA xpra_shards TO PUBLIC;

-- Routing.

CREATE FUNCTION xpra_shards.shard_count() RETURNS integer
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
DECLARE
	shards integer := count(*) FROM pg_foreign_server, pg_options_to_table(srvoptions)
		WHERE srvname = 'xpra_shards' AND option_name ~ '^(p|partition_)\d+$';
BEGIN
	IF shards = 0 THEN
		RAISE undefined_object USING MESSAGE = 'no shards are defined',
			HINT = 'List them with CREATE SERVER xpra_shards FOREIGN DATA WRAPPER plproxy '
				'OPTIONS (p0 ''host=...'', p1 ''host=...'').';
	END IF;
	RETURN shards;
END
$$;
COMMENT ON FUNCTION xpra_shards.shard_count IS 'the number of shards';

-- Stored data depends on this hash, so unlike hashtext it is the same on every platform.
CREATE FUNCTION xpra_shards.shard_of(name text) RETURNS integer
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
	IF name IS NULL THEN
		RAISE null_value_not_allowed USING MESSAGE = 'the name of a document must not be null';
	END IF;
	RETURN ('x' || left(encode(sha256(convert_to(name, 'UTF8')), 'hex'), 8))::bit(32)::bigint
		% xpra_shards.shard_count();
END
$$;
COMMENT ON FUNCTION xpra_shards.shard_of IS 'the number of the shard that holds a document';

CREATE FUNCTION xpra_shards.shards_for(document text, context bigint) RETURNS SETOF integer
LANGUAGE plpgsql STABLE SET search_path = pg_catalog, pg_temp AS $$
BEGIN
	IF document IS NOT NULL THEN
		RETURN NEXT xpra_shards.shard_of(document);
	ELSIF context IS NULL THEN
		RETURN QUERY SELECT generate_series(0, xpra_shards.shard_count() - 1);
	ELSE
		RAISE invalid_parameter_value USING
			MESSAGE = 'argument "context" needs the argument "document"',
			DETAIL = 'Each shard has ids of its own.';
	END IF;
END
$$;
COMMENT ON FUNCTION xpra_shards.shards_for IS 'internal: the shards that a query needs';

CREATE FUNCTION xpra_shards.all_shards() RETURNS integer[] STABLE
RETURN ARRAY(SELECT xpra_shards.shards_for(NULL, NULL));
COMMENT ON FUNCTION xpra_shards.all_shards IS 'internal: the numbers of all shards';

-- What the shards hold.

CREATE FUNCTION xpra_shards.dtds_on(numbers integer[])
RETURNS TABLE (shard integer, name text, roots text, types integer, documents bigint)
LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	SPLIT numbers;
	RUN ON numbers;
	SELECT unnest(numbers) AS shard, name, roots, types, documents FROM xpra.dtds;
$$;
COMMENT ON FUNCTION xpra_shards.dtds_on IS 'internal: the rows of xpra_shards.dtds';

CREATE VIEW xpra_shards.dtds AS SELECT * FROM xpra_shards.dtds_on(xpra_shards.all_shards());
COMMENT ON VIEW xpra_shards.dtds IS 'the collections of each shard';
GRANT SELECT ON xpra_shards.dtds TO PUBLIC;

CREATE FUNCTION xpra_shards.documents_on(numbers integer[], dtd text)
RETURNS TABLE (shard integer, doc text) LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	SPLIT numbers;
	RUN ON numbers;
	SELECT unnest(numbers) AS shard, doc FROM xpath_rel(dtd, 'true()');
$$;
COMMENT ON FUNCTION xpra_shards.documents_on IS 'internal: the rows of xpra_shards.documents';

CREATE FUNCTION xpra_shards.documents(dtd text) RETURNS TABLE (shard integer, doc text)
BEGIN ATOMIC
	SELECT * FROM xpra_shards.documents_on(xpra_shards.all_shards(), dtd);
END;
COMMENT ON FUNCTION xpra_shards.documents IS 'the documents of a collection, with their shards';

-- Changes to all shards.  Each shard commits by itself.

CREATE FUNCTION xpra_shards.change_on(numbers integer[], action text, collection text, arg1 text,
	arg2 text, modules jsonb)
RETURNS SETOF text LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	SPLIT numbers;
	RUN ON numbers;
	SELECT CASE action
		WHEN 'register_dtd' THEN xpra.register_dtd(collection, arg1, arg2, modules)::text
		WHEN 'alter_dtd' THEN xpra.alter_dtd(collection, arg1, arg2, modules)::text
		WHEN 'drop_dtd' THEN xpra.drop_dtd(collection)::text
		WHEN 'create_index' THEN xpra.create_index(collection, arg1, arg2)::text
		WHEN 'drop_index' THEN xpra.drop_index(collection, arg1, arg2)::text
	END AS done;
$$;
COMMENT ON FUNCTION xpra_shards.change_on IS 'internal: calls a function of xpra on some shards';

-- Asking every shard first keeps a change from starting that is sure to reach only some.
CREATE FUNCTION xpra_shards.change(action text, collection text, arg1 text = NULL,
	arg2 text = NULL, modules jsonb = NULL)
RETURNS void LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
	everywhere integer[] := xpra_shards.all_shards();
	holders integer[] := ARRAY(SELECT shard FROM xpra_shards.dtds WHERE name = collection ORDER BY 1);
BEGIN
	IF holders NOT IN ('{}', everywhere) AND action <> 'drop_dtd' THEN
		RAISE object_not_in_prerequisite_state USING
			MESSAGE = format('collection "%s" exists on only some shards', collection),
			DETAIL = format('The shards that have it are %s.', array_to_string(holders, ', ')),
			HINT = 'Register it on the others with xpra.register_dtd, or drop it with '
				'xpra_shards.drop_dtd.';
	END IF;
	PERFORM FROM xpra_shards.change_on(coalesce(nullif(holders, '{}'), everywhere), action,
		collection, arg1, arg2, modules);
END
$$;
COMMENT ON FUNCTION xpra_shards.change IS 'internal: calls a function of xpra on all shards';

CREATE FUNCTION xpra_shards.register_dtd(name text, dtd text, root text = NULL,
	modules jsonb = '{}')
RETURNS void RETURN xpra_shards.change('register_dtd', name, dtd, root, modules);
COMMENT ON FUNCTION xpra_shards.register_dtd IS 'creates a collection on all shards';

CREATE FUNCTION xpra_shards.alter_dtd(name text, dtd text, root text = NULL, modules jsonb = '{}')
RETURNS void RETURN xpra_shards.change('alter_dtd', name, dtd, root, modules);
COMMENT ON FUNCTION xpra_shards.alter_dtd IS 'moves a collection to a new DTD on all shards';

CREATE FUNCTION xpra_shards.drop_dtd(name text)
RETURNS void RETURN xpra_shards.change('drop_dtd', name);
COMMENT ON FUNCTION xpra_shards.drop_dtd IS 'drops a collection from the shards that have it';

CREATE FUNCTION xpra_shards.create_index(dtd text, path text, kind text = 'value')
RETURNS void RETURN xpra_shards.change('create_index', dtd, path, kind);
COMMENT ON FUNCTION xpra_shards.create_index IS 'indexes the values of a path on all shards';

CREATE FUNCTION xpra_shards.drop_index(dtd text, path text, kind text = 'value')
RETURNS void RETURN xpra_shards.change('drop_index', dtd, path, kind);
COMMENT ON FUNCTION xpra_shards.drop_index IS 'undoes xpra_shards.create_index';

-- Documents.

CREATE FUNCTION xpra_shards.load(dtd text, name text, document text, replace boolean = false)
RETURNS bigint LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	RUN ON xpra_shards.shard_of(name);
	TARGET xpra.load;
$$;
COMMENT ON FUNCTION xpra_shards.load(text, text, text, boolean) IS 'stores a document on its shard';

CREATE FUNCTION xpra_shards.load(dtd text, name text, document bytea, replace boolean = false)
RETURNS bigint LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	RUN ON xpra_shards.shard_of(name);
	TARGET xpra.load;
$$;
COMMENT ON FUNCTION xpra_shards.load(text, text, bytea, boolean) IS
	'stores a document in any encoding, gzipped or not, on its shard';

CREATE FUNCTION xpra_shards.load(dtd text, name text, document xml, replace boolean = false)
RETURNS bigint RETURN xpra_shards.load(dtd, name, document::text, replace);
COMMENT ON FUNCTION xpra_shards.load(text, text, xml, boolean) IS 'stores a document on its shard';

CREATE FUNCTION xpra_shards.unload(dtd text, name text) RETURNS void LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	RUN ON xpra_shards.shard_of(name);
	TARGET xpra.unload;
$$;
COMMENT ON FUNCTION xpra_shards.unload IS 'removes a document from its shard';

CREATE FUNCTION xpra_shards.document(dtd text, name text) RETURNS xml
LANGUAGE plproxy STRICT AS $$
	CLUSTER 'xpra_shards';
	RUN ON xpra_shards.shard_of(name);
	TARGET xpra.document;
$$;
COMMENT ON FUNCTION xpra_shards.document IS 'rebuilds a stored document';

-- The upper half of an id is its document's number.  With a wrong pair, the shard might well have
-- another node of that id.
CREATE FUNCTION xpra_shards.node_in(dtd text, doc text, id bigint) RETURNS xml
LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	RUN ON xpra_shards.shard_of(doc);
	SELECT CASE WHEN xpra.document_id(dtd, doc) >> 32 = id >> 32 THEN xpra.node_xml(dtd, id)::text
	END AS node;
$$;
COMMENT ON FUNCTION xpra_shards.node_in IS 'internal: a node, or null if it is in another document';

CREATE FUNCTION xpra_shards.node_xml(dtd text, doc text, id bigint) RETURNS xml
LANGUAGE plpgsql STRICT SET search_path = pg_catalog, pg_temp SET xmloption = content AS $$
DECLARE
	node xml := xpra_shards.node_in(dtd, doc, id);
BEGIN
	IF node IS NULL THEN
		RAISE undefined_object USING MESSAGE = format('document "%s" has no node with id %s', doc, id);
	END IF;
	RETURN node;
END
$$;
COMMENT ON FUNCTION xpra_shards.node_xml IS 'rebuilds one node of a document';

-- Queries.

CREATE FUNCTION xpra_shards.xpath_rel(dtd text, path text, vars jsonb = '{}', document text = NULL,
	context bigint = NULL, namespaces jsonb = '{}')
RETURNS TABLE (doc text, id bigint, kind text, name text, value text) LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	RUN ON xpra_shards.shards_for(document, context);
	SELECT * FROM xpath_rel(dtd, path, vars, document, context, namespaces);
$$;
COMMENT ON FUNCTION xpra_shards.xpath_rel IS 'runs xpath_rel on the shards in parallel';

CREATE FUNCTION xpra_shards.table_on(dtd text, rows text, columns text[], vars jsonb,
	document text, namespaces jsonb)
RETURNS SETOF record LANGUAGE plproxy AS $$
	CLUSTER 'xpra_shards';
	RUN ON xpra_shards.shards_for(document, NULL);
	TARGET xpra.xpath_table;
$$;
COMMENT ON FUNCTION xpra_shards.table_on IS 'internal: the rows of xpra_shards.xpath_table';

CREATE FUNCTION xpra_shards.xpath_table(dtd text, rows text, columns text[], vars jsonb = '{}',
	document text = NULL, namespaces jsonb = '{}')
RETURNS SETOF record AS 'MODULE_PATHNAME', 'xpra_shards_xpath_table' LANGUAGE c;
COMMENT ON FUNCTION xpra_shards.xpath_table IS 'runs xpra.xpath_table on the shards in parallel';
