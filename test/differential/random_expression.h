/*
 * random_expression.h
 *	  Random expressions, guided by the data so that most select something.
 */
#ifndef DIFFERENTIAL_RANDOM_EXPRESSION_H
#define DIFFERENTIAL_RANDOM_EXPRESSION_H

#include "oracle.h"

/* Where an expression will be evaluated.  The scope's bindings are samples too. */
typedef struct Focus
{
	const Scope *scope;
	Node *node;		   /* a sample of the context nodes; NULL if there is no context */
	bool in_predicate; /* do position() and last() mean something? */
	int *budget;	   /* how many more predicates, calls and operators it may have */
} Focus;

extern Expr *random_expr(Focus focus, Type type);
extern Type random_type(void);

/* One of the nodes, more likely an element; NULL if there is none. */
extern Node *sample_of(Value value);

/* Between random_expression.c and random_path.c. */
extern Expr *random_path(Focus focus);
extern Expr *random_predicate(Focus focus);
extern Expr *random_lookup(Focus focus);
extern Expr *random_call(Focus focus, Type type);
extern Expr *random_variable(const Scope *scope);

#endif
