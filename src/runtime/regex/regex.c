/*
 * regex.c
 *	  The patterns that a backend used last, and the choice of a machine for each.
 *
 * A memory context stays the caller's child until what it holds is complete, so that an error
 * leaves nothing behind.
 */
#include "postgres.h"

#include "utils/memutils.h"

#include "compat/postgresql.h"
#include "runtime/regex/program.h"

#define CACHED_PATTERNS 16

/* A program that has more memory is not kept once another pattern is compiled. */
#define LARGE_PROGRAM (4 * 1024 * 1024)

struct Regex
{
	MemoryContext context;
	char *source;
	size_t source_length;
	char *flags;
	size_t flags_length;
	Pattern pattern;
	Program *program; /* NULL until it is needed */
};

static Regex *cache[CACHED_PATTERNS];
static int next_victim = 0;

static void
drop_program(Regex *regex)
{
	if (regex->program != NULL)
		MemoryContextDelete(regex->program->context);
	regex->program = NULL;
}

static Regex *
add_to_cache(const text *source, const char *flags, size_t flags_length, RegexProblem *problem)
{
	MemoryContext context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra pattern", ALLOCSET_SMALL_SIZES);
	MemoryContext caller = MemoryContextSwitchTo(context);
	Regex *regex = palloc0(sizeof(Regex));
	bool is_valid;

	regex->context = context;
	regex->source_length = VARSIZE_ANY_EXHDR(source);
	regex->source = pnstrdup(VARDATA_ANY(source), regex->source_length);
	regex->flags_length = flags_length;
	regex->flags = pnstrdup(flags, flags_length);
	is_valid = parse_pattern(source, regex->flags, &regex->pattern, problem);
	MemoryContextSwitchTo(caller);
	if (!is_valid)
	{
		problem->message = pstrdup(problem->message);
		MemoryContextDelete(context);
		return NULL;
	}

	if (cache[next_victim] != NULL)
		MemoryContextDelete(cache[next_victim]->context);
	MemoryContextSetParent(context, TopMemoryContext);
	cache[next_victim] = regex;
	next_victim = (next_victim + 1) % CACHED_PATTERNS;
	return regex;
}

Regex *
regex_find(const text *pattern, const text *flags, RegexProblem *problem)
{
	size_t length = VARSIZE_ANY_EXHDR(pattern);
	const char *letters = flags != NULL ? VARDATA_ANY(flags) : "";
	size_t nletters = flags != NULL ? VARSIZE_ANY_EXHDR(flags) : 0;

	for (int i = 0; i < CACHED_PATTERNS && cache[i] != NULL; i++)
	{
		Regex *regex = cache[i];

		if (regex->source_length == length && regex->flags_length == nletters &&
			memcmp(regex->source, VARDATA_ANY(pattern), length) == 0 &&
			memcmp(regex->flags, letters, nletters) == 0)
			return regex;
	}
	return add_to_cache(pattern, letters, nletters, problem);
}

int
regex_group_count(const Regex *regex)
{
	return regex->pattern.ngroups;
}

/* In the empty string every anchor holds, and every back-reference is empty. */
bool
regex_matches_empty(const Regex *regex)
{
	return regex->pattern.root->min_length == 0;
}

bool
regex_is_literal(const Regex *regex)
{
	return regex->pattern.is_literal;
}

/* NULL if there is a problem. */
static Program *
program_for(Regex *regex, Utf8 string, RegexProblem *problem)
{
	MemoryContext context;
	MemoryContext caller;
	Program *program;

	if (regex->program != NULL && regex->program->longest_string >= string.length)
		return regex->program;

	drop_program(regex);
	for (int i = 0; i < CACHED_PATTERNS && cache[i] != NULL; i++)
	{
		if (cache[i]->program != NULL &&
			MemoryContextMemAllocated(cache[i]->program->context, true) > LARGE_PROGRAM)
			drop_program(cache[i]);
	}

	context =
		AllocSetContextCreate(CurrentMemoryContext, "xpra pattern program", ALLOCSET_SMALL_SIZES);
	caller = MemoryContextSwitchTo(context);
	program = compile_pattern(&regex->pattern, string.length);
	MemoryContextSwitchTo(caller);
	if (program == NULL)
	{
		MemoryContextDelete(context);
		report_regex_limit(problem, "it is too large");
		return NULL;
	}
	MemoryContextSetParent(context, regex->context);
	regex->program = program;
	return program;
}

bool
regex_search(Regex *regex, Utf8 string, int from, int ngroups, int *bounds, RegexProblem *problem)
{
	Program *program = program_for(regex, string, problem);

	if (program == NULL)
		return false;
	if (regex->pattern.referenced_groups != NIL)
		return run_backtracking(program, string, from, ngroups, bounds, problem);
	return run_threads(program, string, from, ngroups, bounds, problem);
}

bool
regex_matches(Regex *regex, Utf8 string, RegexProblem *problem)
{
	Program *program = program_for(regex, string, problem);
	bool matches;

	if (program == NULL)
		return false;
	if (regex->pattern.referenced_groups == NIL && run_automaton(program, string, &matches))
		return matches;
	return regex_search(regex, string, 0, 0, NULL, problem);
}
