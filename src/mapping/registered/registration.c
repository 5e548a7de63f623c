/*
 * registration.c
 *	  Stores the names of a collection's tables, columns and links, and looks them up again.
 */
#include "postgres.h"

#include "access/xact.h"
#include "catalog/namespace.h"
#include "catalog/pg_class_d.h"
#include "catalog/pg_type_d.h"
#include "storage/lmgr.h"
#include "utils/builtins.h"
#include "utils/inval.h"
#include "utils/lsyscache.h"

#include "mapping/metadata.h"
#include "mapping/metadata_rows.h"
#include "mapping/registered/registration.h"
#include "mapping/run_sql.h"

static const MetadataTable elements_table = {
	INTERNAL_PREFIX "elements",
	"The tables whose rows are elements",
	{
		{"number", INT4OID, true, "Counts the tables from 0"},
		{"schema_name", TEXTOID, true, "Name of its schema"},
		{"table_name", TEXTOID, true, "Name of the table"},
		{"columns", TEXTARRAYOID, true, "The columns that it had when it was registered"},
	}};

static const MetadataTable links_table = {
	INTERNAL_PREFIX "links",
	"The foreign keys that make rows children",
	{
		{"number", INT4OID, true, "Counts the foreign keys from 0"},
		{"name", TEXTOID, true, "The name that the constraint had when it was registered"},
		{"child", INT4OID, true, "Number of the referring table"},
		{"child_columns", TEXTARRAYOID, true, "The referring columns"},
		{"parent", INT4OID, true, "Number of the table that it refers to"},
		{"parent_columns", TEXTARRAYOID, true, "The columns that it refers to"},
	}};

#define FIRST_TYPE (DOCUMENT_TYPE + 1)

bool
has_registration(Oid namespace)
{
	return OidIsValid(get_relname_relid(links_table.name, namespace)) &&
		   !OidIsValid(get_relname_relid(RUNS_TABLE, namespace));
}

List *
registration_tables(Oid namespace)
{
	const char *names[] = {DOCUMENTS_TABLE, COLLECTION_TABLE, elements_table.name,
						   links_table.name};
	List *relids = NIL;

	for (int i = 0; i < lengthof(names); i++)
		if (OidIsValid(get_relname_relid(names[i], namespace)))
			relids = lappend_oid(relids, get_relname_relid(names[i], namespace));
	return relids;
}

/* It tells no more than the catalog, so anyone may read it.  The tables' own privileges count. */
void
registration_create(const Collection *collection)
{
	const char *schema = quote_identifier(collection->name);

	create_table(collection, DOCUMENTS_TABLE, "Empty: the collection's nodes are in other tables",
				 NULL, 0, NULL);
	metadata_create_for_tables(collection);
	create_metadata_table(collection, &elements_table);
	create_metadata_table(collection, &links_table);
	run_command("GRANT USAGE ON SCHEMA %s TO PUBLIC", schema);
	run_command("GRANT SELECT ON ALL TABLES IN SCHEMA %s TO PUBLIC", schema);
}

static void
store_table(const Collection *collection, int number, const UserTable *table)
{
	char **names = palloc(table->ncolumns * sizeof(char *));

	for (int i = 0; i < table->ncolumns; i++)
		names[i] = table->columns[i].name;
	insert_metadata(collection, &elements_table,
					(Datum[]){Int32GetDatum(number), CStringGetTextDatum(table->schema),
							  CStringGetTextDatum(table->name),
							  strings_datum(names, table->ncolumns)});
}

static void
store_link(const Collection *collection, int number, const ForeignKey *link)
{
	int count = list_length(link->pairs);
	char **below = palloc(count * sizeof(char *));
	char **above = palloc(count * sizeof(char *));

	for (int i = 0; i < count; i++)
	{
		const ColumnPair *pair = list_nth(link->pairs, i);

		below[i] = pair->child->name;
		above[i] = pair->parent->name;
	}
	insert_metadata(collection, &links_table,
					(Datum[]){Int32GetDatum(number), CStringGetTextDatum(link->name),
							  Int32GetDatum(link->child - FIRST_TYPE), strings_datum(below, count),
							  Int32GetDatum(link->parent - FIRST_TYPE),
							  strings_datum(above, count)});
}

/* Under REPEATABLE READ, a DELETE would miss the rows that are newer than the snapshot. */
void
registration_store(const Collection *collection, const Registered *registered)
{
	ListCell *cell;

	run_command("TRUNCATE ONLY %s, ONLY %s", relation_sql(collection, elements_table.name),
				relation_sql(collection, links_table.name));
	for (int type = FIRST_TYPE; type < registered->ntypes; type++)
		store_table(collection, type - FIRST_TYPE, &registered->tables[type]);
	foreach(cell, registered->links)
		store_link(collection, foreach_current_index(cell), lfirst(cell));
	CacheInvalidateRelcacheByRelid(collection_relid(collection, DOCUMENTS_TABLE, RELKIND_RELATION));
	CommandCounterIncrement();
}

static _Noreturn void
report_missing(const Collection *collection, int code, const char *what)
{
	ereport(ERROR, errcode(code),
			errmsg("%s of collection \"%s\" was dropped or renamed", what, collection->name),
			errhint("Call xpra.register_tables again, with the tables as they are now."));
	pg_unreachable();
}

static Oid
table_named(const char *schema, const char *name)
{
	if (strlen(schema) >= NAMEDATALEN || strlen(name) >= NAMEDATALEN)
		return InvalidOid;
	return get_relname_relid(name, get_namespace_oid(schema, true));
}

/* This needs no privilege, as a query may read only some of the tables. */
static Oid
lock_table_named(const char *schema, const char *name)
{
	Oid locked = InvalidOid;
	Oid relid;

	while ((relid = table_named(schema, name)) != locked)
	{
		locked = relid;
		if (OidIsValid(relid))
			LockRelationOid(relid, AccessShareLock);
	}
	return relid;
}

static void
take_table(StoredRow *row, Registered *registered)
{
	const char *schema = take_string(row);
	const char *name = take_string(row);
	const char *shown = psprintf("table \"%s.%s\"", schema, name);
	Oid relid = lock_table_named(schema, name);
	const UserTable *table;
	int ncolumns;
	char **columns = take_strings(row, &ncolumns);

	if (get_rel_relkind(relid) != RELKIND_RELATION &&
		get_rel_relkind(relid) != RELKIND_PARTITIONED_TABLE)
		report_missing(row->collection, ERRCODE_UNDEFINED_TABLE, shown);
	table = registered_add_table(registered, relid);
	for (int i = 0; i < ncolumns; i++)
		if (find_user_column(table, columns[i]) == NULL)
			report_missing(row->collection, ERRCODE_UNDEFINED_COLUMN,
						   psprintf("column \"%s\" in %s", columns[i], shown));
	if (table->key == NIL)
		ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
				errmsg("%s of collection \"%s\" has no primary key", shown, row->collection->name),
				errhint("Add one, or call xpra.register_tables again without that table."));
}

static bool
has_columns(const ForeignKey *link, char **below, char **above, int count)
{
	for (int i = 0; i < count && count == list_length(link->pairs); i++)
	{
		const ColumnPair *pair = list_nth(link->pairs, i);

		if (strcmp(pair->child->name, below[i]) != 0 || strcmp(pair->parent->name, above[i]) != 0)
			return false;
	}
	return count == list_length(link->pairs);
}

/* A link is known by its columns, so its constraint may be renamed, or made anew. */
static ForeignKey *
take_link(StoredRow *row, const Registered *registered, List *foreign_keys)
{
	const char *name = take_string(row);
	int last = registered->ntypes - 1 - FIRST_TYPE;
	int nbelow;
	int nabove;
	int child = FIRST_TYPE + take_integer(row, 0, last);
	char **below = take_strings(row, &nbelow);
	int parent = FIRST_TYPE + take_integer(row, 0, last);
	char **above = take_strings(row, &nabove);
	ListCell *cell;

	require_of_row(row, nbelow == nabove);
	foreach(cell, foreign_keys)
	{
		ForeignKey *link = lfirst(cell);

		if (link->child == child && link->parent == parent &&
			has_columns(link, below, above, nbelow))
			return link;
	}
	ereport(ERROR, errcode(ERRCODE_UNDEFINED_OBJECT),
			errmsg("foreign key \"%s\" on table \"%s.%s\" of collection \"%s\" was dropped", name,
				   registered->tables[child].schema, registered->tables[child].name,
				   row->collection->name),
			errhint("Add it again, or call xpra.register_tables again."));
}

Registered *
registration_read(const Collection *collection)
{
	Registered *registered;
	List *foreign_keys;
	List *rows;
	ListCell *cell;

	metadata_check_format(collection);
	rows = read_metadata(collection, &elements_table, 1, MAX_REGISTERED_TABLES);
	registered = registered_create(list_length(rows));
	foreach(cell, rows)
		take_table(lfirst(cell), registered);
	foreign_keys = foreign_keys_among(registered);
	foreach(cell, read_metadata(collection, &links_table, 0, PG_INT32_MAX))
		registered->links = list_append_unique_ptr(
			registered->links, take_link(lfirst(cell), registered, foreign_keys));
	return registered;
}
