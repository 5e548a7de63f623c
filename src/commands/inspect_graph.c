/*
 * inspect_graph.c
 *	  xpra.graph(): a collection's type graph, for Graphviz or Mermaid.
 *
 * Each table is a frame around the types that it stores.  Nodes and frames are known by numbers,
 * so a name occurs only inside a quoted label.
 *
 * A tangle, which is the part of a dense component that lies in the shared table, is drawn as one
 * node that lists its types.  Its thousands of edges could be neither laid out nor read.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "miscadmin.h"
#include "utils/builtins.h"

#include "commands/inspected_graph.h"

#define CYCLE_COLOR "#c0392b"
#define ROW_COLOR "#dbe9f6"
#define FRAME_COLOR "#999999"

/* Types with more edges among them make a tangle. */
#define TANGLE_EDGES 100
#define NAMES_PER_LINE 6

PG_FUNCTION_INFO_V1(xpra_graph);

typedef struct Drawing
{
	const Collection *collection;
	const TypeGraph *graph;
	int *node_of;		 /* for each type: itself, or the first type of its tangle */
	Bitmapset **tangles; /* for such a first type, all of them */
	StringInfoData out;
	int nedges;
	List *cycle_edges; /* their numbers */
} Drawing;

typedef struct GraphFormat
{
	const char *name;
	void (*begin)(Drawing *drawing);
	void (*begin_table)(Drawing *drawing, int index, const char *label);
	void (*type)(Drawing *drawing, int type, const char *label, bool inlined);
	const char *end_table;
	void (*edge)(Drawing *drawing, int parent, int child, const char *mark, bool on_cycle);
	void (*end)(Drawing *drawing);
} GraphFormat;

/* Graphviz reads backslash escapes and HTML entities in a label. */
static char *
dot_label(const char *label)
{
	StringInfoData quoted;

	initStringInfo(&quoted);
	for (const char *p = label; *p != '\0'; p++)
	{
		if (*p == '"' || *p == '\\' || *p == '\n')
			appendStringInfoChar(&quoted, '\\');
		appendStringInfoChar(&quoted, *p == '\n' ? 'n' : *p);
		if (*p == '&')
			appendStringInfoString(&quoted, "amp;");
	}
	return quoted.data;
}

/* Without newrank, Graphviz fails to rank frames that have edges both ways between them. */
static void
dot_begin(Drawing *drawing)
{
	appendStringInfo(&drawing->out,
					 "digraph {\n"
					 "  graph [newrank=true, rankdir=LR, nodesep=0.15]\n"
					 "  graph [fontname=Helvetica, fontsize=10, labeljust=l, color=\"%s\"]\n"
					 "  node [fontname=Helvetica, shape=box, height=0.3, fillcolor=\"%s\"]\n",
					 FRAME_COLOR, ROW_COLOR);
}

static void
dot_begin_table(Drawing *drawing, int index, const char *label)
{
	appendStringInfo(&drawing->out, "  subgraph cluster_%d {\n    label=\"%s\"\n", index,
					 dot_label(label));
}

static void
dot_type(Drawing *drawing, int type, const char *label, bool inlined)
{
	appendStringInfo(&drawing->out, "    t%d [label=\"%s\", style=%s]\n", type, dot_label(label),
					 inlined ? "rounded" : "filled");
}

static void
dot_edge(Drawing *drawing, int parent, int child, const char *mark, bool on_cycle)
{
	appendStringInfo(&drawing->out, "  t%d -> t%d", parent, child);
	if (mark != NULL)
		appendStringInfo(&drawing->out, " [label=\" %s\"]", mark);
	if (on_cycle)
		appendStringInfoString(&drawing->out, " [color=\"" CYCLE_COLOR "\", penwidth=2]");
	appendStringInfoChar(&drawing->out, '\n');
}

static void
dot_end(Drawing *drawing)
{
	appendStringInfoString(&drawing->out, "}\n");
}

/* Mermaid reads HTML and Markdown in a label, so all else is written as a character's number. */
static char *
mermaid_label(const char *label)
{
	StringInfoData quoted;

	initStringInfo(&quoted);
	for (const char *p = label; *p != '\0'; p++)
	{
		if (IS_HIGHBIT_SET(*p) || isalnum((unsigned char) *p) || strchr(" ,-./", *p) != NULL)
			appendStringInfoChar(&quoted, *p);
		else if (*p == '\n')
			appendStringInfoString(&quoted, "<br>");
		else
			appendStringInfo(&quoted, "#%d;", *p);
	}
	return quoted.data;
}

static void
mermaid_begin(Drawing *drawing)
{
	appendStringInfoString(&drawing->out, "flowchart LR\n"
										  "  classDef row fill:" ROW_COLOR ",color:black\n"
										  "  classDef inlined fill:white,color:black\n");
}

static void
mermaid_begin_table(Drawing *drawing, int index, const char *label)
{
	appendStringInfo(&drawing->out, "  subgraph table%d [\"%s\"]\n", index, mermaid_label(label));
}

static void
mermaid_type(Drawing *drawing, int type, const char *label, bool inlined)
{
	appendStringInfo(&drawing->out,
					 inlined ? "    t%d(\"%s\"):::inlined\n" : "    t%d[\"%s\"]:::row\n", type,
					 mermaid_label(label));
}

static void
mermaid_edge(Drawing *drawing, int parent, int child, const char *mark, bool on_cycle)
{
	appendStringInfo(&drawing->out, "  t%d %s", parent, on_cycle ? "==>" : "-->");
	if (mark != NULL)
		appendStringInfo(&drawing->out, "|\"%s\"|", mermaid_label(mark));
	appendStringInfo(&drawing->out, " t%d\n", child);
	if (on_cycle)
		drawing->cycle_edges = lappend_int(drawing->cycle_edges, drawing->nedges);
	drawing->nedges++;
}

static void
mermaid_end(Drawing *drawing)
{
	ListCell *cell;

	foreach(cell, drawing->cycle_edges)
		appendStringInfo(&drawing->out, foreach_current_index(cell) == 0 ? "  linkStyle %d" : ",%d",
						 lfirst_int(cell));
	if (drawing->cycle_edges != NIL)
		appendStringInfoString(&drawing->out, " stroke:" CYCLE_COLOR "\n");
}

static const GraphFormat formats[] = {
	{"dot", dot_begin, dot_begin_table, dot_type, "  }\n", dot_edge, dot_end},
	{"mermaid", mermaid_begin, mermaid_begin_table, mermaid_type, "  end\n", mermaid_edge,
	 mermaid_end},
};

static const GraphFormat *
find_format(const char *name)
{
	for (size_t i = 0; i < lengthof(formats); i++)
	{
		if (pg_strcasecmp(name, formats[i].name) == 0)
			return &formats[i];
	}
	ereport(ERROR, (errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("unrecognized graph format \"%s\"", name),
					errhint("The formats are \"dot\" and \"mermaid\".")));
}

/* NULL if the type never occurs. */
static const Table *
table_of(const Drawing *drawing, int type)
{
	const Collection *collection = drawing->collection;

	if (collection->kind == SCHEMA_DTD)
		return collection->placements[type].table;
	return type == DOCUMENT_TYPE ? collection->documents : collection->runs;
}

static bool
is_inlined(const Drawing *drawing, int type)
{
	return table_of(drawing, type)->kind == TABLE_OWN &&
		   drawing->collection->placements[type].slot != 0;
}

/* The types of the shared table that lie on a cycle with this one. */
static Bitmapset *
shared_component(const Drawing *drawing, int type)
{
	const ElementType *element = &drawing->graph->types[type];
	Bitmapset *component = NULL;

	for_each_member(other, element->below)
	{
		if (bms_is_member(other, element->above) &&
			table_of(drawing, other) == drawing->collection->runs)
			component = bms_add_member(component, other);
	}
	return component;
}

static void
find_tangles(Drawing *drawing)
{
	const TypeGraph *graph = drawing->graph;
	Bitmapset *seen = NULL;

	for (int type = 0; type < graph->ntypes; type++)
	{
		Bitmapset *component;
		int64 nedges = 0;

		if (bms_is_member(type, seen) || table_of(drawing, type) != drawing->collection->runs)
			continue;
		CHECK_FOR_INTERRUPTS();
		component = shared_component(drawing, type);
		seen = bms_add_members(seen, component);
		for_each_member(member, component)
			nedges += bms_num_members(bms_intersect(graph->types[member].children, component));
		if (nedges <= TANGLE_EDGES)
			continue;
		drawing->tangles[type] = component;
		for_each_member(member, component)
			drawing->node_of[member] = type;
	}
}

static const char *
node_label(const Drawing *drawing, int type)
{
	const ElementType *types = drawing->graph->types;
	StringInfoData label;
	int count = 0;

	if (drawing->tangles[type] == NULL)
		return type == DOCUMENT_TYPE ? "/" : types[type].name;

	initStringInfo(&label);
	for_each_member(member, drawing->tangles[type])
	{
		if (count > 0)
			appendStringInfoString(&label, count % NAMES_PER_LINE == 0 ? ",\n" : ", ");
		appendStringInfoString(&label, types[member].name);
		count++;
	}
	return label.data;
}

/* Tables come in the order of their first types. */
static void
draw_tables(Drawing *drawing, const GraphFormat *format)
{
	const Collection *collection = drawing->collection;
	Bitmapset *drawn = NULL;

	for (int first = 0; first < drawing->graph->ntypes; first++)
	{
		const Table *table = table_of(drawing, first);

		if (table == NULL || bms_is_member(table->index, drawn))
			continue;
		drawn = bms_add_member(drawn, table->index);
		format->begin_table(drawing, first, psprintf("%s.%s", collection->name, table->name));
		for (int type = first; type < drawing->graph->ntypes; type++)
		{
			if (table_of(drawing, type) == table && drawing->node_of[type] == type)
				format->type(drawing, type, node_label(drawing, type), is_inlined(drawing, type));
		}
		appendStringInfoString(&drawing->out, format->end_table);
	}
}

/* Each of users' tables is one type, so it needs no frame. */
static void
draw_user_tables(Drawing *drawing, const GraphFormat *format)
{
	for (int type = 0; type < drawing->graph->ntypes; type++)
		format->type(drawing, type, node_label(drawing, type), type == DOCUMENT_TYPE);
}

/* How often the child occurs, as a content model would say it; NULL for exactly once. */
static const char *
occurrence_mark(const ElementType *parent, int child)
{
	if (bms_is_member(child, parent->repeated))
		return bms_is_member(child, parent->required) ? "+" : "*";
	return bms_is_member(child, parent->required) ? NULL : "?";
}

/* An edge of a tangle stands for many, and has no mark.  Nor has one that no DTD declares. */
static void
draw_edges(Drawing *drawing, const GraphFormat *format)
{
	const TypeGraph *graph = drawing->graph;
	Bitmapset **drawn = palloc0(graph->ntypes * sizeof(Bitmapset *));

	for (int parent = 0; parent < graph->ntypes; parent++)
	{
		int from = drawing->node_of[parent];

		CHECK_FOR_INTERRUPTS();
		for_each_member(child, graph->types[parent].children)
		{
			int to = drawing->node_of[child];
			bool marked = drawing->tangles[from] == NULL && drawing->tangles[to] == NULL &&
						  drawing->collection->kind == SCHEMA_DTD;

			if (bms_is_member(to, drawn[from]))
				continue;
			drawn[from] = bms_add_member(drawn[from], to);
			format->edge(drawing, from, to,
						 marked ? occurrence_mark(&graph->types[parent], child) : NULL,
						 bms_is_member(parent, graph->types[child].below));
		}
	}
}

Datum
xpra_graph(PG_FUNCTION_ARGS)
{
	const GraphFormat *format = find_format(text_to_cstring(PG_GETARG_TEXT_PP(1)));
	Drawing drawing = {.collection = collection_open_any(text_to_cstring(PG_GETARG_TEXT_PP(0)))};

	drawing.graph = inspected_graph(drawing.collection);
	initStringInfo(&drawing.out);
	drawing.node_of = palloc(drawing.graph->ntypes * sizeof(int));
	drawing.tangles = palloc0(drawing.graph->ntypes * sizeof(Bitmapset *));
	for (int type = 0; type < drawing.graph->ntypes; type++)
		drawing.node_of[type] = type;
	format->begin(&drawing);
	if (drawing.graph->of_rows)
		draw_user_tables(&drawing, format);
	else
	{
		find_tangles(&drawing);
		draw_tables(&drawing, format);
	}
	draw_edges(&drawing, format);
	format->end(&drawing);
	PG_RETURN_TEXT_P(cstring_to_text_with_len(drawing.out.data, drawing.out.len));
}
