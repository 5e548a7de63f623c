# Writers of one name take turns, and readers see one whole version or the other.

setup
{
	SELECT xpra.register_dtd('c', '<!ELEMENT r (a*)><!ELEMENT a (#PCDATA)>');
	SELECT xpra.load('c', 'd', '<r><a>0</a><!--0--></r>');
}

teardown
{
	SELECT xpra.drop_dtd('c');
}

session one
setup { BEGIN; }
step replace1 { SELECT count(xpra.load('c', 'd', '<r><a>1</a><a>1</a></r>', true)); }
step new1 { SELECT count(xpra.load('c', 'n', '<r><a>1</a></r>')); }
step unload1 { SELECT xpra.unload('c', 'd'); }
step commit1 { COMMIT; }
step rollback1 { ROLLBACK; }

session two
step snapshot2 { BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT count(*) FROM c.a; }
step replace2 { SELECT count(xpra.load('c', 'd', '<r><a>2</a></r>', true)); }
step new2 { SELECT count(xpra.load('c', 'n', '<r><a>2</a></r>')); }
step replace_new2 { SELECT count(xpra.load('c', 'n', '<r><a>2</a></r>', true)); }
step unload2 { SELECT xpra.unload('c', 'd'); }
step read2 { SELECT xpra.document('c', 'd'); }
step commit2 { COMMIT; }

# The counts show any row that has lost its document.
session reader
step read
{
	SELECT name, xpra.document('c', name), (SELECT count(*) FROM c.a) AS a,
		(SELECT count(*) FROM c._xpra_runs) AS comments
	FROM c._xpra_documents ORDER BY id;
}

permutation replace1 replace2 read commit1 read
permutation replace1 replace2 rollback1 read
permutation unload1 replace2 commit1 read
permutation replace1 unload2 commit1 read
permutation unload1 unload2 commit1 read
permutation new1 new2 commit1 read
permutation new1 new2 rollback1 read
permutation new1 replace_new2 commit1 read
permutation snapshot2 replace1 commit1 read2 replace2 commit2 read
