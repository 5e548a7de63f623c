/*
 * format.h
 *	  The parts of the packed format that its writer and its reader share.
 *
 * A window is the packed nodes in one range of a document's ids, and one row of the runs table.
 * Within it, a run is the nodes of one kind and name.  docs/format.md gives the bytes.
 */
#ifndef XPRA_STORE_PACKED_FORMAT_H
#define XPRA_STORE_PACKED_FORMAT_H

#include "mapping/ids.h"

typedef enum RunKind
{
	RUN_ELEMENT,
	RUN_TEXT,
	RUN_COMMENT,
	RUN_INSTRUCTION,
	RUN_ATTRIBUTE,
	RUN_ID_ATTRIBUTE,
	RUN_NAMESPACE /* never stored */
} RunKind;

/* String 0 of a window is empty: no name, no namespace, or the document node as a parent. */
#define NO_STRING 0

/* The bytes of a span's end, which is filled in after the rest of its window is written. */
#define SPAN_END_BYTES 4

/*
 * A byte that follows from the local part of a name.  The directory has one for each run, so that
 * most runs are passed over without a look at their names.
 */
static inline uint8
name_tag(const char *name)
{
	uint32 tag = 0;

	for (; *name != '\0'; name++)
		tag = *name == ':' ? 0 : tag * 31 + (uint8) *name;
	return (uint8) tag;
}

static inline bool
kind_is_attribute(RunKind kind)
{
	return kind == RUN_ATTRIBUTE || kind == RUN_ID_ATTRIBUTE;
}

/* Is the string-value a range of the document's text?  Else the run has its own values. */
static inline bool
kind_holds_text(RunKind kind)
{
	return kind == RUN_ELEMENT || kind == RUN_TEXT;
}

#endif
