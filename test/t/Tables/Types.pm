# The types of columns, and their values.  A value is held as the literal that its type prints.
package Tables::Types;

use strict;
use warnings;

use Exporter 'import';
use List::Util 'any';
use Tables::Dice;

our @EXPORT = qw(random_key_type referring_types key_literal is_padded key_identity
  random_data_type random_data column_text row_text sql_literal);

my @integers = qw(int bigint smallint);
my @strings = ('text', 'varchar(8)', 'char(5)', 'char(7)', 'text COLLATE "C"', 'varchar(9) COLLATE "POSIX"');
my @words = ('a', 'B', '1', 'b', '01', 'x y', '2', 'a,b', '', '1.0', 'q"', "o'k", 'é', '(a)', 'a\\b', ' 3');

# "wide" is a domain over bigint, whose values here are too large for a double to tell apart.
my %key_literals = (
	numeric => sub { $_[0] . pick('', '.0', '.00') },
	wide => sub { 9007199254740990 + $_[0] },
	uuid => sub { sprintf 'abcdef00-0000-0000-0000-%012x', $_[0] },
	date => sub { sprintf '2020-%02d-%02d', 1 + $_[0] % 12, 1 + $_[0] / 12 },
	'bit(6)' => sub { sprintf '%06b', $_[0] },
	money => sub { "\$$_[0].00" },
	(map { $_ => sub { $_[0] } } @integers),
	(map { $_ => sub { $words[ $_[0] - 1 ] // "w$_[0]" } } @strings));

my @texts = ('a', 'A', 'b', 'ab', '', '1', '2', ' 2 ', '2.0', '1e1', '-1', '+1', 'NaN', 'true', 'é', 'É', 'a%', "o'k");
my %data = (
	int => [ -1, 0, 1, 2, 3, 5, 10, 2147483647 ],
	bigint => [qw(1 2 -3 9007199254740992 9007199254740993 9007199254740994 -9007199254740993 9223372036854775807)],
	numeric => [qw(1 1.0 1.50 2 2.5 -0.5 0.1 0.10000000000000000001 1.99999999999999999999 NaN Infinity)],
	'numeric(6, 2)' => [qw(1.00 2.00 2.50 0.10 -3.00 NaN)],
	float8 => [qw(0 -0 1 2 2.5 0.1 1e+20 1e-07 NaN Infinity -Infinity)],
	float4 => [qw(1 2 0.1 2.5 1.6777216e+07 NaN Infinity)],
	bool => [qw(true false)],
	json => [ '1', '2.0', '"a"', 'null', 'true', '{"a":  1}', '[1, 2]' ],
	date => [qw(2020-01-01 2020-02-01 1999-12-31)],
	'int[]' => [ '{}', '{1}', '{1,2}', '{NULL}' ],
	'char(4)' => [ 'a', 'b', '1', '2', '', ' 1' ],
	(map { $_ => \@texts } 'text', 'varchar(8)', 'text COLLATE "C"', 'text COLLATE caseless'));

sub random_key_type
{
	return weighted(8 => pick(@integers), 5 => pick(@strings), 2 => 'numeric', map { (1 => $_) } qw(wide uuid date bit(6) money));
}

# The types that a foreign key to a column of this type may have.
sub referring_types
{
	my ($type) = @_;

	return qw(numeric int) if $type eq 'numeric';
	foreach my $family (\@integers, \@strings)
	{
		return @$family if any { $_ eq $type } @$family;
	}
	return $type;
}

# The n-th value of a key, for n from 1 to 63.  It is equal to the n-th value of each referring type.
sub key_literal
{
	my ($type, $n) = @_;

	return $key_literals{$type}->($n);
}

# The length of a char(n), and false for other types.
sub is_padded
{
	my ($type) = @_;

	return $type =~ /^char\((\d+)\)/ ? $1 : 0;
}

# A string that is the same for all the literals that a key of this type takes to be equal.
sub key_identity
{
	my ($type, $literal) = @_;

	return $literal =~ s/\.0+$//r if $type eq 'numeric';
	return column_text($type, $literal);
}

sub random_data_type
{
	return weighted(1 => pick(qw(int text)), 3 => pick(sort keys %data));
}

sub random_data
{
	my ($type) = @_;

	return pick(@{ $data{$type} });
}

# What column::text gives.
sub column_text
{
	my ($type, $literal) = @_;

	return is_padded($type) ? $literal =~ s/ +$//r : $literal;
}

# What ROW(...)::text gives, for pairs of a type and a literal.
sub row_text
{
	my @fields;

	foreach my $pair (@_)
	{
		my ($type, $field) = @$pair;

		utf8::decode($field);
		$field = sprintf '%-*s', is_padded($type), $field;
		utf8::encode($field);
		push @fields, $field =~ /^$|[ (),"\\]/ ? '"' . ($field =~ s/(["\\])/$1$1/gr) . '"' : $field;
	}
	return '(' . join(',', @fields) . ')';
}

sub sql_literal
{
	my ($value) = @_;

	return defined $value ? "'" . ($value =~ s/'/''/gr) . "'" : 'NULL';
}

1;
