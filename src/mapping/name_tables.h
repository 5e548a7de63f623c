/*
 * name_tables.h
 *	  The tables in which a collection keeps its documents' names, and its namespace bindings.
 *
 * Like the mapping, they are read without regard to privileges or snapshots, and are not trusted.
 */
#ifndef XPRA_MAPPING_NAME_TABLES_H
#define XPRA_MAPPING_NAME_TABLES_H

#include "mapping/tables.h"

/* (kind, name, uri): see store/name_list.h. */
#define NAMES_TABLE INTERNAL_PREFIX "names"

/* (prefix, uri), from xpra.set_namespaces.  A change of schema leaves this table as it is. */
#define BINDINGS_TABLE INTERNAL_PREFIX "bindings"

/* Creates those of the two that the collection does not have. */
extern void create_name_tables(const Collection *collection);

/* Is given a row's columns, which last until it returns.  It returns false to get no more. */
typedef bool (*RowReceiver)(void *arg, char **columns);

/* These see all committed rows, and the transaction's own. */
extern void scan_names_table(const Collection *collection, RowReceiver receive, void *arg);
extern void scan_bindings_table(const Collection *collection, RowReceiver receive, void *arg);

/* Checks no privilege.  Committing invalidates the table's relcache entry in all backends. */
extern void append_to_names_table(const Collection *collection, const char *kind, const char *name,
								  const char *uri);

#endif
