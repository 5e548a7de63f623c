/*
 * unicode.c
 *	  Case mapping and character properties, by Unicode's rules and not by any locale's.
 *
 * The data comes from ICU, which xpra links itself, so a server built without it gives the same
 * answers.
 */
#include "postgres.h"

#include <unicode/ucasemap.h>
#include <unicode/uchar.h>
#include <unicode/ustring.h>

#include "catalog/namespace.h"
#include "fmgr.h"
#include "miscadmin.h"
#include "utils/builtins.h"
#include "utils/memutils.h"

#include "compat/postgresql.h"
#include "runtime/functions/unicode.h"

PG_FUNCTION_INFO_V1(xpra_lower_case);
PG_FUNCTION_INFO_V1(xpra_upper_case);

void
charset_add(CharSet *set, pg_wchar first, pg_wchar last)
{
	if (set->nranges > 0 && set->ranges[set->nranges - 1].last + 1 == first)
	{
		set->ranges[set->nranges - 1].last = last;
		return;
	}
	if (set->nranges == set->capacity)
	{
		Size size;

		set->capacity = Max(4, set->capacity * 2);
		size = sizeof(CharRange) * set->capacity;
		set->ranges = set->ranges == NULL ? palloc(size) : repalloc(set->ranges, size);
	}
	set->ranges[set->nranges++] = (CharRange){first, last};
}

void
charset_add_set(CharSet *set, const CharSet *other)
{
	for (int i = 0; i < other->nranges; i++)
		charset_add(set, other->ranges[i].first, other->ranges[i].last);
}

static int
compare_ranges(const void *a, const void *b)
{
	return (int) ((const CharRange *) a)->first - (int) ((const CharRange *) b)->first;
}

void
charset_normalize(CharSet *set)
{
	int last = 0;

	if (set->nranges == 0)
		return;
	qsort(set->ranges, set->nranges, sizeof(CharRange), compare_ranges);
	for (int i = 1; i < set->nranges; i++)
	{
		if (set->ranges[i].first > set->ranges[last].last + 1)
			set->ranges[++last] = set->ranges[i];
		else
			set->ranges[last].last = Max(set->ranges[last].last, set->ranges[i].last);
	}
	set->nranges = last + 1;
}

void
charset_complement(CharSet *set)
{
	CharSet gaps = {0};
	pg_wchar next = 0;

	charset_normalize(set);
	for (int i = 0; i < set->nranges; i++)
	{
		if (set->ranges[i].first > next)
			charset_add(&gaps, next, set->ranges[i].first - 1);
		next = set->ranges[i].last + 1;
	}
	if (next <= LAST_CODE_POINT)
		charset_add(&gaps, next, LAST_CODE_POINT);
	*set = gaps;
}

bool
charset_contains(const CharSet *set, pg_wchar code)
{
	int low = 0;
	int high = set->nranges;

	while (low < high)
	{
		int middle = (low + high) / 2;

		if (set->ranges[middle].last < code)
			low = middle + 1;
		else
			high = middle;
	}
	return low < set->nranges && set->ranges[low].first <= code;
}

bool
is_ascii(const char *data, int length)
{
	for (int i = 0; i < length; i++)
	{
		if (IS_HIGHBIT_SET(data[i]))
			return false;
	}
	return true;
}

Utf8
server_to_utf8(const char *data, int length)
{
	const char *utf8;

	if (GetDatabaseEncoding() == PG_UTF8 || is_ascii(data, length))
		return (Utf8){data, length};
	utf8 = pg_server_to_any(data, length, PG_UTF8);
	return (Utf8){utf8, utf8 == data ? length : (int) strlen(utf8)};
}

Utf8
text_to_utf8(const text *string)
{
	return server_to_utf8(VARDATA_ANY(string), (int) VARSIZE_ANY_EXHDR(string));
}

pg_wchar
utf8_to_server(Utf8 string, const char **data, int *length)
{
	int encoding = GetDatabaseEncoding();
	Oid conversion;
	int done = 0;

	*data = string.data;
	*length = string.length;
	if (encoding == PG_UTF8 || encoding == PG_SQL_ASCII || is_ascii(string.data, string.length))
		return 0;

	conversion = FindDefaultConversionProc(PG_UTF8, encoding);
	if (OidIsValid(conversion))
	{
		Size size = (Size) string.length * MAX_CONVERSION_GROWTH + 1;
		unsigned char *converted = palloc(size);

		done = pg_do_encoding_conversion_buf(conversion, PG_UTF8, encoding,
											 (unsigned char *) string.data, string.length,
											 converted, (int) size, true);
		*data = (const char *) converted;
		*length = (int) strlen(*data);
	}
	else
	{
		while (!IS_HIGHBIT_SET(string.data[done]))
			done++;
	}
	return done < string.length ? next_code_point(string, &done) : 0;
}

pg_wchar *
text_to_code_points(const text *string, int *length)
{
	Utf8 utf8 = text_to_utf8(string);
	pg_wchar *codes = palloc_extended(sizeof(pg_wchar) * ((Size) utf8.length + 1), MCXT_ALLOC_HUGE);

	*length = pg_encoding_mb2wchar_with_len(PG_UTF8, utf8.data, codes, utf8.length);
	return codes;
}

/* A character that has case.  No mapping is longer than the UTF-16 units that fit in a uint64. */
typedef struct CasedChar
{
	pg_wchar code;
	uint64 lower;
	uint64 upper;
} CasedChar;

typedef struct CategorySearch
{
	CharSet *set;
	uint32 mask;
} CategorySearch;

static void
check_icu(UErrorCode status)
{
	if (U_FAILURE(status))
		ereport(ERROR, (errcode(ERRCODE_EXTERNAL_ROUTINE_EXCEPTION),
						errmsg("could not change case: %s", u_errorName(status))));
}

static UBool
add_if_in_category(const void *context, UChar32 start, UChar32 limit, UCharCategory category)
{
	const CategorySearch *search = context;

	if (search->mask & U_MASK(category))
		charset_add(search->set, start, limit - 1);
	return true;
}

static bool
add_block(CharSet *set, const char *name)
{
	int block = u_getPropertyValueEnum(UCHAR_BLOCK, name);

	if (block == UCHAR_INVALID_CODE)
		return false;

	/* Blocks begin and end at multiples of 16. */
	for (int code = 0; code <= LAST_CODE_POINT; code += 16)
	{
		if ((int) ublock_getCode(code) == block)
			charset_add(set, code, code + 15);
	}
	return true;
}

bool
charset_add_property(CharSet *set, const char *name)
{
	int mask;
	CategorySearch search;

	if (strncmp(name, "Is", 2) == 0)
		return add_block(set, name + 2);

	/* ICU also takes long names and any case, which XML Schema does not. */
	mask = u_getPropertyValueEnum(UCHAR_GENERAL_CATEGORY_MASK, name);
	if (mask == UCHAR_INVALID_CODE ||
		strcmp(name, u_getPropertyValueName(UCHAR_GENERAL_CATEGORY_MASK, mask,
											U_SHORT_PROPERTY_NAME)) != 0)
		return false;
	search = (CategorySearch){set, (uint32) mask};
	u_enumCharTypes(add_if_in_category, &search);
	return true;
}

static uint64
map_char(UChar32 code, bool upper)
{
	UChar source[U16_MAX_LENGTH];
	UChar mapped[sizeof(uint64) / sizeof(UChar)] = {0};
	int length = 0;
	UErrorCode status = U_ZERO_ERROR;
	uint64 packed;

	U16_APPEND_UNSAFE(source, length, code);
	(upper ? u_strToUpper : u_strToLower)(mapped, lengthof(mapped), source, length, "", &status);
	check_icu(status);
	memcpy(&packed, mapped, sizeof(packed));
	return packed;
}

bool
are_case_variants(pg_wchar a, pg_wchar b)
{
	if (a < 128 && b < 128)
		return pg_ascii_tolower((unsigned char) a) == pg_ascii_tolower((unsigned char) b);
	return a == b || map_char(a, false) == map_char(b, false) ||
		   map_char(a, true) == map_char(b, true);
}

/* All characters that have case, in order.  They are listed once for each backend. */
static const CasedChar *
cased_chars(int *count)
{
	static CasedChar *chars = NULL;
	static int nchars = 0;
	CharSet codes = {0};
	CasedChar *list;
	int n = 0;

	if (chars == NULL)
	{
		for (int code = 0; code <= LAST_CODE_POINT; code++)
		{
			if (u_hasBinaryProperty(code, UCHAR_CASE_SENSITIVE))
			{
				charset_add(&codes, code, code);
				n++;
			}
		}
		list = MemoryContextAlloc(TopMemoryContext, sizeof(CasedChar) * n);
		n = 0;
		for (int i = 0; i < codes.nranges; i++)
		{
			for (pg_wchar code = codes.ranges[i].first; code <= codes.ranges[i].last; code++)
				list[n++] = (CasedChar){code, map_char(code, false), map_char(code, true)};
		}
		chars = list;
		nchars = n;
	}
	*count = nchars;
	return chars;
}

void
charset_add_case_variants(CharSet *set)
{
	int nchars;
	const CasedChar *chars = cased_chars(&nchars);
	CharSet variants = {0};
	int range = 0;

	charset_normalize(set);
	for (int i = 0; i < nchars; i++)
	{
		while (range < set->nranges && set->ranges[range].last < chars[i].code)
			range++;
		if (range == set->nranges)
			break;
		if (chars[i].code < set->ranges[range].first)
			continue;

		CHECK_FOR_INTERRUPTS();
		for (int j = 0; j < nchars; j++)
		{
			if (chars[j].lower == chars[i].lower || chars[j].upper == chars[i].upper)
				charset_add(&variants, chars[j].code, chars[j].code);
		}
	}
	charset_add_set(set, &variants);
}

static text *
change_unicode_case(const text *string, bool upper)
{
	static UCaseMap *map = NULL;
	UErrorCode status = U_ZERO_ERROR;
	Utf8 utf8 = text_to_utf8(string);
	int needed = utf8.length;
	char *result;

	if (map == NULL)
	{
		map = ucasemap_open("", 0, &status);
		check_icu(status);
	}
	do
	{
		int capacity = needed + 1;

		result = palloc(capacity);
		status = U_ZERO_ERROR;
		needed = (upper ? ucasemap_utf8ToUpper : ucasemap_utf8ToLower)(
			map, result, capacity, utf8.data, utf8.length, &status);
	} while (status == U_BUFFER_OVERFLOW_ERROR || status == U_STRING_NOT_TERMINATED_WARNING);
	check_icu(status);

	/* The conversion raises an error if the database's encoding lacks a character. */
	if (GetDatabaseEncoding() != PG_UTF8)
		result = pg_any_to_server(result, needed, PG_UTF8);
	return cstring_to_text(result);
}

static inline text *
change_case(const text *string, bool upper)
{
	const unsigned char *in = (const unsigned char *) VARDATA_ANY(string);
	size_t length = VARSIZE_ANY_EXHDR(string);
	text *result = palloc(VARHDRSZ + length);
	char *out = VARDATA(result);
	unsigned char first = upper ? 'a' : 'A';

	for (size_t i = 0; i < length; i++)
	{
		if (IS_HIGHBIT_SET(in[i]))
		{
			pfree(result);
			return change_unicode_case(string, upper);
		}
		out[i] =
			(char) ((in[i] >= first && in[i] <= first + ('z' - 'a')) ? in[i] ^ ('a' ^ 'A') : in[i]);
	}
	SET_VARSIZE(result, VARHDRSZ + length);
	return result;
}

Datum
xpra_lower_case(PG_FUNCTION_ARGS)
{
	PG_RETURN_TEXT_P(change_case(PG_GETARG_TEXT_PP(0), false));
}

Datum
xpra_upper_case(PG_FUNCTION_ARGS)
{
	PG_RETURN_TEXT_P(change_case(PG_GETARG_TEXT_PP(0), true));
}
