/*
 * create.c
 *	  Makes the relations of a collection.
 */
#include "postgres.h"

#include "access/heaptoast.h"
#include "access/table.h"
#include "access/xact.h"
#include "catalog/namespace.h"
#include "catalog/pg_type_d.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/rel.h"

#include "compat/postgresql.h"
#include "mapping/create.h"
#include "mapping/extension_version.h"
#include "mapping/metadata.h"
#include "mapping/name_tables.h"
#include "mapping/run_sql.h"
#include "mapping/shared_inlining.h"
#include "mapping/structural_indexes.h"
#include "mapping/views.h"

static const Column index_list_columns[] = {
	{"path", TEXTOID, true, "The path given to xpra.create_index"},
	{"kind", TEXTOID, true, "value, number or substring"},
};

static const char *
table_comment(const Collection *collection, const Table *table)
{
	switch (table->kind)
	{
		case TABLE_DOCUMENTS:
			return "The documents, in the order of loading";
		case TABLE_RUNS:
			return "The nodes that no other table holds, and the namespace bindings, packed into runs";
		default:
			return psprintf("Elements of type %s", collection->graph->types[table->type].name);
	}
}

/* Queries read parts of these values, which compression would prevent. */
static void
tune_runs_table(const Collection *collection)
{
	const char *columns[] = {COLUMN_DIRECTORY, COLUMN_BODY};

	for (int i = 0; i < lengthof(columns); i++)
		run_command("ALTER TABLE %s ALTER %s SET STORAGE EXTERNAL, ALTER %s SET STATISTICS 0",
					relation_sql(collection, RUNS_TABLE), columns[i], columns[i]);

	/* That keeps most directories in their rows.  Two such rows fill a page. */
	run_command("ALTER TABLE %s SET (toast_tuple_target = %d)",
				relation_sql(collection, RUNS_TABLE), (int) MaximumBytesPerTuple(2));
}

static void
finish_documents_table(const Collection *collection)
{
	const char *table = relation_sql(collection, DOCUMENTS_TABLE);

	run_command("ALTER TABLE %s ADD UNIQUE (" COLUMN_DOCUMENT_NAME ")", table);
	run_command("CREATE SEQUENCE %s MAXVALUE %d OWNED BY %s." COLUMN_ID,
				relation_sql(collection, DOCUMENT_SEQUENCE), MAX_DOCUMENT_NUMBER, table);
	describe_relation(collection, DOCUMENT_SEQUENCE, "Numbers the documents", NULL, 0);
}

static void
create_keyed_table(const Collection *collection, const Table *table, const char *key_name)
{
	create_table(collection, table->name, table_comment(collection, table), table->columns,
				 table->ncolumns,
				 psprintf("CONSTRAINT %s PRIMARY KEY (" COLUMN_ID ") " INDEX_OPTIONS,
						  quote_identifier(key_name)));
	if (table->kind == TABLE_DOCUMENTS)
		finish_documents_table(collection);
	if (table->layout_attnum != 0)
		run_command("ALTER TABLE %s ALTER " COLUMN_LAYOUT " SET STATISTICS 0",
					relation_sql(collection, table->name));
	if (table->kind == TABLE_RUNS)
		tune_runs_table(collection);
}

static void
create_index(const Collection *collection, const StructuralIndex *index)
{
	run_command("CREATE INDEX %s ON %s %s", quote_identifier(index->name),
				relation_sql(collection, index->table->name), index->definition);
	describe_relation(collection, index->name, STRUCTURAL_INDEX_COMMENT, NULL, 0);
}

void
collection_create(const char *name, const Schema *schema, bool has_documents)
{
	Collection collection = {.name = pstrdup(name),
							 .namespace = get_namespace_oid(name, false),
							 .kind = schema->kind,
							 .graph = unconstify(TypeGraph *, &schema->graph)};
	ListCell *cell;

	require_updated_extension();
	type_graph_mark_xml_id(collection.graph);
	map_collection(&collection);
	foreach(cell, structural_indexes(&collection))
	{
		const StructuralIndex *index = lfirst(cell);

		if (index->definition != NULL)
			create_index(&collection, index);
		else if (index->table->kind != TABLE_DOCUMENTS || !has_documents)
			create_keyed_table(&collection, index->table, index->name);
	}
	create_type_views(&collection);

	create_table(&collection, INDEXES_TABLE, "The indexes made by xpra.create_index",
				 index_list_columns, lengthof(index_list_columns), "PRIMARY KEY (path, kind)");
	metadata_create(&collection, schema->source);
	CommandCounterIncrement();
}

/* An index may have been renamed, so a name that is free does not show that one is missing. */
static bool
lacks_structural_index(const Collection *collection, const Table *table, const List *indexes)
{
	Relation relation =
		table_open(collection_relid(collection, table->name, RELKIND_RELATION), AccessShareLock);
	Oid primary_key = RelationGetPrimaryKeyIndex(relation, false);
	int missing = 0;
	ListCell *cell;

	foreach(cell, indexes)
	{
		const StructuralIndex *index = lfirst(cell);

		missing += index->table == table && index->definition != NULL;
	}
	foreach(cell, RelationGetIndexList(relation))
		missing -=
			lfirst_oid(cell) != primary_key && is_structural_index(indexes, lfirst_oid(cell));
	table_close(relation, NoLock);
	return missing > 0;
}

void
create_missing_relations(const Collection *collection)
{
	const List *indexes = structural_indexes(collection);
	ListCell *cell;

	foreach(cell, indexes)
	{
		const StructuralIndex *index = lfirst(cell);

		if (index->definition == NULL && index->table->kind == TABLE_RUNS)
			create_keyed_table(collection, index->table, index->name);
		else if (index->definition != NULL &&
				 !OidIsValid(get_relname_relid(index->name, collection->namespace)) &&
				 lacks_structural_index(collection, index->table, indexes))
			create_index(collection, index);
	}
	create_name_tables(collection);
	CommandCounterIncrement();
}
