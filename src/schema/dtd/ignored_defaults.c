/*
 * ignored_defaults.c
 *	  Warns if a document's internal subset has an attribute default that its collection lacks.
 */
#include "postgres.h"

#include "schema/dtd/ignored_defaults.h"

static bool
is_written(const Event *event, const char *name)
{
	const EventAttribute *attributes = event->data;

	for (int i = 0; i < event->length; i++)
	{
		if (strcmp(attributes[i].name.spelt, name) == 0)
			return true;
	}
	return false;
}

static bool
has_same_default(const Dtd *dtd, int type, const AttributeDeclaration *declaration)
{
	int number = name_table_find(dtd->names, type, declaration->name);
	const AttributeRule *rule = number >= 0 ? list_nth(dtd->rules[type].attributes, number) : NULL;

	return rule != NULL && rule->default_value != NULL &&
		   strcmp(rule->default_value, declaration->default_value) == 0;
}

void
warn_of_ignored_defaults(const Dtd *dtd, int type, Parser *parser, const Event *event)
{
	ListCell *cell;

	foreach(cell, attribute_lists_defaults(parser_attribute_lists(parser), event->name.spelt))
	{
		const AttributeDeclaration *declaration = lfirst(cell);

		CHECK_FOR_INTERRUPTS();
		if (!has_same_default(dtd, type, declaration) && !is_written(event, declaration->name))
		{
			Failure flaw = {.hint =
								"Only the collection's DTD gives defaults.  Declare it there, "
								"or use an open collection, which applies the internal subset."};

			failure_set(
				&flaw, ERRCODE_INVALID_XML_DOCUMENT,
				"internal subset's default for attribute \"%s\" of element \"%s\" is ignored",
				declaration->name, declaration->element);
			parser_warn(parser, &flaw, event, NULL);
		}
	}
}
