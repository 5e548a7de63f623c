/*
 * old_metadata.h
 *	  Turns the metadata of format 1 into that of format 2.
 */
#ifndef XPRA_STORE_UPGRADE_OLD_METADATA_H
#define XPRA_STORE_UPGRADE_OLD_METADATA_H

#include "store/upgrade/format1.h"

/* Is the stored version 1?  The collection needs only its name and namespace.  No lock stays. */
extern bool has_old_format(const Collection *collection);

/* Runs an UPDATE of that table, and raises an error if it has missed its row. */
extern void update_one_row(const char *table, const char *command);

/*
 * Notes in the OldStore what one table says about format 1, and then rewrites it.  That runs SQL on
 * this table alone, and so perhaps code of its owner.
 */
typedef struct MetadataStep
{
	const char *table;
	void (*convert)(OldStore *old, const char *table_sql);
} MetadataStep;

#define NUM_METADATA_STEPS 3

/* To be taken in this order. */
extern const MetadataStep metadata_steps[NUM_METADATA_STEPS];

/* After those steps and metadata_read(): does each packed type have one placement, which fits? */
extern void check_old_placements(const OldStore *old);

#endif
