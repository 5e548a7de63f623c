/*
 * algebra.h
 *	  Relational algebra with a least fixpoint.
 *
 * Selections, joins and a projection are kept together in one operator, a block, which leaves
 * the order of the joins to PostgreSQL.  A term may refer to the ranges of any enclosing block,
 * and a range to those before it in its own.  Conditions have SQL's three values, with null
 * standing for false.
 *
 * Names of functions, operators and types are constants of this program.  Names of tables and
 * columns, and text, may be anything: the printer quotes them.
 */
#ifndef XPRA_ALGEBRA_ALGEBRA_H
#define XPRA_ALGEBRA_ALGEBRA_H

#include "nodes/pg_list.h"

typedef struct Rel Rel;
typedef struct Range Range;

typedef enum TermKind
{
	TERM_COLUMN,
	TERM_INTEGER,
	TERM_NUMBER,
	TERM_TEXT,
	TERM_BYTES,
	TERM_BOOLEAN,
	TERM_NULL,
	TERM_PARAMETER,
	TERM_CALL,	 /* an aggregate may have "order" */
	TERM_WINDOW, /* a call over "partition" and "order" */
	TERM_OPERATOR,
	TERM_COLLATE,
	TERM_IN, /* args: a value and the candidates */
	TERM_AND,
	TERM_OR,
	TERM_NOT, /* true for null */
	TERM_IS_TRUE,
	TERM_NOT_NULL,
	TERM_CASE, /* args: condition, value, and the other value if it is not null */
	TERM_CAST,
	TERM_ARRAY,
	TERM_EXISTS,
	TERM_SUBQUERY,
	TERM_ARRAY_QUERY
} TermKind;

typedef struct Term
{
	TermKind kind;
	const char *text; /* a name, or TERM_TEXT's value */
	int64 integer;	  /* also a boolean, and a parameter's number */
	double number;
	const bytea *bytes;
	Oid type; /* TERM_NULL, TERM_CAST; TERM_COLLATE's collation; an operator from the catalog */
	int32 typmod;
	Range *range; /* TERM_COLUMN */
	List *args;
	List *partition;
	List *order;	   /* of SortKey */
	bool earlier_rows; /* the window ends before the current row */
	Rel *rel;
	const char *note; /* for the reader; printed only if it is plain enough for a comment */
} Term;

typedef struct SortKey
{
	Term *term;
	bool descending;
} SortKey;

typedef enum RangeKind
{
	RANGE_TABLE,
	RANGE_REL,
	RANGE_FUNCTION,
	RANGE_RECURSION /* the rows that the fixpoint "rel" found in its last round */
} RangeKind;

struct Range
{
	RangeKind kind;
	const char *schema;
	const char *name; /* of the table; else a word for the alias */
	bool only;		  /* without the tables that inherit from it */
	Rel *rel;
	Term *call;
	Term *optional_on; /* if set, it is left-joined to the ranges before it */
	const char *alias; /* given by the printer */
};

typedef enum RelKind
{
	REL_BLOCK,
	REL_UNION,	 /* of blocks; keeps duplicates */
	REL_FIXPOINT /* of two blocks, the seed and the step; drops duplicates */
} RelKind;

struct Rel
{
	RelKind kind;
	List *names; /* of the output columns */
	List *branches;
	const char *alias; /* of a fixpoint, given by the printer */

	/* Kept by correlation.c, once the relation is complete. */
	bool knows_free_columns;
	List *free_columns;

	/* REL_BLOCK */
	List *ranges;
	List *conditions;
	List *outputs;
	List *group;
	bool distinct;
	List *distinct_on;
	List *order; /* of SortKey */
	bool first_only;
	int64 skip;	 /* rows to pass over before the first */
	bool fenced; /* planned on its own, and so run once for each outer row */
	bool shared; /* parallel workers may each take some of its rows through that fence */

	/* Its one output calls a function that gives values in ascending order. */
	bool ascends;
	const char *backward; /* if set: a function that gives the same values from the last */
};

/* term.c.  The constructors fold constants. */
extern Term *term_column(Range *range, const char *name);
extern Term *term_integer(int64 value);
extern Term *term_number(double value);
extern Term *term_text(const char *value);
extern Term *term_bytes(const bytea *value);
extern Term *term_boolean(bool value);
extern Term *term_null(Oid type);
extern Term *term_parameter(int number);
extern Term *term_call_list(const char *name, List *args);
extern Term *term_window(const char *name, List *args, List *partition, List *order);
extern Term *term_operator(Term *left, const char *name, Term *right);
extern Term *term_catalog_operator(Term *left, Oid operator_oid, Term *right);
extern Term *term_collate(Term *term, Oid collation);
extern Term *term_plus(Term *term, int64 amount);
extern Term *term_in(Term *value, List *candidates);
extern Term *term_and(Term *left, Term *right);
extern Term *term_or(Term *left, Term *right);
extern Term *term_all(List *conditions);
extern Term *term_not(Term *condition);
extern Term *term_is_true(Term *condition);
extern Term *term_not_null(Term *term);
extern Term *term_case(Term *condition, Term *value, Term *otherwise);
extern Term *term_coalesce(Term *term, Term *fallback);
extern Term *term_cast(Term *term, Oid type, int32 typmod);
extern Term *term_array(List *elements);
extern Term *term_query(TermKind kind, Rel *rel);
extern SortKey *sort_key(Term *term, bool descending);
extern List *varying_terms(List *terms);
extern bool term_is(const Term *term, bool value);
extern bool term_is_constant(const Term *term);
extern bool term_same_column(const Term *a, const Term *b);

#define term_call(name, ...) term_call_list(name, term_list(__VA_ARGS__, NULL))
extern List *term_list(Term *first, ...);

/* rel.c */
extern Rel *rel_block(void);
extern Rel *rel_combine(RelKind kind, List *branches);
extern Range *range_table(const char *schema, const char *name);
extern Range *range_rel(Rel *rel, const char *word);
extern Range *range_function(Term *call, const char *word);
extern Range *range_recursion(Rel *fixpoint);
extern Range *rel_join(Rel *block, Range *range);
extern void rel_select(Rel *block, Term *condition);
extern int rel_add_column(Rel *rel, const char *word);
extern void rel_set_output(Rel *block, int column, Term *term);
extern const char *rel_project(Rel *block, const char *word, Term *term);
extern Term *range_export(Range *range, const char *word, Term *term);
extern void rel_drop_needless_sort(Rel *block);
extern Term *rel_exists(Rel *block);
extern Term *rel_scalar(Rel *block, Term *value);

/* to_sql.c */
extern char *rel_to_sql(Rel *rel);
extern char *rel_to_algebra(Rel *rel);
extern char *index_to_sql(const char *name, Range *table, const char *method, Term *key,
						  const char *options, Term *condition);
extern char *drop_index_to_sql(const char *schema, const char *name);

#endif
