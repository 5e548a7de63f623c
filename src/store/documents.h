/*
 * documents.h
 *	  The list of a collection's documents: their names and numbers.
 */
#ifndef XPRA_STORE_DOCUMENTS_H
#define XPRA_STORE_DOCUMENTS_H

#include "store/load/writer.h"

/* Under the active snapshot.  Raises an error if there is no such document. */
extern int64 document_id(const Collection *collection, const char *name);

/*
 * Is there such a document now?  If so, sets "command" to the first command of this transaction
 * that sees it, which is FirstCommandId if another transaction stored it.
 */
extern bool document_exists_since(const Collection *collection, const char *name,
								  CommandId *command);

/* The id for a new document.  The caller must have checked INSERT on the documents table. */
extern int64 document_next_id(const Collection *collection);

/*
 * These act on the latest state, after waiting for any transaction that is adding or removing a
 * document with this name.  Above READ COMMITTED, they raise a serialization failure if the
 * transaction's snapshot does not show that state.
 */

/* Removes the document, and returns whether there was one. */
extern bool document_remove(const Collection *collection, const char *name);

/* Removes the document if "replace" allows it; else its presence is an error. */
extern void document_free_name(const Collection *collection, const char *name, bool replace);

/* The same, and then inserts this row of the documents table before anyone can take the name. */
extern void document_add(const Collection *collection, const char *name, bool replace,
						 Writer *writer, HeapTuple row);

#endif
