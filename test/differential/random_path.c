/*
 * random_path.c
 *	  Random location paths.  Each step is tried from a sample of the nodes reached so far, and
 *	  is usually drawn again if it selects nothing.
 */
#include "random_expression.h"

#define TRIES 6

typedef struct Move
{
	int weight;
	const char *axis; /* NULL for a group of regular XPath */
	bool after_double_slash;
} Move;

static const Move moves[] = {
	{34, "child"},
	{24, "child", true},
	{14, "attribute"},
	{3, "attribute", true},
	{6, "descendant"},
	{3, "descendant-or-self"},
	{7, "parent"},
	{1, "parent", true},
	{6, "ancestor"},
	{3, "ancestor-or-self"},
	{7, "following-sibling"},
	{7, "preceding-sibling"},
	{1, "following-sibling", true},
	{3, "following"},
	{3, "preceding"},
	{3, "self"},
	{1, "self", true},
	{2, "namespace"},
	{6, NULL},
};

static Expr *add_steps(Expr *path, Focus *focus, int count);

static Expr *
context_node(void)
{
	return new_expr(EXPR_CONTEXT, NODES, NULL, NULL, NULL);
}

Node *
sample_of(Value value)
{
	Node *node = NULL;

	for (int tries = 2; tries > 0 && value.nnodes > 0; tries--)
	{
		node = value.nodes[below(value.nnodes)];
		if (node->xml->type == XML_ELEMENT_NODE)
			break;
	}
	return node;
}

static const char *
name_test(const Scope *scope, const Node *target)
{
	xmlNodePtr xml = target->xml;
	const char *name = node_name(target);

	if (xml->type == XML_NAMESPACE_DECL)
		return *name ? name : "*";
	for (int i = 0; i < scope->nprefixes; i++)
		if (xml->ns != NULL && equal((const char *) xml->ns->href, scope->uris[i]) && percent(80))
			return format("%s:%s", scope->prefixes[i],
						  percent(25) ? "*" : (const char *) xml->name);
	if (strchr(name, ':') != NULL && percent(20))
		return format("%.*s:*", (int) strcspn(name, ":"), name);
	return name;
}

/* A node test that the target passes, if it is on the axis. */
static const char *
matching_test(const Scope *scope, const Node *target, const char *axis)
{
	const char *kind = node_kind(target);

	if (percent(equal(axis, "parent") ? 50 : 8) || equal(kind, "document"))
		return "node()";
	if (equal(kind, "element") || equal(kind, axis))
		return percent(20) ? "*" : name_test(scope, target);
	if (equal(kind, "attribute") || equal(kind, "namespace"))
		return "node()";
	if (equal(kind, "processing-instruction") && percent(50))
		return format("%s('%s')", kind, node_name(target));
	return format("%s()", kind);
}

static Node *
any_node(const Scope *scope)
{
	Document *document = &scope->documents[below(scope->ndocuments)];

	return &document->nodes[below(document->nnodes)];
}

static void
add_predicates(Expr *expr, Focus focus, Node *target, int chance)
{
	focus.node = target;
	focus.in_predicate = true;
	for (; expr->nargs<MAX_ARGS && * focus.budget> 0 && percent(chance); chance = 25)
		expr->args[expr->nargs++] = random_predicate(focus);
}

/* Each branch starts where an earlier one may end, so that repeating them leads further. */
static Expr *
random_group(Focus focus)
{
	static const char *const repeats[] = {"", "*", "*", "+"};
	Expr *branches = add_steps(context_node(), &focus, between(1, 2));

	(*focus.budget)--;
	for (int more = percent(50) + percent(20); more > 0; more--)
		branches = new_expr(EXPR_OPERATOR, NODES, "|", branches,
							add_steps(context_node(), &focus, between(1, 2)));
	return new_expr(EXPR_GROUP, NODES, PICK(repeats), context_node(), branches);
}

/* One move from the context node; NULL if there is nothing that way. */
static Expr *
random_move(Focus focus)
{
	const Move *move = PICK_WEIGHTED(moves);
	Expr *step = context_node();
	Node *target;

	if (move->axis == NULL && *focus.budget <= 0)
		return NULL;
	if (move->after_double_slash)
		step = new_step(step, "descendant-or-self", "node()");
	step = move->axis ? new_step(step, move->axis, "node()") : random_group(focus);

	/* Now and then a step is blind, so that the DTD may rule it out. */
	target =
		percent(3) ? any_node(focus.scope) : sample_of(evaluate(focus.scope, step, focus.node));
	if (target == NULL)
		return NULL;
	if (move->axis != NULL)
	{
		step->test = matching_test(focus.scope, target, move->axis);
		step->abbreviated = percent(95);
	}
	add_predicates(step, focus, target, move->axis ? 40 : 20);
	return step;
}

/* Moves the focus to a sample of the new path's nodes. */
static Expr *
add_step(Expr *path, Focus *focus)
{
	int budget = *focus->budget;

	for (int tries = 0; tries < TRIES; tries++, *focus->budget = budget)
	{
		Expr *step = random_move(*focus);
		Node *reached = step ? sample_of(evaluate(focus->scope, step, focus->node)) : NULL;
		Expr *first = step;

		if (step == NULL || (reached == NULL && percent(focus->in_predicate ? 80 : 93)))
			continue;
		while (first->args[0]->kind != EXPR_CONTEXT)
			first = first->args[0];
		first->args[0] = path;
		if (reached != NULL)
			focus->node = reached;
		return step;
	}
	return path;
}

static Expr *
add_steps(Expr *path, Focus *focus, int count)
{
	while (count-- > 0)
		path = add_step(path, focus);
	return path;
}

Expr *
random_variable(const Scope *scope)
{
	return new_expr(EXPR_BOUND, NODES, format("%c", 'a' + below(scope->nbindings)), NULL, NULL);
}

/* A union, a filter expression or id(). */
static Expr *
random_primary(Focus focus)
{
	Expr *expr;
	Node *target;

	(*focus.budget)--;
	if (!focus.scope->whole_collection && focus.node->document->xml->ids != NULL && percent(20))
		return random_call(focus, NODES);
	expr = random_path(focus);
	if (percent(55))
	{
		expr = new_expr(EXPR_OPERATOR, NODES, "|", expr, random_path(focus));
		if (percent(60))
			return expr;
	}
	target = sample_of(evaluate(focus.scope, expr, focus.node));
	if (target == NULL)
		return expr;
	expr = new_expr(EXPR_FILTER, NODES, NULL, expr, NULL);
	(*focus.budget)++;
	add_predicates(expr, focus, target, 100);
	return expr;
}

/* Such as //a[@b = 'c'], for which an index can find the first nodes of a path. */
static Expr *
lookup_from_root(Focus focus)
{
	Expr *root = new_expr(EXPR_ROOT, NODES, NULL, NULL, NULL);
	Expr *step = new_step(new_step(root, "descendant-or-self", "node()"), "child", "*");

	focus.node = sample_of(evaluate(focus.scope, step, focus.node));
	if (focus.node == NULL)
		return step;
	focus.in_predicate = true;
	step->test = matching_test(focus.scope, focus.node, "child");
	step->args[step->nargs++] = random_lookup(focus);
	add_predicates(step, focus, focus.node, 20);
	return step;
}

Expr *
random_path(Focus focus)
{
	bool at_root = focus.node == NULL || focus.node->xml->type == XML_DOCUMENT_NODE;
	int steps =
		focus.in_predicate || !at_root ? percent(90) + percent(35) + percent(8) : between(1, 4);
	Expr *start = context_node();

	if (*focus.budget > 0 && percent(focus.in_predicate ? 8 : 16))
	{
		start = random_primary(focus);
		steps = percent(40) + percent(10);
	}
	else if (focus.scope->nbindings > 0 && percent(focus.node ? 15 : 90))
	{
		start = random_variable(focus.scope);
		steps = percent(85) + percent(30);
	}
	else if (at_root && *focus.budget > 0 && percent(20))
	{
		start = lookup_from_root(focus);
		steps = below(3);
	}
	else if (focus.node == NULL || percent(at_root ? 85 : 6))
		start = new_expr(EXPR_ROOT, NODES, NULL, NULL, NULL);

	focus.node = sample_of(evaluate(focus.scope, start, focus.node));
	return focus.node ? add_steps(start, &focus, steps) : start;
}
