/*
 * tables.h
 *	  The relations of a collection: their columns, and checked access to them.
 */
#ifndef XPRA_MAPPING_TABLES_H
#define XPRA_MAPPING_TABLES_H

#include "nodes/parsenodes.h"
#include "storage/lockdefs.h"
#include "utils/relcache.h"

#include "mapping/collection.h"

#define INTERNAL_PREFIX "_xpra_"
#define DOCUMENTS_TABLE INTERNAL_PREFIX "documents"
#define RUNS_TABLE INTERNAL_PREFIX "runs"
#define INDEXES_TABLE INTERNAL_PREFIX "indexes"
#define DOCUMENT_SEQUENCE INTERNAL_PREFIX "document_numbers"

/* Collection.tables starts with the documents table and the runs. */
#define FIRST_OWN_TABLE 2

/* Sets up the tables that every collection has, with room for "nown" more. */
extern void tables_begin(Collection *collection, int nown);
extern Table *tables_add_own(Collection *collection, char *name, int type);
extern AttrNumber table_add_column(Table *table, const char *name, Oid type, const char *comment);

/* Checks that the placements fit the graph and the tables, and fills in what they imply. */
extern void tables_finish(Collection *collection);

/* Finds the tables in the catalog and checks their columns, without locking them. */
extern void tables_resolve(Collection *collection);

/* The OID of a relation of this kind that the collection must have. */
extern Oid collection_relid(const Collection *collection, const char *name, char relkind);

/* Raises an error unless the relation's first columns are these. */
extern void check_columns(const Collection *collection, Relation relation, const Column *columns,
						  int ncolumns);

/* Opens a table for direct access, which takes the privilege and no row-level security. */
extern Relation table_open_checked(const Collection *collection, const Table *table,
								   AclMode privilege, LOCKMODE lockmode);
extern void table_check_privilege(const Table *table, AclMode privilege);
extern void table_refuse_row_security(const Collection *collection, const Table *table);

extern _Noreturn void report_damage(const Collection *collection, const char *format, ...)
	pg_attribute_printf(2, 3);

#endif
