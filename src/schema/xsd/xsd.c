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

static MemoryContext
make_parse_context(void)
{
	return AllocSetContextCreate(CurrentMemoryContext, "xpra XSD parser", ALLOCSET_DEFAULT_SIZES);
}

Schema *
xsd_parse_stored(const DtdSource *source)
{
	Xsd *xsd = palloc0(sizeof(Xsd));
	MemoryContext scratch = make_parse_context();
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	const List *documents = xsd_read_documents(source, XSD_WITHOUT_COUNTERS);
	const char *target_namespace = ((XsdDocument *) linitial(documents))->target_namespace;

	/*
	 * libxml2 misjudges some content models as ambiguous, in either form, so one form that compiles
	 * is enough.  A fault has its place only in the schema as it is written.
	 */
	xsd->compiled = xsd_try_compile(documents, caller);
	if (xsd->compiled == NULL)
		xsd->compiled = xsd_compile(xsd_read_documents(source, XSD_AS_WRITTEN), caller);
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

/* libxml2 checks these only on a document that is in memory as a tree, or not at all. */
static void
notice_unchecked_ids(const List *documents)
{
	ListCell *cell;

	foreach(cell, documents)
	{
		const XsdDocument *document = lfirst(cell);

		if (!document->uses_ids || declares_xml_attributes(document))
			continue;
		ereport(NOTICE, errmsg("values of xs:ID and xs:IDREF are checked only for their form"),
				errdetail("A document is not refused for a repeated ID, or a reference to none."),
				errhint("xs:unique, xs:key and xs:keyref are checked in full."));
		return;
	}
}

Schema *
xsd_parse(const DtdSource *source)
{
	MemoryContext scratch = make_parse_context();
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	const List *documents = xsd_read_documents(source, XSD_AS_WRITTEN);

	xsd_warn_of_flaws(documents);
	notice_unchecked_ids(documents);
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(scratch);
	return xsd_parse_stored(source);
}
