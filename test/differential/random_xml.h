/*
 * random_xml.h
 *	  Random DTDs, and random documents that are valid against them.
 */
#ifndef DIFFERENTIAL_RANDOM_XML_H
#define DIFFERENTIAL_RANDOM_XML_H

#include "support.h"

#define MAX_TYPES 64

typedef enum Content
{
	CONTENT_EMPTY,
	CONTENT_TEXT,
	CONTENT_MIXED,
	CONTENT_ANY,
	CONTENT_ELEMENTS
} Content;

/* A content model: one type, or a group of parts. */
typedef struct Particle
{
	int type;
	char connector;	 /* ',' or '|' in a group, else 0 */
	char occurrence; /* '?', '*', '+' or 0 */
	int nparts;
	struct Particle *parts[MAX_TYPES];
} Particle;

typedef struct Attribute
{
	const char *name;
	const char *type;
	const char *presence; /* #IMPLIED, #REQUIRED, #FIXED, or "" before a plain default */
	const char *value;	  /* the default, or NULL */
} Attribute;

typedef struct ElementType
{
	const char *name;
	Content content;
	Particle *model; /* of mixed and of element content */
	int least_size;	 /* a bound on the elements of its smallest instance */
	int nattributes;
	Attribute *attributes;
} ElementType;

typedef struct Dtd
{
	int ntypes;
	int nroots; /* the first types */
	ElementType types[MAX_TYPES];
} Dtd;

extern Dtd *random_dtd(void);
extern char *dtd_text(const Dtd *dtd);
/* With "internal", the DTD is its internal subset. */
extern char *random_document(const Dtd *dtd, bool internal);

/*
 * The same with marks, which are not XML: around each element that may be repeated where it stands,
 * with the text that follows it, and at the end of each ID.
 */
#define MARK_START '\1'
#define MARK_END '\2'
#define MARK_ID '\3'
extern char *random_marked_document(const Dtd *dtd, bool internal);

extern const char *random_value(void);
extern const char *random_namespace_uri(void);

#endif
