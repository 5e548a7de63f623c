/*
 * value_indexes.c
 *	  Conditions on a node's value, and the indexes that serve them.  The two must agree word for
 * word.
 */
#include "postgres.h"

#include "compile/access/inlined/members.h"
#include "compile/access/operators.h"

/*
 * True for the rare nodes of one table that a lookup by value may miss: the value is
 * several text nodes, or is an integer in an odd spelling.  An index lists them, and the
 * planner must find its condition in the query word for word.
 */
static Term *
irregular_test(const Compiler *cc, Binding *node)
{
	Term *value = field(cc, node, FIELD_STORED);
	Term *odd = term_call("xpra.odd_integer", value);
	Binding *text = binding_make(FORM_LAST_TEXT, node->row, cc->map->of_kind[CLASS_TEXT]);

	if (!bms_overlap(node->classes, cc->map->of_kind[CLASS_ELEMENT]))
		return odd;
	text->owner = node;
	return term_or(odd, term_call("xpra.differs", field(cc, text, FIELD_STORED), value));
}

/*
 * Is the node in a known row, with a column for its value?  Only then can a condition name an
 * index.
 */
static bool
has_value_column(const Compiler *cc, const Binding *node)
{
	return node->range == NULL && node->form != FORM_PACKED &&
		   bms_is_subset(node->classes, cc->map->textual);
}

static Term *
lossy_test(const Compiler *cc, Binding *node, const ValueTest *test, Term *operand)
{
	Term *stored = field(cc, node, FIELD_STORED);

	if (test->kind == INDEX_NUMBER)
		return term_or(test_string(test, stored, operand, true),
					   term_not(term_not_null(term_call("xpra.number", stored))));
	if (!has_value_column(cc, node))
		return term_boolean(true);
	return term_or(test_string(test, stored, operand, true), irregular_test(cc, node));
}

/* The index of IDs holds their hashes. */
static Term *
identifier_in_list(const ValueTest *test, Term *stored, Term *list)
{
	Term *member = term_call("unnest", term_call("xpra.list_strings", list));

	return with_recheck(
		equals_any(term_call("hashtext", stored), array_of_each(term_call("hashtext", member))),
		test_string(test, stored, list, false));
}

Term *
value_test(const Compiler *cc, Binding *node, const ValueTest *test, Term *operand)
{
	const ClassMap *map = cc->map;

	if (node->form == FORM_PACKED || all_packed(map, node->classes))
		return packed_value_test(cc, field(cc, node, FIELD_ID), test, operand);
	if (test->lossy)
		return lossy_test(cc, node, test, operand);
	if (!bms_is_subset(node->classes, map->textual))
		return test_string(test, node_property(cc, node, NODE_VALUE), operand, false);
	if (test->kind == INDEX_VALUE && bms_overlap(node->classes, map->identifiers))
		return tests_list(test) ? identifier_in_list(test, field(cc, node, FIELD_STORED), operand)
								: identifier_test(field(cc, node, FIELD_STORED), operand);
	return test_string(test, field(cc, node, FIELD_STORED), operand, test->indexed);
}

/* The planner finds the indexes on columns by itself. */
void
use_indexes(const Compiler *cc, Binding *node, const ValueTest *test, Term *operand)
{
	ListCell *cell;

	if (node->scan != NULL)
		use_run_indexes(cc, node->scan, test, operand);
	foreach(cell, node->form == FORM_DERIVED ? node->derivation->nodes : NIL)
		use_indexes(cc, lfirst(cell), test, operand);
}

List *
index_definitions(Source *source, const Bitmapset *classes, IndexKind kind,
				  const char *trigram_class)
{
	Request request = {0};
	const Compiler *cc = compiler_create(source, &request);
	const char *word = index_kind_names[kind];
	List *indexes = run_index_definitions(source, classes, kind, trigram_class);
	ListCell *cell;

	foreach(cell, value_scans(cc, bms_intersect(classes, cc->map->textual)))
	{
		Binding *node = lfirst(cell);
		Range *table = node->row->range;
		Term *value = field(cc, node, FIELD_STORED);

		/*
		 * The planner ignores the statistics of a partial index on an expression.  A pending list
		 * would have to be read by every lookup.
		 */
		if (kind == INDEX_NUMBER || kind == INDEX_DATE)
			indexes = lappend(
				indexes,
				define_index(table, "btree",
							 term_call(kind == INDEX_DATE ? "xpra.date_key" : "xpra.number", value),
							 ")", term_boolean(true), word));
		else
			indexes = lappend(indexes, define_index(table, "gin", value,
													psprintf(" %s) WITH (fastupdate = off)",
															 kind == INDEX_VALUE ? "xpra.value_ops"
																				 : trigram_class),
													term_not_null(value), word));
		if (node->form != FORM_LAST_TEXT && kind == INDEX_VALUE)
			indexes = lappend(indexes,
							  define_index(table, "btree", row_column(cc, node->row, COLUMN_PARENT),
										   ")", irregular_test(cc, node), "irregular"));
	}
	return indexes;
}
