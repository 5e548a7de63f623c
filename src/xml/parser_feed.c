/*
 * parser_feed.c
 *	  Reads a document from its input, and handles what lies outside the root element: the XML
 *	  declaration, the DOCTYPE, and the start of a further document.
 */
#include "postgres.h"

#include "xml/decode.h"
#include "xml/parser_state.h"
#include "xml/prolog.h"
#include "xml/doctype/internal_subset.h"
#include "xml/xml_declaration.h"

void
parser_read_more(Parser *parser)
{
	Window *window = document_window(parser);
	Expansion *expansion = &parser->document.expansion;

	window_discard(window, document_level(parser)->offset);
	parser->piece = window_end(window);
	window->complete = !xml_input_read(parser->input, &window->text);
	expansion->allowance =
		Min(expansion->allowance + (window_end(window) - parser->piece) * ENTITY_GROWTH,
			ENTITY_ALLOWANCE_MB * MEGABYTE);
}

void
parser_complete_markup(Parser *parser)
{
	const Level *level = innermost(parser);
	const Window *window = &level->window;
	MarkupSearch search = {0};

	while (!window->complete && window_end(window) - level->offset <= MAX_MARKUP_MB * MEGABYTE &&
		   markup_end(level_text(level), window_at(window, window_end(window)), &search) == NULL)
		parser_read_more(parser);
}

/* Reads until "is_whole" holds for the text at the offset, or up to the limit on DOCTYPEs. */
static void
read_whole(Parser *parser, bool (*is_whole)(const char *text))
{
	const Level *level = document_level(parser);

	while (!level->window.complete &&
		   window_end(&level->window) - level->offset <= MAX_DTD_MB * MEGABYTE &&
		   !is_whole(level_text(level)))
		parser_read_more(parser);
	parser->scanner.at = level_text(level);
}

static bool
has_whole_declaration(const char *text)
{
	return skip_xml_declaration(text) != text;
}

static bool
has_whole_doctype(const char *text)
{
	return prolog_scan(text).kind != PROLOG_INCOMPLETE;
}

static void
read_declaration(Parser *parser)
{
	Level *level = document_level(parser);
	Failure flaw = {0};

	read_whole(parser, has_whole_declaration);
	if (!has_whole_declaration(level_text(level)))
		scanner_ends_early(&parser->scanner, level_text(level), "the XML declaration");
	parser->document.is_standalone = check_xml_declaration(&parser->scanner, DECLARES_DOCUMENT);
	xml_input_check_encoding(parser->input, level_text(level), &flaw);
	if (failed(&flaw))
		parser_report(parser, WARNING, &flaw, level->offset);
	level->offset = window_offset(&level->window, skip_xml_declaration(level_text(level)));
}

/* Starts a new window with the rest of the old one.  If that is blank, the encoding may change. */
static void
restart_window(Parser *parser)
{
	Level *level = document_level(parser);
	Position position = window_position(&level->window, level->offset);
	StringInfoData text = level->window.text;

	text.len = window_end(&level->window) - level->offset;
	memmove(text.data, level_text(level), text.len + 1);
	level->window.text = text;
	xml_input_begin(parser->input, &level->window.text, &position);
	*level = (Level){.window = window_on_start(level->window.text, position)};
	parser->piece = -1;
}

void
parser_start_document(Parser *parser)
{
	Level *level = document_level(parser);

	if (*level_text(level) != '<')
		restart_window(parser);
	parser->document.is_started = true;
	parser->ndocuments++;
	parser->start = window_position(&level->window, level->offset);
	if (parser->document.name == NULL)
	{
		const char *start = skip_padding(skip_xml_declaration(level_text(level)));
		Place place = place_at(start, start, FIRST_POSITION);

		if (*start != '\0')
			parser->document.beginning =
				MemoryContextStrdup(parser_declarations(parser), place.after);
	}
	if (starts_with_xml_declaration(level_text(level)))
		read_declaration(parser);
	parser->document.has_prolog = true;
}

/* Returns false if the declaration at the offset is no DOCTYPE. */
static bool
read_doctype(Parser *parser)
{
	Document *document = &parser->document;
	Level *level = document_level(parser);
	SubsetRules rules = {document->is_standalone, parser->is_unvalidated};

	read_whole(parser, has_whole_doctype);
	if (!starts_with(parser->scanner.at, "<!DOCTYPE"))
		return false;
	document->doctype_seen = true;
	MemoryContextSwitchTo(parser_declarations(parser));
	scan_doctype(&parser->scanner, rules, &document->expansion, &document->attribute_lists);
	MemoryContextSwitchTo(parser->scratch);
	level->offset = window_offset(&level->window, parser->scanner.at);
	return true;
}

void
parser_end_before_next(Parser *parser)
{
	Level *level = document_level(parser);

	/* A piece that starts with an XML declaration has to be decoded anew. */
	if (level->offset == parser->piece && starts_with_xml_declaration(level_text(level)) &&
		xml_input_unread(parser->input))
		window_truncate(&level->window, level->offset);
	parser->document.finished = parser->document.has_more = true;
}

static void
found_next_document(Parser *parser)
{
	Level *level = document_level(parser);

	/* With this piece, the error can show how the next one starts. */
	if (!parser->allow_more)
	{
		if (!level->window.complete)
			parser_read_more(parser);
		scanner_fail(&parser->scanner, skip_padding(level_text(level)),
					 "xpra.load_files() splits a file of several documents.",
					 "a second document follows the root element");
	}
	parser_end_before_next(parser);
}

/* "rest" follows the root element, and is not blank. */
static bool
may_be_document(const char *rest)
{
	const char *start = skip_padding(rest);

	/* A byte-order mark starts one. */
	if (start != rest)
		return *start == '\0' || (*start == '<' && start[1] != '/');
	return starts_with(start, "<!D") || starts_with_xml_declaration(start) ||
		   (*start == '<' && name_length(start + 1) > 0);
}

static _Noreturn void
refuse_text_outside_root(Parser *parser)
{
	Scanner *scanner = &parser->scanner;

	if (parser->document.root_seen)
		scanner_fail(scanner, scanner->at, NULL, "text follows the root element");
	if (*scanner->at == '\0')
		scanner_fail(scanner, scanner->at, NULL,
					 window_end(document_window(parser)) == 0 ? "input is empty"
															  : "root element is missing");
	scanner_fail(scanner, scanner->at, "Check that the input is XML.",
				 "text precedes the root element");
}

/* Is the window too short to tell what comes at "at"? */
static bool
needs_more(const char *at)
{
	at = skip_padding(at);
	return *at == '\0' ||
		   (*at == '<' && strnlen(at, LONGEST_OPENER) < LONGEST_OPENER && strchr(at, '>') == NULL);
}

void
parser_read_outside_root(Parser *parser, bool singly)
{
	Document *document = &parser->document;
	Level *level = document_level(parser);
	const char *at;

	level->offset += strspn(level_text(level), BLANKS);
	parser->scanner.at = at = level_text(level);
	if (!level->window.complete && needs_more(at) &&
		window_end(&level->window) - level->offset <= MAX_DTD_MB * MEGABYTE)
	{
		/* A piece must not be decoded if it starts a document, which may have another encoding. */
		if (document->root_seen && *skip_padding(at) == '\0' &&
			xml_input_at_declaration(parser->input))
			found_next_document(parser);
		else
			parser_read_more(parser);
		return;
	}
	if (*at == '\0')
		parser_check_input(parser);
	if (document->root_seen && *at == '\0')
		document->finished = true;
	else if (document->root_seen && may_be_document(at))
		found_next_document(parser);
	else if (*at != '<' || starts_with(at, "<!["))
		refuse_text_outside_root(parser);
	else if (document->root_seen || document->doctype_seen || !is_at_declaration(at) ||
			 !read_doctype(parser))
	{
		parser_read_content(parser, singly);
		document->root_seen |= parser->list.events[0].kind == EVENT_START;
	}
}
