# Loading from the server's files, and in bulk.
use strict;
use warnings;

use File::Basename;
use File::Spec;
use File::Path qw(make_path);
use IO::Compress::Gzip qw(gzip);
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = PostgreSQL::Test::Cluster->new('load_files');
$node->init(extra => [ '--encoding=UTF8', '--no-locale' ]);
$node->start;

my $top = File::Spec->rel2abs(PostgreSQL::Test::Utils::tempdir);
gzip(\'<r>zipped</r>', \my $zipped);
my %files = (
	'r.dtd' => '<!ENTITY % m SYSTEM "modules/m.ent">%m;',
	'modules/m.ent' => '<!ELEMENT r (#PCDATA)>',
	'good/b.xml' => '<r>b</r>',
	'good/B.xml' => '<r>B</r>',
	'good/.hidden.xml' => '<r/>',
	'good/a/deep/c.xml' => '<r>c</r>',
	'good/a/weekly.xml' => qq{<?xml version="1.0"?><r>1</r>\n<?xml version="1.0"?><r>2</r>\n},
	'good/z.xml.gz' => $zipped,
	'mixed/1.xml' => '<r>first</r>',
	'mixed/2.xml' => "<r>fine</r>\n<r><r/></r>",
	'mixed/3.xml' => '<r/>',
	"mixed/4\xff.xml" => '<r/>',
	'mixed/5.xml' => '<r>last</r>');

while (my ($name, $content) = each %files)
{
	make_path(dirname("$top/$name"));
	append_to_file("$top/$name", $content);
}
symlink("$top/good", "$top/good/a/loop") or die "could not make a link: $!";
chmod 0, "$top/mixed/3.xml";

sub sql { return $node->safe_psql('postgres', shift); }
sub failure { return ($node->psql('postgres', shift))[2]; }
sub stored { return sql(q{SELECT string_agg(doc || '=' || value, ' ') FROM xpath_rel('c', '/r')}); }

sub matches
{
	my $pattern = shift;

	return sql(
		"BEGIN; SELECT string_agg(doc, ' ') FROM xpra.load_files('c', '$top/$pattern'); ROLLBACK");
}

sql("CREATE EXTENSION xpra; SELECT xpra.register_dtd_file('c', '$top/r.dtd')");
unlink "$top/r.dtd", "$top/modules/m.ent";

is(matches('good/b.xml'), 'b.xml', 'one file, with the DTD files gone');
is(matches('good/*'), 'B.xml b.xml z.xml.gz', '* skips directories and dot files');
is(matches('good/.*'), '.hidden.xml', 'a dot matches a dot');
is(matches('g?od/[a-c].xml'), 'good/b.xml', 'names start below the fixed directory');
is( matches('good/**/*.xml'),
	'B.xml a/deep/c.xml a/weekly.xml#1 a/weekly.xml#2 b.xml',
	'** matches any depth and follows no link');
is(matches('**/**/c.xml'), 'good/a/deep/c.xml', 'a file is loaded once');
is(matches('good/a/deep/**'), 'c.xml', 'a final ** matches all files');
like(failure("SELECT xpra.load_files('c', '$top/$_')"), qr/no file matches/, "nothing matches $_")
  foreach ('good', 'none/*', 'good/*.json');
like(failure("SELECT xpra.load_files('c', '$top/good/*', on_error => 'ignore')"),
	qr/Valid values are/, 'on_error is checked');

like(
	failure("SELECT xpra.load_files('c', '$top/mixed/*')"),
	qr/document "2.xml#2", line 2:/, 'an error stops the load');
is(stored(), '', 'and leaves nothing');

my $skip = qq{SELECT doc, split_part(split_part(error, ':', 1), ' "/', 1)
	FROM xpra.load_files('c', '$top/mixed/*', on_error => 'skip')};
is( sql($skip), join("\n",
		'1.xml|', '2.xml#1|', '2.xml#2|document "2.xml#2", line 2', '3.xml|could not read file',
		'4?.xml|invalid byte sequence for encoding "UTF8"', '5.xml|'),
	'each skipped file or document has its reason');
is(stored(), '1.xml=first 2.xml#1=fine 5.xml=last', 'and the good documents of a file are kept');
like(sql($skip), qr/^1.xml\|document "1.xml" already exists/, 'what is loaded already is skipped');
sql("SELECT xpra.load_files('c', '$top/mixed/1*', replace => true)");
is(stored(), '2.xml#1=fine 5.xml=last 1.xml=first', 'unless it is to be replaced');

# A constraint looks at the progress view while the last file is being loaded.
sql(q{
	CREATE FUNCTION show_progress(value text) RETURNS boolean LANGUAGE plpgsql AS $$
	BEGIN
		IF value = 'zipped' THEN
			RAISE WARNING 'progress %', (SELECT (relid::regclass, tuples_processed, bytes_processed, bytes_total)
				FROM pg_stat_progress_copy);
		END IF;
		RETURN true;
	END $$;
	ALTER TABLE c.r ADD CONSTRAINT watch CHECK (show_progress(value))});
my $total = 16 + length $zipped;
like(
	failure("SELECT xpra.load_files('c', '$top/good/*')"),
	qr/progress \(c._xpra_documents,2,$total,$total\)/, 'progress is reported');
sql('ALTER TABLE c.r DROP CONSTRAINT watch');

# In one transaction, the second 50,000 documents take no more memory or locks than the first.
my $usage = q{
	SELECT sum(total_bytes) FROM pg_backend_memory_contexts;
	SELECT count(*) FROM pg_locks WHERE pid = pg_backend_pid();};
my $load = q{SELECT FROM (SELECT count(xpra.load('c', '%s' || generate_series, '<r>x</r>'))
	FROM (SELECT generate_series(1, 50000)) numbers) done;};
my ($memory, $locks, $later_memory, $later_locks) = grep { $_ ne '' } split /\n/,
  sql(join '', 'BEGIN;', sprintf($load, 'a'), $usage, sprintf($load, 'b'), $usage, 'COMMIT');
cmp_ok($later_memory - $memory, '<', 500_000, 'memory does not grow');
is($later_locks, $locks, 'nor does the number of locks');

done_testing();
