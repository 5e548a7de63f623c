/*
 * runner.c
 *	  Runs the calls that one place in a query makes, a row at a time.
 *
 * Each compiled query has an executor of its own, from which rows are pulled as from a child plan
 * node.  A place that makes many calls, such as one in a lateral join, keeps its executors open and
 * rewinds them.  Its context nodes may be of many classes, and each class has another statement.
 *
 * Before DDL, the rest of the current call goes into a store and the executors end: see
 * open_calls.c.  The caller may still be using a row then, so each row is given as a copy.
 */
#include "postgres.h"

#include "access/detoast.h"
#include "executor/executor.h"
#include "executor/tstoreReceiver.h"
#include "catalog/pg_type_d.h"
#include "miscadmin.h"
#include "nodes/nodeFuncs.h"
#include "utils/datum.h"
#include "utils/memutils.h"
#include "utils/plancache.h"
#include "utils/snapmgr.h"

#include "compat/postgresql.h"
#include "query/marks.h"
#include "query/open_calls.h"
#include "query/runner.h"
#include "query/statement_plan.h"
#include "store/read/reader.h"

#define MAX_REMEMBERED_NOTICES 100

/* An idle scan may hold a pin on a buffer, so the open executors' scans are limited. */
#define MAX_OPEN_SCANS Min(NBuffers / 16, 1024)

typedef struct Executor
{
	dlist_node recency;
	MemoryContext context;
	QueryDesc *query;
	uint64 statement; /* its serial number */
	bool rewinds;
	int scans;

	/* It was last used for this value of Runner.calls_read, with a context node of this class. */
	uint64 call;
	int cls;

	/* All rows, if workers have made them; else NULL. */
	Tuplestorestate *rows;
	TupleTableSlot *stored_row;
} Executor;

struct Runner
{
	RunnerOptions options;
	MemoryContext context;
	CallScope *scope;	   /* NULL before the first call */
	MemoryContext scratch; /* for one start */
	bool repeated;		   /* there have been calls before, or will be more */

	/* These serve for as long as only the context node changes. */
	MemoryContext call_context;
	Call *call;
	NullableDatum arguments[NUM_ARGUMENTS];
	uint64 calls_read;

	dlist_head executors; /* the last used first */
	int scans;
	Executor *current; /* or NULL */
	bool has_ended;	   /* a plan that is asked again after its last row may start over */
	ReaderUser *reader;
	List *reported; /* of String: the messages of notices */

	/* The rows still to come, if the call's executor had to end early; else NULL. */
	Tuplestorestate *rest;
	TupleTableSlot *rest_row;

	/* The row that the caller has. */
	MemoryContext row_context;
	TupleTableSlot *row;
};

Runner *
runner_create(const RunnerOptions *options)
{
	Runner *runner = palloc0(sizeof(Runner));

	runner->options = *options;
	runner->context = CurrentMemoryContext;
	runner->scratch =
		AllocSetContextCreate(runner->context, "xpra call start", ALLOCSET_DEFAULT_SIZES);
	runner->call_context =
		AllocSetContextCreate(runner->context, "xpra call", ALLOCSET_DEFAULT_SIZES);
	runner->row_context =
		AllocSetContextCreate(runner->context, "xpra call row", ALLOCSET_DEFAULT_SIZES);
	runner->row = MakeSingleTupleTableSlot(options->columns, &TTSOpsVirtual);
	runner->repeated = (options->marks & MARK_CONTEXT_FROM_COLUMN) != 0;
	dlist_init(&runner->executors);
	return runner;
}

static void
close_executor(Runner *runner, Executor *executor)
{
	dlist_delete(&executor->recency);
	runner->scans -= executor->scans;
	if (executor->rows != NULL)
	{
		ExecDropSingleTupleTableSlot(executor->stored_row);
		tuplestore_end(executor->rows);
	}
	if (!runner->options.explain_only)
		ExecutorFinish(executor->query);
	ExecutorEnd(executor->query);
	FreeQueryDesc(executor->query);
	MemoryContextDelete(executor->context);
}

static void
close_executors(Runner *runner)
{
	runner->current = NULL;
	while (!dlist_is_empty(&runner->executors))
		close_executor(runner, dlist_head_element(Executor, recency, &runner->executors));
}

static void
finish_call(Runner *runner)
{
	Executor *executor = runner->current;

	runner->current = NULL;
	if (executor != NULL && !executor->rewinds)
		close_executor(runner, executor);
	if (runner->rest != NULL)
	{
		ExecDropSingleTupleTableSlot(runner->rest_row);
		tuplestore_end(runner->rest);
		runner->rest = NULL;
	}
}

void
runner_end(Runner *runner)
{
	if (runner->scope == NULL || scope_is_lost(runner->scope))
		return;
	scope_enter(runner->scope);
	finish_call(runner);
	close_executors(runner);
	scope_leave(runner->scope);
	scope_end(runner->scope);
}

/* The calls of a lateral join give their notices once, not for each row. */
static void
report_once(Runner *runner, List *notices)
{
	ListCell *cell;

	foreach(cell, notices)
	{
		Notice *notice = lfirst(cell);
		MemoryContext caller;

		if (list_member(runner->reported, makeString(notice->message)))
			continue;
		report_notices(list_make1(notice));
		if (list_length(runner->reported) == MAX_REMEMBERED_NOTICES)
			continue;
		caller = MemoryContextSwitchTo(runner->context);
		runner->reported = lappend(runner->reported, makeString(pstrdup(notice->message)));
		MemoryContextSwitchTo(caller);
	}
}

/* All arguments but the context have types of variable length. */
static bool
differs_only_in_context(const Runner *runner, const NullableDatum *arguments)
{
	if (runner->call == NULL || !runner->call->collection->valid)
		return false;
	for (int i = 0; i < NUM_ARGUMENTS; i++)
		if (arguments[i].isnull != runner->arguments[i].isnull ||
			(!arguments[i].isnull && i != ARGUMENT_CONTEXT &&
			 !datum_image_eq(arguments[i].value, runner->arguments[i].value, false, -1)))
			return false;
	return true;
}

static void
read_call(Runner *runner, const NullableDatum *arguments)
{
	MemoryContext caller = MemoryContextSwitchTo(runner->call_context);
	Call *call;
	ListCell *cell;

	runner->call = NULL;
	MemoryContextReset(runner->call_context);
	for (int i = 0; i < NUM_ARGUMENTS; i++)
	{
		runner->arguments[i] = arguments[i];
		if (!arguments[i].isnull && i != ARGUMENT_CONTEXT)
			runner->arguments[i].value = PointerGetDatum(PG_DETOAST_DATUM_COPY(arguments[i].value));
	}
	call = call_create_unplaced(signature_kind(runner->options.signature), runner->arguments);
	call_set_columns(call, runner->options.columns);
	call->request.ordered = (runner->options.marks & MARK_UNORDERED) == 0;
	foreach(cell, call->request.columns)
		((OutputColumn *) lfirst(cell))->used =
			!bms_is_member(foreach_current_index(cell), runner->options.unused_columns);
	runner->call = call;
	runner->calls_read++;
	MemoryContextSwitchTo(caller);
}

static void
set_parameters(ParamListInfo parameters, const Call *call)
{
	ListCell *cell;

	foreach(cell, call->parameters)
	{
		const Const *value = lfirst(cell);

		parameters->params[foreach_current_index(cell)] =
			(ParamExternData){value->constvalue, false, 0, value->consttype};
	}
	parameters->params[parameters->numParams - 1] = (ParamExternData){0, true, 0, INT8OID};
}

static void
check_columns(const RunnerOptions *options, TupleDesc actual)
{
	bool fits = actual->natts >= options->columns->natts;

	for (int i = 0; fits && i < options->columns->natts; i++)
		fits = TupleDescAttr(actual, i)->atttypid == TupleDescAttr(options->columns, i)->atttypid;
	if (!fits)
		elog(ERROR, "generated SQL does not return the function's columns");
}

static int
count_scans(const PlannedStmt *plan)
{
	int count = 0;
	ListCell *cell;

	foreach(cell, plan->rtable)
		count += ((RangeTblEntry *) lfirst(cell))->rtekind == RTE_RELATION;
	return count;
}

/* Parallel mode forbids the caller to write, so it must end before the caller gets a row. */
static void
run_with_workers(Executor *executor)
{
	executor->rows = tuplestore_begin_heap(false, false, work_mem);
	executor->stored_row = MakeSingleTupleTableSlot(executor->query->tupDesc, &TTSOpsMinimalTuple);
	executor->query->dest = CreateTuplestoreDestReceiver();
	SetTuplestoreDestReceiverParams(executor->query->dest, executor->rows, executor->context, false,
									NULL, NULL);
	ExecutorRun(executor->query, ForwardScanDirection, 0);
}

static PlanForm
plan_form(const Runner *runner, const Statement *statement)
{
	const Call *call = runner->call;
	PlanForm form = {.first_rows = (runner->options.marks & MARK_FIRST_ROWS) != 0};

	form.generic = call->parameters == NIL ||
				   plan_cache_mode == PLAN_CACHE_MODE_FORCE_GENERIC_PLAN ||
				   (plan_cache_mode == PLAN_CACHE_MODE_AUTO &&
					(statement->is_lookup || call->request.context != NULL));

	/* If the paths themselves come from rows, most statements run only once. */
	form.rewound = form.generic && runner->repeated &&
				   (call->request.context != NULL || (statement->uses > 1 && !statement->parallel));
	return form;
}

static Executor *
open_executor(Runner *runner, Statement *statement)
{
	MemoryContext context =
		AllocSetContextCreate(runner->context, "xpra executor", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	Executor *executor = palloc0(sizeof(Executor));
	ParamListInfo parameters = makeParamList(list_length(runner->call->parameters) + 1);
	PlanForm form = plan_form(runner, statement);
	const char *sql = pstrdup(statement_sql(statement));
	PlannedStmt *plan;

	executor->context = context;
	executor->statement = statement->serial;
	executor->rewinds = form.rewound;
	plan = plan_statement(statement, runner->call, sql, form);
	executor->scans = count_scans(plan) + 4; /* it takes memory even if it has none */
	while (runner->scans > 0 && runner->scans + executor->scans > MAX_OPEN_SCANS)
		close_executor(runner, dlist_tail_element(Executor, recency, &runner->executors));

	set_parameters(parameters, runner->call);
	executor->query = CreateQueryDesc(plan, sql, GetActiveSnapshot(), InvalidSnapshot,
									  None_Receiver, parameters, NULL, runner->options.instrument);
	ExecutorStart(executor->query, runner->options.explain_only ? EXEC_FLAG_EXPLAIN_ONLY : 0);
	check_columns(&runner->options, executor->query->tupDesc);
	dlist_push_head(&runner->executors, &executor->recency);
	runner->scans += executor->scans;
	if (plan->parallelModeNeeded && !runner->options.explain_only)
		run_with_workers(executor);
	MemoryContextSwitchTo(caller);
	return executor;
}

static Executor *
rewind_executor(Runner *runner, Executor *executor)
{
	dlist_move_head(&runner->executors, &executor->recency);
	set_parameters(executor->query->params, runner->call);
	ExecutorRewind(executor->query);
	return executor;
}

static Executor *
executor_for_statement(Runner *runner, Statement *statement)
{
	dlist_iter iterator;

	dlist_foreach(iterator, &runner->executors)
	{
		Executor *executor = dlist_container(Executor, recency, iterator.cur);

		if (executor->statement == statement->serial)
			return rewind_executor(runner, executor);
	}
	return open_executor(runner, statement);
}

static Executor *
executor_for_call(Runner *runner)
{
	const Call *call = runner->call;
	int cls = call->request.context != NULL ? call->request.context->cls : -1;
	Statement *statement;
	Executor *executor;
	dlist_iter iterator;

	dlist_foreach(iterator, &runner->executors)
	{
		executor = dlist_container(Executor, recency, iterator.cur);
		if (executor->call == runner->calls_read && executor->cls == cls)
			return rewind_executor(runner, executor);
	}
	statement = statement_for(call);
	report_once(runner, statement_notices(statement, call->collection));
	executor = executor_for_statement(runner, statement);
	executor->call = runner->calls_read;
	executor->cls = cls;
	return executor;
}

static TupleTableSlot *
fetch_row(Executor *executor)
{
	MemoryContext caller = MemoryContextSwitchTo(executor->query->estate->es_query_cxt);
	TupleTableSlot *row;

	ResetPerTupleExprContext(executor->query->estate);
	if (executor->rows != NULL)
		tuplestore_gettupleslot(executor->rows, true, false, row = executor->stored_row);
	else
		row = ExecProcNode(executor->query->planstate);
	MemoryContextSwitchTo(caller);
	return TupIsNull(row) ? NULL : row;
}

/* The copy needs neither the executor nor a TOAST table.  It replaces what the context held. */
static TupleTableSlot *
copy_row(TupleTableSlot *copy, TupleTableSlot *row, MemoryContext context)
{
	TupleDesc columns = copy->tts_tupleDescriptor;
	MemoryContext caller;

	slot_getsomeattrs(row, columns->natts);
	ExecClearTuple(copy);
	MemoryContextReset(context);
	caller = MemoryContextSwitchTo(context);
	for (int i = 0; i < columns->natts; i++)
	{
		Datum value = row->tts_values[i];

		copy->tts_isnull[i] = row->tts_isnull[i];
		if (!row->tts_isnull[i] && !TupleDescAttr(columns, i)->attbyval)
		{
			int length = TupleDescAttr(columns, i)->attlen;
			struct varlena *data = (struct varlena *) DatumGetPointer(value);

			value = length == -1 && VARATT_IS_EXTERNAL(data)
						? PointerGetDatum(detoast_external_attr(data))
						: datumCopy(value, false, length);
		}
		copy->tts_values[i] = value;
	}
	MemoryContextSwitchTo(caller);
	return ExecStoreVirtualTuple(copy);
}

static void
store_rest(Runner *runner)
{
	Executor *executor = runner->current;
	MemoryContext context =
		AllocSetContextCreate(executor->context, "xpra stored row", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(runner->context);
	TupleTableSlot *copy = MakeSingleTupleTableSlot(runner->options.columns, &TTSOpsVirtual);
	TupleTableSlot *row;

	runner->rest = tuplestore_begin_heap(false, false, work_mem);
	runner->rest_row = MakeSingleTupleTableSlot(runner->options.columns, &TTSOpsMinimalTuple);
	PushActiveSnapshot(executor->query->snapshot);
	while ((row = fetch_row(executor)) != NULL)
	{
		CHECK_FOR_INTERRUPTS();
		tuplestore_puttupleslot(runner->rest, copy_row(copy, row, context));
	}
	PopActiveSnapshot();
	ExecDropSingleTupleTableSlot(copy);
	MemoryContextSwitchTo(caller);
}

/* The next call looks its collection up again. */
static void
close_tables(void *arg)
{
	Runner *runner = arg;

	if (runner->current != NULL && !runner->has_ended && !runner->options.explain_only)
		store_rest(runner);
	close_executors(runner);
	runner->call = NULL;
}

static void
start_call(Runner *runner, const NullableDatum *given)
{
	NullableDatum arguments[NUM_ARGUMENTS];
	MemoryContext caller;

	arrange_arguments(runner->options.signature, given, arguments);
	if (arguments[ARGUMENT_DTD].isnull || arguments[ARGUMENT_PATH].isnull ||
		has_no_place(runner->options.signature, runner->options.marks, arguments))
		return;
	MemoryContextReset(runner->scratch);
	caller = MemoryContextSwitchTo(runner->scratch);
	if (!differs_only_in_context(runner, arguments))
		read_call(runner, arguments);
	if (!arguments[ARGUMENT_CONTEXT].isnull)
	{
		/* The node is then looked up in the windows that the statements read too. */
		if (runner->repeated)
			keep_reader(&runner->reader, runner->context, runner->call->collection);
		call_place(runner->call, DatumGetInt64(arguments[ARGUMENT_CONTEXT].value));
	}
	if (!runner->call->no_rows)
		runner->current = executor_for_call(runner);
	runner->repeated = true;
	MemoryContextSwitchTo(caller);
}

void
runner_start(Runner *runner, const NullableDatum *given)
{
	if (runner->scope == NULL)
		runner->scope = scope_create(runner->context, close_tables, runner);
	scope_enter(runner->scope);
	scope_begin_call(runner->scope);
	finish_call(runner);
	runner->has_ended = false;
	start_call(runner, given);
	if (scope_may_outlive_tables(runner->scope))
		close_tables(runner);
	scope_leave(runner->scope);
}

static TupleTableSlot *
next_row(Runner *runner)
{
	MemoryContext caller;
	bool found;

	if (runner->rest == NULL)
		return runner->current != NULL ? fetch_row(runner->current) : NULL;

	/* A row that comes from the file is freed by the slot, at the next call. */
	caller = MemoryContextSwitchTo(runner->context);
	found = tuplestore_gettupleslot(runner->rest, true, false, runner->rest_row);
	MemoryContextSwitchTo(caller);
	return found ? runner->rest_row : NULL;
}

TupleTableSlot *
runner_next(Runner *runner)
{
	TupleTableSlot *row;

	if (runner->has_ended)
		return NULL;
	scope_enter(runner->scope);
	row = next_row(runner);
	runner->has_ended = row == NULL;
	if (row != NULL)
		row = copy_row(runner->row, row, runner->row_context);
	else if (runner->options.instrument == 0) /* EXPLAIN ANALYZE has yet to print the plan */
		finish_call(runner);
	scope_leave(runner->scope);
	return row;
}

List *
runner_statements(const Runner *runner)
{
	List *statements = NIL;
	dlist_iter iterator;

	if (runner->scope == NULL || scope_is_lost(runner->scope))
		return NIL;
	dlist_reverse_foreach(iterator, &((Runner *) runner)->executors) statements =
		lappend(statements, dlist_container(Executor, recency, iterator.cur)->query);
	return statements;
}
