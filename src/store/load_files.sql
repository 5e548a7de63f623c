
CREATE FUNCTION xpra.load_files(dtd text, pattern text, replace boolean = false,
	on_error text = 'stop')
RETURNS TABLE (doc text, error text) AS 'MODULE_PATHNAME', 'xpra_load_files' LANGUAGE c;
COMMENT ON FUNCTION xpra.load_files IS 'loads the server files that a glob matches';

CREATE FUNCTION xpra.load_stream(dtd text, name text, chunks refcursor, replace boolean = false)
RETURNS TABLE (doc text) AS 'MODULE_PATHNAME', 'xpra_load_stream' LANGUAGE c;
COMMENT ON FUNCTION xpra.load_stream IS 'loads a file of any size from a cursor of bytea chunks';
