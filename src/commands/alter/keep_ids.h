/*
 * keep_ids.h
 *	  Loads a document so that the ID attributes of its former DTD are still IDs.
 */
#ifndef XPRA_COMMANDS_ALTER_KEEP_IDS_H
#define XPRA_COMMANDS_ALTER_KEEP_IDS_H

#include "store/load/loader.h"

/* As load_document(), into an open collection.  "former" is what the collection was before. */
extern void load_keeping_ids(Load *load, XmlInput *input, const char *name,
							 const Collection *former);

#endif
