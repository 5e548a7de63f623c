
CREATE FUNCTION xpra.collection_of(relation oid)
RETURNS text AS 'MODULE_PATHNAME', 'xpra_collection_of' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.collection_of IS 'internal: the collection that a table belongs to';

CREATE FUNCTION xpra.label_name(collection text, label integer)
RETURNS text AS 'MODULE_PATHNAME', 'xpra_label_name' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.label_name IS 'internal: the name of the nodes with a label';
