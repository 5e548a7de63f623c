/*
 * create_view.c
 *	  xpra.create_view, which makes the view of one type on request.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "commands/grants.h"
#include "commands/owner.h"
#include "mapping/run_sql.h"
#include "mapping/views.h"
#include "arguments.h"

static int
type_with_view(const Collection *collection, const char *element)
{
	int type = type_graph_find(collection->graph, element);

	if (collection->kind != SCHEMA_DTD)
		ereport(ERROR,
				(errcode(ERRCODE_WRONG_OBJECT_TYPE),
				 errmsg("collection \"%s\" has no DTD, and so no views of types", collection->name),
				 errhint("Make a view of xpra.xpath_table, or give the collection tables with "
						 "xpra.alter_dtd and xpra.collection_dtd.")));
	if (type <= DOCUMENT_TYPE || !type_occurs(collection->graph, type))
		ereport(ERROR,
				(errcode(ERRCODE_UNDEFINED_OBJECT),
				 errmsg("collection \"%s\" has no element type \"%s\"", collection->name, element),
				 errhint("The view xpra.mapping lists the types.")));
	if (collection->placements[type].view == NULL)
		ereport(ERROR,
				(errcode(ERRCODE_WRONG_OBJECT_TYPE),
				 errmsg("element type \"%s\" has no view", element),
				 errdetail("It is stored in table %s.",
						   relation_sql(collection, collection->placements[type].table->name))));
	return type;
}

PG_FUNCTION_INFO_V1(xpra_create_view);
Datum
xpra_create_view(PG_FUNCTION_ARGS)
{
	const char *name = required_text(fcinfo, 0, "collection");
	const char *element = required_text(fcinfo, 1, "element");
	const Collection *collection;
	SavedUser caller;
	int type;
	Oid view;

	PreventCommandIfReadOnly("xpra.create_view()");
	collection = collection_open(name);
	collection_check_owner(name, collection->documents->relid);
	type = type_with_view(collection, element);
	view = type_view_relid(collection, type);
	if (OidIsValid(view))
		PG_RETURN_OID(view);

	caller = become_owner(collection->documents->relid);
	view = create_type_view(collection, type, false);
	grants_restore(grants_save(collection->runs->relid), view, false);
	restore_user(&caller);
	PG_RETURN_OID(view);
}
