/*
 * fuzz_xml.c
 *	  A libFuzzer target: the XML reader never crashes, always gets past a fault, and reads the same
 *	  nodes however its input is cut into pieces.
 *
 * Each input is read as documents, and as records of the name "r".
 */
#include "postgres.h"

#include "common/hashfn.h"
#include "lib/stringinfo.h"
#include "mb/pg_wchar.h"
#include "utils/memutils.h"

#include "schema/open/relay.h"
#include "xml/records.h"
#include "standalone.h"

/* If the reader gets so many bytes at a time, its pieces have that size too. */
#define PIECE_BYTES 512

typedef struct Reading
{
	XmlSink sink;
	const StringInfoData *input;
	size_t step; /* a read stops at the next multiple of this */
	bool is_split;
	size_t offset;
	Parser *parser;
	bool ended;
	int depth;
	StringInfoData nodes; /* of the good parts, with a mark for each fault */
	int good_length;
} Reading;

extern int LLVMFuzzerTestOneInput(const uint8 *data, size_t size);

static size_t
read_bytes(void *arg, char *buffer, size_t size)
{
	Reading *reading = arg;

	size = Min(size, reading->step - reading->offset % reading->step);
	size = Min(size, reading->input->len - reading->offset);
	memcpy(buffer, reading->input->data + reading->offset, size);
	reading->offset += size;
	return size;
}

static void
add_text(XmlSink *sink, const char *text, size_t length)
{
	if (pg_encoding_verifymbstr(PG_UTF8, text, (int) length) != length)
		abort();
	appendBinaryStringInfo(&((Reading *) sink)->nodes, text, (int) length);
}

static void
add_string(XmlSink *sink, const char *text)
{
	add_text(sink, "\1", 1);
	add_text(sink, text, strlen(text));
	add_text(sink, "\2", 1);
}

static void
add_instruction(XmlSink *sink, const char *target, const char *data)
{
	add_string(sink, target);
	add_string(sink, data);
}

static void
start_element(XmlSink *sink, const XmlStartTag *tag)
{
	((Reading *) sink)->depth++;
	add_string(sink, tag->name);
	for (int i = 0; i < tag->nnamespaces; i++)
		add_instruction(sink, tag->namespaces[i].prefix, tag->namespaces[i].uri);
	for (int i = 0; i < tag->nattributes; i++)
	{
		add_string(sink, tag->attributes[i].name);
		add_text(sink, tag->attributes[i].value, tag->attributes[i].length);
		add_string(sink, tag->attributes[i].is_id ? "ID" : "");
	}
}

static void
end_element(XmlSink *sink)
{
	if (--((Reading *) sink)->depth < 0)
		abort();
	add_string(sink, "/");
}

static void
end_document(Reading *reading)
{
	reading->ended = !parser_has_more(reading->parser);
	if (!reading->ended)
		parser_next_document(reading->parser, "input");
}

static void
read_part(void *arg)
{
	Reading *reading = arg;

	if (reading->is_split && !parser_next_record(reading->parser))
	{
		end_document(reading);
		return;
	}
	reading->depth = 0;
	relay_events(reading->parser, NULL, &reading->sink, CurrentMemoryContext);
	if (reading->depth != 0 || reading->nodes.len == reading->good_length)
		abort();
	reading->good_length = reading->nodes.len;
	if (!reading->is_split)
		end_document(reading);
}

static void
skip_part(Reading *reading)
{
	Skipped skipped = parser_skip(reading->parser);

	reading->nodes.len = reading->good_length;
	add_string(&reading->sink, skipped.is_record ? "bad part" : "fault");
	reading->good_length = reading->nodes.len;
	if (skipped.ends_input || parser_has_more(reading->parser))
		end_document(reading);
}

static const char *
read_input(const StringInfoData *input, size_t step, bool is_split)
{
	MemoryContext caller = CurrentMemoryContext;
	Reading reading = {
		{start_element, end_element, add_text, add_string, add_instruction}, input, step, is_split};

	initStringInfo(&reading.nodes);
	reading.parser =
		parser_create(xml_input_from_function(read_bytes, &reading), NULL, NULL, "input", true);
	parser_set_unvalidated(reading.parser);
	if (is_split)
		parser_split(reading.parser, list_make1("r"));
	while (!reading.ended)
	{
		int sqlstate = catch_error(read_part, &reading);

		MemoryContextSwitchTo(caller);
		if (sqlstate == ERRCODE_INTERNAL_ERROR)
			abort();
		if (sqlstate != 0)
			skip_part(&reading);
	}
	return reading.nodes.data;
}

int
LLVMFuzzerTestOneInput(const uint8 *data, size_t size)
{
	StringInfoData input;

	/* Blanks before the input put the end of the first piece somewhere in it. */
	initStringInfo(&input);
	if (size > 0 && data[0] == '<')
		appendStringInfoSpaces(
			&input, PIECE_BYTES - 1 - hash_bytes(data, (int) size) % Min(size, PIECE_BYTES - 1));
	appendBinaryStringInfo(&input, (const char *) data, (int) size);
	if (input.len > size)
		appendStringInfoSpaces(&input, 2 * PIECE_BYTES);
	for (int is_split = false; is_split <= true; is_split++)
	{
		const char *whole = read_input(&input, SIZE_MAX, is_split);
		const char *in_pieces = read_input(&input, PIECE_BYTES, is_split);

		if (strcmp(whole, in_pieces) != 0)
		{
			fprintf(stderr, "whole:     %s\nin pieces: %s\n", whole, in_pieces);
			abort();
		}
	}
	free_all();
	return 0;
}
