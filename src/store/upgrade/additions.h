/*
 * additions.h
 *	  What users have built on the two tables that an upgrade drops, or have changed about them.
 */
#ifndef XPRA_STORE_UPGRADE_ADDITIONS_H
#define XPRA_STORE_UPGRADE_ADDITIONS_H

#include "store/upgrade/format1.h"

/* Raises an error that lists all which cannot be carried over.  Comes after redefine_old_views().
 */
extern void refuse_additions(const OldStore *old);

/* Gives the runs table, while it is empty, the old table's tablespaces, persistence and options. */
extern void carry_storage_over(OldStore *old);

/*
 * The rest but for grants, once the table is filled and indexed: the tablespace of value indexes,
 * the comment, row-level security, replica identity and publications.
 */
extern void carry_settings_over(const OldStore *old);

/* A relation's options as the list in SET (...), with a prefix before each name; NULL for none. */
extern const char *relation_options_sql(Oid relid, const char *prefix);

#endif
