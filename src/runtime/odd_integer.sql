
CREATE FUNCTION xpra.rarely_true(internal) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_rarely_true' LANGUAGE c STRICT;
COMMENT ON FUNCTION xpra.rarely_true IS 'internal: planner support for conditions that seldom hold';

CREATE FUNCTION xpra.odd_integer(value text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_odd_integer' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE
	SUPPORT xpra.rarely_true;
COMMENT ON FUNCTION xpra.odd_integer IS 'internal: may it be an integer with blanks, a plus or leading zeros?';

CREATE FUNCTION xpra.differs(text, text) RETURNS boolean
	AS 'textne' LANGUAGE internal IMMUTABLE STRICT PARALLEL SAFE SUPPORT xpra.rarely_true;
COMMENT ON FUNCTION xpra.differs IS 'internal: <>, for strings that are nearly always equal';
