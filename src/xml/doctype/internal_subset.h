/*
 * internal_subset.h
 *	  Reads the DOCTYPE of a document that is being loaded.
 */
#ifndef XPRA_XML_DOCTYPE_INTERNAL_SUBSET_H
#define XPRA_XML_DOCTYPE_INTERNAL_SUBSET_H

#include "xml/doctype/attribute_lists.h"

typedef struct SubsetRules
{
	bool is_standalone;	 /* the XML declaration says so */
	bool is_unvalidated; /* see parser_set_unvalidated() */
} SubsetRules;

/*
 * Moves past the DOCTYPE at the scanner, and adds what its internal subset declares to "expansion"
 * and "lists".  Reads no other text: external parameter entities count as empty.
 */
extern void scan_doctype(Scanner *scanner, SubsetRules rules, Expansion *expansion,
						 AttributeLists *lists);

#endif
