/*
 * fuzz_runs.c
 *	  A libFuzzer target: any bytes in a row of the runs table are decoded or refused, and no others
 *	  are read.
 *
 * An input is the row's extent and the length of its directory, in two bytes each, and then its
 * directory and its body.  The body is read whole, and then a chunk at a time: both must give the
 * same outcome.  With MUST_DECODE in the environment, a refusal is a failure too.
 */
#include "postgres.h"

#include "access/detoast.h"
#include "fmgr.h"
#include "mb/pg_wchar.h"

#include "compat/postgresql.h"
#include "standalone.h"
#include "store/packed/bindings.h"
#include "store/packed/selection.h"
#include "xml/utf8.h"

#define HEADER_BYTES 4
#define FIRST_ID ((INT64CONST(1) << 32) + 1000)

extern int LLVMFuzzerTestOneInput(const uint8 *data, size_t size);

/* The body of the window that is being read as if it were toasted; or NULL. */
static const bytea *toasted_body = NULL;

bool
toast_locate(ToastReader *reader, Datum datum, ToastedValue *value)
{
	if (DatumGetPointer(datum) != (const char *) toasted_body)
		return false;
	*value = (ToastedValue){.length = VARSIZE(toasted_body) - VARHDRSZ};
	return true;
}

void
toast_read(ToastedValue *value, uint32 first, uint32 last, char *bytes)
{
	size_t start = first * TOAST_MAX_CHUNK_SIZE;
	size_t end = Min((last + 1) * TOAST_MAX_CHUNK_SIZE, value->length);

	if (first > last || last * TOAST_MAX_CHUNK_SIZE >= value->length)
		abort();
	memcpy(bytes + start, VARDATA(toasted_body) + start, end - start);
}

/* Nothing is compressed here, and the database's encoding is UTF-8. */

struct varlena *
detoast_attr(struct varlena *attr)
{
	abort();
}

bool
utf8_needs_conversion(void)
{
	return false;
}

char *
pg_any_to_server(const char *s, int len, int encoding)
{
	abort();
}

static Datum
as_bytea(const uint8 *bytes, size_t length)
{
	bytea *value = palloc(VARHDRSZ + length);

	SET_VARSIZE(value, VARHDRSZ + length);
	memcpy(VARDATA(value), bytes, length);
	return PointerGetDatum(value);
}

static void
read_nodes(Window *window, const char *test)
{
	WindowNodes *selected = window_select(window, test != NULL ? test_parse(test) : NULL);

	for (uint32 i = 0; i < selected->count; i++)
	{
		const PackedNode *node = nodes_by_parent(selected)[i];
		int nbound;

		slice_for_server(window, node_slice(node));
		string_for_server(window, node->parent_name);
		string_for_server(window, node->run->uri);
		window_scope(window, node->order, &nbound);
		if (seek_order(selected, node->order) >= selected->count || node->parent >= node->order ||
			node->last < node->order)
			abort();
	}
}

static void
read_window(void *row)
{
	Window window;

	window_open(&window, NULL, row, NULL);
	read_nodes(&window, "p / text() ; s / @*");
	read_nodes(&window, NULL);
	window_uri(&window, window.last, "n");
	for (uint32 i = 0; i < window.ncloses; i++)
		slice_for_server(
			&window,
			window_span_text(&window, window.first + column_value(&window.close_orders, i)));
}

/* Returns the SQLSTATE of a refusal, or 0. */
static int
read_row(const uint8 *data, size_t directory_length, size_t body_length, bool toasted)
{
	const uint8 *directory = data + HEADER_BYTES;
	WindowColumns row = {FIRST_ID, data[0] << BITS_PER_BYTE | data[1],
						 as_bytea(directory, directory_length),
						 as_bytea(directory + directory_length, body_length)};
	int sqlstate;

	toasted_body = toasted ? (const bytea *) DatumGetPointer(row.body) : NULL;
	sqlstate = catch_error(read_window, &row);
	free_all();
	return sqlstate;
}

int
LLVMFuzzerTestOneInput(const uint8 *data, size_t size)
{
	size_t length = size >= HEADER_BYTES ? data[2] << BITS_PER_BYTE | data[3] : 0;
	int sqlstate;

	if (size < HEADER_BYTES + length)
		return 0;
	sqlstate = read_row(data, length, size - HEADER_BYTES - length, false);
	if (sqlstate != 0 && (sqlstate != ERRCODE_DATA_CORRUPTED || getenv("MUST_DECODE") != NULL))
		abort();
	if (read_row(data, length, size - HEADER_BYTES - length, true) != sqlstate)
		abort();
	return 0;
}
