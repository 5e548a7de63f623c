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

/* "!=" is none: it holds for NaN, and for nearly every string. */
bool
as_selection(const Expression *expr, Selection *selection)
{
	bool searches = expr->kind == XP_CALL && expr->function->index == INDEX_SUBSTRING;
	Expression *subject;
	Expression *operand;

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
