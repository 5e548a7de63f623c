/*
 * metadata.h
 *	  The tables in which a collection keeps its DTD, type graph and mapping.
 */
#ifndef XPRA_MAPPING_METADATA_H
#define XPRA_MAPPING_METADATA_H

#include "mapping/tables.h"
#include "xml/doctype/dtd_source.h"

#define COLLECTION_TABLE INTERNAL_PREFIX "collection"

/* Creates and fills them, and creates those of name_tables.h. */
extern void metadata_create(const Collection *collection, const DtdSource *source);

/* A collection of users' tables has only _xpra_collection, for its format and its kind. */
extern void metadata_create_for_tables(const Collection *collection);
extern void metadata_check_format(const Collection *collection);

/* Sets the comments of _xpra_collection and its columns. */
extern void describe_collection_table(const Collection *collection);

/* The names of the tables that a change of DTD makes anew: all but the documents and bindings. */
extern List *remade_table_names(const Collection *collection);

/* Fills in the graph, tables and placements of a collection that has its name and namespace. */
extern void metadata_read(Collection *collection);

extern DtdSource *metadata_read_source(const Collection *collection);

#endif
