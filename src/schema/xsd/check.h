/*
 * check.h
 *	  Checks one document against a compiled XML Schema, as it is read.
 */
#ifndef XPRA_SCHEMA_XSD_CHECK_H
#define XPRA_SCHEMA_XSD_CHECK_H

#include <libxml/xmlschemas.h>

#include "schema/open/relay.h"

/* The check is freed with "context".  "target_namespace" is for errors, and may be NULL. */
extern EventCheck *xsd_check_create(xmlSchemaPtr schema, const char *target_namespace,
									MemoryContext context);

#endif
