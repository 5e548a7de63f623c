# xpra_shards: a coordinator with two shard clusters answers as one server does.
use strict;
use warnings;

use ClientTest;
use List::Util 'pairkeys';
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

# The coordinator's cluster also holds the single server, as its database "postgres".
my $node = start_client_node();

plan skip_all => 'this installation of PostgreSQL has no PL/Proxy'
  unless $node->safe_psql('postgres', q{SELECT count(*) FROM pg_available_extensions WHERE name = 'plproxy'});

my @shards = map { PostgreSQL::Test::Cluster->new("shard$_") } 0, 1;

foreach my $shard (@shards)
{
	$shard->init(extra => [ '--encoding=UTF8', '--no-locale' ]);
	$shard->start;
	$shard->safe_psql('postgres',
		'CREATE EXTENSION xpra; CREATE ROLE guest LOGIN; GRANT CREATE ON DATABASE postgres TO guest');
}
$node->safe_psql('postgres', 'CREATE DATABASE coordinator');
$node->safe_psql('coordinator', q{CREATE EXTENSION xpra_shards VERSION '1.0' CASCADE});

# In a statement, "@." stands for the functions' schema, and "DOC(x)" for an argument x that only
# the functions of xpra_shards take.
sub sharded
{
	my (undef, $output, $errors) =
	  $node->psql('coordinator', 'SET ROLE guest;' . $_[0] =~ s/@\./xpra_shards./gr =~ s/DOC\((.*?)\)/$1,/gr);
	return $errors =~ /ERROR/ ? $errors : $output;
}

sub single
{
	return $node->safe_psql('postgres',
		'SET search_path = xpra, "odd schema";' . $_[0] =~ s/@\.|DOC\(.*?\)//gr);
}

sub on_shards
{
	return join ' ', map { $_->safe_psql('postgres', $_[0]) } @shards;
}

sub agrees
{
	my ($query, $name) = @_;
	my $expected = single($query);

	die "no answer to $query" if $expected eq '';
	is(sharded($query), $expected, $name);
}

like(sharded(q{SELECT @.drop_dtd('c')}), qr/no shards are defined/, 'no shards yet');
$node->safe_psql(
	'coordinator', sprintf q{
	CREATE SERVER xpra_shards FOREIGN DATA WRAPPER plproxy OPTIONS (p0 $$%s$$, p1 $$%s$$);
	CREATE USER MAPPING FOR PUBLIC SERVER xpra_shards;
	CREATE ROLE stranger;
	GRANT USAGE ON FOREIGN SERVER xpra_shards TO guest}, map { $_->connstr('postgres') } @shards);

my $dtd = '<!ELEMENT part (name, part*)> <!ELEMENT name (#PCDATA)>'
  . '<!ATTLIST part price CDATA #IMPLIED xmlns CDATA #FIXED "urn:p">';
my $setup = qq{
	SELECT @.register_dtd('c', '$dtd', 'part');
	SELECT @.load('c', 'd' || n, format(
		'<part price="%s.555"><name>n%s</name>%s</part>', n, n % 3,
		repeat('<part><name>''\xC3\xA9\\ &amp;</name></part>', n % 4)))
	FROM generate_series(1, 20) AS n;
	SELECT @.load('c', 'xml', '<part><name>x</name></part>'::xml);
	SELECT @.load('c', 'bytes', '<?xml version="1.0" encoding="latin1"?><part><name>\\351</name></part>'::bytea);
	SELECT @.load('c', 'd2', '<part><name>new</name></part>', replace => true);
	SELECT @.unload('c', 'd3');
	SELECT @.create_index('c', '//name')};
single($setup);
unlike(sharded($setup), qr/ERROR/, 'a collection is set up through the coordinator');

# The rest runs on the extension as updated, under a user's view.
my $counts = q{SELECT (SELECT count(*) FROM @.xpath_rel('c', '//name')) AS nodes,
	(SELECT sum(price) FROM @.xpath_table('c', '/part', '{@price}') AS t(price numeric(5, 2)))};
$node->safe_psql('coordinator',
	'CREATE VIEW counts AS ' . $counts =~ s/@\./xpra_shards./gr . '; GRANT SELECT ON counts TO guest');
is(sharded('TABLE counts'), single($counts), 'version 1.0 works with this library');
$node->safe_psql('coordinator', 'ALTER EXTENSION xpra_shards UPDATE');
is(sharded(q{SELECT extversion FROM pg_extension WHERE extname = 'xpra_shards'}), '1.1', 'it is updated');
is(sharded('TABLE counts'), single($counts), 'and the view goes on working');

# By sha256sum, the hashes of these names start with ba7816bf, 3e23e816 and 4a99557e.
is(sharded(qq{SELECT @.shard_of('abc'), @.shard_of('b'), @.shard_of('\xC3\xA9')}),
	'1|0|0', 'the hash is fixed');
is( sharded(q{SELECT count(DISTINCT shard), count(*), bool_and(shard = @.shard_of(doc))
		FROM @.documents('c')}),
	'2|21|t', 'each document is on its shard');
is(sharded(q{SELECT string_agg(documents::text, ' ' ORDER BY shard) FROM @.dtds}),
	on_shards('SELECT documents FROM xpra.dtds'), 'the view counts them');
is(on_shards('SELECT path FROM c._xpra_indexes'), '//name //name', 'both shards have the index');

foreach my $arguments (
	q{'//node() | //@*'}, q{'count(//part)'}, q{'//part[name = $n]/@price', '{"n": "n1"}'},
	q{'//p:name', namespaces => '{"p": "urn:p"}'}, q{'//name', document => 'd7'})
{
	agrees("SELECT doc, id::bit(16), kind, name, value FROM @.xpath_rel('c', $arguments) ORDER BY 1, 2",
		"xpath_rel: $arguments");
}
agrees(
	q{SELECT inner_nodes.value FROM @.xpath_rel('c', '/part/part[2]') AS outer_nodes,
		@.xpath_rel('c', '../name', document => outer_nodes.doc, context => outer_nodes.id) AS inner_nodes
	ORDER BY outer_nodes.doc}, 'a context node');
agrees(
	q{SELECT * FROM @.xpath_table('c', '/part', '{name, @price, part/name, name, boolean(part), name}')
		AS t("Odd name" text, price numeric(5, 2), below text[], node xml, has boolean, padded char(4))
	ORDER BY 2, 1},
	'xpath_table with typed columns');
agrees(
	q{SELECT * FROM @.xpath_table('c', '/part', '{@price}', document => 'd5') AS t(price float8),
		@.xpath_table('c', '//part', '{name, count(*)}', document => 'd6') AS u(a text, b int)},
	'xpath_table twice, with other columns');
agrees(
	q{SELECT * FROM unnest('{d1, d2, d5}'::text[]) AS doc,
		@.xpath_table('c', '/part', '{name}', document => doc) AS t(name text)},
	'xpath_table for each row of a join');
agrees(
	q{SELECT doc, kind, value FROM @.xpath_rel('c', 'for $n in /part/name return (map {"n": $n}, [1, $n],
		xs:date("2020-02-29"), xs:dateTime("2020-02-29T10:00:00+01:00"), xs:dayTimeDuration("PT1H"))',
		document => 'd7')},
	'items of every kind');
agrees(
	q{SELECT * FROM @.xpath_table('c', '/part', ARRAY['map {"names": array {.//name}}', '[name, ()]', 'name ! [.]',
			'[name]', 'xs:date("2020-02-29")', 'xs:dayTimeDuration("-PT90M")', 'exists(part)',
			'if (part) then true() else false()', '(1, 2.5)', 'let $p := part return $p = 1'], document => 'd7')
		AS t(a jsonb, b json, c jsonb[], d text, e date, f interval, g float8, h float8, i float8[], j real)},
	'columns of JSON, dates and sequences');
agrees(q{SELECT (@.xpath_rel('c', '/part/name', document => 'd5')).value}, 'xpath_rel in a select list');

# A null from a column means no document, and any other null means all.
foreach my $call (
	q{xpath_rel('c', '/part', document => %s)},
	q{xpath_rel('c', '/part', document => 'd1', context => length(%s))},
	q{xpath_table('c', '/part', '{name}', document => %s) AS t(name text)})
{
	my ($literal, $parameter, $column) = map { sprintf "@.$call", $_ } 'NULL', '$1', 'v.doc';

	agrees("SELECT count(*) FROM $literal HAVING count(*) > 0", "a literal null: $call");
	agrees(
		"SET plan_cache_mode = force_generic_plan;
		PREPARE p(text) AS SELECT count(*) FROM $parameter HAVING count(*) > 0; EXECUTE p(NULL)",
		"a null parameter: $call");
	is(sharded("SELECT count(*) FROM (VALUES $_) AS v(doc), $column"), 0, "the column $_: $call")
	  foreach '(NULL::text)', '(NULL), (NULL)';

	# The first statement loads the library.
	is( sharded("SELECT FROM $literal LIMIT 0;
			SELECT count(*) FROM (VALUES (NULL::text)) AS v(doc), LATERAL (SELECT FROM $column) AS s"), 0,
		"a null column that the planner makes a constant: $call");
}

agrees(q{SELECT @.document('c', 'bytes'), @.document('c', 'd7')}, 'documents are rebuilt');
is( sharded(q{SELECT @.node_xml('c', doc, id) FROM @.xpath_rel('c', '//name[. = "new"]')}),
	'<name xmlns="urn:p">new</name>', 'a node is rebuilt');
agrees(
	q{SELECT doc, @.node_json('c', DOC(doc) id, '{part}') FROM @.xpath_rel('c', '/part | //name') ORDER BY doc, id},
	'nodes as JSON');
agrees(
	q{SELECT p.doc, t.* FROM @.xpath_rel('c', '/part') AS p,
		@.node_table('c', DOC(p.doc) p.id, 'p:part[position() < $n]', '{../@price, name}', '{"n": 3}',
			'{"p": "urn:p"}') AS t(price numeric(5, 2), name text)
	ORDER BY 1}, 'node_table');
is( sharded(qq{SELECT count(*) FROM @.xpath_rel('c', '/part', document => 'd5') AS p,
		@.node_table('c', $_, '.', '{name}') AS t(name text)}),
	0, "node_table has no rows for $_") for 'NULL, p.id', 'p.doc, NULL';
is( sharded(q{SELECT count(*), count(*) FILTER (WHERE d.doc = p.doc)
		FROM @.xpath_rel('c', '/part', document => 'd5') AS p
		JOIN @.documents('c') AS d ON d.shard = @.shard_of(p.doc),
		@.node_table('c', d.doc, p.id, '.', '{name}') AS t(name text)}),
	'1|1', 'nor for a node of another document');

foreach my $case (
	[ q{load('c', 'bad', '<part/>')}, qr/document "bad", line 1/, 'an invalid document' ],
	[ q{load('c', 'd1', '<part/>')}, qr/"d1" already exists/, 'a name that is taken' ],
	[ q{load('c', NULL, '<part/>')}, qr/must not be null/, 'no name' ],
	[ q{xpath_rel('c', '//[')}, qr/XPath syntax error/, 'a bad path' ],
	[ q{xpath_rel('c', '.', context => 1)}, qr/needs the argument "document"/, 'an id alone' ],
	[ q{xpath_table('c', '/part', '{name}')}, qr/column definition list/, 'no column list' ],
	[ q{node_xml('c', 'd1', 1)}, qr/"d1" has no node with id 1/, 'an id of another document' ],
	[ q{node_json('c', 'd1', 1)}, qr/"d1" has no node with id 1/, 'the same for JSON' ],
	[ qq{register_dtd('c', '$dtd', 'part')}, qr/already exists/, 'a second registration' ],
	[ q{drop_dtd('absent')}, qr/"absent" does not exist/, 'no such collection' ])
{
	like(sharded("SELECT @.$case->[0]"), $case->[1], $case->[2]);
}
like(sharded(q{SET ROLE stranger; SELECT @.xpath_rel('c', '/')}),
	qr/permission denied/, 'the server needs USAGE');

# Under any settings of the caller's and of the shards', the answers are those of one server.
$node->safe_psql($_, q{
	CREATE TYPE public.mood AS ENUM ('NULL', 'calm');
	CREATE DOMAIN public.markup AS xml NOT NULL;
	CREATE DOMAIN public.ratio AS float8 CHECK (VALUE < 1);
	CREATE DOMAIN public.ratios AS public.ratio[] CHECK (cardinality(VALUE) < 2)}) foreach 'postgres', 'coordinator';
my @columns = (
	'text()' => 'xml', '.' => 'public.markup', '@*' => 'xml[]', '@date' => 'date', '@date' => 'date[]',
	'@date' => 'timestamptz', 'absent' => 'date[]', '@span' => 'interval', '1 div 3' => 'float8',
	'1 div 3' => 'float4[]', '2 div 3' => 'public.ratios', '1 = 1' => 'float8', '$yes' => 'float4',
	'1 = 1' => 'varchar(4)', '1 div 3' => 'numeric(5, 2)[]', '@bytes' => 'bytea', '@word' => 'text[]',
	'@word eq "NULL"' => 'float8', '@absent eq "a"' => 'float8', 'some $a in @* satisfies $a = 1' => 'float4',
	'every $a in @* satisfies $a' => 'float8', '@* ! (. castable as xs:date)' => 'float8[]', '. is .' => 'float8',
	'@*/xs:boolean(1)' => 'float4[]', 'contains-token(@word, "a")' => 'float8', '($flags, $yes)[true()]' => 'float8[]',
	'if (@word) then true() else ()' => 'float8', 'let $no := not($yes) return $no' => 'float8',
	'for $yes in 1.5 return $yes' => 'float8',
	'@word' => 'public.mood[]', '@range' => 'daterange', '"101"' => 'bit(3)', '"1.5"' => 'money');
my @paths = map { "\$\$$_\$\$" } pairkeys @columns;
my @definitions = map { "c$_ $columns[2 * $_ + 1]" } keys @paths;
my $questions = sprintf q{
	SELECT @.load('s', chr(233), convert_to($$<r date="01/02/2003" span="-1 2:03:04" bytes="\x00ff5c" word="NULL"
		range="[01/02/2003,01/02/2004)">x$$ || chr(233) || '</r>', 'UTF8'), replace => true) > 0;
	SELECT * FROM @.xpath_table('s', '/r', ARRAY[%s], '{"yes": true, "flags": [false, true]}') AS t(%s);
	SELECT doc, value FROM @.xpath_rel('s', '//@bytes | //text()');
	SELECT @.document('s', chr(233))}, join(', ', @paths), join(', ', @definitions);
my $register = q{SELECT @.register_dtd('s', '<!ELEMENT r (#PCDATA)> <!ATTLIST r date CDATA #REQUIRED
	span CDATA #REQUIRED bytes CDATA #REQUIRED word CDATA #REQUIRED range CDATA #REQUIRED>')};
my @odd_settings = (
	'xmloption = document', 'standard_conforming_strings = off', q{DateStyle = 'SQL, DMY'},
	q{TimeZone = 'Asia/Tokyo'}, 'IntervalStyle = sql_standard', 'extra_float_digits = -10',
	'bytea_output = escape', 'client_encoding = LATIN1', 'array_nulls = off', 'quote_all_identifiers = on',
	'transform_null_equals = on');
single($register);
sharded($register);
agrees("SET $_; $questions", "the caller has $_") foreach @odd_settings;
is(sharded("SET search_path = ''; $questions"), single($questions), 'the caller has no search path');
is(sharded('SET standard_conforming_strings = off; SELECT @.shard_count()'), 2, 'the shards are counted');
foreach my $setting (@odd_settings, q{search_path = ''})
{
	on_shards("ALTER ROLE guest SET $setting");
	agrees($questions, "the shards have $setting");
	is(sharded(q{SELECT count(*) FROM @.documents('s')}), 1, 'and list their documents');
	like(sharded(q{SELECT * FROM @.xpath_table('s', '/r', '{NULL}') AS t(c text)}),
		qr/path 1 of argument "columns" is null/, 'and get no null path')
	  if $setting =~ /array_nulls/;
	on_shards('ALTER ROLE guest RESET ALL');
}
foreach my $case (
	[ '@word', 'date', qr/type date: "NULL".*column "c"/s ],
	[ '@word', 'integer', qr/document ".+", node \d+, column "c"/ ],
	[ '"true"', 'float8', qr/type double precision: "true"/ ],
	[ '2', 'public.ratios', qr/domain ratio violates/ ],
	[ 'absent', 'public.markup', qr/domain markup does not allow null/ ])
{
	like(sharded("SELECT * FROM @.xpath_table('s', '/r', ARRAY['$case->[0]']) AS t(c $case->[1])"),
		$case->[2], "$case->[0] is no $case->[1]");
}
sharded(q{SELECT @.drop_dtd('s')});

# Both shards are at work at once: each waits for a lock.
my @lockers = map { $_->background_psql('postgres') } @shards;
$_->query_safe('BEGIN; LOCK c._xpra_documents') foreach @lockers;
my $asker = $node->background_psql('coordinator');
$asker->query_until(qr/asking/, "\\echo asking\nSELECT FROM xpra_shards.xpath_rel('c', '/');\n");
ok($_->poll_query_until('postgres', 'SELECT count(*) = 1 FROM pg_locks WHERE NOT granted'),
	$_->name . ' is asked without waiting for the other')
  foreach @shards;
$_->quit foreach @lockers, $asker;

my $change = qq{SELECT @.alter_dtd('c', '$dtd <!ATTLIST name new CDATA "y">', 'part');
	SELECT @.drop_index('c', '//name')};
single($change);
sharded($change);
agrees(q{SELECT count(*) FROM @.xpath_rel('c', '//@new') HAVING count(*) > 0}, 'a new DTD');
is(on_shards('SELECT count(*) FROM c._xpra_indexes'), '0 0', 'the index is dropped');

# Collections without a DTD.
$setup = q{
	SELECT @.create_collection('open', '<!ENTITY e "entity">');
	SELECT @.load('open', 'd' || n, format('<r n="%s"> <e%s xmlns="urn:e">&e;</e%2$s><r><r><r/></r></r></r>', n, n % 3))
	FROM generate_series(1, 12) AS n;
	SELECT @.create_index('open', '//@n');
	SELECT @.set_namespaces('open', '{"p": "urn:e"}');
	SELECT @.register_xsd('typed',
		'<schema xmlns="http://www.w3.org/2001/XMLSchema"><include schemaLocation="n.xsd"/></schema>',
		jsonb_build_object('n.xsd',
			'<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="n" type="int"/></schema>'));
	SELECT @.load('typed', 'd' || n, format('<n>%s</n>', n)) FROM generate_series(1, 6) AS n};
single($setup);
unlike(sharded($setup), qr/ERROR/, 'an open collection and one with an XML Schema');
agrees(q{SELECT name, kind, sum(documents) FROM @.collections WHERE name <> 's' GROUP BY 1, 2 ORDER BY 1},
	'their kinds');
agrees(q{SELECT doc, name, value FROM @.xpath_rel('open', '/r[@n > 4]/node()') ORDER BY doc, id}, 'their nodes');
agrees(q{SELECT doc, name FROM @.xpath_rel('open', '//p:*') ORDER BY doc}, 'stored bindings');
agrees(q{SELECT doc, @.document('typed', doc) FROM @.xpath_rel('typed', '/n[. > 2]') ORDER BY 1}, 'their documents');
agrees(q{SELECT path, nodes, documents, example IS NULL FROM @.describe('open') ORDER BY 1}, 'their paths');
like(sharded(q{SELECT @.load('typed', 'bad', '<n>x</n>')}), qr/ERROR.*"x"/s, 'the schema is checked');
is(sharded(q{SELECT @.drop_collection('open'), @.drop_dtd('typed'); SELECT DISTINCT name FROM @.collections}),
	"|\nc", 'they are dropped');

$shards[0]->safe_psql('postgres', q{SELECT xpra.remove_dtd('c')});
sharded(q{SELECT @.remove_dtd('c')});
is(on_shards('SELECT kind FROM xpra.collections'), 'open open', 'a half-removed DTD is removed');
like(sharded(q{SELECT @.remove_dtd('c')}), qr/has no DTD/, 'but only once');

my $dir = PostgreSQL::Test::Utils::tempdir;
my @client = qw(--sharded -d coordinator);
write_file("$dir/$_.xml", "<part><name>$_</name></part>") foreach 1 .. 6;
succeeds([ @client, qw(register -q files --root=part -), \$dtd ], '', 'pg_xpra registers');
succeeds([ @client, qw(load -q files), "$dir/1.xml" ], '', 'pg_xpra loads');
succeeds([ @client, qw(load files -j2 --resume), $dir ], qr/^Loaded 5 documents/, 'and resumes');
succeeds([ @client, qw(query files //name[.=4] -F xml) ], qr{"4.xml".*>4</name>}, 'and queries');
succeeds([ @client, qw(query files /part[name=5] -c n=name) ], "5\n", 'with columns too');

$shards[0]->safe_psql('postgres', q{SELECT xpra.drop_dtd('files')});
like(sharded(q{SELECT @.xpath_rel('files', '/')}), qr/does not exist/, 'half a collection is no answer');
like(sharded(q{SELECT @.create_index('files', '//name')}), qr/on only some shards/, 'nor is it changed');
is(sharded(q{SELECT @.drop_dtd('files'); SELECT DISTINCT name FROM @.dtds}), "\nc", 'but it is dropped');

my ($up, $down) = map { sharded("SELECT min(doc) FROM @.documents('c') WHERE shard = $_") } 0, 1;
my $port = $shards[1]->port;
my $refused = qr/ERROR.*connection to server .*$port.* failed/;
$shards[1]->stop;
like(sharded(q{SELECT count(*) FROM @.xpath_rel('c', '//name')}), $refused, 'a shard is down');
like(sharded(qq{SELECT @.unload('c', '$down')}), $refused, 'its documents are out of reach');
agrees(qq{SELECT value FROM @.xpath_rel('c', '//name', document => '$up')}, 'the others are not');
like(sharded(qq{SELECT @.register_dtd('late', '$dtd', 'part')}), $refused, 'registering fails');
$shards[1]->start;
is(on_shards('SELECT name FROM xpra.dtds'), 'c c', 'and reaches no shard');
agrees(q{SELECT count(*) FROM @.xpath_rel('c', '//name')}, 'the shard is back');

$_->stop foreach $node, @shards;
done_testing();
