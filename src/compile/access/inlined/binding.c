/*
 * binding.c
 *	  The fields of a node, from the columns that store it.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "miscadmin.h"

#include "compile/access/intervals.h"
#include "compile/access/inlined/binding.h"

static const struct
{
	const char *name;
	Oid type;
} fields[NUM_FIELDS] = {
	[FIELD_ID] = {"id", INT8OID},
	[FIELD_LAST] = {"last_id", INT8OID},
	[FIELD_ROW] = {"row_id", INT8OID},
	[FIELD_LABEL] = {"node_label", INT2OID},
	[FIELD_PARENT_ROW] = {"parent", INT8OID},
	[FIELD_PARENT_LABEL] = {"parent_label", INT2OID},
	[FIELD_STORED] = {"value", TEXTOID},
	[FIELD_TARGET] = {"target", TEXTOID},
	[FIELD_SUMMARY] = {"summary", BYTEAOID},
	[FIELD_POSITION] = {"place", INT4OID},
	[FIELD_PRESENT] = {"present", BOOLOID},
};

typedef struct ExportedColumn
{
	const char *name;
	Term *term;
} ExportedColumn;

Row *
row_scan(const Compiler *cc, Rel *block, Table *table)
{
	Row *row = palloc0(sizeof(Row));

	row->table = table;
	row->range = rel_join(block, range_table(collection_of(cc->map)->name, table->name));
	return row;
}

static Range *
last_range(const Rel *block)
{
	return block->ranges != NIL ? llast(block->ranges) : NULL;
}

/* The row must exist wherever the block's conditions hold. */
Row *
row_by_id(Rel *block, Table *table, Term *id, bool fenced)
{
	Row *row = palloc0(sizeof(Row));

	row->table = table;
	row->id = id;
	row->block = block;
	row->after = last_range(block);
	row->fenced = fenced;
	return row;
}

/* At the start if "after" is NULL. */
static void
join_after(Rel *block, const Range *after, Range *range)
{
	int position = 0;
	ListCell *cell;

	foreach(cell, block->ranges)
		if (lfirst(cell) == after)
			position = foreach_current_index(cell) + 1;
	block->ranges = list_insert_nth(block->ranges, position, range);
}

/*
 * Joins the table of a row that was known only by its id.  The scan goes where the row was bound,
 * before any range that may refer to it.
 */
static void
join_row(const Compiler *cc, Row *row)
{
	Rel *lookup = rel_block();
	Row *scan = row_scan(cc, lookup, row->table);
	Term *found = term_operator(term_column(scan->range, COLUMN_ID), "=", row->id);

	lookup->fenced = true;
	rel_select(row->fenced ? lookup : row->block, found);
	row->range = row->fenced ? range_rel(lookup, "lookup") : scan->range;
	row->inner = row->fenced ? scan : NULL;
	join_after(row->block, row->after, row->range);
}

Term *
row_column(const Compiler *cc, Row *row, const char *name)
{
	ExportedColumn *column;
	ListCell *cell;

	check_stack_depth();
	if (row->id != NULL && strcmp(name, COLUMN_ID) == 0)
		return row->id;
	if (row->range == NULL)
		join_row(cc, row);
	if (row->inner == NULL)
		return term_column(row->range, name);

	foreach(cell, row->exported)
		if (strcmp(((ExportedColumn *) lfirst(cell))->name, name) == 0)
			return ((ExportedColumn *) lfirst(cell))->term;
	column = palloc(sizeof(ExportedColumn));
	column->name = name;
	column->term = range_export(row->range, name, row_column(cc, row->inner, name));
	row->exported = lappend(row->exported, column);
	return column->term;
}

Binding *
binding_make(Form form, Row *row, Bitmapset *classes)
{
	Binding *node = palloc0(sizeof(Binding));

	node->form = form;
	node->row = row;
	node->classes = classes;
	return node;
}

Binding *
binding_packed(const Compiler *cc, Term *id, Bitmapset *classes)
{
	Row *row = palloc0(sizeof(Row));

	row->table = collection_of(cc->map)->runs;
	row->id = id;
	return binding_make(FORM_PACKED, row, classes);
}

/* The element of this type in a row of its table. */
Binding *
binding_element(const Compiler *cc, Row *row, int type)
{
	Binding *node = binding_make(type_host(cc->map, type) == type ? FORM_ROW : FORM_INLINED, row,
								 bms_make_singleton(type));

	node->type = type;
	return node;
}

Binding *
binding_derived(Range *range, List *nodes, Bitmapset *classes)
{
	Binding *node = binding_make(FORM_DERIVED, NULL, classes);

	node->range = range;
	node->derivation = palloc0(sizeof(Derivation));
	node->derivation->rel = range->rel;
	node->derivation->nodes = nodes;
	return node;
}

Binding *
binding_of_union(Range *range, List *nodes)
{
	Bitmapset *classes = NULL;
	ListCell *cell;

	foreach(cell, nodes)
		classes = bms_add_members(classes, ((Binding *) lfirst(cell))->classes);
	return binding_derived(range, nodes, classes);
}

/* An element that one of the union's branches finds by its row and label.  It must exist. */
Binding *
binding_by_address(Rel *block, Rel *lookups, List *nodes, Term *row, Term *label)
{
	Binding *node = binding_of_union(range_rel(lookups, "nodes"), nodes);

	node->derivation->row = row;
	node->derivation->label = label;
	node->derivation->block = block;
	node->derivation->after = last_range(block);
	return node;
}

/* Joins a derived node's subquery, if that was put off. */
void
join_derivation(Binding *node)
{
	Derivation *derivation = node->derivation;

	if (derivation->block != NULL)
		join_after(derivation->block, derivation->after, node->range);
	derivation->block = NULL;
}

/* The caller has a condition that keeps only these classes. */
Binding *
binding_narrow(const Binding *node, const Bitmapset *classes)
{
	Binding *copy = palloc(sizeof(Binding));

	*copy = *node;
	copy->classes = bms_intersect(node->classes, classes);
	return copy;
}

/* A node of the block under "range", as seen from outside it. */
Binding *
binding_export(Binding *node, Range *range)
{
	Binding *copy;

	if (node->range != NULL || node->form == FORM_PACKED)
		return binding_derived(range, list_make1(node), node->classes);
	copy = binding_narrow(node, node->classes);
	copy->row = palloc0(sizeof(Row));
	copy->row->table = node->row->table;
	copy->row->range = range;
	copy->row->inner = node->row;
	if (node->owner != NULL)
	{
		copy->owner = binding_narrow(node->owner, node->owner->classes);
		copy->owner->row = copy->row;
	}
	return copy;
}

/* The node's parent if the same row stores it; else NULL. */
Binding *
binding_local_parent(const Compiler *cc, Binding *node)
{
	Bitmapset *parents = classes_parents(cc->map, node->classes);

	if (node->form == FORM_INLINED)
		return binding_element(cc, node->row, bms_singleton_member(parents));
	return node->owner != NULL ? binding_narrow(node->owner, parents) : NULL;
}

static Term *
null_field(Field which)
{
	return term_null(fields[which].type);
}

static Term *
column_of(const Compiler *cc, Binding *node, const char *name)
{
	return row_column(cc, node->row, name);
}

static int
slot_of(const Compiler *cc, const Binding *element)
{
	return element->form == FORM_INLINED ? collection_of(cc->map)->placements[element->type].slot
										 : 0;
}

static Term *
stored_text(const Compiler *cc, Binding *node, int type)
{
	const char *column = collection_of(cc->map)->placements[type].value_column;

	if (column != NULL)
		return column_of(cc, node, column);
	return cc->map->graph->types[type].content == CONTENT_EMPTY ? term_text("")
																: term_null(TEXTOID);
}

static Term *
row_field(const Compiler *cc, Binding *node, Field which)
{
	const Table *table = node->row->table;
	const TypeGraph *graph = cc->map->graph;
	Term *id = column_of(cc, node, COLUMN_ID);

	switch (which)
	{
		case FIELD_ID:
			return id;
		case FIELD_LAST:
			if (table->kind == TABLE_OWN && !table->has_extent)
				return term_plus(id, graph->nprefixes + graph->types[table->type].nattributes);
			return term_operator(id, "+", column_of(cc, node, COLUMN_EXTENT));
		case FIELD_STORED:
			return table->kind == TABLE_OWN ? stored_text(cc, node, table->type)
											: null_field(which);
		case FIELD_PRESENT:
			return term_boolean(true);
		default:
			break;
	}
	if (table->kind == TABLE_DOCUMENTS)
		return null_field(which);
	return column_of(cc, node,
					 which == FIELD_PARENT_ROW	   ? COLUMN_PARENT
					 : which == FIELD_PARENT_LABEL ? COLUMN_PARENT_CODE
												   : COLUMN_POSITION);
}

static Term *
inlined_field(const Compiler *cc, Binding *node, Field which)
{
	const char *presence = collection_of(cc->map)->placements[node->type].presence_column;

	switch (which)
	{
		case FIELD_ID:
		case FIELD_LAST:
			return term_call(which == FIELD_ID ? "xpra.slot_id" : "xpra.slot_last",
							 column_of(cc, node, COLUMN_ID), column_of(cc, node, COLUMN_LAYOUT),
							 term_integer(slot_of(cc, node)));
		case FIELD_PARENT_ROW:
			return column_of(cc, node, COLUMN_ID);
		case FIELD_STORED:
			return stored_text(cc, node, node->type);
		case FIELD_POSITION:
			return term_integer(-1);
		case FIELD_PRESENT:
			return presence != NULL ? term_not_null(column_of(cc, node, presence))
									: term_boolean(true);
		default:
			return null_field(which);
	}
}

static Term *
attribute_id(const Compiler *cc, Binding *node)
{
	const ClassMap *map = cc->map;
	Term *first = term_plus(field(cc, node->owner, FIELD_ID), 1 + map->graph->nprefixes);
	bool listed = node->form == FORM_ATTRIBUTES;
	int owner = map->owner[node->attribute];
	Term *name;
	Term *rank;

	if (map->graph->types[owner].nattributes == 1)
		return first;
	name = listed ? term_operator(term_integer(LABEL_FIRST_ATTRIBUTE), "-",
								  term_column(node->range, "label"))
				  : term_integer(class_attribute(map, node->attribute)->name);
	rank = listed ? term_column(node->range, "rank")
				  : term_integer(node->attribute - map->first_attribute[owner]);
	return term_operator(first, "+",
						 term_call("xpra.attribute_rank", column_of(cc, node, COLUMN_LAYOUT),
								   term_integer(slot_of(cc, node->owner)), name, rank));
}

static Term *
leaf_id(const Compiler *cc, Binding *node)
{
	switch (node->form)
	{
		case FORM_LAST_TEXT:
			return field(cc, node->owner, FIELD_LAST);
		case FORM_NAMESPACE:
			return term_operator(term_plus(field(cc, node->owner, FIELD_ID), 1), "+",
								 term_column(node->range, "rank"));
		default:
			return attribute_id(cc, node);
	}
}

static Term *
leaf_value(const Compiler *cc, Binding *node)
{
	switch (node->form)
	{
		case FORM_ATTRIBUTE:
			return column_of(cc, node, class_column(cc->map, node->attribute));
		case FORM_ATTRIBUTES:
			return term_column(node->range, "value");
		case FORM_NAMESPACE:
			return term_call("xpra.namespace_uri", collection_term(cc),
							 field(cc, node->owner, FIELD_ID), term_column(node->range, "value"));
		default:
			break;
	}
	return term_call("xpra.last_text", field(cc, node->owner, FIELD_STORED),
					 column_of(cc, node, COLUMN_LAYOUT), term_integer(slot_of(cc, node->owner)));
}

/* Attributes, text and namespace nodes. */
static Term *
leaf_field(const Compiler *cc, Binding *node, Field which)
{
	switch (which)
	{
		case FIELD_ID:
		case FIELD_LAST:
			return leaf_id(cc, node);
		case FIELD_LABEL:
			return term_column(node->range, "label");
		case FIELD_PARENT_ROW:
			return column_of(cc, node, COLUMN_ID);
		case FIELD_PARENT_LABEL:
			return field(cc, node->owner, FIELD_LABEL);
		case FIELD_STORED:
			return leaf_value(cc, node);
		case FIELD_TARGET:
			return term_column(node->range, "value");
		case FIELD_PRESENT:
			if (node->form == FORM_ATTRIBUTES)
				return term_boolean(true);
			if (node->form == FORM_ATTRIBUTE)
				return term_not_null(leaf_value(cc, node));
			return term_operator(leaf_value(cc, node), "<>", term_text(""));
		default:
			return null_field(which);
	}
}

/* All but its id comes from a function. */
static Term *
packed_field(const Compiler *cc, Binding *node, Field which)
{
	static const char *const functions[NUM_FIELDS] = {[FIELD_LAST] = "xpra.last_id",
													  [FIELD_LABEL] = "xpra.node_label",
													  [FIELD_PARENT_ROW] = "xpra.parent_id",
													  [FIELD_PARENT_LABEL] = "xpra.parent_label",
													  [FIELD_STORED] = "xpra.node_value"};

	if (which == FIELD_ID || which == FIELD_ROW ||
		(which == FIELD_LAST && !bms_overlap(node->classes, cc->map->of_kind[CLASS_ELEMENT])))
		return node->form == FORM_PACKED ? node->row->id : field(cc, node, FIELD_ID);
	if (which == FIELD_PRESENT)
		return term_boolean(true);
	if (which == FIELD_TARGET)
	{
		Term *id = field(cc, node, FIELD_ID);
		Bitmapset *named = bms_union(cc->map->of_kind[CLASS_PI], cc->map->of_kind[CLASS_NAMESPACE]);

		return term_case(packed_class_test(cc, id, named, node->classes),
						 ask_node(cc, "xpra.node_name", id), null_field(which));
	}
	return functions[which] != NULL ? ask_node(cc, functions[which], field(cc, node, FIELD_ID))
									: null_field(which);
}

/* The branches of a union must agree in type, or the planner cannot merge them. */
static void
export_field(const Compiler *cc, Derivation *derivation, int branch, Field which)
{
	Rel *rel = derivation->rel;
	Binding *node = list_nth(derivation->nodes, branch);
	Term *term = node != NULL ? field(cc, node, which) : null_field(which);

	if (rel->kind != REL_BLOCK &&
		(term->kind == TERM_TEXT || (term->kind == TERM_INTEGER && fields[which].type != INT4OID)))
		term = term_cast(term, fields[which].type, -1);
	rel_set_output(rel->kind == REL_BLOCK ? rel : list_nth(rel->branches, branch),
				   derivation->columns[which] - 1, term);
}

static Term *
derived_field(const Compiler *cc, Binding *node, Field which)
{
	Derivation *derivation = node->derivation;

	if (derivation->row != NULL && (which == FIELD_ROW || which == FIELD_LABEL))
		return which == FIELD_ROW ? derivation->row : derivation->label;
	join_derivation(node);

	/*
	 * Add the column before its terms: building the term of a fixpoint's step may ask for it again.
	 */
	if (derivation->columns[which] == 0)
	{
		derivation->columns[which] = rel_add_column(derivation->rel, fields[which].name) + 1;
		for (int i = 0; i < list_length(derivation->nodes); i++)
			export_field(cc, derivation, i, which);
	}
	return term_column(node->range,
					   list_nth(derivation->rel->names, derivation->columns[which] - 1));
}

Binding *
binding_of_last_round(Range *last_round, Binding *seed, Bitmapset *classes)
{
	return binding_derived(last_round, list_make1(seed), classes);
}

/* The step exports what was asked for while it was being built, and the id, to tell nodes apart. */
Binding *
binding_of_fixpoint(const Compiler *cc, Binding *last_round, Binding *next, Range *result)
{
	Derivation *derivation = last_round->derivation;
	Binding *node = binding_narrow(last_round, last_round->classes);

	field(cc, last_round, FIELD_ID);
	derivation->nodes = lappend(derivation->nodes, next);
	for (Field which = 0; which < NUM_FIELDS; which++)
		if (derivation->columns[which] != 0)
			export_field(cc, derivation, 1, which);
	node->range = result;
	return node;
}

/* The label that all these classes have, as a constant; else NULL. */
static Term *
common_label(const ClassMap *map, const Bitmapset *classes)
{
	int first = bms_next_member(classes, -1);

	if (first < 0)
		return null_field(FIELD_LABEL);
	for_each_member(cls, classes)
		if (class_label(map, cls) != class_label(map, first))
			return NULL;
	return term_integer(class_label(map, first));
}

/* A field that the node's classes decide; else NULL. */
static Term *
constant_field(const ClassMap *map, const Binding *node, Field which)
{
	if (which == FIELD_LABEL)
		return common_label(map, node->classes);
	if (which == FIELD_PARENT_LABEL && !bms_is_member(DOCUMENT_TYPE, node->classes))
		return common_label(map, classes_parents(map, node->classes));
	if (which == FIELD_TARGET && !bms_overlap(node->classes, map->of_kind[CLASS_PI]) &&
		!bms_overlap(node->classes, map->of_kind[CLASS_NAMESPACE]))
		return null_field(which);
	return NULL;
}

/*
 * A field depends on the node alone, not on the way to it: DISTINCT and UNION compare all that a
 * subquery exports.
 */
Term *
field(const Compiler *cc, Binding *node, Field which)
{
	Term *constant = constant_field(cc->map, node, which);

	check_stack_depth();
	if (constant != NULL)
		return constant;
	if (node->form == FORM_PACKED || (which != FIELD_ID && all_packed(cc->map, node->classes)))
		return packed_field(cc, node, which);
	if (node->form == FORM_DERIVED)
		return derived_field(cc, node, which);
	if (which == FIELD_ROW)
		return column_of(cc, node, COLUMN_ID);
	if (node->form != FORM_ROW && node->form != FORM_INLINED)
		return leaf_field(cc, node, which);
	if (which == FIELD_SUMMARY)
		return node->row->table->has_summary ? column_of(cc, node, COLUMN_SUMMARY)
											 : null_field(which);
	return node->form == FORM_ROW ? row_field(cc, node, which) : inlined_field(cc, node, which);
}

List *
identity_terms(const Compiler *cc, Binding *node)
{
	return list_make1(field(cc, node, node->range != NULL ? FIELD_ID : FIELD_ROW));
}

/* Sort keys for document order.  Where it is the order of the rows, an index can give it. */
List *
order_keys(const Compiler *cc, Binding *node)
{
	bool in_row_order = false;

	if (node->range == NULL)
	{
		const Table *table = node->row->table;

		in_row_order =
			(node->form == FORM_ATTRIBUTE && node->owner->form == FORM_ROW) ||
			(table->kind == TABLE_OWN && !classes_nest(cc->map, bms_make_singleton(table->type)));
	}
	return list_make1(sort_key(field(cc, node, in_row_order ? FIELD_ROW : FIELD_ID), false));
}

List *
parent_keys(const Compiler *cc, Binding *node)
{
	return list_make2(field(cc, node, FIELD_PARENT_ROW), field(cc, node, FIELD_PARENT_LABEL));
}

/* The id of the node's document. */
Term *
document_start(const Compiler *cc, Binding *node)
{
	if (bms_next_member(node->classes, DOCUMENT_TYPE) < 0)
		return field(cc, node, FIELD_ROW);
	return document_of_id(field(cc, node, FIELD_ROW));
}
