/*
 * failure.c
 *	  Words errors and warnings about input.
 */
#include "postgres.h"

#include "common/hashfn.h"

#include "xml/failure.h"
#include "xml/utf8.h"

bool
failure_set(Failure *failure, int sqlstate, const char *format, ...)
{
	va_list arguments;

	if (failed(failure))
		return false;
	failure->sqlstate = sqlstate;
	va_start(arguments, format);
	vsnprintf(failure->cause, sizeof(failure->cause), format, arguments);
	va_end(arguments);
	return true;
}

Failure
failure_from_fault(const Fault *fault)
{
	Failure failure = {.hint = fault->hint};

	failure_set(&failure,
				fault->kind == FAULT_LIMIT ? ERRCODE_PROGRAM_LIMIT_EXCEEDED
										   : ERRCODE_INVALID_XML_DOCUMENT,
				"%s", fault->message);
	return failure;
}

static void
append_place(StringInfo detail, const Place *place)
{
	appendStringInfo(detail, "column " INT64_FORMAT, place->position.column);
	if (place->after[0] != '\0')
		appendStringInfo(detail, ": \"%s\"", place->after);
	if (place->before[strspn(place->before, " .")] != '\0')
		appendStringInfo(detail, ", after \"%s\"", place->before);
	appendStringInfoChar(detail, '.');
}

static char *
describe_location(const Failure *failure, const Location *location)
{
	StringInfoData detail;

	initStringInfo(&detail);
	appendStringInfoString(&detail, "At ");
	append_place(&detail, &location->place);
	if (location->entity != NULL)
	{
		appendStringInfo(&detail, "  In entity \"%.100s\", at line " INT64_FORMAT ", ",
						 location->entity, location->in_entity.position.line);
		append_place(&detail, &location->in_entity);
	}
	if (location->beginning != NULL)
		appendStringInfo(&detail, "  The document starts with \"%s\".", location->beginning);
	if (failure->detail != NULL)
		appendStringInfo(&detail, "  %s", failure->detail);
	return detail.data;
}

void
failure_report(int level, const Failure *failure, const Location *location)
{
	char *cause = utf8_convert_escaping(failure->cause);
	char *detail = utf8_convert_escaping(describe_location(failure, location));
	char *hint = failure->hint != NULL ? utf8_convert_escaping(failure->hint) : NULL;

	ereport(level, errcode(failure->sqlstate),
			errmsg("%s, line %lld: %s", location->source, (long long) location->place.position.line,
				   cause),
			errdetail_internal("%s", detail), hint != NULL ? errhint("%s", hint) : 0);
}

bool
warnings_admit(Warnings *warnings, const Failure *failure, const char *source)
{
	uint32 cause = hash_bytes((const unsigned char *) failure->cause, strlen(failure->cause));

	if (warnings->muted)
		return false;
	for (int i = 0; i < warnings->count; i++)
	{
		if (warnings->causes[i] == cause)
			return false;
	}
	if (warnings->count == MAX_WARNINGS)
	{
		warnings->muted = true;
		ereport(WARNING, errcode(failure->sqlstate),
				errmsg("%s: further warnings are not shown", source));
		return false;
	}
	warnings->causes[warnings->count++] = cause;
	return true;
}
