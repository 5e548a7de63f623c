/*
 * prolog.c
 *	  Looks at XML before libxml2 does.
 */
#include "postgres.h"

#include "xml/bounds.h"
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

int
count_lines(const char *text, size_t length)
{
	int count = 0;

	for (size_t i = 0; i < length; i++)
		count += text[i] == '\n';
	return count;
}

/* The position after the first "terminator", or NULL. */
static char *
skip_past(char *text, const char *terminator)
{
	text = strstr(text, terminator);
	return text != NULL ? text + strlen(terminator) : NULL;
}

/* Skips a comment or a processing instruction, if there is one.  NULL if it does not end. */
static char *
skip_remark(char *text)
{
	if (starts_with(text, "<!--"))
		return skip_past(text + 4, "-->");
	if (starts_with(text, "<?"))
		return skip_past(text + 2, "?>");
	return text;
}

/* libxml2's push parser would take these for the subset's own. */
static void
blank_delimiters(char *text, const char *end)
{
	for (; text < end; text++)
	{
		if (strchr("'\"]<", *text) != NULL)
			*text = ' ';
	}
}

static char *
skip_doctype(char *text)
{
	bool in_subset = false;

	while (text != NULL && (text = strpbrk(text, "'\"[]<>")) != NULL)
	{
		char *next = skip_remark(text);

		if (next != text)
		{
			if (next != NULL && text[1] == '?')
				blank_delimiters(text + 1, next);
		}
		else if (*text == '\'' || *text == '"')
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
prolog_scan(char *text)
{
	Prolog prolog = {PROLOG_INCOMPLETE};
	char *next = text;
	char *start;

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
	return length > 0;
}

/* No attribute value holds a "<", so libxml2 reads no tag beyond one. */
static const char *
scan_tag(MarkupScan *scan, const char *text, Failure *failure)
{
	for (; *text != '\0'; text++)
	{
		if (*text == '<' || (*text == '>' && scan->quote == 0))
			return text;
		if (*text == scan->quote)
			scan->quote = 0;
		else if (scan->quote == 0 && (*text == '"' || *text == '\''))
		{
			scan->quote = *text;
			if (++scan->nattributes > MAX_ATTRIBUTES)
				failure_set(failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
							"tag has more than %d attributes", MAX_ATTRIBUTES);
		}
	}
	return NULL;
}

const char *
markup_scan(MarkupScan *scan, const char *piece, Failure *failure)
{
	size_t lead; /* the terminator's characters before its ">" */

	if (scan->terminator == NULL)
		return scan_tag(scan, piece, failure);
	lead = strlen(scan->terminator) - 1;
	for (; *piece != '\0'; piece++)
	{
		if (*piece == '>' &&
			memcmp(scan->recent + sizeof(scan->recent) - lead, scan->terminator, lead) == 0)
			return piece;
		scan->recent[0] = scan->recent[1];
		scan->recent[1] = *piece;
	}
	return NULL;
}

void
check_attribute_count(const char *text, Failure *failure)
{
	while (text != NULL && (text = strchr(text, '<')) != NULL)
	{
		MarkupScan scan = {NULL};

		text++;
		if (*text != '!' && *text != '?')
			text = scan_tag(&scan, text, failure);
	}
}

void
check_group_size(const char *text, int *count, Failure *failure)
{
	bool in_declaration = true;

	for (; (text = strpbrk(text, "|,<>")) != NULL; text++)
	{
		if (*text == '<')
			in_declaration = starts_with(text, "<!ELEMENT") || starts_with(text, "<!ATTLIST");
		*count = in_declaration && *text != '<' && *text != '>' ? *count + 1 : 0;
		if (*count >= MAX_GROUP_NAMES)
			failure_set(failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
						"declaration lists more than %d names", MAX_GROUP_NAMES);
	}
}
