/*
 * file_list.c
 *	  The files that a load's arguments stand for, and the names of their documents.
 *
 * Names and order are those of xpra.load_files: a file in a directory is named by its path below
 * that directory, and a directory's files come in the order of their names.
 */
#include "postgres_fe.h"

#include <dirent.h>
#include <fnmatch.h>
#include <sys/stat.h>

#include "common/logging.h"

#include "client/file_list.h"

static void
add_input(InputList *inputs, const char *path, const char *name, int64 size)
{
	if (inputs->count == inputs->capacity)
	{
		inputs->capacity = Max(64, 2 * inputs->capacity);
		inputs->items = pg_realloc(inputs->items, inputs->capacity * sizeof(Input));
	}
	inputs->items[inputs->count++] = (Input){path, name, size};
}

static bool
is_included(const Options *options, const char *file)
{
	if (options->includes.head == NULL)
		return fnmatch("*.[xX][mM][lL]", file, 0) == 0 ||
			   fnmatch("*.[xX][mM][lL].gz", file, 0) == 0;
	for (const SimpleStringListCell *cell = options->includes.head; cell != NULL; cell = cell->next)
		if (fnmatch(cell->val, file, 0) == 0)
			return true;
	return false;
}

/*
 * "directory" ends in a slash, and names start at "name_start" in a path.  Links to directories are
 * not followed.  A broken link is listed, and so becomes a bad file.
 */
static void
add_directory(InputList *inputs, const Options *options, const char *directory, size_t name_start)
{
	DIR *stream = opendir(directory);
	const struct dirent *entry;

	if (stream == NULL)
		pg_fatal("could not open directory \"%s\": %m", directory);
	while (errno = 0, (entry = readdir(stream)) != NULL)
	{
		struct stat status;
		char *path;

		if (entry->d_name[0] == '.')
			continue;
		path = psprintf("%s%s", directory, entry->d_name);
		if (lstat(path, &status) != 0)
			pg_fatal("could not stat file \"%s\": %m", path);
		if (S_ISDIR(status.st_mode))
			add_directory(inputs, options, psprintf("%s/", path), name_start);
		else if (is_included(options, entry->d_name) &&
				 (stat(path, &status) != 0 || S_ISREG(status.st_mode)))
			add_input(inputs, path, path + name_start, status.st_size);
		else
			inputs->ignored++;
	}
	if (errno != 0)
		pg_fatal("could not read directory \"%s\": %m", directory);
	closedir(stream);
}

static int
compare_inputs(const void *a, const void *b)
{
	return strcmp(((const Input *) a)->name, ((const Input *) b)->name);
}

static void
add_operand(InputList *inputs, const Options *options, const char *path)
{
	const char *slash = strrchr(path, '/');
	size_t first = inputs->count;
	struct stat status = {0};

	if (strcmp(path, "-") == 0 && options->name == NULL)
		pg_fatal("a document from standard input needs --name");
	if (strcmp(path, "-") != 0 && stat(path, &status) != 0)
		pg_fatal("could not open \"%s\": %m", path);
	if (options->name != NULL && (options->noperands > 1 || S_ISDIR(status.st_mode)))
		pg_fatal("--name can only be used with a single file");

	if (!S_ISDIR(status.st_mode))
	{
		const char *name = slash != NULL ? slash + 1 : path;

		add_input(inputs, path, options->name != NULL ? options->name : name,
				  S_ISREG(status.st_mode) ? status.st_size : UNKNOWN_SIZE);
		return;
	}
	if (slash == NULL || slash[1] != '\0')
		path = psprintf("%s/", path);
	add_directory(inputs, options, path, strlen(path));
	if (inputs->count == first)
	{
		pg_log_error("directory \"%s\" has no file that matches %s", path,
					 options->includes.head != NULL ? "--include" : "*.xml or *.xml.gz");
		pg_log_error_hint("Choose files with an option such as --include='*.html'.");
		exit(EXIT_FAILURE);
	}
	qsort(inputs->items + first, inputs->count - first, sizeof(Input), compare_inputs);
}

/* With --replace or --resume, one of the two would be lost in silence. */
static void
require_distinct_names(const InputList *inputs)
{
	Input *sorted = palloc(inputs->count * sizeof(Input));

	for (size_t i = 0; i < inputs->count; i++)
		sorted[i] = inputs->items[i];
	qsort(sorted, inputs->count, sizeof(Input), compare_inputs);
	for (size_t i = 1; i < inputs->count; i++)
	{
		if (compare_inputs(&sorted[i - 1], &sorted[i]) != 0)
			continue;
		pg_log_error("files \"%s\" and \"%s\" would both be named \"%s\"", sorted[i - 1].path,
					 sorted[i].path, sorted[i].name);
		pg_log_error_hint("Load a directory above both, or load them in turn with --prefix.");
		exit(EXIT_FAILURE);
	}
	pfree(sorted);
}

InputList
list_inputs(const Options *options)
{
	InputList inputs = {0};

	for (int i = 0; i < options->noperands; i++)
		add_operand(&inputs, options, options->operands[i]);
	for (size_t i = 0; i < inputs.count; i++)
		inputs.items[i].name = psprintf("%s%s", options->prefix, inputs.items[i].name);
	require_distinct_names(&inputs);
	return inputs;
}

void
remove_loaded(InputList *inputs, const PGresult *names)
{
	int nloaded = PQntuples(names);
	Input *loaded = palloc(nloaded * sizeof(Input));
	size_t kept = 0;

	for (int i = 0; i < nloaded; i++)
		loaded[i].name = PQgetvalue(names, i, 0);
	qsort(loaded, nloaded, sizeof(Input), compare_inputs);
	for (size_t i = 0; i < inputs->count; i++)
	{
		/* The documents of a file that has several are numbered. */
		char *first_part = psprintf("%s#1", inputs->items[i].name);

		if (!bsearch(&inputs->items[i], loaded, nloaded, sizeof(Input), compare_inputs) &&
			!bsearch(&(Input){.name = first_part}, loaded, nloaded, sizeof(Input), compare_inputs))
			inputs->items[kept++] = inputs->items[i];
		pfree(first_part);
	}
	inputs->count = kept;
	pfree(loaded);
}
