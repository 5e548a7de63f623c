# A collection survives pg_dump and renaming, and is replayed on a standby.
use strict;
use warnings;

use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;
use StoreTest;

my $node = PostgreSQL::Test::Cluster->new('primary');
$node->init(allows_streaming => 1, extra => [ '--encoding=UTF8', '--no-locale' ]);
$node->start;
$node->backup('base');
my $standby = PostgreSQL::Test::Cluster->new('standby');
$standby->init_from_backup($node, 'base', has_streaming => 1);
$standby->start;

$node->safe_psql(
	'postgres', q{
	CREATE EXTENSION xpra;
	CREATE EXTENSION amcheck;
	SELECT xpra.register_dtd('c', '<!ENTITY % text SYSTEM "text.ent">%text;
		<!ELEMENT r (head, s*)> <!ATTLIST r xmlns CDATA "u"> <!ELEMENT head (#PCDATA)>
		<!ELEMENT s (p?)> <!ATTLIST s id ID #IMPLIED kind CDATA #IMPLIED>',
		modules => '{"text.ent": "<!ELEMENT p (#PCDATA|i)*><!ELEMENT i (#PCDATA)>"}');
	SELECT xpra.create_index('c', '//s/@kind');
	SELECT xpra.load('c', 'large', '<r><head>h<!--c--></head>' || string_agg(
		format('<s kind="k%s" id="s%1$s"><p>%s<i>%1$s</i></p></s>', i, repeat('é', 70)), '') || '</r>')
	FROM generate_series(1, 5000) i;
	CREATE TABLE source (key integer PRIMARY KEY, body xml);
	INSERT INTO source VALUES (1, '<r><head>one</head></r>');
	SELECT xpra.attach('c', 'source', 'key', 'body');
} . add_packed());

# Ids, documents, a view, an indexed query and the indexes.
sub contents
{
	my ($server, $database, $schema) = @_;

	return $server->safe_psql(
		$database, qq{
		SELECT id, name, md5(xpra.document('$schema', name)::text) FROM $schema._xpra_documents ORDER BY id;
		SELECT count(*), sum(length(value)) FROM $schema.p;
		SELECT id, value FROM xpath_rel('$schema', '//s[\@kind = "k77"]//i');
		SELECT indexname FROM pg_indexes WHERE schemaname = '$schema' ORDER BY 1});
}

my $expected = contents($node, 'postgres', 'c');
like($expected, qr/^5000\|368893\n\d+\|77$/m, 'the original has its documents');

sub loading_goes_on
{
	my ($database, $schema, $attached) = @_;
	my $insert = $attached
	  ? q{INSERT INTO source VALUES (2, '<r><head>two</head></r>')}
	  : qq{SELECT FROM xpra.load('$schema', '2', '<r><head>two</head></r>')};

	$node->safe_psql($database, $insert);
	is( $node->safe_psql(
			$database, qq{SELECT doc, id >> 32, value FROM xpath_rel('$schema', '/r/head')}),
		"large|1|h\n1|2|one\n2|3|two",
		"loading goes on in $database");
}

my $directory = PostgreSQL::Test::Utils::tempdir;
my %ways = (
	whole => [ ['-Fc'], ['--single-transaction'] ],
	parallel => [ [ '-Fd', '-j2' ], ['-j2'] ],
	no_comments => [ [ '-Fc', '--no-comments' ], [] ],
	one_schema => [ [ '-Fc', '--schema=c' ], [] ]);

foreach my $way (sort keys %ways)
{
	my ($dump_options, $restore_options) = @{ $ways{$way} };

	$node->safe_psql('postgres', "CREATE DATABASE $way");
	$node->safe_psql($way, 'CREATE EXTENSION xpra') if $way eq 'one_schema';
	$node->command_ok([ 'pg_dump', @$dump_options, '-f', "$directory/$way", 'postgres' ],
		"dump: $way");
	$node->command_ok(
		[ 'pg_restore', '--exit-on-error', @$restore_options, '-d', $way, "$directory/$way" ],
		"restore: $way");
	is(contents($node, $way, 'c'), $expected, "same contents: $way");
	check_packed($way, $node, $way) if $way ne 'one_schema';
	loading_goes_on($way, 'c', $way ne 'one_schema');
}

$node->wait_for_catchup($standby);
is(contents($standby, 'postgres', 'c'), $expected, 'the standby has the same contents');
check_packed('standby', $standby, 'postgres');
is( $standby->safe_psql(
		'postgres', q{
		SELECT count(bt_index_check(indexrelid, true)) FROM pg_index
		WHERE indrelid IN ('c._xpra_runs'::regclass, 'c.s'::regclass) AND indexrelid::regclass::text !~ '_xpra_value'}),
	5,
	'its indexes are sound');
like(
	($standby->psql('postgres', q{SELECT xpra.load('c', 'x', '<r><head/></r>')}))[2],
	qr/read-only transaction/, 'it refuses a load');

$node->safe_psql('postgres', 'ALTER SCHEMA c RENAME TO renamed');
is(contents($node, 'postgres', 'renamed'), $expected, 'same contents after a rename');
loading_goes_on('postgres', 'renamed', 1);

# A restored collection can change its DTD, with the index that create_index made.
$node->safe_psql(
	'whole', q{
	SELECT xpra.alter_dtd('c', '<!ELEMENT r ANY><!ATTLIST r xmlns CDATA "u"><!ELEMENT head (#PCDATA)>
		<!ELEMENT s (p?)> <!ATTLIST s id ID #IMPLIED kind CDATA #IMPLIED>
		<!ELEMENT p (#PCDATA|i)*><!ELEMENT i (#PCDATA)>', 'r')});
$node->wait_for_catchup($standby);
is( $standby->safe_psql('whole', q{SELECT value FROM xpath_rel('c', '//s[@kind = "k77"]//i')}),
	'77', 'the standby follows a change of DTD');

# Without their comments, xpra's own indexes are still told from the owner's.  Some have odd names.
my $long = 'n' x 70;
my $odd = qq{<!ELEMENT r (s*, s_parent*, $long*, m?)> <!ELEMENT s EMPTY> <!ELEMENT s_parent EMPTY>
	<!ELEMENT $long EMPTY> <!ELEMENT m (#PCDATA | s_pkey)*> <!ELEMENT s_pkey EMPTY>
	<!ATTLIST s_pkey $long ID #IMPLIED> <!ATTLIST $long $long ID #IMPLIED>};
my $indexes = q{SELECT indexdef FROM pg_indexes WHERE schemaname = 'odd' ORDER BY 1};

$node->safe_psql('postgres', qq{SELECT xpra.register_dtd('odd', '$odd'); CREATE INDEX mine ON odd.s (parent)});
$node->command_ok([ 'pg_dump', '--no-comments', '--schema=odd', '-f', "$directory/odd", 'postgres' ], 'dump: odd names');
$node->safe_psql('no_comments', "\\i '$directory/odd'");
$node->safe_psql('no_comments', qq{SELECT xpra.alter_dtd('odd', '$odd')});
is($node->safe_psql('no_comments', $indexes), $node->safe_psql('postgres', $indexes),
	'a restore without comments can change its DTD, and keeps each index once');

done_testing();
