/*
 * node_spool.c
 *	  Holds the nodes of a document that has been read, until it is stored.
 *
 * Each call is a Call and its arguments, as integers and as strings with their length and a zero
 * byte.  The file is a series of blocks of whole calls, each after its length.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "miscadmin.h"
#include "storage/buffile.h"
#include "utils/memutils.h"

#include "store/load/node_spool.h"

#define BLOCK_BYTES (4 * 1024 * 1024)

typedef enum Call
{
	CALL_START,
	CALL_END,
	CALL_TEXT,
	CALL_COMMENT,
	CALL_INSTRUCTION
} Call;

typedef struct NodeSpool
{
	XmlSink sink;
	ResourceOwner owner;
	StringInfoData calls; /* those after the file's */
	BufFile *file;
	int64 nblocks;
	int max_attributes; /* the most attributes, or namespaces, of any tag */
} NodeSpool;

typedef struct Replay
{
	XmlSink *sink;
	const char *at;
	XmlAttribute *attributes;
	XmlNamespace *namespaces;
} Replay;

static void
write_block(NodeSpool *spool)
{
	if (spool->file == NULL)
	{
		MemoryContext caller = MemoryContextSwitchTo(GetMemoryChunkContext(spool));
		ResourceOwner current = CurrentResourceOwner;

		CurrentResourceOwner = spool->owner;
		spool->file = BufFileCreateTemp(false);
		CurrentResourceOwner = current;
		MemoryContextSwitchTo(caller);
	}
	BufFileWrite(spool->file, &spool->calls.len, sizeof(spool->calls.len));
	BufFileWrite(spool->file, spool->calls.data, spool->calls.len);
	spool->nblocks++;
	resetStringInfo(&spool->calls);
}

static inline void
put_bytes(StringInfo calls, const void *data, int length)
{
	if (unlikely(length >= calls->maxlen - calls->len))
		enlargeStringInfo(calls, length);
	memcpy(calls->data + calls->len, data, length);
	calls->len += length;
}

static inline void
put_integer(StringInfo calls, int value)
{
	put_bytes(calls, &value, sizeof(value));
}

static inline void
put_text(StringInfo calls, const char *text, int length)
{
	put_integer(calls, length);
	put_bytes(calls, text, length);
	put_bytes(calls, "", 1);
}

static inline void
put_string(StringInfo calls, const char *text)
{
	put_text(calls, text, strlen(text));
}

static inline StringInfo
put_call(XmlSink *sink, Call call)
{
	NodeSpool *spool = (NodeSpool *) sink;

	if (unlikely(spool->calls.len >= BLOCK_BYTES))
		write_block(spool);
	put_bytes(&spool->calls, &(char){call}, 1);
	return &spool->calls;
}

static void
put_start(XmlSink *sink, const XmlStartTag *tag)
{
	NodeSpool *spool = (NodeSpool *) sink;
	StringInfo calls = put_call(sink, CALL_START);

	spool->max_attributes = Max(spool->max_attributes, Max(tag->nattributes, tag->nnamespaces));
	put_integer(calls, tag->type);
	put_string(calls, tag->name);
	put_integer(calls, tag->nattributes);
	put_integer(calls, tag->nnamespaces);
	for (int i = 0; i < tag->nattributes; i++)
	{
		put_integer(calls, tag->attributes[i].index);
		put_integer(calls, tag->attributes[i].is_id);
		put_string(calls, tag->attributes[i].name);
		put_text(calls, tag->attributes[i].value, tag->attributes[i].length);
	}
	for (int i = 0; i < tag->nnamespaces; i++)
	{
		put_string(calls, tag->namespaces[i].prefix);
		put_string(calls, tag->namespaces[i].uri);
	}
}

static void
put_end(XmlSink *sink)
{
	put_call(sink, CALL_END);
}

static void
put_characters(XmlSink *sink, const char *text, size_t length)
{
	put_text(put_call(sink, CALL_TEXT), text, length);
}

static void
put_comment(XmlSink *sink, const char *text)
{
	put_string(put_call(sink, CALL_COMMENT), text);
}

static void
put_instruction(XmlSink *sink, const char *target, const char *data)
{
	StringInfo calls = put_call(sink, CALL_INSTRUCTION);

	put_string(calls, target);
	put_string(calls, data);
}

XmlSink *
node_spool_create(ResourceOwner owner)
{
	NodeSpool *spool = palloc0(sizeof(NodeSpool));

	spool->sink = (XmlSink){put_start, put_end, put_characters, put_comment, put_instruction};
	spool->owner = owner;
	initStringInfo(&spool->calls);
	return &spool->sink;
}

static inline int
take_integer(Replay *replay)
{
	int value;

	memcpy(&value, replay->at, sizeof(value));
	replay->at += sizeof(value);
	return value;
}

static inline const char *
take_text(Replay *replay, size_t *length)
{
	*length = take_integer(replay);
	replay->at += *length + 1;
	return replay->at - *length - 1;
}

static inline const char *
take_string(Replay *replay)
{
	size_t length;

	return take_text(replay, &length);
}

static void
replay_start(Replay *replay)
{
	XmlStartTag tag = {.attributes = replay->attributes, .namespaces = replay->namespaces};

	tag.type = take_integer(replay);
	tag.name = take_string(replay);
	tag.nattributes = take_integer(replay);
	tag.nnamespaces = take_integer(replay);
	for (int i = 0; i < tag.nattributes; i++)
	{
		XmlAttribute *attribute = &replay->attributes[i];

		attribute->index = take_integer(replay);
		attribute->is_id = take_integer(replay);
		attribute->name = take_string(replay);
		attribute->value = take_text(replay, &attribute->length);
	}
	for (int i = 0; i < tag.nnamespaces; i++)
	{
		replay->namespaces[i].prefix = take_string(replay);
		replay->namespaces[i].uri = take_string(replay);
	}
	replay->sink->start_element(replay->sink, &tag);
}

static void
replay_block(Replay *replay, const char *block, int size)
{
	XmlSink *sink = replay->sink;

	CHECK_FOR_INTERRUPTS();
	for (replay->at = block; replay->at < block + size;)
	{
		Call call = (unsigned char) *replay->at++;
		size_t length = 0;
		const char *text = call >= CALL_TEXT ? take_text(replay, &length) : NULL;

		if (call == CALL_START)
			replay_start(replay);
		else if (call == CALL_END)
			sink->end_element(sink);
		else if (call == CALL_TEXT)
			sink->text(sink, text, length);
		else if (call == CALL_COMMENT)
			sink->comment(sink, text);
		else
			sink->instruction(sink, text, take_string(replay));
	}
}

static void
read_bytes(BufFile *file, void *data, size_t length)
{
	if (BufFileRead(file, data, length) != length)
		ereport(ERROR, errcode(ERRCODE_IO_ERROR), errmsg("temporary file ends early"));
}

static void
replay_file(Replay *replay, const NodeSpool *spool)
{
	if (BufFileSeek(spool->file, 0, 0, SEEK_SET) != 0)
		ereport(ERROR, errcode(ERRCODE_IO_ERROR), errmsg("could not rewind temporary file"));
	for (int64 i = 0; i < spool->nblocks; i++)
	{
		int size;
		char *block;

		read_bytes(spool->file, &size, sizeof(size));
		block = palloc(size);
		read_bytes(spool->file, block, size);
		replay_block(replay, block, size);
		pfree(block);
	}
}

void
node_spool_replay(XmlSink *spool, XmlSink *sink)
{
	const NodeSpool *self = (NodeSpool *) spool;
	Replay replay = {.sink = sink,
					 .attributes = palloc(self->max_attributes * sizeof(XmlAttribute)),
					 .namespaces = palloc(self->max_attributes * sizeof(XmlNamespace))};

	if (self->file != NULL)
		replay_file(&replay, self);
	replay_block(&replay, self->calls.data, self->calls.len);
}

void
node_spool_close(XmlSink *spool)
{
	NodeSpool *self = (NodeSpool *) spool;

	if (self->file != NULL)
		BufFileClose(self->file);
	self->file = NULL;
}
