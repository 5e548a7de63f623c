/*
 * schema_cache.c
 *	  The schemas of the collections last loaded into.
 *
 * They are kept by their source, apart from the collections: every ANALYZE invalidates a
 * collection, and parsing a large DTD takes longer than loading many documents.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "mapping/schema_cache.h"
#include "mapping/metadata.h"

#define CACHED_SCHEMAS 4

typedef struct CachedSchema
{
	uint64 serial; /* 0 if the entry is unused */
	MemoryContext context;
	DtdSource *source;
	Schema *schema;
} CachedSchema;

static CachedSchema cache[CACHED_SCHEMAS];
static uint64 last_serial = 0;

static bool
same_strings(char *const *a, int a_count, char *const *b, int b_count)
{
	for (int i = 0; i < a_count && i < b_count; i++)
		if (strcmp(a[i], b[i]) != 0)
			return false;
	return a_count == b_count;
}

static bool
same_type(const ElementType *a, const ElementType *b)
{
	for (int i = 0; i < a->nattributes && i < b->nattributes; i++)
		if (a->attributes[i].name != b->attributes[i].name ||
			a->attributes[i].always_present != b->attributes[i].always_present)
			return false;
	return a->nattributes == b->nattributes && a->content == b->content &&
		   strcmp(a->name, b->name) == 0 && bms_equal(a->children, b->children) &&
		   bms_equal(a->required, b->required) && bms_equal(a->repeated, b->repeated);
}

static bool
same_graph(const TypeGraph *a, const TypeGraph *b)
{
	for (int type = 0; type < a->ntypes && type < b->ntypes; type++)
		if (!same_type(&a->types[type], &b->types[type]))
			return false;
	return a->ntypes == b->ntypes &&
		   same_strings(a->prefixes, a->nprefixes, b->prefixes, b->nprefixes) &&
		   same_strings(a->attribute_names, a->nattribute_names, b->attribute_names,
						b->nattribute_names);
}

static bool
same_source(const DtdSource *a, const DtdSource *b)
{
	ListCell *a_cell;
	ListCell *b_cell;

	forboth(a_cell, a->modules, b_cell, b->modules)
	{
		const DtdModule *first = lfirst(a_cell);
		const DtdModule *second = lfirst(b_cell);

		if (strcmp(first->identifier, second->identifier) != 0 ||
			strcmp(first->text, second->text) != 0)
			return false;
	}
	return list_length(a->modules) == list_length(b->modules) && strcmp(a->text, b->text) == 0 &&
		   strcmp(a->roots, b->roots) == 0;
}

static CachedSchema *
find_or_parse(const Collection *collection)
{
	CachedSchema fresh = {
		.context = AllocSetContextCreate(CurrentMemoryContext, "xpra DTD", ALLOCSET_DEFAULT_SIZES)};
	MemoryContext caller = MemoryContextSwitchTo(fresh.context);
	CachedSchema *entry;

	fresh.source = metadata_read_source(collection);
	for (entry = cache; entry < cache + CACHED_SCHEMAS; entry++)
	{
		if (entry->serial != 0 && entry->schema->kind == collection->kind &&
			same_source(entry->source, fresh.source))
		{
			MemoryContextSwitchTo(caller);
			MemoryContextDelete(fresh.context);
			return entry;
		}
	}
	fresh.schema = schema_from_source(collection->kind, fresh.source);
	MemoryContextSwitchTo(caller);

	/* The oldest makes room, though a load further up the stack may still be using it. */
	fresh.serial = ++last_serial;
	entry = &cache[fresh.serial % CACHED_SCHEMAS];
	if (entry->serial != 0)
		MemoryContextSetParent(entry->context, TopTransactionContext);
	MemoryContextSetParent(fresh.context, CacheMemoryContext);
	*entry = fresh;
	return entry;
}

Schema *
collection_schema(Collection *collection)
{
	CachedSchema *entry = &cache[collection->schema_serial % CACHED_SCHEMAS];

	if (collection->schema_serial != 0 && entry->serial == collection->schema_serial)
		return entry->schema;
	entry = find_or_parse(collection);
	if (!same_graph(&entry->schema->graph, collection->graph))
		report_damage(collection, "The stored DTD does not declare the stored types.");
	collection->schema_serial = entry->serial;
	return entry->schema;
}
