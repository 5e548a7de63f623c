/*
 * values.c
 *	  Conditions on a packed node's value, and the indexes that lead to the windows in which
 *	  they may hold.
 *
 * A query must repeat an index's expression word for word.
 */
#include "postgres.h"

#include "catalog/pg_type_d.h"
#include "utils/float.h"

#include "compile/access/index_definition.h"
#include "compile/access/operators.h"
#include "compile/access/runs/runs.h"
#include "mapping/tables.h"
#include "runtime/indexed/run_keys.h"

/* A lossy test of equality lets every node through: the caller's own test is no dearer. */
Term *
packed_value_test(const Compiler *cc, Term *id, const ValueTest *test, Term *operand)
{
	Term *value = ask_node(cc, "xpra.node_value", id);

	if (test->lossy && test->kind == INDEX_NUMBER)
		return term_or(test_string(test, value, operand, false),
					   term_not(term_not_null(term_call("xpra.number", value))));
	if (test->lossy)
		return term_boolean(true);
	if (test->kind == INDEX_VALUE && !tests_list(test))
		return term_call("xpra.value_is", collection_term(cc), id, operand);
	return test_string(test, value, operand, false);
}

static Term *
indexed_expression(Range *table, IndexKind kind, const char *test)
{
	static const char *const functions[] = {[INDEX_VALUE] = "xpra.run_keys",
											[INDEX_NUMBER] = "xpra.run_numbers",
											[INDEX_SUBSTRING] = "xpra.run_text",
											[INDEX_DATE] = "xpra.run_dates"};

	return term_call(functions[kind], term_column(table, COLUMN_ID),
					 term_column(table, COLUMN_EXTENT), term_column(table, COLUMN_DIRECTORY),
					 term_column(table, COLUMN_BODY), term_text(test));
}

/* See runtime/indexed/number_ops.c. */
static Term *
number_range(const ValueTest *test, Term *operand)
{
	bool below = test->op == OP_LT || test->op == OP_LE;
	bool above = test->op == OP_GT || test->op == OP_GE;
	List *bounds = list_make2(below ? term_number(-get_float8_infinity()) : operand,
							  above ? term_number(get_float8_infinity()) : operand);

	return term_cast(term_array(test->lossy ? lappend(bounds, term_number(0)) : bounds),
					 FLOAT8ARRAYOID, -1);
}

/*
 * If the planner saw a long list, it would compute the keys of each window anew instead of reading
 * the index.  A subquery hides it.
 */
static Term *
wanted_keys(const ValueTest *test, Term *operand)
{
	Rel *block = rel_block();

	if (!tests_list(test))
		return term_call("xpra.wanted_keys", operand, term_boolean(test->lossy));
	rel_project(block, "keys",
				term_call("xpra.wanted_list_keys", operand, term_boolean(test->lossy)));
	return term_query(TERM_SUBQUERY, block);
}

static Term *
window_condition(Term *keys, const ValueTest *test, Term *operand)
{
	Term *pattern;

	if (test->kind == INDEX_VALUE)
		return term_operator(keys, "OPERATOR(pg_catalog.&&)", wanted_keys(test, operand));
	if (test->kind == INDEX_NUMBER)
		return term_operator(keys, "OPERATOR(xpra.@@)",
							 tests_list(test) ? term_call("xpra.wanted_numbers", operand)
											  : number_range(test, operand));
	if (test->kind == INDEX_DATE)
		return term_operator(keys, "OPERATOR(xpra.@@)", operand);
	pattern =
		term_operator(term_operator(term_text("%"), "||", term_call("xpra.like_escape", operand)),
					  "||", term_text("%"));
	return term_or(term_operator(keys, "LIKE", pattern),
				   term_operator(keys, "LIKE", term_text("%" SPAN_WORD "%")));
}

/* The smallest index that covers the scan; or else all that cover a part, if they leave nothing
 * out. */
static List *
covering_indexes(const Compiler *cc, const Bitmapset *classes, IndexKind kind)
{
	const RunIndex *best = NULL;
	Bitmapset *covered = NULL;
	List *parts = NIL;
	ListCell *cell;

	foreach(cell, stored(cc->map)->indexes)
	{
		RunIndex *index = lfirst(cell);

		if (index->kind != kind || !bms_overlap(index->classes, classes))
			continue;
		if (bms_is_subset(classes, index->classes) &&
			(best == NULL || bms_is_subset(index->classes, best->classes)))
			best = index;
		covered = bms_add_members(covered, index->classes);
		parts = lappend(parts, index);
	}
	if (best != NULL)
		return list_make1((void *) best);
	return bms_is_subset(classes, covered) ? parts : NIL;
}

void
use_run_indexes(const Compiler *cc, const RunScan *scan, const ValueTest *test, Term *operand)
{
	List *indexes = covering_indexes(cc, scan->classes, test->kind);
	Term *any = term_boolean(indexes == NIL);
	ListCell *cell;

	foreach(cell, indexes)
		any = term_or(any, window_condition(indexed_expression(scan->table, test->kind,
															   ((RunIndex *) lfirst(cell))->test),
											test, operand));
	rel_select(scan->block, any);
}

/* The classes that may have packed nodes, and whose packed nodes have their values in the runs. */
static Bitmapset *
indexable(const ClassMap *map, const Bitmapset *classes)
{
	Bitmapset *packed = bms_union(stored(map)->packed, map->of_kind[CLASS_TEXT]);

	packed = bms_del_members(bms_int_members(packed, map->textual), map->of_kind[CLASS_NAMESPACE]);
	return bms_int_members(packed, classes);
}

void
note_run_index(Source *source, Source *typed, const Bitmapset *classes, IndexKind kind)
{
	Bitmapset *covered = indexable(&typed->map, classes);
	const char *test = class_test_text(&typed->map, covered, typed->map.all);
	MemoryContext caller = MemoryContextSwitchTo(source->context);

	if (typed == source)
		source->indexed[kind] = bms_add_members(source->indexed[kind], classes);
	if (!bms_is_empty(covered))
	{
		RunIndex *index = palloc(sizeof(RunIndex));

		*index = (RunIndex){kind, pstrdup(test), typed == source ? bms_copy(covered) : NULL};
		stored(&source->map)->indexes = lappend(stored(&source->map)->indexes, index);
	}
	MemoryContextSwitchTo(caller);
}

/* A pending list would have to be read by every lookup. */
List *
run_index_definitions(Source *source, const Bitmapset *classes, IndexKind kind,
					  const char *trigram_class)
{
	Bitmapset *covered = indexable(&source->map, classes);
	Range *table = range_table(source->name, RUNS_TABLE);
	const char *operator_class = kind == INDEX_VALUE	   ? "pg_catalog.array_ops"
								 : kind == INDEX_SUBSTRING ? trigram_class
														   : "xpra.number_ops";
	IndexDefinition *index;

	if (bms_is_empty(covered))
		return NIL;
	index = define_index(
		table, "gin",
		indexed_expression(table, kind, class_test_text(&source->map, covered, source->map.all)),
		psprintf(" %s) WITH (fastupdate = off)", operator_class), term_boolean(true),
		index_kind_names[kind]);
	index->statistics = STATISTICS_UNWANTED;
	return list_make1(index);
}
