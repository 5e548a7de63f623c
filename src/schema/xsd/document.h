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

#include "schema/xsd/extent.h"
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
	bool uses_ids;			/* it refers to xs:ID, xs:IDREF, xs:IDREFS or xml:id */
	StringInfoData tags;
	List *links;	 /* of XsdLink, in order */
	List *positions; /* of Position, one for each element in "tags" */
} XsdDocument;

static inline bool
declares_xml_attributes(const XsdDocument *document)
{
	return document->target_namespace != NULL && strcmp(document->target_namespace, XML_URI) == 0;
}

typedef enum XsdForm
{
	XSD_AS_WRITTEN,

	/*
	 * A choice or a group that repeats without limit is put in a sequence that does.  It allows the
	 * same documents.  But libxml2 counts the rounds of a choice, and for a model with a counter it
	 * keeps 100 bytes for each child of an open element.  The positions do not fit this form.
	 */
	XSD_WITHOUT_COUNTERS
} XsdForm;

/* Adds its definitions to "extent".  Raises an error if the text is malformed, or is no schema. */
extern XsdDocument *xsd_document_read(const char *address, const char *stored, XsdForm form,
									  Extent *extent);

/* Raises an ERROR or gives a WARNING at one of the elements in "tags", counted from 0. */
extern void xsd_document_report(int level, const Failure *failure, const XsdDocument *document,
								int element);

/* How errors name the text at this address, in the database's encoding. */
extern char *xsd_document_name(const char *address);

/* Decodes the text at this address, and closes the input.  Stops once it is past MAX_DTD_MB. */
extern char *xsd_decode(XmlInput *input, const char *address);

#endif
