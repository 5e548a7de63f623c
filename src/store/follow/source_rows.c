/*
 * source_rows.c
 *	  Keeps a collection in step with a column of a table.
 *
 * Triggers follow the rows one at a time.  With a deferrable key, two rows may have one key for a
 * while: the document is then that of the row which took the key last, and when either row gives
 * the key up, that of the other.
 *
 * If the user's own triggers change the table again, those later changes are followed first.  So a
 * document that was stored since a statement began may belong to a later row than the statement's.
 */
#include "postgres.h"

#include "access/tableam.h"
#include "access/xact.h"
#include "catalog/pg_trigger.h"
#include "catalog/pg_type.h"
#include "commands/trigger.h"
#include "miscadmin.h"
#include "parser/parse_coerce.h"
#include "utils/builtins.h"
#include "utils/datum.h"
#include "utils/fmgroids.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/snapmgr.h"

#include "compat/postgresql.h"
#include "store/documents.h"
#include "store/follow/key_lookup.h"
#include "store/follow/source_rows.h"
#include "store/load/statistics.h"
#include "xml/bounds.h"
#include "xml/fragment.h"

typedef void (*RowAction)(AttachedTable *source, TupleTableSlot *row);

/* The text of other types depends on settings, so a row could lose track of its document. */
static bool
has_fixed_text(Oid type)
{
	return type == INT2OID || type == INT4OID || type == INT8OID || type == NUMERICOID ||
		   type == OIDOID || type == UUIDOID || TypeCategory(type) == TYPCATEGORY_STRING;
}

void
source_check_types(AttachedTable *source)
{
	TupleDesc desc = RelationGetDescr(source->relation);
	const FormData_pg_attribute *key = TupleDescAttr(desc, source->attachment.key - 1);
	const FormData_pg_attribute *document = TupleDescAttr(desc, source->attachment.document - 1);
	Oid type = getBaseType(document->atttypid);
	bool is_varlena;
	Oid output;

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
	getTypeOutputInfo(source->key_type, &output, &is_varlena);
	source->key_output = palloc(sizeof(FmgrInfo));
	fmgr_info(output, source->key_output);
}

/* The key as its cast to text gives it, or NULL. */
static char *
key_text(const AttachedTable *source, TupleTableSlot *row)
{
	bool is_null;
	Datum key = slot_getattr(row, source->attachment.key, &is_null);

	if (is_null)
		return NULL;
	if (source->key_type == BPCHAROID)
		key = DirectFunctionCall1(rtrim1, key);
	return OutputFunctionCall(source->key_output, key);
}

/* NULL if it is null. */
static const struct varlena *
row_value(const AttachedTable *source, TupleTableSlot *row)
{
	bool is_null;
	Datum value = slot_getattr(row, source->attachment.document, &is_null);

	return is_null ? NULL : PG_DETOAST_DATUM_PACKED(value);
}

/* A collection with a schema refuses a fragment, like anything else that is not valid. */
static bool
leaves_fragments_out(const AttachedTable *source)
{
	return source->load.collection->kind == SCHEMA_OPEN;
}

static bool
is_fragment(const AttachedTable *source, const struct varlena *value)
{
	return (source->document_type == BYTEAOID ? xml_bytes_are_fragment : xml_is_fragment)(
		VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value));
}

/* NULL if the row has no document.  Another table's document may then have its key as a name. */
static char *
document_name(const AttachedTable *source, TupleTableSlot *row)
{
	if (slot_attisnull(row, source->attachment.document) ||
		(leaves_fragments_out(source) && is_fragment(source, row_value(source, row))))
		return NULL;
	return key_text(source, row);
}

static void
remove_row(AttachedTable *source, TupleTableSlot *row)
{
	const char *name = document_name(source, row);

	if (name != NULL)
		document_remove(source->load.collection, name);
}

static void
warn_of_fragment(AttachedTable *source, const char *key)
{
	if (++source->nfragments <= MAX_WARNINGS)
		ereport(WARNING, errcode(ERRCODE_INVALID_XML_DOCUMENT),
				errmsg("a row of table \"%s\" is left out of collection \"%s\"",
					   RelationGetRelationName(source->relation), source->load.collection->name),
				key != NULL
					? errdetail("The value of key \"%s\" is a fragment, not a document.", key)
					: errdetail("Its value is a fragment, not a document."),
				errhint("A document has one root element, and no text outside it."));
}

/* Returns the name of the row's document, or NULL if it has none. */
static char *
load_row(AttachedTable *source, TupleTableSlot *row)
{
	const struct varlena *document = row_value(source, row);
	char *name;

	if (document == NULL)
		return NULL;
	name = key_text(source, row);
	if (leaves_fragments_out(source) && is_fragment(source, document))
	{
		warn_of_fragment(source, name);
		return NULL;
	}
	if (name == NULL)
		ereport(ERROR, (errcode(ERRCODE_NOT_NULL_VIOLATION),
						errmsg("a row of table \"%s\" has a document but no key",
							   RelationGetRelationName(source->relation)),
						errdetail("The key names the document in collection \"%s\".",
								  source->load.collection->name)));
	load_document(&source->load,
				  (source->document_type == BYTEAOID ? xml_input_from_bytes : xml_input_from_text)(
					  VARDATA_ANY(document), VARSIZE_ANY_EXHDR(document)),
				  name);
	return name;
}

static void
load_existing_row(AttachedTable *source, TupleTableSlot *row)
{
	(void) load_row(source, row);
}

/* The table is locked against writers, so the latest snapshot sees all rows that there will be. */
static void
for_each_row(AttachedTable *source, RowAction action)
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

void
source_remove_documents(AttachedTable *source)
{
	for_each_row(source, remove_row);
}

void
source_load_documents(AttachedTable *source)
{
	source->load.expects_new_names = true;
	load_defer_indexes(&source->load);
	for_each_row(source, load_existing_row);
	load_build_indexes(&source->load);
	if (source->nfragments > MAX_WARNINGS)
		ereport(WARNING, errcode(ERRCODE_INVALID_XML_DOCUMENT),
				errmsg("in all, %lld rows of table \"%s\" are fragments, and are left out",
					   (long long) source->nfragments, RelationGetRelationName(source->relation)));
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

typedef struct WantedName
{
	const AttachedTable *source;
	const char *name;
} WantedName;

/* Equal keys, such as 1.0 and 1.00, may give different names. */
static bool
has_name(TupleTableSlot *row, const void *arg)
{
	const WantedName *wanted = arg;
	const char *name = document_name(wanted->source, row);

	return name != NULL && strcmp(name, wanted->name) == 0;
}

/* A row whose document has the same name as that of "model", or NULL.  The caller drops it. */
static TupleTableSlot *
find_namesake(const AttachedTable *source, TupleTableSlot *model, Snapshot snapshot)
{
	WantedName wanted = {source, document_name(source, model)};
	bool is_null;
	Datum key = slot_getattr(model, source->attachment.key, &is_null);
	TupleTableSlot *row;

	if (wanted.name == NULL)
		return NULL;
	row = table_slot_create(source->relation, NULL);
	if (find_row_with_key(source->relation, source->attachment.key, key, snapshot, has_name,
						  &wanted, row))
		return row;
	ExecDropSingleTupleTableSlot(row);
	return NULL;
}

/*
 * Did the table have a document of this row's name before a command of this transaction?  The name
 * is then the table's to give away, and not that of another table or of a document loaded by hand.
 */
static bool
had_name(const AttachedTable *source, TupleTableSlot *row, CommandId command)
{
	TupleTableSlot *namesake;

	/* What others have committed, without the changes from that command on. */
	PushCopiedSnapshot(GetLatestSnapshot());
	GetActiveSnapshot()->curcid = command;
	namesake = find_namesake(source, row, GetActiveSnapshot());
	PopActiveSnapshot();
	if (namesake == NULL)
		return false;
	ExecDropSingleTupleTableSlot(namesake);
	return true;
}

/* The command whose triggers are firing. */
static CommandId
current_statement(void)
{
	return GetActiveSnapshot()->curcid;
}

static bool
is_from_this_transaction(TupleTableSlot *row)
{
	bool is_null;

	return TransactionIdIsCurrentTransactionId(
		DatumGetTransactionId(slot_getsysattr(row, MinTransactionIdAttributeNumber, &is_null)));
}

/*
 * Removes the document of a row that has been changed or deleted.  Returns true if that document
 * was stored after the statement began, and so may be another row's.
 */
static bool
remove_old_row(const AttachedTable *source, TupleTableSlot *old)
{
	const char *name = document_name(source, old);
	CommandId since = FirstCommandId;
	bool exists = name != NULL && document_exists_since(source->load.collection, name, &since);

	/*
	 * A trigger's statement may change a row of this transaction that is yet to be followed.  A
	 * document of its name is then someone else's.
	 */
	if (exists && DatumGetInt32(OidFunctionCall0(F_PG_TRIGGER_DEPTH)) > 1 &&
		is_from_this_transaction(old) && !had_name(source, old, since))
		return false;
	if (name != NULL)
		document_remove(source->load.collection, name);
	return since > current_statement();
}

/* Returns the name of the row's document, or NULL if it has none. */
static char *
load_current_row(AttachedTable *source, TupleTableSlot *row, bool may_be_loaded)
{
	source->load.replace =
		may_be_loaded || (source->key_is_deferrable && had_name(source, row, current_statement()));
	return load_row(source, row);
}

static bool
was_loaded_since_statement(const AttachedTable *source, TupleTableSlot *row)
{
	const char *name = document_name(source, row);
	CommandId since;

	return name != NULL && document_exists_since(source->load.collection, name, &since) &&
		   since > current_statement();
}

/*
 * Another trigger may have changed the row again before this one fires, and that change has then
 * been followed already.  The row's latest version has the last word.  Returns the name of the
 * document that was loaded, or NULL.
 */
static char *
load_new_row(AttachedTable *source, TupleTableSlot *row)
{
	ItemPointerData tid = row->tts_tid;
	TupleTableSlot *latest;
	TableScanDesc scan;
	char *name = NULL;

	if (table_tuple_satisfies_snapshot(source->relation, row, SnapshotSelf))
		return load_current_row(source, row, false);
	scan = table_beginscan_tid(source->relation, SnapshotSelf);
	table_tuple_get_latest_tid(scan, &tid);
	table_endscan(scan);
	latest = table_slot_create(source->relation, NULL);
	if (table_tuple_fetch_row_version(source->relation, &tid, SnapshotSelf, latest))
		name = load_current_row(source, latest, was_loaded_since_statement(source, latest));
	ExecDropSingleTupleTableSlot(latest);
	return name;
}

/*
 * If another row still has the key that "old" gave up, loads its document under that name.  Does
 * nothing if that is the name "taken", which the caller has just loaded.
 */
static void
pass_name_on(AttachedTable *source, TupleTableSlot *old, const char *taken)
{
	TupleTableSlot *heir;

	if (taken != NULL && has_name(old, &(WantedName){source, taken}))
		return;
	heir = find_namesake(source, old, SnapshotSelf);
	if (heir == NULL)
		return;
	source->load = load_begin(source->load.collection->name, true);
	load_row(source, heir);
	ExecDropSingleTupleTableSlot(heir);
}

static void
follow_row(AttachedTable *source, const TriggerData *event)
{
	bool is_insert = TRIGGER_FIRED_BY_INSERT(event->tg_event);
	TupleTableSlot *old = is_insert ? NULL : event->tg_trigslot;
	TupleTableSlot *new = is_insert ? event->tg_trigslot : event->tg_newslot;
	const char *loaded = NULL;
	bool may_have_heir = false;

	if (old != NULL)
		may_have_heir = remove_old_row(source, old) || source->key_is_deferrable;
	if (!TRIGGER_FIRED_BY_DELETE(event->tg_event))
	{
		loaded = load_new_row(source, new);
		if (source->load.has_grown)
			refresh_statistics(source->load.collection);
	}
	if (may_have_heir)
		pass_name_on(source, old, loaded);
}

/* Returns the name of the collection.  Raises an error unless xpra.attach made the trigger. */
static char *
read_attachment(FunctionCallInfo fcinfo, Attachment *attachment)
{
	const TriggerData *event = (TriggerData *) fcinfo->context;
	char *collection = NULL;

	if (CALLED_AS_TRIGGER(fcinfo) && attachment_of_trigger(event->tg_trigger, attachment) &&
		(TRIGGER_FIRED_BY_TRUNCATE(event->tg_event) ||
		 (TRIGGER_FIRED_FOR_ROW(event->tg_event) && TRIGGER_FIRED_AFTER(event->tg_event) &&
		  event->tg_relation->rd_rel->relkind == RELKIND_RELATION)))
		collection = get_namespace_name(get_rel_namespace(attachment->documents));
	if (collection == NULL)
		ereport(ERROR, (errcode(ERRCODE_E_R_I_E_TRIGGER_PROTOCOL_VIOLATED),
						errmsg("xpra.follow_source() serves only the triggers of xpra.attach")));
	return collection;
}

/* This trigger names no column, so it stays when dropping one ends the attachment. */
static void
follow_truncation(FunctionCallInfo fcinfo)
{
	AttachedTable source = {.relation = ((TriggerData *) fcinfo->context)->tg_relation};
	const char *collection = read_attachment(fcinfo, &source.attachment);

	if (!attachment_find(source.relation, source.attachment.documents, &source.attachment))
		return;
	source_check_types(&source);
	source.load.collection = collection_open(collection);
	source_remove_documents(&source);
}

/* A row trigger keeps this for all rows of a statement, during which the table cannot be altered.
 */
static AttachedTable *
statement_source(FunctionCallInfo fcinfo)
{
	MemoryContext caller;
	AttachedTable *source;

	if (fcinfo->flinfo->fn_extra != NULL)
		return fcinfo->flinfo->fn_extra;
	caller = MemoryContextSwitchTo(fcinfo->flinfo->fn_mcxt);
	source = palloc0(sizeof(AttachedTable));
	(void) read_attachment(fcinfo, &source->attachment);
	source->relation = ((TriggerData *) fcinfo->context)->tg_relation;
	source_check_types(source);
	source->key_is_deferrable = key_is_deferrable(source->relation, source->attachment.key);
	MemoryContextSwitchTo(caller);
	return fcinfo->flinfo->fn_extra = source;
}

/* The collection of the statement's previous row serves, unless it has changed. */
static void
begin_row(AttachedTable *source, const TriggerData *event)
{
	Collection *collection = source->load.collection;

	if (collection == NULL || !collection->valid)
	{
		const char *name = get_namespace_name(get_rel_namespace(source->attachment.documents));

		if (name == NULL)
			ereport(ERROR, errcode(ERRCODE_UNDEFINED_OBJECT),
					errmsg("collection of table \"%s\" was dropped during the statement",
						   RelationGetRelationName(source->relation)));
		collection = TRIGGER_FIRED_BY_DELETE(event->tg_event) ? collection_open(name)
															  : load_begin(name, false).collection;
	}
	source->load = (Load){collection, .expects_new_names = true};
	source->nfragments = 0;
}

PG_FUNCTION_INFO_V1(xpra_follow_source);
Datum
xpra_follow_source(PG_FUNCTION_ARGS)
{
	const TriggerData *event = (TriggerData *) fcinfo->context;
	AttachedTable *source;

	if (CALLED_AS_TRIGGER(fcinfo) && TRIGGER_FIRED_BY_TRUNCATE(event->tg_event))
	{
		follow_truncation(fcinfo);
		return PointerGetDatum(NULL);
	}
	source = statement_source(fcinfo);
	if (TRIGGER_FIRED_BY_UPDATE(event->tg_event) &&
		same_value(event->tg_trigslot, event->tg_newslot, source->attachment.key) &&
		same_value(event->tg_trigslot, event->tg_newslot, source->attachment.document))
		return PointerGetDatum(NULL);
	begin_row(source, event);
	follow_row(source, event);
	return PointerGetDatum(NULL);
}
