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

/* A body up to this size is fetched whole, since a part would take nearly as long. */
#define SMALL_BODY_BYTES 16000

/* After so many parts of the text, all of it is fetched. */
#define MAX_TEXT_READS 2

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

static inline void
require(const Window *window, bool condition)
{
	if (unlikely(!condition))
		report_bad_window(window);
}

static ByteReader
reader_of(const char *bytes, size_t length)
{
	return (ByteReader){(const uint8 *) bytes, (const uint8 *) bytes + length};
}

static void
read_strings(Window *window, ByteReader *reader)
{
	require(window, window->nstrings > 0 && window->nstrings <= reader->end - reader->next);
	window->strings = palloc_extended(window->nstrings * sizeof(char *), MCXT_ALLOC_HUGE);
	for (uint32 i = 0; i < window->nstrings; i++)
	{
		const uint8 *end = memchr(reader->next, '\0', reader->end - reader->next);

		require(window, end != NULL && (end == reader->next) == (i == NO_STRING));
		window->strings[i] = (const char *) reader->next;
		reader->next = end + 1;
	}
}

/* A run takes at least one byte for each node, which bounds the memory that damage can cost. */
static void
read_runs(Window *window, ByteReader *reader)
{
	uint32 count = window->nruns;
	NumberColumn kinds = read_column(reader, count);
	NumberColumn names = read_column(reader, count);
	NumberColumn uris = read_column(reader, count);
	NumberColumn owners = read_column(reader, count);
	NumberColumn counts = read_column(reader, count);
	NumberColumn ends = read_column(reader, count);
	uint32 start = 0;

	require(window, !reader->failed && (count <= 1 || ends.width > 0));
	window->runs = palloc(count * sizeof(Run));
	for (uint32 i = 0; i < count; i++)
	{
		Run *run = &window->runs[i];
		uint32 kind = column_value(&kinds, i);

		*run = (Run){window,
					 kind,
					 column_value(&names, i),
					 column_value(&uris, i),
					 column_value(&owners, i),
					 column_value(&counts, i),
					 start,
					 column_value(&ends, i)};
		require(window, kind < RUN_NAMESPACE &&
							Max(Max(run->name, run->uri), run->owner) < window->nstrings &&
							(run->name == NO_STRING) == (kind == RUN_TEXT || kind == RUN_COMMENT) &&
							run->end > start && run->count > 0 && run->count <= run->end - start);
		start = run->end;
	}
	require(window, start <= window->body_length - window->text_length);
}

static void
read_directory(Window *window, const bytea *directory)
{
	ByteReader reader = reader_of(VARDATA_ANY(directory), VARSIZE_ANY_EXHDR(directory));

	window->nstrings = read_number(&reader);
	window->nruns = read_number(&reader);
	window->nchanges = read_number(&reader);
	window->text_length = read_number(&reader);
	window->ncloses = read_number(&reader);
	window->nspans = read_number(&reader);
	require(window, window->text_length <= window->body_length &&
						window->nchanges <= window->body_length && window->ncloses <= PG_INT16_MAX);
	read_strings(window, &reader);
	read_runs(window, &reader);
	window->close_orders = read_column(&reader, window->ncloses);
	window->close_text_ends = read_column(&reader, window->ncloses);
	window->span_runs = read_column(&reader, window->nspans);
	window->span_indexes = read_column(&reader, window->nspans);
	window->span_ends = (NumberColumn){reader.next, 0, SPAN_END_BYTES};
	require(window,
			!reader.failed && reader.end - reader.next == (int64) window->nspans * SPAN_END_BYTES);
}

/* A value that is in its row is copied, and so is a pointer to a toasted one. */
static struct varlena *
copy_varlena(Datum datum)
{
	struct varlena *value = (struct varlena *) DatumGetPointer(datum);

	if (VARATT_IS_EXTERNAL(value) && !VARATT_IS_EXTERNAL_ONDISK(value))
		return detoast_attr(value);
	return memcpy(palloc(VARSIZE_ANY(value)), value, VARSIZE_ANY(value));
}

static void
fetch_body(Window *window)
{
	window->body = pg_detoast_datum_packed(window->body);
	require(window, VARSIZE_ANY_EXHDR(window->body) == window->body_length);
	window->head = VARDATA_ANY(window->body);
	window->text = window->head + window->body_length - window->text_length;
}

void
window_open(Window *window, const char *collection, const WindowColumns *row)
{
	*window = (Window){.context = CurrentMemoryContext,
					   .collection = collection,
					   .document = document_of(row->id),
					   .first = order_of(row->id),
					   .last = order_of(row->id) + row->extent};
	require(window, row->id > 0 && row->id <= HIGHEST_ID && window->first > 0 && row->extent >= 0 &&
						(int64) window->first + row->extent <= PG_INT32_MAX);
	window->body = copy_varlena(row->body);
	window->body_length = toast_raw_datum_size(PointerGetDatum(window->body)) - VARHDRSZ;
	read_directory(window, pg_detoast_datum_packed(copy_varlena(row->directory)));
	if (!VARATT_IS_EXTERNAL(window->body))
		fetch_body(window);
}

/* NULL if the whole body has been fetched instead. */
static const char *
fetch_part(Window *window, uint32 start, uint32 length)
{
	MemoryContext caller = MemoryContextSwitchTo(window->context);
	struct varlena *part = NULL;

	if (window->body_length <= SMALL_BODY_BYTES)
		fetch_body(window);
	else
	{
		part = detoast_attr_slice(window->body, (int32) start, (int32) length);
		require(window, VARSIZE_ANY_EXHDR(part) == length);
	}
	MemoryContextSwitchTo(caller);
	return part != NULL ? VARDATA_ANY(part) : NULL;
}

static ByteReader
read_head(Window *window, uint32 start, uint32 end)
{
	const char *part = window->head == NULL ? fetch_part(window, start, end - start) : NULL;

	return reader_of(part != NULL ? part : window->head + start, end - start);
}

void
window_prefetch_runs(Window *window)
{
	window->head =
		(const char *) read_head(window, 0, window->body_length - window->text_length).next;
}

static Slice
read_text(Window *window, uint32 start, uint32 length)
{
	uint32 offset = window->body_length - window->text_length;
	const char *part;

	if (length == 0)
		return (Slice){"", 0};
	if (window->text == NULL && ++window->text_reads <= MAX_TEXT_READS &&
		(part = fetch_part(window, offset + start, length)) != NULL)
		return (Slice){part, length};
	if (window->text == NULL && (part = fetch_part(window, offset, window->text_length)) != NULL)
		window->text = part;
	return (Slice){window->text + start, length};
}

static void
decode_places(Run *run, PackedNode *nodes, ByteReader *reader)
{
	const Window *window = run->window;
	NumberColumn orders = read_column(reader, run->count);
	NumberColumn distances = read_column(reader, run->count);
	bool is_attribute = kind_is_attribute(run->kind);
	NumberColumn parent_names =
		is_attribute ? (NumberColumn){reader->next, run->owner} : read_column(reader, run->count);
	NumberColumn starts = read_column(reader, is_attribute ? 0 : run->count);
	uint32 previous = window->first - 1;
	bool valid = true;

	for (uint32 i = 0; i < run->count; i++)
	{
		PackedNode *node = &nodes[i];

		node->run = run;
		node->order = node->last = window->first + column_value(&orders, i);
		node->parent = node->order - column_value(&distances, i);
		node->parent_name = column_value(&parent_names, i);
		node->text_start = column_value(&starts, i);
		valid &= (node->order > previous) & (node->parent < node->order) &
				 (node->parent_name < window->nstrings) & (node->text_start <= window->text_length);
		previous = node->order;
	}
	require(window, valid && previous <= window->last);
}

static void
decode_subtrees(Run *run, PackedNode *nodes, ByteReader *reader)
{
	const Window *window = run->window;
	NumberColumn lengths = read_column(reader, run->count);
	NumberColumn extents = read_column(reader, run->count);
	bool valid = true;

	for (uint32 i = 0; i < run->count; i++)
	{
		PackedNode *node = &nodes[i];
		uint32 extent = column_value(&extents, i);

		node->value = column_value(&lengths, i);
		node->last = node->order + extent;
		valid &= (node->value <= window->text_length - node->text_start) &
				 (extent <= window->last - node->order);
	}
	require(window, valid);
	for (uint32 span = 0; span < window->nspans; span++)
	{
		uint32 index = column_value(&window->span_indexes, span);
		uint64 last = (uint64) window->first + column_value(&window->span_ends, span);

		if (column_value(&window->span_runs, span) != run - window->runs)
			continue;
		require(window, index < run->count && last >= nodes[index].order && last <= PG_INT32_MAX);
		nodes[index].last = (uint32) last;
	}
}

static void
decode_values(Run *run, PackedNode *nodes, ByteReader *reader)
{
	uint32 ndistinct = read_number(reader);
	NumberColumn codes = read_column(reader, ndistinct < run->count ? run->count : 0);
	uint32 end = 0;
	bool valid = true;

	require(run->window, ndistinct <= run->count);
	run->value_ends = read_column(reader, ndistinct);
	for (uint32 code = 0; code < ndistinct; code++)
	{
		valid &= column_value(&run->value_ends, code) >= end;
		end = column_value(&run->value_ends, code);
	}
	run->values = read_raw(reader, end);
	for (uint32 i = 0; i < run->count; i++)
	{
		nodes[i].value = ndistinct < run->count ? column_value(&codes, i) : i;
		valid &= nodes[i].value < ndistinct;
	}
	require(run->window, valid);
}

const PackedNode *
run_nodes(Run *run)
{
	ByteReader reader;
	PackedNode *nodes;

	if (run->nodes != NULL)
		return run->nodes;
	reader = read_head(run->window, run->start, run->end);
	nodes = MemoryContextAlloc(run->window->context, run->count * sizeof(PackedNode));
	decode_places(run, nodes, &reader);
	if (kind_holds_text(run->kind))
		decode_subtrees(run, nodes, &reader);
	else
		decode_values(run, nodes, &reader);
	require(run->window, !reader.failed && reader.next == reader.end);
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

	if (window->changes != NULL || count == 0)
		return window->changes;
	reader = read_head(window, window->nruns > 0 ? window->runs[window->nruns - 1].end : 0,
					   window->body_length - window->text_length);
	orders = read_column(&reader, count);
	prefixes = read_column(&reader, count);
	uris = read_column(&reader, count);
	require(window, !reader.failed && reader.next == reader.end);
	changes = MemoryContextAlloc(window->context, count * sizeof(BindingChange));
	for (uint32 i = 0; i < count; i++)
	{
		changes[i] = (BindingChange){window->first + column_value(&orders, i),
									 column_value(&prefixes, i), column_value(&uris, i)};
		require(window, changes[i].order >= previous && changes[i].order <= window->last &&
							Max(changes[i].prefix, changes[i].uri) < window->nstrings);
		previous = changes[i].order;
	}
	return window->changes = changes;
}

Slice
node_slice(const PackedNode *node)
{
	const Run *run = node->run;
	uint32 start;

	if (kind_holds_text(run->kind))
		return read_text(run->window, node->text_start, node->value);
	start = node->value > 0 ? column_value(&run->value_ends, node->value - 1) : 0;
	return (Slice){run->values + start, column_value(&run->value_ends, node->value) - start};
}

Slice
window_span_text(Window *window, uint32 last)
{
	if (last >= window->last)
		return read_text(window, 0, window->text_length);
	for (uint32 i = 0; i < window->ncloses; i++)
	{
		if (window->first + column_value(&window->close_orders, i) != last)
			continue;
		require(window, column_value(&window->close_text_ends, i) <= window->text_length);
		return read_text(window, 0, column_value(&window->close_text_ends, i));
	}
	report_bad_window(window);
}

Slice
slice_for_server(const Window *window, Slice slice)
{
	const char *converted;

	require(window,
			pg_encoding_verifymbstr(PG_UTF8, slice.chars, (int) slice.length) == slice.length);
	if (!utf8_needs_conversion())
		return slice;
	converted = pg_any_to_server(slice.chars, (int) slice.length, PG_UTF8);
	return converted == slice.chars ? slice : (Slice){converted, strlen(converted)};
}

const char *
string_for_server(const Window *window, uint32 string)
{
	const char *chars = window->strings[string];

	return slice_for_server(window, (Slice){chars, strlen(chars)}).chars;
}
