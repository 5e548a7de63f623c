/*
 * grants.c
 *	  Carries privileges over from a relation to the one that replaces it.
 *
 * The lists are copied as they are.  GRANT statements would change the grantors, and would add to
 * the default privileges instead of replacing them.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "access/table.h"
#include "access/xact.h"
#include "catalog/dependency.h"
#include "catalog/indexing.h"
#include "catalog/pg_attribute.h"
#include "catalog/pg_class.h"
#include "utils/acl.h"
#include "utils/array.h"
#include "utils/catcache.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/syscache.h"

#include "commands/grants.h"

typedef struct ColumnGrants
{
	NameData name;
	Acl *acl;
} ColumnGrants;

struct Grants
{
	Oid owner;
	Acl *acl; /* NULL for the built-in default */
	List *columns;
};

static Acl *
acl_of(int cache, HeapTuple tuple)
{
	bool is_null;
	Datum acl = SysCacheGetAttr(
		cache, tuple, cache == RELOID ? Anum_pg_class_relacl : Anum_pg_attribute_attacl, &is_null);

	return is_null ? NULL : DatumGetAclPCopy(acl);
}

static HeapTuple
class_tuple(Oid relid)
{
	HeapTuple tuple = SearchSysCacheCopy1(RELOID, ObjectIdGetDatum(relid));

	if (tuple == NULL)
		elog(ERROR, "cache lookup failed for relation %u", relid);
	return tuple;
}

Grants *
grants_save(Oid relid)
{
	Grants *grants = palloc0(sizeof(Grants));
	HeapTuple tuple = class_tuple(relid);
	CatCList *columns = SearchSysCacheList1(ATTNUM, ObjectIdGetDatum(relid));

	grants->owner = ((Form_pg_class) GETSTRUCT(tuple))->relowner;
	grants->acl = acl_of(RELOID, tuple);
	for (int i = 0; i < columns->n_members; i++)
	{
		HeapTuple attribute = &columns->members[i]->tuple;
		Acl *acl = acl_of(ATTNUM, attribute);
		ColumnGrants *column;

		if (acl == NULL)
			continue;
		column = palloc(sizeof(ColumnGrants));
		*column = (ColumnGrants){((Form_pg_attribute) GETSTRUCT(attribute))->attname, acl};
		grants->columns = lappend(grants->columns, column);
	}
	ReleaseSysCacheList(columns);
	return grants;
}

/* "column" is 0 for the relation itself. */
static void
replace_acl(HeapTuple tuple, Oid relid, AttrNumber column, Oid owner, Acl *acl)
{
	Acl *old = acl_of(column == 0 ? RELOID : ATTNUM, tuple);
	int attnum = column == 0 ? Anum_pg_class_relacl : Anum_pg_attribute_attacl;
	Datum value = PointerGetDatum(acl);
	bool is_null = acl == NULL;
	Relation catalog;
	Oid *old_roles;
	Oid *new_roles;
	int nold = aclmembers(old, &old_roles);
	int nnew = aclmembers(acl, &new_roles);

	if (old == NULL && acl == NULL)
		return;
	catalog = table_open(column == 0 ? RelationRelationId : AttributeRelationId, RowExclusiveLock);
	tuple =
		heap_modify_tuple_by_cols(tuple, RelationGetDescr(catalog), 1, &attnum, &value, &is_null);
	CatalogTupleUpdate(catalog, &tuple->t_self, tuple);
	table_close(catalog, RowExclusiveLock);
	updateAclDependencies(RelationRelationId, relid, column, owner, nold, old_roles, nnew,
						  new_roles);
	CommandCounterIncrement();
}

void
grants_restore(const Grants *grants, Oid relid, bool with_columns)
{
	HeapTuple relation = class_tuple(relid);
	Oid owner = ((Form_pg_class) GETSTRUCT(relation))->relowner;
	ListCell *cell;

	replace_acl(relation, relid, 0, owner,
				grants->acl != NULL ? aclnewowner(grants->acl, grants->owner, owner) : NULL);
	foreach(cell, with_columns ? grants->columns : NIL)
	{
		const ColumnGrants *column = lfirst(cell);
		HeapTuple tuple = SearchSysCacheCopyAttName(relid, NameStr(column->name));

		if (tuple != NULL)
			replace_acl(tuple, relid, ((Form_pg_attribute) GETSTRUCT(tuple))->attnum, owner,
						aclnewowner(column->acl, grants->owner, owner));
	}
}
