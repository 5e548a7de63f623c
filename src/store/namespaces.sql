
CREATE FUNCTION xpra.namespace_uri(collection text, id bigint, prefix text)
RETURNS text AS 'MODULE_PATHNAME', 'xpra_namespace_uri' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION xpra.namespace_uri IS 'internal: the URI that a prefix stands for at a node';
