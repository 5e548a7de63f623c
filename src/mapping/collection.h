/*
 * collection.h
 *	  A registered DTD: its type graph, and where each node is stored.
 *
 * docs/format.md describes the format.
 */
#ifndef XPRA_MAPPING_COLLECTION_H
#define XPRA_MAPPING_COLLECTION_H

#include "access/attnum.h"
#include "fmgr.h"
#include "nodes/pg_list.h"

#include "schema/type_graph.h"

#define FORMAT_VERSION 1

/* An id is the document's number in the high half, and document order in the low half. */
#define ID_ORDER_BITS 32
#define ID_ORDER_MASK INT64CONST(0xFFFFFFFF)

/* Leaves room to add any offset to an id. */
#define MAX_DOCUMENT_NUMBER 2000000000

/* A mixed element's value column is filled whenever its string-value has at most so many
 * characters. */
#define SHORT_VALUE_CHARS 64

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

/* In the shared table only. */
#define COLUMN_LABEL "_label"			  /* smallint; indexed as (_label, id) */
#define COLUMN_VALUE "value"			  /* text: the exact string-value, or null */
#define COLUMN_TEXT_BEFORE "_text_before" /* the text node just before this one, at id - 1 */
#define COLUMN_LAST_TEXT "_last_text"	  /* null if no child is a row; else the last text or '' */
#define COLUMN_TARGET "_target"			  /* of a processing instruction */

/* Every table of nodes starts with these columns, the documents table with the first alone. */
#define ATTNUM_ID 1
#define ATTNUM_PARENT 2
#define ATTNUM_POSITION 3

#define ATTNUM_DOCUMENT_NAME 2

enum SharedAttnum
{
	ATTNUM_LABEL = 5,
	ATTNUM_VALUE = 8,
	ATTNUM_TEXT_BEFORE,
	ATTNUM_LAST_TEXT,
	ATTNUM_TARGET
};

enum NamespacesAttnum
{
	ATTNUM_PREFIX = 2,
	ATTNUM_URI
};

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
	TABLE_NAMESPACES,
	TABLE_OWN,	 /* of one type, with the types inlined into it */
	TABLE_SHARED /* of many types, comments, processing instructions and spilled attributes */
} TableKind;

typedef struct Table
{
	TableKind kind;
	int index; /* in Collection.tables */
	char *name;
	Oid relid;
	int type; /* whose rows it holds; -1 for the shared table */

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

	/*
	 * Never null for a present element of CONTENT_TEXT.  NULL for CONTENT_EMPTY and
	 * CONTENT_ELEMENTS, whose value in the shared table is null.
	 */
	char *value_column;

	/* Is not null exactly if an inlined element is present.  NULL if every row has it. */
	char *presence_column;

	/*
	 * For each of the type's attributes; NULL if it is spilled, as a row of the shared table.
	 * In the shared table all attributes of one name have the same column, or are all spilled.
	 */
	char **attribute_columns;

	/* The same columns by number, or 0. */
	AttrNumber value_attnum;
	AttrNumber presence_attnum;
	AttrNumber *attribute_attnums;

	char *view; /* the name kept for the view of a type in the shared table; else NULL */
} Placement;

typedef struct Collection
{
	char *name; /* of the schema */
	Oid namespace;
	TypeGraph *graph;
	Placement *placements; /* by type code */
	int ntables;
	Table *tables;
	Table *documents;
	Table *shared;
	Table *namespaces; /* holds no nodes: it follows the last of "tables" */

	/*
	 * The collection is cached.  DDL on its schema or tables, or ANALYZE, clears "valid"; the
	 * context is then deleted at the end of the transaction, not before.
	 */
	bool valid;
	MemoryContext context;
	void *query_cache;	  /* belongs to src/query, and lives in "context" */
	uint64 schema_serial; /* belongs to schema_cache.c */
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

/* The same for a function's text argument, at almost no cost when called for each row. */
extern Collection *collection_for_call(FunctionCallInfo fcinfo, int argument);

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
