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
#define ITEMS VALUE_ITEMS
#define ANY VALUE_UNKNOWN

#define PART_OF_TIME(name, sql, kind)                                                              \
	{                                                                                              \
		name, ITEMS, 1, 1, {ITEMS}, "xpra." sql, .kinds = KIND(kind) | FAILS                       \
	}

const char *const index_kind_names[NUM_INDEX_KINDS] = {[INDEX_VALUE] = "value",
													   [INDEX_NUMBER] = "number",
													   [INDEX_SUBSTRING] = "substring",
													   [INDEX_DATE] = "date"};

/* The name, the result, the least and the most arguments, their types, and the SQL function. */
/* clang-format off */
static const Function sum_of_items = {"sum", ITEMS, 1, 1, {ITEMS}, "xpra.sum_items", .form = CALL_AGGREGATE,
	.kinds = NUMBER_KINDS | KIND(ITEM_DURATION) | FAILS};
static const Function floor_of_item = {"floor", ITEMS, 1, 1, {ITEMS}, "xpra.item_floor", .kinds = NUMBER_KINDS};
static const Function ceiling_of_item = {"ceiling", ITEMS, 1, 1, {ITEMS}, "xpra.item_ceiling", .kinds = NUMBER_KINDS};
static const Function round_item = {"round", ITEMS, 1, 2, {ITEMS, ITEMS}, "xpra.item_round", .kinds = NUMBER_KINDS | FAILS};

static const Function functions[] = {
	/* Node-sets */
	{"last", NUMBER, 0, 0, .intrinsic = FN_LAST, .kinds = KIND(ITEM_INTEGER)},
	{"position", NUMBER, 0, 0, .intrinsic = FN_POSITION, .kinds = KIND(ITEM_INTEGER)},
	{"count", NUMBER, 1, 1, {ANY}, .intrinsic = FN_COUNT, .kinds = KIND(ITEM_INTEGER)},
	{"id", NODES, 1, 1, {ANY}, .intrinsic = FN_ID},
	{"name", STRING, 0, 1, {NODES}, .intrinsic = FN_NAME},
	{"local-name", STRING, 0, 1, {NODES}, "xpra.local_name", FN_LOCAL_NAME},
	{"namespace-uri", STRING, 0, 1, {NODES}, .intrinsic = FN_NAMESPACE_URI},
	{"root", NODES, 0, 1, {NODES}, .intrinsic = FN_ROOT},
	{"innermost", NODES, 1, 1, {NODES}, .intrinsic = FN_INNERMOST},
	{"outermost", NODES, 1, 1, {NODES}, .intrinsic = FN_OUTERMOST},
	{"has-children", BOOLEAN, 0, 1, {NODES}, .intrinsic = FN_HAS_CHILDREN},
	{"generate-id", STRING, 0, 1, {NODES}, .intrinsic = FN_GENERATE_ID},
	{"document-uri", ITEMS, 0, 1, {NODES}, "xpra.document_name", FN_DOCUMENT_URI, .kinds = KIND(ITEM_STRING)},
	{"path", ITEMS, 0, 1, {NODES}, "xpra.node_path", FN_PATH, .kinds = KIND(ITEM_STRING)},

	/* Sequences */
	{"exists", BOOLEAN, 1, 1, {ANY}, .intrinsic = FN_EXISTS},
	{"empty", BOOLEAN, 1, 1, {ANY}, .intrinsic = FN_EMPTY},
	{"data", ITEMS, 0, 1, {ANY}, .intrinsic = FN_DATA},
	{"head", ITEMS, 1, 1, {ANY}, .intrinsic = FN_HEAD},
	{"tail", ITEMS, 1, 1, {ANY}, .intrinsic = FN_TAIL},
	{"reverse", ITEMS, 1, 1, {ANY}, .intrinsic = FN_REVERSE, .form = CALL_SET},
	{"subsequence", ITEMS, 2, 3, {ANY, NUMBER, NUMBER}, .intrinsic = FN_SUBSEQUENCE},
	{"index-of", ITEMS, 2, 2, {ITEMS, ITEMS}, .intrinsic = FN_INDEX_OF},
	{"distinct-values", ITEMS, 1, 1, {ITEMS}, .intrinsic = FN_DISTINCT_VALUES, .form = CALL_SET},
	{"deep-equal", BOOLEAN, 2, 2, {ANY, ANY}, .intrinsic = FN_DEEP_EQUAL},
	{"min", ITEMS, 1, 1, {ITEMS}, "xpra.min_item", .form = CALL_AGGREGATE, .kinds = KIND(ITEM_DOUBLE) | FAILS,
	 .keeps_kinds = true, .ignores_order = true},
	{"max", ITEMS, 1, 1, {ITEMS}, "xpra.max_item", .form = CALL_AGGREGATE, .kinds = KIND(ITEM_DOUBLE) | FAILS,
	 .keeps_kinds = true, .ignores_order = true},
	{"avg", ITEMS, 1, 1, {ITEMS}, "xpra.avg_items", .form = CALL_AGGREGATE,
	 .kinds = NUMBER_KINDS | KIND(ITEM_DURATION) | FAILS},

	/* Strings */
	{"string", STRING, 0, 1, {STRING}, .intrinsic = FN_STRING},
	{"concat", STRING, 2, ANY_NUMBER_OF_ARGUMENTS, {STRING, STRING, STRING, STRING}, .intrinsic = FN_CONCAT},
	{"starts-with", BOOLEAN, 2, 2, {STRING, STRING}, "xpra.starts_with",
	 .index = INDEX_SUBSTRING, .like_before = "", .like_after = "%"},
	{"contains", BOOLEAN, 2, 2, {STRING, STRING}, "xpra.contains",
	 .index = INDEX_SUBSTRING, .like_before = "%", .like_after = "%"},
	{"ends-with", BOOLEAN, 2, 2, {STRING, STRING}, "xpra.ends_with",
	 .index = INDEX_SUBSTRING, .like_before = "%", .like_after = ""},
	{"substring-before", STRING, 2, 2, {STRING, STRING}, "xpra.substring_before"},
	{"substring-after", STRING, 2, 2, {STRING, STRING}, "xpra.substring_after"},
	{"substring", STRING, 2, 3, {STRING, NUMBER, NUMBER}, "xpra.substring"},
	{"string-length", NUMBER, 0, 1, {STRING}, "xpra.string_length", .kinds = KIND(ITEM_INTEGER)},
	{"normalize-space", STRING, 0, 1, {STRING}, "xpra.normalize_space"},
	{"translate", STRING, 3, 3, {STRING, STRING, STRING}, "xpra.translate"},
	{"lower-case", STRING, 1, 1, {STRING}, "xpra.lower_case"},
	{"upper-case", STRING, 1, 1, {STRING}, "xpra.upper_case"},
	{"matches", BOOLEAN, 2, 3, {STRING, STRING, STRING}, "xpra.matches", FN_MATCHES},
	{"string-join", ITEMS, 1, 2, {ITEMS, STRING}, "xpra.string_join", .form = CALL_AGGREGATE,
	 .kinds = KIND(ITEM_STRING), .is_total = true},
	{"tokenize", ITEMS, 1, 3, {STRING, STRING, STRING}, "xpra.tokenize", .form = CALL_SET,
	 .kinds = KIND(ITEM_STRING) | FAILS},
	{"replace", ITEMS, 3, 4, {STRING, STRING, STRING, STRING}, "xpra.replace", .kinds = KIND(ITEM_STRING) | FAILS,
	 .is_total = true},
	{"compare", ITEMS, 2, 2, {ITEMS, ITEMS}, "xpra.compare_strings", .kinds = KIND(ITEM_INTEGER)},
	{"contains-token", ITEMS, 2, 2, {ITEMS, STRING}, "xpra.contains_token", .form = CALL_AGGREGATE,
	 .kinds = KIND(ITEM_BOOLEAN), .is_total = true, .ignores_order = true},
	{"normalize-unicode", ITEMS, 1, 2, {STRING, STRING}, "xpra.normalize_unicode", .kinds = KIND(ITEM_STRING) | FAILS,
	 .is_total = true},
	{"string-to-codepoints", ITEMS, 1, 1, {STRING}, "xpra.string_to_codepoints", .form = CALL_SET,
	 .kinds = KIND(ITEM_INTEGER)},
	{"codepoints-to-string", ITEMS, 1, 1, {ITEMS}, "xpra.codepoints_to_string", .form = CALL_AGGREGATE,
	 .kinds = KIND(ITEM_STRING) | FAILS, .is_total = true},

	/* Booleans */
	{"boolean", BOOLEAN, 1, 1, {BOOLEAN}, .intrinsic = FN_BOOLEAN},
	{"not", BOOLEAN, 1, 1, {BOOLEAN}, .intrinsic = FN_NOT},
	{"true", BOOLEAN, 0, 0, .intrinsic = FN_TRUE},
	{"false", BOOLEAN, 0, 0, .intrinsic = FN_FALSE},
	{"lang", BOOLEAN, 1, 1, {STRING}, "xpra.lang_matches", FN_LANG},

	/* Numbers */
	{"number", NUMBER, 0, 1, {NUMBER}, .intrinsic = FN_NUMBER},
	{"sum", NUMBER, 1, 2, {ANY, ANY}, .intrinsic = FN_SUM, .on_items = &sum_of_items},
	{"floor", NUMBER, 1, 1, {NUMBER}, "floor", .on_items = &floor_of_item},
	{"ceiling", NUMBER, 1, 1, {NUMBER}, "ceiling", .on_items = &ceiling_of_item},
	{"round", NUMBER, 1, 2, {NUMBER, NUMBER}, "xpra.round", .on_items = &round_item},
	{"abs", ITEMS, 1, 1, {ITEMS}, "xpra.item_abs", .kinds = NUMBER_KINDS},
	{"round-half-to-even", ITEMS, 1, 2, {ITEMS, ITEMS}, "xpra.item_round_to_even", .kinds = NUMBER_KINDS | FAILS},

	/* Dates */
	{"current-date", ITEMS, 0, 0, .sql = "xpra.today", .kinds = KIND(ITEM_DATE), .is_total = true},
	{"current-dateTime", ITEMS, 0, 0, .sql = "xpra.now", .kinds = KIND(ITEM_DATE_TIME), .is_total = true},
	PART_OF_TIME("year-from-date", "year_from_date", ITEM_INTEGER),
	PART_OF_TIME("month-from-date", "month_from_date", ITEM_INTEGER),
	PART_OF_TIME("day-from-date", "day_from_date", ITEM_INTEGER),
	PART_OF_TIME("timezone-from-date", "timezone_from_date", ITEM_DURATION),
	PART_OF_TIME("year-from-dateTime", "year_from_datetime", ITEM_INTEGER),
	PART_OF_TIME("month-from-dateTime", "month_from_datetime", ITEM_INTEGER),
	PART_OF_TIME("day-from-dateTime", "day_from_datetime", ITEM_INTEGER),
	PART_OF_TIME("hours-from-dateTime", "hours_from_datetime", ITEM_INTEGER),
	PART_OF_TIME("minutes-from-dateTime", "minutes_from_datetime", ITEM_INTEGER),
	PART_OF_TIME("seconds-from-dateTime", "seconds_from_datetime", ITEM_DECIMAL),
	PART_OF_TIME("timezone-from-dateTime", "timezone_from_datetime", ITEM_DURATION),
	PART_OF_TIME("years-from-duration", "years_from_duration", ITEM_INTEGER),
	PART_OF_TIME("months-from-duration", "months_from_duration", ITEM_INTEGER),
	PART_OF_TIME("days-from-duration", "days_from_duration", ITEM_INTEGER),
	PART_OF_TIME("hours-from-duration", "hours_from_duration", ITEM_INTEGER),
	PART_OF_TIME("minutes-from-duration", "minutes_from_duration", ITEM_INTEGER),
	PART_OF_TIME("seconds-from-duration", "seconds_from_duration", ITEM_DECIMAL),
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
