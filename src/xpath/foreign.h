/*
 * foreign.h
 *	  Errors that name syntax from later versions of XPath, and from XQuery and XSLT.
 */
#ifndef XPRA_XPATH_FOREIGN_H
#define XPRA_XPATH_FOREIGN_H

#include "xpath/lexer.h"

/* These return if they do not recognise the token. */
extern void reject_foreign_operator(const char *text, Token token);
extern void reject_foreign_keyword(const char *text, Token token, Token next);

extern _Noreturn void reject_function(const char *text, Token name);

#endif
