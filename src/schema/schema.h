/*
 * schema.h
 *	  What a collection requires of its documents, whatever language that was written in.
 *
 * A load needs a Schema.  The mapping and the compiler need only its type graph.
 */
#ifndef XPRA_SCHEMA_SCHEMA_H
#define XPRA_SCHEMA_SCHEMA_H

#include "schema/sink.h"
#include "schema/type_graph.h"
#include "xml/doctype/dtd_source.h"
#include "xml/input.h"

struct EntityTable;
struct Parser;

typedef enum SchemaKind
{
	SCHEMA_DTD,
	SCHEMA_OPEN, /* every namespace-well-formed document */
	SCHEMA_XSD	 /* of those, the ones that are valid against an XML Schema */
} SchemaKind;

#define NUM_SCHEMA_KINDS (SCHEMA_XSD + 1)

/* Each kind of schema has this as its first member.  Freed with its memory context. */
typedef struct Schema
{
	SchemaKind kind;
	TypeGraph graph;		 /* type_graph_of_any_names(), unless it is a DTD */
	const DtdSource *source; /* what a collection stores; no member is NULL */

	/* What stands in for the DTD that a document refers to.  Both are NULL if nothing does. */
	const DtdSource *dtd; /* as it is stored: roots spelt out, a document cut down to its DTD */
	const struct EntityTable *entities;

	/*
	 * Checks all of the parser's events, and passes them on to the sink, which is called in the
	 * current memory context.  "scratch" lasts as long as the parser.
	 */
	void (*validate)(struct Schema *schema, struct Parser *parser, XmlSink *sink,
					 MemoryContext scratch);
} Schema;

/* Parses a source that a collection has stored, without opening a file and without warnings. */
extern Schema *schema_from_source(SchemaKind kind, const DtdSource *source);

/*
 * Validates the input's next document in one streaming pass.  An error or a warning gives
 * "name", the place and the cause.  With "allow_more", returns whether another document follows in
 * the input; without, one that follows is an error.
 */
extern bool schema_read_document(Schema *schema, XmlInput *input, const char *name, bool allow_more,
								 XmlSink *sink);

#endif
