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

/* The last term is the whole expression, and uses all the others. */
typedef struct PathExpression
{
	bool reducible;
	int nterms;
	PathTerm *terms;
} PathExpression;

#endif
