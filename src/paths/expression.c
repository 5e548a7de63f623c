/*
 * expression.c
 *	  Builds, copies and measures path expressions.
 */
#include "postgres.h"

#include "paths/expression.h"

#define INITIAL_TERMS 64

static int
add_term(TermPool *pool, PathOp op, int left, int right)
{
	if (left == POOL_OVERFLOW || right == POOL_OVERFLOW || pool->nterms >= pool->limit)
		return POOL_OVERFLOW;
	if (pool->nterms == pool->capacity)
	{
		pool->capacity = Min(pool->capacity * 2, pool->limit);
		pool->terms = repalloc(pool->terms, pool->capacity * sizeof(PathTerm));
	}
	pool->terms[pool->nterms] = (PathTerm){op, left, right};
	return pool->nterms++;
}

TermPool *
pool_create(int limit)
{
	TermPool *pool = palloc(sizeof(TermPool));

	*pool = (TermPool){.nterms = 2, .capacity = INITIAL_TERMS, .limit = limit};
	pool->terms = palloc(INITIAL_TERMS * sizeof(PathTerm));
	pool->terms[POOL_EMPTY] = (PathTerm){.op = PATH_EMPTY};
	pool->terms[POOL_IDENTITY] = (PathTerm){.op = PATH_IDENTITY};
	return pool;
}

int
pool_edge(TermPool *pool, int from, int to)
{
	return add_term(pool, PATH_EDGE, from, to);
}

int
pool_concat(TermPool *pool, int left, int right)
{
	if (left == POOL_EMPTY || right == POOL_IDENTITY)
		return left;
	if (right == POOL_EMPTY || left == POOL_IDENTITY)
		return right;
	return add_term(pool, PATH_CONCAT, left, right);
}

int
pool_union(TermPool *pool, int left, int right)
{
	if (left == POOL_EMPTY)
		return right;
	if (right == POOL_EMPTY)
		return left;
	return add_term(pool, PATH_UNION, left, right);
}

int
pool_star(TermPool *pool, int operand)
{
	if (operand == POOL_EMPTY || operand == POOL_IDENTITY)
		return POOL_IDENTITY;
	return add_term(pool, PATH_STAR, operand, 0);
}

PathExpression *
path_extract(const PathTerm *terms, int root)
{
	PathExpression *expression = palloc0(sizeof(PathExpression));
	bool *used = palloc0((root + 1) * sizeof(bool));
	int *renumbered = palloc((root + 1) * sizeof(int));
	int count = 1;

	used[root] = true;
	for (int i = root; i >= 0; i--)
	{
		if (!used[i])
			continue;
		count += i < root;
		if (path_arity(&terms[i]) >= 1)
			used[terms[i].left] = true;
		if (path_arity(&terms[i]) == 2)
			used[terms[i].right] = true;
	}

	expression->terms = palloc(count * sizeof(PathTerm));
	for (int i = 0; i <= root; i++)
	{
		PathTerm term = terms[i];

		if (!used[i])
			continue;
		if (path_arity(&term) >= 1)
			term.left = renumbered[term.left];
		if (path_arity(&term) == 2)
			term.right = renumbered[term.right];
		renumbered[i] = expression->nterms;
		expression->terms[expression->nterms++] = term;
	}
	pfree(used);
	pfree(renumbered);
	return expression;
}

int
path_count_shared(const PathExpression *expression, PathOp op)
{
	int count = 0;

	for (int i = 0; i < expression->nterms; i++)
		count += expression->terms[i].op == op;
	return count;
}

double
path_count_written(const PathExpression *expression, PathOp op)
{
	double *counts = palloc(expression->nterms * sizeof(double));
	double count = 0;

	for (int i = 0; i < expression->nterms; i++)
	{
		const PathTerm *term = &expression->terms[i];

		count = term->op == op;
		if (path_arity(term) >= 1)
			count += counts[term->left];
		if (path_arity(term) == 2)
			count += counts[term->right];
		counts[i] = count;
	}
	pfree(counts);
	return count;
}
