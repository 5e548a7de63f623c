/*
 * upload.c
 *	  Loads files over one connection, each in a transaction of its own.
 *
 * Bytes go to the server as they are; it unpacks and decodes them.  xpra.load_stream reads them
 * from a cursor.  For a small file that is a cursor over one parameter, and the whole transaction
 * takes one round trip.  A file of several chunks first goes into a temporary table, since a
 * function cannot read from the client.
 */
#include "postgres_fe.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "common/logging.h"
#include "lib/stringinfo.h"

#include "client/progress.h"
#include "client/server.h"
#include "client/upload.h"

#define CHUNK_BYTES (4 * 1000 * 1000)
#define POLL_MS 100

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

struct Uploader
{
	PGconn *connection;
	const Options *options;
	StringInfoData buffer;

	/* The current file. */
	const Input *input;
	int descriptor;
	bool at_end;
	Outcome outcome;
	int64 staged;
	int64 parsed;
};

static void
receive_notice(void *arg, const PGresult *notice)
{
	Uploader *self = arg;

	if (has_sqlstate(notice, PROGRESS_STATE))
	{
		int64 size = strtol(PQresultErrorField(notice, PG_DIAG_MESSAGE_PRIMARY), NULL, 10);

		self->parsed += size;
		progress_add(0, size, -size);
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

static const char *
display_name(const Input *input)
{
	return strcmp(input->path, "-") == 0 ? "standard input" : input->path;
}

static void
refuse_file(Uploader *self, const char *reason)
{
	self->outcome.verdict = VERDICT_BAD_FILE;
	progress_pause();
	pg_log_error("%s: %s", display_name(self->input), reason);
	progress_resume();
}

static void
refuse_unreadable(Uploader *self)
{
	char reason[PG_STRERROR_R_BUFLEN];

	snprintf(reason, sizeof(reason), "could not read file: %m");
	refuse_file(self, reason);
}

/* Bad data, a name that is taken, a limit and a missing feature: as for xpra.load_files. */
static bool
is_fault_of_file(const PGresult *error)
{
	return has_sqlstate(error, "22") || has_sqlstate(error, "23") || has_sqlstate(error, "54") ||
		   has_sqlstate(error, "0A") || has_sqlstate(error, "42622");
}

/* Frees the result, and reports it if it is the file's first error.  NULL is libpq's failure. */
static void
take_result(Uploader *self, PGresult *result)
{
	if (result == NULL)
		result = PQmakeEmptyPGresult(self->connection, PGRES_FATAL_ERROR);
	if (PQresultStatus(result) == PGRES_TUPLES_OK)
		self->outcome.documents = strtoi64(PQgetvalue(result, 0, 0), NULL, 10);
	else if (PQresultStatus(result) == PGRES_FATAL_ERROR && is_going_well(self))
	{
		if (interrupted && has_sqlstate(result, "57014"))
			self->outcome.verdict = VERDICT_CANCELLED;
		else
		{
			self->outcome.verdict = is_fault_of_file(result) ? VERDICT_BAD_FILE : VERDICT_FAILED;
			progress_pause();
			report_error(result, display_name(self->input), self->input->name);
			progress_resume();
		}
	}
	PQclear(result);
}

/* Reads until the buffer has "size" bytes or the file ends.  A silent pipe cannot hold it up. */
static void
fill_buffer(Uploader *self, int size)
{
	StringInfo buffer = &self->buffer;

	resetStringInfo(buffer);
	while (buffer->len < size && !self->at_end && is_going_well(self))
	{
		struct pollfd request = {.fd = self->descriptor, .events = POLLIN};
		int wanted = Min(CHUNK_BYTES, size - buffer->len);
		ssize_t count = -1;
		int ready;

		enlargeStringInfo(buffer, wanted);
		ready = poll(&request, 1, POLL_MS);
		if (ready > 0)
			count = read(self->descriptor, buffer->data + buffer->len, wanted);
		if (interrupted)
			self->outcome.verdict = VERDICT_CANCELLED;
		else if (count >= 0)
		{
			buffer->len += count;
			self->outcome.bytes += count;
			self->at_end = count == 0;
		}
		else if (ready != 0 && errno != EINTR && errno != EAGAIN)
			refuse_unreadable(self);
	}
}

/* Its parameters are a range of these: the collection, the name, "replace" and the buffer. */
static void
send_statement(Uploader *self, const char *statement, int first, int count)
{
	const char *values[] = {self->options->collection, self->input->name,
							self->options->replace ? "true" : "false", self->buffer.data};
	const int lengths[] = {0, 0, 0, self->buffer.len};
	const int formats[] = {0, 0, 0, 1};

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

		send_statement(self, "INSERT INTO pg_temp.xpra_chunks (chunk) VALUES ($1)", 3, 1);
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
		send_statement(self, "SELECT count(xpra_shards.load($1, $2, $4::bytea, $3))", 0, 4);
		return;
	}
	if (self->staged == 0)
	{
		send_statement(self, BEGIN_LOAD, 0, 0);
		send_statement(self, DECLARE_CHUNKS("$1::bytea"), 3, 1);
	}
	else if (progress_is_shown())
		send_statement(self, DECLARE_STAGED("pg_temp.xpra_report(chunk)"), 0, 0);
	else
		send_statement(self, DECLARE_STAGED("chunk"), 0, 0);
	send_statement(self, "SELECT count(*) FROM xpra.load_stream($1, $2, 'xpra_chunks', $3)", 0, 3);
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
		PGresult *result = PQgetResult(self->connection);

		if (result == NULL && PQstatus(self->connection) == CONNECTION_OK)
			continue;
		synced = result == NULL || PQresultStatus(result) == PGRES_PIPELINE_SYNC;
		take_result(self, result);
	}
	PQexitPipelineMode(self->connection);
}

static void
send_file(Uploader *self)
{
	fill_buffer(self, self->options->sharded ? MAX_SHARDED_MB * 1000000 : CHUNK_BYTES);
	if (is_going_well(self) && !self->at_end)
	{
		if (self->options->sharded)
			refuse_file(self,
						"a file for --sharded must be below " CppAsString2(MAX_SHARDED_MB) " MB");
		else
			stage_file(self);
	}
	if (is_going_well(self))
		run_load_pipeline(self);
	if (!is_going_well(self) && PQtransactionStatus(self->connection) != PQTRANS_IDLE)
		PQclear(PQexec(self->connection, "ROLLBACK"));
}

Outcome
upload(Uploader *self, const Input *input)
{
	bool is_stdin = strcmp(input->path, "-") == 0;

	*self = (Uploader){self->connection, self->options, self->buffer, .input = input};
	self->descriptor = is_stdin ? STDIN_FILENO : open(input->path, O_RDONLY | O_NONBLOCK);
	if (self->descriptor < 0)
		refuse_unreadable(self);
	else
	{
		send_file(self);
		close(self->descriptor);
	}
	progress_add(1, Max(input->size, self->outcome.bytes) - self->parsed,
				 self->parsed - self->staged);
	return self->outcome;
}
