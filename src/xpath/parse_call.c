/*
 * parse_call.c
 *	  Calls of functions and constructors, and the types of casts.
 */
#include "postgres.h"

#include "xpath/foreign.h"
#include "xpath/grammar.h"

static bool
find_cast_type(NameParts name, ItemKind *type)
{
	for (*type = 0; *type < NUM_CAST_TYPES && is_in_namespace(name, NAMESPACE_XS); (*type)++)
	{
		if (strcmp(name.local, cast_type_name(*type)) == 0)
			return true;
	}
	return false;
}

/* 'as' Name '?'? */
XPath *
parse_cast_type(Parser *parser, XPathKind kind, XPath *operand)
{
	XPath *cast = make_unary(kind, operand, operand->location);

	expect(parser, "as");
	if (!is_full_name(parser->token) || token_is(peek(parser), "("))
		report_expected(parser, "the name of a type, such as xs:integer");
	if (!find_cast_type(split_name(parser->token), &cast->target))
		reject_type(parser->text, parser->token);
	advance(parser);
	cast->allows_empty = consume(parser, "?");
	return cast;
}

static void
check_arity(const Parser *parser, Token name, int count, int least, int most)
{
	char *allowed;

	if (count >= least && count <= most)
		return;
	if (count - 1 == most)
		reject_extra_argument(parser->text, name);

	if (most == ANY_NUMBER_OF_ARGUMENTS)
		allowed = psprintf("%d or more", least);
	else if (most > least)
		allowed = psprintf("%d %s %d", least, most > least + 1 ? "to" : "or", most);
	else
		allowed = psprintf("%d", least);
	xpath_error(
		ERRCODE_UNDEFINED_FUNCTION, parser->text, name.start,
		psprintf("wrong number of arguments for XPath function %s()", token_to_string(name)),
		psprintf("[XPST0017] Expected %s, found %d.", allowed, count), NULL);
}

/* '(' (Single (',' Single)*)? ')', after the function's name */
static List *
parse_arguments(Parser *parser, XPath *first_argument)
{
	List *args = first_argument != NULL ? list_make1(first_argument) : NIL;

	advance(parser);
	open_level(parser);
	if (!at(parser, ")"))
		args = parse_singles(parser, args);
	close_level(parser, ")", "an operator, \",\" or \")\"");
	return args;
}

static ValueType
result_type(const Parser *parser, const XPath *call)
{
	const Function *function = call->function;

	if (function->on_items == NULL)
		return function->result == VALUE_ITEMS ? VALUE_UNKNOWN : function->result;
	if (list_length(call->args) > 1 ||
		(function->intrinsic == FN_SUM && ((XPath *) linitial(call->args))->type != VALUE_NODES))
		return VALUE_UNKNOWN;
	return arithmetic_type(parser, call->args);
}

static XPath *
parse_function_call(Parser *parser, const Function *function, XPath *first_argument)
{
	Token name = parser->token;
	XPath *call = make_expr(XP_CALL, VALUE_UNKNOWN, here(parser));

	call->function = function;
	call->args = parse_arguments(parser, first_argument);
	check_arity(parser, name, list_length(call->args), function->min_arguments,
				function->max_arguments);
	for (int i = 0; i < list_length(call->args); i++)
	{
		if (argument_type(function, i) == VALUE_NODES)
			require_node_set(parser, list_nth(call->args, i),
							 psprintf("argument of %s()", function->name));
	}

	if (call->args == NIL && function->max_arguments == 1)
	{
		XPath *context = make_expr(XP_PATH, VALUE_NODES, call->location);

		context->steps = list_make1(make_bare_step(AXIS_SELF, call->location));
		call->args = list_make1(context);
	}
	call->type = result_type(parser, call);
	return call;
}

static XPath *
parse_constructor(Parser *parser, ItemKind type, XPath *first_argument)
{
	Token name = parser->token;
	XPath *cast = make_expr(XP_CAST, VALUE_UNKNOWN, here(parser));

	cast->target = type;
	cast->allows_empty = true;
	cast->args = parse_arguments(parser, first_argument);
	check_arity(parser, name, list_length(cast->args), 1, 1);
	return cast;
}

/* Call ::= Name '(' (Single (',' Single)*)? ')'.  "first_argument" is what "=>" passes, or NULL. */
XPath *
parse_call(Parser *parser, XPath *first_argument)
{
	const Function *function = NULL;
	ItemKind type;
	NameParts name;

	reject_foreign_call(parser->text, parser->token, first_argument != NULL);
	if (!is_full_name(parser->token) || !token_is(peek(parser), "("))
		report_expected(parser, "a function call");

	name = split_name(parser->token);
	if (find_cast_type(name, &type))
		return parse_constructor(parser, type, first_argument);
	if (is_in_namespace(name, NAMESPACE_FN))
		function = find_function(name.local, strlen(name.local));
	if (function == NULL)
		reject_function(parser->text, parser->token);
	return parse_function_call(parser, function, first_argument);
}
