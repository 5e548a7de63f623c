/*
 * infer.c
 *	  Reads sample documents into the outline of a DTD.
 *
 * An Inference counts names and successions of names, so it grows with the vocabulary only.
 */
#include "postgres.h"

#include "miscadmin.h"
#include "utils/hsearch.h"
#include "utils/memutils.h"

#include "schema/infer/infer.h"
#include "schema/infer/losses.h"
#include "schema/infer/outline.h"
#include "xml/bounds.h"
#include "xml/name_table.h"
#include "xml/parser.h"
#include "xml/utf8.h"

/* A type's position is the scope of its attributes' names. */
#define SCOPE_TYPES (-1)

struct Inference
{
	InferenceMode mode;
	MemoryContext context;
	List *types; /* of SeenType */
	NameTable *names;
	HTAB *successions;
	int nattributes;
	Losses noticed;
};

typedef struct OpenElement
{
	SeenType *seen;
	int type;
	int last_child;
	bool preserves_space; /* by xml:space */
	bool after_break;	  /* a line break has come since the last child, or the start tag */
	bool breaks_between;  /* one has come between two children */
	bool starts_tight;	  /* none came before the first child */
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

	/* The attribute defaults of the internal subset, in "scratch". */
	MemoryContext scratch;
	NameTable *declared; /* element names, numbered as in "defaults"; and their attributes */
	List *defaults;		 /* of lists of AttributeDeclaration */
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

static SeenAttribute *
note_attribute(Sampler *sampler, const OpenElement *element, QualifiedName name)
{
	Inference *inference = sampler->inference;
	List **attributes = &element->seen->attributes;
	char *text;
	int number = find_name(inference, element->type, name, &text);

	if (number < 0)
	{
		SeenAttribute *seen = palloc0(sizeof(SeenAttribute));

		check_limit(sampler, inference->nattributes++, MAX_ATTRIBUTE_DECLARATIONS, "attributes");
		seen->name = text;
		seen->is_namespace = is_namespace_declaration(text);
		number = name_table_add(inference->names, element->type, text, list_length(*attributes));
		*attributes = lappend(*attributes, seen);
	}
	return list_nth(*attributes, number);
}

static void
note_value(OpenElement *element, SeenAttribute *attribute, const char *value)
{
	attribute->last_element = element->seen->count;
	if (strcmp(attribute->name, "xml:space") == 0)
		element->preserves_space = strcmp(value, "preserve") == 0;
}

/* Groups the defaults by element.  Of two declarations of an attribute, the first one binds. */
static void
read_defaults(Sampler *sampler)
{
	MemoryContext caller = MemoryContextSwitchTo(sampler->scratch);
	ListCell *cell;

	sampler->declared = name_table_create();
	foreach(cell, parser_attribute_declarations(sampler->parser))
	{
		AttributeDeclaration *attribute = lfirst(cell);
		int position = foreach_current_index(cell);
		int element = name_table_add(sampler->declared, SCOPE_TYPES, attribute->element,
									 list_length(sampler->defaults));
		ListCell *group;

		if (element == list_length(sampler->defaults))
			sampler->defaults = lappend(sampler->defaults, NIL);
		group = list_nth_cell(sampler->defaults, element);
		if (name_table_add(sampler->declared, element, attribute->name, position) == position &&
			attribute->default_value != NULL)
			lfirst(group) = lappend(lfirst(group), attribute);
	}
	MemoryContextSwitchTo(caller);
}

static void
note_defaults(Sampler *sampler, OpenElement *element)
{
	int group = name_table_find(sampler->declared, SCOPE_TYPES, element->seen->name);
	const List *defaults = group >= 0 ? list_nth(sampler->defaults, group) : NIL;
	ListCell *cell;

	foreach(cell, defaults)
	{
		const AttributeDeclaration *declared = lfirst(cell);
		SeenAttribute *seen =
			note_attribute(sampler, element, (QualifiedName){NULL, declared->name});

		if (seen->last_element == element->seen->count)
			continue;
		if (seen->default_value == NULL)
			seen->default_value = pstrdup(declared->default_value);
		seen->ndefaulted += strcmp(seen->default_value, declared->default_value) == 0;
		note_value(element, seen, declared->default_value);
	}
}

static void
note_attributes(Sampler *sampler, OpenElement *element, const Event *event)
{
	const EventAttribute *attributes = event->data;

	for (int i = 0; i < event->length; i++)
	{
		SeenAttribute *seen = note_attribute(sampler, element, attributes[i].name);

		seen->count++;
		note_value(element, seen, attributes[i].value);
	}
	if (sampler->defaults != NIL)
		note_defaults(sampler, element);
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
		*succession = key;
		parent->seen->successions = lappend(parent->seen->successions, succession);
	}
	succession->count++;
	succession->has_break |= parent->after_break;
	if (parent->last_child == NO_SIBLING)
		parent->starts_tight = !parent->after_break;
	else
		parent->breaks_between |= parent->after_break;
	parent->after_break = false;
	parent->last_child = child;
}

static void
start_element(Sampler *sampler, const Event *event, OpenElement *parent)
{
	OpenElement *element = &sampler->open[sampler->depth++];
	int type = note_type(sampler, event->name);

	*element = (OpenElement){list_nth(sampler->inference->types, type), type, NO_SIBLING,
							 parent != NULL && parent->preserves_space};
	element->seen->count++;
	element->seen->is_root |= parent == NULL;
	element->seen->is_child |= parent != NULL;
	if (parent != NULL)
		note_child(sampler, parent, element->type);
	else
		read_defaults(sampler);
	note_attributes(sampler, element, event);
}

/* A program that indents breaks the line before the first child and after the last one too. */
static void
end_element(Sampler *sampler)
{
	const OpenElement *element = &sampler->open[--sampler->depth];

	if (element->last_child == NO_SIBLING)
		element->seen->has_odd_break |= element->after_break;
	else if (element->breaks_between)
		element->seen->has_odd_break |= element->starts_tight || !element->after_break;
}

static void
note_text(Sampler *sampler, const Event *event, OpenElement *parent)
{
	SeenType *seen = parent->seen;
	const char *text = event->data;

	if (seen->has_words)
		return;
	seen->has_words = text[strspn(text, BLANKS)] != '\0';
	seen->has_text |= seen->has_words || parent->preserves_space || event->is_escaped ||
					  event->kind == EVENT_CDATA;
	sampler->in_text = true;
	sampler->has_line_feed |= strchr(text, '\n') != NULL;
}

/* Blanks may be indentation if they hold a line break.  All other text has to be kept. */
static void
note_content(Sampler *sampler, const Event *event, OpenElement *parent)
{
	parent->seen->has_content |= event->kind != EVENT_END;
	if (event->kind == EVENT_TEXT || event->kind == EVENT_CDATA)
		note_text(sampler, event, parent);
	else if (event->kind != EVENT_EMPTY_ENTITY && sampler->in_text)
	{
		if (sampler->has_line_feed)
			parent->seen->has_break = parent->after_break = true;
		else
			parent->seen->has_text = true;
		sampler->in_text = sampler->has_line_feed = false;
	}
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
			end_element(sampler);
	}
}

Inference *
inference_create(InferenceMode mode)
{
	Inference *inference = palloc0(sizeof(Inference));
	HASHCTL options = {
		.keysize = 3 * sizeof(int), .entrysize = sizeof(Succession), .hcxt = CurrentMemoryContext};

	inference->mode = mode;
	inference->context = CurrentMemoryContext;
	inference->names = name_table_create();
	inference->successions =
		hash_create("xpra successions", 64, &options, HASH_ELEM | HASH_BLOBS | HASH_CONTEXT);
	return inference;
}

void
inference_add(Inference *inference, XmlInput *input, const char *name)
{
	MemoryContext scratch =
		AllocSetContextCreate(CurrentMemoryContext, "xpra inference", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(scratch);
	Sampler sampler = {.inference = inference,
					   .parser = parser_create(input, NULL, NULL, name, false),
					   .open = palloc(MAX_ELEMENT_DEPTH * sizeof(OpenElement)),
					   .scratch = scratch};
	const Event *events;

	MemoryContextSwitchTo(inference->context);
	while ((events = parser_read(sampler.parser)) != NULL)
		sample_events(&sampler, events);
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(scratch);
}

void
inference_add_id(Inference *inference, const char *element, const char *attribute, bool is_valid)
{
	int type = name_table_find(inference->names, SCOPE_TYPES, element);
	int number = type >= 0 ? name_table_find(inference->names, type, attribute) : -1;
	SeenAttribute *seen;

	if (number < 0)
		return;
	seen = list_nth(((SeenType *) list_nth(inference->types, type))->attributes, number);
	seen->is_id = true;
	seen->nvalid_ids += is_valid;
}

char *
inference_dtd(Inference *inference)
{
	if (inference->types == NIL)
		return NULL;
	if (inference->mode == INFER_KEEPING_PROSE)
		keep_prose(inference->types);
	notice_losses(inference->types, inference->mode, &inference->noticed);
	return utf8_convert_escaping(outline_to_dtd(inference->types));
}
