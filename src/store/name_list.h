/*
 * name_list.h
 *	  The names that loads have met in a collection, each with its namespace.
 *
 * The list is for notices: no answer depends on it.  It only grows, so a name stays after its last
 * document is unloaded.  Strings are in the database's encoding.
 */
#ifndef XPRA_STORE_NAME_LIST_H
#define XPRA_STORE_NAME_LIST_H

#include "mapping/collection.h"

typedef struct ListedName
{
	bool is_attribute;
	const char *name;  /* as it is spelt */
	const char *local; /* the end of that */
	const char *uri;   /* "" for none */
} ListedName;

/* A backend's copy.  The struct lasts until the end of the transaction. */
typedef struct NameList
{
	List *names;	  /* of ListedName; it lasts until the next call of a function below */
	bool is_complete; /* else there were too many names, or one was too long */
	uint64 version;	  /* changes with these two; is never 0, nor that of another list */

	/* Private. */
	Oid relid;
	MemoryContext context;
	struct NameTable *numbers;
	int nuris;
	bool is_behind; /* the table may have more */
	bool is_usable; /* it has been read, and nothing in it has been rolled back */
} NameList;

/* With all that has been committed by now. */
extern const NameList *current_name_list(const Collection *collection);

/* This may lack what others have lately committed, which then gets a second row. */
extern NameList *name_list_for_load(const Collection *collection);

/* Stores the name, unless the list has it or is full. */
extern void list_name(NameList *list, const Collection *collection, bool is_attribute,
					  const char *name, const char *uri);

#endif
