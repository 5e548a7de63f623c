/*
 * functions.h
 *	  The table of XPath's functions.
 *
 * An entry is all that the parser and the compiler know of an ordinary function: its arguments are
 * converted to the types of its signature, and passed to its SQL function.
 */
#ifndef XPRA_XPATH_FUNCTIONS_H
#define XPRA_XPATH_FUNCTIONS_H

typedef enum ValueType
{
	VALUE_NODES,
	VALUE_STRING,
	VALUE_NUMBER,
	VALUE_BOOLEAN,
	VALUE_UNKNOWN /* of a variable until it is bound; of an argument that may be anything */
} ValueType;

/* The kinds that xpra.create_index makes. */
typedef enum IndexKind
{
	INDEX_NONE,
	INDEX_VALUE,
	INDEX_NUMBER,
	INDEX_SUBSTRING
} IndexKind;

#define FIRST_INDEX_KIND INDEX_VALUE
#define NUM_INDEX_KINDS (INDEX_SUBSTRING + 1)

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
	FN_FALSE
} Intrinsic;

#define ANY_NUMBER_OF_ARGUMENTS PG_INT32_MAX
#define MAX_LISTED_ARGUMENTS 3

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
	 * with these wildcards before and after the second.
	 */
	IndexKind index;
	const char *like_before;
	const char *like_after;
} Function;

/* NULL if there is none.  The name need not end in a null byte. */
extern const Function *find_function(const char *name, size_t length);
extern const Function *intrinsic_function(Intrinsic intrinsic);

/* The position counts from 0. */
extern ValueType argument_type(const Function *function, int position);

#endif
