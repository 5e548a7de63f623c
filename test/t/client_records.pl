# pg_xpra load: records, and files of several documents.
use strict;
use warnings;

use ClientTest;
use IO::Compress::Bzip2 'bzip2';
use IO::Compress::Gzip 'gzip';
use IO::Compress::Zip 'zip';
use PostgreSQL::Test::Utils;
use Test::More;

my $node = start_client_node();
my $dir = PostgreSQL::Test::Utils::tempdir;

sub start_afresh
{
	$node->safe_psql('postgres', 'SELECT xpra.drop_dtd(name) FROM xpra.dtds');
	pg_xpra(qw(register c -), \'<!ELEMENT r (#PCDATA)><!ATTLIST r id CDATA #IMPLIED>');
}

# Takes pairs of a key and a content.
sub records
{
	my $text = '';

	while (my ($key, $content) = splice @_, 0, 2) { $text .= qq{<r id="$key">$content</r>\n}; }
	return $text;
}

sub dump_of { return "<dump>\n" . records(@_) . '</dump>'; }

my @by_key = qw(load c --split=r --key=@id);
my $dump = write_file("$dir/dump.xml", dump_of(a => 1, b => 2));

start_afresh();
succeeds([ qw(load c --split=r), $dump ], qr/^Loaded 2 documents from 1 file/, '--split');
is(contents(), 'dump.xml#1=1 dump.xml#2=2', 'records are numbered');
succeeds([ qw(load c --split=r --resume), $dump ], qr/Loaded before: 1 file/, '--resume knows them');

start_afresh();
succeeds([ @by_key, '-q', $dump ], '', '--key');
fails([ @by_key, '-', \dump_of(c => 3, b => 4) ], qr/"b" already exists.*--replace/s, 'a key that is taken');
is(contents(), 'a=1 b=2', 'a file that fails leaves nothing');
bzip2(\dump_of(c => 3, b => 4), \my $update);
succeeds([ @by_key, qw(-q --replace -), \$update ], '', 'an update from a pipe needs no name');
is(contents(), 'a=1 c=3 b=4', 'it replaces single records');

my ($status, $output, $errors) =
  pg_xpra(@by_key, qw(--on-error=skip -), \dump_of(d => 5, e => '<bad/>', a => 6, f => 7));
is($status, 2, 'skipped records give the status of skipping');
like($output, qr/^Loaded 2 documents from 1 file.*Skipped as bad: 2 documents/s, 'they are counted');
like($errors, qr/standard input: .*line 3: .*"bad".*standard input: .*"a" already exists/s, 'and reported');
is(contents(), 'a=1 c=3 b=4 d=5 f=7', 'the others are loaded');

start_afresh();
my $several = write_file("$dir/several.xml", records(a => '<bad/>', b => 2, c => 3));
is((pg_xpra(qw(load c --on-error=skip), $several))[0], 2, 'a bad one of several documents');
succeeds([ qw(load c --resume), $several ], qr/Loaded before: 1 file/, '--resume without the first of them');
succeeds([ qw(load c -q --key=@id -), \records(x => 8, y => 9) ], '', '--key without --split');
is(contents(), 'several.xml#2=2 several.xml#3=3 x=8 y=9', 'it is skipped alone');

start_afresh();
gzip(\dump_of(map { ($_ => $_) } 1 .. 5000), \my $gzipped);
fails([ @by_key, '-', \substr($gzipped, 0, -100) ], qr/cut short/, 'a dump that is cut short');
is(contents(), '', 'it leaves nothing');

# The first goes over two chunks.  With a key, members may share a name.
zip(\dump_of(map { ($_ => $_ . ' ' x 1000) } 1 .. 5000), "$dir/1.zip", Name => 'dump.xml');
zip(\dump_of(5001 => 5001), "$dir/2.zip", Name => 'dump.xml');
succeeds([ @by_key, '-j2', "$dir/1.zip", "$dir/2.zip" ], qr/^Loaded 5001 documents from 2 files/,
	'dumps in archives');
is(join(' ', sort grep { /=/ } split / +/, contents()), join(' ', sort map { "$_=$_" } 1 .. 5001),
	'each record is under its key');

fails([ @by_key, '--resume', $dump ], qr/--key and --resume cannot/, '--resume with a key');
fails([ @by_key, '--prefix=p', $dump ], qr/--key and --prefix cannot/, '--prefix with a key');
fails([ @by_key, '--sharded', $dump ], qr/cannot be used with --sharded/, 'records on shards');

$node->stop;
done_testing();
