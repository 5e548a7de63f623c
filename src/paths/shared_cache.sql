
-- The shared cache of CSTs and path expressions.

CREATE FUNCTION xpra.cache_stats(OUT hits bigint, OUT misses bigint, OUT entries bigint,
								 OUT bytes bigint)
	AS 'MODULE_PATHNAME', 'xpra_cache_stats' LANGUAGE c VOLATILE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.cache_stats() IS 'the row of the view xpra.cache_stats';

CREATE VIEW xpra.cache_stats AS SELECT hits, misses, entries, bytes FROM xpra.cache_stats();
COMMENT ON VIEW xpra.cache_stats IS 'the shared cache of path expressions, since the server started';
GRANT SELECT ON xpra.cache_stats TO PUBLIC;
