/*
 * automaton.c
 *	  Builds the automaton of a closure.
 *
 * A transition takes as many steps as it can.  It ends at a closure, and after a step that leads
 * many nodes to one, so that the fixpoint drops the duplicates before they go on.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "compile/analyze/positions.h"
#include "compile/cost/automaton.h"

typedef struct Builder
{
	const ClassMap *map;
	List *transitions;
} Builder;

/* Of a part of the closure. */
typedef struct Fragment
{
	Bitmapset *first; /* the states that it can enter first */
	Bitmapset *last;  /* those in which it can end */
	bool nullable;	  /* it may take no step */
} Fragment;

static Fragment build_steps(Builder *builder, List *steps);

/* Each of many siblings would list all the others. */
static bool
takes_all_siblings(const Step *step)
{
	return step->kind == STEP_AXIS && axis_is_sibling(step->axis) && !step_is_positional(step);
}

static bool
converges(const Step *step)
{
	return step_goes_up(step) || (step->kind == STEP_AXIS && axis_is_sideways(step->axis));
}

static bool
steps_need_states(List *steps)
{
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);
		ListCell *branch;

		if (takes_all_siblings(step) || (converges(step) && lnext(steps, cell) != NULL))
			return true;
		if (step->kind != STEP_GROUP || step_is_positional(step))
			continue;
		if (step->repeat != REPEAT_ONCE)
			return true;
		foreach(branch, step->branches)
			if (steps_need_states(lfirst(branch)))
				return true;
	}
	return false;
}

bool
closure_needs_states(const Step *closure)
{
	ListCell *cell;

	foreach(cell, closure->unambiguous ? NIL : closure->branches)
		if (steps_need_states(lfirst(cell)))
			return true;
	return false;
}

static Fragment
add_transition(Builder *builder, List *steps)
{
	Transition *transition = palloc0(sizeof(Transition));
	Bitmapset *state;

	transition->steps = steps;
	builder->transitions = lappend(builder->transitions, transition);
	state = bms_make_singleton(list_length(builder->transitions));
	return (Fragment){state, state, false};
}

static void
connect_states(Builder *builder, const Bitmapset *from, const Bitmapset *to)
{
	ListCell *cell;

	foreach(cell, builder->transitions)
	{
		Transition *transition = lfirst(cell);

		if (bms_is_member(foreach_current_index(cell) + 1, to))
			transition->from = bms_add_members(transition->from, from);
	}
}

static Fragment
concatenate(Builder *builder, Fragment left, Fragment right)
{
	connect_states(builder, left.last, right.first);
	return (Fragment){left.nullable ? bms_union(left.first, right.first) : left.first,
					  right.nullable ? bms_union(left.last, right.last) : right.last,
					  left.nullable && right.nullable};
}

/* Without the group's predicates. */
static Fragment
build_group(Builder *builder, const Step *group)
{
	Fragment all = {.nullable = group->repeat == REPEAT_STAR};
	ListCell *cell;

	foreach(cell, group->branches)
	{
		Fragment branch = build_steps(builder, lfirst(cell));

		all.first = bms_union(all.first, branch.first);
		all.last = bms_union(all.last, branch.last);
		all.nullable |= branch.nullable;
	}
	if (group->repeat != REPEAT_ONCE)
		connect_states(builder, all.last, all.first);
	return all;
}

/* following-sibling::a is (following-sibling::a[1])+. */
static Fragment
build_siblings(Builder *builder, const Step *step)
{
	Step *nearest = step_with_predicate(step, make_number(1));
	Fragment fragment;

	nearest->classes = nearest->useful;
	fragment = add_transition(builder, list_make1(nearest));
	connect_states(builder, fragment.last, fragment.first);
	return fragment;
}

/* Appends the steps that are waiting, if any, as one transition. */
static Fragment
flush_steps(Builder *builder, Fragment so_far, List **waiting)
{
	if (*waiting != NIL)
		so_far = concatenate(builder, so_far, add_transition(builder, *waiting));
	*waiting = NIL;
	return so_far;
}

static Fragment
build_steps(Builder *builder, List *steps)
{
	Fragment so_far = {.nullable = true};
	List *waiting = NIL;
	ListCell *cell;

	check_stack_depth();
	foreach(cell, steps)
	{
		Step *step = lfirst(cell);

		CHECK_FOR_INTERRUPTS();
		if (!steps_need_states(list_make1(step)))
		{
			waiting = lappend(waiting, step);
			if (converges(step) || step->kind == STEP_GROUP)
				so_far = flush_steps(builder, so_far, &waiting);
			continue;
		}
		so_far = flush_steps(builder, so_far, &waiting);
		so_far = concatenate(builder, so_far,
							 step->kind == STEP_GROUP ? build_group(builder, step)
													  : build_siblings(builder, step));
		if (step->kind == STEP_GROUP && step->predicates != NIL)
		{
			waiting = list_make1(make_typed_step(builder->map, AXIS_SELF, step->classes));
			((Step *) linitial(waiting))->predicates = step->predicates;
		}
	}
	return flush_steps(builder, so_far, &waiting);
}

Automaton *
closure_automaton(const ClassMap *map, const Step *closure)
{
	Builder builder = {map};
	Fragment start = {.last = bms_make_singleton(START_STATE)};
	Fragment whole = concatenate(&builder, start, build_group(&builder, closure));
	Automaton *automaton = palloc(sizeof(Automaton));

	*automaton = (Automaton){builder.transitions, whole.last};
	return automaton;
}
