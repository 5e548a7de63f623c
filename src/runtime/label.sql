
-- Labels, for generated SQL.

CREATE FUNCTION xpra.label_kind(label integer) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_label_kind' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.label_kind(integer) IS 'internal: the kind of the nodes with this label';

CREATE FUNCTION xpra.label_in(label integer, sorted smallint[]) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_label_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.label_in(integer, smallint[]) IS 'internal: is the label in the sorted array?';

CREATE FUNCTION xpra.present(labels smallint[], texts text[])
	RETURNS TABLE (label smallint, rank integer, value text)
	AS 'MODULE_PATHNAME', 'xpra_present' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE ROWS 2;
COMMENT ON FUNCTION xpra.present(smallint[], text[]) IS 'internal: a row for each text that is not null';
