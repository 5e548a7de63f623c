/*
 * grammar.h
 *	  What the parts of the parser share.  Other stages use syntax_tree.h.
 */
#ifndef XPRA_XPATH_GRAMMAR_H
#define XPRA_XPATH_GRAMMAR_H

#include "xpath/lexer.h"
#include "xpath/vocabulary.h"

typedef struct BoundVariable
{
	const char *name;
	ValueType type;
} BoundVariable;

typedef struct Parser
{
	const char *text;
	Token token; /* the first that is not yet consumed */
	int nesting; /* open brackets, signs, bindings and conditionals */
	bool in_match;
	List *bound; /* of BoundVariable: those in scope, the innermost last */

	/* What the text has had so far, which tells the words that can end an expression. */
	bool has_return;	/* "for" or "let" */
	bool has_condition; /* "if", "some" or "every" */
} Parser;

/* grammar.c */
extern Parser start_parser(const char *text, bool in_match);
extern XPath *make_expr(XPathKind kind, ValueType type, int location);
extern XPath *make_unary(XPathKind kind, XPath *operand, int location);
extern _Noreturn void report_expected(const Parser *parser, const char *what);
extern _Noreturn void report_after_operand(const Parser *parser, const char *what);
extern void expect(Parser *parser, const char *spelling);
extern void expect_after_operand(Parser *parser, const char *spelling);
extern void open_level(Parser *parser);
extern void close_level(Parser *parser, const char *bracket, const char *expectation);
extern void require_node_set(const Parser *parser, const XPath *expr, const char *role);
extern void require_path_start(const Parser *parser, const XPath *expr);
extern void declare_variable(Parser *parser, const char *name, ValueType type);
extern const BoundVariable *find_bound(const Parser *parser, const char *name);
extern ValueType arithmetic_type(const Parser *parser, const List *operands);
extern void check_tree_depth(const Parser *parser, const XPath *expr, int depth);

/* parse_expr.c */
extern XPath *parse_expr(Parser *parser);
extern XPath *parse_single(Parser *parser);
extern List *parse_singles(Parser *parser, List *exprs);

/* parse_operator.c */
extern XPath *parse_operators(Parser *parser, Precedence least);

/* parse_path.c */
extern XPath *parse_path(Parser *parser);
extern List *parse_steps(Parser *parser, List *steps);
extern List *parse_predicates(Parser *parser);

/* parse_group.c */
extern bool at_group(const Parser *parser);
extern XPathStep *parse_group(Parser *parser);
extern void reject_misplaced_closure(const Parser *parser, const XPath *parenthesized);

/* parse_step.c */
extern XPathStep *make_bare_step(Axis axis, int location);
extern bool at_kind_test(const Parser *parser);
extern bool at_axis_step(const Parser *parser);
extern XPathStep *parse_axis_step(Parser *parser);

/* parse_primary.c */
extern char *parse_variable_name(Parser *parser);
extern XPath *parse_filter(Parser *parser);

/* parse_call.c */
extern XPath *parse_call(Parser *parser, XPath *first_argument);
extern XPath *parse_cast_type(Parser *parser, XPathKind kind, XPath *operand);

static inline Token
token_after(const Parser *parser, Token token)
{
	return scan_token(parser->text, token.start + token.length);
}

static inline Token
peek(const Parser *parser)
{
	return token_after(parser, parser->token);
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
at_pair(const Parser *parser, const char *first, const char *second)
{
	return at(parser, first) && token_is(peek(parser), second);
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
	return token.kind == TOKEN_NAME || token.kind == TOKEN_NUMBER || token.kind == TOKEN_LITERAL ||
		   token_is_among(token, " * @ . .. ( $ [ ? ");
}

static inline const OperatorInfo *
token_operator(Token token)
{
	return find_operator(token.start, token.length);
}

#endif
