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

#include "compile/access/intervals.h"
#include "compile/access/inlined/links.h"

/* More attributes of one element than this are listed by a function instead of a union. */
#define MAX_ATTRIBUTE_BRANCHES 2

/* The same for a test of existence, in which the union becomes a disjunction. */
#define MAX_TESTED_ATTRIBUTES 32

/* With few documents, one document is a large part of the table, so a scan beats the index. */
#define MAX_LARGE_DOCUMENTS 2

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
	return place->form != FORM_ROW && place->form != FORM_PACKED;
}

static Place
packed_place(const ClassMap *map)
{
	return (Place){FORM_PACKED, collection_of(map)->runs};
}

/* Text may also be packed. */
static Place
place_of(const ClassMap *map, int cls)
{
	Place place = {FORM_ATTRIBUTE, class_table(map, cls), map->owner[cls], class_label(map, cls)};
	ClassKind kind = class_kind(map, cls);

	if (bms_is_member(cls, stored(map)->packed))
		return packed_place(map);
	if (kind == CLASS_ELEMENT)
		place.form = type_host(map, cls) == cls ? FORM_ROW : FORM_INLINED;
	else if (kind != CLASS_ATTRIBUTE)
		place.form = kind == CLASS_TEXT ? FORM_LAST_TEXT : FORM_NAMESPACE;
	return place;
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
split_attributes(const ClassMap *map, Place *all, int most)
{
	List *places = NIL;

	for_each_member(cls, all->classes)
	{
		Place *place = NULL;
		ListCell *cell;

		foreach(cell, places)
			if (((Place *) lfirst(cell))->label == class_label(map, cls))
				place = lfirst(cell);
		if (place == NULL && list_length(places) == most)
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
	Place packed = packed_place(map);
	List *places = NIL;

	for_each_member(cls, classes)
	{
		Place place = place_of(map, cls);

		places = add_to_place(places, &place, cls);
		if (place.form == FORM_LAST_TEXT)
			places = add_to_place(places, &packed, cls);
	}
	return places;
}

static List *
places_of(const ClassMap *map, const Link *link, const Bitmapset *classes)
{
	bool in_row = link->parent != NULL && link->parent->form != FORM_DERIVED;
	int most = link->only_tested && in_row ? MAX_TESTED_ATTRIBUTES : MAX_ATTRIBUTE_BRANCHES;
	List *places = NIL;
	ListCell *cell;

	foreach(cell, group_by_place(map, classes))
	{
		Place *place = lfirst(cell);

		places = place->form == FORM_ATTRIBUTE
					 ? list_concat(places, split_attributes(map, place, most))
					 : lappend(places, place);
	}
	return places;
}

/* If many packed classes are useful, all that are wanted are read: a long test saves too little. */
Bitmapset *
classes_to_read(const Compiler *cc, const Bitmapset *wanted, const Bitmapset *useful)
{
	Bitmapset *classes = bms_intersect(wanted, useful);
	const Bitmapset *packed = stored(cc->map)->packed;

	if (bms_num_members(bms_intersect(classes, packed)) <= max_listed_labels(cc))
		return classes;
	return bms_join(classes, bms_intersect(wanted, packed));
}

static Range *
join_list(Rel *block, List *labels, List *values)
{
	return rel_join(block, range_function(term_call("xpra.present",
													term_cast(term_array(labels), INT2ARRAYOID, -1),
													term_array(values)),
										  "listed"));
}

/* Each attribute keeps its index in the list, which is its default rank. */
static Range *
join_attribute_list(const Compiler *cc, Rel *block, const Place *place, Row *row)
{
	const ClassMap *map = cc->map;
	List *labels = NIL;
	List *values = NIL;

	for_each_member(cls, place->classes)
	{
		while (list_length(labels) < cls - map->first_attribute[place->type])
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

/* A place's node in a row, with no test of whether it is there. */
static Binding *
place_node(const Compiler *cc, const Place *place, Row *row)
{
	Binding *node;

	if (place->form == FORM_INLINED)
		return binding_element(cc, row, place->type);
	node = binding_make(place->form, row, bms_copy(place->classes));
	node->attribute = bms_next_member(place->classes, -1);
	if (is_embedded(place))
		node->owner = binding_element(cc, row, place->type);
	return node;
}

static Binding *
bind_place(const Compiler *cc, Rel *block, const Link *link, const Place *place, Row *row)
{
	Binding *node = place_node(cc, place, row);

	if (place->form == FORM_ATTRIBUTES)
		node->range = join_attribute_list(cc, block, place, row);
	else if (place->form == FORM_NAMESPACE)
		node->range = join_prefix_list(cc, block);
	if (link->kind != LINK_NODE || link->id != NULL)
		rel_select(block, field(cc, node, FIELD_PRESENT));
	if (link->identifier != NULL)
		rel_select(block, identifier_test(field(cc, node, FIELD_STORED), link->identifier));
	return node;
}

static Term *
link_row(const Compiler *cc, const Link *link)
{
	return link->parent != NULL ? field(cc, link->parent, FIELD_ROW) : link->row;
}

static Term *
link_label(const Compiler *cc, const Link *link)
{
	return link->parent != NULL ? field(cc, link->parent, FIELD_LABEL) : link->label;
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
	Bitmapset *parents = classes_parents(map, place->classes);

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
		if (!alone)
			rel_select(block, link_label_test(cc, link, classes_parents(cc->map, place->classes)));
	}
	else if (link->kind == LINK_CHILD && parent_is_ambiguous(cc->map, link->types, place))
		rel_select(block,
				   term_operator(field(cc, node, FIELD_PARENT_LABEL), "=", link_label(cc, link)));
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

/* With an id, the link may also name a node in a row that has the same label as a packed one. */
static Term *
link_packed_node(const Compiler *cc, Rel *block, const Link *link, const Bitmapset *classes)
{
	rel_select(block, link_label_test(cc, link, classes));
	if (link->id == NULL)
		return link->row;
	if (!all_packed(cc->map, link->possible))
		rel_select(block, packed_class_test(cc, link->id, classes, cc->map->all));
	return link->id;
}

static Binding *
bind_packed(const Compiler *cc, Rel *block, const Link *link, const Place *place)
{
	const ClassMap *map = cc->map;
	Bitmapset *possible =
		bms_int_members(bms_union(stored(map)->packed, map->of_kind[CLASS_TEXT]), link->possible);
	Binding *node = binding_packed(cc, NULL, place->classes);
	Term **id = &node->row->id;

	if (link->kind == LINK_NODE)
		*id = link_packed_node(cc, block, link, place->classes);
	else if (link->kind == LINK_CHILD)
		*id = join_axis(cc, block, "xpra.children", link_row(cc, link), place->classes, possible,
						link_label(cc, link));
	else if (link->kind == LINK_RANGE)
		*id =
			join_between(cc, block, place->classes, possible, term_plus(link->low, 1), link->high);
	else if (link->identifier != NULL)
		*id = join_identifiers(cc, block, link->identifier, link->scope);
	else
		*id = join_scan(cc, block, place->classes, link->scope, &node->scan);
	return node;
}

static Binding *
bind_rows(const Compiler *cc, Rel *block, const Link *link, List *places, bool alone)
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

static Binding *
bind_scan(const Compiler *cc, Rel *block, const Link *link, List *places, bool alone)
{
	const Place *first = linitial(places);

	return first->form == FORM_PACKED ? bind_packed(cc, block, link, first)
									  : bind_rows(cc, block, link, places, alone);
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
				return place_node(cc, place, parent->row);
		}
		return NULL;
	}
	*possible &= parent->derivation->rel->kind != REL_FIXPOINT;
	join_derivation(parent);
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
	node = binding_narrow(node, classes_in(places));
	rel_select(block, first->form == FORM_ATTRIBUTE ? term_not_null(field(cc, node, FIELD_STORED))
													: field(cc, node, FIELD_PRESENT));
	return node;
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
									((Place *) linitial(places))->form == FORM_PACKED ||
									(link->kind == LINK_CHILD && is_embedded(linitial(places)))))
		return bind_scan(cc, block, link, places, true);

	foreach(cell, scans)
	{
		Rel *branch = rel_block();

		nodes = lappend(nodes, bind_scan(cc, branch, link, lfirst(cell), list_length(scans) == 1));
		branch->fenced = link->fenced && branch->ranges != NIL;
		branches = lappend(branches, branch);
	}
	if (list_length(scans) > 1 && link->kind == LINK_NODE && link->id == NULL)
	{
		rel_select(block, link_label_test(cc, link, classes_in(places)));
		return binding_by_address(block, rel_combine(REL_UNION, branches), nodes, link->row,
								  link->label);
	}
	if (list_length(scans) > 1)
		return join_union(block, branches, nodes);
	return binding_export(linitial(nodes), rel_join(block, range_rel(linitial(branches), "found")));
}

NodeSet *
link_nodes(const Compiler *cc, Rel *block, const Link *link, const Bitmapset *classes)
{
	List *places = places_of(cc->map, link, bms_intersect(classes, link->possible));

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
	List *nodes = NIL;

	for_each_member(
		cls, bms_difference(classes, bms_union(stored(map)->packed, map->of_kind[CLASS_NAMESPACE])))
	{
		Place place = place_of(map, cls);

		place.classes = bms_make_singleton(cls);
		nodes = lappend(nodes, place_node(cc, &place, row_scan(cc, rel_block(), place.table)));
	}
	return nodes;
}
