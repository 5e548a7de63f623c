/*
 * losses.c
 *	  Avoids or reports what the samples would lose under their DTD.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "miscadmin.h"

#include "schema/infer/losses.h"
#include "schema/infer/outline.h"
#include "schema/type_graph.h"
#include "xml/utf8.h"

#define MAX_LISTED_NAMES 5

#define OPEN_HINT                                                                                  \
	"To keep everything, load the documents into an open collection, which "                       \
	"xpra.create_collection makes."
#define MIXED_HINT "Where that matters, give the type mixed content, or leave the collection open."

typedef struct NameList
{
	StringInfoData text;
	int count;
} NameList;

static Bitmapset *
children_of(const List *types, const Bitmapset *parents)
{
	Bitmapset *children = NULL;

	for_each_member(parent, parents)
	{
		ListCell *cell;

		CHECK_FOR_INTERRUPTS();
		foreach(cell, ((SeenType *) list_nth(types, parent))->successions)
			children = bms_add_member(children, ((Succession *) lfirst(cell))->after);
	}
	return children;
}

static Bitmapset *
with_descendants(const List *types, const Bitmapset *ancestors)
{
	Bitmapset *all = NULL;

	for (const Bitmapset *added = ancestors; !bms_is_empty(added);)
	{
		all = bms_add_members(all, added);
		added = bms_del_members(children_of(types, added), all);
	}
	return all;
}

static bool
has_break_between(const SeenType *parent, const Bitmapset *children)
{
	ListCell *cell;

	foreach(cell, parent->successions)
	{
		const Succession *succession = lfirst(cell);

		if (succession->has_break && succession->before != NO_SIBLING &&
			bms_is_member(succession->before, children) &&
			bms_is_member(succession->after, children))
			return true;
	}
	return false;
}

/* A paragraph holds both words and elements, and is followed by another of its type. */
static bool
has_break_between_paragraphs(const List *types, const SeenType *parent)
{
	ListCell *cell;

	foreach(cell, parent->successions)
	{
		const Succession *succession = lfirst(cell);
		const SeenType *child = list_nth(types, succession->after);

		if (succession->has_break && succession->before == succession->after && child->has_words &&
			child->successions != NIL)
			return true;
	}
	return false;
}

void
keep_prose(const List *types)
{
	Bitmapset *prose = NULL;
	Bitmapset *among_words;
	Bitmapset *within_prose;
	ListCell *cell;

	foreach(cell, types)
	{
		if (((SeenType *) lfirst(cell))->has_words)
			prose = bms_add_member(prose, foreach_current_index(cell));
	}
	among_words = children_of(types, prose);
	within_prose = with_descendants(types, prose);
	foreach(cell, types)
	{
		SeenType *type = lfirst(cell);

		type->has_text |=
			type->has_odd_break || has_break_between(type, among_words) ||
			has_break_between_paragraphs(types, type) ||
			(type->has_break && bms_is_member(foreach_current_index(cell), within_prose));
	}
}

static void
list_name(NameList *list, const char *element, const char *attribute)
{
	if (list->count == 0)
		initStringInfo(&list->text);
	if (++list->count > MAX_LISTED_NAMES)
		return;
	appendStringInfo(&list->text, "%s\"%s%s%s\"", list->count > 1 ? ", " : "", element,
					 attribute != NULL ? "/@" : "", attribute != NULL ? attribute : "");
}

static char *
list_text(NameList *list)
{
	if (list->count > MAX_LISTED_NAMES)
		appendStringInfo(&list->text, " and %d more", list->count - MAX_LISTED_NAMES);
	return utf8_convert_escaping(list->text.data);
}

static bool
notice_whitespace(const List *types, InferenceMode mode)
{
	NameList names = {.count = 0};
	ListCell *cell;

	foreach(cell, types)
	{
		const SeenType *type = lfirst(cell);

		if (type->has_break && !allows_text(type))
			list_name(&names, type->name, NULL);
	}
	if (names.count > 0)
		ereport(NOTICE, errmsg("inferred DTD drops whitespace that the documents have"),
				errdetail("Line breaks in %s are taken for indentation, so the texts of the "
						  "children run together.",
						  list_text(&names)),
				errhint("%s", mode == INFER_KEEPING_PROSE ? MIXED_HINT : OPEN_HINT));
	return names.count > 0;
}

static bool
notice_defaults(const List *types)
{
	NameList names = {.count = 0};
	ListCell *type_cell;
	ListCell *cell;

	foreach(type_cell, types)
	{
		const SeenType *type = lfirst(type_cell);

		foreach(cell, type->attributes)
		{
			const SeenAttribute *attribute = lfirst(cell);

			if (attribute->ndefaulted > 0 && !keeps_default(type, attribute))
				list_name(&names, type->name, attribute->name);
		}
	}
	if (names.count > 0)
		ereport(NOTICE, errmsg("inferred DTD drops attribute defaults that the documents have"),
				errdetail("Their internal subsets do not agree on a default for %s.",
						  list_text(&names)),
				errhint(OPEN_HINT));
	return names.count > 0;
}

static bool
notice_ids(const List *types)
{
	NameList names = {.count = 0};
	ListCell *type_cell;
	ListCell *cell;

	foreach(type_cell, types)
	{
		const SeenType *type = lfirst(type_cell);
		const SeenAttribute *id = declared_id(type);

		foreach(cell, type->attributes)
		{
			const SeenAttribute *attribute = lfirst(cell);

			if (attribute->is_id && attribute != id && strcmp(attribute->name, "xml:id") != 0)
				list_name(&names, type->name, attribute->name);
		}
	}
	if (names.count > 0)
		ereport(NOTICE, errmsg("inferred DTD drops IDs that the documents have"),
				errdetail("The function id() will no longer look at %s.", list_text(&names)),
				errhint("A DTD allows one ID attribute for each element type. It must be an ID in "
						"every document, with values that are distinct names."));
	return names.count > 0;
}

void
notice_losses(const List *types, InferenceMode mode, Losses *noticed)
{
	noticed->whitespace = noticed->whitespace || notice_whitespace(types, mode);
	noticed->defaults = noticed->defaults || notice_defaults(types);
	noticed->ids = noticed->ids || notice_ids(types);
}
