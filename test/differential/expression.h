/*
 * expression.h
 *	  The test's own tree of an XPath expression.  It shares nothing with xpra's parser.
 */
#ifndef DIFFERENTIAL_EXPRESSION_H
#define DIFFERENTIAL_EXPRESSION_H

#include "support.h"

#define MAX_ARGS 6

typedef enum Type
{
	NODES,
	STRING,
	NUMBER,
	BOOLEAN
} Type;

typedef enum ExprKind
{
	EXPR_VERBATIM, /* text is a whole expression that the user gave */
	EXPR_CONSTANT, /* text is its value, spelt as string() spells it */
	EXPR_BOUND,	   /* text is the name of one of xpra.match's variables */
	EXPR_ROOT,
	EXPR_CONTEXT,
	EXPR_CALL,	   /* text is the function */
	EXPR_OPERATOR, /* text is the operator; one operand or two */
	EXPR_FILTER,   /* the input, then predicates */
	EXPR_STEP,	   /* text is the axis; the input, then predicates */
	EXPR_GROUP	   /* text is "", "*" or "+"; the input, a union of branches, then predicates */
} ExprKind;

typedef struct Expr
{
	ExprKind kind;
	Type type;
	const char *text;
	const char *test;	   /* of a step */
	const char *signature; /* of a call, a letter for each argument: see random_expression.c */
	bool abbreviated;	   /* of a step */
	bool variable;		   /* is a constant passed in "vars"? */
	int nargs;
	struct Expr *args[MAX_ARGS];
} Expr;

extern Expr *new_expr(ExprKind kind, Type type, const char *text, Expr *first, Expr *second);
extern Expr *new_step(Expr *input, const char *axis, const char *test);

/* The index of the first predicate among the arguments. */
extern int first_predicate(const Expr *expr);

/* The members of the JSON object that binds the variables of the expressions printed so far. */
typedef struct Variables
{
	int count;
	const char *members;
} Variables;

extern const char *expr_text(const Expr *expr, Variables *variables);

/* Puts the expression's text in parentheses if a word after it could be read as a part of it. */
extern const char *closed_text(const Expr *expr, const char *text);

#endif
