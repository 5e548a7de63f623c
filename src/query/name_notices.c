/*
 * name_notices.c
 *	  Compares the names that a query tests with those that its collection has listed.
 *
 * A listed name may have been unloaded since, so the notices speak of what was loaded.  Only a
 * complete list proves that a name is absent.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "miscadmin.h"
#include "utils/acl.h"
#include "utils/json.h"

#include "query/name_notices.h"

#define MAX_SHOWN_NAMES 3

typedef struct Comparison
{
	const Collection *collection;
	const NameList *list;
	List *tested;
} Comparison;

static bool
has_local_part(const ListedName *name, const TestedName *test)
{
	return name->is_attribute == test->is_attribute &&
		   (test->local == NULL || strcmp(name->local, test->local) == 0);
}

static bool
passes_test(const ListedName *name, const TestedName *test)
{
	if (!has_local_part(name, test))
		return false;
	if (test->uri != NULL)
		return strcmp(name->uri, test->uri) == 0;
	if (test->prefix == NULL)
		return name->local == name->name;
	return strcmp(test->prefix, "*") == 0 ||
		   (strlen(test->prefix) + 1 == (size_t) (name->local - name->name) &&
			strncmp(test->prefix, name->name, strlen(test->prefix)) == 0);
}

/* A query such as "a | p:a" has thought of both spellings. */
static bool
passes_any_test(const ListedName *name, List *tests)
{
	ListCell *cell;

	foreach(cell, tests)
		if (passes_test(name, lfirst(cell)))
			return true;
	return false;
}

static bool
has_uri(List *names, const char *uri)
{
	ListCell *cell;

	foreach(cell, names)
		if (strcmp(((ListedName *) lfirst(cell))->uri, uri) == 0)
			return true;
	return false;
}

static const char *
axis_mark(const TestedName *test)
{
	return test->is_attribute ? "@" : "";
}

static const char *
spelling_of(const ListedName *name)
{
	return psprintf("\"%s%s\"", name->is_attribute ? "@" : "", name->name);
}

static const char *
namespace_of(const ListedName *name)
{
	return name->uri[0] != '\0' ? psprintf("\"%s\"", name->uri) : "no namespace";
}

static int
compare_strings(const ListCell *a, const ListCell *b)
{
	return strcmp(lfirst(a), lfirst(b));
}

/* The first few distinct descriptions of some names, in an order that loading does not change. */
static char *
enumerate(List *names, const char *(*describe)(const ListedName *name))
{
	List *words = NIL;
	const char *last = "";
	StringInfoData out;
	int count = 0;
	ListCell *cell;

	foreach(cell, names)
		words = lappend(words, (char *) describe(lfirst(cell)));
	list_sort(words, compare_strings);
	initStringInfo(&out);
	foreach(cell, words)
	{
		if (strcmp(lfirst(cell), last) == 0)
			continue;
		last = lfirst(cell);
		if (++count > MAX_SHOWN_NAMES)
			return psprintf("%s and others", out.data);
		appendStringInfo(&out, "%s%s", count > 1 ? ", " : "", last);
	}
	return out.data;
}

/* How to match by namespace what a test misses as it is spelt. */
static char *
binding_hint(const TestedName *test, const ListedName *missed)
{
	StringInfoData uri;

	initStringInfo(&uri);
	escape_json(&uri, missed->uri);
	return psprintf("To match by namespace, pass {\"%s\": %s} as the argument \"namespaces\", or "
					"store that with xpra.set_namespaces.",
					test->prefix != NULL ? test->prefix : "", uri.data);
}

/* For a test that matches nothing.  To bind "" would change the query's other names too. */
static char *
correction_hint(const TestedName *test, const ListedName *missed)
{
	const char *mark = axis_mark(test);

	if (test->local == NULL)
		return NULL;
	if (test->uri != NULL)
		return psprintf("Write \"%sQ{%s}%s\", or \"%s*:%s\" for any namespace.", mark, missed->uri,
						test->local, mark, test->local);
	if (test->prefix != NULL && missed->uri[0] != '\0')
		return binding_hint(test, missed);
	return psprintf("Write \"%s%s\", or \"%s*:%s\" for any prefix.", mark, missed->name, mark,
					test->local);
}

static Notice
unknown_namespace(const Comparison *comparison, const TestedName *test, List *namesakes)
{
	List *known = NIL;
	ListCell *cell;

	foreach(cell, namesakes != NIL ? namesakes : comparison->list->names)
		if (((ListedName *) lfirst(cell))->uri[0] != '\0')
			known = lappend(known, lfirst(cell));
	return (Notice){psprintf("no document of \"%s\" has a name in the namespace \"%s\"",
							 comparison->collection->name, test->uri),
					known != NIL
						? psprintf("Loaded documents use %s.", enumerate(known, namespace_of))
					: namesakes != NIL ? correction_hint(test, linitial(namesakes))
									   : NULL};
}

/* The names that the query misses, though one that it matches means the same. */
static List *
other_spellings(List *matched, List *missed)
{
	List *others = NIL;
	ListCell *cell;

	foreach(cell, missed)
	{
		const ListedName *name = lfirst(cell);

		CHECK_FOR_INTERRUPTS();
		if (name->uri[0] != '\0' && has_uri(matched, name->uri))
			others = lappend(others, lfirst(cell));
	}
	return others;
}

/* The message is NULL if there is nothing to say. */
static Notice
notice_for(const Comparison *comparison, const TestedName *test)
{
	const NameList *list = comparison->list;
	const char *collection = comparison->collection->name;
	List *matched = NIL;
	List *missed = NIL;
	List *others;
	ListCell *cell;

	foreach(cell, list->names)
	{
		if (passes_test(lfirst(cell), test))
			matched = lappend(matched, lfirst(cell));
		else if (has_local_part(lfirst(cell), test) &&
				 !passes_any_test(lfirst(cell), comparison->tested))
			missed = lappend(missed, lfirst(cell));
	}
	if ((others = other_spellings(matched, missed)) != NIL)
		return (Notice){psprintf("step \"%s%s\" does not match %s, another spelling in documents "
								 "loaded into \"%s\"",
								 axis_mark(test), test->written, enumerate(others, spelling_of),
								 collection),
						binding_hint(test, linitial(others))};
	if (matched != NIL || !list->is_complete || list->names == NIL)
		return (Notice){NULL};
	if (test->uri != NULL && test->uri[0] != '\0' && !has_uri(list->names, test->uri))
		return unknown_namespace(comparison, test, missed);
	if (missed == NIL || test->local == NULL)
		return (Notice){NULL};
	return (Notice){psprintf("step \"%s%s\" matches nothing: documents loaded into \"%s\" have "
							 "that name only %s %s",
							 axis_mark(test), test->written, collection,
							 test->uri != NULL ? "in" : "as",
							 enumerate(missed, test->uri != NULL ? namespace_of : spelling_of)),
					correction_hint(test, linitial(missed))};
}

static bool
has_message(List *notices, const char *message)
{
	ListCell *cell;

	foreach(cell, notices)
		if (strcmp(((Notice *) lfirst(cell))->message, message) == 0)
			return true;
	return false;
}

List *
name_notices(const Collection *collection, const NameList *list, List *tested,
			 MemoryContext context)
{
	Comparison comparison = {collection, list, tested};
	List *notices = NIL;
	ListCell *cell;

	foreach(cell, tested)
	{
		Notice notice = notice_for(&comparison, lfirst(cell));
		MemoryContext caller;

		CHECK_FOR_INTERRUPTS();
		if (notice.message == NULL || has_message(notices, notice.message))
			continue;
		caller = MemoryContextSwitchTo(context);
		notices = lappend(notices, copy_notice(&notice));
		MemoryContextSwitchTo(caller);
	}
	return notices;
}

bool
may_see_names(const Collection *collection)
{
	return pg_class_aclcheck(collection->runs->relid, GetUserId(), ACL_SELECT) == ACLCHECK_OK;
}
