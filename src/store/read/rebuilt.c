/*
 * rebuilt.c
 *	  A stored document as a stream of XML in UTF-8.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"

#include "store/read/rebuilt.h"
#include "store/read/serialize.h"

#define PART_BYTES (64 * 1024)

struct RebuiltDocument
{
	Serializer *serializer;
	bool more; /* after this part */
	StringInfoData part;
};

RebuiltDocument *
rebuilt_begin(Reader *reader, const StoredNode *document)
{
	RebuiltDocument *rebuilt = palloc(sizeof(RebuiltDocument));

	rebuilt->serializer = serializer_begin(reader, document);
	rebuilt->more = true;
	initStringInfo(&rebuilt->part);
	return rebuilt;
}

static void
write_part(RebuiltDocument *rebuilt)
{
	StringInfo part = &rebuilt->part;
	char *converted;

	resetStringInfo(part);
	rebuilt->more = serializer_write(rebuilt->serializer, part, PART_BYTES);
	converted = pg_server_to_any(part->data, part->len, PG_UTF8);
	if (converted == part->data)
		return;
	resetStringInfo(part);
	appendStringInfoString(part, converted);
	pfree(converted);
}

size_t
rebuilt_read(void *arg, char *buffer, size_t size)
{
	RebuiltDocument *rebuilt = arg;
	StringInfo part = &rebuilt->part;

	if (part->cursor == part->len && rebuilt->more)
		write_part(rebuilt);
	size = Min(size, (size_t) (part->len - part->cursor));
	memcpy(buffer, part->data + part->cursor, size);
	part->cursor += (int) size;
	return size;
}
