/*
 * prolog.c
 *	  A quick look at the start of a text.
 */
#ifdef FRONTEND
#include "postgres_fe.h"
#else
#include "postgres.h"
#endif

#include "xml/prolog.h"

#define DOCTYPE "<!DOCTYPE"

/* So much of some markup shows its kind, and an element's name. */
#define TELLING_LENGTH 64

const char *
skip_padding(const char *text)
{
	for (;;)
	{
		text += strspn(text, BLANKS);
		if (!starts_with(text, BYTE_ORDER_MARK))
			return text;
		text += strlen(BYTE_ORDER_MARK);
	}
}

/* The position after the first "terminator", or NULL. */
static const char *
skip_past(const char *text, const char *terminator)
{
	text = strstr(text, terminator);
	return text != NULL ? text + strlen(terminator) : NULL;
}

/* Skips a comment or a processing instruction, if there is one.  NULL if it does not end. */
static const char *
skip_remark(const char *text)
{
	if (starts_with(text, "<!--"))
		return skip_past(text + 4, "-->");
	if (starts_with(text, "<?"))
		return skip_past(text + 2, "?>");
	return text;
}

static const char *
skip_doctype(const char *text)
{
	bool in_subset = false;

	while (text != NULL && (text = strpbrk(text, "'\"[]<>")) != NULL)
	{
		const char *next = skip_remark(text);

		if (next != text)
		{
			text = next;
			continue;
		}
		if (is_quote(*text))
			next = skip_past(text + 1, *text == '"' ? "\"" : "'");
		else if (*text == '>' && !in_subset)
			return text + 1;
		else
		{
			in_subset = *text == '[' || (in_subset && *text != ']');
			next++;
		}
		text = next;
	}
	return NULL;
}

Prolog
prolog_scan(const char *text)
{
	Prolog prolog = {PROLOG_INCOMPLETE};
	const char *next = text;
	const char *start;

	do
	{
		start = next + strspn(next, BLANKS);
		next = skip_remark(start);
	} while (next != NULL && next != start);
	prolog.start = start - text;

	if (next == NULL || (strnlen(start, TELLING_LENGTH) < TELLING_LENGTH && !strchr(start, '>')))
		return prolog;
	if (pg_strncasecmp(start, DOCTYPE, strlen(DOCTYPE)) != 0)
		prolog.kind = start[0] == '<' && start[1] != '!' ? PROLOG_ELEMENT : PROLOG_OTHER;
	else if ((next = skip_doctype(start + 1)) != NULL)
	{
		prolog.kind = PROLOG_DOCTYPE;
		prolog.end = next - text;
	}
	return prolog;
}

bool
prolog_encoding(const char *text, const char *end, char *name, size_t size)
{
	const char *close = memchr(text, '>', end - text);
	size_t length = 0;

	if (close == NULL || (text = memmem(text, close - text, "encoding", 8)) == NULL)
		return false;
	text += 8;
	text += strspn(text, BLANKS "='\"");
	while (length < size - 1 && !IS_HIGHBIT_SET(*text) &&
		   (isalnum((unsigned char) *text) || *text == '-' || *text == '_' || *text == '.'))
		name[length++] = *text++;
	name[length] = '\0';

	/* Not every iconv knows this spelling. */
	if (pg_strcasecmp(name, "UTF8") == 0)
		strlcpy(name, "UTF-8", size);
	return length > 0;
}
