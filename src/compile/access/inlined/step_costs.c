/*
 * step_costs.c
 *	  Which tables a step reads, and what each way of reading them costs.
 */
#include "postgres.h"

#include <math.h>

#include "compile/access/inlined/counts.h"
#include "compile/access/inlined/members.h"

static bool
all_embedded(const ClassMap *map, const Bitmapset *classes)
{
	for_each_member(cls, classes)
		if (!class_is_embedded(map, cls))
			return false;
	return true;
}

static bool
in_own_tables(const ClassMap *map, const Bitmapset *classes)
{
	for_each_member(cls, classes)
		if (class_table(map, cls)->kind == TABLE_RUNS ||
			(class_kind(map, cls) != CLASS_ELEMENT && !class_is_embedded(map, cls)))
			return false;
	return true;
}

JoinKind
join_kind(const Compiler *cc, Axis axis, const Bitmapset *from, const Bitmapset *to)
{
	if (axis == AXIS_SELF || (axis == AXIS_PARENT && all_embedded(cc->map, from)) ||
		(axis_is_child_like(axis) && all_embedded(cc->map, to)))
		return JOIN_NOT_NEEDED;
	if ((axis == AXIS_CHILD || axis == AXIS_PARENT) && bms_membership(to) == BMS_SINGLETON &&
		in_own_tables(cc->map, from) && in_own_tables(cc->map, to))
		return JOIN_ESTIMABLE;
	return JOIN_OPAQUE;
}

/* The tables whose rows store the classes, as indexes into Collection.tables. */
static Bitmapset *
tables_of(const ClassMap *map, const Bitmapset *classes)
{
	Bitmapset *tables = NULL;

	for_each_member(cls, bms_difference(classes, stored(map)->packed))
		tables = bms_add_member(tables, class_table(map, cls)->index);
	return tables;
}

double
scan_cost(const Compiler *cc, const Bitmapset *classes, double fraction)
{
	Bitmapset *packed = bms_intersect(classes, stored(cc->map)->packed);
	double cost = bms_is_empty(packed) ? 0 : packed_scan_cost(cc, packed, fraction);

	for_each_member(index, tables_of(cc->map, classes))
		cost += COST_PROBE + estimate_rows(cc->source, &collection_of(cc->map)->tables[index]) *
								 COST_SCAN * fraction;
	return cost;
}

/* A lookup by parent fetches the children of every label. */
static double
children_fetched(const Compiler *cc, const StepSize *step)
{
	double rows = 0;

	for_each_member(index, tables_of(cc->map, step->to))
		rows += estimate_child_rows(cc->source, &collection_of(cc->map)->tables[index], step->from);
	return fmax(rows / count_nodes(cc, step->from), step->fan_out);
}

/* Is the one ancestor of these classes in the last row of its type before a node? */
static bool
has_nearest_ancestor(const ClassMap *map, const Bitmapset *classes)
{
	int type;

	return bms_get_singleton_member(classes, &type) && class_kind(map, type) == CLASS_ELEMENT &&
		   !all_packed(map, classes) &&
		   !classes_nest(map, bms_make_singleton(type_host(map, type)));
}

void
step_costs(const Compiler *cc, const StepSize *step, double costs[NUM_METHODS])
{
	double probes = step->contexts * COST_PROBE * bms_num_members(tables_of(cc->map, step->to));

	if (bms_overlap(step->to, stored(cc->map)->packed))
		probes += packed_probe_cost(cc, step);
	if (all_packed(cc->map, step->to) && !axis_is_ancestor(step->axis))
		costs[METHOD_PROBE] = probes;
	else if (step->axis == AXIS_CHILD || step->axis == AXIS_ATTRIBUTE)
		costs[METHOD_PROBE] = probes + step->contexts * children_fetched(cc, step) * COST_FETCH;
	else if (axis_is_sibling(step->axis))
		/* The index has no order among siblings, so those on the other side are fetched too. */
		costs[METHOD_PROBE] = probes + 2 * step->rows * COST_FETCH;
	else if (!axis_is_ancestor(step->axis) || has_nearest_ancestor(cc->map, step->to))
		costs[METHOD_PROBE] = probes + step->rows * COST_FETCH;

	if (axis_is_descendant(step->axis))
		costs[METHOD_CLOSURE] = (step->contexts + step->rows) * TYPICAL_DEPTH * COST_ROUND;
	if (axis_is_ancestor(step->axis))
	{
		/* A closure visits each ancestor once, and a climb once for each context node below it. */
		double visits =
			fmin(step->contexts * TYPICAL_DEPTH,
				 step->contexts / 4 + count_nodes(cc, classes_above(cc->map, step->from)));
		/* A packed parent is nearly always in the window that is open. */
		double packed = count_nodes(cc, bms_intersect(step->to, stored(cc->map)->packed)) /
						count_nodes(cc, step->to);
		double hop = packed * COST_FETCH + (1 - packed) * COST_PROBE;

		costs[METHOD_CLIMB] = fmax((step->contexts * TYPICAL_DEPTH / 2 + step->rows) * hop,
								   step->contexts * 2 * COST_PROBE);
		costs[METHOD_CLOSURE] = COST_SET_UP + step->rows * COST_PROBE + visits * COST_ROUND;
	}
}
