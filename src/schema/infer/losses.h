/*
 * losses.h
 *	  What the samples would lose under their DTD.  "types" is a list of SeenType.
 */
#ifndef XPRA_SCHEMA_INFER_LOSSES_H
#define XPRA_SCHEMA_INFER_LOSSES_H

#include "nodes/pg_list.h"

#include "schema/infer/infer.h"

typedef struct Losses
{
	bool whitespace;
	bool defaults;
	bool ids;
} Losses;

/* Allows text in the further types that INFER_KEEPING_PROSE asks for. */
extern void keep_prose(const List *types);

/* Gives a notice for each kind of loss that is not yet in "noticed", and adds it there. */
extern void notice_losses(const List *types, InferenceMode mode, Losses *noticed);

#endif
