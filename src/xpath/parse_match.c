/*
 * parse_match.c
 *	  The for/let/where/return form of xpra.match.
 *
 * It takes every text of XPath that begins with "for", except that no two of its clauses may bind
 * the same name.
 */
#include "postgres.h"

#include "xpath/grammar.h"

typedef struct MatchParser
{
	Parser parser;
	MatchQuery *query;
	bool is_xpath;		  /* so far, XPath has the same clauses */
	const char *repeated; /* the first name that is bound again, or NULL */
	int repeated_at;
} MatchParser;

static XPath *
parse_outermost(Parser *parser)
{
	XPath *expr = parse_single(parser);

	check_tree_depth(parser, expr, 1);
	return expr;
}

/* Binding ::= '$' Name (('allowing' 'empty')? 'in' | ':=') Single */
static void
parse_binding(MatchParser *match, ClauseKind kind)
{
	Parser *parser = &match->parser;
	MatchClause *clause = palloc(sizeof(MatchClause));
	int location = here(parser);

	clause->kind = kind;
	clause->name = parse_variable_name(parser);
	if (match->repeated == NULL && find_bound(parser, clause->name) != NULL)
	{
		match->repeated = clause->name;
		match->repeated_at = location;
	}
	if (kind == CLAUSE_FOR && consume(parser, "allowing"))
	{
		expect(parser, "empty");
		clause->kind = CLAUSE_OUTER_FOR;
		match->is_xpath = false;
	}
	expect(parser, kind == CLAUSE_LET ? ":=" : "in");
	clause->value = parse_outermost(parser);

	match->query->clauses = lappend(match->query->clauses, clause);
	declare_variable(parser, clause->name,
					 kind != CLAUSE_LET && clause->value->type == VALUE_NODES ? VALUE_NODES
																			  : VALUE_UNKNOWN);
}

/* Clause ::= ('for' | 'let') Binding (',' Binding)* */
static void
parse_clause(MatchParser *match)
{
	ClauseKind kind = at(&match->parser, "let") ? CLAUSE_LET : CLAUSE_FOR;

	advance(&match->parser);
	do
		parse_binding(match, kind);
	while (consume(&match->parser, ","));
}

/* Match ::= Clause+ ('where' Single)? 'return' Single (',' Single)*, which begins with 'for' */
static MatchParser
parse_match(const char *text)
{
	MatchQuery *query = palloc0(sizeof(MatchQuery));
	MatchParser match = {start_parser(text, true), query, .is_xpath = true};
	Parser *parser = &match.parser;

	parser->has_return = true;
	if (!at(parser, "for"))
		report_expected(parser, "\"for\"");
	parse_clause(&match);
	if (!at(parser, "return"))
		match.is_xpath = false;
	while (at(parser, "for") || at(parser, "let"))
		parse_clause(&match);
	if (consume(parser, "where"))
		query->condition = parse_outermost(parser);

	if (at(parser, "order") || at(parser, "group"))
		xpath_syntax_error(text, parser->token,
						   "This clause is XQuery syntax, which xpra.match() does not accept.",
						   "Sort and group in the SQL query around it.");
	if (!consume(parser, "return"))
		report_after_operand(parser, query->condition != NULL
										 ? "an operator or \"return\""
										 : "\",\", \"for\", \"let\", \"where\" or \"return\"");
	do
		query->results = lappend(query->results, parse_outermost(parser));
	while (consume(parser, ","));

	if (parser->token.kind != TOKEN_END)
		report_after_operand(parser, "an operator, \",\" or the end of the query");
	return match;
}

MatchQuery *
match_parse(const char *text)
{
	MatchParser match = parse_match(text);

	if (match.repeated != NULL)
		xpath_error(ERRCODE_DUPLICATE_ALIAS, text, text + match.repeated_at,
					psprintf("variable $%s is bound more than once", match.repeated), NULL, NULL);
	return match.query;
}

bool
is_match_query(const char *text)
{
	Parser parser = {.text = text, .token = scan_token(text, text)};
	MatchParser match;
	bool of_nodes = true;
	ListCell *cell;

	if (!at_pair(&parser, "for", "$"))
		return false;
	match = parse_match(text);
	foreach(cell, match.query->clauses)
		of_nodes &= ((MatchClause *) lfirst(cell))->value->type == VALUE_NODES;
	return (match.repeated == NULL && of_nodes) || !match.is_xpath;
}
