/*
 * test_xpath.c
 *	  The trees that the XPath parser builds.  sql/syntax.sql has its errors.
 */
#include "postgres.h"

#include "standalone.h"
#include "trees.h"
#include "xpath/syntax_tree.h"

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
	{"for $a in b let $c := $a, $d := 1 for $e allowing empty in $a/f return $c, $e",
	 "for #a=(path child::b) #c:=#a #d:=1 #e?=(from #a child::f) return $c return #e"},
	{"for $a in 1 to 2 where $a eq 1 return $a", "for #a=(to 1 2) where (value= $a 1) return $a"},
	{"for $a in b where $a << $a = true() return 1",
	 "for #a=(path child::b) where (= (<< #a #a) (true)) return 1"},
	{"for $a in b return let $a := $a return $a, $a",
	 "for #a=(path child::b) return (let $a #a $a) return #a"},
	{"for $a in b/(c)* let $d := 1 return 2",
	 "for #a=(path child::b (star child::c)) #d:=1 return 2"},
	{"for $a in 1, $a in 2 return $a, 3", "(sequence (for $a 1 (for $a 2 $a)) 3)"},
	{"for $a in b, $a in c return $a", "(for $a (path child::b) (for $a (path child::c) $a))"},
	{"for $a in 1, $a in 2 where 3 return $a", "an error"},

	/* XPath 3.1: tokens. */
	{"(: a (: b :) ' :)1(::)+ (:):)2", "(+ 1 2)"},
	{"'it''s \"so\"' || \"\" || \"\"\"\"", "(concat <it's \"so\"> <> <\">)"},
	{"1e3, .5E+1, 25.e-2", "(sequence 1000 5 0.25)"},
	{"$ a, $(: :)p:b, $Q{}c, $Q{ u }d", "(sequence $a $p:b $c $Q{u}d)"},
	{"concat(1, 2, 3, 4, 5)", "(concat 1 2 3 4 5)"},
	{"1div 2", "(div 1 2)"},
	{"1idiv 2", "an error"},
	{"to to to", "(to (path child::to) (path child::to))"},
	{"if/map/array/return[is is eq]",
	 "(path child::if child::map child::array child::return[(is (path child::is) (path child::eq))])"},

	/* XPath 3.1: precedence. */
	{"1 or 2 eq 3 || 4 to 5 + 6 idiv 7", "(or 1 (value= 2 (concat 3 (to 4 (+ 5 (idiv 6 7))))))"},
	{"$a union $b intersect $c except $d | $e", "(union $a (except (intersect $b $c) $d) $e)"},
	{"-$a ! $b ! $c => abs() cast as xs:date castable as xs:string?",
	 "(castable string? (cast date (abs (negate (! (! $a $b) $c)))))"},
	{"-$a | $b * 2", "(* (negate (union $a $b)) 2)"},
	{"-($a cast as xs:date | $b)", "(negate (union (cast date $a) $b))"},
	{"-($a except $b)", "(negate (except $a $b))"},
	{"-a union b", "an error"},
	{"1 - + -2", "(- 1 (positive (negate 2)))"},
	{"($a eq $b) = ($c is $d)", "(= (value= $a $b) (is $c $d))"},
	{"($a < $b) ne 1", "(value!= (< $a $b) 1)"},
	{"1 eq 2 = 3", "an error"},
	{"1 = 2 lt 3", "an error"},
	{"1 le 2 < 3", "an error"},
	{"1 < a >> b", "an error"},
	{"(1 to 2) to 3", "(to (to 1 2) 3)"},
	{"1 to 2 to 3", "an error"},
	{"1 => abs() ! 2", "an error"},

	/* XPath 3.1: sequences, bindings and conditionals. */
	{"(), (1, (2, 3))[1, 2]",
	 "(sequence (sequence) (filter (sequence 1 (sequence 2 3))[(sequence 1 2)]))"},
	{"let $a:=1, $b := 2 return $a, $b", "(sequence (let $a 1 (let $b 2 $a)) $b)"},
	{"some $a in 1 satisfies every $b in 2 satisfies 3 or 4", "(some $a 1 (every $b 2 (or 3 4)))"},
	{"(if (1, 2) then (/) else 3) + 4", "(+ (if (sequence 1 2) (root) 3) 4)"},
	{"if (if) then then else else", "(if (path child::if) (path child::then) (path child::else))"},
	{"1 + if (2) then 3 else 4", "an error"},

	/* XPath 3.1: calls and constructors. */
	{"fn:count(1), sum('a'), fn:name()",
	 "(sequence (count 1) (sum <a>) (name (path self::node())))"},
	{"Q{http://www.w3.org/2005/xpath-functions}true()", "(true)"},
	{"'1' => Q{http://www.w3.org/2001/XMLSchema}integer() => round(2)",
	 "(round (cast integer? <1>) 2)"},
	{"xs:dayTimeDuration(1) * 2 cast as xs:decimal * 3",
	 "(* (* (cast dayTimeDuration? 1) (cast decimal 2)) 3)"},
	{"map{}, map{'a':1, b :c, $d: [/]}",
	 "(sequence (map) (map <a> 1 (path child::b) (path child::c) $d (array (root))))"},
	{"map{a:b:c, a:*:c, *:b:c}",
	 "(map (path child::{a}b) (path child::c) (path child::{a}*) (path child::c) (path child::{*}b) (path child::c))"},
	{"map{a:b}", "an error"},
	{"[], [1, (2, 3)][1], array{}, array {1, 2}",
	 "(sequence (array) (filter (array 1 (sequence 2 3))[1]) (array-of (sequence)) (array-of (sequence 1 2)))"},

	/* XPath 3.1: steps. */
	{".[1]/..[2]", "(path self::node()[1] parent::node()[2])"},
	{"element()/self::element(p:a)/attribute(*)/@attribute(b)",
	 "(path child::* self::{p}a attribute::* attribute::b)"},
	{"child::attribute(Q{u}a)/@element(*)", "(path child::<u>attribute(<a>) attribute::element())"},
	{"namespace-node()/child::namespace-node()",
	 "(path namespace::namespace-node() child::namespace-node())"},
	{"document-node()/document-node(element())",
	 "(path child::document-node() child::document-node(<*>))"},
	{"self::document-node(element(p:a))", "(path self::{p}document-node(<a>))"},
	{"processing-instruction(a)", "(path child::processing-instruction(<a>))"},
	{"$v[1]/$w/id('a')[2]//string()",
	 "(from (filter $v[1]) {$w} {(filter (id <a>)[2])} descendant-or-self::node() {(string (path self::node()))})"},
	{"/1, /[2], /, /-3", "(sequence (root {1}) (root {(array 2)}) (root) (- (root) 3))"},

	/* Parentheses after a slash are a group only around paths of axis steps and groups. */
	{"a/(b union element(c)[(1)]/..)",
	 "(path child::a (once child::b | child::c[1] parent::node()))"},
	{"a/((b)[1]/c)", "(path child::a (once (once child::b)[1] child::c))"},
	{"a/(b, c)[1]", "(path child::a {(filter (sequence (path child::b) (path child::c))[1])})"},
	{"a/(/b)", "(path child::a {(root child::b)})"},
	{"a/(b/name())", "(path child::a {(path child::b {(name (path self::node()))})})"},
	{"a/((b)*/c + 1)", "(path child::a {(+ (* (path child::b) (root child::c)) 1)})"},
	{"a/(b * c)*-1", "(* (path child::a {(* (path child::b) (path child::c))}) (negate 1))"},
	{"a/(b, c)*", "an error"},

	/* A word of XPath 3.1 after a closure is a name wherever XPath 1.0 can read it so. */
	{"a/(b)* except c", "(except (path child::a (star child::b)) (path child::c))"},
	{"a/(b)+ cast as xs:date", "(cast date (path child::a (plus child::b)))"},
	{"a/(b)* except //c",
	 "(* (path child::a (once child::b)) (path child::except descendant-or-self::node() child::c))"},
	{"(a/(b)*) except /c", "(except (path child::a (star child::b)) (root child::c))"},
	{"a/(b)* else", "(* (path child::a (once child::b)) (path child::else))"},
	{"if (1) then a/(b)* else -2", "(if 1 (path child::a (star child::b)) (negate 2))"},
	{"a/(b) * +1", "(+ (path child::a (star child::b)) 1)"},
	{"a/(b) * (+1)", "(* (path child::a (once child::b)) (positive 1))"},
};

typedef struct Printing
{
	const char *query;
	const char *printed;
} Printing;

/* An index is found by the text of its path.  Beyond XPath 1.0, a number's spelling is its type. */
static const Printing printings[] = {
	{"a[ 01.0 ][.50=$b+2.]", "a[1][0.5 = $b + 2]"},
	{"-(a|b)*--1", "-a | b * --1"},
	{"./(a)*[b<c=(\"'\")]", "./(a)*[b < c = \"'\"]"},
	{"-/|a", "-(/) | a"},
	{"1e3 + 1.0", "1e3 + 1.0"},
	{"xs:integer(1) div 3.0", "xs:integer(1) div 3.0"},
	{"abs(0.1000000000000000000001)", "abs(0.1000000000000000000001)"},
};

typedef struct Typing
{
	const char *query;
	ValueType type;
} Typing;

static const Typing typings[] = {
	{"$a = 1", VALUE_BOOLEAN},		   {"-$a + sum(b)", VALUE_NUMBER},
	{"a || 1", VALUE_STRING},		   {"$a/b | (c)[1]", VALUE_NODES},
	{"$a[1]", VALUE_UNKNOWN},		   {"a/name()", VALUE_UNKNOWN},
	{"xs:date(a) - 1", VALUE_UNKNOWN}, {"sum($a)", VALUE_UNKNOWN},
	{"round(1, 2)", VALUE_UNKNOWN},	   {"max(a)", VALUE_UNKNOWN},
};

int
main(void)
{
	for (const Case *test = cases; test < cases + lengthof(cases); test++)
	{
		Parsed parsed = parse_query(test->query);
		Parsed again = parse_printed(parsed);

		if (!report(strcmp(parsed.tree, test->tree) == 0 && strcmp(again.tree, test->tree) == 0,
					"parse and print %s", test->query))
			printf("# found %s\n# printed as %s, which gives %s\n", parsed.tree, parsed.printed,
				   again.tree);
	}
	for (const Printing *test = printings; test < printings + lengthof(printings); test++)
	{
		const char *printed = parse_query(test->query).printed;

		if (!report(strcmp(printed, test->printed) == 0, "text of %s", test->query))
			printf("# found %s\n", printed);
	}
	for (const Typing *test = typings; test < typings + lengthof(typings); test++)
		report(xpath_parse(test->query)->type == test->type, "type of %s", test->query);
	return finish_tests();
}
