/*
 * failure.h
 *	  An error that is noted where it is found, and raised where its place is known and libxml2 is
 *	  off the stack.  Also the way from UTF-8, which this folder works in, to the encoding of the
 *	  database.
 */
#ifndef XPRA_XML_FAILURE_H
#define XPRA_XML_FAILURE_H

#include "lib/stringinfo.h"

typedef struct Failure
{
	int sqlstate; /* 0 while all is well */
	char cause[512];
	char detail[512];
	const char *hint;
} Failure;

#define failed(failure) ((failure)->sqlstate != 0)

/* Keeps the first failure only, and returns whether this is it.  Raises no error. */
extern bool failure_set(Failure *failure, int sqlstate, const char *format, ...)
	pg_attribute_printf(3, 4);

/* "place" is in the database's encoding.  A line of 0 is left out. */
extern void failure_raise(const Failure *failure, const char *place, int line)
	pg_attribute_noreturn();

/* Is UTF-8 anything but the database's encoding? */
extern bool utf8_needs_conversion(void);

/* Appends as much as the database's encoding can hold, and returns how many bytes that took. */
extern int utf8_convert(StringInfo out, const char *text, int length);

/* Writes what the database's encoding lacks as character references, and broken bytes as "?". */
extern char *utf8_convert_escaping(const char *text);

/* From the database's encoding.  May return "text" itself; else it sets "length". */
extern const char *utf8_from_server(const char *text, size_t *length);

#endif
