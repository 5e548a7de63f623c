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
#include "client/unpack.h"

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

bool
is_included(const Options *options, const char *file)
{
	static const char *const defaults[] = {"*.[xX][mM][lL]", "*.[xX][mM][lL].gz",
										   "*.[xX][mM][lL].bz2", "*.[xX][mM][lL].xz",
										   "*.[xX][mM][lL].zst"};

	for (int i = 0; options->includes.head == NULL && i < lengthof(defaults); i++)
		if (fnmatch(defaults[i], file, 0) == 0)
			return true;
	for (const SimpleStringListCell *cell = options->includes.head; cell != NULL; cell = cell->next)
		if (fnmatch(cell->val, file, 0) == 0)
			return true;
	return false;
}

const char *
included_files(const Options *options)
{
	return options->includes.head != NULL ? "--include" : "*.xml, plain or compressed";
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
		pg_log_error("directory \"%s\" has no file that matches %s", path, included_files(options));
		pg_log_error_hint(INCLUDE_HINT);
		exit(EXIT_FAILURE);
	}
	qsort(inputs->items + first, inputs->count - first, sizeof(Input), compare_inputs);
}

bool
is_archive(const Input *input)
{
	Content content = CONTENT_XML;

	if (input->size != UNKNOWN_SIZE)
		stream_close(unpack(stream_open_file(input->path), &content), NULL);
	return content != CONTENT_XML;
}

/* With --replace or --resume, one of the two would be lost in silence. */
static void
require_distinct_name(const InputList *inputs, const Input *input)
{
	if (is_archive(input))
		return;
	for (const Input *other = inputs->items; other < input; other++)
	{
		if (compare_inputs(other, input) != 0 || is_archive(other))
			continue;
		pg_log_error("files \"%s\" and \"%s\" would both be named \"%s\"", other->path, input->path,
					 input->name);
		pg_log_error_hint("Load a directory above both, or load them in turn with --prefix.");
		exit(EXIT_FAILURE);
	}
}

InputList
list_inputs(const Options *options)
{
	InputList inputs = {0};

	for (int i = 0; i < options->noperands; i++)
		add_operand(&inputs, options, options->operands[i]);
	for (size_t i = 0; i < inputs.count; i++)
	{
		Input *input = &inputs.items[i];

		input->name = psprintf("%s%s", options->prefix, input->name);
		if (options->key == NULL && !names_add(&inputs.names, input->name))
			require_distinct_name(&inputs, input);
	}
	return inputs;
}

int64
remove_loaded(InputList *inputs, const NameSet *loaded)
{
	size_t listed = inputs->count;

	inputs->count = 0;
	for (size_t i = 0; i < listed; i++)
		if (!names_contain(loaded, inputs->items[i].name))
			inputs->items[inputs->count++] = inputs->items[i];
	return listed - inputs->count;
}
