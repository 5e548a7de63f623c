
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

CREATE FUNCTION xpra.to_sql(dtd text, path xpra.xpath, vars jsonb = '{}', document text = NULL,
	context bigint = NULL, namespaces jsonb = '{}', columns text[] = NULL)
	RETURNS text AS 'MODULE_PATHNAME', 'xpra_to_sql' LANGUAGE c STABLE PARALLEL RESTRICTED;
COMMENT ON FUNCTION xpra.to_sql IS 'the statement that xpath_rel, xpath_table or match would run';

CREATE FUNCTION xpra.explain(dtd text, path xpra.xpath, vars jsonb = '{}', document text = NULL,
	context bigint = NULL, namespaces jsonb = '{}', columns text[] = NULL)
	RETURNS SETOF text AS 'MODULE_PATHNAME', 'xpra_explain' LANGUAGE c STABLE PARALLEL RESTRICTED;
COMMENT ON FUNCTION xpra.explain IS 'the tree, rewrites, strategies and algebra of a query';

CREATE FUNCTION xpra.create_index(dtd text, path text, kind text = 'value') RETURNS void
	AS 'MODULE_PATHNAME', 'xpra_create_index' LANGUAGE c;
COMMENT ON FUNCTION xpra.create_index IS 'indexes the values of the nodes that a path can select';

CREATE FUNCTION xpra.drop_index(dtd text, path text, kind text = 'value') RETURNS void
	AS 'MODULE_PATHNAME', 'xpra_drop_index' LANGUAGE c;
COMMENT ON FUNCTION xpra.drop_index IS 'undoes xpra.create_index';

-- These two are volatile so that the planner never runs them on a node outside the result.
CREATE FUNCTION xpra.convert(value text, model anyelement, typmod integer, dtd text, id bigint,
	column_name text, declared "any")
	RETURNS anyelement AS 'MODULE_PATHNAME', 'xpra_convert' LANGUAGE c VOLATILE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.convert IS 'internal: a value in the type of a column';

CREATE FUNCTION xpra.only_one(items anyarray, dtd text, id bigint, column_name text)
	RETURNS anyelement AS 'MODULE_PATHNAME', 'xpra_only_one' LANGUAGE c VOLATILE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.only_one IS 'internal: the item of a scalar column, of which there may be none';
