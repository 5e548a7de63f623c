/*
 * typed_tree.h
 *	  The compiler's own tree of a query.
 *
 * It has the syntax tree's kinds of expression.  But its variables are bound, each "//" is one step
 * with the step after it, and each node-set knows the classes of its nodes.
 *
 * Of the kinds beyond XPath 1.0 it has only these: XP_SEQUENCE, XP_IF, XP_INTERSECT, XP_EXCEPT,
 * XP_MAP, XP_ARRAY XP_FOR           a body for each item of "input".  If those are nodes, each is
 * the body's context node, and the body is the one of "predicates"; else it is the one of "args".
 * XP_LET            args are one item, or ".", and the body XP_LOCAL        a variable of those
 * two, unless it is a node, which is an XP_VARIABLE XP_ATOMIZE        its argument, with the value
 * of each node in its place XP_CHECK its argument, but an error among the items is raised XP_NODES
 * a sequence of nodes as a node-set
 */
#ifndef XPRA_COMPILE_TYPED_TREE_H
#define XPRA_COMPILE_TYPED_TREE_H

#include "compile/analyze/classes.h"
#include "compile/request.h"

typedef struct Step
{
	StepKind kind;

	/* STEP_AXIS */
	Axis axis;
	NodeTest test;
	const char *prefix;		   /* NULL for none, and "*" for any prefix or none */
	const char *name;		   /* the local part, or NULL */
	const TestedName *written; /* for notices; NULL unless the user wrote a name or a prefix */

	/*
	 * It stands for "//" and a child, attribute or namespace step.  Its axis is then "descendant",
	 * but its positions count among the nodes of one parent.
	 */
	bool after_double_slash;
	Axis written_axis; /* of that step; set only with after_double_slash */

	/* STEP_GROUP */
	List *branches; /* each a List of Step */
	Repeat repeat;
	bool unambiguous; /* the compiler made it, and it reaches no node in two ways */

	List *predicates; /* of Expression */

	/* Set by "type".  From then on they take the place of the node test. */
	Bitmapset *from;	/* the classes of its context nodes */
	Bitmapset *classes; /* of the nodes that it may select */
	Bitmapset *useful;	/* of those, the ones that may lead to an answer */

	/* In a closure that runs "//": subtrees without any of these types may be skipped. */
	Bitmapset *toward;
} Step;

/* A variable that the query binds.  Each pass sets its fields at the binding, before the body. */
typedef struct Local
{
	const char *name;

	/* Of a "let". */
	ValueType type;
	Kinds kinds;
	bool may_be_empty;

	Bitmapset *classes;	  /* of a node */
	struct Binding *node; /* or else: */
	Term *term;
} Local;

typedef struct Expression
{
	XPathKind kind;
	ValueType type;

	double number;			  /* XP_NUMBER; for a test against a list, its likely length */
	const char *string;		  /* XP_STRING's value; XP_NUMBER as written, or NULL; a name */
	const Variable *variable; /* XP_VARIABLE from "vars"; NULL for a node */
	int node_variable;		  /* for a node of xpra.match, its index in QueryTree.variables */
	XPathOp op;				  /* XP_COMPARE, XP_NODE_ORDER, XP_ARITHMETIC */
	const Function *function; /* XP_CALL */
	List *args;				  /* of Expression */

	struct Expression *input; /* XP_FILTER; XP_PATH, where it may be NULL */
	List *predicates;		  /* XP_FILTER: of Expression */
	bool absolute;			  /* XP_PATH */
	List *steps;			  /* XP_PATH: of Step; empty for "/" */

	Kinds kinds;		 /* VALUE_ITEMS */
	Local *local;		 /* that it reads or binds */
	Local *position;	 /* XP_FOR, if the body reads it */
	Local *size;		 /* the same */
	const XPath *syntax; /* as it was written, or NULL */

	/* For "normalise": a simpler expression for its effective boolean value, or NULL. */
	struct Expression *as_condition;

	/* Set by rewrites. */
	bool stored_position; /* a predicate whose position() is the one that its node stores */
	bool lossy;			  /* a comparison that may hold for other nodes too, as a prefilter */

	/* Set by "type". */
	Bitmapset *context; /* the classes of the context node */
	Bitmapset *classes; /* of a node-set's members; none if it is always empty */

	struct ExpressionEstimate *estimate; /* the cache of estimate_expression() */
} Expression;

/* "$name in path" */
typedef struct NodeVariable
{
	const char *name;
	Expression *path;
	Local *found; /* with "allowing empty": has the row a node?  Else NULL. */
} NodeVariable;

typedef struct QueryTree
{
	Expression *rows; /* the path of xpath_rel or xpra.xpath_table */
	List *columns;	  /* of Expression: xpra.xpath_table's columns, or what xpra.match returns */
	List *variables;  /* of NodeVariable */
	List *conditions; /* of Expression: the conjuncts of xpra.match's "where" */
	List *guarded;	  /* of Expression: those that can raise an error, to be tested last */
	bool joins_as_written; /* a variable allows empty, or its path can raise an error */
	bool unsatisfiable;	   /* a rewrite has proved that no row can match */
	Term *only_document;   /* the caller keeps only the rows of the document with this name */
} QueryTree;

extern Expression *make_expression(XPathKind kind, ValueType type, List *args);
extern Expression *make_call(Intrinsic intrinsic, List *args);
extern Expression *make_number(double number);
extern Expression *make_string(const char *string);
extern Expression *make_comparison(Expression *left, XPathOp op, Expression *right);
extern Expression *make_node_variable(const QueryTree *tree, int index);
extern Expression *make_path(List *steps);
extern Expression *make_context_node(void);

/* For the passes after "type": these have their classes. */
extern Expression *make_typed_path(Bitmapset *context, List *steps);
extern Step *make_typed_step(const ClassMap *map, Axis axis, Bitmapset *classes);
extern Step *make_typed_group(List *branches, Repeat repeat, Bitmapset *classes);

/* A copy that shares nothing. */
extern Expression *copy_expression(const Expression *expr);

/* Copies of a step that share its predicates and branches. */
extern Step *copy_step(const Step *step);
extern Step *step_with_predicate(const Step *step, Expression *predicate);
extern Step *step_on_axis(const Step *step, Axis axis);

/* Where only existence matters, a/b/c is a[b/c]. */
extern Step *fold_steps(List *steps);

/* Either function may be NULL.  They may change what they are given, but nothing above it. */
typedef struct TreeVisitor
{
	void (*expression)(Compiler *cc, Expression *expr);
	void (*steps)(Compiler *cc, List **steps);
} TreeVisitor;

/* Visits each expression and each list of steps, after all that they contain. */
extern void visit_tree(Compiler *cc, const QueryTree *tree, TreeVisitor visitor);

static inline bool
is_call(const Expression *expr, Intrinsic intrinsic)
{
	return expr->kind == XP_CALL && expr->function->intrinsic == intrinsic;
}

static inline bool
is_relative_path(const Expression *expr)
{
	return expr->kind == XP_PATH && !expr->absolute && expr->input == NULL;
}

static inline bool
is_node_variable(const Expression *expr)
{
	return expr->kind == XP_VARIABLE && expr->variable == NULL;
}

static inline bool
is_match_variable(const Expression *expr)
{
	return is_node_variable(expr) && expr->local == NULL;
}

static inline Expression *
loop_body(const Expression *loop)
{
	return linitial(loop->predicates != NIL ? loop->predicates : loop->args);
}

static inline bool
has_axis(const Step *step, Axis axis)
{
	return step->kind == STEP_AXIS && step->axis == axis;
}

static inline bool
step_goes_up(const Step *step)
{
	return step->kind == STEP_AXIS && (step->axis == AXIS_PARENT || axis_is_ancestor(step->axis));
}

/* axis::node(), without predicates. */
static inline bool
is_bare_step(const Step *step, Axis axis)
{
	return has_axis(step, axis) && step->test == TEST_NODE && step->predicates == NIL;
}

static inline bool
is_context_node(const Expression *expr)
{
	return is_relative_path(expr) && list_length(expr->steps) == 1 &&
		   is_bare_step(linitial(expr->steps), AXIS_SELF);
}

/* parent::test, without predicates. */
static inline bool
is_parent_test(const Step *step)
{
	return has_axis(step, AXIS_PARENT) && step->predicates == NIL;
}

/* The axis that the node test and the positions go with. */
static inline Axis
own_axis(const Step *step)
{
	return step->after_double_slash ? step->written_axis : step->axis;
}

#endif
