/*
 * relay.c
 *	  Passes all nodes of a namespace-well-formed document on to a sink, under any names.
 */
#include "postgres.h"

#include "schema/open/relay.h"
#include "schema/type_graph.h"
#include "xml/server_text.h"

typedef struct Relay
{
	Parser *parser;
	EventCheck *check;
	XmlSink *sink;
	Converter converter;
	NamespaceChecker *namespace_checker;
	int depth;
	MemoryContext names;

	XmlAttribute *attributes;
	XmlNamespace *namespaces;
	int capacity; /* of both */
} Relay;

static const char *
spell(Relay *relay, const Event *event, QualifiedName name)
{
	MemoryContext caller = MemoryContextSwitchTo(relay->names);
	const char *text = qualified_name_text(name);

	MemoryContextSwitchTo(caller);
	return server_string(&relay->converter, event, text);
}

static void
start_element(Relay *relay, const Event *event)
{
	const EventAttribute *attributes = event->data;
	int count = event->length;
	XmlStartTag tag = {ANY_ELEMENT, spell(relay, event, event->name)};

	namespace_check_start(relay->namespace_checker, event, ++relay->depth, attributes, count);
	if (relay->check != NULL)
		relay->check->start_element(relay->check, relay->parser, event, attributes, count,
									relay->namespace_checker);
	if (count > relay->capacity)
	{
		relay->capacity = count;
		relay->attributes = repalloc(relay->attributes, count * sizeof(XmlAttribute));
		relay->namespaces = repalloc(relay->namespaces, count * sizeof(XmlNamespace));
	}
	for (const EventAttribute *attribute = attributes; attribute < attributes + count; attribute++)
	{
		const char *prefix = declared_prefix(attribute->name);
		size_t length = attribute->length;
		const char *value = server_text(&relay->converter, event, attribute->value, &length);

		if (prefix != NULL)
			relay->namespaces[tag.nnamespaces++] =
				(XmlNamespace){server_string(&relay->converter, event, prefix), value};
		else
		{
			const char *name = spell(relay, event, attribute->name);

			relay->attributes[tag.nattributes++] =
				(XmlAttribute){0, name, value, length, strcmp(name, "xml:id") == 0};
		}
	}
	tag.attributes = relay->attributes;
	tag.namespaces = relay->namespaces;
	relay->sink->start_element(relay->sink, &tag);
	MemoryContextReset(relay->names);
}

static void
end_element(Relay *relay, const Event *event)
{
	if (relay->check != NULL)
		relay->check->end_element(relay->check, relay->parser, event);
	namespace_check_end(relay->namespace_checker, relay->depth--);
	relay->sink->end_element(relay->sink);
}

static void
add_text(Relay *relay, const Event *event)
{
	size_t length = event->length;
	const char *text;

	if (relay->check != NULL)
		relay->check->text(relay->check, relay->parser, event);
	text = server_text(&relay->converter, event, event->data, &length);
	relay->sink->text(relay->sink, text, length);
}

static void
add_instruction(Relay *relay, const Event *event)
{
	namespace_check_instruction(relay->namespace_checker, event);
	relay->sink->instruction(relay->sink,
							 server_string(&relay->converter, event, event->name.local),
							 server_string(&relay->converter, event, event->data));
}

static void
relay_list(Relay *relay, const Event *event)
{
	for (; event != NULL; event = event->next)
	{
		if (event->kind == EVENT_START)
			start_element(relay, event);
		else if (event->kind == EVENT_END)
			end_element(relay, event);
		else if (event->kind == EVENT_COMMENT)
			relay->sink->comment(relay->sink, server_string(&relay->converter, event, event->data));
		else if (event->kind == EVENT_INSTRUCTION)
			add_instruction(relay, event);
		else if (event->length > 0)
			add_text(relay, event);
		converter_reset(&relay->converter);
	}
}

void
relay_events(Parser *parser, EventCheck *check, XmlSink *sink, MemoryContext scratch)
{
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	Relay relay = {
		parser,		   check, sink, converter_create(parser), namespace_checker_create(parser),
		.capacity = 16};
	const Event *events;

	relay.names = AllocSetContextCreate(scratch, "xpra names", ALLOCSET_DEFAULT_SIZES);
	relay.attributes = palloc(relay.capacity * sizeof(XmlAttribute));
	relay.namespaces = palloc(relay.capacity * sizeof(XmlNamespace));
	MemoryContextSwitchTo(caller);
	while ((events = parser_read(parser)) != NULL)
	{
		CHECK_FOR_INTERRUPTS();
		relay_list(&relay, events);
	}
}
