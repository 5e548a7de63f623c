-- Prints windows.hex, the inputs that fuzz_runs starts from: psql -qAt -f windows.sql
BEGIN;
SET xpra.window_nodes = 12;
SELECT xpra.create_collection('seeds') \gset
SELECT xpra.load('seeds', 'd', '<r xmlns:n="u">' || repeat('<s k="1" xml:id="i"><p>é<n:i k="1">y</n:i>z</p><?t d?>
	<s xmlns="v" k="2"><p>1</p><!--c--><p/></s></s>', 2) || repeat('<e k="1"/>', 5) || '</r>') \gset
SELECT encode(int2send(_extent::smallint) || int2send(length(directory)::smallint) || directory || body, 'hex')
FROM seeds._xpra_runs ORDER BY id;
ROLLBACK;
