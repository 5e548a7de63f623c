/*
 * ignored_defaults.h
 *	  Warns if a document's internal subset has an attribute default that its collection lacks.
 */
#ifndef XPRA_SCHEMA_DTD_IGNORED_DEFAULTS_H
#define XPRA_SCHEMA_DTD_IGNORED_DEFAULTS_H

#include "schema/dtd/validity_rules.h"
#include "xml/parser.h"

/* Looks at a start tag of this type. */
extern void warn_of_ignored_defaults(const Dtd *dtd, int type, Parser *parser, const Event *event);

#endif
