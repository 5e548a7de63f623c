/*
 * dtd_check.h
 *	  The validity constraints of XML 1.0 that a DTD can break by itself.
 */
#ifndef XPRA_XML_DTD_CHECK_H
#define XPRA_XML_DTD_CHECK_H

#include "xml/declarations.h"
#include "xml/failure.h"

/* Raises the errors, and gives the warnings. */
extern void dtd_check(const Declarations *declarations, Warnings *warnings);

#endif
