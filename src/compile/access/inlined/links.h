/*
 * links.h
 *	  Joins to a block the tables that store some classes of nodes.
 */
#ifndef XPRA_COMPILE_ACCESS_INLINED_LINKS_H
#define XPRA_COMPILE_ACCESS_INLINED_LINKS_H

#include "compile/access/inlined/binding.h"

typedef enum LinkKind
{
	LINK_ALL,	 /* every node in scope */
	LINK_CHILD,	 /* those whose parent is (row, label) */
	LINK_NODE,	 /* the one with (row, label), and with "id" if it is set */
	LINK_RANGE,	 /* those in the rows low < id <= high; the caller tests the nodes' own ids */
	LINK_NEAREST /* the one in the last row at or before "high" */
} LinkKind;

/* The join condition: how the nodes to find relate to the ranges that the block has already. */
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
	Term *low_row;	  /* LINK_RANGE: the first row that may embed such a node */
	Term *scope;	  /* LINK_ALL: the id of the only document to read, or NULL */
	Term *identifier; /* the value that an ID attribute must have, or NULL */
	bool fenced;	  /* look the nodes up for each outer row, whatever the planner thinks */
	bool only_tested; /* as in Move */
} Link;

/* Joins the linked nodes of these classes to the block. */
extern NodeSet *link_nodes(const Compiler *cc, Rel *block, const Link *link,
						   const Bitmapset *classes);

/* Leaves one row in the set's block for each element that the link's row and label name. */
extern void link_distinct(NodeSet *set, Link *link);

extern Bitmapset *classes_to_read(const Compiler *cc, const Bitmapset *wanted,
								  const Bitmapset *useful);

/* For each column that stores values of these classes, a Binding in a scan of its table. */
extern List *value_scans(const Compiler *cc, const Bitmapset *classes);

#endif
