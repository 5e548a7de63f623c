
CREATE FUNCTION xpra.graph(dtd text, format text = 'dot') RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_graph' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.graph(text, text)
	IS 'the graph of a DTD with its tables and cycles, as dot or mermaid';
