/*
 * metadata.c
 *	  The tables in which a collection keeps its DTD, type graph and mapping.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/pg_type_d.h"
#include "miscadmin.h"
#include "utils/builtins.h"

#include "mapping/metadata.h"
#include "mapping/metadata_rows.h"
#include "mapping/name_tables.h"
#include "mapping/run_sql.h"

/* Sets of tables are the bits of one word. */
#define MAX_STORED_TABLES 63

static const MetadataTable collection_table = {
	COLLECTION_TABLE,
	"The collection's format and schema, in one row",
	{
		{"format_version", INT4OID, true, "Version of the storage format"},
		{"attribute_names", TEXTARRAYOID, true, "All names of attributes"},
		{"prefixes", TEXTARRAYOID, true, "All namespace prefixes"},
		{"roots", TEXTOID, true, "The allowed root types, separated by spaces"},
		{"dtd", TEXTOID, true, "Text of the DTD, of the XML Schema, or of the entities"},
		{"kind", TEXTOID, true, "dtd, open, xsd or tables"},
	},
	.holds_version = true};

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
	[SCHEMA_DTD] = "dtd", [SCHEMA_OPEN] = "open", [SCHEMA_XSD] = "xsd", [SCHEMA_TABLES] = "tables"};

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
	insert_metadata(collection, &tables_table,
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
	insert_metadata(
		collection, &types_table,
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
		create_metadata_table(collection, metadata_tables[i]);
	create_name_tables(collection);
	insert_metadata(collection, &collection_table,
					(Datum[]){Int32GetDatum(FORMAT_VERSION),
							  strings_datum(graph->attribute_names, graph->nattribute_names),
							  strings_datum(graph->prefixes, graph->nprefixes),
							  CStringGetTextDatum(source->roots), CStringGetTextDatum(source->text),
							  CStringGetTextDatum(kind_names[collection->kind])});
	foreach(cell, source->modules)
	{
		const DtdModule *module = lfirst(cell);

		insert_metadata(collection, &modules_table,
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
metadata_create_for_tables(const Collection *collection)
{
	Datum none = strings_datum(NULL, 0);
	Datum empty = CStringGetTextDatum("");

	create_metadata_table(collection, &collection_table);
	insert_metadata(collection, &collection_table,
					(Datum[]){Int32GetDatum(FORMAT_VERSION), none, none, empty, empty,
							  CStringGetTextDatum(kind_names[SCHEMA_TABLES])});
}

void
describe_collection_table(const Collection *collection)
{
	describe_relation(collection, collection_table.name, collection_table.comment,
					  collection_table.columns, metadata_columns(&collection_table));
}

/*
 * Reading
 */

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
	require_of_row(row, type != DOCUMENT_TYPE || element->content == CONTENT_ELEMENTS);
	element->children = take_set(row, DOCUMENT_TYPE + 1, graph->ntypes);
	require_of_row(row, element->children == NULL || element->content == CONTENT_ELEMENTS ||
							element->content == CONTENT_MIXED);
	element->required = take_set(row, DOCUMENT_TYPE + 1, graph->ntypes);
	require_of_row(row, bms_is_subset(element->required, element->children));
	element->repeated = take_set(row, DOCUMENT_TYPE + 1, graph->ntypes);
	require_of_row(row, bms_is_subset(element->repeated, element->children));
	take_attributes(row, graph, element);
	require_of_row(row, type != DOCUMENT_TYPE || element->nattributes == 0);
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

	require_of_row(row, index < FIRST_OWN_TABLE ? type == table->type : type > DOCUMENT_TYPE);
	if (index >= FIRST_OWN_TABLE)
		tables_add_own(collection, name, type);
	columns = take_strings(row, &ncolumns);
	require_of_row(row, table->ncolumns + ncolumns <= MaxHeapAttributeNumber &&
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
	require_of_row(row, count == collection->graph->types[type].nattributes);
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
	return linitial(read_metadata(collection, &collection_table, 1, 1));
}

void
metadata_check_format(const Collection *collection)
{
	read_collection_row(collection);
}

void
metadata_read(Collection *collection)
{
	StoredRow *row = read_collection_row(collection);
	List *types = read_metadata(collection, &types_table, 2, PG_INT16_MAX);
	List *tables = read_metadata(collection, &tables_table, FIRST_OWN_TABLE, MAX_STORED_TABLES);
	TypeGraph *graph = palloc0(sizeof(TypeGraph));

	graph->attribute_names = take_strings(row, &graph->nattribute_names);
	graph->prefixes = take_strings(row, &graph->nprefixes);
	require_of_row(row, graph->nprefixes > 0);
	row->next = KIND_COLUMN;
	collection->kind = take_word(row, kind_names, SCHEMA_TABLES);
	graph->ntypes = list_length(types);
	graph->types = palloc0(graph->ntypes * sizeof(ElementType));
	for (int type = 0; type < graph->ntypes; type++)
		take_type(list_nth(types, type), graph, type);
	type_graph_finish(graph);
	type_graph_mark_xml_id(graph);
	require_of_row(row, collection->kind == SCHEMA_DTD ||
							(graph->ntypes == ANY_ELEMENT + 1 &&
							 graph->types[ANY_ELEMENT].nattributes == 1 &&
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
	foreach(cell, read_metadata(collection, &modules_table, 0, PG_INT16_MAX))
	{
		DtdModule *module = palloc(sizeof(DtdModule));

		module->identifier = take_string(lfirst(cell));
		module->text = take_string(lfirst(cell));
		source->modules = lappend(source->modules, module);
	}
	return source;
}
