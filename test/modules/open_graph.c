/*
 * open_graph.c
 *	  Runs the passes up to "rewrite" on an open type graph.
 *
 * The graph lists one element, "title", which has text and the attribute "lang".  Any other element
 * may be the root, and may hold anything.
 */
#include "postgres.h"

#include "fmgr.h"
#include "lib/stringinfo.h"
#include "utils/builtins.h"

#include "compile/analyze/normalise.h"
#include "compile/analyze/notices.h"
#include "compile/analyze/typing.h"
#include "compile/rewrite/rewrite.h"
#include "compile/unparse.h"

PG_MODULE_MAGIC;

#define TITLE_TYPE 1
#define UNLISTED_TYPE 2

static TypeGraph *
make_graph(void)
{
	static char *attribute_names[] = {"lang", ""};
	static AttributeType attributes[] = {{.name = 0}, {.name = 1}};
	static char *prefixes[] = {"xml"};
	TypeGraph *graph = palloc(sizeof(TypeGraph));
	ElementType *types = palloc(3 * sizeof(ElementType));

	types[DOCUMENT_TYPE] =
		(ElementType){"", CONTENT_ELEMENTS, .children = bms_make_singleton(UNLISTED_TYPE)};
	types[TITLE_TYPE] = (ElementType){"title", CONTENT_TEXT, 1, attributes};
	types[UNLISTED_TYPE] =
		(ElementType){"",
					  CONTENT_MIXED,
					  2,
					  attributes,
					  .children = bms_add_range(NULL, TITLE_TYPE, UNLISTED_TYPE),
					  .repeated = bms_add_range(NULL, TITLE_TYPE, UNLISTED_TYPE)};
	*graph = (TypeGraph){3, types, 2, attribute_names, 1, prefixes};
	type_graph_finish(graph);
	return graph;
}

static bool
always_short(const char *value)
{
	return true;
}

/* The rewritten path, the classes that it selects, its stored positions and its notices. */
PG_FUNCTION_INFO_V1(analyze_path);
Datum
analyze_path(PG_FUNCTION_ARGS)
{
	AccessMethods access = {.is_short_value = always_short};
	Source source = {.access = &access, .name = "open", .stores_positions = true};
	Namespace bound = {"bound", "urn:bound"};
	Request request = {.kind = QUERY_PATH,
					   .text = text_to_cstring(PG_GETARG_TEXT_PP(0)),
					   .namespaces = list_make1(&bound),
					   .settings.rewrites = true};
	Compiler *cc = compiler_create(&source, &request);
	StringInfoData result;
	List *notices;
	ListCell *cell;

	class_map_init(&source.map, make_graph());
	cc->tree = normalise_query(cc, parse_query(&request));
	type_query(cc);
	notices = find_notices(cc);
	rewrite_query(cc);

	initStringInfo(&result);
	appendStringInfo(&result, "%s selects", expression_text(cc->tree->rows));
	for_each_member(cls, cc->tree->rows->classes)
		appendStringInfo(&result, " %s%s", class_kind(cc->map, cls) == CLASS_ATTRIBUTE ? "@" : "",
						 bms_is_member(cls, cc->map->unlisted) ? "(other)"
															   : class_name(cc->map, cls));
	foreach(cell, cc->tree->rows->steps)
	{
		const Step *step = lfirst(cell);

		if (step->predicates != NIL && ((Expression *) linitial(step->predicates))->stored_position)
			appendStringInfoString(&result, ", by stored position");
	}
	if (notices != NIL)
		appendStringInfoString(&result, ", with a notice");
	PG_RETURN_TEXT_P(cstring_to_text(result.data));
}
