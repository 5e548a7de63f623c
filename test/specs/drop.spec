# Dropping or altering a collection waits for its users, and they for it.

setup
{
	SELECT xpra.register_dtd('c', '<!ELEMENT r (a*)><!ELEMENT a (#PCDATA)>');
	SELECT xpra.load('c', 'd', '<r><a>old</a></r>');
}

teardown
{
	SELECT count(xpra.drop_dtd(name)) FROM (SELECT name FROM xpra.dtds OFFSET 0) collections;
}

session ddl
setup { BEGIN; }
step drop { SELECT xpra.drop_dtd('c'); }
step alter { SELECT xpra.alter_dtd('c', '<!ELEMENT r (#PCDATA|a)*><!ELEMENT a (#PCDATA)>', 'r'); }
step register
{
	SELECT xpra.register_dtd('c', '<!ELEMENT r (b?, a)><!ELEMENT a (#PCDATA)><!ELEMENT b EMPTY>');
	SELECT xpra.load('c', 'd', '<r><a>new</a></r>');
}
step commit { COMMIT; }
step rollback { ROLLBACK; }

session client
step begin { BEGIN; }
step snapshot { BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1 AS taken; }
step query { SELECT doc, value FROM xpath_rel('c', '//a'); }
step call { SELECT (xpath_rel('c', 'string(/)')).value; }
step rebuild { SELECT xpra.document('c', 'd'); }
step load { SELECT xpra.load('c', 'e', '<r><a>loaded</a></r>') >> 32 AS number; }
step end { COMMIT; }

permutation begin query drop query end commit query
permutation begin load drop end commit
permutation query drop query commit
permutation drop load commit
permutation drop load rollback query
permutation rebuild drop register load commit query

# A snapshot from before a change of DTD does not find the collection empty.
permutation query alter query commit
permutation alter call commit
permutation alter rebuild commit
permutation snapshot alter commit query rebuild end
permutation alter load commit query
permutation begin load alter end commit query
