/*
 * stored_ids.h
 *	  Finds the attributes that are IDs in stored documents.  Their rebuilt XML does not tell.
 */
#ifndef XPRA_COMMANDS_COLLECTION_DTD_STORED_IDS_H
#define XPRA_COMMANDS_COLLECTION_DTD_STORED_IDS_H

#include "schema/infer/infer.h"
#include "store/read/stored_nodes.h"

/* Tells the inference of each ID of the document that it has been given last. */
extern void note_stored_ids(Inference *inference, Reader *reader, const StoredNode *document);

#endif
