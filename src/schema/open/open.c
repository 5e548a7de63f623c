/*
 * open.c
 *	  Makes the schema of an open collection.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "schema/open/open.h"
#include "schema/open/relay.h"
#include "xml/doctype/modules.h"
#include "xml/doctype/type_declarations.h"

typedef struct OpenSchema
{
	Schema schema;
	DtdSource source;
	EntityTable entities; /* the general ones */
} OpenSchema;

typedef struct EntityReader
{
	DtdReader reader;
	Expansion expansion;
	Declarations unused;
	ModuleSet *modules;
	int nopened;
	Warnings *warnings;
} EntityReader;

static void
report(Scanner *scanner, const Fault *fault)
{
	EntityReader *self = (EntityReader *) scanner;
	Failure failure = failure_from_fault(fault);

	report_in_module(fault->kind == FAULT_TOLERATED ? WARNING : ERROR, &failure,
					 dtd_mark(&self->reader, fault->at), self->warnings);
}

static const Module *
refuse_module(DtdReader *reader, const Module *parent, const ExternalId *id)
{
	Failure failure = {.hint = "Put the module's declarations in place of the reference, or pass "
							   "only the texts that declare entities, joined together."};

	failure_set(&failure, ERRCODE_FEATURE_NOT_SUPPORTED,
				"argument \"entities\" refers to the module \"%.200s\"", id->system_id);
	report_in_module(ERROR, &failure, dtd_mark(reader, reader->scanner.at), NULL);
	pg_unreachable();
}

static const Module *
open_module(DtdReader *reader, const Module *parent, const ExternalId *id)
{
	EntityReader *self = (EntityReader *) reader;

	if (++self->nopened > MAX_MODULES)
		scanner_exceed(&reader->scanner, reader->scanner.at, "more than %d modules are read",
					   MAX_MODULES);
	return modules_find(self->modules, parent, id);
}

static void
read_declaration(DtdReader *reader)
{
	declarations_read(&((EntityReader *) reader)->unused, reader);
}

static const EntityTable *
read_entities(ModuleSet *modules)
{
	EntityReader *self = palloc0(sizeof(EntityReader));

	self->reader = (DtdReader){.scanner.report = report,
							   .expansion = &self->expansion,
							   .open_module = modules->modules != NIL ? open_module : refuse_module,
							   .read_declaration = read_declaration};
	self->expansion.allowance = MAX_DTD_EXPANSION_MB * MEGABYTE;
	self->modules = modules;
	self->warnings = modules->warnings;
	if (modules->is_doctype)
		dtd_read_doctype(&self->reader, modules->main);
	else
		dtd_read_subset(&self->reader, modules->main);
	return &self->expansion.entities;
}

static void
add_entities(OpenSchema *open, const DtdSource *source, Warnings *warnings)
{
	MemoryContext scratch =
		AllocSetContextCreate(CurrentMemoryContext, "xpra DTD parser", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	ModuleSet *modules = modules_from_source(source, warnings);
	const EntityTable *declared = read_entities(modules);
	const char *text = modules_stored_text(modules);

	MemoryContextSwitchTo(caller);
	open->source.text = pstrdup(text);
	open->source.modules = copy_modules(source->modules);
	entity_table_copy_general(&open->entities, declared);
	open->schema.dtd = &open->source;
	open->schema.entities = &open->entities;
	MemoryContextDelete(scratch);
}

static void
validate(Schema *schema, Parser *parser, XmlSink *sink, MemoryContext scratch)
{
	relay_events(parser, NULL, sink, scratch);
}

static Schema *
make_schema(const DtdSource *source, Warnings *warnings)
{
	OpenSchema *open = palloc0(sizeof(OpenSchema));

	open->source = (DtdSource){.text = "", .roots = ""};
	open->schema = (Schema){.kind = SCHEMA_OPEN,
							.graph = type_graph_of_any_names(),
							.source = &open->source,
							.validate = validate};
	if (source->text[0] != '\0')
		add_entities(open, source, warnings);
	return &open->schema;
}

Schema *
open_schema(const DtdSource *source)
{
	return make_schema(source, &(Warnings){.muted = false});
}

Schema *
open_schema_stored(const DtdSource *source)
{
	return make_schema(source, &(Warnings){.muted = true});
}
