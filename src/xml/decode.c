/*
 * decode.c
 *	  Detects the encoding of each document in a stream, and decodes it.
 *
 * The parsers see only the result.  That way text can ignore its declared encoding, DTDs can be
 * stored as text, and documents in one file can each declare their own encoding.
 */
#include "postgres.h"

#include <iconv.h>

#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "utils/memutils.h"

#include "xml/bytes.h"
#include "xml/encoding.h"
#include "xml/decode.h"
#include "xml/prolog.h"
#include "xml/utf8.h"

#define BUFFER_SIZE 32768

/* So many bytes are buffered ahead, unless the stream ends: enough for an XML declaration. */
#define LOOKAHEAD 1024

/* No encoding takes more bytes of UTF-8 for one of its own. */
#define MAX_DECODING_GROWTH 4

#define ZERO_MESSAGE "character U+0000 is not allowed"

#define NO_CONVERTER ((iconv_t) -1)

struct XmlInput
{
	MemoryContext context;
	MemoryContextCallback closer;
	ByteStream stream;
	Failure failure;
	bool is_text;
	bool is_rebuilt;
	bool drained; /* the stream has no more */

	char *next; /* the bytes not yet decoded, in "buffer" */
	char *end;
	char *piece;	   /* where the latest one starts, or NULL if that is gone */
	bool has_bad_byte; /* the failure is about the one at "next" */

	const CharacterLayout *layout;
	char encoding[NAMEDATALEN];
	iconv_t converter; /* NO_CONVERTER for UTF-8 */
	bool after_return; /* the last character was a carriage return */

	size_t buffer_size;
	char buffer[FLEXIBLE_ARRAY_MEMBER];
};

static void
close_converter(void *arg)
{
	XmlInput *input = arg;

	if (input->converter != NO_CONVERTER)
		iconv_close(input->converter);
	input->converter = NO_CONVERTER;
}

static void
set_encoding(XmlInput *input, const CharacterLayout *layout, const char *encoding)
{
	input->layout = layout;
	if (pg_strcasecmp(encoding, input->encoding) == 0)
		return;
	close_converter(input);
	strlcpy(input->encoding, encoding, sizeof(input->encoding));
	if (pg_strcasecmp(encoding, "UTF-8") == 0)
		return;
	input->converter = iconv_open("UTF-8", encoding);
	if (input->converter == NO_CONVERTER)
	{
		failure_set(&input->failure, ERRCODE_FEATURE_NOT_SUPPORTED,
					"encoding \"%s\" is not supported", encoding);
		input->end = input->next;
	}
}

/* Makes an input without a stream, and switches to its memory context. */
static XmlInput *
start_input(size_t buffer_size)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra input", ALLOCSET_DEFAULT_SIZES);
	XmlInput *input = MemoryContextAlloc(context, offsetof(XmlInput, buffer) + buffer_size);

	MemoryContextSwitchTo(context);
	memset(input, 0, offsetof(XmlInput, buffer));
	input->context = context;
	input->buffer_size = buffer_size;
	input->next = input->end = input->buffer;
	input->converter = NO_CONVERTER;
	input->closer = (MemoryContextCallback){.func = close_converter, .arg = input};
	MemoryContextRegisterResetCallback(context, &input->closer);
	set_encoding(input, &narrow_layout, "UTF-8");
	return input;
}

static XmlInput *
finish_input(XmlInput *input, ByteStream stream)
{
	input->stream = input->is_text ? stream : bytes_unpacked(stream, &input->failure);
	MemoryContextSwitchTo(MemoryContextGetParent(input->context));
	return input;
}

XmlInput *
xml_input_from_text(const char *data, size_t length)
{
	XmlInput *input = start_input(Min(length + 2 * LOOKAHEAD, BUFFER_SIZE));

	input->is_text = true;
	data = utf8_from_server(data, &length);
	return finish_input(input, bytes_from_memory(data, length));
}

XmlInput *
xml_input_from_bytes(const char *data, size_t length)
{
	XmlInput *input = start_input(BUFFER_SIZE);

	return finish_input(input, bytes_from_memory(data, length));
}

XmlInput *
xml_input_from_file(const char *path)
{
	XmlInput *input = start_input(BUFFER_SIZE);

	return finish_input(input, bytes_from_file(path));
}

XmlInput *
xml_input_from_function(XmlReadFunction read, void *arg)
{
	return finish_input(start_input(BUFFER_SIZE), (ByteStream){read, arg});
}

void
xml_input_set_rebuilt(XmlInput *input)
{
	input->is_rebuilt = true;
}

bool
xml_input_is_rebuilt(const XmlInput *input)
{
	return input->is_rebuilt;
}

void
xml_input_close(XmlInput *input)
{
	MemoryContextDelete(input->context);
}

const Failure *
xml_input_failure(const XmlInput *input)
{
	return &input->failure;
}

static void
fill_buffer(XmlInput *input)
{
	size_t length = input->end - input->next;

	CHECK_FOR_INTERRUPTS();
	if (length >= LOOKAHEAD || input->drained || failed(&input->failure))
		return;
	memmove(input->buffer, input->next, length);
	input->piece = NULL;
	input->next = input->buffer;
	input->end = input->buffer + length;
	while (input->end - input->next < LOOKAHEAD && !input->drained)
	{
		length = input->stream.read(input->stream.arg, input->end,
									input->buffer + input->buffer_size - input->end);
		input->end += length;
		input->drained = length == 0 || failed(&input->failure);
	}
}

static bool
declaration_at(const XmlInput *input, const char *position)
{
	return is_xml_declaration(input->layout, position, input->end);
}

bool
xml_input_at_declaration(XmlInput *input)
{
	fill_buffer(input);
	return declaration_at(input, input->next);
}

/* "marked" tells that a byte-order mark came before, which overrules the declaration. */
static void
detect_encoding(XmlInput *input, bool marked)
{
	char declared[NAMEDATALEN];
	const CharacterLayout *wide;

	fill_buffer(input);
	if (input->is_text)
		return;
	if ((wide = detect_wide_layout(input->next, input->end)) != NULL)
		set_encoding(input, wide, wide->encoding);
	else if (!marked && input->layout == &narrow_layout && declaration_at(input, input->next))
		set_encoding(input, &narrow_layout, declared_encoding(input->next, input->end, declared));
}

/* Where the next piece ends: before a declaration, or before what may become one. */
static char *
piece_end(XmlInput *input)
{
	const CharacterLayout *layout = input->layout;
	char *limit = input->drained ? input->end : input->end - LOOKAHEAD / 2;
	int lead = layout->width + layout->offset; /* the bytes of a declaration before its "?" */

	for (char *mark = input->next + lead + 1; mark < input->end; mark++)
	{
		mark = memchr(mark, '?', input->end - mark);
		if (mark == NULL)
			break;
		if ((mark - lead - input->next) % layout->width == 0 && declaration_at(input, mark - lead))
			return mark - lead;
	}
	return limit;
}

/* Decodes up to "end", or up to a character that is broken or crosses it. */
static void
decode(XmlInput *input, char *end, StringInfo out)
{
	size_t length = end - input->next;

	if (input->converter == NO_CONVERTER)
	{
		length = pg_encoding_verifymbstr(PG_UTF8, input->next, length);
		appendBinaryStringInfo(out, input->next, length);
		input->next += length;
	}
	else
	{
		size_t room = length * MAX_DECODING_GROWTH;
		char *target;

		enlargeStringInfo(out, room);
		target = out->data + out->len;
		iconv(input->converter, &input->next, &length, &target, &room);
		*target = '\0';

		/* UTF-7 can write U+0000 without a zero byte. */
		if (strlen(out->data + out->len) < target - (out->data + out->len))
		{
			failure_set(&input->failure, ERRCODE_INVALID_XML_DOCUMENT, ZERO_MESSAGE);
			input->end = input->next;
		}
		out->len += strlen(out->data + out->len);
	}
}

/* The first U+0000 before "end", or else "end".  No text can hold that character. */
static char *
find_zero(const XmlInput *input, char *end)
{
	int width = input->layout->width;
	char *zero;

	if (width == 1)
		return (zero = memchr(input->next, 0, end - input->next)) != NULL ? zero : end;
	for (zero = input->next; end - zero >= width; zero += width)
	{
		if (zero[0] == 0 && zero[1] == 0 && zero[width - 2] == 0 && zero[width - 1] == 0)
			return zero;
	}
	return end;
}

static void
normalize_line_ends(XmlInput *input, StringInfo out, int start)
{
	char *target = out->data + start;

	if (!input->after_return && memchr(target, '\r', out->len - start) == NULL)
		return;
	for (int i = start; i < out->len; i++)
	{
		char c = out->data[i];

		if (c != '\n' || !input->after_return)
			*target++ = c == '\r' ? '\n' : c;
		input->after_return = c == '\r';
	}
	*target = '\0';
	out->len = target - out->data;
}

static void
refuse_byte(XmlInput *input)
{
	char *end = Min(input->next + input->layout->width, input->end);

	if (failed(&input->failure))
		return;
	input->has_bad_byte = true;
	if (input->converter != NO_CONVERTER && find_zero(input, end) != end)
	{
		failure_set(&input->failure, ERRCODE_INVALID_XML_DOCUMENT, ZERO_MESSAGE);
		return;
	}
	failure_set(&input->failure, ERRCODE_CHARACTER_NOT_IN_REPERTOIRE,
				"byte 0x%02x is not valid in encoding \"%s\"", (unsigned char) *input->next,
				input->encoding);
	if (!input->is_text)
		input->failure.hint = "Name the real encoding in the XML declaration, as in "
							  "<?xml version=\"1.0\" encoding=\"windows-1252\"?>.";
}

bool
xml_input_read(XmlInput *input, StringInfo out)
{
	int start = out->len;
	char *end;

	fill_buffer(input);
	input->piece = input->next;
	if (input->next == input->end)
		return false;
	end = piece_end(input);
	decode(input, input->converter != NO_CONVERTER ? find_zero(input, end) : end, out);
	if (input->next == input->piece)
	{
		refuse_byte(input);
		return false;
	}
	normalize_line_ends(input, out, start);
	return true;
}

/*
 * The encoding is detected anew as long as there have been only blanks and byte-order marks.  The
 * blanks are kept if there is no "position" to move past them.
 */
static void
begin(XmlInput *input, StringInfo out, Position *position)
{
	bool marked = false;
	int kept = 0;

	do
	{
		const char *start = skip_padding(out->data + kept);

		for (const char *c = out->data + kept; c < start; c++)
		{
			if (!is_blank(*c))
				marked = true;
			else if (position == NULL)
				out->data[kept++] = *c;
			else
				position_advance(position, c, c + 1);
		}
		out->len -= start - (out->data + kept);
		memmove(out->data + kept, start, out->len - kept + 1);
		if (out->len > kept || kept > MAX_DTD_MB * MEGABYTE)
			break;
		detect_encoding(input, marked);
	} while (xml_input_read(input, out));
}

void
xml_input_begin(XmlInput *input, StringInfo out, Position *position)
{
	begin(input, out, position);
}

void
xml_input_begin_entity(XmlInput *input, StringInfo out)
{
	begin(input, out, NULL);
}

/* Is "declared" a name for what the input is read as? */
static bool
is_encoding_of(const XmlInput *input, const char *declared)
{
	static const struct
	{
		int width;
		const char *name;
	} families[] = {{1, "UTF-8"},	{2, "UTF-16"},			{2, "UTF16"},  {2, "UCS-2"},
					{2, "Unicode"}, {2, "ISO-10646-UCS-2"}, {4, "UTF-32"}, {4, "UTF32"},
					{4, "UCS-4"},	{4, "ISO-10646-UCS-4"}};

	for (int i = 0; i < lengthof(families); i++)
	{
		if (families[i].width == input->layout->width &&
			pg_strncasecmp(declared, families[i].name, strlen(families[i].name)) == 0)
			return true;
	}
	return pg_strcasecmp(declared, input->encoding) == 0;
}

void
xml_input_check_encoding(const XmlInput *input, const char *declaration, Failure *flaw)
{
	char declared[NAMEDATALEN];

	if (!input->is_text &&
		prolog_encoding(declaration, declaration + strlen(declaration), declared,
						sizeof(declared)) &&
		!is_encoding_of(input, declared))
		failure_set(flaw, ERRCODE_INVALID_XML_DOCUMENT,
					"text is in encoding \"%s\", but declares \"%s\"", input->encoding, declared);
}

bool
xml_input_unread(XmlInput *input)
{
	if (input->piece == NULL)
		return false;
	input->next = input->piece;
	input->piece = NULL;
	return true;
}

bool
xml_input_skip_byte(XmlInput *input)
{
	if (!input->has_bad_byte)
		return false;
	input->next += Min(input->layout->width, input->end - input->next);
	input->failure = (Failure){0};
	input->has_bad_byte = false;
	return true;
}
