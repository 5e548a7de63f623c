/*
 * foreign.c
 *	  Errors that name syntax from later versions of XPath, and from XQuery and XSLT.
 *
 * The parser comes here only with text that cannot be XPath 1.0, so these lists decide the
 * wording of an error and never whether there is one.
 */
#include "postgres.h"

#include "xpath/foreign.h"

typedef struct ForeignOperator
{
	const char *name;
	const char *version;
	const char *hint;
} ForeignOperator;

static const ForeignOperator foreign_operators[] = {
	{"eq", "2.0", "Use \"=\" instead."},
	{"ne", "2.0", "Use \"!=\" instead."},
	{"lt", "2.0", "Use \"<\" instead."},
	{"le", "2.0", "Use \"<=\" instead."},
	{"gt", "2.0", "Use \">\" instead."},
	{"ge", "2.0", "Use \">=\" instead."},
	{"is", "2.0", "xpra.match() accepts it."},
	{"<<", "2.0", "xpra.match() accepts it."},
	{">>", "2.0", "xpra.match() accepts it."},
	{"union", "2.0", "Use \"|\" instead."},
	{"intersect", "2.0", NULL},
	{"except", "2.0", NULL},
	{"to", "2.0", "Compare position() with both bounds instead."},
	{"idiv", "2.0", NULL},
	{"instance", "2.0", NULL},
	{"treat", "2.0", NULL},
	{"cast", "2.0", NULL},
	{"castable", "2.0", NULL},
	{"||", "3.0", "Use concat() to join strings, or \"or\" to join conditions."},
	{"!", "3.0", NULL},
	{"=>", "3.1", NULL},
};

/* Each list has a space before and after every word. */
static const char kind_tests[] =
	" attribute document-node element item schema-attribute schema-element ";

static const char later_functions[] =
	" abs avg base-uri codepoints-to-string collection compare current-date current-dateTime"
	" current-time data deep-equal distinct-values doc doc-available document-uri empty"
	" encode-for-uri error exactly-one exists idref index-of insert-before max min node-name"
	" normalize-unicode one-or-more remove replace resolve-uri reverse root round-half-to-even"
	" string-join string-to-codepoints subsequence tokenize unordered year-from-date zero-or-one ";

static const char xslt_functions[] =
	" current document element-available format-number function-available generate-id key"
	" system-property unparsed-entity-uri ";

static bool
is_listed(Token token, const char *list)
{
	return strstr(list, psprintf(" %.*s ", token.length, token.start)) != NULL;
}

/* For a token that follows a complete expression. */
void
reject_foreign_operator(const char *text, Token token)
{
	for (size_t i = 0; i < lengthof(foreign_operators); i++)
	{
		const ForeignOperator *op = &foreign_operators[i];

		if (token_is(token, op->name))
			xpath_version_error(text, token, psprintf("The operator \"%s\"", op->name), op->version,
								op->hint);
	}
	if (token_is(token, ","))
		xpath_version_error(text, token, "A sequence", "2.0", "Use \"|\" to join node-sets.");
	if (token_is(token, "=="))
		xpath_syntax_error(text, token, "Expected an operator.", "Use \"=\" instead.");
}

/* For a name at the start of an operand or a step. */
void
reject_foreign_keyword(const char *text, Token token, Token next)
{
	if (next.kind == TOKEN_VARIABLE)
	{
		if (token_is(token, "for"))
			xpath_version_error(text, token, "A \"for\" expression", "2.0",
								"xpra.match() accepts a query that begins with \"for\".");
		if (token_is(token, "some") || token_is(token, "every"))
			xpath_version_error(text, token, "A quantified expression", "2.0",
								"Use a predicate instead.");
		if (token_is(token, "let"))
			xpath_version_error(text, token, "A \"let\" expression", "3.0", NULL);
	}
	if (token_is(next, "("))
	{
		if (token_is(token, "if"))
			xpath_version_error(text, token, "An \"if\" expression", "2.0", NULL);
		if (is_listed(token, kind_tests))
			xpath_version_error(text, token, psprintf("The node test %s()", token_to_string(token)),
								"2.0", NULL);
	}
}

void
reject_function(const char *text, Token name)
{
	const char *detail = NULL;
	const char *hint = NULL;

	if (is_listed(name, later_functions))
		detail = "It belongs to XPath 2.0, and xpra implements XPath 1.0.";
	else if (is_listed(name, xslt_functions))
		detail = "It belongs to XSLT, and xpra implements XPath 1.0.";
	else if (memchr(name.start, ':', name.length) != NULL)
		hint = "The functions of XPath 1.0 have no prefix.";

	xpath_error(ERRCODE_UNDEFINED_FUNCTION, text, name.start,
				psprintf("XPath function %s() does not exist", token_to_string(name)), detail,
				hint);
}
