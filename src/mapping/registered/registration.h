/*
 * registration.h
 *	  What a collection of users' tables stores: the names of its tables, columns and links.
 *
 * Names survive a dump, and each backend looks them up anew after any change to a table.  The
 * collection's documents table has no columns and no rows.  It is there to be locked.
 */
#ifndef XPRA_MAPPING_REGISTERED_REGISTRATION_H
#define XPRA_MAPPING_REGISTERED_REGISTRATION_H

#include "mapping/collection.h"
#include "mapping/registered/registered.h"

/* Is this the schema of such a collection?  That is told without reading it. */
extern bool has_registration(Oid namespace);

/* The OIDs of the tables that it is stored in. */
extern List *registration_tables(Oid namespace);

/* The collection needs only its name and namespace.  It has no tables until they are stored. */
extern void registration_create(const Collection *collection);
extern void registration_store(const Collection *collection, const Registered *registered);

/* Finds and locks the tables.  Raises an error if anything that was registered is missing. */
extern Registered *registration_read(const Collection *collection);

#endif
