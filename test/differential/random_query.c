/*
 * random_query.c
 *	  Random calls, and random ways of running them.
 */
#include "query.h"
#include "random_expression.h"
#include "random_xml.h"

static Expr *
sized_expr(const Scope *scope, Node *context, Type type, int budget)
{
	return random_expr((Focus){.scope = scope, .node = context, .budget = &budget}, type);
}

static const char *
used_namespace_uri(const Document *document)
{
	for (int tries = 0; tries < 20; tries++)
	{
		const Node *node = &document->nodes[below(document->nnodes)];

		if (node->xml->type == XML_NAMESPACE_DECL && !equal(node_name(node), "xml"))
			return node_value(node);
	}
	return NULL;
}

/* A prefix that no document uses, and perhaps one that they use for something else. */
static void
bind_prefixes(Scope *scope, const Document *document)
{
	static const char *const prefixes[] = {"n", "p"};
	const char *uri;

	while (scope->nprefixes < lengthof(prefixes) && percent(45) &&
		   (uri = used_namespace_uri(document)) != NULL)
	{
		scope->prefixes[scope->nprefixes] = prefixes[scope->nprefixes];
		scope->uris[scope->nprefixes++] = percent(90) ? uri : random_namespace_uri();
	}
}

static void
fill_path_query(Query *query, Document *document)
{
	int budget = percent(10) ? between(6, 12) : between(0, 5);

	bind_prefixes(&query->scope, document);
	if (percent(12))
		query->document = document;
	if (percent(18))
		query->context = &document->nodes[below(document->nnodes)];
	query->paths[query->npaths++] =
		sized_expr(&query->scope, query->context ? query->context : document->nodes,
				   percent(75) ? NODES : random_type(), budget);
}

static void
add_columns(Query *query, Node *context)
{
	for (int count = between(1, MAX_COLUMNS); query->ncolumns < count;)
	{
		Column *column = &query->columns[query->ncolumns++];
		int budget = below(3);

		column->expr =
			sized_expr(&query->scope, context, percent(50) ? NODES : random_type(), budget);
		if (column->expr->type != NODES)
			continue;
		column->array = percent(45);

		/* Several nodes in a scalar column are an error, which should be rare. */
		if (!column->array &&
			(percent(25) || evaluate(&query->scope, column->expr, context).nnodes > 1))
			column->expr = new_expr(EXPR_FILTER, NODES, NULL, column->expr,
									new_expr(EXPR_CONSTANT, NUMBER, "1", NULL, NULL));
	}
}

/* Adds a path, and returns a sample of its nodes. */
static Node *
add_range(Query *query, Node *context, Document *document)
{
	Expr *path = sized_expr(&query->scope, context, NODES, below(3));
	Node *sample = sample_of(evaluate(&query->scope, path, context));

	query->paths[query->npaths++] = path;
	return sample ? sample : document->nodes;
}

static void
fill_match_query(Query *query, Document *document)
{
	Scope *scope = &query->scope;
	int count = between(1, MAX_BINDINGS);

	scope->whole_collection = true;
	for (int i = 0; i < count; i++)
	{
		/* A path that sees no variable is absolute, and makes a join. */
		scope->nbindings = percent(25) ? 0 : i;
		scope->bindings[i] = add_range(query, NULL, document);
	}
	scope->nbindings = count;
	if (percent(70))
		query->condition = sized_expr(scope, NULL, percent(85) ? BOOLEAN : NODES, between(1, 4));
	add_columns(query, NULL);
}

Query
random_query(Document *documents, int ndocuments)
{
	Query query = {.scope = {.documents = documents, .ndocuments = ndocuments}};
	Document *document = &documents[below(ndocuments)];

	query.kind = percent(82) ? QUERY_PATH : percent(50) ? QUERY_TABLE : QUERY_MATCH;
	if (query.kind == QUERY_PATH)
		fill_path_query(&query, document);
	else if (query.kind == QUERY_TABLE)
		add_columns(&query, add_range(&query, document->nodes, document));
	else
		fill_match_query(&query, document);
	return query;
}

/*
 * Among the four variants of a case are all strategies, and each switch both on and off.  Batches
 * need the strategy auto.  Two variants have it, so at least one may use them.
 */
void
random_variants(Variant variants[NVARIANTS])
{
	static const char *const switches[] = {"inlining", "summaries", "rewrites", "batches"};
	static const Form forms[] = {FORM_COUNT, FORM_LIMIT, FORM_WHERE, FORM_LATERAL};

	for (int i = 0; i < NVARIANTS; i++)
	{
		variants[i] = (Variant){.row = below(1000)};
		if (percent(25))
			variants[i].form = PICK(forms);
		if (i == NVARIANTS - 1 || (i > 0 && percent(40)))
			variants[i].settings[SETTING_PLAN_SEED] =
				format("xpra.plan_seed = %d", between(1, 1000));
		if (percent(10))
			variants[i].settings[SETTING_SUMMARY_LEVELS] = "xpra.summary_levels = children";

		/* Tables this small are otherwise seldom read through an index. */
		if (percent(25))
			variants[i].settings[SETTING_SEQSCAN] = "enable_seqscan = off; SET jit = off";
	}
	variants[1].settings[SETTING_STRATEGY] = "xpra.descendant_strategy = closure";
	variants[2].settings[SETTING_STRATEGY] = "xpra.descendant_strategy = interval";
	for (int i = 0; i < lengthof(switches); i++)
		variants[below(NVARIANTS)].settings[SETTING_INLINING + i] =
			format("xpra.enable_%s = off", switches[i]);
}
