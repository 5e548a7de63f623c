/*
 * trees.h
 *	  Query trees as S-expressions, written without the printer under test.
 */
#ifndef XPRA_TEST_TREES_H
#define XPRA_TEST_TREES_H

typedef struct Parsed
{
	int sqlstate;  /* 0 if the query was accepted */
	char *tree;	   /* all that the parser sets, but for locations */
	char *printed; /* by the printer */
	bool is_match;
} Parsed;

/* Parses an XPath expression, or a query for xpra.match. */
extern Parsed parse_query(const char *query);

/* Parses the printer's text with the grammar that read the query: some texts fit both. */
extern Parsed parse_printed(Parsed parsed);

#endif
