/*
 * expression.h
 *	  Regular expressions over a graph's edges, as a DAG with shared subexpressions.
 */
#ifndef XPRA_PATHS_EXPRESSION_H
#define XPRA_PATHS_EXPRESSION_H

typedef enum PathOp
{
	PATH_EMPTY,	   /* no walk */
	PATH_IDENTITY, /* the walk of no edges */
	PATH_EDGE,	   /* from vertex "left" to vertex "right" */
	PATH_CONCAT,
	PATH_UNION,
	PATH_STAR /* of "left" */
} PathOp;

/* Operands are indexes of earlier terms, so an array of terms can be copied as it is. */
typedef struct PathTerm
{
	PathOp op;
	int left;
	int right;
} PathTerm;

/*
 * The last term is the whole expression, and uses all the others.  All walks of one term have the
 * same two ends.  In a derived expression, PATH_EMPTY and PATH_IDENTITY are never operands.
 */
typedef struct PathExpression
{
	bool reducible;
	int nterms;
	PathTerm *terms;
} PathExpression;

/* Every pool begins with these two terms. */
#define POOL_EMPTY 0
#define POOL_IDENTITY 1

/* Stands for any term that the pool had no room for. */
#define POOL_OVERFLOW (-1)

/* The terms of many expressions, each of which is known by the index of its last term. */
typedef struct TermPool
{
	int nterms;
	int capacity;
	int limit;
	PathTerm *terms;
} TermPool;

extern TermPool *pool_create(int limit);

/* These simplify where an operand is POOL_EMPTY or POOL_IDENTITY. */
extern int pool_edge(TermPool *pool, int from, int to);
extern int pool_concat(TermPool *pool, int left, int right);
extern int pool_union(TermPool *pool, int left, int right);
extern int pool_star(TermPool *pool, int operand);

/* How many of "left" and "right" are terms. */
static inline int
path_arity(const PathTerm *term)
{
	return term->op == PATH_STAR ? 1 : (term->op == PATH_CONCAT || term->op == PATH_UNION) ? 2 : 0;
}

/* A copy of one term of a pool, with those that it uses. */
extern PathExpression *path_extract(const PathTerm *terms, int root);

/* How often an operator occurs, if a shared term counts once. */
extern int path_count_shared(const PathExpression *expression, PathOp op);

/* The same if every use counts.  It can be exponential in the number of terms, and infinite. */
extern double path_count_written(const PathExpression *expression, PathOp op);

/*
 * The expression as regular XPath, in which an edge is a step to the child of that name.  A long
 * one is preceded by a line "$eN := ..." for each subexpression that is used more than once.
 */
extern char *path_to_string(const PathExpression *expression, char *const *vertex_names);

#endif
