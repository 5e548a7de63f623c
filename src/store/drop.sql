
CREATE FUNCTION xpra.drop_dtd(name text)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_drop_dtd' LANGUAGE c;
COMMENT ON FUNCTION xpra.drop_dtd IS 'drops a collection with its documents';
