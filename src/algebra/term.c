/*
 * term.c
 *	  Builds the algebra's scalar terms, and simplifies them as it does.
 *
 * A term is never changed once built, so terms may be shared.
 */
#include "postgres.h"

#include <math.h>

#include "catalog/pg_type_d.h"

#include "algebra/algebra.h"

static Term *
make_term(TermKind kind, const char *text, List *args)
{
	Term *term = palloc0(sizeof(Term));

	term->kind = kind;
	term->text = text;
	term->args = args;
	term->typmod = -1;
	return term;
}

static Term *
make_integer(TermKind kind, int64 value)
{
	Term *term = make_term(kind, NULL, NIL);

	term->integer = value;
	return term;
}

List *
term_list(Term *first, ...)
{
	List *terms = NIL;
	va_list rest;

	va_start(rest, first);
	for (Term *term = first; term != NULL; term = va_arg(rest, Term *))
		terms = lappend(terms, term);
	va_end(rest);
	return terms;
}

Term *
term_column(Range *range, const char *name)
{
	Term *term = make_term(TERM_COLUMN, name, NIL);

	term->range = range;
	return term;
}

Term *
term_integer(int64 value)
{
	return make_integer(TERM_INTEGER, value);
}

/* NaN is null in SQL, where NaN itself would compare as a number. */
Term *
term_number(double value)
{
	Term *term;

	if (isnan(value))
		return term_null(FLOAT8OID);
	term = make_term(TERM_NUMBER, NULL, NIL);
	term->number = value;
	return term;
}

Term *
term_text(const char *value)
{
	return make_term(TERM_TEXT, value, NIL);
}

Term *
term_bytes(const bytea *value)
{
	Term *term = make_term(TERM_BYTES, NULL, NIL);

	term->bytes = value;
	return term;
}

Term *
term_boolean(bool value)
{
	return make_integer(TERM_BOOLEAN, value);
}

Term *
term_null(Oid type)
{
	Term *term = make_term(TERM_NULL, NULL, NIL);

	term->type = type;
	return term;
}

Term *
term_parameter(int number)
{
	return make_integer(TERM_PARAMETER, number);
}

Term *
term_call_list(const char *name, List *args)
{
	return make_term(TERM_CALL, name, args);
}

Term *
term_window(const char *name, List *args, List *partition, List *order)
{
	Term *term = make_term(TERM_WINDOW, name, args);

	term->partition = partition;
	term->order = order;
	return term;
}

Term *
term_operator(Term *left, const char *name, Term *right)
{
	if (left->kind == TERM_INTEGER && right->kind == TERM_INTEGER && strcmp(name, "=") == 0)
		return term_boolean(left->integer == right->integer);
	return make_term(TERM_OPERATOR, name, list_make2(left, right));
}

Term *
term_catalog_operator(Term *left, Oid operator_oid, Term *right)
{
	Term *term = make_term(TERM_OPERATOR, NULL, list_make2(left, right));

	term->type = operator_oid;
	return term;
}

Term *
term_collate(Term *term, Oid collation)
{
	Term *collated =
		make_term(TERM_COLLATE, NULL, term->kind == TERM_COLLATE ? term->args : list_make1(term));

	collated->type = collation;
	return collated;
}

Term *
term_plus(Term *term, int64 amount)
{
	if (amount == 0)
		return term;
	if (term->kind == TERM_INTEGER)
		return term_integer(term->integer + amount);
	return term_operator(term, amount > 0 ? "+" : "-", term_integer(amount > 0 ? amount : -amount));
}

Term *
term_in(Term *value, List *candidates)
{
	if (candidates == NIL)
		return term_boolean(false);
	if (list_length(candidates) == 1)
		return term_operator(value, "=", linitial(candidates));
	return make_term(TERM_IN, NULL, lcons(value, list_copy(candidates)));
}

bool
term_is(const Term *term, bool value)
{
	return term->kind == TERM_BOOLEAN && (term->integer != 0) == value;
}

bool
term_is_constant(const Term *term)
{
	return term->kind >= TERM_INTEGER && term->kind <= TERM_NULL;
}

bool
term_same_column(const Term *a, const Term *b)
{
	return a->kind == TERM_COLUMN && b->kind == TERM_COLUMN && a->range == b->range &&
		   strcmp(a->text, b->text) == 0;
}

static List *
operands(TermKind kind, Term *term)
{
	return term->kind == kind ? term->args : list_make1(term);
}

/* Is "condition" never true where "column" is null? */
static bool
rejects_null(const Term *condition, const Term *column)
{
	const Term *operand;

	if (condition->kind != TERM_OPERATOR)
		return false;
	operand = linitial(condition->args);
	if (operand->kind == TERM_CALL && strcmp(operand->text, "xpra.number") == 0)
		operand = linitial(operand->args);
	return term_same_column(operand, column);
}

/*
 * "x IS NOT NULL AND x = 'a'" is "x = 'a'".  The planner would take the two for independent and
 * expect too few rows.
 */
static List *
drop_implied_tests(List *conditions)
{
	List *kept = NIL;
	ListCell *cell;

	foreach(cell, conditions)
	{
		Term *condition = lfirst(cell);
		bool implied = false;
		ListCell *other;

		if (condition->kind == TERM_NOT_NULL)
			foreach(other, conditions)
				implied |= rejects_null(lfirst(other), linitial(condition->args));
		if (!implied)
			kept = lappend(kept, condition);
	}
	return kept;
}

Term *
term_and(Term *left, Term *right)
{
	List *args;

	if (term_is(left, false) || term_is(right, true))
		return left;
	if (term_is(right, false) || term_is(left, true))
		return right;
	args =
		drop_implied_tests(list_concat_copy(operands(TERM_AND, left), operands(TERM_AND, right)));
	return list_length(args) == 1 ? linitial(args) : make_term(TERM_AND, NULL, args);
}

Term *
term_or(Term *left, Term *right)
{
	if (term_is(left, true) || term_is(right, false))
		return left;
	if (term_is(right, true) || term_is(left, false))
		return right;
	return make_term(TERM_OR, NULL,
					 list_concat_copy(operands(TERM_OR, left), operands(TERM_OR, right)));
}

Term *
term_all(List *conditions)
{
	Term *all = term_boolean(true);
	ListCell *cell;

	foreach(cell, conditions)
		all = term_and(all, lfirst(cell));
	return all;
}

Term *
term_not(Term *condition)
{
	if (condition->kind == TERM_BOOLEAN)
		return term_boolean(condition->integer == 0);
	if (condition->kind == TERM_NOT)
		return linitial(condition->args);
	return make_term(TERM_NOT, NULL, list_make1(condition));
}

/* The condition as a value that is never null. */
Term *
term_is_true(Term *condition)
{
	switch (condition->kind)
	{
		case TERM_BOOLEAN:
		case TERM_NOT:
		case TERM_IS_TRUE:
		case TERM_NOT_NULL:
		case TERM_EXISTS:
			return condition;
		default:
			return make_term(TERM_IS_TRUE, NULL, list_make1(condition));
	}
}

Term *
term_not_null(Term *term)
{
	if (term_is_constant(term))
		return term_boolean(term->kind != TERM_NULL);
	return make_term(TERM_NOT_NULL, NULL, list_make1(term));
}

/* "otherwise" is NULL for null. */
Term *
term_case(Term *condition, Term *value, Term *otherwise)
{
	if (term_is(condition, true))
		return value;
	if (term_is(condition, false) && otherwise != NULL)
		return otherwise;
	if (otherwise == NULL && condition->kind == TERM_NOT_NULL &&
		term_same_column(linitial(condition->args), value))
		return value;
	return make_term(TERM_CASE, NULL, term_list(condition, value, otherwise, NULL));
}

Term *
term_coalesce(Term *term, Term *fallback)
{
	if (term_is_constant(term))
		return term->kind == TERM_NULL ? fallback : term;
	return term_call("coalesce", term, fallback);
}

Term *
term_cast(Term *term, Oid type, int32 typmod)
{
	Term *cast;

	if (term->kind == TERM_NULL && term->type == type && typmod < 0)
		return term;
	if (term->kind == TERM_INTEGER && type == FLOAT8OID)
		return term_number((double) term->integer);
	cast = make_term(TERM_CAST, NULL, list_make1(term));
	cast->type = type;
	cast->typmod = typmod;
	return cast;
}

Term *
term_array(List *elements)
{
	return make_term(TERM_ARRAY, NULL, elements);
}

Term *
term_query(TermKind kind, Rel *rel)
{
	Term *term = make_term(kind, NULL, NIL);

	term->rel = rel;
	return term;
}

SortKey *
sort_key(Term *term, bool descending)
{
	SortKey *key = palloc(sizeof(SortKey));

	key->term = term;
	key->descending = descending;
	return key;
}

/* To group or sort by a constant says nothing, and SQL would read it as a column's number. */
List *
varying_terms(List *terms)
{
	List *varying = NIL;
	ListCell *cell;

	foreach(cell, terms)
		if (!term_is_constant(lfirst(cell)))
			varying = lappend(varying, lfirst(cell));
	return varying;
}
