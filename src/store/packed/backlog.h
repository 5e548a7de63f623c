/*
 * backlog.h
 *	  Encoded windows that wait for the ends of their spans.
 *
 * A span is a node that ends in a later window.  Spans nest, so the newest window is always the
 * first to be complete.
 */
#ifndef XPRA_STORE_PACKED_BACKLOG_H
#define XPRA_STORE_PACKED_BACKLOG_H

#include "nodes/pg_list.h"
#include "storage/buffile.h"

#include "store/packed/draft.h"

/* A row of the runs table. */
typedef struct WindowRow
{
	int64 id;
	int32 extent;
	EncodedWindow bytes;
} WindowRow;

/* The row lasts until it returns. */
typedef void (*WindowReceiver)(void *arg, const WindowRow *row);

/* Starts out zeroed, but for the first two. */
typedef struct Backlog
{
	WindowReceiver receive;
	void *arg;
	List *waiting;
	size_t bytes;  /* in memory */
	BufFile *file; /* for the rest */
} Backlog;

/* Takes the row's bytes over.  A window with no spans is passed on at once. */
extern void backlog_add(Backlog *backlog, WindowRow row, int nspans);

/* Ends the innermost span that is open. */
extern void backlog_end_span(Backlog *backlog, int64 last);

#endif
