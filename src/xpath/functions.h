/*
 * functions.h
 *	  The table of XPath's functions.
 *
 * An entry is all that the parser and the compiler know of an ordinary function: its arguments are
 * converted to the types of its signature, and passed to its SQL function.
 */
#ifndef XPRA_XPATH_FUNCTIONS_H
#define XPRA_XPATH_FUNCTIONS_H

#include "xpath/item_kinds.h"

typedef enum ValueType
{
	VALUE_NODES,
	VALUE_STRING,
	VALUE_NUMBER,
	VALUE_BOOLEAN,
	VALUE_ITEMS,  /* any sequence that is none of those */
	VALUE_UNKNOWN /* of a variable until it is bound; of an argument that may be anything */
} ValueType;

/* The kinds that xpra.create_index makes. */
typedef enum IndexKind
{
	INDEX_NONE,
	INDEX_VALUE,
	INDEX_NUMBER,
	INDEX_SUBSTRING,
	INDEX_DATE
} IndexKind;

#define FIRST_INDEX_KIND INDEX_VALUE
#define NUM_INDEX_KINDS (INDEX_DATE + 1)

extern const char *const index_kind_names[NUM_INDEX_KINDS];

/* The functions that the compiler has code for, because they read the context or a node-set. */
typedef enum Intrinsic
{
	FN_ORDINARY,
	FN_LAST,
	FN_POSITION,
	FN_COUNT,
	FN_SUM,
	FN_ID,
	FN_NAME,
	FN_LOCAL_NAME,
	FN_NAMESPACE_URI,
	FN_LANG,
	FN_STRING,
	FN_NUMBER,
	FN_BOOLEAN,
	FN_CONCAT,
	FN_NOT,
	FN_TRUE,
	FN_FALSE,
	FN_MATCHES,

	/* These are spelt out in other terms, before the compiler's passes. */
	FN_EXISTS,
	FN_EMPTY,
	FN_DATA,
	FN_HEAD,
	FN_TAIL,
	FN_SUBSEQUENCE,
	FN_INDEX_OF,
	FN_DEEP_EQUAL,
	FN_ROOT,
	FN_HAS_CHILDREN,
	FN_INNERMOST,
	FN_OUTERMOST,

	FN_DISTINCT_VALUES,
	FN_REVERSE,
	FN_DOCUMENT_URI,
	FN_GENERATE_ID,
	FN_PATH,

	/* XPath has no names for these. */
	FN_COUNT_ITEMS,
	FN_ONLY_ITEM
} Intrinsic;

/* What the SQL function is, for a function whose result is VALUE_ITEMS. */
typedef enum CallForm
{
	CALL_ONE,	   /* gives an item, or null for none */
	CALL_SET,	   /* returns a set of items */
	CALL_AGGREGATE /* an aggregate over the items of its first argument */
} CallForm;

#define ANY_NUMBER_OF_ARGUMENTS PG_INT32_MAX
#define MAX_LISTED_ARGUMENTS 4

typedef struct Function
{
	const char *name;
	ValueType result;
	int min_arguments;
	int max_arguments; /* if 1 and none is given, the argument is the context node */
	ValueType arguments[MAX_LISTED_ARGUMENTS]; /* any further ones are like the last */

	/* It gets NaN as null, and must return it so.  It must never return a null string. */
	const char *sql;
	Intrinsic intrinsic;

	/*
	 * With INDEX_SUBSTRING, the function searches its first argument for its second.  That is LIKE
	 * with these wildcards before and after the second.  For the other kinds, see
	 * analyze/selection.h.
	 */
	IndexKind index;
	const char *like_before;
	const char *like_after;

	/*
	 * For a result of VALUE_ITEMS.  An argument of that type is atomized, and is its first item
	 * unless the form says otherwise.  The kinds have ITEM_ERROR if it can fail where its arguments
	 * do not.
	 */
	CallForm form;
	Kinds kinds;
	bool is_total;	  /* it always gives an item */
	bool keeps_kinds; /* it may also give those of its first argument */
	bool ignores_order;

	/* The entry for the same function of XPath 1.0 on other sequences; or NULL. */
	const struct Function *on_items;
} Function;

/* NULL if there is none.  The name need not end in a null byte. */
extern const Function *find_function(const char *name, size_t length);
extern const Function *intrinsic_function(Intrinsic intrinsic);

/* The position counts from 0. */
extern ValueType argument_type(const Function *function, int position);

#endif
