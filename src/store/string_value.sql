
CREATE FUNCTION xpra.string_value(collection text, row_id bigint, id bigint, last_id bigint,
	label integer, summary bytea)
RETURNS text AS 'MODULE_PATHNAME', 'xpra_string_value' LANGUAGE c STABLE PARALLEL SAFE COST 20;
COMMENT ON FUNCTION xpra.string_value IS 'internal: all text inside an element or document';
