# A collection's XML Schema and its modules survive pg_dump, also into another encoding.
use strict;
use warnings;

use PostgreSQL::Test::Utils;
use Test::More;
use XpraTest;

$ENV{PGCLIENTENCODING} = 'UTF8';
my $node = start_node('xsd');
my $dump = PostgreSQL::Test::Utils::tempdir . '/dump';

sql($node, q{
	SELECT xpra.register_xsd('c',
		'<schema xmlns="http://www.w3.org/2001/XMLSchema"><include schemaLocation="größen.xsd"/></schema>',
		jsonb_build_object('größen.xsd', '<schema xmlns="http://www.w3.org/2001/XMLSchema">
			<element name="größe"><simpleType><restriction base="string">
			<enumeration value="mäßig"/></restriction></simpleType></element></schema>'));
	SELECT xpra.load('c', 'before', '<größe>mäßig</größe>')});
$node->command_ok([ 'pg_dump', '-Fc', '-f', $dump, 'postgres' ], 'dump');

foreach my $encoding (qw(utf8 latin1))
{
	sql($node, "CREATE DATABASE $encoding ENCODING '$encoding' TEMPLATE template0");
	$node->command_ok([ 'pg_restore', '--exit-on-error', '-d', $encoding, $dump ], "restore: $encoding");

	sql($node, q{SELECT xpra.load('c', 'after', '<größe>mäßig</größe>')}, $encoding);
	is(sql($node, q{SELECT doc, value FROM xpath_rel('c', '/größe')}, $encoding),
		"before|mäßig\nafter|mäßig", "a valid document loads: $encoding");
	like(($node->psql($encoding, q{SELECT xpra.load('c', 'bad', '<größe>übergroß</größe>')}))[2],
		qr/value "übergroß" of element "größe" is not valid.*Expected one of 'mäßig'/s,
		"the module still refuses another: $encoding");
}

done_testing();
