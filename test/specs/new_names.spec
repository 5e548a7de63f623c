# New names make no load wait or fail, and other sessions' statements learn of them and of bindings.

setup
{
	SELECT xpra.create_collection('c');
	SELECT xpra.load('c', 'first', '<a xmlns="urn:a">1</a>');
	CREATE FUNCTION put(name text) RETURNS boolean LANGUAGE sql AS
		$$SELECT xpra.load('c', name, '<p:a xmlns:p="urn:a">10</p:a>') > 0$$;
}

teardown
{
	DROP FUNCTION put;
	SELECT xpra.drop_dtd('c');
}

session one
step begin1 { BEGIN ISOLATION LEVEL SERIALIZABLE; }
step load1 { SELECT put('one'); }
step bind1 { SELECT xpra.set_namespaces('c', jsonb_build_object('', 'urn:a')); }
step commit1 { COMMIT; }
step rollback1 { ROLLBACK; }

session two
step begin2 { BEGIN ISOLATION LEVEL SERIALIZABLE; SELECT 1 AS snapshot; }
step load2 { SELECT put('two'); }
step unbind2 { SELECT xpra.set_namespaces('c', jsonb_build_object('x', 'urn:x')); }
step commit2 { COMMIT; }

session reader
setup
{
	PREPARE inlined AS SELECT sum(value::int) FROM xpath_rel('c', '/a');
	PREPARE called AS SELECT sum(value::int) FROM xpath_rel('c', '/a') WITH ORDINALITY;
}
step begin { BEGIN; }
step inlined { EXECUTE inlined; }
step called { EXECUTE called; }
step unknown { SELECT count(*) FROM xpath_rel('c', '/p:a') WITH ORDINALITY; }
step commit { COMMIT; }
teardown { DEALLOCATE ALL; }

permutation inlined called begin1 begin2 load1 load2 inlined called commit1 commit2 inlined called

# A name that another load has added may yet be rolled back.
permutation begin1 load1 load2 rollback1 called

# A transaction that already has its locks is not told that a new name is absent.
permutation begin unknown load1 unknown commit

permutation load1 inlined called begin1 bind1 inlined commit1 called

# Bindings replace those that are newer than the snapshot too.
permutation load1 begin2 bind1 unbind2 commit2 called
