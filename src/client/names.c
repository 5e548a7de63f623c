/*
 * names.c
 *	  The names that a collection has, and those that a load has given out.
 */
#include "postgres_fe.h"

#include <search.h>

#include "common/logging.h"

#include "client/names.h"

static int
compare_names(const void *a, const void *b)
{
	return strcmp(a, b);
}

bool
names_contain(const NameSet *set, const char *name)
{
	return tfind(name, &set->tree, compare_names) != NULL;
}

bool
names_add(NameSet *set, const char *name)
{
	if (names_contain(set, name))
		return false;
	if (tsearch(pstrdup(name), &set->tree, compare_names) == NULL)
		pg_fatal("out of memory");
	return true;
}

void
names_add_document(NameSet *set, const char *name)
{
	const char *mark = strrchr(name, '#');

	names_add(set, name);
	if (mark != NULL && mark[1] != '\0' && mark[1 + strspn(mark + 1, "0123456789")] == '\0')
	{
		char *file = pnstrdup(name, mark - name);

		names_add(set, file);
		pfree(file);
	}
}
