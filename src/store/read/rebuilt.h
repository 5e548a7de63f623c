/*
 * rebuilt.h
 *	  A stored document as a stream of XML in UTF-8.
 */
#ifndef XPRA_STORE_READ_REBUILT_H
#define XPRA_STORE_READ_REBUILT_H

#include "store/read/stored_nodes.h"

/* Freed with the current memory context. */
typedef struct RebuiltDocument RebuiltDocument;

extern RebuiltDocument *rebuilt_begin(Reader *reader, const StoredNode *document);

/* An XmlReadFunction, whose argument is a RebuiltDocument. */
extern size_t rebuilt_read(void *arg, char *buffer, size_t size);

#endif
