
CREATE FUNCTION xpra.summary_matches(summary bytea, probe bytea)
RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_summary_matches'
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.summary_matches IS 'implementation of the xpra.&& operator';

CREATE OPERATOR xpra.&& (
	LEFTARG = bytea, RIGHTARG = bytea, FUNCTION = xpra.summary_matches,
	RESTRICT = pg_catalog.matchingsel, JOIN = pg_catalog.matchingjoinsel);
COMMENT ON OPERATOR xpra.&& (bytea, bytea) IS 'internal: does a label summary list a wanted type?';
