
-- XPath's string functions, for generated SQL.  None depends on a collation.

CREATE FUNCTION xpra.contains(text, text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_contains' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.contains(text, text) IS 'XPath contains()';

CREATE FUNCTION xpra.starts_with(text, text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_starts_with' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.starts_with(text, text) IS 'XPath starts-with()';

CREATE FUNCTION xpra.ends_with(text, text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_ends_with' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.ends_with(text, text) IS 'XPath ends-with()';

CREATE FUNCTION xpra.substring_before(text, text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_substring_before' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.substring_before(text, text) IS 'XPath substring-before()';

CREATE FUNCTION xpra.substring_after(text, text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_substring_after' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.substring_after(text, text) IS 'XPath substring-after()';

CREATE FUNCTION xpra.substring(text, float8) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_substring' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.substring(text, float8) IS 'XPath substring(); a null number is NaN';

CREATE FUNCTION xpra.substring(text, float8, float8) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_substring' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.substring(text, float8, float8) IS 'XPath substring(); a null number is NaN';

CREATE FUNCTION xpra.string_length(text) RETURNS float8
	AS 'MODULE_PATHNAME', 'xpra_string_length' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.string_length(text) IS 'XPath string-length()';

CREATE FUNCTION xpra.normalize_space(text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_normalize_space' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.normalize_space(text) IS 'XPath normalize-space()';

CREATE FUNCTION xpra.lower_case(text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_lower_case' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.lower_case(text) IS 'XPath lower-case()';

CREATE FUNCTION xpra.upper_case(text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_upper_case' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.upper_case(text) IS 'XPath upper-case()';

CREATE FUNCTION xpra.translate(text, text, text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_translate' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.translate(text, text, text) IS 'XPath translate()';

CREATE FUNCTION xpra.matches(text, text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_matches' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION xpra.matches(text, text) IS 'XPath matches()';

CREATE FUNCTION xpra.matches(text, text, flags text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_matches' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 10;
COMMENT ON FUNCTION xpra.matches(text, text, flags text) IS 'XPath matches(), with flags';

CREATE FUNCTION xpra.like_escape(text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_like_escape' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.like_escape(text) IS 'the LIKE pattern that matches this string alone';

CREATE FUNCTION xpra.local_name(text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_local_name' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.local_name(text) IS 'a qualified name without its prefix';

CREATE FUNCTION xpra.prefix(text) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_prefix' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.prefix(text) IS 'the prefix of a qualified name, or the empty string';

CREATE FUNCTION xpra.lang_matches(xml_lang text, wanted text) RETURNS boolean
	AS 'MODULE_PATHNAME', 'xpra_lang_matches' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.lang_matches(xml_lang text, wanted text) IS 'is xml_lang the wanted language or a sublanguage of it?';

CREATE FUNCTION xpra.tokens(text) RETURNS text[]
	AS 'MODULE_PATHNAME', 'xpra_tokens' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.tokens(text) IS 'a string split at XML whitespace';
