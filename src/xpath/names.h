/*
 * names.h
 *	  XPath's vocabulary: axes, node types, operators and functions.
 */
#ifndef XPRA_XPATH_NAMES_H
#define XPRA_XPATH_NAMES_H

#include "xpath/tree.h"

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

#define ANY_NUMBER_OF_ARGUMENTS PG_INT32_MAX

typedef struct FunctionInfo
{
	const char *name;
	ValueType result;
	int min_arguments;
	int max_arguments; /* if 1 and none is given, the argument is the context node */
	bool takes_nodes;
} FunctionInfo;

#define NUM_AXES (AXIS_SELF + 1)
#define NUM_OPERATORS (OP_IS + 1)
#define NUM_FUNCTIONS (FN_MATCHES + 1)

extern const OperatorInfo xpath_operators[NUM_OPERATORS];
extern const FunctionInfo xpath_functions[NUM_FUNCTIONS];

/* For TEST_NODE up to TEST_PI. */
extern const char *node_type_name(NodeTest test);

#endif
