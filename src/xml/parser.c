/*
 * parser.c
 *	  Reads the documents of an input as lists of events.
 *
 * The document and each open entity have a Level.  A list of events comes from one level, and ends
 * before anything that could fail.  So the caller sees all that precedes a fault, and an error is
 * always about the first fault in the document.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "xml/decode.h"
#include "xml/parser_state.h"

#define UNVALIDATED_ENTITY_HINT                                                                    \
	"A document's external DTD is not read.  Pass the declarations of its entities in the "        \
	"argument \"entities\" of xpra.create_collection(), or write the character itself."

static void
reset_document(Parser *parser, const char *name)
{
	Document *document = &parser->document;

	document->name = name;
	document->expansion.entities.fallback = parser->entities;
	document->expansion.allowance = ENTITY_ALLOWANCE_MB * MEGABYTE;
	if (parser->is_unvalidated)
		document->expansion.undeclared_hint = UNVALIDATED_ENTITY_HINT;
	parser->open.depth = parser->nentities = 0;
	parser->record_depth = -1;
}

Parser *
parser_create(XmlInput *input, const DtdSource *dtd, const EntityTable *entities, const char *name,
			  bool allow_more)
{
	Parser *parser = palloc(sizeof(Parser));
	StringInfoData text;

	memset(parser, 0, offsetof(Parser, levels));
	parser->scanner.report = parser_report_fault;
	parser->context = CurrentMemoryContext;
	parser->scratch =
		AllocSetContextCreate(CurrentMemoryContext, "xpra events", ALLOCSET_DEFAULT_SIZES);
	parser->input = input;
	parser->dtd = dtd;
	parser->entities = entities;
	parser->allow_more = allow_more;
	parser->open = element_stack_create();
	initStringInfo(&text);
	*document_level(parser) = (Level){.window = window_on_start(text, FIRST_POSITION)};
	reset_document(parser, name);
	return parser;
}

void
parser_next_document(Parser *parser, const char *name)
{
	Assert(parser->document.has_more);
	if (parser->declarations != NULL)
		MemoryContextReset(parser->declarations);
	parser->document = (Document){0};
	reset_document(parser,
				   name != NULL ? MemoryContextStrdup(parser_declarations(parser), name) : NULL);
}

MemoryContext
parser_declarations(Parser *parser)
{
	if (parser->declarations == NULL)
		parser->declarations =
			AllocSetContextCreate(parser->context, "xpra DOCTYPE", ALLOCSET_DEFAULT_SIZES);
	return parser->declarations;
}

void
parser_set_unvalidated(Parser *parser)
{
	parser->is_unvalidated = true;
	parser->document.expansion.undeclared_hint = UNVALIDATED_ENTITY_HINT;
}

bool
parser_is_unvalidated(const Parser *parser)
{
	return parser->is_unvalidated;
}

Event *
parser_read_list(Parser *parser, bool singly)
{
	MemoryContext caller = MemoryContextSwitchTo(parser->scratch);

	event_list_clear(&parser->list);
	while (parser->list.nevents == 0 && !parser->document.finished)
	{
		CHECK_FOR_INTERRUPTS();
		MemoryContextReset(parser->scratch);
		parser->scanner.in_entity = parser->nentities > 0;
		parser->scanner.anchor = NULL;
		if (parser->open.depth > 0)
			parser_read_content(parser, singly);
		else if (parser->document.is_started)
			parser_read_outside_root(parser, singly);
		else
			parser_start_document(parser);
	}
	MemoryContextSwitchTo(caller);
	return parser->list.nevents > 0 ? parser->list.events : NULL;
}

Event *
parser_read(Parser *parser)
{
	return parser->records != NULL ? parser_read_record(parser) : parser_read_list(parser, false);
}

bool
parser_has_more(const Parser *parser)
{
	return parser->document.has_more;
}

bool
parser_has_unparsed_entity(const Parser *parser, const char *name)
{
	const Entity *entity = entity_table_find(&parser->document.expansion.entities, name, false);

	return entity != NULL ? entity->kind == ENTITY_UNPARSED : xml_input_is_rebuilt(parser->input);
}

const List *
parser_attribute_declarations(const Parser *parser)
{
	return parser->document.attribute_lists.declarations;
}

const AttributeLists *
parser_attribute_lists(const Parser *parser)
{
	return &parser->document.attribute_lists;
}

/* A default is text that the document does not hold, so it is charged as an entity is. */
EventAttribute *
parser_apply_subset(Parser *parser, const Event *event, int *count)
{
	Document *document = &parser->document;
	MemoryContext caller = MemoryContextSwitchTo(parser->scratch);
	EventAttribute *attributes = attribute_lists_apply(&document->attribute_lists, event, count);

	MemoryContextSwitchTo(caller);
	for (int i = event->length; i < *count; i++)
		document->expansion.allowance -= strlen(attributes[i].name.spelt) + attributes[i].length;
	if (*count > event->length && document->expansion.allowance < 0)
	{
		Failure failure = {0};

		failure_set(&failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
					"attribute defaults expand to too much text");
		parser_raise(parser, &failure, event, NULL);
	}
	return attributes;
}
