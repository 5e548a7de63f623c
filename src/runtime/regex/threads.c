/*
 * threads.c
 *	  Runs a program on all its paths at once, in one pass over the string (Pike's method).
 *
 * Threads are kept in the order in which backtracking would try them.  Two that reach the same
 * state at the same place have the same future, so the later one is dropped.  Each character
 * therefore costs at most one visit to each state, and memory does not depend on the string.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "runtime/regex/program.h"

/* The most bounds of groups that the threads of one list may hold together. */
#define MAX_BOUNDS (8 * 1024 * 1024)

/* The threads that wait at one place: for each, the address of its instruction and its bounds. */
typedef struct ThreadList
{
	int *start;
	int *end;
} ThreadList;

/* A path to follow later, or, if "address" is negative, a value to put back in bounds[~address]. */
typedef struct Pending
{
	int address;
	int value; /* of a path, its empty rounds */
} Pending;

typedef struct Threads
{
	uint64 visit;		 /* a new number for each place */
	uint64 *last_visits; /* by state */
	Pending *pending;
	int nbounds;
	int capacity; /* the nbounds that "memory" has room for */
	int *memory;  /* two lists, and the bounds of a new thread */
} Threads;

/* Adds the threads that come of going on from "address".  Leaves "bounds" as it was. */
static pg_attribute_always_inline void
add_threads(const Program *program, ThreadList *list, int address, int *bounds, Utf8 string,
			int place)
{
	Threads *threads = program->threads;
	int nbounds = threads->nbounds;
	Pending *top = threads->pending;
	int empty_rounds = 0;

	for (;;)
	{
		const Instruction *instruction = &program->code[address++];
		int operand = instruction->operand;
		int state = instruction->first_state + (instruction->opcode == OP_CHAR ? 0 : empty_rounds);

		if (threads->last_visits[state] != threads->visit)
		{
			threads->last_visits[state] = threads->visit;
			switch (instruction->opcode)
			{
				case OP_CHAR:
				case OP_MATCH:
					*list->end++ = address - 1;
					for (int i = 0; i < nbounds; i++)
						*list->end++ = bounds[i];
					break;
				case OP_JUMP:
					address = operand;
					continue;
				case OP_PREFER_NEXT:
					*top++ = (Pending){operand, empty_rounds};
					continue;
				case OP_PREFER_JUMP:
					*top++ = (Pending){address, empty_rounds};
					address = operand;
					continue;
				case OP_ANCHOR:
					if (anchor_holds(operand, string, place))
						continue;
					break;
				case OP_SAVE:
					if (operand < nbounds)
					{
						*top++ = (Pending){~operand, bounds[operand]};
						bounds[operand] = place;
					}
					continue;
				case OP_BEGIN_ROUND:
					empty_rounds++;
					continue;
				case OP_END_ROUND:
					if (empty_rounds > 0)
					{
						empty_rounds--;
						address = operand;
					}
					continue;
				case OP_FAIL:
				case OP_BACK_REFERENCE:
					break;
			}
		}

		for (; top > threads->pending && top[-1].address < 0; top--)
			bounds[~top[-1].address] = top[-1].value;
		if (top == threads->pending)
			return;
		top--;
		address = top->address;
		empty_rounds = top->value;
	}
}

/* False if the threads would need too much memory. */
static bool
prepare_threads(Program *program, int nbounds)
{
	Threads *threads = program->threads;

	if ((int64) program->length * nbounds > MAX_BOUNDS)
		return false;
	if (threads == NULL)
	{
		threads = MemoryContextAllocZero(program->context, sizeof(Threads));
		threads->last_visits =
			MemoryContextAllocZero(program->context, sizeof(uint64) * program->nstates);
		threads->pending = MemoryContextAlloc(program->context, sizeof(Pending) * program->nstates);
		program->threads = threads;
	}
	if (threads->memory == NULL || threads->capacity < nbounds)
	{
		int *memory = MemoryContextAlloc(program->context,
										 sizeof(int) * (2 * program->length + 1) * (nbounds + 1));

		if (threads->memory != NULL)
			pfree(threads->memory);
		threads->memory = memory;
		threads->capacity = nbounds;
	}
	threads->nbounds = nbounds;
	return true;
}

bool
run_threads(Program *program, Utf8 string, int from, int ngroups, int *bounds,
			RegexProblem *problem)
{
	int nbounds = 2 * ngroups;
	int list_size;
	ThreadList current;
	int *spare;
	int *unset_bounds;
	int place = from;
	bool matched = false;

	if (!prepare_threads(program, nbounds))
	{
		report_regex_limit(problem, "it has too many groups");
		return false;
	}
	list_size = program->length * (nbounds + 1);
	current.start = current.end = program->threads->memory;
	spare = current.start + list_size;
	unset_bounds = spare + list_size;
	for (int i = 0; i < nbounds; i++)
		unset_bounds[i] = -1;

	for (;;)
	{
		ThreadList next = {spare, spare};
		bool at_end;
		pg_wchar c;

		CHECK_FOR_INTERRUPTS();
		if (current.end == current.start)
		{
			if (matched || (place = next_start(program, string, place)) < 0)
				return matched;
			program->threads->visit++;
		}
		if (!matched && may_start_at(program, string, place))
			add_threads(program, &current, 0, unset_bounds, string, place);

		at_end = place == string.length;
		c = at_end ? 0 : next_code_point(string, &place);
		program->threads->visit++;
		for (int *thread = current.start; thread < current.end; thread += nbounds + 1)
		{
			const Instruction *instruction = &program->code[*thread];

			if (instruction->opcode == OP_MATCH)
			{
				if (nbounds == 0)
					return true;

				/* The threads before this one may still find a match that is preferred. */
				memcpy(bounds, thread + 1, sizeof(int) * nbounds);
				matched = true;
				break;
			}
			if (!at_end && takes_char(instruction, c))
				add_threads(program, &next, *thread + 1, thread + 1, string, place);
		}
		if (at_end)
			return matched;
		spare = current.start;
		current = next;
	}
}

bool
step_threads(Program *program, const int *addresses, int count, Utf8 string, int place,
			 int *survivors, int *nsurvivors)
{
	ThreadList list;
	int no_bounds = 0;
	bool at_end = place == string.length;
	pg_wchar c;

	prepare_threads(program, 0);
	list.start = list.end = program->threads->memory;
	program->threads->visit++;
	for (int i = 0; i <= count; i++)
		add_threads(program, &list, i < count ? addresses[i] : 0, &no_bounds, string, place);

	c = at_end ? 0 : next_code_point(string, &place);
	*nsurvivors = 0;
	for (const int *thread = list.start; thread < list.end; thread++)
	{
		if (program->code[*thread].opcode == OP_MATCH)
			return true;
		if (!at_end && takes_char(&program->code[*thread], c))
			survivors[(*nsurvivors)++] = *thread + 1;
	}
	return false;
}
