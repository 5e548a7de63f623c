/*
 * entities.h
 *	  Declared entities, and the limits on their expansion.  pg_xpra compiles this code too.
 */
#ifndef XPRA_XML_DOCTYPE_ENTITIES_H
#define XPRA_XML_DOCTYPE_ENTITIES_H

#include "lib/stringinfo.h"

#include "xml/name_table.h"
#include "xml/doctype/locator.h"
#include "xml/syntax.h"

typedef enum EntityKind
{
	ENTITY_INTERNAL,
	ENTITY_EXTERNAL,
	ENTITY_UNPARSED
} EntityKind;

typedef struct Entity
{
	char *name;
	bool is_parameter;
	EntityKind kind;
	const char *text; /* the replacement text; NULL until an external one is read */
	int length;
	bool has_markup; /* the text holds "<", "&" or "]" */

	/* Of an external entity. */
	ExternalId id;
	const Module *declared_in;
	bool in_document;	  /* it is declared in a document's internal subset */
	const Module *module; /* once it is read */
} Entity;

/* Is its file gathered with those of the DTD?  A document cannot ask for that. */
static inline bool
entity_belongs_to_dtd(const Entity *entity)
{
	return entity->kind == ENTITY_EXTERNAL && !entity->is_parameter && !entity->in_document;
}

/* Starts out zeroed. */
typedef struct EntityTable
{
	const struct EntityTable *fallback; /* asked for what this one lacks */
	Entity **entities;					/* in the order of declaration */
	int count;
	int capacity;
	NameTable *names;
} EntityTable;

/* NULL if there is none. */
extern Entity *entity_table_find(const EntityTable *table, const char *name, bool is_parameter);

/* Adds a shallow copy, and returns it.  Returns NULL if the name is taken: the first one binds. */
extern Entity *entity_table_add(EntityTable *table, const Entity *entity);

/* Adds deep copies of the general entities of "source". */
extern void entity_table_copy_general(EntityTable *table, const EntityTable *source);

extern void entity_set_text(Entity *entity, const char *text);

/* The character that one of the five predefined entities stands for, or 0. */
extern char predefined_entity(const char *name);

/* What one reading of a DTD or a document has declared, and may still expand. */
typedef struct Expansion
{
	EntityTable entities;
	int64 allowance;			 /* in bytes */
	const char *undeclared_hint; /* NULL for the usual one */
} Expansion;

/* The parsed general entity that the reference at "at" names.  Fails if there is none. */
extern const Entity *expansion_find(const Expansion *expansion, Scanner *scanner, const char *at,
									const char *name);

/* Pays for the reference at "at", or fails. */
extern void expansion_charge(Expansion *expansion, Scanner *scanner, const char *at,
							 const Entity *entity);

/* The entities that are being expanded, innermost first. */
typedef struct OpenEntity
{
	const struct OpenEntity *outer;
	const Entity *entity;
} OpenEntity;

/* Fails if "entity" is open already, or if "max_depth" entities are. */
extern void check_nesting(Scanner *scanner, const char *at, const Entity *entity,
						  const OpenEntity *open, int max_depth);

/* Moves past an attribute value, and appends it with references expanded and blanks as spaces. */
extern void scan_attribute_value(Scanner *scanner, Expansion *expansion, StringInfo out);

#endif
