/*
 * own_names.c
 *	  Completes the list of names, which format 1 does not have.
 *
 * Writing a window lists the names in it.  Without the others, a notice could call a name absent
 * that a query matches.
 */
#include "postgres.h"

#include "access/xact.h"
#include "utils/memutils.h"
#include "utils/snapmgr.h"

#include "mapping/tables.h"
#include "store/name_list.h"
#include "store/packed/properties.h"
#include "store/packed/scope.h"
#include "store/read/stored_nodes.h"
#include "store/upgrade/own_names.h"

typedef struct Lister
{
	const Collection *collection;
	NameList *list;
	WindowCache *windows;
} Lister;

static const char *
uri_of(const Lister *lister, const StoredNode *node, bool is_attribute)
{
	const char *colon = strchr(node->name, ':');
	const char *prefix = colon != NULL ? pnstrdup(node->name, colon - node->name) : "";
	const char *uri = NULL;

	if (strcmp(prefix, XML_PREFIX) == 0)
		return XML_NAMESPACE_URI;
	if (colon != NULL || (!is_attribute && collection_prefix(lister->collection, "") >= 0))
		uri = bound_uri(lister->windows, node->id, prefix);
	return uri != NULL ? uri : "";
}

static void
list_node(const StoredNode *node, void *arg)
{
	const Lister *lister = arg;
	bool is_attribute = node->location.label <= LABEL_FIRST_ATTRIBUTE;

	if (is_attribute || node->location.label > DOCUMENT_TYPE)
		list_name(lister->list, lister->collection, is_attribute, node->name,
				  uri_of(lister, node, is_attribute));
}

void
list_own_names(const Collection *collection)
{
	MemoryContext per_row =
		AllocSetContextCreate(CurrentMemoryContext, "xpra names of a row", ALLOCSET_DEFAULT_SIZES);
	Lister lister = {collection, name_list_for_load(collection)};
	MemoryContext caller;
	Reader *reader;

	CommandCounterIncrement();
	PushActiveSnapshot(GetLatestSnapshot());
	reader = reader_begin(collection);
	lister.windows = window_cache(reader);
	caller = MemoryContextSwitchTo(per_row);
	for (int i = FIRST_OWN_TABLE; i < collection->ntables; i++)
	{
		const StoredRow *row;

		for (int64 next = 0;
			 (row = reader_first(reader, &collection->tables[i], next, HIGHEST_ID));)
		{
			next = row->id + 1;
			visit_row_nodes(row, list_node, &lister);
			MemoryContextReset(per_row);
		}
	}
	MemoryContextSwitchTo(caller);
	reader_end(reader);
	PopActiveSnapshot();
	MemoryContextDelete(per_row);
}
