/*
 * path_tree.c
 *	  Finds and adds paths of names, in bounded memory.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"
#include "utils/memutils.h"

#include "commands/describe/path_tree.h"
#include "xml/bounds.h"

/* A path of so many names is a fold, even if none of them repeats. */
#define MAX_PATH_DEPTH 50

/* More paths than this are too many to spend on the second level of a recursion. */
#define READABLE_PATHS 1000

#define MAX_PATHS 100000
#define MAX_KEY_BYTES (8 * MEGABYTE)

PathTree *
path_tree_create(Folding folding)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra path tree", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	PathTree *tree = palloc0(sizeof(PathTree));

	tree->context = context;
	tree->folding = folding;
	tree->last = tree->root = palloc0(sizeof(NamePath));
	tree->root->number = NOT_IN_SET;
	tree->root->fold = folding == FOLD_AT_ROOT ? tree->root : NULL;
	string_set_init(&tree->keys);
	initStringInfo(&tree->key);
	MemoryContextSwitchTo(caller);
	return tree;
}

static bool
becomes_fold(PathTree *tree, const NamePath *path)
{
	int depth = 0;
	int occurrences = 0;

	for (const NamePath *step = path; step != tree->root; step = step->parent, depth++)
		occurrences += strcmp(step->name, path->name) == 0;
	tree->has_recursion |= occurrences > 1;
	return depth >= MAX_PATH_DEPTH || occurrences >= (tree->folding == FOLD_AT_THIRD ? 3 : 2);
}

static NamePath *
add_path(PathTree *tree, NamePath *parent, const char *name, bool is_attribute)
{
	MemoryContext caller = MemoryContextSwitchTo(tree->context);
	NamePath *path = palloc0(sizeof(NamePath));

	pg_verifymbstr(name, (int) strlen(name), false);
	path->parent = parent;
	path->name = pstrdup(name);
	path->is_attribute = is_attribute;
	path->number = string_set_add(&tree->keys, tree->key.data, tree->key.len);
	if (!is_attribute)
		path->fold = parent->fold == NULL && becomes_fold(tree, path) ? path : parent->fold;
	parent->children = lappend(parent->children, path);
	tree->paths = lappend(tree->paths, path);
	MemoryContextSwitchTo(caller);
	return path;
}

/* Leaves the path's key in the tree. */
static NamePath *
find_path(PathTree *tree, const NamePath *parent, const char *name, bool is_attribute)
{
	StringInfo key = &tree->key;
	uint32 number;

	resetStringInfo(key);
	appendBinaryStringInfo(key, (const char *) &parent->number, sizeof(parent->number));
	appendStringInfoChar(key, is_attribute ? '@' : '/');
	appendStringInfoString(key, name);
	number = string_set_find(&tree->keys, key->data, key->len);
	return number != NOT_IN_SET ? list_nth(tree->paths, (int) number) : NULL;
}

static bool
has_room(const PathTree *tree)
{
	int most = tree->folding == FOLD_AT_THIRD && tree->has_recursion ? READABLE_PATHS : MAX_PATHS;

	return list_length(tree->paths) < most && tree->keys.bytes.len < MAX_KEY_BYTES;
}

static NamePath *
find_or_add(PathTree *tree, NamePath *parent, const char *name, bool is_attribute)
{
	NamePath *path = find_path(tree, parent, name, is_attribute);

	if (path == NULL && !has_room(tree))
	{
		tree->is_full = true;
		name = "*";
		path = find_path(tree, parent, name, is_attribute);
	}
	return path != NULL ? path : add_path(tree, parent, name, is_attribute);
}

/* Documents repeat themselves, so the path that came next the last time is tried first. */
NamePath *
path_tree_child(PathTree *tree, NamePath *parent, const char *name, bool is_attribute)
{
	NamePath *path = tree->last->next;

	if (!is_attribute && parent->fold != NULL)
		parent = parent->fold;
	if (path == NULL || path->parent != parent || path->is_attribute != is_attribute ||
		strcmp(path->name, name) != 0)
		path = tree->last->next = find_or_add(tree, parent, name, is_attribute);
	return tree->last = path;
}

void
append_last_step(StringInfo out, const NamePath *path)
{
	appendStringInfoString(out, path->is_attribute			 ? "/@"
								: path->parent->fold != NULL ? "//"
															 : "/");
	appendStringInfoString(out, path->name);
}
