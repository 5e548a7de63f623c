/*
 * dtd.c
 *	  Takes a DTD from its source to its compiled form: reads it, checks it and compiles it.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "schema/infer/outline.h"
#include "schema/dtd/validity_rules.h"
#include "schema/dtd/flaws.h"
#include "xml/doctype/modules.h"
#include "xml/utf8.h"
#include "schema/dtd/dtd.h"
#include "schema/dtd/validator.h"

typedef struct DtdParser
{
	DtdReader reader;
	Expansion expansion;
	Declarations declarations;
	ModuleSet *modules;
	int nopened;
	Warnings *warnings;
	char *roots; /* from the first ROOT_INSTRUCTION */
} DtdParser;

static void
report(Scanner *scanner, const Fault *fault)
{
	DtdParser *self = (DtdParser *) scanner;
	Failure failure = failure_from_fault(fault);

	report_in_module(fault->kind == FAULT_TOLERATED ? WARNING : ERROR, &failure,
					 dtd_mark(&self->reader, fault->at), self->warnings);
}

static const Module *
open_module(DtdReader *reader, const Module *parent, const ExternalId *id)
{
	DtdParser *self = (DtdParser *) reader;

	if (++self->nopened > MAX_MODULES)
		scanner_exceed(&reader->scanner, reader->scanner.at, "more than %d modules are read",
					   MAX_MODULES);
	return modules_find(self->modules, parent, id);
}

static void
read_declaration(DtdReader *reader)
{
	declarations_read(&((DtdParser *) reader)->declarations, reader);
}

static void
found_instruction(DtdReader *reader, const char *target, const char *data, int length)
{
	DtdParser *self = (DtdParser *) reader;

	if (self->roots == NULL && length > 0 && strcmp(target, ROOT_INSTRUCTION) == 0)
		self->roots = pnstrdup(data, length);
}

static void
found_notation_use(DtdReader *reader, char *name, DtdMark mark)
{
	Declarations *declarations = &((DtdParser *) reader)->declarations;
	NotationName *use = palloc(sizeof(NotationName));

	*use = (NotationName){mark, name};
	declarations->notation_uses = lappend(declarations->notation_uses, use);
}

static DtdParser *
read_dtd(ModuleSet *modules, Warnings *warnings)
{
	DtdParser *self = palloc0(sizeof(DtdParser));

	self->reader = (DtdReader){.scanner.report = report,
							   .expansion = &self->expansion,
							   .open_module = open_module,
							   .read_declaration = read_declaration,
							   .found_instruction = found_instruction,
							   .found_notation_use = found_notation_use};
	self->expansion.allowance = MAX_DTD_EXPANSION_MB * MEGABYTE;
	self->modules = modules;
	self->warnings = warnings;
	if (modules->is_doctype)
		dtd_read_doctype(&self->reader, modules->main);
	else
		dtd_read_subset(&self->reader, modules->main);
	return self;
}

static MemoryContext
make_parse_context(void)
{
	return AllocSetContextCreate(CurrentMemoryContext, "xpra DTD parser", ALLOCSET_DEFAULT_SIZES);
}

static Schema *
parse_source(const DtdSource *source, Warnings *warnings)
{
	MemoryContext scratch = make_parse_context();
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	ModuleSet *modules = modules_from_source(source, warnings);
	const DtdParser *parsed = read_dtd(modules, warnings);
	const char *text = modules_stored_text(modules);
	const char *roots = source->roots;
	Dtd *dtd;

	dtd_check(&parsed->declarations, warnings);
	if (roots == NULL && modules->is_doctype)
		roots = utf8_convert_escaping(parsed->reader.doctype_name);
	else if (roots == NULL && parsed->roots != NULL)
		roots = utf8_convert_escaping(parsed->roots);
	MemoryContextSwitchTo(caller);
	dtd = dtd_compile(&parsed->declarations, &parsed->expansion.entities, roots);
	dtd->source.text = pstrdup(text);
	dtd->source.modules = copy_modules(source->modules);
	dtd->schema.kind = SCHEMA_DTD;
	dtd->schema.source = dtd->schema.dtd = &dtd->source;
	dtd->schema.entities = &dtd->entities;
	dtd->schema.validate = dtd_validate;
	MemoryContextDelete(scratch);
	return &dtd->schema;
}

Schema *
dtd_parse(const DtdSource *source)
{
	return parse_source(source, &(Warnings){.muted = false});
}

Schema *
dtd_parse_stored(const DtdSource *source)
{
	return parse_source(source, &(Warnings){.muted = true});
}

DtdSource *
dtd_source_from_file(const char *path, const char *roots)
{
	DtdSource *source = palloc0(sizeof(DtdSource));
	MemoryContext scratch = make_parse_context();
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	Warnings about_files = {.muted = false};
	Warnings left_to_dtd_parse = {.muted = true};
	ModuleSet *modules = modules_from_file(path, &about_files);
	const EntityTable *entities = &read_dtd(modules, &left_to_dtd_parse)->expansion.entities;
	const char *text = utf8_convert_escaping(modules->main->text);

	for (int i = 0; i < entities->count; i++)
	{
		if (entity_belongs_to_dtd(entities->entities[i]))
			modules_gather_entity(modules, entities->entities[i]);
	}
	MemoryContextSwitchTo(caller);
	source->text = pstrdup(text);
	source->modules = copy_modules(modules->modules);
	source->roots = roots != NULL ? pstrdup(roots) : NULL;
	MemoryContextDelete(scratch);
	return source;
}
