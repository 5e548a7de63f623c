/*
 * owner.c
 *	  Acts as a collection's owner for a while.
 */
#include "postgres.h"

#include "access/table.h"
#include "miscadmin.h"
#include "utils/guc.h"
#include "utils/rel.h"

#include "commands/owner.h"

SavedUser
become_owner(Oid documents)
{
	Relation relation = table_open(documents, AccessShareLock);
	SavedUser saved;

	GetUserIdAndSecContext(&saved.user, &saved.security);
	SetUserIdAndSecContext(relation->rd_rel->relowner,
						   saved.security | SECURITY_RESTRICTED_OPERATION);
	table_close(relation, NoLock);
	saved.settings = NewGUCNestLevel();
	return saved;
}

void
restore_user(const SavedUser *saved)
{
	AtEOXact_GUC(false, saved->settings);
	SetUserIdAndSecContext(saved->user, saved->security);
}
