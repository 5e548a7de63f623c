/*
 * document.h
 *	  One text of an XML Schema: the schema itself, or a module.  Strings are in UTF-8.
 *
 * libxml2 gets only the tags, well-formed and with entities expanded.  It sees no DOCTYPE and none
 * of the locations that the text names, so it has no way to open a file.
 */
#ifndef XPRA_SCHEMA_XSD_DOCUMENT_H
#define XPRA_SCHEMA_XSD_DOCUMENT_H

#include "lib/stringinfo.h"
#include "nodes/pg_list.h"

#include "schema/xsd/references.h"
#include "xml/failure.h"
#include "xml/input.h"

#define XSD_URI "http://www.w3.org/2001/XMLSchema"

/* An include, an import or a redefine. */
typedef struct XsdLink
{
	XsdReference reference;
	int offset; /* in XsdDocument.tags, where its location belongs */
	int target; /* a position in the list of documents; -1 until it is found */
} XsdLink;

typedef struct XsdDocument
{
	const char *address;	/* "" for the schema itself */
	const char *stored;		/* its text in the source, in the database's encoding */
	char *target_namespace; /* NULL if none */
	StringInfoData tags;
	List *links;	 /* of XsdLink, in order */
	List *positions; /* of Position, one for each element in "tags" */
} XsdDocument;

/* Raises an error if the text is malformed, or is no XML Schema. */
extern XsdDocument *xsd_document_read(const char *address, const char *stored);

/* Raises an ERROR or gives a WARNING at one of the elements in "tags", counted from 0. */
extern void xsd_document_report(int level, const Failure *failure, const XsdDocument *document,
								int element);

/* How errors name the text at this address, in the database's encoding. */
extern char *xsd_document_name(const char *address);

/* Decodes the text at this address, and closes the input.  Stops once it is past MAX_DTD_MB. */
extern char *xsd_decode(XmlInput *input, const char *address);

#endif
