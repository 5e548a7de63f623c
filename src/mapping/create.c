/*
 * create.c
 *	  Makes the relations of a collection.
 */
#include "postgres.h"

#include "access/xact.h"
#include "catalog/namespace.h"
#include "catalog/pg_type_d.h"
#include "utils/builtins.h"

#include "mapping/create.h"
#include "mapping/metadata.h"
#include "mapping/run_sql.h"
#include "mapping/shared_inlining.h"
#include "mapping/structural_indexes.h"
#include "mapping/views.h"

/* ANALYZE samples 300 rows for each unit of the largest target. */
#define DEFAULT_STATISTICS_TARGET 100
#define MAX_STATISTICS_TARGET 1000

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
		case TABLE_NAMESPACES:
			return "Where in each document the binding of a namespace prefix changes";
		case TABLE_SHARED:
			return "Elements of the types without a table, comments, processing instructions, "
				   "and attributes without a column";
		default:
			return psprintf("Elements of type %s", collection->graph->types[table->type].name);
	}
}

/* The planner needs the frequency of every label. */
static void
tune_shared_table(const Collection *collection)
{
	const char *table = relation_sql(collection, SHARED_TABLE);
	int labels = -LABEL_FIRST_ATTRIBUTE;
	int target;

	for (int type = 0; type < collection->graph->ntypes; type++)
		labels += collection->placements[type].table == collection->shared;
	target = Min(Max(labels, DEFAULT_STATISTICS_TARGET), MAX_STATISTICS_TARGET);
	run_command("ALTER TABLE %s ALTER " COLUMN_LABEL " SET STATISTICS %d, "
				"ALTER " COLUMN_PARENT_CODE " SET STATISTICS %d",
				table, target, target);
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
	create_table(
		collection, table->name, table_comment(collection, table), table->columns, table->ncolumns,
		psprintf("CONSTRAINT %s PRIMARY KEY (%s" COLUMN_ID ") " INDEX_OPTIONS,
				 quote_identifier(key_name), table->kind == TABLE_NAMESPACES ? "prefix, " : ""));
	if (table->kind == TABLE_DOCUMENTS)
		finish_documents_table(collection);
	if (table->layout_attnum != 0)
		run_command("ALTER TABLE %s ALTER " COLUMN_LAYOUT " SET STATISTICS 0",
					relation_sql(collection, table->name));
	if (table->kind == TABLE_SHARED)
		tune_shared_table(collection);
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
							 .graph = unconstify(TypeGraph *, &schema->graph)};
	ListCell *cell;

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
