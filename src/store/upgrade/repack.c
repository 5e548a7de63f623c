/*
 * repack.c
 *	  Packs the rows of format 1 into windows.
 *
 * The documents, the nodes and the bindings are read side by side in the order of their ids, and go
 * to the packer as they would in a load.  Memory holds one window, one value and the open elements.
 *
 * The rows are not trusted.  The packer gets only ids that ascend, and elements that nest.
 *
 * The new rows are frozen, so that a snapshot from before the upgrade sees whole documents.
 */
#include "postgres.h"

#include "access/table.h"
#include "access/tableam.h"
#include "catalog/pg_type_d.h"
#include "mb/pg_wchar.h"
#include "utils/builtins.h"
#include "utils/datum.h"
#include "utils/memutils.h"
#include "utils/rel.h"
#include "utils/snapmgr.h"

#include "compat/postgresql.h"
#include "mapping/layout.h"
#include "store/load/writer.h"
#include "store/packed/packer.h"
#include "store/upgrade/ordered_scan.h"
#include "store/upgrade/repack.h"

#define NO_MORE_ROWS PG_INT64_MAX

static const Column node_columns[] = {
	{COLUMN_ID, INT8OID},		{COLUMN_PARENT, INT8OID}, {COLUMN_POSITION, INT4OID},
	{COLUMN_EXTENT, INT4OID},	{"_label", INT2OID},	  {COLUMN_PARENT_CODE, INT2OID},
	{COLUMN_SUMMARY, BYTEAOID}, {COLUMN_VALUE, TEXTOID},  {"_text_before", TEXTOID},
	{"_last_text", TEXTOID},	{"_target", TEXTOID},	  {COLUMN_LAYOUT, BYTEAOID},
};

static const Column binding_columns[] = {
	{COLUMN_ID, INT8OID}, {"prefix", INT2OID}, {"uri", TEXTOID}};

/* A table, at the first row that is yet to be used. */
typedef struct Input
{
	const Collection *collection;
	Relation table;
	OrderedScan *scan;
	TupleTableSlot *row;
	int64 id; /* or NO_MORE_ROWS */
} Input;

/* Values that wait are copies as stored, so a long one is only a pointer to its toasted form. */
typedef struct OpenElement
{
	int64 id;
	int64 last;
	int type;
	text *last_text; /* may be NULL or empty */
} OpenElement;

typedef struct WaitingAttribute
{
	int64 id;
	const AttributeType *type;
	text *value;
} WaitingAttribute;

typedef struct Repacker
{
	const Collection *collection;
	const TypeGraph *graph;
	const List **attribute_columns; /* by type */
	MemoryContext context;
	Writer *writer;
	Input documents;
	Input nodes;
	Input bindings;

	/* The rest lasts for one document. */
	const char *name;
	int64 last;
	int64 next_id; /* the lowest that no node has yet */
	Packer *packer;
	List *open;		  /* of OpenElement */
	List *attributes; /* of WaitingAttribute: from the newest element's columns, the last first */
} Repacker;

static void
require(const Input *input, bool condition)
{
	if (!condition)
		report_damage(input->collection,
					  "Row " INT64_FORMAT " of table \"%s\" does not fit the rows around it.",
					  input->id, RelationGetRelationName(input->table));
}

static Datum
required_column(const Input *input, AttrNumber attnum)
{
	bool is_null;
	Datum value = slot_getattr(input->row, attnum, &is_null);

	require(input, !is_null);
	return value;
}

/* It may be toasted.  NULL if it is null. */
static text *
stored_column(const Input *input, AttrNumber attnum)
{
	bool is_null;
	Datum value = slot_getattr(input->row, attnum, &is_null);

	return is_null ? NULL : (text *) DatumGetPointer(value);
}

static text *
copy_stored(const text *value)
{
	return (text *) DatumGetPointer(datumCopy(PointerGetDatum(value), false, -1));
}

static void
next_row(Input *input)
{
	input->row = ordered_scan_next(input->scan);
	input->id = NO_MORE_ROWS;
	if (input->row == NULL)
		return;
	input->id = DatumGetInt64(required_column(input, ATTNUM_ID));
	require(input, input->id > 0 && input->id <= HIGHEST_ID);
}

static Input
open_input(const Collection *collection, Oid relid, const Column *columns, int ncolumns)
{
	Input input = {collection, table_open(relid, NoLock)};

	check_columns(collection, input.table, columns, ncolumns);
	input.scan = ordered_scan_begin(input.table, GetActiveSnapshot());
	next_row(&input);
	return input;
}

static void
close_input(Input *input)
{
	require(input, input->id == NO_MORE_ROWS);
	ordered_scan_end(input->scan);
	table_close(input->table, NoLock);
}

/* Runs hold UTF-8.  The packer converts from each other encoding, but SQL_ASCII promises nothing.
 */
static const char *
checked(const char *string)
{
	if (GetDatabaseEncoding() == PG_SQL_ASCII &&
		!pg_verify_mbstr(PG_UTF8, string, (int) strlen(string), true))
		ereport(
			ERROR,
			(errcode(ERRCODE_CHARACTER_NOT_IN_REPERTOIRE), errmsg("stored text is not valid UTF-8"),
			 errdetail("In a database with the encoding SQL_ASCII, xpra takes text as UTF-8."),
			 errhint("Restore the collection into a database that has the encoding of its text, "
					 "and upgrade it there.")));
	return string;
}

/* The caller frees the result. */
static char *
read_text(const text *stored)
{
	char *string = text_to_cstring(stored);

	checked(string);
	return string;
}

static void
claim_id(Repacker *repacker, int64 id)
{
	if (id < repacker->next_id)
		report_damage(repacker->collection, "Two nodes overlap at id " INT64_FORMAT ".", id);
	repacker->next_id = id + 1;
}

static OpenElement *
innermost(const Repacker *repacker)
{
	return repacker->open != NIL ? llast(repacker->open) : NULL;
}

static PackedParent
parent_of_type(const Repacker *repacker, int64 row, int type)
{
	return (PackedParent){row, checked(repacker->graph->types[type].name)};
}

static void
pack_attribute(Repacker *repacker, int64 id, PackedParent parent, const AttributeType *type,
			   const text *stored)
{
	char *value = read_text(stored);

	claim_id(repacker, id);
	packer_attribute(repacker->packer, id, parent,
					 checked(repacker->graph->attribute_names[type->name]), type->is_id, value,
					 strlen(value));
	pfree(value);
}

static void
pack_waiting_attributes(Repacker *repacker, int64 before)
{
	while (repacker->attributes != NIL)
	{
		WaitingAttribute *attribute = llast(repacker->attributes);
		const OpenElement *element = innermost(repacker);

		if (attribute->id >= before)
			return;
		pack_attribute(repacker, attribute->id,
					   parent_of_type(repacker, element->id, element->type), attribute->type,
					   attribute->value);
		repacker->attributes = list_delete_last(repacker->attributes);
		pfree(attribute->value);
		pfree(attribute);
	}
}

static void
pack_text(Repacker *repacker, int64 id, PackedParent parent, const text *stored)
{
	char *value = read_text(stored);

	if (value[0] != '\0')
	{
		claim_id(repacker, id);
		packer_text(repacker->packer, id, parent, value, strlen(value));
	}
	pfree(value);
}

static void
pack_binding(Repacker *repacker)
{
	Input *row = &repacker->bindings;
	int prefix = DatumGetInt16(required_column(row, NAMESPACES_PREFIX));
	const text *stored = stored_column(row, NAMESPACES_URI);
	char *uri = stored != NULL ? read_text(stored) : pstrdup("");

	require(row,
			row->id >= repacker->next_id && prefix >= 0 && prefix < repacker->graph->nprefixes);
	packer_bind(repacker->packer, row->id,
				(NamespaceBinding){checked(repacker->graph->prefixes[prefix]), uri});
	pfree(uri);
	next_row(row);
}

static void
end_element(Repacker *repacker)
{
	OpenElement *element = innermost(repacker);

	if (element->last_text != NULL)
	{
		pack_text(repacker, element->last, parent_of_type(repacker, element->id, element->type),
				  element->last_text);
		pfree(element->last_text);
	}
	packer_end_element(repacker->packer, element->last);
	repacker->next_id = element->last + 1;
	repacker->open = list_delete_last(repacker->open);
	pfree(element);
}

/* Packs the attributes and the ends of elements before an id, and the bindings up to it. */
static void
advance(Repacker *repacker, int64 id)
{
	pack_waiting_attributes(repacker, id);
	for (;;)
	{
		const OpenElement *element = innermost(repacker);
		int64 binding = repacker->bindings.id;

		if (element != NULL && element->last < Min(id, binding))
			end_element(repacker);
		else if (binding <= Min(id, repacker->last))
			pack_binding(repacker);
		else
			return;
	}
}

static int
compare_later_first(const ListCell *a, const ListCell *b)
{
	int64 first = ((const WaitingAttribute *) lfirst(a))->id;
	int64 second = ((const WaitingAttribute *) lfirst(b))->id;

	return (first < second) - (first > second);
}

/* They wait, because attributes that are rows may come between them. */
static void
collect_attributes(Repacker *repacker, const OpenElement *element)
{
	const Input *row = &repacker->nodes;
	text *stored_layout = stored_column(row, NODES_LAYOUT);
	bytea *layout = stored_layout != NULL ? pg_detoast_datum_packed(stored_layout) : NULL;
	ListCell *cell;

	foreach(cell, repacker->attribute_columns[element->type])
	{
		const text *value = lfirst_int(cell) != 0 ? stored_column(row, lfirst_int(cell)) : NULL;
		WaitingAttribute *attribute;

		if (value == NULL)
			continue;
		attribute = palloc(sizeof(WaitingAttribute));
		attribute->type =
			&repacker->graph->types[element->type].attributes[foreach_current_index(cell)];
		attribute->id = element->id + 1 + repacker->graph->nprefixes +
						layout_rank(layout, 0, attribute->type->name, 0);
		attribute->value = copy_stored(value);
		require(row, attribute->id <= element->last);
		repacker->attributes = lappend(repacker->attributes, attribute);
	}
	list_sort(repacker->attributes, compare_later_first);
	if (layout != stored_layout)
		pfree(layout);
}

static bool
is_packed(const Repacker *repacker, int type)
{
	return repacker->collection->placements[type].table == repacker->collection->runs;
}

static void
start_element(Repacker *repacker, PackedParent parent, int type)
{
	const Input *row = &repacker->nodes;
	const OpenElement *outer = innermost(repacker);
	OpenElement *element = palloc(sizeof(OpenElement));
	const text *last_text = stored_column(row, NODES_LAST_TEXT);

	require(row,
			type > DOCUMENT_TYPE && type < repacker->graph->ntypes && is_packed(repacker, type));
	if (last_text == NULL)
		last_text = stored_column(row, NODES_VALUE);
	*element = (OpenElement){row->id, row->id + DatumGetInt32(required_column(row, NODES_EXTENT)),
							 type, last_text != NULL ? copy_stored(last_text) : NULL};
	require(row, element->last >= row->id + repacker->graph->nprefixes &&
					 element->last <= (outer != NULL ? outer->last : repacker->last));
	claim_id(repacker, row->id);
	repacker->next_id += repacker->graph->nprefixes;
	packer_start_element(repacker->packer, row->id, parent,
						 checked(repacker->graph->types[type].name));
	repacker->open = lappend(repacker->open, element);
	collect_attributes(repacker, element);
}

static const text *
required_text_column(const Input *row, AttrNumber attnum)
{
	return (const text *) DatumGetPointer(required_column(row, attnum));
}

static void
pack_leaf(Repacker *repacker, PackedParent parent, int label)
{
	const Input *row = &repacker->nodes;
	char *target = label == LABEL_PI ? read_text(required_text_column(row, NODES_TARGET)) : NULL;
	char *value = read_text(required_text_column(row, NODES_VALUE));

	claim_id(repacker, row->id);
	packer_leaf(repacker->packer, row->id, parent, target, value);
	pfree(value);
	if (target != NULL)
		pfree(target);
}

static const AttributeType *
declared_attribute(const Repacker *repacker, int type, int label)
{
	const ElementType *element = &repacker->graph->types[type];
	int i = 0;

	while (i < element->nattributes && LABEL_OF_ATTRIBUTE(element->attributes[i].name) != label)
		i++;
	require(&repacker->nodes, i < element->nattributes);
	return &element->attributes[i];
}

/* A parent that is not packed lies in a row inside the innermost packed element, if there is one.
 */
static PackedParent
checked_parent(const Repacker *repacker, int type)
{
	const Input *row = &repacker->nodes;
	const OpenElement *element = innermost(repacker);
	int64 parent = DatumGetInt64(required_column(row, NODES_PARENT));

	require(row, type >= DOCUMENT_TYPE && type < repacker->graph->ntypes &&
					 parent >= repacker->documents.id && parent < row->id);
	if (is_packed(repacker, type))
		require(row, element != NULL && element->id == parent && element->type == type);
	else
		require(row, element == NULL || element->id < parent);
	return parent_of_type(repacker, parent, type);
}

static void
pack_row(Repacker *repacker)
{
	const Input *row = &repacker->nodes;
	int label = DatumGetInt16(required_column(row, NODES_LABEL));
	int parent_type = DatumGetInt16(required_column(row, NODES_PARENT_CODE));
	const text *before = stored_column(row, NODES_TEXT_BEFORE);
	PackedParent parent;

	if (before != NULL)
	{
		advance(repacker, row->id - 1);
		pack_text(repacker, row->id - 1, checked_parent(repacker, parent_type), before);
	}
	advance(repacker, row->id);
	parent = checked_parent(repacker, parent_type);
	if (label <= LABEL_FIRST_ATTRIBUTE)
	{
		pack_attribute(repacker, row->id, parent, declared_attribute(repacker, parent_type, label),
					   required_text_column(row, NODES_VALUE));
		return;
	}
	require(row, repacker->attributes == NIL);
	if (label == LABEL_COMMENT || label == LABEL_PI)
		pack_leaf(repacker, parent, label);
	else
		start_element(repacker, parent, label);
}

/* The writer keeps its rows beyond the end of a document. */
static void
write_window(void *arg, const WindowRow *window)
{
	const Repacker *repacker = arg;
	MemoryContext caller = MemoryContextSwitchTo(repacker->context);

	writer_add_window(repacker->writer, window);
	MemoryContextSwitchTo(caller);
}

static void
write_name(void *arg, bool is_attribute, const char *name, const char *uri)
{
	writer_add_name(((const Repacker *) arg)->writer, is_attribute, name, uri);
}

static void
repack_document(Repacker *repacker)
{
	const Input *document = &repacker->documents;
	int32 extent =
		DatumGetInt32(required_column(document, repacker->collection->documents->extent_attnum));

	require(document, order_of(document->id) == 0 && extent > 0);
	repacker->name = text_to_cstring(required_text_column(document, ATTNUM_DOCUMENT_NAME));
	repacker->last = document->id + extent;
	repacker->next_id = document->id + 1;
	repacker->packer = packer_begin(document->id, write_window, write_name, repacker);
	for (; repacker->nodes.id <= repacker->last; next_row(&repacker->nodes))
		pack_row(repacker);
	advance(repacker, repacker->last + 1);
	packer_end(repacker->packer, repacker->last);
	repacker->name = NULL;
}

static bool
is_text_column(TupleDesc desc, int attnum)
{
	return attnum > NODES_LAYOUT && attnum <= desc->natts &&
		   TupleDescAttr(desc, attnum - 1)->atttypid == TEXTOID;
}

static const List **
checked_attribute_columns(const Repacker *repacker, const List *placements)
{
	const List **columns = palloc0(repacker->graph->ntypes * sizeof(List *));
	ListCell *cell;

	foreach(cell, placements)
	{
		const OldPlacement *placement = lfirst(cell);
		ListCell *column;

		foreach(column, placement->columns)
			if (lfirst_int(column) != 0 &&
				!is_text_column(RelationGetDescr(repacker->nodes.table), lfirst_int(column)))
				report_damage(repacker->collection,
							  "Column %d of table \"%s\" was dropped or changed.",
							  lfirst_int(column), NODES_TABLE);
		columns[placement->type] = placement->columns;
	}
	return columns;
}

static void
describe_document(void *arg)
{
	const Repacker *repacker = arg;

	if (repacker->name != NULL)
		errcontext("document \"%s\"", repacker->name);
}

void
repack_documents(const OldStore *old)
{
	const Collection *collection = old->collection;
	const Table *documents = collection->documents;
	Repacker repacker = {collection, collection->graph, .context = CurrentMemoryContext};
	ErrorContextCallback callback = {error_context_stack, describe_document, &repacker};
	MemoryContext per_document =
		AllocSetContextCreate(CurrentMemoryContext, "xpra repacking", ALLOCSET_DEFAULT_SIZES);

	PushActiveSnapshot(GetLatestSnapshot());
	repacker.documents =
		open_input(collection, documents->relid, documents->columns, documents->ncolumns);
	repacker.nodes = open_input(collection, old->nodes, node_columns, lengthof(node_columns));
	repacker.bindings =
		open_input(collection, old->namespaces, binding_columns, lengthof(binding_columns));
	repacker.attribute_columns = checked_attribute_columns(&repacker, old->placements);
	repacker.writer = writer_begin(collection, TABLE_INSERT_FROZEN, NULL);

	error_context_stack = &callback;
	for (; repacker.documents.id != NO_MORE_ROWS; next_row(&repacker.documents))
	{
		require(&repacker.nodes, repacker.nodes.id > repacker.documents.id);
		MemoryContextSwitchTo(per_document);
		repack_document(&repacker);
		MemoryContextSwitchTo(repacker.context);
		MemoryContextReset(per_document);
	}
	error_context_stack = callback.previous;

	writer_end(repacker.writer);
	close_input(&repacker.bindings);
	close_input(&repacker.nodes);
	close_input(&repacker.documents);
	PopActiveSnapshot();
	MemoryContextDelete(per_document);
}
