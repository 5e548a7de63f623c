-- Everything runs as the caller, whatever the settings.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
CREATE ROLE regress_xpra_owner;
CREATE ROLE regress_xpra_other;
\set dtd '<!ELEMENT r (s*, p)><!ATTLIST r xmlns CDATA #IMPLIED><!ELEMENT s (#PCDATA)><!ELEMENT p (#PCDATA|p)*>'

SET ROLE regress_xpra_owner;
SELECT xpra.register_dtd('c', :'dtd');
RESET ROLE;
GRANT CREATE ON DATABASE :DBNAME TO regress_xpra_owner;

-- Traps for any name or operator that is looked up through search_path.
CREATE SCHEMA trap;
GRANT USAGE ON SCHEMA trap TO PUBLIC;
CREATE FUNCTION trap.spring(bigint, bigint) RETURNS boolean LANGUAGE plpgsql AS 'BEGIN RAISE ''trapped''; END';
CREATE FUNCTION trap.spring(smallint, integer) RETURNS boolean LANGUAGE plpgsql AS 'BEGIN RAISE ''trapped''; END';
CREATE FUNCTION trap.spring(bigint, integer) RETURNS bigint LANGUAGE plpgsql AS 'BEGIN RAISE ''trapped''; END';
CREATE OPERATOR trap.>= (LEFTARG = bigint, RIGHTARG = bigint, FUNCTION = trap.spring);
CREATE OPERATOR trap.<= (LEFTARG = bigint, RIGHTARG = bigint, FUNCTION = trap.spring);
CREATE OPERATOR trap.= (LEFTARG = smallint, RIGHTARG = integer, FUNCTION = trap.spring);
CREATE OPERATOR trap.+ (LEFTARG = bigint, RIGHTARG = integer, FUNCTION = trap.spring);
CREATE DOMAIN trap.text AS integer;
CREATE DOMAIN trap.bytea AS integer;

SET ROLE regress_xpra_owner;
SET search_path = trap, pg_catalog;
SET standard_conforming_strings = off;
SET quote_all_identifiers = on;
SELECT xpra.register_dtd('c', :'dtd');
SELECT xpra.load('c', 'd', '<r xmlns="u"><s>old</s><p/></r>');
SELECT xpra.load('c', 'd', '<r xmlns="u"><s>secret</s><p>!</p></r>', true) AS d \gset
SELECT xpra.alter_dtd('c', :'dtd');
SELECT value FROM c.p;
RESET search_path;
RESET standard_conforming_strings;
RESET quote_all_identifiers;

-- Server files.
SELECT xpra.register_dtd_file('f', 'PG_VERSION');
SELECT xpra.alter_dtd_file('c', 'PG_VERSION');
SELECT xpra.load_files('c', 'PG_*');

-- A function's cached state must not outlive a privilege.
CREATE FUNCTION pg_temp.text_of(d bigint) RETURNS text LANGUAGE plpgsql AS
	$$BEGIN RETURN xpra.string_value('c', d, d, d | 2147483647, 0, NULL); END$$;
SET ROLE regress_xpra_other;
SELECT name, roots IS NULL FROM xpra.dtds;
SELECT count(*) FROM xpra.mapping;
SELECT xpra.document('c', 'd');
RESET ROLE;
GRANT USAGE ON SCHEMA c TO regress_xpra_other;
SET ROLE regress_xpra_other;
SELECT xpra.document_id('c', 'd');
SELECT xpra.label_name('c', 1);
RESET ROLE;
GRANT SELECT ON ALL TABLES IN SCHEMA c TO regress_xpra_other;
REVOKE SELECT ON c.s, c._xpra_runs FROM regress_xpra_other;
BEGIN;
SELECT pg_temp.text_of(:d);
SET LOCAL ROLE regress_xpra_other;
SELECT pg_temp.text_of(:d);
ROLLBACK;
SET ROLE regress_xpra_other;
SELECT xpra.namespace_uri('c', :d + 1, '');
SELECT xpra.node_xml('c', :d);
SELECT * FROM c.p;
RESET ROLE;
GRANT SELECT ON ALL TABLES IN SCHEMA c TO regress_xpra_other;
BEGIN;
SET LOCAL ROLE regress_xpra_other;
SELECT pg_temp.text_of(:d);
RESET ROLE;
REVOKE SELECT ON c.s FROM regress_xpra_other;
SET LOCAL ROLE regress_xpra_other;
SELECT pg_temp.text_of(:d);
ROLLBACK;

-- A reader cannot write.  INSERT allows loading, and DELETE replacing; neither allows DDL.
SET ROLE regress_xpra_other;
SELECT xpra.load('c', 'e', '<r><p/></r>');
SELECT xpra.unload('c', 'd');
RESET ROLE;
GRANT INSERT ON ALL TABLES IN SCHEMA c TO regress_xpra_other;
SET ROLE regress_xpra_other;
SELECT xpra.load('c', 'e', '<r><p/></r>') >> 32;
SELECT xpra.load('c', 'e', '<r><p/></r>', true);
SELECT xpra.alter_dtd('c', :'dtd');
SELECT xpra.drop_dtd('c');
RESET ROLE;

-- Row-level security is refused to those whom it applies to.
ALTER TABLE c.s ENABLE ROW LEVEL SECURITY;
SET ROLE regress_xpra_other;
SELECT xpra.document('c', 'd');
SELECT xpra.load('c', 'f', '<r><p/></r>');
SET ROLE regress_xpra_owner;
SELECT xpra.document('c', 'd');
ALTER TABLE c.s FORCE ROW LEVEL SECURITY;
SELECT pg_temp.text_of(:d);
RESET ROLE;

-- Read-only transactions.
SET default_transaction_read_only = on;
SELECT xpra.document('c', 'd');
SELECT xpra.load('c', 'f', '<r><p/></r>');
SELECT xpra.unload('c', 'd');
SELECT xpra.register_dtd('f', :'dtd');
SELECT xpra.alter_dtd('c', :'dtd');
SELECT xpra.drop_dtd('c');
RESET default_transaction_read_only;

SELECT xpra.drop_dtd('c');
SET client_min_messages = warning;
DROP SCHEMA trap CASCADE;
DROP OWNED BY regress_xpra_owner, regress_xpra_other;
DROP ROLE regress_xpra_owner, regress_xpra_other;
