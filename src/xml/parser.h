/*
 * parser.h
 *	  Reads well-formed documents as a stream of events, in UTF-8, with entities expanded.
 */
#ifndef XPRA_XML_PARSER_H
#define XPRA_XML_PARSER_H

#include "xml/event.h"
#include "xml/failure.h"
#include "xml/input.h"
#include "xml/doctype/dtd_source.h"
#include "xml/doctype/attribute_lists.h"

typedef struct Parser Parser;

/*
 * Starts on the input's first document, in the current memory context.  "dtd" and its general
 * "entities" stand in for the DTD that the document refers to, and "name" is for errors.  All three
 * may be NULL.  Without "allow_more", a second document is an error.
 */
extern Parser *parser_create(XmlInput *input, const DtdSource *dtd, const EntityTable *entities,
							 const char *name, bool allow_more);

/*
 * Tells that no DTD validates the documents.  A breach of the rules of namespaces is then an error,
 * and no longer a warning.
 */
extern void parser_set_unvalidated(Parser *parser);
extern bool parser_is_unvalidated(const Parser *parser);

/* Has errors speak of this, and not of a document.  It is in the database's encoding. */
extern void parser_set_subject(Parser *parser, const char *subject);

/* The next few events as a list, which lasts until the next call.  NULL at the document's end. */
extern Event *parser_read(Parser *parser);

/* After the end: does another document follow? */
extern bool parser_has_more(const Parser *parser);

/* Moves on to that document.  "name" is copied. */
extern void parser_next_document(Parser *parser, const char *name);

/*
 * Does the document or its DTD declare an unparsed entity of this name?  A document that was
 * rebuilt from a collection is taken to have declared any name that the DTD does not.
 */
extern bool parser_has_unparsed_entity(const Parser *parser, const char *name);

/*
 * The AttributeDeclarations of the document's internal subset, once the root's start tag has been
 * read.  Only those that are in force are listed.  Their marks are not valid.
 */
extern const List *parser_attribute_declarations(const Parser *parser);

/* The same, for looking up. */
extern const AttributeLists *parser_attribute_lists(const Parser *parser);

/* Does attribute_lists_apply() for a start tag of the latest list.  The result lasts as long. */
extern EventAttribute *parser_apply_subset(Parser *parser, const Event *event, int *count);

/* Where an event of the latest list starts.  Within an entity, that is at the reference. */
extern Position parser_position(Parser *parser, const Event *event);

/*
 * Reports a fault in an event of the latest list.  "part" may narrow the place down: to the
 * attribute of that name in a start tag, and else to that text.
 */
extern _Noreturn void parser_raise(Parser *parser, const Failure *failure, const Event *event,
								   const char *part);
extern void parser_warn(Parser *parser, const Failure *flaw, const Event *event, const char *part);

/* For a fault whose text is gone. */
extern _Noreturn void parser_raise_at(const Parser *parser, const Failure *failure,
									  const Place *place);

#endif
