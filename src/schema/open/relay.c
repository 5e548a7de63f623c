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
	bool has_attribute_lists;
	MemoryContext context;
	List *names; /* of the open elements, if there is a check: each as spelt, and its prefix */

	XmlAttribute *attributes;
	XmlNamespace *namespaces;
	int capacity; /* of both */
} Relay;

static void
make_room(Relay *relay, int count)
{
	relay->capacity = count;
	relay->attributes = repalloc(relay->attributes, count * sizeof(XmlAttribute));
	relay->namespaces = repalloc(relay->namespaces, count * sizeof(XmlNamespace));
}

static inline void
add_attribute(Relay *relay, XmlStartTag *tag, const Event *event, const EventAttribute *attribute,
			  bool is_plain)
{
	const char *prefix = is_plain ? NULL : declared_prefix(attribute->name);
	size_t length = attribute->length;
	const char *value = server_text(&relay->converter, event, attribute->value, &length);

	if (prefix == NULL)
		relay->attributes[tag->nattributes++] = (XmlAttribute){
			0, server_string(&relay->converter, event, attribute->name.spelt), value, length,
			attribute->is_id || (!is_plain && strcmp(attribute->name.spelt, "xml:id") == 0)};
	else if (strcmp(prefix, "xml") != 0)
		relay->namespaces[tag->nnamespaces++] =
			(XmlNamespace){server_string(&relay->converter, event, prefix), value};
}

static void
check_start(Relay *relay, const Event *event, const EventAttribute *attributes, int count)
{
	MemoryContext caller = MemoryContextSwitchTo(relay->context);
	Event kept = *event;

	kept.name = qualified_name_copy(event->name);
	relay->names = lappend(relay->names, unconstify(char *, kept.name.spelt));
	relay->names = lappend(relay->names, unconstify(char *, kept.name.prefix));
	MemoryContextSwitchTo(caller);
	relay->check->start_element(relay->check, relay->parser, &kept, attributes, count,
								relay->namespace_checker);
}

static void
check_end(Relay *relay, const Event *event)
{
	relay->check->end_element(relay->check, relay->parser, event);
	for (int i = 0; i < 2; i++)
	{
		if (llast(relay->names) != NULL)
			pfree(llast(relay->names));
		relay->names = list_delete_last(relay->names);
	}
}

static inline void
start_element(Relay *relay, const Event *event)
{
	const EventAttribute *attributes = event->data;
	int count = event->length;
	XmlStartTag tag = {ANY_ELEMENT, server_string(&relay->converter, event, event->name.spelt)};
	bool is_plain;

	if (relay->depth++ == 0)
		relay->has_attribute_lists = parser_attribute_declarations(relay->parser) != NIL;
	if (relay->has_attribute_lists)
		attributes = parser_apply_subset(relay->parser, event, &count);
	is_plain = event->is_plain && count == event->length;
	if (!is_plain)
		namespace_check_start(relay->namespace_checker, event, relay->depth, attributes, count);
	if (relay->check != NULL)
		check_start(relay, event, attributes, count);
	if (count > relay->capacity)
		make_room(relay, count);
	for (int i = 0; i < count; i++)
		add_attribute(relay, &tag, event, &attributes[i], is_plain);
	tag.attributes = relay->attributes;
	tag.namespaces = relay->namespaces;
	relay->sink->start_element(relay->sink, &tag);
}

static void
end_element(Relay *relay, const Event *event)
{
	if (relay->check != NULL)
		check_end(relay, event);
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
	Relay relay = {parser,
				   check,
				   sink,
				   converter_create(parser),
				   namespace_checker_create(parser),
				   .context = scratch,
				   .capacity = 16};
	const Event *events;

	relay.attributes = palloc(relay.capacity * sizeof(XmlAttribute));
	relay.namespaces = palloc(relay.capacity * sizeof(XmlNamespace));
	MemoryContextSwitchTo(caller);
	while ((events = parser_read(parser)) != NULL)
		relay_list(&relay, events);
}
