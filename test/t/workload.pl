# Twenty clients query a wide and tangled collection at the default lock settings, while others load,
# replace, unload and index.
use strict;
use warnings;

use PostgreSQL::Test::Utils;
use Test::More;
use XpraTest;

my $node = start_node('workload');
my $seconds = full_size() ? 60 : 6;
my @paths = (
	'//*', '//*[@n = 3]//*', '//*[contains(., "t3")]/..', '//*[@key]//text()',
	'//comment()/ancestor::*[@key]', '/top/*[2]/following::*[not(*)]');

# A document's name ends in the number of its text, for which libxml2 gives the answers.
sql($node, add_tangle() . qq{
	CREATE TABLE texts AS SELECT n, tangle_document(n, 6) AS document FROM generate_series(0, 9) AS n;
	CREATE TABLE answers AS SELECT n, path, (xpath('count(' || path || ')', document::xml))[1]::text::int AS nodes
	FROM texts, unnest(ARRAY[@{[ join ',', map { "'$_'" } @paths ]}]) AS path;
	SELECT xpra.load('tangle', 'fixed' || n, document) FROM texts;});
is(sql($node, 'SELECT min(nodes) > 0 FROM answers'), 't', 'every path selects nodes in every document');

# A wrong answer divides by zero.
my %readers;
foreach my $i (0 .. $#paths)
{
	$readers{"workload_read_$i"} = qq{
		\\set spi random(0, 1)
		\\set closure random(0, 3)
		SELECT set_config('xpra.enable_inlining', (:spi = 0)::text, false),
			set_config('xpra.descendant_strategy', CASE WHEN :closure = 0 THEN 'closure' ELSE 'auto' END, false);
		SELECT 1 / bool_and(found IS NOT DISTINCT FROM nodes)::int
		FROM (SELECT doc, count(*) AS found FROM xpath_rel('tangle', '$paths[$i]') GROUP BY doc) AS f
		FULL JOIN (SELECT name AS doc, nodes FROM tangle._xpra_documents
			JOIN answers ON n = right(name, 1)::int AND path = '$paths[$i]') AS w USING (doc);};
}

my $directory = PostgreSQL::Test::Utils::tempdir;
append_to_file("$directory/load", q{
	\set n random(0, 9)
	SELECT xpra.load('tangle', 'shared' || n, document, true) FROM texts WHERE n = :n;
	SELECT xpra.load('tangle', :client_id || 'own' || n, document) FROM texts WHERE n = :n;
	SELECT xpra.unload('tangle', :client_id || 'own' || :n);});
append_to_file("$directory/index", q{
	SELECT xpra.create_index('tangle', '//@n | //f1 | //f2', 'number');
	SELECT xpra.drop_index('tangle', '//@n | //f1 | //f2', 'number');
	\sleep 1 s});

sub start_pgbench
{
	my ($output, @arguments) = @_;

	return IPC::Run::start([ 'pgbench', '--no-vacuum', "--time=$seconds", @arguments, $node->connstr('postgres') ],
		'>&', $output);
}

my @files = map { append_to_file("$directory/$_", $readers{$_}); "--file=$directory/$_" } sort keys %readers;
my %output;
my %runs = (
	'readers' => start_pgbench(\$output{readers}, '--client=10', @files),
	'prepared readers' => start_pgbench(\$output{'prepared readers'}, '--client=10', '--protocol=prepared', @files),
	'writers' => start_pgbench(\$output{writers}, '--client=3', "--file=$directory/load"),
	'indexer' => start_pgbench(\$output{indexer}, "--file=$directory/index"));
foreach my $name (sort keys %runs)
{
	ok($runs{$name}->finish, "$name end without an error") or diag $output{$name};
	like($output{$name}, qr/processed: [1-9]\d*\n.*failed transactions: 0 /, "$name did work, and none failed");
	note "$name: ", $output{$name} =~ /(processed: \d+)/;
}
unlike(slurp_file($node->logfile), qr/ERROR|WARNING/, 'the log is clean');

$node->stop;
done_testing();
