/*
 * place.c
 *	  Lines, columns and excerpts.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"

#include "xml/place.h"
#include "xml/syntax.h"

#define ELLIPSIS "..."
#define EACH_BYTE UINT64CONST(0x0101010101010101)

/* All of a file that is one line passes through here, so this takes eight bytes at a time. */
static int64
count_characters(const char *text, const char *end)
{
	int64 count = end - text;

	for (; end - text >= sizeof(uint64); text += sizeof(uint64))
	{
		uint64 bytes;
		uint64 continuations; /* 1 in each byte of the form 10xxxxxx */

		memcpy(&bytes, text, sizeof(bytes));
		continuations = (bytes >> 7) & ~(bytes >> 6) & EACH_BYTE;
		count -= (continuations * EACH_BYTE) >> 56;
	}
	for (; text < end; text++)
		count -= is_continuation_byte(*text);
	return count;
}

void
position_advance(Position *position, const char *text, const char *end)
{
	for (const char *feed; (feed = memchr(text, '\n', end - text)) != NULL; text = feed + 1)
		*position = (Position){position->line + 1, 1};
	position->column += count_characters(text, end);
}

/* Copies text, with control characters made harmless to a terminal.  Returns the copy's end. */
static char *
copy_printable(char *target, const char *text, const char *end)
{
	while (text < end)
	{
		int width = pg_utf_mblen((const unsigned char *) text);
		int code = utf8_to_unicode((const unsigned char *) text);

		if (is_blank(*text))
			*target++ = ' ';
		else if (code < ' ' || (code >= 0x7F && code < 0xA0))
			target += sprintf(target, "\\x%02X", code);
		else
			target = (char *) memcpy(target, text, width) + width;
		text += width;
	}
	*target = '\0';
	return target;
}

Place
place_at(const char *start, const char *at, Position position)
{
	Place place = {position};
	const char *from = at;
	const char *to = at;
	char *target = place.before;
	int count = 0;

	while (from > start && from[-1] != '\n' && count < EXCERPT_BEFORE)
		count += !is_continuation_byte(*--from);
	if (count > 0 && count < position.column - 1)
		target = stpcpy(target, ELLIPSIS);
	copy_printable(target, from, at);

	for (count = 0; *to != '\0' && *to != '\n' && count < EXCERPT_AFTER; count++)
		to += pg_utf_mblen((const unsigned char *) to);
	target = copy_printable(place.after, at, to);
	if (*to != '\0' && *to != '\n')
		strlcpy(target, ELLIPSIS, sizeof(ELLIPSIS));
	return place;
}

Place
place_in_text(const char *text, const char *at)
{
	Position position = FIRST_POSITION;

	position_advance(&position, text, at);
	return place_at(text, at, position);
}
