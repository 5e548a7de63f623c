/*
 * utf8.h
 *	  Conversion between UTF-8, which this folder works in, and the database's encoding.
 */
#ifndef XPRA_XML_UTF8_H
#define XPRA_XML_UTF8_H

#include "lib/stringinfo.h"

/* Is UTF-8 anything but the database's encoding? */
extern bool utf8_needs_conversion(void);

/* Appends as much as the database's encoding can hold, and returns how many bytes that took. */
extern int utf8_convert(StringInfo out, const char *text, int length);

/* Writes what the database's encoding lacks as character references, and broken bytes as "?". */
extern char *utf8_convert_escaping(const char *text);

/* From the database's encoding.  May return "text" itself; else it sets "length". */
extern const char *utf8_from_server(const char *text, size_t *length);

#endif
