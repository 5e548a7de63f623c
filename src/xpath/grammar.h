/*
 * grammar.h
 *	  What the parts of the parser share.  Other stages use syntax_tree.h.
 */
#ifndef XPRA_XPATH_GRAMMAR_H
#define XPRA_XPATH_GRAMMAR_H

#include "xpath/lexer.h"
#include "xpath/vocabulary.h"

typedef struct Parser
{
	const char *text;
	Token token; /* the first that is not yet consumed */
	int nesting; /* open brackets and minus signs */
	bool in_match;
	List *bound; /* the names that "for" has bound so far */
} Parser;

/* grammar.c */
extern Parser start_parser(const char *text, bool in_match);
extern _Noreturn void report_expected(const Parser *parser, const char *what);
extern _Noreturn void report_after_operand(const Parser *parser, const char *what);
extern void open_level(Parser *parser);
extern void close_level(Parser *parser, const char *bracket, const char *expectation);
extern void require_node_set(const Parser *parser, const XPath *expr, const char *role);
extern bool parser_has_bound(const Parser *parser, const char *name);
extern bool token_operator(const Parser *parser, Token token, XPathOp *op);
extern void check_tree_depth(const Parser *parser, const XPath *expr, int depth);

/* parse_expr.c */
extern XPath *parse_expr(Parser *parser);
extern XPath *parse_outermost_expr(Parser *parser);

/* parse_step.c */
extern XPathStep *make_bare_step(Axis axis, int location);
extern bool starts_operand(Token token);
extern bool at_function_call(const Parser *parser);
extern List *parse_predicates(Parser *parser);
extern List *parse_slash(Parser *parser, List *steps);
extern List *parse_steps(Parser *parser, List *steps);

static inline Token
peek(const Parser *parser)
{
	return scan_token(parser->text, parser->token.start + parser->token.length);
}

static inline void
advance(Parser *parser)
{
	parser->token = peek(parser);
}

static inline bool
at(const Parser *parser, const char *spelling)
{
	return token_is(parser->token, spelling);
}

static inline bool
consume(Parser *parser, const char *spelling)
{
	if (!at(parser, spelling))
		return false;
	advance(parser);
	return true;
}

static inline int
here(const Parser *parser)
{
	return (int) (parser->token.start - parser->text);
}

static inline bool
is_slash(Token token)
{
	return token_is(token, "/") || token_is(token, "//");
}

static inline bool
starts_step(Token token)
{
	return token.kind == TOKEN_NAME || token_is(token, "*") || token_is(token, "@") ||
		   token_is(token, ".") || token_is(token, "..") || token_is(token, "(");
}

static inline char *
literal_value(Token token)
{
	return pnstrdup(token.start + 1, token.length - 2);
}

static inline char *
variable_name(Token token)
{
	return pnstrdup(token.start + 1, token.length - 1);
}

#endif
