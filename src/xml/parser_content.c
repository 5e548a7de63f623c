/*
 * parser_content.c
 *	  Reads the content of elements and entities: all that the tokenizer leaves, and so all faults.
 */
#include "postgres.h"

#include "xml/parser_state.h"

/* The entity with its text, which only the collection's modules can supply. */
static const Entity *
read_external_entity(Parser *parser, const Entity *declared, int64 offset)
{
	Document *document = &parser->document;
	Entity *known = entity_table_find(&document->externals, declared->name, false);
	Entity entity = *declared;

	if (known != NULL)
		return known;
	if (document->externals.count == MAX_MODULES)
		scanner_exceed(&parser->scanner, window_at(&innermost(parser)->window, offset),
					   "more than %d external entities are used", MAX_MODULES);
	if (parser->dtd != NULL && parser->dtd->modules != NIL)
	{
		MemoryContextSwitchTo(parser_declarations(parser));
		if (document->modules == NULL)
			document->modules = modules_for_document(parser->dtd, &document->warnings);
		entity.module = modules_find_entity(document->modules, declared);
		MemoryContextSwitchTo(parser->scratch);
	}
	if (entity.module == NULL)
	{
		Failure failure = {0};

		failure_set(&failure, ERRCODE_FEATURE_NOT_SUPPORTED,
					"text of external entity \"%s\" is not registered", declared->name);
		failure.detail =
			psprintf("Its system identifier is \"%.200s\".",
					 resolve_reference(declared->declared_in->address, declared->id.system_id));
		failure.hint = psprintf("A document cannot make the server open a file or a web address.  "
								"%s it first with xmllint --noent.",
								parser->is_unvalidated ? "Expand"
													   : "Register the entity's text in the "
														 "argument \"modules\", or expand");
		parser_report(parser, ERROR, &failure, offset);
		pg_unreachable();
	}
	entity_set_text(&entity, entity.module->body);
	entity.has_markup |= find_forbidden_character(entity.text, entity.text + entity.length) != NULL;
	MemoryContextSwitchTo(parser->declarations);
	known = entity_table_add(&document->externals, &entity);
	MemoryContextSwitchTo(parser->scratch);
	return known;
}

static void
enter_entity(Parser *parser, const Entity *entity, int64 reference)
{
	Level *outer = innermost(parser);
	const char *text = entity->module != NULL ? entity->module->text : entity->text;

	outer->reference = reference;
	parser->nentities++;
	*innermost(parser) =
		(Level){.open = {parser->nentities > 1 ? &outer->open : NULL, entity},
				.window = window_on_text(text, entity->text - text + entity->length),
				.offset = entity->text - text,
				.first_depth = parser->open.depth};
}

static Event *
add_text(Parser *parser, EventKind kind, const char *text, int length)
{
	Event *event = event_list_add(&parser->list, kind, innermost(parser)->offset);

	event->data = pnstrdup(text, length);
	event->length = length;
	return event;
}

/* Moves the level on to the scanner. */
static void
accept_markup(Parser *parser)
{
	innermost(parser)->offset = window_offset(&innermost(parser)->window, parser->scanner.at);
}

/* Gives the entity as text, if it is no more than that.  Else enters it. */
static void
expand_entity(Parser *parser, const char *name)
{
	Expansion *expansion = &parser->document.expansion;
	Level *level = innermost(parser);
	int64 offset = level->offset;
	const char *at = level_text(level);
	const Entity *entity = expansion_find(expansion, &parser->scanner, at, name);

	if (entity->kind == ENTITY_EXTERNAL)
		entity = read_external_entity(parser, entity, offset);
	check_nesting(&parser->scanner, at, entity, parser->nentities > 0 ? &level->open : NULL,
				  MAX_ENTITY_DEPTH);
	expansion_charge(expansion, &parser->scanner, at, entity);
	if (!entity->has_markup)
		add_text(parser, entity->length > 0 ? EVENT_TEXT : EVENT_EMPTY_ENTITY, entity->text,
				 entity->length);
	accept_markup(parser);
	if (entity->has_markup)
		enter_entity(parser, entity, offset);
}

/* The tokenizer has taken the predefined entities. */
static void
read_reference(Parser *parser)
{
	char character[4];

	if (parser->scanner.at[1] == '#')
	{
		int length = scan_character_reference(&parser->scanner, character);

		add_text(parser, EVENT_TEXT, character, length)->is_escaped = is_blank(character[0]);
		accept_markup(parser);
		return;
	}
	expand_entity(parser, scan_entity_reference(&parser->scanner));
}

static void
read_start_tag(Parser *parser)
{
	Scanner *scanner = &parser->scanner;
	const char *start = scanner->at;
	int count;
	EventAttribute *attributes = scan_start_tag(scanner, &parser->document.expansion, &count);
	int length = name_length(start + 1);
	Event *event;

	if (parser->open.depth == MAX_ELEMENT_DEPTH)
		scanner_exceed(scanner, start, "elements are nested more than %d deep", MAX_ELEMENT_DEPTH);
	if (!element_stack_push(&parser->open, start + 1, length))
		scanner_exceed(scanner, start, "names of the open elements take more than %d MB",
					   MAX_OPEN_NAMES_MB);
	event = event_list_add(&parser->list, EVENT_START, innermost(parser)->offset);
	event->name = qualified_name_split(start + 1, length);
	event->data = attributes;
	event->length = count;
	if (scanner->at[-2] == '/')
	{
		parser->open.depth--;
		event_list_add(&parser->list, EVENT_END, event->offset);
	}
}

/* The innermost element that has started in the innermost level, or NULL. */
static const char *
open_name(const Parser *parser)
{
	return parser->open.depth > innermost(parser)->first_depth
			   ? element_stack_name(&parser->open, parser->open.depth - 1)
			   : NULL;
}

static bool
is_too_long(const Level *level)
{
	const char *start = level_text(level);

	return window_end(&level->window) - level->offset > MAX_MARKUP_MB * MEGABYTE &&
		   markup_end(start, start + MAX_MARKUP_MB * MEGABYTE, &(MarkupSearch){0}) == NULL;
}

static void
read_markup(Parser *parser)
{
	Scanner *scanner = &parser->scanner;
	const char *start = scanner->at;

	if (is_too_long(innermost(parser)))
		scanner_exceed(scanner, start,
					   "tag, comment, processing instruction or CDATA section is larger than %d MB",
					   MAX_MARKUP_MB);
	if (start[1] == '/')
	{
		scan_end_tag(scanner, open_name(parser));
		parser->open.depth--;
		event_list_add(&parser->list, EVENT_END, innermost(parser)->offset);
	}
	else if (start[1] == '?')
	{
		const char *data;
		const char *target = scan_instruction(scanner, &data);

		add_text(parser, EVENT_INSTRUCTION, data, scanner->at - strlen("?>") - data)->name =
			(QualifiedName){NULL, target, target};
	}
	else if (starts_with(start, COMMENT_START))
	{
		scan_comment(scanner);
		start += strlen(COMMENT_START);
		add_text(parser, EVENT_COMMENT, start, scanner->at - strlen("-->") - start);
	}
	else if (scan_word(scanner, CDATA_START))
	{
		const char *text = scanner->at;

		add_text(parser, EVENT_CDATA, text,
				 scan_through(scanner, "]]>", start, "a CDATA section") - text);
	}
	else if (start[1] == '!')
		refuse_declaration(scanner);
	else
		read_start_tag(parser);
	accept_markup(parser);
}

static void
end_level(Parser *parser)
{
	if (open_name(parser) != NULL)
		scanner_ends_early(&parser->scanner, parser->scanner.at,
						   psprintf("element \"%s\"", open_name(parser)));
	parser->nentities--;
}

/* Does the window end in what may be a reference, or the "]]>" that text cannot hold? */
static bool
is_cut_short(const char *at)
{
	if (*at == '&')
	{
		int length = at[1] == '#' ? 2 + token_length(at + 2) : 1 + token_length(at + 1);

		return at[length] == '\0' && length <= MAX_REFERENCE_MB * MEGABYTE;
	}
	return *at == '\0' || strcmp(at, "]") == 0 || strcmp(at, "]]") == 0;
}

/* Reads what the tokenizer has left. */
static void
read_unusual(Parser *parser, Level *level)
{
	const char *at = level_text(level);

	if (*at == '<')
	{
		parser_complete_markup(parser);
		parser->scanner.at = level_text(level);
		read_markup(parser);
		return;
	}
	parser->scanner.at = at;
	if (!level->window.complete && is_cut_short(at))
		parser_read_more(parser);
	else if (*at == '&')
		read_reference(parser);
	else if (*at == '\0')
		end_level(parser);
	else
		refuse_text(&parser->scanner);
}

void
parser_read_content(Parser *parser, bool singly)
{
	Level *level = innermost(parser);
	int floor = Max(level->first_depth, parser->record_depth);

	level->offset = (singly ? tokenize_one : tokenize)(&parser->list, &level->window, level->offset,
													   &parser->open, floor);
	if (parser->list.nevents == 0)
		read_unusual(parser, level);

	/* Markup costs more than text to store. */
	if (level != document_level(parser))
		parser->document.expansion.allowance -= parser->list.nevents * ENTITY_EVENT_FEE;
}
