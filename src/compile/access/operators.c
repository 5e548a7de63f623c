/*
 * operators.c
 *	  XPath's comparisons of plain values, as SQL.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"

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
equals_any(Term *key, Term *array)
{
	return term_operator(key, "=", term_call("ANY", array));
}

Term *
array_of_each(Term *term)
{
	Rel *block = rel_block();

	rel_project(block, "member", term);
	return term_query(TERM_ARRAY_QUERY, block);
}

Term *
with_recheck(Term *narrowing, Term *exact)
{
	return term_and(narrowing, term_not_null(term_call("nullif", exact, term_boolean(false))));
}

/* PostgreSQL may search an array from end to end.  A scan tests the cheaper condition first. */
static Term *
list_for_index(const ValueTest *test, Term *value, Term *list)
{
	return with_recheck(
		test->kind == INDEX_NUMBER
			? equals_any(term_call("xpra.number", value), term_call("xpra.list_numbers", list))
			: equals_any(value, term_call("xpra.list_strings", list)),
		term_call(test->function->sql, value, list));
}

/* See runtime/indexed/date_keys.h.  In SQL, NaN is above infinity and equals itself. */
static Term *
dates_for_index(Term *value, Term *range)
{
	Term *key = term_call("xpra.date_key", value);
	Term *low = term_call("xpra.range_end", range, term_boolean(false));
	Term *high = term_call("xpra.range_end", range, term_boolean(true));

	return term_or(term_and(term_operator(key, ">=", low), term_operator(key, "<=", high)),
				   term_operator(key, "=", term_cast(term_text("NaN"), FLOAT8OID, -1)));
}

Term *
test_string(const ValueTest *test, Term *value, Term *operand, bool for_index)
{
	if (test->function != NULL && !for_index)
		return term_call(test->function->sql, value, operand);
	if (tests_list(test))
		return list_for_index(test, value, operand);
	if (test->kind == INDEX_DATE)
		return dates_for_index(value, operand);
	if (test->kind == INDEX_NUMBER)
		return compare_numbers(term_call("xpra.number", value), test->op, operand);
	if (test->function == NULL)
		return term_operator(value, "=", operand);
	return term_operator(value, "LIKE", like_pattern(test->function, operand));
}
