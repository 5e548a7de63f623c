
CREATE FUNCTION xpra.within_support(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_within_support' LANGUAGE c STRICT;
COMMENT ON FUNCTION xpra.within_support IS 'internal: planner support for xpra.within';

CREATE FUNCTION xpra.within(id bigint, low bigint, high bigint) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_within' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE
	SUPPORT xpra.within_support;
COMMENT ON FUNCTION xpra.within IS 'internal: BETWEEN, for an index that starts with the label';
