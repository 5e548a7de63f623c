/*
 * collection.h
 *	  A collection: its type graph, and where each node is stored.
 *
 * docs/format.md describes the format.
 */
#ifndef XPRA_MAPPING_COLLECTION_H
#define XPRA_MAPPING_COLLECTION_H

#include "access/attnum.h"
#include "fmgr.h"
#include "nodes/pg_list.h"

#include "mapping/ids.h"
#include "schema/schema.h"

#define FORMAT_VERSION 2

/* A node's label is its type's code if it is an element or the document, else one of these. */
#define LABEL_TEXT (-1)
#define LABEL_COMMENT (-2)
#define LABEL_PI (-3)
#define LABEL_NAMESPACE (-4)
#define LABEL_FIRST_ATTRIBUTE (-5)
#define LABEL_OF_ATTRIBUTE(name) (LABEL_FIRST_ATTRIBUTE - (name))

/* Structural columns.  The documents table has id, name, _extent and _summary. */
#define COLUMN_ID "id"					  /* bigint, the primary key */
#define COLUMN_PARENT "parent"			  /* bigint, indexed: the row that holds the parent */
#define COLUMN_EXTENT "_extent"			  /* integer: id + _extent is the subtree's last id */
#define COLUMN_POSITION "_position"		  /* integer: among siblings of its type; negated if last */
#define COLUMN_PARENT_CODE "_parent_code" /* smallint: the parent's type */
#define COLUMN_SUMMARY "_summary"		  /* bytea, not null: see summary.h */
#define COLUMN_LAYOUT "_layout"			  /* bytea, may be null: see layout.h */
#define COLUMN_DOCUMENT_NAME "name"		  /* text, unique */

/* The name that an element's text has in its own table, or in its view. */
#define COLUMN_VALUE "value"

/* The runs table has id, _extent and these: see store/packed. */
#define COLUMN_DIRECTORY "directory"
#define COLUMN_BODY "body"

/* Every table of nodes starts with these columns, the documents and the runs with the first alone.
 */
#define ATTNUM_ID 1
#define ATTNUM_PARENT 2
#define ATTNUM_POSITION 3

#define ATTNUM_DOCUMENT_NAME 2
#define ATTNUM_DIRECTORY 3
#define ATTNUM_BODY 4

typedef struct Column
{
	const char *name;
	Oid type;
	bool not_null;
	const char *comment; /* may be missing from a stored mapping */
} Column;

typedef enum TableKind
{
	TABLE_DOCUMENTS,
	TABLE_OWN, /* of one type, with the types inlined into it */
	TABLE_RUNS /* the packed nodes: all that no other table holds */
} TableKind;

typedef struct Table
{
	TableKind kind;
	int index; /* in Collection.tables */
	char *name;
	Oid relid;
	int type; /* whose rows it holds; -1 for the runs */

	/* An own table leaves out the columns that the DTD decides. */
	bool has_parent_code; /* else its type has one parent type */
	bool has_extent;	  /* else the type is empty, with extent nprefixes + nattributes */
	bool has_summary;	  /* else the type can hold no element */

	int ncolumns;
	int nstructural; /* the columns after these are named by the mapping */
	Column *columns;
	AttrNumber extent_attnum; /* each is 0 if the table has no such column */
	AttrNumber parent_code_attnum;
	AttrNumber summary_attnum;
	AttrNumber layout_attnum;
	int nslots;
	int *slot_types; /* of an own table: its type, then the type in each slot */
} Table;

/* Where the elements of one type are stored. */
typedef struct Placement
{
	Table *table; /* NULL if the type never occurs */
	int slot;	  /* 0 if each element is a row; else it is inlined, at this entry of _layout */

	/* Never null for a present element.  NULL unless it has CONTENT_TEXT and is not packed. */
	char *value_column;

	/* Is not null exactly if an inlined element is present.  NULL if every row has it. */
	char *presence_column;

	/* For each of the type's attributes; NULL if it is packed. */
	char **attribute_columns;

	/* The same columns by number, or 0. */
	AttrNumber value_attnum;
	AttrNumber presence_attnum;
	AttrNumber *attribute_attnums;

	char *view; /* the name kept for the view of a packed type; else NULL */
} Placement;

typedef struct Collection
{
	char *name; /* of the schema */
	Oid namespace;
	SchemaKind kind;
	TypeGraph *graph;
	Placement *placements; /* by type code */
	int ntables;
	Table *tables;
	Table *documents;
	Table *runs;
	Oid bindings;			 /* the table of xpra.set_namespaces */
	struct NameTable *names; /* for collection_type() and its like */

	/* For SCHEMA_TABLES, which has of the above only the graph and the OID of "documents". */
	struct Registered *registered;

	/*
	 * The collection is cached.  DDL on its schema or tables, or ANALYZE, clears "valid"; the
	 * context is then deleted at the end of the transaction, not before.
	 */
	bool valid;
	MemoryContext context;
	void *query_cache;	  /* belongs to src/query, and lives in "context" */
	uint64 schema_serial; /* belongs to schema_cache.c */
	List *relations;	  /* the OIDs of those tables */
	uint32 namespace_hash;
	bool has_row_security;
} Collection;

/*
 * Finds a collection, and locks its documents table, which DDL on the collection locks first.
 * Raises an error unless the caller may read that table, and if row-level security applies to
 * the caller on any table.  The mapping has been checked against the catalog and for
 * consistency.  The result lasts until the end of the transaction.
 */
extern Collection *collection_open(const char *name);

/* The same, but it also takes a collection of users' tables, and locks those. */
extern Collection *collection_open_any(const char *name);

/* collection_open() for a function's text argument, at almost no cost when called for each row. */
extern Collection *collection_for_call(FunctionCallInfo fcinfo, int argument);

/*
 * A plan knows its tables by OID, but the functions in it look the collection up by name, and a
 * schema can be renamed at any time.  So those that run in this memory context get an error if they
 * find the name on another documents table.
 */
extern void expect_collection(MemoryContext context, const char *name, Oid documents);

/* The code of an element type, and the index of a name or prefix in the graph; -1 if it has none.
 */
extern int collection_type(const Collection *collection, const char *name);
extern int collection_attribute(const Collection *collection, const char *name);
extern int collection_prefix(const Collection *collection, const char *prefix);

/* If not, all its nodes are packed. */
extern bool collection_has_own_tables(const Collection *collection);

/* Does any of its tables have row-level security, so that a plan depends on the role? */
extern bool collection_has_row_security(const Collection *collection);

/*
 * Locks the documents table without reading the mapping, and returns its OID.  "exclusive" keeps
 * out every other use of the collection, and is for its owner only.
 */
extern Oid collection_lock(const char *name, bool exclusive);

/* Raises an error unless the caller owns the collection that has this documents table. */
extern void collection_check_owner(const char *name, Oid documents);

#endif
