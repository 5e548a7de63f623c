/*
 * dtd_file.c
 *	  Turns a file into the text that xpra.register_dtd or xpra.register_xsd takes.
 */
#include "postgres_fe.h"

#include <iconv.h>
#include <unistd.h>
#include <zlib.h>

#include "common/logging.h"

#include "client/dtd_file.h"
#include "xml/bounds.h"
#include "xml/encoding.h"
#include "xml/syntax.h"

#define MAX_BYTES (MAX_DTD_MB * MEGABYTE)

/* Reads up to one byte more than a DTD may have, and adds a zero. */
static char *
read_bytes(DtdFile *file, size_t *length)
{
	gzFile stream =
		strcmp(file->path, "-") == 0 ? gzdopen(STDIN_FILENO, "rb") : gzopen(file->path, "rb");
	char *bytes = palloc(MAX_BYTES + 2);
	int count;
	int status;

	if (stream == NULL)
		pg_fatal("could not open file \"%s\": %m", file->path);
	count = gzread(stream, bytes, MAX_BYTES + 1);
	gzerror(stream, &status);
	if (status == Z_ERRNO)
		pg_fatal("could not read file \"%s\": %m", file->path);
	if (status != Z_OK)
		file->problem = "gzip data is corrupt or cut short";
	else if (count > MAX_BYTES)
		file->problem = "file is larger than " CppAsString2(MAX_DTD_MB) " MB";
	gzclose(stream);
	*length = Max(count, 0);
	bytes[*length] = '\0';
	return bytes;
}

static const char *
detect_encoding(const char *bytes, size_t length)
{
	const CharacterLayout *wide = detect_wide_layout(bytes, bytes + length);
	const char *declaration = bytes + strspn(bytes, BLANKS);

	if (wide != NULL)
		return wide->encoding;
	if (!is_xml_declaration(&narrow_layout, declaration, bytes + length))
		return narrow_layout.encoding;
	return declared_encoding(declaration, bytes + length, palloc(NAMEDATALEN));
}

static char *
decode(DtdFile *file, char *bytes, size_t length)
{
	const char *encoding = detect_encoding(bytes, length);
	iconv_t converter = iconv_open("UTF-8", encoding);
	size_t room = length * 4;
	char *text = palloc(room + 1);
	char *end = text;

	if (converter == (iconv_t) -1)
	{
		file->problem = psprintf("encoding \"%s\" is not supported", encoding);
		text[0] = '\0';
		return text;
	}
	iconv(converter, &bytes, &length, &end, &room);
	iconv_close(converter);
	*end = '\0';
	if (file->problem == NULL && length > 0)
		file->problem = psprintf("byte 0x%02x is not valid in encoding \"%s\"",
								 (unsigned char) *bytes, encoding);
	if (file->problem == NULL && text + strlen(text) != end)
		file->problem = "text holds a zero character";
	if (starts_with(text, BYTE_ORDER_MARK))
		memmove(text, text + strlen(BYTE_ORDER_MARK), end + 1 - (text + strlen(BYTE_ORDER_MARK)));
	return text;
}

DtdFile *
read_dtd_file(const char *path)
{
	DtdFile *file = palloc0(sizeof(DtdFile));
	size_t length;
	char *bytes;

	file->path = path;
	bytes = read_bytes(file, &length);
	file->text = decode(file, bytes, length);
	pfree(bytes);
	return file;
}

DtdFile *
require_whole(DtdFile *file)
{
	if (file->problem != NULL)
		pg_fatal("%s: %s", file->path, file->problem);
	return file;
}
