/*
 * structural_indexes.h
 *	  The indexes that come with a collection's tables, as opposed to those that users ask for.
 */
#ifndef XPRA_MAPPING_STRUCTURAL_INDEXES_H
#define XPRA_MAPPING_STRUCTURAL_INDEXES_H

#include "mapping/collection.h"

/* Keys arrive nearly in order and never change, so index pages need little room to spare. */
#define INDEX_OPTIONS "WITH (fillfactor = 98)"

#define STRUCTURAL_INDEX_COMMENT "Part of the storage format of xpra"

typedef struct StructuralIndex
{
	const Table *table;
	const char *name;
	const char *definition; /* the SQL after "ON table"; NULL for the primary key */
} StructuralIndex;

/* A list of StructuralIndex, in which each table's primary key comes before its other indexes. */
extern List *structural_indexes(const Collection *collection);

/* Is this existing index one of that list? */
extern bool is_structural_index(const List *indexes, Oid index);

#endif
