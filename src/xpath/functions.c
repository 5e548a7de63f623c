/*
 * functions.c
 *	  The table of XPath's functions.
 */
#include "postgres.h"

#include "xpath/functions.h"

#define NODES VALUE_NODES
#define STRING VALUE_STRING
#define NUMBER VALUE_NUMBER
#define BOOLEAN VALUE_BOOLEAN
#define ANY VALUE_UNKNOWN

const char *const index_kind_names[NUM_INDEX_KINDS] = {
	[INDEX_VALUE] = "value", [INDEX_NUMBER] = "number", [INDEX_SUBSTRING] = "substring"};

/* The name, the result, the least and the most arguments, their types, and the SQL function. */
/* clang-format off */
static const Function functions[] = {
	/* Node-sets */
	{"last", NUMBER, 0, 0, .intrinsic = FN_LAST},
	{"position", NUMBER, 0, 0, .intrinsic = FN_POSITION},
	{"count", NUMBER, 1, 1, {NODES}, .intrinsic = FN_COUNT},
	{"id", NODES, 1, 1, {ANY}, .intrinsic = FN_ID},
	{"name", STRING, 0, 1, {NODES}, .intrinsic = FN_NAME},
	{"local-name", STRING, 0, 1, {NODES}, "xpra.local_name", FN_LOCAL_NAME},
	{"namespace-uri", STRING, 0, 1, {NODES}, .intrinsic = FN_NAMESPACE_URI},

	/* Strings */
	{"string", STRING, 0, 1, {STRING}, .intrinsic = FN_STRING},
	{"concat", STRING, 2, ANY_NUMBER_OF_ARGUMENTS, {STRING, STRING, STRING}, .intrinsic = FN_CONCAT},
	{"starts-with", BOOLEAN, 2, 2, {STRING, STRING}, "xpra.starts_with",
	 .index = INDEX_SUBSTRING, .like_before = "", .like_after = "%"},
	{"contains", BOOLEAN, 2, 2, {STRING, STRING}, "xpra.contains",
	 .index = INDEX_SUBSTRING, .like_before = "%", .like_after = "%"},
	{"ends-with", BOOLEAN, 2, 2, {STRING, STRING}, "xpra.ends_with",
	 .index = INDEX_SUBSTRING, .like_before = "%", .like_after = ""},
	{"substring-before", STRING, 2, 2, {STRING, STRING}, "xpra.substring_before"},
	{"substring-after", STRING, 2, 2, {STRING, STRING}, "xpra.substring_after"},
	{"substring", STRING, 2, 3, {STRING, NUMBER, NUMBER}, "xpra.substring"},
	{"string-length", NUMBER, 0, 1, {STRING}, "xpra.string_length"},
	{"normalize-space", STRING, 0, 1, {STRING}, "xpra.normalize_space"},
	{"translate", STRING, 3, 3, {STRING, STRING, STRING}, "xpra.translate"},
	{"lower-case", STRING, 1, 1, {STRING}, "xpra.lower_case"},
	{"upper-case", STRING, 1, 1, {STRING}, "xpra.upper_case"},
	{"matches", BOOLEAN, 2, 3, {STRING, STRING, STRING}, "xpra.matches"},

	/* Booleans */
	{"boolean", BOOLEAN, 1, 1, {BOOLEAN}, .intrinsic = FN_BOOLEAN},
	{"not", BOOLEAN, 1, 1, {BOOLEAN}, .intrinsic = FN_NOT},
	{"true", BOOLEAN, 0, 0, .intrinsic = FN_TRUE},
	{"false", BOOLEAN, 0, 0, .intrinsic = FN_FALSE},
	{"lang", BOOLEAN, 1, 1, {STRING}, "xpra.lang_matches", FN_LANG},

	/* Numbers */
	{"number", NUMBER, 0, 1, {NUMBER}, .intrinsic = FN_NUMBER},
	{"sum", NUMBER, 1, 1, {NODES}, .intrinsic = FN_SUM},
	{"floor", NUMBER, 1, 1, {NUMBER}, "floor"},
	{"ceiling", NUMBER, 1, 1, {NUMBER}, "ceiling"},
	{"round", NUMBER, 1, 1, {NUMBER}, "xpra.round"},
};
/* clang-format on */

const Function *
find_function(const char *name, size_t length)
{
	for (int i = 0; i < lengthof(functions); i++)
		if (strlen(functions[i].name) == length && memcmp(functions[i].name, name, length) == 0)
			return &functions[i];
	return NULL;
}

const Function *
intrinsic_function(Intrinsic intrinsic)
{
	const Function *function = functions;

	while (function->intrinsic != intrinsic)
		function++;
	return function;
}

ValueType
argument_type(const Function *function, int position)
{
	return function->arguments[Min(position, MAX_LISTED_ARGUMENTS - 1)];
}
