/*
 * nodes.c
 *	  A packed node as SQL sees it: its id, from which functions tell the rest.
 */
#include "postgres.h"

#include "compile/access/intervals.h"
#include "compile/access/packed/members.h"
#include "runtime/functions/label.h"

Binding *
packed_node(Term *id, const Bitmapset *classes)
{
	Binding *node = palloc(sizeof(Binding));

	*node = (Binding){id, bms_copy(classes)};
	return node;
}

Binding *
packed_export(Binding *node, Range *range)
{
	return packed_node(term_column(range, rel_project(range->rel, "id", node->id)), node->classes);
}

Binding *
packed_unite(Range *range, List *nodes)
{
	int column = rel_add_column(range->rel, "id");
	Bitmapset *classes = NULL;
	ListCell *cell;

	foreach(cell, nodes)
	{
		const Binding *node = lfirst(cell);

		rel_set_output(list_nth(range->rel->branches, foreach_current_index(cell)), column,
					   node->id);
		classes = bms_add_members(classes, node->classes);
	}
	return packed_node(term_column(range, list_nth(range->rel->names, column)), classes);
}

/* The id is the fixpoint's first column. */
Binding *
packed_start_recursion(Range *last_round, Binding *seed, Bitmapset *classes)
{
	return packed_node(packed_unite(last_round, list_make1(seed))->id, classes);
}

Binding *
packed_end_recursion(const Compiler *cc, Binding *last_round, Binding *next, Range *result)
{
	rel_set_output(lsecond(result->rel->branches), 0, next->id);
	return packed_node(term_column(result, linitial(result->rel->names)), last_round->classes);
}

static int
kind_label(const ClassMap *map, int cls)
{
	static const int labels[] = {
		[CLASS_ELEMENT] = ANY_ELEMENT,		 [CLASS_TEXT] = LABEL_TEXT,
		[CLASS_COMMENT] = LABEL_COMMENT,	 [CLASS_PI] = LABEL_PI,
		[CLASS_NAMESPACE] = LABEL_NAMESPACE, [CLASS_ATTRIBUTE] = LABEL_FIRST_ATTRIBUTE};

	return cls == DOCUMENT_TYPE ? DOCUMENT_TYPE : labels[class_kind(map, cls)];
}

static Term *
node_kind(const Compiler *cc, const Binding *node)
{
	int label = kind_label(cc->map, bms_next_member(node->classes, -1));

	for_each_member(cls, node->classes)
		if (kind_label(cc->map, cls) != label)
			return term_call("xpra.label_kind", ask_node(cc, "xpra.node_label", node->id));
	return term_text(label_kind(label));
}

static Term *
node_name(const Compiler *cc, const Binding *node)
{
	const ClassMap *map = cc->map;
	const char *name = class_name(map, bms_next_member(node->classes, -1));

	for_each_member(cls, node->classes)
		if (strcmp(class_name(map, cls), name) != 0 || bms_is_member(cls, map->unlisted) ||
			class_kind(map, cls) == CLASS_PI || class_kind(map, cls) == CLASS_NAMESPACE)
			return ask_node(cc, "xpra.node_name", node->id);
	return term_text(name);
}

Term *
packed_property(const Compiler *cc, Binding *node, NodeProperty property)
{
	switch (property)
	{
		case NODE_ID:
			return node->id;
		case NODE_KIND:
			return node_kind(cc, node);
		case NODE_NAME:
			return node_name(cc, node);
		case NODE_NAMESPACE_URI:
			return ask_node(cc, "xpra.node_uri", node->id);
		case NODE_VALUE:
			break;
	}
	return ask_node(cc, "xpra.node_value", node->id);
}

/* A long text node may end later than it starts, but no other node lies in between. */
Term *
packed_key(const Compiler *cc, Binding *node, KeyKind kind)
{
	if (kind == KEY_SUBTREE_END && bms_overlap(node->classes, cc->map->of_kind[CLASS_ELEMENT]))
		return ask_node(cc, "xpra.last_id", node->id);
	if (kind == KEY_DOCUMENT && bms_next_member(node->classes, DOCUMENT_TYPE) >= 0)
		return document_of_id(node->id);
	return node->id;
}

/* Gathered sets name a parent by two numbers.  Its id is enough here. */
List *
packed_parent_keys(const Compiler *cc, Binding *node)
{
	return list_make2(ask_node(cc, "xpra.parent_id", node->id), term_integer(0));
}

Term *
packed_is(const Compiler *cc, Binding *node, const Bitmapset *classes)
{
	return packed_class_test(cc, node->id, classes, node->classes);
}

Term *
packed_parent_is(const Compiler *cc, Binding *node, const Bitmapset *classes)
{
	Bitmapset *parents = classes_parents(cc->map, node->classes);

	if (!bms_overlap(parents, classes))
		return term_boolean(false);
	if (bms_is_subset(parents, classes) && !bms_is_member(DOCUMENT_TYPE, node->classes))
		return term_boolean(true);
	return term_call("xpra.parent_is", collection_term(cc), node->id,
					 term_text(class_test_text(cc->map, classes, parents)));
}
