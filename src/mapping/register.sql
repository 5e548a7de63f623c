
CREATE FUNCTION xpra.register_dtd(name text, dtd text, root text = NULL, modules jsonb = '{}')
RETURNS void AS 'MODULE_PATHNAME', 'xpra_register_dtd' LANGUAGE c;
COMMENT ON FUNCTION xpra.register_dtd IS 'creates a collection, as a schema of tables, from a DTD';

CREATE FUNCTION xpra.register_dtd_file(name text, path text, root text = NULL)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_register_dtd_file' LANGUAGE c;
COMMENT ON FUNCTION xpra.register_dtd_file IS 'creates a collection from a DTD in a server file';
