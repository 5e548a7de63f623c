/*
 * entity_declarations.h
 *	  Writes the general entities of a schema as declarations that need no module.
 */
#ifndef XPRA_COMMANDS_COLLECTION_DTD_ENTITY_DECLARATIONS_H
#define XPRA_COMMANDS_COLLECTION_DTD_ENTITY_DECLARATIONS_H

#include "schema/schema.h"

/* In the database's encoding.  Leaves out the entities that no document could expand. */
extern char *entity_declarations(const Schema *schema);

#endif
