/*
 * node_terms.c
 *	  What XPath can ask of one node: its class, string-value, name, and what lies below it.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "lib/stringinfo.h"

#include "mapping/summary.h"
#include "runtime/label.h"
#include "translate/binding.h"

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
		labels = bms_add_member(labels, map->label[cls] + label_shift(map));
	return labels;
}

Term *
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
label_among(const Translator *tr, Term *label, const Bitmapset *labels)
{
	const ClassMap *map = tr->map;
	List *listed = NIL;
	StringInfoData array;

	if (bms_num_members(labels) <= max_listed_labels(tr))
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
label_test(const Translator *tr, Term *label, const Bitmapset *wanted, const Bitmapset *possible)
{
	const ClassMap *map = tr->map;
	Bitmapset *kept = labels_of(map, bms_intersect(wanted, possible));
	Bitmapset *dropped = bms_del_members(labels_of(map, possible), kept);
	int nkept = bms_num_members(kept);

	if (nkept == 0 || bms_is_empty(dropped))
		return term_boolean(nkept > 0);
	if (nkept <= max_listed_labels(tr))
		return label_among(tr, label, kept);
	if (bms_next_member(kept, -1) > label_shift(map) &&
		bms_next_member(dropped, label_shift(map)) < 0)
		return term_operator(label, ">", term_integer(0));
	if (bms_num_members(dropped) <= max_listed_labels(tr))
		return term_not(label_among(tr, label, dropped));
	return label_among(tr, label, kept);
}

static Bitmapset *
with_label_of(const ClassMap *map, const Bitmapset *classes, const Bitmapset *models)
{
	Bitmapset *labels = labels_of(map, models);
	Bitmapset *found = NULL;

	for_each_member(cls, classes)
		if (bms_is_member(map->label[cls] + label_shift(map), labels))
			found = bms_add_member(found, cls);
	return found;
}

/* Asks for the field only if the test needs it. */
static Term *
field_test(const Translator *tr, Binding *node, Field which, const Bitmapset *wanted,
		   const Bitmapset *possible)
{
	if (bms_is_subset(possible, with_label_of(tr->map, possible, wanted)))
		return term_boolean(true);
	return label_test(tr, field(tr, node, which), wanted, possible);
}

/*
 * Is the node of a wanted class?  An element's label tells its class; any other node's may need
 * the label of its parent too.
 */
Term *
class_test(const Translator *tr, Binding *node, const Bitmapset *classes)
{
	const ClassMap *map = tr->map;
	Bitmapset *wanted = bms_intersect(classes, node->classes);
	Term *test = term_boolean(false);

	if (bms_is_subset(node->classes, wanted))
		return term_boolean(!bms_is_empty(wanted));
	while (!bms_is_empty(wanted))
	{
		Bitmapset *strays = bms_del_members(with_label_of(map, node->classes, wanted), wanted);
		Bitmapset *group = bms_difference(wanted, with_label_of(map, wanted, strays));
		Term *parent_test = term_boolean(true);

		/* First all labels that decide alone; then all the rest, or else one at a time. */
		if (bms_is_empty(group))
		{
			group = wanted;
			if (bms_overlap(classes_owners(map, strays), classes_owners(map, group)))
				group = with_label_of(map, wanted, bms_make_singleton(bms_next_member(wanted, -1)));
			parent_test = field_test(tr, node, FIELD_PARENT_LABEL, classes_owners(map, group),
									 classes_owners(map, with_label_of(map, node->classes, group)));
		}
		test = term_or(
			test, term_and(field_test(tr, node, FIELD_LABEL, group, node->classes), parent_test));
		wanted = bms_difference(wanted, group);
	}
	return test;
}

Term *
node_value(const Translator *tr, Binding *node)
{
	Bitmapset *inexact = bms_difference(node->classes, tr->map->exact);
	bool stored = bms_overlap(node->classes, tr->map->exact);
	bool has_text = false;
	Term *computed;

	if (bms_is_empty(inexact))
		return field(tr, node, FIELD_STORED);
	for_each_member(type, inexact)
	{
		stored |= tr->map->graph->types[type].content == CONTENT_MIXED;
		has_text |= tr->map->graph->types[type].content != CONTENT_EMPTY;
	}
	computed = !has_text ? term_text("")
						 : term_call("xpra.string_value", collection_term(tr),
									 field(tr, node, FIELD_ROW), field(tr, node, FIELD_ID),
									 field(tr, node, FIELD_LAST), field(tr, node, FIELD_LABEL),
									 tr->settings.summaries == SUMMARIES_ALL
										 ? field(tr, node, FIELD_SUMMARY)
										 : term_null(BYTEAOID));
	return stored ? term_coalesce(field(tr, node, FIELD_STORED), computed) : computed;
}

/* Equality, in the form that the index of an ID attribute knows. */
Term *
identifier_test(Term *stored, Term *value)
{
	return term_and(term_operator(term_call("hashtext", stored), "=", term_call("hashtext", value)),
					term_operator(stored, "=", value));
}

/*
 * True for the rare nodes of one table that a lookup by value may miss: the value is not stored,
 * or is several text nodes, or is an integer in an odd spelling.  An index lists them, and the
 * planner must find its condition in the query word for word.
 */
Term *
irregular_test(const Translator *tr, Binding *node)
{
	Term *value = field(tr, node, FIELD_STORED);
	Term *odd = term_call("xpra.odd_integer", value);
	Binding *text = binding_make(FORM_LAST_TEXT, node->row, NULL);

	if (!bms_overlap(node->classes, tr->map->of_kind[CLASS_ELEMENT]))
		return odd;
	if (node->row->table->kind == TABLE_SHARED)
		return term_or(odd, term_not_null(row_column(tr, node->row, COLUMN_LAST_TEXT)));
	text->owner = node;
	return term_or(odd, term_call("xpra.differs", field(tr, text, FIELD_STORED), value));
}

Term *
node_name(const Translator *tr, Binding *node)
{
	Term *label = field(tr, node, FIELD_LABEL);
	Term *name = label->kind == TERM_INTEGER
					 ? term_text(class_name(tr->map, bms_next_member(node->classes, -1)))
					 : term_call("xpra.label_name", collection_term(tr), label);

	return term_coalesce(field(tr, node, FIELD_TARGET), name);
}

Term *
node_kind(const Translator *tr, Binding *node)
{
	const char *kind = label_kind(tr->map->label[bms_next_member(node->classes, -1)]);

	for_each_member(cls, node->classes)
		if (strcmp(label_kind(tr->map->label[cls]), kind) != 0)
			return term_call("xpra.label_kind", field(tr, node, FIELD_LABEL));
	return term_text(kind);
}

/* Null if it has none.  An attribute without a prefix is in no namespace. */
Term *
node_namespace_uri(const Translator *tr, Binding *node)
{
	Bitmapset *qualified = NULL;

	for_each_member(cls, node->classes)
		if (tr->map->label[cls] > 0 || strchr(class_name(tr->map, cls), ':') != NULL)
			qualified = bms_add_member(qualified, cls);
	if (bms_is_empty(qualified))
		return term_null(TEXTOID);
	return term_case(class_test(tr, node, qualified),
					 term_call("xpra.namespace_uri", collection_term(tr), field(tr, node, FIELD_ID),
							   term_call("xpra.prefix", node_name(tr, node))),
					 NULL);
}

static bool
summaries_cover(const Translator *tr, const Bitmapset *classes, const Bitmapset *types, bool below)
{
	const ClassMap *map = tr->map;

	if (tr->settings.summaries < (below ? SUMMARIES_ALL : SUMMARIES_CHILDREN) ||
		!bms_is_subset(types, map->of_kind[CLASS_ELEMENT]))
		return false;
	for_each_member(type, classes_of_kind(map, classes, CLASS_ELEMENT))
		if (type_host(map, type) != type)
			return false;
	return true;
}

/* Is the step's existence a question for the summaries? */
bool
step_has_summary(const Translator *tr, const Step *step, const Bitmapset *from)
{
	return step->kind == STEP_AXIS && step->predicates == NIL &&
		   (step->axis == AXIS_CHILD || step->axis == AXIS_DESCENDANT) &&
		   summaries_cover(tr, from, step->useful, step->axis == AXIS_DESCENDANT);
}

/*
 * Has the node a child, or with "below" a descendant, of one of these types?  Returns NULL if its
 * row's summary cannot tell.
 */
Term *
summary_test(const Translator *tr, Binding *node, const Bitmapset *types, bool below)
{
	const ClassMap *map = tr->map;
	Bitmapset *owners;
	Bitmapset *always = NULL;
	bytea *probe;
	Term *bytes;

	if (!summaries_cover(tr, node->classes, types, below))
		return NULL;
	owners = bms_intersect(node->classes,
						   below ? classes_above(map, types) : classes_parents(map, types));
	if (bms_is_empty(owners))
		return term_boolean(false);

	probe = summary_probe(tr->collection, owners, types, below, &always);
	if (bms_is_subset(owners, always))
		return class_test(tr, node, always);
	if (probe == NULL)
		return NULL;
	bytes = term_bytes(probe);
	if (bms_membership(types) == BMS_SINGLETON)
		bytes->note = psprintf("%s %s", below ? "descendant" : "child",
							   class_name(map, bms_singleton_member(types)));
	return term_or(class_test(tr, node, always),
				   term_operator(field(tr, node, FIELD_SUMMARY), "OPERATOR(xpra.&&)", bytes));
}
