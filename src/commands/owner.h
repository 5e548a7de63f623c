/*
 * owner.h
 *	  Acts as a collection's owner for a while.
 *
 * New relations are then the owner's, and code that the owner has put into indexes or constraints
 * does not run with the privileges of a more powerful caller.
 */
#ifndef XPRA_COMMANDS_OWNER_H
#define XPRA_COMMANDS_OWNER_H

typedef struct SavedUser
{
	Oid user;
	int security;
	int settings;
} SavedUser;

/* The caller must have the owner's privileges.  An error undoes this, as for any change of user. */
extern SavedUser become_owner(Oid documents);

/* Also undoes any change of settings since then. */
extern void restore_user(const SavedUser *saved);

#endif
