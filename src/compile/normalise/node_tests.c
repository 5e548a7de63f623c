/*
 * node_tests.c
 *	  Binds prefixes, and makes predicates of the parts of node tests that classes cannot decide.
 */
#include "postgres.h"

#include "compile/normalise/normaliser.h"
#include "compile/unparse.h"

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

/* The name in attribute(a) is tested on the node, and that in document-node(element(a)) on its
 * child. */
static void
normalise_kind_test(Scope scope, Step *step, const XPathStep *tree)
{
	XPathStep named = *tree;
	Step *child = palloc(sizeof(Step));
	const char *uri;

	step->prefix = step->name = NULL;
	if (tree->name == NULL)
		return;
	named.test = strcmp(tree->name, "*") == 0 ? TEST_WILDCARD : TEST_NAME;
	named.name = named.test == TEST_NAME ? tree->name : NULL;
	named.axis = tree->test == TEST_ATTRIBUTE ? AXIS_ATTRIBUTE : AXIS_CHILD;
	if (tree->test == TEST_DOCUMENT)
	{
		*child = (Step){STEP_AXIS, AXIS_CHILD, named.test, named.prefix, named.name};
		normalise_node_test(scope, child, &named);
		test_to_predicate(scope.cc, step, make_path(list_make1(child)));
	}
	else if (named.name != NULL && (uri = tested_uri(scope.cc, &named)) != NULL)
	{
		require_of_node(scope.cc, step, FN_NAMESPACE_URI, uri);
		require_of_node(scope.cc, step, FN_LOCAL_NAME, named.name);
	}
	else if (named.name != NULL)
		require_of_node(scope.cc, step, FN_NAME, tested_name(scope.cc, &named)->written);
}

void
normalise_node_test(Scope scope, Step *step, const XPathStep *tree)
{
	if (tree->test >= TEST_ELEMENT)
	{
		normalise_kind_test(scope, step, tree);
		return;
	}
	if (scope.is_written && (tree->test == TEST_NAME || tree->prefix != NULL || tree->uri != NULL))
		step->written = tested_name(scope.cc, tree);
	if (step->written != NULL && step->written->uri != NULL)
	{
		require_of_node(scope.cc, step, FN_NAMESPACE_URI, step->written->uri);
		step->prefix = step->test == TEST_NAME ? "*" : NULL;
	}
	if (step->test == TEST_PI && step->name != NULL)
	{
		require_of_node(scope.cc, step, FN_NAME, step->name);
		step->name = NULL;
	}
	else if (step->axis == AXIS_NAMESPACE && step->test == TEST_NAME &&
			 (step->prefix == NULL || strcmp(step->prefix, "*") == 0))
	{
		require_of_node(scope.cc, step, FN_NAME, step->name);
		step->test = TEST_WILDCARD;
		step->prefix = step->name = NULL;
		step->written = NULL;
	}
}
