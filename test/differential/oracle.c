/*
 * oracle.c
 *	  Spells an expression for libxml2, and evaluates it.
 *
 * The spelling works around departures.h's list, and adds what XPath 1.0 lacks through functions
 * that take the number of a subexpression: for-each(nodes, n) unites its values at each node, and
 * closure(nodes, n) repeats that up to a fixpoint.  Steps that can reach a node twice go through
 * for-each() too, since libxml2 removes duplicates in quadratic time.
 */
#include "oracle.h"

#include <signal.h>
#include <unistd.h>

#include "departures.h"

#define MAX_PARTS 1000

static xmlXPathContextPtr xpath;
static unsigned long budget_operations;
static int budget_seconds;
static bool gave_up;

/* Of the evaluation in progress. */
static const Scope *scope;
static xmlXPathCompExprPtr parts[MAX_PARTS];
static int nparts;
static const char *constants[MAX_PARTS];
static int nconstants;

static const char *spell(const Expr *expr);

static int
add_part(const char *text)
{
	if (nparts == MAX_PARTS || (parts[nparts] = xmlXPathCtxtCompile(xpath, BAD_CAST text)) == NULL)
		fatal("libxml2 could not compile %s", text);
	return nparts++;
}

static const char *
for_each(const char *nodes, const char *text)
{
	return format("for-each(%s, %d)", nodes, add_part(text));
}

static const char *
spell_constant(const Expr *expr)
{
	if (expr->type == BOOLEAN)
		return format("%s()", expr->text);
	if (expr->type == NUMBER)
		return strlen(expr->text) == 1 ? expr->text : format("number('%s')", expr->text);
	if (nconstants == MAX_PARTS)
		fatal("an expression has too many constants");
	constants[nconstants] = expr->text;
	return format("$s%d", nconstants++);
}

static const char *
spell_predicates(const Expr *expr)
{
	const char *text = "";

	for (int i = first_predicate(expr); i < expr->nargs; i++)
		text = format("%s[%s]", text, spell(expr->args[i]));
	return text;
}

/* A name whose prefix is not bound matches as it is spelt. */
static const char *
spell_test(const char *test)
{
	size_t prefix_length = strcspn(test, ":");

	if (strchr(test, '(') != NULL || equal(test, "*"))
		return test;
	for (int i = 0; i < scope->nprefixes && test[prefix_length] == ':'; i++)
		if (equal(scope->prefixes[i], format("%.*s", (int) prefix_length, test)))
			return test;
	if (strchr(test, '*') != NULL)
		return format("*[starts-with(name(), '%.*s:')]", (int) prefix_length, test);
	return format("*[name() = '%s']", test);
}

static const char *
spell_axis(const char *axis, const char *test)
{
	if (equal(axis, "following"))
		return format("in-order(following::%s, self::node()[is-owned()]/../descendant::%s)", test,
					  test);
	if (equal(axis, "preceding"))
		return format("in-reverse-order(preceding::%s, preceding-sibling::%s)", test, test);
	if (equal(axis, "namespace"))
		return format("in-order(namespace::%s[. != ''])", test);
	return format("%s::%s", axis, test);
}

static const char *
spell_step(const Expr *step)
{
	const char *axis = step->text;
	const char *input = spell(step->args[0]);
	const char *text =
		format("%s%s", spell_axis(axis, spell_test(step->test)), spell_predicates(step));

	if (equal(axis, "child") || equal(axis, "attribute") || equal(axis, "self"))
		return format("%s/%s", input, text);
	return for_each(input, text);
}

static const char *
spell_group(const Expr *group)
{
	const char *once = spell(group->args[1]);
	const char *nodes = once;

	if (*group->text != '\0')
		nodes = format("closure(%s, %d)", equal(group->text, "*") ? "self::node()" : once,
					   add_part(once));
	return for_each(spell(group->args[0]),
					format("in-order(%s)%s", nodes, spell_predicates(group)));
}

static const char *
spell_number(const Expr *expr)
{
	return expr->type == NUMBER ? spell(expr) : format("number(%s)", spell(expr));
}

static const char *
spell_argument(const Expr *arg, char role)
{
	if (role == 'N' || role == 'b')
		return spell(arg);
	if (role == 'f')
		return format("in-order(%s)[1]", spell(arg));
	if (role == 'n' || role == 'i')
		return spell_number(arg);
	return format("string(%s)", spell(arg));
}

static const char *
spell_call(const Expr *call)
{
	const char *args = "";

	if (equal(call->text, "id") && call->args[0]->type == NODES)
		return for_each(spell(call->args[0]), "id(normalize-space())");
	if (equal(call->text, "id"))
		return format("id(normalize-space(string(%s)))", spell(call->args[0]));
	for (int i = 0; i < call->nargs; i++)
		args = join(args, ", ", spell_argument(call->args[i], call->signature[i]));
	return format("%s(%s)", call->text, args);
}

/* Section 3.4 of the recommendation.  libxml2 is left all that converts no string to a number. */
static const char *
spell_comparison(const char *op, const Expr *left, const Expr *right)
{
	bool equality = equal(op, "=") || equal(op, "!=");
	bool has_nodes = left->type == NODES || right->type == NODES;
	bool has_number = left->type == NUMBER || right->type == NUMBER;
	bool has_boolean = left->type == BOOLEAN || right->type == BOOLEAN;

	if (has_boolean ? equality || has_nodes : equality && !has_number)
		return format("(%s %s %s)", spell(left), op, spell(right));
	if (!has_nodes)
		return format("(%s %s %s)", spell_number(left), op, spell_number(right));
	return format("compare-numbers('%s', %s, %s)", op,
				  left->type == NODES ? spell(left) : spell_number(left),
				  right->type == NODES ? spell(right) : spell_number(right));
}

static const char *
spell_operator(const Expr *expr)
{
	const char *op = expr->text;
	const Expr *left = expr->args[0];
	const Expr *right = expr->args[1];

	if (expr->nargs == 1)
		return format("(-%s)", spell_number(left));
	if (expr->type == NODES)
		return format("in-order(%s, %s)", spell(left), spell(right));
	if (expr->type == NUMBER)
		return format("(%s %s %s)", spell_number(left), op, spell_number(right));
	if (equal(op, "and") || equal(op, "or"))
		return format("(%s %s %s)", spell(left), op, spell(right));
	if (equal(op, "<<") || equal(op, ">>") || equal(op, "is"))
		return format("(compare-order(%s, %s) %c 0)", spell(left), spell(right),
					  op[0] == 'i' ? '=' : op[0]);
	return spell_comparison(op, left, right);
}

static const char *
spell(const Expr *expr)
{
	switch (expr->kind)
	{
		case EXPR_CONSTANT:
			return spell_constant(expr);
		case EXPR_BOUND:
			return format("$%s", expr->text);
		case EXPR_ROOT:
			return "roots()";
		case EXPR_CONTEXT:
			return "self::node()";
		case EXPR_CALL:
			return spell_call(expr);
		case EXPR_OPERATOR:
			return spell_operator(expr);
		case EXPR_FILTER:
			return format("in-order(%s)%s", spell(expr->args[0]), spell_predicates(expr));
		case EXPR_STEP:
			return spell_step(expr);
		case EXPR_GROUP:
			return spell_group(expr);
		default:
			return expr->text;
	}
}

/* NULL if the oracle has given up. */
static xmlXPathObjectPtr
run_part(int part, const Node *node)
{
	xmlXPathContext saved = *xpath;
	xmlXPathObjectPtr result;

	if (gave_up)
		return NULL;
	xpath->node = node->xml;
	xpath->doc = node->document->xml;
	xpath->proximityPosition = xpath->contextSize = 1;
	result = xmlXPathCompiledEval(parts[part], xpath);
	xpath->node = saved.node;
	xpath->doc = saved.doc;
	xpath->proximityPosition = saved.proximityPosition;
	xpath->contextSize = saved.contextSize;
	xpath->depth = saved.depth;
	return result;
}

static xmlNodeSetPtr
run_part_on_each(int part, xmlNodeSetPtr input)
{
	xmlNodeSetPtr output = xmlXPathNodeSetCreate(NULL);
	int distinct = 0;

	for (int i = 0; i < xmlXPathNodeSetGetLength(input); i++)
	{
		xmlXPathObjectPtr reached = run_part(part, node_of(input->nodeTab[i]));

		if (reached == NULL)
			break;
		append_nodes(output, reached->nodesetval);
		xmlXPathFreeObject(reached);
		if (output->nodeNr > 2 * distinct + 1000)
		{
			sort_nodes(output);
			distinct = output->nodeNr;
		}
	}
	sort_nodes(output);
	return output;
}

static void
call_for_each(xmlXPathParserContextPtr parser, int nargs)
{
	int part = (int) xmlXPathPopNumber(parser);
	xmlNodeSetPtr input = xmlXPathPopNodeSet(parser);

	xmlXPathReturnNodeSet(parser, run_part_on_each(part, input));
	xmlXPathFreeNodeSet(input);
}

static void
call_closure(xmlXPathParserContextPtr parser, int nargs)
{
	int part = (int) xmlXPathPopNumber(parser);
	xmlNodeSetPtr nodes = xmlXPathPopNodeSet(parser);
	int before = 0;

	while (xmlXPathNodeSetGetLength(nodes) > before)
	{
		xmlNodeSetPtr next = run_part_on_each(part, nodes);

		before = nodes->nodeNr;
		append_nodes(nodes, next);
		xmlXPathFreeNodeSet(next);
		sort_nodes(nodes);
	}
	xmlXPathReturnNodeSet(parser, nodes);
}

static void
call_roots(xmlXPathParserContextPtr parser, int nargs)
{
	xmlNodeSetPtr roots = xmlXPathNodeSetCreate(NULL);

	if (!scope->whole_collection)
		xmlXPathNodeSetAddUnique(roots, (xmlNodePtr) xpath->doc);
	for (int i = 0; scope->whole_collection && i < scope->ndocuments; i++)
		xmlXPathNodeSetAddUnique(roots, (xmlNodePtr) scope->documents[i].xml);
	xmlXPathReturnNodeSet(parser, roots);
}

/* Is the context node an attribute or a namespace node? */
static void
call_is_owned(xmlXPathParserContextPtr parser, int nargs)
{
	xmlXPathReturnBoolean(parser, xpath->node->type == XML_ATTRIBUTE_NODE ||
									  xpath->node->type == XML_NAMESPACE_DECL);
}

static xmlXPathObjectPtr
look_up_variable(void *unused, const xmlChar *name, const xmlChar *uri)
{
	if (name[0] == 's')
		return xmlXPathNewCString(constants[strtol((const char *) name + 1, NULL, 10)]);
	if (name[0] >= 'a' && name[0] < 'a' + scope->nbindings)
		return xmlXPathNewNodeSet(scope->bindings[name[0] - 'a']->xml);
	return NULL;
}

static void
handle_error(void *unused, xmlErrorPtr error)
{
	if (!gave_up && error->code != XML_XPATH_EXPRESSION_OK + XPATH_OP_LIMIT_EXCEEDED)
		fatal("libxml2 failed with XPath error %d in %s", error->code - XML_XPATH_EXPRESSION_OK,
			  error->str1 ? error->str1 : "an expression");
	gave_up = true;
}

static void
handle_alarm(int signal_number)
{
	xpath->opLimit = 1;
}

static void
start_oracle(void)
{
	if (xpath != NULL)
		return;
	xpath = xmlXPathNewContext(NULL);
	xpath->error = handle_error;
	register_corrections(xpath);
	replace_function(xpath, "for-each", call_for_each);
	replace_function(xpath, "closure", call_closure);
	replace_function(xpath, "roots", call_roots);
	replace_function(xpath, "is-owned", call_is_owned);
	xmlXPathRegisterVariableLookup(xpath, look_up_variable, NULL);
	signal(SIGALRM, handle_alarm);
}

void
oracle_set_budget(unsigned long operations, int seconds)
{
	budget_operations = operations;
	budget_seconds = seconds;
}

void
oracle_renew_budget(void)
{
	start_oracle();
	alarm(budget_seconds);
	xpath->opLimit = budget_operations;
	xpath->opCount = 0;
	gave_up = false;
}

bool
oracle_gave_up(void)
{
	return gave_up;
}

void
oracle_match_spelling(Document *document)
{
	start_oracle();
	for (int i = 0; i < document->nnodes; i++)
	{
		xmlNodePtr xml = document->nodes[i].xml;

		if ((xml->type != XML_ELEMENT_NODE && xml->type != XML_ATTRIBUTE_NODE) || xml->ns == NULL)
			continue;
		if (xml->ns->prefix != NULL)
			xmlXPathRegisterNs(xpath, xml->ns->prefix, xml->ns->href);
		else
			xml->ns = NULL;
	}
}

static Value
value_of(xmlXPathObjectPtr object)
{
	Value value = {0};

	if (object->type != XPATH_NODESET)
		return (Value){.type = object->type == XPATH_STRING	  ? STRING
							   : object->type == XPATH_NUMBER ? NUMBER
															  : BOOLEAN,
					   .string = object_to_string(object)};
	sort_nodes(object->nodesetval);
	value.nnodes = xmlXPathNodeSetGetLength(object->nodesetval);
	value.nodes = allocate(value.nnodes * sizeof(Node *));
	for (int i = 0; i < value.nnodes; i++)
		value.nodes[i] = node_of(object->nodesetval->nodeTab[i]);
	return value;
}

Value
evaluate(const Scope *visible, const Expr *expr, Node *context)
{
	void *start = mark();
	xmlXPathObjectPtr object;
	Value value = {.type = expr->type, .string = expr->type == NODES ? NULL : ""};

	scope = visible;
	for (int i = 0; i < scope->nprefixes; i++)
		xmlXPathRegisterNs(xpath, BAD_CAST scope->prefixes[i], BAD_CAST scope->uris[i]);
	object = run_part(add_part(spell(expr)), context ? context : scope->documents[0].nodes);
	while (nparts > 0)
		xmlXPathFreeCompExpr(parts[--nparts]);
	nconstants = 0;
	release(start);

	if (object != NULL)
		value = value_of(object);
	xmlXPathFreeObject(object);
	return value;
}
