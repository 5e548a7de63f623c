/*
 * summary.c
 *	  Label summaries: NodeInfo and MergeNodeInfo of Chung and Kim, in one list.
 *
 * A content model puts each label in one of three classes: impossible, required, or open.  Only
 * open labels are stored, and those that the element really has: the paper's own classes relax
 * (a|b)* to a choice, and so have none for an element with both children.
 *
 * A summary is a list of varints in ascending order: twice the code of a type that occurs below
 * the element, plus one if it occurs as a child.  A probe is a bitmap over these numbers.
 */
#include "postgres.h"

#include "port/pg_bitutils.h"

#include "compat/postgresql.h"
#include "mapping/summary.h"
#include "mapping/varint.h"

static inline uint32
summary_entry(int type, bool is_child)
{
	return 2 * type + is_child;
}

void
summary_write(const TypeGraph *graph, int type, const LabelSets *labels, StringInfo out)
{
	const ElementType *owner = &graph->types[type];

	for (int word = 0; word < LABEL_SET_WORDS(graph); word++)
	{
		for (uint64 rest = labels->below[word]; rest != 0; rest &= rest - 1)
		{
			int bit = pg_rightmost_one_pos64(rest);
			int label = word * 64 + bit;
			bool is_child = (labels->children[word] >> bit & 1) != 0;

			if (!bms_is_member(label, is_child ? owner->required : owner->required_below))
				varint_append(out, summary_entry(label, is_child));
		}
	}
}

uint64
summary_tables(const Collection *collection, const bytea *summary)
{
	const uint8 *next = (const uint8 *) VARDATA_ANY(summary);
	const uint8 *end = next + VARSIZE_ANY_EXHDR(summary);
	uint64 tables = 0;

	while (next < end)
	{
		uint32 type = varint_read(&next, end) / 2;
		const Placement *placement;

		if (type >= collection->graph->ntypes)
			continue;
		placement = &collection->placements[type];
		if (placement->table != NULL && placement->slot == 0)
			tables |= UINT64CONST(1) << placement->table->index;
	}
	return tables;
}

static void
probe_add(bytea *probe, uint32 entry)
{
	((uint8 *) VARDATA(probe))[entry / BITS_PER_BYTE] |= 1 << (entry % BITS_PER_BYTE);
}

bytea *
summary_probe(const Collection *collection, const Bitmapset *owners, const Bitmapset *wanted,
			  bool below, Bitmapset **always)
{
	int size =
		VARHDRSZ + summary_entry(Max(bms_prev_member(wanted, -1), 0), true) / BITS_PER_BYTE + 1;
	bytea *probe = palloc0(size);
	bool decidable = true;

	for_each_member(type, owners)
	{
		const ElementType *owner = &collection->graph->types[type];
		const Placement *placement = &collection->placements[type];

		if (bms_overlap(wanted, below ? owner->required_below : owner->required))
			*always = bms_add_member(*always, type);
		else if (placement->table == NULL || placement->slot > 0 || !placement->table->has_summary)
			decidable = false;
	}
	SET_VARSIZE(probe, size);
	for_each_member(type, wanted)
	{
		probe_add(probe, summary_entry(type, true));
		if (below)
			probe_add(probe, summary_entry(type, false));
	}
	return decidable ? probe : NULL;
}

PG_FUNCTION_INFO_V1(xpra_summary_matches);
Datum
xpra_summary_matches(PG_FUNCTION_ARGS)
{
	const bytea *summary = PG_GETARG_BYTEA_PP(0);
	const bytea *probe = PG_GETARG_BYTEA_PP(1);
	const uint8 *bits = (const uint8 *) VARDATA_ANY(probe);
	uint32 nbytes = VARSIZE_ANY_EXHDR(probe);
	const uint8 *next = (const uint8 *) VARDATA_ANY(summary);
	const uint8 *end = next + VARSIZE_ANY_EXHDR(summary);

	while (next < end)
	{
		uint32 entry = varint_read(&next, end);

		if (entry / BITS_PER_BYTE >= nbytes)
			break;
		if (bits[entry / BITS_PER_BYTE] >> (entry % BITS_PER_BYTE) & 1)
			PG_RETURN_BOOL(true);
	}
	PG_RETURN_BOOL(false);
}
