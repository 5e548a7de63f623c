/*
 * syntax_tree.h
 *	  What the parser gives: XPath, regular XPath, and the for/where/return form of xpra.match.
 *
 * The parser expands every abbreviation: "." is self::node(), ".." is parent::node(), and "//" is a
 * step descendant-or-self::node() of its own.  Parentheses leave no node behind, "union" is "|",
 * "||" is concat(), "=>" is the call that it stands for, and a constructor is a cast.  Text is in
 * the database's encoding.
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
	TEST_PI, /* name is the target, or NULL for any */

	/*
	 * Where element() or attribute() means the same as a name or "*" on its axis, it is that. These
	 * may have a name, as TEST_NAME does; that of TEST_DOCUMENT is the one of its element, or "*".
	 */
	TEST_ELEMENT,
	TEST_ATTRIBUTE,
	TEST_DOCUMENT,
	TEST_NAMESPACE
} NodeTest;

typedef enum StepKind
{
	STEP_AXIS,
	STEP_GROUP,		/* regular XPath: (a | b/c), with no suffix, "*" or "+" */
	STEP_EXPRESSION /* any other expression after a "/"; never the first step of a relative path */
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

	/* STEP_EXPRESSION.  Its predicates are part of it, as an XP_FILTER. */
	struct XPath *expression;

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
	XP_NODE_ORDER, /* two args */
	XP_ARITHMETIC, /* two args */
	XP_NEGATE,	   /* one arg */
	XP_UNION,	   /* two or more args */
	XP_FILTER,	   /* input, predicates */
	XP_PATH,	   /* steps, from the root, from input, or from the context node */

	XP_SEQUENCE,	  /* no args, or two or more */
	XP_RANGE,		  /* "to": two args */
	XP_FOR,			  /* one variable; args are its value and what follows "return" */
	XP_LET,			  /* the same */
	XP_SOME,		  /* the same, with "satisfies" */
	XP_EVERY,		  /* the same */
	XP_IF,			  /* three args */
	XP_VALUE_COMPARE, /* "eq" and its like, as OP_EQ to OP_GE: two args */
	XP_INTERSECT,	  /* two args */
	XP_EXCEPT,		  /* two args */
	XP_FOR_EACH,	  /* "!": two args */
	XP_PLUS,		  /* one arg */
	XP_CAST,		  /* one arg */
	XP_CASTABLE,	  /* one arg */
	XP_MAP,			  /* args: a key, its value, the next key and so on */
	XP_ARRAY,		  /* [a, b]: an arg for each member */
	XP_ARRAY_OF,	  /* array { a }: one arg */

	/* Only in the compiler's own tree: see compile/typed_tree.h. */
	XP_CHECK,
	XP_ATOMIZE,
	XP_NODES,
	XP_LOCAL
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
	OP_IDIV,
	OP_BEFORE, /* << */
	OP_AFTER,  /* >> */
	OP_IS
} XPathOp;

typedef struct XPath
{
	XPathKind kind;
	ValueType type;
	int location; /* byte offset in the query text, or -1 */

	double number;	   /* XP_NUMBER */
	char *string;	   /* XP_STRING's value; XP_NUMBER as written; a variable's name, without "$" */
	XPathOp op;		   /* XP_COMPARE, XP_VALUE_COMPARE, XP_NODE_ORDER, XP_ARITHMETIC */
	ItemKind target;   /* XP_CAST, XP_CASTABLE */
	bool allows_empty; /* the same: the type has a "?" */
	const Function *function; /* XP_CALL; an omitted context argument is filled in as "." */
	List *args;				  /* of XPath */

	struct XPath *input; /* XP_FILTER; XP_PATH, where it may be NULL */
	List *predicates;	 /* XP_FILTER: of XPath */
	bool absolute;		 /* XP_PATH */
	List *steps;		 /* XP_PATH: of XPathStep; empty for "/" */
} XPath;

typedef enum ClauseKind
{
	CLAUSE_FOR,
	CLAUSE_OUTER_FOR, /* "allowing empty" */
	CLAUSE_LET
} ClauseKind;

typedef struct MatchClause
{
	ClauseKind kind;
	char *name;
	XPath *value;
} MatchClause;

/* for $a in EXPR, $b allowing empty in EXPR let $c := EXPR where CONDITION return EXPR, EXPR */
typedef struct MatchQuery
{
	List *clauses;	  /* of MatchClause, with distinct names; at least one is no "let" */
	XPath *condition; /* or NULL */
	List *results;	  /* of XPath */
} MatchQuery;

/*
 * Both raise an error that points at the token.  They check each function's name and number of
 * arguments, and that no string, number or boolean stands where only nodes can.  A variable, and
 * any expression whose type depends on one or is beyond XPath 1.0, has the type VALUE_UNKNOWN.
 */
extern XPath *xpath_parse(const char *text);
extern MatchQuery *match_parse(const char *text);

/*
 * Does the text begin with "for" and a variable, and is it no loop of XPath alone?  This raises
 * match_parse()'s error for some texts that neither function accepts.
 */
extern bool is_match_query(const char *text);

/*
 * Text that parses to the same tree, abbreviated where XPath allows.  In an expression of
 * XPath 1.0, where a number's spelling means nothing, each number has one spelling.
 */
extern char *xpath_to_string(const XPath *expr);
extern char *match_to_string(const MatchQuery *query);
extern const char *axis_name(Axis axis);

#endif
