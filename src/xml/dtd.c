/*
 * dtd.c
 *	  Compiles libxml2's declarations into a type graph and the rules for validation.
 *
 * Codes follow the order of declaration; types that are only named come last.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"
#include "miscadmin.h"

#include "xml/bounds.h"
#include "xml/dtd.h"
#include "xml/prolog.h"

typedef struct Compiler
{
	Dtd *dtd;
	List *declarations; /* of xmlNode, the internal subset's first */
	List *type_names;	/* by code */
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
qualified_name(const xmlChar *prefix, const xmlChar *name)
{
	return prefix != NULL ? psprintf("%s:%s", prefix, name) : pstrdup((const char *) name);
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
type_code(Compiler *compiler, const xmlChar *prefix, const xmlChar *local_name)
{
	char *name = qualified_name(prefix, local_name);
	int type = intern(compiler, SCOPE_TYPES, &compiler->type_names, name);

	if (list_nth(compiler->type_names, type) != name)
		pfree(name);
	check_limit(type, MAX_ELEMENT_TYPES, "element types");
	return type;
}

static Particle *convert_model(Compiler *compiler, xmlElementContentPtr content);

static void
add_member(Compiler *compiler, Particle *group, xmlElementContentPtr content)
{
	if (content->type != XML_ELEMENT_CONTENT_PCDATA)
		group->members = lappend(group->members, convert_model(compiler, content));
}

static Particle *
convert_model(Compiler *compiler, xmlElementContentPtr content)
{
	Particle *particle = palloc0(sizeof(Particle));
	xmlElementContentType group = content->type;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	particle->optional =
		content->ocur == XML_ELEMENT_CONTENT_OPT || content->ocur == XML_ELEMENT_CONTENT_MULT;
	particle->repeats =
		content->ocur == XML_ELEMENT_CONTENT_PLUS || content->ocur == XML_ELEMENT_CONTENT_MULT;
	if (group == XML_ELEMENT_CONTENT_ELEMENT)
	{
		particle->type = type_code(compiler, content->prefix, content->name);
		compiler->named = bms_add_member(compiler->named, particle->type);
		return particle;
	}

	particle->kind = group == XML_ELEMENT_CONTENT_SEQ ? PARTICLE_SEQUENCE : PARTICLE_CHOICE;

	/* libxml2 chains a group's members to the right. */
	do
	{
		add_member(compiler, particle, content->c1);
		content = content->c2;
	} while (content->type == group && content->ocur == XML_ELEMENT_CONTENT_ONCE);
	add_member(compiler, particle, content);
	return particle;
}

static void
compile_element(Compiler *compiler, xmlElementPtr element, ElementType *type, ElementRule *rule)
{
	Particle *model;

	rule->declared = true;
	if (element->etype == XML_ELEMENT_TYPE_EMPTY)
		type->content = CONTENT_EMPTY;
	else if (element->etype == XML_ELEMENT_TYPE_ANY)
	{
		type->content = CONTENT_MIXED;
		type->children = bms_copy(compiler->declared);
		type->repeated = bms_copy(compiler->declared);
	}
	else if (element->content->type == XML_ELEMENT_CONTENT_PCDATA)
		type->content = CONTENT_TEXT;
	else
	{
		model = convert_model(compiler, element->content);
		content_model_describe(model, type);
		type->children = bms_int_members(type->children, compiler->declared);
		type->required = bms_int_members(type->required, compiler->declared);
		type->repeated = bms_int_members(type->repeated, compiler->declared);
		if (element->etype == XML_ELEMENT_TYPE_MIXED)
			type->content = bms_is_empty(type->children) ? CONTENT_TEXT : CONTENT_MIXED;
		else
		{
			type->content = CONTENT_ELEMENTS;
			rule->first_state = automaton_add(compiler->dtd->automaton, model);
		}
	}
}

static List *
declarations_of(Compiler *compiler, xmlElementType kind)
{
	List *found = NIL;
	ListCell *cell;

	foreach(cell, compiler->declarations)
	{
		if (((xmlNodePtr) lfirst(cell))->type == kind)
			found = lappend(found, lfirst(cell));
	}
	return found;
}

static void
compile_elements(Compiler *compiler)
{
	Dtd *dtd = compiler->dtd;
	TypeGraph *graph = &dtd->graph;
	List *elements = declarations_of(compiler, XML_ELEMENT_DECL);
	int ndeclared = list_length(elements);

	if (elements == NIL)
		ereport(ERROR, errcode(ERRCODE_INVALID_XML_DOCUMENT),
				errmsg("DTD declares no element type"),
				errhint("xpra.infer_dtd() writes a DTD for documents that have none."));
	compiler->type_names = list_make1(pstrdup(""));
	for (int type = 1; type <= ndeclared; type++)
	{
		xmlElementPtr element = list_nth(elements, type - 1);

		if (type_code(compiler, element->prefix, element->name) != type)
			ereport(ERROR, errcode(ERRCODE_INVALID_XML_DOCUMENT),
					errmsg("DTD declares element \"%s\" twice",
						   server_name(qualified_name(element->prefix, element->name))));
	}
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
make_attribute_rule(Compiler *compiler, xmlAttributePtr attribute, char *name)
{
	AttributeRule *rule = palloc0(sizeof(AttributeRule));

	rule->name = name;
	rule->is_namespace = is_namespace_declaration(name);
	rule->type = attribute->atype;
	rule->presence = attribute->def;
	if (attribute->defaultValue != NULL)
	{
		rule->default_value = pstrdup((const char *) attribute->defaultValue);
		rule->default_length = strlen(rule->default_value);
	}
	if (attribute->tree != NULL)
		rule->enumeration = SCOPE_FIRST_ENUMERATION - compiler->nenumerations++;
	for (xmlEnumerationPtr value = attribute->tree; value != NULL; value = value->next)
		name_table_add(compiler->dtd->names, rule->enumeration, pstrdup((const char *) value->name),
					   0);
	return rule;
}

static void
compile_attribute(Compiler *compiler, xmlAttributePtr attribute)
{
	Dtd *dtd = compiler->dtd;
	int type = name_table_find(dtd->names, SCOPE_TYPES, (const char *) attribute->elem);
	char *name = qualified_name(attribute->prefix, attribute->name);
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
	element->attributes = lappend(element->attributes, rule);
	if (rule->presence == XML_ATTRIBUTE_REQUIRED || rule->default_value != NULL)
		element->expected = lappend_int(element->expected, number);
	if (rule->is_namespace)
	{
		char *prefix = name + strlen("xmlns");

		rule->index =
			intern(compiler, SCOPE_PREFIXES, &compiler->prefixes, prefix + (*prefix == ':'));
		check_limit(rule->index, MAX_PREFIXES, "namespace prefixes");
	}
	else
		rule->index = dtd->graph.types[type].nattributes++;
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
			.is_id = rule->type == XML_ATTRIBUTE_ID,
			.always_present =
				rule->presence == XML_ATTRIBUTE_REQUIRED || rule->default_value != NULL};
	}
	check_limit(list_length(compiler->attribute_names), MAX_ATTRIBUTE_NAMES, "attribute names");
}

static void
compile_attributes(Compiler *compiler)
{
	TypeGraph *graph = &compiler->dtd->graph;
	List *attributes = declarations_of(compiler, XML_ATTRIBUTE_DECL);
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

static void
compile_entities(Compiler *compiler)
{
	Dtd *dtd = compiler->dtd;
	List *entities = declarations_of(compiler, XML_ENTITY_DECL);
	ListCell *cell;

	foreach(cell, entities)
	{
		xmlEntityPtr declared = lfirst(cell);
		Entity *entity;

		if (declared->etype == XML_INTERNAL_PARAMETER_ENTITY ||
			declared->etype == XML_EXTERNAL_PARAMETER_ENTITY)
			continue;
		entity = palloc0(sizeof(Entity));
		entity->type = declared->etype;
		if (declared->etype == XML_INTERNAL_GENERAL_ENTITY)
			entity->text = pstrdup(declared->content ? (const char *) declared->content : "");
		name_table_add(dtd->names, SCOPE_ENTITIES, pstrdup((const char *) declared->name),
					   list_length(dtd->entities));
		dtd->entities = lappend(dtd->entities, entity);
	}
}

const Entity *
dtd_find_entity(const Dtd *dtd, const char *name)
{
	int number = name_table_find(dtd->names, SCOPE_ENTITIES, name);

	return number >= 0 ? list_nth(dtd->entities, number) : NULL;
}

static Bitmapset *
listed_roots(Compiler *compiler, const char *list)
{
	Bitmapset *roots = NULL;

	while (*(list += strspn(list, BLANKS)) != '\0')
	{
		char *name = pnstrdup(list, strcspn(list, BLANKS));
		int type = type_graph_find(&compiler->dtd->graph, name);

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
	ElementType *document = &dtd->graph.types[DOCUMENT_TYPE];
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
		appendStringInfo(&names, "%s%s", names.len > 0 ? " " : "", dtd->graph.types[type].name);
	dtd->source.roots = names.data;
}

Dtd *
dtd_compile(xmlDocPtr declarations, const char *roots)
{
	Compiler compiler = {.dtd = palloc0(sizeof(Dtd))};
	xmlDtdPtr subsets[] = {declarations->intSubset, declarations->extSubset};

	for (int i = 0; i < lengthof(subsets); i++)
	{
		for (xmlNodePtr node = subsets[i] ? subsets[i]->children : NULL; node; node = node->next)
			compiler.declarations = lappend(compiler.declarations, node);
	}
	compiler.dtd->names = name_table_create();
	compiler.dtd->automaton = automaton_create(MAX_AMBIGUOUS_STATES);
	compile_elements(&compiler);
	compile_attributes(&compiler);
	compile_entities(&compiler);
	compile_roots(&compiler, roots);
	type_graph_finish(&compiler.dtd->graph);
	return compiler.dtd;
}

const TypeGraph *
dtd_graph(const Dtd *dtd)
{
	return &dtd->graph;
}

const DtdSource *
dtd_source(const Dtd *dtd)
{
	return &dtd->source;
}
