/*
 * dtd.h
 *	  What a Dtd holds for validation.  Strings are in UTF-8, except in the graph and the source.
 */
#ifndef XPRA_XML_DTD_H
#define XPRA_XML_DTD_H

#include <libxml/entities.h>
#include <libxml/tree.h>

#include "dtd/content_model.h"
#include "dtd/name_table.h"
#include "xml/xml.h"

/* Scopes of Dtd.names.  An element type's code is the scope of its attributes' names. */
#define SCOPE_TYPES (-1)
#define SCOPE_ENTITIES (-2)
#define SCOPE_ATTRIBUTE_NAMES (-3)
#define SCOPE_PREFIXES (-4)
#define SCOPE_FIRST_ENUMERATION (-5) /* and downward: the values of one attribute */

/* An attribute or a namespace declaration. */
typedef struct AttributeRule
{
	char *name;
	bool is_namespace;
	int index; /* in TypeGraph.prefixes, or else in ElementType.attributes */
	xmlAttributeType type;
	xmlAttributeDefault presence;
	char *default_value; /* NULL if none */
	int default_length;
	int enumeration; /* the scope of its values */
} AttributeRule;

typedef struct ElementRule
{
	char *name;
	bool declared;
	int first_state;  /* for CONTENT_ELEMENTS */
	List *attributes; /* of AttributeRule, numbered as in Dtd.names */
	List *expected;	  /* the numbers of those that are required or have a default */
} ElementRule;

typedef struct Entity
{
	xmlEntityType type;
	char *text; /* NULL if it is external */
} Entity;

struct Dtd
{
	DtdSource source;
	TypeGraph graph;
	ElementRule *rules; /* by type code */
	List *entities;		/* of Entity: the general ones, numbered as in "names" */
	NameTable *names;
	Automaton *automaton;
	int max_attributes; /* the longest list of ElementRule.attributes */
};

/* Builds all but the source from libxml2's declarations.  "roots" is in the database's encoding. */
extern Dtd *dtd_compile(xmlDocPtr declarations, const char *roots);

/* NULL if there is none.  Raises no error. */
extern const Entity *dtd_find_entity(const Dtd *dtd, const char *name);

#endif
