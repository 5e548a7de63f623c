/*
 * grants.h
 *	  Carries privileges over from a relation to the one that replaces it.
 */
#ifndef XPRA_COMMANDS_GRANTS_H
#define XPRA_COMMANDS_GRANTS_H

typedef struct Grants Grants;

/* Those on the relation and on its columns. */
extern Grants *grants_save(Oid relid);

/* Replaces the privileges of a new relation.  Columns are matched by name. */
extern void grants_restore(const Grants *grants, Oid relid, bool with_columns);

#endif
