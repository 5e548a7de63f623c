# matches() and replace() against Perl's engine, on random patterns and strings.
use strict;
use warnings;
use utf8;

use Encode qw(encode_utf8);
use Test::More;
use XpraTest;

srand($ENV{SEED} // 1);

sub pick
{
	return $_[ rand @_ ];
}

# A term is a pair: its text for XPath, and for Perl.
my ($groups, @closed, $flags);

# In XPath a newline that ends the string begins no further line.
sub anchor
{
	return pick([ '^', '(?:\A|(?<=\n)(?!\z))' ], [ '$', '(?:(?=\n)|(?<!\n)\z)' ]) if $flags =~ /m/;
	return pick([ '^', '(?:\A)' ], [ '$', '(?:\z)' ]);
}

# Perl keeps some captures of rounds that it has undone, so no group captures inside a repetition.
sub atom
{
	my ($depth, $repeated) = @_;
	my $dice = rand;

	if ($depth > 0 && $dice < 0.4)
	{
		my $number = $repeated || rand() < 0.3 ? 0 : ++$groups;
		my $body = choice($depth - 1, $repeated);

		push @closed, $number if $number;
		return [ map { $number ? "($_)" : "(?:$_)" } @$body ];
	}
	if (@closed && $dice > 0.88)
	{
		my $number = pick(@closed);

		return [ "\\$number", "(?($number)\\g{$number})" ];
	}
	return anchor() if rand() < 0.1;
	return [ (pick('a', 'a', 'b', 'b', 'é', 'É', '.', '[ab]', '[^a]', '\n', '\s')) x 2 ];
}

sub piece
{
	my ($depth, $repeated) = @_;
	my $quantifier = rand() < 0.6 ? '' : pick(qw(? * + {2}), '{0,2}', '{1,3}', '{2,}') . pick('', '', '?');

	return [ map { $_ . $quantifier } @{ atom($depth, $repeated || $quantifier ne '') } ];
}

sub joined
{
	my ($separator, @terms) = @_;

	return [ map { my $side = $_; join $separator, map { $_->[$side] } @terms } 0, 1 ];
}

sub choice
{
	my @arguments = @_;

	return joined('|', map { joined('', map { piece(@arguments) } 1 .. pick(0, 1, 1, 2, 2, 3)) } 1 .. pick(1, 1, 2, 3));
}

my @cases;
foreach (1 .. (full_size() ? 50_000 : 3000))
{
	($groups, $flags, @closed) = (0, pick('', '', 's', 'm', 'i'));
	my ($pattern, $perl) = @{ choice(2, 0) };
	my $modifiers = $flags =~ s/m//r;
	my $regex = do { no warnings 'regexp'; qr/(?u$modifiers)$perl/ };

	foreach (1 .. 4)
	{
		my $string = join '', map { pick('a', 'a', 'a', 'b', 'b', 'é', 'A', "\n") } 1 .. rand 9;
		my $replaced = $string =~ s/$regex/'<' . join('|', map { $_ \/\/ '' } $&, $1, $2, $3) . '>'/ger;

		push @cases, sprintf "('%s', '%s', '%s', %s, %s)", $string, $pattern, $flags,
		  $string =~ $regex ? 'true' : 'false', '' =~ $regex ? 'NULL' : "'$replaced'";
	}
}

my $node = start_node('patterns');
sql($node, encode_utf8("SET client_encoding = 'UTF8';
	CREATE TABLE cases (string text, pattern text, flags text, matches boolean, replaced text);
	INSERT INTO cases VALUES " . join(",\n", @cases)));

is( sql($node, q{SELECT count(*) FILTER (WHERE NOT matches) > 1000 AND count(*) FILTER (WHERE replaced <> string) > 1000
		AND count(*) FILTER (WHERE pattern ~ '\\\\\d') > 500 FROM cases}),
	't', 'the cases have misses, replacements and back-references');
is( sql($node, q{SELECT * FROM cases WHERE xpra.matches(string, pattern, flags) <> matches
		ORDER BY length(pattern) LIMIT 5}),
	'', 'matches() agrees with Perl');
is( sql($node, q{SELECT * FROM (
			SELECT *, xpra.string_of(xpra.replace(string, pattern, '<$0|$1|$2|$3>', flags)) AS found
			FROM cases WHERE replaced IS NOT NULL OFFSET 0) AS t
		WHERE found <> replaced ORDER BY length(pattern) LIMIT 5}),
	'', 'replace() agrees with Perl');

done_testing();
