/*
 * upload.h
 *	  Loads files over one connection, each in a transaction of its own.
 */
#ifndef XPRA_CLIENT_UPLOAD_H
#define XPRA_CLIENT_UPLOAD_H

#include "client/file_list.h"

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
	int64 bytes;
} Outcome;

extern Uploader *uploader_create(PGconn *connection, const Options *options);

/* Reports its progress, and any error. */
extern Outcome upload(Uploader *self, const Input *input);

#endif
