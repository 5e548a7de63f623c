/*
 * keep_ids.c
 *	  A sink that marks the ID attributes of a former DTD, and passes all nodes on.
 */
#include "postgres.h"

#include "commands/alter/keep_ids.h"
#include "mapping/schema_cache.h"

typedef struct IdMarker
{
	XmlSink sink;
	XmlSink *next;
	const Collection *former;
	Schema *schema;
	XmlInput *input;
	const char *name;
} IdMarker;

static bool
was_id(const TypeGraph *graph, int type, const char *attribute)
{
	const ElementType *element = &graph->types[type];

	for (int i = 0; i < element->nattributes; i++)
		if (element->attributes[i].is_id &&
			strcmp(graph->attribute_names[element->attributes[i].name], attribute) == 0)
			return true;
	return false;
}

static void
start_element(XmlSink *sink, const XmlStartTag *tag)
{
	IdMarker *marker = (IdMarker *) sink;
	int type = collection_type(marker->former, tag->name);
	XmlAttribute *attributes = palloc(tag->nattributes * sizeof(XmlAttribute));
	XmlStartTag marked = *tag;

	for (int i = 0; i < tag->nattributes; i++)
	{
		attributes[i] = tag->attributes[i];
		attributes[i].is_id |= type >= 0 && was_id(marker->former->graph, type, attributes[i].name);
	}
	marked.attributes = attributes;
	marker->next->start_element(marker->next, &marked);
	pfree(attributes);
}

static void
end_element(XmlSink *sink)
{
	XmlSink *next = ((IdMarker *) sink)->next;

	next->end_element(next);
}

static void
add_text(XmlSink *sink, const char *text, size_t length)
{
	XmlSink *next = ((IdMarker *) sink)->next;

	next->text(next, text, length);
}

static void
add_comment(XmlSink *sink, const char *text)
{
	XmlSink *next = ((IdMarker *) sink)->next;

	next->comment(next, text);
}

static void
add_instruction(XmlSink *sink, const char *target, const char *data)
{
	XmlSink *next = ((IdMarker *) sink)->next;

	next->instruction(next, target, data);
}

static const char *
read_document(void *arg, XmlSink *sink)
{
	IdMarker *marker = arg;

	marker->next = sink;
	schema_read_document(marker->schema,
						 schema_parser(marker->schema, marker->input, marker->name, false),
						 &marker->sink);
	return marker->name;
}

void
load_keeping_ids(Load *load, XmlInput *input, const char *name, const Collection *former)
{
	IdMarker marker = {.sink = {start_element, end_element, add_text, add_comment, add_instruction},
					   .former = former,
					   .schema = collection_schema(load->collection),
					   .input = input,
					   .name = name};

	load_nodes(load, name, read_document, &marker);
	xml_input_close(input);
}
