/*
 * spine.c
 *	  The packed elements that are open where a window starts.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "runtime/batches/spine.h"
#include "mapping/tables.h"

BatchNode
span_node(Window *window, uint32 span)
{
	const Run *run = window_run(window, column_value(&window->span_runs, span));
	BatchNode node = {.last = span_end(window, span),
					  .run = run->number,
					  .index = column_value(&window->span_indexes, span)};

	require_of_window(window, node.index < run->count);
	node.order = window->first + column_value(&window->span_offsets, span);
	node.parent = node.order - column_value(&window->span_parent_distances, span);
	require_of_window(window, node.order >= window->first && node.order <= window->last);
	return node;
}

static void
push(WindowCache *cache, Spine *spine, Window *window, uint32 span)
{
	BatchNode node = span_node(window, span);
	const Run *run = window_run(window, node.run);
	const char *parent_name = window_string(window, column_value(&window->span_parent_names, span));
	MemoryContext caller = MemoryContextSwitchTo(cache->context);

	if (spine->count == spine->capacity)
	{
		Size size = (2 * spine->capacity + 8) * sizeof(SpineElement);

		spine->elements = spine->elements != NULL ? repalloc(spine->elements, size) : palloc(size);
		spine->capacity = 2 * spine->capacity + 8;
	}
	spine->elements[spine->count] = (SpineElement){node, window->document + window->first,
												   pstrdup(run_name(run)), pstrdup(parent_name)};
	spine->count++;
	MemoryContextSwitchTo(caller);
}

static inline uint32
innermost_order(const Spine *spine)
{
	return spine->count > 0 ? spine->elements[spine->count - 1].node.order : 0;
}

/* The ids of the windows in which the missing elements may start, the innermost first. */
static List *
windows_above(WindowCache *cache, const Spine *spine, uint32 enclosing)
{
	List *windows = NIL;

	while (enclosing > innermost_order(spine))
	{
		const Window *window = window_at(cache, spine->document + enclosing);

		CHECK_FOR_INTERRUPTS();
		if (window == NULL)
			report_damage(cache->collection, "Element " INT64_FORMAT " is missing.",
						  spine->document + enclosing);
		windows = lappend_int(windows, (int) window->first);
		enclosing = window->enclosing;
	}
	return windows;
}

/* The last spine is kept, as the next window's mostly has the same start. */
const Spine *
spine_of(WindowCache *cache, const Window *window)
{
	Spine *spine = reader_workspace(cache->reader, WORKSPACE_SPINE, sizeof(Spine));
	uint32 first = window->first;
	uint32 enclosing = window->enclosing;
	List *windows;

	for (; spine->count > 0; spine->count--)
	{
		SpineElement *element = &spine->elements[spine->count - 1];

		if (spine->document == window->document && element->node.order <= enclosing &&
			element->node.last >= first)
			break;
		pfree(element->name);
		pfree(element->parent_name);
	}
	spine->document = window->document;
	windows = windows_above(cache, spine, enclosing);
	for (int i = list_length(windows) - 1; i >= 0; i--)
	{
		Window *above = window_at(cache, spine->document + list_nth_int(windows, i));

		for (uint32 span = 0; span < above->nspans && span_end(above, span) >= first; span++)
		{
			uint32 order = span_node(above, span).order;

			if (order > innermost_order(spine) && order <= enclosing)
				push(cache, spine, above, span);
		}
	}
	list_free(windows);
	return spine;
}
