/*
 * upload.c
 *	  Loads files over one connection, each in a transaction of its own.
 *
 * The server decodes the bytes, and unpacks gzip.  Its functions read them from a
 * cursor.  For a small file that is a cursor over one parameter, and the whole transaction
 * takes one round trip.  A file of several chunks first goes into a temporary table, since a
 * function cannot read from the client.
 */
#include "postgres_fe.h"

#include "common/logging.h"
#include "lib/stringinfo.h"

#include "client/progress.h"
#include "client/server.h"
#include "client/upload.h"

#define CHUNK_BYTES (4 * 1000 * 1000)

/* A coordinator passes a file on as one value, which must stay below 1 GB in hexadecimal. */
#define MAX_SHARDED_MB 500

#define BEGIN_LOAD "BEGIN ISOLATION LEVEL READ COMMITTED"

#define CREATE_CHUNKS                                                                              \
	"CREATE TEMPORARY TABLE xpra_chunks (n serial, chunk bytea) ON COMMIT DROP;"                   \
	"ALTER TABLE pg_temp.xpra_chunks ALTER chunk SET STORAGE EXTERNAL;"

/* For the progress bar, the server sends a notice with the size of each chunk that it takes. */
#define PROGRESS_STATE "00P01"
#define CREATE_REPORTER                                                                            \
	"CREATE OR REPLACE FUNCTION pg_temp.xpra_report(chunk bytea) RETURNS bytea LANGUAGE plpgsql "  \
	"AS $$BEGIN RAISE INFO '%', octet_length(chunk) USING ERRCODE = '" PROGRESS_STATE "'; "        \
	"RETURN chunk; END$$;"

#define DECLARE_CHUNKS(query) "DECLARE xpra_chunks NO SCROLL CURSOR FOR SELECT " query
#define DECLARE_STAGED(column) DECLARE_CHUNKS(column " FROM pg_temp.xpra_chunks ORDER BY n")

/* These give a row for each document: its name, and why it was skipped or else null. */
#define LOAD_FILE "SELECT doc, NULL FROM xpra.load_stream($1, $2, 'xpra_chunks', $3)"
#define LOAD_RECORDS                                                                               \
	"SELECT doc, error FROM xpra.load_stream_records($1, $2, 'xpra_chunks', $4, $5, $3, $6)"
#define LOAD_SHARDED "SELECT $3::text, NULL FROM xpra_shards.load($2, $3, $1::bytea, $4)"

/* The parameters of a statement are a range of these. */
typedef enum Parameter
{
	PARAMETER_BUFFER,
	PARAMETER_COLLECTION,
	PARAMETER_NAME,
	PARAMETER_REPLACE,
	PARAMETER_ELEMENT,
	PARAMETER_KEY,
	PARAMETER_ON_ERROR
} Parameter;

struct Uploader
{
	PGconn *connection;
	const Options *options;
	StringInfoData buffer;

	/* The current file. */
	const Item *item;
	Outcome outcome;
	int64 staged; /* bytes in the temporary table */
	int64 parsed; /* of those */
	int64 share;  /* of the progress, for all of them */
	int64 shown;  /* of that */
};

static void
receive_notice(void *arg, const PGresult *notice)
{
	Uploader *self = arg;

	if (has_sqlstate(notice, PROGRESS_STATE))
	{
		int64 size = strtol(PQresultErrorField(notice, PG_DIAG_MESSAGE_PRIMARY), NULL, 10);
		int64 before = self->shown;

		self->parsed += size;
		self->shown = (double) self->parsed / self->staged * self->share;
		progress_add(0, self->shown - before, -size);
	}
	else if (!self->options->quiet)
	{
		progress_pause();
		fputs(PQresultErrorMessage(notice), stderr);
		progress_resume();
	}
}

Uploader *
uploader_create(PGconn *connection, const Options *options)
{
	Uploader *self = palloc0(sizeof(Uploader));

	self->connection = connection;
	self->options = options;
	initStringInfo(&self->buffer);
	PQsetNoticeReceiver(connection, receive_notice, self);
	return self;
}

static bool
is_going_well(const Uploader *self)
{
	return self->outcome.verdict == VERDICT_LOADED;
}

static void
refuse_file(Uploader *self, const char *reason, const char *hint)
{
	self->outcome.verdict = interrupted ? VERDICT_CANCELLED : VERDICT_BAD_FILE;
	if (interrupted)
		return;
	progress_pause();
	pg_log_error("%s: %s", self->item->label, reason);
	if (hint != NULL)
		pg_log_error_hint("%s", hint);
	progress_resume();
}

/* Bad data, a name that is taken, a limit and a missing feature: as for xpra.load_files. */
static bool
is_fault_of_file(const PGresult *error)
{
	return has_sqlstate(error, "22") || has_sqlstate(error, "23") || has_sqlstate(error, "54") ||
		   has_sqlstate(error, "0A") || has_sqlstate(error, "42622");
}

static void
take_documents(Uploader *self, const PGresult *result)
{
	for (int i = 0; i < PQntuples(result); i++)
	{
		if (PQgetisnull(result, i, 1))
		{
			self->outcome.documents++;
			continue;
		}
		self->outcome.skipped++;
		progress_pause();
		report_skipped(PQgetvalue(result, i, 1), self->item->label, self->item->name);
		progress_resume();
	}
}

/* Frees the result, and reports it if it is the file's first error.  NULL is libpq's failure. */
static void
take_result(Uploader *self, PGresult *result)
{
	if (result == NULL)
		result = PQmakeEmptyPGresult(self->connection, PGRES_FATAL_ERROR);
	take_documents(self, result);
	if (PQresultStatus(result) == PGRES_FATAL_ERROR && is_going_well(self))
	{
		if (interrupted && has_sqlstate(result, "57014"))
			self->outcome.verdict = VERDICT_CANCELLED;
		else
		{
			self->outcome.verdict = is_fault_of_file(result) ? VERDICT_BAD_FILE : VERDICT_FAILED;
			progress_pause();
			report_error(result, self->item->label, self->item->name);
			progress_resume();
		}
	}
	PQclear(result);
}

/* Reads until the buffer has "size" bytes or the file ends.  Returns whether the buffer is full. */
static bool
fill_buffer(Uploader *self, int size)
{
	StringInfo buffer = &self->buffer;
	Stream *stream = self->item->stream;
	bool has_more = is_going_well(self);

	resetStringInfo(buffer);
	while (has_more && buffer->len < size)
	{
		size_t wanted = Min(CHUNK_BYTES, size - buffer->len);
		size_t count;

		enlargeStringInfo(buffer, wanted);
		count = stream_read(stream, buffer->data + buffer->len, wanted);
		buffer->len += count;
		has_more = count == wanted;
	}
	self->outcome.bytes += buffer->len;
	if (stream->problem != NULL && is_going_well(self))
		refuse_file(self, stream->problem, NULL);
	return has_more && is_going_well(self);
}

static void
send_statement(Uploader *self, const char *statement, Parameter first, int count)
{
	const Options *options = self->options;
	const char *values[] = {self->buffer.data,
							options->collection,
							self->item->name,
							options->replace ? "true" : "false",
							options->split,
							options->key,
							options->skip_errors ? "skip" : "stop"};
	const int lengths[lengthof(values)] = {[PARAMETER_BUFFER] = self->buffer.len};
	const int formats[lengthof(values)] = {[PARAMETER_BUFFER] = 1};

	if (is_going_well(self) &&
		!PQsendQueryParams(self->connection, statement, count, NULL, values + first,
						   lengths + first, formats + first, 0))
		take_result(self, NULL);
}

/* Begins the transaction, and sends the buffer and the rest of the file to the server. */
static void
stage_file(Uploader *self)
{
	take_result(self, PQexec(self->connection, BEGIN_LOAD ";" CREATE_CHUNKS));
	if (progress_is_shown() && is_going_well(self))
		take_result(self, PQexec(self->connection, CREATE_REPORTER));
	for (; self->buffer.len > 0 && is_going_well(self); fill_buffer(self, CHUNK_BYTES))
	{
		PGresult *result;

		send_statement(self, "INSERT INTO pg_temp.xpra_chunks (chunk) VALUES ($1)",
					   PARAMETER_BUFFER, 1);
		while ((result = PQgetResult(self->connection)) != NULL)
			take_result(self, result);
		self->staged += self->buffer.len;
		progress_add(0, 0, self->buffer.len);
	}
}

static void
send_load(Uploader *self)
{
	if (self->options->sharded)
	{
		send_statement(self, LOAD_SHARDED, PARAMETER_BUFFER, 4);
		return;
	}
	if (self->staged == 0)
	{
		send_statement(self, BEGIN_LOAD, 0, 0);
		send_statement(self, DECLARE_CHUNKS("$1::bytea"), PARAMETER_BUFFER, 1);
	}
	else if (progress_is_shown())
		send_statement(self, DECLARE_STAGED("pg_temp.xpra_report(chunk)"), 0, 0);
	else
		send_statement(self, DECLARE_STAGED("chunk"), 0, 0);
	if (self->options->split != NULL || self->options->key != NULL || self->options->skip_errors)
		send_statement(self, LOAD_RECORDS, PARAMETER_COLLECTION, 6);
	else
		send_statement(self, LOAD_FILE, PARAMETER_COLLECTION, 3);
	send_statement(self, "COMMIT", 0, 0);
}

/* After an error, the server passes over the rest of a pipeline. */
static void
run_load_pipeline(Uploader *self)
{
	bool synced = false;

	PQenterPipelineMode(self->connection);
	send_load(self);
	PQpipelineSync(self->connection);
	while (!synced)
	{
		PGresult *result;

		/* A dump may give millions of rows.  This takes effect at the start of each statement. */
		PQsetSingleRowMode(self->connection);
		result = PQgetResult(self->connection);
		if (result == NULL && PQstatus(self->connection) == CONNECTION_OK)
			continue;
		synced = result == NULL || PQresultStatus(result) == PGRES_PIPELINE_SYNC;
		take_result(self, result);
	}
	PQexitPipelineMode(self->connection);
}

/* Leaves all of the file in the buffer or in the temporary table. */
static void
read_item(Uploader *self)
{
	if (self->item->problem != NULL)
		refuse_file(self, self->item->problem, self->item->hint);
	else if (!self->options->sharded && fill_buffer(self, CHUNK_BYTES))
		stage_file(self);
	else if (self->options->sharded && fill_buffer(self, MAX_SHARDED_MB * 1000000))
		refuse_file(self, "a file for --sharded must be below " CppAsString2(MAX_SHARDED_MB) " MB",
					NULL);
}

Outcome
upload(Uploader *self, Queue *queue, Item *item)
{
	*self = (Uploader){self->connection, self->options, self->buffer, item};
	read_item(self);
	self->share = queue_release(queue, item);
	if (is_going_well(self))
		run_load_pipeline(self);
	if (!is_going_well(self) && PQtransactionStatus(self->connection) != PQTRANS_IDLE)
		PQclear(PQexec(self->connection, "ROLLBACK"));
	if (is_going_well(self) && self->outcome.documents == 0 && self->outcome.skipped > 0)
		self->outcome.verdict = VERDICT_BAD_FILE;
	progress_add(1, self->share - self->shown, self->parsed - self->staged);
	pfree(item->label);
	pfree(item->name);
	return self->outcome;
}
