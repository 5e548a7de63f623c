/*
 * outline.c
 *	  Writes the DTD that sample documents suggest.
 *
 * The successions among a type's children form a graph.  Its strongly connected components, in
 * topological order, are the members of a sequence: every sample walks through them in that order,
 * and enters each at most once.  So a component is required exactly if it was entered as often as
 * the parent was seen, and repeats exactly if it has an inner edge.  No name occurs twice in a
 * model, which makes it deterministic.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "miscadmin.h"

#include "schema/infer/outline.h"
#include "schema/type_graph.h"
#include "xml/quote.h"

#define LINE_WIDTH 78

/* A child type, within the model of one parent. */
typedef struct Vertex
{
	List *incoming; /* of Succession */
	int number;		/* in the order of the search, from 1 */
	int lowest;		/* the least number that it leads back to */
	bool placed;	/* in a component */
} Vertex;

typedef struct Writer
{
	List *types;
	StringInfoData text;
	int line_start;

	/* For the current parent. */
	const SeenType *parent;
	Vertex *vertices; /* by type */
	int nvisited;
	List *stack;
	List *components; /* of Bitmapset, in topological order */
} Writer;

static void
start_line(Writer *writer, const char *text)
{
	writer->line_start = writer->text.len;
	appendStringInfoString(&writer->text, text);
}

/* Writes a space and a word, or continues on the next line. */
static void
write_word(Writer *writer, const char *opening, const char *name)
{
	if (writer->text.len - writer->line_start + strlen(opening) + strlen(name) + 4 > LINE_WIDTH)
	{
		appendStringInfoChar(&writer->text, '\n');
		start_line(writer, " ");
	}
	appendStringInfo(&writer->text, " %s%s", opening, name);
}

static void
write_alternatives(Writer *writer, const char *opening, const Bitmapset *members)
{
	for_each_member(member, members)
	{
		write_word(writer, opening, ((SeenType *) list_nth(writer->types, member))->name);
		opening = "| ";
	}
}

/* Tarjan's search, against the edges: a component is finished after all that precede it. */
static void
visit(Writer *writer, int type)
{
	Vertex *vertex = &writer->vertices[type];
	Bitmapset *component = NULL;
	ListCell *cell;

	check_stack_depth();
	vertex->number = vertex->lowest = ++writer->nvisited;
	writer->stack = lappend_int(writer->stack, type);
	foreach(cell, vertex->incoming)
	{
		int before = ((Succession *) lfirst(cell))->before;

		if (before == NO_SIBLING)
			continue;
		if (writer->vertices[before].number == 0)
			visit(writer, before);
		if (!writer->vertices[before].placed)
			vertex->lowest = Min(vertex->lowest, writer->vertices[before].lowest);
	}
	if (vertex->lowest != vertex->number)
		return;
	while (!vertex->placed)
	{
		component = bms_add_member(component, llast_int(writer->stack));
		writer->vertices[llast_int(writer->stack)].placed = true;
		writer->stack = list_delete_last(writer->stack);
	}
	writer->components = lappend(writer->components, component);
}

static const char *
quantifier(const Writer *writer, const Bitmapset *component)
{
	int64 entries = 0;
	bool repeats = false;

	for_each_member(member, component)
	{
		ListCell *cell;

		foreach(cell, writer->vertices[member].incoming)
		{
			const Succession *succession = lfirst(cell);

			if (succession->before != NO_SIBLING && bms_is_member(succession->before, component))
				repeats = true;
			else
				entries += succession->count;
		}
	}
	if (entries == writer->parent->count)
		return repeats ? "+" : "";
	return repeats ? "*" : "?";
}

static void
find_components(Writer *writer)
{
	ListCell *cell;

	writer->nvisited = 0;
	writer->components = NIL;
	foreach(cell, writer->parent->successions)
	{
		Vertex *vertex = &writer->vertices[((Succession *) lfirst(cell))->after];

		vertex->incoming = lappend(vertex->incoming, lfirst(cell));
	}
	foreach(cell, writer->parent->successions)
	{
		int child = ((Succession *) lfirst(cell))->after;

		if (writer->vertices[child].number == 0)
			visit(writer, child);
	}
}

static void
write_sequence(Writer *writer)
{
	ListCell *cell;

	find_components(writer);
	foreach(cell, writer->components)
	{
		Bitmapset *component = lfirst(cell);
		bool first = foreach_current_index(cell) == 0;
		bool last = cell == list_last_cell(writer->components);
		bool is_choice = bms_membership(component) == BMS_MULTIPLE;

		if (is_choice && first && last)
			write_alternatives(writer, "(", component);
		else if (is_choice)
			write_alternatives(writer, first ? "((" : "(", component);
		else
			write_alternatives(writer, first ? "(" : "", component);
		appendStringInfo(&writer->text, "%s%s", is_choice ? ")" : "",
						 quantifier(writer, component));
		if (!(is_choice && first && last))
			appendStringInfoChar(&writer->text, last ? ')' : ',');
	}
	foreach(cell, writer->parent->successions)
	{
		Vertex *vertex = &writer->vertices[((Succession *) lfirst(cell))->after];

		list_free(vertex->incoming);
		*vertex = (Vertex){NIL};
	}
	list_free_deep(writer->components);
}

static void
write_mixed(Writer *writer)
{
	Bitmapset *children = NULL;
	ListCell *cell;

	foreach(cell, writer->parent->successions)
		children = bms_add_member(children, ((Succession *) lfirst(cell))->after);
	write_word(writer, "(", "#PCDATA");
	write_alternatives(writer, "| ", children);
	appendStringInfoString(&writer->text, children != NULL ? ")*" : ")");
	bms_free(children);
}

/* xml:id gives way to another, since it is an ID however it is declared. */
const SeenAttribute *
declared_id(const SeenType *type)
{
	const SeenAttribute *chosen = NULL;
	ListCell *cell;

	foreach(cell, type->attributes)
	{
		const SeenAttribute *attribute = lfirst(cell);

		if (attribute->is_id && attribute->nvalid_ids == attribute->count &&
			(chosen == NULL || strcmp(chosen->name, "xml:id") == 0))
			chosen = attribute;
	}
	return chosen;
}

static void
write_attribute(Writer *writer, const SeenAttribute *attribute, bool is_id)
{
	bool required = attribute->count == writer->parent->count && !attribute->is_namespace;

	appendStringInfo(&writer->text, "%s %s ", attribute->name, is_id ? "ID" : "CDATA");
	if (keeps_default(writer->parent, attribute))
		append_attribute_value(&writer->text, attribute->default_value);
	else
		appendStringInfoString(&writer->text, required ? "#REQUIRED" : "#IMPLIED");
}

static void
write_type(Writer *writer, const SeenType *type)
{
	const SeenAttribute *id = declared_id(type);
	ListCell *cell;

	start_line(writer, "<!ELEMENT ");
	appendStringInfoString(&writer->text, type->name);
	writer->parent = type;
	if (!type->has_content)
		write_word(writer, "", "EMPTY");
	else if (allows_text(type))
		write_mixed(writer);
	else
		write_sequence(writer);
	appendStringInfoString(&writer->text, ">\n");

	if (type->attributes == NIL)
		return;
	appendStringInfo(&writer->text, "<!ATTLIST %s", type->name);
	foreach(cell, type->attributes)
	{
		appendStringInfoString(&writer->text, list_length(type->attributes) > 1 ? "\n  " : " ");
		write_attribute(writer, lfirst(cell), lfirst(cell) == id);
	}
	appendStringInfoString(&writer->text, ">\n");
}

/* By default the roots are the types that no model names.  Says so if that would be wrong. */
static void
write_roots(Writer *writer)
{
	bool needed = false;
	ListCell *cell;

	appendStringInfoString(&writer->text, "<?" ROOT_INSTRUCTION);
	foreach(cell, writer->types)
	{
		const SeenType *type = lfirst(cell);

		if (type->is_root)
			appendStringInfo(&writer->text, " %s", type->name);
		needed |= type->is_root && type->is_child;
	}
	appendStringInfoString(&writer->text, "?>\n");
	if (!needed)
		resetStringInfo(&writer->text);
}

char *
outline_to_dtd(List *types)
{
	Writer writer = {.types = types, .vertices = palloc0(list_length(types) * sizeof(Vertex))};
	ListCell *cell;

	initStringInfo(&writer.text);
	write_roots(&writer);
	foreach(cell, types)
	{
		CHECK_FOR_INTERRUPTS();
		write_type(&writer, lfirst(cell));
	}
	return writer.text.data;
}
