-- Readers step over dead and updated rows, before and after VACUUM and CLUSTER, and leave the indexes
-- whole.  Stepping over a dead row makes the btree allocate memory, which it keeps until the scan ends.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
CREATE EXTENSION amcheck;
SET xpra.window_nodes = 16;

SELECT xpra.register_dtd('c', '<!ELEMENT r (s*)> <!ATTLIST r xmlns:x CDATA #IMPLIED> <!ELEMENT s (t*, p)>
	<!ELEMENT t (#PCDATA)> <!ELEMENT p (#PCDATA | i)*> <!ELEMENT i (#PCDATA)>');
CREATE TABLE originals AS
SELECT n, format('<r xmlns:x="u%s">%s</r>', n, string_agg(format('<s><t>%s</t><t>%s</t><p>%s<i>%s</i>.</p></s>',
	n, repeat(k::text, 1 + n * k * 37 % 1900), repeat('p', 70), k), '' ORDER BY k))::xml AS document
FROM generate_series(1, 120) n, generate_series(1, 8) k GROUP BY n;
SELECT count(xpra.load('c', n::text, document)) FROM (TABLE originals ORDER BY n) sorted;

-- Each count is of differences from the original text, or from what libxml2 finds in it.
CREATE FUNCTION pg_temp.faults(OUT strings bigint, OUT documents bigint, OUT uris bigint, OUT indexes bigint)
LANGUAGE plpgsql AS $$
BEGIN
	SELECT count(*) INTO strings
	FROM (SELECT doc, array_agg(value ORDER BY id) AS answer FROM xpath_rel('c', '//s | //p') GROUP BY doc) x
		FULL JOIN originals ON doc = n::text
	WHERE answer IS DISTINCT FROM ARRAY(SELECT * FROM XMLTABLE('//s | //p' PASSING document COLUMNS v text PATH '.'));
	SELECT count(*) INTO documents FROM originals WHERE xpra.document('c', n::text)::text <> document::text;
	SELECT count(*) INTO uris FROM xpath_rel('c', '/r/namespace::x') FULL JOIN originals ON doc = n::text
	WHERE value IS DISTINCT FROM 'u' || n;
	SELECT count(bt_index_parent_check(indexrelid, heapallindexed => true)) - count(*) INTO indexes
	FROM pg_index JOIN pg_class c ON c.oid = indrelid WHERE relnamespace = 'c'::regnamespace;
END $$;
SELECT pg_temp.faults();

-- The pages are full, so each row moves, and leaves a dead index entry just before its live one.  The
-- reader is the first to meet those.
UPDATE c.t SET value = value;
SELECT sum(length(value)) = (SELECT sum(length((xpath('string(/)', document))[1]::text)) FROM originals)
FROM xpath_rel('c', '/r');
SELECT pg_temp.faults();

-- Dead rows between documents, from loads that were rolled back.
DO $$
BEGIN
	FOR number IN 1 .. 120 LOOP
		BEGIN
			PERFORM xpra.load('c', 'lost', document) FROM originals WHERE n = number;
			RAISE 'undo';
		EXCEPTION WHEN raise_exception THEN
		END;
		PERFORM xpra.load('c', n::text, document, replace => true) FROM originals WHERE n = number;
	END LOOP;
END $$;
SELECT pg_temp.faults();
SELECT pg_temp.faults();

-- Where a page has room an update is a HOT update; elsewhere it adds index entries with the same id.
VACUUM c.t, c._xpra_runs;
ALTER TABLE c.t ADD seen integer;
ALTER TABLE c._xpra_runs ADD seen integer;
ALTER TABLE c._xpra_documents ADD seen integer;
UPDATE c.t SET seen = 1;
UPDATE c.t SET seen = 2 WHERE _position = 1;
UPDATE c._xpra_runs SET seen = 1;
UPDATE c._xpra_documents SET seen = 1;
SELECT pg_temp.faults();
VACUUM c.t, c._xpra_runs, c._xpra_documents;
SELECT pg_temp.faults();
CLUSTER c._xpra_runs USING _xpra_runs_pkey;
CLUSTER c.t USING t_parent;
VACUUM FULL c.s, c._xpra_documents;
SELECT pg_temp.faults();

-- A cursor's reader outlives errors in subtransactions, and ends with the cursor.
BEGIN;
SET LOCAL enable_sort = off;
DECLARE texts CURSOR FOR SELECT right(value, 3) FROM c.p ORDER BY id;
FETCH 2 FROM texts;
SAVEPOINT s;
FETCH 1 FROM texts;
SELECT 1 / (length(value) - 72) FROM c.p;
ROLLBACK TO s;
FETCH 2 FROM texts;
CLOSE texts;
REINDEX TABLE c._xpra_runs;
COMMIT;

SELECT xpra.drop_dtd('c');
DROP TABLE originals;
DROP EXTENSION amcheck;
