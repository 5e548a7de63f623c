/*
 * rel.c
 *	  Builds the algebra's relations.
 *
 * Relations grow in place.  A column is added when an enclosing block first asks for it, so none
 * is computed for nothing.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "algebra/algebra.h"

/* Leaves room for suffixes within NAMEDATALEN. */
#define MAX_COLUMN_WORD 32

Rel *
rel_block(void)
{
	return rel_combine(REL_BLOCK, NIL);
}

Rel *
rel_combine(RelKind kind, List *branches)
{
	Rel *rel = palloc0(sizeof(Rel));

	rel->kind = kind;
	rel->branches = branches;
	return rel;
}

static Range *
make_range(RangeKind kind, const char *name, Rel *rel)
{
	Range *range = palloc0(sizeof(Range));

	range->kind = kind;
	range->name = name;
	range->rel = rel;
	return range;
}

Range *
range_table(const char *schema, const char *name)
{
	Range *range = make_range(RANGE_TABLE, name, NULL);

	range->schema = schema;
	return range;
}

Range *
range_rel(Rel *rel, const char *word)
{
	return make_range(RANGE_REL, word, rel);
}

Range *
range_function(Term *call, const char *word)
{
	Range *range = make_range(RANGE_FUNCTION, word, NULL);

	range->call = call;
	return range;
}

Range *
range_recursion(Rel *fixpoint)
{
	return make_range(RANGE_RECURSION, "found", fixpoint);
}

Range *
rel_join(Rel *block, Range *range)
{
	block->ranges = lappend(block->ranges, range);
	return range;
}

void
rel_select(Rel *block, Term *condition)
{
	Term *all = term_and(term_all(block->conditions), condition);

	if (all->kind == TERM_AND)
		block->conditions = list_copy(all->args);
	else
		block->conditions = term_is(all, true) ? NIL : list_make1(all);
}

static bool
has_column(const Rel *rel, const char *name)
{
	ListCell *cell;

	foreach(cell, rel->names)
		if (strcmp(lfirst(cell), name) == 0)
			return true;
	return false;
}

/* Names a new column and returns its index.  The caller sets its term in each block. */
int
rel_add_column(Rel *rel, const char *word)
{
	int column = list_length(rel->names);
	char *name = pstrdup(strlen(word) <= MAX_COLUMN_WORD ? word : "value");

	while (has_column(rel, name))
		name = psprintf("%s_%d", name, column + 1);
	rel->names = lappend(rel->names, name);
	return column;
}

void
rel_set_output(Rel *block, int column, Term *term)
{
	while (list_length(block->outputs) <= column)
		block->outputs = lappend(block->outputs, NULL);
	lfirst(list_nth_cell(block->outputs, column)) = term;
}

/* Returns the name of the block's output column for this term. */
const char *
rel_project(Rel *block, const char *word, Term *term)
{
	int column = rel_add_column(block, word);

	rel_set_output(block, column, term);
	return list_nth(block->names, column);
}

/* A term of the block under "range", as seen from outside it. */
Term *
range_export(Range *range, const char *word, Term *term)
{
	if (term_is_constant(term))
		return term;
	return term_column(range, rel_project(range->rel, word, term));
}

/* The branches of a block that is just a union, if one of them reads no table; else NIL. */
static List *
branches_to_test(const Rel *block)
{
	const Range *range = list_length(block->ranges) == 1 ? linitial(block->ranges) : NULL;
	ListCell *cell;

	check_stack_depth();
	if (range == NULL || range->kind != RANGE_REL || range->rel->kind != REL_UNION ||
		block->conditions != NIL)
		return NIL;
	foreach(cell, range->rel->branches)
		if (((Rel *) lfirst(cell))->ranges == NIL || branches_to_test(lfirst(cell)) != NIL)
			return range->rel->branches;
	return NIL;
}

/* A condition is far cheaper than a subquery, so it comes first. */
static Term *
any_branch_exists(List *branches)
{
	Term *conditions = term_boolean(false);
	Term *subqueries = term_boolean(false);
	ListCell *cell;

	foreach(cell, branches)
	{
		Rel *branch = lfirst(cell);
		Term *exists;

		/* Only the union has the names of the outputs, and nothing reads them now. */
		branch->outputs = NIL;
		exists = rel_exists(branch);
		if (exists->kind == TERM_EXISTS)
			subqueries = term_or(subqueries, exists);
		else
			conditions = term_or(conditions, exists);
	}
	return term_or(conditions, subqueries);
}

Term *
rel_exists(Rel *block)
{
	Term *all = term_all(block->conditions);
	List *branches = branches_to_test(block);

	check_stack_depth();
	if (branches != NIL)
		return any_branch_exists(branches);
	if (block->ranges == NIL || term_is(all, false))
		return all;
	return term_query(TERM_EXISTS, block);
}

/* The value in a block's only row, or null if it has none. */
Term *
rel_scalar(Rel *block, Term *value)
{
	if (block->ranges == NIL)
		return term_case(term_all(block->conditions), value, NULL);
	rel_project(block, "value", value);
	return term_query(TERM_SUBQUERY, block);
}

static bool
has_subquery(List *terms)
{
	ListCell *cell;

	check_stack_depth();
	foreach(cell, terms)
		if (((Term *) lfirst(cell))->rel != NULL || has_subquery(((Term *) lfirst(cell))->args))
			return true;
	return false;
}

/*
 * A block that only filters a function's values keeps their order, and can then stop at the first.
 * A subquery in a condition might become a join, which need not keep it.
 */
void
rel_drop_needless_sort(Rel *block)
{
	const Range *range = list_length(block->ranges) == 1 ? linitial(block->ranges) : NULL;
	const SortKey *key = list_length(block->order) == 1 ? linitial(block->order) : NULL;
	const Rel *values = range != NULL && range->kind == RANGE_REL ? range->rel : NULL;

	if (values == NULL || !values->ascends || list_length(values->outputs) != 1 || key == NULL ||
		key->term->kind != TERM_COLUMN || key->term->range != range ||
		(key->descending && values->backward == NULL) || block->distinct ||
		block->distinct_on != NIL || block->group != NIL || has_subquery(block->conditions))
		return;
	if (key->descending)
		((Term *) linitial(values->outputs))->text = values->backward;
	block->order = NIL;
}
