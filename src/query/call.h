/*
 * call.h
 *	  A call of a query function, as a request to the compiler.
 */
#ifndef XPRA_QUERY_CALL_H
#define XPRA_QUERY_CALL_H

#include "access/tupdesc.h"
#include "nodes/primnodes.h"

#include "compile/compile.h"
#include "mapping/collection.h"

/* The query functions. */
typedef enum Signature
{
	SIGNATURE_XPATH_REL,
	SIGNATURE_XPATH_TABLE,
	SIGNATURE_NODE_TABLE,
	SIGNATURE_MATCH
} Signature;

/* The arguments of all of them, and of those that explain them. */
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

extern QueryKind signature_kind(Signature signature);

/* What a function takes at this position; NUM_ARGUMENTS just after its last. */
extern Argument argument_at(Signature signature, int position);

/* Puts a function's own arguments in the order of Argument. */
extern void arrange_arguments(Signature signature, const NullableDatum *given,
							  NullableDatum *arguments);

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
