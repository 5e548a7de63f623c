/*
 * tokenizer.c
 *	  Turns ordinary tags and text into events, quickly.
 *
 * Each take_ function returns the end of what it took, or NULL to leave that to the parser.  The
 * window's text ends in a zero byte, which is in no class of characters.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"

#include "xml/tokenizer.h"

/* Classes of bytes. */
#define IN_TEXT 0x01  /* needs no second look in text */
#define IN_VALUE 0x02 /* nor in an attribute value */
#define IN_NAME 0x04  /* is ASCII, may be in a name, and is no colon */

#define has_class(c, class) ((classes[(unsigned char) (c)] & (class)) != 0)

/* The first byte of U+FFFE and U+FFFF, which XML forbids, and of other characters. */
#define DOUBTFUL_BYTE '\xEF'

/* The most that one step of copying writes, with the closing zero byte. */
#define STEP_BYTES 5

typedef struct Tokenizer
{
	EventList *list;
	const Window *window;
	ElementStack *open;
	char *out;		   /* the free part of the list's text */
	const char *limit; /* "out" stays at or below this between steps */
	int nattributes;   /* of the tag so far */
	bool has_colon;	   /* in a name of the tag so far */
} Tokenizer;

static uint8 classes[256];

static void
classify_bytes(void)
{
	for (int c = ' '; c < lengthof(classes); c++)
	{
		char text[] = {c, '\0'};

		classes[c] = (strchr("<&]\xEF", c) == NULL ? IN_TEXT : 0) |
					 (strchr("<&\"'\xEF", c) == NULL ? IN_VALUE : 0) |
					 (!IS_HIGHBIT_SET(c) && c != ':' && token_length(text) > 0 ? IN_NAME : 0);
	}
	classes['\t'] = classes['\n'] = IN_TEXT;
}

static inline const char *
skip_blanks(const char *at)
{
	while (is_blank(*at))
		at++;
	return at;
}

/* Copies whole characters while their bytes are in the class, and there is room. */
static inline const char *
copy_class(Tokenizer *tokenizer, const char *at, uint8 class)
{
	char *out = tokenizer->out;
	const char *limit = tokenizer->limit;

	while (has_class(*at, class) && out < limit)
		*out++ = *at++;
	while (unlikely(is_continuation_byte(*at)))
		*out++ = *at++;
	tokenizer->out = out;
	return at;
}

/* One of the five predefined entities, or a character that is no blank. */
static const char *
take_reference(Tokenizer *tokenizer, const char *at)
{
	static const struct
	{
		char text[sizeof("&quot;")];
		int length;
		char character;
	} entities[] = {{"&lt;", 4, '<'},
					{"&gt;", 4, '>'},
					{"&amp;", 5, '&'},
					{"&quot;", 6, '"'},
					{"&apos;", 6, '\''}};
	int code;

	if (at[1] == '#')
	{
		at = read_character_reference(at, &code);
		if (*at != ';' || code <= ' ' || !is_xml_character(code))
			return NULL;
		tokenizer->out += pg_utf_mblen(unicode_to_utf8(code, (unsigned char *) tokenizer->out));
		return at + 1;
	}
	for (int i = 0; i < lengthof(entities); i++)
	{
		if (at[1] == entities[i].text[1] && strncmp(at, entities[i].text, entities[i].length) == 0)
		{
			*tokenizer->out++ = entities[i].character;
			return at + entities[i].length;
		}
	}
	return NULL;
}

/* A reference, or a character that starts with DOUBTFUL_BYTE. */
static const char *
take_special(Tokenizer *tokenizer, const char *at)
{
	if (*at == '&')
		return take_reference(tokenizer, at);
	if (*at != DOUBTFUL_BYTE || !is_xml_character(utf8_to_unicode((const unsigned char *) at)))
		return NULL;
	memcpy(tokenizer->out, at, 3);
	tokenizer->out += 3;
	return at + 3;
}

static bool
may_close_section(const Window *window, const char *at)
{
	if (at[1] == ']' && at[2] == '>')
		return true;
	return !window->complete && (at[1] == '\0' || (at[1] == ']' && at[2] == '\0'));
}

static inline const char *
take_text(Tokenizer *tokenizer, const char *start)
{
	char *text = tokenizer->out;
	const char *at = start;
	const char *next;
	Event *event;

	while (*(at = copy_class(tokenizer, at, IN_TEXT)) != '<' && tokenizer->out < tokenizer->limit)
	{
		if (*at == '\r' || (*at == ']' && !may_close_section(tokenizer->window, at)))
			*tokenizer->out++ = *at++;
		else if ((next = take_special(tokenizer, at)) != NULL)
			at = next;
		else
			break;
	}
	if (at == start)
		return NULL;
	event = event_list_add(tokenizer->list, EVENT_TEXT, window_offset(tokenizer->window, start));
	event->data = text;
	event->length = tokenizer->out - text;
	*tokenizer->out++ = '\0';
	return at;
}

/* A name with a colon, or a character beyond ASCII.  Namespace declarations are not taken. */
static const char *
take_qualified_name(Tokenizer *tokenizer, const char *at, QualifiedName *name)
{
	char *spelt = unconstify(char *, name->spelt);
	int length = name_length(at);
	const char *colon = memchr(at, ':', length);

	if (length == 0 || 2 * length >= tokenizer->limit - spelt)
		return NULL;
	memcpy(spelt, at, length);
	spelt[length] = '\0';
	tokenizer->out = spelt + length + 1;
	if (colon == NULL)
		return at + length;
	if (colon == at || name_length(colon + 1) == 0 || starts_with(at, "xmlns:"))
		return NULL;
	name->prefix = memcpy(tokenizer->out, at, colon - at);
	name->local = spelt + (colon + 1 - at);
	tokenizer->out += colon - at;
	*tokenizer->out++ = '\0';
	tokenizer->has_colon = true;
	return at + length;
}

static inline const char *
take_name(Tokenizer *tokenizer, const char *start, QualifiedName *name)
{
	const char *at;

	*name = (QualifiedName){NULL, tokenizer->out, tokenizer->out};
	at = copy_class(tokenizer, start, IN_NAME);
	if (unlikely(*at == ':' || IS_HIGHBIT_SET(*at)))
		return take_qualified_name(tokenizer, start, name);
	if (unlikely(at == start || *start < 'A' || tokenizer->out >= tokenizer->limit))
		return NULL;
	*tokenizer->out++ = '\0';
	return at;
}

static inline const char *
take_value(Tokenizer *tokenizer, const char *at, EventAttribute *attribute)
{
	char quote = *at++;

	attribute->value = tokenizer->out;
	attribute->is_id = false;
	while (*(at = copy_class(tokenizer, at, IN_VALUE)) != quote)
	{
		if (tokenizer->out >= tokenizer->limit)
			return NULL;
		if (is_quote(*at) || is_blank(*at))
		{
			*tokenizer->out++ = is_blank(*at) ? ' ' : *at;
			at++;
		}
		else if ((at = take_special(tokenizer, at)) == NULL)
			return NULL;
	}
	attribute->length = tokenizer->out - attribute->value;
	*tokenizer->out++ = '\0';
	return at + 1;
}

static inline bool
is_spelt(QualifiedName name, const char *text)
{
	return name.spelt[0] == text[0] && strcmp(name.spelt, text) == 0;
}

static inline const char *
take_attribute(Tokenizer *tokenizer, const char *at)
{
	EventList *list = tokenizer->list;
	EventAttribute *first = &list->attributes[list->nattributes];
	EventAttribute *attribute = first + tokenizer->nattributes++;

	if (attribute == list->attributes + LIST_ATTRIBUTES ||
		(at = take_name(tokenizer, at, &attribute->name)) == NULL ||
		is_spelt(attribute->name, "xmlns"))
		return NULL;
	for (const EventAttribute *other = first; other < attribute; other++)
	{
		if (is_spelt(other->name, attribute->name.spelt))
			return NULL;
	}
	if (*(at = skip_blanks(at)) != '=' || !is_quote(*(at = skip_blanks(at + 1))))
		return NULL;
	return take_value(tokenizer, at, attribute);
}

static inline const char *
take_start_tag(Tokenizer *tokenizer, const char *start)
{
	EventList *list = tokenizer->list;
	QualifiedName name;
	const char *name_end;
	const char *at;
	Event *event;

	tokenizer->nattributes = 0;
	tokenizer->has_colon = false;
	at = name_end = take_name(tokenizer, start + 1, &name);
	while (at != NULL && is_blank(*at) && *(at = skip_blanks(at)) != '>' && *at != '/')
		at = take_attribute(tokenizer, at);
	if (at == NULL || at[*at == '/'] != '>' ||
		!element_stack_push(tokenizer->open, start + 1, name_end - start - 1))
		return NULL;

	event = event_list_add(list, EVENT_START, window_offset(tokenizer->window, start));
	event->name = name;
	event->is_plain = !tokenizer->has_colon;
	event->data = &list->attributes[list->nattributes];
	event->length = tokenizer->nattributes;
	list->nattributes += tokenizer->nattributes;
	if (*at == '>')
		return at + 1;
	tokenizer->open->depth--;
	event_list_add(list, EVENT_END, event->offset);
	return at + 2;
}

static inline const char *
take_end_tag(Tokenizer *tokenizer, const char *start)
{
	ElementStack *open = tokenizer->open;
	int64 offset = window_offset(tokenizer->window, start);
	int length = element_stack_length(open, open->depth - 1);

	if (offset + 2 + length >= window_end(tokenizer->window) || start[2 + length] != '>' ||
		!element_stack_matches(open, open->depth - 1, start + 2, length))
		return NULL;
	open->depth--;
	event_list_add(tokenizer->list, EVENT_END, offset);
	return start + length + strlen("</>");
}

static int64
take_events(EventList *list, const Window *window, int64 offset, ElementStack *open, int floor,
			int max_events)
{
	Tokenizer tokenizer = {list, window, open, list->free, list->text + LIST_TEXT - STEP_BYTES};
	const char *at = window_at(window, offset);

	if (unlikely(classes[' '] == 0))
		classify_bytes();
	do
	{
		const char *next;

		if (*at != '<')
			next = take_text(&tokenizer, at);
		else if (at[1] != '/')
			next = take_start_tag(&tokenizer, at);
		else
			next = open->depth > floor ? take_end_tag(&tokenizer, at) : NULL;
		if (next == NULL)
			break;
		at = next;
		list->free = tokenizer.out;
	} while (open->depth > floor && list->nevents < max_events && tokenizer.out < tokenizer.limit);
	return window_offset(window, at);
}

int64
tokenize(EventList *list, const Window *window, int64 offset, ElementStack *open, int floor)
{
	/* An empty-element tag gives two events. */
	return take_events(list, window, offset, open, floor, LIST_EVENTS - 1);
}

int64
tokenize_one(EventList *list, const Window *window, int64 offset, ElementStack *open, int floor)
{
	return take_events(list, window, offset, open, floor, 1);
}
