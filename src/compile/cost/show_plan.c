/*
 * show_plan.c
 *	  The plan in words, for xpra.explain.
 */
#include "postgres.h"

#include <math.h>

#include "lib/stringinfo.h"
#include "miscadmin.h"

#include "compile/batches/batch_plan.h"
#include "compile/cost/sequence_plan.h"
#include "compile/cost/show_plan.h"
#include "compile/unparse.h"

#define MAX_INDENT 60
#define MAX_SHOWN_CLASSES 4

typedef struct PlanWriter
{
	const Compiler *cc;
	ShownPlan shown;
	int depth;
} PlanWriter;

static const char *const set_operators[] = {
	[SET_SCAN] = "scan",
	[SET_GIVEN] = "given node",
	[SET_CONTEXT] = "context node",
	[SET_VARIABLE] = "variable",
	[SET_MOVE] = "move",
	[SET_SEMIJOIN] = "semijoin",
	[SET_FILTER] = "filter",
	[SET_FOR_EACH] = "for each",
	[SET_UNION] = "union",
	[SET_DISTINCT] = "distinct",
	[SET_FIXPOINT] = "fixpoint",
	[SET_KEEP_ONE] = "keep one",
	[SET_NUMBER] = "number",
	[SET_PICK] = "pick",
	[SET_IDENTIFIERS] = "identifiers",
	[SET_BATCHES] = "batches",
	[SET_AUTOMATON] = "fixpoint with states",
	[SET_LOOKUP] = "lookup by value",
	[SET_AMONG] = "among",
	[SET_OF_SEQUENCE] = "nodes of a sequence",
};

static const char *const sequence_operators[] = {
	[SEQUENCE_NODES] = "in document order",
	[SEQUENCE_LIFTED] = "nodes of a batch",
	[SEQUENCE_ITEM] = "item",
	[SEQUENCE_SERIES] = "series",
	[SEQUENCE_CONCAT] = "sequence",
	[SEQUENCE_FOR] = "for",
	[SEQUENCE_LET] = "let",
	[SEQUENCE_IF] = "if",
	[SEQUENCE_DISTINCT] = "distinct values",
	[SEQUENCE_REVERSE] = "reverse",
};

static const char *const batch_operators[] = {
	[BATCH_DOCUMENT] = "document",
	[BATCH_INDEX_HITS] = "windows from an index",
	[BATCH_STEP] = "step",
	[BATCH_REACHING] = "reaching",
	[BATCH_UNITE] = "unite",
	[BATCH_WITHOUT] = "without",
	[BATCH_AT_POSITIONS] = "at positions",
	[BATCH_AMONG] = "filter",
	[BATCH_HOIST] = "hoist",
	[BATCH_BY_PARENT] = "by parent",
	[BATCH_WITH_COUNTS] = "with counts",
	[BATCH_WITH_SUMS] = "with sums",
	[BATCH_WITH_FIRST] = "with first",
	[BATCH_WITH_PICKED] = "with picked",
	[BATCH_WITH_POSITIONS] = "with positions",
	[BATCH_WITH_SIZES] = "with sizes",
	[BATCH_MARKED] = "marked",
	[BATCH_THROUGH] = "through",
	[BATCH_MARK_IS] = "mark test",
};

static const char *const scalar_operators[] = {
	[SCALAR_TERM] = "constant",
	[SCALAR_CONVERT] = "convert",
	[SCALAR_OR_EMPTY] = "or empty",
	[SCALAR_CALL] = "call",
	[SCALAR_CONCAT] = "concat",
	[SCALAR_NEGATE] = "negate",
	[SCALAR_AND] = "and",
	[SCALAR_OR] = "or",
	[SCALAR_NOT] = "not",
	[SCALAR_COMPARE] = "compare",
	[SCALAR_POSITION] = "position",
	[SCALAR_SIZE] = "size",
	[SCALAR_POSITION_IS] = "position is",
	[SCALAR_STORED_POSITION] = "stored position test",
	[SCALAR_WITH_STORED_POSITION] = "with stored position",
	[SCALAR_CLASS_TEST] = "class test",
	[SCALAR_PARENT_CLASS_TEST] = "parent class test",
	[SCALAR_VALUE_TEST] = "value test",
	[SCALAR_SUMMARY] = "summary test",
	[SCALAR_IN_BATCH] = "is in",
	[SCALAR_BATCH_MARK] = "mark in",
	[SCALAR_BATCH_NODE] = "marked node in",
	[SCALAR_BATCH_PROPERTY] = "property in",
	[SCALAR_BATCH_CHILDREN] = "children in",
	[SCALAR_BATCH_FAMILY] = "of the children in",
	[SCALAR_COUNT_IN_RUNS] = "count of the runs of",
	[SCALAR_EXISTS] = "exists",
	[SCALAR_FIRST] = "first",
	[SCALAR_AGGREGATE] = "aggregate",
	[SCALAR_TOTAL] = "total",
	[SCALAR_ANY] = "any",
	[SCALAR_ANY_PAIR] = "any pair",
	[SCALAR_MEMBER] = "member",
	[SCALAR_MEMO] = "memo",
	[SCALAR_JOIN] = "value join",
	[SCALAR_CASE] = "if",
	[SCALAR_ARRAY] = "list",
	[SCALAR_LOCAL] = "variable",
	[SCALAR_LET] = "let",
	[SCALAR_CHECK] = "raise any error in",
	[SCALAR_NODE_ITEM] = "context node",
	[SCALAR_ONCE] = "once",
	[SCALAR_HAS_ITEMS] = "exists",
	[SCALAR_COUNT_ITEMS] = "count",
	[SCALAR_FIRST_ITEM] = "first",
	[SCALAR_ALL_ITEMS] = "list",
	[SCALAR_REDUCE] = "aggregate",
};

static const char *const move_methods[NUM_METHODS] = {[METHOD_JOIN] = "join",
													  [METHOD_PROBE] = "probe",
													  [METHOD_MAP] = "link map",
													  [METHOD_CLOSURE] = "closure",
													  [METHOD_CLIMB] = "climb"};

static const char *const lookups[] = {[LOOKUP_COLLECTION] = "as a whole",
									  [LOOKUP_DOCUMENT] = "by document",
									  [LOOKUP_AXIS] = "by axis",
									  [LOOKUP_NODE] = "by node"};

static void show_set(PlanWriter *s, const SetPlan *plan);
static void show_sequence(PlanWriter *s, const SequencePlan *plan);

static const char *
cost_in_words(double cost)
{
	return isinf(cost) ? "not possible" : psprintf("%.0f", ceil(cost));
}

static const char *
reason_for(const ClassMap *map, const MethodChoice *choice)
{
	const double *costs = choice->costs;

	if (choice->method == METHOD_SCAN)
		return bms_is_empty(map->unlisted) && !map->graph->of_rows
				   ? "since the DTD proves that every one qualifies"
				   : "since every one qualifies";
	if (map->graph->of_rows)
		return psprintf("seeded with about %.0f row%s", ceil(choice->contexts),
						choice->contexts > 1 ? "s" : "");
	if (choice->forced)
		return "as xpra.descendant_strategy asks";
	return psprintf("by cost for about %.0f context node%s%s (index %s, scan %s, closure %s)",
					ceil(choice->contexts), choice->contexts > 1 ? "s" : "",
					choice->loops > 1 ? psprintf(", %.0f times", ceil(choice->loops)) : "",
					cost_in_words(costs[METHOD_PROBE]),
					cost_in_words(costs[METHOD_SEMIJOIN] + COST_SET_UP / choice->loops),
					cost_in_words(fmin(costs[METHOD_CLOSURE], costs[METHOD_CLIMB])));
}

static const char *
method_in_words(const Choice *choice)
{
	bool down = axis_is_descendant(choice->step->axis);

	if (choice->kind == CHOICE_EXPRESSION)
		return psprintf("closure %s by the path expression %s", down ? "downward" : "upward",
						steps_text(choice->steps));
	switch (choice->method.method)
	{
		case METHOD_SCAN:
			return "scan";
		case METHOD_SEMIJOIN:
			return "interval join by a scan of the targets";
		case METHOD_CLOSURE:
			return down ? "closure downward over all edges on the way" : "closure upward";
		case METHOD_CLIMB:
			return "closure upward from each context node, in C";
		default:
			return down ? "interval join by an index range for each context node"
						: "interval join by the nearest row before each context node";
	}
}

static void
add_strategy(PlanWriter *s, char *line)
{
	s->shown.strategies = lappend(s->shown.strategies, line);
}

static void
show_choice(PlanWriter *s, const Choice *choice)
{
	if (choice->kind == CHOICE_TURN_ARCS)
		add_strategy(s, psprintf("turn-arcs: scans the selective end first, and from there runs %s",
								 steps_text(choice->steps)));
	else if (choice->kind == CHOICE_SKIP_VERTEX)
		add_strategy(s, psprintf("skip-vertex: %s is one step", steps_text(choice->steps)));
	else if (axis_is_descendant(choice->step->axis) || axis_is_ancestor(choice->step->axis))
		add_strategy(s, psprintf("%s: %s, %s", step_text(choice->step), method_in_words(choice),
								 reason_for(s->cc->map, &choice->method)));
}

/*
 * Starts an operator's line.  Its inputs follow, further in, and the caller then lowers the depth.
 */
static void
open_operator(PlanWriter *s, const char *text)
{
	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	s->shown.operators =
		lappend(s->shown.operators, psprintf("%*s%s", 2 * Min(s->depth, MAX_INDENT), "", text));
	s->depth++;
}

/* In an open type graph, all names that are not listed have the name "". */
static const char *
shown_name(const ClassMap *map, int cls)
{
	return bms_is_member(cls, map->unlisted) && class_name(map, cls)[0] == '\0'
			   ? "*"
			   : class_name(map, cls);
}

static void
append_classes(StringInfo line, const ClassMap *map, const Bitmapset *classes)
{
	static const char *const kinds[] = {[CLASS_ELEMENT] = "/",
										[CLASS_TEXT] = "text()",
										[CLASS_COMMENT] = "comment()",
										[CLASS_PI] = "processing-instruction()",
										[CLASS_NAMESPACE] = "namespace::*",
										[CLASS_ATTRIBUTE] = "@"};

	if (bms_num_members(classes) > MAX_SHOWN_CLASSES)
	{
		appendStringInfo(line, " %d classes", bms_num_members(classes));
		return;
	}
	for_each_member(cls, classes)
	{
		ClassKind kind = class_kind(map, cls);

		if (kind == CLASS_ELEMENT && cls != DOCUMENT_TYPE)
			appendStringInfo(line, " %s", shown_name(map, cls));
		else if (kind == CLASS_ELEMENT)
			appendStringInfo(line, " %s", kinds[kind]);
		else
			appendStringInfo(line, " %s/%s%s", shown_name(map, map->owner[cls]), kinds[kind],
							 shown_name(map, cls));
	}
}

static void
show_scalar(PlanWriter *s, const ScalarPlan *plan)
{
	StringInfoData line;
	ListCell *cell;

	if (plan == NULL)
		return;
	initStringInfo(&line);
	appendStringInfoString(&line, scalar_operators[plan->op]);
	append_classes(&line, s->cc->map, plan->classes);
	if (plan->batch != NULL)
		appendStringInfo(&line, " b%d", plan->batch->number);
	if (plan->op == SCALAR_CALL || plan->op == SCALAR_REDUCE || plan->op == SCALAR_BATCH_FAMILY)
		appendStringInfo(&line, " %s", plan->function);
	if (plan->op == SCALAR_VALUE_TEST && plan->value_test.indexed)
		appendStringInfo(&line, " for the %s index", index_kind_names[plan->value_test.kind]);
	if (plan->gathered != NULL)
		appendStringInfo(&line, " in a gathered set, searched %s", lookups[plan->gathered->lookup]);
	open_operator(s, line.data);
	if (plan->gathered != NULL)
	{
		show_set(s, plan->gathered->set);
		show_set(s, plan->gathered->rest);
		show_set(s, plan->gathered->origin);
	}
	show_set(s, plan->set);
	show_set(s, plan->other);
	show_sequence(s, plan->sequence);
	foreach(cell, plan->args)
		show_scalar(s, lfirst(cell));
	s->depth--;

	if (plan->step != NULL && is_of_rows(s->cc))
		add_strategy(
			s,
			psprintf(
				"%s: once for all, backward from its matches, by cost for about %.0f context nodes",
				step_text(plan->step), plan->loops));
	else if (plan->step != NULL && plan->step->axis == AXIS_DESCENDANT)
		add_strategy(
			s,
			plan->op == SCALAR_SUMMARY
				? psprintf("%s: summary, since only its existence matters", step_text(plan->step))
				: psprintf(
					  "%s: interval join against all its matches, by cost for about %.0f context nodes",
					  step_text(plan->step), plan->loops));
}

static void
show_batch(PlanWriter *s, const BatchPlan *plan)
{
	const BatchTest *test = plan->op == BATCH_STEP ? plan->test : NULL;
	StringInfoData line;

	initStringInfo(&line);
	appendStringInfo(&line, "b%d = %s", plan->number, batch_operators[plan->op]);
	if (plan->input != NULL)
		appendStringInfo(&line, " b%d", plan->input->number);
	if (plan->op == BATCH_STEP || (plan->input != NULL && plan->axis != AXIS_SELF))
		appendStringInfo(&line, " %s", axis_name(plan->axis));
	if (plan->other != NULL)
		appendStringInfo(&line, " b%d", plan->other->number);
	if (plan->op == BATCH_STEP)
		append_classes(&line, s->cc->map, plan->classes);
	if (plan->parents != NULL)
	{
		appendStringInfoString(&line, " in");
		append_classes(&line, s->cc->map, plan->parents);
	}
	if (test != NULL)
		appendStringInfo(&line, ", %s test", test->naming != NULL ? "name" : "value");
	if (test != NULL && plan == plan->frames->seed && is_seeded_by_index(plan->frames))
		appendStringInfo(&line, " for the %s index", index_kind_names[test->value.kind]);
	open_operator(s, line.data);
	show_scalar(s, plan->condition);
	s->depth--;
}

/* In the order in which they are computed. */
static void
show_batches(PlanWriter *s, const SetPlan *plan)
{
	const Frames *frames = plan->batch->frames;
	Bitmapset *used = bms_make_singleton(plan->batch->number);
	StringInfoData line;
	ListCell *cell;

	foreach(cell, plan->lifted)
		used = bms_add_member(used, ((BatchPlan *) lfirst(cell))->number);
	for (int number = list_length(frames->batches); number > 0; number--)
	{
		const BatchPlan *batch = list_nth(frames->batches, number - 1);

		foreach(cell, list_concat(list_make2(batch->input, batch->other), batch->lifted))
			if (lfirst(cell) != NULL && bms_is_member(number, used))
				used = bms_add_member(used, ((BatchPlan *) lfirst(cell))->number);
	}
	initStringInfo(&line);
	appendStringInfo(&line, "frames: %s", frames->by_document ? "documents" : "windows");
	if (!frames->by_document && !bms_is_empty(frames->anchors))
	{
		appendStringInfoString(&line, ", with whole");
		append_classes(&line, s->cc->map, frames->anchors);
	}
	open_operator(s, line.data);
	s->depth--;
	for_each_member(number, used)
		show_batch(s, list_nth(frames->batches, number - 1));
}

static void
show_set(PlanWriter *s, const SetPlan *plan)
{
	StringInfoData line;
	ListCell *cell;

	if (plan == NULL)
		return;
	initStringInfo(&line);
	appendStringInfoString(&line, set_operators[plan->op]);
	if (plan->op == SET_MOVE)
		appendStringInfo(&line, " to %s by %s", axis_name(plan->move.axis),
						 move_methods[plan->move.method]);
	else if (plan->op == SET_SEMIJOIN || plan->op == SET_PICK ||
			 (plan->op == SET_LOOKUP && plan->input != NULL))
		appendStringInfo(&line, " on %s", axis_name(plan->axis));
	appendStringInfoChar(&line, ':');
	append_classes(&line, s->cc->map, plan->props.proved.classes);
	if (plan->props.proved.at_most_one)
		appendStringInfoString(&line, " (at most one)");
	else
		appendStringInfo(&line, " (%sabout %.0f)", plan->props.proved.disjoint ? "disjoint, " : "",
						 ceil(plan->props.estimated.rows));
	open_operator(s, line.data);
	if (plan->batch != NULL)
		show_batches(s, plan);
	show_set(s, plan->input);
	show_set(s, plan->other);
	foreach(cell, plan->branches)
		show_set(s, lfirst(cell));
	show_scalar(s, plan->scalar);
	show_sequence(s, plan->sequence);
	show_set(s, plan->listed.nodes);
	show_scalar(s, plan->listed.scalar);
	show_sequence(s, plan->listed.items);
	show_set(s, plan->wanted.nodes);
	show_scalar(s, plan->wanted.scalar);
	s->depth--;
	foreach(cell, plan->choices)
		show_choice(s, lfirst(cell));
}

static void
show_sequence(PlanWriter *s, const SequencePlan *plan)
{
	ListCell *cell;

	if (plan == NULL)
		return;
	open_operator(s, sequence_operators[plan->op]);
	show_set(s, plan->set);
	show_scalar(s, plan->scalar);
	foreach(cell, list_concat(list_make3(plan->input, plan->body, plan->otherwise), plan->parts))
		show_sequence(s, lfirst(cell));
	s->depth--;
}

ShownPlan
show_plan(const Compiler *cc)
{
	const QueryPlan *plan = cc->plan;
	PlanWriter s = {cc};
	ListCell *cell;

	if (plan->no_rows)
		return (ShownPlan){NIL, list_make1("no rows")};
	if (plan->documents != NULL)
		open_operator(&s, "for each document");
	show_set(&s, plan->rows);
	show_sequence(&s, plan->items);
	show_scalar(&s, plan->value);
	foreach(cell, plan->variables)
		show_set(&s, lfirst(cell));
	foreach(cell, plan->conditions)
		show_scalar(&s, lfirst(cell));
	show_scalar(&s, plan->guarded);
	foreach(cell, plan->columns)
	{
		open_operator(&s, psprintf("column %d", foreach_current_index(cell) + 1));
		show_set(&s, ((ColumnPlan *) lfirst(cell))->nodes);
		show_scalar(&s, ((ColumnPlan *) lfirst(cell))->scalar);
		show_scalar(&s, ((ColumnPlan *) lfirst(cell))->value);
		show_sequence(&s, ((ColumnPlan *) lfirst(cell))->items);
		s.depth--;
	}
	return s.shown;
}
