/*
 * selection.c
 *	  Recognises the conditions on a node's value that an index can serve.
 */
#include "postgres.h"

#include "nodes/value.h"
#include "utils/builtins.h"

#include "compile/analyze/dependencies.h"
#include "compile/analyze/selection.h"

#define MAX_SUGGESTED_CLASSES 3

bool
is_filled_string(const Expression *expr)
{
	if (expr->kind == XP_VARIABLE)
		return expr->variable != NULL && expr->variable->is_filled;
	return expr->kind == XP_STRING && expr->string[0] != '\0';
}

/* A range of dates is an array in SQL.  It passes for a string here, which nothing converts. */
#define VALUE_RANGE VALUE_STRING

#define VALUE_TEST(name, sql, operand, kind)                                                       \
	{                                                                                              \
		name, VALUE_BOOLEAN, 2, 2, {VALUE_STRING, operand}, sql, .index = (kind)                   \
	}

static const Function among_strings =
	VALUE_TEST("among-strings", "xpra.among_strings", VALUE_STRING, INDEX_VALUE);
static const Function among_numbers =
	VALUE_TEST("among-numbers", "xpra.among_numbers", VALUE_STRING, INDEX_NUMBER);
static const Function date_within =
	VALUE_TEST("may-be-within", "xpra.may_be_within", VALUE_RANGE, INDEX_DATE);
static const Function only_date_within =
	VALUE_TEST("may-be-within", "xpra.may_be_within", VALUE_RANGE, INDEX_DATE);

static const Function date_range = {
	"date-range",	  VALUE_RANGE, 3, 3, {VALUE_ITEMS, VALUE_BOOLEAN, VALUE_BOOLEAN},
	"xpra.date_range"};
static const Function common_range = {
	"common-range", VALUE_RANGE, 2, 2, {VALUE_RANGE, VALUE_RANGE}, "xpra.common_range"};

static Expression *
call_of(const Function *function, List *args)
{
	Expression *call = make_expression(XP_CALL, function->result, args);

	call->function = function;
	return call;
}

Expression *
make_list_test(Expression *string, IndexKind kind, Expression *list, int members)
{
	Expression *test =
		call_of(kind == INDEX_NUMBER ? &among_numbers : &among_strings, list_make2(string, list));

	test->op = OP_EQ;
	test->number = members;
	return test;
}

/* Its "op" is OP_EQ if the range has two bounds. */
Expression *
make_date_test(XPathOp op, Expression *bound, bool stands_alone)
{
	Expression *is_low = make_call(op == OP_LT || op == OP_LE ? FN_FALSE : FN_TRUE, NIL);
	Expression *is_high = make_call(op == OP_GT || op == OP_GE ? FN_FALSE : FN_TRUE, NIL);
	Expression *range = call_of(&date_range, list_make3(bound, is_low, is_high));
	Expression *test = call_of(stands_alone ? &only_date_within : &date_within,
							   list_make2(make_context_node(), range));

	test->op = op;
	return test;
}

bool
is_date_test(const Expression *expr)
{
	return expr->kind == XP_CALL && expr->function->index == INDEX_DATE;
}

bool
tests_only_date(const Expression *test)
{
	return test->function == &only_date_within;
}

void
merge_date_tests(Expression *test, const Expression *other)
{
	lsecond(test->args) =
		call_of(&common_range, list_make2(lsecond(test->args), lsecond(other->args)));
	test->op = OP_EQ;
}

/* "!=" is none: it holds for NaN, and for nearly every string. */
bool
as_selection(const Expression *expr, Selection *selection)
{
	bool searches = expr->kind == XP_CALL && expr->function->index == INDEX_SUBSTRING;
	Expression *subject;
	Expression *operand;

	if (expr->kind == XP_CALL && expr->function->index != INDEX_NONE && !searches)
	{
		*selection = (Selection){expr->function->index, linitial(expr->args), lsecond(expr->args)};
		return is_context_node(selection->subject) && is_constant(selection->operand);
	}
	if (!searches && (expr->kind != XP_COMPARE || expr->op == OP_NE))
		return false;
	subject = linitial(expr->args);
	operand = lsecond(expr->args);
	if (!is_constant(operand) || operand->type == VALUE_BOOLEAN ||
		(searches && (operand->type != VALUE_STRING || subject->type == VALUE_NUMBER)))
		return false;

	selection->operand = operand;
	selection->first_only = searches || subject->type != VALUE_NODES;
	if (searches)
		selection->kind = INDEX_SUBSTRING;
	else if (expr->op != OP_EQ || subject->type == VALUE_NUMBER || operand->type == VALUE_NUMBER)
		selection->kind = INDEX_NUMBER;
	else
		selection->kind = INDEX_VALUE;
	if (is_call(subject, FN_NUMBER) || is_call(subject, FN_STRING))
		subject = linitial(subject->args);
	selection->subject = subject;
	return subject->type == VALUE_NODES;
}

bool
is_indexed(const Compiler *cc, const Bitmapset *classes, IndexKind kind)
{
	Bitmapset *covered = bms_intersect(classes, cc->source->indexed[kind]);

	return !bms_is_empty(covered) && count_nodes(cc, covered) > 0.9 * count_nodes(cc, classes);
}

static const char *
name_test(const ClassMap *map, int cls)
{
	return class_name(map, cls)[0] != '\0' ? class_name(map, cls) : "*";
}

static char *
class_path(const ClassMap *map, int cls, bool any_owner)
{
	const char *owner = any_owner ? "*" : name_test(map, map->owner[cls]);

	if (class_kind(map, cls) == CLASS_ELEMENT)
		return psprintf("//%s", owner);
	if (class_kind(map, cls) == CLASS_ATTRIBUTE)
		return psprintf("//%s/@%s", owner, name_test(map, cls));
	return class_kind(map, cls) == CLASS_TEXT ? psprintf("//%s/text()", owner) : NULL;
}

static char *
stored_index_advice(const Compiler *cc, int cls, bool any_owner, IndexKind kind)
{
	char *path = class_path(cc->map, cls, any_owner);

	if (path == NULL || !bms_is_member(cls, cc->map->textual))
		return NULL;
	return psprintf("SELECT xpra.create_index(%s, %s, '%s');", quote_literal_cstr(cc->source->name),
					quote_literal_cstr(path), index_kind_names[kind]);
}

void
suggest_index(Compiler *cc, const Bitmapset *classes, IndexKind kind)
{
	const ClassMap *map = cc->map;
	bool many = bms_num_members(classes) > MAX_SUGGESTED_CLASSES;
	int first = bms_next_member(classes, -1);

	if (!cc->request->explain)
		return;

	/* An element's index also serves its text. */
	if (bms_is_subset(classes, map->of_kind[CLASS_TEXT]) && kind == INDEX_VALUE && !many)
		classes = classes_owners(map, classes);
	for_each_member(cls, classes)
		if (many && (class_kind(map, cls) != class_kind(map, first) ||
					 strcmp(class_name(map, cls), class_name(map, first)) != 0))
			return;
	for_each_member(cls, bms_difference(classes, cc->source->indexed[kind]))
	{
		char *advice = cc->access->value_index_advice != NULL
						   ? cc->access->value_index_advice(cc, cls, kind)
						   : stored_index_advice(cc, cls, many, kind);

		if (advice != NULL)
			cc->suggested_indexes = list_append_unique(cc->suggested_indexes, makeString(advice));
	}
}
