/*
 * file_pattern.c
 *	  Finds the server files that a glob matches.
 *
 * glob(3) has no "**", and cannot be interrupted.
 */
#include "postgres.h"

#include <fnmatch.h>
#include <sys/stat.h>

#include "lib/stringinfo.h"
#include "miscadmin.h"
#include "storage/fd.h"

#include "commands/file_pattern.h"

#define WILDCARDS "*?[\\"

typedef struct Walk
{
	List *components; /* of the pattern, below its fixed directory */
	StringInfoData path;
	int fixed_length;
	List *files;
} Walk;

static void walk_on(Walk *walk, int component);

static bool
is_missing(int error)
{
	return error == ENOENT || error == ENOTDIR;
}

static void
add_file(Walk *walk)
{
	struct stat status;
	MatchedFile *file;

	if (stat(walk->path.data, &status) != 0)
	{
		if (is_missing(errno))
			return;
		ereport(ERROR, (errcode_for_file_access(),
						errmsg("could not stat file \"%s\": %m", walk->path.data)));
	}
	if (!S_ISREG(status.st_mode))
		return;
	file = palloc(offsetof(MatchedFile, path) + walk->path.len + 1);
	memcpy(file->path, walk->path.data, walk->path.len + 1);
	file->name = file->path + walk->fixed_length;
	file->size = status.st_size;
	walk->files = lappend(walk->files, file);
}

/* Read at once, so that a deep walk holds no directory open. */
static List *
matching_entries(const char *directory, const char *pattern)
{
	DIR *stream = AllocateDir(directory);
	List *names = NIL;
	struct dirent *entry;

	if (stream == NULL && is_missing(errno))
		return NIL;
	while ((entry = ReadDir(stream, directory)) != NULL)
	{
		CHECK_FOR_INTERRUPTS();
		if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0 &&
			fnmatch(pattern, entry->d_name, FNM_PERIOD) == 0)
			names = lappend(names, pstrdup(entry->d_name));
	}
	FreeDir(stream);
	return names;
}

/* Goes on below one entry of the current directory. */
static void
enter(Walk *walk, const char *name, int component, bool real_directory_only)
{
	int length = walk->path.len;
	struct stat status;

	appendStringInfoString(&walk->path, name);
	if (component == list_length(walk->components))
		add_file(walk);
	else if (!real_directory_only ||
			 (lstat(walk->path.data, &status) == 0 && S_ISDIR(status.st_mode)))
	{
		appendStringInfoChar(&walk->path, '/');
		walk_on(walk, component);
	}
	walk->path.len = length;
	walk->path.data[length] = '\0';
}

static void
walk_on(Walk *walk, int component)
{
	const char *pattern = list_nth(walk->components, component);
	bool any_depth = strcmp(pattern, "**") == 0;
	List *names;
	ListCell *cell;

	check_stack_depth();
	if (strpbrk(pattern, WILDCARDS) == NULL)
	{
		enter(walk, pattern, component + 1, false);
		return;
	}
	if (any_depth)
		walk_on(walk, component + 1);
	names = matching_entries(walk->path.len > 0 ? walk->path.data : ".", pattern);
	foreach(cell, names)
		enter(walk, lfirst(cell), any_depth ? component : component + 1, any_depth);
	list_free_deep(names);
}

static List *
split_components(const char *pattern)
{
	List *components = NIL;

	while (*pattern != '\0')
	{
		size_t length = strcspn(pattern, "/");

		if (length > 0)
			components = lappend(components, pnstrdup(pattern, length));
		pattern += length + (pattern[length] == '/');
	}
	if (components != NIL && strcmp(llast(components), "**") == 0)
		components = lappend(components, "*");
	return components;
}

static int
compare_files(const ListCell *a, const ListCell *b)
{
	return strcmp(((const MatchedFile *) lfirst(a))->name, ((const MatchedFile *) lfirst(b))->name);
}

List *
match_files(const char *pattern)
{
	Walk walk = {.fixed_length = strcspn(pattern, WILDCARDS)};
	List *files = NIL;
	ListCell *cell;

	while (walk.fixed_length > 0 && pattern[walk.fixed_length - 1] != '/')
		walk.fixed_length--;
	initStringInfo(&walk.path);
	appendBinaryStringInfo(&walk.path, pattern, walk.fixed_length);
	walk.components = split_components(pattern + walk.fixed_length);
	if (walk.components != NIL)
		walk_on(&walk, 0);

	/* With several "**", a file can match in several ways. */
	list_sort(walk.files, compare_files);
	foreach(cell, walk.files)
		if (files == NIL || compare_files(cell, list_last_cell(files)) != 0)
			files = lappend(files, lfirst(cell));
	list_free(walk.files);
	return files;
}
