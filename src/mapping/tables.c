/*
 * tables.c
 *	  The relations of a collection: their columns, and checked access to them.
 *
 * A collection's owner can change its tables and the stored mapping.  What passes the checks here
 * is safe to index arrays with and to read tuples by.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "access/table.h"
#include "catalog/pg_am_d.h"
#include "catalog/pg_class.h"
#include "catalog/pg_type_d.h"
#include "miscadmin.h"
#include "utils/acl.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/rls.h"
#include "utils/syscache.h"

#include "mapping/layout.h"
#include "mapping/tables.h"

static const Column id_column = {
	COLUMN_ID, INT8OID, true,
	"Node id: the document's number in the high half, document order in the low half"};
static const Column parent_column = {COLUMN_PARENT, INT8OID, true,
									 "Id of the row that holds the parent"};
static const Column position_column = {COLUMN_POSITION, INT4OID, true,
									   "Position among siblings of its type, negated for the last"};
static const Column extent_column = {COLUMN_EXTENT, INT4OID, true,
									 "The last id of the subtree, minus id"};
static const Column parent_code_column = {COLUMN_PARENT_CODE, INT2OID, true,
										  "Code of the parent's type"};
static const Column summary_column = {
	COLUMN_SUMMARY, BYTEAOID, true, "Types among the children and below that the DTD leaves open"};
static const Column layout_column = {COLUMN_LAYOUT, BYTEAOID, false,
									 "Ids of inlined elements and order of attributes"};
static const Column name_column = {COLUMN_DOCUMENT_NAME, TEXTOID, true, "Name of the document"};

static const Column window_columns[] = {
	{COLUMN_ID, INT8OID, true, "The first id of a range of one document's ids"},
	{COLUMN_EXTENT, INT4OID, true, "The last id of the range, minus id"},
	{COLUMN_DIRECTORY, BYTEAOID, true, "The names of the runs in the range, and their sizes"},
	{COLUMN_BODY, BYTEAOID, true, "The runs, the namespace bindings and the text"},
};

void
report_damage(const Collection *collection, const char *format, ...)
{
	char detail[512];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(detail, sizeof(detail), format, arguments);
	va_end(arguments);
	ereport(ERROR, (errcode(ERRCODE_DATA_CORRUPTED),
					errmsg("collection \"%s\" is damaged", collection->name),
					errdetail_internal("%s", detail),
					errhint("Undo the change to its tables, or drop it and register it again.")));
	pg_unreachable();
}

static AttrNumber
append_column(Table *table, const Column *column)
{
	if (table->columns == NULL)
		table->columns = palloc(sizeof(Column));
	table->columns = repalloc(table->columns, (table->ncolumns + 1) * sizeof(Column));
	table->columns[table->ncolumns++] = *column;
	return table->ncolumns;
}

AttrNumber
table_add_column(Table *table, const char *name, Oid type, const char *comment)
{
	return append_column(table, &(Column){name, type, false, comment});
}

static Table *
start_table(Collection *collection, int index, TableKind kind, char *name, int type)
{
	Table *table = &collection->tables[index];

	*table = (Table){.kind = kind, .index = index, .name = name, .type = type};
	append_column(table, &id_column);
	return table;
}

/* Wide columns come first, so that none needs padding. */
static void
add_node_columns(Table *table)
{
	append_column(table, &parent_column);
	append_column(table, &position_column);
	if (table->has_extent)
		table->extent_attnum = append_column(table, &extent_column);
	if (table->has_parent_code)
		table->parent_code_attnum = append_column(table, &parent_code_column);
	if (table->has_summary)
		table->summary_attnum = append_column(table, &summary_column);
	table->layout_attnum = append_column(table, &layout_column);
	table->nstructural = table->ncolumns;
}

void
tables_begin(Collection *collection, int nown)
{
	Table *table;

	collection->tables = palloc((FIRST_OWN_TABLE + nown) * sizeof(Table));
	collection->ntables = FIRST_OWN_TABLE;
	collection->placements = palloc0(collection->graph->ntypes * sizeof(Placement));

	table = start_table(collection, 0, TABLE_DOCUMENTS, DOCUMENTS_TABLE, DOCUMENT_TYPE);
	append_column(table, &name_column);
	table->has_extent = table->has_summary = true;
	table->extent_attnum = append_column(table, &extent_column);
	table->summary_attnum = append_column(table, &summary_column);
	table->nstructural = table->ncolumns;
	collection->documents = collection->placements[DOCUMENT_TYPE].table = table;

	table = collection->runs = &collection->tables[1];
	*table = (Table){.kind = TABLE_RUNS,
					 .index = 1,
					 .name = RUNS_TABLE,
					 .type = -1,
					 .has_extent = true,
					 .extent_attnum = 2};
	for (int i = 0; i < lengthof(window_columns); i++)
		append_column(table, &window_columns[i]);
	table->nstructural = table->ncolumns;
}

Table *
tables_add_own(Collection *collection, char *name, int type)
{
	const ElementType *element = &collection->graph->types[type];
	Table *table = start_table(collection, collection->ntables++, TABLE_OWN, name, type);

	table->has_parent_code = bms_membership(element->parents) != BMS_SINGLETON;
	table->has_extent = element->content != CONTENT_EMPTY;
	table->has_summary = !bms_is_empty(element->children);
	table->slot_types = palloc0((MAX_LAYOUT_SLOTS + 1) * sizeof(int));
	add_node_columns(table);
	return table;
}

static void
require(const Collection *collection, int type, bool condition)
{
	if (!condition)
		report_damage(collection, "The stored mapping of type %d is inconsistent.", type);
}

/* The name of a column that a type's placement gives by number. */
static char *
mapped_column(const Collection *collection, int type, AttrNumber attnum, bool holds_text)
{
	const Table *table = collection->placements[type].table;

	if (attnum == 0)
		return NULL;
	require(collection, type, attnum > table->nstructural && attnum <= table->ncolumns);
	require(collection, type, !holds_text || table->columns[attnum - 1].type == TEXTOID);
	return (char *) table->columns[attnum - 1].name;
}

static void
finish_own_placement(Collection *collection, int type)
{
	const ElementType *element = &collection->graph->types[type];
	Placement *placement = &collection->placements[type];
	Table *table = placement->table;
	int slot = placement->slot;
	int parent;

	require(collection, type,
			element->content != CONTENT_MIXED && slot >= 0 && slot <= MAX_LAYOUT_SLOTS &&
				table->slot_types[slot] == 0 && (slot == 0) == (table->type == type) &&
				(placement->value_attnum != 0) == (element->content == CONTENT_TEXT));
	if (slot > 0)
		require(collection, type,
				bms_get_singleton_member(element->parents, &parent) &&
					collection->placements[parent].table == table &&
					collection->placements[parent].slot < slot &&
					!bms_is_member(type, collection->graph->types[parent].repeated));
	table->slot_types[slot] = type;
	table->nslots = Max(table->nslots, slot);
	placement->value_column = mapped_column(collection, type, placement->value_attnum, true);
	placement->presence_column = mapped_column(collection, type, placement->presence_attnum, false);
}

static void
finish_placement(Collection *collection, int type)
{
	const ElementType *element = &collection->graph->types[type];
	Placement *placement = &collection->placements[type];

	require(collection, type, (placement->table != NULL) == type_occurs(collection->graph, type));
	placement->attribute_columns = palloc0(element->nattributes * sizeof(char *));
	if (placement->table == NULL)
		return;
	if (placement->table->kind == TABLE_OWN)
		finish_own_placement(collection, type);
	else
		require(collection, type,
				placement->table == collection->runs && placement->slot == 0 &&
					placement->value_attnum == 0 && placement->presence_attnum == 0);
	for (int i = 0; i < element->nattributes; i++)
		placement->attribute_columns[i] =
			mapped_column(collection, type, placement->attribute_attnums[i], true);
	if (element->content == CONTENT_MIXED)
		for_each_member(child, element->children)
			require(collection, child, collection->placements[child].table == collection->runs);
}

void
tables_finish(Collection *collection)
{
	for (int type = DOCUMENT_TYPE + 1; type < collection->graph->ntypes; type++)
		finish_placement(collection, type);
	for (int i = FIRST_OWN_TABLE; i < collection->ntables; i++)
		for (int slot = 0; slot <= collection->tables[i].nslots; slot++)
			require(collection, collection->tables[i].type,
					collection->tables[i].slot_types[slot] != 0);
}

Oid
collection_relid(const Collection *collection, const char *name, char relkind)
{
	Oid relid = get_relname_relid(name, collection->namespace);

	if (!OidIsValid(relid) || get_rel_relkind(relid) != relkind)
		report_damage(collection, "Relation \"%.*s\" is missing or of the wrong kind.",
					  NAMEDATALEN - 1, strlen(name) < NAMEDATALEN ? name : "?");
	return relid;
}

static void
check_column(const Collection *collection, const char *table, const Column *column,
			 const FormData_pg_attribute *actual)
{
	if (actual == NULL || actual->attisdropped || actual->atttypid != column->type ||
		strcmp(NameStr(actual->attname), column->name) != 0)
		report_damage(collection, "Column \"%s\" of table \"%s\" was dropped or changed.",
					  strlen(column->name) < NAMEDATALEN ? column->name : "?", table);
}

static void
resolve_table(Collection *collection, Table *table)
{
	HeapTuple tuple;

	table->relid = collection_relid(collection, table->name, RELKIND_RELATION);
	for (int i = 0; i < table->ncolumns; i++)
	{
		tuple = SearchSysCacheAttNum(table->relid, i + 1);
		check_column(collection, table->name, &table->columns[i],
					 tuple != NULL ? (Form_pg_attribute) GETSTRUCT(tuple) : NULL);
		ReleaseSysCache(tuple);
	}
	tuple = SearchSysCache1(RELOID, ObjectIdGetDatum(table->relid));
	if (tuple == NULL)
		report_damage(collection, "Table \"%s\" was dropped.", table->name);
	collection->has_row_security |= ((Form_pg_class) GETSTRUCT(tuple))->relrowsecurity;
	ReleaseSysCache(tuple);
}

void
tables_resolve(Collection *collection)
{
	for (int i = 0; i < collection->ntables; i++)
		resolve_table(collection, &collection->tables[i]);
}

void
check_columns(const Collection *collection, Relation relation, const Column *columns, int ncolumns)
{
	TupleDesc desc = RelationGetDescr(relation);

	if (relation->rd_rel->relam != HEAP_TABLE_AM_OID)
		report_damage(collection, "\"%s\" is not a heap table.", RelationGetRelationName(relation));
	for (int i = 0; i < ncolumns; i++)
		check_column(collection, RelationGetRelationName(relation), &columns[i],
					 i < desc->natts ? TupleDescAttr(desc, i) : NULL);
}

void
table_check_privilege(const Table *table, AclMode privilege)
{
	AclResult result = pg_class_aclcheck(table->relid, GetUserId(), privilege);

	if (result != ACLCHECK_OK)
		aclcheck_error(result, OBJECT_TABLE, table->name);
}

void
table_refuse_row_security(const Collection *collection, const Table *table)
{
	if (check_enable_rls(table->relid, InvalidOid, true) == RLS_ENABLED)
		ereport(
			ERROR,
			(errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
			 errmsg("collection \"%s\" cannot be used under row-level security", collection->name),
			 errdetail("Row-level security applies to table \"%s\".", table->name),
			 errhint("Put documents with different readers into different collections.")));
}

Relation
table_open_checked(const Collection *collection, const Table *table, AclMode privilege,
				   LOCKMODE lockmode)
{
	Relation relation = table_open(table->relid, lockmode);

	table_check_privilege(table, privilege);
	if (relation->rd_rel->relrowsecurity)
		table_refuse_row_security(collection, table);

	/*
	 * Taking the lock has delivered any invalidation since tables_resolve(), so "valid" is current.
	 */
	if (!collection->valid || relation->rd_rel->relam != HEAP_TABLE_AM_OID)
		check_columns(collection, relation, table->columns, table->ncolumns);
	return relation;
}
