/*
 * draft.h
 *	  One window while it is being filled, and its encoding.
 *
 * Strings are in UTF-8.  A node's "order" is the low half of its id.
 */
#ifndef XPRA_STORE_PACKED_DRAFT_H
#define XPRA_STORE_PACKED_DRAFT_H

#include "store/packed/format.h"
#include "store/packed/string_set.h"

/* What the nodes of one run have in common.  The last three are numbers of strings. */
typedef struct RunKey
{
	uint32 kind;
	uint32 name;
	uint32 uri;
	uint32 owner; /* of attributes: the name of their element */
} RunKey;

typedef struct DraftNode
{
	uint32 run;
	uint32 order;
	uint32 last; /* 0 while it is open */
	uint32 parent;
	uint32 parent_name;
	uint32 text_start; /* how much text the window has before it */
	uint32 text_end;
	uint32 value_start; /* in "values", if it does not hold text */
	uint32 value_end;
} DraftNode;

/* A list of numbers that grows. */
typedef struct Numbers
{
	uint32 *items;
	uint32 count;
	uint32 capacity;
} Numbers;

typedef struct WindowDraft
{
	MemoryContext context;
	uint32 first; /* order */
	uint32 last;
	uint32 enclosing;  /* the innermost packed element that is open at its start; 0 if none is */
	StringSet strings; /* each with its zero byte */
	StringSet runs;	   /* of RunKey */
	DraftNode *nodes;
	uint32 nnodes;
	uint32 capacity;
	StringInfoData text;
	StringInfoData values;

	/* Where the binding of a prefix changes. */
	Numbers change_orders;
	Numbers change_prefixes;
	Numbers change_uris;

	/* Where the nodes end that began in an earlier window. */
	Numbers close_orders;
	Numbers close_text_ends;

	/* For encoding. */
	StringSet distinct;
	Numbers column;
} WindowDraft;

extern void draft_init(WindowDraft *draft);

/* Empties it for a window that starts here. */
extern void draft_start(WindowDraft *draft, uint32 first, uint32 enclosing);

extern uint32 draft_string(WindowDraft *draft, const char *string);

/* The node is open, and has no text or value yet.  The pointer lasts until the next is added. */
extern DraftNode *draft_add_node(WindowDraft *draft, RunKey key, uint32 order, uint32 parent,
								 uint32 parent_name);
extern void draft_add_change(WindowDraft *draft, uint32 order, const char *prefix, const char *uri);
extern void draft_add_close(WindowDraft *draft, uint32 order);

/* Roughly how many bytes its encoding has. */
extern size_t draft_size(const WindowDraft *draft);

typedef struct EncodedWindow
{
	bytea *directory;
	bytea *body;
} EncodedWindow;

/* The nodes that are still open become spans, numbered from 0 in document order. */
extern EncodedWindow draft_encode(WindowDraft *draft);

/* "ends" has the last order of each span, less the window's first. */
extern void set_span_ends(bytea *directory, const uint32 *ends, int nspans);

#endif
