# Changes of indexes take turns with loads, queries and each other, without a deadlock.

setup
{
	SELECT xpra.register_dtd('c', '<!ELEMENT r (a*, b*)><!ELEMENT a (#PCDATA)><!ELEMENT b (#PCDATA)>');
	SELECT xpra.load('c', 'd', '<r><a>1</a><b>2</b></r>');
}

teardown
{
	SELECT xpra.drop_dtd('c');
}

session one
step begin { BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT count(*) FROM c._xpra_indexes; }
step index_a { SELECT xpra.create_index('c', '//a'); }
step load { SELECT xpra.load('c', 'e', '<r><b>3</b></r>') > 0 AS loaded; }
step lock { BEGIN; LOCK c._xpra_documents; }
step lock_more { LOCK c.a, c.b; }
step commit { COMMIT; }

session two
setup { PREPARE p AS SELECT value FROM xpath_rel('c', '//a | //b'); }
step index_b { SELECT xpra.create_index('c', '//b'); }
step query { EXECUTE p; }
step list { SELECT tablename FROM pg_indexes WHERE schemaname = 'c' AND indexname ~ '^_xpra_value' ORDER BY 1; }
teardown { DEALLOCATE p; }

# An old snapshot must not hide the other's index, and have it dropped.
permutation begin index_b index_a commit list
permutation begin index_a query index_b commit list
permutation begin load index_b commit query

# A cached plan waits at the documents table, as DDL takes that first, and holds no other.
permutation query lock query lock_more commit
