
CREATE FUNCTION xpra.unload(dtd text, name text)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_unload' LANGUAGE c;
COMMENT ON FUNCTION xpra.unload IS 'removes a document from a collection';

CREATE FUNCTION xpra.document_id(collection text, name text)
RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_document_id' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 20;
COMMENT ON FUNCTION xpra.document_id IS 'the id of a document''s document node';
