/*
 * packer.c
 *	  Cuts a document's packed nodes into windows.
 *
 * Most text nodes are not stored: they are the text between two tags, and their id is the one
 * before the next node's, or their parent's last.  Only a text node for which the window cannot
 * tell that goes into a run.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"

#include "store/packed/packer.h"
#include "xml/utf8.h"

int window_nodes = DEFAULT_WINDOW_NODES;

/*
 * A window is full with window_nodes nodes, or with so many bytes for each of those: of text, or in
 * all.  Larger windows make scans cheaper, and smaller ones lookups.  By default, offsets into the
 * text take two bytes.
 */
#define TEXT_BYTES_PER_NODE 5
#define BYTES_PER_NODE 16

/* Each window repeats the bindings in scope, so it must be this much larger than they are. */
#define SCOPE_RATIO 8

/* A text node is cut when its window has so much text for each of window_nodes. */
#define MOST_TEXT_PER_NODE 32

typedef struct OpenElement
{
	uint32 order;
	uint32 index; /* in the draft, if it began in this window */
	uint32 name;
} OpenElement;

/* The text node that the next call will end. */
typedef struct OpenText
{
	uint32 order; /* 0 if there is none */
	uint32 parent;
	uint32 parent_name;
	uint32 start;
	uint32 last; /* 0 unless it has been cut, and so is a span */
} OpenText;

struct Packer
{
	int64 document;
	bool converts;
	bool started; /* the draft has a window */
	WindowDraft draft;
	Backlog backlog;
	NameReceiver receive_name; /* has the backlog's argument */
	OpenText text;

	OpenElement *open;
	int depth;
	int capacity;
	int nspans;		 /* so many of the open elements began in earlier windows */
	int least_depth; /* since the window was half full */

	/* The changes at one id are held back, since the document may end before it. */
	Scope scope;
	List *changes; /* of NamespaceBinding */
	uint32 change_order;
};

Packer *
packer_begin(int64 document, WindowReceiver receive, NameReceiver receive_name, void *arg)
{
	Packer *packer = palloc0(sizeof(Packer));

	packer->document = document;
	packer->converts = utf8_needs_conversion();
	packer->backlog = (Backlog){receive, arg};
	packer->receive_name = receive_name;
	packer->scope.context = CurrentMemoryContext;
	packer->capacity = 16;
	packer->open = palloc(packer->capacity * sizeof(OpenElement));
	draft_init(&packer->draft);
	return packer;
}

/* The caller passes the result to release(). */
static inline char *
in_utf8(const Packer *packer, const char *string, size_t length)
{
	return packer->converts ? pg_server_to_any(string, (int) length, PG_UTF8) : (char *) string;
}

static inline void
release(char *converted, const char *string)
{
	if (converted != string)
		pfree(converted);
}

static void
append_utf8(const Packer *packer, StringInfo out, const char *string, size_t length)
{
	char *converted = in_utf8(packer, string, length);

	appendBinaryStringInfoNT(out, converted,
							 (int) (converted == string ? length : strlen(converted)));
	release(converted, string);
}

static uint32
string_number(Packer *packer, const char *string)
{
	char *converted = packer->converts ? in_utf8(packer, string, strlen(string)) : (char *) string;
	uint32 number = draft_string(&packer->draft, converted);

	release(converted, string);
	return number;
}

/* The innermost open element, if it began in this window and has this order; else NULL. */
static inline const OpenElement *
local_element(const Packer *packer, uint32 order)
{
	const OpenElement *top =
		packer->depth > packer->nspans ? &packer->open[packer->depth - 1] : NULL;

	return top != NULL && top->order == order ? top : NULL;
}

static inline uint32
parent_name(Packer *packer, PackedParent parent)
{
	const OpenElement *local = local_element(packer, order_of(parent.row));

	return local != NULL ? local->name : string_number(packer, parent.name);
}

static void
end_span(Packer *packer, uint32 last)
{
	if (last >= packer->draft.first)
		draft_add_close(&packer->draft, last);
	backlog_end_span(&packer->backlog, packer->document + last);
}

static DraftNode *
store_text(Packer *packer)
{
	const OpenText *text = &packer->text;
	DraftNode *node = draft_add_node(&packer->draft, (RunKey){RUN_TEXT}, text->order, text->parent,
									 text->parent_name);

	node->text_start = text->start;
	node->text_end = packer->draft.text.len;
	return node;
}

/* Ends the open text node, if there is one.  A reader would give it the order "implied". */
static inline void
end_text(Packer *packer, uint32 implied)
{
	OpenText *text = &packer->text;

	if (text->order == 0)
		return;
	if (text->last != 0)
		end_span(packer, text->last);
	else if (text->order != implied || local_element(packer, text->parent) == NULL)
		store_text(packer)->last = text->order;
	text->order = 0;
}

static void
end_window(Packer *packer, int more_spans)
{
	WindowDraft *draft = &packer->draft;
	WindowRow row = {packer->document + draft->first, (int32) (draft->last - draft->first),
					 draft_encode(draft)};

	backlog_add(&packer->backlog, row, packer->depth - packer->nspans + more_spans);
	packer->nspans = packer->depth;
}

static void
record_change(Packer *packer, uint32 order, NamespaceBinding binding)
{
	char *prefix = in_utf8(packer, binding.prefix, strlen(binding.prefix));
	char *uri = in_utf8(packer, binding.uri, strlen(binding.uri));

	draft_add_change(&packer->draft, order, prefix, uri);
	release(prefix, binding.prefix);
	release(uri, binding.uri);
}

static void
start_window(Packer *packer, uint32 order)
{
	NamespaceBinding *bindings = scope_bindings(&packer->scope);

	draft_start(&packer->draft, order,
				packer->depth > 0 ? packer->open[packer->depth - 1].order : 0);
	for (int i = 0; i < packer->scope.count; i++)
		record_change(packer, order, bindings[i]);
	pfree(bindings);
	packer->started = true;
	packer->least_depth = PG_INT32_MAX;
}

/* A full window ends at a shallow place if one comes soon, so that records stay whole. */
static inline bool
should_cut(Packer *packer)
{
	const WindowDraft *draft = &packer->draft;
	size_t size = draft_size(draft);
	size_t load = Max(Max(draft->nnodes, (size_t) draft->text.len / TEXT_BYTES_PER_NODE),
					  size / BYTES_PER_NODE);
	size_t half = window_nodes / 2;

	if (load < 2 * half)
	{
		if (load >= half)
			packer->least_depth = Min(packer->least_depth, packer->depth);
		return false;
	}
	return (packer->depth <= packer->least_depth || load >= 3 * half) &&
		   size >= SCOPE_RATIO * (packer->scope.bytes + packer->scope.count);
}

/* Makes the draft the window for what comes at this order. */
static inline void
move_to(Packer *packer, uint32 order)
{
	if (packer->started && (order <= packer->draft.last || !should_cut(packer)))
		return;
	if (packer->started)
	{
		end_text(packer, 0);
		end_window(packer, 0);
	}
	start_window(packer, order);
}

static void
apply_changes(Packer *packer)
{
	ListCell *cell;

	move_to(packer, packer->change_order);
	foreach(cell, packer->changes)
	{
		NamespaceBinding *change = lfirst(cell);

		if (scope_set(&packer->scope, *change))
			record_change(packer, packer->change_order, *change);
		pfree((char *) change->prefix);
		pfree((char *) change->uri);
	}
	list_free_deep(packer->changes);
	packer->changes = NIL;
}

void
packer_bind(Packer *packer, int64 id, NamespaceBinding binding)
{
	NamespaceBinding *change = palloc(sizeof(NamespaceBinding));

	if (packer->changes != NIL && packer->change_order != order_of(id))
		apply_changes(packer);
	*change = (NamespaceBinding){pstrdup(binding.prefix), pstrdup(binding.uri)};
	packer->changes = lappend(packer->changes, change);
	packer->change_order = order_of(id);
}

/* Prepares for a node other than an attribute. */
static inline void
begin_child(Packer *packer, int64 id, PackedParent parent)
{
	if (packer->changes != NIL)
		apply_changes(packer);
	move_to(packer, order_of(id));
	end_text(packer, packer->text.parent == order_of(parent.row) ? order_of(id) - 1 : 0);
}

/* Adds an element or an attribute, and fills in the name and the namespace of its key. */
static inline DraftNode *
add_named_node(Packer *packer, RunKey *key, int64 id, PackedParent parent, const char *name)
{
	WindowDraft *draft = &packer->draft;
	bool is_attribute = key->kind != RUN_ELEMENT;
	const char *uri = scope_name_uri(&packer->scope, name, is_attribute);
	uint32 nruns = draft->runs.count;
	uint32 owner;
	DraftNode *node;

	key->name = string_number(packer, name);
	key->uri = uri[0] != '\0' ? string_number(packer, uri) : NO_STRING;
	owner = parent_name(packer, parent);
	key->owner = is_attribute ? owner : NO_STRING;
	node = draft_add_node(draft, *key, order_of(id), order_of(parent.row), owner);
	if (draft->runs.count > nruns)
		packer->receive_name(packer->backlog.arg, is_attribute, name, uri);
	return node;
}

void
packer_start_element(Packer *packer, int64 id, PackedParent parent, const char *name)
{
	RunKey key = {RUN_ELEMENT};

	begin_child(packer, id, parent);
	add_named_node(packer, &key, id, parent, name);
	if (packer->depth == packer->capacity)
	{
		packer->capacity *= 2;
		packer->open = repalloc(packer->open, packer->capacity * sizeof(OpenElement));
	}
	packer->open[packer->depth++] = (OpenElement){order_of(id), packer->draft.nnodes - 1, key.name};
}

void
packer_end_element(Packer *packer, int64 last)
{
	WindowDraft *draft = &packer->draft;
	DraftNode *node;

	end_text(packer, order_of(last));
	if (packer->depth-- == packer->nspans)
	{
		packer->nspans--;
		end_span(packer, order_of(last));
		return;
	}
	node = &draft->nodes[packer->open[packer->depth].index];
	node->last = order_of(last);
	node->text_end = draft->text.len;
	draft->last = Max(draft->last, node->last);
}

static void
add_value(Packer *packer, DraftNode *node, const char *value, size_t length)
{
	node->last = node->order;
	node->value_start = packer->draft.values.len;
	append_utf8(packer, &packer->draft.values, value, length);
	node->value_end = packer->draft.values.len;
}

void
packer_attribute(Packer *packer, int64 id, PackedParent parent, const char *name, bool is_id,
				 const char *value, size_t length)
{
	RunKey key = {is_id ? RUN_ID_ATTRIBUTE : RUN_ATTRIBUTE};

	/* A packed element keeps its attributes in its own window. */
	if (local_element(packer, order_of(parent.row)) == NULL)
		begin_child(packer, id, parent);
	add_value(packer, add_named_node(packer, &key, id, parent, name), value, length);
}

void
packer_leaf(Packer *packer, int64 id, PackedParent parent, const char *target, const char *value)
{
	RunKey key = {target != NULL ? RUN_INSTRUCTION : RUN_COMMENT};

	begin_child(packer, id, parent);
	key.name = target != NULL ? string_number(packer, target) : NO_STRING;
	add_value(packer,
			  draft_add_node(&packer->draft, key, order_of(id), order_of(parent.row),
							 parent_name(packer, parent)),
			  value, strlen(value));
}

void
packer_text(Packer *packer, int64 id, PackedParent parent, const char *text, size_t length)
{
	WindowDraft *draft = &packer->draft;

	if (packer->text.order != order_of(id))
	{
		end_text(packer, 0);
		begin_child(packer, id, parent);
		packer->text = (OpenText){order_of(id), order_of(parent.row), parent_name(packer, parent),
								  draft->text.len};
		draft->last = order_of(id);
	}
	append_utf8(packer, &draft->text, text, length);
}

bool
packer_wants_to_cut_text(const Packer *packer)
{
	return packer->text.order != 0 &&
		   packer->draft.text.len >=
			   (size_t) window_nodes * MOST_TEXT_PER_NODE + SCOPE_RATIO * packer->scope.bytes;
}

void
packer_cut_text(Packer *packer, int64 spare_id)
{
	bool is_first_cut = packer->text.last == 0;

	if (is_first_cut)
		store_text(packer);
	end_window(packer, is_first_cut);
	packer->text.last = order_of(spare_id);
	start_window(packer, packer->text.last);
}

void
packer_end(Packer *packer, int64 last)
{
	if (packer->changes != NIL && packer->change_order <= order_of(last))
		apply_changes(packer);
	end_text(packer, 0);
	if (packer->started)
		end_window(packer, 0);
}
