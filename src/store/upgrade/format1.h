/*
 * format1.h
 *	  The parts of storage format 1 that format 2 does not have.  Only this folder reads them.
 *
 * Format 1 has the same documents table, own tables and ids.  What format 2 packs, it keeps as one
 * row for each node in _xpra_nodes, and one for each change of a binding in _xpra_namespaces.
 *
 * A text node is never a row.  It is the _text_before of the next row, and has the id before that
 * row's; or it ends its parent, and has the parent's last id.  An attribute is a column of its
 * element's row if its name has one, and else a row.
 */
#ifndef XPRA_STORE_UPGRADE_FORMAT1_H
#define XPRA_STORE_UPGRADE_FORMAT1_H

#include "mapping/tables.h"

#define OLD_FORMAT_VERSION 1

#define NODES_TABLE INTERNAL_PREFIX "nodes"
#define NAMESPACES_TABLE INTERNAL_PREFIX "namespaces"

/* The columns of _xpra_nodes.  Those of attributes follow. */
enum
{
	NODES_ID = 1,
	NODES_PARENT,
	NODES_POSITION,
	NODES_EXTENT,
	NODES_LABEL,
	NODES_PARENT_CODE,
	NODES_SUMMARY,
	NODES_VALUE,	   /* of an element with no child that is a row: its only text node, or '' */
	NODES_TEXT_BEFORE, /* null if there is none */
	NODES_LAST_TEXT,   /* null if no child is a row; else the text after them, or '' */
	NODES_TARGET,	   /* of a processing instruction */
	NODES_LAYOUT	   /* the rank of each attribute with a column, unless that is 0 */
};

/* The columns of _xpra_namespaces. */
enum
{
	NAMESPACES_ID = 1,
	NAMESPACES_PREFIX, /* an index in TypeGraph.prefixes */
	NAMESPACES_URI	   /* from this id on; null for nothing */
};

/* Where the attributes of one packed type are. */
typedef struct OldPlacement
{
	int type;
	List *columns; /* for each attribute, its column in _xpra_nodes, or 0 if it is a row */
} OldPlacement;

typedef struct OldStore
{
	Collection *collection; /* in format 2; at first it has only its name and namespace */
	Oid nodes;
	Oid namespaces;
	int nnode_columns;
	int xml_id;			  /* that name's index in TypeGraph.attribute_names, or -1 */
	List *placements;	  /* of OldPlacement */
	List *new_tables;	  /* the OIDs of those that the upgrade adds */
	Oid index_tablespace; /* of the value indexes on _xpra_nodes */
} OldStore;

#endif
