/*
 * xsd.c
 *	  Takes an XML Schema from its source to its compiled form.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "schema/xsd/check.h"
#include "schema/xsd/compile.h"
#include "schema/xsd/document_set.h"
#include "schema/xsd/xsd.h"
#include "xml/doctype/modules.h"

typedef struct Xsd
{
	Schema schema;
	DtdSource source;
	xmlSchemaPtr compiled;
	char *target_namespace; /* NULL if none */
} Xsd;

static void
validate(Schema *schema, Parser *parser, XmlSink *sink, MemoryContext scratch)
{
	const Xsd *xsd = (Xsd *) schema;

	relay_events(parser, xsd_check_create(xsd->compiled, xsd->target_namespace, scratch), sink,
				 scratch);
}

static Schema *
parse_source(const DtdSource *source, Warnings *warnings)
{
	Xsd *xsd = palloc0(sizeof(Xsd));
	MemoryContext scratch =
		AllocSetContextCreate(CurrentMemoryContext, "xpra XSD parser", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	const List *documents = xsd_read_documents(source);
	const char *target_namespace = ((XsdDocument *) linitial(documents))->target_namespace;

	xsd->compiled = xsd_compile(documents, warnings, caller);
	MemoryContextSwitchTo(caller);
	xsd->target_namespace = target_namespace != NULL ? pstrdup(target_namespace) : NULL;
	xsd->source = (DtdSource){pstrdup(source->text), copy_modules(source->modules), ""};
	xsd->schema = (Schema){.kind = SCHEMA_XSD,
						   .graph = type_graph_of_any_names(),
						   .source = &xsd->source,
						   .validate = validate};
	MemoryContextDelete(scratch);
	return &xsd->schema;
}

Schema *
xsd_parse(const DtdSource *source)
{
	return parse_source(source, &(Warnings){.muted = false});
}

Schema *
xsd_parse_stored(const DtdSource *source)
{
	return parse_source(source, &(Warnings){.muted = true});
}
