/*
 * names.c
 *	  Gives a query on an open collection a type graph that lists the names which it tests.
 *
 * A test that the graph's classes cannot decide becomes a predicate.
 */
#include "postgres.h"

#include "nodes/value.h"

#include "compile/analyze/names.h"
#include "compile/normalise/normalise.h"
#include "compile/unparse.h"

/* The number of classes grows with the product of these. */
#define MAX_ELEMENT_NAMES 200
#define MAX_ATTRIBUTE_NAMES 100

static bool
tests_names(const Step *step)
{
	return step->kind == STEP_AXIS && own_axis(step) != AXIS_NAMESPACE &&
		   (step->test == TEST_NAME || (step->test == TEST_WILDCARD && step->prefix != NULL));
}

static char *
qualified_name(const Step *step)
{
	return step->prefix != NULL ? psprintf("%s:%s", step->prefix, step->name) : pstrdup(step->name);
}

static void
test_by_predicate(Compiler *cc, Step *step)
{
	if (step->test == TEST_WILDCARD)
	{
		Expression *call =
			make_expression(XP_CALL, VALUE_BOOLEAN,
							list_make2(make_call(FN_NAME, list_make1(make_context_node())),
									   make_string(psprintf("%s:", step->prefix))));

		call->function = find_function("starts-with", strlen("starts-with"));
		test_to_predicate(cc, step, call);
	}
	else if (step->prefix != NULL && strcmp(step->prefix, "*") == 0)
		require_of_node(cc, step, FN_LOCAL_NAME, step->name);
	else
		require_of_node(cc, step, FN_NAME, qualified_name(step));
	step->test = TEST_WILDCARD;
	step->prefix = step->name = NULL;
}

/* An odd xpra.plan_seed lets short queries reach the limit. */
static bool
add_name(Compiler *cc, const Step *step)
{
	bool is_attribute = own_axis(step) == AXIS_ATTRIBUTE;
	List **names = is_attribute ? &cc->names.attributes : &cc->names.elements;
	int most = cc->settings.seed % 8 == 1 ? 2
			   : is_attribute			  ? MAX_ATTRIBUTE_NAMES
										  : MAX_ELEMENT_NAMES;
	String *name = makeString(qualified_name(step));

	if (list_length(*names) < most)
		*names = list_append_unique(*names, name);
	return list_member(*names, name);
}

static void
note_names(Compiler *cc, List **steps)
{
	ListCell *cell;

	foreach(cell, *steps)
	{
		Step *step = lfirst(cell);

		if (tests_names(step) && (step->test != TEST_NAME || !add_name(cc, step)))
			test_by_predicate(cc, step);
	}
}

void
list_names(Compiler *cc)
{
	const GivenNode *given = cc->request->context;
	const ClassMap *unnamed = cc->map;

	if (bms_is_empty(unnamed->unlisted))
		return;
	visit_tree(cc, cc->tree, (TreeVisitor){NULL, note_names});
	cc->names.wants_edges = cc->settings.strategy == STRATEGY_CLOSURE;
	cc->source = cc->access->with_names(cc->source, &cc->names);
	cc->map = &cc->source->map;
	if (given != NULL && given->cls != DOCUMENT_TYPE)
		cc->given_classes = bms_del_member(
			bms_copy(cc->map->of_kind[class_kind(unnamed, given->cls)]), DOCUMENT_TYPE);
}
