/*
 * foreign.h
 *	  Errors for the parts of XPath 3.1 that xpra lacks, and for names that it does not know.
 */
#ifndef XPRA_XPATH_FOREIGN_H
#define XPRA_XPATH_FOREIGN_H

#include "xpath/lexer.h"

/* The namespaces of functions and types.  Their usual prefixes need no binding. */
typedef enum StandardNamespace
{
	NAMESPACE_FN, /* also that of a name without a prefix */
	NAMESPACE_XS,
	NAMESPACE_MATH,
	NAMESPACE_MAP,
	NAMESPACE_ARRAY
} StandardNamespace;

extern bool is_in_namespace(NameParts name, StandardNamespace which);
extern bool is_schema_test(Token token);

/* "construct" is a noun phrase, and "hint" may be NULL. */
extern _Noreturn void reject_syntax(const char *text, Token token, const char *construct,
									const char *hint);
extern _Noreturn void reject_function(const char *text, Token name);
extern _Noreturn void reject_type(const char *text, Token name);

/* These return if they do not recognise the token. */
extern void reject_foreign_operator(const char *text, Token token);
extern void reject_foreign_operand(const char *text, Token token);
extern void reject_postfix(const char *text, Token token);
extern void reject_foreign_call(const char *text, Token token, bool after_arrow);
extern void reject_extra_argument(const char *text, Token name);

#endif
