
CREATE FUNCTION xpra.probe_support(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_probe_support' LANGUAGE c STRICT;
COMMENT ON FUNCTION xpra.probe_support IS 'internal: planner support for xpra.equal and xpra.within';

CREATE FUNCTION xpra.equal(key bigint, value bigint) RETURNS boolean
	AS 'int8eq' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE COST 1000
	SUPPORT xpra.probe_support;
COMMENT ON FUNCTION xpra.equal IS 'internal: =, through an index';

CREATE FUNCTION xpra.within(id bigint, low bigint, high bigint) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_within' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000
	SUPPORT xpra.probe_support;
COMMENT ON FUNCTION xpra.within IS 'internal: BETWEEN, through an index that starts with the label';
