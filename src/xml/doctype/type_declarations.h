/*
 * type_declarations.h
 *	  The ELEMENT, ATTLIST and NOTATION declarations of a DTD, as they are written.
 */
#ifndef XPRA_XML_DOCTYPE_TYPE_DECLARATIONS_H
#define XPRA_XML_DOCTYPE_TYPE_DECLARATIONS_H

#include "nodes/pg_list.h"

#include "xml/doctype/dtd_reader.h"

typedef enum ParticleKind
{
	PARTICLE_TYPE,
	PARTICLE_SEQUENCE,
	PARTICLE_CHOICE
} ParticleKind;

/* A content model, or a part of one. */
typedef struct Particle
{
	ParticleKind kind;
	bool optional; /* ? or * */
	bool repeats;  /* + or * */
	int type;	   /* of PARTICLE_TYPE */
	List *members; /* of the other kinds; not empty */
} Particle;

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

typedef enum DeclaredType
{
	DECLARED_CDATA,
	DECLARED_ID,
	DECLARED_IDREF,
	DECLARED_IDREFS,
	DECLARED_ENTITY,
	DECLARED_ENTITIES,
	DECLARED_NMTOKEN,
	DECLARED_NMTOKENS,
	DECLARED_NOTATION,
	DECLARED_ENUMERATION
} DeclaredType;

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
	DeclaredType type;
	List *values; /* of DECLARED_NOTATION and DECLARED_ENUMERATION */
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
extern const char *value_form_violation(DeclaredType type, const char *value);

#endif
