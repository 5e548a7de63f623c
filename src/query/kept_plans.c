/*
 * kept_plans.c
 *	  Each backend's cache of finished plans.
 *
 * A plan is dropped upon all that plancache.c drops one for, and also upon new statistics.
 */
#include "postgres.h"

#include "common/hashfn.h"
#include "lib/ilist.h"
#include "miscadmin.h"
#include "storage/lmgr.h"
#include "utils/guc_tables.h"
#include "utils/inval.h"
#include "utils/memutils.h"
#include "utils/syscache.h"

#include "compile/request.h"
#include "mapping/registered/growth.h"
#include "query/kept_plans.h"

#define MAX_PLANS 400
#define MAX_BYTES (16 * 1024 * 1024)

typedef struct KeptPlan
{
	dlist_node recency;
	uint32 hash;
	int key_length;
	char *key;
	Query *query;
	PlannedStmt *plan;
	List *notices;
	List *watched; /* see growth.h */
	MemoryContext context;
	Size bytes;
	bool valid; /* it is in the list */
	int pins;	/* memory contexts in which it may be in use */
} KeptPlan;

/* The last used first. */
static dlist_head plans = DLIST_STATIC_INIT(plans);
static int plan_count = 0;
static Size plan_bytes = 0;
static uint64 invalidations = 0;

static void
free_if_unused(KeptPlan *kept)
{
	if (!kept->valid && kept->pins == 0)
		MemoryContextDelete(kept->context);
}

static void
drop_plan(KeptPlan *kept)
{
	dlist_delete(&kept->recency);
	plan_count--;
	plan_bytes -= kept->bytes;
	kept->valid = false;
	free_if_unused(kept);
}

static void
unpin_plan(void *kept)
{
	((KeptPlan *) kept)->pins--;
	free_if_unused(kept);
}

static void
pin_plan(KeptPlan *kept)
{
	MemoryContextCallback *callback = palloc(sizeof(MemoryContextCallback));

	*callback = (MemoryContextCallback){.func = unpin_plan, .arg = kept};
	MemoryContextRegisterResetCallback(CurrentMemoryContext, callback);
	kept->pins++;
}

static void
relation_changed(Datum arg, Oid relid)
{
	dlist_mutable_iter iterator;

	invalidations++;
	dlist_foreach_modify(iterator, &plans)
	{
		KeptPlan *kept = dlist_container(KeptPlan, recency, iterator.cur);

		if (relid == InvalidOid || list_member_oid(kept->plan->relationOids, relid))
			drop_plan(kept);
	}
}

/* A plan lists the functions and the types that it depends on, but no other objects. */
static bool
may_depend_on(const PlannedStmt *plan, int cache, uint32 hash)
{
	ListCell *cell;

	if (hash == 0 || (cache != PROCOID && cache != TYPEOID))
		return true;
	foreach(cell, plan->invalItems)
	{
		const PlanInvalItem *item = lfirst(cell);

		if (item->cacheId == cache && item->hashValue == hash)
			return true;
	}
	return false;
}

static void
object_changed(Datum arg, int cache, uint32 hash)
{
	dlist_mutable_iter iterator;

	invalidations++;
	dlist_foreach_modify(iterator, &plans)
	{
		KeptPlan *kept = dlist_container(KeptPlan, recency, iterator.cur);

		if (may_depend_on(kept->plan, cache, hash))
			drop_plan(kept);
	}
}

static void
watch_for_changes(void)
{
	static const int caches[] = {PROCOID, TYPEOID,		  NAMESPACEOID, OPEROID,	  AMOPOPID,
								 AUTHOID, AUTHMEMROLEMEM, DATABASEOID,	STATRELATTINH};
	static bool watching = false;

	if (watching)
		return;
	CacheRegisterRelcacheCallback(relation_changed, 0);
	for (int i = 0; i < lengthof(caches); i++)
		CacheRegisterSyscacheCallback(caches[i], object_changed, 0);
	watching = true;
}

#define APPEND_VALUE(bytes, value)                                                                 \
	appendBinaryStringInfo(bytes, (const char *) &(value), sizeof(value))

static void
append_setting(StringInfo bytes, const struct config_generic *setting)
{
	const char *string;

	APPEND_VALUE(bytes, setting->name);
	switch (setting->vartype)
	{
		case PGC_BOOL:
			APPEND_VALUE(bytes, *((const struct config_bool *) setting)->variable);
			break;
		case PGC_INT:
			APPEND_VALUE(bytes, *((const struct config_int *) setting)->variable);
			break;
		case PGC_REAL:
			APPEND_VALUE(bytes, *((const struct config_real *) setting)->variable);
			break;
		case PGC_ENUM:
			APPEND_VALUE(bytes, *((const struct config_enum *) setting)->variable);
			break;
		case PGC_STRING:
			string = *((const struct config_string *) setting)->variable;
			appendStringInfoString(bytes, string != NULL ? string : "");
			appendStringInfoChar(bytes, '\0');
			break;
	}
}

/* The settings are those that EXPLAIN (SETTINGS) would show.  They include xpra's. */
void
plan_key_init(PlanKey *key, int cursor_options)
{
	Oid user = GetUserId();
	int count;
	struct config_generic **settings = get_explain_guc_options(&count);

	watch_for_changes();
	initStringInfo(&key->bytes);
	key->query = NULL;
	APPEND_VALUE(&key->bytes, user);
	APPEND_VALUE(&key->bytes, cursor_options);
	APPEND_VALUE(&key->bytes, count);
	for (int i = 0; i < count; i++)
		append_setting(&key->bytes, settings[i]);
	pfree(settings);
}

static uint32
hash_key(const PlanKey *key)
{
	return hash_bytes((const unsigned char *) key->bytes.data, key->bytes.len);
}

static KeptPlan *
search(const PlanKey *key)
{
	uint32 hash = hash_key(key);
	dlist_iter iterator;

	dlist_foreach(iterator, &plans)
	{
		KeptPlan *kept = dlist_container(KeptPlan, recency, iterator.cur);

		if (kept->hash == hash && kept->key_length == key->bytes.len &&
			memcmp(kept->key, key->bytes.data, kept->key_length) == 0 &&
			equal(kept->query, key->query))
			return kept;
	}
	return NULL;
}

/* A lock brings the invalidations of those who held it before. */
static void
lock_tables(const KeptPlan *kept)
{
	ListCell *cell;

	foreach(cell, kept->plan->rtable)
	{
		const RangeTblEntry *entry = lfirst(cell);

		if (entry->rtekind == RTE_RELATION && kept->valid)
			LockRelationOid(entry->relid, entry->rellockmode);
	}
}

PlannedStmt *
find_kept_plan(PlanKey *key, List **notices)
{
	KeptPlan *kept;

	/* A load that adds a name takes no lock that a reader would wait for. */
	AcceptInvalidationMessages();
	kept = search(key);
	if (kept != NULL)
	{
		pin_plan(kept);
		lock_tables(kept);
		if (kept->valid && any_has_grown(kept->watched))
			drop_plan(kept);
	}
	key->invalidations = invalidations;
	if (kept == NULL || !kept->valid)
		return NULL;
	dlist_move_head(&plans, &kept->recency);
	if (notices != NULL)
		*notices = kept->notices;
	return kept->plan;
}

/* A transient plan lacks an index that it will soon be allowed to use. */
void
keep_plan(const PlanKey *key, const PlannedStmt *plan, List *notices, bool of_user_tables)
{
	MemoryContext caller = CurrentMemoryContext;
	MemoryContext context;
	KeptPlan *kept;
	ListCell *cell;

	if (key->invalidations != invalidations || plan->transientPlan || plan->dependsOnRole)
		return;
	context = AllocSetContextCreate(caller, "xpra plan", 0, 4096, 65536);
	MemoryContextSwitchTo(context);
	kept = palloc0(sizeof(KeptPlan));
	kept->hash = hash_key(key);
	kept->key_length = key->bytes.len;
	kept->key = memcpy(palloc(key->bytes.len), key->bytes.data, key->bytes.len);
	kept->query = copyObject(key->query);
	kept->plan = copyObject((PlannedStmt *) plan);
	foreach(cell, notices)
		kept->notices = lappend(kept->notices, copy_notice(lfirst(cell)));
	foreach(cell, of_user_tables ? plan->rtable : NIL)
		if (((RangeTblEntry *) lfirst(cell))->rtekind == RTE_RELATION)
			kept->watched = watch_growth(kept->watched, ((RangeTblEntry *) lfirst(cell))->relid);
	MemoryContextSwitchTo(caller);

	kept->context = context;
	kept->bytes = MemoryContextMemAllocated(context, false);
	kept->valid = true;
	while (plan_count == MAX_PLANS || (plan_count > 0 && plan_bytes + kept->bytes > MAX_BYTES))
		drop_plan(dlist_tail_element(KeptPlan, recency, &plans));
	MemoryContextSetParent(context, CacheMemoryContext);
	dlist_push_head(&plans, &kept->recency);
	plan_count++;
	plan_bytes += kept->bytes;
}
