/*
 * window.c
 *	  Decodes one row of the runs table.  draft.c is the inverse.
 */
#include "postgres.h"

#include "access/detoast.h"
#include "fmgr.h"
#include "mb/pg_wchar.h"

#include "compat/postgresql.h"
#include "store/packed/window.h"
#include "xml/utf8.h"

void
report_bad_window(const Window *window)
{
	ereport(ERROR, errcode(ERRCODE_DATA_CORRUPTED),
			window->collection != NULL ? errmsg("collection \"%s\" is damaged", window->collection)
									   : errmsg("a collection is damaged"),
			errdetail("The runs in row %lld of table \"_xpra_runs\" cannot be read.",
					  (long long) (window->document + window->first)),
			errhint("Undo the change to its tables, or load the document again."));
	pg_unreachable();
}

static ByteReader
reader_of(const char *bytes, size_t length)
{
	return (ByteReader){(const uint8 *) bytes, (const uint8 *) bytes + length};
}

static void
read_strings(Window *window, ByteReader *reader)
{
	uint32 length = window->strings_length;

	require_of_window(window, window->nstrings > 0 && window->nstrings <= length);
	window->string_starts = read_column(reader, window->nstrings);
	window->strings = read_raw(reader, length);
	require_of_window(window, !reader->failed && window->strings[length - 1] == '\0' &&
								  window_string(window, NO_STRING)[0] == '\0');
}

static void
read_directory(Window *window, ByteReader reader)
{
	uint32 distance;

	window->nspans = read_number(&reader);
	distance = read_number(&reader);
	window->nstrings = read_number(&reader);
	window->strings_length = read_number(&reader);
	window->nruns = read_number(&reader);
	window->nchanges = read_number(&reader);
	window->text_length = read_number(&reader);
	window->ncloses = read_number(&reader);
	require_of_window(
		window, window->text_length <= window->body_length && distance < window->first &&
					window->nchanges <= window->body_length && window->ncloses <= PG_INT16_MAX);
	window->enclosing = distance != 0 ? window->first - distance : 0;
	read_strings(window, &reader);
	window->run_tags = (const uint8 *) read_raw(&reader, window->nruns);
	window->run_kinds = read_column(&reader, window->nruns);
	window->run_names = read_column(&reader, window->nruns);
	window->run_uris = read_column(&reader, window->nruns);
	window->run_owners = read_column(&reader, window->nruns);
	window->run_counts = read_column(&reader, window->nruns);
	window->run_ends = read_column(&reader, window->nruns);
	window->close_orders = read_column(&reader, window->ncloses);
	window->close_text_ends = read_column(&reader, window->ncloses);
	window->span_runs = read_column(&reader, window->nspans);
	window->span_indexes = read_column(&reader, window->nspans);
	window->span_offsets = read_column(&reader, window->nspans);
	window->span_parent_distances = read_column(&reader, window->nspans);
	window->span_parent_names = read_column(&reader, window->nspans);
	window->span_ends = (NumberColumn){reader.next, 0, SPAN_END_BYTES};
	require_of_window(window, !reader.failed && reader.end - reader.next ==
													(int64) window->nspans * SPAN_END_BYTES);
	window->runs = palloc0(window->nruns * sizeof(Run *));
}

bool
directory_is_closed(const bytea *directory)
{
	const char *counts = VARDATA_ANY(directory);

	return VARSIZE_ANY_EXHDR(directory) >= 2 && counts[0] == 0 && counts[1] == 0;
}

static inline uint32
count_chunks(uint32 length)
{
	return (length + TOAST_MAX_CHUNK_SIZE - 1) / TOAST_MAX_CHUNK_SIZE;
}

/* A copy of all of a value. */
static Slice
read_whole(Datum datum, ToastReader *toast)
{
	struct varlena *value = (struct varlena *) DatumGetPointer(datum);
	ToastedValue toasted;
	char *bytes;

	if (toast_locate(toast, datum, &toasted) && toasted.length > 0)
	{
		bytes = palloc(toasted.length);
		toast_read(&toasted, 0, count_chunks(toasted.length) - 1, bytes);
		return (Slice){bytes, toasted.length};
	}
	if (VARATT_IS_EXTERNAL(value) || VARATT_IS_COMPRESSED(value))
	{
		value = detoast_attr(value);
		return (Slice){VARDATA(value), VARSIZE(value) - VARHDRSZ};
	}
	bytes = palloc(VARSIZE_ANY_EXHDR(value));
	return (Slice){memcpy(bytes, VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value)),
				   VARSIZE_ANY_EXHDR(value)};
}

void
window_open(Window *window, const char *collection, const WindowColumns *row, ToastReader *toast)
{
	Slice directory;

	*window = (Window){.context = CurrentMemoryContext,
					   .collection = collection,
					   .document = document_of(row->id),
					   .first = order_of(row->id),
					   .last = order_of(row->id) + row->extent};
	require_of_window(window, row->id > 0 && row->id <= HIGHEST_ID && window->first > 0 &&
								  row->extent >= 0 &&
								  (int64) window->first + row->extent <= PG_INT32_MAX);
	directory = read_whole(row->directory, toast);
	if (toast_locate(toast, row->body, &window->toasted))
	{
		window->body_length = window->toasted.length;
		window->body = palloc(window->body_length);
		window->has_chunk = palloc0(count_chunks(window->body_length));
	}
	else
	{
		Slice body = read_whole(row->body, NULL);

		window->body = unconstify(char *, body.chars);
		window->body_length = body.length;
	}
	read_directory(window, reader_of(directory.chars, directory.length));
}

void
fetch_chunks(Window *window, uint32 first, uint32 last)
{
	while (first <= last && window->has_chunk[first])
		first++;
	while (first < last && window->has_chunk[last])
		last--;
	if (first > last)
		return;
	toast_read(&window->toasted, first, last, window->body);
	memset(window->has_chunk + first, true, last - first + 1);
}

/* Where the runs end, and the changes of bindings start. */
static uint32
end_of_runs(const Window *window, uint32 count)
{
	uint32 end = count > 0 ? column_value(&window->run_ends, count - 1) : 0;

	require_of_window(window, end <= window->body_length - window->text_length);
	return end;
}

/* A run takes at least one byte for each node, which bounds the memory that damage can cost. */
Run *
read_run(Window *window, uint32 number)
{
	Run *run = MemoryContextAlloc(window->context, sizeof(Run));
	uint32 kind = column_value(&window->run_kinds, number);

	run->window = window;
	run->kind = kind;
	run->name = column_value(&window->run_names, number);
	run->uri = column_value(&window->run_uris, number);
	run->owner = column_value(&window->run_owners, number);
	run->count = column_value(&window->run_counts, number);
	run->number = number;
	run->start = end_of_runs(window, number);
	run->end = end_of_runs(window, number + 1);
	run->is_open = false;
	run->nodes = NULL;
	require_of_window(
		window, kind < RUN_NAMESPACE &&
					Max(Max(run->name, run->uri), run->owner) < window->nstrings &&
					(run_name(run)[0] == '\0') == (kind == RUN_TEXT || kind == RUN_COMMENT) &&
					run->end > run->start && run->count > 0 && run->count <= run->end - run->start);
	return window->runs[number] = run;
}

void
window_prefetch_runs(Window *window)
{
	window_bytes(window, 0, window->body_length - window->text_length);
}

/* Fetches the next bytes of a reader on the body. */
static inline void
fetch_ahead(Window *window, const ByteReader *reader, size_t length)
{
	window_bytes(window, (const char *) reader->next - window->body,
				 Min(length, reader->end - reader->next));
}

static inline NumberColumn
fetch_column(Window *window, ByteReader *reader, uint32 count)
{
	NumberColumn column;

	fetch_ahead(window, reader, MAX_NUMBER_BYTES);
	column = read_column(reader, count);
	window_bytes(window, (const char *) column.bytes - window->body, reader->next - column.bytes);
	return column;
}

/* The bytes of the values are left for when they are read. */
void
read_run_columns(Run *run)
{
	Window *window = run->window;
	ByteReader reader = reader_of(window->body + run->start, run->end - run->start);
	bool is_attribute = kind_is_attribute(run->kind);

	if (kind_holds_text(run->kind))
		fetch_ahead(window, &reader, run->end - run->start);
	run->offsets = fetch_column(window, &reader, run->count);
	run->parent_distances = fetch_column(window, &reader, run->count);
	run->parent_names = is_attribute ? (NumberColumn){reader.next, run->owner}
									 : fetch_column(window, &reader, run->count);
	run->text_starts = fetch_column(window, &reader, is_attribute ? 0 : run->count);
	if (kind_holds_text(run->kind))
	{
		run->text_lengths = read_column(&reader, run->count);
		run->extents = read_column(&reader, run->count);
	}
	else
	{
		run->text_lengths = run->extents = (NumberColumn){reader.next};
		fetch_ahead(window, &reader, MAX_NUMBER_BYTES);
		run->nvalues = read_number(&reader);
		require_of_window(window, run->nvalues > 0 && run->nvalues <= run->count);
		run->codes = fetch_column(window, &reader, run->nvalues < run->count ? run->count : 0);
		run->value_ends = fetch_column(window, &reader, run->nvalues);
		run->values_start = (const char *) reader.next - window->body;
		read_raw(&reader, column_value(&run->value_ends, run->nvalues - 1));
	}
	require_of_window(window, !reader.failed && reader.next == reader.end);
	run->is_open = true;
}

uint32
run_seek(const Run *run, uint32 order)
{
	const Window *window = run->window;
	uint32 low = 0;

	if (order > window->last || order <= window->first + run->offsets.base)
		return order > window->last ? run->count : 0;
	for (uint32 count = run->count; count > 1; count -= count / 2)
		low += column_value(&run->offsets, low + count / 2 - 1) < order - window->first ? count / 2
																						: 0;
	return low + (column_value(&run->offsets, low) < order - window->first);
}

static void
decode_places(Run *run, PackedNode *nodes)
{
	const Window *window = run->window;
	uint32 previous = window->first - 1;
	bool valid = true;

	for (uint32 i = 0; i < run->count; i++)
	{
		PackedNode *node = &nodes[i];

		node->run = run;
		node->order = node->last = window->first + column_value(&run->offsets, i);
		node->parent = node->order - column_value(&run->parent_distances, i);
		node->parent_name = column_value(&run->parent_names, i);
		node->text_start = column_value(&run->text_starts, i);
		valid &= (node->order > previous) & (node->parent < node->order) &
				 (node->parent_name < window->nstrings) & (node->text_start <= window->text_length);
		previous = node->order;
	}
	require_of_window(window, valid && previous <= window->last);
}

static void
decode_subtrees(Run *run, PackedNode *nodes)
{
	const Window *window = run->window;
	bool valid = true;

	for (uint32 i = 0; i < run->count; i++)
	{
		PackedNode *node = &nodes[i];
		uint32 extent = column_value(&run->extents, i);

		node->value = column_value(&run->text_lengths, i);
		node->last = node->order + extent;
		valid &= (node->value <= window->text_length - node->text_start) &
				 (extent <= window->last - node->order);
	}
	require_of_window(window, valid);
	for (uint32 span = 0; span < window->nspans; span++)
	{
		uint32 index = column_value(&window->span_indexes, span);

		if (column_value(&window->span_runs, span) != run->number)
			continue;
		require_of_window(window,
						  index < run->count && span_end(window, span) >= nodes[index].order);
		nodes[index].last = span_end(window, span);
	}
}

const PackedNode *
run_nodes(Run *run)
{
	PackedNode *nodes;

	if (run->nodes != NULL)
		return run->nodes;
	run->window->is_decoded = true;
	nodes = MemoryContextAlloc(run->window->context, run->count * sizeof(PackedNode));
	decode_places(run_open(run), nodes);
	if (kind_holds_text(run->kind))
		decode_subtrees(run, nodes);
	else
		for (uint32 i = 0; i < run->count; i++)
			nodes[i].value = run_code(run, i);
	return run->nodes = nodes;
}

const BindingChange *
window_changes(Window *window)
{
	uint32 count = window->nchanges;
	uint32 previous = window->first;
	BindingChange *changes;
	NumberColumn orders;
	NumberColumn prefixes;
	NumberColumn uris;
	ByteReader reader;
	uint32 start;

	if (window->changes != NULL || count == 0)
		return window->changes;
	start = end_of_runs(window, window->nruns);
	reader = reader_of(window->body + start, window->body_length - window->text_length - start);
	fetch_ahead(window, &reader, reader.end - reader.next);
	orders = read_column(&reader, count);
	prefixes = read_column(&reader, count);
	uris = read_column(&reader, count);
	require_of_window(window, !reader.failed && reader.next == reader.end);
	changes = MemoryContextAlloc(window->context, count * sizeof(BindingChange));
	for (uint32 i = 0; i < count; i++)
	{
		changes[i] = (BindingChange){window->first + column_value(&orders, i),
									 column_value(&prefixes, i), column_value(&uris, i)};
		require_of_window(window, changes[i].order >= previous &&
									  changes[i].order <= window->last &&
									  Max(changes[i].prefix, changes[i].uri) < window->nstrings);
		previous = changes[i].order;
	}
	return window->changes = changes;
}

Slice
node_slice(const PackedNode *node)
{
	if (kind_holds_text(node->run->kind))
		return window_text(node_window(node), node->text_start, node->value);
	return run_value(node->run, node->value);
}

Slice
window_span_text(Window *window, uint32 last)
{
	if (last >= window->last)
		return window_text(window, 0, window->text_length);
	for (uint32 i = 0; i < window->ncloses; i++)
	{
		if (window->first + column_value(&window->close_orders, i) != last)
			continue;
		return window_text(window, 0, column_value(&window->close_text_ends, i));
	}
	report_bad_window(window);
}

Slice
slice_for_server(const Window *window, Slice slice)
{
	const char *converted;

	require_of_window(window, pg_encoding_verifymbstr(PG_UTF8, slice.chars, (int) slice.length) ==
								  slice.length);
	if (!utf8_needs_conversion())
		return slice;
	converted = pg_any_to_server(slice.chars, (int) slice.length, PG_UTF8);
	return converted == slice.chars ? slice : (Slice){converted, strlen(converted)};
}

const char *
string_for_server(const Window *window, uint32 string)
{
	const char *chars = window_string(window, string);

	return slice_for_server(window, (Slice){chars, strlen(chars)}).chars;
}
