# Modules come from the local XML catalog, and nothing comes from the network.
use strict;
use warnings;

use IO::Select;
use IO::Socket::INET;
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

# Stands in for a web server, and never answers.
my $listener = IO::Socket::INET->new(LocalAddr => '127.0.0.1', Listen => 5)
  or die "could not listen: $!";
my $web = 'http://127.0.0.1:' . $listener->sockport;

my $dir = PostgreSQL::Test::Utils::tempdir;
mkdir "$dir/lib" or die "could not create $dir/lib: $!";
my %files = (
	'catalog.xml' => qq{<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
		<public publicId="-//T//One" uri="lib/one.ent"/>
		<public publicId="-//T//Two" uri="lib/two.ent"/>
		<system systemId="$web/t.dtd" uri="lib/t.dtd"/>
		<system systemId="$web/moved.dtd" uri="$web/new.dtd"/>
		<nextCatalog catalog="$web/catalog.xml"/></catalog>},
	'lib/t.dtd' => q{<!ENTITY % one PUBLIC "-//T//One" "same.ent"> %one;
		<!ENTITY % two PUBLIC "-//T//Two" "same.ent"> %two;
		<!ENTITY % types SYSTEM "types.mod"> %types;},
	'lib/one.ent' => '<!ENTITY one "1">',
	'lib/two.ent' => '<!ENTITY two "2">',
	'lib/types.mod' => '<!ELEMENT t (#PCDATA)>',
	map { ("$_.xml" => qq{<!DOCTYPE t SYSTEM "$web/$_.dtd"><t>&one;&two;</t>}) } qw(t moved unlisted));
append_to_file("$dir/$_", $files{$_}) for keys %files;

local $ENV{XML_CATALOG_FILES} = "$dir/catalog.xml";
my $node = PostgreSQL::Test::Cluster->new('catalog');
$node->init;
$node->start;
$node->safe_psql('postgres', 'CREATE EXTENSION xpra');

sub error_of
{
	my (undef, undef, $error) =
	  $node->psql('postgres', shift, timeout => $PostgreSQL::Test::Utils::timeout_default);
	return $error;
}

$node->safe_psql('postgres', "SELECT xpra.register_dtd_file('c', '$dir/t.xml')");
unlink glob "$dir/lib/*";
$node->safe_psql('postgres', "SELECT xpra.load_files('c', '$dir/t.xml')");
is($node->safe_psql('postgres', "SELECT xpra.document('c', 't.xml')"),
	'<t>12</t>', 'modules are found by system and public identifier, and stored');

like(error_of("SELECT xpra.register_dtd_file('d', '$dir/$_.xml')"),
	qr/module "\Q$web\E\/$_\.dtd" is missing/, "a DTD that is $_ is missing")
  for qw(moved unlisted);
like(
	error_of(
		qq{SELECT xpra.load('c', 'd', '<!DOCTYPE t [<!ENTITY % p SYSTEM "$web/p">%p;
			<!ENTITY e SYSTEM "$web/e">]><t>&e;</t>'::text)}),
	qr/text of external entity "e" is not registered/,
	'a document cannot refer to the web');
ok(!IO::Select->new($listener)->can_read(0), 'no connection was attempted');

done_testing();
