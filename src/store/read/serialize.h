/*
 * serialize.h
 *	  Rebuilds a stored subtree as XML, a part at a time.
 */
#ifndef XPRA_STORE_READ_SERIALIZE_H
#define XPRA_STORE_READ_SERIALIZE_H

#include "lib/stringinfo.h"

#include "store/read/stored_nodes.h"

typedef struct Serializer Serializer;

/* "root" is an element or a document. */
extern Serializer *serializer_begin(Reader *reader, const StoredNode *root);

/* Appends whole nodes until "out" has "size" bytes.  Returns false once all has been written. */
extern bool serializer_write(Serializer *serializer, StringInfo out, int size);

extern void serializer_end(Serializer *serializer);

#endif
