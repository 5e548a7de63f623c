/*
 * names.c
 *	  XPath's vocabulary, shared by the parser and the printer.
 */
#include "postgres.h"

#include "xpath/names.h"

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
	[OP_BEFORE] = {"<<", XP_NODE_ORDER, PRECEDENCE_RELATIONAL},
	[OP_AFTER] = {">>", XP_NODE_ORDER, PRECEDENCE_RELATIONAL},
	[OP_IS] = {"is", XP_NODE_ORDER, PRECEDENCE_RELATIONAL},
};

const FunctionInfo xpath_functions[NUM_FUNCTIONS] = {
	[FN_LAST] = {"last", VALUE_NUMBER, 0, 0, false},
	[FN_POSITION] = {"position", VALUE_NUMBER, 0, 0, false},
	[FN_COUNT] = {"count", VALUE_NUMBER, 1, 1, true},
	[FN_ID] = {"id", VALUE_NODES, 1, 1, false},
	[FN_LOCAL_NAME] = {"local-name", VALUE_STRING, 0, 1, true},
	[FN_NAMESPACE_URI] = {"namespace-uri", VALUE_STRING, 0, 1, true},
	[FN_NAME] = {"name", VALUE_STRING, 0, 1, true},
	[FN_STRING] = {"string", VALUE_STRING, 0, 1, false},
	[FN_CONCAT] = {"concat", VALUE_STRING, 2, ANY_NUMBER_OF_ARGUMENTS, false},
	[FN_STARTS_WITH] = {"starts-with", VALUE_BOOLEAN, 2, 2, false},
	[FN_CONTAINS] = {"contains", VALUE_BOOLEAN, 2, 2, false},
	[FN_SUBSTRING_BEFORE] = {"substring-before", VALUE_STRING, 2, 2, false},
	[FN_SUBSTRING_AFTER] = {"substring-after", VALUE_STRING, 2, 2, false},
	[FN_SUBSTRING] = {"substring", VALUE_STRING, 2, 3, false},
	[FN_STRING_LENGTH] = {"string-length", VALUE_NUMBER, 0, 1, false},
	[FN_NORMALIZE_SPACE] = {"normalize-space", VALUE_STRING, 0, 1, false},
	[FN_TRANSLATE] = {"translate", VALUE_STRING, 3, 3, false},
	[FN_BOOLEAN] = {"boolean", VALUE_BOOLEAN, 1, 1, false},
	[FN_NOT] = {"not", VALUE_BOOLEAN, 1, 1, false},
	[FN_TRUE] = {"true", VALUE_BOOLEAN, 0, 0, false},
	[FN_FALSE] = {"false", VALUE_BOOLEAN, 0, 0, false},
	[FN_LANG] = {"lang", VALUE_BOOLEAN, 1, 1, false},
	[FN_NUMBER] = {"number", VALUE_NUMBER, 0, 1, false},
	[FN_SUM] = {"sum", VALUE_NUMBER, 1, 1, true},
	[FN_FLOOR] = {"floor", VALUE_NUMBER, 1, 1, false},
	[FN_CEILING] = {"ceiling", VALUE_NUMBER, 1, 1, false},
	[FN_ROUND] = {"round", VALUE_NUMBER, 1, 1, false},
	[FN_ENDS_WITH] = {"ends-with", VALUE_BOOLEAN, 2, 2, false},
	[FN_LOWER_CASE] = {"lower-case", VALUE_STRING, 1, 1, false},
	[FN_UPPER_CASE] = {"upper-case", VALUE_STRING, 1, 1, false},
	[FN_MATCHES] = {"matches", VALUE_BOOLEAN, 2, 3, false},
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

const char *
xpath_function_name(XPathFunction function)
{
	return xpath_functions[function].name;
}
