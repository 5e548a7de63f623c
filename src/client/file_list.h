/*
 * file_list.h
 *	  The files that a load's arguments stand for, and the names of their documents.
 */
#ifndef XPRA_CLIENT_FILE_LIST_H
#define XPRA_CLIENT_FILE_LIST_H

#include "client/names.h"
#include "client/options.h"

#define INCLUDE_HINT "Choose files with an option such as --include='*.html'."

typedef struct Input
{
	const char *path; /* "-" for standard input */
	const char *name;
	int64 size; /* or UNKNOWN_SIZE */
} Input;

typedef struct InputList
{
	Input *items;
	size_t count;
	size_t capacity;
	int64 ignored; /* files in directories that match no --include */
	NameSet names; /* of the files, even those that were removed */
} InputList;

/* Exits if an argument cannot be listed, there is no file, or two files would get one name. */
extern InputList list_inputs(const Options *options);

/* Removes the inputs that have one of these names, and returns their number. */
extern int64 remove_loaded(InputList *inputs, const NameSet *loaded);

/* False for a pipe, which cannot be looked into beforehand. */
extern bool is_archive(const Input *input);

/* Whether a file of this name is taken from a directory or an archive. */
extern bool is_included(const Options *options, const char *file);

/* What is_included goes by, for messages. */
extern const char *included_files(const Options *options);

static inline bool
is_standard_input(const Input *input)
{
	return strcmp(input->path, "-") == 0;
}

#endif
