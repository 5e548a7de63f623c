# Two transactions want one deferrable key of an attached table.

setup
{
	SELECT xpra.register_dtd('c', '<!ELEMENT r (#PCDATA)>');
	CREATE TABLE source (id integer PRIMARY KEY DEFERRABLE INITIALLY DEFERRED, body xml);
	INSERT INTO source VALUES (1, '<r>one</r>'), (2, '<r>two</r>');
	SELECT xpra.attach('c', 'source', 'id', 'body');
}

teardown
{
	SELECT xpra.drop_dtd('c');
	DROP TABLE source;
}

session one
setup { BEGIN; }
step delete1 { DELETE FROM source WHERE id = 1; }
step shift1 { UPDATE source SET id = id + 1; }
step commit1 { COMMIT; }
step rollback1 { ROLLBACK; }

session two
step insert2 { INSERT INTO source VALUES (1, '<r>new</r>'); }
step shift2 { UPDATE source SET id = id + 1; }
step read { SELECT id, body, value FROM source FULL JOIN (SELECT doc, value FROM xpath_rel('c', '/r')) x ON doc = id::text ORDER BY id; }

permutation delete1 insert2 commit1 read
permutation delete1 insert2 rollback1 read
permutation shift1 insert2 commit1 read
permutation shift1 shift2 commit1 read
