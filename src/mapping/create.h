/*
 * create.h
 *	  Makes the relations of a collection.
 */
#ifndef XPRA_MAPPING_CREATE_H
#define XPRA_MAPPING_CREATE_H

#include "mapping/collection.h"
#include "schema/schema.h"

/* Creates the relations in an existing SQL schema, which may have its documents table already. */
extern void collection_create(const char *name, const Schema *schema, bool has_documents);

/* For an upgrade: creates the runs and name tables, and each structural index that is missing. */
extern void create_missing_relations(const Collection *collection);

#endif
