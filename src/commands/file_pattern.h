/*
 * file_pattern.h
 *	  Finds the server files that a glob matches.
 */
#ifndef XPRA_COMMANDS_FILE_PATTERN_H
#define XPRA_COMMANDS_FILE_PATTERN_H

#include "nodes/pg_list.h"

typedef struct MatchedFile
{
	int64 size;
	const char *name; /* the part of the path below the pattern's fixed directory */
	char path[FLEXIBLE_ARRAY_MEMBER];
} MatchedFile;

/*
 * The regular files that match, in the order of their names' bytes.  "*", "?" and "[...]" match
 * within one name, but not a leading dot; "**" as a whole component matches any number of
 * directories, but follows no link.  The caller checks the privilege.
 */
extern List *match_files(const char *pattern);

#endif
