/*
 * binding.c
 *	  Where a block has the row of a node.
 *
 * A subquery passes on only what is asked of it, when it is asked, and so does a fixpoint.  All of
 * that follows from the node's key, so it never makes two rows of one node.  Where rows of several
 * tables meet, each has null in the others' columns.
 */
#include "postgres.h"

#include "catalog/pg_collation_d.h"
#include "miscadmin.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "compile/access/tables/members.h"

typedef enum Form
{
	FORM_ROOT,
	FORM_TABLE,	   /* a row of "range" */
	FORM_MAPPED,   /* a row that comes out of a link map, into which "base" goes */
	FORM_SAME_ROW, /* another node of the row of "base" */
	FORM_NARROWED, /* "base" itself */
	FORM_SUBQUERY  /* a node that comes out of "range" */
} Form;

typedef struct Export
{
	Fact fact;
	const UserColumn *column; /* FACT_COLUMN */
	int index;				  /* among the relation's columns */
} Export;

/* The way out of a block, a union or a fixpoint. */
typedef struct Passage
{
	Rel *rel;
	List *members; /* of Binding: the node in each block.  A fixpoint gets its second one late. */
	List *exports; /* of Export */
} Passage;

struct Binding
{
	Form form;
	const Bitmapset *classes;
	Range *range;
	Binding *base;
	Passage *passage;

	/* FORM_MAPPED */
	Term *fields;
	Rel *map;
	Term *key;
	List *columns; /* of UserColumn: those among the fields so far */
};

static Term *ask(const Compiler *cc, Binding *node, Fact fact, const UserColumn *column);

static Binding *
make_binding(Binding binding)
{
	return memcpy(palloc(sizeof(Binding)), &binding, sizeof(Binding));
}

const Bitmapset *
node_classes(const Binding *node)
{
	return node->classes;
}

Binding *
root_node(void)
{
	return make_binding((Binding){FORM_ROOT, bms_make_singleton(DOCUMENT_TYPE)});
}

/* As for EXPLAIN.  The statistics of a column that the caller may not read are never used. */
static void
check_may_explain(const UserTable *table)
{
	if (pg_class_aclcheck(table->relid, GetUserId(), ACL_SELECT) != ACLCHECK_OK &&
		pg_attribute_aclcheck_all(table->relid, GetUserId(), ACL_SELECT, ACLMASK_ANY) !=
			ACLCHECK_OK)
		aclcheck_error(ACLCHECK_NO_PRIV, OBJECT_TABLE, table->name);
}

Binding *
join_table(const Compiler *cc, Rel *block, int type)
{
	const UserTable *table = user_table(cc->source, type);
	Range *range = rel_join(block, range_table(table->schema, table->name));

	if (cc->request->explain)
		check_may_explain(table);
	range->only = table->has_heirs;
	return make_binding((Binding){FORM_TABLE, bms_make_singleton(type), range});
}

/* A function takes only so many arguments, but lists of fields can be concatenated. */
static void
gather_fields(const Binding *node, List *values)
{
	Term *fields = values == NIL ? term_cast(term_text(""), BYTEAOID, -1) : NULL;

	for (; values != NIL; values = list_copy_tail(values, FUNC_MAX_ARGS))
	{
		Term *some = term_call_list("xpra.fields", list_copy_head(values, FUNC_MAX_ARGS));

		fields = fields != NULL ? term_operator(fields, "||", some) : some;
	}
	rel_set_output(node->map, 0, term_call("xpra.link_map", node->key, fields));
}

Binding *
mapped_row(Term *fields, Rel *map, Binding *row, Term *key)
{
	Binding *node = make_binding((Binding){FORM_MAPPED, row->classes, .base = row, .fields = fields,
										   .map = map, .key = key});

	rel_add_column(map, "map");
	gather_fields(node, NIL);
	return node;
}

Binding *
in_same_row(const Compiler *cc, Binding *node, const Bitmapset *classes)
{
	return make_binding((Binding){FORM_SAME_ROW, classes, .base = node});
}

Binding *
narrowed_node(const Compiler *cc, Binding *node, const Bitmapset *classes)
{
	if (bms_is_subset(node->classes, classes))
		return node;
	classes = bms_intersect(node->classes, classes);
	return bms_is_empty(classes) ? NULL
								 : make_binding((Binding){FORM_NARROWED, classes, .base = node});
}

/*
 * Columns
 *
 * A column that cannot be hashed and sorted is carried as its text, since DISTINCT and a fixpoint
 * compare all that they carry.  The branches of a fixpoint must also agree in modifier and
 * collation.
 */

static bool
has_own_collation(const UserColumn *column)
{
	return OidIsValid(column->collation) && column->collation != DEFAULT_COLLATION_OID;
}

/* XPath compares strings by their characters, whatever a column's collation does. */
static Term *
as_text(Term *value, const UserColumn *column)
{
	if (column->type != TEXTOID)
		value = term_cast(value, TEXTOID, -1);
	return has_own_collation(column) ? term_collate(value, DEFAULT_COLLATION_OID) : value;
}

static Term *
with_collation(Term *value, const UserColumn *column)
{
	if (column->collation == get_typcollation(column->type))
		return value;
	return term_collate(value, column->collation);
}

static Term *
carried_null(const UserColumn *column)
{
	return column->is_comparable ? with_collation(term_null(column->type), column)
								 : term_null(TEXTOID);
}

static Term *
stored_value(const Binding *row, const UserColumn *column)
{
	Term *value = term_column(row->range, column->name);

	return column->is_plain ? value : term_cast(value, column->type, -1);
}

static Term *
mapped_value(const Compiler *cc, Binding *node, const UserColumn *column)
{
	int index = 0;

	while (index < list_length(node->columns) && list_nth(node->columns, index) != column)
		index++;
	if (index == list_length(node->columns))
	{
		List *values = NIL;
		ListCell *cell;

		node->columns = lappend(node->columns, unconstify(UserColumn *, column));
		foreach(cell, node->columns)
			values = lappend(values, ask(cc, node->base, FACT_COLUMN, lfirst(cell)));
		gather_fields(node, values);
	}
	return term_call("xpra.field", node->fields, term_integer(index + 1), carried_null(column));
}

static bool
may_be_of_table(const Compiler *cc, const Binding *node, int type)
{
	if (bms_is_member(type, node->classes))
		return true;
	for_each_member(cls, node->classes)
		if (cc->map->owner[cls] == type)
			return true;
	return false;
}

Term *
column_value(const Compiler *cc, Binding *node, const UserColumn *column)
{
	Term *carried;

	if (node->form == FORM_TABLE && bms_is_member(column->owner, node->classes))
		return stored_value(node, column);
	carried = ask(cc, node, FACT_COLUMN, column);
	return column->is_comparable ? carried : term_cast(carried, column->type, -1);
}

Term *
column_text(const Compiler *cc, Binding *node, const UserColumn *column)
{
	Term *carried = ask(cc, node, FACT_COLUMN, column);

	return column->is_comparable ? as_text(carried, column) : carried;
}

/* IS NOT NULL would ask a composite value about its fields. */
Term *
has_column(const Compiler *cc, Binding *node, const UserColumn *column)
{
	Term *carried;

	if (!may_be_of_table(cc, node, column->owner))
		return term_boolean(false);
	if (column->not_null)
		return term_operator(node_fact(cc, node, FACT_TYPE), "=", term_integer(column->owner));
	carried = ask(cc, node, FACT_COLUMN, column);
	if (column->is_comparable && type_is_rowtype(column->type))
		return term_operator(term_call("num_nonnulls", carried), "=", term_integer(1));
	return term_not_null(carried);
}

/*
 * Facts
 */

static Term *
key_text(const Compiler *cc, Binding *node, int type)
{
	const UserTable *table = user_table(cc->source, type);
	List *values = NIL;
	ListCell *cell;

	if (list_length(table->key) == 1)
		return column_text(cc, node, linitial(table->key));
	foreach(cell, table->key)
		values = lappend(values, column_value(cc, node, lfirst(cell)));
	return term_cast(term_call_list("ROW", values), TEXTOID, -1);
}

/* The key comes last and the names are quoted, so no two nodes have the same. */
static Term *
description(const Compiler *cc, Binding *node, int cls)
{
	int type = cc->map->owner[cls];
	char *words = psprintf("table %s, ", quote_identifier(class_name(cc->map, type)));

	if (cls != type)
		words = psprintf("%sattribute %s, ", words, quote_identifier(class_name(cc->map, cls)));
	return term_operator(term_text(psprintf("%skey ", words)), "||", key_text(cc, node, type));
}

static Term *
fact_of_class(const Compiler *cc, Binding *node, int cls, Fact fact)
{
	int type = cc->map->owner[cls];
	bool is_root = cls == DOCUMENT_TYPE;

	switch (fact)
	{
		case FACT_TYPE:
			return term_integer(type);
		case FACT_CLASS:
			return term_integer(cls);
		case FACT_KIND:
			return term_text(is_root ? "document" : cls == type ? "element" : "attribute");
		case FACT_NAME:
			return term_text(class_name(cc->map, cls));
		case FACT_TABLE:
			return is_root ? term_null(TEXTOID) : term_text(class_name(cc->map, type));
		case FACT_VALUE:
			if (is_root)
				return term_text("");
			return cls == type ? key_text(cc, node, type)
							   : column_text(cc, node, value_column(cc->source, cls));
		default:
			return is_root ? term_text("the root node") : description(cc, node, cls);
	}
}

static bool
same_constant(const Term *a, const Term *b)
{
	return a->kind == b->kind &&
		   (a->kind == TERM_TEXT ? strcmp(a->text, b->text) == 0 : a->integer == b->integer);
}

/* One term for all the node's classes, or NULL. */
static Term *
common_fact(const Compiler *cc, Binding *node, Fact fact)
{
	Term *common = NULL;

	if (fact >= FACT_VALUE && bms_membership(node->classes) != BMS_SINGLETON)
		return NULL;
	for_each_member(cls, node->classes)
	{
		Term *term = fact_of_class(cc, node, cls, fact);

		if (common != NULL && !same_constant(common, term))
			return NULL;
		common = term;
	}
	return common;
}

static Term *
fact_by_table(const Compiler *cc, Binding *node, Fact fact)
{
	Term *type = ask(cc, node->base, FACT_TYPE, NULL);
	Term *choice = NULL;

	for_each_member(cls, fact != FACT_TYPE ? node->classes : NULL)
	{
		Term *term = fact_of_class(cc, node, cls, fact);

		choice = choice == NULL
					 ? term
					 : term_case(term_operator(type, "=", term_integer(cc->map->owner[cls])), term,
								 choice);
	}
	return fact == FACT_TYPE ? type : choice;
}

static void
export_from_member(const Compiler *cc, const Passage *passage, int member, const Export *export)
{
	Rel *rel = passage->rel;

	rel_set_output(rel->kind == REL_BLOCK ? rel : list_nth(rel->branches, member), export->index,
				   ask(cc, list_nth(passage->members, member), export->fact, export->column));
}

/* A fixpoint's round may ask the last round in turn, and then finds the column listed. */
static Term *
exported(const Compiler *cc, const Binding *node, Fact fact, const UserColumn *column)
{
	static const char *const words[] = {
		[FACT_TYPE] = "type",		[FACT_CLASS] = "class", [FACT_KIND] = "kind",
		[FACT_NAME] = "name",		[FACT_TABLE] = "doc",	[FACT_VALUE] = "value",
		[FACT_DESCRIPTION] = "node"};
	Passage *passage = node->passage;
	Export *export = NULL;
	ListCell *cell;

	foreach(cell, passage->exports)
		if (((Export *) lfirst(cell))->fact == fact && ((Export *) lfirst(cell))->column == column)
			export = lfirst(cell);
	if (export == NULL)
	{
		export = palloc(sizeof(Export));
		*export =
			(Export){fact, column,
					 rel_add_column(passage->rel, column != NULL ? column->name : words[fact])};
		passage->exports = lappend(passage->exports, export);
		for (int member = 0; member < list_length(passage->members); member++)
			export_from_member(cc, passage, member, export);
	}
	return term_column(node->range, list_nth(passage->rel->names, export->index));
}

static Term *
ask(const Compiler *cc, Binding *node, Fact fact, const UserColumn *column)
{
	Term *common = column == NULL ? common_fact(cc, node, fact) : NULL;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (common != NULL)
		return common;
	if (column != NULL && !may_be_of_table(cc, node, column->owner))
		return carried_null(column);
	if (fact == FACT_CLASS && bms_is_subset(node->classes, cc->map->of_kind[CLASS_ELEMENT]))
		fact = FACT_TYPE;
	if (node->form == FORM_SUBQUERY)
		return exported(cc, node, fact, column);
	if (node->form == FORM_NARROWED || (node->form == FORM_SAME_ROW && column != NULL))
		return ask(cc, node->base, fact, column);
	if (column == NULL)
		return fact_by_table(cc, node, fact);
	if (node->form == FORM_MAPPED)
		return mapped_value(cc, node, column);
	return column->is_comparable ? stored_value(node, column)
								 : as_text(stored_value(node, column), column);
}

Term *
node_fact(const Compiler *cc, Binding *node, Fact fact)
{
	return ask(cc, node, fact, NULL);
}

Term *
row_class_test(const Compiler *cc, Binding *node, const Bitmapset *classes)
{
	Bitmapset *possible = bms_intersect(node->classes, classes);
	List *listed = NIL;

	if (bms_is_empty(possible) || bms_equal(possible, node->classes))
		return term_boolean(!bms_is_empty(possible));
	for_each_member(cls, possible)
		listed = lappend(listed, term_integer(cls));
	return term_in(node_fact(cc, node, FACT_CLASS), listed);
}

List *
row_identity(const Compiler *cc, Binding *node)
{
	Bitmapset *types = classes_owners(cc->map, node->classes);
	List *terms = list_make1(node_fact(cc, node, FACT_CLASS));
	ListCell *cell;

	for_each_member(type, types)
		foreach(cell, user_table(cc->source, type)->key)
			terms = lappend(terms, ask(cc, node, FACT_COLUMN, lfirst(cell)));
	return varying_terms(terms);
}

/*
 * Subqueries
 */

static Binding *
through(Range *range, List *members, const Bitmapset *classes)
{
	Passage *passage = palloc(sizeof(Passage));

	*passage = (Passage){range->rel, members};
	return make_binding((Binding){FORM_SUBQUERY, classes, range, .passage = passage});
}

Binding *
export_row(Binding *node, Range *range)
{
	return through(range, list_make1(node), node->classes);
}

Binding *
unite_rows(Range *range, List *nodes)
{
	Bitmapset *classes = NULL;
	ListCell *cell;

	foreach(cell, nodes)
		classes = bms_add_members(classes, ((Binding *) lfirst(cell))->classes);
	return through(range, nodes, classes);
}

Binding *
start_row_recursion(Range *last_round, Binding *seed, Bitmapset *classes)
{
	return through(last_round, list_make1(seed), classes);
}

Binding *
end_row_recursion(const Compiler *cc, Binding *last_round, Binding *next, Range *result)
{
	Passage *passage = last_round->passage;
	Binding *node = make_binding(*last_round);

	passage->members = lappend(passage->members, next);
	for (int i = 0; i < list_length(passage->exports); i++)
		export_from_member(cc, passage, 1, list_nth(passage->exports, i));
	node->range = result;

	/* The fixpoint tells its nodes apart by what it carries. */
	row_identity(cc, node);
	return node;
}
