/*
 * shred.h
 *	  Turns the stream of a document's nodes into rows.
 */
#ifndef XPRA_STORE_LOAD_SHRED_H
#define XPRA_STORE_LOAD_SHRED_H

#include "store/load/writer.h"
#include "schema/sink.h"

/* A sink for one document.  It allocates in the current memory context, and frees nothing. */
extern XmlSink *shredder_begin(const Collection *collection, Writer *writer, int64 id);

/* Adds the rows still held to the writer, and returns the row for the documents table. */
extern HeapTuple shredder_end(XmlSink *sink, const char *name);

#endif
