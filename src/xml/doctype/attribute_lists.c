/*
 * attribute_lists.c
 *	  The attribute declarations of a document's internal subset, and their effect on a start tag.
 */
#include "postgres.h"

#include "nodes/bitmapset.h"

#include "xml/doctype/attribute_lists.h"

/* An element's position in AttributeLists.elements is the scope of its attributes' names. */
#define SCOPE_ELEMENTS (-1)

typedef struct DeclaredAttribute
{
	const AttributeDeclaration *declaration;
	EventAttribute by_default;
	int default_number; /* in DeclaredElement.defaults; -1 if it has no default */
} DeclaredAttribute;

typedef struct DeclaredElement
{
	List *attributes;			/* of DeclaredAttribute */
	List *defaults;				/* those of them that have one */
	List *default_declarations; /* and their declarations */
} DeclaredElement;

static void
add_default(DeclaredElement *element, DeclaredAttribute *attribute,
			AttributeDeclaration *declaration)
{
	attribute->by_default =
		(EventAttribute){qualified_name_split(declaration->name, strlen(declaration->name)),
						 declaration->default_value, strlen(declaration->default_value),
						 declaration->type == DECLARED_ID};
	attribute->default_number = list_length(element->defaults);
	element->defaults = lappend(element->defaults, attribute);
	element->default_declarations = lappend(element->default_declarations, declaration);
}

void
attribute_lists_add(AttributeLists *lists, AttributeDeclaration *declaration)
{
	DeclaredElement *element;
	DeclaredAttribute *attribute;
	int scope;

	if (lists->names == NULL)
		lists->names = name_table_create();
	scope = name_table_add(lists->names, SCOPE_ELEMENTS, declaration->element,
						   list_length(lists->elements));
	if (scope == list_length(lists->elements))
		lists->elements = lappend(lists->elements, palloc0(sizeof(DeclaredElement)));
	element = list_nth(lists->elements, scope);
	if (name_table_add(lists->names, scope, declaration->name, list_length(element->attributes)) <
		list_length(element->attributes))
		return;

	attribute = palloc(sizeof(DeclaredAttribute));
	*attribute = (DeclaredAttribute){declaration, .default_number = -1};
	element->attributes = lappend(element->attributes, attribute);
	lists->declarations = lappend(lists->declarations, declaration);
	if (declaration->default_value != NULL)
		add_default(element, attribute, declaration);
}

static int
find_element(const AttributeLists *lists, const char *name)
{
	return lists->names != NULL ? name_table_find(lists->names, SCOPE_ELEMENTS, name) : -1;
}

const List *
attribute_lists_defaults(const AttributeLists *lists, const char *element)
{
	int scope = find_element(lists, element);

	return scope >= 0 ? ((DeclaredElement *) list_nth(lists->elements, scope))->default_declarations
					  : NIL;
}

/* Returns the numbers of the defaults that the tag overrides. */
static Bitmapset *
apply_types(const AttributeLists *lists, int scope, const Event *event)
{
	const DeclaredElement *element = list_nth(lists->elements, scope);
	EventAttribute *written = event->data;
	Bitmapset *overridden = NULL;

	for (EventAttribute *attribute = written; attribute < written + event->length; attribute++)
	{
		int number = name_table_find(lists->names, scope, attribute->name.spelt);
		const DeclaredAttribute *declared;

		if (number < 0)
			continue;
		declared = list_nth(element->attributes, number);
		if (declared->declaration->type != DECLARED_CDATA)
			attribute->length = normalize_tokens(attribute->value);
		attribute->is_id = declared->declaration->type == DECLARED_ID;
		if (declared->default_number >= 0)
			overridden = bms_add_member(overridden, declared->default_number);
	}
	return overridden;
}

EventAttribute *
attribute_lists_apply(const AttributeLists *lists, const Event *event, int *count)
{
	int scope = find_element(lists, event->name.spelt);
	const List *defaults;
	const Bitmapset *overridden;
	EventAttribute *all;
	ListCell *cell;

	*count = event->length;
	if (scope < 0)
		return event->data;
	overridden = apply_types(lists, scope, event);
	defaults = ((DeclaredElement *) list_nth(lists->elements, scope))->defaults;
	if (defaults == NIL)
		return event->data;
	all = palloc((*count + list_length(defaults)) * sizeof(EventAttribute));
	memcpy(all, event->data, *count * sizeof(EventAttribute));
	foreach(cell, defaults)
	{
		if (!bms_is_member(foreach_current_index(cell), overridden))
			all[(*count)++] = ((DeclaredAttribute *) lfirst(cell))->by_default;
	}
	return all;
}
