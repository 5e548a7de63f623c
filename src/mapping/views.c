/*
 * views.c
 *	  The views that show each packed type as a table of its own.
 *
 * The mapping reserves a name for each, whether or not the view exists.
 */
#include "postgres.h"

#include "access/reloptions.h"
#include "catalog/pg_class_d.h"
#include "commands/comment.h"
#include "lib/stringinfo.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/rel.h"
#include "utils/syscache.h"

#include "mapping/run_sql.h"
#include "mapping/sql_names.h"
#include "mapping/tables.h"
#include "mapping/views.h"

/* A view shows no attribute beyond this many columns. */
#define MAX_VIEW_COLUMNS 1000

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

static ViewDefinition
define_view(const Collection *collection, int type)
{
	const ElementType *element = &collection->graph->types[type];
	ViewDefinition view = {.names = name_scope_for_columns()};

	initStringInfo(&view.targets);
	add_view_column(
		&view, COLUMN_ID, "node.id",
		"Node id: the document's number in the high half, document order in the low half");
	add_view_column(&view, COLUMN_PARENT, "xpra.parent_id(node.collection, node.id)",
					"Id of the row that holds the parent");
	if (element->content == CONTENT_TEXT || element->content == CONTENT_MIXED)
		add_view_column(&view, COLUMN_VALUE, "xpra.node_value(node.collection, node.id)",
						element->content == CONTENT_TEXT ? "Text of the element"
														 : "All text inside the element");
	for (int i = 0; i < element->nattributes && view.columns.ncolumns < MAX_VIEW_COLUMNS; i++)
	{
		const char *attribute = collection->graph->attribute_names[element->attributes[i].name];

		add_view_column(&view, attribute,
						psprintf("xpra.attribute_value(node.collection, node.id, %s)",
								 quote_literal_cstr(psprintf("@%s", attribute))),
						psprintf("Attribute %s", attribute));
	}
	return view;
}

const char **
type_view_columns(const Collection *collection, int type)
{
	const ElementType *element = &collection->graph->types[type];
	const char **names = palloc0((1 + element->nattributes) * sizeof(char *));
	Table view = define_view(collection, type).columns;
	int next = element->content == CONTENT_TEXT || element->content == CONTENT_MIXED ? 0 : 1;

	for (int i = ATTNUM_PARENT; i < view.ncolumns; i++)
		names[next++] = view.columns[i].name;
	return names;
}

static char *
view_comment(const Collection *collection, int type)
{
	return psprintf("Elements of type %s", collection->graph->types[type].name);
}

/* OFFSET 0 has the columns computed in document order, and not after a join has mixed the rows. */
Oid
create_type_view(const Collection *collection, int type, bool replace)
{
	const char *name = collection->placements[type].view;
	ViewDefinition view = define_view(collection, type);

	run_command(
		"CREATE %sVIEW %s WITH (security_invoker) AS SELECT %s FROM "
		"(SELECT runs.collection, xpra.scan(runs.collection, runs.id, %s) AS id FROM "
		"(SELECT xpra.collection_of(tableoid) AS collection, id FROM %s) runs) node OFFSET 0",
		replace ? "OR REPLACE " : "", relation_sql(collection, name), view.targets.data,
		quote_literal_cstr(collection->graph->types[type].name),
		relation_sql(collection, RUNS_TABLE));
	return describe_relation(collection, name, view_comment(collection, type), view.columns.columns,
							 view.columns.ncolumns);
}

void
create_type_views(const Collection *collection)
{
	const Bitmapset *types = collection->graph->types[DOCUMENT_TYPE].below;
	MemoryContext context;
	MemoryContext caller;

	if (bms_num_members(types) > MAX_TYPES_WITH_VIEWS)
		return;
	context = AllocSetContextCreate(CurrentMemoryContext, "xpra view", ALLOCSET_DEFAULT_SIZES);
	caller = MemoryContextSwitchTo(context);
	for_each_member(type, types)
	{
		if (collection->placements[type].view != NULL)
			create_type_view(collection, type, false);
		MemoryContextReset(context);
	}
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(context);
}

static bool
is_security_invoker(Oid relid)
{
	HeapTuple tuple = SearchSysCache1(RELOID, ObjectIdGetDatum(relid));
	const ViewOptions *options = NULL;
	bool is_null;
	Datum list;

	if (tuple == NULL)
		return false;
	list = SysCacheGetAttr(RELOID, tuple, Anum_pg_class_reloptions, &is_null);
	if (!is_null)
		options = (const ViewOptions *) view_reloptions(list, false);
	ReleaseSysCache(tuple);
	return options != NULL && options->security_invoker;
}

static bool
has_columns(Oid relid, Table expected)
{
	for (int i = 0; i < expected.ncolumns; i++)
		if (get_attnum(relid, expected.columns[i].name) != i + 1)
			return false;
	return get_attname(relid, expected.ncolumns + 1, true) == NULL;
}

/*
 * The owner may have used the name for something else, even for another view.  xpra knows its own
 * by the comment, or, since a restore may leave that out, by the columns and the option.
 */
Oid
type_view_relid(const Collection *collection, int type)
{
	const char *name = collection->placements[type].view;
	Oid relid = name != NULL ? get_relname_relid(name, collection->namespace) : InvalidOid;
	const char *comment;

	if (!OidIsValid(relid) || get_rel_relkind(relid) != RELKIND_VIEW)
		return InvalidOid;
	comment = GetComment(relid, RelationRelationId, 0);
	if ((comment != NULL && strcmp(comment, view_comment(collection, type)) == 0) ||
		(is_security_invoker(relid) && has_columns(relid, define_view(collection, type).columns)))
		return relid;
	return InvalidOid;
}
