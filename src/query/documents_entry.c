/*
 * documents_entry.c
 *	  The entry of a range table by which a plan shows that it reads a collection.
 */
#include "postgres.h"

#include "catalog/pg_class_d.h"
#include "nodes/makefuncs.h"
#include "storage/lockdefs.h"

#include "query/documents_entry.h"

/*
 * Each call leaves an entry for its documents table in the plan's range table.  Its alias
 * is this, which is too long for an identifier, and then the OID of the function.
 */
#define CALL_ALIAS "the documents of a call of xpra that this plan runs; the inlined function is "

/* In place of the names of its columns, which nothing reads, it has that of the collection. */
RangeTblEntry *
documents_entry(const Collection *collection, Oid function)
{
	RangeTblEntry *entry = makeNode(RangeTblEntry);

	entry->rtekind = RTE_RELATION;
	entry->relid = collection->documents->relid;
	entry->relkind = RELKIND_RELATION;
	entry->rellockmode = AccessShareLock;
	entry->eref = makeAlias(psprintf(CALL_ALIAS "%u", function),
							list_make1(makeString(pstrdup(collection->name))));
	return entry;
}

static bool
is_documents_entry(const RangeTblEntry *entry)
{
	return entry->rtekind == RTE_RELATION && entry->eref != NULL &&
		   strncmp(entry->eref->aliasname, CALL_ALIAS, strlen(CALL_ALIAS)) == 0;
}

Oid
inlined_function(const RangeTblEntry *entry)
{
	return is_documents_entry(entry) ? atooid(entry->eref->aliasname + strlen(CALL_ALIAS))
									 : InvalidOid;
}

bool
expect_collections_of_plan(const QueryDesc *query)
{
	bool found = false;
	ListCell *cell;

	foreach(cell, query->plannedstmt->rtable)
	{
		const RangeTblEntry *entry = lfirst(cell);

		if (!is_documents_entry(entry))
			continue;
		expect_collection(query->estate->es_query_cxt, strVal(linitial(entry->eref->colnames)),
						  entry->relid);
		found = true;
	}
	return found;
}
