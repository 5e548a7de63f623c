/*
 * graphs.c
 *	  Graphs for tests, and a check of a path expression against its graph.
 */
#include "postgres.h"

#include "lib/stringinfo.h"
#include "port/pg_bitutils.h"

#include "graphs.h"

/* A set of positions in a walk is a uint64. */
#define MAX_STEPS 63

typedef struct Checker
{
	const TestGraph *graph; /* the alpha-beta graph */
	const PathExpression *expression;
	int target;
	int walk[MAX_STEPS + 1];

	/* For each term and each position in the walk, where a match from there can end. */
	uint64 (*ends)[MAX_STEPS + 1];
} Checker;

static TestGraph *
make_graph(void)
{
	TestGraph *graph = palloc0(sizeof(TestGraph));

	graph->digraph.edges = palloc(MAX_TEST_VERTICES * MAX_TEST_VERTICES * sizeof(GraphEdge));
	return graph;
}

static void
add_edge(TestGraph *graph, int from, int to)
{
	if (!graph->has_edge[from][to])
		graph->digraph.edges[graph->digraph.nedges++] = (GraphEdge){from, to};
	graph->has_edge[from][to] = true;
}

int
vertex_named(TestGraph *graph, const char *name)
{
	for (int vertex = 0; vertex < graph->digraph.nvertices; vertex++)
	{
		if (strcmp(graph->names[vertex], name) == 0)
			return vertex;
	}
	if (graph->digraph.nvertices == MAX_TEST_VERTICES)
		ereport(ERROR, errmsg("too many vertices"));
	graph->names[graph->digraph.nvertices] = pstrdup(name);
	return graph->digraph.nvertices++;
}

TestGraph *
parse_graph(const char *text)
{
	TestGraph *graph = make_graph();
	int parent = 0;

	while (*text != '\0')
	{
		size_t length = strcspn(text, ">, ");
		int vertex = vertex_named(graph, pnstrdup(text, length));

		text += length;
		if (*text == '>')
			parent = vertex;
		else
			add_edge(graph, parent, vertex);
		text += *text != '\0';
	}
	return graph;
}

/* Marks what "start" reaches without passing "avoided", along the edges or against them. */
static void
mark_reached(const TestGraph *graph, int start, int avoided, bool forward, bool *reached)
{
	if (reached[start] || start == avoided)
		return;
	reached[start] = true;
	for (int next = 0; next < graph->digraph.nvertices; next++)
	{
		if (forward ? graph->has_edge[start][next] : graph->has_edge[next][start])
			mark_reached(graph, next, avoided, forward, reached);
	}
}

static int
random_below(pg_prng_state *random, int limit)
{
	return (int) pg_prng_uint64_range(random, 0, limit - 1);
}

/* An acyclic graph stays reducible when edges are added that lead back to a dominator. */
TestGraph *
random_graph(pg_prng_state *random, int nvertices, int nextra, bool reducible)
{
	TestGraph *graph = make_graph();
	int nforward = reducible ? nextra / 2 : 0;

	for (int vertex = 0; vertex < nvertices; vertex++)
	{
		vertex_named(graph, psprintf("v%d", vertex));
		if (vertex > 0)
			add_edge(graph, random_below(random, vertex), vertex);
	}
	for (int i = 0; i < nextra; i++)
	{
		int from = random_below(random, nvertices);
		int to = random_below(random, nvertices);

		if (i < nforward)
		{
			add_edge(graph, Min(from, to), Max(from, to));
			continue;
		}
		while (reducible)
		{
			bool reached[MAX_TEST_VERTICES] = {0};

			mark_reached(graph, 0, to, true, reached);
			if (!reached[from])
				break;
			to = random_below(random, nvertices);
		}
		add_edge(graph, from, to);
	}
	return graph;
}

TestGraph *
graph_between(const TestGraph *graph, int source, int target)
{
	TestGraph *between = make_graph();
	bool after_source[MAX_TEST_VERTICES] = {0};
	bool before_target[MAX_TEST_VERTICES] = {0};

	mark_reached(graph, source, NO_VERTEX, true, after_source);
	mark_reached(graph, target, NO_VERTEX, false, before_target);
	between->digraph.nvertices = graph->digraph.nvertices;
	memcpy(between->names, graph->names, sizeof(graph->names));
	for (int i = 0; i < graph->digraph.nedges; i++)
	{
		GraphEdge edge = graph->digraph.edges[i];

		if (after_source[edge.from] && before_target[edge.to])
			add_edge(between, edge.from, edge.to);
	}
	return between;
}

/* Gives each term the two ends of its walks.  The identity takes those of its sibling. */
static bool
accepts_only_walks(const TestGraph *graph, int source, int target, const PathExpression *expression)
{
	GraphEdge *ends = palloc0(expression->nterms * sizeof(GraphEdge));
	GraphEdge last = {source, source};

	for (int i = 0; i < expression->nterms; i++)
	{
		const PathTerm *term = &expression->terms[i];
		GraphEdge left = path_arity(term) >= 1 ? ends[term->left] : (GraphEdge){0};
		GraphEdge right = path_arity(term) == 2 ? ends[term->right] : left;
		bool sound;

		if (left.from == NO_VERTEX)
			left = (GraphEdge){right.from, right.from};
		if (right.from == NO_VERTEX)
			right = (GraphEdge){left.to, left.to};
		ends[i] = (GraphEdge){left.from, right.to};
		switch (term->op)
		{
			case PATH_EMPTY:
				return expression->nterms == 1;
			case PATH_IDENTITY:
				ends[i] = (GraphEdge){NO_VERTEX, NO_VERTEX};
				continue;
			case PATH_EDGE:
				ends[i] = (GraphEdge){term->left, term->right};
				sound = graph->has_edge[term->left][term->right];
				break;
			case PATH_UNION:
				sound = left.from == right.from && left.to == right.to;
				break;
			default:
				sound = left.to == right.from;
		}
		if (!sound)
			return false;
		last = ends[i];
	}
	pfree(ends);
	return last.from == source && last.to == target;
}

/* Where a match of a term can end that begins at any of the positions. */
static uint64
ends_from(const uint64 *ends, uint64 positions)
{
	uint64 result = 0;

	for (; positions != 0; positions &= positions - 1)
		result |= ends[pg_rightmost_one_pos64(positions)];
	return result;
}

static uint64
match_term(const Checker *checker, int index, int start, int length)
{
	const PathTerm *term = &checker->expression->terms[index];
	uint64 here = UINT64CONST(1) << start;

	switch (term->op)
	{
		case PATH_IDENTITY:
			return here;
		case PATH_EDGE:
			return start < length && checker->walk[start] == term->left &&
						   checker->walk[start + 1] == term->right
					   ? here << 1
					   : 0;
		case PATH_CONCAT:
			return ends_from(checker->ends[term->right], checker->ends[term->left][start]);
		case PATH_UNION:
			return checker->ends[term->left][start] | checker->ends[term->right][start];
		case PATH_STAR:
			return here | ends_from(checker->ends[index], checker->ends[term->left][start] & ~here);
		default:
			return 0;
	}
}

/* Checks each prefix of the walk that ends at the target. */
static char *
check_walk(const Checker *checker, int length)
{
	int root = checker->expression->nterms - 1;
	StringInfoData out;

	for (int i = 0; i <= root; i++)
	{
		for (int start = length; start >= 0; start--)
			checker->ends[i][start] = match_term(checker, i, start, length);
	}
	for (int end = 0; end <= length; end++)
	{
		if (checker->walk[end] != checker->target || (checker->ends[root][0] >> end & 1))
			continue;
		initStringInfo(&out);
		appendStringInfoString(&out, "lacks the walk");
		for (int i = 0; i <= end; i++)
			appendStringInfo(&out, " %s", checker->graph->names[checker->walk[i]]);
		return out.data;
	}
	return NULL;
}

static int
successors(const TestGraph *graph, int vertex, int *list)
{
	int count = 0;

	for (int next = 0; next < graph->digraph.nvertices; next++)
	{
		if (graph->has_edge[vertex][next])
			list[count++] = next;
	}
	return count;
}

static int
count_walks(const TestGraph *graph, int vertex, int steps)
{
	int next[MAX_TEST_VERTICES];
	int nnext = steps > 0 ? successors(graph, vertex, next) : 0;
	int count = nnext == 0;

	for (int i = 0; i < nnext; i++)
		count += count_walks(graph, next[i], steps - 1);
	return count;
}

/* Goes on for "steps" more in every way, or in one way if "random" is given. */
static char *
extend_walk(Checker *checker, int length, int steps, pg_prng_state *random)
{
	int next[MAX_TEST_VERTICES];
	int nnext = steps > 0 ? successors(checker->graph, checker->walk[length], next) : 0;
	char *fault = NULL;

	if (nnext == 0)
		return check_walk(checker, length);
	if (random != NULL)
	{
		next[0] = next[random_below(random, nnext)];
		nnext = 1;
	}
	for (int i = 0; i < nnext && fault == NULL; i++)
	{
		checker->walk[length + 1] = next[i];
		fault = extend_walk(checker, length + 1, steps - 1, random);
	}
	return fault;
}

char *
compare_with_walks(const TestGraph *graph, int source, int target, const PathExpression *expression,
				   int effort)
{
	Checker checker = {graph_between(graph, source, target), expression, target, {source}};
	pg_prng_state random;
	int steps = 0;
	char *fault;

	if (!accepts_only_walks(graph, source, target, expression))
		return "accepts what is not a walk between the two";

	checker.ends = palloc(expression->nterms * sizeof(*checker.ends));
	while (steps < MAX_STEPS && count_walks(checker.graph, source, steps + 1) <= effort)
		steps++;
	fault = extend_walk(&checker, 0, steps, NULL);

	pg_prng_seed(&random, 1);
	for (int i = 0; i < effort && steps < MAX_STEPS && fault == NULL; i++)
		fault = extend_walk(&checker, 0, MAX_STEPS, &random);
	pfree(checker.ends);
	return fault;
}
