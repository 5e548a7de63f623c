/*
 * libxml2.h
 *	  Everything that differs between the supported versions of libxml2, 2.9 to 2.15.
 *
 * There is little, because libxml2 only validates against XML Schemas, and resolves catalogs.
 * Its versions disagree on DTDs, entities and messages, so xpra has its own code for those.
 */
#ifndef XPRA_COMPAT_LIBXML2_H
#define XPRA_COMPAT_LIBXML2_H

#include <libxml/parser.h>

#if LIBXML_VERSION < 20900
#error "xpra needs libxml2 2.9 or later"
#endif

/* What an error handler's second argument points to. */
#if LIBXML_VERSION >= 21200
typedef const xmlError LibxmlError;
#else
typedef xmlError LibxmlError;
#endif

#endif
