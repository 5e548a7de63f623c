/*
 * locator.c
 *	  Finds the window of a batch's node, and the values that go on into others.
 */
#include "postgres.h"

#include "runtime/batches/locator.h"
#include "mapping/tables.h"

void
locator_move(Locator *locator, int64 id)
{
	Window *window = window_at(locator->cache, id);

	if (window == NULL || id > window->document + window->last)
		report_damage(locator->cache->collection, "Node " INT64_FORMAT " is missing.", id);
	*locator = (Locator){locator->cache, locator->cache->epoch, window->document + window->first,
						 window->document + window->last, window};
}

/* Reads the value of a span or the document node, but stops once it has more than "most" bytes. */
static Slice
read_across_windows(Locator *locator, const Batch *batch, const BatchNode *node, size_t most)
{
	Run *run = locate_run(locator, batch, node);
	int64 low = run != NULL ? locator->last + 1 : batch_id(batch, node->order);
	int64 high = batch_id(batch, Min(node->last, PG_INT32_MAX));
	StringInfoData out;
	Window *window;
	Slice part;

	initStringInfo(&out);
	if (run != NULL)
	{
		run_open(run);
		part = window_text(run->window, column_value(&run->text_starts, node->index),
						   column_value(&run->text_lengths, node->index));
		appendBinaryStringInfoNT(&out, part.chars, (int) part.length);
	}
	while (out.len <= most && (window = window_in_range(locator->cache, low, high)) != NULL)
	{
		part = window_span_text(window, node->last);
		appendBinaryStringInfoNT(&out, part.chars, (int) part.length);
		low = window->document + window->last + 1;
	}
	return (Slice){out.data, out.len};
}

Slice
spanning_value(Locator *locator, const Batch *batch, const BatchNode *node)
{
	return read_across_windows(locator, batch, node, SIZE_MAX);
}

bool
node_passes(Locator *locator, const Selector *selector, const Batch *batch, const BatchNode *node)
{
	bool needs_start =
		selector->comparison == COMPARE_EQUAL || selector->comparison == COMPARE_STARTS;
	Slice value;
	bool passes;

	if (selector->comparison == COMPARE_NOTHING)
		return true;
	if (!selects_values(selector))
	{
		const Run *run = locate_run(locator, batch, node);

		return run == NULL
				   ? name_passes(selector, "", "")
				   : name_passes(selector, run_name(run), window_string(run->window, run->uri));
	}
	if (!goes_past_window(locator, batch, node))
		return value_passes(selector, located_value(locator, batch, node));
	value =
		read_across_windows(locator, batch, node, needs_start ? selector->string.length : SIZE_MAX);
	passes = value_passes(selector, value);
	pfree(unconstify(char *, value.chars));
	return passes;
}
