# What the tests of pg_xpra share.
package ClientTest;

use strict;
use warnings;

use Exporter 'import';
use File::Basename;
use File::Path 'make_path';
use IPC::Run;
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;
use Test::More;

our @EXPORT = qw(start_client_node write_file pg_xpra succeeds fails contents);

my $node;
my $scratch = PostgreSQL::Test::Utils::tempdir;

# Starts a server, and points the PG* variables at it.  pg_xpra runs as "guest",
# a role that may create collections and has no other privilege.
sub start_client_node
{
	$node = PostgreSQL::Test::Cluster->new('client');

	$node->init(extra => [ '--encoding=UTF8', '--no-locale' ]);
	$node->start;
	$node->safe_psql(
		'postgres', q{
		CREATE SCHEMA "odd schema";
		CREATE EXTENSION xpra SCHEMA "odd schema";
		CREATE ROLE guest LOGIN;
		GRANT USAGE ON SCHEMA "odd schema" TO guest;
		GRANT CREATE ON DATABASE postgres TO guest});
	$ENV{PGHOST} = $node->host;
	$ENV{PGPORT} = $node->port;
	$ENV{PGDATABASE} = 'postgres';
	return $node;
}

sub write_file
{
	my ($path, $bytes) = @_;

	make_path(dirname($path));
	open my $file, '>:raw', $path or die "$path: $!";
	print $file $bytes;
	close $file or die "$path: $!";
	return $path;
}

# Returns the exit status, the output and the errors.  A last argument that is a reference is the
# standard input.
sub pg_xpra
{
	my $input = write_file("$scratch/input", ref $_[-1] ? ${ pop @_ } : '');
	my ($output, $errors);

	# IPC::Run would die if it wrote to a program that has stopped reading.
	IPC::Run::run([ 'sh', '-c', 'cat "$0" 2>/dev/null | pg_xpra -U guest "$@"', $input, @_ ], \'', \$output, \$errors);
	return ($? >> 8, $output, $errors);
}

# The output must equal a string or match a pattern, and there must be no message.
sub succeeds
{
	my ($arguments, $expected, $name) = @_;
	my ($status, $output, $errors) = pg_xpra(@$arguments);
	my $got = $status == 0 && $errors eq '' ? $output : undef;

	local $Test::Builder::Level = $Test::Builder::Level + 1;
	(ref $expected ? like($got, $expected, $name) : is($got, $expected, $name))
	  or diag("status $status: $errors");
}

# The status must be 1, and the errors and then the output must match.
sub fails
{
	my ($arguments, $expected, $name) = @_;
	my ($status, $output, $errors) = pg_xpra(@$arguments);

	local $Test::Builder::Level = $Test::Builder::Level + 1;
	like($status == 1 ? "$errors$output" : undef, $expected, $name)
	  or diag("status $status: $errors");
}

# Each document's name and value in the collection "c", in the order of loading.
sub contents
{
	return $node->safe_psql('postgres',
		q{SELECT string_agg(doc || '=' || value, ' ') FROM "odd schema".xpath_rel('c', '/')});
}

1;
