
CREATE FUNCTION xpra.alter_dtd(name text, dtd text, root text = NULL, modules jsonb = '{}')
RETURNS void AS 'MODULE_PATHNAME', 'xpra_alter_dtd' LANGUAGE c;
COMMENT ON FUNCTION xpra.alter_dtd IS 'moves a collection and its documents to a new DTD';

CREATE FUNCTION xpra.alter_dtd_file(name text, path text, root text = NULL)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_alter_dtd_file' LANGUAGE c;
COMMENT ON FUNCTION xpra.alter_dtd_file IS
	'moves a collection and its documents to a DTD in a server file';
