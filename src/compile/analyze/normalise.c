/*
 * normalise.c
 *	  Turns the syntax tree into the compiler's own.
 *
 * On the way it binds variables and prefixes, and spells out the parts of node tests and functions
 * that classes cannot decide.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/canonical.h"
#include "compile/analyze/normalise.h"
#include "compile/analyze/unordered.h"
#include "compile/unparse.h"

/* Each may be a join or a subquery, and PostgreSQL must plan them all. */
#define MAX_STEPS 500

#define LANGUAGE_IN_FORCE "ancestor-or-self::*[@xml:lang][1]/@xml:lang"

typedef struct Normaliser
{
	Compiler *cc;
	QueryTree *tree;
	int nsteps;
	bool is_written; /* by the user, and not by this file */
} Normaliser;

static Expression *convert(Normaliser *n, const XPath *syntax);

ParsedQuery *
parse_query(const Request *request)
{
	ParsedQuery *parsed = palloc0(sizeof(ParsedQuery));
	ListCell *cell;

	if (request->kind == QUERY_MATCH)
		parsed->match = match_parse(request->text);
	else
		parsed->rows = xpath_parse(request->text);
	foreach(cell, request->kind == QUERY_TABLE ? request->column_paths : NIL)
		parsed->columns = lappend(parsed->columns, xpath_parse(lfirst(cell)));
	return parsed;
}

static List *
convert_all(Normaliser *n, List *trees)
{
	List *exprs = NIL;
	ListCell *cell;

	foreach(cell, trees)
		exprs = lappend(exprs, convert(n, lfirst(cell)));
	return exprs;
}

static Expression *
of_context_node(Intrinsic function)
{
	return make_call(function, list_make1(make_context_node()));
}

void
test_to_predicate(Compiler *cc, Step *step, Expression *condition)
{
	TRACE(cc, "test-to-predicate", "%s needs [%s]", step_text(step), expression_text(condition));
	step->predicates = lcons(condition, step->predicates);
}

void
require_of_node(Compiler *cc, Step *step, Intrinsic function, const char *value)
{
	test_to_predicate(cc, step,
					  make_comparison(of_context_node(function), OP_EQ, make_string(value)));
}

static const char *
find_binding(List *namespaces, const char *prefix)
{
	ListCell *cell;

	foreach(cell, namespaces)
		if (strcmp(((Namespace *) lfirst(cell))->prefix, prefix) == 0)
			return ((Namespace *) lfirst(cell))->uri;
	return NULL;
}

/* The namespace that a name or a wildcard asks for; NULL if it matches as it is spelt. */
static const char *
tested_uri(const Compiler *cc, const XPathStep *tree)
{
	const char *prefix = tree->prefix;
	const char *uri;

	if (tree->uri != NULL)
		return tree->uri;
	if (prefix == NULL && tree->test == TEST_NAME && tree->axis != AXIS_ATTRIBUTE &&
		tree->axis != AXIS_NAMESPACE)
		prefix = "";
	if (prefix == NULL || strcmp(prefix, "*") == 0)
		return NULL;
	uri = find_binding(cc->request->namespaces, prefix);
	return uri != NULL ? uri : find_binding(cc->source->namespaces, prefix);
}

static TestedName *
tested_name(const Compiler *cc, const XPathStep *tree)
{
	TestedName *name = palloc(sizeof(TestedName));
	const char *local = tree->name != NULL ? tree->name : "*";

	*name = (TestedName){tree->axis == AXIS_ATTRIBUTE, local, tested_uri(cc, tree), tree->prefix,
						 tree->name};
	if (tree->uri != NULL)
		name->written = psprintf("Q{%s}%s", tree->uri, local);
	else if (tree->prefix != NULL)
		name->written = psprintf("%s:%s", tree->prefix, local);
	return name;
}

/* Leaves in the node test only what classes decide. */
static void
normalise_node_test(Normaliser *n, Step *step, const XPathStep *tree)
{
	if (n->is_written && (tree->test == TEST_NAME || tree->prefix != NULL || tree->uri != NULL))
		step->written = tested_name(n->cc, tree);
	if (step->written != NULL && step->written->uri != NULL)
	{
		require_of_node(n->cc, step, FN_NAMESPACE_URI, step->written->uri);
		step->prefix = step->test == TEST_NAME ? "*" : NULL;
	}
	if (step->test == TEST_PI && step->name != NULL)
	{
		require_of_node(n->cc, step, FN_NAME, step->name);
		step->name = NULL;
	}
	else if (step->axis == AXIS_NAMESPACE && step->test == TEST_NAME &&
			 (step->prefix == NULL || strcmp(step->prefix, "*") == 0))
	{
		require_of_node(n->cc, step, FN_NAME, step->name);
		step->test = TEST_WILDCARD;
		step->prefix = step->name = NULL;
		step->written = NULL;
	}
}

static List *
convert_steps(Normaliser *n, List *trees)
{
	List *steps = NIL;
	ListCell *cell;

	check_stack_depth();
	foreach(cell, trees)
	{
		const XPathStep *tree = lfirst(cell);
		Step *step = palloc(sizeof(Step));
		ListCell *branch;

		if (++n->nsteps > MAX_STEPS)
			ereport(ERROR, errcode(ERRCODE_STATEMENT_TOO_COMPLEX),
					errmsg("query has more than %d XPath steps", MAX_STEPS));
		*step = (Step){.kind = tree->kind,
					   .axis = tree->axis,
					   .test = tree->test,
					   .prefix = tree->prefix,
					   .name = tree->name,
					   .repeat = tree->repeat,
					   .predicates = convert_all(n, tree->predicates)};
		foreach(branch, tree->branches)
			step->branches = lappend(step->branches, convert_steps(n, lfirst(branch)));
		if (step->kind == STEP_AXIS)
			normalise_node_test(n, step, tree);
		steps = lappend(steps, step);
	}
	return steps;
}

/* The parser has given the variables of "for", and no others, the type of a node-set. */
static void
bind_variable(const Normaliser *n, Expression *reference)
{
	const char *name = reference->string;
	ListCell *cell;

	foreach(cell, reference->type == VALUE_NODES ? n->tree->variables : NIL)
	{
		reference->node_variable = foreach_current_index(cell);
		if (strcmp(((NodeVariable *) lfirst(cell))->name, name) == 0)
			return;
	}
	foreach(cell, n->cc->request->variables)
	{
		reference->variable = lfirst(cell);
		reference->type = reference->variable->type;
		if (strcmp(reference->variable->name, name) != 0)
			continue;
		if (reference->type == VALUE_UNKNOWN)
			ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("XPath variable $%s must be a string, a number or a boolean", name));
		return;
	}
	ereport(ERROR, errcode(ERRCODE_UNDEFINED_PARAMETER),
			errmsg("XPath variable $%s is not bound", name),
			errhint("Give its value in the argument \"vars\", a JSON object."));
}

static Expression *
convert(Normaliser *n, const XPath *syntax)
{
	Expression *expr;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	expr = make_expression(syntax->kind, syntax->type, convert_all(n, syntax->args));
	expr->number = syntax->number;
	expr->string = syntax->string;
	expr->op = syntax->op;
	expr->function = syntax->function;
	expr->input = syntax->input != NULL ? convert(n, syntax->input) : NULL;
	expr->predicates = convert_all(n, syntax->predicates);
	expr->absolute = syntax->absolute;
	expr->steps = convert_steps(n, syntax->steps);

	if (is_of_rows(n->cc) && n->is_written)
		refuse_order(n->cc, expr);
	if (expr->kind == XP_VARIABLE)
		bind_variable(n, expr);
	else if (is_call(expr, FN_LANG))
	{
		Normaliser inner = {n->cc, n->tree};

		TRACE(n->cc, "lang-to-path", "%s reads %s", expression_text(expr), LANGUAGE_IN_FORCE);
		expr->args = lappend(expr->args, convert(&inner, xpath_parse(LANGUAGE_IN_FORCE)));
	}
	return expr;
}

void
require_nodes(const Expression *expr, const char *what)
{
	if (expr->type != VALUE_NODES)
		ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
				errmsg("%s must be a path that selects nodes", what),
				errdetail("The result of %s is not a node-set.", expression_text(expr)));
}

/* Each column has the limit on steps to itself. */
static void
convert_table(Normaliser *n, const ParsedQuery *parsed)
{
	int ncolumns = list_length(n->cc->request->columns);
	ListCell *cell;

	require_nodes(n->tree->rows, "argument \"rows\"");
	if (list_length(parsed->columns) != ncolumns)
		ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
				errmsg("argument \"columns\" has %d paths, but the column list has %d",
					   list_length(parsed->columns), ncolumns));
	foreach(cell, parsed->columns)
	{
		n->nsteps = 0;
		n->tree->columns = lappend(n->tree->columns, convert(n, lfirst(cell)));
	}
}

/* xpra.to_sql and xpra.explain have no column list. */
static void
convert_match(Normaliser *n, const MatchQuery *match)
{
	int ncolumns = list_length(n->cc->request->columns);
	ListCell *cell;

	if (ncolumns > 0 && ncolumns != list_length(match->results))
		ereport(ERROR, errcode(ERRCODE_DATATYPE_MISMATCH),
				errmsg("query returns %d values, but the column list has %d",
					   list_length(match->results), ncolumns));
	foreach(cell, match->clauses)
	{
		NodeVariable *variable = palloc(sizeof(NodeVariable));

		variable->name = ((MatchClause *) lfirst(cell))->name;
		variable->path = convert(n, ((MatchClause *) lfirst(cell))->value);
		n->tree->variables = lappend(n->tree->variables, variable);
	}
	if (match->condition != NULL)
		n->tree->conditions = list_make1(convert(n, match->condition));
	n->tree->columns = convert_all(n, match->results);
}

QueryTree *
normalise_query(Compiler *cc, const ParsedQuery *parsed)
{
	Normaliser n = {cc, palloc0(sizeof(QueryTree)), .is_written = true};

	if (parsed->match != NULL)
		convert_match(&n, parsed->match);
	else
		n.tree->rows = convert(&n, parsed->rows);
	if (cc->request->kind == QUERY_TABLE)
		convert_table(&n, parsed);
	make_canonical(cc, n.tree);
	return n.tree;
}
