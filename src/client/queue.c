/*
 * queue.c
 *	  Hands out the files of a load, and the members of its archives, to any number of threads.
 *
 * One thread at a time reads a file.  It puts an archive back as soon as it has read a member, and
 * another thread reads the next member while the server parses that one.  Open archives go before
 * new files, so a single thread keeps the order of the arguments.
 */
#include "postgres_fe.h"

#include <pthread.h>

#include "common/logging.h"

#include "client/members.h"
#include "client/progress.h"
#include "client/queue.h"
#include "client/server.h"

/* An open file. */
struct Reading
{
	Reading *next;
	const Input *input;
	Stream *file;
	Archive *archive;  /* NULL for any other file */
	bool is_unchecked; /* its checksums come only after its members */
	int64 members;	   /* that were chosen */
	int64 counted;	   /* bytes that the progress has got */
};

struct Queue
{
	const Options *options;
	InputList inputs;
	NameSet loaded;

	pthread_mutex_t lock; /* of what follows */
	pthread_cond_t released;
	size_t next;
	Reading *archives; /* open, and not being read */
	int busy;		   /* files that are being read */
	bool stopped;
	QueueCounts counts;
};

Queue *
queue_create(const Options *options, InputList inputs, NameSet loaded)
{
	Queue *queue = palloc(sizeof(Queue));

	*queue = (Queue){options, inputs, loaded, .counts.ignored = inputs.ignored};
	pthread_mutex_init(&queue->lock, NULL);
	pthread_cond_init(&queue->released, NULL);
	return queue;
}

static const char *
file_label(const Input *input)
{
	return is_standard_input(input) ? "standard input" : input->path;
}

static void
count_one(Queue *queue, int64 *counter)
{
	pthread_mutex_lock(&queue->lock);
	(*counter)++;
	pthread_mutex_unlock(&queue->lock);
}

/*
 * The checksum of a compressed tar archive comes too late for the members that are stored by then,
 * so a file is read to its end first.  Returns a stream at its start, or one with a problem.
 */
static Stream *
check_compression(Stream *stream, Stream *file, Content *content)
{
	char *block = palloc(STREAM_BLOCK_BYTES);

	while (stream_read(stream, block, STREAM_BLOCK_BYTES) > 0)
		progress_add_checked(STREAM_BLOCK_BYTES);
	pfree(block);
	progress_end_check();
	if (stream->problem != NULL)
		return stream;
	stream_close(stream, file);
	stream_seek(file, 0, SEEK_SET);
	file->produced = 0;
	return unpack(file, content);
}

/* Returns false if the file is an archive, which is then open. */
static bool
open_file(const Options *options, Reading *reading, Item *item)
{
	const Input *input = reading->input;
	Stream *file = reading->file = stream_open_file(input->path);
	Content content;
	Stream *stream = unpack(file, &content);
	const char *problem = NULL;
	const char *hint = NULL;

	if (content == CONTENT_XML)
	{
		if (is_standard_input(input) && options->name == NULL && options->key == NULL)
			problem = "a document from standard input needs --name";
	}
	else if (options->name != NULL)
	{
		problem = "--name cannot be used with an archive";
		hint = "Members are named by their paths. --prefix puts a text before those.";
	}
	else
	{
		bool is_packed_tar = content == CONTENT_TAR && stream != file;

		reading->is_unchecked = is_packed_tar && stream_file_size(file) == UNKNOWN_SIZE;
		if (is_packed_tar && !reading->is_unchecked)
			stream = check_compression(stream, file, &content);
		if (stream->problem == NULL)
		{
			reading->archive = archive_open(stream, content);
			progress_forget_files();
			return false;
		}
	}
	*item = (Item){pstrdup(file_label(input)), pstrdup(input->name), stream, problem, hint};
	if (stream->problem != NULL)
		item->problem = stream->problem;
	return true;
}

/* Hidden files are left out as in directories.  macOS keeps their attributes under __MACOSX. */
static bool
is_hidden(const char *path)
{
	for (const char *part = path;; part += strcspn(part, "/") + 1)
	{
		size_t length = strcspn(part, "/");

		if ((part[0] == '.' && strspn(part, ".") < length) || strncmp(part, "__MACOSX/", 9) == 0)
			return true;
		if (part[length] == '\0')
			return false;
	}
}

static bool
is_chosen(Queue *queue, const Reading *reading, const Member *member)
{
	const char *slash = strrchr(member->path, '/');
	bool included = is_included(queue->options, slash != NULL ? slash + 1 : member->path);

	if (is_hidden(member->path))
		return false;
	if (included && member->is_link)
	{
		progress_pause();
		pg_log_warning("%s: %s: member is a link, and is left out", file_label(reading->input),
					   member->path);
		progress_resume();
	}
	if (included && !member->is_link)
		return true;
	count_one(queue, &queue->counts.ignored);
	return false;
}

/* With --replace or --resume, one of two members of a name would be lost in silence. */
static bool
claim_name(Queue *queue, const char *name)
{
	bool is_new;

	if (queue->options->key != NULL)
		return true;
	pthread_mutex_lock(&queue->lock);
	is_new = names_add(&queue->inputs.names, name);
	pthread_mutex_unlock(&queue->lock);
	return is_new;
}

/* Returns false if the collection has the member already. */
static bool
open_member(Queue *queue, const Reading *reading, const Member *member, Item *item)
{
	char *name = psprintf("%s%s", queue->options->prefix, member->path);
	bool is_new = claim_name(queue, name);
	Content content;

	if (is_new && names_contain(&queue->loaded, name))
	{
		count_one(queue, &queue->counts.present);
		pfree(name);
		return false;
	}
	*item = (Item){psprintf("%s: %s", file_label(reading->input), member->path), name,
				   unpack(member->stream, &content)};
	if (!is_new)
	{
		item->problem = "another file of this load has the same name";
		item->hint = "If it is not in this archive, load them in turn with --prefix.";
	}
	else if (content != CONTENT_XML)
		item->problem = "member is an archive itself; unpack the outer one first";
	return true;
}

/* The bytes of the file that were read since the last call, or all the rest once it is done. */
static int64
take_share(Reading *reading)
{
	int64 size = reading->input->size;
	int64 before = reading->counted;

	/* Parts of a zip file are read more than once. */
	reading->counted = reading->file->produced;
	if (size != UNKNOWN_SIZE && (reading->archive == NULL || reading->counted > size))
		reading->counted = size;
	return reading->counted - before;
}

/* Closes the archive.  Returns whether there is a fault to report. */
static bool
end_archive(const Options *options, Reading *reading, Item *item)
{
	Stream *stream = archive_stream(reading->archive);

	reading->archive = NULL;
	if (stream->problem == NULL && reading->members > 0)
	{
		progress_add(0, take_share(reading), 0);
		stream_close(stream, NULL);
		return false;
	}
	*item = (Item){pstrdup(file_label(reading->input)), pstrdup(reading->input->name), stream,
				   stream->problem};
	if (item->problem == NULL)
	{
		stream_fail(stream, "archive has no member that matches %s", included_files(options));
		item->problem = stream->problem;
		item->hint = INCLUDE_HINT;
	}
	else if (reading->members > 0 && reading->is_unchecked)
		item->hint = "The members loaded from it may be damaged too. Load a sound copy with "
					 "--replace.";
	else if (reading->members > 0)
		item->hint = "Members may be missing. Load a sound copy with --resume or --replace.";
	return true;
}

static bool
next_member(Queue *queue, Reading *reading, Item *item)
{
	Member member;

	while (archive_next(reading->archive, &member))
	{
		bool chosen = is_chosen(queue, reading, &member);
		bool opened = chosen && open_member(queue, reading, &member, item);

		reading->members += chosen;
		pfree(member.path);
		if (opened)
			return true;
		stream_close(member.stream, archive_stream(reading->archive));
	}
	return end_archive(queue->options, reading, item);
}

/* Waits while a file that is being read may have more members.  Returns NULL at the end. */
static Reading *
take_reading(Queue *queue)
{
	Reading *reading = NULL;

	pthread_mutex_lock(&queue->lock);
	while (reading == NULL && !queue->stopped && !interrupted)
	{
		if (queue->archives != NULL)
		{
			reading = queue->archives;
			queue->archives = reading->next;
		}
		else if (queue->next < queue->inputs.count)
		{
			reading = palloc0(sizeof(Reading));
			reading->input = &queue->inputs.items[queue->next++];
		}
		else if (queue->busy > 0)
			pthread_cond_wait(&queue->released, &queue->lock);
		else
			break;
	}
	queue->busy += reading != NULL;
	pthread_mutex_unlock(&queue->lock);
	return reading;
}

static void
put_back(Queue *queue, Reading *reading)
{
	pthread_mutex_lock(&queue->lock);
	if (reading->archive != NULL)
	{
		reading->next = queue->archives;
		queue->archives = reading;
	}
	else
		pfree(reading);
	queue->busy--;
	pthread_cond_broadcast(&queue->released);
	pthread_mutex_unlock(&queue->lock);
}

bool
queue_take(Queue *queue, Item *item)
{
	Reading *reading;

	while ((reading = take_reading(queue)) != NULL)
	{
		if ((reading->archive == NULL && open_file(queue->options, reading, item)) ||
			next_member(queue, reading, item))
		{
			item->reading = reading;
			return true;
		}
		put_back(queue, reading);
	}
	return false;
}

int64
queue_release(Queue *queue, Item *item)
{
	Reading *reading = item->reading;
	int64 share = take_share(reading);

	stream_close(item->stream, reading->archive != NULL ? archive_stream(reading->archive) : NULL);
	put_back(queue, reading);
	return share;
}

void
queue_stop(Queue *queue)
{
	pthread_mutex_lock(&queue->lock);
	queue->stopped = true;
	pthread_mutex_unlock(&queue->lock);
}

QueueCounts
queue_finish(Queue *queue)
{
	queue->counts.left = queue->inputs.count - queue->next;
	for (Reading *reading = queue->archives; reading != NULL; reading = reading->next)
	{
		queue->counts.left_archives++;
		stream_close(archive_stream(reading->archive), NULL);
	}
	return queue->counts;
}
