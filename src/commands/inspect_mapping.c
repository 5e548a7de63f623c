/*
 * inspect_mapping.c
 *	  The function behind the view xpra.mapping.
 */
#include "postgres.h"

#include "funcapi.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "arguments.h"
#include "mapping/metadata.h"
#include "mapping/registered/registration.h"
#include "mapping/views.h"

static void
return_strings(FunctionCallInfo fcinfo, const char *const *strings, int count)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	Datum *values = palloc(count * sizeof(Datum));
	bool *nulls = palloc(count * sizeof(bool));

	Assert(count == result->setDesc->natts);
	for (int i = 0; i < count; i++)
	{
		nulls[i] = strings[i] == NULL;
		values[i] = nulls[i] ? 0 : CStringGetTextDatum(strings[i]);
	}
	tuplestore_putvalues(result->setResult, result->setDesc, values, nulls);
}

static void
return_type(FunctionCallInfo fcinfo, const Collection *collection, int type)
{
	const ElementType *element = &collection->graph->types[type];
	const Placement *placement = &collection->placements[type];
	const char *storage = placement->table->kind == TABLE_RUNS ? "shared"
						  : placement->slot > 0				   ? "inlined"
															   : "table";
	const char *view = OidIsValid(type_view_relid(collection, type)) ? placement->view : NULL;
	const char **in_view =
		placement->table->kind == TABLE_RUNS ? type_view_columns(collection, type) : NULL;
	const char *row[] = {element->name,
						 NULL,
						 storage,
						 placement->table->name,
						 in_view != NULL ? in_view[0] : placement->value_column,
						 view};

	return_strings(fcinfo, row, lengthof(row));
	for (int i = 0; i < element->nattributes; i++)
	{
		const char *column = in_view != NULL ? in_view[1 + i] : placement->attribute_columns[i];
		const char *attribute[] = {element->name,
								   collection->graph->attribute_names[element->attributes[i].name],
								   column != NULL ? "column" : "row",
								   column != NULL ? placement->table->name : RUNS_TABLE,
								   column,
								   view};

		return_strings(fcinfo, attribute, lengthof(attribute));
	}
}

PG_FUNCTION_INFO_V1(xpra_mapping_of);
Datum
xpra_mapping_of(PG_FUNCTION_ARGS)
{
	const Collection *collection;

	InitMaterializedSRF(fcinfo, 0);
	if (has_registration(
			get_rel_namespace(collection_lock(required_text(fcinfo, 0, "collection"), false))))
		return (Datum) 0;
	collection = collection_for_call(fcinfo, 0);
	if (collection->kind != SCHEMA_DTD)
		return (Datum) 0;
	for_each_member(type, collection->graph->types[DOCUMENT_TYPE].below)
		return_type(fcinfo, collection, type);
	return (Datum) 0;
}
