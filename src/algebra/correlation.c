/*
 * correlation.c
 *	  Finds the columns that a subquery takes from further out than its own query level.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "algebra/correlation.h"

static List *rel_free_columns(Rel *rel);

static List *
add_column(List *columns, Term *column)
{
	ListCell *cell;

	foreach(cell, columns)
		if (term_same_column(lfirst(cell), column))
			return columns;
	return lappend(columns, column);
}

static List *add_free_columns(List *columns, Term *term);

static List *
add_from_terms(List *columns, List *terms)
{
	ListCell *cell;

	foreach(cell, terms)
		columns = add_free_columns(columns, lfirst(cell));
	return columns;
}

static List *
add_from_sort_keys(List *columns, List *keys)
{
	ListCell *cell;

	foreach(cell, keys)
		columns = add_free_columns(columns, ((SortKey *) lfirst(cell))->term);
	return columns;
}

/* A column is free in a term or a relation if its range is outside it. */
static List *
add_free_columns(List *columns, Term *term)
{
	if (term == NULL)
		return columns;
	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (term->kind == TERM_COLUMN)
		return add_column(columns, term);
	if (term->rel != NULL)
		return add_from_terms(columns, rel_free_columns(term->rel));
	columns = add_from_terms(add_from_terms(columns, term->args), term->partition);
	return add_from_sort_keys(columns, term->order);
}

static List *
rel_free_columns(Rel *rel)
{
	List *columns = NIL;
	ListCell *cell;

	if (rel->knows_free_columns)
		return rel->free_columns;
	check_stack_depth();
	foreach(cell, rel->branches)
		columns = add_from_terms(columns, rel_free_columns(lfirst(cell)));
	foreach(cell, rel->ranges)
	{
		Range *range = lfirst(cell);

		if (range->kind == RANGE_REL)
			columns = add_from_terms(columns, rel_free_columns(range->rel));
		columns = add_free_columns(add_free_columns(columns, range->call), range->optional_on);
	}
	columns = add_from_terms(add_from_terms(columns, rel->conditions), rel->outputs);
	columns = add_from_terms(add_from_terms(columns, rel->group), rel->distinct_on);
	columns = add_from_sort_keys(columns, rel->order);
	foreach(cell, columns)
		if (list_member_ptr(rel->ranges, ((Term *) lfirst(cell))->range))
			columns = foreach_delete_current(columns, cell);
	rel->knows_free_columns = true;
	return rel->free_columns = columns;
}

bool
may_be_pulled_up(const Rel *rel)
{
	return rel->kind == REL_BLOCK && !rel->fenced && !rel->first_only && rel->skip == 0 &&
		   !rel->distinct && rel->distinct_on == NIL && rel->group == NIL && rel->order == NIL;
}

static Term *
output_named(const Rel *block, const char *name)
{
	ListCell *cell;

	foreach(cell, block->names)
		if (strcmp(lfirst(cell), name) == 0)
			return list_nth(block->outputs, foreach_current_index(cell));
	elog(ERROR, "a subquery has no column \"%s\"", name);
}

/* Does its value come from these ranges alone, also once the subqueries among them are pulled up?
 */
static bool
is_local(const Term *column, List *ranges)
{
	const Range *range = column->range;
	ListCell *cell;

	check_stack_depth();
	if (!list_member_ptr(ranges, range))
		return false;
	if (range->kind != RANGE_REL || !may_be_pulled_up(range->rel) ||
		rel_free_columns(range->rel) == NIL)
		return true;
	ranges = list_concat_copy(ranges, range->rel->ranges);
	foreach(cell, add_free_columns(NIL, output_named(range->rel, column->text)))
		if (!is_local(lfirst(cell), ranges))
			return false;
	return true;
}

List *
outer_columns(Rel *subquery, const Rel *block)
{
	List *columns = NIL;
	ListCell *cell;

	foreach(cell, rel_free_columns(subquery))
		if (block == NULL || !is_local(lfirst(cell), block->ranges))
			columns = lappend(columns, lfirst(cell));
	return columns;
}
