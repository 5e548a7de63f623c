
CREATE FUNCTION xpra.attached(documents regclass)
RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_attached' LANGUAGE c PARALLEL SAFE;
COMMENT ON FUNCTION xpra.attached(regclass) IS
	'internal: always true; names the collection in the trigger of an attached table';

CREATE FUNCTION xpra.attached(documents regclass, key "any", document "any")
RETURNS boolean AS 'MODULE_PATHNAME', 'xpra_attached' LANGUAGE c PARALLEL SAFE;
COMMENT ON FUNCTION xpra.attached(regclass, "any", "any") IS
	'internal: always true; names the collection and columns in the triggers of an attached table';
