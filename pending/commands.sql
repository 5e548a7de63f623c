
-- Looking inside.

CREATE FUNCTION xpra.describe(collection text)
	RETURNS TABLE (path text, nodes bigint, documents bigint, example text)
	AS 'MODULE_PATHNAME', 'xpra_describe' LANGUAGE c STABLE STRICT PARALLEL SAFE COST 100000 ROWS 100;
COMMENT ON FUNCTION xpra.describe IS 'the paths of names in a collection''s documents';
