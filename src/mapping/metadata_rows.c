/*
 * metadata_rows.c
 *	  Writes and reads the rows of the tables in which a collection describes itself.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "access/table.h"
#include "access/tableam.h"
#include "catalog/pg_class_d.h"
#include "catalog/pg_type_d.h"
#include "executor/spi.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/rel.h"
#include "utils/snapmgr.h"

#include "mapping/metadata_rows.h"
#include "mapping/run_sql.h"

int
metadata_columns(const MetadataTable *table)
{
	int count = 0;

	while (table->columns[count].name != NULL)
		count++;
	return count;
}

void
create_metadata_table(const Collection *collection, const MetadataTable *table)
{
	create_table(collection, table->name, table->comment, table->columns, metadata_columns(table),
				 psprintf("PRIMARY KEY (%s)", table->columns[0].name));
}

Datum
list_datum(const List *integers)
{
	Datum *elements = palloc(list_length(integers) * sizeof(Datum));

	for (int i = 0; i < list_length(integers); i++)
		elements[i] = Int32GetDatum(list_nth_int(integers, i));
	return PointerGetDatum(construct_array(elements, list_length(integers), INT4OID, sizeof(int32),
										   true, TYPALIGN_INT));
}

Datum
set_datum(const Bitmapset *set)
{
	List *members = NIL;

	for_each_member(member, set)
		members = lappend_int(members, member);
	return list_datum(members);
}

Datum
strings_datum(char *const *strings, int count)
{
	Datum *elements = palloc(count * sizeof(Datum));

	for (int i = 0; i < count; i++)
		elements[i] = CStringGetTextDatum(strings[i]);
	return PointerGetDatum(construct_array(elements, count, TEXTOID, -1, false, TYPALIGN_INT));
}

void
insert_metadata(const Collection *collection, const MetadataTable *table, Datum *values)
{
	int count = metadata_columns(table);
	Oid types[MAX_METADATA_COLUMNS];
	StringInfoData sql;

	SPI_connect();
	initStringInfo(&sql);
	appendStringInfo(&sql, "INSERT INTO %s VALUES (", relation_sql(collection, table->name));
	for (int i = 0; i < count; i++)
	{
		types[i] = table->columns[i].type;
		appendStringInfo(&sql, "$%d%s", i + 1, i + 1 < count ? ", " : ")");
	}
	if (SPI_execute_with_args(sql.data, count, types, values, NULL, false, 0) != SPI_OK_INSERT)
		elog(ERROR, "could not run \"%s\"", sql.data);
	SPI_finish();
}

void
require_of_row(const StoredRow *row, bool condition)
{
	if (!condition)
		report_damage(row->collection, "Column \"%s\" of table \"%s\" has an impossible value.",
					  row->table->columns[row->next - 1].name, row->table->name);
}

int
take_integer(StoredRow *row, int low, int high)
{
	int value = DatumGetInt32(row->values[row->next++]);

	require_of_row(row, value >= low && value <= high);
	return value;
}

char *
take_string(StoredRow *row)
{
	return TextDatumGetCString(row->values[row->next++]);
}

static ArrayType *
take_array(StoredRow *row, int *count)
{
	ArrayType *array = DatumGetArrayTypeP(row->values[row->next++]);

	*count = ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
	require_of_row(row, !array_contains_nulls(array) && *count <= PG_INT16_MAX);
	return array;
}

const int32 *
take_integers(StoredRow *row, int low, int limit, int *count)
{
	ArrayType *array = take_array(row, count);
	const int32 *values = (const int32 *) ARR_DATA_PTR(array);

	for (int i = 0; i < *count; i++)
		require_of_row(row, values[i] >= low && values[i] < limit);
	return values;
}

Bitmapset *
take_set(StoredRow *row, int low, int limit)
{
	int count;
	const int32 *members = take_integers(row, low, limit, &count);
	Bitmapset *set = NULL;

	for (int i = count - 1; i >= 0; i--)
		set = bms_add_member(set, members[i]);
	return set;
}

char **
take_strings(StoredRow *row, int *count)
{
	ArrayType *array = take_array(row, count);
	char **strings = palloc(*count * sizeof(char *));
	Datum *elements;

	deconstruct_array(array, TEXTOID, -1, false, TYPALIGN_INT, &elements, NULL, count);
	for (int i = 0; i < *count; i++)
		strings[i] = TextDatumGetCString(elements[i]);
	return strings;
}

/* A later format may have other columns, so its version is looked at before them. */
static void
check_version(const Collection *collection, const MetadataTable *table, Relation relation,
			  TupleTableSlot *slot)
{
	bool is_null;
	int version;

	check_columns(collection, relation, table->columns, 1);
	version = DatumGetInt32(slot_getattr(slot, 1, &is_null));
	if (!is_null && version > 0 && version < FORMAT_VERSION)
		ereport(
			ERROR,
			(errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
			 errmsg("collection \"%s\" has storage format %d, and must be upgraded",
					collection->name, version),
			 errhint(
				 "Run ALTER EXTENSION xpra UPDATE. If the collection was restored since, run SELECT xpra.upgrade(%s).",
				 quote_literal_cstr(collection->name))));
	if (!is_null && version != FORMAT_VERSION)
		ereport(ERROR,
				(errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				 errmsg("collection \"%s\" has storage format %d, but this xpra reads format %d",
						collection->name, version, FORMAT_VERSION),
				 errhint("Install the release of xpra that made the collection, or a later one.")));
}

static StoredRow *
copy_row(const Collection *collection, const MetadataTable *table, Relation relation,
		 TupleTableSlot *slot)
{
	TupleDesc desc = RelationGetDescr(relation);
	StoredRow *row = palloc(sizeof(StoredRow));
	bool *nulls = palloc(desc->natts * sizeof(bool));

	if (table->holds_version)
		check_version(collection, table, relation, slot);
	check_columns(collection, relation, table->columns, metadata_columns(table));
	*row = (StoredRow){collection, table, palloc(desc->natts * sizeof(Datum))};
	heap_deform_tuple(ExecCopySlotHeapTuple(slot), desc, row->values, nulls);
	for (row->next = metadata_columns(table); row->next > 0; row->next--)
		require_of_row(row, !nulls[row->next - 1]);
	return row;
}

static int
compare_keys(const ListCell *a, const ListCell *b)
{
	int first = DatumGetInt32(((const StoredRow *) lfirst(a))->values[0]);
	int second = DatumGetInt32(((const StoredRow *) lfirst(b))->values[0]);

	return (first > second) - (first < second);
}

/*
 * For a table that is no catalog, the catalog snapshot is always a new one, and unlike
 * GetLatestSnapshot() it serves in parallel workers.
 */
List *
read_metadata(const Collection *collection, const MetadataTable *table, int low, int high)
{
	Oid relid = collection_relid(collection, table->name, RELKIND_RELATION);
	Relation relation = table_open(relid, AccessShareLock);
	Snapshot snapshot = RegisterSnapshot(GetCatalogSnapshot(relid));
	TableScanDesc scan = table_beginscan(relation, snapshot, 0, NULL);
	TupleTableSlot *slot = table_slot_create(relation, NULL);
	List *rows = NIL;
	ListCell *cell;

	while (list_length(rows) <= high && table_scan_getnextslot(scan, ForwardScanDirection, slot))
		rows = lappend(rows, copy_row(collection, table, relation, slot));
	ExecDropSingleTupleTableSlot(slot);
	table_endscan(scan);
	UnregisterSnapshot(snapshot);
	table_close(relation, NoLock);

	if (list_length(rows) < low || list_length(rows) > high)
		report_damage(collection, "Table \"%s\" has too %s rows.", table->name,
					  list_length(rows) < low ? "few" : "many");
	list_sort(rows, compare_keys);
	foreach(cell, rows)
	{
		int key = table->holds_version ? FORMAT_VERSION : foreach_current_index(cell);

		take_integer(lfirst(cell), key, key);
	}
	return rows;
}

int
take_word(StoredRow *row, const char *const *words, int count)
{
	const char *word = take_string(row);
	int index = 0;

	while (index < count && strcmp(word, words[index]) != 0)
		index++;
	require_of_row(row, index < count);
	return index;
}
