/*
 * catalog.c
 *	  Reads users' tables from PostgreSQL's catalog: columns, keys, indexes and foreign keys.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "access/table.h"
#include "catalog/pg_am_d.h"
#include "catalog/pg_constraint.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/syscache.h"
#include "utils/typcache.h"

#include "compat/postgresql.h"
#include "mapping/registered/registered.h"

Registered *
registered_create(int ntables)
{
	Registered *registered = palloc0(sizeof(Registered));

	registered->ntypes = DOCUMENT_TYPE + 1;
	registered->tables = palloc0((ntables + 1) * sizeof(UserTable));
	return registered;
}

static bool
is_comparable(Oid type)
{
	const TypeCacheEntry *entry =
		lookup_type_cache(type, TYPECACHE_EQ_OPR | TYPECACHE_CMP_PROC | TYPECACHE_HASH_PROC);

	return OidIsValid(entry->cmp_proc) && OidIsValid(entry->hash_proc);
}

static void
read_columns(UserTable *table, int type, TupleDesc columns)
{
	table->columns = palloc(columns->natts * sizeof(UserColumn));
	for (int i = 0; i < columns->natts; i++)
	{
		const FormData_pg_attribute *column = TupleDescAttr(columns, i);
		Oid base;

		if (column->attisdropped)
			continue;
		base = getBaseType(column->atttypid);
		table->columns[table->ncolumns++] =
			(UserColumn){.name = pstrdup(NameStr(column->attname)),
						 .attnum = column->attnum,
						 .owner = type,
						 .type = base,
						 .collation = column->attcollation,
						 .is_plain = base == column->atttypid && column->atttypmod < 0,
						 .not_null = column_is_never_null(columns, i),
						 .is_comparable = is_comparable(base)};
	}
}

static UserColumn *
column_at(const UserTable *table, AttrNumber attnum)
{
	for (int i = 0; i < table->ncolumns; i++)
		if (table->columns[i].attnum == attnum)
			return &table->columns[i];
	elog(ERROR, "table \"%s\" has no column %d", table->name, attnum);
}

const UserColumn *
find_user_column(const UserTable *table, const char *name)
{
	for (int i = 0; i < table->ncolumns; i++)
		if (strcmp(table->columns[i].name, name) == 0)
			return &table->columns[i];
	return NULL;
}

/* A partial index does if it leaves out only the rows whose first column is null. */
static bool
serves_any_lookup(Relation index)
{
	List *conditions = RelationGetIndexPredicate(index);
	const NullTest *test = conditions != NIL ? linitial(conditions) : NULL;

	if (!index->rd_index->indisvalid ||
		(index->rd_rel->relam != BTREE_AM_OID && index->rd_rel->relam != HASH_AM_OID))
		return false;
	return test == NULL || (list_length(conditions) == 1 && IsA(test, NullTest) &&
							test->nulltesttype == IS_NOT_NULL && IsA(test->arg, Var) &&
							((Var *) test->arg)->varattno == index->rd_index->indkey.values[0]);
}

/* The lock stays, as the planner's does.  Taking it again could bring invalidations without end. */
static void
read_index(UserTable *table, Oid relid)
{
	Relation index = index_open(relid, AccessShareLock);
	const FormData_pg_index *form = index->rd_index;
	List *first = NIL;

	for (int i = 0; i < form->indnkeyatts && form->indkey.values[i] > 0; i++)
	{
		UserColumn *column = column_at(table, form->indkey.values[i]);

		if (form->indisprimary && form->indisvalid)
			table->key = lappend(table->key, column);
		if (list_length(first) == i && index->rd_indcollation[i] == column->collation)
			first = lappend_int(first, column->attnum);
	}
	if (first != NIL && serves_any_lookup(index))
	{
		table->indexes = lappend(table->indexes, first);
		column_at(table, (AttrNumber) linitial_int(first))->is_indexed = true;
	}
	index_close(index, NoLock);
}

UserTable *
registered_add_table(Registered *registered, Oid relid)
{
	Relation relation = table_open(relid, NoLock);
	const FormData_pg_class *form = relation->rd_rel;
	int type = registered->ntypes++;
	UserTable *table = &registered->tables[type];
	ListCell *cell;

	*table = (UserTable){.relid = relid,
						 .name = pstrdup(NameStr(form->relname)),
						 .is_partitioned = form->relkind == RELKIND_PARTITIONED_TABLE,
						 .has_heirs = form->relhassubclass && form->relkind == RELKIND_RELATION,
						 .has_row_security = form->relrowsecurity};
	table->schema = get_namespace_name(RelationGetNamespace(relation));
	read_columns(table, type, RelationGetDescr(relation));
	foreach(cell, RelationGetIndexList(relation))
		read_index(table, lfirst_oid(cell));
	table_close(relation, NoLock);
	return table;
}

/*
 * In (tenant, parent), an index on the tenant alone is of little use.  So an index may leave out
 * only those of the columns that the primary key has too, and not all of them.
 */
static bool
finds_children(const UserTable *table, const ForeignKey *link)
{
	Bitmapset *all = NULL;
	Bitmapset *needed = NULL;
	ListCell *cell;

	foreach(cell, link->pairs)
	{
		const UserColumn *column = ((ColumnPair *) lfirst(cell))->child;

		all = bms_add_member(all, column->attnum);
		if (!list_member_ptr(table->key, column))
			needed = bms_add_member(needed, column->attnum);
	}
	foreach(cell, table->indexes)
	{
		const List *columns = lfirst(cell);
		Bitmapset *covered = NULL;

		for (int i = 0; i < list_length(columns) && bms_is_member(list_nth_int(columns, i), all);
			 i++)
			covered = bms_add_member(covered, list_nth_int(columns, i));
		if (bms_is_subset(needed != NULL ? needed : all, covered))
			return true;
	}
	return false;
}

static int
type_of_table(const Registered *registered, Oid relid)
{
	for (int type = DOCUMENT_TYPE + 1; type < registered->ntypes; type++)
		if (registered->tables[type].relid == relid)
			return type;
	return -1;
}

/*
 * A deferred constraint may not hold until the commit.  And one that refers to a partition is a
 * part of another, whose row may lie in any partition.
 */
static ForeignKey *
read_foreign_key(const Registered *registered, int child, int parent,
				 const ForeignKeyCacheInfo *key)
{
	HeapTuple tuple = SearchSysCache1(CONSTROID, ObjectIdGetDatum(key->conoid));
	const UserTable *above = &registered->tables[parent];
	ForeignKey *link = palloc(sizeof(ForeignKey));
	const FormData_pg_constraint *form;

	if (!HeapTupleIsValid(tuple))
		elog(ERROR, "cache lookup failed for constraint %u", key->conoid);
	form = (Form_pg_constraint) GETSTRUCT(tuple);
	*link = (ForeignKey){pstrdup(NameStr(form->conname)), child, parent,
						 .is_trusted = form->convalidated && !form->condeferrable &&
									   !above->has_row_security &&
									   !get_rel_relispartition(above->relid)};
	ReleaseSysCache(tuple);
	for (int i = 0; i < key->nkeys; i++)
	{
		ColumnPair *pair = palloc(sizeof(ColumnPair));

		*pair = (ColumnPair){column_at(&registered->tables[child], key->conkey[i]),
							 column_at(above, key->confkey[i]), key->conpfeqop[i]};
		link->pairs = lappend(link->pairs, pair);
	}
	link->is_indexed = finds_children(&registered->tables[child], link);
	return link;
}

static int
compare_links(const ListCell *a, const ListCell *b)
{
	const ForeignKey *left = lfirst(a);
	const ForeignKey *right = lfirst(b);

	return left->child != right->child ? left->child - right->child
									   : strcmp(left->name, right->name);
}

List *
foreign_keys_among(const Registered *registered)
{
	List *links = NIL;

	for (int child = DOCUMENT_TYPE + 1; child < registered->ntypes; child++)
	{
		Relation relation = table_open(registered->tables[child].relid, NoLock);
		List *keys = copyObject(RelationGetFKeyList(relation));
		ListCell *cell;

		table_close(relation, NoLock);
		foreach(cell, keys)
		{
			int parent =
				type_of_table(registered, ((ForeignKeyCacheInfo *) lfirst(cell))->confrelid);

			if (parent >= 0)
				links = lappend(links, read_foreign_key(registered, child, parent, lfirst(cell)));
		}
	}
	list_sort(links, compare_links);
	return links;
}
