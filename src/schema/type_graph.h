/*
 * type_graph.h
 *	  Element types and which may hold which: all that later stages know of a schema.
 *
 * A type's code is its index in TypeGraph.types.  Code 0 is the document node, whose children
 * are the allowed roots.  Names are qualified names as the schema spells them, in the database's
 * encoding.  A type that no valid document can contain (never declared, or out of the roots'
 * reach) keeps its name and has no edges.
 *
 * A graph is open if an element type, other than the document node, or an attribute has the name
 * "". That one stands for all the names which the graph does not list.  A name that it does list
 * never turns up but where the graph says.  Likewise "*:a" stands for the unlisted names that have
 * the local part "a".
 */
#ifndef XPRA_SCHEMA_TYPE_GRAPH_H
#define XPRA_SCHEMA_TYPE_GRAPH_H

#include "nodes/bitmapset.h"
#include "nodes/pg_list.h"

#define DOCUMENT_TYPE 0

/* NOLINTBEGIN(bugprone-macro-parentheses): the first argument is declared */
#define for_each_member(member, set)                                                               \
	for (int member = -1; ((member) = bms_next_member(set, member)) >= 0;)
/* NOLINTEND(bugprone-macro-parentheses) */

typedef enum Content
{
	CONTENT_EMPTY,	  /* nothing, not even a comment */
	CONTENT_TEXT,	  /* text and no elements */
	CONTENT_ELEMENTS, /* elements and no text; also the document node */
	CONTENT_MIXED	  /* text and elements; also ANY */
} Content;

/* Namespace declarations are not attributes: see TypeGraph.prefixes. */
typedef struct AttributeType
{
	int name; /* index in TypeGraph.attribute_names */
	bool is_id;
	bool always_present; /* required, or has a default */
} AttributeType;

typedef struct ElementType
{
	char *name; /* "" for the document node */
	Content content;
	int nattributes;
	AttributeType *attributes; /* in the order of declaration */
	Bitmapset *children;	   /* types that may be a child */
	Bitmapset *required;	   /* of those, the ones that every instance has */
	Bitmapset *repeated;	   /* of those, the ones that may occur more than once */

	/* Among users' tables: its parent types, once for each foreign key; of int.  Else NIL. */
	List *linked_to;

	/* Derived by type_graph_finish(). */
	Bitmapset *parents;
	Bitmapset *below;		   /* types that may be a proper descendant */
	Bitmapset *above;		   /* types that may be a proper ancestor */
	Bitmapset *required_below; /* the transitive closure of "required" */
} ElementType;

typedef struct TypeGraph
{
	int ntypes;
	ElementType *types;
	int nattribute_names;
	char **attribute_names;
	int nprefixes;
	char **prefixes; /* "xml", then each prefix that may be declared; "" is the default one */

	/*
	 * Its nodes are rows of users' tables, and form no tree.  They have no order and no ids.  A row
	 * may have several parents, and be its own ancestor.  It lies below the document node even if
	 * no chain of parents leads there.
	 */
	bool of_rows;
} TypeGraph;

/* Removes the edges of types out of the roots' reach, and fills in the derived sets. */
extern void type_graph_finish(TypeGraph *graph);

/* The open graph that lists no name.  Each element has type ANY_ELEMENT, and each attribute index
 * 0. */
extern TypeGraph type_graph_of_any_names(void);

#define ANY_ELEMENT 1

/* Makes xml:id an ID, however it is declared. */
extern void type_graph_mark_xml_id(TypeGraph *graph);

/* The code of the element type with this name, or -1. */
extern int type_graph_find(const TypeGraph *graph, const char *name);

/* Can a valid document hold a node of this type? */
static inline bool
type_occurs(const TypeGraph *graph, int type)
{
	return type == DOCUMENT_TYPE || !bms_is_empty(graph->types[type].parents);
}

#endif
