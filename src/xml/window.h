/*
 * window.h
 *	  The part of a text that is in memory.
 *
 * An offset counts bytes from the start of the text, so it stays valid as the window moves on.
 */
#ifndef XPRA_XML_WINDOW_H
#define XPRA_XML_WINDOW_H

#include "lib/stringinfo.h"

#include "xml/place.h"

typedef struct Window
{
	StringInfoData text;
	int64 start;   /* the offset of text.data */
	bool complete; /* no more text will be appended */
	Position start_position;

	/* The position that was asked for last, from which the next is counted. */
	int64 cursor;
	Position cursor_position;
} Window;

static inline const char *
window_at(const Window *window, int64 offset)
{
	return window->text.data + (offset - window->start);
}

static inline int64
window_offset(const Window *window, const char *at)
{
	return window->start + (at - window->text.data);
}

static inline int64
window_end(const Window *window)
{
	return window->start + window->text.len;
}

/* A window on the first part of a text, which is at "position". */
extern Window window_on_start(StringInfoData text, Position position);

/* A window on a whole text, which is not copied. */
extern Window window_on_text(const char *text, int length);

extern Position window_position(Window *window, int64 offset);
extern Place window_place(Window *window, int64 offset);

/* Drops the text before "offset", except what an excerpt needs. */
extern void window_discard(Window *window, int64 offset);

/* Drops the text from "offset" on, which is to be read again. */
extern void window_truncate(Window *window, int64 offset);

#endif
