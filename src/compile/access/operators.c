/*
 * operators.c
 *	  XPath's comparisons of plain values, as SQL.
 */
#include "postgres.h"

#include "compile/access/operators.h"

Term *
compare_values(Term *left, XPathOp op, Term *right)
{
	static const char *const operators[] = {
		[OP_EQ] = "=",	[OP_NE] = "<>",	   [OP_LT] = "<",	 [OP_LE] = "<=", [OP_GT] = ">",
		[OP_GE] = ">=", [OP_BEFORE] = "<", [OP_AFTER] = ">", [OP_IS] = "=",
	};

	return term_operator(left, operators[op], right);
}

Term *
compare_numbers(Term *left, XPathOp op, Term *right)
{
	if (op == OP_NE)
		return term_not(term_operator(left, "=", right));
	return compare_values(left, op, right);
}

static Term *
like_pattern(const Function *search, Term *operand)
{
	Term *pattern = term_call("xpra.like_escape", operand);

	if (search->like_before[0] != '\0')
		pattern = term_operator(term_text(search->like_before), "||", pattern);
	if (search->like_after[0] != '\0')
		pattern = term_operator(pattern, "||", term_text(search->like_after));
	return pattern;
}

Term *
test_string(const ValueTest *test, Term *value, Term *operand, bool for_index)
{
	if (test->kind == INDEX_NUMBER)
		return compare_numbers(term_call("xpra.number", value), test->op, operand);
	if (test->kind == INDEX_VALUE)
		return term_operator(value, "=", operand);
	if (for_index)
		return term_operator(value, "LIKE", like_pattern(test->function, operand));
	return term_call(test->function->sql, value, operand);
}
