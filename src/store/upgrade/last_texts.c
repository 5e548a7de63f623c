/*
 * last_texts.c
 *	  Counts anew where the last text node starts in the columns of own tables.
 *
 * If a comment or a processing instruction divides an element's text, _layout counts the characters
 * before its last text node.  In a SQL_ASCII database, format 1 counts bytes instead.  The rows may
 * have been restored from or into such a database, so the count is taken from the earlier text
 * nodes, which the runs have.
 */
#include "postgres.h"

#include "utils/builtins.h"
#include "utils/memutils.h"
#include "utils/snapmgr.h"

#include "compat/postgresql.h"
#include "mapping/layout.h"
#include "mapping/run_sql.h"
#include "store/packed/properties.h"
#include "store/upgrade/last_texts.h"

#define MAX_CORRECTIONS 1000

static uint32
packed_characters(WindowCache *windows, int64 first, int64 last)
{
	NodeCursor cursor = cursor_between(cached_test(windows, "text()"), first, last);
	const PackedNode *node;
	uint32 count = 0;

	while ((node = cursor_next(windows, &cursor)) != NULL)
	{
		Slice text = packed_slice(windows, node);

		count += layout_count_characters(text.chars, (int) text.length);
	}
	return count;
}

/* NULL if the row's layout is right. */
static bytea *
corrected_layout(WindowCache *windows, const StoredRow *row)
{
	const bytea *layout = row_varlena(row, row->table->layout_attnum);
	bytea *corrected = NULL;

	for (int slot = 0; layout != NULL && slot <= row->table->nslots; slot++)
	{
		uint32 stored = layout_characters_before(layout, slot);
		SlotRange range;
		uint32 counted;

		if (stored == 0)
			continue;
		range = slot == 0 ? (SlotRange){0, row_last_id(row) - row->id} : layout_slot(layout, slot);
		counted = packed_characters(windows, row->id + range.first, row->id + range.last);
		if (counted != stored)
			layout = corrected = layout_with_characters_before(layout, slot, counted);
	}
	return corrected;
}

static char *
update_command(const StoredRow *row, const bytea *layout)
{
	char *hex = palloc0(2 * VARSIZE_ANY_EXHDR(layout) + 1);

	hex_encode(VARDATA_ANY(layout), VARSIZE_ANY_EXHDR(layout), hex);
	return psprintf("UPDATE ONLY %s SET " COLUMN_LAYOUT " = pg_catalog.decode('%s', 'hex') "
					"WHERE id OPERATOR(pg_catalog.=) " INT64_FORMAT,
					relation_sql(row->collection, row->table->name), hex, row->id);
}

List *
last_text_corrections(const Collection *collection, const Table *table, int64 *next)
{
	MemoryContext per_row =
		AllocSetContextCreate(CurrentMemoryContext, "xpra layout", ALLOCSET_DEFAULT_SIZES);
	List *commands = NIL;
	const StoredRow *row;
	Reader *reader;

	PushActiveSnapshot(GetLatestSnapshot());
	reader = reader_begin(collection);
	while (list_length(commands) < MAX_CORRECTIONS &&
		   (row = reader_first(reader, table, *next, HIGHEST_ID)) != NULL)
	{
		MemoryContext caller = MemoryContextSwitchTo(per_row);
		const bytea *layout = corrected_layout(window_cache(reader), row);

		MemoryContextSwitchTo(caller);
		if (layout != NULL)
			commands = lappend(commands, update_command(row, layout));
		MemoryContextReset(per_row);
		*next = row->id + 1;
	}
	reader_end(reader);
	PopActiveSnapshot();
	MemoryContextDelete(per_row);
	return commands;
}
