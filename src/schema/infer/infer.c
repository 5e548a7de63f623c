/*
 * infer.c
 *	  The aggregate xpra.infer_dtd(xml).
 *
 * Its state counts names and successions of names, so it grows with the vocabulary only.
 */
#include "postgres.h"

#include "fmgr.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/hsearch.h"
#include "utils/memutils.h"

#include "compat/postgresql.h"
#include "xml/name_table.h"
#include "schema/infer/outline.h"
#include "xml/bounds.h"
#include "xml/parser.h"
#include "xml/utf8.h"

/* A type's position is the scope of its attributes' names. */
#define SCOPE_TYPES (-1)

typedef struct Inference
{
	MemoryContext context;
	List *types; /* of SeenType */
	NameTable *names;
	HTAB *successions;
	int nattributes;
} Inference;

typedef struct OpenElement
{
	SeenType *seen;
	int type;
	int last_child;
	bool preserves_space; /* by xml:space */
} OpenElement;

/* Reads one document.  It runs in the aggregate's memory context. */
typedef struct Sampler
{
	Inference *inference;
	Parser *parser;
	const Event *event;
	OpenElement *open;
	int depth;

	/* Of the text node so far, which may come in several events. */
	bool in_text;
	bool has_line_feed;
} Sampler;

static void
check_limit(const Sampler *sampler, long count, int limit, const char *what)
{
	Failure failure = {0};

	if (count < limit)
		return;
	failure_set(&failure, ERRCODE_PROGRAM_LIMIT_EXCEEDED, "the DTD would have more than %d %s",
				limit, what);
	parser_raise(sampler->parser, &failure, sampler->event, NULL);
}

/* Returns the name's number, or -1 and the name's text, which the caller keeps. */
static int
find_name(const Inference *inference, int scope, QualifiedName name, char **text)
{
	int number;

	*text = qualified_name_text(name);
	number = name_table_find(inference->names, scope, *text);
	if (number >= 0)
		pfree(*text);
	return number;
}

static int
note_type(Sampler *sampler, QualifiedName name)
{
	Inference *inference = sampler->inference;
	char *text;
	int type = find_name(inference, SCOPE_TYPES, name, &text);
	SeenType *seen;

	if (type >= 0)
		return type;
	check_limit(sampler, list_length(inference->types), MAX_ELEMENT_TYPES, "element types");
	seen = palloc0(sizeof(SeenType));
	seen->name = text;
	inference->types = lappend(inference->types, seen);
	return name_table_add(inference->names, SCOPE_TYPES, text, list_length(inference->types) - 1);
}

static void
note_attribute(Sampler *sampler, OpenElement *element, const EventAttribute *attribute)
{
	Inference *inference = sampler->inference;
	List **attributes = &element->seen->attributes;
	char *text;
	int number = find_name(inference, element->type, attribute->name, &text);
	SeenAttribute *seen;

	if (number < 0)
	{
		check_limit(sampler, inference->nattributes++, MAX_ATTRIBUTE_DECLARATIONS, "attributes");
		seen = palloc0(sizeof(SeenAttribute));
		seen->name = text;
		seen->is_namespace = is_namespace_declaration(text);
		number = name_table_add(inference->names, element->type, text, list_length(*attributes));
		*attributes = lappend(*attributes, seen);
	}
	seen = list_nth(*attributes, number);
	seen->count++;
	if (strcmp(seen->name, "xml:space") == 0)
		element->preserves_space = strcmp(attribute->value, "preserve") == 0;
}

static void
note_child(Sampler *sampler, OpenElement *parent, int child)
{
	HTAB *successions = sampler->inference->successions;
	Succession key = {parent->type, parent->last_child, child};
	bool found;
	Succession *succession = hash_search(successions, &key, HASH_ENTER, &found);

	if (!found)
	{
		check_limit(sampler, hash_get_num_entries(successions) - 1, MAX_MODEL_NAMES,
					"pairs of adjacent element types");
		succession->count = 0;
		parent->seen->successions = lappend(parent->seen->successions, succession);
	}
	succession->count++;
	parent->last_child = child;
}

static void
start_element(Sampler *sampler, const Event *event, OpenElement *parent)
{
	OpenElement *element = &sampler->open[sampler->depth++];
	const EventAttribute *attributes = event->data;

	element->type = note_type(sampler, event->name);
	element->seen = list_nth(sampler->inference->types, element->type);
	element->last_child = NO_SIBLING;
	element->preserves_space = parent != NULL && parent->preserves_space;
	element->seen->count++;
	element->seen->is_root |= parent == NULL;
	element->seen->is_child |= parent != NULL;
	if (parent != NULL)
		note_child(sampler, parent, element->type);
	for (int i = 0; i < event->length; i++)
		note_attribute(sampler, element, &attributes[i]);
}

/* Blanks count as indentation if they hold a line break.  All other text has to be kept. */
static void
note_content(Sampler *sampler, const Event *event, OpenElement *parent)
{
	const char *text = event->data;

	parent->seen->has_content |= event->kind != EVENT_END;
	if (event->kind == EVENT_EMPTY_ENTITY)
		return;
	if (event->kind == EVENT_TEXT)
	{
		sampler->in_text = true;
		if (parent->seen->has_text)
			return;
		sampler->has_line_feed |= strchr(text, '\n') != NULL;
		parent->seen->has_text = parent->preserves_space || text[strspn(text, BLANKS)] != '\0';
		return;
	}
	if (event->kind == EVENT_CDATA || (sampler->in_text && !sampler->has_line_feed))
		parent->seen->has_text = true;
	sampler->in_text = sampler->has_line_feed = false;
}

static void
sample_events(Sampler *sampler, const Event *event)
{
	for (; event != NULL; event = event->next)
	{
		OpenElement *parent = sampler->depth > 0 ? &sampler->open[sampler->depth - 1] : NULL;

		CHECK_FOR_INTERRUPTS();
		sampler->event = event;
		if (parent != NULL)
			note_content(sampler, event, parent);
		if (event->kind == EVENT_START)
			start_element(sampler, event, parent);
		else if (event->kind == EVENT_END)
			sampler->depth--;
	}
}

static void
sample_document(Inference *inference, text *document)
{
	MemoryContext scratch =
		AllocSetContextCreate(CurrentMemoryContext, "xpra inference", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	XmlInput *input = xml_input_from_text(VARDATA_ANY(document), VARSIZE_ANY_EXHDR(document));
	Sampler sampler = {.inference = inference,
					   .parser = parser_create(input, NULL, NULL, NULL, false),
					   .open = palloc(MAX_ELEMENT_DEPTH * sizeof(OpenElement))};
	const Event *events;

	MemoryContextSwitchTo(inference->context);
	while ((events = parser_read(sampler.parser)) != NULL)
		sample_events(&sampler, events);
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(scratch);
}

static Inference *
make_inference(MemoryContext context)
{
	MemoryContext caller = MemoryContextSwitchTo(context);
	Inference *inference = palloc0(sizeof(Inference));
	HASHCTL options = {
		.keysize = 3 * sizeof(int), .entrysize = sizeof(Succession), .hcxt = context};

	inference->context = context;
	inference->names = name_table_create();
	inference->successions =
		hash_create("xpra successions", 64, &options, HASH_ELEM | HASH_BLOBS | HASH_CONTEXT);
	MemoryContextSwitchTo(caller);
	return inference;
}

PG_FUNCTION_INFO_V1(xpra_infer_dtd_step);
Datum
xpra_infer_dtd_step(PG_FUNCTION_ARGS)
{
	Inference *inference = PG_ARGISNULL(0) ? NULL : (Inference *) PG_GETARG_POINTER(0);
	MemoryContext context;

	if (!AggCheckCallContext(fcinfo, &context))
		elog(ERROR, "xpra_infer_dtd_step called outside an aggregate");
	if (inference == NULL)
		inference = make_inference(context);
	if (!PG_ARGISNULL(1))
		sample_document(inference, PG_GETARG_TEXT_PP(1));
	PG_RETURN_POINTER(inference);
}

PG_FUNCTION_INFO_V1(xpra_infer_dtd_final);
Datum
xpra_infer_dtd_final(PG_FUNCTION_ARGS)
{
	const Inference *inference = (Inference *) PG_GETARG_POINTER(0);

	if (inference->types == NIL)
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(utf8_convert_escaping(outline_to_dtd(inference->types))));
}
