/*
 * selection.c
 *	  Recognises conditions on a node's value that an index can serve.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"
#include "utils/builtins.h"

#include "translate/estimate.h"

#define MAX_SUGGESTED_CLASSES 3

/*
 * A load counts characters, but in a SQL_ASCII database those are bytes of UTF-8, and its rows may
 * have been restored here.  So this counts as many bytes as the string can have in UTF-8.
 */
bool
is_short_value(const char *string)
{
	bool is_utf8 = GetDatabaseEncoding() == PG_UTF8 || GetDatabaseEncoding() == PG_SQL_ASCII;
	int bytes = 0;

	for (const char *c = string; *c != '\0' && bytes <= SHORT_VALUE_CHARS; c++)
		bytes += is_utf8 || !IS_HIGHBIT_SET(*c) ? 1 : MAX_MULTIBYTE_CHAR_LEN;
	return bytes > 0 && bytes <= SHORT_VALUE_CHARS;
}

bool
is_short_string(const Translator *tr, const XPath *expr)
{
	if (expr->kind == XP_VARIABLE)
		return find_variable(tr, expr)->is_short;
	return expr->kind == XP_STRING && is_short_value(expr->string);
}

/* "!=" is none: it holds for NaN, and for nearly every string. */
bool
as_selection(const XPath *expr, Selection *selection)
{
	bool searches =
		is_call(expr, FN_CONTAINS) || is_call(expr, FN_STARTS_WITH) || is_call(expr, FN_ENDS_WITH);
	XPath *subject;
	XPath *operand;

	if (!searches && (expr->kind != XP_COMPARE || expr->op == OP_NE))
		return false;
	subject = linitial(expr->args);
	operand = lsecond(expr->args);
	if (!is_fixed(operand) || operand->type == VALUE_BOOLEAN ||
		(searches && (operand->type != VALUE_STRING || subject->type == VALUE_NUMBER)))
		return false;

	selection->operand = operand;
	selection->converted = searches || subject->type != VALUE_NODES;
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

/* Do indexes cover most nodes of these classes? */
bool
is_indexed(const Translator *tr, const Bitmapset *classes, IndexKind kind)
{
	Bitmapset *covered = bms_intersect(classes, tr->statistics->indexed[kind]);

	return !bms_is_empty(covered) &&
		   count_nodes(tr->statistics, covered) > 0.9 * count_nodes(tr->statistics, classes);
}

static char *
class_path(const ClassMap *map, int cls, bool any_owner)
{
	const char *owner = any_owner ? "*" : class_name(map, map->owner[cls]);

	if (class_kind(map, cls) == CLASS_ELEMENT)
		return psprintf("//%s", owner);
	if (class_kind(map, cls) == CLASS_ATTRIBUTE)
		return psprintf("//%s/@%s", owner, class_name(map, cls));
	return class_kind(map, cls) == CLASS_TEXT ? psprintf("//%s/text()", owner) : NULL;
}

void
suggest_index(Translator *tr, const Bitmapset *classes, IndexKind kind)
{
	const ClassMap *map = tr->map;
	bool many = bms_num_members(classes) > MAX_SUGGESTED_CLASSES;
	int first = bms_next_member(classes, -1);

	/* An element's index also serves its text. */
	if (bms_is_subset(classes, map->of_kind[CLASS_TEXT]) && kind == INDEX_VALUE && !many)
		classes = classes_owners(map, classes);
	for_each_member(cls, classes)
		if (many && map->label[cls] != map->label[first])
			return;
	for_each_member(cls, bms_difference(classes, tr->statistics->indexed[kind]))
	{
		char *path = class_path(map, cls, many);

		if (path != NULL && bms_is_member(cls, map->valued))
			trace(tr, SECTION_INDEXES, "SELECT xpra.create_index(%s, %s, '%s');",
				  quote_literal_cstr(tr->collection->name), quote_literal_cstr(path),
				  index_kind_names[kind]);
	}
}
