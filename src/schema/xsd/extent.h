/*
 * extent.h
 *	  Refuses an XML Schema that is too much for libxml2's compiler.
 *
 * The compiler cannot be interrupted, recurses without a limit, and expands a group anew for each
 * reference to it.
 */
#ifndef XPRA_SCHEMA_XSD_EXTENT_H
#define XPRA_SCHEMA_XSD_EXTENT_H

#include "xml/event.h"

/* libxml2 reads no document that is nested more than 256 deep. */
#define MAX_XSD_DEPTH 250

/* The value of an attribute that has no prefix, or NULL. */
extern const char *unprefixed_value(const EventAttribute *attributes, int count, const char *name);

/* The definitions of all documents of a schema, and which refer to which. */
typedef struct Extent Extent;

extern Extent *extent_create(void);

/* Takes the start tags of each document in order.  "tag" is the local name, and the root's depth
 * is 1. */
extern void extent_add_tag(Extent *extent, int depth, const char *tag,
						   const EventAttribute *attributes, int count);

/* Raises an error if the schema is past a limit. */
extern void extent_check(Extent *extent);

#endif
