/*
 * spine.h
 *	  The packed elements that are open where a window starts.
 */
#ifndef XPRA_RUNTIME_BATCHES_SPINE_H
#define XPRA_RUNTIME_BATCHES_SPINE_H

#include "runtime/batches/batch.h"
#include "store/packed/window_cache.h"

typedef struct SpineElement
{
	BatchNode node;
	int64 window; /* the id of the one in which it starts */
	char *name;	  /* in UTF-8 */
	char *parent_name;
} SpineElement;

typedef struct Spine
{
	int64 document;
	int count;
	int capacity;
	SpineElement *elements; /* the outermost first */
} Spine;

/*
 * The result lasts until the next call of this function.  It may read other windows, and so push
 * this one out of the cache.
 */
extern const Spine *spine_of(WindowCache *cache, const Window *window);

/* The window's span with this number, as a node. */
extern BatchNode span_node(Window *window, uint32 span);

static inline bool
spine_element_passes(const SpineElement *element, const PackedTest *test)
{
	return test->kinds_by_tag[name_tag(element->name)] != 0 &&
		   test_matches(test, RUN_ELEMENT, element->name, element->parent_name);
}

#endif
