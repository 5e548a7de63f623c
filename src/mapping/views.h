/*
 * views.h
 *	  The views that show each packed type as a table of its own.
 */
#ifndef XPRA_MAPPING_VIEWS_H
#define XPRA_MAPPING_VIEWS_H

#include "mapping/collection.h"

/*
 * A transaction holds a lock on each view that it makes or drops, and so does a hot standby, which
 * stops if its lock table overflows.  A collection with more types gets views only on request.
 */
#define MAX_TYPES_WITH_VIEWS 1000

/* Makes the views of all types that can have one, unless the collection has too many types. */
extern void create_type_views(const Collection *collection);

/* Makes the view of one packed type, and returns its OID. */
extern Oid create_type_view(const Collection *collection, int type, bool replace);

/* The column of that view with the type's text, and then one for each attribute.  Any may be NULL.
 */
extern const char **type_view_columns(const Collection *collection, int type);

/* InvalidOid if the type has no view, or the view was never made, or the owner has dropped it. */
extern Oid type_view_relid(const Collection *collection, int type);

#endif
