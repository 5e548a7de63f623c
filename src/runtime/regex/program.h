/*
 * program.h
 *	  A regular expression as instructions, and the machines that run them.
 *
 * As in Perl, a repetition ends after a round that matched nothing.  So a thread counts its "empty
 * rounds": the rounds that it is inside of and that began at its present place in the string.  They
 * are always the innermost ones, so a count identifies them, and a character resets it.
 */
#ifndef XPRA_RUNTIME_REGEX_PROGRAM_H
#define XPRA_RUNTIME_REGEX_PROGRAM_H

#include "runtime/regex/syntax.h"

typedef enum Opcode
{
	OP_CHAR,		   /* takes one of "chars" */
	OP_MATCH,		   /* the pattern has matched */
	OP_FAIL,		   /* nothing matches */
	OP_JUMP,		   /* goes to "operand" */
	OP_PREFER_NEXT,	   /* tries the next instruction, and failing that goes to "operand" */
	OP_PREFER_JUMP,	   /* the same in the other order */
	OP_ANCHOR,		   /* fails unless the Anchor "operand" holds */
	OP_SAVE,		   /* records the place in bounds[operand] */
	OP_BACK_REFERENCE, /* takes what the group "operand" took */
	OP_BEGIN_ROUND,	   /* of a repetition whose body can match nothing */
	OP_END_ROUND	   /* goes to "operand" if the round was empty */
} Opcode;

typedef struct Instruction
{
	Opcode opcode;
	int operand;
	int first_state; /* a state is an instruction and a count of empty rounds */
	uint32 ascii[4]; /* the start of "chars" as a bitmap */
	const CharSet *chars;
} Instruction;

typedef struct Program
{
	MemoryContext context;
	const Pattern *pattern;
	Instruction *code;
	int length;
	int nstates;
	int longest_string; /* the most bytes that it is right for */

	/* About matches that start after the string's first character. */
	bool may_start_later;
	bool may_be_empty;
	bool first_bytes[256];

	/* These are made when they are first needed. */
	struct Threads *threads;
	struct Automaton *automaton;
} Program;

/*
 * Counted repetitions are written out, but only as far as matters for a string of this many bytes.
 * The program is in the current memory context.  Returns NULL if it would be too large.
 */
extern Program *compile_pattern(const Pattern *pattern, int string_length);

/* These are regex_search() for patterns without back-references, and with them. */
extern bool run_threads(Program *program, Utf8 string, int from, int ngroups, int *bounds,
						RegexProblem *problem);
extern bool run_backtracking(const Program *program, Utf8 string, int from, int ngroups,
							 int *bounds, RegexProblem *problem);

/*
 * Moves threads that are at these addresses, and a new one, over the character at "place".  Returns
 * true if one matches before it.  Otherwise gives the addresses of those that took it.
 */
extern bool step_threads(Program *program, const int *addresses, int count, Utf8 string, int place,
						 int *survivors, int *nsurvivors);

/* regex_matches() without back-references.  False if it ran out of memory before it could tell. */
extern bool run_automaton(Program *program, Utf8 string, bool *matches);

static inline bool
takes_char(const Instruction *instruction, pg_wchar c)
{
	if (c < 128)
		return (instruction->ascii[c / 32] >> (c % 32)) & 1;
	return charset_contains(instruction->chars, c);
}

/* In XPath a newline that ends the string begins no further line. */
static inline bool
anchor_holds(Anchor anchor, Utf8 string, int place)
{
	switch (anchor)
	{
		case ANCHOR_START:
			return place == 0;
		case ANCHOR_END:
			return place == string.length;
		case ANCHOR_LINE_START:
			return place == 0 || (place < string.length && string.data[place - 1] == '\n');
		case ANCHOR_LINE_END:
			if (place < string.length)
				return string.data[place] == '\n';
			return place == 0 || string.data[place - 1] != '\n';
	}
	pg_unreachable();
}

static inline bool
may_start_at(const Program *program, Utf8 string, int place)
{
	return place == 0 || program->may_be_empty ||
		   (place < string.length && program->first_bytes[(unsigned char) string.data[place]]);
}

/* The first place from this one on where a match may start, or -1. */
static inline int
next_start(const Program *program, Utf8 string, int place)
{
	if (may_start_at(program, string, place))
		return place;
	if (!program->may_start_later)
		return -1;
	while (place < string.length && !program->first_bytes[(unsigned char) string.data[place]])
		place++;
	return place < string.length ? place : -1;
}

#endif
