/*
 * spool.c
 *	  Sets a collection's documents aside in a temporary file, to load them again.
 *
 * The file is a series of records, each a length and so many bytes.  A document is its id, its
 * name, its XML in UTF-8 in any number of parts, and an empty record.  An empty record in place
 * of an id ends the file.
 */
#include "postgres.h"

#include "utils/snapmgr.h"

#include "commands/alter/keep_ids.h"
#include "commands/alter/spool.h"
#include "store/read/rebuilt.h"
#include "store/read/walk.h"

typedef struct SpoolReader
{
	BufFile *file;
	size_t left; /* in the current record */
	bool at_end; /* of the document */
} SpoolReader;

static void
write_record(BufFile *file, const void *data, size_t length)
{
	BufFileWrite(file, &length, sizeof(length));
	BufFileWrite(file, unconstify(void *, data), length);
}

static bool
write_document(Reader *reader, const StoredNode *document, const char *name, void *file)
{
	RebuiltDocument *rebuilt = rebuilt_begin(reader, document);
	char part[BLCKSZ];
	size_t length;

	write_record(file, &document->id, sizeof(document->id));
	write_record(file, name, strlen(name));
	while ((length = rebuilt_read(rebuilt, part, sizeof(part))) > 0)
		write_record(file, part, length);
	write_record(file, "", 0);
	return true;
}

BufFile *
spool_documents(const Collection *collection)
{
	BufFile *file = BufFileCreateTemp(false);

	PushActiveSnapshot(GetLatestSnapshot());
	visit_documents(collection, write_document, file);
	PopActiveSnapshot();
	write_record(file, "", 0);
	return file;
}

static void
read_bytes(BufFile *file, void *data, size_t length)
{
	if (BufFileRead(file, data, length) != length)
		ereport(ERROR, (errcode(ERRCODE_IO_ERROR), errmsg("unexpected end of temporary file")));
}

static size_t
read_length(BufFile *file)
{
	size_t length;

	read_bytes(file, &length, sizeof(length));
	return length;
}

static size_t
read_document(void *arg, char *buffer, size_t size)
{
	SpoolReader *reader = arg;

	if (reader->left == 0 && !reader->at_end)
		reader->left = read_length(reader->file);
	reader->at_end = reader->left == 0;
	size = Min(size, reader->left);
	read_bytes(reader->file, buffer, size);
	reader->left -= size;
	return size;
}

void
load_spool(Load *load, BufFile *spool, const Collection *former)
{
	if (BufFileSeek(spool, 0, 0, SEEK_SET) != 0)
		ereport(ERROR, (errcode(ERRCODE_IO_ERROR), errmsg("could not rewind temporary file")));
	while (read_length(spool) > 0)
	{
		SpoolReader reader = {.file = spool};
		size_t length;
		char *name;
		XmlInput *input;

		read_bytes(spool, &load->id, sizeof(load->id));
		length = read_length(spool);
		name = palloc0(length + 1);
		read_bytes(spool, name, length);
		input = xml_input_from_function(read_document, &reader);
		xml_input_set_rebuilt(input);
		if (load->collection->kind == SCHEMA_DTD)
			load_document(load, input, name);
		else
			load_keeping_ids(load, input, name, former);
		pfree(name);
	}
	load->id = 0;
	BufFileClose(spool);
}
