# What the TAP tests share: a server with the extension, and two collections.
package XpraTest;

use strict;
use warnings;

use Exporter 'import';
use PostgreSQL::Test::Cluster;
use PostgreSQL::Test::Utils;

our @EXPORT = qw(start_node sql outcome add_dept add_tangle full_size);

# Takes a name, then arguments of init().  "install_path" among them selects another installation.
sub start_node
{
	my ($name, %options) = @_;
	my $node = PostgreSQL::Test::Cluster->new($name, install_path => delete $options{install_path});

	$node->init(extra => [ '--encoding=UTF8', '--no-locale' ], %options);
	$node->append_conf('postgresql.conf', 'log_statement = none');
	$node->start;
	sql($node, 'CREATE EXTENSION xpra');
	return $node;
}

# Runs statements in a new connection, and dies of an error.
sub sql
{
	my ($node, $statements, $database) = @_;

	local $ENV{PGOPTIONS} = '-c client_min_messages=warning';
	return $node->safe_psql($database // 'postgres', $statements);
}

# Goes on after errors, and returns their messages after the rows.
sub outcome
{
	my ($node, $statements) = @_;
	my (undef, $rows, $errors) = $node->psql('postgres', $statements, on_error_stop => 0);

	return join "\n", grep { $_ ne '' } $rows, $errors =~ /((?:ERROR|FATAL|WARNING): .*|.*connection.*)/g;
}

sub full_size
{
	return $ENV{FULL_SIZE};
}

# Statements that make a collection of the sample document.
sub add_dept
{
	my ($name) = @_;
	my $dtd = slurp_file('test/bench/workloads/dept.dtd');
	my $document = slurp_file('tools/sample/dept.xml');

	return qq{
		DO \$do\$ BEGIN
			PERFORM xpra.register_dtd('$name', \$\$$dtd\$\$);
			PERFORM xpra.load('$name', 'cs', \$\$$document\$\$);
		END \$do\$;};
}

# Statements that make the empty collection "tangle", as wide as JATS: 220 mixed types m0... that all
# reach each other, and 110 records r0... with a field each.  tangle_document(n, size) is a valid
# document that follows from its arguments.
sub add_tangle
{
	return q{
		DO $do$ BEGIN
			PERFORM xpra.register_dtd('tangle',
				(SELECT format('<!ELEMENT top (%s | m0)*>', string_agg('r' || i, ' | ')) ||
					string_agg(format('<!ELEMENT r%s (f%1$s, r%s*, m%s*)> <!ELEMENT f%1$s (#PCDATA)>'
						'<!ATTLIST r%1$s key ID #IMPLIED>', i, (i + 1) % 110, 2 * i), '')
				FROM generate_series(0, 109) AS i) ||
				(SELECT string_agg(format('<!ELEMENT m%s (#PCDATA%s)*> <!ATTLIST m%1$s n CDATA #IMPLIED>', i,
					(SELECT string_agg(' | m' || (i + j * j) % 220, '') FROM generate_series(1, 14) AS j)), '')
				FROM generate_series(0, 219) AS i));
		END $do$;
		CREATE FUNCTION mixed_element(type int, depth int, n int) RETURNS text LANGUAGE plpgsql AS $$
		BEGIN
			RETURN format('<m%s n="%s">t%s%s<!--c-->u</m%1$s>', type, n % 5, n % 7, (
				SELECT string_agg(mixed_element((type + j * j) % 220, depth - 1, n + j), ' ')
				FROM unnest(ARRAY[1 + n % 14, 1 + (n + type) % 13]) AS j WHERE depth > 0));
		END $$;
		CREATE FUNCTION tangle_document(n int, size int) RETURNS text LANGUAGE sql AS $$
			SELECT '<top>' || string_agg(
				format('<r%s key="k%s"><f%1$s>%3$s</f%1$s><r%4$s><f%4$s>x</f%4$s></r%4$s>%5$s</r%1$s>',
					t, i, n + i, (t + 1) % 110, mixed_element(2 * t, 2, n + i)), '') || '</top>'
			FROM generate_series(1, size) AS i, mod(n * 7 + i * 13, 110) AS t $$;};
}

1;
