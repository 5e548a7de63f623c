
-- The type of a query.  Reading a literal of it loads the library before the statement is planned.

CREATE TYPE xpra.xpath;

CREATE FUNCTION xpra.xpath_in(cstring) RETURNS xpra.xpath
	AS 'MODULE_PATHNAME', 'xpra_xpath_in' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.xpath_in(cstring) IS 'I/O';

CREATE FUNCTION xpra.xpath_out(xpra.xpath) RETURNS cstring
	AS 'MODULE_PATHNAME', 'xpra_xpath_out' LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.xpath_out(xpra.xpath) IS 'I/O';

CREATE FUNCTION xpra.xpath_recv(internal) RETURNS xpra.xpath
	AS 'MODULE_PATHNAME', 'xpra_xpath_recv' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.xpath_recv(internal) IS 'I/O';

CREATE FUNCTION xpra.xpath_send(xpra.xpath) RETURNS bytea
	AS 'MODULE_PATHNAME', 'xpra_xpath_send' LANGUAGE c STABLE STRICT PARALLEL SAFE;
COMMENT ON FUNCTION xpra.xpath_send(xpra.xpath) IS 'I/O';

CREATE TYPE xpra.xpath (
	INPUT = xpra.xpath_in,
	OUTPUT = xpra.xpath_out,
	RECEIVE = xpra.xpath_recv,
	SEND = xpra.xpath_send,
	LIKE = pg_catalog.text
);
COMMENT ON TYPE xpra.xpath IS 'the text of an XPath expression, or of a query for xpra.match';

CREATE CAST (pg_catalog.text AS xpra.xpath) WITHOUT FUNCTION AS IMPLICIT;
CREATE CAST (pg_catalog.varchar AS xpra.xpath) WITHOUT FUNCTION AS IMPLICIT;
CREATE CAST (xpra.xpath AS pg_catalog.text) WITHOUT FUNCTION AS ASSIGNMENT;
