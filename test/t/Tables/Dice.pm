# Random choices that follow from a seed.  Perl's rand() gives the same sequence on every platform.
package Tables::Dice;

use strict;
use warnings;

use Digest::MD5 'md5';
use Exporter 'import';
use List::Util qw(pairs pairkeys sum);

our @EXPORT = qw(seed_dice chance between pick weighted shuffled);

# Takes any strings.  They are hashed because neighbouring seeds of rand() begin alike.
sub seed_dice
{
	srand(unpack 'N', md5("@_"));
	return;
}

sub chance
{
	my ($percent) = @_;

	return rand(100) < $percent ? 1 : 0;
}

sub between
{
	my ($least, $most) = @_;

	return $least + int rand($most - $least + 1);
}

# One of the arguments, or undef if there are none.
sub pick
{
	return $_[ rand @_ ];
}

# Takes pairs of a weight and a choice.
sub weighted
{
	my $point = rand sum(pairkeys @_);

	foreach my $pair (pairs @_)
	{
		return $pair->[1] if ($point -= $pair->[0]) < 0;
	}
	die 'no choice has a weight';
}

sub shuffled
{
	my @rest = @_;

	return map { splice @rest, rand @rest, 1 } 1 .. @rest;
}

1;
