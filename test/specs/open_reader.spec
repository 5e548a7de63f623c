# A reader that stays open between rows keeps to its snapshot while the tables change under it.

setup
{
	CREATE EXTENSION amcheck;
	SELECT xpra.register_dtd('c', '<!ELEMENT r (p*)><!ELEMENT p (#PCDATA|i)*><!ELEMENT i (#PCDATA)>');
	ALTER TABLE c._xpra_runs ADD seen boolean;
	CREATE FUNCTION put(name text, word text) RETURNS boolean LANGUAGE sql SET xpra.window_nodes = 2 AS $$
		SELECT xpra.load('c', name, '<r>' || string_agg(format('<p>%s<i>%s%s</i></p>', repeat('-', 70), word, n), '')
			|| '</r>', true) > 0 FROM generate_series(1, 300) n$$;
	SELECT put('a', 'a'), put('b', 'b');
}

teardown
{
	DROP FUNCTION put;
	DROP EXTENSION amcheck;
	SELECT xpra.drop_dtd('c');
}

# The windows are small, so each value is read from several rows.
session reader
step open
{
	BEGIN;
	SET LOCAL enable_sort = off;
	DECLARE texts CURSOR FOR SELECT ltrim(value, '-') AS word FROM (SELECT value FROM c.p) whole;
	FETCH 1 FROM texts;
}
step fetch { MOVE 297 IN texts; FETCH 2 FROM texts; }
step close { COMMIT; }
step read
{
	SELECT doc, count(DISTINCT value), min(ltrim(value, '-')) FROM xpath_rel('c', '//p') GROUP BY doc ORDER BY doc;
}
step check
{
	SELECT count(bt_index_parent_check(indexrelid, true)) FROM pg_index
	WHERE indrelid = 'c._xpra_runs'::regclass;
}

session writer
step update { UPDATE c._xpra_runs SET seen = true; }
step replace { SELECT put('a', 'new a'), put('b', 'new b'); }
# It must not wait for the index page that the reader has pinned.
step prune { VACUUM (INDEX_CLEANUP false, TRUNCATE false) c._xpra_runs; }
step vacuum { VACUUM c._xpra_runs; }
step cluster { CLUSTER c._xpra_runs USING _xpra_runs_pkey; }

permutation open update prune fetch update fetch close read vacuum read check
permutation open replace prune fetch replace fetch close read vacuum read check
permutation open update cluster fetch close read check
