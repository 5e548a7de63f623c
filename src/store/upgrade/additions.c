/*
 * additions.c
 *	  What users have built on the two tables that an upgrade drops, or have changed about them.
 *
 * A property of _xpra_nodes as a whole passes to the runs.  Whatever rests on its rows or columns
 * has no meaning for windows, and stops the upgrade.  That is found through pg_depend, so that a
 * kind of object which this file does not know is refused too.
 */
#include "postgres.h"

#include "access/table.h"
#include "access/xact.h"
#include "catalog/pg_publication.h"
#include "commands/comment.h"
#include "commands/tablespace.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"

#include "compat/postgresql.h"
#include "mapping/name_tables.h"
#include "mapping/run_sql.h"
#include "store/upgrade/additions.h"

#define NODES_COMMENT                                                                              \
	"Elements of the types without a table, comments, processing instructions, and attributes "    \
	"without a column"

/* The names that xpra.create_index gave its indexes. */
#define VALUE_INDEX_NAMES "^_xpra_(value|number|substring|irregular)_[0-9a-f]{16}$"

#define MAX_LISTED_ADDITIONS 20

/*
 * Each query describes additions of one kind.  It can read "old", which has one row: the OIDs of
 * the two tables, and how many columns each should have.
 */
static const char *const addition_queries[] = {
	"SELECT pg_describe_object('pg_class'::regclass, attrelid, attnum) FROM old, pg_attribute "
	"WHERE NOT attisdropped AND (attrelid = nodes AND attnum > nnode_columns "
	"  OR attrelid = namespaces AND attnum > nnamespace_columns)",

	/*
	 * A structural index is told by its keys, which are (parent), (_label, id) or a hash and id: a
	 * restore may leave its comment out, and it may have been renamed.
	 */
	"SELECT CASE WHEN r.rulename = '_RETURN' "
	"  THEN pg_describe_object('pg_class'::regclass, r.ev_class, 0) "
	"  ELSE pg_describe_object(classid, objid, 0) END "
	"FROM old, pg_class t JOIN pg_type y ON y.oid = t.reltype, pg_depend "
	"  LEFT JOIN pg_rewrite r ON (classid, objid) = (r.tableoid, r.oid) "
	"  LEFT JOIN pg_constraint c ON (classid, objid) = (c.tableoid, c.oid) "
	"  LEFT JOIN pg_publication_rel p ON (classid, objid) = (p.tableoid, p.oid) "
	"  LEFT JOIN (pg_class x JOIN pg_index i ON i.indexrelid = x.oid) "
	"    ON (classid, objid) = (x.tableoid, x.oid) "
	"WHERE t.oid IN (nodes, namespaces) AND deptype <> 'i' AND (refclassid, refobjid) IN "
	"  ((t.tableoid, t.oid), (y.tableoid, y.oid), (y.tableoid, y.typarray)) "
	"AND (c.contype IN ('p', 'n') "
	"  OR p.prqual IS NULL AND p.prattrs IS NULL AND p.prpubid IN "
	"    (SELECT prpubid FROM pg_publication_rel WHERE prrelid = nodes) "
	"  OR i.indrelid = nodes AND NOT i.indisunique AND (x.relname ~ '" VALUE_INDEX_NAMES "' "
	"    OR i.indkey::text IN ('2', '5 1') AND i.indpred IS NULL "
	"    OR i.indkey::text = '0 1' AND pg_get_expr(i.indexprs, nodes) ~ '^\"?hashtext')"
	") IS NOT TRUE",

	"SELECT format('the inheritance of table %s from %s', inhrelid::regclass, inhparent::regclass) "
	"FROM old, pg_inherits WHERE inhrelid IN (nodes, namespaces)",

	"SELECT 'the security label of ' || pg_describe_object(classoid, objoid, objsubid) "
	"FROM old, pg_seclabel WHERE classoid = 'pg_class'::regclass AND objoid IN (nodes, namespaces)",

	"SELECT 'the privileges on ' || pg_describe_object('pg_class'::regclass, attrelid, attnum) "
	"FROM old, pg_attribute "
	"WHERE attrelid IN (nodes, namespaces) AND NOT attisdropped AND cardinality(attacl) > 0",

	/* The runs hold more than the bindings, so these must not pass to them. */
	"SELECT format('the privileges of %s on table %s', "
	"  coalesce(nullif(b.grantee, 0)::regrole::text, 'PUBLIC'), namespaces::regclass) "
	"FROM old, pg_class t, aclexplode(t.relacl) b "
	"WHERE t.oid = namespaces AND b.grantee <> t.relowner AND NOT EXISTS ("
	"  SELECT FROM pg_class u, aclexplode(coalesce(u.relacl, acldefault('r', u.relowner))) n "
	"  WHERE u.oid = nodes AND n.grantee IN (0, b.grantee) AND n.privilege_type = b.privilege_type)",

	"SELECT format('row-level security on table %s', namespaces::regclass) FROM old, pg_class t "
	"WHERE t.oid = namespaces AND t.relrowsecurity",
};

static List *
read_catalogs(const char *sql)
{
	int level = restrict_search_path();
	List *strings = select_strings(sql, true);

	AtEOXact_GUC(true, level);
	return strings;
}

void
refuse_additions(const OldStore *old)
{
	List *additions = NIL;
	StringInfoData list;

	for (int i = 0; i < lengthof(addition_queries); i++)
		additions = list_concat(
			additions, read_catalogs(psprintf(
						   "WITH old (nodes, namespaces, nnode_columns, nnamespace_columns) AS "
						   "(VALUES (%u::oid, %u::oid, %d, %d)) "
						   "SELECT DISTINCT * FROM (%s) additions ORDER BY 1",
						   old->nodes, old->namespaces, old->nnode_columns, NAMESPACES_URI,
						   addition_queries[i])));
	if (additions == NIL)
		return;
	initStringInfo(&list);
	for (int i = 0; i < Min(list_length(additions), MAX_LISTED_ADDITIONS); i++)
		appendStringInfo(&list, "\n%s", (const char *) list_nth(additions, i));
	if (list_length(additions) > MAX_LISTED_ADDITIONS)
		appendStringInfo(&list, "\nand %d more", list_length(additions) - MAX_LISTED_ADDITIONS);
	ereport(ERROR,
			(errcode(ERRCODE_DEPENDENT_OBJECTS_STILL_EXIST),
			 errmsg("cannot upgrade collection \"%s\"", old->collection->name),
			 errdetail("The new format has no tables \"%s\" and \"%s\", so these would be lost:%s",
					   NODES_TABLE, NAMESPACES_TABLE, list.data),
			 errhint("Remove them first. Afterwards, build on the views of types, and index values "
					 "with xpra.create_index.")));
}

const char *
relation_options_sql(Oid relid, const char *prefix)
{
	List *rows = read_catalogs(
		psprintf("SELECT string_agg(format('%s%%I = %%L', option_name, option_value), ', ') "
				 "FROM pg_class, pg_options_to_table(reloptions) WHERE oid = %u::oid",
				 prefix, relid));

	return rows != NIL ? linitial(rows) : NULL;
}

static void
copy_options(const char *table, Oid from, const char *prefix)
{
	const char *options = relation_options_sql(from, prefix);

	if (options != NULL)
		run_command("ALTER TABLE %s SET (%s)", table, options);
}

/* ALTER TABLE serves for an index too. */
static void
move_to_tablespace(const Collection *collection, Oid relid, Oid tablespace)
{
	if (tablespace != get_rel_tablespace(relid))
		run_command("ALTER TABLE %s SET TABLESPACE %s",
					relation_sql(collection, get_rel_name(relid)),
					quote_identifier(get_tablespace_name(
						OidIsValid(tablespace) ? tablespace : MyDatabaseTableSpace)));
}

static Oid
primary_key_of(Oid relid)
{
	Relation table = table_open(relid, NoLock);
	Oid index = RelationGetPrimaryKeyIndex(table, false);

	table_close(table, NoLock);
	return index;
}

static List *
value_indexes_of(Oid table)
{
	return read_catalogs(
		psprintf("SELECT indexrelid FROM pg_index, pg_class WHERE oid = indexrelid "
				 "AND indrelid = %u::oid AND relname ~ '%s' ORDER BY relname",
				 table, VALUE_INDEX_NAMES));
}

/* Old and new value indexes do not match one to one, so the first of the old speaks for all. */
void
carry_storage_over(OldStore *old)
{
	const Collection *collection = old->collection;
	const char *runs = relation_sql(collection, RUNS_TABLE);
	List *value_indexes = value_indexes_of(old->nodes);
	Relation nodes = table_open(old->nodes, NoLock);

	if (!RelationIsPermanent(nodes))
		run_command("ALTER TABLE %s SET UNLOGGED", runs);
	copy_options(runs, old->nodes, "");
	copy_options(runs, nodes->rd_rel->reltoastrelid, "toast.");
	move_to_tablespace(collection, collection->runs->relid, get_rel_tablespace(old->nodes));
	move_to_tablespace(collection, primary_key_of(collection->runs->relid),
					   get_rel_tablespace(primary_key_of(old->nodes)));
	if (value_indexes != NIL)
		old->index_tablespace = get_rel_tablespace(atooid(linitial(value_indexes)));
	table_close(nodes, NoLock);
}

static void
carry_replica_identity_over(const Collection *collection, char identity)
{
	const char *runs = relation_sql(collection, RUNS_TABLE);

	if (identity == REPLICA_IDENTITY_FULL || identity == REPLICA_IDENTITY_NOTHING)
		run_command("ALTER TABLE %s REPLICA IDENTITY %s", runs,
					identity == REPLICA_IDENTITY_FULL ? "FULL" : "NOTHING");
	else if (identity == REPLICA_IDENTITY_INDEX)
		run_command("ALTER TABLE %s REPLICA IDENTITY USING INDEX %s", runs,
					quote_identifier(get_rel_name(primary_key_of(collection->runs->relid))));
}

/* This needs no privilege on a publication, which goes on publishing the same nodes. */
static void
carry_publications_over(const OldStore *old, Oid table)
{
	PublicationRelInfo member = {table_open(table, NoLock)};
	ListCell *cell;

	foreach(cell, GetRelationPublications(old->nodes))
		publication_add_relation(lfirst_oid(cell), &member, true);
	table_close(member.relation, NoLock);
}

/* A subscription follows a new table only after it is refreshed. */
static void
warn_of_replication(const OldStore *old)
{
	const Collection *collection = old->collection;
	bool is_published = GetRelationPublications(old->nodes) != NIL ||
						GetSchemaPublications(collection->namespace) != NIL ||
						GetAllTablesPublications() != NIL;

	if (is_published ||
		read_catalogs(psprintf("SELECT srsubid FROM pg_subscription_rel WHERE srrelid = %u::oid",
							   old->nodes)) != NIL)
		ereport(WARNING,
				(errmsg("subscriptions do not yet follow the new tables of collection \"%s\"",
						collection->name),
				 errhint("Upgrade it on the publisher and on each subscriber. On the subscriber, "
						 "then truncate %s, %s and %s, and run ALTER SUBSCRIPTION ... REFRESH "
						 "PUBLICATION.",
						 RUNS_TABLE, NAMES_TABLE, BINDINGS_TABLE)));
}

void
carry_settings_over(const OldStore *old)
{
	const Collection *collection = old->collection;
	const char *runs = relation_sql(collection, RUNS_TABLE);
	const char *comment = GetComment(old->nodes, RelationRelationId, 0);
	Relation nodes = table_open(old->nodes, NoLock);
	ListCell *cell;

	foreach(cell,
			OidIsValid(old->index_tablespace) ? value_indexes_of(collection->runs->relid) : NIL)
		move_to_tablespace(collection, atooid(lfirst(cell)), old->index_tablespace);
	if (comment != NULL && strcmp(comment, NODES_COMMENT) != 0)
		CreateComments(collection->runs->relid, RelationRelationId, 0, comment);
	if (nodes->rd_rel->relrowsecurity)
		run_command("ALTER TABLE %s ENABLE ROW LEVEL SECURITY", runs);
	if (nodes->rd_rel->relforcerowsecurity)
		run_command("ALTER TABLE %s FORCE ROW LEVEL SECURITY", runs);
	carry_replica_identity_over(collection, nodes->rd_rel->relreplident);
	table_close(nodes, NoLock);
	foreach(cell, old->new_tables)
		carry_publications_over(old, lfirst_oid(cell));
	warn_of_replication(old);
	CommandCounterIncrement();
}
