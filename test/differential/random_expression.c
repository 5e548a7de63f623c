/*
 * random_expression.c
 *	  Random predicates, comparisons, arithmetic and calls.  Constants are mostly drawn from the
 *	  value that they will meet.
 */
#include "random_expression.h"

#include <math.h>

#include "departures.h"
#include "random_xml.h"

#define MAX_CONSTANT_LENGTH 200

/*
 * A signature has a letter for each argument:
 *
 *	N  nodes			f  nodes, of which the first counts		b  anything, as a boolean
 *	s  a string			p  a piece of the first argument		n  a number
 *	i  a small number	l  a language		d  IDs		r  a pattern		g  flags
 */
typedef struct Function
{
	int weight;
	const char *name;
	const char *signature;
} Function;

static const Function node_functions[] = {{1, "id", "d"}};

static const Function string_functions[] = {
	{4, "local-name", "f"},
	{3, "local-name", ""},
	{3, "namespace-uri", "f"},
	{3, "namespace-uri", ""},
	{5, "name", "f"},
	{6, "name", ""},
	{12, "string", "s"},
	{3, "string", ""},
	{4, "concat", "ss"},
	{2, "concat", "sss"},
	{4, "substring-before", "sp"},
	{4, "substring-after", "sp"},
	{3, "substring", "si"},
	{5, "substring", "sii"},
	{5, "normalize-space", "s"},
	{3, "normalize-space", ""},
	{4, "translate", "sps"},
	{3, "lower-case", "s"},
	{3, "upper-case", "s"},
};

static const Function number_functions[] = {
	{24, "count", "N"},	 {5, "string-length", "s"}, {2, "string-length", ""},
	{10, "number", "n"}, {2, "number", ""},			{7, "sum", "N"},
	{3, "floor", "n"},	 {3, "ceiling", "n"},		{3, "round", "n"},
};

static const Function boolean_functions[] = {
	{8, "starts-with", "sp"}, {12, "contains", "sp"}, {4, "ends-with", "sp"}, {3, "matches", "sr"},
	{1, "matches", "srg"},	  {5, "boolean", "b"},	  {14, "not", "b"},		  {4, "lang", "l"},
};

static Expr *
new_constant(Type type, const char *text)
{
	Expr *constant = new_expr(EXPR_CONSTANT, type, text, NULL, NULL);

	constant->variable = percent(12);
	return constant;
}

static Expr *
new_call(Type type, const char *name, const char *signature, Expr *arg)
{
	Expr *call = new_expr(EXPR_CALL, type, name, arg, NULL);

	call->signature = signature;
	return call;
}

static Expr *
small_number(void)
{
	static const char *const usual[] = {"1", "1", "1", "2", "2", "3"};
	static const char *const unusual[] = {
		"0", "0", "-1", "4", "10", "1.5", "2.5", "0.5", "-0.5", "0.1", "4294967297", "0.0000001",
	};

	return new_constant(NUMBER, percent(75) ? PICK(usual) : PICK(unusual));
}

static Expr *
random_constant(Type type)
{
	if (type == NUMBER)
		return small_number();
	if (type == STRING)
		return new_constant(STRING, random_value());
	return new_constant(BOOLEAN, percent(50) ? "true" : "false");
}

Type
random_type(void)
{
	static const struct
	{
		int weight;
		Type type;
	} types[] = {{55, NODES}, {18, STRING}, {21, NUMBER}, {6, BOOLEAN}};

	return PICK_WEIGHTED(types)->type;
}

/* The value of the expression at the sample, or that of one of its nodes. */
static const char *
sample_value(Focus focus, const Expr *expr, bool first)
{
	Value value = evaluate(focus.scope, expr, focus.node);
	const char *text = value.string;

	if (value.nnodes > 0)
		text = node_value(value.nodes[first ? 0 : below(value.nnodes)]);
	return text != NULL && strlen(text) <= MAX_CONSTANT_LENGTH ? text : random_value();
}

static const char *
random_piece(const char *text)
{
	int length = xmlUTF8Strlen(BAD_CAST text);
	int from = percent(50) ? 0 : below(length + 1);
	int to = percent(35) ? length : between(from + (from < length), length);
	int offset = xmlUTF8Strsize(BAD_CAST text, from);

	return format("%.*s", xmlUTF8Strsize(BAD_CAST text, to) - offset, text + offset);
}

static Expr *
random_argument(Focus focus, const Expr *call, char role)
{
	static const char *const languages[] = {"en", "EN", "en-gb", "de", "e", ""};
	static const char *const ids[] = {"i1", "i2", "i3 i1", " i2\ti4 i2", "i5 none"};
	static const char *const patterns[] = {
		"^a", "b$", "^[0-9]+$", "a.c", "1|2", "^$", "(ab)+c?", "^.$", "[^a-c ]", "É",
	};

	switch (role)
	{
		case 'N':
		case 'f':
			return random_path(focus);
		case 'p':
			if (percent(80))
				return new_constant(STRING, random_piece(sample_value(focus, call->args[0], true)));
			break;
		case 'i':
			return percent(75) ? small_number() : random_expr(focus, NUMBER);
		case 'l':
			return new_constant(STRING, PICK(languages));
		case 'd':
			return percent(50) ? new_constant(STRING, PICK(ids)) : random_path(focus);
		case 'r':
			return new_constant(STRING, PICK(patterns));
		case 'g':
			return new_constant(STRING, percent(80) ? "i" : "");
		default:
			break;
	}
	return random_expr(focus, role == 'n' && percent(30) ? NUMBER : random_type());
}

Expr *
random_call(Focus focus, Type type)
{
	const Function *function;
	Expr *call;

	/* Without a context node, a function may not stand for it. */
	do
		function = type == NODES	? node_functions
				   : type == STRING ? PICK_WEIGHTED(string_functions)
				   : type == NUMBER ? PICK_WEIGHTED(number_functions)
									: PICK_WEIGHTED(boolean_functions);
	while (focus.node == NULL && (*function->signature == '\0' || equal(function->name, "lang")));

	call = new_call(type, function->name, function->signature, NULL);
	for (const char *role = function->signature; *role; role++)
	{
		Expr *arg = random_argument(focus, call, *role);

		call->args[call->nargs++] = arg;
	}
	return call;
}

static const char *
comparison_operator(void)
{
	static const char *const others[] = {"!=", "!=", "<", "<=", ">", ">="};

	return percent(55) ? "=" : PICK(others);
}

static Expr *
random_comparison(Focus focus)
{
	Expr *left = random_expr(focus, random_type());
	Expr *right;

	if (left->type != BOOLEAN && percent(focus.node ? 70 : 40))
	{
		const char *value = sample_value(focus, left, false);
		double number = string_to_number(value);

		if (isfinite(number) && percent(left->type == NUMBER ? 90 : 50))
			right = new_constant(NUMBER, number_to_string(number));
		else
			right = new_constant(STRING, value);
	}
	else
		right = random_expr(focus, random_type());
	if (percent(15))
		return new_expr(EXPR_OPERATOR, BOOLEAN, comparison_operator(), right, left);
	return new_expr(EXPR_OPERATOR, BOOLEAN, comparison_operator(), left, right);
}

static Expr *
random_operand(Focus focus, Type type)
{
	if (type == BOOLEAN)
		return focus.in_predicate && percent(10)
				   ? random_predicate(focus)
				   : random_expr(focus, percent(60) ? BOOLEAN : NODES);
	return random_expr(focus, percent(65) ? NUMBER : random_type());
}

/* The order in which C evaluates arguments is open, and a seed must mean one expression. */
static Expr *
random_binary(Focus focus, Type type, const char *op)
{
	Expr *left = random_operand(focus, type);

	return new_expr(EXPR_OPERATOR, type, op, left, random_operand(focus, type));
}

static Expr *
random_boolean(Focus focus)
{
	static const char *const node_orders[] = {"<<", "<<", ">>", "is"};

	if (focus.scope->nbindings > 1 && percent(20))
	{
		Expr *order = new_expr(EXPR_OPERATOR, BOOLEAN, PICK(node_orders), NULL, NULL);

		while (order->nargs < 2)
			order->args[order->nargs++] = random_variable(focus.scope);
		return order;
	}
	if (*focus.budget > 0 && percent(22))
		return random_binary(focus, BOOLEAN, percent(50) ? "and" : "or");
	return percent(62) ? random_comparison(focus) : random_call(focus, BOOLEAN);
}

static Expr *
random_number(Focus focus)
{
	static const char *const operators[] = {"+", "-", "*", "div", "div", "mod"};

	if (focus.in_predicate && percent(15))
		return new_call(NUMBER, percent(60) ? "position" : "last", "", NULL);
	if (percent(6))
		return new_expr(EXPR_OPERATOR, NUMBER, "-", random_operand(focus, NUMBER), NULL);
	if (percent(25))
		return random_binary(focus, NUMBER, PICK(operators));
	return random_call(focus, NUMBER);
}

Expr *
random_expr(Focus focus, Type type)
{
	if (type == NODES)
		return random_path(focus);
	if (*focus.budget < 0 || percent(type == BOOLEAN ? 2 : 10))
		return random_constant(type);
	(*focus.budget)--;
	if (type == BOOLEAN)
		return random_boolean(focus);
	return type == NUMBER ? random_number(focus) : random_call(focus, STRING);
}

static Expr *
random_position(void)
{
	Expr *position = new_call(NUMBER, "position", "", NULL);
	Expr *wanted = percent(35) ? new_call(NUMBER, "last", "", NULL) : small_number();

	if (wanted->kind == EXPR_CALL && percent(25))
		wanted = new_expr(EXPR_OPERATOR, NUMBER, "-", wanted, small_number());
	if (percent(65))
		return wanted;
	if (percent(15))
		position = new_expr(EXPR_OPERATOR, NUMBER, "mod", position, small_number());
	return new_expr(EXPR_OPERATOR, BOOLEAN, comparison_operator(), position, wanted);
}

/* A nearby node's value equals a string, which is the test that an index on values serves. */
Expr *
random_lookup(Focus focus)
{
	Expr *path;

	(*focus.budget)--;
	path = percent(30) ? new_expr(EXPR_CONTEXT, NODES, NULL, NULL, NULL) : random_path(focus);
	return new_expr(EXPR_OPERATOR, BOOLEAN, "=", path,
					new_constant(STRING, sample_value(focus, path, false)));
}

/* Such as @id = $a/@ref: one side depends on the context node alone, and the other on variables. */
static Expr *
random_join(Focus focus)
{
	Scope plain = *focus.scope;
	Focus own = {.scope = &plain, .node = focus.node, .budget = focus.budget};
	Focus other = {.scope = focus.scope, .budget = focus.budget};
	Expr *sides[2];
	int first = below(2);

	plain.nbindings = 0;
	sides[first] = random_expr(own, percent(70) ? NODES : random_type());
	sides[1 - first] = random_expr(other, percent(70) ? NODES : random_type());
	return new_expr(EXPR_OPERATOR, BOOLEAN, "=", sides[0], sides[1]);
}

Expr *
random_predicate(Focus focus)
{
	int choice = below(120);

	if (focus.scope->nbindings > 0 && percent(35))
	{
		(*focus.budget)--;
		return random_join(focus);
	}
	if (choice >= 100)
		return random_lookup(focus);
	if (choice >= 52)
		return random_expr(focus, choice >= 57 ? BOOLEAN : choice >= 53 ? NUMBER : STRING);
	(*focus.budget)--;
	if (choice < 26)
		return random_position();
	if (choice < 44)
		return random_path(focus);

	/* A path that leads somewhere from another element may well lead nowhere from here. */
	focus.node = &focus.node->document->nodes[below(focus.node->document->nnodes)];
	while (focus.node->xml->type != XML_ELEMENT_NODE && focus.node->xml->type != XML_DOCUMENT_NODE)
		focus.node--;
	return new_call(BOOLEAN, "not", "b", random_path(focus));
}
