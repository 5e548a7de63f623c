/*
 * describe.c
 *	  xpra.describe: the paths that a collection's documents have, with counts and examples.
 *
 * Counts of documents cannot be added up, so paths cannot be folded afterwards.  If there are too
 * many, the reading stops, and starts again with a coarser way of folding.
 */
#include "postgres.h"

#include "funcapi.h"
#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "commands/describe/path_tree.h"
#include "compat/postgresql.h"
#include "store/read/walk.h"
#include "xml/syntax.h"
#include "xml/utf8.h"

#define EXAMPLE_CHARACTERS 60

typedef struct OpenElement
{
	int64 last;
	NamePath *path;
} OpenElement;

/* Reads one document. */
typedef struct Survey
{
	PathTree *tree;
	int64 document;
	bool converts;	   /* packed strings are not in the database's encoding */
	OpenElement *open; /* the document node first */
	int depth;
	int capacity;
} Survey;

/* The path of the node's parent. */
static inline NamePath *
close_elements(Survey *survey, int64 id)
{
	while (survey->depth > 1 && survey->open[survey->depth - 1].last < id)
		survey->depth--;
	return survey->open[survey->depth - 1].path;
}

static inline NamePath *
count_node(Survey *survey, int64 id, const char *name, bool is_attribute)
{
	NamePath *path = path_tree_child(survey->tree, close_elements(survey, id), name, is_attribute);

	path->nodes++;
	path->documents += path->last_document != survey->document;
	path->last_document = survey->document;
	return path;
}

static inline void
open_element(Survey *survey, NamePath *path, int64 last)
{
	if (survey->depth == survey->capacity)
	{
		survey->capacity *= 2;
		survey->open = repalloc(survey->open, survey->capacity * sizeof(OpenElement));
	}
	survey->open[survey->depth++] = (OpenElement){last, path};
}

static inline bool
is_all_blank(Slice value)
{
	for (uint32 i = 0; i < value.length; i++)
		if (!is_blank(value.chars[i]))
			return false;
	return true;
}

/* The start of a valid string, with spaces normalized. */
static void
set_example(Survey *survey, NamePath *path, Slice value)
{
	char example[EXAMPLE_CHARACTERS * MAX_MULTIBYTE_CHAR_LEN + 1];
	const char *end = value.chars + value.length;
	int length = 0;
	int count = 0;
	int size;

	for (const char *at = value.chars; at < end && count < EXAMPLE_CHARACTERS; at += size)
	{
		size = Min(pg_encoding_mblen(GetDatabaseEncoding(), at), end - at);
		if (is_blank(*at) && (length == 0 || example[length - 1] == ' '))
			continue;
		memcpy(example + length, is_blank(*at) ? " " : at, size);
		length += size;
		count++;
	}
	if (length > 0 && example[length - 1] == ' ')
		length--;
	example[length] = '\0';
	path->example = MemoryContextStrdup(survey->tree->context, example);
}

static void
survey_stored(Survey *survey, const StoredNode *node)
{
	int label = node->location.label;
	Slice value = {node->value, node->length};
	NamePath *path = NULL;

	if (label > DOCUMENT_TYPE)
		open_element(survey, count_node(survey, node->id, node->name, false), node->location.last);
	else if (label <= LABEL_FIRST_ATTRIBUTE)
		path = count_node(survey, node->id, node->name, true);
	else if (label == LABEL_TEXT)
		path = close_elements(survey, node->id);
	if (path != NULL && path->example == NULL && !is_all_blank(value))
		set_example(survey, path, value);
}

static inline NamePath *
count_packed(Survey *survey, const PackedNode *node)
{
	const Run *run = node->run;
	const char *name = survey->converts ? string_for_server(run->window, run->name) : run_name(run);
	NamePath *path = count_node(survey, node_id(node), name, kind_is_attribute(run->kind));

	if (name != run_name(run))
		pfree(unconstify(char *, name));
	return path;
}

static inline void
survey_packed(Survey *survey, const PackedNode *node)
{
	RunKind kind = node->run->kind;
	NamePath *path = NULL;
	Slice value;

	if (kind == RUN_ELEMENT)
		open_element(survey, count_packed(survey, node), survey->document + node->last);
	else if (kind_is_attribute(kind))
		path = count_packed(survey, node);
	else if (kind == RUN_TEXT)
		path = close_elements(survey, node_id(node));
	if (path == NULL || path->example != NULL)
		return;
	value = node_slice(node);
	if (!is_all_blank(value))
		set_example(survey, path, slice_for_server(node_window(node), value));
}

static inline bool
must_start_again(const PathTree *tree)
{
	return tree->is_full && tree->folding != FOLD_AT_ROOT;
}

static bool
survey_document(Reader *reader, const StoredNode *document, const char *name, void *tree)
{
	Survey survey = {tree, document->id, utf8_needs_conversion(), .capacity = 32};
	Walk *walk = walk_begin(reader, document);
	WalkedNode node;

	survey.open = palloc(survey.capacity * sizeof(OpenElement));
	open_element(&survey, survey.tree->root, document->location.last);
	while (!must_start_again(tree) && walk_next(walk, &node))
	{
		if (node.packed != NULL)
			survey_packed(&survey, node.packed);
		else
			survey_stored(&survey, node.stored);
	}
	return !must_start_again(tree);
}

static PathTree *
survey_collection(const Collection *collection)
{
	for (Folding folding = FOLD_AT_THIRD;; folding++)
	{
		PathTree *tree = path_tree_create(folding);

		visit_documents(collection, survey_document, tree);
		if (!must_start_again(tree))
			return tree;
		MemoryContextDelete(tree->context);
	}
}

static void
put_row(ReturnSetInfo *result, const NamePath *path, const StringInfoData *steps)
{
	text *spelt = cstring_to_text_with_len(steps->data, steps->len);
	text *example = cstring_to_text(path->example != NULL ? path->example : "");
	Datum values[] = {PointerGetDatum(spelt), Int64GetDatum(path->nodes),
					  Int64GetDatum(path->documents), PointerGetDatum(example)};
	bool nulls[] = {false, false, false, path->example == NULL};

	tuplestore_putvalues(result->setResult, result->setDesc, values, nulls);
	pfree(spelt);
	pfree(example);
}

/* The rows of the attributes, or of the elements, that lie right below a path; each with its own.
 */
static void
put_children(ReturnSetInfo *result, const NamePath *parent, StringInfo steps, bool attributes)
{
	int length = steps->len;
	ListCell *cell;

	CHECK_FOR_INTERRUPTS();
	check_stack_depth();
	foreach(cell, parent->children)
	{
		const NamePath *path = lfirst(cell);

		if (path->is_attribute != attributes)
			continue;
		append_last_step(steps, path);
		put_row(result, path, steps);
		put_children(result, path, steps, true);
		put_children(result, path, steps, false);
		steps->len = length;
	}
}

PG_FUNCTION_INFO_V1(xpra_describe);
Datum
xpra_describe(PG_FUNCTION_ARGS)
{
	const Collection *collection = collection_for_call(fcinfo, 0);
	PathTree *tree = survey_collection(collection);
	StringInfoData steps;

	if (tree->is_full)
		ereport(NOTICE, errmsg("collection \"%s\" has too many names to list", collection->name),
				errdetail("Those that are left out are counted in the rows that have \"*\"."));
	InitMaterializedSRF(fcinfo, 0);
	initStringInfo(&steps);
	put_children((ReturnSetInfo *) fcinfo->resultinfo, tree->root, &steps, false);
	MemoryContextDelete(tree->context);
	return (Datum) 0;
}
