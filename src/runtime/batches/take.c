/*
 * take.c
 *	  Takes nodes from the runs of one window into a batch.
 *
 * A run's columns are unpacked a block at a time, and each test narrows a list of indexes.  Only
 * the nodes that pass them all are made.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "runtime/batches/locator.h"
#include "runtime/batches/search.h"
#include "runtime/batches/spine.h"
#include "runtime/batches/take.h"

/* So many nodes of a run are unpacked at a time. */
#define BLOCK 256

/* Some nodes of a run, as they pass the tests one after another. */
typedef struct Block
{
	Run *run;
	uint32 start; /* the index of the first one that was unpacked */
	uint32 unpacked;
	uint32 offsets[BLOCK];
	uint32 distances[BLOCK];
	uint32 count; /* of those that are left */
	uint32 indexes[BLOCK];
} Block;

/* Remembers the last answer, as neighbours mostly have the same parent. */
typedef struct ParentMemo
{
	uint32 key;
	bool passes;
} ParentMemo;

void
clear_bits(Wanted *wanted, uint32 base)
{
	wanted->base = Min(base, wanted->high);
	wanted->bits = palloc0(((wanted->high - wanted->base) / WORD_BITS + 1) * sizeof(uint64));
}

void
set_bits(Wanted *wanted, uint32 first, uint32 last)
{
	uint64 *bits = wanted->bits;
	uint64 head;

	if (first > wanted->high || last < Max(first, wanted->base))
		return;
	first = Max(first, wanted->base) - wanted->base;
	last = Min(last, wanted->high) - wanted->base;
	head = PG_UINT64_MAX << (first % WORD_BITS);
	for (uint32 word = first / WORD_BITS; word < last / WORD_BITS; word++, head = PG_UINT64_MAX)
		bits[word] |= head;
	bits[last / WORD_BITS] |= head & PG_UINT64_MAX >> (WORD_BITS - 1 - last % WORD_BITS);
}

static pg_noinline bool
is_earlier_parent(const Wanted *wanted, uint32 parent)
{
	uint32 hint = 0;

	return wanted->parents != NULL && batch_search(wanted->parents, parent, &hint) >= 0;
}

/* "key" is a node's order, or its parent's. */
static inline bool
key_is_wanted(const Wanted *wanted, uint32 key, ParentMemo *memo)
{
	uint32 offset = key - wanted->base;

	if (likely(offset <= wanted->high - wanted->base))
		return (wanted->bits[offset / WORD_BITS] >> (offset % WORD_BITS)) & 1;
	if (key != memo->key)
		*memo = (ParentMemo){key, is_earlier_parent(wanted, key)};
	return memo->passes;
}

/* Most keys have a bit.  Only parents lie before the first. */
static uint32
keep_by_bits(Block *block, uint32 count, const Wanted *wanted, ParentMemo *memo)
{
	const uint64 *bits = wanted->bits;
	uint32 first = block->run->window->first - wanted->base;
	uint32 mask = wanted->parents != NULL ? PG_UINT32_MAX : 0;
	uint32 range = wanted->high - wanted->base;
	uint32 start = block->start;
	uint32 keys[BLOCK];
	uint32 kept = 0;

	for (uint32 i = 0; i < count; i++)
		keys[i] = first + block->offsets[i] - (block->distances[i] & mask);
	for (uint32 i = 0; i < count; i++)
	{
		uint32 key = keys[i];

		block->indexes[kept] = start + i;
		kept += likely(key <= range) ? (bits[key / WORD_BITS] >> (key % WORD_BITS)) & 1
									 : key_is_wanted(wanted, key + wanted->base, memo);
	}
	return kept;
}

static void
test_places(Block *block, uint32 count, const Wanted *wanted, ParentMemo *memo)
{
	uint32 start = block->start;

	unpack_column(&block->run->offsets, start, count, block->offsets);
	unpack_column(&block->run->parent_distances, start, count, block->distances);
	block->unpacked = block->count = count;
	if (wanted->bits != NULL)
		block->count = keep_by_bits(block, count, wanted, memo);
	else
		for (uint32 i = 0; i < count; i++)
			block->indexes[i] = start + i;
}

/* "verdicts" has one for each string: 1 if a parent of that name passes, -1 if not, 0 if untried.
 */
static void
test_parent_names(Block *block, const PackedTest *test, int8 *verdicts)
{
	const Run *run = block->run;
	uint32 kept = 0;

	for (uint32 i = 0; i < block->count; i++)
	{
		uint32 name = column_value(&run->parent_names, block->indexes[i]);

		require_of_window(run->window, name < run->window->nstrings);
		if (unlikely(verdicts[name] == 0))
			verdicts[name] =
				test_matches(test, run->kind, run_name(run), window_string(run->window, name)) ? 1
																							   : -1;
		block->indexes[kept] = block->indexes[i];
		kept += verdicts[name] > 0;
	}
	block->count = kept;
}

static void
test_codes(Block *block, const bool *passing)
{
	uint32 kept = 0;

	for (uint32 i = 0; i < block->count; i++)
	{
		uint32 index = block->indexes[i];

		block->indexes[kept] = index;
		kept += passing[run_code(block->run, index)];
	}
	block->count = kept;
}

static void
append_block(const Block *block, BatchBuilder *out)
{
	const Run *run = block->run;
	uint32 first = run->window->first;
	uint32 extent = run->window->last - first;
	uint32 number = run->number;
	uint32 count = block->count;
	uint32 start = block->start;
	BatchNode *restrict nodes = batch_reserve(out, count);
	uint32 extents[BLOCK];
	bool valid = true;

	if (count > block->unpacked / 8)
		unpack_column(&run->extents, start, block->unpacked, extents);
	else
		for (uint32 i = 0; i < count; i++)
			extents[block->indexes[i] - start] = column_value(&run->extents, block->indexes[i]);
	for (uint32 i = 0; i < count; i++)
	{
		uint32 index = block->indexes[i];
		uint32 offset = block->offsets[index - start];
		uint64 end = (uint64) offset + extents[index - start];

		nodes[i] = (BatchNode){first + offset, first + (uint32) end,
							   first + offset - block->distances[index - start], number, index};
		valid &= end <= extent;
	}
	require_of_window(run->window, valid);
	out->batch->count += count;
}

/* Takes the spans out of a block, and appends them whatever their values, which are not all here.
 */
static void
append_spans(Block *block, BatchBuilder *out)
{
	Window *window = block->run->window;

	for (uint32 span = 0; span < window->nspans; span++)
	{
		uint32 index = column_value(&window->span_indexes, span);
		uint32 place = block->count;

		if (index - block->start >= BLOCK ||
			column_value(&window->span_runs, span) != block->run->number)
			continue;
		while (place > 0 && block->indexes[place - 1] > index)
			place--;
		if (place == 0 || block->indexes[place - 1] != index)
			continue;
		memmove(&block->indexes[place - 1], &block->indexes[place],
				(block->count - place) * sizeof(uint32));
		block->count--;
		batch_append(out, span_node(window, span));
	}
}

static void
take_from_run(Run *run, RunMatch match, const Wanted *wanted, BatchBuilder *out)
{
	bool tests_values = selects_values(wanted->selector);
	uint32 start = run_seek(run_open(run), wanted->low);
	uint32 end = run_seek(run, wanted->high + 1);
	ParentMemo memo = {NO_PARENT};
	int8 *verdicts = match == MATCHES_SOME ? palloc0(run->window->nstrings) : NULL;
	bool *passing = NULL;
	Block block;

	if (tests_values && !kind_holds_text(run->kind) && start < end &&
		run->nvalues / 8 <= end - start &&
		(passing = passing_values(wanted->selector, run)) == NULL)
		return;
	if (wanted->bits == NULL && !tests_values && start < end)
		batch_reserve(out, end - start);
	block.run = run;
	for (block.start = start; block.start < end; block.start += BLOCK)
	{
		test_places(&block, Min(end - block.start, BLOCK), wanted, &memo);
		if (verdicts != NULL)
			test_parent_names(&block, wanted->test, verdicts);
		if (block.count == 0)
			continue;
		if (kind_holds_text(run->kind))
			append_spans(&block, out);
		if (passing != NULL)
			test_codes(&block, passing);
		else if (tests_values)
			block.count = select_values(wanted->selector, run, block.indexes, block.count);
		append_block(&block, out);
	}
	if (passing != NULL)
		pfree(passing);
	if (verdicts != NULL)
		pfree(verdicts);
}

static inline bool
is_flagged(const Window *window, const bool *flags, const NumberColumn *strings, uint32 run)
{
	uint32 string = column_value(strings, run);

	return string < window->nstrings && flags[string];
}

/* A null test takes all but attributes.  Returns false if the nodes are sure to be in order. */
static bool
take_from_runs(Window *window, const Wanted *wanted, BatchBuilder *out)
{
	const PackedTest *test = wanted->test;
	int nused = window->nspans > 0;

	for (uint32 i = next_likely_run(test, window, 0); i < window->nruns;
		 i = next_likely_run(test, window, i + 1))
	{
		uint32 before = out->batch->count;
		RunMatch match;
		Run *run;

		if ((wanted->names != NULL && !is_flagged(window, wanted->names, &window->run_names, i)) ||
			(wanted->owners != NULL && !is_flagged(window, wanted->owners, &window->run_owners, i)))
			continue;
		match = test != NULL ? test_matches_run_number(test, window, i)
				: kind_is_attribute(column_value(&window->run_kinds, i)) ? MATCHES_NONE
																		 : MATCHES_ALL;
		if (match == MATCHES_NONE)
			continue;
		run = window_run(window, i);
		if (wanted->owners != NULL && !kind_is_attribute(run->kind))
			continue;
		if (selects_values(wanted->selector) || wanted->selector->comparison == COMPARE_NOTHING ||
			name_passes(wanted->selector, run_name(run), window_string(window, run->uri)))
			take_from_run(run, match, wanted, out);
		nused += out->batch->count > before;
	}
	return nused > 1;
}

/* An element, while the walk that finds the text between tags is inside it. */
typedef struct OpenElement
{
	uint32 order;
	uint32 last;
	uint32 text_end;
	bool is_wanted; /* as the parent of text */
} OpenElement;

typedef struct TextWalk
{
	Window *window;
	const Wanted *wanted;
	BatchBuilder *out;
	OpenElement *open;
	uint32 depth;
	uint32 at; /* in the window's text */
} TextWalk;

/* The text up to "end", if there is any, is a child of the innermost open element. */
static inline void
imply_text(TextWalk *walk, uint32 order, uint32 end)
{
	const OpenElement *parent = walk->depth > 0 ? &walk->open[walk->depth - 1] : NULL;

	if (parent != NULL && parent->is_wanted && end > walk->at)
	{
		require_of_window(walk->window, order > parent->order && order <= walk->window->last &&
											end <= walk->window->text_length);
		if (!selects_values(walk->wanted->selector) ||
			value_passes(walk->wanted->selector,
						 window_text(walk->window, walk->at, end - walk->at)))
			batch_append(walk->out, (BatchNode){order, order, parent->order,
												IMPLIED_TEXT + end - walk->at, walk->at});
	}
	walk->at = end;
}

static inline void
close_elements(TextWalk *walk, uint32 before)
{
	for (; walk->depth > 0 && walk->open[walk->depth - 1].last < before; walk->depth--)
		imply_text(walk, walk->open[walk->depth - 1].last, walk->open[walk->depth - 1].text_end);
}

/* The text nodes that are in no run.  Their parents are always in the same window. */
static void
take_implied_text(Window *window, const Wanted *wanted, BatchBuilder *out)
{
	Wanted all = wanted->surroundings != NULL ? *wanted->surroundings : *wanted;
	BatchBuilder stored = batch_begin(out->batch, 0);
	TextWalk walk = {window, wanted, out};
	int8 *named =
		palloc0(window->nruns); /* for each run: 1 if text in its elements passes, else -1 */
	ParentMemo memo = {NO_PARENT};

	all.test = NULL;
	all.selector = &(Selector){COMPARE_NOTHING};
	take_from_runs(window, &all, &stored);
	batch_sort(stored.batch, 0);
	walk.open = palloc(stored.batch->count * sizeof(OpenElement));
	for (const BatchNode *node = stored.batch->nodes;
		 node < stored.batch->nodes + stored.batch->count; node++)
	{
		const Run *run = window->runs[node->run];
		uint32 start = column_value(&run->text_starts, node->index);
		uint32 end = start + column_value(&run->text_lengths, node->index);

		close_elements(&walk, node->order);
		imply_text(&walk, node->order - 1, start);
		if (run->kind == RUN_TEXT)
			walk.at = end;
		if (run->kind != RUN_ELEMENT)
			continue;
		if (named[node->run] == 0)
			named[node->run] = test_matches(wanted->test, RUN_TEXT, "", run_name(run)) ? 1 : -1;
		walk.open[walk.depth++] =
			(OpenElement){node->order, node->last, end,
						  named[node->run] > 0 && (wanted->parents == NULL ||
												   key_is_wanted(wanted, node->order, &memo))};
	}
	close_elements(&walk, PG_UINT32_MAX);
	pfree(walk.open);
	pfree(named);
	pfree(stored.batch);
}

/* Where all of a window's text is to be tested, one search often rules it out. */
static bool
may_want_implied_text(Window *window, const Wanted *wanted)
{
	const Selector *selector = wanted->selector;
	Slice text;

	if (window->text_length == 0 || wanted->owners != NULL ||
		!test_wants_kind(wanted->test, RUN_TEXT) || !name_passes(selector, "", ""))
		return false;
	if (wanted->bits != NULL || !selects_by_part(selector))
		return true;
	text = window_text(window, 0, window->text_length);
	return find_bytes(text.chars, text.length, selector->string.chars, selector->string.length) >=
		   0;
}

/* Tests the values of the spans, from the node at "start" on. */
static void
test_spans(WindowCache *cache, const Selector *selector, Batch *batch, uint32 start,
		   uint32 window_last)
{
	Locator locator = {cache};
	uint32 kept = start;

	for (uint32 i = start; i < batch->count; i++)
		if (batch->nodes[i].last <= window_last ||
			node_passes(&locator, selector, batch, &batch->nodes[i]))
			batch->nodes[kept++] = batch->nodes[i];
	batch->count = kept;
}

void
take_nodes(WindowCache *cache, Window *window, Wanted *wanted, BatchBuilder *out)
{
	uint32 start = out->batch->count;
	bool needs_sort = take_from_runs(window, wanted, out);

	CHECK_FOR_INTERRUPTS();
	if (may_want_implied_text(window, wanted))
	{
		take_implied_text(window, wanted, out);
		needs_sort = true;
	}
	if (needs_sort)
		batch_sort(out->batch, start);
	if (wanted->bits != NULL)
		pfree(wanted->bits);
	if (window->nspans > 0 && selects_values(wanted->selector))
		test_spans(cache, wanted->selector, out->batch, start, window->last);
}
