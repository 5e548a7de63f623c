/*
 * window.h
 *	  Decodes one row of the runs table, a run at a time and only as far as it is asked.
 *
 * No byte is trusted: what is returned has been checked, and anything else raises an error.  All is
 * kept in the window's memory context.  Strings are in UTF-8, and an "order" is the low half of an
 * id.
 */
#ifndef XPRA_STORE_PACKED_WINDOW_H
#define XPRA_STORE_PACKED_WINDOW_H

#include "nodes/pg_list.h"

#include "store/packed/column.h"
#include "store/packed/format.h"

typedef struct Window Window;
typedef struct Run Run;

typedef struct PackedNode
{
	Run *run;
	uint32 order;
	uint32 last;		/* of its subtree */
	uint32 parent;		/* of the row that holds its parent, which comes before it */
	uint32 parent_name; /* a string of the window */
	uint32 text_start;	/* how much text the window has before it */

	/* If it holds text, how much of it this window has.  Else the number of its value. */
	uint32 value;
} PackedNode;

struct Run
{
	Window *window;
	RunKind kind;
	uint32 name; /* these three are strings of the window */
	uint32 uri;
	uint32 owner;
	uint32 count;
	uint32 start; /* in the body */
	uint32 end;

	/* Set by run_nodes(). */
	PackedNode *nodes;
	NumberColumn value_ends;
	const char *values;
};

/* From this order on, a prefix stands for a URI.  Both are strings of the window. */
typedef struct BindingChange
{
	uint32 order;
	uint32 prefix;
	uint32 uri;
} BindingChange;

typedef struct Slice
{
	const char *chars;
	uint32 length;
} Slice;

struct Window
{
	MemoryContext context;
	const char *collection; /* for errors; may be NULL */
	int64 document;
	uint32 first;
	uint32 last; /* a node whose subtree goes beyond this is a span */

	uint32 nstrings;
	const char **strings;
	uint32 nruns;
	Run *runs;
	uint32 nchanges;		/* the first ones repeat the bindings in scope */
	BindingChange *changes; /* set by window_changes() */

	uint32 ncloses;
	NumberColumn close_orders;
	NumberColumn close_text_ends;
	uint32 nspans;
	NumberColumn span_runs;
	NumberColumn span_indexes;
	NumberColumn span_ends;

	/* The body may be toasted, and is then read in parts. */
	struct varlena *body;
	uint32 body_length;
	uint32 text_length;
	const char *head; /* all before the text, or NULL */
	const char *text; /* all of it, or NULL */
	int text_reads;

	/* What other files keep for it. */
	List *selections;
	Run *implied_text;
	struct Replay *replay;
	int *codes;
};

/* The columns of a row of the runs table. */
typedef struct WindowColumns
{
	int64 id;
	int32 extent;
	Datum directory;
	Datum body;
} WindowColumns;

/* Reads the directory, into the current memory context.  A toasted body needs its snapshot. */
extern void window_open(Window *window, const char *collection, const WindowColumns *row);

extern _Noreturn void report_bad_window(const Window *window);

/* The run's "count" nodes, in document order. */
extern const PackedNode *run_nodes(Run *run);

/* Call this before reading most of the runs. */
extern void window_prefetch_runs(Window *window);

extern const BindingChange *window_changes(Window *window);

/* The string-value; of a span, only the part in its own window. */
extern Slice node_slice(const PackedNode *node);

/* The part of the window's text that belongs to a span of an earlier window, which ends at "last".
 */
extern Slice window_span_text(Window *window, uint32 last);

static inline Window *
node_window(const PackedNode *node)
{
	return node->run->window;
}

static inline int64
node_id(const PackedNode *node)
{
	return node_window(node)->document + node->order;
}

static inline bool
node_is_span(const PackedNode *node)
{
	return node->last > node_window(node)->last;
}

static inline const char *
run_name(const Run *run)
{
	return run->window->strings[run->name];
}

/* The same characters in the database's encoding, which may be a copy. */
extern Slice slice_for_server(const Window *window, Slice slice);
extern const char *string_for_server(const Window *window, uint32 string);

#endif
