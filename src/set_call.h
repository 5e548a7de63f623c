/*
 * set_call.h
 *	  Returns a set a row at a time, from a function whose fn_extra is taken.
 */
#ifndef XPRA_SET_CALL_H
#define XPRA_SET_CALL_H

#include "nodes/execnodes.h"

/* It starts out zeroed, and must last as long as the function's FmgrInfo. */
typedef struct SetCall
{
	ExprContext *context; /* set while rows are being returned */
} SetCall;

static inline bool
set_has_begun(const SetCall *set)
{
	return set->context != NULL;
}

extern void set_begin(SetCall *set, FunctionCallInfo fcinfo);

/* The function returns the result of one of these. */
extern Datum set_end(SetCall *set, FunctionCallInfo fcinfo);
extern Datum set_is_empty(FunctionCallInfo fcinfo); /* for one that has not begun */

static inline Datum
set_row(FunctionCallInfo fcinfo, Datum value)
{
	((ReturnSetInfo *) fcinfo->resultinfo)->isDone = ExprMultipleResult;
	return value;
}

#endif
