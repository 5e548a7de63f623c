/*
 * ways_out.c
 *	  The hints for a document that a DTD refuses.
 */
#include "postgres.h"

#include "schema/dtd/ways_out.h"

static bool
has_local_name(const char *name, const char *local)
{
	const char *colon = strchr(name, ':');

	return strcmp(colon != NULL ? colon + 1 : name, local) == 0;
}

static const char *
ways_out_for_spelling(const char *declared)
{
	return psprintf(
		"The DTD has \"%.100s\", and takes a name with another prefix for another name.  "
		"Declare this spelling too with xpra.alter_dtd, or make the collection open "
		"with xpra.remove_dtd, so that it takes any prefix.",
		declared);
}

const char *
ways_out_for_element(const Dtd *dtd, QualifiedName name)
{
	for (int type = 0; type < dtd->schema.graph.ntypes; type++)
	{
		if (dtd->rules[type].declared && has_local_name(dtd->rules[type].name, name.local))
			return ways_out_for_spelling(dtd->rules[type].name);
	}
	return WAYS_OUT;
}

const char *
ways_out_for_attribute(const ElementRule *element, QualifiedName name)
{
	ListCell *cell;

	if (is_namespace_declaration(qualified_name_text(name)))
		return "A DTD takes a namespace declaration for an attribute.  " WAYS_OUT;

	/* An attribute without a prefix is in no namespace, so it has no other spelling. */
	foreach(cell, name.prefix != NULL ? element->attributes : NIL)
	{
		const AttributeRule *rule = lfirst(cell);

		if (!rule->is_namespace && rule->split_name.prefix != NULL &&
			has_local_name(rule->name, name.local))
			return ways_out_for_spelling(rule->name);
	}
	return WAYS_OUT;
}
