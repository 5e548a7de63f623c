/*
 * compile.c
 *	  The list of the compiler's passes.
 */
#include "postgres.h"

#include "compile/normalise/normalise.h"
#include "compile/analyze/notices.h"
#include "compile/analyze/typing.h"
#include "compile/batches/batch_plan.h"
#include "compile/compile.h"
#include "compile/cost/plan.h"
#include "compile/emit/emit.h"
#include "compile/explain.h"
#include "compile/analyze/names.h"
#include "compile/rewrite/rewrite.h"

/* Microseconds.  Each scan of a table starts its own workers, but all of a plan on batches is one.
 */
#define MIN_PARALLEL_COST 300000
#define MIN_PARALLEL_BATCHES_COST 35000

static bool
wants_workers(const QueryPlan *plan)
{
	if (plan->documents != NULL || plan->items != NULL)
		return false;
	if (plan->rows != NULL && plan->rows->op == SET_BATCHES && plan->columns == NIL)
		return plan->rows->batch->frames->shared_cost >= MIN_PARALLEL_BATCHES_COST;
	return plan->cost >= MIN_PARALLEL_COST;
}

CompiledQuery *
compile_query(Source *source, const Request *request)
{
	Compiler *cc = compiler_create(source, request);
	CompiledQuery *result = palloc0(sizeof(CompiledQuery));
	ParsedQuery *parsed = parse_query(request);

	cc->tree = normalise_query(cc, parsed);
	list_names(cc);
	type_query(cc);
	result->notices = find_notices(cc);
	result->tested_names = cc->tested_names;
	rewrite_query(cc);
	cc->plan = choose_plan(cc);
	result->rel = emit_query(cc);

	result->cost = cc->plan->cost;
	result->wants_workers = wants_workers(cc->plan);
	if (request->explain)
		result->explanation = explain_query(cc, parsed, result->rel);
	return result;
}

TypedPath
type_path_alone(Source *source, const char *path)
{
	Request request = {.kind = QUERY_PATH, .text = path};
	Compiler *cc = compiler_create(source, &request);

	cc->tree = normalise_query(cc, parse_query(&request));
	require_nodes(cc->tree->rows, "argument \"path\"");
	list_names(cc);
	type_query(cc);
	find_notices(cc);
	return (TypedPath){cc->source, cc->tree->rows->classes, cc->notices, cc->tested_names};
}
