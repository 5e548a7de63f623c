/*
 * spool.h
 *	  Sets a collection's documents aside in a temporary file, to load them again.
 */
#ifndef XPRA_COMMANDS_ALTER_SPOOL_H
#define XPRA_COMMANDS_ALTER_SPOOL_H

#include "storage/buffile.h"

#include "store/load/loader.h"

/* All documents under the latest snapshot. */
extern BufFile *spool_documents(const Collection *collection);

/* Loads them with their names and numbers, and closes the file.  They came from "former". */
extern void load_spool(Load *load, BufFile *spool, const Collection *former);

#endif
