
CREATE FUNCTION xpra.document(dtd text, name text)
RETURNS xml AS 'MODULE_PATHNAME', 'xpra_document' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION xpra.document IS 'rebuilds a stored document';

CREATE FUNCTION xpra.node_xml(dtd text, id bigint)
RETURNS xml AS 'MODULE_PATHNAME', 'xpra_node_xml' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION xpra.node_xml IS 'rebuilds one stored node';
