# XPath expressions as trees, and their text.
#
# An expression's "op" is one of these:
#   path      steps; from, which is "root", "context" or an expression
#   filter    set, predicates
#   call      name, args
#   literal   type (string, number or boolean), value; name, if it is passed in "vars"
#   variable  name, which xpra.match binds to a node
#   otherwise a binary operator, with args
#
# A step has an axis, a test and predicates, and is abbreviated unless it is "spelt_out".  A step of
# regular XPath has paths, repeat ("", "*" or "+") and predicates.
package Tables::Expression;

use strict;
use warnings;

use Exporter 'import';

our @EXPORT = qw(path step call literal binary parts_of expression_text);

sub path
{
	my ($from, @steps) = @_;

	return { op => 'path', from => $from, steps => \@steps };
}

sub step
{
	my ($axis, $test, @predicates) = @_;

	return { axis => $axis, test => $test, predicates => \@predicates };
}

sub call
{
	my ($name, @args) = @_;

	return { op => 'call', name => $name, args => \@args };
}

sub literal
{
	my ($type, $value) = @_;

	return { op => 'literal', type => $type, value => $value };
}

sub binary
{
	my ($op, @args) = @_;

	return { op => $op, args => \@args };
}

# All the hashes in a tree of hashes and arrays, outermost first.
sub parts_of
{
	my ($tree) = @_;

	return map { parts_of($_) } @$tree if ref $tree eq 'ARRAY';
	return ref $tree ? ($tree, map { parts_of($tree->{$_}) } sort keys %$tree) : ();
}

sub predicates_text
{
	my ($owner) = @_;

	return join '', map { '[' . expression_text($_) . ']' } @{ $owner->{predicates} };
}

# "//" is an empty step between two slashes, which is possible only $between others.
sub step_text
{
	my ($step, $between) = @_;
	my $predicates = predicates_text($step);

	return '(' . join(' | ', map { expression_text($_) } @{ $step->{paths} }) . ")$step->{repeat}$predicates" if $step->{paths};

	my $text = "$step->{axis}::$step->{test}$predicates";
	my %short = ('self::node()' => '.', 'parent::node()' => '..', $between ? ('descendant-or-self::node()' => '') : ());

	return $step->{spelt_out} ? $text : $short{$text} // $text =~ s/^child:://r =~ s/^attribute::/@/r;
}

sub path_text
{
	my ($path) = @_;
	my ($from, @steps) = ($path->{from}, @{ $path->{steps} });
	my @texts = ref $from ? primary_text($from) : $from eq 'root' ? '' : !@steps || $steps[0]{paths} ? '.' : ();

	foreach my $i (0 .. $#steps)
	{
		push @texts, step_text($steps[$i], $i < $#steps && ($i == 0 ? @texts > 0 : $texts[-1] ne ''));
	}
	return join('/', @texts) || '/';
}

sub literal_text
{
	my ($literal) = @_;
	my $value = $literal->{value};

	return "\$$literal->{name}" if $literal->{name};
	return $value ? 'true()' : 'false()' if $literal->{type} eq 'boolean';
	return $value if $literal->{type} eq 'number';
	return $value =~ /"/ ? "'$value'" : qq{"$value"};
}

sub primary_text
{
	my ($expression) = @_;
	my $text = expression_text($expression);

	return $expression->{op} =~ /^(call|literal|variable)$/ ? $text : "($text)";
}

# An operator after a lone slash, or after the sign of a closure, could be read in another way.
sub operand_text
{
	my ($expression) = @_;
	my $text = expression_text($expression);

	return ($expression->{args} && $expression->{op} ne 'call') || $text =~ m{^/$|\)[*+]$} ? "($text)" : $text;
}

sub expression_text
{
	my ($expression) = @_;
	my $op = $expression->{op};

	return path_text($expression) if $op eq 'path';
	return primary_text($expression->{set}) . predicates_text($expression) if $op eq 'filter';
	return "$expression->{name}(" . join(', ', map { expression_text($_) } @{ $expression->{args} }) . ')' if $op eq 'call';
	return literal_text($expression) if $op eq 'literal';
	return "\$$expression->{name}" if $op eq 'variable';
	return join " $op ", map { operand_text($_) } @{ $expression->{args} };
}

1;
