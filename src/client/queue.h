/*
 * queue.h
 *	  Hands out the files of a load, and the members of its archives, to any number of threads.
 */
#ifndef XPRA_CLIENT_QUEUE_H
#define XPRA_CLIENT_QUEUE_H

#include "client/file_list.h"
#include "client/stream.h"

typedef struct Queue Queue;
typedef struct Reading Reading;

/* A file or a member to load, or a fault to report. */
typedef struct Item
{
	char *label; /* for messages */
	char *name;	 /* of its document */
	Stream *stream;
	const char *problem; /* if not NULL, there is nothing to read */
	const char *hint;
	Reading *reading;
} Item;

typedef struct QueueCounts
{
	int64 present;		 /* left out because the collection has them */
	int64 ignored;		 /* of another kind */
	int64 left;			 /* files that were not opened */
	int64 left_archives; /* opened, but not read to their end */
} QueueCounts;

/* Leaves out what has one of the names in "loaded". */
extern Queue *queue_create(const Options *options, InputList inputs, NameSet loaded);

/* Returns false once all is handed out, the queue is stopped, or an interrupt has come. */
extern bool queue_take(Queue *queue, Item *item);

/*
 * Closes the item's stream, so that its archive can go on to the next member.  Returns the item's
 * share of the progress, in bytes of its file.  The caller frees "label" and "name".
 */
extern int64 queue_release(Queue *queue, Item *item);

extern void queue_stop(Queue *queue);

/* Closes what is still open, when no thread uses the queue any more. */
extern QueueCounts queue_finish(Queue *queue);

#endif
