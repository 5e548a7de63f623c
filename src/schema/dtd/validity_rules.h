/*
 * validity_rules.h
 *	  What a Dtd holds for validation.  Strings are in UTF-8, except in the graph and the source.
 */
#ifndef XPRA_SCHEMA_DTD_VALIDITY_RULES_H
#define XPRA_SCHEMA_DTD_VALIDITY_RULES_H

#include "xml/doctype/type_declarations.h"
#include "xml/event.h"
#include "schema/dtd/content_model.h"
#include "schema/schema.h"

/* Scopes of Dtd.names.  An element type's code is the scope of its attributes' names. */
#define SCOPE_TYPES (-1)
#define SCOPE_ATTRIBUTE_NAMES (-2)
#define SCOPE_PREFIXES (-3)
#define SCOPE_FIRST_ENUMERATION (-4) /* and downward: the values of one attribute */

/* An attribute or a namespace declaration. */
typedef struct AttributeRule
{
	const char *element;
	char *name;
	QualifiedName split_name;
	bool is_namespace;
	bool needs_namespace_check;
	int index; /* in TypeGraph.prefixes, or else in ElementType.attributes */
	DeclaredType type;
	Presence presence;
	char *default_value; /* NULL if none */
	int default_length;
	int enumeration; /* the scope of its values */
} AttributeRule;

typedef struct ElementRule
{
	char *name;
	bool declared;
	bool needs_namespace_check;
	int first_state;  /* for CONTENT_ELEMENTS */
	List *attributes; /* of AttributeRule, numbered as in Dtd.names */
	List *expected;	  /* the numbers of those that are required or have a default */
} ElementRule;

typedef struct Dtd
{
	Schema schema;
	DtdSource source;
	ElementRule *rules;	  /* by type code */
	EntityTable entities; /* the general ones */
	NameTable *names;
	Automaton *automaton;
	int max_attributes; /* the longest list of ElementRule.attributes */
} Dtd;

/*
 * Builds the graph, the rules and the entities from checked declarations, whose content models it
 * changes.  "roots" is in the database's encoding.
 */
extern Dtd *dtd_compile(const Declarations *declarations, const EntityTable *entities,
						const char *roots);

#endif
