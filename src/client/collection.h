/*
 * collection.h
 *	  Finds or creates the collection that a load goes into.
 */
#ifndef XPRA_CLIENT_COLLECTION_H
#define XPRA_CLIENT_COLLECTION_H

#include "client/options.h"
#include "client/names.h"

/* Exits if there is no such collection and no --create.  Returns whether it was created. */
extern bool prepare_collection(PGconn *connection, const Options *options);

/* The names of the collection's documents, and of the files that those came from. */
extern NameSet fetch_names(PGconn *connection, const Options *options);

#endif
