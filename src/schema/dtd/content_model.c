/*
 * content_model.c
 *	  Analyses content models, and matches children against them.
 *
 * A model compiles to a nondeterministic automaton of linear size, which is made deterministic
 * only as far as documents walk it.  A state is a node.  A set of several nodes, which only an
 * ambiguous model leads to, is a chain of forks that is built once.
 */
#include "postgres.h"

#include "common/hashfn.h"
#include "miscadmin.h"

#include "schema/dtd/content_model.h"

/* In place of a type: the node reads nothing and goes on to both "next" and "other". */
#define FORK (-1)

/* Every model ends at this node, which reads END_OF_CHILDREN. */
#define FINAL_NODE 0

typedef struct AutomatonNode
{
	int type;
	int next;
	int other;
	uint64 visit; /* the last search that came here */
} AutomatonNode;

typedef struct Pair
{
	uint64 key;
	int node;
	char status;
} Pair;

#define PAIR_KEY(a, b) ((uint64) (a) << 32 | (uint32) (b))

#define SH_PREFIX pairs
#define SH_ELEMENT_TYPE Pair
#define SH_KEY_TYPE uint64
#define SH_KEY key
#define SH_HASH_KEY(table, key) murmurhash32((uint32) ((key) >> 32) * 0x9E3779B1 + (uint32) (key))
#define SH_EQUAL(table, a, b) ((a) == (b))
#define SH_SCOPE static inline
#define SH_DECLARE
#define SH_DEFINE
#include "lib/simplehash.h"

struct Automaton
{
	AutomatonNode *nodes;
	int nnodes;
	int capacity;
	int max_states;
	uint64 visit;
	pairs_hash *steps;	/* (state, type) to state */
	pairs_hash *unions; /* (node, node) to their fork */
};

typedef struct Occurrences
{
	Bitmapset *possible;
	Bitmapset *required;
	Bitmapset *repeated;
} Occurrences;

/* Adds a further member of a group to "all", and frees it. */
static void
add_occurrences(Occurrences *all, Occurrences member, ParticleKind kind)
{
	if (kind == PARTICLE_SEQUENCE)
	{
		Bitmapset *in_both = bms_intersect(all->possible, member.possible);

		all->repeated = bms_join(all->repeated, in_both);
		all->required = bms_add_members(all->required, member.required);
	}
	else
		all->required = bms_int_members(all->required, member.required);
	bms_free(member.required);
	all->possible = bms_join(all->possible, member.possible);
	all->repeated = bms_join(all->repeated, member.repeated);
}

static Occurrences
occurrences(const Particle *particle)
{
	Occurrences result = {0};
	ListCell *cell;

	check_stack_depth();
	CHECK_FOR_INTERRUPTS();
	if (particle->kind == PARTICLE_TYPE)
	{
		result.possible = bms_make_singleton(particle->type);
		result.required = bms_make_singleton(particle->type);
	}
	foreach(cell, particle->members)
	{
		if (foreach_current_index(cell) == 0)
			result = occurrences(lfirst(cell));
		else
			add_occurrences(&result, occurrences(lfirst(cell)), particle->kind);
	}
	if (particle->repeats)
		result.repeated = bms_add_members(result.repeated, result.possible);
	if (particle->optional)
	{
		bms_free(result.required);
		result.required = NULL;
	}
	return result;
}

void
content_model_describe(const Particle *model, ElementType *type)
{
	Occurrences found = occurrences(model);

	type->children = found.possible;
	type->required = found.required;
	type->repeated = found.repeated;
}

static int
add_node(Automaton *automaton, int type, int next, int other)
{
	if (automaton->nnodes == automaton->capacity)
	{
		automaton->nodes =
			repalloc(automaton->nodes, sizeof(AutomatonNode) * automaton->capacity * 2);
		automaton->capacity *= 2;
	}
	automaton->nodes[automaton->nnodes] = (AutomatonNode){type, next, other, 0};
	return automaton->nnodes++;
}

Automaton *
automaton_create(int max_states)
{
	Automaton *automaton = palloc0(sizeof(Automaton));

	automaton->capacity = 64;
	automaton->nodes = palloc(sizeof(AutomatonNode) * automaton->capacity);
	automaton->max_states = max_states;
	automaton->steps = pairs_create(CurrentMemoryContext, 256, NULL);
	automaton->unions = pairs_create(CurrentMemoryContext, 16, NULL);
	add_node(automaton, END_OF_CHILDREN, FINAL_NODE, 0);
	return automaton;
}

/* Returns a node that reads "particle" and then goes on to "next". */
static int
compile(Automaton *automaton, const Particle *particle, int next)
{
	int after = particle->repeats ? add_node(automaton, FORK, next, next) : next;
	int start = after;

	check_stack_depth();
	if (particle->kind == PARTICLE_TYPE)
		start = add_node(automaton, particle->type, after, 0);
	for (int i = list_length(particle->members) - 1; i >= 0; i--)
	{
		const Particle *member = list_nth(particle->members, i);

		if (particle->kind == PARTICLE_SEQUENCE || start == after)
			start = compile(automaton, member, start);
		else
			start = add_node(automaton, FORK, compile(automaton, member, after), start);
	}
	if (particle->repeats)
		automaton->nodes[after].other = start;
	return particle->optional ? add_node(automaton, FORK, start, next) : start;
}

int
automaton_add(Automaton *automaton, const Particle *model)
{
	return compile(automaton, model, FINAL_NODE);
}

/* The nodes that read something and that forks lead to from "state". */
static List *
reading_nodes(Automaton *automaton, int state)
{
	List *pending = list_make1_int(state);
	List *found = NIL;

	CHECK_FOR_INTERRUPTS();
	automaton->visit++;
	for (int i = 0; i < list_length(pending); i++)
	{
		int index = list_nth_int(pending, i);
		AutomatonNode *node = &automaton->nodes[index];

		if (node->visit == automaton->visit)
			continue;
		node->visit = automaton->visit;
		if (node->type == FORK)
			pending = lappend_int(lappend_int(pending, node->next), node->other);
		else
			found = lappend_int(found, index);
	}
	list_free(pending);
	return found;
}

static int
unite(Automaton *automaton, int a, int b)
{
	Pair *known = pairs_lookup(automaton->unions, PAIR_KEY(a, b));
	int fork;
	bool found;

	if (known != NULL)
		return known->node;
	if (automaton->unions->members >= automaton->max_states)
		return STATE_OVERFLOW;
	fork = add_node(automaton, FORK, a, b);
	pairs_insert(automaton->unions, PAIR_KEY(a, b), &found)->node = fork;
	return fork;
}

static int
compute_step(Automaton *automaton, int state, int type)
{
	List *readers = reading_nodes(automaton, state);
	List *targets = NIL;
	int result = STATE_REJECTED;
	ListCell *cell;

	foreach(cell, readers)
	{
		if (automaton->nodes[lfirst_int(cell)].type == type)
			targets = lappend_int(targets, automaton->nodes[lfirst_int(cell)].next);
	}
	list_sort(targets, list_int_cmp);
	for (int i = 0; i < list_length(targets) && result != STATE_OVERFLOW; i++)
	{
		if (i == 0)
			result = linitial_int(targets);
		else if (list_nth_int(targets, i) != list_nth_int(targets, i - 1))
			result = unite(automaton, result, list_nth_int(targets, i));
	}
	list_free(readers);
	list_free(targets);
	return result;
}

int
automaton_step(Automaton *automaton, int state, int type)
{
	Pair *known = pairs_lookup(automaton->steps, PAIR_KEY(state, type));
	int result;
	bool found;

	if (known != NULL)
		return known->node;
	result = compute_step(automaton, state, type);
	if (automaton->steps->members >= automaton->max_states)
		pairs_reset(automaton->steps);
	pairs_insert(automaton->steps, PAIR_KEY(state, type), &found)->node = result;
	return result;
}

Bitmapset *
automaton_expected(Automaton *automaton, int state)
{
	List *readers = reading_nodes(automaton, state);
	Bitmapset *types = NULL;
	ListCell *cell;

	foreach(cell, readers)
		types = bms_add_member(types, automaton->nodes[lfirst_int(cell)].type);
	list_free(readers);
	return types;
}
