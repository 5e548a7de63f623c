-- A DTD of up to 1,000 types gets all its views, and a larger one gets them on request.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
CREATE FUNCTION pg_temp.dtd(types integer) RETURNS text RETURN (
	SELECT '<!ELEMENT r ANY>' || string_agg(format('<!ELEMENT e%s (#PCDATA)>', i), '') FROM generate_series(2, types) i);
CREATE TEMP VIEW counts AS SELECT (SELECT count(*) FROM pg_views WHERE schemaname = 'c') AS views,
	(SELECT count(view_name) FROM xpra.mapping WHERE dtd = 'c') AS listed;
CREATE ROLE regress_xpra_owner;
CREATE ROLE regress_xpra_reader;
GRANT CREATE ON DATABASE :DBNAME TO regress_xpra_owner;

SET ROLE regress_xpra_owner;
SELECT xpra.register_dtd('c', pg_temp.dtd(1001), 'r');
SELECT count(xpra.load('c', 'd', '<r><e7>seven</e7><e8>eight</e8></r>'));
GRANT USAGE ON SCHEMA c TO regress_xpra_reader;
GRANT SELECT ON ALL TABLES IN SCHEMA c TO regress_xpra_reader;
RESET ROLE;
TABLE counts;

-- Whoever asks, the view is the owner's, and has the grants of the runs table.
SELECT xpra.create_view('c', 'e7'), xpra.create_view(collection => 'c', element => 'e7');
SELECT viewowner FROM pg_views WHERE schemaname = 'c';
SELECT element, view_name FROM xpra.mapping WHERE dtd = 'c' AND element IN ('e7', 'e8') ORDER BY 1;
SET ROLE regress_xpra_reader;
SELECT value FROM c.e7;
SELECT xpra.create_view('c', 'e8');
RESET ROLE;

-- A change of DTD keeps the views that there are, and leaves alone the owner's view of a kept name.
CREATE VIEW c.e9 AS SELECT 'mine' AS value;
SELECT xpra.create_view('c', 'e9');
SELECT xpra.alter_dtd('c', pg_temp.dtd(1002), 'r');
TABLE counts;
SELECT e7.value, e9.value FROM c.e7, c.e9;
DROP VIEW c.e9;
SELECT xpra.alter_dtd('c', pg_temp.dtd(1000), 'r');
TABLE counts;
SELECT xpra.alter_dtd('c', pg_temp.dtd(1001), 'r');
TABLE counts;
CALL xpra.drop_views('c');
TABLE counts;
SELECT xpra.document('c', 'd');

-- Refusals.
SELECT xpra.register_dtd('small', '<!ELEMENT r (a)> <!ELEMENT a EMPTY> <!ELEMENT unused EMPTY>', 'r');
SELECT xpra.create_view('small', 'a');
SELECT xpra.create_view('small', 'unused');
SELECT xpra.create_view('small', '');
SELECT xpra.create_view('small', NULL);
SELECT xpra.create_view('nowhere', 'a');
CALL xpra.drop_views('nowhere');
CALL xpra.drop_views(NULL);

SELECT xpra.drop_dtd('c'), xpra.drop_dtd('small');
DROP OWNED BY regress_xpra_owner;
DROP ROLE regress_xpra_owner, regress_xpra_reader;

-- The owner's view under the name of a type is not xpra's to drop.  xpra's is, also without its comment.
SELECT xpra.register_dtd('own', '<!ELEMENT r (#PCDATA | a | b)*> <!ELEMENT a (#PCDATA)> <!ELEMENT b (#PCDATA)>');
DROP VIEW own.a;
CREATE VIEW own.a AS SELECT id, id AS parent, 'mine' AS value FROM own._xpra_runs;
COMMENT ON VIEW own.b IS NULL;
SELECT xpra.alter_dtd('own', '<!ELEMENT r (#PCDATA | a)*> <!ELEMENT a (#PCDATA)>');
CALL xpra.drop_views('own');
SELECT viewname FROM pg_views WHERE schemaname = 'own';
DROP VIEW own.a;
SELECT xpra.drop_dtd('own');
