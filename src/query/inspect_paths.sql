
-- The walks between two element types.

CREATE FUNCTION xpra.cst(dtd text, source text, target text)
	RETURNS TABLE (node text, contractor text, loop_edges text[], non_loop_edges text[])
	AS 'MODULE_PATHNAME', 'xpra_cst' LANGUAGE c STABLE STRICT PARALLEL SAFE ROWS 20;
COMMENT ON FUNCTION xpra.cst(text, text, text)
	IS 'the contraction spanning trees of the walks between two element types';

CREATE FUNCTION xpra.path_expression(dtd text, source text, target text, OUT reducible boolean,
									 OUT expression text, OUT closures integer, OUT joins integer)
	AS 'MODULE_PATHNAME', 'xpra_path_expression' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.path_expression(text, text, text)
	IS 'all walks between two element types, as regular XPath';
