/*
 * join.c
 *	  The aggregates string-join() and contains-token(), and the state that they share with others.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "runtime/strings/string_items.h"

/* Less than a StringInfo starts with, as a hashed aggregate has a state for each group. */
#define FIRST_CAPACITY 64

PG_FUNCTION_INFO_V1(xpra_string_join_step);
PG_FUNCTION_INFO_V1(xpra_string_join_final);
PG_FUNCTION_INFO_V1(xpra_contains_token_step);
PG_FUNCTION_INFO_V1(xpra_contains_token_final);

Joined *
joined_state(FunctionCallInfo fcinfo)
{
	MemoryContext context;
	Joined *joined;

	if (!AggCheckCallContext(fcinfo, &context))
		elog(ERROR, "a transition function was called outside an aggregate");
	if (!PG_ARGISNULL(0))
		return (Joined *) PG_GETARG_POINTER(0);
	joined = MemoryContextAllocZero(context, sizeof(Joined));
	joined->text.data = MemoryContextAllocZero(context, FIRST_CAPACITY);
	joined->text.maxlen = FIRST_CAPACITY;
	return joined;
}

bool
joined_next(FunctionCallInfo fcinfo, const Joined *joined, XPathItem *item)
{
	if (PG_ARGISNULL(1) || joined->error != 0)
		return false;
	*item = GETARG_ITEM(1);
	return true;
}

void
joined_fail(Joined *joined, XPathItem error)
{
	MemoryContext caller = MemoryContextSwitchTo(GetMemoryChunkContext(joined));

	joined->error = item_datum(&error);
	MemoryContextSwitchTo(caller);
}

const Joined *
joined_result(FunctionCallInfo fcinfo)
{
	static const Joined empty = {.text = {.data = ""}};

	return PG_ARGISNULL(0) ? &empty : (const Joined *) PG_GETARG_POINTER(0);
}

/* As joined_next(), for the item's string. */
static bool
next_string(FunctionCallInfo fcinfo, Joined *joined, Chars *string)
{
	XPathItem item;

	if (!joined_next(fcinfo, joined, &item))
		return false;
	item = atomized(item);
	if (item.kind == ITEM_ERROR)
	{
		joined_fail(joined, item);
		return false;
	}
	*string = item_string(&item);
	return true;
}

/* The separator or the token.  Null is the empty string. */
static Chars
second_argument(FunctionCallInfo fcinfo)
{
	return PG_NARGS() > 2 && !PG_ARGISNULL(2) ? GETARG_CHARS(2) : chars_of("");
}

Datum
xpra_string_join_step(PG_FUNCTION_ARGS)
{
	Joined *joined = joined_state(fcinfo);
	Chars string;

	if (next_string(fcinfo, joined, &string))
	{
		Chars separator = second_argument(fcinfo);

		if (joined->has_items)
			appendBinaryStringInfo(&joined->text, separator.data, separator.length);
		appendBinaryStringInfo(&joined->text, string.data, string.length);
		joined->has_items = true;
	}
	PG_RETURN_POINTER(joined);
}

Datum
xpra_string_join_final(PG_FUNCTION_ARGS)
{
	const Joined *joined = joined_result(fcinfo);

	if (joined->error != 0)
		return joined->error;
	RETURN_ITEM(text_item(ITEM_STRING, (Chars){joined->text.data, joined->text.len}));
}

static bool
has_word(Chars string, Chars wanted)
{
	int place = 0;
	Chars word;

	while ((word = next_word(string, &place)).length > 0)
	{
		if (word.length == wanted.length && memcmp(word.data, wanted.data, word.length) == 0)
			return true;
		CHECK_FOR_INTERRUPTS();
	}
	return false;
}

/* Only the items that have the token count. */
Datum
xpra_contains_token_step(PG_FUNCTION_ARGS)
{
	Joined *joined = joined_state(fcinfo);
	Chars string;

	if (next_string(fcinfo, joined, &string) && !joined->has_items)
		joined->has_items = has_word(string, chars_trimmed(second_argument(fcinfo)));
	PG_RETURN_POINTER(joined);
}

Datum
xpra_contains_token_final(PG_FUNCTION_ARGS)
{
	const Joined *joined = joined_result(fcinfo);

	if (joined->error != 0)
		return joined->error;
	RETURN_ITEM(boolean_item(joined->has_items));
}
