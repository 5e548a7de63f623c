# A schema with its rows, as plain data, and the statements that make it.
#
# schema  tables, links; analyzed, and names_links if register_tables gets the argument "links"
# table   name, namespace, columns, key, rows; unique (a column's name), partitioned, unregistered, has_dropped_column
# column  name, type; not_null
# row     cells, from the names of columns to literals; hidden (by row-level security), deleted (after registering)
# link    a foreign key: name, child, columns, parent, targets; not_valid, deferred, indexed, unchosen
#
# Tables and columns are referred to by name.
package Tables::Schema;

use strict;
use warnings;

use Exporter 'import';
use List::Util qw(all any first uniq);
use Tables::Types;

our @EXPORT = qw(table_named type_of registered_tables chosen_links referred_row is_dangling is_partitioned schema_sql);

sub table_named
{
	my ($schema, $name) = @_;

	return first { $_->{name} eq $name } @{ $schema->{tables} };
}

sub type_of
{
	my ($table, $name) = @_;

	return (first { $_->{name} eq $name } @{ $table->{columns} })->{type};
}

sub registered_tables
{
	my ($schema) = @_;

	return grep { !$_->{unregistered} } @{ $schema->{tables} };
}

sub chosen_links
{
	my ($schema) = @_;
	my %registered = map { $_->{name} => 1 } registered_tables($schema);

	return grep { $registered{ $_->{child} } && $registered{ $_->{parent} } && !($schema->{names_links} && $_->{unchosen}) }
	  @{ $schema->{links} };
}

sub is_complete
{
	my ($link, $row) = @_;

	return all { defined $row->{cells}{$_} } @{ $link->{columns} };
}

# The row that a row refers to by a link, even if it is hidden or deleted; or undef.
sub referred_row
{
	my ($schema, $link, $row) = @_;
	my $parent = table_named($schema, $link->{parent});
	my @rows = is_complete($link, $row) ? @{ $parent->{rows} } : ();

	foreach my $i (0 .. $#{ $link->{columns} })
	{
		my $target = $link->{targets}[$i];
		my $type = type_of($parent, $target);

		@rows = grep {
			defined $_->{cells}{$target}
			  && key_identity($type, $_->{cells}{$target}) eq key_identity($type, $row->{cells}{ $link->{columns}[$i] })
		} @rows;
	}
	return $rows[0];
}

sub is_dangling
{
	my ($schema, $link) = @_;

	return any { is_complete($link, $_) && !referred_row($schema, $link, $_) } @{ table_named($schema, $link->{child})->{rows} };
}

sub quoted
{
	return join ', ', map { qq{"$_"} } @_;
}

sub qualified
{
	my ($table) = @_;

	return qq{$table->{namespace}."$table->{name}"};
}

sub tuple
{
	my ($row, @columns) = @_;

	return '(' . join(', ', map { sql_literal($row->{cells}{$_}) } @columns) . ')';
}

# A condition that holds for these rows.
sub is_among
{
	my ($table, @rows) = @_;
	my @key = @{ $table->{key} };

	return '(' . quoted(@key) . ') IN (' . join(', ', map { tuple($_, @key) } @rows) . ')';
}

# Before PostgreSQL 18, a partitioned table cannot have a foreign key that is NOT VALID.
sub is_partitioned
{
	my ($schema, $table) = @_;

	return $table->{partitioned}
	  && !any { $_->{child} eq $table->{name} && is_dangling($schema, $_) } @{ $schema->{links} };
}

sub table_sql
{
	my ($schema, $table) = @_;
	my $name = qualified($table);
	my @rows = @{ $table->{rows} };
	my @names = map { $_->{name} } @{ $table->{columns} };
	my $parts = join ', ', ($table->{has_dropped_column} ? 'gone int' : ()),
	  (map { qq{"$_->{name}" $_->{type}} . ($_->{not_null} ? ' NOT NULL' : '') } @{ $table->{columns} }),
	  'PRIMARY KEY (' . quoted(@{ $table->{key} }) . ')', ($table->{unique} ? qq{UNIQUE ("$table->{unique}")} : ());
	my @statements;

	if (is_partitioned($schema, $table))
	{
		my $column = $table->{key}[0];

		push @statements, qq{CREATE TABLE $name ($parts) PARTITION BY LIST ("$column")},
		  qq{CREATE TABLE "$table->{name}_rest" PARTITION OF $name DEFAULT};
		push @statements, qq{CREATE TABLE "$table->{name}_first" PARTITION OF $name FOR VALUES IN } . tuple($rows[0], $column)
		  if @rows;
	}
	else
	{
		push @statements, "CREATE TABLE $name ($parts)";
	}
	push @statements, "ALTER TABLE $name DROP COLUMN gone" if $table->{has_dropped_column};
	push @statements, "INSERT INTO $name VALUES\n  " . join(",\n  ", map { tuple($_, @names) } @rows) if @rows;
	return @statements;
}

sub link_sql
{
	my ($schema, $link) = @_;
	my ($child, $parent) = map { table_named($schema, $_) } @$link{qw(child parent)};
	my $columns = quoted(@{ $link->{columns} });
	my $not_valid = ($link->{not_valid} && !$child->{partitioned}) || is_dangling($schema, $link);

	return sprintf(
		'ALTER TABLE %s ADD CONSTRAINT %s FOREIGN KEY (%s) REFERENCES %s (%s)%s%s',
		qualified($child), $link->{name}, $columns, qualified($parent), quoted(@{ $link->{targets} }),
		$link->{deferred} ? ' INITIALLY DEFERRED' : '', $not_valid ? ' NOT VALID' : ''),
	  $link->{indexed} ? 'CREATE INDEX ON ' . qualified($child) . " ($columns)" : ();
}

sub policy_sql
{
	my ($table) = @_;
	my @hidden = grep { $_->{hidden} } @{ $table->{rows} } or return;
	my $name = qualified($table);

	return "ALTER TABLE $name ENABLE ROW LEVEL SECURITY",
	  "CREATE POLICY hide ON $name USING (NOT " . is_among($table, @hidden) . ')';
}

sub deletion_sql
{
	my ($table) = @_;
	my @deleted = grep { $_->{deleted} } @{ $table->{rows} } or return;

	return 'DELETE FROM ' . qualified($table) . ' WHERE ' . is_among($table, @deleted);
}

# What the tables need besides.  No answer depends on the collation, so a server without ICU can do with another.
sub prelude_sql
{
	my @tables = @_;
	my @types = map { $_->{type} } map { @{ $_->{columns} } } @tables;
	my $caseless = q{DO $$ BEGIN CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
  EXCEPTION WHEN feature_not_supported THEN CREATE COLLATION caseless FROM "C"; END $$};

	return (map { "CREATE SCHEMA $_" } grep { $_ ne 'public' } uniq map { $_->{namespace} } @tables),
	  ((any { $_ eq 'wide' } @types) ? 'CREATE DOMAIN wide AS bigint' : ()), ((any { /caseless/ } @types) ? $caseless : ());
}

sub registration_sql
{
	my ($schema) = @_;
	my $tables = join ', ', map { sql_literal(qualified($_)) } registered_tables($schema);
	my $links = $schema->{names_links} ? ", '{" . join(', ', map { $_->{name} } chosen_links($schema)) . "}'" : '';

	return "DO \$\$ BEGIN PERFORM xpra.register_tables('g', ARRAY[$tables]::regclass[]$links); END \$\$";
}

# Makes the collection "g".  The statements must run in a transaction that is rolled back, as deferred
# constraints may be left violated.
sub schema_sql
{
	my ($schema) = @_;
	my @tables = @{ $schema->{tables} };
	my @policies = map { policy_sql($_) } @tables;

	return join '', map { "$_;\n" } prelude_sql(@tables),
	  (map { table_sql($schema, $_) } @tables),
	  (map { link_sql($schema, $_) } @{ $schema->{links} }),
	  ($schema->{analyzed} ? 'ANALYZE ' . join(', ', map { qualified($_) } @tables) : ()),
	  registration_sql($schema), @policies,
	  (map { deletion_sql($_) } @tables),
	  (@policies ? ('CREATE ROLE reader IN ROLE pg_read_all_data', 'SET ROLE reader') : ());
}

1;
