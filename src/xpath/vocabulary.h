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
	PRECEDENCE_OR,
	PRECEDENCE_AND,
	PRECEDENCE_EQUALITY,
	PRECEDENCE_RELATIONAL,
	PRECEDENCE_ADDITIVE,
	PRECEDENCE_MULTIPLICATIVE,
	PRECEDENCE_UNARY,
	PRECEDENCE_UNION,
	PRECEDENCE_PATH,
	PRECEDENCE_FILTER,
	PRECEDENCE_PRIMARY
} Precedence;

typedef struct OperatorInfo
{
	const char *name;
	XPathKind kind;
	Precedence precedence;
} OperatorInfo;

#define NUM_AXES (AXIS_SELF + 1)
#define NUM_OPERATORS (OP_IS + 1)

extern const OperatorInfo xpath_operators[NUM_OPERATORS];

/* For TEST_NODE up to TEST_PI. */
extern const char *node_type_name(NodeTest test);

#endif
