/*
 * postgresql.h
 *	  Everything that differs between the supported versions of PostgreSQL.
 *
 * The rest of xpra is written for the newest version.  For an older one, this file supplies what is
 * missing, and drops the arguments that a function does not have yet.  Where no such disguise is
 * possible, it has a function of its own.
 */
#ifndef XPRA_COMPAT_POSTGRESQL_H
#define XPRA_COMPAT_POSTGRESQL_H

#if PG_VERSION_NUM < 150000 || PG_VERSION_NUM >= 190000
#error "xpra needs PostgreSQL 15, 16, 17 or 18"
#endif

/* These come first, so that the macros below leave their declarations alone. */
#include "access/genam.h"
#include "catalog/index.h"
#include "executor/executor.h"
#include "nodes/parsenodes.h"
#include "utils/acl.h"
#include "utils/relcache.h"
#include "utils/tuplesort.h"

#if PG_VERSION_NUM >= 160000
#include "varatt.h"
#else
extern bool object_ownercheck(Oid catalog, Oid object, Oid role);
extern AclResult object_aclcheck(Oid catalog, Oid object, Oid role, AclMode mode);

#define rd_locator rd_node

#define ExecInsertIndexTuples(target, slot, estate, update, no_error, conflict, arbiters, summary) \
	ExecInsertIndexTuples(target, slot, estate, update, no_error, conflict, arbiters)

/* The value is always a copy. */
#define tuplesort_getdatum(state, forward, copy, value, is_null, abbreviation)                     \
	tuplesort_getdatum(state, forward, value, is_null, abbreviation)
#endif

#if PG_VERSION_NUM < 170000
#define reindex_index(statement, index, skip_checks, persistence, params)                          \
	reindex_index(index, skip_checks, persistence, params)
#endif

#if PG_VERSION_NUM >= 180000
#include "commands/explain_format.h"
#include "commands/explain_state.h"
#else
#define ExecutorRun(query, direction, count) ExecutorRun(query, direction, count, true)
#define index_beginscan(heap, index, snapshot, instrument, nkeys, norderbys)                       \
	index_beginscan(heap, index, snapshot, nkeys, norderbys)
#define RelationGetPrimaryKeyIndex(relation, deferrable_ok) RelationGetPrimaryKeyIndex(relation)
#endif

/* What an ExecutorRun_hook has after the query. */
#if PG_VERSION_NUM < 180000
#define EXECUTOR_RUN_PARAMETERS ScanDirection direction, uint64 count, bool execute_once
#define EXECUTOR_RUN_ARGUMENTS direction, count, execute_once
#else
#define EXECUTOR_RUN_PARAMETERS ScanDirection direction, uint64 count
#define EXECUTOR_RUN_ARGUMENTS direction, count
#endif

/* Has the executor check a privilege on a table's entry in the query's range table. */
extern void require_privilege(Query *query, RangeTblEntry *entry, AclMode privilege);

/* Makes "to" share the range table of "from". */
extern void share_range_table(Query *to, const Query *from);

/* Has the column at this index a NOT NULL constraint that holds for all its rows? */
extern bool column_is_never_null(TupleDesc columns, int index);

/* False if the column's statistics target is 0. */
extern bool column_is_analyzed(Oid relid, AttrNumber attnum);

#endif
