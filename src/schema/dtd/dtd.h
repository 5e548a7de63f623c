/*
 * dtd.h
 *	  Makes a Schema of a DTD.
 */
#ifndef XPRA_SCHEMA_DTD_DTD_H
#define XPRA_SCHEMA_DTD_DTD_H

#include "schema/schema.h"

/* Reads a server file and the modules that it needs.  The caller checks the privilege. */
extern DtdSource *dtd_source_from_file(const char *path, const char *roots);

/*
 * Parses without opening any file, and warns of the DTD's flaws.  Equal sources give equal graphs,
 * codes included.
 */
extern Schema *dtd_parse(const DtdSource *source);

/* The same without warnings, which were given when the DTD was registered. */
extern Schema *dtd_parse_stored(const DtdSource *source);

#endif
