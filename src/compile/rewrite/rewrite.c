/*
 * rewrite.c
 *	  The list of the rewrite rules, and the loop that applies them.
 *
 * Later passes rely on none of them, so xpra.enable_rewrites can turn them all off.  None looks at
 * a cost: a change that pays only at times is a choice, and belongs in cost/.
 */
#include "postgres.h"

#include "compile/normalise/canonical.h"
#include "compile/analyze/typing.h"
#include "compile/rewrite/rewrite.h"
#include "compile/rewrite/rules.h"

/* A rule is called once for the query, or for each expression, or for each list of steps. */
typedef struct Rule
{
	const char *name;
	void (*on_query)(Compiler *cc);
	void (*on_expression)(Compiler *cc, Expression *expr);
	void (*on_steps)(Compiler *cc, List **steps);
	bool in_trees;	 /* it is not for rows, which may have several parents and have no keys */
	bool of_pattern; /* it takes xpra.match's variables for an inner join */
	bool in_rows;	 /* it is for rows alone */
} Rule;

/* Each is tried once, in this order. */
static const Rule rules[] = {
	/* The caller's conditions join the query first, so that the other rules see them. */
	{"push-filter", .on_query = push_filters},

	/* The pattern graph of xpra.match. */
	{"unsatisfiable", .on_query = find_order_cycle, .of_pattern = true},
	{"merge-vertices", .on_query = merge_parent_vertices, .of_pattern = true, .in_trees = true},
	{"lift-join", .on_query = lift_joins, .of_pattern = true},
	{"merge-vertices", .on_query = merge_identical_vertices, .of_pattern = true},
	{"localise-order", .on_query = localise_order, .of_pattern = true},
	{"merge-paths", .on_query = merge_conditions, .of_pattern = true},
	{"push-join", .on_query = push_joins, .of_pattern = true, .in_trees = true},

	/* Tests that can then run from their far end. */
	{"is-to-key", .on_expression = is_to_key, .in_rows = true},
	{"flatten-filter", .on_expression = flatten_filter, .in_rows = true},
	{"push-comparison", .on_expression = push_comparison, .in_rows = true},

	/* Fewer steps and predicates. */
	{"merge-parent", .on_steps = merge_parent, .in_trees = true},
	{"count-to-position", .on_expression = count_to_position},
	{"factor-or", .on_expression = factor_or},
	{"drop-implied", .on_query = drop_implied_by_variables, .on_steps = drop_implied},
	{"merge-ranges", .on_steps = merge_ranges},

	/* Forms that the storage and its indexes serve.  No predicate may move after this. */
	{"use-stored-position", .on_steps = use_stored_position},
	{"select-only-node", .on_expression = select_only_node},
	{"add-implied", .on_steps = add_implied},
};

void
rewrite_query(Compiler *cc)
{
	if (!cc->settings.rewrites)
		return;
	for (const Rule *rule = rules; rule < rules + lengthof(rules); rule++)
	{
		if ((is_of_rows(cc) ? rule->in_trees : rule->in_rows) ||
			(rule->of_pattern && cc->tree->joins_as_written))
			continue;
		cc->rule = rule->name;
		cc->rewrote = false;
		if (rule->on_query != NULL)
			rule->on_query(cc);
		if (rule->on_expression != NULL || rule->on_steps != NULL)
			visit_tree(cc, cc->tree, (TreeVisitor){rule->on_expression, rule->on_steps});
		if (cc->rewrote)
		{
			make_canonical(cc, cc->tree);
			type_query(cc);
		}
	}
}
