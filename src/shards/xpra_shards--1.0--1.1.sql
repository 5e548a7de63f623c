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
