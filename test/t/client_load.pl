# pg_xpra load: names, bad files, large files, interrupts and the progress bar.
use strict;
use warnings;

use ClientTest;
use IO::Compress::Gzip 'gzip';
use IPC::Run;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = start_client_node();
my $dir = PostgreSQL::Test::Utils::tempdir;
my $dtd = '<!ELEMENT a (b*)><!ELEMENT b (#PCDATA)>';

sub start_afresh
{
	$node->safe_psql('postgres', 'SELECT xpra.drop_dtd(name) FROM xpra.dtds');
	pg_xpra(qw(register c -), \$dtd);
}

# Returns a session whose lock holds up loads once they store a "b".
sub lock_collection
{
	my $session = $node->background_psql('postgres');

	$session->query_safe('BEGIN; LOCK c.b IN SHARE MODE');
	return $session;
}

write_file("$dir/in/$_->[0]", "<a><b>$_->[1]</b></a>")
  foreach ([ 'z.xml', 1 ], [ "it's.XML", 2 ], [ 'sub/z.xml', 3 ], [ '.hidden.xml', 4 ], [ 'x.nxml', 5 ]);
gzip(\qq{<?xml version="1.0"?><a><b>6</b></a>\n<?xml version="1.0"?><a><b>7</b></a>},
	"$dir/in/two.xml.gz");
symlink "$dir/in", "$dir/in/sub/loop";
my $all = "it's.XML=2 sub/z.xml=3 two.xml.gz#1=6 two.xml.gz#2=7 z.xml=1";

start_afresh();
succeeds([ qw(load c), "$dir/in" ], qr/^Loaded 5 documents from 4 files .*\nIgnored: 2 files/,
	'a directory');
is(contents(), $all, 'documents are named and ordered by their paths');
fails([ qw(load c), "$dir/in" ], qr/already exists.*--replace.*Failed: 1 file.*Not tried: 3/s,
	'a name that is taken');
succeeds([ qw(load c --resume), "$dir/in/" ], qr/^Loaded 0 .*\nLoaded before: 4 files/, '--resume');
succeeds([ qw(load c -q --replace --name=z.xml -), \'<a><b>8</b></a>' ], '', 'standard input');
succeeds([ qw(load c -q --prefix=p/ --include=*.nxml), "$dir/in", "$dir/in/sub/z.xml" ],
	'', '--prefix and --include');
is(contents(), $all =~ s/=1$/=8/r . ' p/x.nxml=5 p/z.xml=3', 'all of them took effect');

fails([qw(load c -)], qr/needs --name/, 'standard input without a name');
fails([ qw(load c --name=n), "$dir/in" ], qr/single file/, 'one name for a directory');
fails([ qw(load c), "$dir/absent.xml" ], qr/could not open/, 'no such file');
fails([ qw(load c --include=*.html), "$dir/in" ], qr/no file that matches/, 'no file to load');
fails([ qw(load c --replace), "$dir/in/z.xml", "$dir/in/sub" ],
	qr/would both be named "z.xml"/, 'two files of one name');
fails([ qw(load absent --on-error=skip), "$dir/in" ],
	qr/collection "absent" does not exist/, 'no such collection');

write_file("$dir/mixed/1.xml", '<a><b>1</b></a>');
write_file("$dir/mixed/2.xml", "<a><b>2</b>\n<c/></a>");
write_file("$dir/mixed/3.xml", '');
write_file("$dir/mixed/4\xFF.xml", '<a/>');
symlink "$dir/absent", "$dir/mixed/5.xml";
write_file("$dir/mixed/6.xml", '<a><b>6</b></a>');
start_afresh();
fails([ qw(load c), "$dir/mixed" ], qr{mixed/2.xml: line 2: .*"c".*Not tried: 4 files}s,
	'a bad file stops the load');
is(contents(), '1.xml=1', 'the files before it stay');
my ($status, $output, $errors) = pg_xpra(qw(load c --resume --on-error=skip), "$dir/mixed");
is($status, 2, 'skipping has a status of its own');
like($output, qr/^Loaded 1 document .*Skipped as bad: 4 files/s, 'the summary counts the bad files');
is(join(' ', $errors =~ m{error: \S+/mixed/(\d)}g), '2 3 4 5', 'each bad file is reported');
is(contents(), '1.xml=1 6.xml=6', 'bad files leave nothing');

$node->safe_psql('postgres', 'REVOKE INSERT ON c._xpra_documents FROM guest');
fails([ qw(load c --on-error=skip), "$dir/in" ], qr/permission denied.*Not tried: 3/s,
	"a fault that is not the file's is not skipped");

start_afresh();
write_file("$dir/many/$_.xml", "<a><b>$_</b></a>") foreach 1 .. 200;
succeeds([ qw(load c -j 4), "$dir/many" ], qr/^Loaded 200 documents/, 'several connections');
is(join(' ', sort split / /, contents()), join(' ', sort map { "$_.xml=$_" } 1 .. 200),
	'each file is loaded once');

# The text goes over three chunks, and tells if they are out of order.
my $large = '<a>' . join('', map { "<b>$_" . ' ' x 1000 . '</b>' } 1 .. 9000) . '</a>';
write_file("$dir/large/1.xml", $large =~ s{</a>}{<junk/></a>}r);
write_file("$dir/large/2.xml", $large);
write_file("$dir/large/3.xml", '<a/>' . ' ' x (4_000_000 - 4));
start_afresh();
is((pg_xpra(qw(load c --on-error=skip), "$dir/large"))[0], 2, 'large files, one of them bad');
succeeds([ qw(load c -q --name=piped -), \$large ], '', 'a large file through a pipe');
succeeds([ qw(query c), 'count(//b[number() = position()])' ], "9000\n0\n9000\n", 'chunks join up');

my $screen = '';
my $terminal = do
{
	local $ENV{TERM} = 'xterm';
	my $locker = lock_collection();
	my $run = IPC::Run::start([ qw(pg_xpra load c --name=shown), "$dir/large/2.xml" ],
		'<pty<', \'', '>pty>', \$screen, IPC::Run::timeout($PostgreSQL::Test::Utils::timeout_default));

	$run->pump until $screen =~ /9.1 MB sent/;
	$locker->quit;
	$run;
};
ok($terminal->finish, 'a load on a terminal');
like($screen, qr{\r  0% \[-+\] 0/1 files.*\r\e\[KLoaded 1 document}s, 'the bar is drawn and erased');

# Starts a load, and ends it with "action" once "count" of its backends are in the given state.
sub cut_short
{
	my ($arguments, $state, $count, $action) = @_;
	my $printed = '';
	my $run = IPC::Run::start([ qw(pg_xpra -d application_name=pg_xpra load c), @$arguments ],
		'<pipe', \*SILENT, '>&', \$printed,
		IPC::Run::timeout($PostgreSQL::Test::Utils::timeout_default));
	my $backends = "FROM pg_stat_activity WHERE application_name = 'pg_xpra'";

	$node->poll_query_until('postgres', "SELECT count(*) = $count $backends AND $state") or die;
	$action->($run, $backends);
	$run->finish;
	close SILENT;
	$node->poll_query_until('postgres', "SELECT count(*) = 0 $backends") or die;
	return ($run->full_result(0), $printed);
}

start_afresh();
my $locker = lock_collection();
my $waiting = "wait_event_type = 'Lock'";
($status, $output) = cut_short([ '-j2', "$dir/in" ], $waiting, 2, sub { $_[0]->signal('INT') });
is($status, 2, 'Ctrl-C ends the program by its signal');
like($output, qr/^Loaded 0 .*Left by the interrupt: 4 files/s, 'after a summary');

($status, $output) = cut_short([qw(--name=n -)], "state = 'idle' AND query ~ 'xpath_rel'",
	1, sub { $_[0]->signal('TERM') });
is($status, 15, 'a signal also ends the wait for input');

foreach my $files ("$dir/in", "$dir/large/2.xml")
{
	($status, $output) = cut_short([ '--on-error=skip', $files ],
		$waiting, 1, sub { $node->safe_psql('postgres', "SELECT pg_terminate_backend(pid) $_[1]") });
	like("$status $output", qr/^256 .*terminating connection.*Failed: 1 file/s,
		'a lost connection is an error');
}
$locker->quit;
is(contents(), '', 'cancelled loads leave nothing');

$node->stop;
done_testing();
