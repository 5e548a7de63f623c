/*
 * tokenizer.h
 *	  Turns ordinary tags and text into events, quickly.
 *
 * It takes only what is plainly well-formed, raises no error about the text, and stops at anything
 * else.  The parser reads that with the functions of markup.h, which know the whole grammar.
 */
#ifndef XPRA_XML_TOKENIZER_H
#define XPRA_XML_TOKENIZER_H

#include "xml/element_stack.h"
#include "xml/event.h"
#include "xml/window.h"

/* A list is small, so that it is still in the processor's cache when it is used. */
#define LIST_EVENTS 64
#define LIST_ATTRIBUTES 64
#define LIST_TEXT 8192

/* A list of events, with all that they point to. */
typedef struct EventList
{
	int nevents;
	int nattributes;
	char *free; /* in "text" */
	Event events[LIST_EVENTS];
	EventAttribute attributes[LIST_ATTRIBUTES];
	char text[LIST_TEXT];
} EventList;

static inline void
event_list_clear(EventList *list)
{
	list->nevents = list->nattributes = 0;
	list->free = list->text;
}

/* The list must have room. */
static inline Event *
event_list_add(EventList *list, EventKind kind, int64 offset)
{
	Event *event = &list->events[list->nevents++];

	*event = (Event){.kind = kind, .offset = offset};
	if (event > list->events)
		event[-1].next = event;
	return event;
}

/*
 * Adds the events from "offset" on, and returns the offset after them.  It takes one tag or piece
 * of text, and then goes on while more than "floor" elements are open.  It closes none of the
 * outermost "floor".
 */
extern int64 tokenize(EventList *list, const Window *window, int64 offset, ElementStack *open,
					  int floor);

/* The same, but takes only one tag or piece of text. */
extern int64 tokenize_one(EventList *list, const Window *window, int64 offset, ElementStack *open,
						  int floor);

#endif
