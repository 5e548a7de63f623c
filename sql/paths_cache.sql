-- The shared cache.  It outlives the database, so the test begins by filling it with other entries.
\pset format unaligned

SELECT xpra.register_dtd('wide', format('<!ELEMENT r (%s)*> %s', string_agg('e' || i, '|'),
										string_agg(format('<!ELEMENT e%s EMPTY>', i), '')))
FROM generate_series(1, 1100) AS i;
SELECT count(*) FROM generate_series(1, 1100) AS i, xpra.cst('wide', 'e' || i, 'e' || i);
SELECT entries FROM xpra.cache_stats;

-- What each statement adds to the counters.
CREATE TABLE cache_seen AS SELECT hits, misses FROM xpra.cache_stats;
CREATE FUNCTION cache_use(OUT hits bigint, OUT misses bigint) LANGUAGE sql AS $$
	UPDATE cache_seen SET hits = s.hits, misses = s.misses FROM xpra.cache_stats AS s, cache_seen AS old
	RETURNING s.hits - old.hits, s.misses - old.misses
$$;

-- One derivation serves all targets, both functions, and other backends.
SELECT xpra.register_dtd('one', '<!ELEMENT a (b*)> <!ELEMENT b (a?, c)> <!ELEMENT c EMPTY>', 'a');
SELECT expression FROM xpra.path_expression('one', 'a', 'c');
SELECT * FROM cache_use();
\connect
SELECT expression FROM xpra.path_expression('one', 'a', 'b');
SELECT count(*) FROM xpra.cst('one', 'a', 'c');
SELECT * FROM cache_use();

-- The key is the graph: other names share the entry, and other edges under one name do not.
SELECT xpra.drop_dtd('one');
BEGIN;
SELECT xpra.register_dtd('one', '<!ELEMENT a (b*)> <!ELEMENT b (b?, c)> <!ELEMENT c EMPTY>', 'a');
SELECT expression FROM xpra.path_expression('one', 'a', 'c');
ROLLBACK;
SELECT * FROM cache_use();
SELECT xpra.register_dtd('one', '<!ELEMENT x (y*)> <!ELEMENT y (x?, z)> <!ELEMENT z EMPTY>', 'x');
SELECT expression FROM xpra.path_expression('one', 'x', 'z');
SELECT * FROM cache_use();

-- An entry that is in use outlasts 1,100 new ones; the first of those does not.
DO $$
BEGIN
	FOR i IN 1..1100 LOOP
		PERFORM xpra.cst('wide', 'e' || i, 'e' || i), xpra.cst('one', 'x', 'x');
	END LOOP;
END $$;
SELECT * FROM cache_use();
SELECT count(*) FROM xpra.cst('wide', 'e1', 'e1');
SELECT * FROM cache_use();

-- Each source in a complete graph of 100 types takes 8 MB.
SELECT xpra.register_dtd('complete', string_agg(format('<!ELEMENT t%s ANY>', i), ''), 't1')
FROM generate_series(1, 100) AS i;
SELECT count(*) FROM generate_series(1, 8) AS i, xpra.cst('complete', 't' || i, 't1');
SELECT bytes BETWEEN 16 * 2 ^ 20 AND 32 * 2 ^ 20 AS bounded FROM xpra.cache_stats;
SELECT count(*) FROM xpra.cst('complete', 't8', 't2');
SELECT * FROM cache_use();

DROP FUNCTION cache_use;
DROP TABLE cache_seen;
SELECT count(*) FROM unnest('{wide,one,complete}'::text[]) AS name, xpra.drop_dtd(name);
