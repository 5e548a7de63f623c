/*
 * source_rows.h
 *	  Keeps a collection in step with a column of a table.
 */
#ifndef XPRA_STORE_FOLLOW_SOURCE_ROWS_H
#define XPRA_STORE_FOLLOW_SOURCE_ROWS_H

#include "store/follow/triggers.h"
#include "store/load/loader.h"

/* An attached table, open for work. */
typedef struct AttachedTable
{
	Relation relation;
	Attachment attachment;
	Oid key_type;
	FmgrInfo *key_output;
	Oid document_type;
	bool key_is_deferrable;
	Load load;
	int64 nfragments; /* left out so far */
} AttachedTable;

/* Raises an error unless the columns can name and hold documents, and fills in their types. */
extern void source_check_types(AttachedTable *source);

/* These act on the documents of all rows.  The table must be locked against writers. */
extern void source_remove_documents(AttachedTable *source);
extern void source_load_documents(AttachedTable *source);

#endif
