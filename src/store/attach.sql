
CREATE FUNCTION xpra.attach(dtd text, source regclass, key name, document name)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_attach' LANGUAGE c;
COMMENT ON FUNCTION xpra.attach IS
	'loads the documents in a table''s column, and keeps the collection in step with it';

CREATE FUNCTION xpra.detach(dtd text, source regclass, key name = NULL, document name = NULL)
RETURNS void AS 'MODULE_PATHNAME', 'xpra_detach' LANGUAGE c;
COMMENT ON FUNCTION xpra.detach IS 'stops following a table; its documents stay';

CREATE FUNCTION xpra.follow_source()
RETURNS trigger AS 'MODULE_PATHNAME', 'xpra_follow_source' LANGUAGE c;
COMMENT ON FUNCTION xpra.follow_source IS 'internal: the trigger function of an attached table';
