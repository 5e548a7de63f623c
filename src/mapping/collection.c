/*
 * collection.c
 *	  Each backend's cache of collections.
 */
#include "postgres.h"

#include "catalog/pg_class_d.h"
#include "access/xact.h"
#include "catalog/namespace.h"
#include "lib/ilist.h"
#include "miscadmin.h"
#include "nodes/makefuncs.h"
#include "storage/lmgr.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/inval.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/syscache.h"

#include "compat/postgresql.h"
#include "mapping/extension_version.h"
#include "mapping/metadata.h"
#include "mapping/name_tables.h"
#include "mapping/registered/growth.h"
#include "mapping/registered/registration.h"
#include "xml/name_table.h"
#include "arguments.h"

/* In CacheMemoryContext; invalid ones stay until the transaction ends. */
static List *collections = NIL;

/* Counts invalidations, to notice one that arrives while a collection is being read. */
static uint64 invalidations = 0;

/* The one last opened, while its lock and the check of this user's privileges still hold. */
static Collection *last_opened = NULL;
static Oid last_user = InvalidOid;

typedef struct Expectation
{
	MemoryContext context;
	const char *name;
	Oid documents;
	MemoryContextCallback callback;
	dlist_node link;
} Expectation;

static dlist_head expectations = DLIST_STATIC_INIT(expectations);

static void
relation_changed(Datum arg, Oid relid)
{
	ListCell *cell;

	invalidations++;
	foreach(cell, collections)
	{
		Collection *collection = lfirst(cell);

		if (relid == InvalidOid || list_member_oid(collection->relations, relid))
			collection->valid = false;
	}
}

static void
schema_changed(Datum arg, int cache, uint32 hash)
{
	ListCell *cell;

	invalidations++;
	foreach(cell, collections)
	{
		Collection *collection = lfirst(cell);

		if (hash == 0 || hash == collection->namespace_hash || collection->kind == SCHEMA_TABLES)
			collection->valid = false;
	}
}

static void
transaction_ends(XactEvent event, void *arg)
{
	ListCell *cell;

	if (event == XACT_EVENT_PRE_COMMIT || event == XACT_EVENT_PARALLEL_PRE_COMMIT ||
		event == XACT_EVENT_PRE_PREPARE)
		return;
	last_opened = NULL;
	foreach(cell, collections)
	{
		Collection *collection = lfirst(cell);

		if (!collection->valid)
		{
			collections = foreach_delete_current(collections, cell);
			MemoryContextDelete(collection->context);
		}
	}
}

static void
subtransaction_ends(SubXactEvent event, SubTransactionId id, SubTransactionId parent, void *arg)
{
	if (event == SUBXACT_EVENT_ABORT_SUB)
		last_opened = NULL;
}

static void
watch_for_changes(void)
{
	static bool watching = false;

	if (watching)
		return;
	CacheRegisterRelcacheCallback(relation_changed, 0);
	CacheRegisterSyscacheCallback(NAMESPACEOID, schema_changed, 0);
	RegisterXactCallback(transaction_ends, NULL);
	RegisterSubXactCallback(subtransaction_ends, NULL);
	watching = true;
}

static Collection *
find_cached(const char *name, Oid documents)
{
	ListCell *cell;

	foreach(cell, collections)
	{
		Collection *collection = lfirst(cell);

		if (collection->valid && collection->documents->relid == documents &&
			strcmp(collection->name, name) == 0)
			return collection;
	}
	return NULL;
}

/* The scopes of Collection.names. */
enum
{
	TYPE_NAMES,
	ATTRIBUTE_NAMES,
	PREFIXES
};

static NameTable *
index_names(const TypeGraph *graph)
{
	NameTable *names = name_table_create();

	for (int type = DOCUMENT_TYPE + 1; type < graph->ntypes; type++)
		name_table_add(names, TYPE_NAMES, graph->types[type].name, type);
	for (int i = 0; i < graph->nattribute_names; i++)
		name_table_add(names, ATTRIBUTE_NAMES, graph->attribute_names[i], i);
	for (int i = 0; i < graph->nprefixes; i++)
		name_table_add(names, PREFIXES, graph->prefixes[i], i);
	return names;
}

int
collection_type(const Collection *collection, const char *name)
{
	return name_table_find(collection->names, TYPE_NAMES, name);
}

int
collection_attribute(const Collection *collection, const char *name)
{
	return name_table_find(collection->names, ATTRIBUTE_NAMES, name);
}

int
collection_prefix(const Collection *collection, const char *prefix)
{
	return name_table_find(collection->names, PREFIXES, prefix);
}

bool
collection_has_own_tables(const Collection *collection)
{
	return collection->ntables > FIRST_OWN_TABLE;
}

static void
resolve_stored(Collection *collection)
{
	tables_resolve(collection);
	collection->bindings = get_relname_relid(BINDINGS_TABLE, collection->namespace);
	collection->relations = list_make1_oid(collection->bindings);
	for (int i = 0; i < collection->ntables; i++)
		collection->relations = lappend_oid(collection->relations, collection->tables[i].relid);
}

/* On a logical subscriber, a new registration invalidates only the tables that it truncates. */
static void
resolve_registered(Collection *collection)
{
	Registered *registered = collection->registered = registration_read(collection);

	collection->graph = registered_graph(registered);
	collection->documents = palloc0(sizeof(Table));
	collection->documents->name = DOCUMENTS_TABLE;
	collection->documents->relid = collection_relid(collection, DOCUMENTS_TABLE, RELKIND_RELATION);
	collection->relations = registration_tables(collection->namespace);
	for (int type = DOCUMENT_TYPE + 1; type < registered->ntypes; type++)
	{
		collection->relations = lappend_oid(collection->relations, registered->tables[type].relid);
		registered->watched = watch_growth(registered->watched, registered->tables[type].relid);
		collection->has_row_security |= registered->tables[type].has_row_security;
	}
}

static Collection *
read_collection(const char *name, Oid namespace)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra collection", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	Collection *collection = palloc0(sizeof(Collection));
	uint64 seen;

	collection->context = context;
	collection->name = pstrdup(name);
	collection->namespace = namespace;
	collection->namespace_hash = GetSysCacheHashValue1(NAMESPACEOID, ObjectIdGetDatum(namespace));
	MemoryContextSetIdentifier(context, collection->name);
	if (has_registration(namespace))
		collection->kind = SCHEMA_TABLES;
	else
	{
		metadata_read(collection);
		collection->names = index_names(collection->graph);
	}
	require_updated_extension();
	do
	{
		seen = invalidations;
		(collection->kind == SCHEMA_TABLES ? resolve_registered : resolve_stored)(collection);
	} while (seen != invalidations);

	MemoryContextSwitchTo(CacheMemoryContext);
	collections = lappend(collections, collection);
	MemoryContextSetParent(context, CacheMemoryContext);
	MemoryContextSwitchTo(caller);
	collection->valid = true;
	return collection;
}

void
collection_check_owner(const char *name, Oid documents)
{
	if (!object_ownercheck(RelationRelationId, documents, GetUserId()))
		ereport(ERROR, (errcode(ERRCODE_INSUFFICIENT_PRIVILEGE),
						errmsg("must be owner of collection \"%s\"", name)));
}

static void
check_owner(const RangeVar *relation, Oid relid, Oid old_relid, void *arg)
{
	if (OidIsValid(relid))
		collection_check_owner(relation->schemaname, relid);
}

Oid
collection_lock(const char *name, bool exclusive)
{
	Oid relid = InvalidOid;

	if (strlen(name) < NAMEDATALEN && strcmp(name, "pg_temp") != 0)
		relid = RangeVarGetRelidExtended(makeRangeVar((char *) name, DOCUMENTS_TABLE, -1),
										 exclusive ? AccessExclusiveLock : AccessShareLock,
										 RVR_MISSING_OK, exclusive ? check_owner : NULL, NULL);
	if (!OidIsValid(relid))
		ereport(ERROR, (errcode(ERRCODE_UNDEFINED_OBJECT),
						errmsg("collection \"%s\" does not exist", name),
						errhint("The view xpra.collections lists the collections.")));
	return relid;
}

/*
 * A query leaves out what the constraints prove, also those of tables that it does not read.  A
 * lock brings the news of any change to them.
 */
static void
lock_registered_tables(Collection *collection)
{
	const Registered *registered = collection->registered;

	for (int type = DOCUMENT_TYPE + 1; type < registered->ntypes && collection->valid; type++)
		LockRelationOid(registered->tables[type].relid, AccessShareLock);
	collection->valid = collection->valid && !any_has_grown(registered->watched);
}

static _Noreturn void
report_no_documents(const char *name)
{
	ereport(
		ERROR, errcode(ERRCODE_WRONG_OBJECT_TYPE),
		errmsg("collection \"%s\" consists of tables, and stores no documents", name),
		errhint("Use plain SQL to change, index or count its rows. xpra.graph shows its types."));
	pg_unreachable();
}

static Collection *
open_collection(const char *name, bool of_any_kind)
{
	Table documents = {.name = DOCUMENTS_TABLE};
	Collection *collection;

	watch_for_changes();
	documents.relid = collection_lock(name, false);
	table_check_privilege(&documents, ACL_SELECT);
	collection = find_cached(name, documents.relid);
	if (!of_any_kind && (collection != NULL ? collection->kind == SCHEMA_TABLES
											: has_registration(get_rel_namespace(documents.relid))))
		report_no_documents(name);
	if (collection != NULL && collection->kind == SCHEMA_TABLES)
		lock_registered_tables(collection);
	if (collection == NULL || !collection->valid)
		collection = read_collection(name, get_rel_namespace(documents.relid));
	if (collection->kind == SCHEMA_TABLES)
		return collection;
	for (int i = 0; collection->has_row_security && i < collection->ntables; i++)
		table_refuse_row_security(collection, &collection->tables[i]);
	last_opened = collection;
	last_user = GetUserId();
	return collection;
}

Collection *
collection_open(const char *name)
{
	return open_collection(name, false);
}

Collection *
collection_open_any(const char *name)
{
	return open_collection(name, true);
}

static void
forget_expectation(void *expectation)
{
	dlist_delete(&((Expectation *) expectation)->link);
}

void
expect_collection(MemoryContext context, const char *name, Oid documents)
{
	Expectation *expectation = MemoryContextAlloc(context, sizeof(Expectation));

	*expectation = (Expectation){context,
								 MemoryContextStrdup(context, name),
								 documents,
								 {.func = forget_expectation, .arg = expectation}};
	MemoryContextRegisterResetCallback(context, &expectation->callback);
	dlist_push_head(&expectations, &expectation->link);
}

static void
check_expectations(const Collection *collection, MemoryContext caller)
{
	dlist_iter iterator;

	dlist_foreach(iterator, &expectations)
	{
		const Expectation *expectation = dlist_container(Expectation, link, iterator.cur);

		if (expectation->documents == collection->documents->relid ||
			strcmp(expectation->name, collection->name) != 0)
			continue;
		for (MemoryContext context = caller; context != NULL;
			 context = MemoryContextGetParent(context))
			if (context == expectation->context)
				ereport(
					ERROR, errcode(ERRCODE_T_R_SERIALIZATION_FAILURE),
					errmsg(
						"the name \"%s\" passed to another collection while a statement was reading it",
						collection->name),
					errhint("Run the statement again."));
	}
}

Collection *
collection_for_call(FunctionCallInfo fcinfo, int argument)
{
	Collection *collection = last_opened;
	const text *name;

	require_argument(fcinfo, argument, "collection");
	name = PG_GETARG_TEXT_PP(argument);
	if (collection == NULL || !collection->valid || last_user != GetUserId() ||
		!text_is(name, collection->name))
		collection = collection_open(text_to_cstring(name));
	if (fcinfo->flinfo != NULL)
		check_expectations(collection, fcinfo->flinfo->fn_mcxt);
	return collection;
}

bool
collection_has_row_security(const Collection *collection)
{
	return collection->has_row_security;
}

/* Views call this, since they must not hold their schema's name. */
PG_FUNCTION_INFO_V1(xpra_collection_of);
Datum
xpra_collection_of(PG_FUNCTION_ARGS)
{
	char *name = get_namespace_name(get_rel_namespace(PG_GETARG_OID(0)));

	if (name == NULL)
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(name));
}

PG_FUNCTION_INFO_V1(xpra_label_name);
Datum
xpra_label_name(PG_FUNCTION_ARGS)
{
	const TypeGraph *graph = collection_for_call(fcinfo, 0)->graph;
	int64 label = PG_GETARG_INT32(1);
	int64 attribute = LABEL_FIRST_ATTRIBUTE - label;
	const char *name = "";

	if (label > DOCUMENT_TYPE && label < graph->ntypes)
		name = graph->types[label].name;
	else if (attribute >= 0 && attribute < graph->nattribute_names)
		name = graph->attribute_names[attribute];
	PG_RETURN_TEXT_P(cstring_to_text(name));
}
