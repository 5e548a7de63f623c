/*
 * matches.c
 *	  XPath's matches(), on the server's regular expression engine.
 *
 * The engine is given Unicode code points whatever the database's encoding, so that a range means
 * the same everywhere.  Each backend keeps the patterns that it compiled last.
 */
#include "postgres.h"

#include "catalog/pg_collation.h"
#include "fmgr.h"
#include "miscadmin.h"
#include "regex/regex.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "compat/postgresql.h"
#include "runtime/functions/regex_syntax.h"
#include "runtime/functions/unicode.h"

#define CACHED_PATTERNS 16

PG_FUNCTION_INFO_V1(xpra_matches);

typedef struct CachedPattern
{
	char *key; /* the pattern and then the flags; NULL if the entry is free */
	size_t pattern_length;
	size_t flags_length;
	regex_t regex;
} CachedPattern;

static CachedPattern cache[CACHED_PATTERNS];
static int next_victim = 0;

static void
check_regex_status(int status, const regex_t *regex)
{
	char reason[100];

	if (status == REG_OKAY || status == REG_NOMATCH)
		return;

	/* The engine gives up when the query is cancelled. */
	CHECK_FOR_INTERRUPTS();
	pg_regerror(status, regex, reason, sizeof(reason));
	ereport(ERROR, (errcode(ERRCODE_INVALID_REGULAR_EXPRESSION),
					errmsg("regular expression in matches() failed: %s", reason)));
}

static regex_t *
compile_pattern(const text *pattern, const char *flags, size_t flags_length)
{
	CachedPattern *entry = &cache[next_victim];
	size_t pattern_length = VARSIZE_ANY_EXHDR(pattern);
	char *translated = translate_regex(pattern, pnstrdup(flags, flags_length));
	int length;
	pg_wchar *codes = text_to_code_points(cstring_to_text(translated), &length);
	MemoryContext caller = CurrentMemoryContext;
	MemoryContext context = AllocSetContextCreate(caller, "xpra pattern", ALLOCSET_SMALL_SIZES);
	char *key = MemoryContextAlloc(context, pattern_length + flags_length);
	int status;

	if (entry->key != NULL)
	{
		pg_regfree(&entry->regex);
		MemoryContextDelete(GetMemoryChunkContext(entry->key));
		entry->key = NULL;
	}

	/*
	 * From PostgreSQL 16 on, the compiled pattern lives in the current context.  That stays the
	 * caller's child until the pattern is complete, so that an error leaves nothing behind.
	 */
	MemoryContextSwitchTo(context);
	status = pg_regcomp(&entry->regex, codes, length, REG_ADVANCED | REG_NOSUB | REG_NLANCH,
						C_COLLATION_OID);
	MemoryContextSwitchTo(caller);
	check_regex_status(status, &entry->regex);
	MemoryContextSetParent(context, TopMemoryContext);

	memcpy(key, VARDATA_ANY(pattern), pattern_length);
	memcpy(key + pattern_length, flags, flags_length);
	entry->key = key;
	entry->pattern_length = pattern_length;
	entry->flags_length = flags_length;
	next_victim = (next_victim + 1) % CACHED_PATTERNS;
	return &entry->regex;
}

static regex_t *
find_pattern(const text *pattern, const char *flags, size_t flags_length)
{
	size_t pattern_length = VARSIZE_ANY_EXHDR(pattern);

	for (CachedPattern *entry = cache; entry < cache + CACHED_PATTERNS; entry++)
	{
		if (entry->key != NULL && entry->pattern_length == pattern_length &&
			entry->flags_length == flags_length &&
			memcmp(entry->key, VARDATA_ANY(pattern), pattern_length) == 0 &&
			memcmp(entry->key + pattern_length, flags, flags_length) == 0)
			return &entry->regex;
	}
	return compile_pattern(pattern, flags, flags_length);
}

Datum
xpra_matches(PG_FUNCTION_ARGS)
{
	text *flags = PG_NARGS() > 2 ? PG_GETARG_TEXT_PP(2) : NULL;
	regex_t *regex = find_pattern(PG_GETARG_TEXT_PP(1), flags != NULL ? VARDATA_ANY(flags) : "",
								  flags != NULL ? VARSIZE_ANY_EXHDR(flags) : 0);
	int length;
	pg_wchar *codes = text_to_code_points(PG_GETARG_TEXT_PP(0), &length);
	int status = pg_regexec(regex, codes, length, 0, NULL, 0, NULL, 0);

	pfree(codes);
	check_regex_status(status, regex);
	PG_RETURN_BOOL(status == REG_OKAY);
}
