/*
 * tokenizer.c
 *	  Pushes text through libxml2, slice by slice, and queues what it reports.
 *
 * libxml2's versions agree on well-formed tags and text, and on little else.  So it is kept from
 * all else:
 *
 * - It gets only whole tags, comments, processing instructions and CDATA sections, and never a
 *	 DOCTYPE or an XML declaration.  It therefore has no way to open a file.
 * - It expands no entity.  Each is presented to it as a predefined one that stands for PLACEHOLDER.
 * - Its messages and positions of errors are not used.  The caller looks for the fault from
 *	 tokenizer_offset().
 *
 * No error may be raised while libxml2 is on the stack, so the callbacks only copy their arguments.
 */
#include "postgres.h"

#include <libxml/entities.h>

#include "utils/memutils.h"

#include "compat/libxml2.h"
#include "xml/bounds.h"
#include "xml/markup.h"
#include "xml/tokenizer.h"

/* libxml2 gets no more at once, except for one long piece of markup. */
#define SLICE_SIZE 32768

/* Holds the events of a typical slice. */
#define QUEUE_BLOCK_SIZE (256 * 1024)

/* A character that no document can hold. */
#define PLACEHOLDER "\x01"

/* Enough for libxml2 to settle on UTF-8, and to expect no XML declaration. */
#define DOCUMENT_START "    "

/* An entity's text is read as the content of an element. */
#define ENTITY_START "<entity>"
#define ENTITY_END "</entity>"

/* libxml2 passes five pointers for each attribute. */
typedef struct SaxAttribute
{
	const char *local;
	const char *prefix;
	const char *uri;
	const char *value;
	const char *end;
} SaxAttribute;

struct Tokenizer
{
	xmlParserCtxtPtr context;
	MemoryContextCallback closer;
	Window *window;
	Scanner *scanner;
	bool reads_entity;
	bool is_used;

	int64 pushed;		 /* libxml2 has been given the text before this offset */
	int64 covered;		 /* see tokenizer_offset() */
	MarkupSearch search; /* for the end of the markup at "pushed" */
	int depth;			 /* -1 before ENTITY_START */
	bool is_ending;		 /* there is no more text to give */
	bool is_stopped;
	bool ended_entity;
	bool out_of_memory;

	xmlEntity placeholder;
	const xmlChar *entity_name; /* of a reference that no event has taken yet */

	MemoryContext queue;
	Event *first;
	Event **last;
};

/* The offset that libxml2 has come to. */
static inline int64
current_offset(const Tokenizer *tokenizer)
{
	return tokenizer->pushed - (tokenizer->context->input->end - tokenizer->context->input->cur);
}

/*
 * Queues an event with room for "size" bytes of data.  Returns NULL once the tokenizer has stopped.
 *
 * A tag's offset is somewhere in it.  That of another event is where the one before ends.
 */
static inline Event *
add_event(Tokenizer *tokenizer, EventKind kind, size_t size)
{
	Event *event;

	if (unlikely(tokenizer->is_stopped || !tokenizer->context->wellFormed))
		return NULL;
	event = MemoryContextAllocExtended(tokenizer->queue, sizeof(Event) + size,
									   MCXT_ALLOC_NO_OOM | MCXT_ALLOC_HUGE);
	if (unlikely(event == NULL))
	{
		tokenizer->is_stopped = tokenizer->out_of_memory = true;
		return NULL;
	}
	*event = (Event){.kind = kind, .data = event + 1, .offset = tokenizer->covered};
	*tokenizer->last = event;
	tokenizer->last = &event->next;
	return event;
}

static inline Event *
add_text_event(Tokenizer *tokenizer, EventKind kind, const xmlChar *text, int length)
{
	Event *event = add_event(tokenizer, kind, length + 1);

	if (event != NULL)
	{
		event->length = length;
		memcpy(event->data, text, length);
		((char *) event->data)[length] = '\0';
	}
	return event;
}

/* Copies the value to "space", and returns the space after it. */
static inline char *
set_attribute(EventAttribute *attribute, QualifiedName name, const char *value, int length,
			  char *space)
{
	*attribute = (EventAttribute){name, space, length};
	memcpy(space, value, length);
	space[length] = '\0';
	return space + length + 1;
}

static inline Event *
add_start_event(Tokenizer *tokenizer, int nnamespaces, const xmlChar **namespaces, int nattributes,
				const SaxAttribute *attributes)
{
	int count = nnamespaces + nattributes;
	size_t size = count * (sizeof(EventAttribute) + 1);
	EventAttribute *target;
	Event *event;
	char *space;

	for (int i = 0; i < nnamespaces; i++)
		size += xmlStrlen(namespaces[2 * i + 1]);
	for (int i = 0; i < nattributes; i++)
		size += attributes[i].end - attributes[i].value;
	event = add_event(tokenizer, EVENT_START, size);
	if (event == NULL)
		return NULL;
	event->length = count;

	target = event->data;
	space = (char *) (target + count);
	for (int i = 0; i < nnamespaces; i++)
	{
		const char *declared = (const char *) namespaces[2 * i];
		const char *value = namespaces[2 * i + 1] ? (const char *) namespaces[2 * i + 1] : "";
		QualifiedName name = {declared ? "xmlns" : NULL, declared ? declared : "xmlns"};

		space = set_attribute(target++, name, value, strlen(value), space);
	}
	for (const SaxAttribute *source = attributes; source < attributes + nattributes; source++)
		space = set_attribute(target++, (QualifiedName){source->prefix, source->local},
							  source->value, source->end - source->value, space);
	return event;
}

static void
start_element(void *arg, const xmlChar *local, const xmlChar *prefix, const xmlChar *uri,
			  int nnamespaces, const xmlChar **namespaces, int nattributes, int ndefaulted,
			  const xmlChar **attributes)
{
	Tokenizer *tokenizer = arg;
	xmlParserCtxtPtr context = tokenizer->context;
	const xmlChar *end = context->input->cur;
	Event *event;

	/* libxml2 reports a tag before it checks how that ends. */
	if (unlikely(++tokenizer->depth == 0 || (end[0] != '>' && (end[0] != '/' || end[1] != '>'))))
		return;

	/* It also drops an attribute that it takes to break the rules of namespaces. */
	if (unlikely(tokenizer->entity_name != NULL || !context->nsWellFormed))
	{
		event = add_event(tokenizer, EVENT_UNREAD_START, 0);
		tokenizer->entity_name = NULL;
		context->nsWellFormed = 1;
	}
	else
		event = add_start_event(tokenizer, nnamespaces, namespaces, nattributes,
								(const SaxAttribute *) attributes);
	if (event == NULL)
		return;
	event->name = (QualifiedName){(const char *) prefix, (const char *) local};
	event->offset = current_offset(tokenizer) - 1;
	tokenizer->covered = event->offset + 2;
}

static void
end_element(void *arg, const xmlChar *local, const xmlChar *prefix, const xmlChar *uri)
{
	Tokenizer *tokenizer = arg;
	Event *event;

	/* ENTITY_END must close ENTITY_START, and nothing else may. */
	if (unlikely(tokenizer->reads_entity && (tokenizer->depth == 0 || tokenizer->is_ending)))
	{
		tokenizer->ended_entity = !tokenizer->is_stopped && tokenizer->depth == 0 &&
								  tokenizer->is_ending && tokenizer->context->wellFormed;
		tokenizer->is_stopped = true;
	}
	tokenizer->depth--;
	if ((event = add_event(tokenizer, EVENT_END, 0)) == NULL)
		return;
	tokenizer->covered = current_offset(tokenizer);
	event->offset = tokenizer->covered - 1;
}

static xmlEntityPtr
get_entity(void *arg, const xmlChar *name)
{
	Tokenizer *tokenizer = arg;

	tokenizer->entity_name = name;
	tokenizer->placeholder = (xmlEntity){.type = XML_ENTITY_DECL,
										 .etype = XML_INTERNAL_PREDEFINED_ENTITY,
										 .name = name,
										 .content = BAD_CAST PLACEHOLDER,
										 .length = strlen(PLACEHOLDER)};
	return &tokenizer->placeholder;
}

static void
characters(void *arg, const xmlChar *text, int length)
{
	Tokenizer *tokenizer = arg;
	const char *entity = (const char *) tokenizer->entity_name;
	Event *event;

	if (likely(entity == NULL))
	{
		event = length > 0 ? add_text_event(tokenizer, EVENT_TEXT, text, length) : NULL;
		if (length == 1 && event != NULL && is_blank(*text))
			event->is_escaped =
				tokenizer->context->input->cur != text && tokenizer->context->input->cur[-1] == ';';
	}
	else if ((event = add_event(tokenizer, EVENT_REFERENCE, 0)) != NULL)
	{
		tokenizer->entity_name = NULL;
		tokenizer->covered = current_offset(tokenizer);
		event->name.local = entity;
		event->offset = tokenizer->covered - strlen(entity) - strlen("&;");
	}
}

/* Some versions of libxml2 call this before they move past the section, and others after. */
static void
cdata(void *arg, const xmlChar *text, int length)
{
	Tokenizer *tokenizer = arg;
	const char *end;

	if (add_text_event(tokenizer, EVENT_CDATA, text, length) != NULL &&
		(end = strstr(window_at(tokenizer->window, tokenizer->covered), "]]>")) != NULL)
		tokenizer->covered = window_offset(tokenizer->window, end + strlen("]]>"));
}

static void
comment(void *arg, const xmlChar *text)
{
	Tokenizer *tokenizer = arg;

	if (add_text_event(tokenizer, EVENT_COMMENT, text ? text : BAD_CAST "", xmlStrlen(text)))
		tokenizer->covered = current_offset(tokenizer);
}

static void
instruction(void *arg, const xmlChar *target, const xmlChar *data)
{
	Tokenizer *tokenizer = arg;
	Event *event =
		add_text_event(tokenizer, EVENT_INSTRUCTION, data ? data : BAD_CAST "", xmlStrlen(data));

	if (event == NULL)
		return;
	event->name.local = (const char *) target;
	tokenizer->covered = current_offset(tokenizer);
}

static void
ignore_error(void *arg, LibxmlError *error)
{
}

int64
event_offset(const Window *window, const Event *event)
{
	const char *at = window_at(window, event->offset);

	if (event->kind == EVENT_START || event->kind == EVENT_UNREAD_START || event->kind == EVENT_END)
	{
		while (*at != '<')
			at--;
	}
	else if (event->kind == EVENT_TEXT)
	{
		const char *text = at + strspn(at, BLANKS);

		at = *text != '<' ? text : at;
	}
	else if (event->kind != EVENT_REFERENCE && event->kind != EVENT_EMPTY_ENTITY)
		at += strcspn(at, "<");
	return window_offset(window, at);
}

static void
free_context(void *arg)
{
	xmlFreeParserCtxt(((Tokenizer *) arg)->context);
}

static _Noreturn void
report_out_of_memory(void)
{
	ereport(ERROR, errcode(ERRCODE_OUT_OF_MEMORY), errmsg("out of memory"));
}

Tokenizer *
tokenizer_create(Window *window, bool reads_entity, Scanner *scanner)
{
	static xmlSAXHandler callbacks = {.initialized = XML_SAX2_MAGIC,
									  .getEntity = get_entity,
									  .startElementNs = start_element,
									  .endElementNs = end_element,
									  .characters = characters,
									  .ignorableWhitespace = characters,
									  .cdataBlock = cdata,
									  .comment = comment,
									  .processingInstruction = instruction,
									  .serror = ignore_error};
	Tokenizer *tokenizer = palloc0(sizeof(Tokenizer));
	Size block_size = reads_entity ? ALLOCSET_DEFAULT_INITSIZE : QUEUE_BLOCK_SIZE;

	tokenizer->window = window;
	tokenizer->scanner = scanner;
	tokenizer->reads_entity = reads_entity;
	tokenizer->queue = AllocSetContextCreate(CurrentMemoryContext, "xpra events", block_size,
											 block_size, QUEUE_BLOCK_SIZE);
	xmlInitParser();
	tokenizer->context = xmlCreatePushParserCtxt(&callbacks, tokenizer, NULL, 0, NULL);
	if (tokenizer->context == NULL)
		report_out_of_memory();
	tokenizer->closer = (MemoryContextCallback){.func = free_context, .arg = tokenizer};
	MemoryContextRegisterResetCallback(CurrentMemoryContext, &tokenizer->closer);
	xmlCtxtUseOptions(tokenizer->context, XML_PARSE_NOENT | XML_PARSE_NONET | XML_PARSE_HUGE);
	xmlDictSetLimit(xmlCtxtGetDict(tokenizer->context), MAX_NAMES_MB * MEGABYTE);
	return tokenizer;
}

static void
push(Tokenizer *tokenizer, const char *text, int length)
{
	tokenizer->pushed += length;
	tokenizer->search = (MarkupSearch){0};
	xmlParseChunk(tokenizer->context, text, length, tokenizer->is_ending);
	tokenizer->is_stopped |= tokenizer->is_ending || !tokenizer->context->wellFormed;
	if (tokenizer->is_stopped)
		return;
	tokenizer->covered = Max(tokenizer->covered, current_offset(tokenizer));

	/* After a stray "&" or quote, libxml2 would wait for the closing one to the end of the input.
	 */
	tokenizer->is_stopped = tokenizer->pushed - tokenizer->covered > SLICE_SIZE;
}

void
tokenizer_start(Tokenizer *tokenizer, int64 offset)
{
	const char *start = tokenizer->reads_entity ? ENTITY_START : DOCUMENT_START;

	if (tokenizer->is_used && xmlCtxtResetPush(tokenizer->context, NULL, 0, NULL, NULL) != 0)
		report_out_of_memory();
	tokenizer->context->userData = tokenizer;
	tokenizer->is_used = true;
	tokenizer->is_ending = tokenizer->is_stopped = tokenizer->ended_entity = false;
	tokenizer->depth = tokenizer->reads_entity ? -1 : 0;
	tokenizer->covered = offset;
	tokenizer->pushed = offset - strlen(start);
	push(tokenizer, start, strlen(start));
}

void
tokenizer_skip_to(Tokenizer *tokenizer, int64 offset)
{
	tokenizer->pushed = tokenizer->covered = offset;
	tokenizer->search = (MarkupSearch){0};
}

int64
tokenizer_offset(const Tokenizer *tokenizer)
{
	return tokenizer->covered;
}

/* Makes libxml2 report the text that it has held back. */
static void
finish(Tokenizer *tokenizer)
{
	bool is_whole = tokenizer->pushed == window_end(tokenizer->window);
	const char *end = tokenizer->reads_entity && is_whole ? ENTITY_END : "";

	tokenizer->is_ending = true;
	push(tokenizer, end, strlen(end));
}

/* The end of the next slice: outside markup, and within neither a character nor a "]]>". */
static const char *
slice_end(const Tokenizer *tokenizer, const char *start)
{
	int64 available = window_end(tokenizer->window) - tokenizer->pushed;
	const char *end = start + Min(available, SLICE_SIZE);

	while (is_continuation_byte(*end))
		end--;
	if (*end != '\0' || !tokenizer->window->complete)
	{
		for (int i = 0; i < 2 && end > start && end[-1] == ']'; i++)
			end--;
	}
	return last_boundary(start, end);
}

/* Pushes markup that no slice holds, if the window has all of it. */
static bool
push_markup(Tokenizer *tokenizer, const char *start)
{
	const char *available = window_at(tokenizer->window, window_end(tokenizer->window));
	const char *end = markup_end(start, available, &tokenizer->search);

	if ((end != NULL ? end : available) - start > MAX_MARKUP_MB * MEGABYTE)
		scanner_exceed(tokenizer->scanner, start,
					   "tag, comment, processing instruction or CDATA section is larger than %d MB",
					   MAX_MARKUP_MB);
	if (end == NULL)
		return false;

	/* libxml2 takes quadratic time over many attributes, and over many faults. */
	if (end - start > SLICE_SIZE)
	{
		tokenizer->scanner->at = start;
		scan_markup(tokenizer->scanner);
	}
	push(tokenizer, start, end - start);
	return true;
}

/* libxml2 keeps all names in a dictionary, which has no bound on their number. */
static void
check_resources(Tokenizer *tokenizer)
{
	xmlDictPtr names = xmlCtxtGetDict(tokenizer->context);
	const char *at = window_at(tokenizer->window, tokenizer->covered);

	if (xmlDictSize(names) > MAX_NAMES)
		scanner_exceed(tokenizer->scanner, at, "there are more than %d distinct names", MAX_NAMES);
	if (!tokenizer->context->wellFormed && xmlDictGetUsage(names) > MAX_NAMES_MB * MEGABYTE)
		scanner_exceed(tokenizer->scanner, at, "distinct names take more than %d MB", MAX_NAMES_MB);
	if (tokenizer->out_of_memory || tokenizer->context->errNo == XML_ERR_NO_MEMORY)
		report_out_of_memory();
}

/* Gives libxml2 more text.  If there is none to give, returns false and sets "state". */
static bool
advance(Tokenizer *tokenizer, TokenizerState *state)
{
	const char *start;
	const char *end;

	CHECK_FOR_INTERRUPTS();
	check_resources(tokenizer);
	if (tokenizer->is_stopped)
	{
		*state = tokenizer->ended_entity ? TOKENIZER_ENDED_ENTITY : TOKENIZER_STOPPED;
		return false;
	}
	start = window_at(tokenizer->window, tokenizer->pushed);
	if (is_at_declaration(start))
	{
		*state = TOKENIZER_AT_DECLARATION;
		return false;
	}
	end = tokenizer->search.searched == 0 ? slice_end(tokenizer, start) : start;
	if (end > start)
		push(tokenizer, start, end - start);
	else if (*start != '<' || !push_markup(tokenizer, start))
	{
		*state = TOKENIZER_NEEDS_TEXT;
		if (!tokenizer->window->complete)
			return false;
		finish(tokenizer);
	}
	return true;
}

Event *
tokenizer_read(Tokenizer *tokenizer, TokenizerState *state)
{
	MemoryContextReset(tokenizer->queue);
	tokenizer->first = NULL;
	tokenizer->last = &tokenizer->first;
	while (tokenizer->first == NULL && advance(tokenizer, state))
		continue;
	return tokenizer->first;
}

static const char *
intern(Tokenizer *tokenizer, const char *text)
{
	const xmlChar *copy = xmlDictLookup(xmlCtxtGetDict(tokenizer->context), BAD_CAST text, -1);

	if (copy == NULL)
		report_out_of_memory();
	return (const char *) copy;
}

QualifiedName
tokenizer_intern(Tokenizer *tokenizer, QualifiedName name)
{
	return (QualifiedName){name.prefix != NULL ? intern(tokenizer, name.prefix) : NULL,
						   intern(tokenizer, name.local)};
}
