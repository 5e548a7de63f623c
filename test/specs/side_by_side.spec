# Loads do not wait for each other, for readers or for ANALYZE, and nobody waits for them.

setup
{
	CREATE EXTENSION amcheck;
	SELECT xpra.register_dtd('c', '<!ELEMENT r (p*)><!ELEMENT p (#PCDATA|p)*>');
	CREATE FUNCTION put(name text) RETURNS boolean LANGUAGE sql AS
		$$SELECT xpra.load('c', name, '<r>' || repeat('<p><p>x</p></p>', 2000) || '</r>') > 0$$;
}

teardown
{
	DROP FUNCTION put;
	DROP EXTENSION amcheck;
	SELECT xpra.drop_dtd('c');
}

session one
setup { BEGIN; }
step load1 { SELECT put('one'); }
step again1 { SELECT put('one again'); }
step analyze1 { ANALYZE c._xpra_runs; }
step commit1 { COMMIT; }

session two
setup { BEGIN; }
step load2 { SELECT put('two'); }
step commit2 { COMMIT; }

session reader
step read { SELECT doc, value FROM xpath_rel('c', 'string-length(/)'); }
step check
{
	SELECT count(bt_index_check(indexrelid, true)) FROM pg_index
	WHERE indrelid = 'c._xpra_runs'::regclass;
}

permutation load1 load2 read again1 commit2 read commit1 read check
permutation analyze1 load2 commit2 read commit1
