/*
 * translate.h
 *	  Turns XPath into relational algebra over a collection's tables.
 *
 * A translation rests on the DTD alone.  Statistics and settings choose among equivalent forms,
 * so a cached translation is right under every snapshot.
 */
#ifndef XPRA_TRANSLATE_TRANSLATE_H
#define XPRA_TRANSLATE_TRANSLATE_H

#include "algebra/algebra.h"
#include "translate/classes.h"
#include "translate/statistics.h"

typedef enum Strategy
{
	STRATEGY_AUTO,
	STRATEGY_CLOSURE,
	STRATEGY_INTERVAL
} Strategy;

typedef enum SummaryLevels
{
	SUMMARIES_NONE,
	SUMMARIES_CHILDREN, /* NodeInfo */
	SUMMARIES_ALL		/* and MergeNodeInfo */
} SummaryLevels;

typedef struct Settings
{
	Strategy strategy;
	SummaryLevels summaries;
	bool rewrites;
	int seed; /* if not 0, choices are made at random instead of by cost */
} Settings;

typedef struct Variable
{
	const char *name;
	ValueType type;
	bool is_short; /* see is_short_value() */
	bool is_nan;   /* a string that is no number */
	Term *value;
	Term *number;		  /* of a Filter, or NULL */
	struct Binding *node; /* for a variable of xpra.match, once it is joined */
	Bitmapset *classes;
} Variable;

typedef struct Namespace
{
	const char *prefix;
	const char *uri;
} Namespace;

typedef enum QueryKind
{
	QUERY_PATH,
	QUERY_TABLE,
	QUERY_MATCH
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
	bool is_short;
	Term *number;
} Filter;

typedef struct Request
{
	QueryKind kind;
	const char *text;
	List *column_paths; /* QUERY_TABLE: of char * */
	List *columns;		/* of OutputColumn */
	List *filters;		/* of Filter */
	bool ordered;
	List *variables;  /* of Variable */
	List *namespaces; /* of Namespace */
	Term *document;	  /* a name, or NULL */

	/* The context node, if context_id is set. */
	Term *context_id;
	Term *context_row;
	int context_class;

	Settings settings;
	bool explain;
} Request;

typedef struct Notice
{
	char *message;
	char *hint; /* or NULL */
} Notice;

typedef enum Section
{
	SECTION_TREE,
	SECTION_REWRITES,
	SECTION_PATTERN,
	SECTION_STRATEGIES,
	SECTION_INDEXES,
	NUM_SECTIONS
} Section;

typedef struct Translation
{
	Rel *rel;
	double cost;			   /* estimated, in microseconds */
	List *notices;			   /* of Notice */
	List *trace[NUM_SECTIONS]; /* of char *, if asked for */
} Translation;

extern Translation *translate_query(Statistics *statistics, const Request *request);

/* Does every row whose string-value is this string have it in its column?  Never so for "". */
extern bool is_short_value(const char *string);

/* The classes that a path can select. */
extern Bitmapset *translate_classes(Statistics *statistics, const char *path, List **notices);

typedef struct IndexDefinition
{
	char *name; /* follows from the definition, so that paths that need the same index share it */
	char *sql;
	const char *table;
	bool on_expression; /* ANALYZE would keep statistics for it */
} IndexDefinition;

#define INDEX_NAME_PATTERN "^_xpra_(value|number|substring|irregular)_[0-9a-f]{16}$"

/* The indexes that serve conditions on these classes.  The operator class is for substrings. */
extern List *translate_indexes(const ClassMap *map, const Bitmapset *classes, IndexKind kind,
							   const char *trigram_class);

#endif
