/*
 * call_scan.c
 *	  Runs and explains a call scan.
 *
 * As in a function scan, the arguments are computed again only when a parameter of theirs has
 * changed.  Rows are stored only from the first rescan that needs the same ones.
 */
#include "postgres.h"

#include "catalog/objectaccess.h"
#include "commands/explain.h"
#include "funcapi.h"
#include "miscadmin.h"
#include "optimizer/clauses.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"

#include "compat/postgresql.h"
#include "planner/call_scan.h"
#include "planner/inline_call.h"
#include "query/runner.h"

typedef struct CallScanState
{
	CustomScanState node;
	RunnerOptions options;
	Runner *runner;
	bool has_ordinality;
	TupleDesc whole_row; /* or NULL */

	List *arguments; /* of ExprState */
	Bitmapset *parameters;
	bool has_subplans; /* whose parameters are not among those */
	ExprContext *argument_context;
	NullableDatum values[NUM_ARGUMENTS];
	bool has_values;

	bool started;
	int64 ordinality;
	Tuplestorestate *stored; /* the call's rows so far; NULL unless they are wanted again */
	TupleTableSlot *stored_row;
} CallScanState;

static const CustomScan *
plan_of(const CallScanState *state)
{
	return (const CustomScan *) state->node.ss.ps.plan;
}

static void *
plan_field(const CallScanState *state, CallScanField field)
{
	return list_nth(plan_of(state)->custom_private, field);
}

static TupleDesc
leading_columns(const CallScanState *state, int count)
{
	TupleDesc all = state->node.ss.ss_ScanTupleSlot->tts_tupleDescriptor;
	TupleDesc columns = CreateTemplateTupleDesc(count);

	for (int i = 1; i <= count; i++)
		TupleDescCopyEntry(columns, (AttrNumber) i, all, (AttrNumber) i);
	return columns;
}

/* The scan slot's columns have no names, and errors in converting a value need them. */
static TupleDesc
call_columns(const CallScanState *state)
{
	TupleDesc columns = leading_columns(state, intVal(plan_field(state, CALL_SCAN_COLUMNS)));

	for (int i = 0; i < columns->natts; i++)
		namestrcpy(&TupleDescAttr(columns, i)->attname,
				   list_nth_node(TargetEntry, plan_of(state)->custom_scan_tlist, i)->resname);
	return columns;
}

static void
begin_scan(CustomScanState *node, EState *estate, int flags)
{
	CallScanState *state = (CallScanState *) node;
	List *arguments = plan_of(state)->custom_exprs;
	List *row_names = plan_field(state, CALL_SCAN_ROW_NAMES);
	Oid function = (Oid) intVal(plan_field(state, CALL_SCAN_FUNCTION));
	ListCell *cell;

	check_may_execute(function);
	InvokeFunctionExecuteHook(function);
	state->options = (RunnerOptions){.signature = intVal(plan_field(state, CALL_SCAN_SIGNATURE)),
									 .marks = intVal(plan_field(state, CALL_SCAN_MARKS)),
									 .columns = call_columns(state),
									 .instrument = estate->es_instrument,
									 .explain_only = (flags & EXEC_FLAG_EXPLAIN_ONLY) != 0};
	foreach(cell, (List *) plan_field(state, CALL_SCAN_UNUSED_COLUMNS))
		state->options.unused_columns =
			bms_add_member(state->options.unused_columns, lfirst_int(cell));
	state->runner = runner_create(&state->options);
	state->has_ordinality = boolVal(plan_field(state, CALL_SCAN_ORDINALITY));
	if (row_names != NIL)
	{
		state->whole_row = leading_columns(state, list_length(row_names));
		ExecTypeSetColNames(state->whole_row, row_names);
		BlessTupleDesc(state->whole_row);
	}
	if (list_length(arguments) > NUM_ARGUMENTS)
		elog(ERROR, "a query function has too many arguments");
	state->arguments = ExecInitExprList(arguments, &node->ss.ps);
	state->parameters = pull_paramids((Expr *) arguments);
	state->has_subplans = contain_subplans((Node *) arguments);
	state->argument_context = CreateExprContext(estate);
}

static void
start_call(CallScanState *state)
{
	ListCell *cell;

	if (!state->has_values)
	{
		ResetExprContext(state->argument_context);
		foreach(cell, state->arguments)
		{
			NullableDatum *value = &state->values[foreach_current_index(cell)];

			value->value =
				ExecEvalExprSwitchContext(lfirst(cell), state->argument_context, &value->isnull);
		}
		state->has_values = true;
	}
	runner_start(state->runner, state->values);
	state->started = true;
}

static TupleTableSlot *
next_of_call(CallScanState *state)
{
	TupleTableSlot *row = state->stored_row;

	if (state->stored != NULL && !tuplestore_ateof(state->stored) &&
		tuplestore_gettupleslot(state->stored, true, false, row))
	{
		slot_getallattrs(row);
		return row;
	}
	if (!state->started)
		start_call(state);
	row = runner_next(state->runner);
	if (row != NULL && state->stored != NULL)
		tuplestore_putvalues(state->stored, state->options.columns, row->tts_values,
							 row->tts_isnull);
	return row;
}

static TupleTableSlot *
next_row(ScanState *node)
{
	CallScanState *state = (CallScanState *) node;
	TupleTableSlot *slot = ExecClearTuple(node->ss_ScanTupleSlot);
	const TupleTableSlot *row = next_of_call(state);
	int count = state->options.columns->natts;

	if (row == NULL)
		return slot;
	for (int i = 0; i < count; i++)
	{
		slot->tts_values[i] = row->tts_values[i];
		slot->tts_isnull[i] = row->tts_isnull[i];
	}
	if (state->has_ordinality)
	{
		slot->tts_values[count] = Int64GetDatum(++state->ordinality);
		slot->tts_isnull[count++] = false;
	}
	if (state->whole_row != NULL)
	{
		MemoryContext caller =
			MemoryContextSwitchTo(node->ps.ps_ExprContext->ecxt_per_tuple_memory);

		slot->tts_values[count] = HeapTupleGetDatum(
			heap_form_tuple(state->whole_row, slot->tts_values, slot->tts_isnull));
		slot->tts_isnull[count] = false;
		MemoryContextSwitchTo(caller);
	}
	return ExecStoreVirtualTuple(slot);
}

static TupleTableSlot *
exec_scan(CustomScanState *node)
{
	ExprContext *context = node->ss.ps.ps_ExprContext;

	/* ExecScan() would take a recheck of some other query level for one of a foreign join here. */
	for (;;)
	{
		CHECK_FOR_INTERRUPTS();
		ResetExprContext(context);
		context->ecxt_scantuple = next_row(&node->ss);
		if (TupIsNull(context->ecxt_scantuple))
			return NULL;
		if (ExecQual(node->ss.ps.qual, context))
			return node->ss.ps.ps_ProjInfo != NULL ? ExecProject(node->ss.ps.ps_ProjInfo)
												   : context->ecxt_scantuple;
		InstrCountFiltered1(node, 1);
	}
}

static void
forget_rows(CallScanState *state)
{
	if (state->stored == NULL)
		return;
	ExecClearTuple(state->stored_row);
	tuplestore_end(state->stored);
	state->stored = NULL;
}

static void
rescan(CustomScanState *node)
{
	CallScanState *state = (CallScanState *) node;
	const Bitmapset *changed = node->ss.ps.chgParam;

	ExecClearTuple(node->ss.ss_ScanTupleSlot);
	state->ordinality = 0;
	if (changed != NULL && (state->has_subplans || bms_overlap(changed, state->parameters)))
	{
		forget_rows(state);
		state->has_values = state->started = false;
	}
	else if (state->stored != NULL)
		tuplestore_rescan(state->stored);
	else if (state->started)
	{
		MemoryContext caller = MemoryContextSwitchTo(node->ss.ps.state->es_query_cxt);

		if (state->stored_row == NULL)
			state->stored_row = ExecInitExtraTupleSlot(node->ss.ps.state, state->options.columns,
													   &TTSOpsMinimalTuple);
		state->stored = tuplestore_begin_heap(false, false, work_mem);
		state->started = false;
		MemoryContextSwitchTo(caller);
	}
}

static void
end_scan(CustomScanState *node)
{
	forget_rows((CallScanState *) node);
	runner_end(((CallScanState *) node)->runner);
}

static bool
has_constant_arguments(const CallScanState *state)
{
	ListCell *cell;

	foreach(cell, plan_of(state)->custom_exprs)
		if (!IsA(lfirst(cell), Const))
			return false;
	return true;
}

/* Each statement has a range table of its own, so it cannot be one of the node's children. */
static void
explain_scan(CustomScanState *node, List *ancestors, ExplainState *es)
{
	CallScanState *state = (CallScanState *) node;
	ListCell *cell;

	ExplainPropertyText("Function",
						get_func_name((Oid) intVal(plan_field(state, CALL_SCAN_FUNCTION))), es);
	if (state->options.explain_only && has_constant_arguments(state))
		start_call(state);
	ExplainOpenGroup("Statements", "Statements", false, es);
	foreach(cell, runner_statements(state->runner))
	{
		ExplainState outer = *es;

		es->settings = false;
		ExplainOpenGroup("Statement", NULL, true, es);
		ExplainPrintPlan(es, lfirst(cell));
		ExplainCloseGroup("Statement", NULL, true, es);
		outer.grouping_stack = es->grouping_stack;
		*es = outer;
	}
	ExplainCloseGroup("Statements", "Statements", false, es);
}

static const CustomExecMethods exec_methods = {.CustomName = "xpra call",
											   .BeginCustomScan = begin_scan,
											   .ExecCustomScan = exec_scan,
											   .EndCustomScan = end_scan,
											   .ReScanCustomScan = rescan,
											   .ExplainCustomScan = explain_scan};

static Node *
create_state(CustomScan *scan)
{
	CallScanState *state = palloc0(sizeof(CallScanState));

	NodeSetTag(state, T_CustomScanState);
	state->node.methods = &exec_methods;
	return (Node *) state;
}

const CustomScanMethods call_scan_methods = {.CustomName = "xpra call",
											 .CreateCustomScanState = create_state};
