/*
 * declarations.h
 *	  The ELEMENT, ATTLIST and NOTATION declarations of a DTD, as they are written.
 */
#ifndef XPRA_XML_DECLARATIONS_H
#define XPRA_XML_DECLARATIONS_H

#include "dtd/content_model.h"
#include "xml/dtd_reader.h"

typedef enum ContentSpec
{
	SPEC_EMPTY,
	SPEC_ANY,
	SPEC_MIXED,
	SPEC_CHILDREN
} ContentSpec;

typedef struct ElementDeclaration
{
	DtdMark mark;
	char *name;
	ContentSpec spec;
	List *names;	 /* those in its content model, in order and with repeats */
	Particle *model; /* NULL if there are no names; its types are positions in "names" */
} ElementDeclaration;

typedef enum ValueType
{
	VALUE_CDATA,
	VALUE_ID,
	VALUE_IDREF,
	VALUE_IDREFS,
	VALUE_ENTITY,
	VALUE_ENTITIES,
	VALUE_NMTOKEN,
	VALUE_NMTOKENS,
	VALUE_NOTATION,
	VALUE_ENUMERATION
} ValueType;

typedef enum Presence
{
	PRESENCE_REQUIRED,
	PRESENCE_IMPLIED,
	PRESENCE_FIXED,
	PRESENCE_DEFAULTED
} Presence;

typedef struct AttributeDeclaration
{
	DtdMark mark;
	bool in_internal_subset;
	char *element;
	char *name;
	ValueType type;
	List *values; /* of VALUE_NOTATION and VALUE_ENUMERATION */
	Presence presence;
	char *default_value; /* normalized; NULL if none */
} AttributeDeclaration;

/* A notation where it is declared, or where an unparsed entity names it. */
typedef struct NotationName
{
	DtdMark mark;
	char *name;
} NotationName;

/* Starts out zeroed.  The lists are in the order of reading. */
typedef struct Declarations
{
	List *elements;
	List *attributes;
	List *notations;
	List *notation_uses;
	int nnames; /* in all content models and enumerations */
} Declarations;

/* Serves as a DtdReader's read_declaration(). */
extern void declarations_read(Declarations *declarations, DtdReader *reader);

/* Trims spaces, and leaves one between tokens.  Returns the new length. */
extern int normalize_tokens(char *value);

/* What a normalized value fails to be, such as "a name", or NULL if it has its type's form. */
extern const char *value_form_violation(ValueType type, const char *value);

#endif
