/*
 * null_argument.h
 *	  Tells a null "document" or "context" that comes from a column from one that means all.
 *
 * The rule and the marks are those of query/call_site.h.
 */
#ifndef XPRA_SHARDS_NULL_ARGUMENT_H
#define XPRA_SHARDS_NULL_ARGUMENT_H

#include "fmgr.h"

#include "query/call.h"

/* For a call of xpra_shards.xpath_rel or xpra_shards.xpath_table. */
extern bool has_null_argument_from_column(FunctionCallInfo fcinfo, QueryKind kind);

#endif
