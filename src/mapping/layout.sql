
CREATE FUNCTION xpra.slot_id(id bigint, layout bytea, slot integer)
RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_slot_id' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.slot_id IS 'internal: the id of an inlined element; null if it is absent';

CREATE FUNCTION xpra.slot_last(id bigint, layout bytea, slot integer)
RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_slot_last' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.slot_last IS 'internal: the last id inside an inlined element';

CREATE FUNCTION xpra.attribute_rank(layout bytea, slot integer, name_index integer,
	default_rank integer)
RETURNS integer AS 'MODULE_PATHNAME', 'xpra_attribute_rank' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.attribute_rank IS 'internal: the place of an attribute in its start tag';

CREATE FUNCTION xpra.last_text(value text, layout bytea, slot integer)
RETURNS text AS 'MODULE_PATHNAME', 'xpra_last_text' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.last_text IS 'internal: the text that follows an element''s last comment or processing instruction';
