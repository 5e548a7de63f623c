/*
 * validator.h
 *	  Validates a document against a DTD.
 */
#ifndef XPRA_SCHEMA_DTD_VALIDATOR_H
#define XPRA_SCHEMA_DTD_VALIDATOR_H

#include "schema/schema.h"
#include "xml/parser.h"

/* A DTD's Schema.validate(). */
extern void dtd_validate(Schema *schema, Parser *parser, XmlSink *sink, MemoryContext scratch);

#endif
