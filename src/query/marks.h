/*
 * marks.h
 *	  Recognises the calls of the query functions in a statement, and marks them.
 *
 * A null "document" or "context" means all documents if it is a literal or a parameter, and none if
 * it comes from a column.  The planner can turn a column into a constant, so the difference must be
 * noted before it does.
 */
#ifndef XPRA_QUERY_MARKS_H
#define XPRA_QUERY_MARKS_H

#include "nodes/parsenodes.h"

#include "query/call.h"

typedef enum CallMark
{
	MARK_SEEN = 1 << 0, /* the support function has tried to inline it */
	MARK_DOCUMENT_FROM_COLUMN = 1 << 1,
	MARK_CONTEXT_FROM_COLUMN = 1 << 2
} CallMark;

/* Is it xpath_rel, xpra.xpath_table or xpra.match?  If so, sets "kind". */
extern bool is_query_call(const Node *node, QueryKind *kind);

/* The arguments in the order of the function's definition, with the defaults. */
extern List *call_arguments(const FuncExpr *call);

extern void mark_call(FuncExpr *call, CallMark mark);
extern bool call_has_mark(const FuncExpr *call, CallMark mark);

/*
 * Marks all the calls in a query whose arguments come from columns, those of xpra_shards too. False
 * if is_query_call() holds for none.
 */
extern bool mark_column_arguments(Query *query);

/* The values are in the order of Argument. */
extern bool has_null_from_column(const FuncExpr *call, const NullableDatum *values);

/* The same, for the function as it runs. */
extern bool called_with_null_from_column(FunctionCallInfo fcinfo, QueryKind kind);

#endif
