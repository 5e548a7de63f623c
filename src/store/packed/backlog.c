/*
 * backlog.c
 *	  Encoded windows that wait for the ends of their spans.
 */
#include "postgres.h"

#include "compat/postgresql.h"
#include "store/packed/backlog.h"

/* Only a very deep document has more waiting, and the rest then goes to a temporary file. */
#define MAX_BYTES_IN_MEMORY (8 * 1024 * 1024)

typedef struct WaitingWindow
{
	WindowRow row; /* without its bytes if they are in the file */
	int file_number;
	off_t file_offset;
	int nspans;
	int nopen;
	uint32 ends[FLEXIBLE_ARRAY_MEMBER];
} WaitingWindow;

static size_t
row_bytes(const WindowRow *row)
{
	return VARSIZE(row->bytes.directory) + VARSIZE(row->bytes.body);
}

static void
free_bytes(WindowRow *row)
{
	pfree(row->bytes.directory);
	pfree(row->bytes.body);
	row->bytes = (EncodedWindow){0};
}

static void
write_out(Backlog *backlog, WaitingWindow *window)
{
	if (backlog->file == NULL)
		backlog->file = BufFileCreateTemp(false);
	BufFileTell(backlog->file, &window->file_number, &window->file_offset);
	BufFileWrite(backlog->file, window->row.bytes.directory, VARSIZE(window->row.bytes.directory));
	BufFileWrite(backlog->file, window->row.bytes.body, VARSIZE(window->row.bytes.body));
	free_bytes(&window->row);
}

static void
check_file(bool succeeded)
{
	if (!succeeded)
		ereport(ERROR, errcode_for_file_access(), errmsg("could not read from a temporary file"));
}

static bytea *
read_bytea(BufFile *file)
{
	bytea *value = palloc(VARHDRSZ);
	size_t length;

	check_file(BufFileRead(file, value, VARHDRSZ) == VARHDRSZ);
	length = VARSIZE(value) - VARHDRSZ;
	value = repalloc(value, VARSIZE(value));
	check_file(BufFileRead(file, VARDATA(value), length) == length);
	return value;
}

/* The file is a stack: the next window takes this one's place. */
static void
read_back(Backlog *backlog, WaitingWindow *window)
{
	check_file(BufFileSeek(backlog->file, window->file_number, window->file_offset, SEEK_SET) == 0);
	window->row.bytes.directory = read_bytea(backlog->file);
	window->row.bytes.body = read_bytea(backlog->file);
	check_file(BufFileSeek(backlog->file, window->file_number, window->file_offset, SEEK_SET) == 0);
}

void
backlog_add(Backlog *backlog, WindowRow row, int nspans)
{
	WaitingWindow *window;

	if (nspans == 0)
	{
		backlog->receive(backlog->arg, &row);
		free_bytes(&row);
		return;
	}
	window = palloc(offsetof(WaitingWindow, ends) + nspans * sizeof(uint32));
	window->row = row;
	window->nspans = window->nopen = nspans;
	backlog->waiting = lappend(backlog->waiting, window);
	if (backlog->bytes + row_bytes(&row) > MAX_BYTES_IN_MEMORY)
		write_out(backlog, window);
	else
		backlog->bytes += row_bytes(&row);
}

void
backlog_end_span(Backlog *backlog, int64 last)
{
	WaitingWindow *window = llast(backlog->waiting);

	window->ends[--window->nopen] = (uint32) (last - window->row.id);
	if (window->nopen > 0)
		return;
	if (window->row.bytes.body == NULL)
		read_back(backlog, window);
	else
		backlog->bytes -= row_bytes(&window->row);
	set_span_ends(window->row.bytes.directory, window->ends, window->nspans);
	backlog_add(backlog, window->row, 0);
	backlog->waiting = list_delete_last(backlog->waiting);
	pfree(window);
	if (backlog->waiting == NIL && backlog->file != NULL)
	{
		BufFileClose(backlog->file);
		backlog->file = NULL;
	}
}
