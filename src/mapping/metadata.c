/*
 * metadata.c
 *	  The tables in which a collection keeps its DTD, type graph and mapping.
 *
 * They describe the collection's tables as they are now, so they are read as catalogs are: under
 * the latest snapshot, by anyone who may open the collection.  Unlike catalogs they are not
 * trusted.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "access/table.h"
#include "access/tableam.h"
#include "catalog/pg_class_d.h"
#include "catalog/pg_type_d.h"
#include "executor/spi.h"
#include "miscadmin.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/rel.h"
#include "utils/snapmgr.h"

#include "mapping/metadata.h"
#include "mapping/name_tables.h"
#include "mapping/run_sql.h"

/* Sets of tables are the bits of one word. */
#define MAX_STORED_TABLES 63

#define MAX_METADATA_COLUMNS 16

/* The first column is the key.  In the tables of several rows it counts them from 0. */
typedef struct MetadataTable
{
	const char *name;
	const char *comment;
	Column columns[MAX_METADATA_COLUMNS];
} MetadataTable;

static const MetadataTable collection_table = {
	COLLECTION_TABLE,
	"The collection's format and schema, in one row",
	{
		{"format_version", INT4OID, true, "Version of the storage format"},
		{"attribute_names", TEXTARRAYOID, true, "All names of attributes"},
		{"prefixes", TEXTARRAYOID, true, "All namespace prefixes"},
		{"roots", TEXTOID, true, "The allowed root types, separated by spaces"},
		{"dtd", TEXTOID, true, "Text of the DTD, of the XML Schema, or of the entities"},
		{"kind", TEXTOID, true, "dtd, open or xsd"},
	}};

/* Where the DTD's source starts among these columns. */
#define ROOTS_COLUMN 3
#define KIND_COLUMN 5

static const MetadataTable modules_table = {
	INTERNAL_PREFIX "modules",
	"The external entities that the DTD needs",
	{
		{"number", INT4OID, true, "Counts the modules from 0"},
		{"identifier", TEXTOID, true, "System or public identifier"},
		{"text", TEXTOID, true, "Text of the module"},
	}};

static const MetadataTable tables_table = {
	INTERNAL_PREFIX "tables",
	"The tables that hold nodes",
	{
		{"number", INT4OID, true, "Counts the tables from 0"},
		{"name", TEXTOID, true, "Name of the table"},
		{"type", INT4OID, true, "Code of the type whose rows it holds; -1 for many types"},
		{"value_columns", TEXTARRAYOID, true, "The columns that follow the structural ones"},
		{"boolean_columns", INT4ARRAYOID, true, "Those of them that are not text, counted from 0"},
	}};

static const MetadataTable types_table = {
	INTERNAL_PREFIX "types",
	"The element types, and where each is stored",
	{
		{"code", INT4OID, true, "Counts the types from 0, which is the document node"},
		{"name", TEXTOID, true, "Name of the type"},
		{"content", TEXTOID, true, "empty, text, elements or mixed"},
		{"children", INT4ARRAYOID, true, "Types that may be a child"},
		{"required", INT4ARRAYOID, true, "Children that every element has"},
		{"repeated", INT4ARRAYOID, true, "Children that may occur more than once"},
		{"attributes", INT4ARRAYOID, true, "Indexes in _xpra_collection.attribute_names, from 0"},
		{"id_attributes", INT4ARRAYOID, true, "The attributes of type ID, counted from 0"},
		{"present_attributes", INT4ARRAYOID, true, "The attributes that every element has"},
		{"table_number", INT4OID, true, "Number in _xpra_tables; -1 if the type never occurs"},
		{"slot", INT4OID, true, "Entry of _layout if it is inlined; else 0"},
		{"value_column", INT4OID, true, "Number of the column with its text, or 0"},
		{"presence_column", INT4OID, true, "Number of a column that is null if it is absent, or 0"},
		{"attribute_columns", INT4ARRAYOID, true, "Number of each attribute's column, or 0"},
		{"view", TEXTOID, true, "Name of its view; empty if it has none"},
	}};

static const MetadataTable *const metadata_tables[] = {&collection_table, &modules_table,
													   &tables_table, &types_table};

static const char *const content_names[] = {
	[CONTENT_EMPTY] = "empty",
	[CONTENT_TEXT] = "text",
	[CONTENT_ELEMENTS] = "elements",
	[CONTENT_MIXED] = "mixed",
};

static const char *const kind_names[NUM_SCHEMA_KINDS] = {
	[SCHEMA_DTD] = "dtd", [SCHEMA_OPEN] = "open", [SCHEMA_XSD] = "xsd"};

static int
column_count(const MetadataTable *table)
{
	int count = 0;

	while (table->columns[count].name != NULL)
		count++;
	return count;
}

List *
remade_table_names(const Collection *collection)
{
	List *names = list_make2(pstrdup(INDEXES_TABLE), pstrdup(NAMES_TABLE));

	for (int i = 0; i < lengthof(metadata_tables); i++)
		names = lappend(names, pstrdup(metadata_tables[i]->name));
	for (int i = collection->runs->index; i < collection->ntables; i++)
		names = lappend(names, collection->tables[i].name);
	return names;
}

/*
 * Writing
 */

static Datum
list_datum(const List *integers)
{
	Datum *elements = palloc(list_length(integers) * sizeof(Datum));

	for (int i = 0; i < list_length(integers); i++)
		elements[i] = Int32GetDatum(list_nth_int(integers, i));
	return PointerGetDatum(construct_array(elements, list_length(integers), INT4OID, sizeof(int32),
										   true, TYPALIGN_INT));
}

static Datum
set_datum(const Bitmapset *set)
{
	List *members = NIL;

	for_each_member(member, set)
		members = lappend_int(members, member);
	return list_datum(members);
}

static Datum
strings_datum(char *const *strings, int count)
{
	Datum *elements = palloc(count * sizeof(Datum));

	for (int i = 0; i < count; i++)
		elements[i] = CStringGetTextDatum(strings[i]);
	return PointerGetDatum(construct_array(elements, count, TEXTOID, -1, false, TYPALIGN_INT));
}

static void
insert_row(const Collection *collection, const MetadataTable *table, Datum *values)
{
	int count = column_count(table);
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

static void
insert_table(const Collection *collection, const Table *table)
{
	int count = table->ncolumns - table->nstructural;
	char **names = palloc(count * sizeof(char *));
	List *booleans = NIL;

	for (int i = 0; i < count; i++)
	{
		names[i] = (char *) table->columns[table->nstructural + i].name;
		if (table->columns[table->nstructural + i].type == BOOLOID)
			booleans = lappend_int(booleans, i);
	}
	insert_row(collection, &tables_table,
			   (Datum[]){Int32GetDatum(table->index), CStringGetTextDatum(table->name),
						 Int32GetDatum(table->type), strings_datum(names, count),
						 list_datum(booleans)});
}

static void
insert_type(const Collection *collection, int type)
{
	const ElementType *element = &collection->graph->types[type];
	const Placement *placement = &collection->placements[type];
	List *names = NIL;
	List *identifiers = NIL;
	List *present = NIL;
	List *columns = NIL;

	for (int i = 0; i < element->nattributes; i++)
	{
		names = lappend_int(names, element->attributes[i].name);
		columns = lappend_int(columns, placement->attribute_attnums[i]);
		if (element->attributes[i].is_id)
			identifiers = lappend_int(identifiers, i);
		if (element->attributes[i].always_present)
			present = lappend_int(present, i);
	}
	insert_row(collection, &types_table,
			   (Datum[]){Int32GetDatum(type), CStringGetTextDatum(element->name),
						 CStringGetTextDatum(content_names[element->content]),
						 set_datum(element->children), set_datum(element->required),
						 set_datum(element->repeated), list_datum(names), list_datum(identifiers),
						 list_datum(present),
						 Int32GetDatum(placement->table != NULL ? placement->table->index : -1),
						 Int32GetDatum(placement->slot), Int32GetDatum(placement->value_attnum),
						 Int32GetDatum(placement->presence_attnum), list_datum(columns),
						 CStringGetTextDatum(placement->view != NULL ? placement->view : "")});
}

void
metadata_create(const Collection *collection, const DtdSource *source)
{
	const TypeGraph *graph = collection->graph;
	ListCell *cell;

	for (int i = 0; i < lengthof(metadata_tables); i++)
	{
		const MetadataTable *table = metadata_tables[i];

		create_table(collection, table->name, table->comment, table->columns, column_count(table),
					 psprintf("PRIMARY KEY (%s)", table->columns[0].name));
	}
	create_name_tables(collection);
	insert_row(collection, &collection_table,
			   (Datum[]){Int32GetDatum(FORMAT_VERSION),
						 strings_datum(graph->attribute_names, graph->nattribute_names),
						 strings_datum(graph->prefixes, graph->nprefixes),
						 CStringGetTextDatum(source->roots), CStringGetTextDatum(source->text),
						 CStringGetTextDatum(kind_names[collection->kind])});
	foreach(cell, source->modules)
	{
		const DtdModule *module = lfirst(cell);

		insert_row(collection, &modules_table,
				   (Datum[]){Int32GetDatum(foreach_current_index(cell)),
							 CStringGetTextDatum(module->identifier),
							 CStringGetTextDatum(module->text)});
	}
	for (int i = 0; i < collection->ntables; i++)
		insert_table(collection, &collection->tables[i]);
	for (int type = 0; type < graph->ntypes; type++)
	{
		CHECK_FOR_INTERRUPTS();
		insert_type(collection, type);
	}
}

void
describe_collection_table(const Collection *collection)
{
	describe_relation(collection, collection_table.name, collection_table.comment,
					  collection_table.columns, column_count(&collection_table));
}

/*
 * Reading
 */

/* A stored row, whose columns are taken one after the other. */
typedef struct StoredRow
{
	const Collection *collection;
	const MetadataTable *table;
	Datum *values;
	int next;
} StoredRow;

static void
require(const StoredRow *row, bool condition)
{
	if (!condition)
		report_damage(row->collection, "Column \"%s\" of table \"%s\" has an impossible value.",
					  row->table->columns[row->next - 1].name, row->table->name);
}

static int
take_integer(StoredRow *row, int low, int high)
{
	int value = DatumGetInt32(row->values[row->next++]);

	require(row, value >= low && value <= high);
	return value;
}

static char *
take_string(StoredRow *row)
{
	return TextDatumGetCString(row->values[row->next++]);
}

static ArrayType *
take_array(StoredRow *row, int *count)
{
	ArrayType *array = DatumGetArrayTypeP(row->values[row->next++]);

	*count = ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
	require(row, !array_contains_nulls(array) && *count <= PG_INT16_MAX);
	return array;
}

/* Each is at least "low", and below "limit". */
static const int32 *
take_integers(StoredRow *row, int low, int limit, int *count)
{
	ArrayType *array = take_array(row, count);
	const int32 *values = (const int32 *) ARR_DATA_PTR(array);

	for (int i = 0; i < *count; i++)
		require(row, values[i] >= low && values[i] < limit);
	return values;
}

static Bitmapset *
take_set(StoredRow *row, int low, int limit)
{
	int count;
	const int32 *members = take_integers(row, low, limit, &count);
	Bitmapset *set = NULL;

	for (int i = count - 1; i >= 0; i--)
		set = bms_add_member(set, members[i]);
	return set;
}

static char **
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
check_version(const Collection *collection, Relation relation, TupleTableSlot *slot)
{
	bool is_null;
	int version;

	check_columns(collection, relation, collection_table.columns, 1);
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

	if (table == &collection_table)
		check_version(collection, relation, slot);
	check_columns(collection, relation, table->columns, column_count(table));
	*row = (StoredRow){collection, table, palloc(desc->natts * sizeof(Datum))};
	heap_deform_tuple(ExecCopySlotHeapTuple(slot), desc, row->values, nulls);
	for (row->next = column_count(table); row->next > 0; row->next--)
		require(row, !nulls[row->next - 1]);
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
 * Between "low" and "high" rows in order, each with its key taken.  For a table that is no catalog,
 * the catalog snapshot is always a new one, and unlike GetLatestSnapshot() it serves in parallel
 * workers.
 */
static List *
read_rows(const Collection *collection, const MetadataTable *table, int low, int high)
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
		int key = table == &collection_table ? FORMAT_VERSION : foreach_current_index(cell);

		take_integer(lfirst(cell), key, key);
	}
	return rows;
}

/* The index of one of these words. */
static int
take_word(StoredRow *row, const char *const *words, int count)
{
	const char *word = take_string(row);
	int index = 0;

	while (index < count && strcmp(word, words[index]) != 0)
		index++;
	require(row, index < count);
	return index;
}

static void
take_attributes(StoredRow *row, const TypeGraph *graph, ElementType *element)
{
	const int32 *names = take_integers(row, 0, graph->nattribute_names, &element->nattributes);
	Bitmapset *identifiers = take_set(row, 0, element->nattributes);
	Bitmapset *present = take_set(row, 0, element->nattributes);

	element->attributes = palloc(element->nattributes * sizeof(AttributeType));
	for (int i = 0; i < element->nattributes; i++)
		element->attributes[i] = (AttributeType){.name = names[i],
												 .is_id = bms_is_member(i, identifiers),
												 .always_present = bms_is_member(i, present)};
}

static void
take_type(StoredRow *row, TypeGraph *graph, int type)
{
	ElementType *element = &graph->types[type];

	element->name = take_string(row);
	element->content = take_word(row, content_names, lengthof(content_names));
	require(row, type != DOCUMENT_TYPE || element->content == CONTENT_ELEMENTS);
	element->children = take_set(row, DOCUMENT_TYPE + 1, graph->ntypes);
	require(row, element->children == NULL || element->content == CONTENT_ELEMENTS ||
					 element->content == CONTENT_MIXED);
	element->required = take_set(row, DOCUMENT_TYPE + 1, graph->ntypes);
	require(row, bms_is_subset(element->required, element->children));
	element->repeated = take_set(row, DOCUMENT_TYPE + 1, graph->ntypes);
	require(row, bms_is_subset(element->repeated, element->children));
	take_attributes(row, graph, element);
	require(row, type != DOCUMENT_TYPE || element->nattributes == 0);
}

static void
take_table(StoredRow *row, Collection *collection, int index)
{
	char *name = take_string(row);
	int type = take_integer(row, -1, collection->graph->ntypes - 1);
	Table *table = &collection->tables[index];
	Bitmapset *booleans;
	char **columns;
	int ncolumns;

	require(row, index < FIRST_OWN_TABLE ? type == table->type : type > DOCUMENT_TYPE);
	if (index >= FIRST_OWN_TABLE)
		tables_add_own(collection, name, type);
	columns = take_strings(row, &ncolumns);
	require(row, table->ncolumns + ncolumns <= MaxHeapAttributeNumber &&
					 (ncolumns == 0 || table->kind == TABLE_OWN));
	booleans = take_set(row, 0, ncolumns);
	for (int i = 0; i < ncolumns; i++)
		table_add_column(table, columns[i], bms_is_member(i, booleans) ? BOOLOID : TEXTOID, NULL);
}

static void
take_placement(StoredRow *row, Collection *collection, int type)
{
	Placement *placement = &collection->placements[type];
	int table = take_integer(row, -1, collection->ntables - 1);
	const int32 *attnums;
	int count;

	placement->table = table >= 0 ? &collection->tables[table] : NULL;
	placement->slot = take_integer(row, 0, PG_INT16_MAX);
	placement->value_attnum = take_integer(row, 0, MaxHeapAttributeNumber);
	placement->presence_attnum = take_integer(row, 0, MaxHeapAttributeNumber);
	attnums = take_integers(row, 0, MaxHeapAttributeNumber + 1, &count);
	require(row, count == collection->graph->types[type].nattributes);
	placement->attribute_attnums = palloc(count * sizeof(AttrNumber));
	for (int i = 0; i < count; i++)
		placement->attribute_attnums[i] = attnums[i];
	placement->view = take_string(row);
	if (placement->view[0] == '\0')
		placement->view = NULL;
}

static StoredRow *
read_collection_row(const Collection *collection)
{
	return linitial(read_rows(collection, &collection_table, 1, 1));
}

void
metadata_read(Collection *collection)
{
	StoredRow *row = read_collection_row(collection);
	List *types = read_rows(collection, &types_table, 2, PG_INT16_MAX);
	List *tables = read_rows(collection, &tables_table, FIRST_OWN_TABLE, MAX_STORED_TABLES);
	TypeGraph *graph = palloc0(sizeof(TypeGraph));

	graph->attribute_names = take_strings(row, &graph->nattribute_names);
	graph->prefixes = take_strings(row, &graph->nprefixes);
	require(row, graph->nprefixes > 0);
	row->next = KIND_COLUMN;
	collection->kind = take_word(row, kind_names, lengthof(kind_names));
	graph->ntypes = list_length(types);
	graph->types = palloc0(graph->ntypes * sizeof(ElementType));
	for (int type = 0; type < graph->ntypes; type++)
		take_type(list_nth(types, type), graph, type);
	type_graph_finish(graph);
	type_graph_mark_xml_id(graph);
	require(row,
			collection->kind == SCHEMA_DTD ||
				(graph->ntypes == ANY_ELEMENT + 1 && graph->types[ANY_ELEMENT].nattributes == 1 &&
				 graph->types[ANY_ELEMENT].content == CONTENT_MIXED &&
				 type_occurs(graph, ANY_ELEMENT)));
	collection->graph = graph;

	tables_begin(collection, list_length(tables) - FIRST_OWN_TABLE);
	for (int i = 0; i < list_length(tables); i++)
		take_table(list_nth(tables, i), collection, i);
	for (int type = DOCUMENT_TYPE + 1; type < graph->ntypes; type++)
		take_placement(list_nth(types, type), collection, type);
	tables_finish(collection);
}

DtdSource *
metadata_read_source(const Collection *collection)
{
	StoredRow *row = read_collection_row(collection);
	DtdSource *source = palloc0(sizeof(DtdSource));
	ListCell *cell;

	row->next = ROOTS_COLUMN;
	source->roots = take_string(row);
	source->text = take_string(row);
	foreach(cell, read_rows(collection, &modules_table, 0, PG_INT16_MAX))
	{
		DtdModule *module = palloc(sizeof(DtdModule));

		module->identifier = take_string(lfirst(cell));
		module->text = take_string(lfirst(cell));
		source->modules = lappend(source->modules, module);
	}
	return source;
}
