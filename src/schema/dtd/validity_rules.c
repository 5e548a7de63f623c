/*
 * validity_rules.c
 *	  Compiles a DTD's declarations into a type graph and the rules for validation.
 *
 * Codes follow the order of declaration; types that are only named come last.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"
#include "miscadmin.h"

#include "xml/bounds.h"
#include "schema/dtd/validity_rules.h"
#include "xml/namespace_check.h"

typedef struct Compiler
{
	Dtd *dtd;
	List *type_names; /* by code */
	List *attribute_names;
	List *prefixes;
	Bitmapset *declared;
	Bitmapset *named; /* by a content model */
	int nenumerations;
} Compiler;

static void
check_limit(int count, int limit, const char *what)
{
	if (count > limit)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("DTD has more than %d %s", limit, what));
}

static char *
server_name(const char *name)
{
	return pg_any_to_server(name, strlen(name), PG_UTF8);
}

/* The name's position in "names", to which it is added if it is new. */
static int
intern(Compiler *compiler, int scope, List **names, char *name)
{
	int number = name_table_add(compiler->dtd->names, scope, name, list_length(*names));

	if (number == list_length(*names))
		*names = lappend(*names, name);
	return number;
}

static char **
server_names(List *names, int *count)
{
	char **result = palloc(list_length(names) * sizeof(char *));

	*count = list_length(names);
	for (int i = 0; i < *count; i++)
		result[i] = server_name(list_nth(names, i));
	return result;
}

static int
type_code(Compiler *compiler, const char *name)
{
	int type = name_table_find(compiler->dtd->names, SCOPE_TYPES, name);

	if (type < 0)
		type = intern(compiler, SCOPE_TYPES, &compiler->type_names, pstrdup(name));
	check_limit(type, MAX_ELEMENT_TYPES, "element types");
	return type;
}

/* Replaces positions in "names" by type codes. */
static void
assign_codes(Compiler *compiler, Particle *particle, const List *names)
{
	ListCell *cell;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (particle->kind == PARTICLE_TYPE)
	{
		particle->type = type_code(compiler, list_nth(names, particle->type));
		compiler->named = bms_add_member(compiler->named, particle->type);
	}
	foreach(cell, particle->members)
		assign_codes(compiler, lfirst(cell), names);
}

static void
compile_element(Compiler *compiler, const ElementDeclaration *element, ElementType *type,
				ElementRule *rule)
{
	Particle *model = element->model;

	rule->declared = true;
	rule->needs_namespace_check = needs_namespace_check(element->name);
	if (element->spec == SPEC_EMPTY)
		type->content = CONTENT_EMPTY;
	else if (element->spec == SPEC_ANY)
	{
		type->content = CONTENT_MIXED;
		type->children = bms_copy(compiler->declared);
		type->repeated = bms_copy(compiler->declared);
	}
	else if (model == NULL)
		type->content = CONTENT_TEXT;
	else
	{
		assign_codes(compiler, model, element->names);
		content_model_describe(model, type);
		type->children = bms_int_members(type->children, compiler->declared);
		type->required = bms_int_members(type->required, compiler->declared);
		type->repeated = bms_int_members(type->repeated, compiler->declared);
		if (element->spec == SPEC_MIXED)
			type->content = bms_is_empty(type->children) ? CONTENT_TEXT : CONTENT_MIXED;
		else
		{
			type->content = CONTENT_ELEMENTS;
			rule->first_state = automaton_add(compiler->dtd->automaton, model);
		}
	}
}

static void
compile_elements(Compiler *compiler, const List *elements)
{
	Dtd *dtd = compiler->dtd;
	TypeGraph *graph = &dtd->schema.graph;
	int ndeclared = list_length(elements);

	if (elements == NIL)
		ereport(ERROR, errcode(ERRCODE_INVALID_XML_DOCUMENT),
				errmsg("DTD declares no element type"),
				errhint("xpra.infer_dtd() writes a DTD for documents that have none."));
	compiler->type_names = list_make1(pstrdup(""));
	for (int i = 0; i < ndeclared; i++)
		type_code(compiler, ((ElementDeclaration *) list_nth(elements, i))->name);
	compiler->declared = bms_add_range(NULL, 1, ndeclared);

	graph->types = palloc0((ndeclared + 1) * sizeof(ElementType));
	dtd->rules = palloc0((ndeclared + 1) * sizeof(ElementRule));
	for (int type = 1; type <= ndeclared; type++)
		compile_element(compiler, list_nth(elements, type - 1), &graph->types[type],
						&dtd->rules[type]);

	graph->ntypes = list_length(compiler->type_names);
	graph->types = repalloc(graph->types, graph->ntypes * sizeof(ElementType));
	dtd->rules = repalloc(dtd->rules, graph->ntypes * sizeof(ElementRule));
	for (int type = 0; type < graph->ntypes; type++)
	{
		if (type > ndeclared)
		{
			graph->types[type] = (ElementType){.content = CONTENT_EMPTY};
			dtd->rules[type] = (ElementRule){.declared = false};
		}
		dtd->rules[type].name = list_nth(compiler->type_names, type);
		graph->types[type].name = server_name(dtd->rules[type].name);
	}
}

static AttributeRule *
make_attribute_rule(Compiler *compiler, const AttributeDeclaration *attribute, char *name)
{
	AttributeRule *rule = palloc0(sizeof(AttributeRule));
	ListCell *cell;

	rule->name = name;
	rule->split_name = qualified_name_split(name, strlen(name));
	rule->is_namespace = is_namespace_declaration(name);
	rule->needs_namespace_check = needs_namespace_check(name);
	rule->type = attribute->type;
	rule->presence = attribute->presence;
	if (attribute->default_value != NULL)
	{
		rule->default_value = pstrdup(attribute->default_value);
		rule->default_length = strlen(rule->default_value);
	}
	if (attribute->values != NIL)
		rule->enumeration = SCOPE_FIRST_ENUMERATION - compiler->nenumerations++;
	foreach(cell, attribute->values)
		name_table_add(compiler->dtd->names, rule->enumeration, pstrdup(lfirst(cell)), 0);
	return rule;
}

static void
compile_attribute(Compiler *compiler, const AttributeDeclaration *attribute)
{
	Dtd *dtd = compiler->dtd;
	int type = name_table_find(dtd->names, SCOPE_TYPES, attribute->element);
	char *name = pstrdup(attribute->name);
	ElementRule *element;
	AttributeRule *rule;
	int number;

	/* The parser never reports a declaration of the prefix "xml", which is always bound. */
	if (!bms_is_member(Max(type, 0), compiler->declared) || strcmp(name, "xmlns:xml") == 0)
		return;
	element = &dtd->rules[type];
	number = list_length(element->attributes);
	if (name_table_add(dtd->names, type, name, number) != number)
		return;
	check_limit(number + 1, MAX_ATTRIBUTES, "attributes for one element type");
	dtd->max_attributes = Max(dtd->max_attributes, number + 1);

	rule = make_attribute_rule(compiler, attribute, name);
	rule->element = element->name;
	element->attributes = lappend(element->attributes, rule);
	if (rule->presence == PRESENCE_REQUIRED || rule->default_value != NULL)
		element->expected = lappend_int(element->expected, number);
	if (rule->is_namespace)
	{
		char *prefix = name + strlen("xmlns");

		rule->index =
			intern(compiler, SCOPE_PREFIXES, &compiler->prefixes, prefix + (*prefix == ':'));
		check_limit(rule->index, MAX_PREFIXES, "namespace prefixes");
	}
	else
		rule->index = dtd->schema.graph.types[type].nattributes++;
}

static void
describe_attributes(Compiler *compiler, const ElementRule *element, ElementType *type)
{
	ListCell *cell;

	type->attributes = palloc(type->nattributes * sizeof(AttributeType));
	foreach(cell, element->attributes)
	{
		AttributeRule *rule = lfirst(cell);

		if (rule->is_namespace)
			continue;
		type->attributes[rule->index] = (AttributeType){
			.name = intern(compiler, SCOPE_ATTRIBUTE_NAMES, &compiler->attribute_names, rule->name),
			.is_id = rule->type == DECLARED_ID,
			.always_present = rule->presence == PRESENCE_REQUIRED || rule->default_value != NULL};
	}
	check_limit(list_length(compiler->attribute_names), MAX_ATTRIBUTE_NAMES, "attribute names");
}

static void
compile_attributes(Compiler *compiler, const List *attributes)
{
	TypeGraph *graph = &compiler->dtd->schema.graph;
	ListCell *cell;

	intern(compiler, SCOPE_PREFIXES, &compiler->prefixes, pstrdup("xml"));
	foreach(cell, attributes)
	{
		CHECK_FOR_INTERRUPTS();
		compile_attribute(compiler, lfirst(cell));
	}
	for (int type = 0; type < graph->ntypes; type++)
		describe_attributes(compiler, &compiler->dtd->rules[type], &graph->types[type]);
	graph->attribute_names = server_names(compiler->attribute_names, &graph->nattribute_names);
	graph->prefixes = server_names(compiler->prefixes, &graph->nprefixes);
}

static Bitmapset *
listed_roots(Compiler *compiler, const char *list)
{
	Bitmapset *roots = NULL;

	while (*(list += strspn(list, BLANKS)) != '\0')
	{
		char *name = pnstrdup(list, strcspn(list, BLANKS));
		int type = type_graph_find(&compiler->dtd->schema.graph, name);

		CHECK_FOR_INTERRUPTS();
		if (type < 0 || !bms_is_member(type, compiler->declared))
			ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("root element \"%s\" is not declared in the DTD", name));
		roots = bms_add_member(roots, type);
		list += strlen(name);
		pfree(name);
	}
	return roots;
}

static void
compile_roots(Compiler *compiler, const char *list)
{
	Dtd *dtd = compiler->dtd;
	ElementType *document = &dtd->schema.graph.types[DOCUMENT_TYPE];
	Bitmapset *roots = list != NULL ? listed_roots(compiler, list)
									: bms_difference(compiler->declared, compiler->named);
	StringInfoData names;

	if (bms_is_empty(roots))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("could not tell the DTD's root element"),
				list == NULL ? errdetail("Every element type occurs in a content model.") : 0,
				errhint("List the allowed root types in the argument \"root\"."));
	document->content = CONTENT_ELEMENTS;
	document->children = roots;
	if (bms_membership(roots) == BMS_SINGLETON)
		document->required = bms_copy(roots);

	initStringInfo(&names);
	for_each_member(type, roots)
		appendStringInfo(&names, "%s%s", names.len > 0 ? " " : "",
						 dtd->schema.graph.types[type].name);
	dtd->source.roots = names.data;
}

Dtd *
dtd_compile(const Declarations *declarations, const EntityTable *entities, const char *roots)
{
	Compiler compiler = {.dtd = palloc0(sizeof(Dtd))};

	compiler.dtd->names = name_table_create();
	compiler.dtd->automaton = automaton_create(MAX_AMBIGUOUS_STATES);
	compile_elements(&compiler, declarations->elements);
	compile_attributes(&compiler, declarations->attributes);
	entity_table_copy_general(&compiler.dtd->entities, entities);
	compile_roots(&compiler, roots);
	type_graph_finish(&compiler.dtd->schema.graph);
	return compiler.dtd;
}
