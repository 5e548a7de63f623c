/*
 * loader.c
 *	  Validates and stores documents.
 */
#include "postgres.h"

#include "access/xact.h"
#include "miscadmin.h"
#include "storage/lmgr.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/memutils.h"

#include "compat/postgresql.h"
#include "mapping/run_sql.h"
#include "mapping/schema_cache.h"
#include "mapping/tables.h"
#include "store/documents.h"
#include "store/load/loader.h"
#include "store/load/shred.h"

/* The memory that the load of a small document takes. */
#define SMALL_LOAD_BYTES (64 * 1024)

typedef struct OneDocument
{
	const Load *load;
	XmlInput *input;
	const char *name;
} OneDocument;

Load
load_begin(const char *collection, bool replace)
{
	Load load = {.replace = replace};

	PreventCommandIfReadOnly("xpra.load()");
	PreventCommandIfParallelMode("xpra.load()");
	load.collection = collection_open(collection);
	for (int i = 0; i < load.collection->ntables; i++)
		table_check_privilege(&load.collection->tables[i], ACL_INSERT);

	/* Before any other table, as xpra.create_index() does. */
	LockRelationOid(load.collection->documents->relid, RowExclusiveLock);
	return load;
}

/* Replacing a document finds its rows through the indexes. */
void
load_defer_indexes(Load *load)
{
	if (!load->replace)
		load->deferral = deferral_begin(load->collection);
}

void
load_build_indexes(Load *load)
{
	if (load->deferral != NULL)
		deferral_end(load->deferral);
	load->deferral = NULL;
}

int64
load_nodes(Load *load, const char *name, NodeSource source, void *arg)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra load", ALLOCSET_DEFAULT_MINSIZE,
							  SMALL_LOAD_BYTES, ALLOCSET_DEFAULT_MAXSIZE);
	MemoryContext caller = MemoryContextSwitchTo(context);
	Collection *collection = load->collection;
	Writer *writer = writer_begin(collection, load->insert_options, load->deferral);
	XmlSink *sink;
	int64 id;

	if (strlen(name) > MAX_NAME_BYTES)
		ereport(ERROR, (errcode(ERRCODE_NAME_TOO_LONG), errmsg("name of document is too long"),
						errdetail("It has %zu bytes, and the limit is %d.", strlen(name),
								  MAX_NAME_BYTES)));

	/* The owner's unique indexes on own tables would hide a clash of names. */
	if (load->replace || !load->expects_new_names || collection_has_own_tables(collection))
		document_free_name(collection, name, load->replace);
	id = load->id != 0 ? load->id : document_next_id(collection);
	sink = shredder_begin(collection, writer, id);
	name = source(arg, sink);
	document_add(collection, name, load->replace, writer, shredder_end(sink, name));
	load->has_grown |= writer_end(writer);
	CommandCounterIncrement();
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(context);
	return id;
}

static const char *
read_one_document(void *arg, XmlSink *sink)
{
	const OneDocument *document = arg;
	Schema *schema = collection_schema(document->load->collection);

	schema_read_document(schema, schema_parser(schema, document->input, document->name, false),
						 sink);
	return document->name;
}

int64
load_document(Load *load, XmlInput *input, const char *name)
{
	int64 id = load_nodes(load, name, read_one_document, &(OneDocument){load, input, name});

	xml_input_close(input);
	return id;
}

char *
part_name(const char *name, int64 part)
{
	return psprintf("%s#" INT64_FORMAT, name, part);
}

/* Skipped parts leave gaps in the numbers.  The range is for the index, under any collation. */
static List *
parts_after(const Collection *collection, const char *name, int64 last)
{
	const char *prefix = quote_literal_cstr(psprintf("%s#", name));
	const char *number = psprintf("substr(name, length(%s) + 1)", prefix);
	int level = restrict_search_path();
	List *names = select_strings(
		psprintf("SELECT name FROM %s WHERE name BETWEEN %s || '0' AND %s || repeat('9', 19) AND "
				 "CASE WHEN starts_with(name, %s) AND %s ~ '^[1-9][0-9]{0,17}$' "
				 "THEN %s::bigint > " INT64_FORMAT " END",
				 relation_sql(collection, DOCUMENTS_TABLE), prefix, prefix, prefix, number, number,
				 last),
		true);

	AtEOXact_GUC(true, level);
	return names;
}

void
remove_parts_after(const Load *load, const char *name, int64 last)
{
	List *names = parts_after(load->collection, name, last);
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra parts", ALLOCSET_SMALL_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	ListCell *cell;

	foreach(cell, names)
	{
		document_remove(load->collection, lfirst(cell));
		MemoryContextReset(context);
	}
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(context);
}
