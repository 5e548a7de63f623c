/*
 * parser_records.c
 *	  Splits a document into records.
 *
 * Outside records, tags are read one at a time, and only their namespace declarations are kept.
 */
#include "postgres.h"

#include "xml/namespace_check.h"
#include "xml/parser_state.h"
#include "xml/records.h"

/* An error lists at most so many of the elements that are no records. */
#define MAX_LISTED_NAMES 8

typedef struct Records
{
	const List *names;
	NamespaceChecker *scope; /* what the open elements outside records declare */
	Event *first;			 /* the record's first events, until they are read */
	int64 offset;			 /* of its start tag */

	StringInfoData others;
	int nothers;
} Records;

void
parser_split(Parser *parser, const List *names)
{
	MemoryContext caller = MemoryContextSwitchTo(parser->context);
	Records *records = palloc0(sizeof(Records));

	records->names = names;
	records->scope = namespace_checker_create(parser);
	initStringInfo(&records->others);
	parser->records = records;
	MemoryContextSwitchTo(caller);
}

static bool
is_record_name(const Records *records, const char *name, int length)
{
	ListCell *cell;

	foreach(cell, records->names)
	{
		const char *wanted = lfirst(cell);

		if (strncmp(wanted, name, length) == 0 && wanted[length] == '\0')
			return true;
	}
	return false;
}

static void
note_other(Records *records, const char *name)
{
	char tag[NAMEDATALEN * 2];

	if (records->nothers == MAX_LISTED_NAMES ||
		snprintf(tag, sizeof(tag), "<%s>", name) >= sizeof(tag) ||
		strstr(records->others.data, tag) != NULL)
		return;
	appendStringInfo(&records->others, "%s%s", records->nothers++ > 0 ? ", " : "", tag);
}

const char *
parser_other_elements(const Parser *parser)
{
	return parser->records->others.data;
}

/* Adds the declarations of a start tag to the scope, with its defaults. */
static void
declare_namespaces(Parser *parser, const Event *event, int depth)
{
	int count;
	const EventAttribute *attributes = parser_apply_subset(parser, event, &count);

	namespace_declare(parser->records->scope, event, depth, attributes, count);
}

/* Replaces the tag's own declarations by all that are in scope. */
static void
inherit_namespaces(Parser *parser, Event *event, int depth)
{
	NamespaceChecker *scope = parser->records->scope;
	const EventAttribute *written = event->data;
	EventAttribute *attributes;
	MemoryContext caller;
	int count;

	if (namespace_count(scope) == 0)
		return;
	declare_namespaces(parser, event, depth);
	caller = MemoryContextSwitchTo(parser->scratch);
	count = namespace_count(scope);
	attributes = palloc((count + event->length) * sizeof(EventAttribute));
	namespace_declarations(scope, attributes);
	MemoryContextSwitchTo(caller);
	for (int i = 0; i < event->length; i++)
	{
		if (declared_prefix(written[i].name) == NULL)
			attributes[count++] = written[i];
	}
	event->data = attributes;
	event->length = count;
	event->is_plain = false;
}

bool
parser_is_inherited(const Parser *parser, const Event *event, const char *attribute)
{
	return parser->records != NULL && event->kind == EVENT_START &&
		   event->offset == parser->records->offset && is_namespace_declaration(attribute) &&
		   find_attribute(window_at(&innermost(parser)->window, event->offset), attribute) == NULL;
}

bool
parser_next_record(Parser *parser)
{
	Records *records = parser->records;

	parser->record_depth = -1;
	for (;;)
	{
		int depth = parser->open.depth;
		Event *event;

		namespace_check_end(records->scope, depth + 1);
		if ((event = parser_read_list(parser, true)) == NULL)
			return false;
		if (event->kind != EVENT_START)
			continue;

		/* From here on, an error costs the whole element. */
		parser->record_depth = depth;
		if (is_record_name(records, event->name.spelt, strlen(event->name.spelt)))
		{
			parser->start = parser_position(parser, event);
			records->first = event;
			records->offset = event->offset;
			inherit_namespaces(parser, event, depth + 1);
			return true;
		}
		note_other(records, event->name.spelt);
		declare_namespaces(parser, event, depth + 1);
		parser->record_depth = -1;
	}
}

Event *
parser_read_record(Parser *parser)
{
	Event *first = parser->records->first;

	parser->records->first = NULL;
	if (first != NULL || parser->open.depth == parser->record_depth)
		return first;
	return parser_read_list(parser, false);
}

Position
parser_start_position(const Parser *parser)
{
	return parser->start;
}

/* Returns whether the fault has cost a record. */
static bool
skip_between_records(Parser *parser)
{
	const Level *level = innermost(parser);
	const char *at = level_text(level);
	bool is_record = *at == '<' && is_record_name(parser->records, at + 1, name_length(at + 1));

	if (parser->open.depth == 0)
	{
		is_record &= !parser->document.root_seen;
		parser_skip_document(parser);
		return is_record;
	}
	if (parser_skip_fault(parser))
		return false;

	/* The records inside an element whose tag cannot be read would lack its namespaces. */
	parser_skip_element(parser, parser->open.depth);
	return is_record;
}

/* The input has not been read at all, or does not look like XML. */
static bool
is_hopeless(const Parser *parser)
{
	const Level *level = document_level(parser);

	return !parser->document.is_started ||
		   (parser->ndocuments == 1 && level->offset == 0 && *level_text(level) != '<');
}

Skipped
parser_skip(Parser *parser)
{
	Document *document = &parser->document;
	Level *level = document_level(parser);
	Skipped skipped = {.is_record = parser->records == NULL || parser->record_depth >= 0};

	if (is_hopeless(parser))
		document->finished = true;
	else if (parser->records == NULL)
		parser_skip_document(parser);
	else if (parser->record_depth < 0)
		skipped.is_record = skip_between_records(parser);
	else if (parser->open.depth > parser->record_depth)
		parser_skip_element(parser, parser->record_depth);
	parser->record_depth = -1;

	/* The entities of the records that follow must not pay for those of this one. */
	document->expansion.allowance =
		Max(document->expansion.allowance,
			Min((window_end(&level->window) - level->offset) * ENTITY_GROWTH,
				ENTITY_ALLOWANCE_MB * MEGABYTE));
	skipped.ends_input = document->finished && !document->has_more;
	skipped.last_line = window_position(&level->window, level->offset).line;
	return skipped;
}
