/*
 * parser_skip.c
 *	  Finds the end of a record or a document that has a fault.
 *
 * The text may be malformed in any way, so only the names of tags are followed.  In doubt, more is
 * skipped: a part of a bad record must never pass for a record of its own.
 */
#include "postgres.h"

#include "xml/decode.h"
#include "xml/parser_state.h"
#include "xml/prolog.h"

/* Stands for a byte that could not be decoded.  XML forbids it, so it cannot be loaded. */
#define SUBSTITUTE '\x1A'

typedef enum Landmark
{
	AT_START_TAG,
	AT_END_TAG,
	AT_DOCTYPE,
	AT_XML_DECLARATION,
	AT_END_OF_TEXT
} Landmark;

typedef struct Skipper
{
	Parser *parser;
	Level *level;
	bool finds_prologs; /* an XML declaration or a DOCTYPE starts a document */
	int64 excess;		/* open elements that the stack has no room for */
	bool saw_text;		/* before the latest landmark, other than blanks */
	bool mismatched;	/* some end tag did not match */
} Skipper;

static Skipper
make_skipper(Parser *parser)
{
	return (Skipper){parser, innermost(parser)};
}

/* Gets more text, past a bad byte if need be.  Returns false if there is none. */
static bool
read_on(Skipper *skipper)
{
	Window *window = &skipper->level->window;

	CHECK_FOR_INTERRUPTS();
	if (!window->complete)
		parser_read_more(skipper->parser);
	else if (skipper->parser->nentities == 0 && xml_input_skip_byte(skipper->parser->input))
	{
		appendStringInfoChar(&window->text, SUBSTITUTE);
		window->complete = false;
	}
	else
		return false;
	return true;
}

static void
skip_past(Skipper *skipper, const char *opener, const char *terminator)
{
	Level *level = skipper->level;
	const char *found;

	level->offset += strlen(opener);
	while ((found = strstr(level_text(level), terminator)) == NULL)
	{
		level->offset = Max(level->offset, window_end(&level->window) - (int) strlen(terminator));
		if (!read_on(skipper))
		{
			level->offset = window_end(&level->window);
			return;
		}
	}
	level->offset = window_offset(&level->window, found + strlen(terminator));
}

/* Moves to the next "<", and returns false if there is none. */
static bool
skip_text(Skipper *skipper)
{
	Level *level = skipper->level;

	do
	{
		const char *text = skip_padding(level_text(level));
		int length = strcspn(text, "<");

		skipper->saw_text |= length > 0;
		level->offset = window_offset(&level->window, text + length);
	} while (*level_text(level) == '\0' && read_on(skipper));
	return *level_text(level) == '<';
}

/* Reads enough to tell what the "<" at the offset starts, and a tag's name.  Passes no bad byte. */
static const char *
peek(Skipper *skipper)
{
	const Level *level = skipper->level;

	for (;;)
	{
		const char *at = level_text(level);
		const char *name = at + 1 + (at[1] == '/');
		int length = name_length(name);
		bool is_short = strnlen(at, LONGEST_OPENER) < LONGEST_OPENER && strchr(at, '>') == NULL;

		if (level->window.complete || length > MAX_REFERENCE_MB * MEGABYTE ||
			(name[length] != '\0' && !is_short))
			return at;
		parser_read_more(skipper->parser);
	}
}

static Landmark
find_landmark(Skipper *skipper)
{
	skipper->saw_text = false;
	while (skip_text(skipper))
	{
		const char *at = peek(skipper);

		CHECK_FOR_INTERRUPTS();
		if (name_length(at + 1) > 0)
			return AT_START_TAG;
		if (at[1] == '/')
			return AT_END_TAG;
		if (skipper->finds_prologs && starts_with_xml_declaration(at))
			return AT_XML_DECLARATION;
		if (skipper->finds_prologs && starts_with(at, "<!DOCTYPE"))
			return AT_DOCTYPE;
		if (starts_with(at, COMMENT_START))
			skip_past(skipper, COMMENT_START, "-->");
		else if (starts_with(at, CDATA_START))
			skip_past(skipper, CDATA_START, "]]>");
		else if (at[1] == '?' && name_length(at + 2) > 0)
			skip_past(skipper, "<?", "?>");
		else
			skipper->level->offset++;
	}
	return AT_END_OF_TEXT;
}

/*
 * Moves past the tag at the offset, and returns whether it ends in "/>".  If its quotes do not pair
 * up, it ends at the last ">" before the next tag.
 */
static bool
pass_tag(Skipper *skipper)
{
	Level *level = skipper->level;
	Window *window = &level->window;
	MarkupSearch search = {0};
	const char *last;
	const char *end;

	while ((end = markup_end(level_text(level), window_at(window, window_end(window)), &search)) ==
			   NULL &&
		   window_end(window) - level->offset <= MAX_MARKUP_MB * MEGABYTE && read_on(skipper))
		continue;
	if (end == NULL)
		end = window_at(window, window_end(window));
	for (last = end - 1; last > level_text(level) && *last != '>';)
		last--;
	level->offset = window_offset(window, *last == '>' ? last + 1 : end);
	return *last == '>' && last[-1] == '/';
}

static bool
is_at_start_of(const Skipper *skipper, int index)
{
	const char *name = level_text(skipper->level) + 1;

	return element_stack_matches(&skipper->parser->open, index, name, name_length(name));
}

static void
pass_start_tag(Skipper *skipper)
{
	ElementStack *open = &skipper->parser->open;
	const char *name = level_text(skipper->level) + 1;
	bool is_pushed = skipper->excess == 0 && element_stack_push(open, name, name_length(name));
	bool is_empty = pass_tag(skipper);

	if (is_pushed)
		open->depth -= is_empty;
	else
		skipper->excess += !is_empty;
}

/* The index of the open element that the end tag at the offset names, or -1. */
static int
find_open(const Skipper *skipper)
{
	const ElementStack *open = &skipper->parser->open;
	const char *name = level_text(skipper->level) + 2;
	int length = name_length(name);

	for (int index = open->depth - 1; index >= skipper->level->first_depth; index--)
	{
		if (element_stack_matches(open, index, name, length))
			return index;
	}
	return -1;
}

/* An end tag that names no open element ends the outermost one, if another such comes next. */
static void
pass_stray_end_tag(Skipper *skipper, int depth)
{
	ElementStack *open = &skipper->parser->open;

	pass_tag(skipper);
	if (open->depth == depth + 1 && find_landmark(skipper) == AT_START_TAG && !skipper->saw_text &&
		is_at_start_of(skipper, depth))
		open->depth = depth;
}

/* One that belongs to an element around the outermost "depth" is left for that. */
static void
pass_end_tag(Skipper *skipper, int depth)
{
	ElementStack *open = &skipper->parser->open;
	int index = find_open(skipper);

	if (skipper->excess > 0)
	{
		skipper->excess--;
		pass_tag(skipper);
		return;
	}
	skipper->mismatched |= index != open->depth - 1;
	if (index < 0)
	{
		pass_stray_end_tag(skipper, depth);
		return;
	}
	if (index >= depth)
		pass_tag(skipper);
	open->depth = Max(index, depth);
}

static void
end_text(Parser *parser, Landmark landmark)
{
	if (parser->nentities > 0)
		parser->open.depth = parser->levels[parser->nentities--].first_depth;
	else if (landmark == AT_END_OF_TEXT)
		parser->document.finished = true;
	else
		parser_end_before_next(parser);
}

/* Returns false if the document or the entity has ended first. */
static bool
skip_element(Skipper *skipper, int depth)
{
	Parser *parser = skipper->parser;

	do
	{
		Landmark landmark = find_landmark(skipper);

		if (landmark == AT_START_TAG)
			pass_start_tag(skipper);
		else if (landmark == AT_END_TAG)
			pass_end_tag(skipper, depth);
		else
		{
			end_text(parser, landmark);
			return false;
		}
	} while (parser->open.depth > depth || skipper->excess > 0);
	return true;
}

/* Leaves the entities that were entered inside the element at "depth". */
static void
leave_entities(Parser *parser, int depth)
{
	while (parser->nentities > 0 && innermost(parser)->first_depth > depth)
		end_text(parser, AT_END_OF_TEXT);
}

void
parser_skip_element(Parser *parser, int depth)
{
	Skipper skipper;

	leave_entities(parser, depth);
	skipper = make_skipper(parser);
	skip_element(&skipper, depth);
}

bool
parser_skip_fault(Parser *parser)
{
	Skipper skipper = make_skipper(parser);
	int64 fault = skipper.level->offset;
	Landmark landmark = find_landmark(&skipper);

	if (landmark != AT_START_TAG && landmark != AT_END_TAG)
		end_text(parser, landmark);
	else if (skipper.level->offset == fault && landmark == AT_START_TAG)
		return false;
	else if (skipper.level->offset == fault)
	{
		int index = find_open(&skipper);

		pass_tag(&skipper);
		if (index >= 0)
			parser->open.depth = index;
	}
	return true;
}

/* Moves to the root's start tag.  Returns false if a document or the input's end comes first. */
static bool
skip_prolog(Skipper *skipper)
{
	Landmark landmark;

	if (starts_with_xml_declaration(level_text(skipper->level)) &&
		!skipper->parser->document.has_prolog)
		skipper->level->offset++;
	while ((landmark = find_landmark(skipper)) == AT_DOCTYPE || landmark == AT_END_TAG)
	{
		skipper->parser->document.doctype_seen |= landmark == AT_DOCTYPE;
		skipper->level->offset++;
	}
	if (landmark != AT_START_TAG)
		end_text(skipper->parser, landmark);
	return landmark == AT_START_TAG;
}

/*
 * After a root whose tags did not match, or after text, an element may be a part of the bad
 * document.  It starts the next one only if it has the root's name.  In a DOCTYPE that has a fault,
 * even the root is uncertain.
 */
void
parser_skip_document(Parser *parser)
{
	const Document *document = &parser->document;
	Skipper skipper;
	Landmark landmark;
	bool knows_root;

	leave_entities(parser, 0);
	skipper = make_skipper(parser);
	skipper.finds_prologs = true;
	if (document->finished || (!document->root_seen && !skip_prolog(&skipper)) ||
		((!document->root_seen || parser->open.depth > 0) && !skip_element(&skipper, 0)))
		return;
	knows_root = document->root_seen || (!document->doctype_seen && parser->open.starts[1] > 0);
	while ((landmark = find_landmark(&skipper)) == AT_START_TAG || landmark == AT_END_TAG)
	{
		skipper.mismatched |= skipper.saw_text || landmark == AT_END_TAG;
		if (landmark == AT_START_TAG && knows_root &&
			(!skipper.mismatched || is_at_start_of(&skipper, 0)))
			break;
		pass_tag(&skipper);
	}
	end_text(parser, landmark);
}
