
CREATE FUNCTION xpra.value_key(text, internal)
RETURNS internal AS 'MODULE_PATHNAME', 'xpra_value_key' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.value_key IS 'GIN support for xpra.value_ops';

CREATE FUNCTION xpra.value_query_key(text, internal, smallint, internal, internal)
RETURNS internal AS 'MODULE_PATHNAME', 'xpra_value_key' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.value_query_key IS 'GIN support for xpra.value_ops';

CREATE FUNCTION xpra.value_consistent(internal, smallint, text, integer, internal, internal, internal)
RETURNS "char" AS 'MODULE_PATHNAME', 'xpra_value_consistent'
LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.value_consistent IS 'GIN support for xpra.value_ops';

CREATE OPERATOR CLASS xpra.value_ops FOR TYPE text USING gin AS
	OPERATOR 1 pg_catalog.= (text, text),
	FUNCTION 1 pg_catalog.btint4cmp(integer, integer),
	FUNCTION 2 xpra.value_key(text, internal),
	FUNCTION 3 xpra.value_query_key(text, internal, smallint, internal, internal),
	FUNCTION 6 xpra.value_consistent(internal, smallint, text, integer, internal, internal, internal),
	STORAGE integer;
COMMENT ON OPERATOR CLASS xpra.value_ops USING gin IS 'equality of text values of any length';
