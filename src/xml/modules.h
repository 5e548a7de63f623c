/*
 * modules.h
 *	  The texts that make up a DTD: given, or gathered from files.
 */
#ifndef XPRA_XML_MODULES_H
#define XPRA_XML_MODULES_H

#include "xml/xml.h"

/* The DTD's own text, or a module.  Strings are in UTF-8, except "path". */
typedef struct Module
{
	char *address; /* its system identifier, resolved against that of the module that declares it */
	char *path;	   /* of its file, if it comes from one */
	char *text;	   /* without its XML declaration, but with all its lines */
} Module;

typedef struct ModuleSet
{
	Module *main;
	bool is_doctype; /* the main text is a DOCTYPE, not a list of declarations */
	bool is_html;	 /* ... that of an HTML page, whose DTD is yet to be found */
	DtdSource source;
	int64 size;
} ModuleSet;

extern ModuleSet *modules_from_source(const DtdSource *source);

/* modules_find() then reads further files, and adds them to the set's source. */
extern ModuleSet *modules_from_file(const char *path);

/* Finds a module that "parent" declares, or raises an error.  "public_id" may be NULL. */
extern Module *modules_find(ModuleSet *set, const Module *parent, const char *public_id,
							const char *system_id);

/* How errors name the module, in the database's encoding. */
extern char *module_place(const Module *module);

#endif
