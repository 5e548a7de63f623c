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
	MARK_SEEN = 1 << 0, /* it is not to be inlined, or that has been tried */
	MARK_DOCUMENT_FROM_COLUMN = 1 << 1,
	MARK_CONTEXT_FROM_COLUMN = 1 << 2,
	MARK_UNORDERED = 1 << 3, /* the caller cannot observe the order of its rows */
	MARK_FIRST_ROWS = 1 << 4 /* the caller may well stop early */
} CallMark;

/* Is it a call of a query function?  If so, sets "signature". */
extern bool is_query_call(const Node *node, Signature *signature);

/* The arguments in the order of the function's definition, with the defaults. */
extern List *call_arguments(const FuncExpr *call);

extern int marks_of(const FuncExpr *call);
extern int marks_of_running(FunctionCallInfo fcinfo);
extern void mark_call(FuncExpr *call, CallMark mark);
extern bool call_has_mark(const FuncExpr *call, CallMark mark);

/*
 * Marks all the calls in a query whose arguments come from columns, those of xpra_shards too. False
 * if is_query_call() holds for none.
 */
extern bool mark_column_arguments(Query *query);

/* Marks the calls of a cursor, and those in or below a query that has a LIMIT or is only tested. */
extern void mark_early_stops(Query *query, bool is_cursor);

/*
 * Is the document or the node a null that stands for none?  That of xpra.node_table always does.
 * The values are in the order of Argument.
 */
extern bool has_no_place(Signature signature, int marks, const NullableDatum *values);

/* The same, for the function as it runs. */
extern bool called_with_no_place(FunctionCallInfo fcinfo, Signature signature);

#endif
