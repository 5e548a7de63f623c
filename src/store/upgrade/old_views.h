/*
 * old_views.h
 *	  Moves the views of types from _xpra_nodes to the runs.
 */
#ifndef XPRA_STORE_UPGRADE_OLD_VIEWS_H
#define XPRA_STORE_UPGRADE_OLD_VIEWS_H

#include "store/upgrade/format1.h"

/*
 * Redefines each view that is still as xpra made it.  The view itself stays, and with it its owner,
 * grants, options and comments, and all that depends on it.
 */
extern void redefine_old_views(const OldStore *old);

#endif
