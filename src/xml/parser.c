/*
 * parser.c
 *	  Reads a document: passes on the tokenizer's events, with entities expanded.
 *
 * The document and each open entity have a Level, with a tokenizer of its own.  A list of events
 * comes from one level, and ends before anything that could fail.  So the caller sees all that
 * precedes a fault, and an error is always about the first fault in the document.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "xml/decode.h"
#include "xml/markup.h"
#include "xml/parser_state.h"
#include "xml/prolog.h"

static Level *
make_level(Parser *parser, bool is_entity)
{
	Level *level = palloc0(sizeof(Level));

	level->tokenizer = tokenizer_create(&level->window, is_entity, &parser->scanner);
	return level;
}

Parser *
parser_create(XmlInput *input, const DtdSource *dtd, const EntityTable *entities, const char *name,
			  bool allow_more)
{
	Parser *parser = palloc0(sizeof(Parser));
	StringInfoData text;
	Position position;

	parser->scanner.report = parser_report_fault;
	parser->context = CurrentMemoryContext;
	parser->input = input;
	parser->modules = dtd != NULL ? modules_for_document(dtd, &parser->warnings) : NULL;
	parser->name = name;
	parser->allow_more = allow_more;
	parser->expansion.entities.fallback = entities;
	parser->expansion.allowance = ENTITY_ALLOWANCE_MB * MEGABYTE;
	parser->capacity = 32;
	parser->open = palloc(parser->capacity * sizeof(QualifiedName));

	initStringInfo(&text);
	position = xml_input_begin(input, &text);
	parser->levels[0] = make_level(parser, false);
	parser->levels[0]->window = window_on_start(text, position);
	if (name == NULL)
	{
		const char *start = skip_padding(skip_xml_declaration(text.data));
		Place place = place_at(start, start, position);

		parser->beginning = *start != '\0' ? pstrdup(place.after) : NULL;
	}
	tokenizer_start(parser->levels[0]->tokenizer, parser_read_declaration(parser));
	return parser;
}

/* The entity with its text, which only the collection's modules can supply. */
static const Entity *
read_external_entity(Parser *parser, const Entity *declared, int64 offset)
{
	Entity *known = entity_table_find(&parser->externals, declared->name, false);
	Entity entity = *declared;

	if (known != NULL)
		return known;
	if (parser->externals.count == MAX_MODULES)
		scanner_exceed(&parser->scanner, window_at(&innermost(parser)->window, offset),
					   "more than %d external entities are used", MAX_MODULES);
	if (parser->modules != NULL)
		entity.module = modules_find_entity(parser->modules, declared);
	if (entity.module == NULL)
	{
		Failure failure = {.hint =
							   "A document cannot make the server open a file or a web address.  "
							   "Register the entity's text in the argument \"modules\", or "
							   "expand it first with xmllint --noent."};

		failure_set(&failure, ERRCODE_FEATURE_NOT_SUPPORTED,
					"text of external entity \"%s\" is not registered", declared->name);
		failure.detail =
			psprintf("Its system identifier is \"%.200s\".",
					 resolve_reference(declared->declared_in->address, declared->id.system_id));
		parser_report(parser, ERROR, &failure, offset);
		pg_unreachable();
	}
	entity_set_text(&entity, entity.module->body);
	entity.has_markup |= find_forbidden_character(entity.text, entity.text + entity.length) != NULL;
	return entity_table_add(&parser->externals, &entity);
}

static void
enter_entity(Parser *parser, const Entity *entity, int64 reference)
{
	Level *outer = innermost(parser);
	const char *text = entity->module != NULL ? entity->module->text : entity->text;
	Level *level;

	outer->reference = reference;
	if (parser->levels[++parser->nentities] == NULL)
		innermost(parser) = make_level(parser, true);
	level = innermost(parser);
	level->open = (OpenEntity){parser->nentities > 1 ? &outer->open : NULL, entity};
	level->window = window_on_text(text, entity->text - text + entity->length);
	level->first_depth = parser->depth;
	parser->scanner.in_entity = true;
	tokenizer_start(level->tokenizer, entity->text - text);
}

/* Turns the event into text, if the entity is no more than that.  Else enters the entity. */
static bool
expand_reference(Parser *parser, Event *event)
{
	Level *level = innermost(parser);
	const char *at = window_at(&level->window, event->offset);
	const Entity *entity =
		expansion_find(&parser->expansion, &parser->scanner, at, event->name.local);

	if (entity->kind == ENTITY_EXTERNAL)
		entity = read_external_entity(parser, entity, event->offset);
	check_nesting(&parser->scanner, at, entity, parser->nentities > 0 ? &level->open : NULL,
				  MAX_ENTITY_DEPTH);
	expansion_charge(&parser->expansion, &parser->scanner, at, entity);
	if (entity->has_markup)
	{
		level->events = event->next;
		enter_entity(parser, entity, event->offset);
		return false;
	}
	event->kind = entity->length > 0 ? EVENT_TEXT : EVENT_EMPTY_ENTITY;
	event->data = (char *) entity->text;
	event->length = entity->length;
	return true;
}

static void
read_attributes(Parser *parser, Event *event)
{
	Level *level = innermost(parser);
	EventAttribute *attributes;

	if (parser->scratch == NULL)
		parser->scratch =
			AllocSetContextCreate(parser->context, "xpra tag", ALLOCSET_DEFAULT_SIZES);
	MemoryContextReset(parser->scratch);
	MemoryContextSwitchTo(parser->scratch);
	parser->scanner.at = window_at(&level->window, event_offset(&level->window, event));
	attributes = scan_start_tag(&parser->scanner, &parser->expansion, &event->length);
	MemoryContextSwitchTo(parser->context);
	for (int i = 0; i < event->length; i++)
		attributes[i].name = tokenizer_intern(level->tokenizer, attributes[i].name);
	event->kind = EVENT_START;
	event->data = attributes;
}

static void
grow_stack(Parser *parser, const Event *event)
{
	const Window *window = &innermost(parser)->window;

	if (parser->depth == MAX_ELEMENT_DEPTH)
		scanner_exceed(&parser->scanner, window_at(window, event_offset(window, event)),
					   "elements are nested more than %d deep", MAX_ELEMENT_DEPTH);
	parser->capacity = Min(2 * parser->capacity, MAX_ELEMENT_DEPTH);
	parser->open = repalloc(parser->open, parser->capacity * sizeof(QualifiedName));
}

/* Takes the level's first event, and those after it that need no more work.  May return NULL. */
static Event *
take_events(Parser *parser, Level *level)
{
	Event *first = level->events;
	Event *last = NULL;
	int count = 0;

	if (first->kind == EVENT_REFERENCE && !expand_reference(parser, first))
		return NULL;
	if (first->kind == EVENT_UNREAD_START)
		read_attributes(parser, first);
	if (first->kind == EVENT_START && parser->depth == parser->capacity)
		grow_stack(parser, first);

	for (Event *event = first; event != NULL; last = event, event = event->next, count++)
	{
		if (event->kind == EVENT_START && parser->depth < parser->capacity)
		{
			parser->open[parser->depth++] = event->name;
			parser->root_seen = true;
		}
		else if (event->kind == EVENT_END)
			parser->depth--;
		else if (event != first && (event->kind == EVENT_START || event->kind >= EVENT_REFERENCE))
			break;
	}
	level->events = last->next;
	last->next = NULL;

	/* Markup costs more than text to store. */
	if (parser->nentities > 0)
		parser->expansion.allowance -= count * sizeof(Event);
	return first;
}

/* Finds out why the tokenizer can go no further.  Returns only at the end of the document. */
static void
stop(Parser *parser, Level *level)
{
	const char *at = window_at(&level->window, tokenizer_offset(level->tokenizer));
	bool has_open = parser->depth > level->first_depth;

	parser->scanner.at = at;
	if (parser->depth == 0)
		parser_stop_outside_root(parser);
	else
		scan_content(&parser->scanner,
					 has_open ? qualified_name_text(parser->open[parser->depth - 1]) : NULL);
	if (!parser->finished)
		scanner_fail(&parser->scanner, at, NULL, MALFORMED);
}

static void
fetch_events(Parser *parser, Level *level)
{
	TokenizerState state;

	level->events = tokenizer_read(level->tokenizer, &state);
	if (level->events != NULL)
		return;
	if (state == TOKENIZER_NEEDS_TEXT)
		parser_read_more(parser);
	else if (state == TOKENIZER_ENDED_ENTITY)
		parser->scanner.in_entity = --parser->nentities > 0;
	else if (state == TOKENIZER_STOPPED || !parser_read_doctype(parser))
		stop(parser, level);
}

Event *
parser_read(Parser *parser)
{
	MemoryContext caller = MemoryContextSwitchTo(parser->context);
	Event *events = NULL;

	while (events == NULL && !parser->finished)
	{
		Level *level = innermost(parser);

		if (level->events != NULL)
			events = take_events(parser, level);
		else
			fetch_events(parser, level);
	}
	MemoryContextSwitchTo(caller);
	return events;
}

bool
parser_has_more(const Parser *parser)
{
	return parser->has_more;
}

bool
parser_has_unparsed_entity(const Parser *parser, const char *name)
{
	const Entity *entity = entity_table_find(&parser->expansion.entities, name, false);

	return entity != NULL ? entity->kind == ENTITY_UNPARSED : xml_input_is_rebuilt(parser->input);
}

const List *
parser_attribute_declarations(const Parser *parser)
{
	return parser->attribute_declarations;
}
