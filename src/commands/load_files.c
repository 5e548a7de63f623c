/*
 * load_files.c
 *	  Loads inputs of any size: files on the server, and chunks from a cursor.
 */
#include "postgres.h"

#include "access/xact.h"
#include "commands/progress.h"
#include "executor/spi.h"
#include "funcapi.h"
#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "pgstat.h"
#include "storage/fd.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "commands/file_pattern.h"
#include "store/load/loader.h"
#include "store/load/statistics.h"
#include "arguments.h"

typedef struct FileLoad
{
	Load load;
	const MatchedFile *file;
	FILE *stream;
	bool unreadable; /* the error being raised is about access to the file */

	/* Shown in pg_stat_progress_copy. */
	int64 bytes_total;
	int64 bytes_before; /* in earlier files */
	int64 bytes_read;
	int64 loaded;
	int64 skipped;
} FileLoad;

/* Starts anew for each file, since rolling one back ends the report. */
static void
report_progress(const FileLoad *state)
{
	const int counters[] = {PROGRESS_COPY_COMMAND,			PROGRESS_COPY_TYPE,
							PROGRESS_COPY_BYTES_TOTAL,		PROGRESS_COPY_BYTES_PROCESSED,
							PROGRESS_COPY_TUPLES_PROCESSED, PROGRESS_COPY_TUPLES_EXCLUDED};
	const int64 values[] = {PROGRESS_COPY_COMMAND_FROM, PROGRESS_COPY_TYPE_FILE, state->bytes_total,
							state->bytes_before,		state->loaded,			 state->skipped};

	pgstat_progress_start_command(PROGRESS_COMMAND_COPY, state->load.collection->documents->relid);
	pgstat_progress_update_multi_param(lengthof(counters), counters, values);
}

static void
report_unreadable(FileLoad *state)
{
	state->unreadable = true;
	ereport(ERROR, (errcode_for_file_access(),
					errmsg("could not read file \"%s\": %m", state->file->path)));
}

static size_t
read_file(void *arg, char *buffer, size_t size)
{
	FileLoad *state = arg;
	size_t count = fread(buffer, 1, size, state->stream);

	if (ferror(state->stream))
		report_unreadable(state);
	state->bytes_read += count;
	pgstat_progress_update_param(PROGRESS_COPY_BYTES_PROCESSED,
								 state->bytes_before + state->bytes_read);
	return count;
}

static int64
read_and_load(FileLoad *state)
{
	int64 parts;

	pg_verifymbstr(state->file->name, strlen(state->file->name), false);
	state->bytes_read = 0;
	state->stream = AllocateFile(state->file->path, PG_BINARY_R);
	if (state->stream == NULL)
		report_unreadable(state);
	parts =
		load_documents(&state->load, xml_input_from_function(read_file, state), state->file->name);
	FreeFile(state->stream);
	return parts;
}

/* A cancel, a deadlock, a full disk or a missing privilege is not the file's fault. */
static bool
is_fault_of_file(const FileLoad *state, const ErrorData *error)
{
	int category = ERRCODE_TO_CATEGORY(error->sqlerrcode);

	return state->unreadable || category == ERRCODE_DATA_EXCEPTION ||
		   category == ERRCODE_INTEGRITY_CONSTRAINT_VIOLATION ||
		   category == ERRCODE_PROGRAM_LIMIT_EXCEEDED || category == ERRCODE_FEATURE_NOT_SUPPORTED;
}

/* Returns why the file could not be loaded, or NULL. */
static char *
try_file(FileLoad *state, int64 *parts)
{
	MemoryContext caller = CurrentMemoryContext;
	ResourceOwner owner = CurrentResourceOwner;
	ErrorData *volatile error = NULL;

	state->unreadable = false;
	BeginInternalSubTransaction(NULL);
	MemoryContextSwitchTo(caller);
	PG_TRY();
	{
		*parts = read_and_load(state);
		ReleaseCurrentSubTransaction();
	}
	PG_CATCH();
	{
		MemoryContextSwitchTo(caller);
		error = CopyErrorData();
		FlushErrorState();
		RollbackAndReleaseCurrentSubTransaction();
	}
	PG_END_TRY();
	MemoryContextSwitchTo(caller);
	CurrentResourceOwner = owner;

	if (error == NULL)
		return NULL;
	if (!is_fault_of_file(state, error))
		ReThrowError(error);
	return error->detail != NULL ? psprintf("%s\n%s", error->message, error->detail)
								 : error->message;
}

/* A file's name, and so a message about it, may be in no encoding at all. */
static Datum
readable_text(const char *string)
{
	text *result = cstring_to_text(string);
	char *bytes = VARDATA(result);
	int length = strlen(string);

	for (int done = 0; done < length;)
	{
		done += pg_encoding_verifymbstr(GetDatabaseEncoding(), bytes + done, length - done);
		if (done < length)
			bytes[done] = '?';
	}
	return PointerGetDatum(result);
}

static void
return_row(FunctionCallInfo fcinfo, const char *name, const char *error)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	Datum values[] = {readable_text(name), error != NULL ? readable_text(error) : 0};
	bool nulls[] = {false, error == NULL};

	tuplestore_putvalues(result->setResult, result->setDesc, values, nulls);
	pfree(DatumGetPointer(values[0]));
}

static bool
skips_errors(const char *on_error)
{
	if (strcmp(on_error, "stop") != 0 && strcmp(on_error, "skip") != 0)
		ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
						errmsg("invalid value for argument \"on_error\": \"%s\"", on_error),
						errhint("Valid values are \"stop\" and \"skip\".")));
	return strcmp(on_error, "skip") == 0;
}

static void
load_matched_file(FunctionCallInfo fcinfo, FileLoad *state, bool skip)
{
	int64 parts = 0;
	const char *error = NULL;

	report_progress(state);
	if (skip)
		error = try_file(state, &parts);
	else
		parts = read_and_load(state);
	if (error != NULL)
		return_row(fcinfo, state->file->name, error);
	for (int64 part = 1; error == NULL && part <= parts; part++)
		return_row(fcinfo, loaded_name(state->file->name, part, parts), NULL);
	state->bytes_before += state->file->size;
	state->loaded += parts;
	state->skipped += error != NULL;
}

PG_FUNCTION_INFO_V1(xpra_load_files);
Datum
xpra_load_files(PG_FUNCTION_ARGS)
{
	const char *pattern = required_text(fcinfo, 1, "pattern");
	bool skip = skips_errors(required_text(fcinfo, 3, "on_error"));
	FileLoad *state = palloc0(sizeof(FileLoad));
	MemoryContext context;
	MemoryContext caller;
	List *files;
	ListCell *cell;

	require_file_privilege();
	require_argument(fcinfo, 2, "replace");
	state->load = load_begin(required_text(fcinfo, 0, "dtd"), PG_GETARG_BOOL(2));
	files = match_files(pattern);
	if (files == NIL)
		ereport(ERROR, (errcode(ERRCODE_UNDEFINED_FILE), errmsg("no file matches \"%s\"", pattern),
						errhint("The pattern is matched on the server, and relative to its data "
								"directory. End it with /* for all files in a directory.")));
	foreach(cell, files)
		state->bytes_total += ((const MatchedFile *) lfirst(cell))->size;

	InitMaterializedSRF(fcinfo, 0);
	load_defer_indexes(&state->load);
	context = AllocSetContextCreate(CurrentMemoryContext, "xpra file", ALLOCSET_DEFAULT_SIZES);
	caller = MemoryContextSwitchTo(context);
	foreach(cell, files)
	{
		state->file = lfirst(cell);
		load_matched_file(fcinfo, state, skip);
		MemoryContextReset(context);
	}
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(context);
	pgstat_progress_end_command();
	load_build_indexes(&state->load);
	refresh_statistics(state->load.collection);
	return (Datum) 0;
}

typedef struct ChunkStream
{
	const char *cursor;
	MemoryContext context;
	bytea *chunk;
	size_t offset;
} ChunkStream;

/* Returns false at the cursor's end. */
static bool
fetch_chunk(ChunkStream *stream)
{
	Portal portal = SPI_cursor_find(stream->cursor);
	bool is_null;
	bool found;

	if (portal == NULL)
		ereport(ERROR, (errcode(ERRCODE_UNDEFINED_CURSOR),
						errmsg("cursor \"%s\" does not exist", stream->cursor)));
	if (portal->tupDesc == NULL || portal->tupDesc->natts != 1 ||
		TupleDescAttr(portal->tupDesc, 0)->atttypid != BYTEAOID)
		ereport(ERROR,
				(errcode(ERRCODE_DATATYPE_MISMATCH),
				 errmsg("cursor \"%s\" must have one column, of type bytea", stream->cursor)));
	MemoryContextReset(stream->context);
	stream->chunk = NULL;
	stream->offset = 0;

	SPI_connect();
	SPI_cursor_fetch(portal, true, 1);
	found = SPI_processed > 0;
	if (found)
	{
		Datum value = SPI_getbinval(SPI_tuptable->vals[0], SPI_tuptable->tupdesc, 1, &is_null);

		if (is_null)
			ereport(ERROR, (errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED),
							errmsg("cursor \"%s\" returned a null chunk", stream->cursor)));
		MemoryContextSwitchTo(stream->context);
		stream->chunk = DatumGetByteaPCopy(value);
	}
	SPI_finish();
	return found;
}

static size_t
read_chunks(void *arg, char *buffer, size_t size)
{
	ChunkStream *stream = arg;

	while (stream->chunk == NULL || stream->offset == VARSIZE_ANY_EXHDR(stream->chunk))
		if (!fetch_chunk(stream))
			return 0;
	size = Min(size, VARSIZE_ANY_EXHDR(stream->chunk) - stream->offset);
	memcpy(buffer, VARDATA_ANY(stream->chunk) + stream->offset, size);
	stream->offset += size;
	return size;
}

PG_FUNCTION_INFO_V1(xpra_load_stream);
Datum
xpra_load_stream(PG_FUNCTION_ARGS)
{
	const char *name = required_text(fcinfo, 1, "name");
	ChunkStream stream = {.cursor = required_text(fcinfo, 2, "chunks")};
	Load load;
	int64 parts;

	require_argument(fcinfo, 3, "replace");
	load = load_begin(required_text(fcinfo, 0, "dtd"), PG_GETARG_BOOL(3));
	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	stream.context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra chunk", ALLOCSET_DEFAULT_SIZES);
	parts = load_documents(&load, xml_input_from_function(read_chunks, &stream), name);
	MemoryContextDelete(stream.context);
	for (int64 part = 1; part <= parts; part++)
		return_row(fcinfo, loaded_name(name, part, parts), NULL);
	refresh_statistics(load.collection);
	return (Datum) 0;
}
