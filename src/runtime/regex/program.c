/*
 * program.c
 *	  From the tree of a regular expression to instructions.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "runtime/regex/program.h"

/* Bounds the memory of a program, and the time for each character of a string. */
#define MAX_STATES 1000000

/* A program serves at least such strings, so that it is seldom compiled again. */
#define SHORT_STRING 1024

/* Ends a chain of instructions that wait for their target, linked through their operands. */
#define END_OF_CHAIN (-1)

typedef struct Compiler
{
	Program *program;
	int capacity;
	int open_rounds;
	int longest_string;
} Compiler;

static void emit_term(Compiler *compiler, const Term *term);

static bool
is_too_large(const Compiler *compiler)
{
	return compiler->program->nstates > MAX_STATES;
}

/* Returns the instruction's address. */
static int
emit(Compiler *compiler, Opcode opcode, int operand)
{
	Program *program = compiler->program;

	if (program->length == compiler->capacity)
	{
		compiler->capacity *= 2;
		program->code = repalloc(program->code, sizeof(Instruction) * compiler->capacity);
	}
	program->code[program->length] = (Instruction){opcode, operand, program->nstates};
	if (!is_too_large(compiler))
		program->nstates += opcode == OP_CHAR ? 1 : compiler->open_rounds + 1;
	return program->length++;
}

/* Makes each instruction of the chain go to the one that is emitted next. */
static void
resolve_chain(Compiler *compiler, int chain)
{
	while (chain != END_OF_CHAIN)
	{
		Instruction *instruction = &compiler->program->code[chain];

		chain = instruction->operand;
		instruction->operand = compiler->program->length;
	}
}

static void
emit_char(Compiler *compiler, const CharSet *chars)
{
	int address = emit(compiler, OP_CHAR, 0);
	Instruction *instruction = &compiler->program->code[address];

	instruction->chars = chars;
	for (int i = 0; i < chars->nranges && chars->ranges[i].first < 128; i++)
	{
		for (pg_wchar c = chars->ranges[i].first; c <= Min(chars->ranges[i].last, 127); c++)
			instruction->ascii[c / 32] |= 1U << (c % 32);
	}
}

static void
emit_choice(Compiler *compiler, const List *branches)
{
	int exits = END_OF_CHAIN;

	for (int i = 0; i < list_length(branches) - 1; i++)
	{
		int fork = emit(compiler, OP_PREFER_NEXT, END_OF_CHAIN);

		emit_term(compiler, list_nth(branches, i));
		exits = emit(compiler, OP_JUMP, exits);
		resolve_chain(compiler, fork);
	}
	emit_term(compiler, llast(branches));
	resolve_chain(compiler, exits);
}

/*
 * A round after which the repetition may end, and does if the round was empty.  Adds to the chain
 * of the repetition's exits, and returns it.
 */
static int
emit_round(Compiler *compiler, const Term *body, int exits)
{
	if (body->min_length > 0)
	{
		emit_term(compiler, body);
		return exits;
	}
	emit(compiler, OP_BEGIN_ROUND, 0);
	compiler->open_rounds++;
	emit_term(compiler, body);
	exits = emit(compiler, OP_END_ROUND, exits);
	compiler->open_rounds--;
	return exits;
}

/* Is the number more than any string that the program will see has characters? */
static bool
exceeds_strings(Compiler *compiler, int number)
{
	if (number <= compiler->longest_string)
		return false;
	compiler->program->longest_string = compiler->longest_string;
	return true;
}

static void
emit_repeat(Compiler *compiler, const Term *repeat)
{
	int required = repeat->least;
	int optional = repeat->most - repeat->least;
	Opcode fork = repeat->is_reluctant ? OP_PREFER_JUMP : OP_PREFER_NEXT;
	int exits = END_OF_CHAIN;
	int last_round;

	if (repeat->most == 0)
		return;
	if (exceeds_strings(compiler, repeat->min_length))
	{
		emit(compiler, OP_FAIL, 0);
		return;
	}

	/* If there are more rounds than characters then some are empty, and one does for them all. */
	if (exceeds_strings(compiler, required))
		required = compiler->longest_string + 1;
	for (int i = 1; i < required && !is_too_large(compiler); i++)
		emit_term(compiler, repeat->body);

	if (required == 0)
	{
		exits = emit(compiler, fork, exits);
		optional--;
	}
	last_round = compiler->program->length;
	exits = emit_round(compiler, repeat->body, exits);

	/* A loop reuses that round, or each "+" around another would double the program. */
	if (repeat->most == UNBOUNDED || exceeds_strings(compiler, optional))
		emit(compiler, repeat->is_reluctant ? OP_PREFER_NEXT : OP_PREFER_JUMP, last_round);
	else
	{
		for (int i = 0; i < optional && !is_too_large(compiler); i++)
			exits = emit_round(compiler, repeat->body, emit(compiler, fork, exits));
	}
	resolve_chain(compiler, exits);
}

static void
emit_group(Compiler *compiler, int group, const Term *body)
{
	emit(compiler, OP_SAVE, 2 * group);
	emit_term(compiler, body);
	emit(compiler, OP_SAVE, 2 * group + 1);
}

static void
emit_term(Compiler *compiler, const Term *term)
{
	int start = compiler->program->length;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (is_too_large(compiler))
		return;
	switch (term->kind)
	{
		case TERM_CHAR:
			emit_char(compiler, &term->chars);
			break;
		case TERM_ANCHOR:
			emit(compiler, OP_ANCHOR, term->anchor);
			break;
		case TERM_BACK_REFERENCE:
			emit(compiler, OP_BACK_REFERENCE, term->group);
			break;
		case TERM_SEQUENCE:
			for (int i = 0; i < list_length(term->parts); i++)
				emit_term(compiler, list_nth(term->parts, i));
			break;
		case TERM_CHOICE:
			emit_choice(compiler, term->parts);
			break;
		case TERM_GROUP:
			emit_group(compiler, term->group, term->body);
			break;
		case TERM_REPEAT:
			emit_repeat(compiler, term);
			break;
	}

	/* Every term adds to the size, so that MAX_STATES also ends the repetition of an empty one. */
	if (compiler->program->length == start)
		emit(compiler, OP_JUMP, start + 1);
}

static void
add_first_bytes(Program *program, const Instruction *instruction)
{
	const CharSet *chars = instruction->chars;

	program->may_start_later = true;
	for (pg_wchar c = 0; c < 128; c++)
		program->first_bytes[c] |= takes_char(instruction, c);

	/* The bytes from C0 on are those that begin a longer character. */
	if (chars->nranges > 0 && chars->ranges[chars->nranges - 1].last >= 128)
		memset(&program->first_bytes[0xC0], true, 0x40);
}

/*
 * Looks at all that can be reached without taking a character.  One pass does, as the only jumps
 * backwards go to the start of a repetition, which was reached before.
 */
static void
find_first_bytes(Program *program)
{
	bool *reached = palloc0(program->length + 1);

	reached[0] = true;
	for (int i = 0; i < program->length; i++)
	{
		const Instruction *instruction = &program->code[i];

		if (!reached[i])
			continue;
		switch (instruction->opcode)
		{
			case OP_CHAR:
				add_first_bytes(program, instruction);
				break;
			case OP_MATCH:
				program->may_start_later = program->may_be_empty = true;
				break;
			case OP_FAIL:
				break;
			case OP_JUMP:
				reached[instruction->operand] = true;
				break;
			case OP_PREFER_NEXT:
			case OP_PREFER_JUMP:
			case OP_END_ROUND:
				reached[instruction->operand] = reached[i + 1] = true;
				break;
			case OP_ANCHOR:
				reached[i + 1] |= instruction->operand != ANCHOR_START;
				break;
			case OP_SAVE:
			case OP_BACK_REFERENCE:
			case OP_BEGIN_ROUND:
				reached[i + 1] = true;
				break;
		}
	}
	pfree(reached);
}

Program *
compile_pattern(const Pattern *pattern, int string_length)
{
	Program *program = palloc0(sizeof(Program));
	Compiler compiler = {program, .capacity = 16, .longest_string = SHORT_STRING};

	while (compiler.longest_string < string_length)
		compiler.longest_string *= 2;
	program->context = CurrentMemoryContext;
	program->pattern = pattern;
	program->code = palloc(sizeof(Instruction) * compiler.capacity);
	program->longest_string = PG_INT32_MAX;

	emit_group(&compiler, 0, pattern->root);
	emit(&compiler, OP_MATCH, 0);
	if (is_too_large(&compiler))
		return NULL;
	find_first_bytes(program);
	return program;
}
