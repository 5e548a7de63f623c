/*
 * tests.c
 *	  Writes sets of classes as tests of packed nodes, and reads them back.
 *
 * In an open type graph, the name "" stands for all that are not listed, and "*:a" for those of
 * them with the local name "a".  A test has words for just these.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"

#include "compile/access/runs/runs.h"
#include "store/packed/node_test.h"

/* The names of elements, or of attributes, by their codes in the graph. */
typedef struct Names
{
	const TypeGraph *graph;
	bool of_attributes;
	const Bitmapset *wanted;
	const Bitmapset *possible;
} Names;

static const char *
name_of(const Names *names, int code)
{
	return names->of_attributes ? names->graph->attribute_names[code]
								: names->graph->types[code].name;
}

/* Should the test take the names that it does not mention? */
static bool
takes_others(const Names *names)
{
	int nwanted = bms_num_members(names->wanted);

	for_each_member(code, names->possible)
		if (name_of(names, code)[0] == '\0')
			return bms_is_member(code, names->wanted);
	return nwanted > MAX_TESTED_NAMES && nwanted > bms_num_members(names->possible) / 2;
}

/* Is the name taken if the test does not mention it? */
static bool
is_taken_anyway(const Names *names, const Bitmapset *patterns, const char *name, bool others)
{
	const char *colon = strchr(name, ':');

	for_each_member(code, name[0] != '*' ? patterns : NULL)
		if (strcmp(name_of(names, code) + strlen("*:"), colon != NULL ? colon + 1 : name) == 0)
			return bms_is_member(code, names->wanted);
	return others;
}

static void
write_names(StringInfo out, const Names *names)
{
	const char *mark = names->of_attributes ? "@" : "";
	bool others = takes_others(names);
	Bitmapset *patterns = NULL;

	for_each_member(code, names->possible)
		if (name_of(names, code)[0] == '*')
			patterns = bms_add_member(patterns, code);
	if (others)
		appendStringInfo(out, " %s*", mark);
	for_each_member(code, names->possible)
	{
		const char *name = name_of(names, code);
		bool wanted = bms_is_member(code, names->wanted);

		if (name[0] != '\0' && wanted != is_taken_anyway(names, patterns, name, others))
			appendStringInfo(out, " %s%s%s", wanted ? "" : "-", mark, name);
	}
}

static void
write_elements(StringInfo out, const ClassMap *map, const Bitmapset *wanted,
			   const Bitmapset *possible)
{
	Bitmapset *types = bms_del_member(classes_of_kind(map, possible, CLASS_ELEMENT), DOCUMENT_TYPE);

	if (bms_is_member(DOCUMENT_TYPE, wanted))
		appendStringInfoString(out, " document()");
	write_names(out, &(Names){map->graph, false, bms_intersect(wanted, types), types});
}

/* What a test can tell of a node other than an element without its parent: a kind, or a name. */
static int
word_of(const ClassMap *map, int cls)
{
	ClassKind kind = class_kind(map, cls);

	return kind + (kind == CLASS_ATTRIBUTE ? class_attribute(map, cls)->name : 0);
}

static Bitmapset *
words_of(const ClassMap *map, const Bitmapset *classes)
{
	Bitmapset *words = NULL;

	for_each_member(cls, classes)
		words = bms_add_member(words, word_of(map, cls));
	return words;
}

static Bitmapset *
with_words(const ClassMap *map, const Bitmapset *classes, const Bitmapset *words)
{
	Bitmapset *found = NULL;

	for_each_member(cls, classes)
		if (bms_is_member(word_of(map, cls), words))
			found = bms_add_member(found, cls);
	return found;
}

static Bitmapset *
attribute_names(const ClassMap *map, const Bitmapset *classes)
{
	Bitmapset *names = NULL;

	for_each_member(cls, classes_of_kind(map, classes, CLASS_ATTRIBUTE))
		names = bms_add_member(names, class_attribute(map, cls)->name);
	return names;
}

static void
write_leaves(StringInfo out, const ClassMap *map, const Bitmapset *wanted,
			 const Bitmapset *possible)
{
	static const char *const kind_tests[] = {[CLASS_TEXT] = "text()",
											 [CLASS_COMMENT] = "comment()",
											 [CLASS_PI] = "processing-instruction()",
											 [CLASS_NAMESPACE] = "namespace()"};

	for (ClassKind kind = CLASS_TEXT; kind <= CLASS_NAMESPACE; kind++)
		if (bms_overlap(wanted, map->of_kind[kind]))
			appendStringInfo(out, " %s", kind_tests[kind]);
	if (bms_overlap(wanted, map->of_kind[CLASS_ATTRIBUTE]))
		write_names(out, &(Names){map->graph, true, attribute_names(map, wanted),
								  attribute_names(map, possible)});
}

/* Nodes that only their parents tell from the "strays".  That may take an alternative for each
 * word. */
static void
write_by_parent(StringInfo out, const ClassMap *map, Bitmapset *wanted, const Bitmapset *strays,
				const Bitmapset *possible)
{
	while (!bms_is_empty(wanted))
	{
		Bitmapset *group = wanted;
		Bitmapset *rivals = with_words(map, strays, words_of(map, group));

		if (bms_overlap(classes_owners(map, group), classes_owners(map, rivals)))
		{
			Bitmapset *word = bms_make_singleton(word_of(map, bms_next_member(wanted, -1)));

			group = with_words(map, wanted, word);
			rivals = with_words(map, strays, word);
		}
		appendStringInfoString(out, out->len > 0 ? " ;" : "");
		write_elements(out, map, classes_owners(map, group),
					   classes_owners(map, bms_union(group, rivals)));
		appendStringInfoString(out, " /");
		write_leaves(out, map, group, possible);
		wanted = bms_difference(wanted, group);
	}
}

char *
class_test_text(const ClassMap *map, const Bitmapset *wanted, const Bitmapset *possible)
{
	Bitmapset *leaves =
		bms_del_members(bms_intersect(wanted, possible), map->of_kind[CLASS_ELEMENT]);
	Bitmapset *strays = with_words(map, bms_difference(possible, wanted), words_of(map, leaves));
	Bitmapset *by_parent = with_words(map, leaves, words_of(map, strays));
	StringInfoData out;

	initStringInfo(&out);
	write_elements(&out, map, bms_intersect(wanted, possible), possible);
	write_leaves(&out, map, bms_difference(leaves, by_parent), possible);
	write_by_parent(&out, map, by_parent, strays, possible);
	return out.data + (out.len > 0);
}

/* For a class of many names, one that no test can mention. */
static const char *
sample_name(const char *name)
{
	return pg_server_to_any(name[0] == '\0' ? "*" : name, (int) Max(strlen(name), 1), PG_UTF8);
}

/* That is sound for the tests of indexes, which have no exceptions in an open graph. */
Bitmapset *
classes_passing(const ClassMap *map, const char *text)
{
	static const RunKind kinds[] = {
		[CLASS_ELEMENT] = RUN_ELEMENT,	   [CLASS_TEXT] = RUN_TEXT,
		[CLASS_COMMENT] = RUN_COMMENT,	   [CLASS_PI] = RUN_INSTRUCTION,
		[CLASS_NAMESPACE] = RUN_NAMESPACE, [CLASS_ATTRIBUTE] = RUN_ATTRIBUTE};
	const PackedTest *test = test_parse(text);
	Bitmapset *passing = NULL;

	for_each_member(cls, map->all)
	{
		RunKind kind = kinds[class_kind(map, cls)];
		int owner = map->owner[cls];

		if (cls != DOCUMENT_TYPE && test_wants_kind(test, kind) &&
			test_matches(test, kind, sample_name(class_name(map, cls)),
						 owner == DOCUMENT_TYPE ? "" : sample_name(class_name(map, owner))))
			passing = bms_add_member(passing, cls);
	}
	return passing;
}
