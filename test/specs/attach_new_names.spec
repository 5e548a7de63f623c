# Loads that bring the same new names to an open collection do not wait for each other, and take
# no lock that keeps a reader or a writer out.

setup
{
	SELECT xpra.create_collection('c');
	CREATE TABLE source (id int PRIMARY KEY, body xml);
	SELECT xpra.attach('c', 'source', 'id', 'body');
}

teardown
{
	DROP TABLE source;
	SELECT xpra.drop_collection('c');
}

session one
setup { BEGIN; }
step load1 { SELECT xpra.load('c', 'one', '<new xmlns:p="urn:p" p:k="1"><p:new/></new>') > 0; }
step insert1 { INSERT INTO source VALUES (1, '<new xmlns:p="urn:p" p:k="3"><newer/></new>'); }
step claim1 { SELECT xpra.load('c', '2', '<new/>') > 0; }
step commit1 { COMMIT; }
step rollback1 { ROLLBACK; }

session two
setup { BEGIN; }
step load2 { SELECT xpra.load('c', 'two', '<new xmlns:p="urn:p" p:k="2"><p:new/></new>') > 0; }
step insert2 { INSERT INTO source VALUES (2, '<new xmlns:p="urn:p" p:k="4"><newer/></new>'); }
step commit2 { COMMIT; }

session reader
setup
{
	SET plan_cache_mode = force_generic_plan;
	PREPARE new_names AS SELECT doc, value FROM xpath_rel('c', '/new/@p:k');
}
step read { EXECUTE new_names; }
step locks
{
	SELECT relname, mode FROM pg_locks JOIN pg_class ON oid = relation
	WHERE relnamespace = 'c'::regnamespace AND mode NOT IN ('AccessShareLock', 'RowExclusiveLock', 'ShareUpdateExclusiveLock');
}
teardown { DEALLOCATE new_names; }

permutation read load1 load2 insert2 insert1 locks read commit2 read commit1 read

# The names do not go with the transaction that brought them first.
permutation load1 load2 rollback1 commit2 read

# Only two documents of one name take turns.
permutation claim1 insert2 commit1 commit2 read
permutation claim1 insert2 rollback1 commit2 read
