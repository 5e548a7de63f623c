/*
 * shrink.c
 *	  Makes a failing case smaller, one change at a time, for as long as its fault stays the same.
 */
#include "collection.h"

#define MAX_ATTEMPTS 400

typedef struct Shrinker
{
	Collection *collection;
	Query query;
	Variant variant;
	Outcome failure;
	int attempts;
	bool changed;
	Accept accept; /* if not NULL, it takes the place of the comparison with libxml2 */
	void *argument;
} Shrinker;

static bool
still_fails(Shrinker *shrinker)
{
	Table expected;
	Outcome outcome;

	if (shrinker->attempts++ >= MAX_ATTEMPTS)
		return false;
	if (shrinker->accept != NULL)
	{
		bool accepted = shrinker->accept(&shrinker->query, shrinker->argument);

		shrinker->changed |= accepted;
		return accepted;
	}
	oracle_renew_budget();
	expected = expected_rows(&shrinker->query);
	if (oracle_gave_up())
		return false;
	outcome = run_variant(shrinker->collection, &shrinker->query, &shrinker->variant, expected);
	if (!same_cell(outcome.fault, shrinker->failure.fault))
		return false;
	shrinker->failure = outcome;
	shrinker->changed = true;
	return true;
}

/* Overwrites a part of the case, and puts it back unless the fault stays. */
static bool
try_change(Shrinker *shrinker, void *part, const void *simpler, size_t size)
{
	void *original = memcpy(allocate(size), part, size);

	if (memcmp(part, simpler, size) == 0)
		return false;
	memcpy(part, simpler, size);
	if (still_fails(shrinker))
		return true;
	memcpy(part, original, size);
	return false;
}

#define TRY_ZERO(shrinker, field)                                                                  \
	try_change(shrinker, &(field), allocate(sizeof(field)), sizeof(field))

/* If any_type is false, the expression stands where only a node-set may. */
static void
shrink_expr(Shrinker *shrinker, Expr *expr, bool any_type)
{
	/* Predicates and branches have another context, so only the other arguments can move up. */
	int operands = expr->kind == EXPR_GROUP ? 1 : first_predicate(expr);

	for (int i = 0; i < operands; i++)
	{
		if ((any_type || expr->args[i]->type == NODES) &&
			try_change(shrinker, expr, expr->args[i], sizeof(Expr)))
		{
			shrink_expr(shrinker, expr, any_type);
			return;
		}
	}
	for (int i = expr->nargs - 1; i >= first_predicate(expr); i--)
	{
		Expr without = *expr;

		without.nargs--;
		memmove(without.args + i, without.args + i + 1, (without.nargs - i) * sizeof(Expr *));
		try_change(shrinker, expr, &without, sizeof(Expr));
	}
	TRY_ZERO(shrinker, expr->variable);
	for (int i = 0; i < expr->nargs; i++)
		shrink_expr(shrinker, expr->args[i],
					i >= first_predicate(expr) || expr->args[i]->type != NODES);
}

static void
shrink_query(Shrinker *shrinker)
{
	Query *query = &shrinker->query;

	for (int i = 0; i < NSETTINGS; i++)
		TRY_ZERO(shrinker, shrinker->variant.settings[i]);
	TRY_ZERO(shrinker, shrinker->variant.form);
	TRY_ZERO(shrinker, query->document);
	TRY_ZERO(shrinker, query->context);
	TRY_ZERO(shrinker, query->scope.nprefixes);
	TRY_ZERO(shrinker, query->condition);
	for (int i = query->ncolumns - 1; i >= 0 && query->ncolumns > 1; i--)
	{
		Query without = *query;

		without.columns[i] = without.columns[--without.ncolumns];
		try_change(shrinker, query, &without, sizeof(Query));
	}
	for (int i = 0; i < query->npaths; i++)
		shrink_expr(shrinker, query->paths[i], query->kind == QUERY_PATH);
	if (query->condition != NULL)
		shrink_expr(shrinker, query->condition, true);
	for (int i = 0; i < query->ncolumns; i++)
		shrink_expr(shrinker, query->columns[i].expr, !query->columns[i].array);
}

void
simplify_query(Query query, Accept accept, void *argument)
{
	Shrinker shrinker = {.query = query, .accept = accept, .argument = argument};

	do
	{
		shrinker.changed = false;
		shrink_query(&shrinker);
	} while (shrinker.changed);
}

static bool
install(Collection *collection)
{
	return !run_command(setup_sql(collection)).fault && !number_nodes(collection).fault;
}

/* Makes the server's collection the smaller one, and keeps it if the fault stays. */
static bool
try_collection(Shrinker *shrinker, Collection smaller)
{
	Collection original = *shrinker->collection;
	Scope *scope = &shrinker->query.scope;

	*shrinker->collection = smaller;
	scope->documents = smaller.documents;
	scope->ndocuments = smaller.ndocuments;
	shrinker->attempts = 0;
	if (install(shrinker->collection) && still_fails(shrinker))
		return true;
	*shrinker->collection = original;
	scope->documents = original.documents;
	scope->ndocuments = original.ndocuments;
	return false;
}

static void
shrink_collection(Shrinker *shrinker)
{
	Collection smaller = *shrinker->collection;
	const Query *query = &shrinker->query;
	const Document *needed = query->context ? query->context->document : query->document;

	smaller.before_loading = smaller.after_loading = "";
	try_collection(shrinker, smaller);
	for (int i = 0; i < shrinker->collection->ndocuments; i++)
	{
		smaller = *shrinker->collection;
		smaller.documents += i;
		smaller.ndocuments = 1;
		if ((needed == NULL || needed == smaller.documents) && try_collection(shrinker, smaller))
			return;
	}
}

Outcome
shrink_failure(Collection *collection, Query query, Variant variant, Outcome failure)
{
	Collection smallest = *collection;
	Shrinker shrinker = {&smallest, query, variant, failure};

	/* Each attempt would cost a restart, or the whole timeout. */
	if (!equal(failure.fault, "crash") && !equal(failure.fault, QUERY_CANCELED))
	{
		do
		{
			shrinker.changed = false;
			shrink_query(&shrinker);
		} while (shrinker.changed);
		if (collection->dtd_text != NULL)
		{
			shrink_collection(&shrinker);
			if (!install(collection))
				fatal("could not restore the collection after shrinking");
		}
	}
	return with_setup(&smallest, shrinker.failure);
}
