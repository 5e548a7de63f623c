/*
 * refusal.h
 *	  Words the fault that libxml2's validator has found in a document.  Strings are in UTF-8.
 */
#ifndef XPRA_SCHEMA_XSD_REFUSAL_H
#define XPRA_SCHEMA_XSD_REFUSAL_H

#include <libxml/xmlerror.h>

#include "xml/namespace_check.h"

/* An error shows so many bytes of a value. */
#define SHOWN_VALUE_SIZE 100

/* What the validator was given last. */
typedef struct Scene
{
	enum
	{
		AT_START_TAG,
		AT_TEXT,
		AT_END_TAG
	} at;
	QualifiedName element; /* whose tag or text that is */
	const char *uri;	   /* the element's; NULL if none */
	QualifiedName parent;  /* has no local name, for the root */

	const EventAttribute *attributes; /* for AT_START_TAG */
	int nattributes;
	char value[SHOWN_VALUE_SIZE + 2]; /* the start of the text since the last start tag */
	int value_length;

	const NamespaceChecker *namespaces;
	List *prefixes; /* all that the document has declared so far; "" is the default namespace's */
	const char *target_namespace;
} Scene;

extern _Noreturn void refuse_document(Parser *parser, const Event *event, const xmlError *error,
									  const Scene *scene);

#endif
