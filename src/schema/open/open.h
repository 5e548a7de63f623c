/*
 * open.h
 *	  The schema of an open collection, which takes every namespace-well-formed document.
 */
#ifndef XPRA_SCHEMA_OPEN_OPEN_H
#define XPRA_SCHEMA_OPEN_OPEN_H

#include "schema/schema.h"

/*
 * The source's text is a DTD whose general entities documents may use, or "".  Nothing else of it
 * is used.  It has modules only if it was the collection's DTD.  The second form gives no warnings.
 */
extern Schema *open_schema(const DtdSource *source);
extern Schema *open_schema_stored(const DtdSource *source);

#endif
