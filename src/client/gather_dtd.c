/*
 * gather_dtd.c
 *	  Finds the modules that a DTD uses.
 *
 * Only reading the DTD tells which they are, since parameter entities and conditional sections
 * choose among them.  The server's own reader does that here, so the two cannot disagree.  Judging
 * the DTD is left to the server.
 */
#include "postgres_fe.h"

#include <setjmp.h>

#include "common/logging.h"

#include "client/dtd_file.h"
#include "xml/doctype/dtd_reader.h"
#include "xml/prolog.h"

typedef struct Gathering
{
	DtdReader reader;
	Expansion expansion;
	DtdFile *main;
	int nfiles;
	size_t size;
	jmp_buf on_fault;
} Gathering;

static void
stop_at_fault(Scanner *scanner, const Fault *fault)
{
	if (fault->kind != FAULT_TOLERATED)
		longjmp(((Gathering *) scanner)->on_fault, 1);
}

/* Where the catalog leads from one address to two texts, the public identifier tells them apart. */
static void
keep_file(Gathering *gathering, DtdFile *file, const char *address, const char *public_id)
{
	DtdFile **link = &gathering->main->next;

	gathering->nfiles++;
	gathering->size += strlen(file->text);
	file->identifier = address;
	for (; *link != NULL; link = &(*link)->next)
	{
		if (strcmp((*link)->identifier, file->identifier) != 0)
			continue;
		if (public_id == NULL || strcmp((*link)->text, file->text) == 0)
			return;
		file->identifier = public_id;
	}
	*link = file;
}

static Module *
module_of(const DtdFile *file, const char *address)
{
	Module *module = palloc(sizeof(Module));

	*module = (Module){address, file->path, file->text, skip_xml_declaration(file->text)};
	return module;
}

static const Module *
open_module(DtdReader *reader, const Module *parent, const ExternalId *id)
{
	Gathering *gathering = (Gathering *) reader;
	const char *address = resolve_reference(parent->address, id->system_id);
	const char *path = locate_module(parent, id);
	DtdFile *file;

	if (path == NULL)
	{
		pg_log_error("%s: DTD module \"%s\" is missing", parent->path, id->system_id);
		if (id->public_id != NULL)
			pg_log_error_detail("Its public identifier is \"%s\".", id->public_id);
		pg_log_error_hint(MISSING_MODULE_HINT);
		exit(EXIT_FAILURE);
	}
	if (gathering->nfiles == MAX_MODULES)
		pg_fatal("%s: more than %d modules are read", gathering->main->path, MAX_MODULES);
	file = require_whole(read_dtd_file(path));
	keep_file(gathering, file, address, id->public_id);
	return module_of(file, address);
}

/* Only the parameter entities in it matter here. */
static void
skip_declaration(DtdReader *reader)
{
	Scanner *scanner = &reader->scanner;

	for (dtd_skip_blanks(reader); *scanner->at != '>'; dtd_skip_blanks(reader))
	{
		if (*scanner->at == '\0')
			scanner_expected(scanner, "\">\"");
		if (is_quote(*scanner->at))
			scan_literal(scanner, "a literal");
		else
			scanner->at++;
	}
}

/* A file that is absent, broken or too large matters only to a document that refers to it. */
static void
gather_entity(Gathering *gathering, const Entity *entity)
{
	const char *path = locate_entity(entity->declared_in, &entity->id);
	DtdFile *file;

	if (path == NULL || gathering->nfiles == MAX_MODULES)
		return;
	file = read_dtd_file(path);
	file->is_entity = true;
	if (file->problem == NULL && gathering->size + strlen(file->text) <= MAX_DTD_MB * MEGABYTE)
		keep_file(gathering, file,
				  resolve_reference(entity->declared_in->address, entity->id.system_id), NULL);
	else
		pfree(file->text);
}

static void
gather_files(DtdFile *main, bool is_document)
{
	Gathering *gathering = palloc0(sizeof(Gathering));
	const EntityTable *entities = &gathering->expansion.entities;

	gathering->reader = (DtdReader){.scanner.report = stop_at_fault,
									.expansion = &gathering->expansion,
									.open_module = open_module,
									.read_declaration = skip_declaration};
	gathering->expansion.allowance = MAX_DTD_EXPANSION_MB * MEGABYTE;
	gathering->main = main;
	gathering->size = strlen(main->text);
	if (setjmp(gathering->on_fault) != 0)
		return;
	(is_document ? dtd_read_doctype : dtd_read_subset)(&gathering->reader, module_of(main, ""));
	for (int i = 0; i < entities->count; i++)
	{
		if (entity_belongs_to_dtd(entities->entities[i]))
			gather_entity(gathering, entities->entities[i]);
	}
}

void
gather_dtd(DtdFile *main)
{
	Prolog prolog = prolog_scan(main->text);

	/* The server says what such a file is: a RELAX NG schema, or a document without a DOCTYPE. */
	if (prolog.kind == PROLOG_ELEMENT)
		return;

	if (prolog.kind == PROLOG_DOCTYPE)
		main->text[prolog.end] = '\0';
	else
		require_whole(main);
	gather_files(main, prolog.kind == PROLOG_DOCTYPE);
}
