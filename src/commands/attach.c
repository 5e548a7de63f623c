/*
 * attach.c
 *	  xpra.attach and xpra.detach.
 */
#include "postgres.h"

#include "access/relation.h"
#include "access/table.h"
#include "catalog/pg_class_d.h"
#include "miscadmin.h"
#include "utils/acl.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/rls.h"

#include "compat/postgresql.h"
#include "store/follow/source_rows.h"
#include "store/load/statistics.h"
#include "arguments.h"

static void
require_table_privilege(Oid relid, AclMode privilege)
{
	AclResult result = pg_class_aclcheck(relid, GetUserId(), privilege);

	if (result != ACLCHECK_OK)
		aclcheck_error(result, OBJECT_TABLE, get_rel_name(relid));
}

static Relation
open_source(Oid relid)
{
	Relation relation;

	require_table_privilege(relid, ACL_SELECT);
	require_table_privilege(relid, ACL_TRIGGER);
	relation = relation_open(relid, ShareRowExclusiveLock);
	if (relation->rd_rel->relkind != RELKIND_RELATION ||
		relation->rd_rel->relpersistence != RELPERSISTENCE_PERMANENT)
		ereport(ERROR,
				(errcode(ERRCODE_WRONG_OBJECT_TYPE),
				 errmsg("cannot attach \"%s\"", RelationGetRelationName(relation)),
				 errdetail("Only an ordinary, logged table never loses rows without a trigger "
						   "firing."),
				 relation->rd_rel->relkind == RELKIND_PARTITIONED_TABLE
					 ? errhint("Attach each of its partitions.")
					 : 0));
	if (check_enable_rls(relid, InvalidOid, true) == RLS_ENABLED)
		ereport(ERROR, (errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
						errmsg("cannot attach \"%s\"", RelationGetRelationName(relation)),
						errdetail("Row-level security applies to it.")));
	return relation;
}

static AttrNumber
column_argument(FunctionCallInfo fcinfo, int argument, Relation relation)
{
	const char *name = NameStr(*PG_GETARG_NAME(argument));
	AttrNumber attnum = get_attnum(RelationGetRelid(relation), name);

	if (attnum <= 0)
		ereport(ERROR, (errcode(ERRCODE_UNDEFINED_COLUMN),
						errmsg("column \"%s\" of relation \"%s\" does not exist", name,
							   RelationGetRelationName(relation))));
	return attnum;
}

PG_FUNCTION_INFO_V1(xpra_attach);
Datum
xpra_attach(PG_FUNCTION_ARGS)
{
	AttachedTable source = {.load = load_begin(required_text(fcinfo, 0, "dtd"), false)};
	Oid documents = source.load.collection->documents->relid;

	require_argument(fcinfo, 1, "source");
	require_argument(fcinfo, 2, "key");
	require_argument(fcinfo, 3, "document");
	source.relation = open_source(PG_GETARG_OID(1));
	if (attachment_find(source.relation, documents, &source.attachment))
		ereport(ERROR,
				(errcode(ERRCODE_DUPLICATE_OBJECT),
				 errmsg("table \"%s\" is already attached to collection \"%s\"",
						RelationGetRelationName(source.relation), source.load.collection->name)));
	source.attachment = (Attachment){documents, column_argument(fcinfo, 2, source.relation),
									 column_argument(fcinfo, 3, source.relation)};
	source_check_types(&source);

	/*
	 * Documents that an earlier attachment left are replaced.  But while another table is attached,
	 * a document of the same name may be that table's, so the name is an error.
	 */
	if (!collection_has_attachment(documents))
		source_remove_documents(&source);
	source_load_documents(&source);
	attachment_create(source.relation, &source.attachment);
	table_close(source.relation, NoLock);
	refresh_statistics(source.load.collection);
	PG_RETURN_VOID();
}

static bool
column_matches(FunctionCallInfo fcinfo, int argument, Relation relation, AttrNumber attnum)
{
	return PG_ARGISNULL(argument) || column_argument(fcinfo, argument, relation) == attnum;
}

PG_FUNCTION_INFO_V1(xpra_detach);
Datum
xpra_detach(PG_FUNCTION_ARGS)
{
	const char *collection = required_text(fcinfo, 0, "dtd");
	Oid documents = collection_lock(collection, false);
	Attachment attachment;
	Relation source;

	PreventCommandIfReadOnly("xpra.detach()");
	require_argument(fcinfo, 1, "source");
	if (!object_ownercheck(RelationRelationId, PG_GETARG_OID(1), GetUserId()) &&
		!object_ownercheck(RelationRelationId, documents, GetUserId()))
		aclcheck_error(ACLCHECK_NOT_OWNER, OBJECT_TABLE, get_rel_name(PG_GETARG_OID(1)));
	if (attachment_triggers(PG_GETARG_OID(1), documents) == NIL)
		ereport(ERROR, (errcode(ERRCODE_UNDEFINED_OBJECT),
						errmsg("table \"%s\" is not attached to collection \"%s\"",
							   get_rel_name(PG_GETARG_OID(1)), collection)));
	source = table_open(PG_GETARG_OID(1), AccessExclusiveLock);
	if (attachment_find(source, documents, &attachment) &&
		!(column_matches(fcinfo, 2, source, attachment.key) &&
		  column_matches(fcinfo, 3, source, attachment.document)))
		ereport(ERROR, (errcode(ERRCODE_UNDEFINED_OBJECT),
						errmsg("table \"%s\" is attached to collection \"%s\" by other columns",
							   RelationGetRelationName(source), collection)));
	table_close(source, NoLock);
	attachment_drop(PG_GETARG_OID(1), documents);
	PG_RETURN_VOID();
}
