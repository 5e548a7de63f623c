/*
 * selector.c
 *	  Tests values and names against a constant, one by one or a run at a time.
 */
#include "postgres.h"

#include "compat/postgresql.h"
#include "runtime/batches/search.h"
#include "runtime/batches/selector.h"
#include "runtime/functions/number_text.h"
#include "runtime/packed/call.h"
#include "store/read/prefetch.h"

#define BLOCK 256

/* A search takes about as long to start as to pass so many bytes. */
#define CLOSE_BYTES 400

static inline bool
is_string(Slice slice, const char *string)
{
	return strlen(string) == slice.length && memcmp(slice.chars, string, slice.length) == 0;
}

Selector
string_selector(FunctionCallInfo fcinfo, int argument)
{
	static const char *const names[] = {[COMPARE_EQUAL] = "=",
										[COMPARE_CONTAINS] = "contains",
										[COMPARE_STARTS] = "starts-with",
										[COMPARE_ENDS] = "ends-with",
										[COMPARE_NAME] = "name",
										[COMPARE_LOCAL_NAME] = "local-name",
										[COMPARE_URI] = "namespace-uri"};
	const text *name = PG_GETARG_TEXT_PP(argument);

	for (Comparison comparison = COMPARE_EQUAL; comparison < lengthof(names); comparison++)
		if (is_string((Slice){VARDATA_ANY(name), VARSIZE_ANY_EXHDR(name)}, names[comparison]))
			return (Selector){comparison, utf8_argument(fcinfo, argument + 1)};
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("argument is not a comparison"));
	pg_unreachable();
}

Selector
number_selector(FunctionCallInfo fcinfo, int argument)
{
	const text *signs = PG_GETARG_TEXT_PP(argument);
	Selector selector = {COMPARE_NUMBER, .number = PG_GETARG_FLOAT8(argument + 1)};

	for (size_t i = 0; i < VARSIZE_ANY_EXHDR(signs); i++)
	{
		selector.below |= VARDATA_ANY(signs)[i] == '<';
		selector.equal |= VARDATA_ANY(signs)[i] == '=';
		selector.above |= VARDATA_ANY(signs)[i] == '>';
		selector.not_a_number |= VARDATA_ANY(signs)[i] == '?';
	}
	return selector;
}

/* Most strings that differ do so at one end. */
static inline bool
same_bytes(const char *a, const char *b, uint32 length)
{
	return length == 0 ||
		   (a[length - 1] == b[length - 1] && a[0] == b[0] && memcmp(a, b, length) == 0);
}

bool
value_passes(const Selector *selector, Slice value)
{
	Slice wanted = selector->string;

	switch (selector->comparison)
	{
		case COMPARE_EQUAL:
			return value.length == wanted.length &&
				   same_bytes(value.chars, wanted.chars, wanted.length);
		case COMPARE_CONTAINS:
			return find_bytes(value.chars, value.length, wanted.chars, wanted.length) >= 0;
		case COMPARE_STARTS:
			return value.length >= wanted.length &&
				   same_bytes(value.chars, wanted.chars, wanted.length);
		case COMPARE_ENDS:
			return value.length >= wanted.length &&
				   same_bytes(value.chars + value.length - wanted.length, wanted.chars,
							  wanted.length);
		case COMPARE_NUMBER:
			return number_passes(selector, xpath_string_to_number(value.chars, value.length));
		case COMPARE_LISTED_STRINGS:
			return is_among_strings(selector->list, value.chars, value.length);
		case COMPARE_LISTED_NUMBERS:
			return is_among_numbers(xpath_string_to_number(value.chars, value.length),
									selector->list->numbers, selector->list->nnumbers);
		case COMPARE_DATES:
			return may_be_within(selector->dates, date_key(value.chars, value.length));
		default:
			return true;
	}
}

bool
name_passes(const Selector *selector, const char *name, const char *uri)
{
	if (selector->comparison == COMPARE_LOCAL_NAME && strchr(name, ':') != NULL)
		name = strchr(name, ':') + 1;
	if (selector->comparison == COMPARE_NAME || selector->comparison == COMPARE_LOCAL_NAME)
		return is_string(selector->string, name);
	return selector->comparison != COMPARE_URI || is_string(selector->string, uri);
}

/* A value that has a string is part of the run's bytes, so one search often rules out them all. */
bool *
passing_values(const Selector *selector, const Run *run)
{
	uint32 length = run->end - run->values_start;
	const char *bytes = window_bytes(run->window, run->values_start, length);
	int64 first = !selects_by_part(selector)
					  ? 0
					  : find_bytes(bytes, length, selector->string.chars, selector->string.length);
	bool *passing;
	bool any = false;
	uint32 start = 0;

	if (first < 0)
		return NULL;
	passing = palloc(run->nvalues);
	for (uint32 code = 0; code < run->nvalues; code += BLOCK)
	{
		uint32 count = Min(run->nvalues - code, BLOCK);
		uint32 ends[BLOCK];

		unpack_column(&run->value_ends, code, count, ends);
		for (uint32 i = 0; i < count; start = ends[i++])
		{
			require_of_window(run->window, start <= ends[i] && ends[i] <= length);
			passing[code + i] = ends[i] >= first &&
								(selector->comparison != COMPARE_EQUAL ||
								 ends[i] - start == selector->string.length) &&
								value_passes(selector, (Slice){bytes + start, ends[i] - start});
			any |= passing[code + i];
		}
	}
	return any ? passing : NULL;
}

/*
 * The text of nested nodes is searched once.  Where nodes lie close together, a search goes on past
 * a node's end, which is quicker than starting anew.
 */
static uint32
select_containing(Slice wanted, const Run *run, uint32 *indexes, uint32 count)
{
	uint32 last_start = column_value(&run->text_starts, indexes[count - 1]);
	bool are_close =
		last_start - column_value(&run->text_starts, indexes[0]) <= count * CLOSE_BYTES;
	uint64 clear = 0;	  /* no match starts between the last node's start and this */
	bool matches = false; /* and one starts there */
	uint32 kept = 0;

	for (uint32 i = 0; i < count; i++)
	{
		uint32 start = column_value(&run->text_starts, indexes[i]);
		uint64 end = (uint64) start + column_value(&run->text_lengths, indexes[i]);

		matches &= clear >= start;
		clear = Max(clear, start);
		if (!matches && clear + wanted.length <= end)
		{
			Slice text =
				window_text(run->window, clear, Max(end, are_close ? last_start : 0) - clear);
			int64 found = find_bytes(text.chars, text.length, wanted.chars, wanted.length);

			matches = found >= 0;
			clear += matches ? found : text.length - wanted.length + 1;
		}
		indexes[kept] = indexes[i];
		kept += matches && clear + wanted.length <= end;
	}
	return kept;
}

/* Most values are told apart by their length, and then need not be read. */
static uint32
select_by_length(uint32 length, const Run *run, uint32 *indexes, uint32 count)
{
	uint32 kept = 0;

	for (uint32 i = 0; i < count; i++)
	{
		uint32 index = indexes[i];

		indexes[kept] = index;
		kept += column_value(&run->text_lengths, index) == length;
	}
	return kept;
}

uint32
select_values(const Selector *selector, const Run *run, uint32 *indexes, uint32 count)
{
	bool holds_text = kind_holds_text(run->kind);
	uint32 kept = 0;

	if (holds_text && selector->comparison == COMPARE_CONTAINS && count > 0)
		return select_containing(selector->string, run, indexes, count);
	if (holds_text && selector->comparison == COMPARE_EQUAL)
		count = select_by_length(selector->string.length, run, indexes, count);
	for (uint32 i = 0; i < count; i++)
	{
		uint32 index = indexes[i];

		indexes[kept] = index;
		kept += value_passes(
			selector, holds_text ? window_text(run->window, column_value(&run->text_starts, index),
											   column_value(&run->text_lengths, index))
								 : run_value(run, run_code(run, index)));
	}
	return kept;
}

/*
 * May a node in the frame of this window have a value of which the string is a part?  It looks only
 * at a small document's bytes, which are in the row.  There it takes less than opening the window.
 */
PG_FUNCTION_INFO_V1(xpra_may_contain);
Datum
xpra_may_contain(PG_FUNCTION_ARGS)
{
	const bytea *directory = (const bytea *) PG_GETARG_POINTER(0);
	const bytea *body = (const bytea *) PG_GETARG_POINTER(1);
	Slice wanted;

	if (VARATT_IS_EXTERNAL(body) || VARATT_IS_COMPRESSED(body) || VARATT_IS_EXTERNAL(directory) ||
		VARATT_IS_COMPRESSED(directory) || !directory_is_closed(directory))
		PG_RETURN_BOOL(true);

	/* A scan's next page is often in the next buffer, and waiting for it takes longer than this. */
	prefetch_bytes((const char *) directory + BLCKSZ - CACHE_LINE,
				   CACHE_LINE + VARSIZE_ANY(directory) + VARSIZE_ANY(body));
	wanted = utf8_argument(fcinfo, 2);
	PG_RETURN_BOOL(
		find_bytes(VARDATA_ANY(body), VARSIZE_ANY_EXHDR(body), wanted.chars, wanted.length) >= 0);
}
