/*
 * mixed_scans.c
 *	  Splits a scan whose nodes are partly packed and partly in tables.
 *
 * In XHTML, a few types have tables and all the rest is packed.  As one set, every node of
 * //text()[p] would be tested in a row of its own.  As two, the packed ones are tested on batches.
 */
#include "postgres.h"

#include "compile/analyze/dependencies.h"
#include "compile/cost/choose.h"

/* All text under one parent has one class, so it counts its positions within one part. */
static bool
can_split(const Compiler *cc, const Step *step)
{
	return has_axis(step, AXIS_DESCENDANT) && step->predicates != NIL &&
		   (!step_is_positional(step) ||
			(step->after_double_slash &&
			 bms_is_subset(step->classes, cc->map->of_kind[CLASS_TEXT])));
}

/* The steps, with the first one narrowed to some classes. */
static List *
part_of(List *steps, const Bitmapset *classes)
{
	Step *first = copy_step(linitial(steps));

	first->classes = bms_intersect(first->classes, classes);
	first->useful = bms_intersect(first->useful, classes);
	return lcons(first, list_copy_tail(steps, 1));
}

static SetPlan *
choose_part(Compiler *cc, const SetPlan *roots, List *steps)
{
	return choose_steps(cc, memcpy(palloc(sizeof(SetPlan)), roots, sizeof(SetPlan)), steps);
}

static bool
starts_on_batches(const SetPlan *plan)
{
	while (plan->input != NULL)
		plan = plan->op == SET_SEMIJOIN ? plan->other : plan->input;
	return plan->op == SET_BATCHES;
}

void
split_mixed_scan(Compiler *cc, SetPlan **set, List **steps)
{
	const Bitmapset *batched = cc->source->batched;
	const Step *first = *steps != NIL ? linitial(*steps) : NULL;
	const SetPlan *roots = *set;
	List *head;
	SetPlan *packed;
	int length = 1;

	if (roots == NULL || first == NULL || roots->op != SET_SCAN ||
		!bms_equal(roots->props.proved.all_of, bms_make_singleton(DOCUMENT_TYPE)) ||
		!can_split(cc, first) || bms_is_subset(first->useful, batched) ||
		!bms_overlap(first->useful, batched))
		return;

	/* Different nodes have different children, so those steps leave no duplicates either. */
	while (length < list_length(*steps) && rest_keeps_apart(list_copy_head(*steps, length + 1)))
		length++;
	head = list_copy_head(*steps, length);

	/* The steps are written twice, so they must not hold a path for which that happens again. */
	if (uses_root(make_path(head)) ||
		!prefer(cc, count_nodes(cc, bms_difference(first->useful, batched)),
				count_nodes(cc, bms_intersect(first->useful, batched))))
		return;
	packed = choose_part(cc, roots, part_of(head, batched));
	if (packed != NULL && !starts_on_batches(packed))
		return;
	*set = plan_union(
		cc,
		list_make2(packed,
				   choose_part(cc, roots, part_of(head, bms_difference(first->classes, batched)))),
		false);
	*steps = list_copy_tail(*steps, length);
}
