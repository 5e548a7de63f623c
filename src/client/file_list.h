/*
 * file_list.h
 *	  The files that a load's arguments stand for, and the names of their documents.
 */
#ifndef XPRA_CLIENT_FILE_LIST_H
#define XPRA_CLIENT_FILE_LIST_H

#include "client/options.h"

#define UNKNOWN_SIZE (-1)

typedef struct Input
{
	const char *path; /* "-" for standard input */
	const char *name;
	int64 size;
} Input;

typedef struct InputList
{
	Input *items;
	size_t count;
	size_t capacity;
	int64 ignored; /* files in directories that match no --include */
} InputList;

/* Exits if an argument cannot be listed, there is no file, or two files would get one name. */
extern InputList list_inputs(const Options *options);

/* Removes the inputs that the collection has, given a query's result with all its names. */
extern void remove_loaded(InputList *inputs, const PGresult *names);

#endif
