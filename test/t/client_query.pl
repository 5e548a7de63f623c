# pg_xpra query: options, and each format's escaping.
use strict;
use warnings;

use ClientTest;
use IPC::Run;
use JSON::PP;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = start_client_node();
my $awkward = qq{"a", <b> & \\ \xC3\xA9\t\r\n};

pg_xpra(
	qw(register c -), \q{<!ELEMENT a (p:b*)> <!ATTLIST a xmlns:p CDATA #FIXED "urn:p">
	<!ELEMENT p:b (#PCDATA)> <!ATTLIST p:b n CDATA #IMPLIED>});
pg_xpra(qw(load c - --name), q{1,"<}, \qq{<a><p:b n="1">"a", &lt;b> &amp; \\ \xC3\xA9\t&#13;\n</p:b></a>});
pg_xpra(qw(load c - --name=2), \'<a><!--c--><p:b n="02">two</p:b><p:b/></a>');
my ($first, $second, $third) = split /\n/,
  $node->safe_psql('postgres', q{SELECT id FROM "odd schema".xpath_rel('c', '//p:b')});

succeeds([qw(query c //p:b)], "$awkward\ntwo\n\n", 'text');
succeeds([qw(query c //p:b -F csv)], <<END, 'CSV');
doc,id,kind,name,value
"1,""<",$first,element,p:b,"""a"", <b> & \\ \xC3\xA9\t\r\n"
2,$second,element,p:b,two
2,$third,element,p:b,""
END
is_deeply(
	JSON::PP->new->decode((pg_xpra(qw(query c //p:b[@n=1] -F json)))[1]),
	[ { doc => '1,"<', id => $first, kind => 'element', name => 'p:b', value => $awkward } ],
	'JSON');
succeeds([qw(query c count(//p:b) --document=2 -F json)], <<'END', 'a number, from one document');
[
  {"doc": "2", "id": null, "kind": "number", "name": null, "value": "2"}
]
END

succeeds([qw(query c //p:b -F jsonl)], <<END, 'JSON lines have the values of nodes');
"\\"a\\", <b> & \\\\ \xC3\xA9\\t\\u000d\\n"
"two"
""
END
succeeds([ qw(query c -F jsonl --document=2 --), $_->[0] ], "$_->[1]\n", "JSON lines: $_->[0]")
  for [ 'count(//p:b) div -4', '-0.5' ], [ 'boolean(/a)', 'true' ], [ 'string(1)', '"1"' ],
  [ 'number("x")', '"NaN"' ], [ '-1 div 0', '"-Infinity"' ];
succeeds([qw(query c //p:b -c n=@n -c kind="map" -F jsonl --document=2)], <<'END', 'JSON lines of columns');
{"n": "02", "kind": "map"}
{"n": null, "kind": "map"}
END

my $map = 'map { "text": //p:b[1], "n": [count(//p:b), //none] }';
is_deeply(
	[ map { JSON::PP->new->decode($_) } split /\n/, (pg_xpra(qw(query c -F jsonl), $map))[1] ],
	[ { text => $awkward, n => [ 1, undef ] }, { text => 'two', n => [ 2, undef ] } ],
	'a map is one line of JSON');
is_deeply(
	[   map { [ $_->@{qw(kind value)} ] } JSON::PP->new->decode(
			(pg_xpra(qw(query c -F json --document=2), 'map { "a": "b" }, ["c"], "[1]"'))[1])->@*
	],
	[ [ map => { a => 'b' } ], [ array => ['c'] ], [ string => '[1]' ] ],
	'JSON has maps and arrays as themselves');
succeeds([ qw(query c -F jsonl --document=2), 'xs:date("2020-02-29"), xs:decimal("0.10"), 1e21' ],
	qq{"2020-02-29"\n0.1\n1000000000000000000000\n}, 'JSON lines of typed values');
succeeds([ qw(query c --document=2), 'for $b in //p:b return string-length($b)' ],
	"3\n0\n", 'a path that begins with "for"');
succeeds([ qw(query c --document=2 -c n=@n), 'for $b in //p:b return $b' ], "02\n\n", 'also with columns');
succeeds([ qw(query c //p:b[@n=$n]/@n --json-var), 'n=[1, 2]' ], "1\n02\n", 'a sequence as a variable');

# libxml2 reads the XML back.
sub read_back
{
	my ($path, $test) = @_;
	my $xml = (pg_xpra(qw(query c -F xml), $path))[1];
	my $answer;

	IPC::Run::run([ qw(xmllint --xpath), $test, '-' ], \$xml, \$answer);
	return $answer =~ s/\n\z//r;
}
is(read_back('//p:b', 'string(/results/result[1]/*[namespace-uri() = "urn:p"])'),
	$awkward, 'XML has elements as markup');
is(read_back('//text()', 'concat(//result[1]/@doc, //result[1])'),
	qq{1,"<$awkward}, 'and text escaped');
is(read_back('/ | //comment() | //@n', 'concat(count(//a), count(//comment()), //result[last()])'),
	'2202', 'and documents, comments and attributes');

my @columns = (qw(query c //p:b --document=2 -c n=@n -c), '"x" y=concat(., "\", ",")');
succeeds([@columns], "02\ttwo\\\\,\n\t\\\\,\n", 'columns as text');
succeeds([ @columns, '-Fcsv' ], qq{n,"""x"" y"\n02,"two\\,"\n,"\\,"\n}, 'columns as CSV');
succeeds([ @columns, '-Fxml' ], <<'END', 'columns as XML');
<results>
  <result><column name="n">02</column><column name="&quot;x&quot; y">two\,</column></result>
  <result><column name="&quot;x&quot; y">\,</column></result>
</results>
END

succeeds([ qw(query c //p:b[.=$t]/@n -v), "t=$awkward" ], "1\n", 'a string variable');
succeeds([qw(query c //p:b[@n=$n] -v n=2 -F csv)], "doc,id,kind,name,value\n", 'is no number');
succeeds([qw(query c //p:b[@n=$n] --json-var n=2)], "two\n", 'a number variable');
succeeds([qw(query c //q:b/@n -n q=urn:p)], "1\n02\n", 'a namespace');
succeeds([qw(query c //b/@n -n =urn:p)], "1\n02\n", 'a namespace for names without a prefix');
like((pg_xpra(qw(query c //b)))[2], qr/NOTICE.*"b"/, 'notices go to standard error');
succeeds([qw(query c //b -q -F json)], "[\n]\n", 'unless --quiet is given');

fails([qw(query c //p:b[ -F json)], qr/\Apg_xpra: error: XPath syntax error.*\^\n\z/s, 'a bad path prints no header');
fails([qw(query c $n)], qr/\$n is not bound.*--var/s, 'a variable that is not set');
fails([qw(query c / -v n)], qr/--var takes NAME=VALUE/, 'a variable without a value');
fails([qw(query c / -v n=1 -v n=2)], qr/sets "n" twice/, 'a variable with two');
fails([ qw(query c / --json-var), 'n=1,"m":2' ], qr/"n" is not JSON/, 'a value that is not JSON');
fails([qw(query c / -F yaml)], qr/unknown format "yaml"/, 'an unknown format');
fails([qw(query c /a -c b=p:b -F json)], qr/selects 2 nodes[^}]*(\})?\z/, 'cut JSON stays open');

my $errors;
IPC::Run::run([qw(pg_xpra query c /)], '>', '/dev/full', '2>', \$errors);
like("$? $errors", qr/^256 .*could not write/, 'a full disk is an error');

my $locker = $node->background_psql('postgres');
my $waiting = "FROM pg_stat_activity WHERE wait_event_type = 'Lock'";
$locker->query_safe('BEGIN; LOCK c._xpra_documents');
my $run = IPC::Run::start([qw(pg_xpra query c /)], '2>', \$errors);
$node->poll_query_until('postgres', "SELECT count(*) = 1 $waiting") or die;
$run->signal('INT');
$run->finish;
is($run->full_result(0) . ' ' . $node->safe_psql('postgres', "SELECT count(*) $waiting"),
	'2 0', 'Ctrl-C cancels the statement');
$locker->quit;

$node->stop;
done_testing();
