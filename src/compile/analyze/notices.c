/*
 * notices.c
 *	  Finds the parts of a typed query that can never match, to tell the user.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "utils/varlena.h"

#include "compile/analyze/notices.h"
#include "compile/unparse.h"
#include "runtime/functions/number_text.h"

#define MAX_SUGGESTIONS 3
#define MAX_COMPARED_BYTES 200

typedef struct Suggestion
{
	const char *name;
	int distance;
} Suggestion;

static int
compare_suggestions(const ListCell *a, const ListCell *b)
{
	const Suggestion *left = lfirst(a);
	const Suggestion *right = lfirst(b);

	if (left->distance != right->distance)
		return left->distance - right->distance;
	return strcmp(left->name, right->name);
}

static int
name_distance(const char *written, const char *name)
{
	const char *colon = strchr(name, ':');

	if (pg_strcasecmp(written, name) == 0 || (colon != NULL && strcmp(written, colon + 1) == 0))
		return 0;
	if (strncmp(written, "*:", 2) == 0)
		return name_distance(written + 2, colon != NULL ? colon + 1 : name);
	if (strlen(written) > MAX_COMPARED_BYTES || strlen(name) > MAX_COMPARED_BYTES)
		return MAX_COMPARED_BYTES;
	return varstr_levenshtein(written, (int) strlen(written), name, (int) strlen(name), 1, 1, 1,
							  true);
}

/* The nearest of the classes' names, as a list in words; NULL if they have none. */
static char *
nearest_names(const ClassMap *map, const Bitmapset *classes, const char *written, const char *mark)
{
	Bitmapset *seen = NULL;
	List *suggestions = NIL;
	StringInfoData names;
	ListCell *cell;

	for_each_member(cls, classes)
	{
		int name = class_kind(map, cls) == CLASS_ATTRIBUTE ? class_attribute(map, cls)->name : cls;
		Suggestion *suggestion;

		if (class_name(map, cls)[0] == '\0' || bms_is_member(name, seen))
			continue;
		seen = bms_add_member(seen, name);
		suggestion = palloc(sizeof(Suggestion));
		suggestion->name = class_name(map, cls);
		suggestion->distance = name_distance(written, suggestion->name);
		suggestions = lappend(suggestions, suggestion);
	}
	if (suggestions == NIL)
		return NULL;
	list_sort(suggestions, compare_suggestions);
	suggestions = list_truncate(suggestions, MAX_SUGGESTIONS);
	while (((Suggestion *) llast(suggestions))->distance >
		   ((Suggestion *) linitial(suggestions))->distance + 1)
		suggestions = list_delete_last(suggestions);

	initStringInfo(&names);
	foreach(cell, suggestions)
		appendStringInfo(&names, "%s\"%s%s\"", names.len > 0 ? ", " : "", mark,
						 ((Suggestion *) lfirst(cell))->name);
	return names.data;
}

static bool
has_name(const ClassMap *map, const Bitmapset *classes, const char *name)
{
	for_each_member(cls, classes)
		if (strcmp(class_name(map, cls), name) == 0)
			return true;
	return false;
}

static void
add_notice(Compiler *cc, Notice *notice)
{
	ListCell *cell;

	foreach(cell, cc->notices)
		if (strcmp(((Notice *) lfirst(cell))->message, notice->message) == 0)
			return;
	cc->notices = lappend(cc->notices, notice);
}

static bool
is_non_numeric_string(const Expression *expr)
{
	if (expr->kind == XP_VARIABLE && expr->type == VALUE_STRING)
		return expr->variable->is_nan;
	return expr->kind == XP_STRING &&
		   isnan(xpath_string_to_number(expr->string, strlen(expr->string)));
}

static void
notice_string_order(Compiler *cc, Expression *comparison)
{
	ListCell *cell;

	if (comparison->kind != XP_COMPARE || comparison->op == OP_EQ || comparison->op == OP_NE)
		return;
	foreach(cell, comparison->args)
	{
		Notice *notice;

		if (!is_non_numeric_string(lfirst(cell)))
			continue;
		notice = palloc(sizeof(Notice));
		notice->message =
			psprintf("a comparison with %s is always false: \"<\" and \">\" compare numbers, and "
					 "that string is not one",
					 expression_text(lfirst(cell)));
		notice->hint =
			"Compare dates as in . >= xs:date('2020-01-01'), and strings with \"lt\" and \"gt\".";
		add_notice(cc, notice);
	}
}

static void
notice_unknown_name(Compiler *cc, const Step *step)
{
	const ClassMap *map = cc->map;
	Axis axis = own_axis(step);
	const Bitmapset *from = step->after_double_slash
								? classes_related(map, AXIS_DESCENDANT_OR_SELF, step->from)
								: step->from;
	bool is_attribute = axis == AXIS_ATTRIBUTE;
	const char *mark = is_attribute ? "@" : "";
	const char *local = step->name != NULL ? step->name : "*";
	const char *tested = step->prefix != NULL ? psprintf("%s:%s", step->prefix, local) : local;
	const char *written = step->written->written;
	Bitmapset *allowed = classes_of_kind(map, classes_on_axis(map, axis, from),
										 is_attribute ? CLASS_ATTRIBUTE : CLASS_ELEMENT);
	char *nearest = nearest_names(map, allowed, tested, mark);
	Notice *notice = palloc0(sizeof(Notice));

	notice->message = psprintf(
		is_of_rows(cc) ? "step \"%s%s\" matches nothing: the tables of \"%s\" have none there"
					   : "step \"%s%s\" matches nothing: the DTD of \"%s\" does not allow it there",
		mark, written, cc->source->name);
	if (!bms_is_empty(map->unlisted))
		notice->message = psprintf("step \"%s%s\" matches nothing: no such node can be on its axis",
								   mark, written);
	if (nearest != NULL)
		notice->message = psprintf("%s (nearest: %s)", notice->message, nearest);
	if (axis == AXIS_CHILD && has_name(map, classes_on_axis(map, AXIS_DESCENDANT, from), tested))
		notice->hint = psprintf("It occurs further down, where \"%s//%s\" finds it.",
								bms_is_member(DOCUMENT_TYPE, from) ? "" : ".", written);
	else if (axis == AXIS_CHILD &&
			 has_name(map, classes_on_axis(map, AXIS_ATTRIBUTE, from), tested))
		notice->hint = psprintf("There is an attribute of that name: \"@%s\".", written);
	add_notice(cc, notice);
}

static void
notice_unknown_names(Compiler *cc, List **steps)
{
	ListCell *cell;

	foreach(cell, *steps)
	{
		const Step *step = lfirst(cell);

		if (step->written == NULL || bms_is_empty(step->from))
			continue;
		if (bms_is_empty(step->classes) && (step->test == TEST_NAME || step->prefix != NULL))
			notice_unknown_name(cc, step);
		else if (own_axis(step) != AXIS_NAMESPACE && !is_of_rows(cc))
			cc->tested_names = lappend(cc->tested_names, unconstify(TestedName *, step->written));
	}
}

List *
find_notices(Compiler *cc)
{
	visit_tree(cc, cc->tree, (TreeVisitor){notice_string_order, notice_unknown_names});
	return cc->notices;
}
