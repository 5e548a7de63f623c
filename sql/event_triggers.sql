-- Event triggers see xpra's commands under the caller's search_path, which changes nothing that is made.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
\set dtd '<!ELEMENT r (i*, p?)> <!ELEMENT i (#PCDATA)> <!ATTLIST i key ID #IMPLIED> <!ELEMENT p (#PCDATA | p)*>'
CREATE TABLE source (key integer PRIMARY KEY, body xml);

-- Runs the commands that make something.
CREATE FUNCTION pg_temp.exercise(dtd text) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
	PERFORM xpra.register_dtd('c', dtd), xpra.load('c', 'd', '<r><i key="k">1</i><p>x<p/></p></r>');
	PERFORM xpra.create_index('c', '//i'), xpra.create_index('c', '//i', 'number');
	PERFORM xpra.create_index('c', '//p'), xpra.create_index('c', '//@key'), xpra.drop_index('c', '//@key');
	PERFORM xpra.attach('c', 'public.source', 'key', 'body');
	CREATE INDEX mine ON c.i (pg_catalog.lower(value) COLLATE pg_catalog."C" pg_catalog.text_pattern_ops)
		WHERE _position OPERATOR(pg_catalog.>) 0;
	PERFORM xpra.alter_dtd('c', dtd);
	DROP VIEW c.p;
	PERFORM xpra.create_view('c', 'p');
END $$;
CREATE TEMP VIEW definitions AS
SELECT indexdef FROM pg_indexes WHERE schemaname = 'c'
UNION ALL SELECT definition FROM pg_views WHERE schemaname = 'c'
UNION ALL SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE tgrelid = 'source'::regclass
UNION ALL SELECT concat_ws(' ', table_name, column_name, udt_schema, udt_name) FROM information_schema.columns
	WHERE table_schema = 'c';

SELECT pg_temp.exercise(:'dtd');
CREATE TEMP TABLE plain AS TABLE definitions;
SELECT indexdef FROM plain WHERE indexdef LIKE '% mine %';
SELECT xpra.drop_dtd('c');

-- One trigger relies on the caller's path, and one sets its own.
CREATE SCHEMA audit;
CREATE TABLE audit.started (tag text);
CREATE SCHEMA hidden;
CREATE TABLE hidden.ended (tag text, identity text);
CREATE FUNCTION audit.note_start() RETURNS event_trigger LANGUAGE plpgsql AS
	$$BEGIN INSERT INTO started VALUES (tg_tag); END$$;
CREATE FUNCTION audit.note_end() RETURNS event_trigger LANGUAGE plpgsql SET search_path = hidden AS
	$$BEGIN INSERT INTO ended SELECT command_tag, object_identity FROM pg_event_trigger_ddl_commands(); END$$;

-- The same schema hides names of pg_catalog.
CREATE FUNCTION audit.lower(text) RETURNS text IMMUTABLE RETURN 'trapped';
CREATE FUNCTION audit.hashtext(text) RETURNS integer IMMUTABLE RETURN 0;
CREATE FUNCTION audit.format(text, text, text) RETURNS text IMMUTABLE RETURN 'trapped';
CREATE FUNCTION audit.never(integer, integer) RETURNS boolean IMMUTABLE RETURN false;
CREATE FUNCTION audit.never(smallint, integer) RETURNS boolean IMMUTABLE RETURN false;
CREATE FUNCTION audit.never(name, text) RETURNS boolean IMMUTABLE RETURN false;
CREATE OPERATOR audit.> (LEFTARG = integer, RIGHTARG = integer, FUNCTION = audit.never);
CREATE OPERATOR audit.= (LEFTARG = smallint, RIGHTARG = integer, FUNCTION = audit.never);
CREATE OPERATOR audit.~ (LEFTARG = name, RIGHTARG = text, FUNCTION = audit.never);
CREATE OPERATOR CLASS audit.text_pattern_ops FOR TYPE text USING btree AS OPERATOR 3 =, FUNCTION 1 bttextcmp(text, text);
CREATE COLLATION audit."C" FROM "POSIX";
CREATE DOMAIN audit.bytea AS integer;

CREATE EVENT TRIGGER note_start ON ddl_command_start EXECUTE FUNCTION audit.note_start();
CREATE EVENT TRIGGER note_end ON ddl_command_end EXECUTE FUNCTION audit.note_end();
SET search_path = audit, pg_catalog;
SELECT pg_temp.exercise(:'dtd');
RESET search_path;
(TABLE plain EXCEPT ALL TABLE definitions) UNION ALL (TABLE definitions EXCEPT ALL TABLE plain);
SET search_path = audit, pg_catalog;
SELECT xpra.detach('c', 'public.source'), xpra.drop_dtd('c');
RESET search_path;
DROP EVENT TRIGGER note_start, note_end;

SELECT DISTINCT tag FROM audit.started ORDER BY 1;
-- Each was made once at first, and once more by xpra.alter_dtd.
SELECT identity, count(*) FROM hidden.ended
WHERE tag LIKE 'CREATE%' AND identity IN ('c.i', 'c.i_parent', 'c.mine') GROUP BY 1 ORDER BY 1;
SELECT count(*) FROM hidden.ended WHERE identity LIKE 'c.\_xpra\_number\_%';

SET client_min_messages = warning;
DROP SCHEMA audit, hidden CASCADE;
DROP TABLE source CASCADE;
