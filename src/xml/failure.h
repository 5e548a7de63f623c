/*
 * failure.h
 *	  Errors and warnings about input.  A failure is noted where it is found, and reported where its
 *	  place is known.
 */
#ifndef XPRA_XML_FAILURE_H
#define XPRA_XML_FAILURE_H

#include "xml/bounds.h"
#include "xml/place.h"
#include "xml/syntax.h"

/* Its texts are in UTF-8. */
typedef struct Failure
{
	int sqlstate; /* 0 while all is well */
	char cause[512];
	const char *detail; /* NULL if none, as is the hint */
	const char *hint;
} Failure;

#define failed(failure) ((failure)->sqlstate != 0)

/* Keeps the first failure only, and returns whether this is it.  Raises no error. */
extern bool failure_set(Failure *failure, int sqlstate, const char *format, ...)
	pg_attribute_printf(3, 4);

extern Failure failure_from_fault(const Fault *fault);

typedef struct Location
{
	const char *source; /* such as: document "a.xml"; in the database's encoding */
	Place place;		/* that of the outermost reference, if there is an entity */
	const char *entity; /* the name of the innermost entity, or NULL */
	Place in_entity;
	const char *beginning; /* an excerpt that identifies a source without a name, or NULL */
} Location;

/* "level" is ERROR or WARNING. */
extern void failure_report(int level, const Failure *failure, const Location *location);

/* The warnings that one DTD or document has had.  Starts out zeroed. */
typedef struct Warnings
{
	bool muted;
	int count;
	uint32 causes[MAX_WARNINGS]; /* their hashes */
} Warnings;

/* Should this warning be given?  Not if it is a repeat.  In place of one too many, says so. */
extern bool warnings_admit(Warnings *warnings, const Failure *failure, const char *source);

#endif
