/*
 * formats.h
 *	  Writes rows as text, CSV, JSON, lines of JSON or XML.
 */
#ifndef XPRA_CLIENT_FORMATS_H
#define XPRA_CLIENT_FORMATS_H

#include "lib/stringinfo.h"

/* The fields of xpath_rel's rows that a format tells apart. */
#define FIELD_KIND 2
#define FIELD_VALUE 4

typedef struct Row
{
	int64 number; /* the rows before it */
	int nfields;
	const char **names;
	const char **values; /* NULL for null */
	bool is_node;		 /* the fields are those of xpath_rel, which end in the value */
	bool is_markup;		 /* ... and the value is the node as XML */
} Row;

typedef struct Format
{
	const char *name;
	bool wants_markup;
	void (*header)(StringInfo out, const Row *row); /* of which only the names are set */
	void (*row)(StringInfo out, const Row *row);
	const char *footer;
} Format;

/* Exits if there is no such format. */
extern const Format *find_format(const char *name);

extern void append_json_string(StringInfo out, const char *text);

/* Starts another member in "members", which holds an object without its braces. */
extern void append_json_key(StringInfo members, const char *key);

#endif
