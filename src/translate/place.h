/*
 * place.h
 *	  Joins to a block the tables that store some classes of nodes.
 */
#ifndef XPRA_TRANSLATE_PLACE_H
#define XPRA_TRANSLATE_PLACE_H

#include "translate/binding.h"

typedef enum LinkKind
{
	LINK_ALL,	 /* every node in scope */
	LINK_CHILD,	 /* those whose parent is (row, label) */
	LINK_NODE,	 /* the one with (row, label), and with "id" if it is set */
	LINK_RANGE,	 /* those in the rows low < id <= high; the caller tests the nodes' own ids */
	LINK_NEAREST /* the one in the last row at or before "high" */
} LinkKind;

/* How the nodes to find hang on the ranges that the block has already. */
typedef struct Link
{
	LinkKind kind;
	Bitmapset *possible; /* the classes that the link alone lets through */
	Bitmapset *types;	 /* LINK_CHILD: what "label" may be */
	Binding *parent;	 /* LINK_CHILD: the parent itself, in place of row and label */
	Term *row;
	Term *label;
	Term *id;
	Term *low;
	Term *high;
	Term *low_holder; /* LINK_RANGE: the first row that may hold such a node inlined */
	Term *scope;	  /* LINK_ALL: the id of the only document to read, or NULL */
	Term *identifier; /* the value that an ID attribute must have, or NULL */
	bool fenced;	  /* look the nodes up for each outer row, whatever the planner thinks */
} Link;

/*
 * Finds the linked nodes of the classes "wanted"; those that are not "useful" may be left out.
 * Returns NULL if no class is left.
 */
extern Binding *link_nodes(const Translator *tr, Rel *block, const Link *link,
						   const Bitmapset *wanted, const Bitmapset *useful);

/* For each column that stores values of these classes, a scan of its table that finds them. */
typedef struct ValueScan
{
	Rel *block;
	Binding *node;
} ValueScan;

extern List *value_scans(const Translator *tr, const Bitmapset *classes);

#endif
