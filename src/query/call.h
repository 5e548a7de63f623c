/*
 * call.h
 *	  A call of xpath_rel, xpra.xpath_table or xpra.match, as a request to the compiler.
 */
#ifndef XPRA_QUERY_CALL_H
#define XPRA_QUERY_CALL_H

#include "access/tupdesc.h"
#include "nodes/primnodes.h"

#include "compile/compile.h"
#include "mapping/collection.h"

/* The arguments of all three functions, and of those that explain them. */
typedef enum Argument
{
	ARGUMENT_DTD,
	ARGUMENT_PATH,
	ARGUMENT_VARS,
	ARGUMENT_DOCUMENT,
	ARGUMENT_CONTEXT,
	ARGUMENT_NAMESPACES,
	ARGUMENT_COLUMNS,
	NUM_ARGUMENTS
} Argument;

typedef struct Call
{
	Collection *collection;
	Source *source; /* the same, for the compiler */
	Request request;
	List *parameters; /* of Const, for $1, $2 and so on */
	bool literals;	  /* values stand in the SQL, and there are no parameters */
	bool no_rows;	  /* the arguments alone say so */

	/* If it has a context node. */
	List *context_parameters; /* the Consts of its id and its address */
	bool has_document;
	int64 document; /* the id of the one that the node must be in */
} Call;

/* What a function takes at this position; NUM_ARGUMENTS just after its last. */
extern Argument argument_at(QueryKind kind, int position);

/* Puts a function's own arguments in the order of Argument. */
extern void arrange_arguments(QueryKind kind, const NullableDatum *given, NullableDatum *arguments);

/* Opens the collection.  The request has no columns yet. */
extern Call *call_create(QueryKind kind, const NullableDatum *arguments, bool literals);

/* The same in two parts, for calls that differ only in their context node. */
extern Call *call_create_unplaced(QueryKind kind, const NullableDatum *arguments);
extern void call_place(Call *call, int64 context);

extern void call_set_columns(Call *call, TupleDesc columns);

/* Adds a parameter, and returns the term for it. */
extern Term *text_parameter(Call *call, const char *value);
extern Term *number_parameter(Call *call, double value);

#endif
