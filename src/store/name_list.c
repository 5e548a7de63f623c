/*
 * name_list.c
 *	  Each backend's copies of the lists of names, and how a load adds to them.
 *
 * A load that meets a name which its copy lacks inserts a row, without regard to other loads.  So
 * none waits, and the table may have a name several times.  The insert sends an invalidation, upon
 * which other backends read the table again.
 */
#include "postgres.h"

#include "access/xact.h"
#include "catalog/pg_class_d.h"
#include "utils/inval.h"
#include "utils/memutils.h"

#include "mapping/name_tables.h"
#include "store/name_list.h"
#include "xml/name_table.h"

/* These bound a copy's memory, and the time to read it. */
#define MAX_LISTED_NAMES 10000
#define MAX_LISTED_BYTES 1000 /* of a name with its URI */

/* NameList.numbers has the URIs in this scope, and the names in two scopes for each URI. */
#define URI_SCOPE (-1)
#define NAME_SCOPE(uri, is_attribute) (2 * (uri) + (is_attribute))

/* In CacheMemoryContext.  One that is out of date stays until the transaction ends. */
static List *lists = NIL;
static uint64 last_version = 0;

/* The highest id of a subtransaction of this transaction that has added a name. */
static SubTransactionId last_to_add = InvalidSubTransactionId;

static void
relation_changed(Datum arg, Oid relid)
{
	ListCell *cell;

	foreach(cell, lists)
	{
		NameList *list = lfirst(cell);

		list->is_behind |= relid == InvalidOid || relid == list->relid;
	}
}

/* A transaction that has added names may yet be rolled back, if it is only being prepared. */
static void
transaction_ends(XactEvent event, void *arg)
{
	ListCell *cell;

	if (event == XACT_EVENT_PRE_COMMIT || event == XACT_EVENT_PARALLEL_PRE_COMMIT ||
		event == XACT_EVENT_PRE_PREPARE)
		return;
	foreach(cell, lists)
	{
		NameList *list = lfirst(cell);

		if (list->is_behind || !list->is_usable || last_to_add != InvalidSubTransactionId)
		{
			lists = foreach_delete_current(lists, cell);
			if (list->context != NULL)
				MemoryContextDelete(list->context);
			pfree(list);
		}
	}
	last_to_add = InvalidSubTransactionId;
}

/* A subtransaction's own subtransactions have higher ids. */
static void
subtransaction_ends(SubXactEvent event, SubTransactionId id, SubTransactionId parent, void *arg)
{
	ListCell *cell;

	if (event == SUBXACT_EVENT_ABORT_SUB && last_to_add >= id)
		foreach(cell, lists)
			((NameList *) lfirst(cell))->is_usable = false;
}

static NameList *
find_list(const Collection *collection)
{
	static bool watching = false;
	Oid relid = collection_relid(collection, NAMES_TABLE, RELKIND_RELATION);
	MemoryContext caller;
	NameList *list;
	ListCell *cell;

	foreach(cell, lists)
		if (((NameList *) lfirst(cell))->relid == relid)
			return lfirst(cell);
	if (!watching)
	{
		CacheRegisterRelcacheCallback(relation_changed, 0);
		RegisterXactCallback(transaction_ends, NULL);
		RegisterSubXactCallback(subtransaction_ends, NULL);
		watching = true;
	}
	caller = MemoryContextSwitchTo(CacheMemoryContext);
	list = palloc0(sizeof(NameList));
	list->relid = relid;
	lists = lappend(lists, list);
	MemoryContextSwitchTo(caller);
	return list;
}

static bool
has_name(const NameList *list, bool is_attribute, const char *name, const char *uri)
{
	int number = uri[0] != '\0' ? name_table_find(list->numbers, URI_SCOPE, uri) : 0;

	return number >= 0 &&
		   name_table_find(list->numbers, NAME_SCOPE(number, is_attribute), name) >= 0;
}

static bool
has_room(const NameList *list, const char *name, const char *uri)
{
	return list_length(list->names) < MAX_LISTED_NAMES &&
		   strlen(name) + strlen(uri) <= MAX_LISTED_BYTES;
}

static void
remember_name(NameList *list, bool is_attribute, const char *name, const char *uri)
{
	MemoryContext caller = MemoryContextSwitchTo(list->context);
	ListedName *entry = palloc(sizeof(ListedName));
	const char *copy = pstrdup(name);
	const char *colon = strchr(copy, ':');
	int number = 0;

	*entry = (ListedName){is_attribute, copy, colon != NULL ? colon + 1 : copy, pstrdup(uri)};
	if (uri[0] != '\0')
		number = name_table_add(list->numbers, URI_SCOPE, entry->uri, list->nuris + 1);
	list->nuris = Max(list->nuris, number);
	list->names = lappend(list->names, entry);
	name_table_add(list->numbers, NAME_SCOPE(number, is_attribute), entry->name, 0);
	MemoryContextSwitchTo(caller);
}

static bool
receive_name(void *arg, char **columns)
{
	NameList *list = arg;
	bool is_attribute = strcmp(columns[0], "attribute") == 0;

	if (has_name(list, is_attribute, columns[1], columns[2]))
		return true;
	if (strcmp(columns[0], "more") != 0 && has_room(list, columns[1], columns[2]))
		remember_name(list, is_attribute, columns[1], columns[2]);
	else
		list->is_complete = false;
	return list->is_complete || list_length(list->names) < MAX_LISTED_NAMES;
}

/* An invalidation that arrives meanwhile leaves the copy marked as behind. */
static void
read_list(NameList *list, const Collection *collection)
{
	MemoryContext caller;

	list->is_usable = list->is_behind = false;
	if (list->context == NULL)
		list->context =
			AllocSetContextCreate(CacheMemoryContext, "xpra names", ALLOCSET_START_SMALL_SIZES);
	MemoryContextReset(list->context);
	caller = MemoryContextSwitchTo(list->context);
	list->names = NIL;
	list->nuris = 0;
	list->numbers = name_table_create();
	list->is_complete = true;
	list->version = ++last_version;
	MemoryContextSwitchTo(caller);
	scan_names_table(collection, receive_name, list);
	list->is_usable = true;
}

/* Invalidations come with a new lock, and the transaction may have had its locks for long. */
const NameList *
current_name_list(const Collection *collection)
{
	NameList *list;

	AcceptInvalidationMessages();
	list = find_list(collection);
	if (list->is_behind || !list->is_usable)
		read_list(list, collection);
	return list;
}

/* A transaction gets its own invalidations too, and would read the table after each new name. */
NameList *
name_list_for_load(const Collection *collection)
{
	NameList *list = find_list(collection);

	if (!list->is_usable || (list->is_behind && last_to_add == InvalidSubTransactionId))
		read_list(list, collection);
	return list;
}

void
list_name(NameList *list, const Collection *collection, bool is_attribute, const char *name,
		  const char *uri)
{
	if (unlikely(!list->is_usable))
		read_list(list, collection);
	if (has_name(list, is_attribute, name, uri) ||
		(!list->is_complete && !has_room(list, name, uri)))
		return;
	last_to_add = Max(last_to_add, GetCurrentSubTransactionId());
	list->version = ++last_version;
	if (has_room(list, name, uri))
	{
		append_to_names_table(collection, is_attribute ? "attribute" : "element", name, uri);
		remember_name(list, is_attribute, name, uri);
	}
	else
	{
		append_to_names_table(collection, "more", "", "");
		list->is_complete = false;
	}
}
