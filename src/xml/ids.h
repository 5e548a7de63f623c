/*
 * ids.h
 *	  Checks that a document's IDs are unique, and that its references find one.
 */
#ifndef XPRA_XML_IDS_H
#define XPRA_XML_IDS_H

#include "xml/failure.h"

typedef struct IdSet IdSet;

extern IdSet *id_set_create(void);
extern void id_set_add(IdSet *set, const char *id, int length, bool is_reference, int line);

/* Sets "failure" to the first fault, if any, and returns its line.  The set cannot be used again.
 */
extern int id_set_check(IdSet *set, Failure *failure);

#endif
