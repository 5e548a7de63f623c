/*
 * value_tests.c
 *	  XPath's comparisons on a column, in the column's own type wherever that gives XPath's answer.
 *
 * XPath compares the column's text, or the double that this text reads as.  Where the type's
 * operators may differ from that, they only narrow the rows down, and XPath's comparison follows.
 */
#include "postgres.h"

#include <math.h>

#include "parser/parse_coerce.h"
#include "utils/lsyscache.h"
#include "utils/typcache.h"

#include "compile/access/operators.h"
#include "compile/access/tables/members.h"
#include "runtime/functions/typed_values.h"

/* Every integer of smaller magnitude is a double. */
#define EXACT_INTEGER_LIMIT 9007199254740992.0

/* With more classes, the node's value is tested, and not each of their columns. */
#define MAX_TESTED_COLUMNS 16

static bool
is_plain_text(const UserColumn *column)
{
	return (column->type == TEXTOID || column->type == VARCHAROID) &&
		   get_collation_isdeterministic(column->collation);
}

/* Such as char and citext: any text is one, but it may equal others. */
static bool
is_string(const UserColumn *column)
{
	Oid function;

	return column->is_comparable && TypeCategory(column->type) == TYPCATEGORY_STRING &&
		   find_coercion_pathway(column->type, TEXTOID, COERCION_EXPLICIT, &function) ==
			   COERCION_PATH_RELABELTYPE;
}

static bool
is_number(const UserColumn *column)
{
	return is_integer_type(column->type) || column->type == NUMERICOID ||
		   column->type == FLOAT4OID || column->type == FLOAT8OID;
}

bool
type_serves(const UserColumn *column, IndexKind kind)
{
	if (kind == INDEX_VALUE)
		return is_string(column) || can_parse_as(column->type);
	return kind == INDEX_NUMBER ? is_number(column)
								: kind == INDEX_SUBSTRING && is_plain_text(column);
}

static Term *
in_own_type(const UserColumn *column, Term *string)
{
	return is_string(column) ? term_cast(string, column->type, -1)
							 : term_call("xpra.parse_as", string, term_null(column->type));
}

static Term *
equals_in_own_type(Term *value, const UserColumn *column, const ValueTest *test, Term *operand)
{
	Term *member = term_call("unnest", term_call("xpra.list_strings", operand));

	return term_catalog_operator(value, lookup_type_cache(column->type, TYPECACHE_EQ_OPR)->eq_opr,
								 tests_list(test)
									 ? term_call("ANY", array_of_each(in_own_type(column, member)))
									 : in_own_type(column, operand));
}

static Term *
within_bounds(Term *value, const UserColumn *column, XPathOp op, Term *number)
{
	Term *model = term_null(is_integer_type(column->type) ? INT8OID : column->type);
	Term *bounds = term_boolean(true);

	if (op != OP_LT && op != OP_LE)
		bounds =
			term_operator(value, ">=", term_call("xpra.bound", number, term_boolean(false), model));
	if (op != OP_GT && op != OP_GE)
		bounds = term_and(
			bounds,
			term_operator(value, "<=", term_call("xpra.bound", number, term_boolean(true), model)));
	return bounds;
}

/* The least or the greatest of a list's numbers. */
static Term *
extreme_of(Term *numbers, const char *aggregate)
{
	Rel *block = rel_block();
	Rel *members = rel_block();
	Term *member = range_export(rel_join(block, range_rel(members, "members")), "member",
								term_call("unnest", numbers));

	return rel_scalar(block, term_call(aggregate, member));
}

/*
 * Many values of numeric, or of a bigint beyond the exact integers, read as the same double.  There
 * it is the span of the list that narrows the rows down, as it is for real.
 */
static Term *
near_listed_number(Term *value, const UserColumn *column, Term *list)
{
	Term *numbers = term_call("xpra.list_numbers", list);
	Term *listed;

	if (column->type == FLOAT8OID)
		return equals_any(value, numbers);
	if (!is_integer_type(column->type))
		return term_and(within_bounds(value, column, OP_GE, extreme_of(numbers, "min")),
						within_bounds(value, column, OP_LE, extreme_of(numbers, "max")));
	listed = equals_any(value, array_of_each(term_call("xpra.bound", term_call("unnest", numbers),
													   term_boolean(false), term_null(INT8OID))));
	if (column->type != INT8OID)
		return listed;
	return term_or(
		listed,
		term_or(term_and(term_operator(value, ">=", term_integer((int64) EXACT_INTEGER_LIMIT)),
						 within_bounds(value, column, OP_LE, extreme_of(numbers, "max"))),
				term_and(term_operator(value, "<=", term_integer((int64) -EXACT_INTEGER_LIMIT)),
						 within_bounds(value, column, OP_GE, extreme_of(numbers, "min")))));
}

static bool
is_exact_integer(const Term *number)
{
	return number->kind == TERM_NUMBER && number->number == floor(number->number) &&
		   fabs(number->number) < EXACT_INTEGER_LIMIT;
}

/*
 * A lossy test comes from the caller's condition, which reads the text as SQL does.  That agrees
 * with XPath on an integer, and on the bounds of any number.
 */
static Term *
test_column(const Compiler *cc, Binding *node, const UserColumn *column, const ValueTest *test,
			Term *operand)
{
	Term *value;
	Term *exact;

	if (test->lossy &&
		!(test->kind == INDEX_NUMBER ? is_number(column) : is_integer_type(column->type)))
		return term_boolean(true);
	exact = test_string(test, column_text(cc, node, column), operand, false);
	if (!type_serves(column, test->kind) || (tests_list(test) && !column->is_indexed))
		return exact;
	value = column_value(cc, node, column);
	if (is_plain_text(column))
		return test_string(test, value, operand, true);
	if (test->kind == INDEX_VALUE)
		return with_recheck(equals_in_own_type(value, column, test, operand), exact);
	if (tests_list(test))
		return with_recheck(near_listed_number(value, column, operand), exact);
	if (is_integer_type(column->type) && is_exact_integer(operand))
		return compare_values(value, test->op, term_integer((int64) operand->number));
	value = within_bounds(value, column, test->op, operand);
	return test->lossy ? value : with_recheck(value, exact);
}

static Term *
test_any_value(const Compiler *cc, Binding *node, const ValueTest *test, Term *operand)
{
	return test->lossy ? term_boolean(true)
					   : test_string(test, node_fact(cc, node, FACT_VALUE), operand, false);
}

Term *
row_value_test(const Compiler *cc, Binding *node, const ValueTest *test, Term *operand)
{
	const Bitmapset *classes = node_classes(node);
	Term *any = term_boolean(false);

	if (bms_num_members(classes) > MAX_TESTED_COLUMNS)
		return test_any_value(cc, node, test, operand);
	for_each_member(cls, classes)
	{
		Bitmapset *one = bms_make_singleton(cls);
		Binding *of_class = narrowed_node(cc, node, one);
		const UserColumn *column = value_column(cc->source, cls);
		Term *passes = column != NULL ? test_column(cc, of_class, column, test, operand)
									  : test_any_value(cc, of_class, test, operand);

		any = term_or(any, term_and(row_class_test(cc, node, one), passes));
	}
	return any;
}

/* An integer serves as any wider one. */
Term *
row_typed_value(const Compiler *cc, Binding *node, Oid type)
{
	const UserColumn *column;
	int cls;

	if (!bms_get_singleton_member(node_classes(node), &cls) ||
		(column = value_column(cc->source, cls)) == NULL || !column->is_comparable ||
		OidIsValid(column->collation))
		return NULL;
	if (column->type != type && !(is_integer_type(column->type) && is_integer_type(type) &&
								  get_typlen(column->type) < get_typlen(type)))
		return NULL;
	return column_value(cc, node, column);
}
