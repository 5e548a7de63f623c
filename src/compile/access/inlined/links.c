/*
 * links.c
 *	  Joins to a block the tables that store some classes of nodes.
 *
 * A place is one way in which a table's rows store nodes: as themselves, as one inlined type, as
 * one attribute, and so on.  The
 * places of one table that are found by the same condition share a scan; several scans make a
 * lateral union, so that the join's cost stays linear whatever the planner estimates.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "miscadmin.h"

#include "compile/access/inlined/links.h"

/* More attributes of one element than this are listed by a function instead of a union. */
#define MAX_ATTRIBUTE_BRANCHES 2

/* With few documents, one document is a large part of the table, so a scan beats the index. */
#define MAX_LARGE_DOCUMENTS 2

/* For so few labels, a range is read with an index descent for each. */
#define MAX_PROBED_LABELS 3

/* In place of a type: any element of the shared table. */
#define SHARED_TYPES (-1)

typedef struct Place
{
	Form form;
	Table *table;
	int type;  /* the inlined type, or the owner's */
	int label; /* FORM_ATTRIBUTE */
	Bitmapset *classes;
} Place;

static bool
is_embedded(const Place *place)
{
	return place->form != FORM_ROW && place->form != FORM_TEXT_BEFORE;
}

/* Text may also be in FORM_TEXT_BEFORE. */
static Place
place_of(const ClassMap *map, int cls)
{
	Place row = {.form = FORM_ROW, .table = collection_of(map)->shared, .type = SHARED_TYPES};
	Place place = {.table = class_table(map, cls)};

	place.type = place.table->kind == TABLE_SHARED ? SHARED_TYPES : map->owner[cls];
	switch (class_kind(map, cls))
	{
		case CLASS_ELEMENT:
			place.form = type_host(map, cls) == cls ? FORM_ROW : FORM_INLINED;
			return place;
		case CLASS_TEXT:
			place.form = FORM_LAST_TEXT;
			return place;
		case CLASS_NAMESPACE:
			place.form = FORM_NAMESPACE;
			return place;
		case CLASS_ATTRIBUTE:
			place.form = FORM_ATTRIBUTE;
			place.label = class_label(map, cls);
			return class_column(map, cls) != NULL ? place : row;
		default:
			return row;
	}
}

static bool
same_owner(const Place *a, const Place *b)
{
	return a->form == b->form && a->table == b->table && a->type == b->type;
}

static List *
add_to_place(List *places, const Place *key, int cls)
{
	Place *place;
	ListCell *cell;

	foreach(cell, places)
	{
		place = lfirst(cell);
		if (same_owner(place, key))
		{
			place->classes = bms_add_member(place->classes, cls);
			return places;
		}
	}
	place = palloc(sizeof(Place));
	*place = *key;
	place->classes = bms_make_singleton(cls);
	return lappend(places, place);
}

/* Gives each of a few attribute names its own place, and many names one list. */
static List *
split_attributes(const ClassMap *map, Place *all)
{
	List *places = NIL;

	for_each_member(cls, all->classes)
	{
		Place *place = NULL;
		ListCell *cell;

		foreach(cell, places)
			if (((Place *) lfirst(cell))->label == class_label(map, cls))
				place = lfirst(cell);
		if (place == NULL && list_length(places) == MAX_ATTRIBUTE_BRANCHES)
		{
			all->form = FORM_ATTRIBUTES;
			return list_make1(all);
		}
		if (place == NULL)
		{
			place = palloc(sizeof(Place));
			*place = place_of(map, cls);
			places = lappend(places, place);
		}
		place->classes = bms_add_member(place->classes, cls);
	}
	return places;
}

/* An element's attributes are still one place. */
static List *
group_by_place(const ClassMap *map, const Bitmapset *classes)
{
	Place before = {
		.form = FORM_TEXT_BEFORE, .table = collection_of(map)->shared, .type = SHARED_TYPES};
	List *places = NIL;

	for_each_member(cls, classes)
	{
		Place place = place_of(map, cls);

		places = add_to_place(places, &place, cls);
		if (place.form == FORM_LAST_TEXT)
			places = add_to_place(places, &before, cls);
	}
	return places;
}

static List *
places_of(const ClassMap *map, const Bitmapset *classes)
{
	List *places = NIL;
	ListCell *cell;

	foreach(cell, group_by_place(map, classes))
	{
		Place *place = lfirst(cell);

		places = place->form == FORM_ATTRIBUTE ? list_concat(places, split_attributes(map, place))
											   : lappend(places, place);
	}
	return places;
}

/*
 * If many of a place's classes are useful, all that are wanted are read: testing a long list of
 * labels costs more than it saves.  Text counts under the place of its element, since
 * FORM_TEXT_BEFORE is in every table.
 */
Bitmapset *
classes_to_read(const Compiler *cc, const Bitmapset *wanted, const Bitmapset *useful)
{
	Bitmapset *classes = bms_intersect(wanted, useful);
	ListCell *cell;

	if (bms_num_members(classes) <= max_listed_labels(cc) || bms_equal(classes, wanted))
		return classes;
	foreach(cell, group_by_place(cc->map, wanted))
	{
		const Place *place = lfirst(cell);

		if (place->form != FORM_TEXT_BEFORE &&
			bms_num_members(bms_intersect(place->classes, useful)) > max_listed_labels(cc))
			classes = bms_add_members(classes, place->classes);
	}
	return classes;
}

/* Those of the classes that a place can yield. */
static Bitmapset *
stored_in(const ClassMap *map, const Place *place, const Bitmapset *classes)
{
	Bitmapset *labels = NULL;
	Bitmapset *found = NULL;

	if (place->type != SHARED_TYPES)
		return bms_copy(place->classes);
	if (place->form == FORM_TEXT_BEFORE)
		return classes_of_kind(map, classes, CLASS_TEXT);
	if (place->form == FORM_ATTRIBUTE || place->form == FORM_ATTRIBUTES)
		for_each_member(cls, place->classes)
			labels = bms_add_member(labels, -class_label(map, cls));
	for_each_member(cls, classes)
	{
		Place other = place_of(map, cls);

		if (other.table == place->table &&
			(labels != NULL ? other.form == FORM_ATTRIBUTE && bms_is_member(-other.label, labels)
							: other.form == place->form))
			found = bms_add_member(found, cls);
	}
	return found;
}

static Range *
join_list(Rel *block, List *labels, List *values)
{
	return rel_join(block, range_function(term_call("xpra.present",
													term_cast(term_array(labels), INT2ARRAYOID, -1),
													term_array(values)),
										  "listed"));
}

/* In an own table each attribute keeps its index in the list, which is its default rank. */
static Range *
join_attribute_list(const Compiler *cc, Rel *block, const Place *place, Row *row)
{
	const ClassMap *map = cc->map;
	Bitmapset *seen = NULL;
	List *labels = NIL;
	List *values = NIL;

	for_each_member(cls, place->classes)
	{
		if (bms_is_member(-class_label(map, cls), seen))
			continue;
		seen = bms_add_member(seen, -class_label(map, cls));
		while (place->type != SHARED_TYPES &&
			   list_length(labels) < cls - map->first_attribute[place->type])
		{
			labels = lappend(labels, term_integer(0));
			values = lappend(values, term_null(TEXTOID));
		}
		labels = lappend(labels, term_integer(class_label(map, cls)));
		values = lappend(values, row_column(cc, row, class_column(map, cls)));
	}
	return join_list(block, labels, values);
}

static Range *
join_prefix_list(const Compiler *cc, Rel *block)
{
	List *labels = NIL;
	List *values = NIL;

	for (int i = 0; i < cc->map->graph->nprefixes; i++)
	{
		labels = lappend(labels, term_integer(LABEL_NAMESPACE));
		values = lappend(values, term_text(cc->map->graph->prefixes[i]));
	}
	return join_list(block, labels, values);
}

/* A place's node in a row, of the classes "possible", with no test of whether it is there. */
static Binding *
place_node(const Compiler *cc, const Place *place, Row *row, Bitmapset *possible)
{
	Binding *node;

	if (place->form == FORM_INLINED)
		return binding_element(cc, row, place->type);
	node = binding_make(place->form, row, possible);
	node->attribute = bms_next_member(place->classes, -1);
	if (is_embedded(place))
		node->owner = place->type == SHARED_TYPES
						  ? binding_make(FORM_ROW, row, classes_owners(cc->map, possible))
						  : binding_element(cc, row, place->type);
	return node;
}

/*
 * In a row of the shared table that may be any, the owner's label must be tested: comments have a
 * value too, and only an element has namespace nodes.  For a few owners the test also lets an
 * index find the rows.
 */
static Term *
owner_test(const Compiler *cc, const Place *place, Row *row)
{
	Bitmapset *owners = classes_owners(cc->map, place->classes);
	Term *label = row_column(cc, row, COLUMN_LABEL);

	if (bms_num_members(owners) <= max_listed_labels(cc))
		return label_test(cc, label, owners, cc->map->all);
	if (place->form == FORM_ATTRIBUTE)
		return term_boolean(true);
	return term_operator(label, ">", term_integer(0));
}

static Binding *
bind_place(const Compiler *cc, Rel *block, const Link *link, const Place *place, Row *row)
{
	bool own_row = link->kind == LINK_CHILD || link->kind == LINK_NODE;
	Bitmapset *possible = stored_in(cc->map, place, link->possible);
	Binding *node;

	if (is_embedded(place) && place->type == SHARED_TYPES && !own_row)
	{
		Bitmapset *owners = classes_owners(cc->map, place->classes);

		rel_select(block, owner_test(cc, place, row));
		if (bms_num_members(owners) <= max_listed_labels(cc))
			possible = bms_int_members(possible, classes_related(cc->map, AXIS_CHILD, owners));
	}
	node = place_node(cc, place, row, possible);
	if (place->form == FORM_ATTRIBUTES)
		node->range = join_attribute_list(cc, block, place, row);
	else if (place->form == FORM_NAMESPACE)
		node->range = join_prefix_list(cc, block);

	if (link->kind != LINK_NODE || link->id != NULL)
		rel_select(block, field(cc, node, FIELD_PRESENT));
	if (link->kind != LINK_NODE)
		rel_select(block, class_test(cc, node, place->classes));
	node = binding_narrow(node, place->classes);
	if (link->identifier != NULL)
		rel_select(block, identifier_test(field(cc, node, FIELD_STORED), link->identifier));
	return node;
}

static Term *
link_row(const Compiler *cc, const Link *link)
{
	return link->parent != NULL ? field(cc, link->parent, FIELD_ROW) : link->row;
}

/* Is the link's label one of these classes'? */
static Term *
link_label_test(const Compiler *cc, const Link *link, const Bitmapset *classes)
{
	if (link->parent != NULL)
		return class_test(cc, link->parent, classes);
	return label_test(cc, link->label, classes,
					  link->kind == LINK_CHILD ? link->types : link->possible);
}

/* Can the parent's row hold another element, inlined, with children in the place's table? */
static bool
parent_is_ambiguous(const ClassMap *map, const Bitmapset *types, const Place *place)
{
	/*
	 * Any element can have children in the shared table, and a test of labels may let them through.
	 */
	Bitmapset *parents = place->table->kind == TABLE_SHARED ? map->of_kind[CLASS_ELEMENT]
															: classes_parents(map, place->classes);

	for_each_member(type, types)
		if (class_table(map, type)->kind == TABLE_OWN)
			for_each_member(other, parents)
				if (other != type && class_table(map, other) == class_table(map, type))
					return true;
	return false;
}

/* The link's conditions on one place, beyond those on its row. */
static void
link_place(const Compiler *cc, Rel *block, const Link *link, const Place *place, Binding *node,
		   bool alone)
{
	if (link->kind == LINK_NODE)
	{
		if (!alone)
			rel_select(block, link_label_test(cc, link, place->classes));
		if (link->id != NULL && place->form != FORM_ROW && place->form != FORM_INLINED)
			rel_select(block, term_operator(field(cc, node, FIELD_ID), "=", link->id));
	}
	else if (link->kind == LINK_CHILD && is_embedded(place))
	{
		if (!alone && place->type != SHARED_TYPES)
			rel_select(block, link_label_test(cc, link, classes_parents(cc->map, place->classes)));
	}
	else if (link->kind == LINK_CHILD && parent_is_ambiguous(cc->map, link->types, place))
	{
		/*
		 * Read the column itself.  field() could infer the label from the node's classes, but those
		 * are only true once this condition holds.
		 */
		Term *code = place->table->kind == TABLE_SHARED
						 ? row_column(cc, node->row, COLUMN_PARENT_CODE)
						 : field(cc, node, FIELD_PARENT_LABEL);

		rel_select(block, term_operator(code, "=",
										link->parent != NULL ? field(cc, link->parent, FIELD_LABEL)
															 : link->label));
	}
}

static Bitmapset *
classes_in(List *places)
{
	Bitmapset *classes = NULL;
	ListCell *cell;

	foreach(cell, places)
		classes = bms_add_members(classes, ((Place *) lfirst(cell))->classes);
	return classes;
}

/* Are the places' rows found by so few labels of the shared table that each is worth a descent? */
static bool
has_few_labels(const ClassMap *map, List *places)
{
	const Place *place = linitial(places);
	Bitmapset *rows = is_embedded(place) ? classes_owners(map, place->classes) : place->classes;

	return list_length(places) == 1 && place->table->kind == TABLE_SHARED &&
		   place->form != FORM_TEXT_BEFORE && bms_num_members(rows) <= MAX_PROBED_LABELS &&
		   bms_is_subset(rows, map->of_kind[CLASS_ELEMENT]);
}

/* Finds the rows of places that share a scan. */
static Row *
link_rows(const Compiler *cc, Rel *block, const Link *link, List *places, bool alone)
{
	const Place *first = linitial(places);
	Row *row;
	Term *id;

	/*
	 * In a union, this test of the label skips the index lookup in each branch that cannot match.
	 */
	if (link->kind == LINK_NODE)
		rel_select(block, link_label_test(cc, link, classes_in(places)));
	else if (link->kind == LINK_CHILD && (!alone || is_embedded(first)))
		rel_select(block, link_label_test(cc, link, classes_parents(cc->map, classes_in(places))));

	if (link->kind == LINK_CHILD && is_embedded(first) && link->parent != NULL &&
		link->parent->form != FORM_DERIVED)
		return link->parent->row;
	if (link->kind == LINK_NODE || (link->kind == LINK_CHILD && is_embedded(first)))
		return row_by_id(block, first->table, link_row(cc, link), link->fenced && alone);

	row = row_scan(cc, block, first->table);
	id = row_column(cc, row, COLUMN_ID);
	if (link->kind == LINK_CHILD && link->fenced)
		rel_select(block,
				   term_call("xpra.equal", row_column(cc, row, COLUMN_PARENT), link_row(cc, link)));
	else if (link->kind == LINK_CHILD)
		rel_select(block,
				   term_operator(row_column(cc, row, COLUMN_PARENT), "=", link_row(cc, link)));
	else if (link->kind == LINK_RANGE && has_few_labels(cc->map, places))
		rel_select(block, term_call("xpra.within", id,
									is_embedded(first) ? link->low_row : term_plus(link->low, 1),
									link->high));
	else if (link->kind == LINK_RANGE)
	{
		rel_select(block, is_embedded(first) ? term_operator(id, ">=", link->low_row)
											 : term_operator(id, ">", link->low));
		rel_select(block, term_operator(id, "<=", link->high));
	}
	else if (link->kind == LINK_NEAREST)
	{
		rel_select(block, term_operator(id, "<=", link->high));
		block->order = list_make1(sort_key(id, true));
		block->first_only = true;
	}
	else if (link->scope != NULL && first->table->kind == TABLE_DOCUMENTS)
		rel_select(block, term_operator(id, "=", link->scope));
	else if (link->scope != NULL && link->identifier == NULL &&
			 count_documents(cc) <= MAX_LARGE_DOCUMENTS)
		rel_select(block, term_operator(document_of_id(id), "=", link->scope));
	else if (link->scope != NULL)
	{
		rel_select(block, term_operator(id, ">", link->scope));
		rel_select(block, term_operator(id, "<=", term_plus(link->scope, ID_ORDER_MASK)));
	}
	return row;
}

static Binding *
join_union(Rel *block, List *branches, List *nodes)
{
	return binding_of_union(rel_join(block, range_rel(rel_combine(REL_UNION, branches), "nodes")),
							nodes);
}

static Binding *
bind_scan(const Compiler *cc, Rel *block, const Link *link, List *places, bool alone)
{
	Row *row = link_rows(cc, block, link, places, alone);
	bool one = list_length(places) == 1;
	List *branches = NIL;
	List *nodes = NIL;
	ListCell *cell;

	foreach(cell, places)
	{
		Rel *branch = one ? block : rel_block();
		Binding *node = bind_place(cc, branch, link, lfirst(cell), row);

		CHECK_FOR_INTERRUPTS();
		link_place(cc, branch, link, lfirst(cell), node, one);
		branches = lappend(branches, branch);
		nodes = lappend(nodes, node);
	}
	return one ? linitial(nodes) : join_union(block, branches, nodes);
}

/* Groups the places that one scan finds. */
static List *
scans_of(const Link *link, List *places)
{
	bool by_parent = link->kind == LINK_CHILD || link->kind == LINK_RANGE;
	List *scans = NIL;
	ListCell *cell;

	foreach(cell, places)
	{
		Place *place = lfirst(cell);
		ListCell *scan;

		foreach(scan, scans)
		{
			const Place *other = linitial(lfirst(scan));

			if (other->table == place->table &&
				(!by_parent || is_embedded(other) == is_embedded(place)) &&
				link->identifier == NULL)
				break;
		}
		if (scan != NULL)
			lfirst(scan) = lappend(lfirst(scan), place);
		else
			scans = lappend(scans, list_make1(place));
	}
	return scans;
}

/*
 * Reads one attribute or inlined element from the rows behind a union, as a further column of
 * that union.  Returns NULL for a branch without it; clears *possible if a branch hides its rows.
 */
static Binding *
embedded_in_branches(const Compiler *cc, Binding *parent, List *places, bool *possible)
{
	Bitmapset *children = classes_related(cc->map, AXIS_CHILD, parent->classes);
	List *nodes = NIL;
	ListCell *cell;

	check_stack_depth();
	if (!bms_overlap(children, classes_in(places)))
		return NULL;
	if (parent->form != FORM_DERIVED)
	{
		foreach(cell, places)
		{
			const Place *place = lfirst(cell);

			if (bms_overlap(children, place->classes))
				return place_node(cc, place, parent->row, stored_in(cc->map, place, children));
		}
		return NULL;
	}
	*possible &= parent->derivation->rel->kind != REL_FIXPOINT;
	foreach(cell, parent->derivation->nodes)
		nodes = lappend(nodes, *possible && lfirst(cell) != NULL
								   ? embedded_in_branches(cc, lfirst(cell), places, possible)
								   : NULL);
	return binding_derived(parent->range, nodes, children);
}

static Binding *
link_through_union(const Compiler *cc, Rel *block, const Link *link, List *places)
{
	const Place *first = linitial(places);
	Bitmapset *found = NULL;
	bool possible = link->identifier == NULL;
	Binding *node;
	ListCell *cell;

	foreach(cell, places)
	{
		const Place *place = lfirst(cell);

		possible &= place->form == FORM_INLINED
						? list_length(places) == 1
						: place->form == FORM_ATTRIBUTE && place->label == first->label;
	}
	node = possible ? embedded_in_branches(cc, link->parent, places, &possible) : NULL;
	if (node == NULL || !possible)
		return NULL;
	foreach(cell, places)
		found = bms_join(found, stored_in(cc->map, lfirst(cell), link->possible));
	node = binding_narrow(node, found);
	rel_select(block, first->form == FORM_ATTRIBUTE ? term_not_null(field(cc, node, FIELD_STORED))
													: field(cc, node, FIELD_PRESENT));
	rel_select(block, class_test(cc, node, classes_in(places)));
	return binding_narrow(node, classes_in(places));
}

static Binding *
link_places(const Compiler *cc, Rel *block, const Link *link, List *places)
{
	List *scans = scans_of(link, places);
	List *branches = NIL;
	List *nodes = NIL;
	Binding *node;
	ListCell *cell;

	if (link->parent != NULL && link->parent->form == FORM_DERIVED &&
		(node = link_through_union(cc, block, link, places)) != NULL)
		return node;
	if (list_length(scans) == 1 && (!link->fenced || link->kind == LINK_NODE ||
									(link->kind == LINK_CHILD && is_embedded(linitial(places)))))
		return bind_scan(cc, block, link, places, true);

	foreach(cell, scans)
	{
		Rel *branch = rel_block();

		nodes = lappend(nodes, bind_scan(cc, branch, link, lfirst(cell), list_length(scans) == 1));
		branch->fenced = link->fenced && branch->ranges != NIL;
		branches = lappend(branches, branch);
	}
	if (list_length(scans) > 1)
		return join_union(block, branches, nodes);
	return binding_export(linitial(nodes), rel_join(block, range_rel(linitial(branches), "found")));
}

NodeSet *
link_nodes(const Compiler *cc, Rel *block, const Link *link, const Bitmapset *classes)
{
	List *places = places_of(cc->map, bms_intersect(classes, link->possible));

	return places != NIL ? set_make(block, link_places(cc, block, link, places)) : NULL;
}

void
link_distinct(NodeSet *set, Link *link)
{
	Range *range;

	set->block->distinct = true;
	range = set_enclose(set, "elements");
	link->row = range_export(range, "row_id", link->row);
	link->label = range_export(range, "node_label", link->label);
}

List *
value_scans(const Compiler *cc, const Bitmapset *classes)
{
	const ClassMap *map = cc->map;
	Bitmapset *pending = bms_difference(classes, map->of_kind[CLASS_NAMESPACE]);
	List *scans = NIL;
	int first;

	/* Each attribute name gets a scan of its own, which can use the index on its column. */
	while ((first = bms_next_member(pending, -1)) >= 0)
	{
		Bitmapset *group = NULL;
		ListCell *cell;

		for_each_member(cls, pending)
			if (class_label(map, cls) == class_label(map, first) ||
				(class_label(map, cls) >= 0 && class_label(map, first) >= 0))
				group = bms_add_member(group, cls);
		pending = bms_del_members(pending, group);
		foreach(cell, places_of(map, group))
		{
			const Place *place = lfirst(cell);
			ValueScan *scan = palloc(sizeof(ValueScan));

			scan->block = rel_block();
			scan->node =
				place_node(cc, place, row_scan(cc, scan->block, place->table), place->classes);
			scans = lappend(scans, scan);
		}
	}
	return scans;
}
