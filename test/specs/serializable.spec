# A transaction with one snapshot gets a serialization failure where a name has changed under it, and
# none where transactions load different names.

setup
{
	SELECT xpra.register_dtd('c', '<!ELEMENT r (#PCDATA)>');
	SELECT xpra.load('c', 'd', '<r>old</r>');
}

teardown
{
	SELECT xpra.drop_dtd('c');
}

session one
step serializable1 { BEGIN ISOLATION LEVEL SERIALIZABLE; }
step repeatable1 { BEGIN ISOLATION LEVEL REPEATABLE READ; }
step read1 { SELECT doc, value FROM xpath_rel('c', '/r'); }
step load1 { SELECT count(xpra.load('c', 'd', '<r>1</r>')); }
step replace1 { SELECT count(xpra.load('c', 'd', '<r>1</r>', true)); }
step unload1 { SELECT xpra.unload('c', 'd'); }
step new1 { SELECT count(xpra.load('c', 'n', '<r>1</r>')); }
step replace_new1 { SELECT count(xpra.load('c', 'n', '<r>1</r>', true)); }
step miss1
{
	DO $$ BEGIN PERFORM xpra.unload('c', 'other'); EXCEPTION WHEN undefined_object THEN END $$;
}
step commit1 { COMMIT; }

session two
setup { BEGIN ISOLATION LEVEL SERIALIZABLE; }
step read2 { SELECT doc, value FROM xpath_rel('c', '/r'); }
step unload2 { SELECT xpra.unload('c', 'd'); }
step replace2 { SELECT count(xpra.load('c', 'd', '<r>2</r>', true)); }
step new2 { SELECT count(xpra.load('c', 'n', '<r>2</r>')); }
step other2 { SELECT count(xpra.load('c', 'other', '<r>2</r>', true)); }
step commit2 { COMMIT; }
step rollback2 { ROLLBACK; }

# The snapshot still has the document: going on would show two of one name.
permutation serializable1 read1 unload2 commit2 replace1 commit1
permutation serializable1 read1 unload2 commit2 load1 commit1
permutation serializable1 read1 unload2 unload1 commit2 commit1
permutation repeatable1 read1 unload2 commit2 replace1 commit1
permutation serializable1 read1 unload2 replace1 rollback2 read1 commit1

# The name looked free.  Under REPEATABLE READ that is a duplicate, as it is for INSERT.
permutation serializable1 read1 new2 commit2 new1 commit1
permutation serializable1 read1 new2 new1 commit2 commit1
permutation serializable1 read1 new2 commit2 replace_new1 commit1
permutation repeatable1 read1 new2 commit2 new1 commit1

# The name is taken in either order.
permutation serializable1 read1 replace2 commit2 load1 commit1

# Write skew: each misses the other's document.
permutation serializable1 read1 read2 new1 other2 commit1 commit2
permutation serializable1 miss1 read2 new1 other2 commit1 commit2

# Both commit.
permutation serializable1 replace_new1 other2 commit1 commit2 read1
