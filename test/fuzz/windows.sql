-- Prints windows.hex, the inputs that fuzz_runs starts from: psql -qAt -f windows.sql
BEGIN;
SET xpra.window_nodes = 12;
SELECT xpra.create_collection('seeds') \gset
SELECT xpra.load('seeds', 'd', '<r xmlns:n="u">' || repeat('<s k="1" xml:id="i"><p>é<n:i k="1">y</n:i>z</p><?t d?>
	<s xmlns="v" k="2"><p>1</p><!--c--><p/></s></s>', 2) || repeat('<e k="1"/>', 5) || '</r>') \gset

-- A body of several TOAST chunks.  Only a collection's first document has orders as low as the fuzzer's.
RESET xpra.window_nodes;
SELECT xpra.create_collection('long_seed') \gset
SELECT xpra.load('long_seed', 'd', '<r>' || string_agg(format('<s k="%s"><p>%s</p></s>', md5(i::text), repeat('é', i)), '') || '</r>')
FROM generate_series(1, 40) AS i \gset

SELECT encode(int2send(_extent::smallint) || int2send(length(directory)::smallint) || directory || body, 'hex')
FROM (TABLE seeds._xpra_runs UNION ALL TABLE long_seed._xpra_runs) AS runs ORDER BY id, _extent;
ROLLBACK;
