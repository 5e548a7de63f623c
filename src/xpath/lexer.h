/*
 * lexer.h
 *	  XPath's tokens, and errors that point at one.
 */
#ifndef XPRA_XPATH_LEXER_H
#define XPRA_XPATH_LEXER_H

/* Whether a name or "*" is an operator depends on its place, which the parser knows. */
typedef enum TokenKind
{
	TOKEN_END,
	TOKEN_NAME, /* name, prefix:name, prefix:*, *:name, Q{uri}name or Q{uri}* */
	TOKEN_NUMBER,
	TOKEN_LITERAL, /* with its quotes */
	TOKEN_SYMBOL   /* punctuation, or a character that XPath has no use for */
} TokenKind;

typedef struct Token
{
	TokenKind kind;
	const char *start;
	int length;
} Token;

/* The parts of a TOKEN_NAME or of "*".  Each may be NULL, and at most one of the first two is not.
 */
typedef struct NameParts
{
	char *prefix; /* "*" for any */
	char *uri;
	char *local; /* NULL for any */
} NameParts;

/* The first token at or after "from", which points into the query "text". */
extern Token scan_token(const char *text, const char *from);

/* Is it a name without a colon? */
extern bool is_ncname(const char *string);

static inline bool
token_is(Token token, const char *spelling)
{
	return strncmp(token.start, spelling, token.length) == 0 && spelling[token.length] == '\0';
}

/* Is it one of the words, each of which has a space before and after it? */
extern bool token_is_among(Token token, const char *words);

/* Is it a name, and no wildcard? */
static inline bool
is_full_name(Token token)
{
	return token.kind == TOKEN_NAME && token.start[0] != '*' &&
		   token.start[token.length - 1] != '*';
}

extern NameParts split_name(Token token);
extern char *literal_value(Token token);

/* The token's text for a message, cut short if it is long. */
extern char *token_to_string(Token token);

/*
 * Raises an error that shows the place "at" in the query.  "detail" and "hint" may be NULL.  If the
 * W3C has a code for the error, the detail starts with it, in brackets.
 */
extern _Noreturn void xpath_error(int sqlstate, const char *text, const char *at,
								  const char *message, const char *detail, const char *hint);

/* This one adds the code. */
extern _Noreturn void xpath_syntax_error(const char *text, Token token, const char *detail,
										 const char *hint);

#endif
