/*
 * name_table.h
 *	  Maps a name, within a numbered scope, to a number.
 */
#ifndef XPRA_XML_NAME_TABLE_H
#define XPRA_XML_NAME_TABLE_H

typedef struct NameTable NameTable;

extern NameTable *name_table_create(void);

/* The name's number, or -1.  Allocates nothing and raises no error. */
extern int name_table_find(const NameTable *table, int scope, const char *name);

/* Keeps the pointer "name".  A name that is there already keeps its number, which is returned. */
extern int name_table_add(NameTable *table, int scope, const char *name, int number);

extern void name_table_remove(NameTable *table, int scope, const char *name);

#endif
