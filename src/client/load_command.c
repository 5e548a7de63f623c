/*
 * load_command.c
 *	  pg_xpra load
 *
 * Each connection has a thread that takes the next file from one list.  The main thread draws the
 * progress bar.
 */
#include "postgres_fe.h"

#include <pthread.h>
#include <time.h>

#include "common/logging.h"

#include "client/progress.h"
#include "client/server.h"
#include "client/upload.h"

#define TICK_NS 100000000L
#define NS_PER_SECOND 1000000000L

typedef struct Load
{
	const Options *options;
	InputList inputs;
	int64 present; /* files that --resume left out */

	pthread_mutex_t lock; /* of what follows */
	pthread_cond_t worker_ended;
	int running;
	size_t next;
	bool stopped;
	int64 verdicts[VERDICT_CANCELLED + 1]; /* the number of files with each */
	int64 documents;
	int64 bytes;
} Load;

typedef struct Worker
{
	Load *load;
	PGconn *connection;
	pthread_t thread;
} Worker;

static void
record(Load *load, Outcome outcome)
{
	load->verdicts[outcome.verdict]++;
	if (outcome.verdict == VERDICT_LOADED)
	{
		load->documents += outcome.documents;
		load->bytes += outcome.bytes;
	}
	else if (outcome.verdict != VERDICT_BAD_FILE || !load->options->skip_errors)
		load->stopped = true;
}

static void *
work(void *arg)
{
	const Worker *worker = arg;
	Load *load = worker->load;
	Uploader *uploader = uploader_create(worker->connection, load->options);

	pthread_mutex_lock(&load->lock);
	while (load->next < load->inputs.count && !load->stopped && !interrupted)
	{
		const Input *input = &load->inputs.items[load->next++];
		Outcome outcome;

		pthread_mutex_unlock(&load->lock);
		outcome = upload(uploader, input);
		pthread_mutex_lock(&load->lock);
		record(load, outcome);
	}
	load->running--;
	pthread_cond_signal(&load->worker_ended);
	pthread_mutex_unlock(&load->lock);
	return NULL;
}

/* Waits for a moment, and returns whether any worker is still running. */
static bool
tick(Load *load)
{
	struct timespec deadline;
	bool running;

	clock_gettime(CLOCK_REALTIME, &deadline);
	deadline.tv_sec += (deadline.tv_nsec + TICK_NS) / NS_PER_SECOND;
	deadline.tv_nsec = (deadline.tv_nsec + TICK_NS) % NS_PER_SECOND;
	pthread_mutex_lock(&load->lock);
	if (load->running > 0)
		pthread_cond_timedwait(&load->worker_ended, &load->lock, &deadline);
	running = load->running > 0;
	pthread_mutex_unlock(&load->lock);
	return running;
}

static void
run_workers(Load *load, Worker *workers, int count)
{
	load->running = count;
	for (int i = 0; i < count; i++)
		if ((errno = pthread_create(&workers[i].thread, NULL, work, &workers[i])) != 0)
			pg_fatal("could not create thread: %m");
	while (tick(load))
	{
		progress_draw();

		/* The server ignores a cancel that comes between two statements. */
		if (interrupted)
			cancel_statements();
	}
	for (int i = 0; i < count; i++)
	{
		pthread_join(workers[i].thread, NULL);
		PQfinish(workers[i].connection);
	}
	progress_pause();
	progress_resume();
}

/* Fails before any file is read if there is no such collection, and applies --resume. */
static void
prepare(Load *load, PGconn *connection)
{
	const Options *options = load->options;
	const char *statement =
		psprintf("SELECT doc FROM %s.xpath_rel($1, '%s')", require_extension(connection, options),
				 options->resume ? "true()" : "(/)[false()]");
	PGresult *names = run_statement(connection, statement, 1, &options->collection);
	size_t listed = load->inputs.count;

	remove_loaded(&load->inputs, names);
	load->present = listed - load->inputs.count;
	PQclear(names);
}

static int64
total_size(const InputList *inputs)
{
	int64 total = 0;

	for (size_t i = 0; i < inputs->count; i++)
	{
		if (inputs->items[i].size == UNKNOWN_SIZE)
			return UNKNOWN_SIZE;
		total += inputs->items[i].size;
	}
	return total;
}

static char *
counted(int64 count, const char *noun)
{
	return psprintf(INT64_FORMAT " %s%s", count, noun, count == 1 ? "" : "s");
}

static void
print_count(const char *label, int64 count, const char *remark)
{
	if (count > 0)
		printf("%s: %s%s.\n", label, counted(count, "file"), remark);
}

static void
print_summary(const Load *load)
{
	const int64 *verdicts = load->verdicts;
	bool skipping = load->options->skip_errors;
	int64 skipped = skipping ? verdicts[VERDICT_BAD_FILE] : 0;
	int64 failed = verdicts[VERDICT_FAILED] + verdicts[VERDICT_BAD_FILE] - skipped;
	int64 left = load->inputs.count - load->next + verdicts[VERDICT_CANCELLED];
	const char *advice = "; --resume goes on from here";

	/* After part of a replacement, --resume could not tell the old documents from the new. */
	if (load->options->replace)
		advice = "";
	else if (!skipping && verdicts[VERDICT_BAD_FILE] > 0)
		advice = "; --resume --on-error=skip goes on from here";

	printf("Loaded %s from %s (%s) in %.1f s.\n", counted(load->documents, "document"),
		   counted(verdicts[VERDICT_LOADED], "file"), pretty_size(load->bytes), progress_seconds());
	print_count("Loaded before", load->present, "");
	print_count("Ignored", load->inputs.ignored, " of another kind; see --include");
	print_count("Skipped as bad", skipped, "");
	print_count("Failed", failed, "");
	print_count(interrupted ? "Left by the interrupt" : "Not tried", left, advice);
}

int
run_load(const Options *options)
{
	Load load = {.options = options,
				 .inputs = list_inputs(options),
				 .lock = PTHREAD_MUTEX_INITIALIZER,
				 .worker_ended = PTHREAD_COND_INITIALIZER};
	Worker workers[MAX_CONNECTIONS] = {{&load, server_connect(options)}};
	int count = 1;

	prepare(&load, workers[0].connection);
	for (; count < options->jobs && count < load.inputs.count; count++)
		workers[count] = (Worker){&load, server_connect(options)};

	catch_interrupts();
	progress_begin(!options->quiet, load.inputs.count, total_size(&load.inputs));
	run_workers(&load, workers, count);
	if (!options->quiet)
		print_summary(&load);
	if (load.stopped)
		return EXIT_FAILURE;
	return load.verdicts[VERDICT_BAD_FILE] > 0 ? EXIT_SKIPPED : EXIT_SUCCESS;
}
