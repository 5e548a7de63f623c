
CREATE FUNCTION xpra.ancestors(collection text, start_row bigint, start_label integer)
RETURNS TABLE (row_id bigint, node_label smallint)
AS 'MODULE_PATHNAME', 'xpra_ancestors' LANGUAGE c STABLE STRICT PARALLEL SAFE ROWS 8;
COMMENT ON FUNCTION xpra.ancestors IS 'internal: an element and all above it, by row and label';
