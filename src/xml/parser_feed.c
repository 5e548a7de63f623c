/*
 * parser_feed.c
 *	  Reads a document from its input, and handles what lies outside the root element: the XML
 *	  declaration, the DOCTYPE, and the start of a further document.
 */
#include "postgres.h"

#include "xml/decode.h"
#include "xml/markup.h"
#include "xml/parser_state.h"
#include "xml/prolog.h"
#include "xml/doctype/internal_subset.h"
#include "xml/xml_declaration.h"

/* Appends the next piece of the input to the document's window. */
static void
read_piece(Parser *parser)
{
	Window *window = document_window(parser);
	int64 end = window_end(window);

	window->complete = !xml_input_read(parser->input, &window->text);
	parser->expansion.allowance =
		Min(parser->expansion.allowance + (window_end(window) - end) * ENTITY_GROWTH,
			ENTITY_ALLOWANCE_MB * MEGABYTE);
}

/*
 * Reads until "is_whole" holds for the text at "offset", or up to the limit on DOCTYPEs.  Puts the
 * scanner there.
 */
static void
read_whole(Parser *parser, int64 offset, bool (*is_whole)(const char *text))
{
	Window *window = document_window(parser);

	while (!window->complete && window_end(window) - offset <= MAX_DTD_MB * MEGABYTE &&
		   !is_whole(window_at(window, offset)))
		read_piece(parser);
	parser->scanner.at = window_at(window, offset);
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

int64
parser_read_declaration(Parser *parser)
{
	Window *window = document_window(parser);
	Failure flaw = {0};

	if (!starts_with_xml_declaration(window->text.data))
		return 0;
	read_whole(parser, 0, has_whole_declaration);
	if (!has_whole_declaration(window->text.data))
		scanner_ends_early(&parser->scanner, window->text.data, "the XML declaration");
	check_xml_declaration(&parser->scanner, DECLARES_DOCUMENT);
	xml_input_check_encoding(parser->input, window->text.data, &flaw);
	if (failed(&flaw))
		parser_report(parser, WARNING, &flaw, 0);
	return window_offset(window, skip_xml_declaration(window->text.data));
}

bool
parser_read_doctype(Parser *parser)
{
	Level *level = parser->levels[0];
	const char *at = window_at(&level->window, tokenizer_offset(level->tokenizer));

	at += strspn(at, BLANKS);
	if (parser->doctype_seen || parser->root_seen || !is_at_declaration(at))
		return false;
	read_whole(parser, window_offset(&level->window, at), has_whole_doctype);
	if (!starts_with(parser->scanner.at, "<!DOCTYPE"))
		return false;
	parser->doctype_seen = true;
	parser->attribute_declarations = scan_doctype(&parser->scanner, &parser->expansion);
	tokenizer_skip_to(level->tokenizer, window_offset(&level->window, parser->scanner.at));
	return true;
}

/* "rest" is the end of the window. */
static void
found_next_document(Parser *parser, const char *rest)
{
	Window *window = document_window(parser);
	int64 offset = window_offset(window, rest);

	/* With this piece, the error can show how the next one starts. */
	if (!parser->allow_more)
	{
		if (!window->complete)
			read_piece(parser);
		scanner_fail(&parser->scanner, skip_padding(window_at(window, offset)),
					 "xpra.load_files() splits a file of several documents.",
					 "a second document follows the root element");
	}
	xml_input_end(parser->input, rest, window_end(window) - offset,
				  window_position(window, offset));
	parser->finished = parser->has_more = true;
}

/* "rest" follows the root element, and is no well-formed comment or processing instruction. */
static bool
may_be_document(const char *rest)
{
	const char *start = skip_padding(rest);

	/* A byte-order mark starts one. */
	if (start != rest)
		return *start == '\0' || (*start == '<' && start[1] != '/');
	return starts_with(start, "<!D") || (*start == '<' && name_length(start + 1) > 0);
}

void
parser_stop_outside_root(Parser *parser)
{
	Scanner *scanner = &parser->scanner;

	scan_blanks(scanner);
	if (*scanner->at == '\0')
		parser_check_input(parser);
	if (parser->root_seen && *scanner->at == '\0' && document_window(parser)->complete)
		parser->finished = true;
	else if (parser->root_seen && may_be_document(scanner->at))
		found_next_document(parser, scanner->at);
	else if (*scanner->at == '<' && !starts_with(scanner->at, "<!["))
		scan_content(scanner, NULL);
	else if (parser->root_seen)
		scanner_fail(scanner, scanner->at, NULL, "text follows the root element");
	else if (*scanner->at == '\0')
		scanner_fail(scanner, scanner->at, NULL,
					 window_end(document_window(parser)) == 0 ? "input is empty"
															  : "root element is missing");
	else
		scanner_fail(scanner, scanner->at, "Check that the input is XML.",
					 "text precedes the root element");
}

void
parser_read_more(Parser *parser)
{
	Level *level = parser->levels[0];
	int64 offset = tokenizer_offset(level->tokenizer);
	const char *rest = window_at(&level->window, offset);

	/* The next piece must not be decoded if it starts a document, which may have another encoding.
	 */
	if (parser->root_seen && parser->depth == 0 && *skip_padding(rest) == '\0' &&
		xml_input_at_declaration(parser->input))
		found_next_document(parser, rest);
	else
	{
		window_discard(&level->window, offset);
		read_piece(parser);
	}
}
