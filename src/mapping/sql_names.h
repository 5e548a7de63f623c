/*
 * sql_names.h
 *	  Turns XML names into SQL names that fit and do not clash.
 */
#ifndef XPRA_MAPPING_SQL_NAMES_H
#define XPRA_MAPPING_SQL_NAMES_H

/* The names taken among a schema's relations, or among a relation's columns. */
typedef struct NameScope NameScope;

extern NameScope *name_scope_for_relations(void);
extern NameScope *name_scope_for_columns(void);
extern void name_reserve(NameScope *scope, const char *name);

/*
 * Takes "wanted" if it is free and fits; else "wanted_role"; else its start with "~" and a number.
 */
extern char *name_choose(NameScope *scope, const char *wanted, const char *role);

#endif
