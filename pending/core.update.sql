DROP FUNCTION xpra.within;
COMMENT ON FUNCTION xpra.probe_support IS 'internal: planner support for xpra.equal';
COMMENT ON COLUMN xpra.mapping.view_name IS 'The view of a packed type';
