/*
 * vocabulary.c
 *	  XPath's vocabulary, shared by the parser and the printer.
 */
#include "postgres.h"

#include "xpath/vocabulary.h"

static const char *const axis_names[NUM_AXES] = {
	[AXIS_CHILD] = "child",
	[AXIS_DESCENDANT] = "descendant",
	[AXIS_DESCENDANT_OR_SELF] = "descendant-or-self",
	[AXIS_PARENT] = "parent",
	[AXIS_ANCESTOR] = "ancestor",
	[AXIS_ANCESTOR_OR_SELF] = "ancestor-or-self",
	[AXIS_FOLLOWING_SIBLING] = "following-sibling",
	[AXIS_PRECEDING_SIBLING] = "preceding-sibling",
	[AXIS_FOLLOWING] = "following",
	[AXIS_PRECEDING] = "preceding",
	[AXIS_ATTRIBUTE] = "attribute",
	[AXIS_NAMESPACE] = "namespace",
	[AXIS_SELF] = "self",
};

static const char *const node_type_names[] = {
	[TEST_NODE] = "node",
	[TEST_TEXT] = "text",
	[TEST_COMMENT] = "comment",
	[TEST_PI] = "processing-instruction",
};

const OperatorInfo xpath_operators[NUM_OPERATORS] = {
	[OP_EQ] = {"=", XP_COMPARE, PRECEDENCE_EQUALITY},
	[OP_NE] = {"!=", XP_COMPARE, PRECEDENCE_EQUALITY},
	[OP_LT] = {"<", XP_COMPARE, PRECEDENCE_RELATIONAL},
	[OP_LE] = {"<=", XP_COMPARE, PRECEDENCE_RELATIONAL},
	[OP_GT] = {">", XP_COMPARE, PRECEDENCE_RELATIONAL},
	[OP_GE] = {">=", XP_COMPARE, PRECEDENCE_RELATIONAL},
	[OP_ADD] = {"+", XP_ARITHMETIC, PRECEDENCE_ADDITIVE},
	[OP_SUBTRACT] = {"-", XP_ARITHMETIC, PRECEDENCE_ADDITIVE},
	[OP_MULTIPLY] = {"*", XP_ARITHMETIC, PRECEDENCE_MULTIPLICATIVE},
	[OP_DIV] = {"div", XP_ARITHMETIC, PRECEDENCE_MULTIPLICATIVE},
	[OP_MOD] = {"mod", XP_ARITHMETIC, PRECEDENCE_MULTIPLICATIVE},
	[OP_IDIV] = {"idiv", XP_ARITHMETIC, PRECEDENCE_MULTIPLICATIVE},
	[OP_BEFORE] = {"<<", XP_NODE_ORDER, PRECEDENCE_RELATIONAL},
	[OP_AFTER] = {">>", XP_NODE_ORDER, PRECEDENCE_RELATIONAL},
	[OP_IS] = {"is", XP_NODE_ORDER, PRECEDENCE_RELATIONAL},
};

const char *
axis_name(Axis axis)
{
	return axis_names[axis];
}

const char *
node_type_name(NodeTest test)
{
	return node_type_names[test];
}
