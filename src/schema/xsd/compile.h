/*
 * compile.h
 *	  Has libxml2 compile the documents of an XML Schema.
 */
#ifndef XPRA_SCHEMA_XSD_COMPILE_H
#define XPRA_SCHEMA_XSD_COMPILE_H

#include <libxml/xmlschemas.h>

#include "schema/xsd/document.h"

/* The result is freed with "owner".  Raises an error at the schema's first fault. */
extern xmlSchemaPtr xsd_compile(const List *documents, Warnings *warnings, MemoryContext owner);

#endif
