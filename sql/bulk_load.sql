-- When a load builds indexes afterwards, what it analyzes, and how much WAL it writes.
\set VERBOSITY terse
\pset format unaligned
\pset tuples_only on
CREATE EXTENSION amcheck;
\set dtd '<!ELEMENT r (i*, p?)> <!ELEMENT i (#PCDATA)> <!ATTLIST i key ID #IMPLIED> <!ELEMENT p (#PCDATA | p)*>'
CREATE FUNCTION pg_temp.items(count integer) RETURNS text RETURN (
	SELECT '<r>' || string_agg(format('<i key="k%s">%1$s</i>', n), '') || '<p>x</p></r>' FROM generate_series(1, count) n);

-- A rebuilt index has a new file.
CREATE TEMP VIEW indexes AS
SELECT string_agg(relname, ' ' ORDER BY relname) FILTER (WHERE relfilenode <> c.oid) AS rebuilt,
	count(bt_index_parent_check(c.oid, heapallindexed => true)) = count(*) AS sound
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE nspname = 'c' AND relkind = 'i';

-- In the transaction that made it, a large table's structural indexes are built at the end.
BEGIN;
SELECT xpra.register_dtd('c', :'dtd');
CREATE UNIQUE INDEX mine ON c.i (value);
SAVEPOINT empty;
SELECT count(xpra.load('c', 'large', pg_temp.items(30000)));
TABLE indexes;
SELECT value FROM xpath_rel('c', 'id("k29999")');
ROLLBACK TO empty;

-- Not for a table that has or had rows, nor for few rows.
SELECT count(xpra.load('c', 'large', pg_temp.items(30000)));
TABLE indexes;
ROLLBACK;
BEGIN;
SELECT xpra.register_dtd('c', :'dtd');
SELECT count(xpra.load('c', 'small', pg_temp.items(100)));
TABLE indexes;
ROLLBACK;

-- Nor while a query has the table open.
BEGIN;
SELECT xpra.register_dtd('c', :'dtd');
DECLARE reading CURSOR FOR SELECT id FROM c.i ORDER BY id;
SELECT count(xpra.load('c', 'large', pg_temp.items(30000)));
TABLE indexes;
ROLLBACK;

-- A load that fails late leaves the indexes whole.
BEGIN;
SELECT xpra.register_dtd('c', :'dtd');
DO $$
BEGIN
	PERFORM xpra.load('c', 'bad', replace(pg_temp.items(30000), '</r>', '<i/></r>'));
EXCEPTION WHEN data_exception THEN
	RAISE NOTICE 'refused';
END $$;
SELECT count(xpra.load('c', 'small', pg_temp.items(3)));
COMMIT;
TABLE indexes;
SELECT count(*) FROM c.i;
SELECT xpra.drop_dtd('c');

-- Once others can see the collection, a load takes no lock that blocks a reader or another load.
SELECT xpra.register_dtd('c', :'dtd');
BEGIN;
SELECT count(xpra.load('c', 'large', pg_temp.items(30000)));
SELECT DISTINCT mode FROM pg_locks WHERE pid = pg_backend_pid() AND locktype = 'relation' ORDER BY 1;
COMMIT;
TABLE indexes;

-- A change of DTD has new tables.
SELECT xpra.alter_dtd('c', :'dtd');
SELECT rebuilt ~ 'i_key_ids i_parent i_pkey', sound FROM indexes;
SELECT xpra.document('c', 'large')::text = pg_temp.items(30000);
SELECT xpra.drop_dtd('c');

-- A load analyzes the runs but for their bytes, and an index on an expression if there is one.
SELECT xpra.register_dtd('c', '<!ELEMENT p (#PCDATA | p)*> <!ATTLIST p Odd CDATA #IMPLIED>', 'p');
ALTER TABLE c._xpra_runs ADD gone text, ADD "own column" text;
ALTER TABLE c._xpra_runs DROP gone;
CREATE INDEX signs ON c._xpra_runs (sign(_extent));
SELECT count(xpra.load('c', 'small', '<p><p Odd="x">y</p></p>'));
SELECT attname FROM pg_attribute WHERE attrelid = 'c._xpra_runs'::regclass AND attnum > 0 AND NOT attisdropped
EXCEPT SELECT attname FROM pg_stats WHERE schemaname = 'c' AND tablename = '_xpra_runs' ORDER BY 1;
SELECT count(*) FROM pg_stats WHERE schemaname = 'c' AND tablename = 'signs';
SELECT xpra.drop_dtd('c');

-- WAL grows evenly with a document's rows: at no size does one more row add a tenth.
SELECT xpra.register_dtd('c', '<!ELEMENT r (i*)> <!ELEMENT i (#PCDATA)>');
CREATE FUNCTION pg_temp.wal_bytes(rows integer) RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
	plan jsonb;
	least_bytes numeric;
BEGIN
	-- The least of several tries has no ANALYZE in it, and no page image after a checkpoint.
	FOR try IN 1 .. 10 LOOP
		EXECUTE format('EXPLAIN (ANALYZE, WAL, FORMAT JSON) SELECT xpra.load(''c'', %L, %L)',
			rows || '-' || try, '<r>' || repeat('<i>x</i>', rows) || '</r>') INTO plan;
		least_bytes = least(least_bytes, (plan #>> '{0, Plan, WAL Bytes}')::numeric);
	END LOOP;
	RETURN least_bytes;
END $$;
SELECT count(*), count(*) FILTER (WHERE bytes NOT BETWEEN before AND 1.1 * before) FROM (
	SELECT bytes, lag(bytes) OVER (ORDER BY rows) AS before
	FROM generate_series(15, 70) rows, pg_temp.wal_bytes(rows) bytes) steps WHERE before > 0;

SELECT xpra.drop_dtd('c');
DROP VIEW indexes;
DROP EXTENSION amcheck;
