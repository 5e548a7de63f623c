
CREATE FUNCTION xpra.upgrade(collection text)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_upgrade' LANGUAGE c;
COMMENT ON FUNCTION xpra.upgrade IS 'converts a collection of an earlier storage format';
