/*
 * record_key.c
 *	  Finds the value that names a record, as its nodes go by.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"

#include "store/load/loader.h"
#include "store/load/record_key.h"
#include "xml/syntax.h"
#include "xml/utf8.h"

static bool
is_step_name(const char *name)
{
	size_t length = strlen(name);

	name = utf8_from_server(name, &length);
	return length > 0 && pg_encoding_verifymbstr(PG_UTF8, name, length) == length &&
		   name_length(name) == length && strstr(name, "::") == NULL;
}

static _Noreturn void
refuse_path(const char *text)
{
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("invalid value for argument \"key\": \"%s\"", text),
			errhint("Give the names of the children that lead from the record to its key, and "
					"last perhaps an attribute, as in \"@id\" or \"citation/pmid\"."));
}

KeyPath *
key_path_parse(const char *text)
{
	KeyPath *path = palloc0(sizeof(KeyPath));
	char *rest = pstrdup(text);

	path->text = text;
	while (rest != NULL)
	{
		char *step = rest;

		if ((rest = strchr(step, '/')) != NULL)
			*rest++ = '\0';
		if (is_step_name(step))
			path->children = lappend(path->children, step);
		else if (rest == NULL && step[0] == '@' && is_step_name(step + 1))
			path->attribute = step + 1;
		else if (strcmp(step, ".") != 0)
			refuse_path(text);
	}
	return path;
}

/* Of a long value, what is dropped is either blank or beyond a character that is too many. */
static void
add_value(KeyFinder *finder, const char *text, size_t length)
{
	StringInfo value = &finder->value;

	for (const char *end = text + length; text < end;)
	{
		int width = Min(pg_mblen(text), end - text);

		if (value->len > MAX_NAME_BYTES && !is_blank(value->data[value->len - 1]))
			return;
		if (!is_blank(*text) || (value->len > 0 && value->len <= MAX_NAME_BYTES))
			appendBinaryStringInfo(value, text, width);
		text += width;
	}
}

static void
select_attribute(KeyFinder *finder, const XmlStartTag *tag)
{
	for (int i = 0; i < tag->nattributes; i++)
	{
		if (strcmp(tag->attributes[i].name, finder->path->attribute) == 0 && ++finder->count == 1)
			add_value(finder, tag->attributes[i].value, tag->attributes[i].length);
	}
}

static bool
is_on_path(const KeyFinder *finder, const char *name)
{
	const List *children = finder->path->children;

	return finder->matched == finder->depth && finder->depth <= list_length(children) &&
		   (finder->depth == 0 || strcmp(name, list_nth(children, finder->depth - 1)) == 0);
}

static void
start_element(XmlSink *sink, const XmlStartTag *tag)
{
	KeyFinder *finder = (KeyFinder *) sink;

	if (is_on_path(finder, tag->name) && finder->matched++ == list_length(finder->path->children))
	{
		if (finder->path->attribute != NULL)
			select_attribute(finder, tag);
		else
			finder->in_key = ++finder->count == 1;
	}
	finder->depth++;
	finder->next->start_element(finder->next, tag);
}

static void
end_element(XmlSink *sink)
{
	KeyFinder *finder = (KeyFinder *) sink;

	if (finder->matched == finder->depth--)
	{
		finder->matched--;
		finder->in_key = false;
	}
	finder->next->end_element(finder->next);
}

static void
characters(XmlSink *sink, const char *text, size_t length)
{
	KeyFinder *finder = (KeyFinder *) sink;

	if (finder->in_key)
		add_value(finder, text, length);
	finder->next->text(finder->next, text, length);
}

static void
comment(XmlSink *sink, const char *text)
{
	XmlSink *next = ((KeyFinder *) sink)->next;

	next->comment(next, text);
}

static void
instruction(XmlSink *sink, const char *target, const char *data)
{
	XmlSink *next = ((KeyFinder *) sink)->next;

	next->instruction(next, target, data);
}

KeyFinder *
key_finder_create(const KeyPath *path, XmlSink *next)
{
	KeyFinder *finder = palloc0(sizeof(KeyFinder));

	finder->sink = (XmlSink){start_element, end_element, characters, comment, instruction};
	finder->path = path;
	finder->next = next;
	initStringInfo(&finder->value);
	return finder;
}

const char *
key_finder_value(KeyFinder *finder)
{
	int length = finder->value.len;

	if (finder->count != 1 || finder->in_key)
		return NULL;
	while (length > 0 && is_blank(finder->value.data[length - 1]))
		length--;
	return pnstrdup(finder->value.data, length);
}
