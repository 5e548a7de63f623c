# A registration of users' tables survives pg_dump, and other sessions follow changes to the tables.
use strict;
use warnings;

use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;
use XpraTest;

my $node = start_node('tables');
my $directory = PostgreSQL::Test::Utils::tempdir;
my $query = q{SELECT string_agg(value, ' ' ORDER BY value) FROM xpath_rel('org', '//team[@id = 1]//person/@name')};

# Mentors are no link, so Cy is not below Ann.
sql(
	$node, qq{
	CREATE SCHEMA staff;
	CREATE TABLE team (id int PRIMARY KEY, old int, parent int CONSTRAINT part_of REFERENCES team);
	ALTER TABLE team DROP old;
	CREATE TABLE staff.person (name text PRIMARY KEY, team int CONSTRAINT member REFERENCES team,
		mentor text REFERENCES staff.person) PARTITION BY HASH (name);
	CREATE TABLE staff.even PARTITION OF staff.person FOR VALUES WITH (MODULUS 2, REMAINDER 0);
	CREATE TABLE staff.odd PARTITION OF staff.person FOR VALUES WITH (MODULUS 2, REMAINDER 1);
	INSERT INTO team VALUES (1, NULL), (2, 1), (3, NULL);
	INSERT INTO staff.person VALUES ('Ann', 1, NULL), ('Bob', 2, NULL), ('Cy', 3, 'Ann');
	SELECT xpra.register_tables('org', '{team, staff.person}', '{part_of, member}');
	CREATE VIEW plain AS $query;
	CREATE MATERIALIZED VIEW kept AS $query;
	CREATE ROLE reader;
	GRANT USAGE ON SCHEMA staff TO reader;
	GRANT SELECT ON team, staff.person TO reader;});
is(sql($node, $query), 'Ann Bob', 'before the dump');

$node->command_ok([ 'pg_dump', '--format=custom', "--file=$directory/dump", 'postgres' ], 'dump');
sql($node, 'CREATE DATABASE copy');
$node->command_ok([ 'pg_restore', '--exit-on-error', '--dbname=copy', "$directory/dump" ], 'restore');
is( $node->safe_psql(
		'copy', "TABLE plain; TABLE kept; SET ROLE reader; $query; SELECT kind FROM xpra.collections"),
	"Ann Bob\nAnn Bob\nAnn Bob\ntables",
	'the copy has the same links, for any reader of the tables');

# Runs a statement in a second connection, from within psql.
sub elsewhere
{
	return "\\! psql -XqAt -d \"" . $node->connstr('postgres') . "\" -c \"$_[0]\" >/dev/null\n";
}

like(
	outcome(
		$node,
		"PREPARE q AS $query;\nEXECUTE q;\n"
		  . elsewhere("SELECT xpra.register_tables('org', '{team, staff.person}')")
		  . "EXECUTE q;\n"
		  . elsewhere('ALTER TABLE staff.person RENAME mentor TO guide')
		  . "EXECUTE q;\n"
		  . elsewhere("SELECT xpra.register_tables('org', '{team, staff.person}', '{member}')")
		  . "EXECUTE q;\n"),
	qr/^Ann Bob\nAnn Bob Cy\nAnn\n.*column "mentor" in table "staff.person" of collection "org" was dropped or renamed/s,
	'a prepared statement follows what another session changes');

done_testing();
