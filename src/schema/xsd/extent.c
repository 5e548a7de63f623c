/*
 * extent.c
 *	  Measures an XML Schema with its groups and base types expanded.
 *
 * A reference is matched by its local name, and counts as the largest definition of that name.  So
 * no namespace has to be resolved, and an unknown name or a cycle is left for libxml2 to report.
 */
#include "postgres.h"

#include "nodes/pg_list.h"

#include "schema/xsd/extent.h"
#include "xml/bounds.h"
#include "xml/name_table.h"

/* The time to compile a sequence grows with the cube of this.  The limit takes some 15 seconds. */
#define MAX_OPTIONAL_MEMBERS 2000

typedef enum SymbolSpace
{
	SPACE_TYPES,
	SPACE_GROUPS,
	SPACE_ATTRIBUTE_GROUPS,
	SPACE_ELEMENTS
} SymbolSpace;

typedef struct Measure
{
	int64 size;		/* in declarations and references */
	int64 optional; /* members of sequences */
	int depth;
} Measure;

/* All definitions of one name. */
typedef struct Symbol
{
	List *definitions;
	bool is_visited;
	Measure largest;
} Symbol;

typedef struct Use
{
	Symbol *symbol;
	int depth;		  /* within its definition */
	bool is_expanded; /* its content becomes part of that definition's */
} Use;

/* A type, named or not, a group, or a global element. */
typedef struct Definition
{
	int depth; /* of its tag */
	Measure own;
	List *uses;
} Definition;

typedef struct OpenTag
{
	Definition *definition; /* the innermost one; NULL if there is none */
	bool is_sequence;
} OpenTag;

struct Extent
{
	NameTable *names; /* in the scope of their SymbolSpace; numbered as in "symbols" */
	List *symbols;
	List *definitions;
	OpenTag open[MAX_XSD_DEPTH + 1];
};

const char *
unprefixed_value(const EventAttribute *attributes, int count, const char *name)
{
	for (int i = 0; i < count; i++)
	{
		if (attributes[i].name.prefix == NULL && strcmp(attributes[i].name.local, name) == 0)
			return attributes[i].value;
	}
	return NULL;
}

Extent *
extent_create(void)
{
	Extent *extent = palloc0(sizeof(Extent));

	extent->names = name_table_create();
	return extent;
}

static Symbol *
find_symbol(Extent *extent, SymbolSpace space, const char *name, int length)
{
	const char *local = qualified_name_split(name, length).local;
	int number = name_table_add(extent->names, space, local, list_length(extent->symbols));

	if (number == list_length(extent->symbols))
		extent->symbols = lappend(extent->symbols, palloc0(sizeof(Symbol)));
	return list_nth(extent->symbols, number);
}

static SymbolSpace
space_of(const char *tag)
{
	if (strcmp(tag, "group") == 0)
		return SPACE_GROUPS;
	if (strcmp(tag, "attributeGroup") == 0)
		return SPACE_ATTRIBUTE_GROUPS;
	return strcmp(tag, "element") == 0 ? SPACE_ELEMENTS : SPACE_TYPES;
}

static bool
is_group(const char *tag)
{
	return space_of(tag) == SPACE_GROUPS || space_of(tag) == SPACE_ATTRIBUTE_GROUPS;
}

static Definition *
add_definition(Extent *extent, int depth, const char *tag, const char *name)
{
	Definition *definition = palloc0(sizeof(Definition));

	definition->depth = depth;
	extent->definitions = lappend(extent->definitions, definition);
	if (name != NULL)
	{
		Symbol *symbol;

		name += strspn(name, BLANKS);
		symbol = find_symbol(extent, space_of(tag), name, strcspn(name, BLANKS));
		symbol->definitions = lappend(symbol->definitions, definition);
	}
	return definition;
}

/* "names" is a list, or NULL. */
static void
add_uses(Extent *extent, int depth, SymbolSpace space, const char *names, bool is_expanded)
{
	Definition *definition = extent->open[depth].definition;

	while (names != NULL && *(names += strspn(names, BLANKS)) != '\0')
	{
		int length = strcspn(names, BLANKS);
		Use *use = palloc(sizeof(Use));

		*use = (Use){find_symbol(extent, space, names, length), depth - definition->depth + 1,
					 is_expanded};
		definition->uses = lappend(definition->uses, use);
		names += length;
	}
}

void
extent_add_tag(Extent *extent, int depth, const char *tag, const EventAttribute *attributes,
			   int count)
{
	const OpenTag *parent = &extent->open[depth - 1];
	const char *name = unprefixed_value(attributes, count, "name");
	const char *min_occurs = unprefixed_value(attributes, count, "minOccurs");
	Definition *definition = parent->definition;

	if (strcmp(tag, "complexType") == 0 || strcmp(tag, "simpleType") == 0 ||
		(definition == NULL && (is_group(tag) || space_of(tag) == SPACE_ELEMENTS)))
		definition = add_definition(extent, depth, tag, name);
	extent->open[depth] = (OpenTag){definition, strcmp(tag, "sequence") == 0};
	if (definition == NULL)
		return;

	definition->own.size += name != NULL || unprefixed_value(attributes, count, "ref") != NULL ||
							strcmp(tag, "any") == 0;
	definition->own.optional += parent->is_sequence && min_occurs != NULL && min_occurs[0] == '0';
	if (is_group(tag))
		add_uses(extent, depth, space_of(tag), unprefixed_value(attributes, count, "ref"), true);
	add_uses(extent, depth, SPACE_TYPES, unprefixed_value(attributes, count, "base"),
			 strcmp(tag, "extension") == 0);
	add_uses(extent, depth, SPACE_TYPES, unprefixed_value(attributes, count, "memberTypes"), true);
	add_uses(extent, depth, SPACE_TYPES, unprefixed_value(attributes, count, "itemType"), false);
	add_uses(extent, depth, SPACE_ELEMENTS,
			 unprefixed_value(attributes, count, "substitutionGroup"), false);
}

static void
check_limit(int64 amount, int limit, const char *what)
{
	if (amount > limit)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("XML Schema has more than %d %s", limit, what),
				errdetail("A group or a base type counts again for each reference to it."));
}

static Measure measure_definition(const Definition *definition, int outer_depth);

static Measure
measure_symbol(Symbol *symbol, int outer_depth)
{
	ListCell *cell;

	if (symbol->is_visited)
		return symbol->largest;
	symbol->is_visited = true;
	foreach(cell, symbol->definitions)
	{
		Measure measure = measure_definition(lfirst(cell), outer_depth);

		symbol->largest = (Measure){Max(symbol->largest.size, measure.size),
									Max(symbol->largest.optional, measure.optional),
									Max(symbol->largest.depth, measure.depth)};
	}
	return symbol->largest;
}

static Measure
measure_definition(const Definition *definition, int outer_depth)
{
	Measure measure = definition->own;
	ListCell *cell;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	check_limit(outer_depth, MAX_MODEL_DEPTH, "levels of definitions within definitions");
	foreach(cell, definition->uses)
	{
		const Use *use = lfirst(cell);
		Measure used = measure_symbol(use->symbol, outer_depth + use->depth);

		measure.size += use->is_expanded ? used.size : 0;
		measure.optional += use->is_expanded ? used.optional : 0;
		measure.depth = Max(measure.depth, use->depth + used.depth);
	}
	check_limit(measure.depth, MAX_MODEL_DEPTH, "levels of definitions within definitions");
	check_limit(measure.size, MAX_MODEL_NAMES, "declarations");
	check_limit(measure.optional, MAX_OPTIONAL_MEMBERS, "optional members in one type");
	return measure;
}

void
extent_check(Extent *extent)
{
	int64 size = 0;
	ListCell *cell;

	foreach(cell, extent->definitions)
	{
		size += measure_definition(lfirst(cell), 0).size;
		check_limit(size, MAX_MODEL_NAMES, "declarations");
	}
}
