/*
 * backtrack.c
 *	  Runs a program that has back-references, one path at a time.
 *
 * The future of a path depends on its state, its place, and the bounds of the groups that are
 * referred to.  A search that takes long starts to remember these at each fork, and abandons a path
 * that repeats an earlier one.  The memo has a fixed size and forgets, which costs only time.
 */
#include "postgres.h"

#include "common/hashfn.h"
#include "miscadmin.h"

#include "runtime/regex/program.h"

#define MAX_PENDING (8 * 1024 * 1024)
#define FORKS_BEFORE_MEMO 20000
#define MEMO_INTEGERS (1024 * 1024)

typedef struct Path
{
	int address;
	int place;
	int empty_rounds;
} Path;

typedef struct Search
{
	const Program *program;
	Utf8 string;
	int *bounds;

	/* Paths to try later.  One with a negative address puts "place" back in bounds[~address]. */
	Path *pending;
	int npending;
	int capacity;

	int nforks;
	int key_length;
	int *memo; /* keys by their hash, and then room for one more */
	RegexProblem *problem;
} Search;

static bool
push(Search *search, Path path)
{
	if (search->npending == search->capacity)
	{
		if (search->capacity >= MAX_PENDING)
		{
			report_regex_limit(search->problem,
							   "the string is too long for a pattern with back-references");
			return false;
		}
		search->capacity *= 2;
		search->pending = repalloc(search->pending, sizeof(Path) * search->capacity);
	}
	search->pending[search->npending++] = path;
	return true;
}

/* Has the same path been here before?  Then it failed, or the search would be over. */
static bool
is_repeated(Search *search, const Instruction *fork, const Path *path)
{
	const List *groups = search->program->pattern->referenced_groups;
	int key_size = (int) sizeof(int) * search->key_length;
	int *key;
	int *entry;

	if (search->nforks < FORKS_BEFORE_MEMO)
	{
		search->nforks++;
		return false;
	}

	/* No key is all zeros, as state 0 is no fork. */
	if (search->memo == NULL)
		search->memo = palloc0(sizeof(int) * MEMO_INTEGERS + key_size);
	key = search->memo + MEMO_INTEGERS;
	key[0] = fork->first_state + path->empty_rounds;
	key[1] = path->place;
	for (int i = 0; i < list_length(groups); i++)
	{
		int group = list_nth_int(groups, i);

		key[2 * i + 2] = search->bounds[2 * group];
		key[2 * i + 3] = search->bounds[2 * group + 1];
	}
	entry = search->memo + hash_bytes((const unsigned char *) key, key_size) %
							   (MEMO_INTEGERS / search->key_length) * search->key_length;
	if (memcmp(entry, key, key_size) == 0)
		return true;
	memcpy(entry, key, key_size);
	return false;
}

/* A group that took no part stands for the empty string. */
static bool
take_group(const Search *search, int group, Path *path)
{
	Utf8 string = search->string;
	int end = search->bounds[2 * group + 1];

	for (int place = search->bounds[2 * group]; place < end;)
	{
		pg_wchar wanted = next_code_point(string, &place);
		pg_wchar found;

		if (path->place == string.length)
			return false;
		found = next_code_point(string, &path->place);
		if (found != wanted &&
			!(search->program->pattern->ignores_case && are_case_variants(found, wanted)))
			return false;
		path->empty_rounds = 0;
		CHECK_FOR_INTERRUPTS();
	}
	return true;
}

/* Follows a path until it matches or fails. */
static bool
follow(Search *search, Path path)
{
	for (;;)
	{
		const Instruction *instruction = &search->program->code[path.address++];
		int operand = instruction->operand;
		Path other = path;

		CHECK_FOR_INTERRUPTS();
		switch (instruction->opcode)
		{
			case OP_CHAR:
				if (path.place == search->string.length ||
					!takes_char(instruction, next_code_point(search->string, &path.place)))
					return false;
				path.empty_rounds = 0;
				break;
			case OP_MATCH:
				return true;
			case OP_FAIL:
				return false;
			case OP_JUMP:
				path.address = operand;
				break;
			case OP_PREFER_NEXT:
			case OP_PREFER_JUMP:
				(instruction->opcode == OP_PREFER_NEXT ? &other : &path)->address = operand;
				if (is_repeated(search, instruction, &path) || !push(search, other))
					return false;
				break;
			case OP_ANCHOR:
				if (!anchor_holds(operand, search->string, path.place))
					return false;
				break;
			case OP_SAVE:
				if (!push(search, (Path){~operand, search->bounds[operand]}))
					return false;
				search->bounds[operand] = path.place;
				break;
			case OP_BACK_REFERENCE:
				if (!take_group(search, operand, &path))
					return false;
				break;
			case OP_BEGIN_ROUND:
				path.empty_rounds++;
				break;
			case OP_END_ROUND:
				if (path.empty_rounds > 0)
				{
					path.empty_rounds--;
					path.address = operand;
				}
				break;
		}
	}
}

static bool
matches_at(Search *search, int place)
{
	push(search, (Path){0, place});
	while (search->npending > 0 && search->problem->code == NULL)
	{
		Path path = search->pending[--search->npending];

		if (path.address < 0)
			search->bounds[~path.address] = path.place;
		else if (follow(search, path))
			return true;
	}
	return false;
}

bool
run_backtracking(const Program *program, Utf8 string, int from, int ngroups, int *bounds,
				 RegexProblem *problem)
{
	const Pattern *pattern = program->pattern;
	Search search = {program, string, .capacity = 64, .problem = problem,
					 .key_length = 2 + 2 * list_length(pattern->referenced_groups)};
	int place = from;
	bool matched = false;

	search.pending = palloc(sizeof(Path) * search.capacity);
	search.bounds = palloc(sizeof(int) * 2 * pattern->ngroups);
	for (int i = 0; i < 2 * pattern->ngroups; i++)
		search.bounds[i] = -1;

	while (problem->code == NULL && (place = next_start(program, string, place)) >= 0)
	{
		matched = matches_at(&search, place);
		if (matched || place == string.length)
			break;
		next_code_point(string, &place);
	}

	for (int i = 0; i < 2 * ngroups; i++)
		bounds[i] = search.bounds[i];
	pfree(search.pending);
	pfree(search.bounds);
	if (search.memo != NULL)
		pfree(search.memo);
	return matched;
}
