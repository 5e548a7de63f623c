/*
 * call_path.c
 *	  Plans a call scan in place of a function scan.
 *
 * A function scan stores all rows before it returns the first, and does not tell the function which
 * columns are read.
 */
#include "postgres.h"

#include "access/sysattr.h"
#include "catalog/pg_type_d.h"
#include "nodes/makefuncs.h"
#include "optimizer/optimizer.h"
#include "optimizer/paths.h"
#include "optimizer/planmain.h"
#include "optimizer/restrictinfo.h"
#include "parser/parsetree.h"

#include "planner/call_scan.h"
#include "planner/inline_call.h"
#include "query/marks.h"
#include "query/settings.h"

static set_rel_pathlist_hook_type next_pathlist_hook = NULL;

static List *
add_scan_column(List *targets, Var *column, const char *name)
{
	return lappend(targets,
				   makeTargetEntry((Expr *) column, (AttrNumber) (list_length(targets) + 1),
								   name != NULL ? pstrdup(name) : NULL, false));
}

static bool
is_read(const Bitmapset *read, int attnum)
{
	return bms_is_member(attnum - FirstLowInvalidHeapAttributeNumber, read);
}

/* A LIMIT above these does not cut their input short. */
static bool
reads_all_input(const Query *query)
{
	return query->hasAggs || query->groupClause != NIL;
}

static Plan *
plan_call_scan(PlannerInfo *root, RelOptInfo *rel, CustomPath *path, List *targets, List *clauses,
			   List *children)
{
	RangeTblEntry *entry = planner_rt_fetch(rel->relid, root);
	int index = (int) rel->relid;
	Signature signature = SIGNATURE_XPATH_REL;
	FuncExpr *call = entry_call(entry, &signature);
	TupleDesc columns = entry_columns(entry);
	CustomScan *scan = makeNode(CustomScan);
	int marks = marks_of(call) & ~(reads_all_input(root->parse) ? MARK_FIRST_ROWS : 0);
	Bitmapset *read = NULL;
	List *unused = NIL;
	List *stored = NIL;

	scan->scan.plan.targetlist = targets;
	scan->scan.plan.qual = extract_actual_clauses(clauses, false);
	pull_varattnos((Node *) path->path.pathtarget->exprs, rel->relid, &read);
	pull_varattnos((Node *) scan->scan.plan.qual, rel->relid, &read);
	for (int i = 0; i < columns->natts; i++)
	{
		Form_pg_attribute column = TupleDescAttr(columns, i);

		stored = add_scan_column(stored,
								 makeVar(index, (AttrNumber) (i + 1), column->atttypid,
										 column->atttypmod, column->attcollation, 0),
								 NameStr(column->attname));
		if (enable_inlining && !is_read(read, i + 1) && !is_read(read, InvalidAttrNumber))
			unused = lappend_int(unused, i);
	}
	if (entry->funcordinality)
		stored = add_scan_column(
			stored, makeVar(index, (AttrNumber) (columns->natts + 1), INT8OID, -1, InvalidOid, 0),
			NULL);
	if (is_read(read, InvalidAttrNumber))
		stored = add_scan_column(stored, makeWholeRowVar(entry, index, 0, false), NULL);

	scan->flags = path->flags;
	scan->methods = &call_scan_methods;
	scan->custom_scan_tlist = stored;
	scan->custom_exprs = copyObject(call->args);
	scan->custom_private = list_make5(makeInteger((int) call->funcid), makeInteger(signature),
									  makeInteger(marks), makeInteger(columns->natts), unused);
	scan->custom_private = lappend(scan->custom_private, makeBoolean(entry->funcordinality));
	scan->custom_private =
		lappend(scan->custom_private,
				is_read(read, InvalidAttrNumber) ? copyObject(entry->eref->colnames) : NIL);
	record_plan_function_dependency(root, call->funcid);
	return &scan->scan.plan;
}

static const CustomPathMethods call_path_methods = {.CustomName = "xpra call",
													.PlanCustomPath = plan_call_scan};

/* Row marks are left to the function scan, which can give a row again for a recheck. */
static void
set_call_path(PlannerInfo *root, RelOptInfo *rel, Index index, RangeTblEntry *entry)
{
	Signature signature;
	const FuncExpr *call = entry_call(entry, &signature);

	if (call != NULL && root->rowMarks == NIL && list_length(rel->pathlist) == 1 &&
		((Path *) linitial(rel->pathlist))->pathtype == T_FunctionScan &&
		runs_as_its_caller(call->funcid))
	{
		CustomPath *path = palloc0(sizeof(CustomPath));

		path->path = *(Path *) linitial(rel->pathlist);
		path->path.type = T_CustomPath;
		path->path.pathtype = T_CustomScan;
		path->path.parallel_safe = false;
		path->flags = CUSTOMPATH_SUPPORT_PROJECTION;
		path->methods = &call_path_methods;
		rel->pathlist = list_make1(path);
	}
	if (next_pathlist_hook != NULL)
		next_pathlist_hook(root, rel, index, entry);
}

void
install_call_scans(void)
{
	RegisterCustomScanMethods(&call_scan_methods);
	next_pathlist_hook = set_rel_pathlist_hook;
	set_rel_pathlist_hook = set_call_path;
}
