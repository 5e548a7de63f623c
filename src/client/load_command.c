/*
 * load_command.c
 *	  pg_xpra load
 *
 * Each connection has a thread that takes the next file from one queue.  The main thread draws the
 * progress bar.
 */
#include "postgres_fe.h"

#include <pthread.h>
#include <time.h>

#include "common/logging.h"

#include "client/collection.h"
#include "client/progress.h"
#include "client/server.h"
#include "client/upload.h"

#define TICK_NS 100000000L
#define NS_PER_SECOND 1000000000L

#define PLAIN_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.-"

typedef struct Load
{
	const Options *options;
	Queue *queue;

	pthread_mutex_t lock; /* of what follows */
	pthread_cond_t worker_ended;
	int running;
	bool stopped;
	int64 verdicts[VERDICT_CANCELLED + 1]; /* the number of files with each */
	int64 documents;
	int64 skipped; /* documents, of files that were loaded */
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
	pthread_mutex_lock(&load->lock);
	load->verdicts[outcome.verdict]++;
	if (outcome.verdict == VERDICT_LOADED)
	{
		load->documents += outcome.documents;
		load->skipped += outcome.skipped;
		load->bytes += outcome.bytes;
	}
	else if (outcome.verdict != VERDICT_BAD_FILE || !load->options->skip_errors)
	{
		load->stopped = true;
		queue_stop(load->queue);
	}
	pthread_mutex_unlock(&load->lock);
}

static void *
work(void *arg)
{
	const Worker *worker = arg;
	Load *load = worker->load;
	Uploader *uploader = uploader_create(worker->connection, load->options);
	Item item;

	while (queue_take(load->queue, &item))
		record(load, upload(uploader, load->queue, &item));
	pthread_mutex_lock(&load->lock);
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
print_count(const char *label, int64 count, const char *noun, const char *remark)
{
	if (count > 0)
		printf("%s: %s%s.\n", label, counted(count, noun), remark);
}

/* After part of a replacement, --resume could not tell the old documents from the new. */
static const char *
how_to_go_on(const Load *load)
{
	if (load->options->replace || load->options->key != NULL)
		return "";
	if (!load->options->skip_errors && load->verdicts[VERDICT_BAD_FILE] > 0)
		return "; --resume --on-error=skip goes on from here";
	return "; --resume goes on from here";
}

static void
print_summary(const Load *load, QueueCounts counts)
{
	const int64 *verdicts = load->verdicts;
	int64 skipped = load->options->skip_errors ? verdicts[VERDICT_BAD_FILE] : 0;
	int64 failed = verdicts[VERDICT_FAILED] + verdicts[VERDICT_BAD_FILE] - skipped;
	int64 left = counts.left + verdicts[VERDICT_CANCELLED];

	printf("Loaded %s from %s (%s) in %.1f s.\n", counted(load->documents, "document"),
		   counted(verdicts[VERDICT_LOADED], "file"), pretty_size(load->bytes), progress_seconds());
	print_count("Loaded before", counts.present, "file", "");
	print_count("Ignored", counts.ignored, "file", " of another kind; see --include");
	print_count("Skipped as bad", skipped, "file", "");
	print_count("Skipped as bad", load->skipped, "document", " of the loaded files");
	print_count("Failed", failed, "file", "");
	print_count("Not read to the end", counts.left_archives, "archive",
				left > 0 ? "" : how_to_go_on(load));
	print_count(interrupted ? "Left by the interrupt" : "Not tried", left, "file",
				how_to_go_on(load));
}

/* A name that the shell would need quoted is left for the user to write. */
static void
suggest_describe(const char *collection)
{
	bool is_plain = collection[strspn(collection, PLAIN_CHARACTERS)] == '\0';

	printf("To see what the collection holds, run: " PROGRAM_NAME " describe %s\n",
		   is_plain ? collection : "COLLECTION");
}

/* One file may be an archive of many, which only reading it tells. */
static int
count_workers(const Options *options, const InputList *inputs)
{
	for (size_t i = 0; i < inputs->count && inputs->count < options->jobs; i++)
		if (inputs->items[i].size == UNKNOWN_SIZE || is_archive(&inputs->items[i]))
			return options->jobs;
	return Max(1, Min(options->jobs, inputs->count));
}

int
run_load(const Options *options)
{
	InputList inputs = list_inputs(options);
	Load load = {.options = options,
				 .lock = PTHREAD_MUTEX_INITIALIZER,
				 .worker_ended = PTHREAD_COND_INITIALIZER};
	Worker workers[MAX_CONNECTIONS] = {{&load, server_connect(options)}};
	bool created = prepare_collection(workers[0].connection, options);
	NameSet loaded = options->resume ? fetch_names(workers[0].connection, options) : (NameSet){0};
	int64 present = remove_loaded(&inputs, &loaded);
	int count = count_workers(options, &inputs);
	QueueCounts counts;

	if (created && !options->quiet)
		printf("Created collection \"%s\".\n", options->collection);
	for (int i = 1; i < count; i++)
		workers[i] = (Worker){&load, server_connect(options)};
	load.queue = queue_create(options, inputs, loaded);

	catch_interrupts();
	progress_begin(!options->quiet, inputs.count, total_size(&inputs));
	run_workers(&load, workers, count);
	counts = queue_finish(load.queue);
	counts.present += present;
	if (!options->quiet)
		print_summary(&load, counts);
	if (!options->quiet && options->create && !options->sharded && load.documents > 0)
		suggest_describe(options->collection);
	if (load.stopped)
		return EXIT_FAILURE;
	return load.verdicts[VERDICT_BAD_FILE] + load.skipped > 0 ? EXIT_SKIPPED : EXIT_SUCCESS;
}
