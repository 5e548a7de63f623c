/*
 * open_calls.c
 *	  Gets the calls that are still being read out of the way of DDL.
 *
 * PostgreSQL refuses to index, alter, truncate or drop a table that the session has open.  So such
 * a command first has each call make the rest of its rows.  That work is done in the command's
 * subtransaction, but it belongs to another statement, which may outlive both.
 */
#include "postgres.h"

#include "access/xact.h"
#include "catalog/namespace.h"
#include "lib/ilist.h"
#include "miscadmin.h"
#include "tcop/pquery.h"
#include "tcop/utility.h"
#include "utils/guc.h"

#include "query/open_calls.h"
#include "store/read/reader.h"

struct CallScope
{
	dlist_node link;
	MemoryContext context;
	MemoryContextCallback on_reset;
	void (*close_tables)(void *);
	void *arg;

	ResourceOwner owner;  /* NULL once it is released; the scope is in the list until then */
	ResourceOwner caller; /* NULL unless the scope is entered */
	Portal portal;		  /* or NULL */
	bool may_have_tables;

	/* As they were when the last call began. */
	Oid user;
	int security;
	char *search_path;
};

static dlist_head scopes = DLIST_STATIC_INIT(scopes);
static ProcessUtility_hook_type next_utility = NULL;

/* Some subtransaction of this transaction has run DDL. */
static bool ddl_in_subtransaction = false;

static void
forget_scope(void *arg)
{
	CallScope *scope = arg;

	if (scope->owner != NULL)
		dlist_delete(&scope->link);
	scope->owner = NULL;
}

/* A cursor that has failed loses its resources long before its memory. */
static void
owner_is_released(ResourceReleasePhase phase, bool is_commit, bool is_top_level, void *arg)
{
	dlist_mutable_iter iterator;

	if (phase != RESOURCE_RELEASE_BEFORE_LOCKS)
		return;
	if (is_top_level)
		ddl_in_subtransaction = false;
	dlist_foreach_modify(iterator, &scopes)
	{
		CallScope *scope = dlist_container(CallScope, link, iterator.cur);

		if (scope->owner == CurrentResourceOwner)
			forget_scope(scope);
	}
}

CallScope *
scope_create(MemoryContext context, void (*close_tables)(void *), void *arg)
{
	CallScope *scope = MemoryContextAllocZero(context, sizeof(CallScope));

	scope->context = context;
	scope->close_tables = close_tables;
	scope->arg = arg;
	scope->portal = ActivePortal;
	scope->search_path = MemoryContextStrdup(context, namespace_search_path);
	scope->owner = ResourceOwnerCreate(CurrentResourceOwner, "xpra call");
	scope->on_reset = (MemoryContextCallback){.func = forget_scope, .arg = scope};
	MemoryContextRegisterResetCallback(context, &scope->on_reset);
	dlist_push_head(&scopes, &scope->link);
	return scope;
}

void
scope_begin_call(CallScope *scope)
{
	scope->may_have_tables = true;
	GetUserIdAndSecContext(&scope->user, &scope->security);
	if (strcmp(scope->search_path, namespace_search_path) != 0)
	{
		pfree(scope->search_path);
		scope->search_path = MemoryContextStrdup(scope->context, namespace_search_path);
	}
}

void
scope_enter(CallScope *scope)
{
	if (scope_is_lost(scope))
		ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
				errmsg("cannot read more rows of an XPath query that has failed"),
				errdetail("The error came when a command had to read the rest of its rows."));
	scope->caller = CurrentResourceOwner;
	CurrentResourceOwner = scope->owner;
}

void
scope_leave(CallScope *scope)
{
	CurrentResourceOwner = scope->caller;
	scope->caller = NULL;
}

bool
scope_may_outlive_tables(const CallScope *scope)
{
	if (!ddl_in_subtransaction)
		return false;
	for (ResourceOwner owner = scope->owner; owner != NULL; owner = ResourceOwnerGetParent(owner))
		if (owner == CurTransactionResourceOwner)
			return false;
	return true;
}

bool
scope_is_lost(const CallScope *scope)
{
	return scope->owner == NULL;
}

/* The locks pass to the owner above. */
void
scope_end(CallScope *scope)
{
	ResourceOwner owner = scope->owner;

	forget_scope(scope);
	ResourceOwnerRelease(owner, RESOURCE_RELEASE_BEFORE_LOCKS, true, false);
	ResourceOwnerRelease(owner, RESOURCE_RELEASE_LOCKS, true, false);
	ResourceOwnerRelease(owner, RESOURCE_RELEASE_AFTER_LOCKS, true, false);
	ResourceOwnerDelete(owner);
}

static void
describe_finishing(void *arg)
{
	errcontext("reading the remaining rows of an open XPath query");
}

/*
 * An error leaves the executors unfit to go on or to be ended.  So their resources belong to the
 * current subtransaction meanwhile.  Its abort releases them, and restores the user and the path.
 */
static void
close_tables_as_caller(CallScope *scope)
{
	ErrorContextCallback context = {error_context_stack, describe_finishing};
	ResourceOwner parent = ResourceOwnerGetParent(scope->owner);
	int level = NewGUCNestLevel();
	Oid user;
	int security;

	GetUserIdAndSecContext(&user, &security);
	SetUserIdAndSecContext(scope->user, scope->security | SECURITY_LOCAL_USERID_CHANGE);
	set_config_option("search_path", scope->search_path, PGC_USERSET, PGC_S_SESSION,
					  GUC_ACTION_SAVE, true, 0, false);
	error_context_stack = &context;
	ResourceOwnerNewParent(scope->owner, CurTransactionResourceOwner);
	scope_enter(scope);

	scope->close_tables(scope->arg);
	scope->may_have_tables = false;

	scope_leave(scope);
	ResourceOwnerNewParent(scope->owner, parent);
	error_context_stack = context.previous;
	AtEOXact_GUC(true, level);
	SetUserIdAndSecContext(user, security);
}

/* A column's domain may run any function, which must not fetch from this cursor or close it. */
static void
finish_scope(CallScope *scope)
{
	Portal portal = scope->portal;

	if (portal == NULL || portal->status != PORTAL_READY)
	{
		close_tables_as_caller(scope);
		return;
	}
	MarkPortalActive(portal);
	PG_TRY();
	{
		close_tables_as_caller(scope);
	}
	PG_FINALLY();
	{
		portal->status = PORTAL_READY;
	}
	PG_END_TRY();
}

static CallScope *
first_unfinished_scope(void)
{
	dlist_iter iterator;

	dlist_foreach(iterator, &scopes)
	{
		CallScope *scope = dlist_container(CallScope, link, iterator.cur);

		if (scope->may_have_tables && scope->caller == NULL)
			return scope;
	}
	return NULL;
}

/* Finishing one call may begin and end others, so the list is searched anew each time. */
void
finish_open_calls(void)
{
	CallScope *scope;

	ddl_in_subtransaction |= IsSubTransaction();
	while ((scope = first_unfinished_scope()) != NULL)
		finish_scope(scope);
	close_kept_readers();
}

/*
 * Which tables a command reaches is known only once it runs, so any command of these kinds counts.
 * Renaming is among them because a running call finds its collection by name.
 */
static bool
conflicts_with_calls(const Node *command)
{
	switch (nodeTag(command))
	{
		case T_AlterTableMoveAllStmt:
		case T_AlterTableStmt:
		case T_ClusterStmt:
		case T_DropOwnedStmt:
		case T_DropStmt:
		case T_IndexStmt:
		case T_ReindexStmt:
		case T_RenameStmt:
		case T_TruncateStmt:
			return true;
		default:
			return false;
	}
}

static void
run_utility(PlannedStmt *command, const char *sql, bool read_only_tree,
			ProcessUtilityContext context, ParamListInfo parameters, QueryEnvironment *environment,
			DestReceiver *receiver, QueryCompletion *completion)
{
	if (context != PROCESS_UTILITY_SUBCOMMAND && conflicts_with_calls(command->utilityStmt))
		finish_open_calls();
	(next_utility != NULL ? next_utility : standard_ProcessUtility)(
		command, sql, read_only_tree, context, parameters, environment, receiver, completion);
}

void
install_utility_hook(void)
{
	RegisterResourceReleaseCallback(owner_is_released, NULL);
	next_utility = ProcessUtility_hook;
	ProcessUtility_hook = run_utility;
}
