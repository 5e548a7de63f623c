/*
 * old_metadata.c
 *	  Turns the metadata of format 1 into that of format 2.
 *
 * The tables are changed in place, since users may have views on them.  metadata_read() checks the
 * result.
 */
#include "postgres.h"

#include "access/table.h"
#include "access/tableam.h"
#include "catalog/pg_class_d.h"
#include "catalog/pg_type_d.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"
#include "utils/snapmgr.h"

#include "mapping/metadata.h"
#include "mapping/run_sql.h"
#include "store/upgrade/old_metadata.h"

/* So many columns has _xpra_collection. */
#define OLD_COLLECTION_COLUMNS 5

/* The number in _xpra_tables of _xpra_nodes, which the runs take over. */
#define NODES_TABLE_NUMBER 1

bool
has_old_format(const Collection *collection)
{
	Oid relid = collection_relid(collection, COLLECTION_TABLE, RELKIND_RELATION);
	Relation table = table_open(relid, AccessShareLock);
	Snapshot snapshot = RegisterSnapshot(GetLatestSnapshot());
	TableScanDesc scan = table_beginscan(table, snapshot, 0, NULL);
	TupleTableSlot *row = table_slot_create(table, NULL);
	bool is_null = true;
	int version = 0;

	check_columns(collection, table, &(Column){"format_version", INT4OID}, 1);
	if (table_scan_getnextslot(scan, ForwardScanDirection, row))
		version = DatumGetInt32(slot_getattr(row, 1, &is_null));
	ExecDropSingleTupleTableSlot(row);
	table_endscan(scan);
	UnregisterSnapshot(snapshot);
	table_close(table, AccessShareLock);
	return !is_null && version == OLD_FORMAT_VERSION;
}

void
update_one_row(const char *table, const char *command)
{
	if (run_command("%s", command) == 0)
		ereport(ERROR, (errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
						errmsg("could not update a row of table \"%s\"", table),
						errdetail("This transaction's snapshot, a policy or a trigger hides it.")));
}

static int
select_integer(const char *sql, int otherwise)
{
	List *rows = select_strings(sql, true);

	return rows != NIL ? pg_strtoint32(linitial(rows)) : otherwise;
}

/* The columns of the metadata are found by number, and a new one can only come last. */
static void
check_room_for_columns(const Collection *collection)
{
	Relation table =
		table_open(collection_relid(collection, COLLECTION_TABLE, RELKIND_RELATION), NoLock);

	if (RelationGetNumberOfAttributes(table) > OLD_COLLECTION_COLUMNS)
		ereport(ERROR, (errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
						errmsg("cannot upgrade collection \"%s\"", collection->name),
						errdetail("A column was added to table \"%s\".", COLLECTION_TABLE),
						errhint("Drop the column, and then dump and restore that table.")));
	table_close(table, NoLock);
}

static void
convert_collection(OldStore *old, const char *table)
{
	int level;

	check_room_for_columns(old->collection);
	run_command("ALTER TABLE %s ADD kind pg_catalog.text NOT NULL DEFAULT 'dtd'", table);
	run_command("ALTER TABLE %s ALTER kind DROP DEFAULT", table);
	describe_collection_table(old->collection);

	level = restrict_search_path();
	old->xml_id = select_integer(
		psprintf("SELECT array_position(attribute_names, 'xml:id') - 1 FROM ONLY %s", table), -1);
	update_one_row(COLLECTION_TABLE,
				   psprintf("UPDATE ONLY %s SET format_version = %d", table, FORMAT_VERSION));
	AtEOXact_GUC(true, level);
}

static void
convert_tables(OldStore *old, const char *table)
{
	int level = restrict_search_path();

	old->nnode_columns =
		NODES_LAYOUT +
		select_integer(psprintf("SELECT cardinality(value_columns) FROM ONLY %s WHERE number = %d",
								table, NODES_TABLE_NUMBER),
					   0);
	run_command("UPDATE ONLY %s SET name = '%s', value_columns = '{}' WHERE number = %d", table,
				RUNS_TABLE, NODES_TABLE_NUMBER);
	AtEOXact_GUC(true, level);
}

/* The text is a type's code and then its attributes' columns, with spaces between. */
static OldPlacement *
parse_placement(char *text)
{
	OldPlacement *placement = palloc0(sizeof(OldPlacement));
	char *rest;

	placement->type = (int) strtol(text, &rest, 10);
	while (*rest == ' ')
		placement->columns = lappend_int(placement->columns, (int) strtol(rest + 1, &rest, 10));
	return placement;
}

static void
convert_types(OldStore *old, const char *table)
{
	int level = restrict_search_path();
	ListCell *cell;

	foreach(cell, select_strings(psprintf("SELECT array_to_string(code || attribute_columns, ' ') "
										  "FROM ONLY %s WHERE table_number = %d",
										  table, NODES_TABLE_NUMBER),
								 true))
		old->placements = lappend(old->placements, parse_placement(lfirst(cell)));
	run_command("UPDATE ONLY %s SET value_column = 0, "
				"attribute_columns = ARRAY(SELECT 0 FROM unnest(attribute_columns)) "
				"WHERE table_number = %d",
				table, NODES_TABLE_NUMBER);

	/* In format 2, xml:id is an ID however it is declared. */
	run_command("UPDATE ONLY %s SET id_attributes = ARRAY(SELECT unnest(id_attributes) "
				"UNION SELECT array_position(attributes, %d) - 1 ORDER BY 1) "
				"WHERE %d = ANY (attributes)",
				table, old->xml_id, old->xml_id);
	AtEOXact_GUC(true, level);
}

const MetadataStep metadata_steps[NUM_METADATA_STEPS] = {
	{COLLECTION_TABLE, convert_collection},
	{INTERNAL_PREFIX "tables", convert_tables},
	{INTERNAL_PREFIX "types", convert_types},
};

void
check_old_placements(const OldStore *old)
{
	const Collection *collection = old->collection;
	Bitmapset *unplaced = NULL;
	ListCell *cell;

	for (int type = 0; type < collection->graph->ntypes; type++)
		if (collection->placements[type].table == collection->runs)
			unplaced = bms_add_member(unplaced, type);
	foreach(cell, old->placements)
	{
		const OldPlacement *placement = lfirst(cell);
		int type = placement->type;

		if (type < 0 || !bms_is_member(type, unplaced) ||
			list_length(placement->columns) != collection->graph->types[type].nattributes)
			report_damage(collection, "The stored mapping of type %d is inconsistent.", type);
		unplaced = bms_del_member(unplaced, type);
	}
	if (!bms_is_empty(unplaced))
		report_damage(collection, "The stored mapping of type %d cannot be read.",
					  bms_next_member(unplaced, -1));
}
