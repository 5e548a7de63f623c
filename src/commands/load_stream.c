/*
 * load_stream.c
 *	  Loads an input of any size from a cursor of chunks.
 */
#include "postgres.h"

#include "executor/spi.h"
#include "funcapi.h"
#include "utils/memutils.h"

#include "commands/load_input.h"
#include "compat/postgresql.h"
#include "store/load/statistics.h"
#include "arguments.h"

typedef struct ChunkStream
{
	LoadSource source;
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

/* The call's second and third arguments are the input's name and the cursor. */
static Datum
load_stream(FunctionCallInfo fcinfo, LoadCall *call, const char *collection, int replace)
{
	ChunkStream stream = {.source = {required_text(fcinfo, 1, "name"), read_chunks},
						  .cursor = required_text(fcinfo, 2, "chunks")};

	require_argument(fcinfo, replace, "replace");
	call->load = load_begin(collection, PG_GETARG_BOOL(replace));
	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	call->result = (ReturnSetInfo *) fcinfo->resultinfo;
	stream.context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra chunk", ALLOCSET_DEFAULT_SIZES);
	load_input(call, &stream.source);
	MemoryContextDelete(stream.context);
	refresh_statistics(call->load.collection);
	return (Datum) 0;
}

PG_FUNCTION_INFO_V1(xpra_load_stream);
Datum
xpra_load_stream(PG_FUNCTION_ARGS)
{
	LoadCall call = {0};

	return load_stream(fcinfo, &call, required_text(fcinfo, 0, "dtd"), 3);
}

PG_FUNCTION_INFO_V1(xpra_load_stream_records);
Datum
xpra_load_stream_records(PG_FUNCTION_ARGS)
{
	LoadCall call = {0};

	load_call_set_records(&call, fcinfo, 3, 4);
	load_call_set_on_error(&call, fcinfo, 6);
	return load_stream(fcinfo, &call, required_text(fcinfo, 0, "collection"), 5);
}
