/*
 * xsd.h
 *	  Makes a Schema of an XML Schema 1.0.  Its collection is an open one, with a check on load.
 */
#ifndef XPRA_SCHEMA_XSD_XSD_H
#define XPRA_SCHEMA_XSD_XSD_H

#include "schema/schema.h"

/* Parses without opening any file, and warns of the schema's flaws.  The roots are not used. */
extern Schema *xsd_parse(const DtdSource *source);

/* The same without those warnings, which were given when the schema was registered. */
extern Schema *xsd_parse_stored(const DtdSource *source);

#endif
