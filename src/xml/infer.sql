
CREATE FUNCTION xpra.infer_dtd_step(internal, xml) RETURNS internal
	AS 'MODULE_PATHNAME', 'xpra_infer_dtd_step' LANGUAGE C IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION xpra.infer_dtd_step IS 'transition function of xpra.infer_dtd';

CREATE FUNCTION xpra.infer_dtd_final(internal) RETURNS text
	AS 'MODULE_PATHNAME', 'xpra_infer_dtd_final' LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.infer_dtd_final IS 'final function of xpra.infer_dtd';

CREATE AGGREGATE xpra.infer_dtd(xml) (
	SFUNC = xpra.infer_dtd_step,
	STYPE = internal,
	FINALFUNC = xpra.infer_dtd_final,
	PARALLEL = SAFE
);
COMMENT ON AGGREGATE xpra.infer_dtd(xml) IS 'a DTD that all the documents are valid against';
