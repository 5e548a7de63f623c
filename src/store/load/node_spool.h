/*
 * node_spool.h
 *	  Holds the nodes of a document that has been read, until it is stored.
 */
#ifndef XPRA_STORE_LOAD_NODE_SPOOL_H
#define XPRA_STORE_LOAD_NODE_SPOOL_H

#include "utils/resowner.h"

#include "schema/sink.h"

/*
 * A sink that keeps what it gets, in the current memory context.  Beyond a few megabytes it uses a
 * temporary file, which belongs to "owner".
 */
extern XmlSink *node_spool_create(ResourceOwner owner);

/* Gives the same calls to "sink".  This can be done more than once. */
extern void node_spool_replay(XmlSink *spool, XmlSink *sink);

/* Closes its file, if it has one. */
extern void node_spool_close(XmlSink *spool);

#endif
