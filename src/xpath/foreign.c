/*
 * foreign.c
 *	  Errors for the parts of XPath 3.1 that xpra lacks, and for names that it does not know.
 *
 * The parser comes here only with text that it cannot accept, so these lists decide the wording of
 * an error and never whether there is one.  A refusal of valid XPath has no W3C code.
 */
#include "postgres.h"

#include "xpath/foreign.h"

#define FUNCTIONS_URI "http://www.w3.org/2005/xpath-functions"

typedef struct Namespace
{
	const char *prefix;
	const char *uri;
	const char *missing; /* its functions that xpra lacks */
} Namespace;

/* Each list has a space before and after every word. */
static const char missing_functions[] =
	" adjust-date-to-timezone adjust-dateTime-to-timezone adjust-time-to-timezone analyze-string"
	" apply available-environment-variables base-uri codepoint-equal collation-key collection"
	" current-time dateTime default-collation default-language doc doc-available element-with-id"
	" encode-for-uri environment-variable error escape-html-uri exactly-one filter fold-left"
	" fold-right for-each for-each-pair format-date format-dateTime format-integer format-number"
	" format-time function-arity function-lookup function-name hours-from-time idref"
	" implicit-timezone in-scope-prefixes insert-before iri-to-uri json-doc json-to-xml"
	" load-xquery-module local-name-from-QName minutes-from-time namespace-uri-for-prefix"
	" namespace-uri-from-QName nilled node-name one-or-more parse-ietf-date parse-json parse-xml"
	" parse-xml-fragment prefix-from-QName QName random-number-generator remove resolve-QName"
	" resolve-uri seconds-from-time serialize sort static-base-uri timezone-from-time trace"
	" transform unordered unparsed-text unparsed-text-available unparsed-text-lines uri-collection"
	" xml-to-json zero-or-one ";

static const char missing_types[] =
	" anyURI base64Binary byte dateTimeStamp duration ENTITIES ENTITY error float gDay gMonth"
	" gMonthDay gYear gYearMonth hexBinary ID IDREF IDREFS int language long Name NCName"
	" negativeInteger NMTOKEN NMTOKENS nonNegativeInteger nonPositiveInteger normalizedString"
	" numeric positiveInteger QName short time token unsignedByte unsignedInt unsignedLong"
	" unsignedShort untypedAtomic yearMonthDuration ";

static const Namespace namespaces[] = {
	[NAMESPACE_FN] = {"fn", FUNCTIONS_URI, missing_functions},
	[NAMESPACE_XS] = {"xs", "http://www.w3.org/2001/XMLSchema", missing_types},
	[NAMESPACE_MATH] = {"math", FUNCTIONS_URI "/math",
						" acos asin atan atan2 cos exp exp10 log log10 pi pow sin sqrt tan "},
	[NAMESPACE_MAP] = {"map", FUNCTIONS_URI "/map",
					   " contains entry find for-each get keys merge put remove size "},
	[NAMESPACE_ARRAY] = {"array", FUNCTIONS_URI "/array",
						 " append filter flatten fold-left fold-right for-each for-each-pair get"
						 " head insert-before join put remove reverse size sort subarray tail "},
};

static const char functions_with_collation[] =
	" compare contains contains-token deep-equal distinct-values ends-with index-of max min"
	" starts-with substring-after substring-before ";

static const char xslt_functions[] =
	" current document element-available function-available key system-property"
	" unparsed-entity-uri ";

static const char supported_types[] =
	"The types are xs:string, xs:boolean, xs:integer, xs:decimal, xs:double, xs:date, xs:dateTime "
	"and xs:dayTimeDuration.";

bool
is_in_namespace(NameParts name, StandardNamespace which)
{
	if (name.uri != NULL)
		return strcmp(name.uri, namespaces[which].uri) == 0;
	if (name.prefix != NULL)
		return strcmp(name.prefix, namespaces[which].prefix) == 0;
	return which == NAMESPACE_FN;
}

static bool
is_listed(Token token, StandardNamespace which, const char *list)
{
	NameParts name = split_name(token);

	return is_in_namespace(name, which) && strstr(list, psprintf(" %s ", name.local)) != NULL;
}

bool
is_schema_test(Token token)
{
	return token_is_among(token, " schema-element schema-attribute ");
}

static Token
next_token(const char *text, Token token)
{
	return scan_token(text, token.start + token.length);
}

static _Noreturn void
refuse(int sqlstate, const char *text, Token token, const char *construct, const char *hint)
{
	xpath_error(sqlstate, text, token.start, psprintf("xpra does not support %s", construct),
				"This is XPath 3.1, of which xpra implements a part.", hint);
}

void
reject_syntax(const char *text, Token token, const char *construct, const char *hint)
{
	refuse(ERRCODE_SYNTAX_ERROR, text, token, construct, hint);
}

/* For a token that follows a complete expression. */
void
reject_foreign_operator(const char *text, Token token)
{
	if (token_is(token, "instance") && token_is(next_token(text, token), "of"))
		reject_syntax(text, token, "\"instance of\"", NULL);
	if (token_is(token, "treat") && token_is(next_token(text, token), "as"))
		reject_syntax(text, token, "\"treat as\"", NULL);
	if (token_is(token, "=="))
		xpath_syntax_error(text, token, "Expected an operator.", "Use \"=\" instead.");
}

static void
reject_lookup(const char *text, Token token)
{
	Token key;

	if (!token_is(token, "?"))
		return;
	key = next_token(text, token);
	if (key.kind == TOKEN_NAME || key.kind == TOKEN_NUMBER || token_is_among(key, " * ( "))
		reject_syntax(text, token, "lookups with \"?\"", NULL);
}

/* For a symbol where an operand is due. */
void
reject_foreign_operand(const char *text, Token token)
{
	reject_lookup(text, token);
	if (token_is(token, "?") && token_is_among(next_token(text, token), " , ) "))
		reject_syntax(text, token, "partial function application", NULL);
}

/* For the token after a primary expression and its predicates. */
void
reject_postfix(const char *text, Token token)
{
	reject_lookup(text, token);
	if (token_is(token, "("))
		reject_syntax(text, token, "dynamic function calls", NULL);
}

/* For the token where a function's name is due.  After "=>", no name is reserved. */
void
reject_foreign_call(const char *text, Token token, bool after_arrow)
{
	Token next = next_token(text, token);

	if (after_arrow)
	{
		if (token_is_among(token, " $ ( "))
			reject_syntax(text, token, "dynamic function calls", NULL);
		return;
	}
	if (token_is(next, "("))
	{
		if (token_is(token, "function") && token_is_among(next_token(text, next), " $ ) "))
			reject_syntax(text, token, "inline functions", NULL);
		if (token_is(token, "if"))
			xpath_syntax_error(text, token, "Expected an operand.",
							   "Put this expression in parentheses.");
	}
	if (token_is_among(token, " array attribute comment document-node element empty-sequence"
							  " function if item map namespace-node node processing-instruction"
							  " schema-attribute schema-element switch text typeswitch "))
		xpath_syntax_error(text, token, "No function can have this name.", NULL);
	if (token_is(next, "#") && next_token(text, next).kind == TOKEN_NUMBER)
		reject_syntax(text, token, "named function references", NULL);
}

/* For a call with one argument more than xpra's function takes. */
void
reject_extra_argument(const char *text, Token name)
{
	if (is_listed(name, NAMESPACE_FN, functions_with_collation))
		refuse(ERRCODE_UNDEFINED_FUNCTION, text, name,
			   psprintf("the collation argument of %s()", token_to_string(name)),
			   "Without it, strings compare by code point.");
	if (is_listed(name, NAMESPACE_FN, " id lang "))
		refuse(ERRCODE_UNDEFINED_FUNCTION, text, name,
			   psprintf("the second argument of %s()", token_to_string(name)),
			   "Without it, the function uses the context node.");
}

void
reject_function(const char *text, Token name)
{
	for (size_t i = 0; i < lengthof(namespaces); i++)
	{
		if (is_listed(name, i, namespaces[i].missing))
			refuse(ERRCODE_UNDEFINED_FUNCTION, text, name,
				   psprintf("the function %s()", token_to_string(name)),
				   i == NAMESPACE_XS ? supported_types : NULL);
	}
	xpath_error(ERRCODE_UNDEFINED_FUNCTION, text, name.start,
				psprintf("XPath function %s() does not exist", token_to_string(name)),
				token_is_among(name, xslt_functions) ? "[XPST0017] It belongs to XSLT."
													 : "[XPST0017]",
				NULL);
}

void
reject_type(const char *text, Token name)
{
	char *written = token_to_string(name);

	if (is_listed(name, NAMESPACE_XS, missing_types))
		reject_syntax(text, name, psprintf("the type %s", written), supported_types);
	xpath_error(ERRCODE_SYNTAX_ERROR, text, name.start,
				psprintf("XPath cannot cast to %s", written),
				is_listed(name, NAMESPACE_XS, " anyAtomicType anySimpleType NOTATION ")
					? "[XPST0080] The type is abstract."
					: "[XPST0051] There is no atomic type of this name.",
				supported_types);
}
