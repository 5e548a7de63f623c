/*
 * attribute_lists.h
 *	  The attribute declarations of a document's internal subset, and their effect on a start tag.
 */
#ifndef XPRA_XML_DOCTYPE_ATTRIBUTE_LISTS_H
#define XPRA_XML_DOCTYPE_ATTRIBUTE_LISTS_H

#include "xml/doctype/type_declarations.h"
#include "xml/event.h"

/* Starts out zeroed. */
typedef struct AttributeLists
{
	List *declarations; /* of AttributeDeclaration: the first for each attribute of an element */
	List *elements;		/* private */
	NameTable *names;
} AttributeLists;

/* Keeps the pointer, unless the attribute is declared already. */
extern void attribute_lists_add(AttributeLists *lists, AttributeDeclaration *declaration);

/* The AttributeDeclarations of this element that have a default. */
extern const List *attribute_lists_defaults(const AttributeLists *lists, const char *element);

/*
 * Normalizes and marks a start tag's attributes by their declared types, in place.  Returns them,
 * followed by the defaults that apply.
 */
extern EventAttribute *attribute_lists_apply(const AttributeLists *lists, const Event *event,
											 int *count);

#endif
