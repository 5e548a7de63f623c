/*
 * stored_ids.c
 *	  Finds the attributes that are IDs in stored documents.
 *
 * An open collection takes IDs that repeat or are not names, and a DTD does not.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "commands/collection_dtd/stored_ids.h"
#include "store/packed/string_set.h"
#include "store/read/walk.h"
#include "xml/syntax.h"
#include "xml/utf8.h"

typedef struct IdSearch
{
	Inference *inference;
	const TypeGraph *graph;
	StringSet values;
} IdSearch;

/* The strings are in UTF-8. */
static void
note_id(IdSearch *search, const char *element, const char *attribute, const char *value)
{
	uint32 length = strlen(value);
	uint32 count = search->values.count;
	bool is_name = length > 0 && name_length(value) == length && strchr(value, ':') == NULL;

	inference_add_id(search->inference, element, attribute,
					 is_name && string_set_add(&search->values, value, length) == count);
}

static void
note_packed(IdSearch *search, const PackedNode *node)
{
	Slice value = node_slice(node);

	note_id(search, window_string(node_window(node), node->run->owner), run_name(node->run),
			pnstrdup(value.chars, value.length));
}

static const char *
in_utf8(const char *string)
{
	size_t length = strlen(string);

	return utf8_from_server(string, &length);
}

static void
note_stored(IdSearch *search, const StoredNode *node)
{
	const ElementType *owner = &search->graph->types[node->location.parent_type];

	for (int i = 0; i < owner->nattributes; i++)
		if (owner->attributes[i].is_id &&
			LABEL_OF_ATTRIBUTE(owner->attributes[i].name) == node->location.label)
			note_id(search, in_utf8(owner->name), in_utf8(node->name),
					in_utf8(pnstrdup(node->value, node->length)));
}

void
note_stored_ids(Inference *inference, Reader *reader, const StoredNode *document)
{
	MemoryContext caller = CurrentMemoryContext;
	MemoryContext scratch = AllocSetContextCreate(caller, "xpra ID", ALLOCSET_SMALL_SIZES);
	IdSearch search = {inference, reader_collection(reader)->graph};
	Walk *walk = walk_begin(reader, document);
	WalkedNode node;

	string_set_init(&search.values);
	while (walk_next(walk, &node))
	{
		MemoryContextSwitchTo(scratch);
		if (node.packed != NULL && node.packed->run->kind == RUN_ID_ATTRIBUTE)
			note_packed(&search, node.packed);
		else if (node.stored != NULL && node.stored->location.label <= LABEL_FIRST_ATTRIBUTE)
			note_stored(&search, node.stored);
		MemoryContextSwitchTo(caller);
		MemoryContextReset(scratch);
	}
	MemoryContextDelete(scratch);
}
