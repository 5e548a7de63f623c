/*
 * layout.h
 *	  The _layout column: the ids of the nodes that a row holds besides its own.
 *
 * The first byte has the number of slots in its low six bits, and the base-2 logarithm of an
 * offset's width above them.  Each slot then has two little-endian offsets from the row's id: to
 * the inlined element and to the end of its subtree, or zeros if it is absent.  The rest is
 * exceptions, each a key and a number as varints.  A key is a slot (0 for the row's own element)
 * plus 64 times a subject.  Subject 0 gives the number of characters before the element's last
 * text node; subject n + 1 gives the rank of the attribute with name n.
 *
 * A null layout is an empty one.  Any bytes can be read safely.
 */
#ifndef XPRA_MAPPING_LAYOUT_H
#define XPRA_MAPPING_LAYOUT_H

#include "lib/stringinfo.h"

#define LAYOUT_SLOT_BITS 6
#define MAX_LAYOUT_SLOTS ((1 << LAYOUT_SLOT_BITS) - 1)

typedef struct SlotRange
{
	uint32 first; /* 0 if the element is absent */
	uint32 last;
} SlotRange;

typedef struct LayoutBuilder
{
	int nslots;
	SlotRange slots[MAX_LAYOUT_SLOTS];
	StringInfoData exceptions;
} LayoutBuilder;

extern void layout_set_slot(LayoutBuilder *builder, int slot, SlotRange range);
extern void layout_set_rank(LayoutBuilder *builder, int slot, int name, int rank);
extern void layout_set_last_text(LayoutBuilder *builder, int slot, int characters_before);

/* Appends the layout to "out", and empties the builder. */
extern void layout_finish(LayoutBuilder *builder, StringInfo out);

static inline bool
layout_is_empty(const LayoutBuilder *builder)
{
	return builder->nslots == 0 && builder->exceptions.len == 0;
}

/* "layout" may be NULL or have a short header. */
extern SlotRange layout_slot(const bytea *layout, int slot);
extern uint32 layout_rank(const bytea *layout, int slot, int name, int default_rank);

/* Where in an element's string-value its last text node starts, in bytes. */
extern int layout_last_text(const bytea *layout, int slot, const text *value);

/* Characters as a layout counts them: the same number in a database of any encoding. */
extern int layout_count_characters(const char *text, int length);

/* That start as it is stored, in characters; and a copy of the layout that has another. */
extern uint32 layout_characters_before(const bytea *layout, int slot);
extern bytea *layout_with_characters_before(const bytea *layout, int slot, uint32 count);

#endif
