/*
 * inspect_paths.c
 *	  xpra.cst() and xpra.path_expression(): the walks between two types, as queries derive them.
 */
#include "postgres.h"

#include "access/htup_details.h"
#include "catalog/pg_type.h"
#include "funcapi.h"
#include "miscadmin.h"
#include "utils/array.h"
#include "utils/builtins.h"

#include "commands/inspected_graph.h"
#include "paths/solution_cache.h"

#define DOCUMENT_NAME "/"

PG_FUNCTION_INFO_V1(xpra_cst);
PG_FUNCTION_INFO_V1(xpra_path_expression);

/* What both functions make of their arguments. */
typedef struct Walks
{
	const TypeGraph *graph;
	char **names;
	int source;
	int target;
	PathSolution *solution;
} Walks;

static int
find_type(const Collection *collection, const TypeGraph *graph, const text *argument)
{
	char *name = text_to_cstring(argument);
	int type = strcmp(name, DOCUMENT_NAME) == 0 ? DOCUMENT_TYPE : type_graph_find(graph, name);

	if (type < 0)
		ereport(
			ERROR,
			(errcode(ERRCODE_UNDEFINED_OBJECT),
			 errmsg("element type \"%s\" does not exist in collection \"%s\"", name,
					collection->name),
			 errhint(
				 collection->kind == SCHEMA_TABLES
					 ? "A type has the name of its table, without the schema, and \"%s\" is the root node."
				 : collection->kind == SCHEMA_DTD
					 ? "The view xpra.mapping lists the types, and \"%s\" is the document node."
					 : "xpra.describe shows the names, and \"%s\" is the document node.",
				 DOCUMENT_NAME)));
	return type;
}

static Walks
find_walks(FunctionCallInfo fcinfo)
{
	const Collection *collection = collection_open_any(text_to_cstring(PG_GETARG_TEXT_PP(0)));
	Walks walks = {.graph = inspected_graph(collection)};

	walks.source = find_type(collection, walks.graph, PG_GETARG_TEXT_PP(1));
	walks.target = find_type(collection, walks.graph, PG_GETARG_TEXT_PP(2));
	walks.solution = cached_path_solution(walks.graph, walks.source, walks.target);
	walks.names = palloc(walks.graph->ntypes * sizeof(char *));
	for (int type = 0; type < walks.graph->ntypes; type++)
		walks.names[type] = type == DOCUMENT_TYPE ? DOCUMENT_NAME : walks.graph->types[type].name;
	return walks;
}

/* The loop edges into a type, or the others. */
static Datum
edges_into(const Walks *walks, const Bitmapset *between, int type, bool loops)
{
	ArrayBuildState *edges = initArrayResult(TEXTOID, CurrentMemoryContext, false);

	for_each_member(parent, walks->graph->types[type].parents)
	{
		CHECK_FOR_INTERRUPTS();
		if (bms_is_member(parent, between) &&
			solution_has_loop_edge(walks->solution, parent, type) == loops)
			accumArrayResult(
				edges,
				CStringGetTextDatum(psprintf("%s->%s", walks->names[parent], walks->names[type])),
				false, TEXTOID, CurrentMemoryContext);
	}
	return makeArrayResult(edges, CurrentMemoryContext);
}

/* A row for the type, and then those of its subtree. */
static void
put_tree(const Walks *walks, const Bitmapset *between, int type, ReturnSetInfo *result)
{
	int contractor = walks->solution->vertices[type].contractor;
	Datum values[4] = {CStringGetTextDatum(walks->names[type]), 0,
					   edges_into(walks, between, type, true),
					   edges_into(walks, between, type, false)};
	bool nulls[4] = {false, contractor == NO_VERTEX, false, false};

	check_stack_depth();
	if (contractor != NO_VERTEX)
		values[1] = CStringGetTextDatum(walks->names[contractor]);
	tuplestore_putvalues(result->setResult, result->setDesc, values, nulls);

	for_each_member(other, between)
	{
		if (walks->solution->vertices[other].contractor == type)
			put_tree(walks, between, other, result);
	}
}

Datum
xpra_cst(PG_FUNCTION_ARGS)
{
	Walks walks = find_walks(fcinfo);
	Bitmapset *between = types_between(walks.graph, walks.source, walks.target);
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;

	InitMaterializedSRF(fcinfo, 0);
	if (!bms_is_empty(between))
		put_tree(&walks, between, walks.source, result);
	for_each_member(type, between)
	{
		if (type != walks.source && walks.solution->vertices[type].contractor == NO_VERTEX)
			put_tree(&walks, between, type, result);
	}
	PG_RETURN_VOID();
}

Datum
xpra_path_expression(PG_FUNCTION_ARGS)
{
	Walks walks = find_walks(fcinfo);
	PathExpression *expression = solution_expression(walks.solution, walks.target);
	TupleDesc descriptor;
	Datum values[4];
	bool nulls[4] = {0};

	if (expression == NULL)
		ereport(
			ERROR,
			(errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
			 errmsg("path expression from \"%s\" to \"%s\" is too large", walks.names[walks.source],
					walks.names[walks.target]),
			 errdetail("The limits for one source are %d terms, and %d types that do not reduce.",
					   MAX_PATH_TERMS, MAX_REMAINING_VERTICES),
			 errhint("Queries do not need it, and xpra.cst() still shows the trees.")));
	if (get_call_result_type(fcinfo, NULL, &descriptor) != TYPEFUNC_COMPOSITE)
		elog(ERROR, "return type must be a row type");

	values[0] = BoolGetDatum(expression->reducible);
	values[1] = CStringGetTextDatum(path_to_string(expression, walks.names));
	values[2] = Int32GetDatum(path_count_shared(expression, PATH_STAR));
	values[3] = Int32GetDatum(path_count_shared(expression, PATH_CONCAT));
	return HeapTupleGetDatum(heap_form_tuple(descriptor, values, nulls));
}
