/*
 * ways_out.h
 *	  The hints for a document that a DTD refuses.
 */
#ifndef XPRA_SCHEMA_DTD_WAYS_OUT_H
#define XPRA_SCHEMA_DTD_WAYS_OUT_H

#include "schema/dtd/validity_rules.h"

#define WAYS_OUT                                                                                   \
	"To take such documents, widen the DTD with xpra.alter_dtd, or make the collection open with " \
	"xpra.remove_dtd."

/* For a name that is not declared.  These tell if the DTD has it under another prefix. */
extern const char *ways_out_for_element(const Dtd *dtd, QualifiedName name);
extern const char *ways_out_for_attribute(const ElementRule *element, QualifiedName name);

#endif
