/*
 * compile.h
 *	  Has libxml2 compile the documents of an XML Schema.
 */
#ifndef XPRA_SCHEMA_XSD_COMPILE_H
#define XPRA_SCHEMA_XSD_COMPILE_H

#include <libxml/xmlschemas.h>

#include "schema/xsd/document.h"

/* The result is freed with "owner".  Raises an error at the schema's first fault. */
extern xmlSchemaPtr xsd_compile(const List *documents, MemoryContext owner);

/* The same in silence.  Returns NULL if the schema has a fault. */
extern xmlSchemaPtr xsd_try_compile(const List *documents, MemoryContext owner);

/* Gives a warning if libxml2 ignores a part of the schema.  Its faults are not reported. */
extern void xsd_warn_of_flaws(const List *documents);

#endif
