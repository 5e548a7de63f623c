# What the tests of stored data share: collections in the current format, and a database in format 1.
package StoreTest;

use strict;
use warnings;

use Exporter 'import';
use List::Util 'uniq';
use PostgreSQL::Test::Utils;
use Test::More;
use XpraTest;

our @EXPORT = qw(add_packed check_packed restore_in_use messages);

# Statements that make "prose", which has a DTD with mixed content, and the open collection "loose".
# The table "packed" has the text of their documents.  prose_document(n, size) makes more; with a size
# of 3000 it has over 200 kB, and so several windows.
sub add_packed
{
	return q{
		CREATE EXTENSION IF NOT EXISTS pg_trgm;
		CREATE FUNCTION prose_document(n int, size int) RETURNS text LANGUAGE sql AS $$
			SELECT '<text xmlns:x="urn:x"><title>T<!--c-->' || n || '</title>' || string_agg(
				format('<p n="%s">Größe and weight of item%1$s: <x:em>w%s</x:em><!--c--> are <?pi %s?>known.</p>', i, i % 1000, n), '')
				|| '</text>'
			FROM generate_series(1, size) AS i $$;
		CREATE TABLE packed (name text PRIMARY KEY, document text);
		INSERT INTO packed VALUES ('large', prose_document(1, 3000)), ('small', prose_document(2, 7));
		DO $do$ BEGIN
			PERFORM xpra.register_dtd('prose', '<!ELEMENT text (title, p*)> <!ATTLIST text xmlns:x CDATA #IMPLIED>
				<!ELEMENT title (#PCDATA)> <!ELEMENT p (#PCDATA | x:em)*> <!ATTLIST p n CDATA #IMPLIED> <!ELEMENT x:em (#PCDATA)>');
			PERFORM xpra.create_collection('loose');
			PERFORM xpra.set_namespaces(c, '{"bound": "urn:x"}'), xpra.create_index(c, '//x:em'),
				xpra.create_index(c, '//@n', 'number'), xpra.create_index(c, '//p', 'substring')
			FROM unnest('{prose, loose}'::text[]) AS c;
			PERFORM xpra.load(c, name, document) FROM unnest('{prose, loose}'::text[]) AS c, packed;
		END $do$;};
}

my %indexed_paths = (
	value => '//x:em[. = "w7"]/..',
	number => '//p[@n > 2997]',
	substring => '//p[contains(., "item277")]');

# Compares both collections with the table "packed", as libxml2 reads it.
sub check_packed
{
	my ($how, $node, $database) = @_;
	my $by_index = 'SET enable_seqscan = off; SET enable_indexscan = off;';

	local $Test::Builder::Level = $Test::Builder::Level + 1;
	foreach my $collection (qw(prose loose))
	{
		my @checks = (
			qq{SELECT bool_and(xpra.document('$collection', name)::text IS NOT DISTINCT FROM document),
				(SELECT count(*) > 3 FROM $collection._xpra_runs),
				NOT EXISTS (SELECT id >> 32 FROM $collection._xpra_runs EXCEPT SELECT id >> 32 FROM $collection._xpra_documents),
				sum(cardinality(xpath('//*[name() = "x:em"]', document::xml))) = (SELECT count(*) FROM xpath_rel('$collection', '//bound:em'))
			FROM packed FULL JOIN $collection._xpra_documents USING (name)},
			$by_index, map { qq{
				SELECT array_agg((name, value)::text ORDER BY name, value) =
					ARRAY(SELECT (doc, value)::text FROM xpath_rel('$collection', '$indexed_paths{$_}') ORDER BY doc, value)
				FROM packed, XMLTABLE(XMLNAMESPACES('urn:x' AS x), '$indexed_paths{$_}' PASSING (document::xml) COLUMNS value text PATH '.');
				EXPLAIN SELECT FROM xpath_rel('$collection', '$indexed_paths{$_}')} } sort keys %indexed_paths);
		my $output = sql($node, join(';', @checks), $database);

		is( join(' ', $output =~ /^([tf|]+)$/mg, uniq $output =~ /_xpra_(number|substring|value)_/g),
			't|t|t|t t t t number substring value',
			"$how: $collection has its documents, bindings and indexes");
	}
	return;
}

# Makes a database from a dump that xpra 1.0 wrote, with the extension at the given version.
sub restore_in_use
{
	my ($node, $database, $version, $options) = @_;

	sql($node, 'CREATE ROLE admin SUPERUSER; CREATE ROLE "The owner"; CREATE ROLE reader')
	  unless sql($node, q{SELECT to_regrole('admin')});
	sql($node, "CREATE DATABASE $database " . ($options // ''));
	sql($node, "CREATE EXTENSION xpra VERSION '$version';" . slurp_file('test/data/format1/in_use.sql'), $database);
	return;
}

# Goes on after errors, and returns the rows and then all that the server has said.
sub messages
{
	my ($node, $statements, $database) = @_;
	my (undef, $rows, $errors) = $node->psql($database, $statements, on_error_stop => 0);

	return join "\n", grep { $_ ne '' } $rows, $errors =~ s/^psql:\S+ //mgr;
}

1;
