/*
 * references.h
 *	  Finds the files that an XML Schema includes, imports or redefines.  Never uses the network.
 *
 * pg_xpra compiles this code too, so that it stores each module where the server looks for it.
 * Strings are in UTF-8, except paths.
 */
#ifndef XPRA_SCHEMA_XSD_REFERENCES_H
#define XPRA_SCHEMA_XSD_REFERENCES_H

#include "xml/doctype/locator.h"

#define XML_URI "http://www.w3.org/XML/1998/namespace"

/* What an include, import or redefine says.  An import may lack either. */
typedef struct XsdReference
{
	char *location;
	char *namespace;
} XsdReference;

typedef struct XsdFile
{
	struct XsdFile *next;
	Module module; /* its address is its key in the argument "modules" of xpra.register_xsd */
} XsdFile;

typedef struct XsdReader
{
	/* Returns the whole text of the module's file.  Only its address and its path are set. */
	const char *(*read)(struct XsdReader *reader, const Module *module);

	/* "parent" names a location that leads to no file.  Must not return. */
	void (*report_missing)(struct XsdReader *reader, const Module *parent,
						   const XsdReference *reference);
} XsdReader;

/* Is the text's root element named "schema", under any prefix? */
extern bool is_xsd(const char *text);

/*
 * Returns all modules of the schema "text", which comes from the file "path"; NULL if it has none.
 * Any fault but a missing file, and a schema past the limits, is left for the server to report.
 */
extern XsdFile *xsd_gather(XsdReader *reader, const char *path, const char *text);

/* Is this the local name of an element that refers to a module? */
extern bool is_xsd_reference(const char *local_name);

/* Is it an import of xml:lang and its kin?  If its module is missing, a built-in one serves. */
extern bool imports_xml_namespace(const XsdReference *reference);

/* Does the reference make it an error if there is no module? */
extern bool xsd_needs_module(const XsdReference *reference);

/*
 * The address of the module that a reference names: its location, resolved against the address of
 * the text that holds it, or else its namespace.  NULL if it has neither.
 */
extern char *xsd_address(const char *base, const XsdReference *reference);

#endif
