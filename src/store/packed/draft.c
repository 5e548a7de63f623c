/*
 * draft.c
 *	  Gathers the nodes of one window, and encodes them.  window.c is the inverse.
 */
#include "postgres.h"

#include "compat/postgresql.h"
#include "store/packed/column.h"
#include "store/packed/draft.h"

#define FIRST_CAPACITY 32

/* What a node, a run or a change takes, at a guess. */
#define ENTRY_BYTES 8

static inline void
reserve(WindowDraft *draft, Numbers *numbers, uint32 count)
{
	if (count <= numbers->capacity)
		return;
	count = Max(2 * count, FIRST_CAPACITY);
	numbers->items = numbers->items == NULL
						 ? MemoryContextAlloc(draft->context, count * sizeof(uint32))
						 : repalloc(numbers->items, count * sizeof(uint32));
	numbers->capacity = count;
}

static void
append(WindowDraft *draft, Numbers *numbers, uint32 number)
{
	reserve(draft, numbers, numbers->count + 1);
	numbers->items[numbers->count++] = number;
}

void
draft_init(WindowDraft *draft)
{
	*draft = (WindowDraft){.context = CurrentMemoryContext, .capacity = FIRST_CAPACITY};
	draft->nodes = palloc(draft->capacity * sizeof(DraftNode));
	string_set_init(&draft->strings);
	string_set_init(&draft->runs);
	string_set_init(&draft->distinct);
	initStringInfo(&draft->text);
	initStringInfo(&draft->values);
}

void
draft_start(WindowDraft *draft, uint32 first, uint32 enclosing)
{
	draft->enclosing = enclosing;
	draft->first = draft->last = first;
	draft->nnodes = 0;
	draft->text.len = draft->values.len = 0;
	draft->change_orders.count = draft->change_prefixes.count = draft->change_uris.count = 0;
	draft->close_orders.count = draft->close_text_ends.count = 0;
	string_set_clear(&draft->runs);
	string_set_clear(&draft->strings);
	string_set_add(&draft->strings, "", 1);
}

uint32
draft_string(WindowDraft *draft, const char *string)
{
	return string[0] == '\0' ? NO_STRING
							 : string_set_add(&draft->strings, string, strlen(string) + 1);
}

DraftNode *
draft_add_node(WindowDraft *draft, RunKey key, uint32 order, uint32 parent, uint32 parent_name)
{
	DraftNode *node;

	if (draft->nnodes == draft->capacity)
	{
		draft->capacity *= 2;
		draft->nodes = repalloc(draft->nodes, draft->capacity * sizeof(DraftNode));
	}
	node = &draft->nodes[draft->nnodes++];
	*node = (DraftNode){.run = string_set_add(&draft->runs, &key, sizeof(key)),
						.order = order,
						.parent = parent,
						.parent_name = parent_name,
						.text_start = draft->text.len};
	draft->last = Max(draft->last, order);
	return node;
}

void
draft_add_change(WindowDraft *draft, uint32 order, const char *prefix, const char *uri)
{
	append(draft, &draft->change_orders, order - draft->first);
	append(draft, &draft->change_prefixes, draft_string(draft, prefix));
	append(draft, &draft->change_uris, draft_string(draft, uri));
	draft->last = Max(draft->last, order);
}

void
draft_add_close(WindowDraft *draft, uint32 order)
{
	append(draft, &draft->close_orders, order - draft->first);
	append(draft, &draft->close_text_ends, draft->text.len);
	draft->last = Max(draft->last, order);
}

size_t
draft_size(const WindowDraft *draft)
{
	return (size_t) (draft->nnodes + draft->runs.count + draft->change_orders.count) * ENTRY_BYTES +
		   draft->strings.bytes.len + draft->text.len + draft->values.len;
}

/* The nodes, grouped by run. */
typedef struct Runs
{
	const RunKey *keys;
	uint32 *starts; /* in "nodes" */
	uint32 *counts;
	uint32 *ends; /* in the body */
	const DraftNode **nodes;
	Numbers span_runs;
	Numbers span_indexes;
} Runs;

static inline const DraftNode *
span_at(const Runs *runs, uint32 span)
{
	return runs->nodes[runs->starts[runs->span_runs.items[span]] + runs->span_indexes.items[span]];
}

static Runs
group_by_run(WindowDraft *draft)
{
	uint32 nruns = draft->runs.count;
	Runs runs = {.keys = (const RunKey *) draft->runs.bytes.data,
				 .starts = palloc0(3 * nruns * sizeof(uint32)),
				 .nodes = palloc(draft->nnodes * sizeof(DraftNode *))};

	runs.counts = runs.starts + nruns;
	runs.ends = runs.counts + nruns;
	for (uint32 i = 0; i < draft->nnodes; i++)
		runs.ends[draft->nodes[i].run]++;
	for (uint32 run = 1; run < nruns; run++)
		runs.starts[run] = runs.starts[run - 1] + runs.ends[run - 1];
	for (DraftNode *node = draft->nodes; node < draft->nodes + draft->nnodes; node++)
	{
		if (node->last == 0)
		{
			append(draft, &runs.span_runs, node->run);
			append(draft, &runs.span_indexes, runs.counts[node->run]);
			node->last = node->order;
			node->text_end = draft->text.len;
		}
		runs.nodes[runs.starts[node->run] + runs.counts[node->run]++] = node;
	}
	return runs;
}

/* Writes a column of "count" values, where "value" is an expression in i. */
#define WRITE_COLUMN(out, draft, count, value)                                                     \
	do                                                                                             \
	{                                                                                              \
		reserve(draft, &(draft)->column, count);                                                   \
		for (uint32 i = 0; i < (count); i++)                                                       \
			(draft)->column.items[i] = (value);                                                    \
		write_column(out, (draft)->column.items, count);                                           \
	} while (0)

/* If all values differ, each node's code is its index, and needs no column. */
static void
write_values(StringInfo out, WindowDraft *draft, const DraftNode **nodes, uint32 count)
{
	StringSet *distinct = &draft->distinct;

	string_set_clear(distinct);
	reserve(draft, &draft->column, count);
	for (uint32 i = 0; i < count; i++)
		draft->column.items[i] =
			string_set_add(distinct, draft->values.data + nodes[i]->value_start,
						   nodes[i]->value_end - nodes[i]->value_start);
	write_number(out, distinct->count);
	if (distinct->count < count)
		write_column(out, draft->column.items, count);
	write_column(out, distinct->ends, distinct->count);
	appendBinaryStringInfoNT(out, distinct->bytes.data, distinct->bytes.len);
}

static void
write_run(StringInfo out, WindowDraft *draft, RunKind kind, const DraftNode **nodes, uint32 count)
{
	WRITE_COLUMN(out, draft, count, nodes[i]->order - draft->first);
	WRITE_COLUMN(out, draft, count, nodes[i]->order - nodes[i]->parent);
	if (!kind_is_attribute(kind))
	{
		WRITE_COLUMN(out, draft, count, nodes[i]->parent_name);
		WRITE_COLUMN(out, draft, count, nodes[i]->text_start);
	}
	if (kind_holds_text(kind))
	{
		WRITE_COLUMN(out, draft, count, nodes[i]->text_end - nodes[i]->text_start);
		WRITE_COLUMN(out, draft, count, nodes[i]->last - nodes[i]->order);
	}
	else
		write_values(out, draft, nodes, count);
}

static void
write_numbers(StringInfo out, const Numbers *numbers)
{
	write_column(out, numbers->items, numbers->count);
}

static StringInfoData
begin_bytea(void)
{
	StringInfoData out;

	initStringInfo(&out);
	out.len = VARHDRSZ;
	return out;
}

static bytea *
end_bytea(StringInfo out)
{
	SET_VARSIZE(out->data, out->len);
	return (bytea *) out->data;
}

static bytea *
encode_body(WindowDraft *draft, Runs *runs)
{
	StringInfoData out = begin_bytea();

	for (uint32 run = 0; run < draft->runs.count; run++)
	{
		write_run(&out, draft, runs->keys[run].kind, runs->nodes + runs->starts[run],
				  runs->counts[run]);
		runs->ends[run] = out.len - VARHDRSZ;
	}
	write_numbers(&out, &draft->change_orders);
	write_numbers(&out, &draft->change_prefixes);
	write_numbers(&out, &draft->change_uris);
	appendBinaryStringInfoNT(&out, draft->text.data, draft->text.len);
	return end_bytea(&out);
}

static bytea *
encode_directory(WindowDraft *draft, const Runs *runs)
{
	StringInfoData out = begin_bytea();
	uint32 nruns = draft->runs.count;
	uint32 nspans = runs->span_runs.count;

	write_number(&out, nspans);
	write_number(&out, draft->enclosing != 0 ? draft->first - draft->enclosing : 0);
	write_number(&out, draft->strings.count);
	write_number(&out, draft->strings.bytes.len);
	write_number(&out, nruns);
	write_number(&out, draft->change_orders.count);
	write_number(&out, draft->text.len);
	write_number(&out, draft->close_orders.count);
	WRITE_COLUMN(&out, draft, draft->strings.count, string_set_start(&draft->strings, i));
	appendBinaryStringInfoNT(&out, draft->strings.bytes.data, draft->strings.bytes.len);
	for (uint32 run = 0; run < nruns; run++)
		appendStringInfoCharMacro(
			&out, (char) name_tag(draft->strings.bytes.data +
								  string_set_start(&draft->strings, runs->keys[run].name)));
	WRITE_COLUMN(&out, draft, nruns, runs->keys[i].kind);
	WRITE_COLUMN(&out, draft, nruns, runs->keys[i].name);
	WRITE_COLUMN(&out, draft, nruns, runs->keys[i].uri);
	WRITE_COLUMN(&out, draft, nruns, runs->keys[i].owner);
	write_column(&out, runs->counts, nruns);
	write_column(&out, runs->ends, nruns);
	write_numbers(&out, &draft->close_orders);
	write_numbers(&out, &draft->close_text_ends);
	write_numbers(&out, &runs->span_runs);
	write_numbers(&out, &runs->span_indexes);
	WRITE_COLUMN(&out, draft, nspans, span_at(runs, i)->order - draft->first);
	WRITE_COLUMN(&out, draft, nspans, span_at(runs, i)->order - span_at(runs, i)->parent);
	WRITE_COLUMN(&out, draft, nspans, span_at(runs, i)->parent_name);
	appendStringInfoSpaces(&out, (int) nspans * SPAN_END_BYTES);
	return end_bytea(&out);
}

EncodedWindow
draft_encode(WindowDraft *draft)
{
	Runs runs = group_by_run(draft);
	EncodedWindow window = {.body = encode_body(draft, &runs)};

	window.directory = encode_directory(draft, &runs);
	pfree(runs.starts);
	pfree(runs.nodes);
	if (runs.span_runs.count > 0)
	{
		pfree(runs.span_runs.items);
		pfree(runs.span_indexes.items);
	}
	return window;
}

void
set_span_ends(bytea *directory, const uint32 *ends, int nspans)
{
	uint8 *at = (uint8 *) directory + VARSIZE(directory) - (size_t) nspans * SPAN_END_BYTES;

	for (int span = 0; span < nspans; span++)
		for (int byte = 0; byte < SPAN_END_BYTES; byte++)
			*at++ = (uint8) (ends[span] >> (byte * BITS_PER_BYTE));
}
