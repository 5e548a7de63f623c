/*
 * call.h
 *	  The arguments of the functions on packed nodes.  The first always names the collection.
 */
#ifndef XPRA_RUNTIME_PACKED_CALL_H
#define XPRA_RUNTIME_PACKED_CALL_H

#include "fmgr.h"

#include "store/packed/find_packed.h"

/* What one place in a query keeps between calls.  A function's own state begins with this. */
typedef struct PackedCall
{
	WindowCache *cache;
	RunHint hint;
	const PackedTest *test;
	uint64 test_serial; /* that of the cache which has the test */
} PackedCall;

extern void *begin_packed_call(FunctionCallInfo fcinfo, Size size);

extern const PackedTest *test_argument(PackedCall *call, FunctionCallInfo fcinfo, int argument);

/* A text argument in the encoding of the runs. */
extern Slice utf8_argument(FunctionCallInfo fcinfo, int argument);

static inline bool
is_document(int64 id)
{
	return order_of(id) == 0;
}

#endif
