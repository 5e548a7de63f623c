/*
 * parser_report.c
 *	  Gives a document's errors and warnings their place.
 */
#include "postgres.h"

#include "xml/decode.h"
#include "xml/parser_state.h"

static char *
document_name(const Parser *parser)
{
	const char *name = parser->document.name;

	if (parser->subject != NULL)
		return pstrdup(parser->subject);
	return name != NULL ? psprintf("document \"%s\"", name) : pstrdup("document");
}

void
parser_set_subject(Parser *parser, const char *subject)
{
	parser->subject = subject;
}

void
parser_report(Parser *parser, int level, const Failure *failure, int64 offset)
{
	char *source = document_name(parser);

	if (level == ERROR || warnings_admit(&parser->document.warnings, failure, source))
	{
		Location location = {source, .beginning = parser->document.beginning};

		if (parser->nentities > 0)
		{
			location.entity = innermost(parser)->open.entity->name;
			location.in_entity = window_place(&innermost(parser)->window, offset);
			offset = document_level(parser)->reference;
		}
		location.place = window_place(document_window(parser), offset);
		failure_report(level, failure, &location);
	}
	pfree(source);
}

void
parser_check_input(Parser *parser)
{
	const Window *window = document_window(parser);

	if (window->complete && failed(xml_input_failure(parser->input)))
		parser_report(parser, ERROR, xml_input_failure(parser->input), window_end(window));
}

void
parser_report_fault(Scanner *scanner, const Fault *fault)
{
	Parser *parser = (Parser *) scanner;
	const Window *window = &innermost(parser)->window;
	Failure failure = failure_from_fault(fault);

	if (fault->kind == FAULT_ENDS_EARLY)
		parser_check_input(parser);

	/* It is not the input that ends, but what has been read of it. */
	if (fault->kind == FAULT_ENDS_EARLY && !window->complete)
	{
		failure = (Failure){0};
		if (!parser->document.root_seen && window->text.len > MAX_DTD_MB * MEGABYTE)
			failure_set(&failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
						"DOCTYPE or XML declaration is larger than %d MB", MAX_DTD_MB);
		failure_set(&failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED, "reference is larger than %d MB",
					MAX_REFERENCE_MB);
	}
	parser_report(parser, fault->kind == FAULT_TOLERATED ? WARNING : ERROR, &failure,
				  window_offset(window, fault->at));
}

/* Where an event starts.  For text, that is past any blanks. */
static int64
event_offset(const Window *window, const Event *event)
{
	const char *at = window_at(window, event->offset);
	const char *text = event->kind == EVENT_TEXT ? at + strspn(at, BLANKS) : at;

	return window_offset(window, *text != '<' ? text : at);
}

static int64
part_offset(const Parser *parser, const Event *event, const char *part)
{
	const Window *window = &innermost(parser)->window;
	const char *start = window_at(window, event_offset(window, event));
	const char *found = NULL;

	if (part != NULL && event->kind == EVENT_START)
		found = find_attribute(start, part);
	else if (part != NULL && *start != '\0')
		found = memmem(start, 1 + strcspn(start + 1, "<"), part, strlen(part));
	return window_offset(window, found != NULL ? found : start);
}

void
parser_raise(Parser *parser, const Failure *failure, const Event *event, const char *part)
{
	Failure explained = *failure;

	if (part != NULL && parser_is_inherited(parser, event, part))
		explained.detail = "The record inherits this declaration from an element around it.";
	parser_report(parser, ERROR, &explained, part_offset(parser, event, part));
	pg_unreachable();
}

void
parser_warn(Parser *parser, const Failure *flaw, const Event *event, const char *part)
{
	if (!parser->document.warnings.muted)
		parser_report(parser, WARNING, flaw, part_offset(parser, event, part));
}

void
parser_raise_at(const Parser *parser, const Failure *failure, const Place *place)
{
	failure_report(
		ERROR, failure,
		&(Location){document_name(parser), *place, .beginning = parser->document.beginning});
	pg_unreachable();
}

Position
parser_position(Parser *parser, const Event *event)
{
	Window *window = document_window(parser);

	return window_position(window, parser->nentities > 0 ? document_level(parser)->reference
														 : event_offset(window, event));
}
