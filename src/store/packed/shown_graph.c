/*
 * shown_graph.c
 *	  The type graph that an open collection's documents show.
 */
#include "postgres.h"

#include "common/hashfn.h"
#include "utils/builtins.h"

#include "store/packed/shown_graph.h"
#include "store/packed/string_set.h"
#include "store/packed/window_cache.h"
#include "xml/bounds.h"

typedef struct Edge
{
	uint32 parent; /* numbers in "names" */
	uint32 child;
} Edge;

typedef struct Survey
{
	StringSet names; /* each with its zero byte; the first is the document node's */
	StringSet edges;
} Survey;

static uint32
name_number(Survey *survey, const Window *window, uint32 *numbers, uint32 string)
{
	if (numbers[string] == 0 && string != NO_STRING)
	{
		const char *name = string_for_server(window, string);

		numbers[string] = string_set_add(&survey->names, name, strlen(name) + 1);
	}
	return numbers[string];
}

static void
survey_window(Survey *survey, Window *window)
{
	uint32 *numbers = palloc0(window->nstrings * sizeof(uint32));

	window_prefetch_runs(window);
	for (uint32 number = 0; number < window->nruns; number++)
	{
		Run *run = window_run(window, number);
		const PackedNode *nodes = run->kind == RUN_ELEMENT ? run_nodes(run) : NULL;

		for (uint32 i = 0; nodes != NULL && i < run->count; i++)
		{
			Edge edge;

			if (i > 0 && nodes[i].parent_name == nodes[i - 1].parent_name)
				continue;
			edge.parent = name_number(survey, window, numbers, nodes[i].parent_name);
			edge.child = name_number(survey, window, numbers, run->name);
			string_set_add(&survey->edges, &edge, sizeof(edge));
		}
	}
	pfree(numbers);
}

static char *
surveyed_name(const Survey *survey, uint32 number)
{
	return survey->names.bytes.data + string_set_start(&survey->names, number);
}

static int
compare_types(const void *a, const void *b)
{
	return strcmp(((const ElementType *) a)->name, ((const ElementType *) b)->name);
}

static ShownGraph *
make_graph(const Survey *survey)
{
	ShownGraph *shown = palloc0(sizeof(ShownGraph));
	int ntypes = (int) survey->names.count;
	ElementType *types = palloc(ntypes * sizeof(ElementType));
	const Edge *edges = (const Edge *) survey->edges.bytes.data;
	uint32 *codes = palloc(ntypes * sizeof(uint32));
	uint64 digest = 0;

	for (int i = 0; i < ntypes; i++)
		types[i] = (ElementType){surveyed_name(survey, i),
								 i == DOCUMENT_TYPE ? CONTENT_ELEMENTS : CONTENT_MIXED};
	qsort(types, ntypes, sizeof(ElementType), compare_types);
	for (int type = 0; type < ntypes; type++)
		codes[string_set_find(&survey->names, types[type].name, strlen(types[type].name) + 1)] =
			type;
	for (const Edge *edge = edges; edge < edges + survey->edges.count; edge++)
	{
		ElementType *parent = &types[codes[edge->parent]];
		char *names = psprintf("%s/%s", parent->name, surveyed_name(survey, edge->child));

		parent->children = bms_add_member(parent->children, (int) codes[edge->child]);
		parent->repeated = edge->parent != DOCUMENT_TYPE ? parent->children : NULL;
		digest += hash_bytes_extended((const unsigned char *) names, (int) strlen(names), 0);
		pfree(names);
	}
	shown->graph = (TypeGraph){ntypes, types};
	type_graph_finish(&shown->graph);
	shown->digest = psprintf("%u:%016llx", survey->edges.count, (unsigned long long) digest);
	return shown;
}

ShownGraph *
read_shown_graph(const Collection *collection, int max_types)
{
	Reader *reader = reader_begin(collection);
	WindowCache *cache = window_cache(reader);
	Survey survey;

	string_set_init(&survey.names);
	string_set_init(&survey.edges);
	string_set_add(&survey.names, "", 1);
	for (Window *window = window_following(cache, NULL);
		 window != NULL && survey.names.count <= max_types + 1;
		 window = window_following(cache, window))
		survey_window(&survey, window);
	reader_end(reader);
	return survey.names.count <= max_types + 1 ? make_graph(&survey) : NULL;
}

PG_FUNCTION_INFO_V1(xpra_graph_digest);
Datum
xpra_graph_digest(PG_FUNCTION_ARGS)
{
	const ShownGraph *shown = read_shown_graph(collection_for_call(fcinfo, 0), MAX_ELEMENT_TYPES);

	PG_RETURN_TEXT_P(cstring_to_text(shown != NULL ? shown->digest : ""));
}
