/*
 * climb.c
 *	  An element and the elements above it.
 *
 * A fixpoint in SQL does the same, and better for many nodes together.  For one node at a time it
 * costs more to start than to run.
 */
#include "postgres.h"

#include "funcapi.h"
#include "miscadmin.h"

#include "store/packed/find_packed.h"
#include "store/packed/properties.h"

/* Consecutive calls mostly climb through the same rows. */
#define REMEMBERED_ROWS 251

typedef struct Hop
{
	int64 row;
	const Table *table;
	int64 parent;
	int parent_type; /* -1 if there is no such row */
} Hop;

static const Hop *
hop_from(Reader *reader, const Table *table, int64 id)
{
	Hop *hop = (Hop *) reader_workspace(reader, WORKSPACE_HOPS, REMEMBERED_ROWS * sizeof(Hop)) +
			   (uint64) id % REMEMBERED_ROWS;
	const StoredRow *row;
	Hop found = {id, table, 0, -1};

	if (hop->row == id && hop->table == table)
		return hop;
	row = reader_last(reader, table, id, id);
	if (row != NULL)
	{
		found.parent = DatumGetInt64(row_required(row, ATTNUM_PARENT));
		found.parent_type = row_parent_type(row);
		if (found.parent >= id)
			report_bad_row(row);
	}
	*hop = found;
	return hop;
}

static Hop
hop_from_packed(Reader *reader, int type, int64 id)
{
	WindowCache *cache = window_cache(reader);
	RunHint hint = {RUN_ELEMENT};
	const PackedNode *node;

	strlcpy(hint.name, cache->collection->graph->types[type].name, sizeof(hint.name));
	node = find_packed(cache, id, &hint);
	if (node == NULL)
		return (Hop){.parent_type = -1};
	return (Hop){.parent = document_of(id) + node->parent,
				 .parent_type = packed_parent_type(cache, node)};
}

PG_FUNCTION_INFO_V1(xpra_ancestors);
Datum
xpra_ancestors(PG_FUNCTION_ARGS)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	Reader *reader = reader_for_call(fcinfo);
	const Collection *collection = reader_collection(reader);
	int64 row = PG_GETARG_INT64(1);
	int type = PG_GETARG_INT32(2);

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	while (type >= 0 && type < collection->graph->ntypes && type_occurs(collection->graph, type))
	{
		const Placement *placement = &collection->placements[type];
		Datum values[] = {Int64GetDatum(row), Int16GetDatum(type)};
		bool nulls[lengthof(values)] = {0};
		Hop hop;

		CHECK_FOR_INTERRUPTS();
		tuplestore_putvalues(result->setResult, result->setDesc, values, nulls);
		if (type == DOCUMENT_TYPE)
			break;
		if (placement->slot > 0)
		{
			type = bms_singleton_member(collection->graph->types[type].parents);
			continue;
		}
		hop = placement->table->kind == TABLE_RUNS ? hop_from_packed(reader, type, row)
												   : *hop_from(reader, placement->table, row);
		row = hop.parent;
		type = hop.parent_type;
	}
	return (Datum) 0;
}
