/*
 * flaws.h
 *	  The validity constraints of XML 1.0 that a DTD can break by itself.
 */
#ifndef XPRA_SCHEMA_DTD_FLAWS_H
#define XPRA_SCHEMA_DTD_FLAWS_H

#include "xml/doctype/type_declarations.h"
#include "xml/failure.h"

/* Raises the errors, and gives the warnings. */
extern void dtd_check(const Declarations *declarations, Warnings *warnings);

#endif
