/*
 * writer.c
 *	  Inserts rows into a collection's tables in batches, as COPY does.
 */
#include "postgres.h"

#include "access/heapam.h"
#include "access/htup_details.h"
#include "access/table.h"
#include "access/xact.h"
#include "executor/executor.h"
#include "miscadmin.h"
#include "utils/rel.h"

#include "compat/postgresql.h"
#include "mapping/tables.h"
#include "store/load/writer.h"
#include "store/name_list.h"

/* All batches are written when together they hold this much. */
#define BATCH_BYTES (1024 * 1024)

/* Rows go to the heap so many at a time. */
#define MAX_SLOTS 512

typedef struct Batch
{
	const Table *table;
	ResultRelInfo *target;
	TupleDesc desc;
	TupleDesc *leading; /* by number of columns: the first so many, or NULL until needed */
	bool extended;		/* the owner has added columns or constraints */
	Datum *values;
	bool *nulls;
	BulkInsertState bulk; /* NULL while the document is small */
	HeapTuple *rows;
	int nrows;
	int capacity;
	int nslots;
	TupleTableSlot **slots;
} Batch;

struct Writer
{
	const Collection *collection;
	EState *estate;
	int options;
	IndexDeferral *deferral;
	NameList *names;
	Size bytes;
	bool is_bulk;	/* the batches have been full */
	bool has_grown; /* some row is the first of its page */
	Batch *batches[FLEXIBLE_ARRAY_MEMBER];
};

static inline int64
row_id(HeapTuple row)
{
	return *(int64 *) GETSTRUCT(row);
}

#define ST_SORT sort_rows
#define ST_ELEMENT_TYPE HeapTuple
#define ST_COMPARE(a, b) ((row_id(*(a)) > row_id(*(b))) - (row_id(*(a)) < row_id(*(b))))
#define ST_SCOPE static
#define ST_DEFINE
#include "lib/sort_template.h"

Writer *
writer_begin(const Collection *collection, int options, IndexDeferral *deferral)
{
	Writer *writer = palloc0(offsetof(Writer, batches) + collection->ntables * sizeof(Batch *));

	writer->collection = collection;
	writer->estate = CreateExecutorState();
	writer->options = options;
	writer->deferral = deferral;
	writer->names = name_list_for_load(collection);
	return writer;
}

/* What INSERT would do and a load does not must not be skipped in silence. */
static void
refuse_insert_actions(const Collection *collection, Relation relation)
{
	const TriggerDesc *triggers = relation->trigdesc;
	const TupleConstr *constraints = RelationGetDescr(relation)->constr;
	const char *obstacle = NULL;

	if (triggers != NULL &&
		(triggers->trig_insert_before_row || triggers->trig_insert_after_row ||
		 triggers->trig_insert_before_statement || triggers->trig_insert_after_statement))
		obstacle = "an INSERT trigger, a foreign key or a deferrable constraint";
	else if (constraints != NULL && constraints->num_defval > 0)
		obstacle = "a column default or a generated column";
	else if (relation->rd_rel->relispartition)
		obstacle = "a partition constraint";
	if (obstacle != NULL)
		ereport(ERROR, (errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
						errmsg("cannot load into collection \"%s\"", collection->name),
						errdetail("Table \"%s\" has %s, which loading does not support.",
								  RelationGetRelationName(relation), obstacle)));
}

static bool
is_extended(const Table *table, TupleDesc desc)
{
	for (int i = 0; i < table->ncolumns; i++)
		if (TupleDescAttr(desc, i)->attnotnull && !table->columns[i].not_null)
			return true;
	return desc->natts > table->ncolumns || (desc->constr != NULL && desc->constr->num_check > 0);
}

static pg_noinline TupleDesc
leading_columns(Writer *writer, TupleDesc source, int count)
{
	MemoryContext caller = MemoryContextSwitchTo(writer->estate->es_query_cxt);
	TupleDesc desc = CreateTemplateTupleDesc(count);

	for (int attnum = 1; attnum <= count; attnum++)
		TupleDescCopyEntry(desc, attnum, source, attnum);
	MemoryContextSwitchTo(caller);
	return desc;
}

static pg_noinline Batch *
open_batch(Writer *writer, const Table *table)
{
	MemoryContext caller = MemoryContextSwitchTo(writer->estate->es_query_cxt);
	Relation relation = table_open_checked(writer->collection, table, ACL_INSERT, RowExclusiveLock);
	Batch *batch = palloc0(sizeof(Batch));

	refuse_insert_actions(writer->collection, relation);
	batch->table = table;
	batch->target = makeNode(ResultRelInfo);
	InitResultRelInfo(batch->target, relation, 0, NULL, 0);
	ExecOpenIndices(batch->target, false);
	batch->desc = CreateTupleDescCopy(RelationGetDescr(relation));
	batch->leading = palloc0((batch->desc->natts + 1) * sizeof(TupleDesc));
	batch->extended = is_extended(table, RelationGetDescr(relation));
	batch->values = palloc0(batch->desc->natts * sizeof(Datum));
	batch->nulls = memset(palloc(batch->desc->natts), true, batch->desc->natts);
	batch->leading[batch->desc->natts] = batch->desc;
	batch->slots = palloc(sizeof(TupleTableSlot *));
	batch->capacity = 8;
	batch->rows = palloc(batch->capacity * sizeof(HeapTuple));
	MemoryContextSwitchTo(caller);
	return writer->batches[table->index] = batch;
}

HeapTuple
writer_form(Writer *writer, const Table *table, const Cell *cells, int ncells)
{
	Batch *batch = writer->batches[table->index];
	HeapTuple row;
	int used = 0;

	if (batch == NULL)
		batch = open_batch(writer, table);
	for (int i = 0; i < ncells; i++)
	{
		batch->values[cells[i].attnum - 1] = cells[i].value;
		batch->nulls[cells[i].attnum - 1] = false;
		used = Max(used, cells[i].attnum);
	}

	/* A row that stops short reads as null from there on, as after ALTER TABLE ADD COLUMN. */
	if (batch->extended)
		used = batch->desc->natts;
	if (batch->leading[used] == NULL)
		batch->leading[used] = leading_columns(writer, batch->desc, used);
	row = heap_form_tuple(batch->leading[used], batch->values, batch->nulls);
	memset(batch->nulls, true, used);
	return row;
}

static void
insert_rows(Writer *writer, Batch *batch, HeapTuple *rows, int count)
{
	EState *estate = writer->estate;
	MemoryContext caller = MemoryContextSwitchTo(estate->es_query_cxt);

	if (writer->is_bulk && batch->bulk == NULL)
		batch->bulk = GetBulkInsertState();
	if (batch->nslots < count)
		batch->slots = repalloc(batch->slots, count * sizeof(TupleTableSlot *));
	while (batch->nslots < count)
		batch->slots[batch->nslots++] = MakeSingleTupleTableSlot(batch->desc, &TTSOpsHeapTuple);
	MemoryContextSwitchTo(GetPerTupleMemoryContext(estate));
	for (int i = 0; i < count; i++)
	{
		ExecStoreHeapTuple(rows[i], batch->slots[i], true);
		if (batch->extended && RelationGetDescr(batch->target->ri_RelationDesc)->constr != NULL)
			ExecConstraints(batch->target, batch->slots[i], estate);
	}
	table_multi_insert(batch->target->ri_RelationDesc, batch->slots, count,
					   GetCurrentCommandId(true), writer->options, batch->bulk);
	for (int i = 0; i < count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		ExecInsertIndexTuples(batch->target, batch->slots[i], estate, false, false, NULL, NIL,
							  false);
		writer->has_grown |=
			ItemPointerGetOffsetNumber(&batch->slots[i]->tts_tid) == FirstOffsetNumber;
		ExecClearTuple(batch->slots[i]);
	}
	MemoryContextSwitchTo(caller);
	ResetPerTupleExprContext(estate);
}

static void
flush_batch(Writer *writer, Batch *batch)
{
	if (writer->deferral != NULL)
		deferral_before_insert(writer->deferral, batch->table, batch->target, batch->nrows);
	sort_rows(batch->rows, batch->nrows);
	for (int done = 0; done < batch->nrows; done += MAX_SLOTS)
		insert_rows(writer, batch, batch->rows + done, Min(batch->nrows - done, MAX_SLOTS));
	batch->nrows = 0;
}

void
writer_flush(Writer *writer)
{
	for (int i = 0; i < writer->collection->ntables; i++)
		if (writer->batches[i] != NULL && writer->batches[i]->nrows > 0)
			flush_batch(writer, writer->batches[i]);
	writer->bytes = 0;
}

void
writer_add(Writer *writer, const Table *table, HeapTuple row)
{
	Batch *batch = writer->batches[table->index];

	if (batch->nrows == batch->capacity)
	{
		batch->capacity *= 2;
		batch->rows = repalloc(batch->rows, batch->capacity * sizeof(HeapTuple));
	}
	batch->rows[batch->nrows++] = row;
	writer->bytes += row->t_len;
	if (writer->bytes >= BATCH_BYTES)
	{
		writer->is_bulk = true;
		writer_flush(writer);
	}
}

void
writer_add_name(void *writer, bool is_attribute, const char *name, const char *uri)
{
	const Writer *self = writer;

	list_name(self->names, self->collection, is_attribute, name, uri);
}

void
writer_add_window(void *writer, const WindowRow *window)
{
	const Table *runs = ((Writer *) writer)->collection->runs;
	Cell cells[] = {{ATTNUM_ID, Int64GetDatum(window->id)},
					{runs->extent_attnum, Int32GetDatum(window->extent)},
					{ATTNUM_DIRECTORY, PointerGetDatum(window->bytes.directory)},
					{ATTNUM_BODY, PointerGetDatum(window->bytes.body)}};

	writer_add(writer, runs, writer_form(writer, runs, cells, lengthof(cells)));
}

bool
writer_end(Writer *writer)
{
	bool has_grown;

	writer_flush(writer);
	for (int i = 0; i < writer->collection->ntables; i++)
	{
		Batch *batch = writer->batches[i];

		if (batch == NULL)
			continue;
		if (batch->bulk != NULL)
			FreeBulkInsertState(batch->bulk);
		table_finish_bulk_insert(batch->target->ri_RelationDesc, writer->options);
		ExecCloseIndices(batch->target);
		table_close(batch->target->ri_RelationDesc, NoLock);
	}
	FreeExecutorState(writer->estate);
	has_grown = writer->has_grown;
	pfree(writer);
	return has_grown;
}
