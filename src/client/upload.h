/*
 * upload.h
 *	  Loads files over one connection, each in a transaction of its own.
 */
#ifndef XPRA_CLIENT_UPLOAD_H
#define XPRA_CLIENT_UPLOAD_H

#include "client/queue.h"

typedef struct Uploader Uploader;

typedef enum Verdict
{
	VERDICT_LOADED,
	VERDICT_BAD_FILE, /* other files may well load */
	VERDICT_FAILED,	  /* the fault lies with the server or the connection */
	VERDICT_CANCELLED
} Verdict;

typedef struct Outcome
{
	Verdict verdict;
	int64 documents;
	int64 skipped; /* bad documents of a file that has good ones too */
	int64 bytes;
} Outcome;

extern Uploader *uploader_create(PGconn *connection, const Options *options);

/* Releases the item as soon as it is read.  Reports its progress, and any error. */
extern Outcome upload(Uploader *self, Queue *queue, Item *item);

#endif
