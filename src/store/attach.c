/*
 * attach.c
 *	  Keeps a collection in step with a column of a table.
 */
#include "postgres.h"

#include "catalog/pg_class_d.h"
#include "access/relation.h"
#include "access/table.h"
#include "access/tableam.h"
#include "catalog/pg_trigger.h"
#include "catalog/pg_type.h"
#include "commands/trigger.h"
#include "miscadmin.h"
#include "parser/parse_coerce.h"
#include "utils/acl.h"
#include "utils/builtins.h"
#include "utils/datum.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/rls.h"
#include "utils/snapmgr.h"

#include "compat/postgresql.h"
#include "mapping/command.h"
#include "store/attachment.h"
#include "store/documents.h"
#include "store/load.h"
#include "store/statistics.h"

/* An attached table, open for work. */
typedef struct Source
{
	Relation relation;
	Attachment attachment;
	Oid key_type;
	Oid document_type;
	Load load;
} Source;

typedef void (*RowAction)(const Source *source, TupleTableSlot *row);

/* The text of other types depends on settings, so a row could lose track of its document. */
static bool
has_fixed_text(Oid type)
{
	return type == INT2OID || type == INT4OID || type == INT8OID || type == NUMERICOID ||
		   type == OIDOID || type == UUIDOID || TypeCategory(type) == TYPCATEGORY_STRING;
}

static void
check_column_types(Source *source)
{
	TupleDesc desc = RelationGetDescr(source->relation);
	const FormData_pg_attribute *key = TupleDescAttr(desc, source->attachment.key - 1);
	const FormData_pg_attribute *document = TupleDescAttr(desc, source->attachment.document - 1);
	Oid type = getBaseType(document->atttypid);

	source->key_type = getBaseType(key->atttypid);
	source->document_type = type;
	if (!has_fixed_text(source->key_type))
		ereport(ERROR, (errcode(ERRCODE_DATATYPE_MISMATCH),
						errmsg("column \"%s\" of type %s cannot name documents",
							   NameStr(key->attname), format_type_be(key->atttypid)),
						errhint("Use a key of an integer, numeric, uuid or string type.")));
	if (type != XMLOID && type != TEXTOID && type != VARCHAROID && type != BYTEAOID)
		ereport(ERROR, (errcode(ERRCODE_DATATYPE_MISMATCH),
						errmsg("column \"%s\" of type %s cannot hold documents",
							   NameStr(document->attname), format_type_be(document->atttypid)),
						errhint("Use a column of type xml, text or bytea.")));
}

/* The key as its cast to text gives it; NULL if the row has no document. */
static char *
document_name(const Source *source, TupleTableSlot *row)
{
	bool is_null;
	Datum key = slot_getattr(row, source->attachment.key, &is_null);
	bool is_varlena;
	Oid output;

	if (is_null || slot_attisnull(row, source->attachment.document))
		return NULL;
	if (source->key_type == BPCHAROID)
		key = DirectFunctionCall1(rtrim1, key);
	getTypeOutputInfo(source->key_type, &output, &is_varlena);
	return OidOutputFunctionCall(output, key);
}

static void
remove_row(const Source *source, TupleTableSlot *row)
{
	const char *name = document_name(source, row);

	if (name != NULL)
		document_remove(source->load.collection, name);
}

static void
load_row(const Source *source, TupleTableSlot *row)
{
	const char *name = document_name(source, row);
	bool is_null;
	Datum value = slot_getattr(row, source->attachment.document, &is_null);
	const struct varlena *document;

	if (is_null)
		return;
	if (name == NULL)
		ereport(ERROR, (errcode(ERRCODE_NOT_NULL_VIOLATION),
						errmsg("a row of table \"%s\" has a document but no key",
							   RelationGetRelationName(source->relation)),
						errdetail("The key names the document in collection \"%s\".",
								  source->load.collection->name)));
	document = PG_DETOAST_DATUM_PACKED(value);
	load_document(&source->load,
				  (source->document_type == BYTEAOID ? xml_input_from_bytes : xml_input_from_text)(
					  VARDATA_ANY(document), VARSIZE_ANY_EXHDR(document)),
				  name);
}

/* The table is locked against writers, so the latest snapshot sees all rows that there will be. */
static void
for_each_row(const Source *source, RowAction action)
{
	Snapshot snapshot = RegisterSnapshot(GetLatestSnapshot());
	TableScanDesc scan = table_beginscan_strat(source->relation, snapshot, 0, NULL, true, false);
	TupleTableSlot *row = table_slot_create(source->relation, NULL);
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra source row", ALLOCSET_DEFAULT_SIZES);

	while (table_scan_getnextslot(scan, ForwardScanDirection, row))
	{
		MemoryContext caller = MemoryContextSwitchTo(context);

		CHECK_FOR_INTERRUPTS();
		action(source, row);
		MemoryContextSwitchTo(caller);
		MemoryContextReset(context);
	}
	MemoryContextDelete(context);
	ExecDropSingleTupleTableSlot(row);
	table_endscan(scan);
	UnregisterSnapshot(snapshot);
}

static bool
same_value(TupleTableSlot *old, TupleTableSlot *new, AttrNumber attnum)
{
	const FormData_pg_attribute *column = TupleDescAttr(old->tts_tupleDescriptor, attnum - 1);
	bool old_is_null;
	bool new_is_null;
	Datum a = slot_getattr(old, attnum, &old_is_null);
	Datum b = slot_getattr(new, attnum, &new_is_null);

	if (old_is_null || new_is_null)
		return old_is_null == new_is_null;
	return datumIsEqual(a, b, column->attbyval, column->attlen) ||
		   datum_image_eq(a, b, column->attbyval, column->attlen);
}

/*
 * Another trigger may have changed the row again before this one fires, and that change has then
 * been followed already.  The row's latest version has the last word.
 */
static void
load_new_row(Source *source, TupleTableSlot *row)
{
	ItemPointerData latest = row->tts_tid;
	TableScanDesc scan;

	if (table_tuple_satisfies_snapshot(source->relation, row, SnapshotSelf))
	{
		load_row(source, row);
		return;
	}
	scan = table_beginscan_tid(source->relation, SnapshotSelf);
	table_tuple_get_latest_tid(scan, &latest);
	table_endscan(scan);
	row = table_slot_create(source->relation, NULL);
	source->load.replace = true;
	if (table_tuple_fetch_row_version(source->relation, &latest, SnapshotSelf, row))
		load_row(source, row);
	ExecDropSingleTupleTableSlot(row);
}

static void
follow_event(Source *source, const TriggerData *event)
{
	if (TRIGGER_FIRED_BY_TRUNCATE(event->tg_event))
		for_each_row(source, remove_row);
	else if (!TRIGGER_FIRED_BY_INSERT(event->tg_event))
		remove_row(source, event->tg_trigslot);
	if (TRIGGER_FIRED_BY_INSERT(event->tg_event) || TRIGGER_FIRED_BY_UPDATE(event->tg_event))
	{
		load_new_row(source, TRIGGER_FIRED_BY_INSERT(event->tg_event) ? event->tg_trigslot
																	  : event->tg_newslot);
		refresh_statistics(source->load.collection);
	}
}

static bool
read_attachment(const TriggerData *event, Attachment *attachment)
{
	if (!attachment_of_trigger(event->tg_trigger, attachment))
		return false;
	if (TRIGGER_FIRED_BY_TRUNCATE(event->tg_event))
		return attachment_find(event->tg_relation, attachment->documents, attachment);
	return TRIGGER_FIRED_FOR_ROW(event->tg_event) && TRIGGER_FIRED_AFTER(event->tg_event) &&
		   event->tg_relation->rd_rel->relkind == RELKIND_RELATION;
}

PG_FUNCTION_INFO_V1(xpra_follow_source);
Datum
xpra_follow_source(PG_FUNCTION_ARGS)
{
	const TriggerData *event = (TriggerData *) fcinfo->context;
	Source source = {0};
	const char *collection = NULL;

	if (CALLED_AS_TRIGGER(fcinfo) && read_attachment(event, &source.attachment))
		collection = get_namespace_name(get_rel_namespace(source.attachment.documents));
	if (collection == NULL)
		ereport(ERROR, (errcode(ERRCODE_E_R_I_E_TRIGGER_PROTOCOL_VIOLATED),
						errmsg("xpra.follow_source() serves only the triggers of xpra.attach")));
	if (TRIGGER_FIRED_BY_UPDATE(event->tg_event) &&
		same_value(event->tg_trigslot, event->tg_newslot, source.attachment.key) &&
		same_value(event->tg_trigslot, event->tg_newslot, source.attachment.document))
		return PointerGetDatum(NULL);

	source.relation = event->tg_relation;
	check_column_types(&source);
	if (TRIGGER_FIRED_BY_INSERT(event->tg_event) || TRIGGER_FIRED_BY_UPDATE(event->tg_event))
		source.load = load_begin(collection, false);
	else
		source.load.collection = collection_open(collection);
	follow_event(&source, event);
	return PointerGetDatum(NULL);
}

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
	Source source = {.load = load_begin(required_text(fcinfo, 0, "dtd"), false)};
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
	check_column_types(&source);

	/* Documents left by a detach give way; those that another table may stand behind do not. */
	if (attachment_triggers(InvalidOid, documents) == NIL)
		for_each_row(&source, remove_row);
	for_each_row(&source, load_row);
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
