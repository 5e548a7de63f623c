/*
 * patterns.c
 *	  XPath's matches(), replace() and tokenize().
 */
#include "postgres.h"

#include "funcapi.h"
#include "miscadmin.h"

#include "runtime/items/item.h"
#include "runtime/regex/regex.h"
#include "runtime/strings/string_items.h"

PG_FUNCTION_INFO_V1(xpra_matches);
PG_FUNCTION_INFO_V1(xpra_match_item);
PG_FUNCTION_INFO_V1(xpra_replace);
PG_FUNCTION_INFO_V1(xpra_tokenize);
PG_FUNCTION_INFO_V1(xpra_tokenize_words);

#define GETARG_FLAGS(n) (PG_NARGS() > (n) ? PG_GETARG_TEXT_PP(n) : NULL)

#define NO_GROUP (-1)

/* A part of a replacement: some text, and then what a group took. */
typedef struct Insertion
{
	Utf8 text;
	int group;
} Insertion;

typedef struct Replacement
{
	List *insertions;
	int ngroups; /* it uses none from this number on */
} Replacement;

typedef struct Tokenizer
{
	Utf8 string;
	int place; /* beyond the string's length after the last token */
	const text *pattern;
	const text *flags;
} Tokenizer;

static XPathItem
problem_item(const RegexProblem *problem)
{
	return error_item(problem->code, "%s", problem->message);
}

static Utf8
part_of(Utf8 string, int start, int end)
{
	return (Utf8){string.data + start, end - start};
}

static void
append_part(StringInfo out, Utf8 string, int start, int end)
{
	if (start < end)
		appendBinaryStringInfoNT(out, string.data + start, end - start);
}

static bool
arguments_match(FunctionCallInfo fcinfo, RegexProblem *problem)
{
	Regex *regex = regex_find(PG_GETARG_TEXT_PP(1), GETARG_FLAGS(2), problem);

	return regex != NULL && regex_matches(regex, text_to_utf8(PG_GETARG_TEXT_PP(0)), problem);
}

Datum
xpra_matches(PG_FUNCTION_ARGS)
{
	RegexProblem problem = {0};
	bool matches = arguments_match(fcinfo, &problem);

	if (problem.code != NULL)
		ereport(ERROR,
				(errcode(problem.sqlstate), errmsg("[%s] %s", problem.code, problem.message)));
	PG_RETURN_BOOL(matches);
}

Datum
xpra_match_item(PG_FUNCTION_ARGS)
{
	RegexProblem problem = {0};
	bool matches = arguments_match(fcinfo, &problem);

	RETURN_ITEM(problem.code != NULL ? problem_item(&problem) : boolean_item(matches));
}

static char *
text_shown(const text *string)
{
	XPathItem item = text_item(ITEM_STRING, chars_of_text(string));

	return item_shown(&item);
}

/*
 * A pattern that cuts a string into parts, or NULL.  It does not match the empty string, in which
 * every anchor holds, so none of its matches is empty.
 */
static Regex *
find_separator(const text *pattern, const text *flags, RegexProblem *problem)
{
	Regex *regex = regex_find(pattern, flags, problem);

	if (regex == NULL || !regex_matches_empty(regex))
		return regex;
	*problem = (RegexProblem){
		"FORX0003", ERRCODE_INVALID_REGULAR_EXPRESSION,
		psprintf("regular expression %s matches the empty string", text_shown(pattern))};
	return NULL;
}

static void
add_insertion(Replacement *replacement, Utf8 text, int group)
{
	Insertion *insertion = palloc(sizeof(Insertion));

	*insertion = (Insertion){text, group};
	replacement->insertions = lappend(replacement->insertions, insertion);
	replacement->ngroups = Max(replacement->ngroups, group + 1);
}

/*
 * After a "$".  A further digit belongs to the number if that stays below 10 or is a group's.  A
 * number that is no group's stands for nothing.
 */
static int
parse_group_number(Utf8 source, int *place, int ngroups)
{
	int group = 0;

	while (*place < source.length && is_decimal_digit(source.data[*place]) &&
		   group * 10 + (source.data[*place] - '0') < Max(ngroups, 10))
		group = group * 10 + (source.data[(*place)++] - '0');
	return group < ngroups ? group : NO_GROUP;
}

/* (Char | '\\' | '\$' | '$' Digit+)*, or false. */
static bool
parse_replacement(Utf8 source, const Regex *regex, Replacement *replacement)
{
	int start = 0;
	int place = regex_is_literal(regex) ? source.length : 0;

	*replacement = (Replacement){.ngroups = 1};
	while (place < source.length)
	{
		Utf8 before = part_of(source, start, place);
		char c = source.data[place++];
		char following = place < source.length ? source.data[place] : '\0';

		if (c == '\\' && (following == '\\' || following == '$'))
		{
			add_insertion(replacement, before, NO_GROUP);
			start = place++;
		}
		else if (c == '$' && is_decimal_digit(following))
		{
			add_insertion(replacement, before,
						  parse_group_number(source, &place, regex_group_count(regex)));
			start = place;
		}
		else if (c == '\\' || c == '$')
			return false;
	}
	add_insertion(replacement, part_of(source, start, place), NO_GROUP);
	return true;
}

static XPathItem
replace_all(Regex *regex, Utf8 string, const Replacement *replacement)
{
	RegexProblem problem = {0};
	int *bounds = palloc(sizeof(int) * 2 * replacement->ngroups);
	int place = 0;
	StringInfoData out;

	initStringInfo(&out);
	while (regex_search(regex, string, place, replacement->ngroups, bounds, &problem))
	{
		ListCell *cell;

		append_part(&out, string, place, bounds[0]);
		foreach(cell, replacement->insertions)
		{
			const Insertion *insertion = lfirst(cell);
			int group = insertion->group;

			append_part(&out, insertion->text, 0, insertion->text.length);
			if (group != NO_GROUP)
				append_part(&out, string, bounds[2 * group], bounds[2 * group + 1]);
		}
		place = bounds[1];
	}
	if (problem.code != NULL)
		return problem_item(&problem);
	append_part(&out, string, place, string.length);
	return utf8_item((Utf8){out.data, out.len});
}

Datum
xpra_replace(PG_FUNCTION_ARGS)
{
	RegexProblem problem = {0};
	Regex *regex = find_separator(PG_GETARG_TEXT_PP(1), GETARG_FLAGS(3), &problem);
	const text *source = PG_GETARG_TEXT_PP(2);
	Replacement replacement;

	if (regex == NULL)
		RETURN_ITEM(problem_item(&problem));
	if (!parse_replacement(text_to_utf8(source), regex, &replacement))
		RETURN_ITEM(error_item("FORX0004",
							   "invalid replacement %s: \"$\" needs a digit after it, "
							   "and \"\\\" needs \"$\" or \"\\\"",
							   text_shown(source)));
	RETURN_ITEM(replace_all(regex, text_to_utf8(PG_GETARG_TEXT_PP(0)), &replacement));
}

/* Sets up a call of either form of tokenize(). */
static Tokenizer *
find_tokenizer(FunctionCallInfo fcinfo)
{
	if (SRF_IS_FIRSTCALL())
	{
		FuncCallContext *calls = SRF_FIRSTCALL_INIT();
		MemoryContext caller = MemoryContextSwitchTo(calls->multi_call_memory_ctx);
		Tokenizer *tokenizer = palloc0(sizeof(Tokenizer));

		tokenizer->string = text_to_utf8(PG_GETARG_TEXT_PP(0));
		tokenizer->pattern = PG_NARGS() > 1 ? PG_GETARG_TEXT_PP(1) : NULL;
		tokenizer->flags = GETARG_FLAGS(2);
		calls->user_fctx = tokenizer;
		MemoryContextSwitchTo(caller);
	}
	return SRF_PERCALL_SETUP()->user_fctx;
}

/* The pattern is looked up for each token, as other calls in between may push it from the cache. */
static bool
next_token(Tokenizer *tokenizer, XPathItem *token)
{
	Utf8 string = tokenizer->string;
	int start = tokenizer->place;
	RegexProblem problem = {0};
	Regex *regex;
	int bounds[2];

	if (start > string.length)
		return false;
	regex = find_separator(tokenizer->pattern, tokenizer->flags, &problem);
	if (regex != NULL && string.length == 0)
		return false;
	if (regex == NULL || !regex_search(regex, string, start, 1, bounds, &problem))
	{
		bounds[0] = string.length;
		bounds[1] = string.length + 1;
	}
	*token = problem.code != NULL ? problem_item(&problem)
								  : utf8_item(part_of(string, start, bounds[0]));
	tokenizer->place = bounds[1];
	return true;
}

Datum
xpra_tokenize(PG_FUNCTION_ARGS)
{
	Tokenizer *tokenizer = find_tokenizer(fcinfo);
	FuncCallContext *calls = SRF_PERCALL_SETUP();
	XPathItem token;

	if (!next_token(tokenizer, &token))
		SRF_RETURN_DONE(calls);
	SRF_RETURN_NEXT(calls, item_datum(&token));
}

Datum
xpra_tokenize_words(PG_FUNCTION_ARGS)
{
	Tokenizer *tokenizer = find_tokenizer(fcinfo);
	FuncCallContext *calls = SRF_PERCALL_SETUP();
	Chars word =
		next_word((Chars){tokenizer->string.data, tokenizer->string.length}, &tokenizer->place);
	XPathItem token;

	if (word.length == 0)
		SRF_RETURN_DONE(calls);
	token = utf8_item((Utf8){word.data, word.length});
	SRF_RETURN_NEXT(calls, item_datum(&token));
}
