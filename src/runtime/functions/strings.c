/*
 * strings.c
 *	  XPath's string functions in SQL.
 *
 * They compare bytes and count characters, so no collation matters.  A SQL_ASCII database holds
 * documents as UTF-8, and is read as such.  In every server encoding a byte below 128 is an ASCII
 * character, and never a part of another.
 */
#include "postgres.h"

#include "catalog/pg_type.h"
#include "fmgr.h"
#include "lib/stringinfo.h"
#include "mb/pg_wchar.h"
#include "miscadmin.h"
#include "utils/array.h"
#include "utils/builtins.h"

#include "runtime/functions/number_text.h"

/* Up to this length, a search is over before memmem() has prepared its table. */
#define SHORT_HAYSTACK 64

PG_FUNCTION_INFO_V1(xpra_contains);
PG_FUNCTION_INFO_V1(xpra_starts_with);
PG_FUNCTION_INFO_V1(xpra_ends_with);
PG_FUNCTION_INFO_V1(xpra_substring_before);
PG_FUNCTION_INFO_V1(xpra_substring_after);
PG_FUNCTION_INFO_V1(xpra_substring);
PG_FUNCTION_INFO_V1(xpra_string_length);
PG_FUNCTION_INFO_V1(xpra_normalize_space);
PG_FUNCTION_INFO_V1(xpra_translate);
PG_FUNCTION_INFO_V1(xpra_like_escape);
PG_FUNCTION_INFO_V1(xpra_local_name);
PG_FUNCTION_INFO_V1(xpra_prefix);
PG_FUNCTION_INFO_V1(xpra_lang_matches);
PG_FUNCTION_INFO_V1(xpra_tokens);

/* Bytes that belong to someone else. */
typedef struct Span
{
	const char *start;
	const char *end;
} Span;

static inline Span
span_of(const text *string)
{
	return (Span){VARDATA_ANY(string), VARDATA_ANY(string) + VARSIZE_ANY_EXHDR(string)};
}

#define GETARG_SPAN(n) span_of(PG_GETARG_TEXT_PP(n))

static inline size_t
span_length(Span span)
{
	return span.end - span.start;
}

static Datum
text_between(const char *start, const char *end)
{
	return PointerGetDatum(cstring_to_text_with_len(start, (int) (end - start)));
}

static inline const char *
next_char(const char *p, const char *end)
{
	int encoding;

	if (!IS_HIGHBIT_SET(*p))
		return p + 1;
	encoding = GetDatabaseEncoding();
	return p + Min(pg_encoding_mblen(encoding == PG_SQL_ASCII ? PG_UTF8 : encoding, p), end - p);
}

/* Can the bytes of a valid string also occur across the characters of another, as in EUC? */
static inline bool
may_match_inside_char(Span needle)
{
	return needle.start < needle.end && IS_HIGHBIT_SET(*needle.start) &&
		   GetDatabaseEncoding() != PG_UTF8 && pg_database_encoding_max_length() > 1;
}

/* The first character boundary at or after "place". */
static const char *
align_to_char(Span string, const char *place)
{
	const char *p = string.start;

	while (p < place)
		p = next_char(p, string.end);
	return p;
}

static inline const char *
find_bytes(Span haystack, Span needle)
{
	size_t length = span_length(needle);
	const char *limit;

	if (length == 0)
		return haystack.start;
	if (length > span_length(haystack))
		return NULL;
	if (span_length(haystack) > SHORT_HAYSTACK)
		return memmem(haystack.start, span_length(haystack), needle.start, length);

	limit = haystack.end - length + 1;
	for (const char *p = haystack.start; (p = memchr(p, *needle.start, limit - p)) != NULL; p++)
	{
		if (memcmp(p, needle.start, length) == 0)
			return p;
	}
	return NULL;
}

/* The first occurrence, or NULL. */
static const char *
find_string(Span haystack, Span needle)
{
	const char *match = find_bytes(haystack, needle);

	if (match == NULL || !may_match_inside_char(needle))
		return match;
	while (match != NULL && (haystack.start = align_to_char(haystack, match)) != match)
	{
		CHECK_FOR_INTERRUPTS();
		match = find_bytes(haystack, needle);
	}
	return match;
}

Datum
xpra_contains(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(find_string(GETARG_SPAN(0), GETARG_SPAN(1)) != NULL);
}

Datum
xpra_starts_with(PG_FUNCTION_ARGS)
{
	Span prefix = GETARG_SPAN(1);
	size_t length = span_length(prefix);
	struct varlena *raw = PG_GETARG_RAW_VARLENA_P(0);
	Span string;

	/* Fetch and decompress no more of a long value than is compared. */
	if (VARATT_IS_EXTERNAL(raw) || VARATT_IS_COMPRESSED(raw))
		raw = pg_detoast_datum_slice(raw, 0, (int32) length);
	string = span_of(raw);
	PG_RETURN_BOOL(length <= span_length(string) &&
				   memcmp(string.start, prefix.start, length) == 0);
}

Datum
xpra_ends_with(PG_FUNCTION_ARGS)
{
	Span string = GETARG_SPAN(0);
	Span suffix = GETARG_SPAN(1);
	const char *place;

	if (span_length(suffix) > span_length(string))
		PG_RETURN_BOOL(false);
	place = string.end - span_length(suffix);
	PG_RETURN_BOOL(memcmp(place, suffix.start, span_length(suffix)) == 0 &&
				   (!may_match_inside_char(suffix) || align_to_char(string, place) == place));
}

Datum
xpra_substring_before(PG_FUNCTION_ARGS)
{
	Span string = GETARG_SPAN(0);
	const char *match = find_string(string, GETARG_SPAN(1));

	return text_between(string.start, match != NULL ? match : string.start);
}

Datum
xpra_substring_after(PG_FUNCTION_ARGS)
{
	Span string = GETARG_SPAN(0);
	Span needle = GETARG_SPAN(1);
	const char *match = find_string(string, needle);

	return text_between(match != NULL ? match + span_length(needle) : string.end, string.end);
}

/* "count" is a whole number, or infinite. */
static const char *
skip_chars(const char *p, const char *end, double count)
{
	if (count >= (double) (end - p))
		return end;
	for (int remaining = (int) count; remaining > 0 && p < end; remaining--)
		p = next_char(p, end);
	return p;
}

/* The characters at the positions p, from 1, for which round(start) <= p < that + round(length). */
Datum
xpra_substring(PG_FUNCTION_ARGS)
{
	double first = xpath_round(GETARG_NUMBER(1));
	double limit = PG_NARGS() > 2 ? first + xpath_round(GETARG_NUMBER(2)) : INFINITY;
	Span string;

	if (PG_ARGISNULL(0))
		PG_RETURN_NULL();
	if (first < 1)
		first = 1;
	if (!isless(first, limit))
		PG_RETURN_TEXT_P(cstring_to_text(""));

	string = GETARG_SPAN(0);
	string.start = skip_chars(string.start, string.end, first - 1);
	return text_between(string.start, skip_chars(string.start, string.end, limit - first));
}

Datum
xpra_string_length(PG_FUNCTION_ARGS)
{
	Span string = GETARG_SPAN(0);
	int count = 0;

	for (const char *p = string.start; p < string.end; p = next_char(p, string.end))
		count++;
	PG_RETURN_FLOAT8(count);
}

Datum
xpra_normalize_space(PG_FUNCTION_ARGS)
{
	Span string = GETARG_SPAN(0);
	text *result = palloc(VARHDRSZ + span_length(string));
	char *out = VARDATA(result);
	bool after_space = true;

	for (const char *p = string.start; p < string.end; p++)
	{
		bool space = is_xml_space(*p);

		if (!space)
			*out++ = *p;
		else if (!after_space)
			*out++ = ' ';
		after_space = space;
	}
	if (after_space && out > VARDATA(result))
		out--;
	SET_VARSIZE(result, out - (char *) result);
	PG_RETURN_TEXT_P(result);
}

/* What translate() makes of a character: itself, its counterpart in "to", or nothing. */
static Span
translate_char(Span character, Span from, Span to)
{
	CHECK_FOR_INTERRUPTS();
	while (from.start < from.end)
	{
		Span original = {from.start, next_char(from.start, from.end)};
		Span counterpart = {to.start, to.start < to.end ? next_char(to.start, to.end) : to.end};

		if (*original.start == *character.start &&
			span_length(original) == span_length(character) &&
			memcmp(original.start, character.start, span_length(character)) == 0)
			return counterpart;
		from.start = original.end;
		to.start = counterpart.end;
	}
	return character;
}

/* The two strings of the last call, and what they do to each ASCII character seen since. */
typedef struct Translation
{
	text *from;
	text *to;
	Span ascii[128];
	char identity[128];
} Translation;

static bool
span_equals(Span a, Span b)
{
	return span_length(a) == span_length(b) && memcmp(a.start, b.start, span_length(a)) == 0;
}

static Translation *
prepare_translation(FmgrInfo *function, Span from, Span to)
{
	Translation *translation = function->fn_extra;
	MemoryContext caller;

	if (translation != NULL)
	{
		if (span_equals(span_of(translation->from), from) &&
			span_equals(span_of(translation->to), to))
			return translation;
		function->fn_extra = NULL;
		pfree(translation->from);
		pfree(translation->to);
		pfree(translation);
	}
	caller = MemoryContextSwitchTo(function->fn_mcxt);
	translation = palloc0(sizeof(Translation));
	translation->from = DatumGetTextPP(text_between(from.start, from.end));
	translation->to = DatumGetTextPP(text_between(to.start, to.end));
	MemoryContextSwitchTo(caller);
	function->fn_extra = translation;
	return translation;
}

static inline Span
translate_ascii(Translation *translation, char character)
{
	Span *result = &translation->ascii[(int) character];

	if (unlikely(result->start == NULL))
	{
		char *lasting = &translation->identity[(int) character];

		*lasting = character;
		*result = translate_char((Span){lasting, lasting + 1}, span_of(translation->from),
								 span_of(translation->to));
	}
	return *result;
}

/* Turns a buffer that begins with room for a header into text. */
static Datum
finish_text(StringInfo out)
{
	SET_VARSIZE(out->data, out->len);
	return PointerGetDatum(out->data);
}

Datum
xpra_translate(PG_FUNCTION_ARGS)
{
	Span string = GETARG_SPAN(0);
	Span from = GETARG_SPAN(1);
	Span to = GETARG_SPAN(2);
	Translation *translation = prepare_translation(fcinfo->flinfo, from, to);
	StringInfoData out;

	initStringInfo(&out);
	appendStringInfoSpaces(&out, VARHDRSZ);
	while (string.start < string.end)
	{
		Span character = {string.start, next_char(string.start, string.end)};
		Span result = IS_HIGHBIT_SET(*character.start)
						  ? translate_char(character, from, to)
						  : translate_ascii(translation, *character.start);

		for (const char *p = result.start; p < result.end; p++)
			appendStringInfoCharMacro(&out, *p);
		string.start = character.end;
	}
	return finish_text(&out);
}

Datum
xpra_like_escape(PG_FUNCTION_ARGS)
{
	Span string = GETARG_SPAN(0);
	StringInfoData out;

	initStringInfo(&out);
	appendStringInfoSpaces(&out, VARHDRSZ);
	for (const char *p = string.start; p < string.end; p++)
	{
		if (*p == '%' || *p == '_' || *p == '\\')
			appendStringInfoChar(&out, '\\');
		appendStringInfoCharMacro(&out, *p);
	}
	return finish_text(&out);
}

/* The colon after the prefix, or NULL.  XML allows ":a" and "a:", which have no prefix. */
static const char *
find_colon(Span name)
{
	const char *colon = memchr(name.start, ':', span_length(name));

	return (colon == NULL || colon == name.start || colon + 1 == name.end) ? NULL : colon;
}

Datum
xpra_local_name(PG_FUNCTION_ARGS)
{
	Span name = GETARG_SPAN(0);
	const char *colon = find_colon(name);

	return text_between(colon != NULL ? colon + 1 : name.start, name.end);
}

Datum
xpra_prefix(PG_FUNCTION_ARGS)
{
	Span name = GETARG_SPAN(0);
	const char *colon = find_colon(name);

	return text_between(name.start, colon != NULL ? colon : name.start);
}

/* Language tags are ASCII, so no other letter is folded. */
Datum
xpra_lang_matches(PG_FUNCTION_ARGS)
{
	Span language = GETARG_SPAN(0);
	Span wanted = GETARG_SPAN(1);
	size_t length = span_length(wanted);

	if (length > span_length(language))
		PG_RETURN_BOOL(false);
	for (size_t i = 0; i < length; i++)
	{
		if (pg_ascii_tolower(language.start[i]) != pg_ascii_tolower(wanted.start[i]))
			PG_RETURN_BOOL(false);
	}
	PG_RETURN_BOOL(length == span_length(language) || language.start[length] == '-');
}

Datum
xpra_tokens(PG_FUNCTION_ARGS)
{
	Span string = GETARG_SPAN(0);
	ArrayBuildState *tokens = initArrayResult(TEXTOID, CurrentMemoryContext, false);
	const char *p = string.start;

	while (p < string.end)
	{
		const char *start = p;

		CHECK_FOR_INTERRUPTS();
		while (p < string.end && !is_xml_space(*p))
			p++;
		if (p > start)
			accumArrayResult(tokens, text_between(start, p), false, TEXTOID, CurrentMemoryContext);
		else
			p++;
	}
	return makeArrayResult(tokens, CurrentMemoryContext);
}
