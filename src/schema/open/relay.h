/*
 * relay.h
 *	  Passes all nodes of a namespace-well-formed document on to a sink, under any names.
 */
#ifndef XPRA_SCHEMA_OPEN_RELAY_H
#define XPRA_SCHEMA_OPEN_RELAY_H

#include "schema/sink.h"
#include "xml/namespace_check.h"

/*
 * A further check on a document, which sees each tag and text before the sink does.  It reports a
 * fault with parser_raise().  Strings are in UTF-8, and last only until the call returns; but
 * an element's name lasts until the call for its end has returned.
 *
 * A start tag's "attributes" include its namespace declarations and the defaults of the internal
 * subset.  "namespaces" has the bindings in scope, the element's own among them.  Text is an
 * EVENT_TEXT or an EVENT_CDATA, and is not empty; one text node may come as several.
 */
typedef struct EventCheck
{
	void (*start_element)(struct EventCheck *check, Parser *parser, const Event *event,
						  const EventAttribute *attributes, int count,
						  const NamespaceChecker *namespaces);
	void (*end_element)(struct EventCheck *check, Parser *parser, const Event *event);
	void (*text)(struct EventCheck *check, Parser *parser, const Event *event);
} EventCheck;

/* Does the work of Schema.validate for type_graph_of_any_names().  "check" may be NULL. */
extern void relay_events(Parser *parser, EventCheck *check, XmlSink *sink, MemoryContext scratch);

#endif
