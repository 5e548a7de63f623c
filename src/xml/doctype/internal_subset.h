/*
 * internal_subset.h
 *	  Reads the DOCTYPE of a document that is being loaded, for the entities of its internal subset.
 */
#ifndef XPRA_XML_DOCTYPE_INTERNAL_SUBSET_H
#define XPRA_XML_DOCTYPE_INTERNAL_SUBSET_H

#include "nodes/pg_list.h"

#include "xml/doctype/entities.h"

/*
 * Moves past the DOCTYPE at the scanner, and adds its entities to "expansion".  Reads no other
 * text: external parameter entities count as empty.  Returns its AttributeDeclarations.
 */
extern List *scan_doctype(Scanner *scanner, Expansion *expansion);

#endif
