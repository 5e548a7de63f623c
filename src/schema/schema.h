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
	SCHEMA_OPEN,  /* every namespace-well-formed document */
	SCHEMA_XSD,	  /* of those, the ones that are valid against an XML Schema */
	SCHEMA_TABLES /* no documents, and so no Schema: see mapping/registered */
} SchemaKind;

#define NUM_SCHEMA_KINDS (SCHEMA_TABLES + 1)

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
	 * current memory context.  "scratch" is deleted afterwards, also after an error.
	 */
	void (*validate)(struct Schema *schema, struct Parser *parser, XmlSink *sink,
					 MemoryContext scratch);
} Schema;

/* Parses a source that a collection has stored, without opening a file and without warnings. */
extern Schema *schema_from_source(SchemaKind kind, const DtdSource *source);

/* Does parser_create() for documents under this schema. */
extern struct Parser *schema_parser(const Schema *schema, XmlInput *input, const char *name,
									bool allow_more);

/*
 * Validates the parser's document or record in one streaming pass.  An error or a warning gives the
 * document's name, the place and the cause.
 */
extern void schema_read_document(Schema *schema, struct Parser *parser, XmlSink *sink);

#endif
