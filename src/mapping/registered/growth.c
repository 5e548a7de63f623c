/*
 * growth.c
 *	  Notices when a small table has grown.
 */
#include "postgres.h"

#include "access/table.h"
#include "storage/bufmgr.h"
#include "utils/rel.h"

#include "mapping/registered/growth.h"

/* A plan for a larger table stays sound, and autovacuum soon analyses one that doubles. */
#define MAX_WATCHED_PAGES 1000

typedef struct WatchedTable
{
	Oid relid;
	BlockNumber pages;
} WatchedTable;

static BlockNumber
count_pages(Oid relid)
{
	Relation relation = table_open(relid, NoLock);
	BlockNumber pages = relation->rd_rel->relkind == RELKIND_RELATION
							? RelationGetNumberOfBlocks(relation)
							: InvalidBlockNumber;

	table_close(relation, NoLock);
	return pages;
}

List *
watch_growth(List *watched, Oid relid)
{
	WatchedTable table = {relid, count_pages(relid)};

	if (table.pages > MAX_WATCHED_PAGES)
		return watched;
	return lappend(watched, memcpy(palloc(sizeof(table)), &table, sizeof(table)));
}

bool
any_has_grown(const List *watched)
{
	ListCell *cell;

	foreach(cell, watched)
	{
		const WatchedTable *table = lfirst(cell);

		if (count_pages(table->relid) > 2 * table->pages + 1)
			return true;
	}
	return false;
}
