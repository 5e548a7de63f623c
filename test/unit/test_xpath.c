/*
 * test_xpath.c
 *	  The trees that the XPath parser builds.  sql/syntax.sql has its errors.
 */
#include "postgres.h"

#include "standalone.h"
#include "trees.h"

typedef struct Case
{
	const char *query;
	const char *tree;
} Case;

static const Case cases[] = {
	/* Abbreviations: section 2.5 of the recommendation. */
	{"/", "(root)"},
	{"para", "(path child::para)"},
	{"../@lang", "(path parent::node() attribute::lang)"},
	{".//para", "(path self::node() descendant-or-self::node() child::para)"},
	{"//para[1]", "(root descendant-or-self::node() child::para[1])"},
	{"(//para)[1]", "(filter (root descendant-or-self::node() child::para)[1])"},
	{"para[@type = 'warning'][5]", "(path child::para[(= (path attribute::type) <warning>)][5])"},
	{"id('a')//b", "(from (id <a>) descendant-or-self::node() child::b)"},
	{"(a)/b", "(from (path child::a) child::b)"},
	{"descendant-or-self::node()/a", "(path descendant-or-self::node() child::a)"},
	{"a///b", "an error"},
	{"string()", "(string (path self::node()))"},

	/* Axes and node tests. */
	{"ancestor::a/ancestor-or-self::*", "(path ancestor::a ancestor-or-self::*)"},
	{"following::a/following-sibling::b", "(path following::a following-sibling::b)"},
	{"preceding::a/preceding-sibling::b", "(path preceding::a preceding-sibling::b)"},
	{"namespace::*/descendant :: a", "(path namespace::* descendant::a)"},
	{"m:math/m:*/@xml:lang", "(path child::{m}math child::{m}* attribute::{xml}lang)"},
	{"*:a/@*:b * *:c", "(* (path child::{*}a attribute::{*}b) (path child::{*}c))"},
	{"Q{urn:a/b}c/Q{}*/@Q{ d   e }f", "(path child::<urn:a/b>c child::<>* attribute::<d e>f)"},
	{"Q/Q:a/Q{*}text", "(path child::Q child::{Q}a child::<*>text)"},
	{"text()/comment ( )/text", "(path child::text() child::comment() child::text)"},
	{"processing-instruction('')", "(path child::processing-instruction(<>))"},
	{"é/漢字", "(path child::é child::漢字)"},

	/* Precedence and association: sections 3.4 and 3.5. */
	{"3 > 2 > 1", "(> (> 3 2) 1)"},
	{"1 or 2 and 3 or 4", "(or 1 (and 2 3) 4)"},
	{"(1 or 2) or 3", "(or (or 1 2) 3)"},
	{"1 = 2 < 3 + 4 * 5", "(= 1 (< 2 (+ 3 (* 4 5))))"},
	{"1 - (2 - 3) - 4", "(- (- 1 (- 2 3)) 4)"},
	{"1 div 2 mod 3 != 4", "(!= (mod (div 1 2) 3) 4)"},
	{"--a | b", "(negate (negate (union (path child::a) (path child::b))))"},
	{"(/) * 2", "(* (root) 2)"},

	/* Operators and names: section 3.7. */
	{"div div div", "(div (path child::div) (path child::div))"},
	{"***", "(* (path child::*) (path child::*))"},
	{"or or or", "(or (path child::or) (path child::or))"},
	{"foo-bar - bar", "(- (path child::foo-bar) (path child::bar))"},
	{"for/if/child", "(path child::for child::if child::child)"},
	{"1and.5", "an error"},
	{"1and .5<=5.", "(and 1 (<= 0.5 5))"},
	{"concat(\"it's\", '\"', $p:v)", "(concat <it's> <\"> $p:v)"},

	/* Regular XPath, which changes the meaning of no other expression. */
	{"a/(b/c)*/d", "(path child::a (star child::b child::c) child::d)"},
	{"./(a|b/c)+[1]", "(path self::node() (plus child::a | child::b child::c)[1])"},
	{"/((a)*/b)+", "(root (plus (star child::a) child::b))"},
	{"a/(b)* = 1", "(= (path child::a (star child::b)) 1)"},
	{"a/(b)*2", "(* (path child::a (once child::b)) 2)"},
	{"a/(b) * /c", "(* (path child::a (once child::b)) (root child::c))"},
	{"(a)*/b", "(* (path child::a) (root child::b))"},
	{"(a|b)+c", "(+ (union (path child::a) (path child::b)) (path child::c))"},

	/* xpra.match.  A variable that holds a node is marked "#". */
	{"for $a in //b, $c in $a/d return $c, $e",
	 "for #a=(root descendant-or-self::node() child::b) #c=(from #a child::d) return #c return $e"},
	{"for $a in b for $c in (/) where $a << $c or $a is $c return return",
	 "for #a=(path child::b) #c=(root) where (or (<< #a #c) (is #a #c))"
	 " return (path child::return)"},
	{"for $a in b/(c)* return 1", "for #a=(path child::b (star child::c)) return 1"},
};

int
main(void)
{
	for (const Case *test = cases; test < cases + lengthof(cases); test++)
	{
		Parsed parsed = parse_query(test->query);
		Parsed again = parse_query(parsed.printed);

		if (!report(strcmp(parsed.tree, test->tree) == 0 && strcmp(again.tree, test->tree) == 0,
					"parse and print %s", test->query))
			printf("# found %s\n# printed as %s, which gives %s\n", parsed.tree, parsed.printed,
				   again.tree);
	}
	return finish_tests();
}
