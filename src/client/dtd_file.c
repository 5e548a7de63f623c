/*
 * dtd_file.c
 *	  Turns a file into the text that xpra.register_dtd takes.
 */
#include "postgres_fe.h"

#include <iconv.h>
#include <unistd.h>
#include <zlib.h>

#include "common/logging.h"

#include "client/dtd_file.h"
#include "xml/bounds.h"

#define MAX_BYTES (MAX_DTD_MB * MEGABYTE)
#define UTF8_MARK "\xEF\xBB\xBF"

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
		file->problem = "DTD is larger than " CppAsString2(MAX_DTD_MB) " MB";
	gzclose(stream);
	*length = Max(count, 0);
	bytes[*length] = '\0';
	return bytes;
}

/* The length of the XML declaration that starts the text, or 0. */
static size_t
declaration_length(const char *text)
{
	const char *end;

	if (strncmp(text, "<?xml", 5) != 0 || !isspace((unsigned char) text[5]))
		return 0;
	end = strstr(text, "?>");
	return end != NULL ? end + 2 - text : 0;
}

static const char *
detect_encoding(const char *bytes, size_t length)
{
	const char *declaration = bytes + strspn(bytes, " \t\r\n");
	const char *field = strstr(pnstrdup(declaration, declaration_length(declaration)), "encoding");
	char name[NAMEDATALEN];

	if (length >= 4 && (bytes[0] == '\0' || bytes[1] == '\0' || (unsigned char) bytes[0] >= 0xFE))
	{
		if (bytes[0] == '\0' && bytes[1] == '\0')
			return "UTF-32BE";
		if (bytes[2] == '\0' && bytes[3] == '\0')
			return "UTF-32LE";
		return bytes[0] == '\0' || bytes[0] == '\xFE' ? "UTF-16BE" : "UTF-16LE";
	}

	/* A declaration that reads as ASCII cannot be in the wide encoding that it may name. */
	if (field == NULL || sscanf(field, "encoding%*[ \t\r\n='\"]%63[-A-Za-z0-9._]", name) != 1 ||
		pg_strncasecmp(name, "UTF-16", 6) == 0 || pg_strncasecmp(name, "UTF-32", 6) == 0)
		return "UTF-8";
	return pstrdup(name);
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
		pg_fatal("%s: encoding \"%s\" is not supported", file->path, encoding);
	iconv(converter, &bytes, &length, &end, &room);
	iconv_close(converter);
	*end = '\0';
	if (file->problem == NULL && length > 0)
		file->problem = psprintf("byte 0x%02x is not valid in encoding \"%s\"",
								 (unsigned char) *bytes, encoding);
	if (file->problem == NULL && text + strlen(text) != end)
		file->problem = "text holds a zero character";
	return strncmp(text, UTF8_MARK, strlen(UTF8_MARK)) == 0 ? text + strlen(UTF8_MARK) : text;
}

/* The declared encoding no longer holds.  Lines keep their numbers, for the server's errors. */
static void
blank_declaration(char *text)
{
	text += strspn(text, " \t\r\n");
	for (char *end = text + declaration_length(text); text < end; text++)
		if (!isspace((unsigned char) *text))
			*text = ' ';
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
	blank_declaration(file->text);
	pfree(bytes);
	return file;
}
