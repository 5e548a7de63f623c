# On an open type graph, the compiler leaves to the data each name that the graph does not list.
use strict;
use warnings;

use Cwd 'abs_path';
use Test::More;
use XpraTest;

my $node = start_node('open_graph');
my $library = abs_path('test/modules/open_graph.so');

sql($node, "CREATE FUNCTION analyze_path(text) RETURNS text AS '$library' LANGUAGE c STRICT");

# The classes may include more than the path can select, since its predicates decide.
my @cases = (
	'//title' => '//title selects title',
	'/title' => '/title selects, with a notice',
	'//price' => q{//*[name(.) = 'price'] selects title (other)},
	'/x:feed' => q{/*[name(.) = 'x:feed'] selects (other)},
	'//x:*' => q{//*[starts-with(name(.), 'x:')] selects title (other)},
	'//bound:title' => q{//*[local-name(.) = 'title'][namespace-uri(.) = 'urn:bound'] selects title (other)},
	'//title/@lang' => '//title/@lang selects @lang',
	'/*/@currency' => q{/*/@*[name(.) = 'currency'] selects @lang @(other)},
	'//*[name() != "price"]' => q{//*[name(.) != 'price'] selects title (other)},
	'/*/title[2]' => '/*/title[2] selects title, by stored position',
	'/*/price[2]' => q{/*/*[name(.) = 'price'][2] selects title (other)},
	'/*[2]' => '/*[2] selects (other)',
	'//title/@currency' => q{//title/@*[name(.) = 'currency'] selects});

while (my ($path, $expected) = splice @cases, 0, 2)
{
	is(sql($node, "SELECT analyze_path('$path')"), $expected, $path);
}

$node->stop;
done_testing();
