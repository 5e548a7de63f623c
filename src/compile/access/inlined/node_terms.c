/*
 * node_terms.c
 *	  What XPath can ask of one node: its class, string-value, name, and what lies below it.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "lib/stringinfo.h"

#include "compile/access/inlined/binding.h"
#include "mapping/summary.h"
#include "runtime/functions/label.h"

/* A Bitmapset holds no negative member, so sets of labels are shifted by this. */
static int
label_shift(const ClassMap *map)
{
	return -LABEL_OF_ATTRIBUTE(map->graph->nattribute_names);
}

static Bitmapset *
labels_of(const ClassMap *map, const Bitmapset *classes)
{
	Bitmapset *labels = NULL;

	for_each_member(cls, classes)
		labels = bms_add_member(labels, class_label(map, cls) + label_shift(map));
	return labels;
}

static Term *
label_term(const ClassMap *map, int label)
{
	Term *term = term_integer(label);

	if (label <= LABEL_FIRST_ATTRIBUTE)
		term->note = psprintf("@%s", map->graph->attribute_names[LABEL_FIRST_ATTRIBUTE - label]);
	else
		term->note = label > 0 ? map->graph->types[label].name : label_kind(label);
	return term;
}

static Term *
label_among(const Compiler *cc, Term *label, const Bitmapset *labels)
{
	const ClassMap *map = cc->map;
	List *listed = NIL;
	StringInfoData array;

	if (bms_num_members(labels) <= max_listed_labels(cc))
	{
		for_each_member(member, labels)
			listed = lappend(listed, label_term(map, member - label_shift(map)));
		return term_in(label, listed);
	}
	initStringInfo(&array);
	for_each_member(member, labels)
		appendStringInfo(&array, "%c%d", array.len == 0 ? '{' : ',', member - label_shift(map));
	appendStringInfoChar(&array, '}');
	return term_call("xpra.label_in", label, term_text(array.data));
}

/* Is "label" that of a wanted class, given that it is that of a possible one? */
Term *
label_test(const Compiler *cc, Term *label, const Bitmapset *wanted, const Bitmapset *possible)
{
	const ClassMap *map = cc->map;
	Bitmapset *kept = labels_of(map, bms_intersect(wanted, possible));
	Bitmapset *dropped = bms_del_members(labels_of(map, possible), kept);
	int nkept = bms_num_members(kept);

	if (nkept == 0 || bms_is_empty(dropped))
		return term_boolean(nkept > 0);
	if (nkept <= max_listed_labels(cc))
		return label_among(cc, label, kept);
	if (bms_next_member(kept, -1) > label_shift(map) &&
		bms_next_member(dropped, label_shift(map)) < 0)
		return term_operator(label, ">", term_integer(0));
	if (bms_num_members(dropped) <= max_listed_labels(cc))
		return term_not(label_among(cc, label, dropped));
	return label_among(cc, label, kept);
}

static Bitmapset *
with_label_of(const ClassMap *map, const Bitmapset *classes, const Bitmapset *models)
{
	Bitmapset *labels = labels_of(map, models);
	Bitmapset *found = NULL;

	for_each_member(cls, classes)
		if (bms_is_member(class_label(map, cls) + label_shift(map), labels))
			found = bms_add_member(found, cls);
	return found;
}

/* Asks for the field only if the test needs it. */
static Term *
field_test(const Compiler *cc, Binding *node, Field which, const Bitmapset *wanted,
		   const Bitmapset *possible)
{
	if (bms_is_subset(possible, with_label_of(cc->map, possible, wanted)))
		return term_boolean(true);
	return label_test(cc, field(cc, node, which), wanted, possible);
}

/*
 * Is the node of a wanted class?  An element's label tells its class; any other node's may need
 * the label of its parent too.
 */
Term *
class_test(const Compiler *cc, Binding *node, const Bitmapset *classes)
{
	const ClassMap *map = cc->map;
	Bitmapset *wanted = bms_intersect(classes, node->classes);
	Term *test = term_boolean(false);

	if (bms_is_subset(node->classes, wanted))
		return term_boolean(!bms_is_empty(wanted));
	if (all_packed(map, node->classes))
		return packed_class_test(cc, field(cc, node, FIELD_ID), wanted, node->classes);
	while (!bms_is_empty(wanted))
	{
		Bitmapset *strays = bms_del_members(with_label_of(map, node->classes, wanted), wanted);
		Bitmapset *group = bms_difference(wanted, with_label_of(map, wanted, strays));
		Term *parent_test = term_boolean(true);

		/*
		 * One test covers all classes that their label identifies.  The others need the parent's
		 * label too: in one test if that admits no unwanted class, and else in one for each label.
		 */
		if (bms_is_empty(group))
		{
			group = wanted;
			if (bms_overlap(classes_owners(map, strays), classes_owners(map, group)))
				group = with_label_of(map, wanted, bms_make_singleton(bms_next_member(wanted, -1)));
			parent_test = field_test(cc, node, FIELD_PARENT_LABEL, classes_owners(map, group),
									 classes_owners(map, with_label_of(map, node->classes, group)));
		}
		test = term_or(
			test, term_and(field_test(cc, node, FIELD_LABEL, group, node->classes), parent_test));
		wanted = bms_difference(wanted, group);
	}
	return test;
}

Term *
parent_class_test(const Compiler *cc, Binding *node, const Bitmapset *classes)
{
	return label_test(cc, field(cc, node, FIELD_PARENT_LABEL), classes,
					  classes_parents(cc->map, node->classes));
}

/* Keeps the nodes of these classes. */
NodeSet *
set_narrow(const Compiler *cc, NodeSet *set, const Bitmapset *classes)
{
	if (set == NULL)
		return NULL;
	rel_select(set->block, class_test(cc, set->node, classes));
	return set_make(set->block, binding_narrow(set->node, classes));
}

static Term *
node_value(const Compiler *cc, Binding *node)
{
	Bitmapset *exact = bms_union(cc->map->simple, stored(cc->map)->packed);
	Bitmapset *inexact = bms_difference(node->classes, exact);
	bool has_text = false;
	Term *computed;

	if (bms_is_empty(inexact))
		return field(cc, node, FIELD_STORED);
	for_each_member(type, inexact)
		has_text |= cc->map->graph->types[type].content != CONTENT_EMPTY;
	computed = !has_text ? term_text("")
						 : term_call("xpra.string_value", collection_term(cc),
									 field(cc, node, FIELD_ROW), field(cc, node, FIELD_ID),
									 field(cc, node, FIELD_LAST), field(cc, node, FIELD_LABEL),
									 cc->settings.summaries == SUMMARIES_ALL
										 ? field(cc, node, FIELD_SUMMARY)
										 : term_null(BYTEAOID));
	return bms_overlap(node->classes, exact)
			   ? term_coalesce(field(cc, node, FIELD_STORED), computed)
			   : computed;
}

/* Equality, in the form that the index of an ID attribute knows. */
Term *
identifier_test(Term *stored, Term *value)
{
	return term_and(term_operator(term_call("hashtext", stored), "=", term_call("hashtext", value)),
					term_operator(stored, "=", value));
}

static Term *
node_name(const Compiler *cc, Binding *node)
{
	Term *label = field(cc, node, FIELD_LABEL);
	Term *name = label->kind == TERM_INTEGER
					 ? term_text(class_name(cc->map, bms_next_member(node->classes, -1)))
					 : term_call("xpra.label_name", collection_term(cc), label);

	return term_coalesce(field(cc, node, FIELD_TARGET), name);
}

static Term *
node_kind(const Compiler *cc, Binding *node)
{
	const char *kind = label_kind(class_label(cc->map, bms_next_member(node->classes, -1)));

	for_each_member(cls, node->classes)
		if (strcmp(label_kind(class_label(cc->map, cls)), kind) != 0)
			return term_call("xpra.label_kind", field(cc, node, FIELD_LABEL));
	return term_text(kind);
}

/* Null if it has none.  An attribute without a prefix is in no namespace. */
static Term *
node_namespace_uri(const Compiler *cc, Binding *node)
{
	Bitmapset *qualified = NULL;

	if (all_packed(cc->map, node->classes))
		return ask_node(cc, "xpra.node_uri", field(cc, node, FIELD_ID));
	for_each_member(cls, node->classes)
		if (class_label(cc->map, cls) > 0 || strchr(class_name(cc->map, cls), ':') != NULL)
			qualified = bms_add_member(qualified, cls);
	if (bms_is_empty(qualified))
		return term_null(TEXTOID);
	return term_case(class_test(cc, node, qualified),
					 term_call("xpra.namespace_uri", collection_term(cc), field(cc, node, FIELD_ID),
							   term_call("xpra.prefix", node_name(cc, node))),
					 NULL);
}

Term *
node_property(const Compiler *cc, Binding *node, NodeProperty property)
{
	switch (property)
	{
		case NODE_ID:
			return field(cc, node, FIELD_ID);
		case NODE_KIND:
			return node_kind(cc, node);
		case NODE_NAME:
			return node_name(cc, node);
		case NODE_NAMESPACE_URI:
			return node_namespace_uri(cc, node);
		case NODE_VALUE:
			break;
	}
	return node_value(cc, node);
}

/* The column is negated for the last of the siblings. */
Term *
stored_position(const Compiler *cc, Binding *node)
{
	return term_call("abs", field(cc, node, FIELD_POSITION));
}

Term *
stored_position_test(const Compiler *cc, Binding *node, int position)
{
	Term *stored = field(cc, node, FIELD_POSITION);

	if (position == LAST_POSITION)
		return term_operator(stored, "<", term_integer(0));
	return term_in(stored, list_make2(term_integer(position), term_integer(-position)));
}

/* Of these classes, the ones that may have a node of those types as a child, or below them. */
static Bitmapset *
possible_holders(const ClassMap *map, const Bitmapset *classes, const Bitmapset *types, bool below)
{
	return bms_intersect(classes, below ? classes_above(map, types) : classes_parents(map, types));
}

/* A summary belongs to a row, so an inlined element has none of its own. */
bool
has_summary(const Compiler *cc, const Bitmapset *classes, const Bitmapset *types, bool below)
{
	const ClassMap *map = cc->map;
	Bitmapset *always = NULL;

	if (cc->settings.summaries < (below ? SUMMARIES_ALL : SUMMARIES_CHILDREN) ||
		!bms_is_subset(types, map->of_kind[CLASS_ELEMENT]))
		return false;
	for_each_member(type, classes_of_kind(map, classes, CLASS_ELEMENT))
		if (type_host(map, type) != type)
			return false;
	return summary_probe(collection_of(map), possible_holders(map, classes, types, below), types,
						 below, &always) != NULL;
}

/* Where the DTD requires one of the types, the node's class decides. */
Term *
summary_test(const Compiler *cc, Binding *node, const Bitmapset *types, bool below)
{
	const ClassMap *map = cc->map;
	Bitmapset *holders = possible_holders(map, node->classes, types, below);
	Bitmapset *always = NULL;
	Term *probe = term_bytes(summary_probe(collection_of(map), holders, types, below, &always));

	if (bms_is_subset(holders, always))
		return class_test(cc, node, always);
	if (bms_membership(types) == BMS_SINGLETON)
		probe->note = psprintf("%s %s", below ? "descendant" : "child",
							   class_name(map, bms_singleton_member(types)));
	return term_or(class_test(cc, node, always),
				   term_operator(field(cc, node, FIELD_SUMMARY), "OPERATOR(xpra.&&)", probe));
}
