/*
 * entity_declarations.c
 *	  Writes the general entities of a schema as declarations that need no module.
 */
#include "postgres.h"

#include "commands/collection_dtd/entity_declarations.h"
#include "xml/doctype/modules.h"
#include "xml/utf8.h"

/* NULL for an unparsed entity, and for an external one that is not registered. */
static const char *
replacement_text(ModuleSet *modules, const Entity *entity)
{
	const Module *module;

	if (entity->kind != ENTITY_EXTERNAL)
		return entity->kind == ENTITY_INTERNAL ? entity->text : NULL;
	module = modules_find_entity(modules, entity);
	return module != NULL ? module->body : NULL;
}

/* A character reference in the literal is replaced at once, so this gives the same text again. */
static void
declare_entity(StringInfo out, const char *name, const char *text)
{
	appendStringInfo(out, "<!ENTITY %s \"", name);
	for (; *text != '\0'; text++)
	{
		if (strchr("\"%&\r", *text) != NULL)
			appendStringInfo(out, "&#%d;", *text);
		else
			appendStringInfoChar(out, *text);
	}
	appendStringInfoString(out, "\">\n");
}

char *
entity_declarations(const Schema *schema)
{
	Warnings warnings = {.muted = true};
	ModuleSet *modules;
	StringInfoData out;

	if (schema->entities == NULL)
		return "";
	modules = modules_for_document(schema->dtd, &warnings);
	initStringInfo(&out);
	for (int i = 0; i < schema->entities->count; i++)
	{
		const Entity *entity = schema->entities->entities[i];
		const char *text = replacement_text(modules, entity);

		if (text != NULL && predefined_entity(entity->name) == 0)
			declare_entity(&out, entity->name, text);
	}
	return utf8_convert_escaping(out.data);
}
