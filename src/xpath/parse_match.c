/*
 * parse_match.c
 *	  The for/where/return form of xpra.match.
 */
#include "postgres.h"

#include "xpath/grammar.h"

/* Binding ::= VariableReference 'in' Expr */
static void
parse_binding(Parser *parser, MatchQuery *query)
{
	char *name;
	XPath *path;

	if (parser->token.kind != TOKEN_VARIABLE)
		report_expected(parser, "a variable");
	name = variable_name(parser->token);
	if (parser_has_bound(parser, name))
		xpath_error(ERRCODE_DUPLICATE_ALIAS, parser->text, parser->token.start,
					psprintf("variable %s is bound more than once", token_to_string(parser->token)),
					NULL, NULL);
	advance(parser);
	if (!consume(parser, "in"))
		report_expected(parser, "\"in\"");

	path = parse_outermost_expr(parser);
	require_node_set(parser, path, "expression after \"in\"");
	query->clauses = lappend(query->clauses,
							 memcpy(palloc(sizeof(MatchClause)),
									&(MatchClause){CLAUSE_FOR, name, path}, sizeof(MatchClause)));
	parser->bound = lappend(parser->bound, name);
}

/* Match ::= 'for' Binding ((',' | 'for') Binding)* ('where' Expr)? 'return' Expr (',' Expr)* */
MatchQuery *
match_parse(const char *text)
{
	Parser parser = start_parser(text, true);
	MatchQuery *query = palloc0(sizeof(MatchQuery));

	if (!consume(&parser, "for"))
		report_expected(&parser, "\"for\"");
	do
		parse_binding(&parser, query);
	while (consume(&parser, ",") || consume(&parser, "for"));

	if (consume(&parser, "where"))
		query->condition = parse_outermost_expr(&parser);

	if (at(&parser, "let") || at(&parser, "order") || at(&parser, "group"))
		xpath_syntax_error(text, parser.token,
						   "This clause is XQuery syntax, which xpra.match() does not accept.",
						   "Sort, group and compute in the SQL query around it.");
	if (!consume(&parser, "return"))
		report_after_operand(&parser, query->condition != NULL ? "an operator or \"return\""
															   : "\",\", \"where\" or \"return\"");
	do
		query->results = lappend(query->results, parse_outermost_expr(&parser));
	while (consume(&parser, ","));

	if (parser.token.kind != TOKEN_END)
		report_after_operand(&parser, "an operator, \",\" or the end of the query");
	return query;
}

bool
is_match_query(const char *text)
{
	Token first = scan_token(text, text);

	return token_is(first, "for") &&
		   scan_token(text, first.start + first.length).kind == TOKEN_VARIABLE;
}
