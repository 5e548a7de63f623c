/*
 * load_files.c
 *	  Loads files on the server, as documents or as records.
 */
#include "postgres.h"

#include "commands/progress.h"
#include "funcapi.h"
#include "pgstat.h"
#include "storage/fd.h"

#include "commands/file_pattern.h"
#include "commands/load_input.h"
#include "store/load/statistics.h"
#include "arguments.h"

typedef struct FileLoad
{
	LoadSource source;
	LoadCall *call;
	const MatchedFile *file;
	FILE *stream; /* NULL if it could not be opened */
	int open_error;

	/* Shown in pg_stat_progress_copy. */
	int64 bytes_total;
	int64 bytes_read;
} FileLoad;

/* Starts anew each time, since a rollback ends the report. */
static void
report_progress(LoadSource *source)
{
	const FileLoad *state = (FileLoad *) source;
	const LoadCall *call = state->call;
	const int counters[] = {PROGRESS_COPY_COMMAND,			PROGRESS_COPY_TYPE,
							PROGRESS_COPY_BYTES_TOTAL,		PROGRESS_COPY_BYTES_PROCESSED,
							PROGRESS_COPY_TUPLES_PROCESSED, PROGRESS_COPY_TUPLES_EXCLUDED};
	const int64 values[] = {PROGRESS_COPY_COMMAND_FROM,
							PROGRESS_COPY_TYPE_FILE,
							state->bytes_total,
							state->bytes_read,
							call->loaded,
							call->skipped};

	pgstat_progress_start_command(PROGRESS_COMMAND_COPY, call->load.collection->documents->relid);
	pgstat_progress_update_multi_param(lengthof(counters), counters, values);
}

static size_t
read_file(void *arg, char *buffer, size_t size)
{
	FileLoad *state = arg;
	size_t count = state->stream != NULL ? fread(buffer, 1, size, state->stream) : 0;

	if (state->stream == NULL)
		errno = state->open_error;
	if (state->stream == NULL || ferror(state->stream))
		ereport(ERROR, (errcode_for_file_access(),
						errmsg("could not read file \"%s\": %m", state->file->path)));
	state->bytes_read += count;
	pgstat_progress_update_param(PROGRESS_COPY_BYTES_PROCESSED, state->bytes_read);
	return count;
}

/* A rollback would close a file that was opened after its savepoint. */
static void
load_matched_file(FileLoad *state, const MatchedFile *file)
{
	int64 bytes_before = state->bytes_read;

	state->file = file;
	state->source.name = file->name;
	report_progress(&state->source);
	state->stream = AllocateFile(file->path, PG_BINARY_R);
	state->open_error = errno;
	load_input(state->call, &state->source);
	if (state->stream != NULL)
		FreeFile(state->stream);
	state->bytes_read = bytes_before + file->size;
}

/* The call's second argument is the pattern. */
static Datum
load_matches(FunctionCallInfo fcinfo, LoadCall *call, const char *collection, int replace)
{
	const char *pattern = required_text(fcinfo, 1, "pattern");
	FileLoad state = {{.read = read_file, .is_file = true, .report_progress = report_progress},
					  call};
	List *files;
	ListCell *cell;

	require_file_privilege();
	require_argument(fcinfo, replace, "replace");
	call->load = load_begin(collection, PG_GETARG_BOOL(replace));
	files = match_files(pattern);
	if (files == NIL)
		ereport(ERROR, (errcode(ERRCODE_UNDEFINED_FILE), errmsg("no file matches \"%s\"", pattern),
						errhint("The pattern is matched on the server, and relative to its data "
								"directory. End it with /* for all files in a directory.")));
	foreach(cell, files)
		state.bytes_total += ((const MatchedFile *) lfirst(cell))->size;

	InitMaterializedSRF(fcinfo, 0);
	call->result = (ReturnSetInfo *) fcinfo->resultinfo;
	load_defer_indexes(&call->load);
	foreach(cell, files)
		load_matched_file(&state, lfirst(cell));
	pgstat_progress_end_command();
	load_build_indexes(&call->load);
	refresh_statistics(call->load.collection);
	return (Datum) 0;
}

PG_FUNCTION_INFO_V1(xpra_load_files);
Datum
xpra_load_files(PG_FUNCTION_ARGS)
{
	LoadCall call = {0};

	load_call_set_on_error(&call, fcinfo, 3);
	return load_matches(fcinfo, &call, required_text(fcinfo, 0, "dtd"), 2);
}

PG_FUNCTION_INFO_V1(xpra_load_records);
Datum
xpra_load_records(PG_FUNCTION_ARGS)
{
	LoadCall call = {0};

	require_argument(fcinfo, 2, "element");
	load_call_set_records(&call, fcinfo, 2, 3);
	load_call_set_on_error(&call, fcinfo, 5);
	return load_matches(fcinfo, &call, required_text(fcinfo, 0, "collection"), 4);
}
