/*
 * translator.c
 *	  The translator's state: its trace, its variables, and how it chooses.
 */
#include "postgres.h"

#include <math.h>

#include "lib/stringinfo.h"

#include "translate/translator.h"

void
trace(Translator *tr, Section section, const char *format, ...)
{
	StringInfoData line;
	ListCell *cell;
	int needed = 0;

	initStringInfo(&line);
	do
	{
		va_list args;

		enlargeStringInfo(&line, needed);
		va_start(args, format);
		needed = appendStringInfoVA(&line, format, args);
		va_end(args);
	} while (needed > 0);

	if (section == SECTION_INDEXES)
		foreach(cell, tr->result->trace[section])
			if (strcmp(lfirst(cell), line.data) == 0)
				return;
	tr->result->trace[section] = lappend(tr->result->trace[section], line.data);
}

/* Every choice by cost goes through here, so that tests can force the unlikely ones. */
bool
prefer(Translator *tr, double cost, double other_cost)
{
	if (tr->settings.seed != 0 && !isinf(cost) && !isinf(other_cost))
		return pg_prng_bool(&tr->random);
	return cost < other_cost;
}

/* Only the variables of xpra.match are node-sets. */
Variable *
find_variable(const Translator *tr, const XPath *reference)
{
	const char *name = reference->string;
	ListCell *cell;

	foreach(cell, tr->variables)
	{
		Variable *variable = lfirst(cell);

		if (strcmp(variable->name, name) != 0 ||
			(variable->type == VALUE_NODES) != (reference->type == VALUE_NODES))
			continue;
		if (variable->type == VALUE_UNKNOWN)
			ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
					errmsg("XPath variable $%s must be a string, a number or a boolean", name));
		return variable;
	}
	ereport(ERROR, errcode(ERRCODE_UNDEFINED_PARAMETER),
			errmsg("XPath variable $%s is not bound", name),
			errhint("Give its value in the argument \"vars\", a JSON object."));
}

Term *
collection_term(const Translator *tr)
{
	return term_text(tr->collection->name);
}
