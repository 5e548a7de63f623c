/*
 * triggers.c
 *	  The triggers that tie a table to a collection.
 */
#include "postgres.h"

#include "access/genam.h"
#include "access/htup_details.h"
#include "access/table.h"
#include "access/xact.h"
#include "catalog/dependency.h"
#include "catalog/namespace.h"
#include "catalog/pg_depend.h"
#include "catalog/pg_proc_d.h"
#include "catalog/pg_trigger.h"
#include "catalog/pg_type_d.h"
#include "commands/defrem.h"
#include "commands/trigger.h"
#include "nodes/primnodes.h"
#include "utils/builtins.h"
#include "utils/fmgroids.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/syscache.h"

#include "mapping/run_sql.h"
#include "store/follow/triggers.h"

static const struct
{
	const char *suffix;
	const char *events;
	const char *row; /* NULL for a statement trigger */
} trigger_kinds[] = {
	{"write", "AFTER INSERT OR UPDATE", "NEW"},
	{"delete", "AFTER DELETE", "OLD"},
	{"truncate", "BEFORE TRUNCATE", NULL},
};

static Oid
trigger_function(void)
{
	return GetSysCacheOid3(PROCNAMEARGSNSP, Anum_pg_proc_oid, CStringGetDatum("follow_source"),
						   PointerGetDatum(buildoidvector(NULL, 0)),
						   ObjectIdGetDatum(get_namespace_oid("xpra", false)));
}

static AttrNumber
column_argument(const FuncExpr *call, int argument)
{
	const Node *node = argument < list_length(call->args) ? list_nth(call->args, argument) : NULL;

	return node != NULL && IsA(node, Var) ? Max(((const Var *) node)->varattno, 0) : 0;
}

/* Anyone can write such a trigger, so the condition may be anything. */
bool
attachment_of_trigger(const Trigger *trigger, Attachment *attachment)
{
	const FuncExpr *call;
	const Const *table;

	if (trigger->tgqual == NULL)
		return false;
	call = stringToNode(trigger->tgqual);
	if (!IsA(call, FuncExpr) || call->args == NIL)
		return false;
	table = linitial(call->args);
	if (!IsA(table, Const) || table->consttype != REGCLASSOID || table->constisnull)
		return false;
	*attachment = (Attachment){DatumGetObjectId(table->constvalue), column_argument(call, 1),
							   column_argument(call, 2)};
	return TRIGGER_FOR_TRUNCATE(trigger->tgtype) ||
		   (attachment->key != 0 && attachment->document != 0);
}

bool
attachment_find(Relation source, Oid documents, Attachment *attachment)
{
	Oid function = trigger_function();

	for (int i = 0; source->trigdesc != NULL && i < source->trigdesc->numtriggers; i++)
	{
		const Trigger *trigger = &source->trigdesc->triggers[i];

		if (trigger->tgfoid == function && TRIGGER_FOR_ROW(trigger->tgtype) &&
			attachment_of_trigger(trigger, attachment) && attachment->documents == documents)
			return true;
	}
	return false;
}

static char *
trigger_name(Relation source, const char *collection, const char *suffix)
{
	char *name = makeObjectName("xpra", collection, suffix);

	for (int i = 2; OidIsValid(get_trigger_oid(RelationGetRelid(source), name, true)); i++)
		name = makeObjectName("xpra", collection, psprintf("%s%d", suffix, i));
	return name;
}

void
attachment_create(Relation source, const Attachment *attachment)
{
	Oid relid = RelationGetRelid(source);
	const char *collection = get_namespace_name(get_rel_namespace(attachment->documents));
	const char *table = quote_qualified_identifier(get_namespace_name(RelationGetNamespace(source)),
												   RelationGetRelationName(source));
	const char *key = quote_identifier(get_attname(relid, attachment->key, false));
	const char *document = quote_identifier(get_attname(relid, attachment->document, false));

	attachment_drop(relid, attachment->documents);
	for (int i = 0; i < lengthof(trigger_kinds); i++)
	{
		const char *row = trigger_kinds[i].row;

		run_command("CREATE TRIGGER %s %s ON %s FOR EACH %s "
					"WHEN (xpra.attached('%u'::pg_catalog.regclass%s)) "
					"EXECUTE FUNCTION xpra.follow_source()",
					quote_identifier(trigger_name(source, collection, trigger_kinds[i].suffix)),
					trigger_kinds[i].events, table, row != NULL ? "ROW" : "STATEMENT",
					attachment->documents,
					row != NULL ? psprintf(", %s.%s, %s.%s", row, key, row, document) : "");
	}
}

static const FormData_pg_trigger *
trigger_form(Oid trigger)
{
	Relation catalog = table_open(TriggerRelationId, AccessShareLock);
	HeapTuple tuple = get_catalog_object_by_oid(catalog, Anum_pg_trigger_oid, trigger);

	table_close(catalog, AccessShareLock);
	return tuple != NULL ? (Form_pg_trigger) GETSTRUCT(tuple) : NULL;
}

static bool
is_attachment_trigger(Oid trigger, Oid source)
{
	const FormData_pg_trigger *form = trigger_form(trigger);

	return form != NULL && form->tgfoid == trigger_function() &&
		   (source == InvalidOid || form->tgrelid == source);
}

List *
attachment_triggers(Oid source, Oid documents)
{
	Relation catalog = table_open(DependRelationId, AccessShareLock);
	List *triggers = NIL;
	ScanKeyData keys[2];
	SysScanDesc scan;
	HeapTuple tuple;

	ScanKeyInit(&keys[0], Anum_pg_depend_refclassid, BTEqualStrategyNumber, F_OIDEQ,
				ObjectIdGetDatum(RelationRelationId));
	ScanKeyInit(&keys[1], Anum_pg_depend_refobjid, BTEqualStrategyNumber, F_OIDEQ,
				ObjectIdGetDatum(documents));
	scan = systable_beginscan(catalog, DependReferenceIndexId, true, NULL, lengthof(keys), keys);
	while ((tuple = systable_getnext(scan)) != NULL)
	{
		const FormData_pg_depend *dependent = (Form_pg_depend) GETSTRUCT(tuple);

		if (dependent->classid == TriggerRelationId &&
			is_attachment_trigger(dependent->objid, source))
			triggers = list_append_unique_oid(triggers, dependent->objid);
	}
	systable_endscan(scan);
	table_close(catalog, AccessShareLock);
	return triggers;
}

/* A trigger for TRUNCATE alone is what dropping an attached column leaves. */
bool
collection_has_attachment(Oid documents)
{
	ListCell *cell;

	foreach(cell, attachment_triggers(InvalidOid, documents))
	{
		const FormData_pg_trigger *form = trigger_form(lfirst_oid(cell));

		if (form != NULL && TRIGGER_FOR_ROW(form->tgtype))
			return true;
	}
	return false;
}

void
attachment_drop(Oid source, Oid documents)
{
	ListCell *cell;

	foreach(cell, attachment_triggers(source, documents))
		performDeletion(&(ObjectAddress){TriggerRelationId, lfirst_oid(cell), 0}, DROP_RESTRICT, 0);
	CommandCounterIncrement();
}

PG_FUNCTION_INFO_V1(xpra_attached);
Datum
xpra_attached(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(true);
}
