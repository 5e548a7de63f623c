# pg_xpra load: compressed files and archives, whole and damaged.
use strict;
use warnings;

use ClientTest;
use Cwd;
use IO::Compress::Zip qw(:constants);
use IPC::Run;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = start_client_node();
my $start = getcwd;
my $dir = PostgreSQL::Test::Utils::tempdir;
my %suffixes = (gzip => 'gz', bzip2 => 'bz2', xz => 'xz', zstd => 'zst');
my @packers = sort keys %suffixes;

srand 1;
chdir $dir or die $!;
END { chdir $start; }
$ENV{LC_ALL} = 'C';

sub output_of
{
	my ($input, @command) = @_;

	IPC::Run::run(\@command, \$input, \my $output) or die "@command failed";
	return $output;
}

sub packed { return output_of($_[1], $_[0], '-1', '-c'); }
sub tar { return output_of('', qw(tar --sort=name -cf - -C), @_); }
sub document { return "<a><b>$_[0]</b></a>"; }

# Takes pairs of a name and its bytes, after a hash of options if any.
sub zipped
{
	my %options = ref $_[0] ? %{ shift @_ } : ();
	my ($zip, $bytes);

	while (my ($name, $content) = splice @_, 0, 2)
	{
		$zip ? $zip->newStream(Name => $name, %options)
		  : ($zip = IO::Compress::Zip->new(\$bytes, Name => $name, %options));
		$zip->print($content);
	}
	$zip->close;
	return $bytes;
}

sub with_flipped_bit
{
	my ($bytes, $offset) = @_;

	substr($bytes, $offset, 1) ^= "\x01";
	return $bytes;
}

sub start_afresh
{
	$node->safe_psql('postgres', 'SELECT xpra.drop_dtd(name) FROM xpra.dtds');
	pg_xpra(qw(register c -), \'<!ELEMENT a (b*)><!ELEMENT b (#PCDATA)>');
}

# Loads into an empty collection, and checks the status, what is printed and what is stored.
sub loads
{
	my ($arguments, $status, $printed, $stored, $name) = @_;

	local $Test::Builder::Level = $Test::Builder::Level + 1;
	start_afresh();
	my @got = pg_xpra(qw(load c), @$arguments);
	like("$got[2]$got[1]", $printed, "$name: messages");
	is("$got[0] " . contents(), "$status $stored", "$name: status and documents");
}

sub loads_from_file_and_pipe
{
	my ($bytes, $options, @expected) = @_;
	my $name = pop @expected;

	local $Test::Builder::Level = $Test::Builder::Level + 1;
	loads([ @$options, write_file('./download', $bytes) ], @expected, $name);
	loads([ @$options, '-', \$bytes ], @expected, "$name in a pipe");
}

# Compressed files.
foreach my $packer (@packers)
{
	my ($first, $second) = map { packed($packer, document($_)) } 1, 2;
	my $refused = qr/$packer data is (corrupt|cut short)/;

	write_file("packed/1.xml.$suffixes{$packer}", packed($packer, '<a><b>1') . packed($packer, '2</b></a>'));
	loads([ '--name=n', '-', \"$first$second" ], 0, qr/^Loaded 2/, 'n#1=1 n#2=2', "two streams of $packer");
	loads([ write_file('./cut', substr $first, 0, -3) ], 1, $refused, '', "$packer cut short");
	loads([ write_file('./second', $first . with_flipped_bit($second, 1)) ],
		1, $refused, '', "a damaged second stream of $packer");
}
write_file('packed/ignored.zip', zipped('z.xml' => document(0)));
loads(['packed'], 0, qr/Ignored: 1 file/, '1.xml.bz2=12 1.xml.gz=12 1.xml.xz=12 1.xml.zst=12',
	'a directory of compressed files');
loads([ write_file('./empty.xz', packed('xz', '')) ], 1, qr/empty.xz: .*(empty|no root)/, '', 'no content');
loads([ write_file('./a.7z', "7z\xBC\xAF\x27\x1C") ], 1, qr/7z is not supported/, '', 'another format');

# What archives hold besides XML.
write_file("tree/$_->[0]", $_->[1])
  foreach (
	[ 'a.xml', document(1) ], [ 'sub/a.xml.gz', packed('gzip', document(2)) ],
	[ 'sub/b.XML.xz', packed('xz', document(3)) ], [ "\xC3\xA9.xml", document(4) ],
	[ 'README', 'text' ], [ 'a.xsd', '<schema/>' ], [ 'page.html', document(5) ],
	[ '.git/a.xml', '' ], [ '._a.xml', '' ], [ '__MACOSX/sub/a.xml', '' ], [ 'directory.xml/logo.png', '' ]);
my $tree = "a.xml=1 sub/a.xml.gz=2 sub/b.XML.xz=3 \xC3\xA9.xml=4";
my $summary = qr/^Loaded 4 documents from 4 files .*\nIgnored: 4 files of another kind.*\n\z/;
my $tar = tar('tree', '.');
my $zip = output_of('', 'sh', '-c', 'cd tree && find . | sort | zip -q -@ -');

loads_from_file_and_pipe(packed($_, $tar), [], 0, $summary, $tree, "tar with $_") foreach @packers;
loads_from_file_and_pipe(tar('tree', "--format=$_", '.'), [], 0, $summary, $tree, "$_ tar")
  foreach qw(v7 pax);
loads_from_file_and_pipe($zip, [], 0, $summary, $tree, 'zip');
loads([ write_file('./zip.gz', packed('gzip', $zip)) ], 0, $summary, $tree, 'a gzipped zip');
loads_from_file_and_pipe(zipped({ Zip64 => 1, ZipComment => 'x' x 1000 }, 'a.xml' => document(1)),
	[], 0, qr/^Loaded 1/, 'a.xml=1', 'ZIP64');
write_file('./tree.zip', $zip);
loads([qw(tree.zip --include=*.html --prefix=p/)], 0, qr/Ignored: 7/, 'p/page.html=5', '--include');
loads([qw(tree.zip --include=*.svg)], 1, qr/no member that matches --include/, '', 'nothing to load');
loads([qw(tree.zip --name=n)], 1, qr/--name cannot be used with an archive/, '', '--name');
loads([qw(packed --include=*.zip --include=*.xml)], 0, qr/^Loaded 1/, 'z.xml=0', 'a zip in a directory');
loads([ '-', \zipped('inner.xml' => $zip) ], 1, qr/inner.xml: member is an archive/, '', 'a nested zip');

write_file('links/a.xml', document(1));
link 'links/a.xml', 'links/hard.xml' or die $!;
symlink 'a.xml', 'links/soft.xml' or die $!;
loads([ '-', \tar('links', '.') ], 0, qr/hard.xml: member is a link.*soft.xml: member is a link/s,
	'a.xml=1', 'links');

# Names.
loads_from_file_and_pipe(zipped({ Efs => 0 }, "\x82.xml" => document(1), '/abs/../a.xml' => document(2)),
	[], 0, qr/^Loaded 2/, "\xC3\xA9.xml=1 abs/../a.xml=2", 'names in code page 437, and odd paths');
loads([ '-', \zipped({ Efs => 1 }, "\xCE\xB1.xml" => document(1)) ],
	0, qr/^Loaded 1/, "\xCE\xB1.xml=1", 'a name that is marked as UTF-8');
write_file("latin/$_.xml", document(1)) foreach "a\xE9", 'b';
loads([ qw(--on-error=skip -), \tar('latin', '.') ], 2, qr/invalid byte sequence/, 'b.xml=1',
	'a name in tar that is not UTF-8');
loads_from_file_and_pipe(zipped(map { ("$_->[0].xml" => document($_->[1])) } [ a => 1 ], [ a => 2 ], [ b => 3 ]),
	[qw(--replace --on-error=skip)], 2, qr/a.xml: another file of this load has the same name/,
	'a.xml=1 b.xml=3', 'two members of one name');
loads([qw(--replace tree.zip links/a.xml)], 1, qr/tree.zip: a.xml: another file/, '',
	'a member and a file of one name');
loads([ map { write_file("$_/data.zip", zipped("$_.xml" => document($_))) } 1, 2 ],
	0, qr/^Loaded 2/, '1.xml=1 2.xml=2', 'two archives of one name');

# Stopping, resuming and replacing.
write_file('./mixed.zip', zipped('1.xml' => document(1), '2.xml' => "<a>\n<c/></a>", '3.xml' => document(3)));
loads(['mixed.zip'], 1, qr/mixed.zip: 2.xml: line 2: .*Not read to the end: 1 archive; --resume/s,
	'1.xml=1', 'a bad member');
like((pg_xpra(qw(load c --resume --on-error=skip mixed.zip)))[1],
	qr/^Loaded 1 .*Loaded before: 1 file.*Skipped as bad: 1 file/s, '--resume');
succeeds([ qw(load c -q --replace -), \zipped('3.xml' => document(4)) ], '', '--replace');
is(contents(), '1.xml=1 3.xml=4', 'both took effect');

# The first two members are longer than what is read ahead.  Damage comes in the third.
my $noise = join '', map { sprintf '%x', rand 16 } 1 .. 200_000;
my @members = ('1.xml' => document(1) . "<!--$noise-->", '2.txt' => $noise,
	'3.xml' => document(3) . "<!--$noise-->", '4.xml' => document(4));
my %members = @members;
write_file("four/$_", $members{$_}) foreach keys %members;
$tar = tar('four', sort keys %members);
$zip = zipped(@members);
my $stored = zipped({ Method => ZIP_CM_STORE, Stream => 0 }, @members);
my $damaged = qr/archive is damaged or cut short/;
my $skip = ['--on-error=skip'];

loads_from_file_and_pipe(substr($tar, 0, index($tar, '3.xml') + $_), $skip, 2, $damaged, '1.xml=1',
	"tar cut $_ bytes after a member") foreach 0, 100, 1024;
loads_from_file_and_pipe(with_flipped_bit($tar, index $tar, '3.xml'), [], 1, $damaged, '1.xml=1',
	'a damaged header in tar');
loads([ '-', \(tar('four', '1.xml') . tar('four', '4.xml')) ], 0, qr/^Loaded 2/, '1.xml=1 4.xml=4',
	'concatenated tar archives');

my $bad_sum = with_flipped_bit(packed('gzip', $tar), -6);
loads([ write_file('./sum.tgz', $bad_sum) ], 1, qr/gzip data is corrupt/, '', 'a wrong checksum of gzip');
loads([ '-', \$bad_sum ], 1, qr/gzip data is corrupt.*may be damaged too/s, '1.xml=1 3.xml=3 4.xml=4',
	'in a pipe it shows only at the end');

my $cut = substr $zip, 0, index($zip, '3.xml') + 1000;
loads([ write_file('./cut.zip', $cut) ], 1, $damaged, '', 'zip cut short');
loads([ '-', \$cut ], 1, $damaged, '1.xml=1', 'zip cut short in a pipe');
loads_from_file_and_pipe(with_flipped_bit($stored, index $stored, '3</b>'), $skip, 2,
	qr/3.xml: could not unpack member: .*CRC/, '1.xml=1 4.xml=4', 'a wrong checksum in zip');
loads([ @$skip, write_file('./deflate.zip', $zip =~ s/(3\.xml).{20}/$1 . "\xFF" x 20/ser) ],
	2, qr/3.xml: could not unpack member/, '1.xml=1 4.xml=4', 'a member that does not inflate');
my $headless = with_flipped_bit($zip, index($zip, '3.xml') - 30);
loads([ write_file('./header.zip', $headless) ], 1, $damaged, '1.xml=1', 'a damaged header in zip');
loads([ '-', \$headless ], 1, $damaged, '1.xml=1 4.xml=4', 'a damaged header in zip in a pipe');
my $two = zipped('1.xml' => document(1)) . zipped('2.xml' => document(2));
loads([ write_file('./two.zip', $two) ], 1, $damaged, '', 'concatenated zip archives');
loads([ '-', \$two ], 1, $damaged, '1.xml=1', 'concatenated zip archives in a pipe');

output_of('', qw(zip -qj -P secret locked.zip four/1.xml));
output_of('', qw(zip -qj locked.zip four/4.xml));
loads([ @$skip, 'locked.zip' ], 2, qr/1.xml: member is encrypted/, '4.xml=4', 'an encrypted member');

# Each of these members is within the limit, but not both.
my $blank = document(1) . ' ' x 50_000_000;
loads([ write_file('./bomb.zst', packed('zstd', $blank) x 2) ], 1, qr/expands more than 250 times/, '', 'a bomb');
loads([ @$skip, write_file('./bomb.zip', zipped({ Method => ZIP_CM_BZIP2 }, map { ("$_.xml" => $blank) } 1 .. 2)) ],
	2, qr/2.xml: data expands more than 250 times/, '1.xml=1', 'a bomb of several members');

# One member goes over several chunks.
my @many = map { ("$_.xml" => document($_) . ($_ == 7 ? "<!--$noise-->" x 45 : '')) } 1 .. 200;
start_afresh();
succeeds(
	[ qw(load c -j 4), write_file('./many1.zip', zipped(splice @many, 0, 200)), '-', \zipped(@many) ],
	qr/^Loaded 200 documents/, 'several connections');
is(join(' ', sort split / /, contents()), join(' ', sort map { "$_.xml=$_" } 1 .. 200),
	'each member is loaded once');

$node->stop;
done_testing();
