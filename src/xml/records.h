/*
 * records.h
 *	  Splits a parser's documents into records, and moves on after an error.
 */
#ifndef XPRA_XML_RECORDS_H
#define XPRA_XML_RECORDS_H

#include "xml/parser.h"

/*
 * Makes each outermost element with one of these names a record.  The names are as documents spell
 * them, in UTF-8.  parser_read() then gives one record at a time, as if it were a document.
 */
extern void parser_split(Parser *parser, const List *names);

/*
 * Moves to the next record, and returns false at the document's end.  The record's root declares
 * all the namespaces that are in scope.
 */
extern bool parser_next_record(Parser *parser);

/* A few of the elements that were no records, as "<a>, <b>", in UTF-8. */
extern const char *parser_other_elements(const Parser *parser);

/* Where the latest record or document starts. */
extern Position parser_start_position(const Parser *parser);

/* What an error has cost. */
typedef struct Skipped
{
	bool is_record;	 /* a record, or a document that is not split; else what lies between records */
	bool ends_input; /* nothing is left to read */
	int64 last_line;
} Skipped;

/*
 * After an error from the parser, or from the caller while it was in a record or a document: moves
 * past that, as far as its end can be found.  Only reading the input can raise another error.
 */
extern Skipped parser_skip(Parser *parser);

#endif
