/*
 * load_input.c
 *	  Loads the documents or the records of one file or stream, and returns a row for each.
 *
 * Both are called parts here.  A part is stored as it is read if its name is known in advance, and
 * an error either ends the call or is in the input's first document.  Other parts go in batches:
 *
 * 1. They are read and validated into spools.  That writes nothing, so the subtransaction that
 *	  catches an error takes no transaction id, and a bad part leaves no dead rows.
 * 2. The good ones are stored in one subtransaction.  If one of them fails there, as by a
 *	  constraint, those before it are stored again.
 */
#include "postgres.h"

#include "access/xact.h"
#include "mb/pg_wchar.h"
#include "utils/memutils.h"

#include "commands/load_input.h"
#include "mapping/schema_cache.h"
#include "store/documents.h"
#include "store/load/node_spool.h"
#include "xml/bounds.h"
#include "xml/records.h"
#include "xml/utf8.h"

/* The memory of a batch.  It takes one transaction id. */
#define BATCH_BYTES (8 * 1024 * 1024)

/* A row to return: a part, or a fault that is in none. */
typedef struct Part
{
	int64 number; /* counts from 1; 0 if it is no part */
	const char *name;
	const char *error;
	Position position;
	XmlSink *spool; /* NULL unless it is in a batch */
	KeyFinder *key;
	bool repeats_key; /* and has replaced the earlier record */
} Part;

typedef struct InputLoad
{
	LoadCall *call;
	LoadSource *source;
	Schema *schema;
	Parser *parser;
	ResourceOwner owner;
	CommandId first_command;

	int64 nparts;
	int64 nrepeats;	  /* parts that have replaced an earlier one */
	bool is_single;	  /* the input is one document, which has the input's name */
	bool ended;		  /* nothing is left to read */
	bool ended_badly; /* and an error ran up to the end */
	bool in_read;	  /* the error being raised is the source's own */
	bool at_next;	  /* the parser is at the end of a document that another follows */

	MemoryContext batch_context;
	List *batch;   /* of Part */
	Part *current; /* the part that is being read or stored, or NULL */
	int first;	   /* the range of the batch to store */
	int end;
} InputLoad;

static size_t
read_source(void *arg, char *buffer, size_t size)
{
	InputLoad *state = arg;

	state->in_read = true;
	size = state->source->read(state->source, buffer, size);
	state->in_read = false;
	return size;
}

static void
report_progress(const InputLoad *state)
{
	if (state->source->report_progress != NULL)
		state->source->report_progress(state->source);
}

/* A cancel, a deadlock, a full disk or a missing privilege is not the input's fault. */
static bool
is_fault_of_input(const InputLoad *state, const ErrorData *error)
{
	int category = ERRCODE_TO_CATEGORY(error->sqlerrcode);

	if (state->in_read)
		return state->source->is_file;
	return category == ERRCODE_DATA_EXCEPTION ||
		   category == ERRCODE_INTEGRITY_CONSTRAINT_VIOLATION ||
		   category == ERRCODE_PROGRAM_LIMIT_EXCEEDED || category == ERRCODE_FEATURE_NOT_SUPPORTED;
}

/* Does some work.  If errors are skipped and it has one, rolls it back and returns the error. */
static char *
attempt(InputLoad *state, void (*work)(InputLoad *state))
{
	MemoryContext caller = CurrentMemoryContext;
	ResourceOwner owner = CurrentResourceOwner;
	ErrorData *volatile error = NULL;

	if (!state->call->skip)
	{
		work(state);
		return NULL;
	}
	BeginInternalSubTransaction(NULL);
	MemoryContextSwitchTo(caller);
	PG_TRY();
	{
		work(state);
		ReleaseCurrentSubTransaction();
	}
	PG_CATCH();
	{
		MemoryContextSwitchTo(caller);
		error = CopyErrorData();
		FlushErrorState();
		RollbackAndReleaseCurrentSubTransaction();
	}
	PG_END_TRY();
	MemoryContextSwitchTo(caller);
	CurrentResourceOwner = owner;

	if (error == NULL)
		return NULL;
	if (!is_fault_of_input(state, error))
		ReThrowError(error);
	report_progress(state);
	return error->detail != NULL ? psprintf("%s\n%s", error->message, error->detail)
								 : error->message;
}

static Part *
add_part(InputLoad *state, int64 number)
{
	Part *part = palloc0(sizeof(Part));

	part->number = number;
	state->batch = lappend(state->batch, part);
	return part;
}

static const char *
numbered_name(const InputLoad *state, int64 number)
{
	return number == 0 || state->is_single ? state->source->name
										   : part_name(state->source->name, number);
}

/* An error of a whole part, which takes no rollback. */
static void
refuse_part(const InputLoad *state, Part *part, int sqlstate, const char *cause, const char *hint)
{
	part->error =
		psprintf("document \"%s\", line " INT64_FORMAT ": %s\nAt column " INT64_FORMAT ".",
				 state->source->name, part->position.line, cause, part->position.column);
	if (!state->call->skip)
		ereport(ERROR, errcode(sqlstate),
				errmsg("document \"%s\", line %lld: %s", state->source->name,
					   (long long) part->position.line, cause),
				errdetail("At column %lld.", (long long) part->position.column),
				hint != NULL ? errhint("%s", hint) : 0);
}

static void
refuse_key(const InputLoad *state, Part *part, const char *key)
{
	const char *path = state->call->key->text;

	if (part->key->count == 0)
		refuse_part(state, part, ERRCODE_NOT_NULL_VIOLATION,
					psprintf("record has no key \"%s\"", path),
					"The path starts below the record's root, and spells names as the file does.");
	else if (part->key->count > 1)
		refuse_part(
			state, part, ERRCODE_CARDINALITY_VIOLATION,
			psprintf("record has the key \"%s\" " INT64_FORMAT " times", path, part->key->count),
			NULL);
	else if (key == NULL || key[0] == '\0')
		refuse_part(state, part, ERRCODE_NOT_NULL_VIOLATION,
					psprintf("key \"%s\" of the record is empty", path), NULL);
	else
		refuse_part(
			state, part, ERRCODE_NAME_TOO_LONG,
			psprintf("key \"%s\" of the record is longer than %d bytes", path, MAX_NAME_BYTES),
			NULL);
}

/* Names the part by its key if it has a usable one, and else by its number. */
static void
name_part(const InputLoad *state, Part *part)
{
	const char *key = part->key != NULL ? key_finder_value(part->key) : NULL;
	bool is_usable = key != NULL && key[0] != '\0' && strlen(key) <= MAX_NAME_BYTES;

	part->name = is_usable ? key : numbered_name(state, part->number);
	if (part->key != NULL && !is_usable && part->error == NULL)
		refuse_key(state, part, key);
}

/* Notes what follows the document that the parser has come to the end of. */
static void
end_document(InputLoad *state)
{
	state->at_next = parser_has_more(state->parser);
	state->ended = !state->at_next;
	state->is_single = state->ended && state->call->element == NULL && state->nparts == 1;
}

/* Moves the parser to the next part, and makes that the current one.  Returns false at the end. */
static bool
begin_part(InputLoad *state)
{
	bool is_split = state->call->element != NULL;

	for (state->current = NULL; !state->ended; end_document(state))
	{
		if (state->at_next)
			parser_next_document(state->parser,
								 numbered_name(state, is_split ? 0 : state->nparts + 1));
		state->at_next = false;
		if (!is_split || parser_next_record(state->parser))
		{
			state->current = add_part(state, ++state->nparts);
			return true;
		}
	}
	return false;
}

static void
end_part(InputLoad *state)
{
	state->current->position = parser_start_position(state->parser);
	if (state->call->element == NULL)
		end_document(state);
	name_part(state, state->current);
}

static void
skip_rest(InputLoad *state)
{
	Skipped skipped = parser_skip(state->parser);
	Part *part = state->current;

	if (part->number == 0 && skipped.is_record)
		part->number = ++state->nparts;
	if (skipped.ends_input || parser_has_more(state->parser))
		end_document(state);
	state->ended_badly = state->ended;
	if (state->is_single)
		return;
	if (state->ended)
		part->error = psprintf("%s\nNo further %s was found.", part->error,
							   state->call->element != NULL ? "record" : "document");
	else
		part->error = psprintf("%s\nReading went on in line " INT64_FORMAT ".", part->error,
							   skipped.last_line);
}

/* After an error while reading: gives it to its part, and moves past that. */
static void
recover(InputLoad *state, const char *error)
{
	Part *part = state->current != NULL ? state->current : add_part(state, 0);

	state->current = part;
	part->error = error;

	/* An error in storing a document may come when it has been read. */
	if (!state->in_read && part->name == NULL && (error = attempt(state, skip_rest)) != NULL)
		part->error = psprintf("%s\n%s", part->error, error);
	if (state->in_read)
	{
		state->in_read = false;
		state->ended = state->ended_badly = true;
		state->is_single = state->call->element == NULL && state->nparts == 1;
	}
	name_part(state, part);
}

static const char *
feed_from_parser(void *arg, XmlSink *sink)
{
	InputLoad *state = arg;
	MemoryContext caller = CurrentMemoryContext;

	schema_read_document(state->schema, state->parser, sink);
	MemoryContextSwitchTo(state->batch_context);
	end_part(state);
	MemoryContextSwitchTo(caller);
	return state->current->name;
}

/* Whether the first document is the only one, and keeps the input's name, is known at its end. */
static void
load_unspooled(InputLoad *state)
{
	const char *name = state->source->name;

	begin_part(state);
	pg_verifymbstr(name, strlen(name), false);
	load_nodes(&state->call->load, numbered_name(state, state->nparts > 1 ? state->nparts : 0),
			   feed_from_parser, state);
}

/* Without skipping, a batch is one part, so that the error is always the first in the input. */
static bool
is_batch_full(const InputLoad *state)
{
	if (!state->call->skip)
		return state->batch != NIL;
	return MemoryContextMemAllocated(state->batch_context, true) >= BATCH_BYTES;
}

static void
read_batch(InputLoad *state)
{
	while (!is_batch_full(state) && begin_part(state))
	{
		Part *part = state->current;

		part->spool = node_spool_create(state->owner);
		if (state->call->key != NULL)
			part->key = key_finder_create(state->call->key, part->spool);
		schema_read_document(state->schema, state->parser,
							 part->key != NULL ? &part->key->sink : part->spool);
		end_part(state);
	}
}

static const char *
feed_from_spool(void *arg, XmlSink *sink)
{
	const Part *part = arg;

	node_spool_replay(part->spool, sink);
	return part->name;
}

/* A key that is not unique would lose records in silence. */
static void
warn_of_repeated_key(InputLoad *state, Part *part)
{
	if (!part->repeats_key && ++state->nrepeats <= MAX_WARNINGS)
		ereport(WARNING, errcode(ERRCODE_UNIQUE_VIOLATION),
				errmsg("document \"%s\", line %lld: record replaces an earlier one with the key "
					   "\"%s\"",
					   state->source->name, (long long) part->position.line, part->name));
	part->repeats_key = true;
}

/* The load would find a name that is taken too, but at the price of a rollback. */
static void
check_name(InputLoad *state, Part *part)
{
	const Load *load = &state->call->load;
	CommandId since;
	bool is_repeated;

	pg_verifymbstr(part->name, strlen(part->name), false);
	if ((load->replace && part->key == NULL) ||
		!document_exists_since(load->collection, part->name, &since))
		return;
	is_repeated = part->key != NULL && since > state->first_command;
	if (load->replace && is_repeated)
		warn_of_repeated_key(state, part);
	else if (is_repeated)
		refuse_part(state, part, ERRCODE_UNIQUE_VIOLATION,
					psprintf("an earlier record has the key \"%s\" too", part->name),
					"Pass replace => true to keep the last record of each key.");
	else if (!load->replace)
		refuse_part(state, part, ERRCODE_UNIQUE_VIOLATION,
					psprintf("document \"%s\" already exists in collection \"%s\"", part->name,
							 load->collection->name),
					"Pass replace => true to replace it.");
}

static void
describe_part(void *arg)
{
	const InputLoad *state = arg;

	errcontext("storing the record in line %lld of \"%s\"",
			   (long long) state->current->position.line, state->source->name);
}

static void
store_range(InputLoad *state)
{
	ErrorContextCallback context = {error_context_stack, describe_part, state};
	Load load = state->call->load;

	load.expects_new_names = true;
	for (int i = state->first; i < state->end; i++)
	{
		Part *part = state->current = list_nth(state->batch, i);

		if (part->error == NULL)
			check_name(state, part);
		if (part->error != NULL)
			continue;
		error_context_stack = &context;
		load_nodes(&load, part->name, feed_from_spool, part);
		error_context_stack = context.previous;
	}
}

static void
store_batch(InputLoad *state)
{
	for (state->first = 0; state->first < list_length(state->batch); state->first = state->end)
	{
		const char *error;

		state->end = list_length(state->batch);
		while ((error = attempt(state, store_range)) != NULL)
		{
			state->current->error = error;
			state->end = state->first;
			while (list_nth(state->batch, state->end++) != state->current)
				continue;
		}
	}
}

static void
return_batch(InputLoad *state)
{
	ListCell *cell;

	foreach(cell, state->batch)
	{
		const Part *part = lfirst(cell);

		load_call_add_row(state->call, part->name, part->error);
		if (part->spool != NULL)
			node_spool_close(part->spool);
	}
	state->batch = NIL;
	MemoryContextReset(state->batch_context);
	report_progress(state);
}

static void
load_batch(InputLoad *state)
{
	const LoadCall *call = state->call;
	const char *error;

	if (call->element == NULL && call->key == NULL && (!call->skip || state->nparts == 0))
	{
		if ((error = attempt(state, load_unspooled)) != NULL)
			recover(state, error);
		return;
	}
	while ((error = attempt(state, read_batch)) != NULL)
		recover(state, error);
	store_batch(state);
}

static void
refuse_input_without_records(InputLoad *state)
{
	const char *name = state->source->name;
	const char *message =
		psprintf("document \"%s\" has no element \"%s\"", name, state->call->element);
	const char *detail = psprintf("Its first elements are %s.",
								  utf8_convert_escaping(parser_other_elements(state->parser)));

	if (!state->call->skip)
		ereport(ERROR, errcode(ERRCODE_DATA_EXCEPTION), errmsg("%s", message),
				errdetail("%s", detail),
				errhint("Spell the name as the file does, with its prefix if it has one."));
	load_call_add_row(state->call, name, psprintf("%s\n%s", message, detail));
}

/* The input that this one replaces may have had more parts, or have been one document. */
static void
remove_stale_parts(const InputLoad *state)
{
	const Load *load = &state->call->load;

	if (!state->is_single && state->call->element == NULL)
		document_remove(load->collection, state->source->name);
	remove_parts_after(load, state->source->name, state->is_single ? 0 : state->nparts);
}

void
load_input(LoadCall *call, LoadSource *source)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra input", ALLOCSET_DEFAULT_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	InputLoad *state = palloc(sizeof(InputLoad));
	int64 loaded_before = call->loaded;

	CommandCounterIncrement();
	*state = (InputLoad){.call = call,
						 .source = source,
						 .schema = collection_schema(call->load.collection),
						 .owner = CurrentResourceOwner,
						 .first_command = GetCurrentCommandId(false),
						 .batch_context =
							 AllocSetContextCreate(context, "xpra batch", ALLOCSET_DEFAULT_MINSIZE,
												   ALLOCSET_DEFAULT_INITSIZE, BATCH_BYTES / 8)};
	state->parser = schema_parser(state->schema, xml_input_from_function(read_source, state),
								  source->name, true);
	if (call->element != NULL)
		parser_split(state->parser, call->element_names);
	MemoryContextSwitchTo(state->batch_context);
	while (!state->ended)
	{
		load_batch(state);
		return_batch(state);
	}
	if (state->nparts == 0 && !state->ended_badly)
		refuse_input_without_records(state);
	if (call->load.replace && call->key == NULL && call->loaded > loaded_before &&
		!state->ended_badly)
		remove_stale_parts(state);
	MemoryContextSwitchTo(caller);
	MemoryContextDelete(context);
}
