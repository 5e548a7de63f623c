/*
 * state.c
 *	  Starts a compilation, and keeps its trace.
 */
#include "postgres.h"

#include "lib/stringinfo.h"

#include "compile/state.h"

Compiler *
compiler_create(Source *source, const Request *request)
{
	Compiler *cc = palloc0(sizeof(Compiler));

	cc->request = request;
	cc->settings = request->settings;
	cc->source = source;
	cc->map = &source->map;
	cc->access = source->access;

	/* Rows have no intervals to choose. */
	if (is_of_rows(cc))
		cc->settings.strategy = STRATEGY_AUTO;
	pg_prng_seed(&cc->random, (uint64) request->settings.seed);
	cc->given_classes =
		bms_make_singleton(request->context != NULL ? request->context->cls : DOCUMENT_TYPE);
	return cc;
}

void
trace_rewrite(Compiler *cc, const char *rule, const char *format, ...)
{
	StringInfoData line;
	int needed = 0;

	initStringInfo(&line);
	appendStringInfo(&line, "%s: ", rule);
	do
	{
		va_list args;

		enlargeStringInfo(&line, needed);
		va_start(args, format);
		needed = appendStringInfoVA(&line, format, args);
		va_end(args);
	} while (needed > 0);
	cc->rewrites = lappend(cc->rewrites, line.data);
}
