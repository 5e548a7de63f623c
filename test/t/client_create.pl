# pg_xpra load --create, and pg_xpra describe.
use strict;
use warnings;

use ClientTest;
use JSON::PP;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = start_client_node();
my $dir = PostgreSQL::Test::Utils::tempdir;
my $feed = write_file("$dir/feed.xml", '<feed><entry id="7">x</entry><entry id="7">x</entry></feed>');
my $entities = write_file("$dir/latin.dtd", '<!ENTITY uuml "&#252;">');

fails([ qw(load c), $feed ], qr/collection "c" does not exist.*--create/s, 'no collection');
fails([ qw(load c --create -d template1), $feed ], qr/CREATE EXTENSION xpra/, 'no extension');
fails([ qw(load c), "--entities=$entities", $feed ], qr/--entities needs --create/, '--entities alone');
fails([ qw(load c --create), "--entities=$dir/absent", $feed ], qr/could not open/, 'no file of entities');
fails([ qw(load public --create), $feed ], qr/"public" already exists/, 'a schema of that name');

succeeds([ qw(load c --create), $feed ], qr/^Created collection "c".*Loaded 1 document.*pg_xpra describe c$/s,
	'--create');
succeeds([ qw(load c --create --name=other -), \'<other/>' ], qr/^Loaded 1 document/, 'the collection is there');
is(contents(), 'feed.xml=xx other=', 'it takes any document');

fails([ qw(load c --name=d -), \'<a>M&uuml;ller</a>' ], qr/"uuml" is not declared.*--entities=/s, 'an unknown entity');

my @with_entities = (qw(load e --create --replace --name=d), "--entities=$entities", '-');
succeeds([ '-q', @with_entities, \'<a>M&uuml;ller</a>' ], '', '--entities');
succeeds([qw(query e /a)], "M\xC3\xBCller\n", 'they are expanded');
like((pg_xpra(@with_entities, \'<a/>'))[2], qr/--entities has no effect/, 'entities that come too late');

my %rows = map { $_->{path} => $_ } @{ JSON::PP->new->decode((pg_xpra(qw(describe c -F json)))[1]) };
is_deeply([ sort keys %rows ], [qw(/feed /feed/entry /feed/entry/@id /other)], 'describe has each path');
is_deeply($rows{'/feed/entry/@id'}, { path => '/feed/entry/@id', nodes => 2, documents => 1, example => 7 },
	'as JSON');
succeeds([qw(describe c)], qr{^/feed/entry\t2\t1\tx$}m, 'as text');
succeeds([qw(describe c -F csv)], qr{\Apath,nodes,documents,example\n.*^/feed/entry,2,1,x$}ms, 'as CSV');
succeeds([qw(describe c -F xml)], qr{<column name="path">/other</column>}, 'as XML');
fails([qw(describe absent)], qr/collection "absent" does not exist/, 'nothing to describe');
fails([qw(describe c /)], qr/too many arguments/, 'describe takes no path');

$node->stop;
done_testing();
