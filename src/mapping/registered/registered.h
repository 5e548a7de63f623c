/*
 * registered.h
 *	  The tables that xpra.register_tables has made a collection of, as the catalog now has them.
 */
#ifndef XPRA_MAPPING_REGISTERED_REGISTERED_H
#define XPRA_MAPPING_REGISTERED_REGISTERED_H

#include "access/attnum.h"

#include "schema/type_graph.h"

#define MAX_REGISTERED_TABLES 1000

typedef struct UserColumn
{
	char *name;
	AttrNumber attnum;
	int owner; /* its table's type */
	Oid type;  /* no domain */
	Oid collation;
	bool is_plain; /* declared with that type, and without a modifier */
	bool not_null;
	bool is_comparable; /* its type can be hashed and sorted */
	bool is_indexed;	/* an index starts with it */
} UserColumn;

typedef struct UserTable
{
	Oid relid;
	char *schema;
	char *name;
	bool is_partitioned;
	bool has_heirs; /* by INHERITS: its keys do not hold for their rows */
	bool has_row_security;
	int ncolumns;
	UserColumn *columns; /* one for each attribute of its type */
	List *key;			 /* of UserColumn */
	List *indexes;		 /* for each index that can look rows up: its first columns, of int */
} UserTable;

typedef struct ColumnPair
{
	const UserColumn *child;
	const UserColumn *parent;
	Oid equality; /* the constraint's operator, with the parent on its left */
} ColumnPair;

/* A foreign key that makes rows children. */
typedef struct ForeignKey
{
	char *name;
	int child; /* the types of its tables */
	int parent;
	List *pairs;	 /* of ColumnPair */
	bool is_indexed; /* an index finds the children of a row */

	/* The row that it refers to exists at all times, and every reader of that table sees it. */
	bool is_trusted;
} ForeignKey;

typedef struct Registered
{
	int ntypes;
	UserTable *tables; /* by type; that of the document node is not used */
	List *links;	   /* of ForeignKey */
	List *watched;	   /* see growth.h */
} Registered;

/* catalog.c */

/* With room for so many tables. */
extern Registered *registered_create(int ntables);

/* The caller has locked the table.  The result's key is NIL if it has no primary key. */
extern UserTable *registered_add_table(Registered *registered, Oid relid);

/* All foreign keys among the tables, by table and name. */
extern List *foreign_keys_among(const Registered *registered);

extern const UserColumn *find_user_column(const UserTable *table, const char *name);

/* row_graph.c */
extern TypeGraph *registered_graph(const Registered *registered);

#endif
