/*
 * ids.h
 *	  Checks that a document's IDs are unique, and that its references find one.
 */
#ifndef XPRA_SCHEMA_DTD_IDS_H
#define XPRA_SCHEMA_DTD_IDS_H

#include "schema/dtd/validity_rules.h"
#include "xml/failure.h"

typedef struct IdSet IdSet;

extern IdSet *id_set_create(void);

/* Adds an ID or a reference, as "rule" says.  "position" is that of the start tag. */
extern void id_set_add(IdSet *set, const char *id, int length, const AttributeRule *rule,
					   Position position);

/* Sets "failure" and "place" to the first fault, if any.  The set cannot be used again. */
extern void id_set_check(IdSet *set, Failure *failure, Place *place);

#endif
