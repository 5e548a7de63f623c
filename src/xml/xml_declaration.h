/*
 * xml_declaration.h
 *	  Checks the form of an XML declaration, or of the text declaration of a module.
 */
#ifndef XPRA_XML_XML_DECLARATION_H
#define XPRA_XML_XML_DECLARATION_H

#include "xml/syntax.h"

typedef enum Declares
{
	DECLARES_DOCUMENT, /* that is being loaded */
	DECLARES_DOCTYPE,  /* a document of which only the DTD is read */
	DECLARES_MODULE	   /* a DTD, a part of one, or an external entity */
} Declares;

/*
 * The scanner is at the "<?xml" of a declaration that has a "?>".  Only a document's can be an
 * error: in a DTD, nothing depends on it.  Returns whether it says standalone="yes".
 */
extern bool check_xml_declaration(Scanner *scanner, Declares declares);

#endif
