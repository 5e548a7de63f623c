/*
 * create.c
 *	  Makes the relations of a collection.
 */
#include "postgres.h"

#include "access/xact.h"
#include "catalog/namespace.h"
#include "catalog/pg_type_d.h"
#include "miscadmin.h"
#include "storage/lmgr.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "mapping/command.h"
#include "mapping/create.h"
#include "mapping/inlining.h"
#include "mapping/metadata.h"

/* Keys arrive nearly in order and never change, so index pages need little room to spare. */
#define INDEX_OPTIONS "WITH (fillfactor = 98)"

/* A view shows no attribute beyond this many columns. */
#define MAX_VIEW_COLUMNS 1000

/* ANALYZE samples 300 rows for each unit of the largest target. */
#define DEFAULT_STATISTICS_TARGET 100
#define MAX_STATISTICS_TARGET 1000

static const Column index_list_columns[] = {
	{"path", TEXTOID, true, "The path given to xpra.create_index"},
	{"kind", TEXTOID, true, "value, number or substring"},
};

/* Internal tables have a prefix that no type's relation has, and their indexes keep it. */
static const char *
index_name(NameScope *relations, const Table *table, const char *suffix)
{
	char *name = psprintf("%s_%s", table->name, suffix);

	if (table->kind != TABLE_OWN && strlen(name) < NAMEDATALEN)
		return name;
	return name_choose(relations, name, "index");
}

static void
create_index(const Collection *collection, const Table *table, const char *name,
			 const char *definition)
{
	run_command("CREATE INDEX %s ON %s %s", quote_identifier(name),
				relation_sql(collection, table->name), definition);
	describe_relation(collection, name, STRUCTURAL_INDEX_COMMENT, NULL, 0);
}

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

/* A hash has no length limit.  Documents use the same identifiers, so the id follows it. */
static void
create_identifier_indexes(const Collection *collection, const Table *table, NameScope *relations)
{
	Bitmapset *attnums = NULL;

	for (int type = DOCUMENT_TYPE + 1; type < collection->graph->ntypes; type++)
	{
		const ElementType *element = &collection->graph->types[type];
		const Placement *placement = &collection->placements[type];

		for (int i = 0; placement->table == table && i < element->nattributes; i++)
			if (element->attributes[i].is_id && placement->attribute_attnums[i] != 0)
				attnums = bms_add_member(attnums, placement->attribute_attnums[i]);
	}
	for_each_member(attnum, attnums)
	{
		const char *column = table->columns[attnum - 1].name;

		create_index(collection, table, index_name(relations, table, psprintf("%s_ids", column)),
					 psprintf("(pg_catalog.hashtext(%s), " COLUMN_ID ") WHERE %s IS NOT NULL",
							  quote_identifier(column), quote_identifier(column)));
	}
}

/* The planner needs the frequency of every label. */
static void
tune_shared_table(const Collection *collection, NameScope *relations)
{
	const char *table = relation_sql(collection, SHARED_TABLE);
	int labels = -LABEL_FIRST_ATTRIBUTE;
	int target;

	for (int type = 0; type < collection->graph->ntypes; type++)
		labels += collection->placements[type].table == collection->shared;
	target = Min(Max(labels, DEFAULT_STATISTICS_TARGET), MAX_STATISTICS_TARGET);
	create_index(collection, collection->shared, index_name(relations, collection->shared, "label"),
				 "(" COLUMN_LABEL ", " COLUMN_ID ") " INDEX_OPTIONS);
	run_command("ALTER TABLE %s ALTER " COLUMN_LABEL " SET STATISTICS %d, "
				"ALTER " COLUMN_PARENT_CODE " SET STATISTICS %d",
				table, target, target);
}

static void
create_keyed_table(const Collection *collection, const Table *table, NameScope *relations)
{
	create_table(collection, table->name, table_comment(collection, table), table->columns,
				 table->ncolumns,
				 psprintf("CONSTRAINT %s PRIMARY KEY (%s" COLUMN_ID ") " INDEX_OPTIONS,
						  quote_identifier(index_name(relations, table, "pkey")),
						  table->kind == TABLE_NAMESPACES ? "prefix, " : ""));
}

static void
create_documents_table(const Collection *collection, NameScope *relations)
{
	const char *table = relation_sql(collection, DOCUMENTS_TABLE);

	create_keyed_table(collection, collection->documents, relations);
	run_command("ALTER TABLE %s ADD UNIQUE (" COLUMN_DOCUMENT_NAME ")", table);
	run_command("CREATE SEQUENCE %s MAXVALUE %d OWNED BY %s." COLUMN_ID,
				relation_sql(collection, DOCUMENT_SEQUENCE), MAX_DOCUMENT_NUMBER, table);
	describe_relation(collection, DOCUMENT_SEQUENCE, "Numbers the documents", NULL, 0);
}

static void
create_data_table(const Collection *collection, const Table *table, NameScope *relations)
{
	create_keyed_table(collection, table, relations);
	if (table->kind == TABLE_NAMESPACES)
		return;
	create_index(collection, table, index_name(relations, table, "parent"),
				 "(" COLUMN_PARENT ") " INDEX_OPTIONS);
	run_command("ALTER TABLE %s ALTER " COLUMN_LAYOUT " SET STATISTICS 0",
				relation_sql(collection, table->name));
	create_identifier_indexes(collection, table, relations);
	if (table->kind == TABLE_SHARED)
		tune_shared_table(collection, relations);
}

typedef struct ViewDefinition
{
	Table columns;
	NameScope *names;
	StringInfoData targets;
} ViewDefinition;

static void
add_view_column(ViewDefinition *view, const char *wanted, const char *expression,
				const char *comment)
{
	char *name = name_choose(view->names, wanted, "attribute");

	appendStringInfo(&view->targets, "%s%s AS %s", view->targets.len > 0 ? ", " : "", expression,
					 quote_identifier(name));
	table_add_column(&view->columns, name, InvalidOid, comment);
}

static const char *
attribute_expression(const Collection *collection, int type, int index)
{
	const char *column = collection->placements[type].attribute_columns[index];

	if (column != NULL)
		return psprintf("node.%s", quote_identifier(column));
	return psprintf("(SELECT a.value FROM %s a WHERE a.parent OPERATOR(pg_catalog.=) node.id "
					"AND a._label OPERATOR(pg_catalog.=) %d)",
					relation_sql(collection, SHARED_TABLE),
					LABEL_OF_ATTRIBUTE(collection->graph->types[type].attributes[index].name));
}

static void
create_view(const Collection *collection, int type)
{
	const ElementType *element = &collection->graph->types[type];
	const char *name = collection->placements[type].view;
	const Column *shared = collection->shared->columns;
	ViewDefinition view = {.names = name_scope_for_columns()};
	Oid relid;

	initStringInfo(&view.targets);
	add_view_column(&view, COLUMN_ID, "node.id", shared[ATTNUM_ID - 1].comment);
	add_view_column(&view, COLUMN_PARENT, "node.parent", shared[ATTNUM_PARENT - 1].comment);
	if (element->content == CONTENT_TEXT)
		add_view_column(&view, COLUMN_VALUE, "node.value", "Text of the element");
	else if (element->content == CONTENT_MIXED)
		add_view_column(&view, COLUMN_VALUE,
						"coalesce(node.value, xpra.string_value(xpra.collection_of(node.tableoid), "
						"node.id, node.id, node.id OPERATOR(pg_catalog.+) node._extent, "
						"node._label, node._summary))",
						"All text inside the element");
	for (int i = 0; i < element->nattributes && view.columns.ncolumns < MAX_VIEW_COLUMNS; i++)
	{
		const char *attribute = collection->graph->attribute_names[element->attributes[i].name];

		add_view_column(&view, attribute, attribute_expression(collection, type, i),
						psprintf("Attribute %s", attribute));
	}
	run_command("CREATE VIEW %s WITH (security_invoker) AS SELECT %s FROM %s node "
				"WHERE node._label OPERATOR(pg_catalog.=) %d",
				relation_sql(collection, name), view.targets.data,
				relation_sql(collection, SHARED_TABLE), type);
	relid = describe_relation(collection, name, psprintf("Elements of type %s", element->name),
							  view.columns.columns, view.columns.ncolumns);

	/* Nobody else can see the view yet, and a DTD may have more types than there are locks. */
	while (CheckRelationOidLockedByMe(relid, AccessExclusiveLock, false))
		UnlockRelationOid(relid, AccessExclusiveLock);
}

static void
create_views(const Collection *collection)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra view", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);

	for (int type = DOCUMENT_TYPE + 1; type < collection->graph->ntypes; type++)
	{
		if (collection->placements[type].view != NULL)
			create_view(collection, type);
		MemoryContextReset(context);
	}
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(context);
}

void
collection_create(const char *name, const Dtd *dtd, bool has_documents)
{
	Collection collection = {.name = pstrdup(name),
							 .namespace = get_namespace_oid(name, false),
							 .graph = unconstify(TypeGraph *, dtd_graph(dtd))};
	NameScope *relations = name_scope_for_relations();

	map_collection(&collection, relations);
	if (!has_documents)
		create_documents_table(&collection, relations);
	for (int i = collection.shared->index; i <= collection.ntables; i++)
		create_data_table(&collection, &collection.tables[i], relations);
	create_views(&collection);

	create_table(&collection, INDEXES_TABLE, "The indexes made by xpra.create_index",
				 index_list_columns, lengthof(index_list_columns), "PRIMARY KEY (path, kind)");
	metadata_create(&collection, dtd_source(dtd));
	CommandCounterIncrement();
}
