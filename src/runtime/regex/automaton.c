/*
 * automaton.c
 *	  Tells whether a program matches, at one lookup for each character.
 *
 * Where a match lies does not matter here, so all the threads at one place are one state of a
 * deterministic automaton.  Its transitions are found by running the threads when a string first
 * needs them, and are kept for later strings as far as memory allows.
 */
#include "postgres.h"

#include "common/hashfn.h"
#include "lib/qunique.h"
#include "miscadmin.h"
#include "utils/memutils.h"

#include "runtime/regex/program.h"

#define MAX_AUTOMATON_BYTES (2 * 1024 * 1024)
#define NUM_BUCKETS 256

typedef struct State
{
	int *addresses; /* where the threads go on, in ascending order */
	int naddresses;
	bool after_newline;
	struct State *next_in_bucket;

	/* For each symbol, and then for the end of the string.  NULL where it is not known yet. */
	struct State *next[FLEXIBLE_ARRAY_MEMBER];
} State;

/* A symbol is a range of code points that the pattern does not tell apart. */
typedef struct Automaton
{
	int nsymbols;
	int *symbol_starts;
	uint8 ascii_symbols[128];
	State *start; /* in no bucket, as it alone is at the start of the string */
	State *buckets[NUM_BUCKETS];
	int *scratch; /* room for the addresses of any state */
	Size bytes;
} Automaton;

/* These end a run. */
static State accepted;
static State rejected;

static int
compare_integers(const void *a, const void *b)
{
	return *(const int *) a - *(const int *) b;
}

static int
find_symbol(const Automaton *automaton, pg_wchar c)
{
	int low = 0;
	int high = automaton->nsymbols;

	while (high - low > 1)
	{
		int middle = (low + high) / 2;

		if (automaton->symbol_starts[middle] <= (int) c)
			low = middle;
		else
			high = middle;
	}
	return low;
}

static void
make_symbols(Automaton *automaton, const Program *program)
{
	const Pattern *pattern = program->pattern;
	int *starts = MemoryContextAlloc(program->context, sizeof(int) * (2 * pattern->nranges + 3));
	int count = 0;
	ListCell *cell;

	/* The anchors tell a newline from the rest. */
	starts[count++] = 0;
	starts[count++] = '\n';
	starts[count++] = '\n' + 1;
	foreach(cell, pattern->char_sets)
	{
		const CharSet *set = lfirst(cell);

		for (int i = 0; i < set->nranges; i++)
		{
			starts[count++] = (int) set->ranges[i].first;
			starts[count++] = (int) set->ranges[i].last + 1;
		}
	}
	qsort(starts, count, sizeof(int), compare_integers);
	automaton->nsymbols = (int) qunique(starts, count, sizeof(int), compare_integers);
	automaton->symbol_starts = starts;
	for (pg_wchar c = 0; c < 128; c++)
		automaton->ascii_symbols[c] = (uint8) find_symbol(automaton, c);
}

/* Of the addresses in the scratch space. */
static State *
make_state(Automaton *automaton, MemoryContext context, int naddresses, bool after_newline)
{
	Size fixed = offsetof(State, next) + sizeof(State *) * (automaton->nsymbols + 1);
	State *state = MemoryContextAllocZero(context, fixed + sizeof(int) * naddresses);

	state->addresses = (int *) ((char *) state + fixed);
	memcpy(state->addresses, automaton->scratch, sizeof(int) * naddresses);
	state->naddresses = naddresses;
	state->after_newline = after_newline;
	automaton->bytes += GetMemoryChunkSpace(state);
	return state;
}

static Automaton *
make_automaton(const Program *program)
{
	Automaton *automaton = MemoryContextAllocZero(program->context, sizeof(Automaton));

	make_symbols(automaton, program);
	automaton->scratch = MemoryContextAlloc(program->context, sizeof(int) * program->length);
	automaton->start = make_state(automaton, program->context, 0, false);
	return automaton;
}

/* The state after the character at this place, or NULL if it is new and there is no room. */
static State *
find_next_state(Program *program, const State *from, Utf8 string, int place)
{
	Automaton *automaton = program->automaton;
	int *addresses = automaton->scratch;
	int count;
	bool after_newline;
	State **bucket;
	State *state;

	if (step_threads(program, from->addresses, from->naddresses, string, place, addresses, &count))
		return &accepted;
	if (place == string.length || (count == 0 && !program->may_start_later))
		return &rejected;

	qsort(addresses, count, sizeof(int), compare_integers);
	after_newline = string.data[place] == '\n';
	bucket =
		&automaton
			 ->buckets[hash_bytes((const unsigned char *) addresses, (int) sizeof(int) * count) %
					   NUM_BUCKETS];
	for (state = *bucket; state != NULL; state = state->next_in_bucket)
	{
		if (state->naddresses == count && state->after_newline == after_newline &&
			memcmp(state->addresses, addresses, sizeof(int) * count) == 0)
			return state;
	}
	if (automaton->bytes > MAX_AUTOMATON_BYTES)
		return NULL;
	state = make_state(automaton, program->context, count, after_newline);
	state->next_in_bucket = *bucket;
	*bucket = state;
	return state;
}

bool
run_automaton(Program *program, Utf8 string, bool *matches)
{
	const Automaton *automaton;
	State *state;
	int place = 0;

	if (program->automaton == NULL)
		program->automaton = make_automaton(program);
	automaton = program->automaton;

	for (state = automaton->start; state != &accepted && state != &rejected;)
	{
		int before = place;
		int symbol = automaton->nsymbols;

		CHECK_FOR_INTERRUPTS();
		if (place < string.length)
		{
			pg_wchar c = next_code_point(string, &place);

			symbol = c < 128 ? automaton->ascii_symbols[c] : find_symbol(automaton, c);
		}
		if (unlikely(state->next[symbol] == NULL))
		{
			state->next[symbol] = find_next_state(program, state, string, before);
			if (state->next[symbol] == NULL)
				return false;
		}
		state = state->next[symbol];
	}
	*matches = state == &accepted;
	return true;
}
