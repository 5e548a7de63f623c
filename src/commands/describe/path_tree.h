/*
 * path_tree.h
 *	  The distinct paths of names in some documents, with deep recursion folded.
 *
 * A path may be a fold.  All elements below it then count by their name alone, as "fold//name".  So
 * every node has exactly one path, which as XPath selects just the nodes that have it.
 */
#ifndef XPRA_COMMANDS_DESCRIBE_PATH_TREE_H
#define XPRA_COMMANDS_DESCRIBE_PATH_TREE_H

#include "nodes/pg_list.h"

#include "store/packed/string_set.h"

typedef struct NamePath
{
	struct NamePath *parent; /* NULL for the document node */
	struct NamePath *fold;	 /* itself, or its parent if that is one; else NULL */
	struct NamePath *next;	 /* the path of the node that came after its last one */
	char *name;
	bool is_attribute;
	uint32 number;
	List *children; /* in the order in which they came; attributes too */

	int64 nodes;
	int64 documents;
	int64 last_document;
	char *example; /* or NULL */
} NamePath;

/* From the most detailed to the least. */
typedef enum Folding
{
	FOLD_AT_THIRD,	/* a path is a fold if it has its last name for the third time */
	FOLD_AT_SECOND, /* ... or for the second */
	FOLD_AT_ROOT	/* the document node is one */
} Folding;

typedef struct PathTree
{
	MemoryContext context;
	Folding folding;
	NamePath *root;
	NamePath *last; /* that path_tree_child() returned */
	bool has_recursion;

	/* If so, each new name has become "*".  The next way of folding would give fewer paths. */
	bool is_full;

	StringSet keys;
	List *paths; /* by the number of their key */
	StringInfoData key;
} PathTree;

/* It has a memory context of its own. */
extern PathTree *path_tree_create(Folding folding);

/* The path of an element or attribute whose parent has this path.  The name is copied. */
extern NamePath *path_tree_child(PathTree *tree, NamePath *parent, const char *name,
								 bool is_attribute);

/* Appends what follows the parent's path, as "/title", "//title" or "/@id". */
extern void append_last_step(StringInfo out, const NamePath *path);

#endif
