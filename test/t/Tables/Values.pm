# XPath 1.0's values, with their conversions and comparisons.
#
# A value is [type, content].  The type is "nodes", "string", "number" or "boolean".
package Tables::Values;

use strict;
use warnings;

use Exporter 'import';
use List::Util qw(any first);
use POSIX qw(NAN isinf isnan strtod);

our @EXPORT = qw(no_answer if_answered double text_to_number number_to_text as_nodes as_node as_string as_number as_boolean compare);

# Gives up on an expression to which the specification gives no one answer.
sub no_answer
{
	die "no answer: $_[0]\n";
}

# What a function returns, or undef if it gives up.
sub if_answered
{
	my ($function) = @_;
	my $result = eval { $function->() };

	die $@ if $@ && $@ !~ /^no answer/;
	return $result;
}

# Perl computes with 64-bit integers where it can, which are more exact than XPath's numbers.
sub double
{
	return unpack 'd', pack 'd', $_[0];
}

sub text_to_number
{
	my ($text) = @_;

	return $text =~ /^ *(-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?) *$/ ? scalar strtod($1) : NAN;
}

# The fewest digits that identify the number, without an exponent.
sub number_to_text
{
	my ($number) = @_;

	return 'NaN' if isnan($number);
	return '0' if $number == 0;
	return '-' . number_to_text(-$number) if $number < 0;
	return 'Infinity' if isinf($number);

	my ($digits, $exponent) = split /e/, first { strtod($_) == $number } map { sprintf '%.*e', $_, $number } 0 .. 16;
	my $point = $exponent + 1;

	$digits =~ tr/.//d;
	return '0.' . '0' x -$point . $digits if $point <= 0;
	return $digits . '0' x ($point - length $digits) if $point >= length $digits;
	return substr($digits, 0, $point) . '.' . substr($digits, $point);
}

sub as_nodes
{
	my ($type, $content) = @{ $_[0] };

	no_answer("a $type is no node-set") if $type ne 'nodes';
	return @$content;
}

# The only node, or undef.
sub as_node
{
	my @nodes = as_nodes(@_);

	no_answer('several nodes have no first') if @nodes > 1;
	return $nodes[0];
}

sub as_string
{
	my ($type, $content) = @{ $_[0] };

	return (as_node(@_) // { value => '' })->{value} if $type eq 'nodes';
	return $content ? 'true' : 'false' if $type eq 'boolean';
	return $type eq 'number' ? number_to_text($content) : $content;
}

sub as_number
{
	my ($type, $content) = @{ $_[0] };

	return $content ? 1 : 0 if $type eq 'boolean';
	return $type eq 'number' ? $content : text_to_number(as_string(@_));
}

sub as_boolean
{
	my ($type, $content) = @{ $_[0] };
	my $holds =
		$type eq 'nodes' ? @$content
	  : $type eq 'string' ? $content ne ''
	  : $type eq 'number' ? $content != 0 && !isnan($content)
	  : $content;

	return $holds ? 1 : 0;
}

my %relations = (
	'=' => sub { $_[0] == $_[1] },
	'!=' => sub { $_[0] != $_[1] },
	'<' => sub { $_[0] < $_[1] },
	'<=' => sub { $_[0] <= $_[1] },
	'>' => sub { $_[0] > $_[1] },
	'>=' => sub { $_[0] >= $_[1] });

# What stands for a value in a comparison with another: one scalar, or one for each node.
sub scalars
{
	my ($value, $other) = @_;

	return $value if $value->[0] ne 'nodes';
	return [ boolean => as_boolean($value) ] if $other->[0] eq 'boolean';
	return map { [ string => $_->{value} ] } as_nodes($value);
}

sub compare
{
	my ($op, $left, $right) = @_;
	my $types = "$left->[0] $right->[0]";
	my $is_equality = $op eq '=' || $op eq '!=';
	my ($convert, $relation) = (\&as_number, $relations{$op});

	if ($is_equality && $types =~ /boolean/)
	{
		$convert = \&as_boolean;
	}
	elsif ($is_equality && $types !~ /number/)
	{
		($convert, $relation) = (\&as_string, $op eq '=' ? sub { $_[0] eq $_[1] } : sub { $_[0] ne $_[1] });
	}

	my @rights = map { $convert->($_) } scalars($right, $left);

	foreach my $one (map { $convert->($_) } scalars($left, $right))
	{
		return 1 if any { $relation->($one, $_) } @rights;
	}
	return 0;
}

1;
