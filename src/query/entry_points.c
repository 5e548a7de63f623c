/*
 * entry_points.c
 *	  The query functions, where the planner has left them as functions.
 */
#include "postgres.h"

#include "executor/executor.h"
#include "funcapi.h"

#include "query/marks.h"
#include "query/runner.h"
#include "set_call.h"

typedef struct FunctionState
{
	Runner *runner;
	TupleDesc columns;
	SetCall set;
} FunctionState;

static void
end_runner(Datum state)
{
	runner_end(((FunctionState *) DatumGetPointer(state))->runner);
}

/* The runner has an expression context of its own, as the caller's is shut down at each rescan. */
static FunctionState *
create_state(FunctionCallInfo fcinfo, Signature signature)
{
	const ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	MemoryContext caller;
	FunctionState *state;

	if (result == NULL || !IsA(result, ReturnSetInfo) || result->econtext->ecxt_estate == NULL)
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("set-valued function called in context that cannot accept a set"));
	if (result->expectedDesc == NULL)
		ereport(ERROR, errcode(ERRCODE_SYNTAX_ERROR),
				errmsg("a column definition list is required"),
				errhint("Call the function in FROM, followed by AS t(name type, ...)."));
	caller = MemoryContextSwitchTo(result->econtext->ecxt_per_query_memory);
	state = palloc0(sizeof(FunctionState));
	state->columns = BlessTupleDesc(CreateTupleDescCopy(result->expectedDesc));
	state->runner = runner_create(&(RunnerOptions){
		.signature = signature, .marks = marks_of_running(fcinfo), .columns = state->columns});
	RegisterExprContextCallback(CreateExprContext(result->econtext->ecxt_estate), end_runner,
								PointerGetDatum(state));
	MemoryContextSwitchTo(caller);
	return state;
}

static Datum
next_row(FunctionCallInfo fcinfo, Signature signature)
{
	FunctionState *state = fcinfo->flinfo->fn_extra;
	TupleTableSlot *row;

	if (state == NULL)
		state = fcinfo->flinfo->fn_extra = create_state(fcinfo, signature);
	if (!set_has_begun(&state->set))
	{
		runner_start(state->runner, fcinfo->args);
		set_begin(&state->set, fcinfo);
	}
	if ((row = runner_next(state->runner)) == NULL)
		return set_end(&state->set, fcinfo);
	return set_row(fcinfo, HeapTupleGetDatum(
							   heap_form_tuple(state->columns, row->tts_values, row->tts_isnull)));
}

PG_FUNCTION_INFO_V1(xpra_xpath_rel);
Datum
xpra_xpath_rel(PG_FUNCTION_ARGS)
{
	return next_row(fcinfo, SIGNATURE_XPATH_REL);
}

PG_FUNCTION_INFO_V1(xpra_xpath_table);
Datum
xpra_xpath_table(PG_FUNCTION_ARGS)
{
	return next_row(fcinfo, SIGNATURE_XPATH_TABLE);
}

PG_FUNCTION_INFO_V1(xpra_node_table);
Datum
xpra_node_table(PG_FUNCTION_ARGS)
{
	return next_row(fcinfo, SIGNATURE_NODE_TABLE);
}

PG_FUNCTION_INFO_V1(xpra_match);
Datum
xpra_match(PG_FUNCTION_ARGS)
{
	return next_row(fcinfo, SIGNATURE_MATCH);
}
