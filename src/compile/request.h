/*
 * request.h
 *	  What the compiler is asked: a call's arguments, and what its caller does with the result.
 */
#ifndef XPRA_COMPILE_REQUEST_H
#define XPRA_COMPILE_REQUEST_H

#include "algebra/algebra.h"
#include "xpath/syntax_tree.h"

typedef enum Strategy
{
	STRATEGY_AUTO,
	STRATEGY_CLOSURE,
	STRATEGY_INTERVAL
} Strategy;

typedef enum SummaryLevels
{
	SUMMARIES_NONE,
	SUMMARIES_CHILDREN, /* which types a node has among its children */
	SUMMARIES_ALL		/* and which anywhere below it */
} SummaryLevels;

typedef struct Settings
{
	Strategy strategy;
	SummaryLevels summaries;
	bool rewrites;
	bool batches;
	int seed; /* if not 0, choices are made at random instead of by cost */
} Settings;

/* A member of "vars".  The SQL may depend on all of this but the value, which is a parameter. */
typedef struct Variable
{
	const char *name;
	ValueType type; /* VALUE_UNKNOWN if its JSON value has no counterpart in XPath */
	Kinds kinds;	/* of an array's members; its value is then the text of its JSON */
	bool is_filled; /* a string that is not empty */
	bool is_nan;	/* a string that is no number */
	Term *value;
	Term *number; /* the same value as a number, if it comes from a Filter that has one */
} Variable;

typedef struct Namespace
{
	const char *prefix; /* "" binds the names of elements that have none */
	const char *uri;
} Namespace;

typedef enum QueryKind
{
	QUERY_PATH,	 /* xpath_rel */
	QUERY_TABLE, /* xpra.xpath_table */
	QUERY_MATCH	 /* xpra.match */
} QueryKind;

/* The result columns of xpath_rel. */
typedef enum PathColumn
{
	PATH_COLUMN_DOC,
	PATH_COLUMN_ID,
	PATH_COLUMN_KIND,
	PATH_COLUMN_NAME,
	PATH_COLUMN_VALUE
} PathColumn;

typedef struct OutputColumn
{
	const char *name;
	Oid type;
	int32 typmod;
	bool used; /* else it is null */
} OutputColumn;

/*
 * The caller keeps only rows whose column compares so with a value.  Other rows may be left out.  A
 * text column has the string, a numeric one the number, and an integer that must be equal has both.
 */
typedef struct Filter
{
	int column; /* from 0 */
	XPathOp op;
	Term *string;
	Term *number;
} Filter;

/* The argument "context", as AccessMethods.locate found it. */
typedef struct GivenNode
{
	int cls;
	Term *id;
	Term *address;
} GivenNode;

typedef struct Request
{
	QueryKind kind;
	const char *text;
	List *column_paths; /* QUERY_TABLE: of char * */
	List *columns;		/* of OutputColumn */
	List *filters;		/* of Filter */
	bool ordered;		/* the caller can see the order of the rows */
	List *variables;	/* of Variable */
	List *namespaces;	/* of Namespace */
	Term *document;		/* a name, or NULL */
	GivenNode *context; /* or NULL */
	Settings settings;
	bool explain;
} Request;

typedef struct Notice
{
	char *message;
	char *hint; /* or NULL */
} Notice;

static inline Notice *
copy_notice(const Notice *notice)
{
	Notice *copy = palloc(sizeof(Notice));

	*copy = (Notice){pstrdup(notice->message), notice->hint != NULL ? pstrdup(notice->hint) : NULL};
	return copy;
}

/* A test of names, which the caller may compare with those that the documents have. */
typedef struct TestedName
{
	bool is_attribute;
	const char *written;
	const char *uri;	/* NULL if it matches as it is spelt */
	const char *prefix; /* NULL for none, and "*" for any */
	const char *local;	/* NULL for any */
} TestedName;

#endif
