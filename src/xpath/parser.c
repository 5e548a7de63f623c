/*
 * parser.c
 *	  Recursive descent over XPath 1.0, regular XPath, and the form of xpra.match.
 *
 * The recommendation tells operators from names by the token before them.  That comes to the same
 * as asking whether an operand or an operator is due, which is how it is decided here.
 *
 * Regular XPath adds only text that XPath 1.0 rejects: a "(" where a step is due.
 */
#include "postgres.h"

#include "miscadmin.h"

#include "runtime/number.h"
#include "xpath/foreign.h"
#include "xpath/lexer.h"
#include "xpath/names.h"

typedef struct Parser
{
	const char *text;
	Token token; /* the first that is not yet consumed */
	int nesting; /* open brackets and minus signs */
	bool in_match;
	List *bound; /* the names that "for" has bound so far */
} Parser;

static XPath *parse_binary(Parser *parser, Precedence precedence);
static List *parse_steps(Parser *parser, List *steps);
static void check_depth(const Parser *parser, const XPath *expr, int depth);
static void expected(const Parser *parser, const char *what) pg_attribute_noreturn();
static void expected_after_operand(const Parser *parser, const char *what) pg_attribute_noreturn();
static void too_deep(const Parser *parser, int location) pg_attribute_noreturn();

static Token
peek(const Parser *parser)
{
	return scan_token(parser->text, parser->token.start + parser->token.length);
}

static void
advance(Parser *parser)
{
	parser->token = peek(parser);
}

static bool
at(const Parser *parser, const char *spelling)
{
	return token_is(parser->token, spelling);
}

static bool
consume(Parser *parser, const char *spelling)
{
	if (!at(parser, spelling))
		return false;
	advance(parser);
	return true;
}

static int
here(const Parser *parser)
{
	return (int) (parser->token.start - parser->text);
}

static void
expected(const Parser *parser, const char *what)
{
	xpath_syntax_error(parser->text, parser->token, psprintf("Expected %s.", what), NULL);
}

/* The same, where an expression could have gone on with an operator. */
static void
expected_after_operand(const Parser *parser, const char *what)
{
	reject_foreign_operator(parser->text, parser->token);
	expected(parser, what);
}

static void
too_deep(const Parser *parser, int location)
{
	xpath_error(ERRCODE_STATEMENT_TOO_COMPLEX, parser->text, parser->text + location,
				"XPath expression is nested too deeply",
				psprintf("The limit is %d levels of brackets and operators.", XPATH_MAX_DEPTH),
				NULL);
}

/* Consumes a token after which the parser recurses. */
static void
open_level(Parser *parser)
{
	check_stack_depth();
	if (++parser->nesting > XPATH_MAX_DEPTH)
		too_deep(parser, here(parser));
	advance(parser);
}

static void
close_level(Parser *parser, const char *bracket, const char *expectation)
{
	if (!consume(parser, bracket))
		expected_after_operand(parser, expectation);
	parser->nesting--;
}

static XPath *
make_expr(XPathKind kind, ValueType type, int location)
{
	XPath *expr = palloc0(sizeof(XPath));

	expr->kind = kind;
	expr->type = type;
	expr->location = location;
	return expr;
}

/* axis::node() */
static Step *
make_step(Axis axis, int location)
{
	Step *step = palloc0(sizeof(Step));

	step->kind = STEP_AXIS;
	step->location = location;
	step->axis = axis;
	step->test = TEST_NODE;
	return step;
}

static void
require_nodes(const Parser *parser, const XPath *expr, const char *role)
{
	static const char *const found[] = {
		[VALUE_STRING] = "This is a string.",
		[VALUE_NUMBER] = "This is a number.",
		[VALUE_BOOLEAN] = "This is a boolean.",
		[VALUE_UNKNOWN] = "This variable can hold only a string, a number or a boolean.",
	};

	if (expr->type != VALUE_NODES)
		xpath_error(ERRCODE_DATATYPE_MISMATCH, parser->text, parser->text + expr->location,
					psprintf("%s must be a node-set", role), found[expr->type], NULL);
}

static bool
is_bound(const Parser *parser, const char *name)
{
	ListCell *cell;

	foreach(cell, parser->bound)
	{
		if (strcmp(lfirst(cell), name) == 0)
			return true;
	}
	return false;
}

static char *
variable_name(Token token)
{
	return pnstrdup(token.start + 1, token.length - 1);
}

static char *
literal_value(Token token)
{
	return pnstrdup(token.start + 1, token.length - 2);
}

static bool
find_node_type(Token token, NodeTest *test)
{
	for (*test = TEST_NODE; *test <= TEST_PI; (*test)++)
	{
		if (token_is(token, node_type_name(*test)))
			return true;
	}
	return false;
}

static bool
find_operator(const Parser *parser, Token token, XPathOp *op)
{
	for (*op = 0; *op < NUM_OPERATORS; (*op)++)
	{
		if (token_is(token, xpath_operators[*op].name))
			return parser->in_match || xpath_operators[*op].kind != XP_NODE_ORDER;
	}
	return false;
}

static bool
is_slash(Token token)
{
	return token_is(token, "/") || token_is(token, "//");
}

static bool
starts_step(Token token)
{
	return token.kind == TOKEN_NAME || token_is(token, "*") || token_is(token, "@") ||
		   token_is(token, ".") || token_is(token, "..") || token_is(token, "(");
}

static bool
starts_operand(Token token)
{
	return token.kind == TOKEN_NUMBER || token.kind == TOKEN_LITERAL ||
		   token.kind == TOKEN_VARIABLE || starts_step(token) || is_slash(token) ||
		   token_is(token, "-");
}

/* Of the tokens that can start an operand, can this one also follow a step? */
static bool
can_follow_step(const Parser *parser, Token token)
{
	XPathOp op;

	if (parser->in_match &&
		(token_is(token, "for") || token_is(token, "where") || token_is(token, "return")))
		return true;
	return is_slash(token) || token_is(token, "and") || token_is(token, "or") ||
		   find_operator(parser, token, &op);
}

static bool
at_function_call(const Parser *parser)
{
	NodeTest test;

	return parser->token.kind == TOKEN_NAME && token_is(peek(parser), "(") &&
		   !find_node_type(parser->token, &test);
}

/* Expr ::= OrExpr */
static XPath *
parse_expr(Parser *parser)
{
	return parse_binary(parser, PRECEDENCE_OR);
}

/* Predicate* */
static List *
parse_predicates(Parser *parser)
{
	List *predicates = NIL;

	while (at(parser, "["))
	{
		open_level(parser);
		predicates = lappend(predicates, parse_expr(parser));
		close_level(parser, "]", "an operator or \"]\"");
	}
	return predicates;
}

/* AxisSpecifier ::= AxisName '::' | '@'? */
static Axis
parse_axis(Parser *parser)
{
	if (consume(parser, "@"))
		return AXIS_ATTRIBUTE;
	if (parser->token.kind != TOKEN_NAME || !token_is(peek(parser), "::"))
		return AXIS_CHILD;

	for (Axis axis = 0; axis < NUM_AXES; axis++)
	{
		if (consume(parser, axis_name(axis)))
		{
			advance(parser);
			return axis;
		}
	}
	expected(parser, "the name of an axis, such as \"child\" or \"following-sibling\"");
}

/* NodeType '(' ')' | 'processing-instruction' '(' Literal ')' */
static void
parse_node_type(Parser *parser, Step *step)
{
	if (!find_node_type(parser->token, &step->test))
		xpath_version_error(parser->text, parser->token, "A function call as a step", "2.0",
							"Pass the path to the function as an argument.");
	advance(parser);
	advance(parser);
	if (step->test == TEST_PI && parser->token.kind == TOKEN_LITERAL)
	{
		step->name = literal_value(parser->token);
		advance(parser);
	}
	else if (step->test == TEST_PI && parser->token.kind == TOKEN_NAME)
		xpath_version_error(parser->text, parser->token, "A target without quotes", "2.0", NULL);
	if (!consume(parser, ")"))
		expected(parser, "\")\"");
}

/* NodeTest ::= '*' | NCName ':' '*' | QName | NodeType '(' ... ')' */
static void
parse_node_test(Parser *parser, Step *step)
{
	const char *local = parser->token.start;
	const char *end = local + parser->token.length;
	const char *colon = memchr(local, ':', parser->token.length);

	if (parser->token.kind == TOKEN_NAME)
		reject_foreign_keyword(parser->text, parser->token, peek(parser));
	else if (!at(parser, "*"))
		expected(parser, "a name, \"*\" or a node test such as text()");

	if (end[-1] != '*' && token_is(peek(parser), "("))
	{
		parse_node_type(parser, step);
		return;
	}

	if (colon != NULL)
	{
		step->prefix = pnstrdup(local, colon - local);
		local = colon + 1;
	}
	step->test = *local == '*' ? TEST_WILDCARD : TEST_NAME;
	if (step->test == TEST_NAME)
		step->name = pnstrdup(local, end - local);
	advance(parser);
}

/*
 * After a group, is the current "*" or "+" a closure rather than arithmetic?  The next token
 * decides, as in "a/(b)* = 1" and "a/(b)*2".  Where it fits both readings, as "/" and "-" do, the
 * sign is a closure if it touches the parenthesis.
 */
static bool
at_closure(const Parser *parser)
{
	Token next;

	if (!at(parser, "*") && !at(parser, "+"))
		return false;
	next = peek(parser);
	if (!starts_operand(next))
		return true;
	return can_follow_step(parser, next) && parser->token.start[-1] == ')';
}

/* Group ::= '(' RelativeLocationPath ('|' RelativeLocationPath)* ')' ('*' | '+')? */
static Step *
parse_group(Parser *parser)
{
	Step *step = palloc0(sizeof(Step));

	step->kind = STEP_GROUP;
	step->location = here(parser);
	open_level(parser);
	do
	{
		if (!starts_step(parser->token))
			expected(parser, "a relative path");
		step->branches = lappend(step->branches, parse_steps(parser, NIL));
	} while (consume(parser, "|"));
	close_level(parser, ")", "\"|\" or \")\"");

	if (at_closure(parser))
	{
		step->repeat = at(parser, "*") ? REPEAT_STAR : REPEAT_PLUS;
		advance(parser);
	}
	return step;
}

/* Step ::= (AxisSpecifier NodeTest | Group) Predicate* | '.' | '..' */
static Step *
parse_step(Parser *parser)
{
	int location = here(parser);
	Step *step;

	if (parser->token.kind == TOKEN_VARIABLE)
		xpath_version_error(parser->text, parser->token, "A variable as a step", "2.0",
							"To match a name that a variable holds, use *[name() = $variable].");
	if (!starts_step(parser->token))
		expected(parser, "a step");

	if (at(parser, ".") || at(parser, ".."))
	{
		step = make_step(at(parser, ".") ? AXIS_SELF : AXIS_PARENT, location);
		advance(parser);
		if (at(parser, "["))
			xpath_version_error(parser->text, parser->token, "A predicate after \".\" or \"..\"",
								"2.0", psprintf("Use %s::node()[...].", axis_name(step->axis)));
		return step;
	}

	if (at(parser, "("))
		step = parse_group(parser);
	else
	{
		step = make_step(parse_axis(parser), location);
		parse_node_test(parser, step);
	}
	step->predicates = parse_predicates(parser);
	return step;
}

/* Consumes "/" or "//", and appends the step that the latter stands for. */
static List *
parse_slash(Parser *parser, List *steps)
{
	if (at(parser, "//"))
		steps = lappend(steps, make_step(AXIS_DESCENDANT_OR_SELF, here(parser)));
	advance(parser);
	return steps;
}

/* RelativeLocationPath ::= Step (('/' | '//') Step)* */
static List *
parse_steps(Parser *parser, List *steps)
{
	for (;;)
	{
		steps = lappend(steps, parse_step(parser));
		if (!is_slash(parser->token))
			return steps;
		steps = parse_slash(parser, steps);
	}
}

static void
check_arguments(const Parser *parser, const XPath *call)
{
	const FunctionInfo *info = &xpath_functions[call->function];
	int count = list_length(call->args);

	if (count < info->min_arguments || count > info->max_arguments)
	{
		char *allowed = psprintf("%d", info->min_arguments);

		if (info->max_arguments == ANY_NUMBER_OF_ARGUMENTS)
			allowed = psprintf("%s or more", allowed);
		else if (info->max_arguments > info->min_arguments)
			allowed = psprintf("%s or %d", allowed, info->max_arguments);
		xpath_error(ERRCODE_UNDEFINED_FUNCTION, parser->text, parser->text + call->location,
					psprintf("wrong number of arguments for XPath function %s()", info->name),
					psprintf("Expected %s, found %d.", allowed, count), NULL);
	}
	if (info->takes_nodes && count > 0)
		require_nodes(parser, linitial(call->args), psprintf("argument of %s()", info->name));
}

/* FunctionCall ::= FunctionName '(' (Expr (',' Expr)*)? ')' */
static XPath *
parse_call(Parser *parser)
{
	XPathFunction function = 0;
	XPath *call;

	while (function < NUM_FUNCTIONS && !at(parser, xpath_function_name(function)))
		function++;
	if (function == NUM_FUNCTIONS)
	{
		reject_foreign_keyword(parser->text, parser->token, peek(parser));
		reject_function(parser->text, parser->token);
	}
	call = make_expr(XP_CALL, xpath_functions[function].result, here(parser));
	call->function = function;
	advance(parser);

	open_level(parser);
	if (!at(parser, ")"))
	{
		do
			call->args = lappend(call->args, parse_expr(parser));
		while (consume(parser, ","));
	}
	close_level(parser, ")", "an operator, \",\" or \")\"");
	check_arguments(parser, call);

	if (call->args == NIL && xpath_functions[function].max_arguments == 1)
	{
		XPath *context = make_expr(XP_PATH, VALUE_NODES, call->location);

		context->steps = lappend(NIL, make_step(AXIS_SELF, call->location));
		call->args = lappend(NIL, context);
	}
	return call;
}

/* '(' Expr ')' */
static XPath *
parse_parenthesized(Parser *parser)
{
	Token open = parser->token;
	XPath *expr;

	open_level(parser);
	if (at(parser, ")"))
		xpath_version_error(parser->text, open, "An empty sequence", "2.0", NULL);
	expr = parse_expr(parser);
	close_level(parser, ")", "an operator or \")\"");

	if (expr->type == VALUE_NODES && (at(parser, "*") || at(parser, "+")) &&
		!starts_operand(peek(parser)))
		xpath_syntax_error(parser->text, peek(parser), "Expected an expression.",
						   "A closure must follow a \"/\", as in ./(a | b)*.");
	return expr;
}

/* PrimaryExpr ::= VariableReference | '(' Expr ')' | Literal | Number | FunctionCall */
static XPath *
parse_primary(Parser *parser)
{
	Token token = parser->token;
	XPath *expr;

	switch (token.kind)
	{
		case TOKEN_NUMBER:
			expr = make_expr(XP_NUMBER, VALUE_NUMBER, here(parser));
			expr->number = xpath_string_to_number(token.start, token.length);
			break;
		case TOKEN_LITERAL:
			expr = make_expr(XP_STRING, VALUE_STRING, here(parser));
			expr->string = literal_value(token);
			break;
		case TOKEN_VARIABLE:
			expr = make_expr(XP_VARIABLE, VALUE_UNKNOWN, here(parser));
			expr->string = variable_name(token);
			if (is_bound(parser, expr->string))
				expr->type = VALUE_NODES;
			break;
		case TOKEN_NAME:
			return parse_call(parser);
		default:
			if (at(parser, "+"))
				xpath_version_error(parser->text, token, "A unary plus", "2.0", NULL);
			if (!at(parser, "("))
				expected(parser, "an expression");
			return parse_parenthesized(parser);
	}
	advance(parser);
	return expr;
}

/* FilterExpr ::= PrimaryExpr Predicate* */
static XPath *
parse_filter(Parser *parser)
{
	int location = here(parser);
	XPath *input = parse_primary(parser);
	XPath *filter;

	if (!at(parser, "["))
		return input;
	require_nodes(parser, input, "expression before a predicate");
	filter = make_expr(XP_FILTER, VALUE_NODES, location);
	filter->input = input;
	filter->predicates = parse_predicates(parser);
	return filter;
}

/* PathExpr ::= LocationPath | FilterExpr (('/' | '//') RelativeLocationPath)? */
static XPath *
parse_path(Parser *parser)
{
	int location = here(parser);
	bool absolute = is_slash(parser->token);
	XPath *input = NULL;
	XPath *path;

	if (!absolute && (!starts_step(parser->token) || at(parser, "(") || at_function_call(parser)))
	{
		input = parse_filter(parser);
		if (!is_slash(parser->token))
			return input;
		require_nodes(parser, input, "expression before \"/\"");
	}

	path = make_expr(XP_PATH, VALUE_NODES, location);
	path->absolute = absolute;
	path->input = input;
	if (is_slash(parser->token))
		path->steps = parse_slash(parser, NIL);
	if (!absolute || path->steps != NIL || starts_step(parser->token))
		path->steps = parse_steps(parser, path->steps);
	return path;
}

/* UnionExpr ::= PathExpr ('|' PathExpr)* */
static XPath *
parse_union(Parser *parser)
{
	XPath *operand = parse_path(parser);
	XPath *expr;

	if (!at(parser, "|"))
		return operand;
	expr = make_expr(XP_UNION, VALUE_NODES, operand->location);
	for (;;)
	{
		require_nodes(parser, operand, "operand of \"|\"");
		expr->args = lappend(expr->args, operand);
		if (!consume(parser, "|"))
			return expr;
		operand = parse_path(parser);
	}
}

/* UnaryExpr ::= UnionExpr | '-' UnaryExpr */
static XPath *
parse_unary(Parser *parser)
{
	XPath *expr;

	if (!at(parser, "-"))
		return parse_union(parser);
	expr = make_expr(XP_NEGATE, VALUE_NUMBER, here(parser));
	open_level(parser);
	expr->args = lappend(NIL, parse_unary(parser));
	parser->nesting--;
	return expr;
}

/* OrExpr ::= AndExpr ('or' AndExpr)*, and AndExpr ::= EqualityExpr ('and' EqualityExpr)* */
static XPath *
parse_connective(Parser *parser, Precedence precedence, XPathKind kind, const char *keyword)
{
	XPath *first = parse_binary(parser, precedence + 1);
	XPath *expr;

	if (!at(parser, keyword))
		return first;
	expr = make_expr(kind, VALUE_BOOLEAN, first->location);
	expr->args = lappend(NIL, first);
	while (consume(parser, keyword))
		expr->args = lappend(expr->args, parse_binary(parser, precedence + 1));
	return expr;
}

/* Each of EqualityExpr to MultiplicativeExpr ::= Tighter (Operator Tighter)*, left to right. */
static XPath *
parse_binary(Parser *parser, Precedence precedence)
{
	XPath *left;
	XPathOp op;

	if (precedence == PRECEDENCE_OR)
		return parse_connective(parser, precedence, XP_OR, "or");
	if (precedence == PRECEDENCE_AND)
		return parse_connective(parser, precedence, XP_AND, "and");
	if (precedence == PRECEDENCE_UNARY)
		return parse_unary(parser);

	left = parse_binary(parser, precedence + 1);
	while (find_operator(parser, parser->token, &op) &&
		   xpath_operators[op].precedence == precedence)
	{
		XPathKind kind = xpath_operators[op].kind;
		XPath *expr =
			make_expr(kind, kind == XP_ARITHMETIC ? VALUE_NUMBER : VALUE_BOOLEAN, left->location);
		XPath *right;

		advance(parser);
		right = parse_binary(parser, precedence + 1);
		if (kind == XP_NODE_ORDER)
		{
			char *role = psprintf("operand of \"%s\"", xpath_operators[op].name);

			require_nodes(parser, left, role);
			require_nodes(parser, right, role);
		}
		expr->op = op;
		expr->args = lappend(lappend(NIL, left), right);
		left = expr;
	}
	return left;
}

static void
check_list_depth(const Parser *parser, const List *exprs, int depth)
{
	ListCell *cell;

	foreach(cell, exprs)
		check_depth(parser, lfirst(cell), depth);
}

static void
check_steps_depth(const Parser *parser, const List *steps, int depth)
{
	ListCell *cell;
	ListCell *branch;

	foreach(cell, steps)
	{
		const Step *step = lfirst(cell);

		if (depth > XPATH_MAX_DEPTH)
			too_deep(parser, step->location);
		check_list_depth(parser, step->predicates, depth + 1);
		foreach(branch, step->branches)
			check_steps_depth(parser, lfirst(branch), depth + 1);
	}
}

/* A chain such as 1 + 1 + 1 makes a deep tree without any bracket. */
static void
check_depth(const Parser *parser, const XPath *expr, int depth)
{
	if (expr == NULL)
		return;
	if (depth > XPATH_MAX_DEPTH)
		too_deep(parser, expr->location);
	check_depth(parser, expr->input, depth + 1);
	check_list_depth(parser, expr->args, depth + 1);
	check_list_depth(parser, expr->predicates, depth + 1);
	check_steps_depth(parser, expr->steps, depth);
}

static XPath *
parse_outermost_expr(Parser *parser)
{
	XPath *expr = parse_expr(parser);

	check_depth(parser, expr, 1);
	return expr;
}

static Parser
start_parser(const char *text, bool in_match)
{
	size_t length = strlen(text);

	if (length > XPATH_MAX_LENGTH)
		ereport(ERROR,
				(errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("XPath expression is too long"),
				 errdetail("It has %zu bytes, and the limit is %d.", length, XPATH_MAX_LENGTH)));
	return (Parser){.text = text, .token = scan_token(text, text), .in_match = in_match};
}

XPath *
xpath_parse(const char *text)
{
	Parser parser = start_parser(text, false);
	XPath *expr = parse_outermost_expr(&parser);

	if (parser.token.kind != TOKEN_END)
		expected_after_operand(&parser, "an operator or the end of the expression");
	return expr;
}

/* Binding ::= VariableReference 'in' Expr */
static void
parse_binding(Parser *parser, MatchQuery *query)
{
	char *name;
	XPath *path;

	if (parser->token.kind != TOKEN_VARIABLE)
		expected(parser, "a variable");
	name = variable_name(parser->token);
	if (is_bound(parser, name))
		xpath_error(ERRCODE_DUPLICATE_ALIAS, parser->text, parser->token.start,
					psprintf("variable %s is bound more than once", token_to_string(parser->token)),
					NULL, NULL);
	advance(parser);
	if (!consume(parser, "in"))
		expected(parser, "\"in\"");

	path = parse_outermost_expr(parser);
	require_nodes(parser, path, "expression after \"in\"");
	query->paths = lappend(query->paths, path);
	parser->bound = lappend(parser->bound, name);
}

/* Match ::= 'for' Binding ((',' | 'for') Binding)* ('where' Expr)? 'return' Expr (',' Expr)* */
MatchQuery *
match_parse(const char *text)
{
	Parser parser = start_parser(text, true);
	MatchQuery *query = palloc0(sizeof(MatchQuery));

	if (!consume(&parser, "for"))
		expected(&parser, "\"for\"");
	do
		parse_binding(&parser, query);
	while (consume(&parser, ",") || consume(&parser, "for"));
	query->variables = parser.bound;

	if (consume(&parser, "where"))
		query->condition = parse_outermost_expr(&parser);

	if (at(&parser, "let") || at(&parser, "order") || at(&parser, "group"))
		xpath_syntax_error(text, parser.token,
						   "This clause is XQuery syntax, which xpra.match() does not accept.",
						   "Sort, group and compute in the SQL query around it.");
	if (!consume(&parser, "return"))
		expected_after_operand(&parser, query->condition != NULL
											? "an operator or \"return\""
											: "\",\", \"where\" or \"return\"");
	do
		query->results = lappend(query->results, parse_outermost_expr(&parser));
	while (consume(&parser, ","));

	if (parser.token.kind != TOKEN_END)
		expected_after_operand(&parser, "an operator, \",\" or the end of the query");
	return query;
}

bool
is_match_query(const char *text)
{
	Token first = scan_token(text, text);

	return token_is(first, "for") &&
		   scan_token(text, first.start + first.length).kind == TOKEN_VARIABLE;
}
