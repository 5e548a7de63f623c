/*
 * explain.c
 *	  The lines of xpra.explain: what each pass made of a query.
 */
#include "postgres.h"

#include "nodes/value.h"

#include "compile/analyze/dependencies.h"
#include "compile/analyze/typing.h"
#include "compile/cost/show_plan.h"
#include "compile/explain.h"
#include "compile/unparse.h"

static List *
add_section(List *output, const char *title, List *lines)
{
	ListCell *cell;

	if (lines != NIL)
		output = lappend(output, pstrdup(title));
	foreach(cell, lines)
		output = lappend(output, psprintf("  %s", (char *) lfirst(cell)));
	return output;
}

static List *
parsed_lines(const ParsedQuery *parsed)
{
	List *lines = list_make1(parsed->match != NULL ? match_to_string(parsed->match)
												   : xpath_to_string(parsed->rows));
	ListCell *cell;

	foreach(cell, parsed->columns)
		lines = lappend(lines, xpath_to_string(lfirst(cell)));
	return lines;
}

static void
trace_empty_path(Compiler *cc, Expression *expr)
{
	if (expr->kind == XP_PATH && bms_is_empty(expr->classes) && !bms_is_empty(path_start(expr)))
		TRACE(cc, "unsatisfiable",
			  is_of_rows(cc) ? "the tables rule out %s" : "the DTD rules out %s",
			  expression_text(expr));
}

/* The way down from the root is a scan, and the way up has the index of a key. */
static void
suggest_link_indexes(Compiler *cc, List **steps)
{
	ListCell *cell;

	foreach(cell, *steps)
	{
		const Step *step = lfirst(cell);
		Bitmapset *parents = bms_del_member(bms_copy(step->from), DOCUMENT_TYPE);
		Bitmapset *children = step->useful;
		ListCell *line;

		if (step->kind == STEP_AXIS && axis_is_descendant(step->axis))
		{
			parents = classes_related(cc->map, AXIS_DESCENDANT_OR_SELF, parents);
			children = classes_related(cc->map, AXIS_ANCESTOR_OR_SELF, children);
		}
		else if (!has_axis(step, AXIS_CHILD))
			continue;
		foreach(line, cc->access->link_index_advice(cc, parents, children))
			cc->suggested_indexes =
				list_append_unique(cc->suggested_indexes, makeString(lfirst(line)));
	}
}

static bool
find_variable(Expression *expr, void *index)
{
	if (is_match_variable(expr))
		*(int *) index = expr->node_variable;
	return is_match_variable(expr);
}

/* A component is a group of variables that paths connect. */
static List *
component_lines(List *variables)
{
	int *component = palloc(sizeof(int) * list_length(variables));
	int ncomponents = 0;
	List *lines = NIL;
	ListCell *cell;

	foreach(cell, variables)
	{
		int origin;

		component[foreach_current_index(cell)] =
			any_part(((NodeVariable *) lfirst(cell))->path, false, find_variable, &origin)
				? component[origin]
				: ++ncomponents;
	}
	for (int c = 1; c <= ncomponents; c++)
		foreach(cell, variables)
			if (component[foreach_current_index(cell)] == c)
				lines = lappend(lines,
								psprintf("component %d: $%s in %s", c,
										 ((NodeVariable *) lfirst(cell))->name,
										 expression_text(((NodeVariable *) lfirst(cell))->path)));
	return lines;
}

static List *
pattern_lines(const Compiler *cc)
{
	const QueryTree *tree = cc->tree;
	List *lines = component_lines(tree->variables);
	ListCell *cell;

	if (cc->request->kind == QUERY_TABLE)
		lines = list_make1(psprintf("component 1: %s", expression_text(tree->rows)));
	foreach(cell, list_concat_copy(tree->conditions, tree->guarded))
		lines = lappend(lines, psprintf("arc: %s", expression_text(lfirst(cell))));
	foreach(cell, tree->columns)
		lines = lappend(lines, psprintf("optional: %s", expression_text(lfirst(cell))));
	return lines;
}

static List *
split_lines(char *text)
{
	List *lines = list_make1(text);

	while ((text = strchr(text, '\n')) != NULL)
	{
		*text++ = '\0';
		lines = lappend(lines, text);
	}
	return lines;
}

List *
explain_query(Compiler *cc, const ParsedQuery *parsed, Rel *rel)
{
	ShownPlan plan = show_plan(cc);
	List *indexes = NIL;
	List *output = NIL;
	ListCell *cell;

	visit_tree(cc, cc->tree,
			   (TreeVisitor){trace_empty_path,
							 cc->access->link_index_advice != NULL ? suggest_link_indexes : NULL});
	foreach(cell, cc->suggested_indexes)
		indexes = lappend(indexes, strVal(lfirst(cell)));

	output = add_section(output, "Query tree:", parsed_lines(parsed));
	output = add_section(output, "Rewrites:", cc->rewrites);
	output = add_section(output, "Pattern graph:", pattern_lines(cc));
	output = add_section(output, "Strategies:", plan.strategies);
	output = add_section(output, "Plan:", plan.operators);
	output = add_section(output, "Relational algebra:", split_lines(rel_to_algebra(rel)));
	return add_section(output, "Indexes that would help:", indexes);
}
