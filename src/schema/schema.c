/*
 * schema.c
 *	  Reads a document under a schema.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "schema/dtd/dtd.h"
#include "schema/open/open.h"
#include "schema/schema.h"
#include "schema/xsd/xsd.h"
#include "xml/parser.h"

Schema *
schema_from_source(SchemaKind kind, const DtdSource *source)
{
	if (kind == SCHEMA_OPEN)
		return open_schema_stored(source);
	if (kind == SCHEMA_XSD)
		return xsd_parse_stored(source);
	return dtd_parse_stored(source);
}

Parser *
schema_parser(const Schema *schema, XmlInput *input, const char *name, bool allow_more)
{
	Parser *parser = parser_create(input, schema->dtd, schema->entities, name, allow_more);

	if (schema->kind != SCHEMA_DTD)
		parser_set_unvalidated(parser);
	return parser;
}

void
schema_read_document(Schema *schema, Parser *parser, XmlSink *sink)
{
	MemoryContext caller = CurrentMemoryContext;
	MemoryContext scratch = AllocSetContextCreate(caller, "xpra document", ALLOCSET_DEFAULT_SIZES);

	PG_TRY();
	{
		schema->validate(schema, parser, sink, scratch);
	}
	PG_FINALLY();
	{
		MemoryContextSwitchTo(caller);
		MemoryContextDelete(scratch);
	}
	PG_END_TRY();
}
