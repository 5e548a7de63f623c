/*
 * fuzz_xpath.c
 *	  A libFuzzer target: the XPath parser never crashes, and reads what the printer writes.
 */
#include "postgres.h"

#include "mb/pg_wchar.h"

#include "standalone.h"
#include "trees.h"

extern int LLVMFuzzerTestOneInput(const uint8 *data, size_t size);

static void
check_query(const char *query)
{
	Parsed parsed = parse_query(query);
	Parsed again;

	if (parsed.sqlstate == ERRCODE_INTERNAL_ERROR)
		abort();
	if (parsed.sqlstate != 0)
		return;

	/* The printer adds spaces and brackets, which can take a query past the parser's limits. */
	again = parse_printed(parsed);
	if (ERRCODE_TO_CATEGORY(again.sqlstate) == ERRCODE_PROGRAM_LIMIT_EXCEEDED)
		return;
	if (strcmp(parsed.tree, again.tree) != 0)
	{
		fprintf(stderr, "%s\n  is %s\n%s\n  is %s\n", query, parsed.tree, parsed.printed,
				again.tree);
		abort();
	}
}

int
LLVMFuzzerTestOneInput(const uint8 *data, size_t size)
{
	char *query = pnstrdup((const char *) data, size);
	int length = (int) strlen(query);

	/* The server checks the encoding of all text that it takes in. */
	if (pg_encoding_verifymbstr(PG_UTF8, query, length) == length)
		check_query(query);
	free_all();
	return 0;
}
