/*
 * modules.h
 *	  The texts that make up a DTD: given, or gathered from files.
 */
#ifndef XPRA_XML_DOCTYPE_MODULES_H
#define XPRA_XML_DOCTYPE_MODULES_H

#include "xml/doctype/dtd_reader.h"
#include "xml/failure.h"
#include "xml/doctype/dtd_source.h"

typedef struct ModuleSet
{
	Module *main;
	bool is_doctype; /* the main text is a DOCTYPE, not a list of declarations */
	bool is_html;	 /* ... that of an HTML page, whose DTD is yet to be found */
	List *modules;	 /* of DtdModule */
	int64 size;
	Warnings *warnings;
} ModuleSet;

extern ModuleSet *modules_from_source(const DtdSource *source, Warnings *warnings);

/* modules_find() then reads further files, and adds them to the set. */
extern ModuleSet *modules_from_file(const char *path, Warnings *warnings);

/* Finds a module that "parent" declares, or raises an error. */
extern Module *modules_find(ModuleSet *set, const Module *parent, const ExternalId *id);

/* Adds the file of an external general entity to the set, if it is there and fits. */
extern void modules_gather_entity(ModuleSet *set, const Entity *entity);

/* A set for the external entities of one document, which share its limits. */
extern ModuleSet *modules_for_document(const DtdSource *source, Warnings *warnings);

/* The text of an external general entity, if the set has it; else NULL.  Opens no file. */
extern Module *modules_find_entity(ModuleSet *set, const Entity *entity);

/* The main text as it is stored: in the database's encoding, and without its XML declaration. */
extern char *modules_stored_text(const ModuleSet *set);

/* The DtdModule under the first of these identifiers, in UTF-8, that has one.  Any may be NULL. */
extern const DtdModule *find_stored_module(const List *modules, const char *const *identifiers,
										   int count);

/* A deep copy of a list of DtdModule. */
extern List *copy_modules(const List *modules);

/* Raises an ERROR at "mark", or gives a WARNING if "warnings" admits it. */
extern void report_in_module(int level, const Failure *failure, DtdMark mark, Warnings *warnings);

#endif
