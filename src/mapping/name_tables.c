/*
 * name_tables.c
 *	  The tables in which a collection keeps its documents' names, and its namespace bindings.
 */
#include "postgres.h"

#include "access/heapam.h"
#include "access/htup_details.h"
#include "access/table.h"
#include "access/tableam.h"
#include "catalog/pg_class_d.h"
#include "catalog/pg_type_d.h"
#include "utils/builtins.h"
#include "utils/inval.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/snapmgr.h"

#include "mapping/name_tables.h"
#include "mapping/run_sql.h"

static const Column name_columns[] = {
	{"kind", TEXTOID, true, "element or attribute; or more, if the list lacks some names"},
	{"name", TEXTOID, true, "The name as it is spelt"},
	{"uri", TEXTOID, true, "Its namespace; empty for none"},
};

static const Column binding_columns[] = {
	{"prefix", TEXTOID, true, "Empty for the names of elements that have no prefix"},
	{"uri", TEXTOID, true, "The namespace that it stands for in queries"},
};

/* The names have no key: a unique index would make a load wait for another with the same name. */
void
create_name_tables(const Collection *collection)
{
	if (!OidIsValid(get_relname_relid(NAMES_TABLE, collection->namespace)))
		create_table(collection, NAMES_TABLE, "The names that loads have met, for notices",
					 name_columns, lengthof(name_columns), NULL);
	if (!OidIsValid(get_relname_relid(BINDINGS_TABLE, collection->namespace)))
		create_table(collection, BINDINGS_TABLE, "The bindings stored by xpra.set_namespaces",
					 binding_columns, lengthof(binding_columns), "PRIMARY KEY (prefix)");
}

static Relation
open_table(const Collection *collection, const char *name, const Column *columns, int ncolumns,
		   LOCKMODE lockmode)
{
	Relation relation = table_open(collection_relid(collection, name, RELKIND_RELATION), lockmode);

	check_columns(collection, relation, columns, ncolumns);
	return relation;
}

/* SnapshotSelf takes no predicate lock, so the scan makes no conflict under SERIALIZABLE. */
static void
scan_table(const Collection *collection, const char *name, const Column *columns, int ncolumns,
		   RowReceiver receive, void *arg)
{
	Relation relation = open_table(collection, name, columns, ncolumns, AccessShareLock);
	TableScanDesc scan = table_beginscan(relation, SnapshotSelf, 0, NULL);
	TupleTableSlot *slot = table_slot_create(relation, NULL);
	char **strings = palloc(ncolumns * sizeof(char *));
	bool wants_more = true;

	while (wants_more && table_scan_getnextslot(scan, ForwardScanDirection, slot))
	{
		slot_getsomeattrs(slot, ncolumns);
		if (memchr(slot->tts_isnull, true, ncolumns) != NULL)
			report_damage(collection, "Table \"%s\" has a null.", name);
		for (int i = 0; i < ncolumns; i++)
			strings[i] = TextDatumGetCString(slot->tts_values[i]);
		wants_more = receive(arg, strings);
		for (int i = 0; i < ncolumns; i++)
			pfree(strings[i]);
	}
	pfree(strings);
	ExecDropSingleTupleTableSlot(slot);
	table_endscan(scan);
	table_close(relation, AccessShareLock);
}

void
scan_names_table(const Collection *collection, RowReceiver receive, void *arg)
{
	scan_table(collection, NAMES_TABLE, name_columns, lengthof(name_columns), receive, arg);
}

void
scan_bindings_table(const Collection *collection, RowReceiver receive, void *arg)
{
	scan_table(collection, BINDINGS_TABLE, binding_columns, lengthof(binding_columns), receive,
			   arg);
}

static bool
has_additions(Relation relation)
{
	TupleDesc desc = RelationGetDescr(relation);

	for (int i = lengthof(name_columns); i < desc->natts; i++)
		if (!TupleDescAttr(desc, i)->attisdropped)
			return true;
	return RelationGetIndexList(relation) != NIL;
}

void
append_to_names_table(const Collection *collection, const char *kind, const char *name,
					  const char *uri)
{
	Relation relation =
		open_table(collection, NAMES_TABLE, name_columns, lengthof(name_columns), RowExclusiveLock);
	TupleDesc desc = RelationGetDescr(relation);
	const char *strings[] = {kind, name, uri};
	Datum *values = palloc0(desc->natts * sizeof(Datum));
	bool *nulls = memset(palloc(desc->natts), true, desc->natts);

	if (has_additions(relation))
		report_damage(collection, "Table \"%s\" was given a column or an index.", NAMES_TABLE);
	for (int i = 0; i < lengthof(strings); i++)
	{
		values[i] = CStringGetTextDatum(strings[i]);
		nulls[i] = false;
	}
	simple_heap_insert(relation, heap_form_tuple(desc, values, nulls));
	CacheInvalidateRelcache(relation);
	table_close(relation, NoLock);
}
