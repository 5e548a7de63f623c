/*
 * repack.h
 *	  Packs the rows of format 1 into windows.
 */
#ifndef XPRA_STORE_UPGRADE_REPACK_H
#define XPRA_STORE_UPGRADE_REPACK_H

#include "store/upgrade/format1.h"

/*
 * Fills the runs table, which this subtransaction must have created.  The caller has locked the old
 * tables and the documents table.
 */
extern void repack_documents(const OldStore *old);

#endif
