/*
 * old_views.c
 *	  Moves the views of types from _xpra_nodes to the runs.
 */
#include "postgres.h"

#include "access/table.h"
#include "access/twophase.h"
#include "access/xact.h"
#include "commands/comment.h"
#include "miscadmin.h"
#include "parser/parsetree.h"
#include "rewrite/rewriteHandler.h"
#include "storage/lock.h"
#include "utils/fmgroids.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/rel.h"

#include "mapping/run_sql.h"
#include "mapping/views.h"
#include "store/upgrade/additions.h"
#include "store/upgrade/old_views.h"

/* For the tables, with their indexes, constraints and types. */
#define LOCKS_BESIDE_VIEWS 1000

static bool
is_column(const void *expression, AttrNumber attnum)
{
	return IsA(expression, Var) && ((const Var *) expression)->varattno == attnum;
}

/* Is it "FROM _xpra_nodes WHERE _label = type", with no other clause? */
static bool
selects_type(const Query *query, Oid nodes, int type)
{
	const List *from = query->jointree->fromlist;
	const OpExpr *test = (const OpExpr *) query->jointree->quals;
	const Const *label;

	if (list_length(from) != 1 || !IsA(linitial(from), RangeTblRef) ||
		rt_fetch(linitial_node(RangeTblRef, from)->rtindex, query->rtable)->relid != nodes ||
		query->sortClause != NIL || query->distinctClause != NIL || query->groupClause != NIL ||
		query->limitCount != NULL || query->limitOffset != NULL || test == NULL ||
		!IsA(test, OpExpr) || get_opcode(test->opno) != F_INT24EQ)
		return false;
	label = lsecond(test->args);
	return is_column(linitial(test->args), NODES_LABEL) && IsA(label, Const) &&
		   DatumGetInt32(label->constvalue) == type;
}

/* Format 1 computes a mixed element's value, and looks up an attribute that is a row. */
static bool
has_old_targets(const Query *query, Content content, const List *attribute_columns)
{
	List *columns = list_make2_int(NODES_ID, NODES_PARENT);
	ListCell *cell;
	ListCell *column;

	if (content == CONTENT_TEXT || content == CONTENT_MIXED)
		columns = lappend_int(columns, NODES_VALUE);
	columns = list_concat(columns, attribute_columns);
	forboth(cell, query->targetList, column, columns)
	{
		const Expr *target = lfirst_node(TargetEntry, cell)->expr;
		bool is_computed = lfirst_int(column) == NODES_VALUE && content == CONTENT_MIXED;

		if (is_computed				  ? !IsA(target, CoalesceExpr)
			: lfirst_int(column) == 0 ? !IsA(target, SubLink)
									  : !is_column(target, lfirst_int(column)))
			return false;
	}
	return list_length(query->targetList) <= list_length(columns);
}

/* The owner may have replaced the query, which then must not be overwritten. */
static bool
has_old_query(const OldStore *old, const OldPlacement *placement, Relation view)
{
	const Query *query = get_view_query(view);

	return selects_type(query, old->nodes, placement->type) &&
		   has_old_targets(query, old->collection->graph->types[placement->type].content,
						   placement->columns);
}

/* The view's own comment, and then those of its columns.  Each may be NULL. */
static List *
comments_of(Relation view)
{
	List *comments = NIL;

	for (int attnum = 0; attnum <= RelationGetNumberOfAttributes(view); attnum++)
		comments =
			lappend(comments, GetComment(RelationGetRelid(view), RelationRelationId, attnum));
	return comments;
}

static void
restore_options(const Collection *collection, const char *view, const char *options)
{
	run_command("ALTER VIEW %s RESET (security_invoker)", relation_sql(collection, view));
	if (options != NULL)
		run_command("ALTER VIEW %s SET (%s)", relation_sql(collection, view), options);
}

static void
redefine_view(const OldStore *old, const OldPlacement *placement, Oid relid)
{
	const Collection *collection = old->collection;
	const char *name = collection->placements[placement->type].view;
	Relation view = table_open(relid, AccessExclusiveLock);
	bool is_old = has_old_query(old, placement, view);
	bool is_invoker = RelationHasSecurityInvoker(view);
	bool has_own_options = !is_invoker || RelationIsSecurityView(view);
	const char *options = has_own_options ? relation_options_sql(relid, "") : NULL;
	const List *comments = comments_of(view);
	ListCell *cell;

	table_close(view, NoLock);
	if (!is_old)
		return;
	create_type_view(collection, placement->type, true);
	CommandCounterIncrement();
	if (has_own_options)
		restore_options(collection, name, options);
	foreach(cell, comments)
		if (lfirst(cell) != NULL)
			CreateComments(relid, RelationRelationId, foreach_current_index(cell), lfirst(cell));
	if (!is_invoker)
		ereport(WARNING, (errmsg("view %s now needs its reader's privileges",
								 relation_sql(collection, name)),
						  errdetail("It reads packed nodes as the current user, even without "
									"security_invoker."),
						  errhint("Grant its readers SELECT on the collection's tables.")));
}

static void
check_room_for_locks(const OldStore *old)
{
	int processes = MaxBackends + max_prepared_xacts;
	int nviews = 0;
	int setting;
	ListCell *cell;

	foreach(cell, old->placements)
		nviews +=
			OidIsValid(type_view_relid(old->collection, ((OldPlacement *) lfirst(cell))->type));
	setting = (LOCKS_BESIDE_VIEWS + nviews + processes - 1) / processes;
	if (nviews > MAX_TYPES_WITH_VIEWS && setting > max_locks_per_xact)
		ereport(
			ERROR,
			(errcode(ERRCODE_CONFIGURATION_LIMIT_EXCEEDED),
			 errmsg("cannot upgrade collection \"%s\"", old->collection->name),
			 errdetail("Its %d views need more locks than the server has room for.", nviews),
			 errhint("Raise max_locks_per_transaction to %d, on the standbys first, or drop the "
					 "views that you do not use.",
					 setting)));
}

void
redefine_old_views(const OldStore *old)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra view", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	ListCell *cell;

	check_room_for_locks(old);
	foreach(cell, old->placements)
	{
		const OldPlacement *placement = lfirst(cell);
		Oid relid = type_view_relid(old->collection, placement->type);

		CHECK_FOR_INTERRUPTS();
		if (OidIsValid(relid))
			redefine_view(old, placement, relid);
		MemoryContextReset(context);
	}
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(context);
	CommandCounterIncrement();
}
