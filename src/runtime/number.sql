
-- XPath's numbers, for generated SQL.  Null stands for NaN.

CREATE FUNCTION xpra.number(text) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_number' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.number(text) IS 'XPath number(); null for NaN';

CREATE FUNCTION xpra.string(float8) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_string' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.string(float8) IS 'XPath string() of a number; null is NaN';

CREATE FUNCTION xpra.add(float8, float8) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_add' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.add(float8, float8) IS 'XPath +; null for NaN';

CREATE FUNCTION xpra.subtract(float8, float8) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_subtract' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.subtract(float8, float8) IS 'XPath -; null for NaN';

CREATE FUNCTION xpra.multiply(float8, float8) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_multiply' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.multiply(float8, float8) IS 'XPath *; null for NaN';

CREATE FUNCTION xpra.divide(float8, float8) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_divide' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.divide(float8, float8) IS 'XPath div; null for NaN';

CREATE FUNCTION xpra.modulo(float8, float8) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_modulo' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.modulo(float8, float8) IS 'XPath mod; null for NaN';

CREATE FUNCTION xpra.round(float8) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_round' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.round(float8) IS 'XPath round()';

CREATE FUNCTION xpra.sum_step(float8, float8) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_sum_step' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.sum_step(float8, float8) IS 'transition function of xpra.sum';

-- It has no combine function, because the result depends on the order of the additions.
CREATE AGGREGATE xpra.sum(float8) (
	SFUNC = xpra.sum_step,
	STYPE = float8,
	INITCOND = '0',
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.sum(float8) IS 'XPath sum(): 0 for no rows, null (NaN) if any input is';
