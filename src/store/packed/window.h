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
#include "store/read/toast.h"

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
	uint32 number; /* among the window's runs */
	uint32 start;  /* in the body */
	uint32 end;

	/* Set by run_open().  The values in the columns are not checked. */
	bool is_open;
	NumberColumn offsets; /* of the orders from the window's first */
	NumberColumn parent_distances;
	NumberColumn parent_names;
	NumberColumn text_starts;
	NumberColumn text_lengths; /* these two if it holds text */
	NumberColumn extents;
	uint32 nvalues;		/* and else these: its distinct values */
	NumberColumn codes; /* only if some are alike */
	NumberColumn value_ends;
	uint32 values_start; /* in the body */

	PackedNode *nodes; /* set by run_nodes() */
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

	uint32 enclosing; /* the innermost packed element that is open at its start; 0 if none is */

	uint32 nstrings;
	NumberColumn string_starts;
	const char *strings;
	uint32 strings_length;

	uint32 nruns;
	const uint8 *run_tags;
	NumberColumn run_kinds;
	NumberColumn run_names;
	NumberColumn run_uris;
	NumberColumn run_owners;
	NumberColumn run_counts;
	NumberColumn run_ends;
	Run **runs; /* each NULL until window_run() is asked for it */

	uint32 nchanges;		/* the first ones repeat the bindings in scope */
	BindingChange *changes; /* set by window_changes() */

	uint32 ncloses;
	NumberColumn close_orders;
	NumberColumn close_text_ends;
	uint32 nspans;
	NumberColumn span_runs;
	NumberColumn span_indexes;
	NumberColumn span_offsets; /* these three repeat what the runs have */
	NumberColumn span_parent_distances;
	NumberColumn span_parent_names;
	NumberColumn span_ends;

	/* The body may be toasted, and is then read a chunk at a time. */
	char *body;
	uint32 body_length;
	uint32 text_length; /* at its end */
	ToastedValue toasted;
	bool *has_chunk; /* NULL if it has all */

	bool is_decoded; /* run_nodes() has been called */

	/* What other files keep for it. */
	List *selections;
	int nsearches;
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

/*
 * Reads the start of the directory, into the current memory context.  A toasted body needs its
 * snapshot, and is read at once if there is no TOAST reader.
 */
extern void window_open(Window *window, const char *collection, const WindowColumns *row,
						ToastReader *toast);

/* Does a window with this directory hold whole subtrees only?  It may be any bytes. */
extern bool directory_is_closed(const bytea *directory);

extern _Noreturn void report_bad_window(const Window *window);

static inline void
require_of_window(const Window *window, bool condition)
{
	if (unlikely(!condition))
		report_bad_window(window);
}

static inline const char *
window_string(const Window *window, uint32 number)
{
	uint32 start = number < window->nstrings ? column_value(&window->string_starts, number)
											 : window->strings_length;

	require_of_window(window, start < window->strings_length);
	return window->strings + start;
}

extern Run *read_run(Window *window, uint32 number);

static inline Run *
window_run(Window *window, uint32 number)
{
	require_of_window(window, number < window->nruns);
	return window->runs[number] != NULL ? window->runs[number] : read_run(window, number);
}

extern void read_run_columns(Run *run);

static inline Run *
run_open(Run *run)
{
	if (!run->is_open)
		read_run_columns(run);
	return run;
}

extern void fetch_chunks(Window *window, uint32 first, uint32 last);

/* The range must lie in the body. */
static inline const char *
window_bytes(Window *window, uint32 start, uint32 length)
{
	if (window->has_chunk != NULL && length > 0)
	{
		uint32 first = start / TOAST_MAX_CHUNK_SIZE;
		uint32 last = (start + length - 1) / TOAST_MAX_CHUNK_SIZE;

		if (last - first > 1 || !window->has_chunk[first] || !window->has_chunk[last])
			fetch_chunks(window, first, last);
	}
	return window->body + start;
}

static inline Slice
window_text(Window *window, uint32 start, uint32 length)
{
	require_of_window(window, (uint64) start + length <= window->text_length);
	return (Slice){window_bytes(window, window->body_length - window->text_length + start, length),
				   length};
}

/* Of a run that is open and does not hold text: the number of a node's value, and that value. */
static inline uint32
run_code(const Run *run, uint32 index)
{
	uint32 code = run->nvalues < run->count ? column_value(&run->codes, index) : index;

	require_of_window(run->window, code < run->nvalues);
	return code;
}

static inline Slice
run_value(const Run *run, uint32 code)
{
	uint32 start = code > 0 ? column_value(&run->value_ends, code - 1) : 0;
	uint32 end = column_value(&run->value_ends, code);

	require_of_window(run->window, start <= end && end <= run->end - run->values_start);
	return (Slice){window_bytes(run->window, run->values_start + start, end - start), end - start};
}

/* The last order of one of the window's spans. */
static inline uint32
span_end(const Window *window, uint32 span)
{
	uint64 last = (uint64) window->first + column_value(&window->span_ends, span);

	require_of_window(window, last <= PG_INT32_MAX);
	return (uint32) last;
}

/* Of an open run: the index of its first node with this order or a later one. */
extern uint32 run_seek(const Run *run, uint32 order);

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
	return window_string(run->window, run->name);
}

/* The same characters in the database's encoding, which may be a copy. */
extern Slice slice_for_server(const Window *window, Slice slice);
extern const char *string_for_server(const Window *window, uint32 string);

#endif
