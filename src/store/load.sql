
CREATE FUNCTION xpra.load(dtd text, name text, document text, replace boolean = false)
RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_load_text' LANGUAGE c;
COMMENT ON FUNCTION xpra.load(text, text, text, boolean) IS
	'validates and stores a document, and returns the id of its document node';

CREATE FUNCTION xpra.load(dtd text, name text, document xml, replace boolean = false)
RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_load_text' LANGUAGE c;
COMMENT ON FUNCTION xpra.load(text, text, xml, boolean) IS
	'validates and stores a document, and returns the id of its document node';

CREATE FUNCTION xpra.load(dtd text, name text, document bytea, replace boolean = false)
RETURNS bigint AS 'MODULE_PATHNAME', 'xpra_load_bytes' LANGUAGE c;
COMMENT ON FUNCTION xpra.load(text, text, bytea, boolean) IS
	'validates and stores a document in any encoding, gzipped or not';
