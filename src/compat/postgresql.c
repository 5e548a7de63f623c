/*
 * postgresql.c
 *	  Functions whose bodies differ between the supported versions of PostgreSQL.
 */
#include "postgres.h"

#include "catalog/pg_class_d.h"
#include "catalog/pg_database_d.h"
#include "catalog/pg_namespace_d.h"
#include "catalog/pg_proc_d.h"
#include "parser/parse_relation.h"
#include "utils/syscache.h"

#include "compat/postgresql.h"

#if PG_VERSION_NUM < 160000
bool
object_ownercheck(Oid catalog, Oid object, Oid role)
{
	switch (catalog)
	{
		case RelationRelationId:
			return pg_class_ownercheck(object, role);
		case NamespaceRelationId:
			return pg_namespace_ownercheck(object, role);
		case DatabaseRelationId:
			return pg_database_ownercheck(object, role);
		default:
			elog(ERROR, "cannot check the owner of an object in catalog %u", catalog);
	}
}

AclResult
object_aclcheck(Oid catalog, Oid object, Oid role, AclMode mode)
{
	switch (catalog)
	{
		case ProcedureRelationId:
			return pg_proc_aclcheck(object, role, mode);
		case NamespaceRelationId:
			return pg_namespace_aclcheck(object, role, mode);
		default:
			elog(ERROR, "cannot check the privileges on an object in catalog %u", catalog);
	}
}
#endif

void
require_privilege(Query *query, RangeTblEntry *entry, AclMode privilege)
{
#if PG_VERSION_NUM >= 160000
	addRTEPermissionInfo(&query->rteperminfos, entry)->requiredPerms = privilege;
#else
	entry->requiredPerms = privilege;
#endif
}

void
share_range_table(Query *to, const Query *from)
{
	to->rtable = from->rtable;
#if PG_VERSION_NUM >= 160000
	to->rteperminfos = from->rteperminfos;
#endif
}

/* From version 18 on, the constraint may be NOT VALID. */
bool
column_is_never_null(TupleDesc columns, int index)
{
#if PG_VERSION_NUM >= 180000
	return TupleDescCompactAttr(columns, index)->attnullability == ATTNULLABLE_VALID;
#else
	return TupleDescAttr(columns, index)->attnotnull;
#endif
}

/* The default target is -1 up to version 16, and null from 17 on. */
bool
column_is_analyzed(Oid relid, AttrNumber attnum)
{
	HeapTuple column = SearchSysCacheAttNum(relid, attnum);
	bool is_null;
	Datum target;

	if (!HeapTupleIsValid(column))
		return false;
	target = SysCacheGetAttr(ATTNUM, column, Anum_pg_attribute_attstattarget, &is_null);
	ReleaseSysCache(column);
	return is_null || DatumGetInt16(target) != 0;
}
