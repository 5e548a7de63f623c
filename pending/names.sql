
CREATE FUNCTION xpra.set_namespaces(collection text, namespaces jsonb) RETURNS void
	AS 'MODULE_PATHNAME', 'xpra_set_namespaces' LANGUAGE c;
COMMENT ON FUNCTION xpra.set_namespaces IS 'stores the namespace bindings that all queries on a collection use';
