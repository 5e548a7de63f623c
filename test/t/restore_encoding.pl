# A dump gives the same answers in a database with another encoding, in both formats.
use strict;
use warnings;

use PostgreSQL::Test::Utils;
use Test::More;
use StoreTest;
use XpraTest;

my $node = start_node('restore_encoding');
my $dump = PostgreSQL::Test::Utils::tempdir() . '/dump.sql';

# A dump has runs as bytes, which no restore converts, and their index is built from those.
sql($node, q{CREATE DATABASE source TEMPLATE template0 ENCODING 'SQL_ASCII'});
sql($node, q{
	CREATE EXTENSION xpra;
	SELECT xpra.register_dtd('c', '<!ELEMENT r (p*)> <!ELEMENT p (#PCDATA | em)*> <!ELEMENT em (#PCDATA)>');
	SELECT xpra.load('c', 'd', '<r>' || string_agg('<p>' || repeat('é', n) || '<em>x</em></p>', '') || '</r>')
	FROM generate_series(1, 70) AS n;
	SELECT xpra.create_index('c', '//p');
	SELECT xpra.register_dtd('own', '<!ELEMENT r (#PCDATA)>');
	SELECT xpra.load('own', 'd', '<r>éé<!--c-->àbc</r>')}, 'source');
$node->command_ok([ 'pg_dump', '--encoding=UTF8', "--file=$dump", 'source' ], 'dumped');

foreach my $encoding (qw(UTF8 LATIN1))
{
	my $database = lc $encoding;

	sql($node, "CREATE DATABASE $database TEMPLATE template0 ENCODING '$encoding'");
	sql($node, slurp_file($dump), $database);
	is( sql($node, q{SET client_encoding = 'UTF8';
		SELECT count(*) FILTER (WHERE by_variable = 1), count(*) FILTER (WHERE by_literal = 1)
		FROM generate_series(1, 70) AS n, concat(repeat('é', n), 'x') AS v,
			LATERAL (SELECT count(*) AS by_variable FROM xpath_rel('c', '//p[. = $v]', jsonb_build_object('v', v))) AS a,
			LATERAL (SELECT count(*) AS by_literal FROM xpath_rel('c', format('//p[. = "%s"]', v))) AS b;
		SELECT count(*) FROM xpath_rel('c', '//p') WHERE value = repeat('é', 40) || 'x'}, $database),
		"70|70\n1", "each value is found in $encoding");
	is(sql($node, q{SET client_encoding = 'UTF8'; SELECT xpra.document('own', 'd')}, $database),
		'<r>éé<!--c-->àbc</r>', "the text nodes in one column stay apart in $encoding");
}

my $nodes = q{SET client_encoding = 'UTF8';
	SELECT FROM xpra.upgrade('The press');
	SELECT count(*) = count(o.id), count(*) = count(n.id)
	FROM old_nodes AS o FULL JOIN xpath_rel('The press', '//node() | //@* | //namespace::*', document => 'odd') AS n
		ON o::text = n::text;
	SELECT value FROM xpath_rel('The press', '//p[contains(., "Größe")]')};

restore_in_use($node, "old_\L$_", '1.1', "TEMPLATE template0 ENCODING '$_'") foreach qw(LATIN1 SQL_ASCII);
is(sql($node, $nodes, 'old_latin1'), "t|t\nGröße one twoafter", 'format 1 is upgraded in LATIN1');

# That is what a dump of a LATIN1 database leaves there.
like(messages($node, q{
	BEGIN;
	UPDATE "The press"._xpra_nodes SET value = convert_from('\xe9', 'SQL_ASCII') WHERE value = 'two';
	SELECT xpra.upgrade('The press');
	ROLLBACK}, 'old_sql_ascii'),
	qr/stored text is not valid UTF-8.*CONTEXT:  document "odd"/s, 'in SQL_ASCII, text in another encoding is refused');
is(sql($node, $nodes, 'old_sql_ascii'), "t|t\nGröße one twoafter", 'and UTF-8 is upgraded');

# In SQL_ASCII, 1.0 counted the 9 bytes before a column's last text node, and not the 6 characters.
restore_in_use($node, 'old_utf8', '1.1');
foreach my $database (qw(old_utf8 old_sql_ascii))
{
	is( sql($node, q{SET client_encoding = 'UTF8';
		UPDATE inbox._xpra_nodes SET _text_before = 'éééabc';
		UPDATE inbox.letter SET value = 'éééabcàond', _layout = '\x000009' WHERE value = 'second';
		SELECT FROM xpra.upgrade('inbox');
		SELECT xpra.document('inbox', '2')}, $database),
		'<letter>éééabc<!--c-->àond</letter>', "a count of bytes is corrected in $database");
}

$node->stop;
done_testing();
