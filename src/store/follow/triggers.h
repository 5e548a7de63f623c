/*
 * triggers.h
 *	  The triggers that tie a table to a collection.
 *
 * They are the only record of an attachment.  Each has a condition that is always true,
 *
 *	  WHEN (xpra.attached('collection._xpra_documents', NEW.key, NEW.document))
 *
 * and there the server keeps the collection and the columns for us: by number, so that they can be
 * renamed; with dependencies, so that they cannot be dropped; and by name in a dump.
 */
#ifndef XPRA_STORE_FOLLOW_TRIGGERS_H
#define XPRA_STORE_FOLLOW_TRIGGERS_H

#include "utils/relcache.h"
#include "utils/reltrigger.h"

typedef struct Attachment
{
	Oid documents; /* the collection's documents table */
	AttrNumber key;
	AttrNumber document;
} Attachment;

/* Returns false if it is not an attachment's trigger.  One for TRUNCATE names no columns. */
extern bool attachment_of_trigger(const Trigger *trigger, Attachment *attachment);

/* Returns false if the table is not attached to that collection. */
extern bool attachment_find(Relation source, Oid documents, Attachment *attachment);

/* Is any table attached to it? */
extern bool collection_has_attachment(Oid documents);

/* Replaces any trigger that an earlier attachment of the table has left. */
extern void attachment_create(Relation source, const Attachment *attachment);

/* The OIDs of the triggers that tie this table to the collection; with InvalidOid, any table. */
extern List *attachment_triggers(Oid source, Oid documents);

/* Drops those triggers, whoever owns their tables. */
extern void attachment_drop(Oid source, Oid documents);

#endif
