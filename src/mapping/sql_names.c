/*
 * sql_names.c
 *	  Turns XML names into SQL names that fit and do not clash.
 *
 * Names are always quoted, so case, colons and keywords need no care.
 */
#include "postgres.h"

#include "catalog/heap.h"
#include "mb/pg_wchar.h"
#include "utils/hsearch.h"

#include "mapping/sql_names.h"
#include "mapping/tables.h"

/*
 * A numbered name stays well under the limit: the server makes the name of a relation's array
 * type by putting underscores in front, and must not cut the number off.
 */
#define STEM_BYTES 48

struct NameScope
{
	HTAB *taken;
	bool of_relations;
};

typedef struct TakenName
{
	char name[NAMEDATALEN];
	int last_number; /* of the numbered names with this stem */
	bool in_use;
} TakenName;

static NameScope *
make_scope(bool of_relations)
{
	NameScope *scope = palloc(sizeof(NameScope));
	HASHCTL control = {
		.keysize = NAMEDATALEN, .entrysize = sizeof(TakenName), .hcxt = CurrentMemoryContext};

	scope->taken = hash_create("xpra names", 32, &control, HASH_ELEM | HASH_STRINGS | HASH_CONTEXT);
	scope->of_relations = of_relations;
	return scope;
}

NameScope *
name_scope_for_relations(void)
{
	return make_scope(true);
}

NameScope *
name_scope_for_columns(void)
{
	return make_scope(false);
}

static TakenName *
entry_for(NameScope *scope, const char *name)
{
	bool found;
	TakenName *entry = hash_search(scope->taken, name, HASH_ENTER, &found);

	if (!found)
	{
		entry->last_number = 0;
		entry->in_use = false;
	}
	return entry;
}

void
name_reserve(NameScope *scope, const char *name)
{
	entry_for(scope, name)->in_use = true;
}

static bool
is_free(NameScope *scope, const char *name)
{
	if (strlen(name) >= NAMEDATALEN)
		return false;
	if (scope->of_relations ? strncmp(name, INTERNAL_PREFIX, strlen(INTERNAL_PREFIX)) == 0
							: SystemAttributeByName(name) != NULL)
		return false;
	return !entry_for(scope, name)->in_use;
}

char *
name_choose(NameScope *scope, const char *wanted, const char *role)
{
	char *name = is_free(scope, wanted) ? pstrdup(wanted) : psprintf("%s_%s", wanted, role);

	/* No XML name and no internal one has a tilde. */
	if (!is_free(scope, name))
	{
		char *stem = pnstrdup(wanted, pg_mbcliplen(wanted, strlen(wanted), STEM_BYTES));

		do
			name = psprintf("%s~%d", stem, ++entry_for(scope, stem)->last_number);
		while (entry_for(scope, name)->in_use);
	}
	name_reserve(scope, name);
	return name;
}
