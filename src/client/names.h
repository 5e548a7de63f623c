/*
 * names.h
 *	  The names that a collection has, and those that a load has given out.
 */
#ifndef XPRA_CLIENT_NAMES_H
#define XPRA_CLIENT_NAMES_H

typedef struct NameSet
{
	void *tree;
} NameSet;

/* Copies the name.  Returns false if the set has it already. */
extern bool names_add(NameSet *set, const char *name);
extern bool names_contain(const NameSet *set, const char *name);

/* Adds a document's name, and for "FILE#3" also that of the file which it came from. */
extern void names_add_document(NameSet *set, const char *name);

#endif
