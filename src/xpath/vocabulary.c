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
	[TEST_ELEMENT] = "element",
	[TEST_ATTRIBUTE] = "attribute",
	[TEST_DOCUMENT] = "document-node",
	[TEST_NAMESPACE] = "namespace-node",
};

const OperatorInfo xpath_operators[] = {
	[OP_EQ] = {"=", XP_COMPARE, PRECEDENCE_EQUALITY, OP_EQ},
	[OP_NE] = {"!=", XP_COMPARE, PRECEDENCE_EQUALITY, OP_NE},
	[OP_LT] = {"<", XP_COMPARE, PRECEDENCE_RELATIONAL, OP_LT},
	[OP_LE] = {"<=", XP_COMPARE, PRECEDENCE_RELATIONAL, OP_LE},
	[OP_GT] = {">", XP_COMPARE, PRECEDENCE_RELATIONAL, OP_GT},
	[OP_GE] = {">=", XP_COMPARE, PRECEDENCE_RELATIONAL, OP_GE},
	[OP_ADD] = {"+", XP_ARITHMETIC, PRECEDENCE_ADDITIVE, OP_ADD},
	[OP_SUBTRACT] = {"-", XP_ARITHMETIC, PRECEDENCE_ADDITIVE, OP_SUBTRACT},
	[OP_MULTIPLY] = {"*", XP_ARITHMETIC, PRECEDENCE_MULTIPLICATIVE, OP_MULTIPLY},
	[OP_DIV] = {"div", XP_ARITHMETIC, PRECEDENCE_MULTIPLICATIVE, OP_DIV},
	[OP_MOD] = {"mod", XP_ARITHMETIC, PRECEDENCE_MULTIPLICATIVE, OP_MOD},
	[OP_IDIV] = {"idiv", XP_ARITHMETIC, PRECEDENCE_MULTIPLICATIVE, OP_IDIV},
	[OP_BEFORE] = {"<<", XP_NODE_ORDER, PRECEDENCE_RELATIONAL, OP_BEFORE},
	[OP_AFTER] = {">>", XP_NODE_ORDER, PRECEDENCE_RELATIONAL, OP_AFTER},
	[OP_IS] = {"is", XP_NODE_ORDER, PRECEDENCE_RELATIONAL, OP_IS},
	{"eq", XP_VALUE_COMPARE, PRECEDENCE_RELATIONAL, OP_EQ},
	{"ne", XP_VALUE_COMPARE, PRECEDENCE_RELATIONAL, OP_NE},
	{"lt", XP_VALUE_COMPARE, PRECEDENCE_RELATIONAL, OP_LT},
	{"le", XP_VALUE_COMPARE, PRECEDENCE_RELATIONAL, OP_LE},
	{"gt", XP_VALUE_COMPARE, PRECEDENCE_RELATIONAL, OP_GT},
	{"ge", XP_VALUE_COMPARE, PRECEDENCE_RELATIONAL, OP_GE},
	{"or", XP_OR, PRECEDENCE_OR},
	{"and", XP_AND, PRECEDENCE_AND},
	{"||", XP_CALL, PRECEDENCE_CONCAT},
	{"to", XP_RANGE, PRECEDENCE_RANGE},
	{"|", XP_UNION, PRECEDENCE_UNION},
	{"union", XP_UNION, PRECEDENCE_UNION},
	{"intersect", XP_INTERSECT, PRECEDENCE_INTERSECT},
	{"except", XP_EXCEPT, PRECEDENCE_INTERSECT},
	{"!", XP_FOR_EACH, PRECEDENCE_FOR_EACH},
};

const OperatorInfo *
find_operator(const char *name, size_t length)
{
	for (size_t i = 0; i < lengthof(xpath_operators); i++)
	{
		const OperatorInfo *info = &xpath_operators[i];

		if (strncmp(info->name, name, length) == 0 && info->name[length] == '\0')
			return info;
	}
	return NULL;
}

const OperatorInfo *
operator_of(const XPath *expr)
{
	if (expr->kind == XP_COMPARE || expr->kind == XP_NODE_ORDER || expr->kind == XP_ARITHMETIC)
		return &xpath_operators[expr->op];
	for (size_t i = 0; i < lengthof(xpath_operators) && expr->kind != XP_CALL; i++)
	{
		const OperatorInfo *info = &xpath_operators[i];

		if (info->kind == expr->kind && (info->kind != XP_VALUE_COMPARE || info->op == expr->op))
			return info;
	}
	return NULL;
}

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

Axis
default_axis(NodeTest test)
{
	if (test == TEST_ATTRIBUTE)
		return AXIS_ATTRIBUTE;
	return test == TEST_NAMESPACE ? AXIS_NAMESPACE : AXIS_CHILD;
}

BindingWords
binding_words(XPathKind kind)
{
	static const BindingWords words[] = {
		[XP_FOR] = {"for", "in", "return"},
		[XP_LET] = {"let", ":=", "return"},
		[XP_SOME] = {"some", "in", "satisfies"},
		[XP_EVERY] = {"every", "in", "satisfies"},
	};

	return words[kind];
}
