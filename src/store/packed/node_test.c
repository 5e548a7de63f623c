/*
 * node_test.c
 *	  Parses the tests of packed nodes, and matches names against them.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"

#include "store/packed/node_test.h"
#include "xml/name_table.h"

#define KIND_BIT(kind) (1 << (kind))
#define ATTRIBUTE_KINDS (KIND_BIT(RUN_ATTRIBUTE) | KIND_BIT(RUN_ID_ATTRIBUTE))

/* The scopes of a NameTable. */
#define SPELT 0
#define LOCAL 1

typedef struct NameSet
{
	bool tags[PG_UINT8_MAX + 1]; /* of the listed names */
	NameTable *listed;			 /* gives 1 for a member and 0 for an exception; may be NULL */
	bool lists_local_names;
	const char *only_name; /* if it lists one member as it is spelt, and nothing else */
	bool others;
} NameSet;

typedef struct NodeList
{
	int kinds; /* bits: those that it may match */
	bool document;
	NameSet elements;
	NameSet attributes;
} NodeList;

typedef struct Alternative
{
	NodeList nodes;
	NodeList parents;
	bool has_parents;
} Alternative;

static void
add_name(NameSet *set, const char *pattern, bool is_member)
{
	bool is_local = strncmp(pattern, "*:", 2) == 0;

	if (strcmp(pattern, "*") == 0)
	{
		set->others = is_member;
		return;
	}
	set->only_name = set->listed == NULL && is_member && !is_local ? pattern : NULL;
	if (set->listed == NULL)
		set->listed = name_table_create();
	set->tags[name_tag(pattern)] = true;
	set->lists_local_names |= is_local;
	name_table_add(set->listed, is_local ? LOCAL : SPELT, is_local ? pattern + 2 : pattern,
				   is_member);
}

static void
add_word(NodeList *list, const char *word)
{
	static const char *const kind_tests[] = {[RUN_TEXT] = "text()",
											 [RUN_COMMENT] = "comment()",
											 [RUN_INSTRUCTION] = "processing-instruction()",
											 [RUN_NAMESPACE] = "namespace()"};
	bool is_member = word[0] != '-';

	for (int kind = 0; kind < lengthof(kind_tests); kind++)
	{
		if (kind_tests[kind] != NULL && strcmp(word, kind_tests[kind]) == 0)
		{
			list->kinds |= KIND_BIT(kind);
			return;
		}
	}
	word += !is_member;
	if (strcmp(word, "document()") == 0)
		list->document = is_member;
	else if (word[0] == '@')
	{
		list->kinds |= ATTRIBUTE_KINDS;
		add_name(&list->attributes, word + 1, is_member);
	}
	else
	{
		list->kinds |= KIND_BIT(RUN_ELEMENT);
		add_name(&list->elements, word, is_member);
	}
}

static void
add_tags(PackedTest *test, const Alternative *alternative)
{
	const NodeList *list = &alternative->nodes;
	const NameSet *owners = &alternative->parents.elements;
	bool any_owner = !alternative->has_parents || owners->others;
	uint8 unnamed = list->kinds & ~(list->elements.others ? 0 : KIND_BIT(RUN_ELEMENT)) &
					~(list->attributes.others ? 0 : ATTRIBUTE_KINDS);

	for (int tag = 0; tag <= PG_UINT8_MAX; tag++)
	{
		test->kinds_by_tag[tag] |= unnamed | list->elements.tags[tag] * KIND_BIT(RUN_ELEMENT) |
								   list->attributes.tags[tag] * ATTRIBUTE_KINDS;
		test->owner_tags[tag] |= any_owner | owners->tags[tag];
	}
}

static int
only_tag(const PackedTest *test)
{
	int count = 0;
	int sum = 0;

	for (int tag = 0; tag <= PG_UINT8_MAX; tag++)
	{
		count += test->kinds_by_tag[tag] != 0;
		sum += test->kinds_by_tag[tag] != 0 ? tag : 0;
	}
	return count == 1 ? sum : -1;
}

PackedTest *
test_parse(const char *text)
{
	PackedTest *test = palloc0(sizeof(PackedTest));
	char *words = pstrdup(pg_server_to_any(text, (int) strlen(text), PG_UTF8));
	Alternative *current = palloc0(sizeof(Alternative));
	char *rest = NULL;
	ListCell *cell;

	test->text = pstrdup(text);
	test->alternatives = list_make1(current);
	for (const char *word = strtok_r(words, " ", &rest); word != NULL;
		 word = strtok_r(NULL, " ", &rest))
	{
		if (strcmp(word, ";") == 0)
			test->alternatives =
				lappend(test->alternatives, current = palloc0(sizeof(Alternative)));
		else if (strcmp(word, "/") == 0)
			*current = (Alternative){.parents = current->nodes, .has_parents = true};
		else
			add_word(&current->nodes, word);
	}
	foreach(cell, test->alternatives)
	{
		current = lfirst(cell);
		add_tags(test, current);
		test->kinds |= current->nodes.kinds;
		test->any_element |= current->nodes.elements.others;
		test->document |= current->nodes.document;
		test->has_parents |= current->has_parents;
	}
	test->only_tag = only_tag(test);
	return test;
}

bool
test_wants_kind(const PackedTest *test, RunKind kind)
{
	return (test->kinds & KIND_BIT(kind)) != 0;
}

const char *
test_text(const PackedTest *test)
{
	return test->text;
}

bool
test_wants_children(const PackedTest *test)
{
	return (test->kinds & ~(ATTRIBUTE_KINDS | KIND_BIT(RUN_NAMESPACE))) != 0;
}

bool
test_matches_document(const PackedTest *test)
{
	return test->document;
}

static bool
set_has(const NameSet *set, const char *name)
{
	int listed;

	if (set->only_name != NULL)
		return set->others || strcmp(set->only_name, name) == 0;
	listed = set->listed != NULL ? name_table_find(set->listed, SPELT, name) : -1;
	if (listed < 0 && set->lists_local_names)
	{
		const char *colon = strchr(name, ':');

		listed = name_table_find(set->listed, LOCAL, colon != NULL ? colon + 1 : name);
	}
	return listed >= 0 ? listed : set->others;
}

static bool
list_has(const NodeList *list, RunKind kind, const char *name)
{
	if (kind == RUN_ELEMENT)
		return name[0] == '\0' ? list->document : set_has(&list->elements, name);
	return kind_is_attribute(kind) ? set_has(&list->attributes, name)
								   : (list->kinds & KIND_BIT(kind)) != 0;
}

bool
test_matches(const PackedTest *test, RunKind kind, const char *name, const char *parent)
{
	ListCell *cell;

	foreach(cell, test->alternatives)
	{
		const Alternative *alternative = lfirst(cell);

		if (list_has(&alternative->nodes, kind, name) &&
			(!alternative->has_parents || parent == NULL ||
			 list_has(&alternative->parents, RUN_ELEMENT, parent)))
			return true;
	}
	return false;
}

bool
test_may_own(const PackedTest *test, const char *element)
{
	ListCell *cell;

	foreach(cell, test->alternatives)
	{
		const Alternative *alternative = lfirst(cell);

		if ((alternative->nodes.kinds & ATTRIBUTE_KINDS) != 0 &&
			(!alternative->has_parents || list_has(&alternative->parents, RUN_ELEMENT, element)))
			return true;
	}
	return false;
}

RunMatch
test_matches_run(const PackedTest *test, const Run *run)
{
	const char *owner =
		kind_is_attribute(run->kind) ? window_string(run->window, run->owner) : NULL;
	ListCell *cell;

	if (!test_wants_kind(test, run->kind) || !test_matches(test, run->kind, run_name(run), owner))
		return MATCHES_NONE;
	if (owner != NULL || !test->has_parents)
		return MATCHES_ALL;
	foreach(cell, test->alternatives)
	{
		const Alternative *alternative = lfirst(cell);

		if (!alternative->has_parents && list_has(&alternative->nodes, run->kind, run_name(run)))
			return MATCHES_ALL;
	}
	return MATCHES_SOME;
}
