/*
 * validator.c
 *	  Validates the parser's events against a DTD, and passes them on to a sink.
 *
 * Names are matched as they are written.  The document's own DOCTYPE and its "standalone" play no
 * part, since the registered DTD stands in for whatever they refer to.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/memutils.h"

#include "schema/dtd/validity_rules.h"
#include "schema/dtd/ids.h"
#include "schema/dtd/ignored_defaults.h"
#include "xml/namespace_check.h"
#include "schema/dtd/validator.h"
#include "schema/dtd/ways_out.h"
#include "xml/server_text.h"

/* An error lists at most so many of the elements that were allowed. */
#define MAX_LISTED_TYPES 8

typedef struct OpenElement
{
	int type;
	int state; /* of the automaton, for CONTENT_ELEMENTS */
} OpenElement;

typedef struct Validator
{
	Dtd *dtd;
	Parser *parser;
	XmlSink *sink;
	MemoryContext context;
	Converter converter;
	const Event *event;

	OpenElement *open; /* starts with the document node */
	int depth;
	int capacity;

	XmlStartTag tag;
	XmlAttribute *attributes;
	XmlNamespace *namespaces;
	uint64 ntags;
	uint64 *written; /* for each of the type's attribute rules: the last tag that had it */

	NamespaceChecker *namespace_checker;
	EventAttribute *qualified; /* the tag's attributes that need that check, defaults included */
	int nqualified;

	IdSet *ids; /* NULL until there is one */
} Validator;

/* The error is at the current event; with an "attribute", at that one of the tag, if it has it. */
static _Noreturn void invalid(const Validator *validator, const char *attribute, const char *format,
							  ...) pg_attribute_printf(3, 4);

static void
invalid(const Validator *validator, const char *attribute, const char *format, ...)
{
	Failure failure = {ERRCODE_INVALID_XML_DOCUMENT, .hint = WAYS_OUT};
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(failure.cause, sizeof(failure.cause), format, arguments);
	va_end(arguments);
	parser_raise(validator->parser, &failure, validator->event, attribute);
}

static inline const char *
type_name(const Validator *validator, int type)
{
	return validator->dtd->rules[type].name;
}

static inline int
find_name(Validator *validator, int scope, QualifiedName name)
{
	return name_table_find(validator->dtd->names, scope, name.spelt);
}

/* What the value fails to be, or NULL if it fits the attribute's type. */
static const char *
type_violation(const Validator *validator, const AttributeRule *rule, const char *value)
{
	if (rule->type != DECLARED_ENUMERATION && rule->type != DECLARED_NOTATION)
		return value_form_violation(rule->type, value);
	if (name_table_find(validator->dtd->names, rule->enumeration, value) < 0)
		return "one of the declared values";
	return NULL;
}

static void
note_ids(Validator *validator, const AttributeRule *rule, const char *names)
{
	Position position = parser_position(validator->parser, validator->event);

	if (validator->ids == NULL)
	{
		MemoryContext caller = MemoryContextSwitchTo(validator->context);

		validator->ids = id_set_create();
		MemoryContextSwitchTo(caller);
	}
	for (int length; *names != '\0'; names += length + (names[length] == ' '))
	{
		CHECK_FOR_INTERRUPTS();
		length = strcspn(names, " ");
		id_set_add(validator->ids, names, length, rule, position);
	}
}

static void
check_entity_names(Validator *validator, const AttributeRule *rule, const char *names)
{
	for (int length; *names != '\0'; names += length + (names[length] == ' '))
	{
		char *name = pnstrdup(names, length = strcspn(names, " "));

		CHECK_FOR_INTERRUPTS();
		if (!parser_has_unparsed_entity(validator->parser, name))
			invalid(validator, rule->name, "unparsed entity \"%s\" is not declared", name);
		pfree(name);
	}
}

/* Checks a normalized value, written or default, and adds it to the tag. */
static inline void
add_attribute(Validator *validator, const AttributeRule *rule, const char *value, size_t length)
{
	const TypeGraph *graph = &validator->dtd->schema.graph;
	XmlStartTag *tag = &validator->tag;

	if (rule->type != DECLARED_CDATA)
	{
		const char *violation = type_violation(validator, rule, value);

		if (violation != NULL)
			invalid(validator, rule->name,
					"value \"%.100s\" of attribute \"%s\" of element \"%s\" is not %s", value,
					rule->name, type_name(validator, tag->type), violation);
		if (rule->type == DECLARED_ID || rule->type == DECLARED_IDREF ||
			rule->type == DECLARED_IDREFS)
			note_ids(validator, rule, value);
		else if (rule->type == DECLARED_ENTITY || rule->type == DECLARED_ENTITIES)
			check_entity_names(validator, rule, value);
		if (rule->type != DECLARED_ENUMERATION && rule->type != DECLARED_NMTOKEN &&
			rule->type != DECLARED_NMTOKENS)
			namespace_check_value(validator->namespace_checker, validator->event,
								  &(EventAttribute){rule->split_name, (char *) value, length});
	}
	if (rule->needs_namespace_check)
		validator->qualified[validator->nqualified++] =
			(EventAttribute){rule->split_name, (char *) value, length};
	value = server_text(&validator->converter, validator->event, value, &length);
	if (rule->is_namespace)
		validator->namespaces[tag->nnamespaces++] =
			(XmlNamespace){graph->prefixes[rule->index], value};
	else
	{
		const AttributeType *type = &graph->types[tag->type].attributes[rule->index];

		validator->attributes[tag->nattributes++] = (XmlAttribute){
			rule->index, graph->attribute_names[type->name], value, length, type->is_id};
	}
}

static _Noreturn void
reject_attribute(const Validator *validator, const ElementRule *element, QualifiedName name)
{
	const char *text = qualified_name_text(name);
	Failure failure = {.hint = ways_out_for_attribute(element, name)};

	failure_set(&failure, ERRCODE_INVALID_XML_DOCUMENT,
				"attribute \"%s\" is not declared for element \"%s\"", text, element->name);
	parser_raise(validator->parser, &failure, validator->event, text);
}

static inline void
add_written_attribute(Validator *validator, const ElementRule *element, EventAttribute *attribute)
{
	int number = find_name(validator, validator->tag.type, attribute->name);
	const AttributeRule *rule;

	if (number < 0)
		reject_attribute(validator, element, attribute->name);
	rule = list_nth(element->attributes, number);
	if (validator->written[number] == validator->ntags)
		invalid(validator, rule->name, "attribute \"%s\" is given twice", rule->name);
	validator->written[number] = validator->ntags;

	if (rule->type != DECLARED_CDATA)
		attribute->length = normalize_tokens(attribute->value);
	if (rule->presence == PRESENCE_FIXED && rule->default_value != NULL &&
		strcmp(attribute->value, rule->default_value) != 0)
		invalid(validator, rule->name,
				"attribute \"%s\" of element \"%s\" must be \"%.100s\", not \"%.100s\"", rule->name,
				element->name, rule->default_value, attribute->value);
	add_attribute(validator, rule, attribute->value, attribute->length);
}

static void
build_tag(Validator *validator, int type, const Event *event)
{
	const ElementRule *element = &validator->dtd->rules[type];
	EventAttribute *attributes = event->data;
	ListCell *cell;

	validator->ntags++;
	validator->tag.type = type;
	validator->tag.name = validator->dtd->schema.graph.types[type].name;
	validator->tag.nattributes = validator->tag.nnamespaces = validator->nqualified = 0;
	for (int i = 0; i < event->length; i++)
		add_written_attribute(validator, element, &attributes[i]);
	foreach(cell, element->expected)
	{
		const AttributeRule *rule = list_nth(element->attributes, lfirst_int(cell));

		if (validator->written[lfirst_int(cell)] == validator->ntags)
			continue;
		if (rule->default_value == NULL)
			invalid(validator, NULL, "element \"%s\" lacks the required attribute \"%s\"",
					element->name, rule->name);
		add_attribute(validator, rule, rule->default_value, rule->default_length);
	}
	if (element->needs_namespace_check || validator->nqualified > 0)
		namespace_check_start(validator->namespace_checker, event, validator->depth + 1,
							  validator->qualified, validator->nqualified);
}

/* Says what the innermost open element allows at this point. */
static void
describe_expected(Validator *validator, Failure *failure)
{
	const OpenElement *open = &validator->open[validator->depth];
	const ElementType *type = &validator->dtd->schema.graph.types[open->type];
	Bitmapset *expected = type->children;
	StringInfoData list;
	int count = 0;

	if (open->type != DOCUMENT_TYPE && type->content == CONTENT_ELEMENTS)
		expected = automaton_expected(validator->dtd->automaton, open->state);
	else if (open->type != DOCUMENT_TYPE)
		return;
	initStringInfo(&list);
	for_each_member(child, expected)
	{
		if (child != END_OF_CHILDREN && ++count <= MAX_LISTED_TYPES)
			appendStringInfo(&list, "%s<%s>", count > 1 ? ", " : "", type_name(validator, child));
	}
	if (count > MAX_LISTED_TYPES)
		appendStringInfo(&list, " or %d more", count - MAX_LISTED_TYPES);
	if (bms_is_member(END_OF_CHILDREN, expected))
		appendStringInfo(&list, "%s</%s>", count > 0 ? " or " : "",
						 type_name(validator, open->type));
	failure->detail = psprintf("Expected %s.", list.data);
}

static void
reject_child(Validator *validator, int child, int state)
{
	int parent = validator->open[validator->depth].type;
	Failure failure = {.hint = WAYS_OUT};

	if (state == STATE_OVERFLOW)
		failure_set(&failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED,
					"content model of element \"%s\" is too ambiguous",
					type_name(validator, parent));
	else if (parent == DOCUMENT_TYPE)
		failure_set(&failure, ERRCODE_INVALID_XML_DOCUMENT,
					"element \"%s\" is not allowed as the root", type_name(validator, child));
	else if (child == END_OF_CHILDREN)
		failure_set(&failure, ERRCODE_INVALID_XML_DOCUMENT, "element \"%s\" is incomplete",
					type_name(validator, parent));
	else
		failure_set(&failure, ERRCODE_INVALID_XML_DOCUMENT,
					"element \"%s\" is not allowed here in element \"%s\"",
					type_name(validator, child), type_name(validator, parent));
	if (state != STATE_OVERFLOW)
		describe_expected(validator, &failure);
	parser_raise(validator->parser, &failure, validator->event, NULL);
}

/* Moves past a child, or END_OF_CHILDREN, in the innermost open element. */
static inline void
accept_child(Validator *validator, int child)
{
	OpenElement *open = &validator->open[validator->depth];
	const ElementType *type = &validator->dtd->schema.graph.types[open->type];

	if (type->content == CONTENT_ELEMENTS && open->type != DOCUMENT_TYPE)
	{
		int state = automaton_step(validator->dtd->automaton, open->state, child);

		if (state < 0)
			reject_child(validator, child, state);
		open->state = state;
	}
	else if (child != END_OF_CHILDREN && !bms_is_member(child, type->children))
		reject_child(validator, child, STATE_REJECTED);
}

static _Noreturn void
reject_undeclared(const Validator *validator, QualifiedName name)
{
	Failure failure = {.hint = ways_out_for_element(validator->dtd, name)};

	failure_set(&failure, ERRCODE_INVALID_XML_DOCUMENT, "element \"%s\" is not declared",
				qualified_name_text(name));
	parser_raise(validator->parser, &failure, validator->event, NULL);
}

static void
start_element(Validator *validator, const Event *event)
{
	int type = find_name(validator, SCOPE_TYPES, event->name);

	if (type < 0 || !validator->dtd->rules[type].declared)
		reject_undeclared(validator, event->name);
	accept_child(validator, type);
	build_tag(validator, type, event);
	warn_of_ignored_defaults(validator->dtd, type, validator->parser, event);

	if (++validator->depth == validator->capacity)
	{
		validator->capacity *= 2;
		validator->open = repalloc(validator->open, validator->capacity * sizeof(OpenElement));
	}
	validator->open[validator->depth] =
		(OpenElement){type, validator->dtd->rules[type].first_state};
	validator->sink->start_element(validator->sink, &validator->tag);
}

static void
end_element(Validator *validator)
{
	accept_child(validator, END_OF_CHILDREN);
	namespace_check_end(validator->namespace_checker, validator->depth);
	validator->depth--;
	validator->sink->end_element(validator->sink);
}

/* The reference is invalid, though what it stands for would not be. */
static void
tolerate_reference(Validator *validator, const char *what)
{
	Failure flaw = {0};

	failure_set(&flaw, ERRCODE_INVALID_XML_DOCUMENT, "%s is not allowed in element \"%s\"", what,
				type_name(validator, validator->open[validator->depth].type));
	parser_warn(validator->parser, &flaw, validator->event, NULL);
}

/* Text, a comment or a processing instruction. */
static void
add_leaf(Validator *validator, const Event *event)
{
	int parent = validator->open[validator->depth].type;
	Content content = validator->dtd->schema.graph.types[parent].content;
	XmlSink *sink = validator->sink;
	const char *text = event->data;
	size_t length = event->length;

	if (content == CONTENT_EMPTY)
		invalid(validator, NULL, "element \"%s\" must be empty", type_name(validator, parent));
	if (event->kind == EVENT_COMMENT)
		sink->comment(sink, server_string(&validator->converter, event, text));
	else if (event->kind == EVENT_INSTRUCTION)
	{
		namespace_check_instruction(validator->namespace_checker, event);
		sink->instruction(sink, server_string(&validator->converter, event, event->name.local),
						  server_string(&validator->converter, event, text));
	}
	else if (content == CONTENT_ELEMENTS)
	{
		while (is_blank(*text))
			text++;
		if (*text != '\0' || event->kind != EVENT_TEXT)
			invalid(validator, NULL, "text is not allowed in element \"%s\"",
					type_name(validator, parent));
		if (event->is_escaped)
			tolerate_reference(validator, "a character reference");
	}
	else if (length > 0)
	{
		text = server_text(&validator->converter, validator->event, text, &length);
		sink->text(sink, text, length);
	}
}

static void
check_empty_entity(Validator *validator)
{
	if (validator->dtd->schema.graph.types[validator->open[validator->depth].type].content ==
		CONTENT_EMPTY)
		tolerate_reference(validator, "an entity reference");
}

static void
validate_events(Validator *validator, const Event *event)
{
	for (; event != NULL; event = event->next)
	{
		CHECK_FOR_INTERRUPTS();
		validator->event = event;
		if (event->kind == EVENT_START)
			start_element(validator, event);
		else if (event->kind == EVENT_END)
			end_element(validator);
		else if (event->kind == EVENT_EMPTY_ENTITY)
			check_empty_entity(validator);
		else
			add_leaf(validator, event);
		converter_reset(&validator->converter);
	}
}

static Validator *
make_validator(Dtd *dtd, Parser *parser, XmlSink *sink)
{
	Validator *validator = palloc0(sizeof(Validator));

	validator->dtd = dtd;
	validator->parser = parser;
	validator->sink = sink;
	validator->context = CurrentMemoryContext;
	validator->converter = converter_create(parser);
	validator->capacity = 32;
	validator->open = palloc(validator->capacity * sizeof(OpenElement));
	validator->open[0] = (OpenElement){DOCUMENT_TYPE, 0};
	validator->tag.attributes = validator->attributes =
		palloc(dtd->max_attributes * sizeof(XmlAttribute));
	validator->tag.namespaces = validator->namespaces =
		palloc(dtd->schema.graph.nprefixes * sizeof(XmlNamespace));
	validator->written = palloc0(dtd->max_attributes * sizeof(uint64));
	validator->qualified = palloc(dtd->max_attributes * sizeof(EventAttribute));
	validator->namespace_checker = namespace_checker_create(parser);
	return validator;
}

void
dtd_validate(Schema *schema, Parser *parser, XmlSink *sink, MemoryContext scratch)
{
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	Validator *validator = make_validator((Dtd *) schema, parser, sink);
	const Event *events;
	Failure failure = {.hint = WAYS_OUT};
	Place place;

	MemoryContextSwitchTo(caller);
	while ((events = parser_read(parser)) != NULL)
		validate_events(validator, events);
	if (validator->ids == NULL)
		return;
	id_set_check(validator->ids, &failure, &place);
	if (failed(&failure))
		parser_raise_at(parser, &failure, &place);
}
