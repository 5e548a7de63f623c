/*
 * query.h
 *	  One case of the test: a call of xpath_rel, xpra.xpath_table or xpra.match, the ways of
 *	  running it, and the rows that it must return.
 */
#ifndef DIFFERENTIAL_QUERY_H
#define DIFFERENTIAL_QUERY_H

#include "oracle.h"

#define MAX_COLUMNS 4
#define NVARIANTS 4

#define CARDINALITY_VIOLATION "21000"
#define QUERY_CANCELED "57014"

typedef enum QueryKind
{
	QUERY_PATH,
	QUERY_TABLE,
	QUERY_MATCH
} QueryKind;

typedef struct Column
{
	Expr *expr;
	bool array; /* text[], not text */
} Column;

typedef struct Query
{
	QueryKind kind;
	Scope scope;
	int npaths;
	Expr *paths[MAX_BINDINGS]; /* the path, the rows, or the range of each variable */
	Expr *condition;		   /* or NULL */
	int ncolumns;
	Column columns[MAX_COLUMNS];
	Document *document; /* or NULL */
	Node *context;		/* or NULL */
} Query;

/* What the statement does around the call. */
typedef enum Form
{
	FORM_PLAIN,
	FORM_COUNT,
	FORM_LIMIT,
	FORM_WHERE,
	FORM_LATERAL /* the arguments are not constants */
} Form;

enum
{
	SETTING_STRATEGY,
	SETTING_INLINING,
	SETTING_SUMMARIES,
	SETTING_REWRITES,
	SETTING_BATCHES,
	SETTING_SUMMARY_LEVELS,
	SETTING_PLAN_SEED,
	SETTING_SEQSCAN,
	NSETTINGS
};

typedef struct Variant
{
	Form form;
	int row;						 /* picks the limit, or the value in WHERE */
	const char *settings[NSETTINGS]; /* "name = value", or NULL */
} Variant;

typedef struct Table
{
	int ncolumns;
	int ncells;
	const char **cells; /* row by row; NULL is SQL's null */
	const char *error;	/* an SQLSTATE in place of rows, or NULL */
} Table;

extern Query random_query(Document *documents, int ndocuments);
extern void random_variants(Variant variants[NVARIANTS]);

static inline bool
same_cell(const char *a, const char *b)
{
	return a == NULL || b == NULL ? a == b : equal(a, b);
}

extern void add_cell(Table *table, const char *cell);
extern int query_width(const Query *query); /* the columns of its statement */
extern Table expected_rows(const Query *query);

/* The settings and the statement.  Changes the expected rows into those of the variant's form. */
extern const char *query_sql(const char *collection, const Query *query, const Variant *variant,
							 Table *expected);

#endif
