/*
 * bounds.h
 *	  The limits on DTDs and documents.  docs/input.md lists them for users.
 */
#ifndef XPRA_XML_BOUNDS_H
#define XPRA_XML_BOUNDS_H

#define MEGABYTE (1024 * 1024)

/* Every open element holds memory in each stage.  Real documents stay below 100. */
#define MAX_ELEMENT_DEPTH 10000

/* Their names are kept, to match the end tags. */
#define MAX_OPEN_NAMES_MB 16

/* A tag, comment, processing instruction or CDATA section is held whole.  Text streams. */
#define MAX_MARKUP_MB 64

/* A reference is read again from its start with each piece of input. */
#define MAX_REFERENCE_MB 1

/* Each attribute of a tag is compared with all before it. */
#define MAX_ATTRIBUTES 10000

/*
 * Entities draw on an allowance, which starts full and is refilled by so many bytes for each byte
 * of input.  That bounds both the growth of a document and the memory that one burst takes.  A
 * reference costs its text and a fee, so that empty entities are not free.
 */
#define ENTITY_ALLOWANCE_MB 16
#define ENTITY_GROWTH 100
#define ENTITY_FEE 32
#define ENTITY_EVENT_FEE 48 /* for each tag and text in it */

/* Real entities are nested 2 or 3 deep. */
#define MAX_ENTITY_DEPTH 20
#define MAX_LITERAL_ENTITY_DEPTH 40 /* parameter entities, and those in attribute values */

/* Real XML shrinks 5 to 50 times under gzip, and a bomb 1,000 times.  Small files are exempt. */
#define GZIP_ALLOWANCE_MB 64
#define GZIP_GROWTH 250

/* A DTD with its modules, or a document's DOCTYPE.  JATS with MathML has less than 1 MB. */
#define MAX_DTD_MB 8
#define MAX_MODULES 1000

/* The text of all references to parameter entities in a DTD. */
#define MAX_DTD_EXPANSION_MB 32

/* Content models are walked by recursion.  This is also the limit of xmllint --huge. */
#define MAX_MODEL_DEPTH 2048

/* In all content models and enumerations.  A short DTD can repeat a long one through an entity. */
#define MAX_MODEL_NAMES 1000000

/* Labels are stored as smallint, and the type graph's closures are quadratic.  JATS has 443. */
#define MAX_ELEMENT_TYPES 10000
#define MAX_ATTRIBUTE_NAMES 30000

/* The attributes of all element types together.  DocBook has less than 10,000. */
#define MAX_ATTRIBUTE_DECLARATIONS 200000

/* Every element reserves an id for each prefix. */
#define MAX_PREFIXES 250

/* An ambiguous content model can have exponentially many states; others need none of these. */
#define MAX_AMBIGUOUS_STATES 500000

/* Beyond this, a document's IDs and references to them are sorted in a temporary file. */
#define ID_MEMORY_MB 32

/* For one DTD or document.  A flaw that a program wrote is likely to be there a million times. */
#define MAX_WARNINGS 10

#endif
