/*
 * syntax_tree.h
 *	  What the parser gives: XPath 1.0, regular XPath, and the for/where/return form of xpra.match.
 *
 * The parser expands every abbreviation: "." is self::node(), ".." is parent::node(), and "//"
 * is a step descendant-or-self::node() of its own.  Parentheses leave no node behind.  Text is
 * in the database's encoding.
 */
#ifndef XPRA_XPATH_SYNTAX_TREE_H
#define XPRA_XPATH_SYNTAX_TREE_H

#include "nodes/pg_list.h"

#include "xpath/functions.h"

/* The parser refuses more bytes of text, and more levels of brackets or of the tree. */
#define XPATH_MAX_LENGTH 100000
#define XPATH_MAX_DEPTH 200

typedef enum Axis
{
	AXIS_CHILD,
	AXIS_DESCENDANT,
	AXIS_DESCENDANT_OR_SELF,
	AXIS_PARENT,
	AXIS_ANCESTOR,
	AXIS_ANCESTOR_OR_SELF,
	AXIS_FOLLOWING_SIBLING,
	AXIS_PRECEDING_SIBLING,
	AXIS_FOLLOWING,
	AXIS_PRECEDING,
	AXIS_ATTRIBUTE,
	AXIS_NAMESPACE,
	AXIS_SELF
} Axis;

typedef enum NodeTest
{
	TEST_NAME,	   /* name, prefix:name, *:name or Q{uri}name */
	TEST_WILDCARD, /* *, prefix:* or Q{uri}* */
	TEST_NODE,
	TEST_TEXT,
	TEST_COMMENT,
	TEST_PI /* name is the target, or NULL for any */
} NodeTest;

typedef enum StepKind
{
	STEP_AXIS,
	STEP_GROUP /* regular XPath: (a | b/c), with no suffix, "*" or "+" */
} StepKind;

typedef enum Repeat
{
	REPEAT_ONCE,
	REPEAT_STAR,
	REPEAT_PLUS
} Repeat;

typedef struct XPathStep
{
	StepKind kind;
	int location; /* byte offset in the query text, or -1 */

	/* STEP_AXIS */
	Axis axis;
	NodeTest test;
	char *prefix; /* "*" for any, or NULL */
	char *uri;	  /* of Q{uri}, which has no prefix; else NULL */
	char *name;	  /* the local part, or NULL */

	/* STEP_GROUP */
	List *branches; /* each a List of XPathStep */
	Repeat repeat;

	/* Of XPath.  On a group, positions count in document order for each context node. */
	List *predicates;
} XPathStep;

typedef enum XPathKind
{
	XP_NUMBER,
	XP_STRING,
	XP_VARIABLE,
	XP_CALL,
	XP_OR,		   /* two or more args */
	XP_AND,		   /* two or more args */
	XP_COMPARE,	   /* two args */
	XP_NODE_ORDER, /* two args; xpra.match only */
	XP_ARITHMETIC, /* two args */
	XP_NEGATE,	   /* one arg */
	XP_UNION,	   /* two or more args */
	XP_FILTER,	   /* input, predicates */
	XP_PATH		   /* steps, from the root, from input, or from the context node */
} XPathKind;

typedef enum XPathOp
{
	OP_EQ,
	OP_NE,
	OP_LT,
	OP_LE,
	OP_GT,
	OP_GE,
	OP_ADD,
	OP_SUBTRACT,
	OP_MULTIPLY,
	OP_DIV,
	OP_MOD,
	OP_BEFORE, /* << */
	OP_AFTER,  /* >> */
	OP_IS
} XPathOp;

typedef struct XPath
{
	XPathKind kind;
	ValueType type;
	int location; /* byte offset in the query text, or -1 */

	double number;			  /* XP_NUMBER */
	char *string;			  /* XP_STRING's value; XP_VARIABLE's name, without "$" */
	XPathOp op;				  /* XP_COMPARE, XP_NODE_ORDER, XP_ARITHMETIC */
	const Function *function; /* XP_CALL; an omitted context argument is filled in as "." */
	List *args;				  /* of XPath */

	struct XPath *input; /* XP_FILTER; XP_PATH, where it may be NULL */
	List *predicates;	 /* XP_FILTER: of XPath */
	bool absolute;		 /* XP_PATH */
	List *steps;		 /* XP_PATH: of XPathStep; empty for "/" */
} XPath;

/* for $a in PATH, $b in $a/PATH where CONDITION return EXPR, EXPR */
typedef struct MatchQuery
{
	List *variables;  /* of char *, distinct */
	List *paths;	  /* of XPath, one for each variable */
	XPath *condition; /* or NULL */
	List *results;	  /* of XPath */
} MatchQuery;

/*
 * Both raise an error that points at the token.  They check each function's name and number of
 * arguments, and that a node-set stands where one must.  A variable that "for" binds has the
 * type VALUE_NODES; any other is VALUE_UNKNOWN, and is an error where a node-set must stand.
 */
extern XPath *xpath_parse(const char *text);
extern MatchQuery *match_parse(const char *text);

/* Does the text begin with "for" and a variable? */
extern bool is_match_query(const char *text);

/* Text that parses to the same tree, abbreviated where XPath allows. */
extern char *xpath_to_string(const XPath *expr);
extern char *match_to_string(const MatchQuery *query);
extern const char *axis_name(Axis axis);

#endif
