/*
 * namespace_check.h
 *	  Checks that a document is namespace-well-formed.
 *
 * This cannot be left to the parser, since a DTD's defaults may declare prefixes.
 */
#ifndef XPRA_XML_NAMESPACE_CHECK_H
#define XPRA_XML_NAMESPACE_CHECK_H

#include "xml/parser.h"

typedef struct NamespaceChecker NamespaceChecker;

/* It allocates in the current memory context, and reports through "parser". */
extern NamespaceChecker *namespace_checker_create(Parser *parser);

/* False if the checks below would find nothing in this name of an element or an attribute. */
extern bool needs_namespace_check(const char *name);

/*
 * Checks the start tag of an element at "depth", with these attributes in place of the event's own.
 * A tag or an attribute may be left out if it needs no check.
 */
extern void namespace_check_start(NamespaceChecker *checker, const Event *event, int depth,
								  const EventAttribute *attributes, int count);

/* The same for its namespace declarations alone. */
extern void namespace_declare(NamespaceChecker *checker, const Event *event, int depth,
							  const EventAttribute *attributes, int count);

/* Ends the elements at "depth" and below. */
extern void namespace_check_end(NamespaceChecker *checker, int depth);

/* The number of prefixes in scope, and their declarations, which are newly allocated. */
extern int namespace_count(const NamespaceChecker *checker);
extern void namespace_declarations(const NamespaceChecker *checker, EventAttribute *attributes);

/* What a prefix, or "" for the default namespace, stands for in the open element.  NULL if none. */
extern const char *namespace_uri(const NamespaceChecker *checker, const char *prefix);

/* Checks an attribute whose type makes its value a name, or a list of names. */
extern void namespace_check_value(NamespaceChecker *checker, const Event *event,
								  const EventAttribute *attribute);
extern void namespace_check_instruction(NamespaceChecker *checker, const Event *event);

/* The prefix that an attribute declares: "" for the default namespace, and NULL if none. */
extern const char *declared_prefix(QualifiedName attribute);

/* Why the prefix cannot be bound to this URI, such as "is empty", or NULL if it can. */
extern const char *declaration_fault(const char *prefix, const char *uri);

#endif
