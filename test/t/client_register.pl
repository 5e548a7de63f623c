# pg_xpra: the command line, connecting, and the command register.
use strict;
use warnings;

use ClientTest;
use Encode 'encode';
use IO::Compress::Gzip 'gzip';
use IO::Socket::INET;
use PostgreSQL::Test::Utils;
use Test::More;

my $node = start_client_node();
my $dir = PostgreSQL::Test::Utils::tempdir;
my ($version) = slurp_file('xpra.control') =~ /default_version = '(.*)'/;

program_help_ok('pg_xpra');
program_options_handling_ok('pg_xpra');
succeeds(['--version'], "pg_xpra (xpra) $version\n", 'the version is that of the extension');
fails([], qr/no command given/, 'no command');
fails([qw(lode c f)], qr/unknown command "lode"/, 'an unknown command');
fails([qw(query c)], qr/too few arguments: query takes COLLECTION XPATH/, 'too few arguments');
fails([qw(register c a b)], qr/too many arguments/, 'too many arguments');
fails([qw(query c / --replace)], qr/--replace is an option of load/, 'a foreign option');
fails([qw(load c f -j 0)], qr/--jobs must be in range/, 'no jobs');
fails([qw(load c f --replace --resume)], qr/cannot be used together/, 'options that conflict');

my $plain = write_file("$dir/plain.dtd", '<!ELEMENT a (b*)><!ELEMENT b (#PCDATA)>');
{
	local @ENV{qw(PGHOST PGPORT PGDATABASE)} = ($dir, 1, 'none');

	fails([ 'register', 'c1', $plain ], qr/connection to server .* failed/, 'no server');
	succeeds([ '-h', $node->host, '-p', $node->port, qw(-d postgres -w register c1), $plain ],
		qr/^Registered collection "c1"/, 'connection options');
	succeeds([ qw(register -q c2), $plain, '-d', $node->connstr('postgres') ],
		'', 'a connection string');
}
fails([ qw(register -d template1 c), $plain ], qr/CREATE EXTENSION xpra/, 'no extension');
fails([ 'register', 'c1', $plain ], qr/already exists.*--alter/s, 'a name that is taken');

# xpra.register_dtd_file must find the same modules, and store them under the same identifiers.
sub gathers_as_the_server
{
	my ($name, $path, $count) = @_;
	my $stored = q{SELECT identifier, regexp_replace(text, '\s', '', 'g') FROM "%1$s"._xpra_modules
		UNION ALL SELECT roots, regexp_replace(dtd, '\s', '', 'g') FROM "%1$s"._xpra_collection
		ORDER BY 1};

	succeeds([ 'register', $name, $path ], qr/with $count modules?\./, "$name: registered");
	$node->safe_psql('postgres', "SELECT xpra.register_dtd_file('$name 2', '$path')");
	is( $node->safe_psql('postgres', sprintf $stored, $name),
		$node->safe_psql('postgres', sprintf $stored, "$name 2"),
		"$name: stored as from a server file");
}

gathers_as_the_server('modules', "$ENV{PWD}/test/data/input/modular/main.dtd", 4);
gathers_as_the_server('doctype', "$ENV{PWD}/test/data/input/modular/book.xml", 5);

write_file("$dir/sub dir/latin.ent",
	qq{<?xml version="1.0" encoding="ISO-8859-1"?><!ENTITY e "\xE9">});
write_file("$dir/wide.mod", encode('UTF-16LE', qq{\x{FEFF}<!ELEMENT \x{3B1} (#PCDATA)>}));
gzip(\<<'END', "$dir/packed.dtd.gz");
<!ENTITY % latin SYSTEM "sub%20dir/latin.ent"> %latin;
<!ENTITY % wide SYSTEM "./wide.mod"> %wide;
<!ENTITY % off "IGNORE"> <![%off;[ <!ENTITY % absent SYSTEM "absent.mod"> %absent; ]]>
END
gathers_as_the_server('encodings', "$dir/packed.dtd.gz", 2);

# File names as people write them, and the files of general entities.
write_file("$dir/names/my modules/b\xC3\xBCcher.mod",
	'<!ELEMENT ch (#PCDATA)><!ENTITY % more SYSTEM "..\\100%.mod">%more;');
write_file("$dir/names/100%.mod", '<!ELEMENT book (ch*)>');
write_file("$dir/names/chapter 1.xml", qq{<?xml encoding="ISO-8859-1"?><ch>\xE9</ch>});
write_file("$dir/names/broken.xml", "\xE9");
write_file("$dir/outside.xml", '<ch>outside</ch>');
gathers_as_the_server('names', write_file("$dir/names/book.dtd", <<"END"), 3);
<!ENTITY % books SYSTEM "my modules\\b\xC3\xBCcher.mod"> %books;
<!ENTITY one SYSTEM "chapter 1.xml"> <!ENTITY absent SYSTEM "absent.xml">
<!ENTITY broken SYSTEM "broken.xml"> <!ENTITY up SYSTEM "../outside.xml">
<!ENTITY absolute SYSTEM "$dir/outside.xml">
END
pg_xpra(qw(load names --name=d -), \'<book>&one;</book>');
succeeds([qw(query names //ch)], "\xC3\xA9\n", 'an external entity is expanded');
gathers_as_the_server(
	'own entity',
	write_file(
		"$dir/names/own.xml", '<!DOCTYPE ch [<!ELEMENT ch ANY><!ENTITY one SYSTEM "chapter 1.xml">]>'),
	0);

write_file("$dir/names/empty.txt", "\xFF\xFE");
gathers_as_the_server('empty entity',
	write_file("$dir/names/empty.dtd", '<!ELEMENT r ANY><!ENTITY e SYSTEM "empty.txt">'), 1);

# An entity's file that the database cannot hold is left out.
$node->safe_psql('postgres', qq{CREATE DATABASE latin OWNER guest ENCODING 'LATIN1' TEMPLATE template0});
$node->safe_psql('latin', 'CREATE EXTENSION xpra');
write_file("$dir/names/price.txt", "5 \xE2\x82\xAC");
write_file("$dir/names/price.dtd",
	'<!ELEMENT r ANY><!ENTITY p SYSTEM "price.txt"><!ENTITY one SYSTEM "chapter 1.xml">');
succeeds([ qw(register --dbname=latin prices), "$dir/names/price.dtd" ],
	qq{Registered collection "prices" from a DTD with 1 module.\n}, 'an entity beyond the encoding');

my (undef, undef, $warnings) =
  pg_xpra(qw(register flawed -), \'<?xml version="1.0"?><!ELEMENT a EMPTY>');
like($warnings, qr/text declaration lacks the encoding/, 'the warnings of the server are shown');

# Only the DOCTYPE counts: the body is beyond the limit on DTDs, and is not even UTF-8.
gathers_as_the_server(
	'subset',
	write_file(
		"$dir/large.xml",
		qq{<?xml version="1.0"?><!-- <a> --><!DOCTYPE a [<!ELEMENT a (#PCDATA)><!ENTITY x "]>">]>}
		  . '<a>' . 'text ' x 2_000_000 . "\xFF</a>"),
	0);

# The catalog names another one by URL.  That port is this test's own, and nothing may call it.
my $listener = IO::Socket::INET->new(LocalAddr => '127.0.0.1', Listen => 5, Blocking => 0) or die $!;
my $url = 'http://127.0.0.1:' . $listener->sockport;
write_file("$dir/shelf/listed.mod", '<!ELEMENT listed EMPTY>');
$ENV{XML_CATALOG_FILES} = write_file(
	"$dir/catalog.xml", qq{<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
	<public publicId="-//xpra//Listed//EN" uri="shelf/listed.mod"/>
	<nextCatalog catalog="$url/catalog.xml"/></catalog>});
succeeds(
	[ qw(register listed -), \qq{<!ENTITY % m PUBLIC "-//xpra//Listed//EN" "$url/x.mod"> %m;} ],
	qr/with 1 module\./, 'a module from the catalog, for a DTD on standard input');
fails(
	[ qw(register c -), \qq{<!ENTITY % m PUBLIC "-//xpra//Other//EN" "$url/x.mod"> %m;} ],
	qr{module "$url/x.mod" is missing.*-//xpra//Other//EN}s, 'a module that is only on the web');
ok(!$listener->accept, 'nothing is fetched');

my $bomb = '<!ENTITY % e0 "0123456789">' . join '',
  map { qq{<!ENTITY % e$_ "} . ('%e' . ($_ - 1) . ';') x 10 . '">' } 1 .. 12;
write_file("$dir/loop.mod", '<!ENTITY % m SYSTEM "loop.mod"> %m;');
foreach my $case (
	[ 'a syntax error', qq{<?xml version="1.0"\n?>\n<!ELEMENT a (b,|c)>}, qr/DTD, line 3/ ],
	[ 'a wrong encoding', "<!ELEMENT a EMPTY><!-- \xE9 -->", qr/byte 0xe9 is not valid/ ],
	[ 'a zero byte', "<!ELEMENT a EMPTY>\0<!ELEMENT b EMPTY>", qr/zero character/ ],
	[ 'a cut gzip file', substr(slurp_file("$dir/packed.dtd.gz"), 0, -20), qr/cut short/ ],
	[ 'a RELAX NG schema', '<grammar xmlns="http://relaxng.org/ns/structure/1.0"/>', qr/RELAX NG/ ],
	[ 'a DTD with no evident root', '<!ELEMENT a (a?)>', qr/--root/ ],
	[ 'an entity bomb', $bomb, qr/expand to too much text/ ],
	[ 'a module that reads itself', slurp_file("$dir/loop.mod"), qr/refers to itself/ ])
{
	fails([ 'register', 'c', write_file("$dir/bad.dtd", $case->[1]) ], $case->[2], $case->[0]);
}
fails([ 'register', 'c', "$dir/absent" ], qr/could not open file/, 'no such file');
fails([ 'register', 'c', $dir ], qr/could not read file/, 'a directory');
succeeds([ qw(register -q c --root=a -), \'<!ELEMENT a (a?)>' ], '', '--root');

pg_xpra(qw(load c1 --name=d -), \'<a><b>1</b></a>');
fails([ qw(register --alter c1 -), \'<!ELEMENT a EMPTY>' ], qr/"d"/, 'a DTD that does not fit');
succeeds(
	[ qw(register --alter c1 -), \(slurp_file($plain) . '<!ATTLIST b new CDATA "yes">') ],
	qr/^Moved collection "c1"/, '--alter');
succeeds([qw(query c1 //b[.=1]/@new)], "yes\n", 'the document follows the new DTD');

# XML Schemas.  The modules include each other, and one is found by its namespace in the catalog.
sub xsd { return qq{<s:schema xmlns:s="http://www.w3.org/2001/XMLSchema" $_[0]>$_[1]</s:schema>}; }

write_file("$dir/xsd/parts/count.xsd", encode('UTF-16', xsd('', '<s:include schemaLocation="../types.xsd"/>
	<s:element name="count" type="small"/>')));
write_file("$dir/xsd/types.xsd", xsd('', '<s:include schemaLocation="parts/count.xsd"/>
	<s:simpleType name="small"><s:restriction base="s:byte"/></s:simpleType>'));
write_file("$dir/shelf/notes.xsd", xsd('targetNamespace="urn:notes"', '<s:element name="note"/>'));
$ENV{XML_CATALOG_FILES} = write_file(
	"$dir/xsd/catalog.xml", q{<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
	<system systemId="urn:notes" uri="../shelf/notes.xsd"/></catalog>});
my $order = write_file("$dir/xsd/order.txt", xsd('xmlns:n="urn:notes"', '
	<s:include schemaLocation="parts/count.xsd"/><s:import namespace="urn:notes"/>
	<s:element name="order"><s:complexType><s:sequence>
	<s:element ref="count"/><s:element ref="n:note"/></s:sequence></s:complexType></s:element>'));

succeeds([ qw(register orders), $order ],
	qq{Registered collection "orders" from an XML Schema with 3 modules.\n}, 'an XML Schema');
succeeds([ qw(load orders -q --name=good -), \'<order><count>7</count><note xmlns="urn:notes"/></order>' ],
	'', 'a valid document');
fails([ qw(load orders --name=bad -), \'<order><count>700</count><note xmlns="urn:notes"/></order>' ],
	qr/line 1: .*700/s, "a module's type is enforced");
fails([ qw(register x -), \xsd('', qq{<s:import namespace="urn:x" schemaLocation="$url/x.xsd"/>}) ],
	qr{schema module "$url/x.xsd" is missing.*urn:x}s, 'a schema that is only on the web');
ok(!$listener->accept, 'no schema is fetched');
fails([ qw(register x --root=order), $order ], qr/--root needs a DTD/, 'an option for DTDs');

$node->stop;
done_testing();
