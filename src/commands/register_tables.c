/*
 * register_tables.c
 *	  xpra.register_tables: makes a collection of users' tables, or replaces its registration.
 */
#include "postgres.h"

#include "catalog/namespace.h"
#include "catalog/partition.h"
#include "catalog/pg_class_d.h"
#include "catalog/pg_type_d.h"
#include "miscadmin.h"
#include "storage/lmgr.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "arguments.h"
#include "commands/register.h"
#include "mapping/extension_version.h"
#include "mapping/registered/registration.h"

/* Returns how many there are. */
static int
array_items(FunctionCallInfo fcinfo, int argument, const char *name, Datum **items)
{
	ArrayType *array = PG_GETARG_ARRAYTYPE_P(argument);
	bool of_tables = ARR_ELEMTYPE(array) == REGCLASSOID;
	int count;

	if (array_contains_nulls(array))
		ereport(ERROR, errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED),
				errmsg("argument \"%s\" must not contain nulls", name));
	deconstruct_array(array, ARR_ELEMTYPE(array), of_tables ? (int) sizeof(Oid) : -1, of_tables,
					  TYPALIGN_INT, items, NULL, &count);
	return count;
}

static List *
given_tables(FunctionCallInfo fcinfo)
{
	List *relids = NIL;
	Datum *items;
	int count;

	require_argument(fcinfo, 1, "tables");
	count = array_items(fcinfo, 1, "tables", &items);
	if (count == 0)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("argument \"tables\" must name at least one table"));
	if (count > MAX_REGISTERED_TABLES)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("a collection can have at most %d tables", MAX_REGISTERED_TABLES));
	for (int i = 0; i < count; i++)
		relids = list_append_unique_oid(relids, DatumGetObjectId(items[i]));
	return relids;
}

static void
lock_and_check(Oid relid, List *all)
{
	const char *name;
	ListCell *cell;

	LockRelationOid(relid, AccessShareLock);
	name = get_rel_name(relid);
	if (name == NULL)
		ereport(ERROR, errcode(ERRCODE_UNDEFINED_TABLE),
				errmsg("relation with OID %u does not exist", relid));
	if (get_rel_relkind(relid) != RELKIND_RELATION &&
		get_rel_relkind(relid) != RELKIND_PARTITIONED_TABLE)
		ereport(ERROR, errcode(ERRCODE_WRONG_OBJECT_TYPE), errmsg("\"%s\" is not a table", name),
				errdetail("Only a table can have a primary key."));
	if (get_rel_persistence(relid) == RELPERSISTENCE_TEMP)
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("temporary table \"%s\" cannot be part of a collection", name));
	foreach(cell, get_rel_relispartition(relid) ? get_partition_ancestors(relid) : NIL)
		if (list_member_oid(all, lfirst_oid(cell)))
			ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("table \"%s\" is a partition of table \"%s\"", name,
						   get_rel_name(lfirst_oid(cell))),
					errhint("A row can be only one node, so leave one of them out."));
}

static void
add_table(Registered *registered, Oid relid)
{
	const UserTable *table = registered_add_table(registered, relid);

	if (table->key == NIL)
		ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
				errmsg("table \"%s\" has no primary key", table->name));
	for (const UserTable *other = &registered->tables[DOCUMENT_TYPE + 1]; other < table; other++)
		if (strcmp(other->name, table->name) == 0)
			ereport(ERROR, errcode(ERRCODE_DUPLICATE_OBJECT),
					errmsg("tables \"%s.%s\" and \"%s.%s\" have the same name", other->schema,
						   other->name, table->schema, table->name),
					errdetail("A table is an element type of its name."));
}

static List *
links_named(FunctionCallInfo fcinfo, List *foreign_keys)
{
	List *links = NIL;
	Datum *names;
	int count = array_items(fcinfo, 2, "links", &names);

	for (int i = 0; i < count; i++)
	{
		const char *name = TextDatumGetCString(names[i]);
		bool found = false;
		ListCell *cell;

		CHECK_FOR_INTERRUPTS();
		foreach(cell, foreign_keys)
		{
			if (strcmp(((ForeignKey *) lfirst(cell))->name, name) != 0)
				continue;
			links = list_append_unique_ptr(links, lfirst(cell));
			found = true;
		}
		if (!found)
			ereport(ERROR, errcode(ERRCODE_UNDEFINED_OBJECT),
					errmsg("there is no foreign key \"%s\" among these tables", name),
					errhint("Both of its tables must be in argument \"tables\"."));
	}
	return links;
}

/* One with PERIOD refers to all rows that its range overlaps. */
static void
check_link(const ForeignKey *link)
{
	ListCell *cell;

	foreach(cell, link->pairs)
		if (get_mergejoin_opfamilies(((ColumnPair *) lfirst(cell))->equality) == NIL)
			ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
					errmsg("foreign key \"%s\" does not refer to a single row", link->name),
					errhint("Name the other foreign keys in argument \"links\"."));
}

static Registered *
read_arguments(FunctionCallInfo fcinfo)
{
	List *relids = given_tables(fcinfo);
	Registered *registered = registered_create(list_length(relids));
	ListCell *cell;

	foreach(cell, relids)
	{
		lock_and_check(lfirst_oid(cell), relids);
		add_table(registered, lfirst_oid(cell));
	}
	registered->links = foreign_keys_among(registered);
	if (!PG_ARGISNULL(2))
		registered->links = links_named(fcinfo, registered->links);
	foreach(cell, registered->links)
		check_link(lfirst(cell));
	return registered;
}

PG_FUNCTION_INFO_V1(xpra_register_tables);
Datum
xpra_register_tables(PG_FUNCTION_ARGS)
{
	Collection collection = {.name = required_text(fcinfo, 0, "name")};
	bool exists = strlen(collection.name) < NAMEDATALEN &&
				  has_registration(get_namespace_oid(collection.name, true));
	const Registered *registered;

	PreventCommandIfReadOnly("xpra.register_tables()");
	require_updated_extension();
	if (exists)
		collection.namespace = get_rel_namespace(collection_lock(collection.name, true));
	else
		check_collection_name(collection.name,
							  "Choose another name; the tables stay where they are.");
	registered = read_arguments(fcinfo);
	if (!exists)
	{
		collection.namespace = create_collection_schema(
			collection.name, "A collection of tables, registered with xpra");
		registration_create(&collection);
	}
	registration_store(&collection, registered);
	PG_RETURN_VOID();
}
