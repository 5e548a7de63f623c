/*
 * moves.c
 *	  Scans of users' tables, and steps to a row's children, attributes and parents.
 *
 * A step has a branch for each foreign key that it may follow.  It keeps duplicates.
 */
#include "postgres.h"

#include "compile/access/tables/members.h"

static List *
add_branch(List *branches, NodeSet *set, Term *condition)
{
	set = set_select(set, condition);
	return set != NULL ? lappend(branches, set) : branches;
}

/* Joins the union of the branches to a set, whose node they may refer to. */
static NodeSet *
join_branches(NodeSet *from, List *branches)
{
	const NodeSet *only = list_length(branches) == 1 ? linitial(branches) : NULL;
	Rel *all = rel_combine(REL_UNION, NIL);
	List *nodes = NIL;
	ListCell *cell;

	if (branches == NIL)
		return NULL;
	if (only != NULL && only->block->fenced)
		return set_make(
			from->block,
			export_row(only->node, rel_join(from->block, range_rel(only->block, "step"))));
	if (only != NULL)
	{
		from->block->ranges = list_concat(from->block->ranges, only->block->ranges);
		return set_select(set_make(from->block, only->node), term_all(only->block->conditions));
	}
	foreach(cell, branches)
	{
		all->branches = lappend(all->branches, ((NodeSet *) lfirst(cell))->block);
		nodes = lappend(nodes, ((NodeSet *) lfirst(cell))->node);
	}
	return set_make(from->block, unite_rows(rel_join(from->block, range_rel(all, "step")), nodes));
}

/* Each branch takes one attribute of each table, so one name needs no union. */
static List *
add_attributes(const Compiler *cc, List *branches, Binding *row, const Bitmapset *classes)
{
	Bitmapset *left =
		bms_int_members(classes_on_axis(cc->map, AXIS_ATTRIBUTE, node_classes(row)), classes);

	while (!bms_is_empty(left))
	{
		Term *is_present = term_boolean(false);
		Bitmapset *taken = NULL;
		int last_owner = DOCUMENT_TYPE;

		for_each_member(cls, left)
		{
			if (cc->map->owner[cls] == last_owner)
				continue;
			last_owner = cc->map->owner[cls];
			taken = bms_add_member(taken, cls);
			is_present = term_or(is_present, has_column(cc, row, value_column(cc->source, cls)));
		}
		branches =
			add_branch(branches, set_make(rel_block(), in_same_row(cc, row, taken)), is_present);
		left = bms_del_members(left, taken);
	}
	return branches;
}

static NodeSet *
scan_table(const Compiler *cc, int type)
{
	Rel *block = rel_block();

	return set_make(block, type == DOCUMENT_TYPE ? root_node() : join_table(cc, block, type));
}

/* Reads each table once, for its rows and for their attributes. */
static List *
scan_branches(const Compiler *cc, const Bitmapset *classes)
{
	Bitmapset *types = classes_owners(cc->map, classes);
	List *branches = NIL;

	for_each_member(type, types)
	{
		NodeSet *table = scan_table(cc, type);
		List *nodes =
			bms_is_member(type, classes) ? list_make1(set_make(rel_block(), table->node)) : NIL;

		branches = add_branch(branches,
							  join_branches(table, add_attributes(cc, nodes, table->node, classes)),
							  term_boolean(true));
	}
	return branches;
}

NodeSet *
scan_rows(const Compiler *cc, const Bitmapset *classes, Term *document)
{
	return join_branches(scan_table(cc, DOCUMENT_TYPE), scan_branches(cc, classes));
}

static Term *
is_of_class(const Compiler *cc, Binding *node, int cls)
{
	return row_class_test(cc, node, bms_make_singleton(cls));
}

/* For a row of this type. */
static Term *
row_has_parent(const Compiler *cc, Binding *node, int type, const Bitmapset *parents)
{
	Binding *row = narrowed_node(cc, node, bms_make_singleton(type));
	bool wants_root = bms_is_member(DOCUMENT_TYPE, parents);
	Term *has_none = term_boolean(wants_root);
	Term *has_one = term_boolean(false);
	ListCell *cell;

	if (bms_is_subset(cc->map->graph->types[type].parents, parents))
		return term_boolean(true);
	foreach(cell, registered_of(cc->source)->links)
	{
		const ForeignKey *link = lfirst(cell);

		if (link->child != type)
			continue;
		if (bms_is_member(link->parent, parents))
			has_one = term_or(has_one, has_parent_by(cc, row, link));
		else if (wants_root)
			has_none = term_and(has_none, term_not(has_parent_by(cc, row, link)));
	}
	return term_or(has_one, has_none);
}

Term *
row_parent_test(const Compiler *cc, Binding *node, const Bitmapset *classes)
{
	const ClassMap *map = cc->map;
	Bitmapset *rows = classes_of_kind(map, node_classes(node), CLASS_ELEMENT);
	Term *test = row_class_test(cc, node, classes_on_axis(map, AXIS_ATTRIBUTE, classes));

	for_each_member(type, rows)
		if (type != DOCUMENT_TYPE)
			test = term_or(test, term_and(is_of_class(cc, node, type),
										  row_has_parent(cc, node, type, classes)));
	return test;
}

static List *
add_links(const Compiler *cc, List *branches, Binding *node, const Move *move, bool down)
{
	ListCell *cell;

	foreach(cell, registered_of(cc->source)->links)
	{
		const ForeignKey *link = lfirst(cell);
		int from = down ? link->parent : link->child;

		if (bms_is_member(from, node_classes(node)) &&
			bms_is_member(down ? link->child : link->parent, move->to))
			branches = add_branch(branches, follow_link(cc, node, link, down, move->method),
								  is_of_class(cc, node, from));
	}
	return branches;
}

static List *
child_branches(const Compiler *cc, Binding *node, const Move *move)
{
	Bitmapset *root = bms_make_singleton(DOCUMENT_TYPE);
	Bitmapset *top = bms_intersect(cc->map->graph->types[DOCUMENT_TYPE].children, move->to);
	List *branches = add_links(cc, add_attributes(cc, NIL, node, move->to), node, move, true);

	for_each_member(type, bms_overlap(node_classes(node), root) ? top : NULL)
	{
		NodeSet *rows = scan_table(cc, type);

		branches = add_branch(branches, rows,
							  term_and(is_of_class(cc, node, DOCUMENT_TYPE),
									   row_has_parent(cc, rows->node, type, root)));
	}
	return branches;
}

static List *
parent_branches(const Compiler *cc, Binding *node, const Move *move)
{
	Bitmapset *attributes =
		bms_int_members(classes_on_axis(cc->map, AXIS_ATTRIBUTE, move->to), node_classes(node));
	List *branches = add_links(cc, NIL, node, move, false);

	if (!bms_is_empty(attributes))
		branches = add_branch(
			branches,
			set_make(rel_block(), in_same_row(cc, node, classes_owners(cc->map, attributes))),
			row_class_test(cc, node, attributes));
	if (bms_is_member(DOCUMENT_TYPE, move->to))
		branches = add_branch(branches, scan_table(cc, DOCUMENT_TYPE),
							  row_parent_test(cc, node, bms_make_singleton(DOCUMENT_TYPE)));
	return branches;
}

/* The only step on the descendant axis is from the root, and the only one to an ancestor is to it.
 */
NodeSet *
move_among_rows(const Compiler *cc, NodeSet *from, const Move *move)
{
	Binding *node = from->node;
	Term *is_root;

	switch (move->axis)
	{
		case AXIS_SELF:
			rel_select(from->block, row_class_test(cc, node, move->to));
			return set_make(from->block, narrowed_node(cc, node, move->to));
		case AXIS_PARENT:
			return join_branches(from, parent_branches(cc, node, move));
		case AXIS_DESCENDANT:
			return join_branches(from, scan_branches(cc, move->to));
		case AXIS_ANCESTOR:
			is_root = is_of_class(cc, node, DOCUMENT_TYPE);
			return set_select(set_make(from->block, root_node()), term_not(is_root));
		default:
			return join_branches(from, child_branches(cc, node, move));
	}
}
