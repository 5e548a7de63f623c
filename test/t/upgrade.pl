# A collection that the first release stored can be restored and upgraded.  Both formats go through pg_upgrade.
#
# OLD_INSTALLATION, if set, is the directory above the "bin" of the PostgreSQL to start from.
use strict;
use warnings;

use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;
use StoreTest;
use XpraTest;

my $node = start_node('old', install_path => $ENV{OLD_INSTALLATION});
my ($first, $second) = map { slurp_file("test/data/format1/$_.xml") =~ s/\n$//r } qw(first second);

sql($node, 'CREATE EXTENSION amcheck; CREATE EXTENSION pg_trgm;' . slurp_file('test/data/format1/dump.sql'));
like(messages($node, q{SELECT xpra.document('shelf', 'first')}, 'postgres'),
	qr/must be upgraded\nHINT: .* SELECT xpra.upgrade\('shelf'\)/, 'a use says what to run');
is(sql($node, q{
	SELECT kind, documents, format_version FROM xpra.collections;
	SELECT count(xpra.upgrade(name)) FROM xpra.collections;
	SELECT kind, documents, format_version FROM xpra.collections}), "dtd|2|1\n1\ndtd|2|2", 'the collection is upgraded');
is(sql($node, q{BEGIN; SELECT FROM xpra.upgrade('shelf'); SELECT pg_current_xact_id_if_assigned() IS NULL; COMMIT}),
	't', 'a second upgrade writes nothing');

restore_in_use($node, 'outdated', '1.0');
sql($node, add_packed());
sql($node, qq{
	CREATE TABLE originals (name, document) AS VALUES ('first', xml \$\$$first\$\$), ('second', \$\$$second\$\$);
	CREATE VIEW authors AS SELECT value FROM xpath_rel('shelf', '//author[. != ""]');
	CREATE MATERIALIZED VIEW books AS SELECT * FROM xpra.xpath_table('shelf', '//book', '{\@id}') AS t(id text);
	CREATE TABLE source (key int PRIMARY KEY, document xml);
	SELECT xpra.register_dtd('attached', '<!ELEMENT a (#PCDATA)>');
	SELECT xpra.attach('attached', 'source', 'key', 'document');
	INSERT INTO source VALUES (1, '<a>one</a>');
	CREATE TABLE titles AS SELECT value FROM xpath_rel('shelf', '//title');
	CREATE INDEX ON titles (xpra.lower_case(value));});

my $paths = join ',', map { "\$\$$_\$\$" } '//node()', '//@*', '//note/namespace::x', '//book//em/text()',
  '//*[em]/..', '//author[last()]/preceding::node()', '//author[. = "Second"]', '//book[@year > 2000]',
  '//note[contains(., "which is there")]', '//em[@a203]/following-sibling::node()', '/shelf/head/flag';

my %indexes = (
	value => '//author[. = "First"]',
	number => '//book[@year = 1999]',
	substring => '//note[contains(., "mixed")]');

sub check_database
{
	my ($how, $server, $database, $next_number) = @_;
	my $run = sub { return sql($server, "SET client_encoding = UTF8; BEGIN; $_[0]; ROLLBACK", $database) };

	is($run->(q{SELECT xpra.document('shelf', name) FROM originals}), "$first\n$second", "$how: documents");

	# libxml2 gives each node's name and value.
	is($run->(qq{SET xpra.descendant_strategy = $_;
		SELECT path FROM unnest(ARRAY[$paths]) AS path, LATERAL (SELECT ARRAY(
			SELECT (o.name, x.name, x.value)::text FROM originals AS o,
				XMLTABLE(path PASSING document COLUMNS name text PATH 'name()', value text PATH 'string()') AS x) AS nodes) AS s
		WHERE nodes = '{}' OR nodes <> ARRAY(SELECT (doc, name, value)::text FROM xpath_rel('shelf', path))}),
		'', "$how: answers under $_") for qw(auto closure interval);
	is($run->(q{SELECT string_agg(format('%s:%s', id >> 32, id % 4294967296), ' ')
		FROM xpath_rel('shelf', '/shelf | //head/@* | //flag | id("b2") | //@a203 | //em/text()')}),
		'1:3 1:10 1:11 1:18 1:46 1:48 1:71 1:73 1:78 3:126746625', "$how: ids");
	like($run->("SET enable_seqscan = off; SET enable_indexscan = off;
		EXPLAIN SELECT FROM xpath_rel('shelf', '$indexes{$_}')"),
		qr/_xpra_${_}_/, "$how: the $_ index is used") for sort keys %indexes;

	# The keys are computed again, with this server's ICU.
	is($run->(q{SELECT string_agg(DISTINCT c.relnamespace::regnamespace || bt_index_check(c.oid, true)::text, ' ')
		FROM pg_class AS c JOIN pg_am AS a ON a.oid = c.relam
		WHERE a.amname = 'btree' AND c.relnamespace::regnamespace::text IN ('attached', 'public', 'shelf')}),
		'attached public shelf', "$how: the indexes agree with the tables");
	is($run->(q{SELECT FROM xpra.drop_index('shelf', '//author');
		SELECT count(*) FILTER (WHERE tablename = 'author'), count(*) FILTER (WHERE indexname ~ 'number')
		FROM pg_indexes WHERE schemaname = 'shelf' AND indexname ~ '^_xpra_(value|number)_'}),
		'0|1', "$how: indexes can be dropped");
	is($run->(q{SELECT xpra.load('shelf', 'first', '<shelf><book id="n"><title>&press;</title></book></shelf>'::text, true) >> 32;
		SELECT value FROM xpath_rel('shelf', '//title')}), "$next_number\nRivers\nTidal Press", "$how: loading goes on");
	is($run->(q{INSERT INTO source VALUES (2, '<a>two</a>');
		SELECT value FROM xpath_rel('attached', '/a'); TABLE authors; TABLE books}),
		join("\n", qw(one two First Second b1 b2 b1)), "$how: views and attachments");
	check_packed($how, $server, $database);
	return;
}

check_database('converted', $node, 'postgres', 4);

# The materialized view must be refreshed after the collection is complete.
my $directory = PostgreSQL::Test::Utils::tempdir;
sql($node, 'CREATE DATABASE restored');
$node->command_ok([ 'pg_dump', '--format=custom', "--file=$directory/dump", 'postgres' ], 'pg_dump');
$node->command_ok([ 'pg_restore', '--exit-on-error', '--jobs=4', '--dbname=restored', "$directory/dump" ], 'pg_restore');
check_database('restored', $node, 'restored', 5);
sql($node, 'DROP DATABASE restored');

# The clusters must agree on checksums, which initdb turns on from version 18.
my $new = PostgreSQL::Test::Cluster->new('new');
my @checksums = sql($node, 'SHOW data_checksums') eq 'off' && $new->pg_version >= 18 ? '--no-data-checksums' : ();
my ($old_programs, $new_programs) = map { $_->config_data('--bindir') } $node, $new;
note 'upgrading from ', $node->pg_version, ' to ', $new->pg_version;
$new->init(extra => [ '--encoding=UTF8', '--no-locale', @checksums ]);

# Recent minor releases, such as 15.20, give every table's columns the option "pg_attver".  Earlier
# ones of any major version, such as 18.6, refuse it, so no database upgrades to those as it is.
my $with_option = q{array_to_string(attoptions, ',') ~ '^pg_attver=[0-9]+$'};
$new->start;
if (sql($new, "CREATE TEMPORARY TABLE probe (a int); SELECT count(*) FROM pg_attribute WHERE $with_option") == 0)
{
	sql($node, "UPDATE pg_attribute SET attoptions = NULL WHERE $with_option", $_) foreach qw(postgres outdated);
}
$_->stop foreach $node, $new;

chdir $directory or die $!;
command_ok(
	[
		'pg_upgrade', '--no-sync', "--old-bindir=$old_programs", "--new-bindir=$new_programs",
		'--old-datadir', $node->data_dir, '--new-datadir', $new->data_dir,
		'--socketdir', $node->host, '--old-port', $node->port, '--new-port', $new->port
	],
	'pg_upgrade')
  or diag map { slurp_file($_) =~ /^.*error.*\n/gim } glob $new->data_dir . '/pg_upgrade_output.d/*/log/*';
chdir '/';
$new->start;
check_database('after pg_upgrade', $new, 'postgres', 5);
is(sql($new, 'ALTER EXTENSION xpra UPDATE; SELECT count(*) FROM answers NATURAL JOIN old_answers', 'outdated'),
	14, 'after pg_upgrade: a database at version 1.0 is updated');

$new->stop;
done_testing();
