# A dump of a SQL_ASCII database gives the same answers in a database with a real encoding.
use strict;
use warnings;

use PostgreSQL::Test::Utils;
use Test::More;
use XpraTest;

my $node = start_node('restore_encoding');
my $dump = PostgreSQL::Test::Utils::tempdir() . '/dump.sql';

# Mixed content keeps a short string-value in its row.  These are short in characters, and the longer
# ones not in bytes of UTF-8.
sql($node, q{CREATE DATABASE source TEMPLATE template0 ENCODING 'SQL_ASCII'});
sql($node, q{
	CREATE EXTENSION xpra;
	SELECT xpra.register_dtd('c', '<!ELEMENT r (p*)> <!ELEMENT p (#PCDATA | em)*> <!ELEMENT em (#PCDATA)>');
	SELECT xpra.load('c', 'd', '<r>' || string_agg('<p>' || repeat('é', n) || '<em>x</em></p>', '') || '</r>')
	FROM generate_series(1, 70) AS n;
	SELECT xpra.create_index('c', '//p')}, 'source');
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
}

$node->stop;
done_testing();
