/*
 * loader.c
 *	  Validates and stores documents.
 */
#include "postgres.h"

#include "access/xact.h"
#include "miscadmin.h"
#include "storage/lmgr.h"
#include "utils/memutils.h"

#include "compat/postgresql.h"
#include "mapping/schema_cache.h"
#include "mapping/tables.h"
#include "store/documents.h"
#include "store/load/loader.h"
#include "store/load/shred.h"

/* Names are keys of a btree, whose entries end near 2,700 bytes. */
#define MAX_NAME_BYTES 2000

/* What became of one document of an input. */
typedef struct Loaded
{
	int64 id;
	bool more_follow;
} Loaded;

Load
load_begin(const char *collection, bool replace)
{
	Load load = {.replace = replace};

	PreventCommandIfReadOnly("xpra.load()");
	PreventCommandIfParallelMode("xpra.load()");
	load.collection = collection_open(collection);
	for (int i = 0; i <= load.collection->ntables; i++)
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

static char *
part_name(const char *name, int64 part)
{
	return psprintf("%s#" INT64_FORMAT, name, part);
}

/*
 * "part" counts the documents of an input that may hold several, and is 0 for any other.  Whether
 * the first is the only one, and keeps the input's name, is known only at its end.
 */
static Loaded
load_next(const Load *load, XmlInput *input, const char *name, int64 part)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra load", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	Collection *collection = load->collection;
	Writer *writer = writer_begin(collection, load->insert_options, load->deferral);
	XmlSink *sink;
	Loaded loaded;

	if (strlen(name) > MAX_NAME_BYTES)
		ereport(ERROR, (errcode(ERRCODE_NAME_TOO_LONG), errmsg("name of document is too long"),
						errdetail("It has %zu bytes, and the limit is %d.", strlen(name),
								  MAX_NAME_BYTES)));
	if (part > 1)
		name = part_name(name, part);
	document_free_name(collection, name, load->replace);
	loaded.id = load->id != 0 ? load->id : document_next_id(collection);
	sink = shredder_begin(collection, writer, loaded.id);
	loaded.more_follow =
		schema_read_document(collection_schema(collection), input, name, part > 0, sink);
	if (part == 1 && loaded.more_follow)
		name = part_name(name, part);
	document_add(collection, name, load->replace, writer, shredder_end(sink, name));
	writer_end(writer);
	CommandCounterIncrement();
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(context);
	return loaded;
}

int64
load_document(const Load *load, XmlInput *input, const char *name)
{
	int64 id = load_next(load, input, name, 0).id;

	xml_input_close(input);
	return id;
}

const char *
loaded_name(const char *name, int64 part, int64 parts)
{
	return parts > 1 ? part_name(name, part) : name;
}

int64
load_documents(const Load *load, XmlInput *input, const char *name)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra parts", ALLOCSET_SMALL_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	int64 parts = 1;

	while (load_next(load, input, name, parts).more_follow)
		parts++;
	xml_input_close(input);

	/* The input that this one replaces may have had more parts. */
	for (int64 part = parts > 1 ? parts + 1 : 1;
		 load->replace && document_remove(load->collection, part_name(name, part)); part++)
		MemoryContextReset(context);
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(context);
	return parts;
}
