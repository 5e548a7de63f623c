/*
 * entities.c
 *	  Declared entities, and their expansion in attribute values.
 */
#ifdef FRONTEND
#include "postgres_fe.h"
#else
#include "postgres.h"
#endif

#include "xml/bounds.h"
#include "xml/doctype/entities.h"

Entity *
entity_table_find(const EntityTable *table, const char *name, bool is_parameter)
{
	for (; table != NULL; table = table->fallback)
	{
		int number = table->count > 0 ? name_table_find(table->names, is_parameter, name) : -1;

		if (number >= 0)
			return table->entities[number];
	}
	return NULL;
}

Entity *
entity_table_add(EntityTable *table, const Entity *entity)
{
	Entity *copy;

	if (table->names == NULL)
	{
		table->names = name_table_create();
		table->capacity = 16;
		table->entities = palloc(table->capacity * sizeof(Entity *));
	}
	if (name_table_add(table->names, entity->is_parameter, entity->name, table->count) !=
		table->count)
		return NULL;
	if (table->count == table->capacity)
	{
		table->capacity *= 2;
		table->entities = repalloc(table->entities, table->capacity * sizeof(Entity *));
	}
	copy = palloc(sizeof(Entity));
	*copy = *entity;
	table->entities[table->count++] = copy;
	return copy;
}

/* Of the module that declares an external entity, only the address is needed to find its text. */
static void
copy_entity(EntityTable *table, const Entity *declared)
{
	Entity entity = {.name = pstrdup(declared->name), .kind = declared->kind};

	if (entity.kind == ENTITY_INTERNAL)
		entity_set_text(&entity, pstrdup(declared->text));
	else if (entity.kind == ENTITY_EXTERNAL)
	{
		Module *parent = palloc0(sizeof(Module));

		parent->address = pstrdup(declared->declared_in->address);
		entity.declared_in = parent;
		entity.id.system_id = pstrdup(declared->id.system_id);
		if (declared->id.public_id != NULL)
			entity.id.public_id = pstrdup(declared->id.public_id);
	}
	entity_table_add(table, &entity);
}

void
entity_table_copy_general(EntityTable *table, const EntityTable *source)
{
	for (int i = 0; i < source->count; i++)
	{
		if (!source->entities[i]->is_parameter)
			copy_entity(table, source->entities[i]);
	}
}

void
entity_set_text(Entity *entity, const char *text)
{
	entity->text = text;
	entity->length = strlen(text);
	entity->has_markup = strpbrk(text, "<&]") != NULL;
}

char
predefined_entity(const char *name)
{
	static const char *const names[] = {"lt", "gt", "amp", "apos", "quot"};

	for (int i = 0; i < lengthof(names); i++)
	{
		if (strcmp(name, names[i]) == 0)
			return "<>&'\""[i];
	}
	return 0;
}

const Entity *
expansion_find(const Expansion *expansion, Scanner *scanner, const char *at, const char *name)
{
	const Entity *entity = entity_table_find(&expansion->entities, name, false);

	if (entity == NULL)
		scanner_fail(scanner, at,
					 expansion->undeclared_hint != NULL
						 ? expansion->undeclared_hint
						 : "Declare it in the DTD, or write the character that it stands for.",
					 "entity \"%s\" is not declared", name);
	if (entity->kind == ENTITY_UNPARSED)
		scanner_fail(scanner, at, "Give its name as the value of an ENTITY attribute.",
					 "unparsed entity \"%s\" cannot be expanded", name);
	return entity;
}

void
expansion_charge(Expansion *expansion, Scanner *scanner, const char *at, const Entity *entity)
{
	CHECK_FOR_INTERRUPTS();
	expansion->allowance -= ENTITY_FEE + entity->length;
	if (expansion->allowance < 0)
		scanner_exceed(scanner, at, "entities expand to too much text");
}

void
check_nesting(Scanner *scanner, const char *at, const Entity *entity, const OpenEntity *open,
			  int max_depth)
{
	int depth = 0;

	for (; open != NULL; open = open->outer, depth++)
	{
		if (open->entity == entity)
			scanner_fail(scanner, at, NULL, "entity \"%s\" refers to itself", entity->name);
	}
	if (depth >= max_depth)
		scanner_exceed(scanner, at, "entities are nested more than %d deep", max_depth);
}

static void append_value(Scanner *scanner, Expansion *expansion, char terminator,
						 const OpenEntity *open, StringInfo out);

/* A fault in the entity's text is reported at the outermost reference. */
static void
append_entity(Scanner *scanner, Expansion *expansion, const char *at, const Entity *entity,
			  const OpenEntity *open, StringInfo out)
{
	Scanner outer = *scanner;

	if (entity->kind == ENTITY_EXTERNAL)
		scanner_fail(scanner, at, NULL,
					 "external entity \"%s\" is not allowed in an attribute value", entity->name);
	check_nesting(scanner, at, entity, open, MAX_LITERAL_ENTITY_DEPTH);
	expansion_charge(expansion, scanner, at, entity);
	if (scanner->anchor == NULL)
		scanner->anchor = at;
	scanner->at = entity->text;
	scanner->in_entity = true;
	append_value(scanner, expansion, '\0', &(OpenEntity){open, entity}, out);
	*scanner = outer;
}

static void
append_reference(Scanner *scanner, Expansion *expansion, const OpenEntity *open, StringInfo out)
{
	const char *at = scanner->at;
	char character[4];
	char *name;

	if (at[1] == '#')
	{
		appendBinaryStringInfo(out, character, scan_character_reference(scanner, character));
		return;
	}
	name = scan_entity_reference(scanner);
	if (predefined_entity(name) != 0)
		appendStringInfoChar(out, predefined_entity(name));
	else
		append_entity(scanner, expansion, at, expansion_find(expansion, scanner, at, name), open,
					  out);
	pfree(name);
}

/* XML 1.0, section 3.3.3.  Stops at "terminator", or at the end of the text. */
static void
append_value(Scanner *scanner, Expansion *expansion, char terminator, const OpenEntity *open,
			 StringInfo out)
{
	const char delimiters[] = {'&', '<', '\t', '\n', '\r', terminator, '\0'};

	for (;;)
	{
		const char *start = scanner->at;

		scan_characters(scanner, start + strcspn(start, delimiters));
		appendBinaryStringInfo(out, start, scanner->at - start);
		if (*scanner->at == '&')
			append_reference(scanner, expansion, open, out);
		else if (*scanner->at == '<' && open != NULL)
			scanner_fail(scanner, scanner->at, NULL,
						 "entity \"%s\" holds a \"<\", which is not allowed in an attribute value",
						 open->entity->name);
		else if (*scanner->at == '<')
			scanner_fail(scanner, scanner->at, LESS_THAN_HINT,
						 "\"<\" is not allowed in an attribute value");
		else if (is_blank(*scanner->at))
		{
			appendStringInfoChar(out, ' ');
			scanner->at++;
		}
		else
			return;
	}
}

/* AttValue ::= '"' ([^<&"] | Reference)* '"' | "'" ([^<&'] | Reference)* "'" */
void
scan_attribute_value(Scanner *scanner, Expansion *expansion, StringInfo out)
{
	const char *start = scanner->at;

	if (!is_quote(*start))
		scanner_expected(scanner, "an attribute value in quotes");
	scanner->at++;
	append_value(scanner, expansion, *start, NULL, out);
	if (*scanner->at == '\0')
		scanner_ends_early(scanner, start, "an attribute value");
	scanner->at++;
}
