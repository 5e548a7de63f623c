/*
 * vocabulary.h
 *	  XPath's vocabulary: axes, node types and operators.
 */
#ifndef XPRA_XPATH_VOCABULARY_H
#define XPRA_XPATH_VOCABULARY_H

#include "xpath/syntax_tree.h"

/* From the loosest binding to the tightest. */
typedef enum Precedence
{
	PRECEDENCE_SINGLE, /* "for", "if" and their like */
	PRECEDENCE_OR,
	PRECEDENCE_AND,
	PRECEDENCE_EQUALITY,
	PRECEDENCE_RELATIONAL,
	PRECEDENCE_CONCAT,
	PRECEDENCE_RANGE,
	PRECEDENCE_ADDITIVE,
	PRECEDENCE_MULTIPLICATIVE,
	PRECEDENCE_UNARY, /* as in XPath 1.0; see parse_unary() */
	PRECEDENCE_UNION,
	PRECEDENCE_INTERSECT,
	PRECEDENCE_CAST,
	PRECEDENCE_FOR_EACH,
	PRECEDENCE_PATH,
	PRECEDENCE_FILTER,
	PRECEDENCE_PRIMARY
} Precedence;

typedef struct OperatorInfo
{
	const char *name;
	XPathKind kind;
	Precedence precedence;
	XPathOp op; /* for the kinds that have one */
} OperatorInfo;

#define NUM_AXES (AXIS_SELF + 1)

/* All that stand between two operands.  The first ones are in the order of XPathOp. */
extern const OperatorInfo xpath_operators[];

/* Both give NULL if there is none. */
extern const OperatorInfo *find_operator(const char *name, size_t length);
extern const OperatorInfo *operator_of(const XPath *expr);

/* For TEST_NODE up to TEST_NAMESPACE. */
extern const char *node_type_name(NodeTest test);

/* The axis of a step that names none. */
extern Axis default_axis(NodeTest test);

/* For XP_FOR up to XP_EVERY: the words before the variable, its value and the rest. */
typedef struct BindingWords
{
	const char *start;
	const char *value;
	const char *body;
} BindingWords;

extern BindingWords binding_words(XPathKind kind);

#endif
